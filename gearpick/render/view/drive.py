"""One unit as a drive: a row for each part, the speed that results, and what needs attention."""

import re
from collections.abc import Iterator, Sequence

from ...base.notation import split_quantity
from ...base.quantities import read_quantity, rounded, show
from ...base.unit_systems import is_imperial
from ...base.units import is_imperial_unit
from ...base.words import lower_first, upper_first
from ...explain.candidate import TYPICAL_NOTE, Candidate, basis, can_be_chosen, code_notes, is_direct, labelled_results
from ...explain.parts import label_of, next_smaller, phrases
from ...explain.tightest import tightest_of
from ...scenario.as_written import as_written
from ...solver.fitted_parts import Fitted
from ...solver.problem import Problem
from .amounts import money, percent
from .candidate import comparative, compared, marked, motor_details, origin_words, reason
from .rows import Row, Section, present

_SPEED_KEY = re.compile(r"(load|move(\.\d+)?)\.speed")
_VERDICTS = {
    "pass": "Passes",
    "refer": "Passes if the maker agrees",
    "unknown": "Cannot be confirmed",
    "fail": "Does not pass",
}


def verdict_words(unit: Candidate) -> str:
    words = _VERDICTS[unit.verdict] if unit.verdict != "refer" or can_be_chosen(unit) else "Only the maker can say"
    how = ", with no gearbox" if is_direct(unit) else ", as a typical unit" if unit.typical else ""
    return words + (how if can_be_chosen(unit) else "")


def _gearbox(unit: Candidate) -> tuple[str, list[str]]:
    if is_direct(unit):
        has_stage = basis(unit).problem.facts["stated.stage_ratio"] > 0
        return f"none: the motor drives {'the stage' if has_stage else 'the load'} directly", []
    about = [origin_words(unit)]
    about += [show(unit.mass, "mass")] if unit.mass is not None else []
    about += [f"efficiency {percent(unit.efficiency)}"] if unit.efficiency else []
    return marked(unit), [", ".join(filter(None, about))]


def _motor(unit: Candidate) -> tuple[str, list[str]]:
    if unit.motor is None:
        return "not chosen" if is_direct(unit) else "none: the gearbox is sized bare", []
    return f"{unit.motor}{motor_details(unit, with_brake=False)}", []


def _fitted(unit: Candidate, fitted: Fitted) -> tuple[str, list[str]]:
    if (row := fitted.row) is None:
        return "none of the list will do", []
    prices = [] if row.cents is None else [f"price {money(row.cents / 100, unit.currency)}"]
    prices = ["in the offer's price"] if fitted.is_included else prices
    text = ", ".join(filter(None, (row.code, phrases(basis(unit).working, fitted.kind.shows))))
    return text, [", ".join(["typical"] * row.is_typical + prices)]


def _smaller_part(unit: Candidate, fitted: Fitted) -> Iterator[str]:
    problem, pick, *_ = basis(unit)
    if can_be_chosen(unit) and (other := next_smaller(pick, problem.facts, fitted)):
        which = comparative("cost" if fitted.is_priced and problem.market.ranks_by_parts else "size")
        yield f"The next {which}, {other.code}, fails on {reason(other.check).rstrip('.')}."


def _part(unit: Candidate, part: str, results: Sequence[str]) -> Iterator[Row]:
    _, _, working, equipment = basis(unit)
    kind, fitted = working.method.parts.get(part), next((one for one in equipment.parts if one.kind.name == part), None)
    if kind:
        (text, about), is_absent = _fitted(unit, fitted) if fitted else ("", []), not (fitted and fitted.row)
    else:
        text, about = {"gearbox": _gearbox, "motor": _motor}[part](unit)
        is_absent = is_direct(unit) if part == "gearbox" else not unit.motor
    check = None if is_absent else tightest_of(unit, part)
    if check:
        which = "" if check.title.lower() == part else f"tightest is {lower_first(check.title)}, "
        about.append(which + compared(check))
    summary = "; ".join(filter(None, about))
    more = _smaller_part(unit, fitted) if fitted else code_notes(unit) if part == "gearbox" else ()
    details = " ".join([*([f"{upper_first(summary)}."] if summary else []), *results, *more])
    if text or details:
        share, label = check.utilisation if check else None, label_of(working, kind) if kind else part.capitalize()
        yield Row(label, text or details, utilisation=share, details=(details,) if text and details else ())


