"""One candidate's working: its formulas with the figures filled in, and what each figure was read from.

It words the same nodes that gave the numbers, along the branches that this candidate takes.
"""

import math
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from ..base.quantities import plain, show, show_least
from ..base.sentences import present_reader, said, scenario_key, worded
from ..base.unit_systems import is_imperial
from ..base.units import KINDS, RPM_NM_PER_KW
from ..base.words import joined
from ..scenario.word_codes import word_of
from .evaluation import AtRow, Evaluation
from .judgement import Judgement
from .language.conversions import Conversion, conversions
from .language.expression import Node
from .language.operators import holds
from .model import UNREAD, Rule
from .names import callee, flag_words, symbol, whether

BINDING = {"if": 0, "or": 1, "and": 2, "not": 3, "compare": 4, "+": 5, "-": 5, "*": 6, "/": 6, "negate": 7, "**": 8}
_TIGHTEST = 9
_COMPARING = ("compare", "min", "max")
SIGNS = {"*": "×", "-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
OPPOSITE = {"<=": ">", "<": ">=", ">=": "<", ">": "<=", "==": "!=", "!=": "=="}


def _at_rows(figures: Any, rows: Any) -> Any:
    """Of a figure for each segment or window, which may differ between the candidates' scenarios."""
    return figures[rows] if figures.ndim == 1 else figures[rows, np.arange(len(rows))]


class Recording(Evaluation):
    """The values of `source`, an evaluation over a flat list of candidates, kept for every node."""

    def __init__(self, source: Evaluation, judgement: Judgement):
        self.source, self.judgement = source, judgement
        self.method, self.series, self.unit, self.inlet = (
            judgement.method,
            judgement.series,
            judgement.unit,
            judgement.inlet,
        )
        self._is_quiet = False
        self._nodes: dict[Node, Any] = {}
        self._inner: dict[Node, Recording] = {}
        self._deciding: dict[Rule, Recording | None] = {}
        self._lists: dict[Node | str, list[float]] = {}
        self.wordings: dict[Any, list[tuple[Any, Any]]] = {}

    def name(self, name: str) -> Any:
        return self.source.name(name)

    def unfilled(self, name: str) -> Any:
        return self.source.unfilled(name)

    def value(self, node: Node) -> Any:
        if node not in self._nodes:
            self._nodes[node] = super().value(node)
        return self._nodes[node]

    def deciding(self, rule: Rule) -> "Recording":
        """The recording in which missing figures are at the ends that decide this rule."""
        if rule not in self._deciding:
            source = self.judgement.deciding(rule)
            self._deciding[rule] = None if source is self.source else Recording(source, self.judgement)
        return self._deciding[rule] or self

    def at_highest(self, node: Node) -> "Recording":
        """The recording at each candidate's own highest segment or window."""
        if node not in self._inner:
            with np.errstate(all="ignore"):
                values = np.array([np.broadcast_to(one, self.unit.shape) for one in self.by_row(node.args[0])])
            own = {
                name: _at_rows(self.name(name), values.argmax(axis=0)) for name in self.method.rows_under(node.args[0])
            }
            self._inner[node] = Recording(AtRow(self.source, own), self.judgement)
        return self._inner[node]

    def array(self, part: Node | str) -> Any:
        """A node's or a name's value for each candidate."""
        return np.broadcast_to(np.asarray(self._of(part), dtype=float), self.unit.shape)

    def _of(self, part: Node | str) -> Any:
        known = self._nodes.get(part) if type(part) is Node else None
        return self.quietly(self.name if type(part) is str else self.value, part) if known is None else known

    def each(self, part: Node | str) -> list[float]:
        """The same, for looking up one by one."""
        if (found := self._lists.get(part)) is None:
            if type(value := self._of(part)) is not np.ndarray:
                found = [float(value)] * self.unit.size
            else:
                whole = value if value.shape == self.unit.shape else np.broadcast_to(value, self.unit.shape)
                found = whole.astype(float).tolist()
            self._lists[part] = found
        return found


def figure_text(number: float, kind: str, digits: int = 3, spellings: Iterable[str] = ()) -> str:
    if math.isnan(number):
        return "?"
    if kind == "flag":
        return "yes" if number else "no"
    return word_of(number, spellings) if kind == "text" else show(number, kind, digits)


def digits_to_tell(left: float, right: float, kind: str) -> int:
    """Enough figures that two numbers which differ are not printed alike."""
    if holds("==", left, right):
        return 3
    return next((n for n in range(3, 10) if figure_text(left, kind, n) != figure_text(right, kind, n)), 10)


class Working:
    """The working of the candidate at `row` of a recording, worded for the present reader."""

    def __init__(self, recording: Recording, row: int):
        self.recording, self.row, self.method = recording, row, recording.method

    def number(self, part: Node | str) -> float:
        return self.recording.each(part)[self.row]

    def utilisation(self, rule: Rule) -> float:
        shares = np.ravel(self.recording.quietly(self.recording.judgement.utilisation, rule))
        return float(shares[self.row if shares.size > 1 else 0])

    def kind(self, part: Node | str) -> str:
        return self.method.kinds.get(part, "number")

    def figure(self, part: Node | str, digits: int = 3) -> str:
        return figure_text(self.number(part), self.kind(part), digits, self.recording.judgement.spellings(part))

    def filled(self, text: str, **figures: str) -> str:
        """A rule's words for the present reader, with each {name} filled in."""

        def part(name: str) -> str:
            if name == UNREAD:
                return joined([worded(scenario_key(key)) for key in self.unread])
            if name not in figures and f"at least {{{name}}}" in text and self.kind(name) in KINDS:
                return show_least(self.number(name), self.kind(name))
            return figures[name] if name in figures else self.figure(name)

        return worded(said(text, part))

    def symbol(self, name: str) -> str:
        return symbol(self.method, name)

    def is_constant(self, node: Node) -> bool:
        node = self.taken(node)
        return self.is_constant(node.args[0]) if node.op == "negate" else node.op in ("number", "text", "flag")

    def shared_kind(self, node: Node) -> str:
        """The kind of quantity that a comparison compares, or that `min` or `max` chooses among.

        There only a name tells it: a product of times has their dimension, and may be in seconds or in minutes.
        """
        sides = [arg for arg in node.args if node.op == "compare" or arg.op == "name"]
        return next((kind for side in sides if (kind := self.kind(side)) != "number"), "number")

    def constant(self, part: Node, within: Node) -> str | None:
        """A number of a formula, or None for any other part.

        One that is compared with a quantity has its unit. In imperial units a factor between metric units is converted.
        """
        if not self.is_constant(part) or self.taken(part).op in ("text", "flag"):
            return None
        if within.op in _COMPARING and (kind := self.shared_kind(within)) != "number":
            return show(self.number(part), kind, 3 if is_imperial() else 10).replace("-", "−", self.number(part) < 0)
        if (node := self.taken(part)).op != "number":
            return None
        if is_imperial() and (conversion := self._conversion(node, within)) and conversion.imperial:
            return plain(conversion.imperial)
        return plain(node.number)

    def _conversion(self, node: Node, within: Node) -> Conversion | None:
        """By its name; or, as a user may write it, by its figure in a product with a torque or a power."""
        if node.text or within.op not in ("*", "/"):
            return conversions().get(node.text)
        kinds = {self.kind(arg) for arg in within.args if arg is not node}
        is_likely = node.number == RPM_NM_PER_KW or kinds == {"torque"}
        return next((one for one in conversions().values() if is_likely and one.value == node.number), None)

    def _own(self, mask: Any) -> bool:
        return bool(np.broadcast_to(mask, self.recording.unit.shape)[self.row])

    @property
    def unread(self) -> list[str]:
        return [key for key, mask in self.recording.judgement.unread.items() if self._own(mask)]

    def is_estimated(self, name: str) -> bool:
        """Whether the figure is missing, and its range stands in for it."""
        has_range = name in self.method.ranges and not math.isnan(self.number(name))
        return has_range and self._own(np.isnan(self.recording.unfilled(name)))

    def deciding(self, rule: Rule) -> "Working":
        return Working(self.recording.deciding(rule), self.row)

    def taken(self, node: Node) -> Node:
        """The branch of a choice that this candidate takes, as far as that is known."""
        while True:
            if node.op == "if" and not math.isnan(condition := self.number(node.args[0])):
                node = node.args[1 if condition else 2]
            elif node.op == "low_end":
                node = node.args[0]
            elif node.op == "first_given":
                node = next((arg for arg in node.args if not math.isnan(self.number(arg))), node.args[-1])
            else:
                return node

    def inside(self, highest: Node) -> "Working":
        return Working(self.recording.at_highest(highest), self.row)

    def formula(self, node: Node) -> str:
        return self._text(node, False, 0)

    def substituted(self, node: Node) -> str:
        """With its figures in place of its names. `conditions.findings` does that for a condition."""
        return self._text(node, True, 0)

    def _text(self, node: Node, figures: bool, outer: int) -> str:
        node = self.taken(node)
        if node.op == "name" and (own := self.method.values.get(node.text)) and self.method.rows_under(own.formula):
            return self._text(own.formula, figures, outer)  # it has no line of its own on the sheet
        if self.kind(node) == "flag":
            figures = False
            if not present_reader().shows_names and (words := self._flag_text(node, outer)):
                return words
        if node.op == "name" and figures:
            text = self.figure(node.text)
            return f"({text})" if outer > BINDING["**"] - 1 and not text.replace(".", "").isdigit() else text
        if node.op == "name":
            return self.symbol(node.text)
        if node.op == "highest":
            return (
                self.inside(node)._text(node.args[0], figures, outer)
                if figures
                else f"highest({self.inside(node).formula(node.args[0])})"
            )
        if self.method.is_mean(node):
            return self.figure(node) if figures else f"mean({self._unread(node.args[0])}, {self.formula(node.args[1])})"
        binding = BINDING.get(node.op, _TIGHTEST)
        args = node.args
        if node.op in ("and", "or"):  # a constant that decides nothing is left out
            idle = node.op == "and"
            args = tuple(arg for arg in args if self.taken(arg).op != "flag" or self.number(arg) != idle) or args
        left_first = node.op in ("+", "-", "*", "/")
        parts = [
            self.constant(arg, node)
            or self._text(
                arg,
                figures,
                0 if binding == _TIGHTEST else binding + (n > 0 or not left_first) - (node.op in ("and", "or")),
            )
            for n, arg in enumerate(args)
        ]
        text = self._joined(node, parts)
        return f"({text})" if binding < outer else text

    def _flag_text(self, node: Node, outer: int) -> str | None:
        """A flag or its opposite as a statement. One with no title is written out, if it rests on no others."""
        is_true = node.op != "not"
        node = node if is_true else self.taken(node.args[0])
        if node.op in ("given", "is_estimated"):
            word = "given" if node.op == "given" else "estimated"
            part, negation = node.args[0], "" if is_true else "not "
            if part.op == "name" and self.kind(part) == "flag":
                return f"it is {negation}{word} {whether(self.method, part.text)}"
            return f"{self.formula(part)} is {negation}{word}"
        if node.op != "name":
            return None
        values = self.method.values
        if (value := values.get(node.text)) and not value.title and not self.is_constant(value.formula):
            if not any(name in values and self.kind(name) == "flag" for name in value.mentions):
                return self._text(value.formula, False, outer) if is_true else None
        return flag_words(self.method, node.text, is_true)

    def _unread(self, node: Node) -> str:
        """An expression as written, with no branch taken: it differs from segment to segment."""
        if node.op == "name":
            return self.symbol(node.text)
        parts = [f"({self._unread(arg)})" if arg.op in BINDING else self._unread(arg) for arg in node.args]
        return self._joined(node, parts)

    def _joined(self, node: Node, parts: list[str]) -> str:
        match node.op:
            case "number":
                return plain(node.number)
            case "text":
                return node.text
            case "flag" | "unknown":
                return figure_text(node.number, "flag")
            case "negate":
                return f"−{parts[0]}"
            case "not":
                return f"not {parts[0]}"
            case "**":
                return f"{parts[0]}^{parts[1]}"
            case "if":
                return f"{parts[1]} if {parts[0]} else {parts[2]}"
            case "compare":
                links = zip(node.signs, parts[1:], strict=True)
                return parts[0] + "".join(f" {SIGNS.get(sign, sign)} {part}" for sign, part in links)
        if node.op in BINDING:
            return f" {SIGNS.get(node.op, node.op)} ".join(parts)
        return f"{callee(self.method, node.text or node.op)}({', '.join(parts)})"

    def true_sign(self, comparison: Node, link: int) -> str:
        """A comparison's sign, or its opposite where the figures break it."""
        sign, (left, right) = comparison.signs[link], map(self.number, comparison.args[link : link + 2])
        return sign if math.isnan(left + right) or holds(sign, left, right) else OPPOSITE[sign]

    def _deciding(self, node: Node) -> Iterable[Node]:
        """The arguments that a node's value rests on."""
        if node.op == "if" and not math.isnan(condition := self.number(node.args[0])):
            return node.args[0], node.args[1 if condition else 2]
        if node.op in ("first_given", "and", "or"):
            for count, arg in enumerate(node.args, 1):
                number = self.number(arg)
                if not math.isnan(number) and (node.op == "first_given" or number == (node.op == "or")):
                    return node.args[:count]
        return () if node.op in ("given", "is_estimated") or self.method.is_mean(node) else node.args

    def reads(self, node: Node, seen: set[str]) -> list[Node]:
        """The names and table readings behind a node, each after those it rests on. `seen` names are left out."""
        found: list[Node] = []
        self._gather(node, seen, found)
        return found

    def _gather(self, node: Node, seen: set[str], found: list[Node]) -> None:
        if node.op == "name":
            if node.text not in seen:
                seen.add(node.text)
                if value := self.method.values.get(node.text):
                    self._gather(value.formula, seen, found)
                found.append(node)
        elif node.args:
            within = self.inside(node) if node.op == "highest" else self
            for arg in self._deciding(node):
                within._gather(arg, seen, found)
            if node.op == "table" and not self.method.is_mean(node):
                found.append(node)

    def missing(self, node: Node, seen: set[str]) -> Iterator[Node]:
        """The names and table readings for want of which a node is unknown."""
        if not math.isnan(self.number(node)) or (node.op == "name" and node.text in seen):
            return
        if node.op == "name":
            seen.add(node.text)
            value = self.method.values.get(node.text)
            yield from self.missing(value.formula, seen) if value else [node]
        elif self.method.is_mean(node):
            yield Node("name", text="cycle.time")
        elif node.op == "highest":
            yield from self.inside(node).missing(node.args[0], seen)
        elif node.op == "table" and not any(math.isnan(self.number(arg)) for arg in node.args):
            yield node
        else:
            args = node.args[:1] if node.op == "if" and self.taken(node) is node else node.args
            for arg in [self.taken(node)] if self.taken(node) is not node else args:
                yield from self.missing(arg, seen)
