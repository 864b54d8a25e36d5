"""What each column could hold, by its heading, its unit and its own values."""

import difflib
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...base.notation import split_quantity
from ...base.units import convert, kind_of
from ...inputs.tables.headings import heading_name
from ...inputs.tables.table import Table, is_gap
from ..meaning.cells import numbers_in
from ..meaning.columns import Column
from ..meaning.titles import kind_in, size_label
from ..meaning.vocabulary import UNUSED, kind_for, words_of
from .kinds import Floats, Kind, Role, points

SAMPLE = 40
"""Rows that a reading is judged by, in four runs."""
ALIASES = {"motor_power": "rated_power", "code": "name"}
_CODE = re.compile(r"0\d+|(?=.*\d)(?=.*[^\W\d_]).{2,40}")


def rounding(value: float) -> float:
    """Of a printed figure, as a share of it."""
    return 0.5 * 10.0 ** -len(f"{value:g}".partition(".")[2]) / value


class Cells:
    """A column's cells, in the rows that are judged."""

    def __init__(self, table: Table, index: int):
        self.rows = [cells for _, cells in table.rows if len(set(cells) - {""}) > 1]
        self.texts = [cells[index] for cells in self.rows if not is_gap(cells[index])]
        numbers = numbers_in(table, index)
        self.values = np.array([numbers.get(line, np.nan) for line, _ in table.rows])
        self.known = self.values[np.isfinite(self.values)]
        self.is_numeric = 2 * len(self.known) > len(self.texts)

    @cached_property
    def slack(self) -> Floats:
        return np.array([rounding(one) if one > 0 else 0 for one in self.values.tolist()])

    @cached_property
    def unit(self) -> str:
        """That most of them are written with."""
        units = Counter(parts[1] for text in self.texts if not text[-1].isdigit() and (parts := split_quantity(text)))
        return next((unit for unit, count in units.items() if 2 * count > len(self.texts) and kind_of(unit)), "")

    @cached_property
    def codes(self) -> set[str]:
        own = [one for text in self.texts if _CODE.fullmatch(one := size_label(text)) and "=" not in one]
        return set(own) if len(own) > 0.7 * len(self.texts) and not self.unit else set()

    @property
    def numbers_blocks(self) -> bool:
        """They rise as sizes do, each for several rows."""
        own = self.known
        is_rising = self.is_numeric and own.min() >= 10 and not (own % 1).any() and (np.diff(own) >= 0).all()
        return bool(is_rising and 1 < len(set(own)) <= len(self.rows) / 3)


@dataclass(frozen=True, eq=False)
class Guess:
    """That a column holds a role. With no column, it is a figure that stands over the table."""

    role: str
    column: Column | None
    score: float
    logs: Floats
    slack: Floats
    unit: str = ""
    """Only one that is not printed, and is not the usual one."""
    is_named: bool = False
    proof: str | None = None

    @property
    def index(self) -> int:
        return self.column.index if self.column else -1


