"""The answer of `sweep`: its break points on the terminal, and its points as JSON."""

import json
from collections.abc import Iterator
from itertools import islice
from typing import Any

import numpy as np

from ...answers.sweep import Stretch, SweepRun
from ...base.sentences import said, scenario_key, worded
from ...base.words import counted, joined, lower_first
from ...inputs.schema import Measure
from ...scenario.sweep_values import Variation
from ...solver.scenario_groups import spread
from ..view.candidate import motor_words, origin_words
from ..view.sweep import value_text
from .layout import Lines, bullets, columns, paragraph, section

MOST_STRETCHES = 60
MOST_LINES = 8


def _key(variation: Variation) -> str:
    return worded(scenario_key(variation.key))


def _reach(variation: Variation, stretch: Stretch) -> str:
    if not isinstance(variation.marker, Measure):
        return "at " + ", ".join(value_text(variation, index) for index in range(stretch.first, stretch.last + 1))
    way = "up to" if variation.values[-1] >= variation.values[0] else "down to"
    return f"{way} {value_text(variation, stretch.last)}"


def _then(stretch: Stretch, is_last: bool) -> str:
    if check := stretch.stopped_by:
        return f", then {lower_first(check.title)}" + ("" if check.status == "fail" else f" ({check.status})")
    return "" if is_last or not stretch.best else ", then another ranks first"


def _one_key(result: SweepRun, options: bool) -> Lines:
    (variation,) = result.grid.variations
    stretches = list(islice(result.stretches(np.arange(len(result))), MOST_STRETCHES + 1))
    rows = [
        (
            one.best.label if one.best else "nothing",
            origin_words(one.best) if one.best else "",
            motor_words(one.best) if one.best else "",
            _reach(variation, one) + _then(one, one.last == len(result) - 1),
        )
        for one in stretches[:MOST_STRETCHES]
    ]
    yield ""
    yield from columns(rows)
    if stretches[MOST_STRETCHES:]:
        hint = "; --csv lists every point" if options else ""
        yield f"  ... and more beyond {value_text(variation, stretches[-2].last)}{hint}."


def _several_keys(result: SweepRun, options: bool) -> Lines:
    """Along the first key that has numbers, one line for some combinations of the others."""
    variations, shape = result.grid.variations, result.grid.shape
    axis = next((n for n, one in enumerate(variations) if isinstance(one.marker, Measure) and shape[n] > 1), 0)
    others = [1 if n == axis else length for n, length in enumerate(shape)]
    count = int(np.prod(others))
    rows = []
    for line in spread(count, MOST_LINES):
        place = tuple(int(index) for index in np.unravel_index(line, others))
        stretches = list(islice(result.stretches(result.line(axis, place), by_frame=True), 9))
        parts = [
            f"{one.best.frame if one.best else 'nothing'} {_reach(variations[axis], one)}{_then(one, True)}"
            for one in stretches[:8]
        ]
        label = ", ".join(value_text(one, place[n]) for n, one in enumerate(variations) if n != axis)
        rows.append((label, "; ".join(parts + ["..."] * len(stretches[8:]))))
    names = ", ".join(_key(one) for n, one in enumerate(variations) if n != axis)
    yield from section(f"By {names}: the sizes along {_key(variations[axis])}", columns(rows))
    if count > len(rows):
        hint = "; --csv lists every point, and --plot maps two keys" if options else ""
        yield f"  These are {len(rows)} of {count:,} lines{hint}."


def _caveats(result: SweepRun) -> dict[str, list[str]]:
    frames: dict[str, dict[str, None]] = {}
    for winner in result.winners:
        for caveat in winner.caveats:
            frames.setdefault(caveat, {})[winner.frame] = None
    return {caveat: list(own) for caveat, own in frames.items()}


def sweep_lines(result: SweepRun, options: bool = True) -> Lines:
    """With `options`, a shortened list names the command's options that give the rest."""
    ranges = [
        f"{_key(one)} from {value_text(one, 0)} to {value_text(one, len(one.values) - 1)}"
        for one in result.grid.variations
    ]
    yield from paragraph(f"{result.name or 'Sweep'}: {', '.join(ranges)}; {counted(len(result), 'point')}")
    yield from (_one_key if len(result.keys) == 1 else _several_keys)(result, options)
    for caveat, labels in _caveats(result).items():
        yield from paragraph(f"For {joined(labels[:12])}{' and others' if labels[12:] else ''}, {caveat}.", "  ")
    if (result.found < 0).any() and result.could_be_typical:
        beyond = said("Beyond the catalogues, {@choose.series: typical} sweeps the typical classes.")
        yield from paragraph(worded(beyond), "  ")
    yield from section("Rules changed", bullets(result.rule_changes))
    yield from section("From your library", bullets(result.library))


def sweep_json(result: SweepRun, points: Iterator[tuple[tuple[Any, ...], int]]) -> Iterator[str]:
    """Each point as JSON text. A winner is encoded once, however many points it wins."""
    encoded = {-1: "null"}
    for values, number in points:
        if number not in encoded:
            encoded[number] = json.dumps(result.winners[number].to_dict())
        yield f'{{"values": {json.dumps(dict(zip(result.keys, values, strict=True)))}, "best": {encoded[number]}}}'
