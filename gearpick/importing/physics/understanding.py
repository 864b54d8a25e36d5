"""A table as the kind that it reads best as."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Any

import numpy as np

from ...base.quantities import plain
from ...base.units import kind_of
from ...inputs.tables.headings import heading_name
from ...inputs.tables.table import Table
from ..layout.column_groups import keyed, side_by_side, with_keys
from ..layout.heading_rows import Headed, Overrides
from ..layout.stacked_cells import unstacked
from ..meaning.columns import (
    Column,
    listed_columns,
    notes_of,
    read_columns,
    read_overrides,
    with_noted_units,
    with_speeds,
)
from ..meaning.phrases import unit_among
from ..meaning.titles import size_in
from ..meaning.vocabulary import UNUSED, split_speed
from ..options import Learnt, Options
from ..questions import Choice, Question
from .evidence import ALIASES, Evidence
from .kinds import Kind, points, usual_speed
from .search import Search
from .verdicts import Verdict


@dataclass
class Understood:
    """`lacks` ask for what its kind needs; `broken` are the lines that fail a law which holds for the others."""

    kind: Kind
    headed: Headed
    table: Table
    columns: list[Column]
    score: float
    is_sound: bool
    questions: list[Question] = field(default_factory=list)
    lacks: list[Question] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    broken: Mapping[int, str] = field(default_factory=dict)
    laws: int = 0
    """How many its numbers bear out."""
    suffix: str = ""
    learnt: Learnt | None = None
    fingerprint: Sequence[str] = ()

    @property
    def titles(self) -> list[str]:
        return titles_of(self.table)

    @property
    def is_likely(self) -> bool:
        """Something in it, other than a name, is known to be a figure of its kind."""
        roles = (self.kind.roles.get(ALIASES.get(one.name or "", one.name or "")) for one in self.columns)
        return any(one and not one.codes for one in roles)


def titles_of(table: Table) -> list[str]:
    """The nearest first: each cell, and then its whole line."""
    lines = ([*dict.fromkeys(filter(None, cells))] for _, cells in reversed(table.above))
    return [text for own in lines for text in dict.fromkeys((*own, " ".join(own))) if text]


def _fingerprint(headed: Headed) -> list[str]:
    """What a supplier's next pages have in common with this one."""
    stacks = zip(*headed.headings, strict=True)
    return [heading_name(split_speed(" ".join(dict.fromkeys(filter(None, own))))[0]) for own in stacks]


