"""Ordered options that contradict each other or the job, so that no unit of the series could be built."""

from collections.abc import Iterator

from ...base.errors import hinted
from ...base.sentences import scenario_key
from ..file.schema import ChoiceEntry
from ..model import code_key
from ..series import Series
from .as_ordered import configured
from .options import OUTPUT_FLAGS, POSITION, Codes, Options, Wishes


def refuse_contradictions(series: Series, ordered: Codes, output: str | None) -> None:
    """Raises ValueError, with the option as its `path`. What only some sizes lack is for the rules to find."""
    for name, fault in (*_among(series.options, ordered), *_with_output(series, ordered, output)):
        error = ValueError(fault)
        error.path = (name,)  # type: ignore[attr-defined]
        raise error


def _meanings(options: Options, name: str, word: str) -> list[ChoiceEntry]:
    """Another name may stand for one code on one size, and for another on the next."""
    return [one for one in options.entries[name].choices if code_key(word) in map(code_key, (one.code, *one.also))]


def _key_of(options: Options, code: str) -> str:
    name = next((name for name in options.entries if options.choice(name, code)), None)
    return scenario_key(f"order.{options.series}.{name}") if name else "an option"


def _among(options: Options, ordered: Codes) -> Iterator[tuple[str, str]]:
    meant = [{code_key(one.code) for one in _meanings(options, *pair)} for pair in ordered]
    kept = (code for name, code in options.with_defaults(()) if name not in {*dict(ordered), POSITION})
    sure = {code for codes in meant if len(codes) == 1 for code in codes} | set(map(code_key, kept))
    positions = options.entries[POSITION].choices if POSITION in options.entries else ()
    possible = sure.union(*meant, (code_key(one.code) for one in positions))
    for name, word in ordered:
        faults = [_fault(options, one, sure, possible) for one in _meanings(options, name, word)]
        if faults and all(faults):
            yield name, faults[0]


def _fault(options: Options, choice: ChoiceEntry, sure: set[str], possible: set[str]) -> str:
    if other := next((code for code in choice.not_with if code_key(code) in sure), None):
        return hinted(f"{choice.code} does not go with {other}; ", "remove it, or change " + _key_of(options, other))
    if choice.needs and not possible & set(map(code_key, choice.needs)):
        hint = "set " + _key_of(options, choice.needs[0]) + ", or remove this"
        return hinted(f"{choice.code} goes only with {' or '.join(choice.needs)}; ", hint)
    return ""


def _can_be_built(series: Series, ordered: Codes, flag: str | None) -> bool:
    built = configured(series, Wishes(ordered, output=flag))
    return any(
        not lacks and (not flag or built.curves(flag).values[unit, 0] == 1) for unit, lacks in enumerate(built.lacks)
    )


def _with_output(series: Series, ordered: Codes, output: str | None) -> Iterator[tuple[str, str]]:
    """The options without which the series would have that output."""
    if not (output and ordered):
        return
    flag = OUTPUT_FLAGS[output]
    if _can_be_built(series, ordered, flag) or not _can_be_built(series, ordered, None):
        return
    for name, word in ordered:
        if _can_be_built(series, tuple(one for one in ordered if one != (name, word)), flag):
            yield name, hinted(f"{word} contradicts " + scenario_key("require.output", output) + "; ", "remove one")
