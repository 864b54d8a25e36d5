"""From the best reading to columns, and to the questions that it leaves open."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...base.errors import quoted
from ...base.sentences import figure_name
from ...base.units import KINDS, convert
from ...base.words import joined
from ...inputs.tables.table import Table
from ..meaning.column_checks import about_column, key_of
from ..meaning.columns import Column
from ..meaning.vocabulary import UNUSED, kind_for
from ..questions import Choice, Question
from .evidence import ALIASES, Evidence, Guess
from .kinds import physics, standard_powers
from .search import Search, by_role

MOST_CHOICES = 6


def _is_above(one: Guess, other: Guess) -> bool:
    """By about the same factor in every row, as a peak torque is above the rated."""
    own = (offsets := one.logs - other.logs)[np.isfinite(offsets)]
    return bool(len(own) and own.min() >= 0 and own.max() > 0 and own.std() < 0.15 and own.mean() < 1.5)


class Verdict:
    """Of one group of a table's columns. `lacks` ask for what its kind needs, and nothing in it is known to be."""

    def __init__(self, search: Search, evidence: Evidence, columns: Sequence[Column], is_guessed: bool):
        self.search, self.evidence, self.kind = search, evidence, search.kind
        self.table: Table = evidence.table
        self.own, self.is_guessed = by_role(search.best), is_guessed
        self.taken = {role: one for role, one in self.own.items() if one.is_named or self._holds(one)}
        self.columns = [self._settled(one) for one in columns]
        self.lacking = [own for own in self.kind.needs if self.taken.keys().isdisjoint(own)]
        self.score = search.scores[search.best]

    def _proof(self, guess: Guess) -> str | None:
        """Under a speed, one row bears out a heading such as `kW`."""
        is_likely = guess.column and guess.column.speed and guess.role in guess.column.could_be
        return self.search.proof(guess, 0 if is_likely and not self.kind.roles[guess.role].essential else 2)

    def _holds(self, guess: Guess) -> bool:
        """Among torques that go together, the lowest needs no lead."""
        role = self.kind.roles[guess.role]
        if not self._proof(guess):
            return False
        rivals = self.search.rivals(guess) if role.essential else []
        return all(role.is_rating and _is_above(one, guess) for one in rivals)

    def _settled(self, column: Column) -> Column:
        said = column.name if column.name in self.kind.roles else ALIASES.get(column.name or "")
        if guess := next((one for one in self.taken.values() if one.index == column.index), None):
            why = None if guess.is_named and not guess.unit else self._proof(guess) or "of the headings around it"
            name = column.name if guess.is_named else guess.role
            question = column.question if guess.is_named else None
            unit = guess.unit or column.unit or self.evidence.cells(column).unit
            return replace(column, name=name, unit=unit, proposed=why, question=question)
        if said not in self.kind.roles or column.mapped_by:
            return column
        other = self.taken.get(said or "")
        is_twin = other and other.is_named and other.column
        if is_twin and not self.kind.is_geared and not (role := self.kind.roles[said or ""]).codes:
            is_alike = other and other.column and other.column.unit == column.unit
            if (is_alike and ("Hz" in column.heading or not self.table.is_printed)) or (
                role.essential and not self.kind.laws
            ):
                return column
        if is_twin and self.kind.is_geared and (self.kind.roles[said or ""].is_rating or not self.table.is_printed):
            return column
        return (
            replace(column, name=None)
            if other or self.kind.roles[said or ""].codes or self.kind.roles[said or ""].essential
            else column
        )

    def about(self, role: str, text: str, may_lack: bool = False) -> Question | None:
        """Which column holds a role, and in what unit where none is printed."""
        quantity, choices = kind_for(role, self.kind.section) or "number", list[Choice]()
        known = {one.index for one in self.taken.values() if one.role != role and (one.is_named or self._proof(one))}
        likely = [one for one in self.search.likeliest(role) if may_lack or one.index not in known]
        if likely and self.kind.roles[role].is_rating:
            used = {one.index for one in self.own.values() if one.role != role}
            lower = [one for one in likely if one.index not in used and _is_above(likely[0], one)]
            likely = [*dict.fromkeys([*sorted(lower, key=lambda one: np.nanmean(one.logs)), *likely])]
        for number, guess in enumerate(likely[:MOST_CHOICES]):
            assert guess.column
            cells, usual = self.evidence.cells(guess.column), KINDS[quantity].unit if quantity in KINDS else ""
            units = (
                [""] if guess.column.unit or cells.unit else [guess.unit or usual, usual, *self.kind.roles[role].units]
            )
            for unit in list(dict.fromkeys(units))[: 1 if number else None]:
                heading = f" {quoted(guess.column.heading)}" * bool(guess.column.heading)
                label = f"column {guess.index + 1}{heading} ({', '.join(cells.texts[:3])})" + f", in {unit}" * bool(
                    unit
                )
                choices.append(
                    Choice(label, "mapping", role + f" [{unit}]" * bool(unit), key_of(guess.column, self.table))
                )
        return Question(self.table, None, text, choices) if choices else None

    def lacks(self, roles: Sequence[Sequence[str]]) -> Iterator[Question]:
        unknown = [quoted(one.heading) for one in self.columns if not one.name and any(map(str.isalpha, one.heading))]
        for role, *others in roles:
            role = next((one for one in (role, *others) if one in self.own), role)
            text = "which column is the " + figure_name(role) + "?"
            text += f" These are not understood: {joined(unknown[:8])}." * bool(unknown)
            yield from filter(None, [self.about(role, text)])

    def _doubt(self, guess: Guess) -> str | None:
        """Physics may outvote a heading, but it never raises a rating, and cannot tell Nm and kW from mNm and W."""
        search, role, headed = self.search, self.kind.roles[guess.role], by_role(self.search.headed).get(guess.role)
        assert guess.column
        if guess.column.mapped_by:
            return None
        proven = {law.says for law, one in search.outcomes(search.best).items() if one.steps > 1}
        for law in (*search.absurd(search.best), *search.absurd(search.headed)):
            is_asked = guess.role == next(one for one in law.of if self.kind.roles[one].essential)
            if is_asked and law.says not in proven:
                return f"{law.says}, but not as this table is headed"
        if headed and headed is not guess and role.is_rating and (guess.logs > headed.logs).any():
            if not guess.is_named or (convert(1, guess.unit or "Nm", "torque") or 1) > 1:
                return f"{self._proof(guess)} only with a higher one than its heading gives"
        if role.is_rating and (not guess.is_named or self.is_guessed):
            with_units = [one for one in self.taken.values() if one.role in (guess.role, "rated_power") and one.column]
            is_measured = any(
                one.is_named or one.column.unit or self.evidence.units for one in with_units if one.column
            )
            is_raised = guess.unit not in (*self.evidence.units, "") and (convert(1, guess.unit, "torque") or 1) > 1
            if is_raised or not is_measured:
                return "nothing says what unit it is in"
            if not self._proof(guess) and self.is_guessed:
                return "the headings could not be matched to the columns for certain"
        return None

    def _is_of_motors(self) -> bool:
        """Its powers are all motors' standard ones; or it has none, and its torques rise with the ratio."""
        power, torque, ratio = map(self.taken.get, ("rated_power", "rated_torque", "ratio"))
        if power and power.column:
            powers = set(self.evidence.cells(power.column).known.tolist())
            return bool(torque) and powers <= standard_powers()
        rises = np.diff(torque.logs) * np.sign(steps := np.diff(ratio.logs)) if torque and ratio else np.zeros(0)
        return bool(len(rises) and np.mean(rises > 0.6 * np.abs(steps)) > 0.5)

    def _may_be_factor(self) -> Iterator[Column]:
        """Where a torque may be the motor's, a small number may be its factor."""
        low, high = map(float, physics()["service_factors"])
        if "service_factor" not in self.taken and self._is_of_motors():
            for guess in self.search.guesses.get("service_factor", ()):
                column = next(one for one in self.columns if one.index == guess.index)
                own = self.evidence.cells(column).known
                if not column.name and len(own) and low <= own.min() < 1 and own.max() <= high:
                    yield column

    @property
    def questions(self) -> Iterator[Question]:
        for role, guess in self.taken.items():
            if self.kind.roles[role].essential and guess.column and (why := self._doubt(guess)):
                yield from filter(
                    None,
                    [
                        self.about(
                            role, "which column is the " + figure_name(role) + f"? {why[0].upper()}{why[1:]}.", True
                        )
                    ],
                )
        for column in self._may_be_factor():
            text = "is this a gearmotor's service factor? Then the torque is the motor's, and not the rating."
            yield about_column(self.table, column, text, ["service_factor", UNUSED])