class _Columns:
    """Those that are for one input speed or one size are read together with those that are for all."""

    def __init__(self, kind: Kind, headed: Headed, evidence: Evidence, speed: float | None):
        self.kind, self.headed, self.evidence, self.speed = kind, headed, evidence, speed

    def read(self, columns: list[Column], table_speed: float | None = None) -> tuple[list[Column], list[Verdict]]:
        found, verdicts = {one.index: one for one in columns}, list[Verdict]()
        groups = dict.fromkeys((one.speed, one.size, one.ratios) for one in columns if one.name != UNUSED)
        for speed, size, ratios in [one for one in groups if any(one)] or [(None, None, ())]:
            own = [
                one
                for one in found.values()
                if one.speed in (None, speed) and one.size in (None, size) and one.ratios in ((), ratios)
            ]
            given = {"input_speed": speed or self.speed or table_speed, "ratio": ratios and ratios[0][0], "size": size}
            search = self._search(own, given, as_headed=True)
            if not (ratios or (search.is_plain and all(one.name for one in own))):
                search = self._search(own, given, as_headed=False)
            verdicts.append(Verdict(search, self.evidence, own, self.headed.is_guessed))
            found |= {one.index: one for one in verdicts[-1].columns}
        return list(found.values()), verdicts

    def _search(self, columns: list[Column], given: Mapping[str, Any], as_headed: bool) -> Search:
        """What is `given` over the columns is in none of them, unless a heading says so."""
        every = (guess for one in columns for guess in self.evidence.guesses(self.kind, one, as_headed))
        guesses = [one for one in every if one.is_named or not given.get(one.role)]
        for role in given.keys() & self.kind.roles.keys() - {"size", *(one.role for one in guesses if one.is_named)}:
            guesses += [self.evidence.constant(role, value)] if (value := given[role]) else []
        return Search(self.kind, guesses, moves=not as_headed)

    def by_their_speeds(self, columns: list[Column], first: Verdict) -> Iterator[list[Column]]:
        """Where several columns are output speeds and nothing says for what: each way to part the rest among them."""
        ratio = first.taken.get("ratio")
        speeds: dict[int, float] = {}
        for guess in first.search.guesses["printed_speed"] if ratio else ():
            products = (own := np.exp(guess.logs + ratio.logs))[np.isfinite(own)] if ratio else np.zeros(0)
            if len(products) > 2 and (speed := usual_speed(float(np.median(products)))):
                speeds |= {guess.index: speed} if np.mean(np.abs(products / speed - 1) < 0.07) >= 0.8 else {}
        places, keys = sorted(speeds), {one.index for one in (ratio, first.taken.get("size")) if one}
        if len(set(speeds.values())) < max(2, len(speeds)) or len({b - a for a, b in pairwise(places)}) > 1:
            return
        step, count, last = places[1] - places[0], len(places), columns[-1].index
        for before in range(step if step > 1 else 3):
            start = places[0] - before * (1 if step > 1 else count)
            span = range(start, start + step * count if step > 1 else last + 1 - (last + 1 - start) % count)
            if start >= columns[0].index and span.stop <= last + 1 and keys.isdisjoint(span):
                at = {n: speeds[places[(n - start) // step if step > 1 else (n - start) % count]] for n in span}
                yield [replace(one, speed=at.get(one.index), inherited=False) for one in columns]


def _with_true_speed(columns: list[Column], verdict: Verdict, remarks: list[str]) -> list[Column]:
    """Where no input speed is printed, i × n2 gives it; and it outvotes one that no row bears out."""
    own, given = verdict.taken, verdict.taken.get("input_speed")
    if not {"ratio", "printed_speed"} <= own.keys() or (given and given.column):
        return columns
    products = (every := np.exp(own["ratio"].logs + own["printed_speed"].logs))[np.isfinite(every)]
    stated = round(float(np.exp(given.logs[0])), 3) if given else None
    if not (speed := len(products) and usual_speed(float(np.median(products)))):
        return columns
    if stated and ((np.abs(np.log(products / stated)) < 0.2).any() or not verdict.search.proof(own["printed_speed"])):
        return columns
    if not stated and any(one.speed for one in columns):
        return columns
    other = f"Not {plain(stated)} rpm, as stated: " if stated else "Where no input speed is printed, "
    remarks.append(f"{other}i × n2 gives {plain(speed)} rpm.")
    return [
        replace(one, speed=speed, inherited=True) if one.by_speed and one.speed in (stated, None) else one
        for one in columns
    ]


def _only(table: Table, columns: list[Column]) -> Table:
    """One of several tables that stand side by side, with the titles that stand over it."""
    own = {one.index for one in columns}

    def kept(cells: list[str]) -> list[str]:
        return [cell if n in own else "" for n, cell in enumerate(cells)]

    above = [(line, kept(cells) if any(kept(cells)) else cells) for line, cells in table.above]
    rows = [(line, kept(cells) if len(set(cells) - {""}) > 1 else cells) for line, cells in table.rows]
    return replace(table, above=above, rows=[row for row in rows if any(row[1])])


def _read(kind: Kind, headed: Headed, table: Table, columns: list[Column], speed: float | None) -> Understood:
    units = [one for text in headed.unplaced for one in re.split(r"[\s\[\](),=]+", text) if one[1:] and kind_of(one)]
    units += filter(None, (unit_among(text[:300], ["rated_torque"], "gearboxes") for _, text in notes_of(table)[:20]))
    title = next(filter(None, map(size_in, titles_of(table))), None)
    reader = _Columns(kind, headed, Evidence(table, title, units, headed.is_flowed), speed)
    headed, remarks = replace(headed, table=table), list[str]()
    titled = with_speeds([Column(0, "", "rated_torque")], headed)[0].speed if kind.is_geared else None
    found, verdicts = reader.read(columns, titled)
    if kind.name == "gearboxes" and any(one.by_speed and not one.speed for one in found) and not headed.keys:
        bare = [replace(one, speed=None) for one in columns]
        first = verdicts[0] if bare == columns else reader.read(bare)[1][0]
        for other in map(reader.read, reader.by_their_speeds(bare, first)):
            if sum(one.score for one in other[1]) > sum(one.score for one in verdicts):
                (found, verdicts), remarks = other, ["The input speed of each group of columns is from i × n2."]
    best, found = max(verdicts, key=lambda one: one.score), with_speeds(found, headed) if kind.is_geared else found
    for one in verdicts:
        found = _with_true_speed(found, one, remarks)
    further = {one.name for one in found if one.name and one.name not in kind.roles and one.name != UNUSED}
    lacking = [own for own in best.lacking if all(own in one.lacking for one in verdicts)]
    lacks, questions = list(best.lacks(lacking)), [question for one in verdicts for question in one.questions]
    if lacks and not kind.laws:
        further_roles = [
            [role] for role, own in kind.roles.items() if not (own.codes or own.essential or role in best.taken)
        ]
        with_units = {
            one.role for own in best.search.guesses.values() for one in own if one.score > points("unheaded") + 0.5
        }
        lacks += best.lacks([own for own in further_roles if own[0] in with_units])
    broken = {
        table.rows[row][0]: law.says
        for one in (verdicts if headed.is_flowed else ())
        for law, outcome in one.search.outcomes(one.search.best).items()
        for row in (np.flatnonzero(outcome.fails).tolist() if outcome.steps > 1 else ())
    }
    laws = sum(int(one.steps > 1) for one in best.search.outcomes(best.search.best).values())
    score = best.score + points("further_column") * len(further)
    return Understood(kind, headed, table, found, score, not lacking, questions, lacks, remarks, broken, laws)


def _as(kind: Kind, headed: Headed, overrides: Overrides, speed: float | None) -> list[Understood]:
    """Numbers over its columns may be their ratios, or only a part of their headings."""
    if not kind.is_geared:
        return _parted(kind, headed, listed_columns(headed, overrides, kind.section), speed)
    layouts = [own := unstacked(with_keys(headed))]
    layouts += [headed] if not headed.is_turned and any("ratio" in one for one in own.keys.values()) else []
    return max((_parted(kind, one, keyed(read_columns(one, overrides), one), speed) for one in layouts), key=_rank)


def _parted(kind: Kind, headed: Headed, every: list[Column], speed: float | None) -> list[Understood]:
    """One for each of the tables that stand side by side in it."""
    table = replace(headed.table, headings=[one.heading for one in every])
    found, every = [], with_noted_units(every, table, kind.section)
    for number, own in enumerate(side_by_side(every) if kind.is_geared else [every]):
        found.append(_read(kind, headed, table if len(own) == len(every) else _only(table, own), own, speed))
        found[-1].suffix = f" ({number + 1})" * bool(number)
    return found


def _rank(tables: list[Understood]) -> tuple[bool, float]:
    """Whatever has figures besides its prices is no price list."""
    best = max(tables, key=lambda one: (one.is_sound, one.score))
    return best.is_sound, min(best.score, 1) if best.kind.name == "prices" and best.is_sound else best.score


def _kinds_of(
    headed: Headed, kinds: Mapping[str, Kind], overrides: Overrides, speed: float | None, told: str | None
) -> Iterator[list[Understood]]:
    """A table with a ratio is of gearboxes, or of their prices. A kind with no laws needs a heading of its own."""
    yield (geared := _as(kinds["gearboxes"], headed, overrides, speed))
    ratios = (own for one in geared for own in one.columns if own.name == "ratio" or own.ratios)
    has_ratio = any(
        own.strangers < 2 and not own.proposed and own.heading != "I" for own in ratios
    )  # a current's symbol
    for kind in (one for one in kinds.values() if one.name != "gearboxes"):
        is_barred = has_ratio and (kind.name != "prices" or _rank(geared)[0])
        needed = {role for own in kind.needs for role in own}
        if kind.name == told:
            own = _as(kind, headed, overrides, speed)
            yield (
                [replace(one, is_sound=False, lacks=[]) for one in own] if is_barred and kind.name == "motors" else own
            )
        elif not is_barred and (
            kind.laws or any(one.name in needed for one in listed_columns(headed, overrides, kind.section))
        ):
            yield _as(kind, headed, overrides, speed)


def _is_hardly_told(one: Understood) -> bool:
    """On a page, one heading does not tell a kind of part that no title names."""
    titles = " ".join((*one.titles, *one.headed.titles)).casefold()
    is_part = not isinstance(one.kind.section, str) and one.table.is_printed
    return is_part and not one.kind.needs[1:] and one.kind.name not in titles


def _about_kind(tables: Sequence[Understood]) -> Question:
    options = ["read_as" if isinstance(one.kind.section, str) else "part" for one in tables]
    choices = [Choice(one.kind.name, option, one.kind.name) for one, option in zip(tables, options, strict=True)]
    return Question(tables[0].table, None, "what does this table list?", choices)


def _ranked(
    layout: Headed, kinds: Mapping[str, Kind], options: Options, overrides: Overrides, learnt: Learnt | None
) -> list[list[Understood]]:
    kept = read_overrides({f"column {n}": one for n, one in learnt.columns.items()}, kinds) if learnt else {}
    own = {**overrides, **{f"kept{key}": one for key, one in kept.items()}}
    told = options.kind or (learnt.kind if learnt and learnt.kind in kinds else None)
    ranked = sorted(_kinds_of(layout, kinds, own, options.input_speed, told), key=_rank, reverse=True)
    if told:
        forced = next(one for one in ranked if one[0].kind.name == told)
        is_other = _rank(ranked[0])[0] and ranked[0][0].kind.name == "gearboxes" and ranked[0] is not forced
        return [ranked[0], forced] if is_other else [forced]
    if _rank(ranked[0])[0]:
        near = [one[0] for one in ranked if _rank(one) > (True, _rank(ranked[0])[1] - 1)]
        ranked[0][0].questions += [_about_kind(near)] if near[1:] or _is_hardly_told(near[0]) else []
    return ranked


def understand(
    headed: Headed, kinds: Mapping[str, Kind], options: Options, overrides: Overrides
) -> list[list[Understood]]:
    """As each kind that it could be, the best first, in the best of its layouts."""
    found: list[list[list[Understood]]] = []
    for layout in (headed, *headed.rivals):
        marks = _fingerprint(layout)
        learnt = next((one for one in options.recipe if one.headings == marks), None)
        ranked = _ranked(layout, kinds, options, overrides, learnt)
        if learnt and _laws((fresh := _ranked(layout, kinds, options, overrides, None))[0]) > _laws(ranked[0]):
            ranked, learnt = fresh, None  # its numbers speak against the recipe
        for one in (one for tables in ranked for one in tables):
            one.learnt, one.fingerprint = learnt, marks
        found.append(ranked)
    return max(found, key=lambda ranked: _merit(ranked[0]))


def _laws(tables: list[Understood]) -> int:
    return max(one.laws for one in tables)


def _merit(tables: list[Understood]) -> tuple[float, ...]:
    """Of a layout. Headings may stand over the wrong columns in it, so the laws come first, after the user."""
    is_sound, score = _rank(tables)
    return (
        any(own.mapped_by for one in tables for own in one.columns),
        is_sound,
        _laws(tables),
        round(score - points("lead") * len(tables[0].questions)),
    )