class Evidence:
    """`title` is the size that stands over the table, and `units` are those that its unplaced headings have."""

    def __init__(self, table: Table, title: str | None, units: Sequence[str], is_whole: bool):
        step = len(table.rows) // 4
        some = [row for start in range(4) for row in table.rows[start * step : start * step + SAMPLE // 4]]
        self.table = table if is_whole or len(table.rows) <= SAMPLE else replace(table, rows=some)
        self.title, self.units, self._cells = title, units, dict[int, Cells]()

    def cells(self, column: Column) -> Cells:
        if column.index not in self._cells:
            self._cells[column.index] = Cells(self.table, column.index)
        return self._cells[column.index]

    def constant(self, role: str, value: float) -> Guess:
        zeros = np.zeros(len(self.table.rows))
        return Guess(role, None, 0, zeros + np.log(value), zeros, is_named=True)

    def guesses(self, kind: Kind, column: Column, as_headed: bool) -> Iterator[Guess]:
        """A column that the user has named, or that is known as something of no role, is not open to any other."""
        said = ALIASES.get(column.name or "", column.name) if column.name not in kind.roles else column.name
        if column.name and said not in kind.roles and not (said == "rated_power" and column.name != UNUSED):
            return
        for name, role in kind.roles.items():
            if name == said:
                score = 100 if column.mapped_by else points("loose_heading" if column.strangers else "heading")
                score -= 0.01 * column.strangers
            elif column.mapped_by or as_headed:
                continue
            elif name in column.could_be:
                score = points("one_of_several")
            else:
                score = points("unheaded") + points("against_heading") * bool(column.could_be and not column.strangers)
            guess = Guess(name, column, score - 0.001 * column.index, np.zeros(0), np.zeros(0), is_named=name == said)
            yield from self._as_names(guess, role) if role.codes else self._as_figures(guess, role, kind)

    def _as_names(self, guess: Guess, role: Role) -> Iterator[Guess]:
        """Sizes are `shared` by rows, so of two columns the coarser is theirs. Kinds of gearbox are no sizes."""
        assert guess.column
        own, is_shared = self.cells(guess.column), role.codes == "shared"
        coarse = (-0.3 if is_shared else 0.3) * len(set(own.texts)) / max(len(own.rows), 1)
        coarse -= 0.001 * len("".join(own.texts[:1]))
        letters = {re.split(r"\W|\d", one)[0] for one in (*own.codes, self.title or "")}
        if guess.is_named:
            is_kinds = is_shared and own.texts and not own.codes and kind_in(own.texts[:1])
            yield replace(guess, score=guess.score + coarse + points("out_of_range") * bool(is_kinds))
        elif not (is_shared and self.title) or (len(own.codes) > 1 and len(letters) == 1):
            if (
                own.codes
                or guess.role in guess.column.could_be
                or (is_shared and guess.index < 2 and own.numbers_blocks and not guess.column.unit)
            ):
                score = guess.score + coarse + points("codes") - 0.1 * (not own.codes)
                yield replace(guess, score=score, proof=f"it holds {'sizes' if is_shared else 'names'}")

    def _as_figures(self, guess: Guess, role: Role, kind: Kind) -> Iterator[Guess]:
        assert guess.column
        own, quantity = self.cells(guess.column), kind_for(guess.role, kind.section) or "number"
        printed = guess.column.unit or own.unit
        fits = convert(1, printed, quantity) or (
            guess.role in ("efficiency", "price") and kind_of(printed) == "percent"
        )
        is_flat = role.varies and len(set(own.known.tolist())) == 1 < len(own.known)
        if not guess.is_named and (not own.is_numeric or is_flat or (printed and not fits)):
            return
        around = {one for one in self.units if quantity != "number" and convert(1, one, quantity)}
        usual = printed or (min(around) if len(around) == 1 else "")
        score = guess.score + points("unit") * bool(printed and fits) + 0.5 * _likeness(guess, kind)
        for number, unit in enumerate([usual] if usual else ["", *role.units[1:]]):
            size = (unit and convert(1, unit, quantity)) or 1
            size = 0.01 if guess.role == "efficiency" and len(own.known) and np.median(own.known) > 1.5 else size
            values = own.known * size if len(own.known) else np.array([min(role.range[1], 1e3)])
            count = len(set(values.tolist()))
            share = role.share_usual(values) if role.usual and not number and len(own.known) else 0
            share *= not (role.repeats and count == len(own.rows))
            is_usual = share >= 0.85
            outside = float(((values < role.range[0]) | (values > role.range[1])).mean())
            is_told = bool(printed) and role.by_unit and not outside and (is_usual or not role.usual)
            is_foreign = role.repeats and guess.column.heading and guess.role not in guess.column.could_be
            is_proven = is_told or (is_usual and count >= role.prove and not is_foreign)
            total = score + points("usual") * max(share * (share > 0.6), is_told) + points("other_unit") * bool(number)
            total += points("out_of_range") * outside - 0.1 * (count == 1 and not role.repeats)
            total -= 0.01 * role.is_rating * float(np.log(np.median(values)))
            proof = ("its values are the usual ones" if is_usual else "of its unit") if is_proven else None
            own_unit, logs = unit if unit != printed else "", np.log(own.values * size)
            slack = own.slack * (not (is_usual and guess.role == "rated_power"))  # a standard power is exact
            yield replace(guess, score=total, logs=logs, slack=slack, unit=own_unit, proof=proof)


def _likeness(guess: Guess, kind: Kind) -> float:
    """Of an unknown heading to the known ones for a role, from 0 to 1."""
    if guess.is_named or not guess.column or not (name := heading_name(guess.column.heading)[:40])[3:]:
        return 0
    words = [word for word, names in words_of(kind.section).items() if names == {guess.role}][:16]
    near = difflib.get_close_matches(name, words, 1, 0.3)
    return difflib.SequenceMatcher(None, name, near[0]).ratio() if near else 0
