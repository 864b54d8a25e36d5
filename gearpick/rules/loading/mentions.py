"""The names that a rule file or a method mentions, as they are written."""

from collections.abc import Iterable, Iterator

from ..language.expression import Node
from ..model import Method, Rule
from .dimensions import PLACEHOLDER
from .layer import Layer


def _in(nodes: Iterable[Node], texts: Iterable[str | None] = ()) -> Iterator[str]:
    yield from (name for node in nodes for name in node.mentions)
    yield from (name for text in texts for name in PLACEHOLDER.findall(text or ""))


def _in_rule(rule: Rule) -> Iterator[str]:
    texts = [rule.advice, rule.holds, rule.fails, rule.comparison, rule.comparison_below]
    yield from rule.mentions
    yield from _in((), [*texts, *(case.because for case in rule.unless), *(one.text for one in rule.asks)])


def mentioned_outside_values(own: Layer | Method) -> Iterator[str]:
    remarks = (*own.results, *own.notes, *own.assumptions, *own.fitting)
    for kind in own.parts.values():
        remarks += (*kind.shows, *kind.asks)
        yield from (kind.used, *_in(kind.gives.values(), [kind.label]))
    yield from (name for rule in own.rules.values() for name in _in_rule(rule))
    yield from _in((one.when for one in remarks), (one.text for one in remarks))
    yield from _in((end for one in own.ranges.values() for end in one.ends), (one.says for one in own.ranges.values()))
    yield from _in([*(one.harsher for one in own.stated.values()), *(one.when for one in own.covers)])


def mentioned_in(layer: Layer) -> Iterator[str]:
    yield from mentioned_outside_values(layer)
    yield from (name for value in (*layer.values.values(), *layer.functions.values()) for name in value.mentions)