def _speeds(problem: Problem, share: float) -> list[str]:
    """The top speed that is asked for, and that share of it, in the job's own unit."""
    facts, moves = problem.facts, problem.scenario.file.move or ()
    stated = [one for one in as_written(problem.scenario) if _SPEED_KEY.fullmatch(one.key) and one.kind]
    speed, kind, unit = facts["load.speed"], "speed", ""
    if stated and len(stated) >= (len(moves) if isinstance(moves, tuple) else 1):
        speed, kind, text = max(
            (abs(read_quantity(one.text, one.kind or "")), one.kind or "", one.text) for one in stated
        )
        unit = (split_quantity(text) or ("", ""))[1]
    elif facts["mechanism.travel"] > 0:
        speed, kind = speed * facts["mechanism.travel"] / 60, "travel_speed"
    if not unit or (is_imperial() and not is_imperial_unit(unit)):
        return [show(speed * scale, kind) for scale in (1, share)]
    return [f"{rounded(speed * scale / read_quantity(f'1 {unit}', kind))} {unit}" for scale in (1, share)]


def _speed(unit: Candidate) -> Iterator[Row]:
    problem = basis(unit).problem
    if unit.output_speed is None or not problem.facts["load.speed"] > 0:
        return
    at_output, share = show(unit.output_speed, "speed"), unit.output_speed / problem.facts["load.speed"]
    asked, resulting = _speeds(problem, share)
    off = f"{rounded(abs(share - 1) * 100, 2)} % {'above' if share > 1 else 'below'} the {asked} asked for"
    text = f"{'up to ' * problem.market.for_cycle}{resulting}, {'as asked' if resulting == asked else off}"
    shaft = "motor" if is_direct(unit) else "gearbox"
    yield Row("Speed", text + ("" if resulting == at_output else f"; {at_output} at the {shaft}"))


def _costs(unit: Candidate) -> Iterator[Row]:
    parts = [money(unit.price, unit.currency)] if unit.price is not None else []
    if unit.price is not None and unit.total_price != unit.price:
        total = (
            "unknown, as a part has no price" if unit.total_price is None else money(unit.total_price, unit.currency)
        )
        parts = [f"{total}; gearbox{' and motor' * basis(unit).pick.range.searches_motors} {parts[0]}"]
    parts += [f"with energy {money(unit.lifetime_cost, unit.currency)}"] if unit.lifetime_cost is not None else []
    yield from [Row("Price", ", ".join(parts))] if parts else []


def parts_section(unit: Candidate) -> Section:
    grouped: dict[str, list[str]] = {}
    for heading, text in labelled_results(unit):
        grouped.setdefault(heading, []).append(text)
    rows = [
        row
        for part in ("gearbox", "motor", *basis(unit).working.method.parts)
        for row in _part(unit, part, grouped.pop(part, ()))
    ]
    others = [Row(label, " ".join(texts)) for label, texts in grouped.items()]
    return Section("parts", "", (*rows, *_speed(unit), *others, *_costs(unit)))


def attention_section(unit: Candidate) -> Section:
    caveats = list(zip(unit.unchecked, (f"{upper_first(words)}." for words in unit.caveats), strict=True))
    groups = {
        "Ask the maker": unit.conditions if can_be_chosen(unit) else (),
        "Watch": (*(words for check, words in caveats if check.status != "skipped"), *unit.watch),
        "Not checked": tuple(words for check, words in caveats if check.status == "skipped"),
    }
    rows = (Row(label, texts[0], details=tuple(texts[1:])) for label, texts in groups.items() if texts)
    return Section("attention", "", tuple(rows))


def drive_sections(unit: Candidate) -> list[Section]:
    return present(parts_section(unit), attention_section(unit))


def plain_notes(unit: Candidate) -> list[str]:
    """Those that the first screen has not said."""
    said = (*unit.watch, *code_notes(unit), TYPICAL_NOTE)
    return [note for note in unit.notes if note not in said]
