"""The answer of `sweep`: its break points on the terminal, and its points as JSON."""

import json
from collections.abc import Iterator
from functools import cache

from ...answers.sweep import Point, SweepRun
from ..view.sweep import sweep_headline, sweep_sections
from .layout import Lines, paragraph
from .sections import section_lines


def sweep_lines(result: SweepRun) -> Lines:
    yield from paragraph(sweep_headline(result))
    yield from section_lines(sweep_sections(result))


def sweep_json(result: SweepRun, points: Iterator[Point]) -> Iterator[str]:
    """Each point as JSON text. A winner is encoded once, however many points it wins."""

    @cache
    def encoded(number: int) -> str:
        return json.dumps((winner := result.winner(number)) and winner.to_dict())

    for values, best, choice in points:
        by_key = json.dumps(dict(zip(result.keys, values, strict=True)))
        yield f'{{"values": {by_key}, "best": {encoded(best)}, "choice": {encoded(choice)}}}'
