"""When nothing passes: the fewest rules that together let no candidate through."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from ..base.sentences import by_place, said, worded
from ..base.words import joined, lower_first
from ..rules.loading.dimensions import PLACEHOLDER
from ..rules.model import BROKEN, Status
from ..rules.working import figure_text
from ..solver.blocks import Blocks, matched, screening, spaces
from ..solver.problem import Problem
from ..solver.scan import satisfying
from ..solver.space import Mask, Space, ranges


@dataclass(frozen=True)
class Clause:
    """A rule of the conflict, worded for a unit that meets it and for one that does not."""

    rule: str
    holds: str
    fails: str
    is_unknown: bool = False
    """For some candidates that meet the other rules of the conflict, this one is unknown and not broken."""
    lacking: tuple[str, ...] = ()
    """The series of those candidates."""
    is_broken: bool = True
    """For some it fails or refers, on figures that they have."""
    title: str = ""


def obstacles(searched: Iterable[Space], worst: Status = Status.PASS) -> list[frozenset[str]]:
    """Each distinct set of rules that stands between some candidate and a pass."""
    found: set[frozenset[str]] = set()
    for space in searched:
        masks = {key: mask for key, status in space.statuses.items() if (mask := status > worst).any()}
        kind = np.int64 if len(masks) < 63 else object
        bits = sum((mask.astype(kind) << bit for bit, mask in enumerate(masks.values())), np.zeros((1, 1, 1), kind))
        bits, offered = np.broadcast_arrays(bits, space.offered)
        for number in np.unique(bits[offered]).tolist():
            found.add(frozenset(key for bit, key in enumerate(masks) if number >> bit & 1))
    return sorted(found, key=sorted)


def _fewest(rules: Sequence[str], sets: Sequence[frozenset[str]]) -> list[str]:
    """The fewest rules that include one of every set; between equals, those that come first."""
    from ortools.sat.python import cp_model

    from ..solver.cpsat import new_solver

    model = cp_model.CpModel()
    kept = {rule: model.new_bool_var(rule) for rule in rules}
    for own in sets:
        model.add_bool_or(kept[rule] for rule in sorted(own))
    model.minimize(sum((len(rules) ** 2 + place) * kept[rule] for place, rule in enumerate(rules)))
    solver = new_solver()
    solver.parameters.max_deterministic_time = 5
    if solver.solve(model) not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return list(rules)
    return [rule for rule in rules if solver.value(kept[rule])]


def _meets(space: Space, rules: Iterable[str], worst: Status, *more: Mask) -> bool:
    tables = [space.status(rule) <= worst for rule in rules if rule in space.range.method.rules]
    return bool(len(satisfying([space.offered, *more, *tables], space.shape)[0]))


def _admits(searched: Iterable[Space], rules: Sequence[str], worst: Status) -> bool:
    return any(_meets(space, rules, worst) for space in searched)


def _clause(rule: str, rules: Sequence[str], searched: Iterable[Space], worst: Status) -> Clause:
    """Worded by the method of the family that suits the duty. A phrase whose figure differs by unit is not used."""
    others, lacking, is_broken = [one for one in rules if one != rule], dict[str, None](), False
    suited: Space | None = None
    broken = [status for status in BROKEN if status > worst]
    for space in (space for space in searched if rule in space.range.method.rules):
        suited = space if suited is None or space.range.suits > suited.range.suits else suited
        if _meets(space, others, worst, space.status(rule) == Status.UNKNOWN):
            lacking[space.range.series.code] = None
        is_broken = is_broken or _meets(space, others, worst, np.isin(space.status(rule), broken))
    assert suited
    evaluation, method = suited.evaluation, suited.range.method
    own = method.rules[rule]

    def phrase(text: str | None, fallback: str) -> str:
        values = {name: np.unique(evaluation.name(name)) for name in PLACEHOLDER.findall(text or "")}
        if not text or any(len(value) > 1 or np.isnan(value[0]) for value in values.values()):
            return f"{fallback} the rule on {lower_first(own.title)}"
        figures = {
            name: figure_text(own[0], method.kinds[name], spellings=evaluation.spellings(name))
            for name, own in values.items()
        }
        return worded(said(text, figures.__getitem__))

    holds, fails = phrase(own.holds, "meets"), phrase(own.fails, "does not meet")
    return Clause(rule, holds, fails, bool(lacking), tuple(lacking), is_broken, own.title)


def find_conflict(problem: Problem, worst: Status = Status.PASS) -> tuple[Clause, ...]:
    """Empty if some candidate has no status beyond `worst`.

    CP-SAT proposes the rules; the masks then shrink and verify them.
    """
    offers, searched = ranges(problem.market), spaces(problem.market, problem.facts)
    near = Blocks(space for offer in offers for space in matched(offer, problem.facts))
    every = {key: rule for offer in offers for key, rule in offer.method.rules.items()}
    if _admits(near, list(every), worst):
        return ()
    screens = [frozenset([rule.id]) for offer in offers for rule in screening(offer)]
    sets = [*obstacles(near, worst), *screens] if searched.is_large else obstacles(searched, worst)
    rules = _fewest(sorted(every, key=lambda key: every[key].part != "match"), sets)
    if _admits(near if searched.is_large else searched, rules, worst):
        raise RuntimeError(f"the rules {rules} were found to conflict, but admit a candidate")
    for rule in reversed(list(rules)):
        rest = [other for other in rules if other != rule]
        if not (searched.is_large and _admits(near, rest, worst)) and not _admits(searched, rest, worst):
            rules = rest
    return tuple(_clause(rule, rules, searched, worst) for rule in rules)


def sentence(conflict: Sequence[Clause]) -> str | None:
    if not conflict:
        return None
    *met, last = conflict
    phrases = [clause.holds for clause in met]
    that = f" that {joined(phrases)}" if phrases else ""
    if not last.is_broken:
        return f"No unit{that} can be checked for {lower_first(last.title)}: a figure or a rule is missing."
    doubt = (
        f" Not counted are units of {joined(last.lacking[:8])} that lack a figure to check it." if last.lacking else ""
    )
    for negative, positive in (("is not ", "is "), ("cannot ", "can "), ("has no ", "has a ")):
        if last.fails.startswith(negative):
            return f"No unit{that} {positive}{last.fails.removeprefix(negative)}.{doubt}"
    if last.fails.startswith("does not "):
        return f"No unit{that} {last.holds}.{doubt}"
    return f"Every unit{that} {last.fails}.{doubt}"


def sentence_with_rules(conflict: Sequence[Clause]) -> str:
    """The rules' ids follow it where rules are written."""
    rules = worded(by_place(f" ({', '.join(clause.rule for clause in conflict)})", page=""))
    return f"{sentence(conflict)}{rules}" if conflict else ""


def conflict_dict(conflict: Sequence[Clause]) -> dict[str, object]:
    return {"conflict": [clause.rule for clause in conflict], "conflict_text": sentence(conflict)}
