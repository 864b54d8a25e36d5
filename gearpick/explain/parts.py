"""A drive's parts in words: what each is, what to ask for, and why the next smaller will not do."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..base.words import lower_first
from ..rules.checks import Check, make_check
from ..rules.language.operators import anywhere
from ..rules.model import PartKind, Remark, Status
from ..rules.parts.picking import DriveJudgement
from ..rules.working import Recording, Working
from ..scenario.facts import Facts
from ..solver.fitted_parts import Fitted
from ..solver.space import Pick

MOST_TRIED = 3
OF_ANOTHER_TYPE = 5
"""A row that breaks rules of so much weight is not a smaller one of the same thing."""


class Smaller(NamedTuple):
    code: str
    check: Check


def phrases(working: Working, remarks: Iterable[Remark]) -> str:
    return ", ".join(working.filled(one.text) for one in remarks if working.number(one.when) == 1)


def label_of(working: Working, kind: PartKind) -> str:
    return working.filled(kind.label)


def _what(working: Working, kind: PartKind) -> str:
    return f": {asked}." if (asked := phrases(working, kind.asks)) else "."


def to_ask_for(working: Working, fitted: Iterable[Fitted]) -> Iterator[str]:
    """A condition for each part that is needed, and not found."""
    for kind in (one.kind for one in fitted if one.row is None):
        yield f"No listed {lower_first(label_of(working, kind))} will do. Ask for one{_what(working, kind)}"


def left_aside(working: Working, fitted: Iterable[Fitted]) -> Iterator[str]:
    """Of the parts that the scenario asks for in vain, or does without."""
    used = {one.kind.name for one in fitted}
    for name, kind in working.method.parts.items():
        if name not in used and 1 in (working.number(f"{name}.is_required"), working.number(f"{name}.is_held")):
            yield f"This drive has no use for the {lower_first(kind.form.title)} that is asked for, so none is sized."
        elif working.number(f"{name}.is_off") == 1 and working.number(kind.needed) == 1:
            title = lower_first(label_of(working, kind))
            yield f"The {title} is left out, and not checked. The job needs one{_what(working, kind)}"


def _alone(pick: Pick, facts: Facts) -> DriveJudgement:
    units, inputs, motors = (np.array([index]) for index in pick[2:])
    return pick.range.evaluation(facts, (units, inputs, motors), shows_parts=True)


@np.errstate(all="ignore")
def next_smaller(pick: Pick, facts: Facts, fitted: Fitted) -> Smaller | None:
    """Of the rows that would have come first, the last of those nearest to passing, with the check that it fails."""
    judgement, kind = _alone(pick, facts), fitted.kind
    stock, rules = judgement.stock(kind), judgement.method.rules_of[kind.name]
    if fitted.row is None or not (count := stock.rows.index(fitted.row)):
        return None
    passing = [mask[:, 0] for mask in judgement.on_rows(kind, slice(count))]
    far = np.sum([rule.weight * ~mask for rule, mask in zip(rules, passing, strict=True)], axis=0)
    # Of two that fail alike, one of another size says more, and one that differs in nothing else still more.
    first, *rest = stock.size(fitted.row)
    sizes = list(map(stock.size, stock.rows[:count]))
    far = far + [0.5 * (size[0] == first and not stock.by_price) + 0.25 * (list(size[1:]) != rest) for size in sizes]
    near = [place for place in range(count) if far[place] < OF_ANOTHER_TYPE]
    rows, is_typical = stock.rows, fitted.row.is_typical
    near.sort(key=lambda place: (rows[place].is_typical != is_typical, far[place], -place))
    for code in (rows[place].code for place in near[:MOST_TRIED]):  # a row that was passed over may pass when pinned
        other = _alone(pick, facts).with_parts({**judgement.stocks, kind.name: replace(stock, pin=code)}, True)
        for rule in (rule for rule in rules if anywhere(other.status(rule) > Status.PASS)):
            working = Working(Recording(other, other), 0)
            return Smaller(code, make_check(working, rule, Status(np.max(other.status(rule)))))
    return None
