"""The best reading of some columns, and the readings that come next to it."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations

import numpy as np

from .evidence import Guess
from .kinds import Kind, Law, Outcome, points

Reading = frozenset[Guess]
"""At most one guess for each role, and for each column."""
_BEAM, _ROUNDS, _TRIED, _SAME = 3, 6, 4, 0.1


def by_role(reading: Reading) -> dict[str, Guess]:
    return {one.role: one for one in reading}


def _with(reading: Reading, *new: Guess) -> Reading:
    kept = (one for one in reading if not any(one.role == own.role or one.index == own.index for own in new))
    return frozenset((*kept, *new))


class Search:
    """From what the headings say, it moves to whatever a law or a column's own values speak for."""

    def __init__(self, kind: Kind, guesses: Sequence[Guess], moves: bool):
        self.kind, self._outcomes = kind, dict[tuple[Law, tuple[Guess, ...]], Outcome]()
        ranked = sorted(guesses, key=lambda one: -one.score)
        self.guesses = {role: [one for one in ranked if one.role == role] for role in kind.roles}
        self.headed: Reading = frozenset()
        for one in reversed([one for one in ranked if one.is_named and not one.unit]):
            self.headed = _with(self.headed, one)
        self.scores = {self.headed: self._score(self.headed)}
        self._tried: dict[object, list[tuple[Guess, ...]]] = {}
        done: set[Reading] = set()
        for _ in range(_ROUNDS if moves else 0):
            best = sorted(self.scores, key=lambda one: -self.scores[one])[:_BEAM]
            for reading in [one for one in best if one not in done]:
                done.add(reading)
                self.scores |= {one: self._score(one) for one in self._moves(reading) if one not in self.scores}
        self.best = max(self.scores, key=self.scores.__getitem__)

    @property
    def is_plain(self) -> bool:
        """Nothing speaks against what the headings say, and no two of them say the same."""
        named = [one for own in self.guesses.values() for one in own if not one.unit]
        scores = (*(one.score for one in named), *(one.score for one in self.outcomes(self.headed).values()))
        return len(named) == len(self.headed) and min(scores, default=0) >= 0 and not self.lacking(self.headed)

    def outcomes(self, reading: Reading) -> dict[Law, Outcome]:
        """Of the laws that say one thing, that which fares best."""
        own, found = by_role(reading), dict[str, tuple[Law, Outcome]]()
        for law in (law for law in self.kind.laws if law.of.keys() <= own.keys()):
            if (key := (law, tuple(own[role] for role in law.of))) not in self._outcomes:
                self._outcomes[key] = law.judged([one.logs for one in key[1]], [one.slack for one in key[1]])
            if law.says not in found or self._outcomes[key].score > found[law.says][1].score:
                found[law.says] = law, self._outcomes[key]
        return dict(found.values())

    def absurd(self, reading: Reading) -> list[Law]:
        """The laws that it fails by far; or in most rows, where the same columns bear them out in other roles."""
        found, columns = [], {one.index for one in reading}
        for law, outcome in self.outcomes(reading).items():
            others = (
                self.outcomes(one) for one in self.scores if outcome.score < 0 and {own.index for own in one} == columns
            )
            if outcome.is_absurd or any(all(one.steps > 1 for one in own.values()) and law in own for own in others):
                found.append(law)
        return found

    def lacking(self, reading: Reading) -> list[Sequence[str]]:
        return [own for own in self.kind.needs if by_role(reading).keys().isdisjoint(own)]

    def _score(self, reading: Reading) -> float:
        laws = sum(float(one.score) for one in self.outcomes(reading).values())
        return sum(one.score for one in reading) + laws + points("lacking") * len(self.lacking(reading))

    def _moves(self, reading: Reading) -> Iterator[Reading]:
        own, needed = by_role(reading), {role for roles in self.kind.needs for role in roles}
        for role, guesses in self.guesses.items():
            plain = [one for one in guesses if not one.unit or one.score > 0]
            yield from (_with(reading, one) for one in plain[:_TRIED] if one.score > 0 or role in needed)
        yield from (reading - {one} for one in reading if one.column)
        for pair in combinations((one for one in reading if one.column), 2):
            swapped = [[own for own in self.guesses[a.role] if own.index == b.index][:1] for a, b in (pair, pair[::-1])]
            yield from [_with(reading, *swapped[0], *swapped[1])] if all(swapped) else []
        for law in self.kind.laws:
            for free in (pair for count in (1, 2) for pair in combinations(law.of, count)):
                if law.of.keys() - set(free) <= own.keys() and all(self.guesses[role] for role in free):
                    yield from (_with(reading, *new) for new in self._fitting(law, free, own))

    def _fitting(self, law: Law, free: Sequence[str], own: Mapping[str, Guess]) -> list[tuple[Guess, ...]]:
        """The guesses for the `free` roles under which a law fares best. All pairs of them are judged at once."""
        fixed = tuple(own[role] for role in law.of if role not in free)
        if (key := (law, free, fixed)) not in self._tried:
            taken = {one.index for one in fixed}
            lists = {role: [one for one in self.guesses[role] if one.index not in taken][:60] for role in free}

            def along(role: str, name: str) -> np.ndarray:
                if role not in free:
                    return np.asarray(getattr(own[role], name))
                stack = np.array([getattr(one, name) for one in lists[role]])
                return stack[:, None] if free[1:] and role == free[0] else stack

            self._tried[key] = []
            if all(lists.values()):
                outcome = law.judged(*([along(role, name) for role in law.of] for name in ("logs", "slack")))
                scores = np.where(outcome.score > 0, outcome.score + sum(along(role, "score") for role in free), -99)
                for flat in np.argsort(-scores, axis=None)[: _TRIED + 2]:
                    new = tuple(
                        lists[role][n] for role, n in zip(free, np.unravel_index(flat, scores.shape), strict=True)
                    )
                    if scores.flat[flat] > -99 and len({one.index for one in new}) == len(new):
                        self._tried[key].append(new)
        return self._tried[key]

    def proof(self, guess: Guess, steps: int = 2) -> str | None:
        """Why the best reading's guess holds, apart from its heading."""
        own = self.outcomes(self.best).items()
        laws = (law.says for law, one in own if guess.role in law.of and one.score > 0 and one.steps >= steps)
        return next(laws, guess.proof)

    def rivals(self, guess: Guess) -> list[Guess]:
        """What readings that are nearly as good have in its place, where that gives other figures."""
        near = (one for one, score in self.scores.items() if score > self.scores[self.best] - points("lead"))
        others = {own for one in near if (own := by_role(one).get(guess.role)) and own.column}
        return [one for one in others if (np.abs(one.logs - guess.logs) > _SAME).any()]

    def likeliest(self, role: str) -> list[Guess]:
        """One for each column, by the best reading that has it."""
        scores = {one: self._score(_with(self.best, one)) for one in self.guesses[role][:60] if one.column}
        for reading, score in self.scores.items():
            scores |= {one: max(score, scores[one]) for one in reading if one in scores}
        ranked = sorted(scores, key=lambda one: -scores[one])
        return [one for one in ranked if one is next(own for own in ranked if own.index == one.index)]
