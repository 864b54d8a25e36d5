"""Installed drives: how hard each works, what it would save, and their spares."""

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import TYPE_CHECKING

from ...base.quantities import show
from ...base.words import counted, upper_first
from .amounts import money
from .candidate import extra_words, marked, motor_words
from .rows import Row, Section, listed

if TYPE_CHECKING:
    from ...answers.batch import Outcome
    from ...answers.plant.installed import InstalledDrive
    from ...answers.plant.spares import Spare, Spares
    from ...answers.winner import Winner

_VERDICTS = {"pass": "passes", "refer": "ask the maker", "unknown": "cannot be confirmed", "fail": "fails"}
MOST_ASSUMED = 10
LONGEST_LIFE = 50
"""In years."""


def verdict_words(own: "InstalledDrive") -> str:
    if own.verdict == "pass" and own.load == "nameplate":
        return "passes at its motor's full power"
    return "overloaded" if own.verdict == "fail" and (own.utilisation or 0) > 1 else _VERDICTS[own.verdict]


def drive_words(drive: "Winner") -> str:
    return ", ".join(filter(None, (marked(drive), motor_words(drive), extra_words(drive))))


def better_words(own: "InstalledDrive") -> str:
    if not (better := own.better):
        return ""
    if better.drive is None:
        return f"an {better.efficiency_class} motor"
    return drive_words(better.drive) + f" in {better.efficiency_class}" * bool(better.efficiency_class)


def _energy(energy: float, cost: float | None) -> str:
    return f"{energy:,.0f} kWh" + ("" if cost is None else f" (worth {cost:,.0f})")


def _energy_words(own: "InstalledDrive") -> str:
    if own.yearly_energy is None:
        return ""
    words = (
        f"It takes {_energy(own.yearly_energy, own.yearly_cost)} a year{' at full power' * (own.load == 'nameplate')}."
    )
    if better := own.better:
        payback = f", and pays back in {better.payback:.1f} years" if better.payback else ""
        payback = ", which never pays for it" if (better.payback or 0) > LONGEST_LIFE else payback
        words += f" With {better_words(own)}, it saves {_energy(better.saved_energy, better.saved_cost)}{payback}."
    return words


def _row(label: str, own: "InstalledDrive", more: Sequence[str]) -> Row:
    marks = ["not measured"] * (own.load == "nameplate") + ["rated as a typical class"] * own.typical
    name = own.name + f" ({', '.join(marks)})" * bool(marks)
    details = (own.reason and f"{upper_first(own.reason).rstrip('.')}.", *more, _energy_words(own))
    text = f"{name}: {verdict_words(own)}"
    return Row(label, text, "", own.utilisation, own.verdict, tuple(filter(None, details)))


def _caution(drives: Sequence["InstalledDrive"]) -> str:
    is_replaced = any(one.is_worm and (one.verdict != "pass" or (one.better and one.better.drive)) for one in drives)
    return "A worm may be what holds its load at rest. Other gears do not, and then need a brake." * is_replaced


def installed_section(own: "InstalledDrive | None") -> Section:
    if own is None:
        return Section("installed", "")
    return Section("installed", "The installed drive", (_row("Today", own, ()),), after=_caution([own]))


def _instead(drive: "Winner") -> list[str]:
    return [f"In its place: {'; '.join((drive_words(drive), *drive.caveats))}.", *drive.conditions]


def outcome_row(row: "Outcome") -> Row:
    if row.error:
        return Row(row.name, f"error: {row.error}", status="unknown")
    if row.installed is None:
        text = f"{row.load}: {drive_words(row.choice) if row.choice else 'nothing passes'}"
        status, conditions = (row.choice.verdict, row.choice.conditions) if row.choice else ("fail", ())
        return Row(row.name, text, "", row.usage.utilisation if row.usage else None, status, conditions)
    more = [f"{upper_first(note)}." for note in row.notes if not note.startswith("assumed")]
    if row.installed.verdict != "pass":
        more += _instead(row.instead) if row.instead else ["No other drive passes."]
    return _row(row.name, row.installed, more)


def summary_words(rows: Sequence["Outcome"]) -> str:
    drives = [row.installed for row in rows if row.installed]
    counts = {words: sum(one.verdict == verdict for one in drives) for verdict, words in _COUNTED.items()}
    counts |= {"with no installed drive": sum(not row.installed and not row.error for row in rows)} if drives else {}
    counts |= {"in error": sum(bool(row.error) for row in rows)}
    some = ", ".join(f"{count:,} {words}" for words, count in counts.items() if count)
    words = counted(len(rows), "drive") + f": {some}" * bool(some) + "."
    if better := [one.better for one in drives if one.better]:
        costs = [one.saved_cost for one in better]
        saved = _energy(sum(one.saved_energy for one in better), None if None in costs else sum(filter(None, costs)))
        words += f" Better drives would save {saved} a year."
    return words


_COUNTED = {
    "fail": "overloaded or failing",
    "refer": "to ask the maker about",
    "unknown": "unconfirmed",
    "pass": "passing",
}


def plant_sections(rows: Sequence["Outcome"], most: int | None = None) -> list[Section]:
    """Assumptions that differ only in their figures are said once."""
    alike = defaultdict[str, list[tuple[str, str]]](list)
    for row in rows:
        for note in (one.removeprefix("assumed: ") for one in row.notes if one.startswith("assumed")):
            alike[re.sub(r"[\d.]+", "", note)].append((row.name, note))
    assumed = [
        f"{own[0][0]}: {own[0][1]}" + f"; the like for {len(own) - 1:,} more" * bool(own[1:]) for own in alike.values()
    ]
    after = _caution([row.installed for row in rows if row.installed])
    return [
        Section("plant", "", tuple(map(outcome_row, rows[:most])), after=after),
        listed("assumed", "Assumed", assumed[:MOST_ASSUMED]),
    ]


def spare_words(spare: "Spare") -> str:
    figures = ((spare.power, "power", "{}"), (spare.speed, "speed", "{}"), (spare.rated_torque, "torque", "rated {}"))
    own = [
        text.format(show(value, kind)) for value, kind, text in (*figures, (spare.shaft, "length", "shaft {}")) if value
    ]
    price = "on the shelf" if spare.on_shelf else f"price {money(spare.price)}" * bool(spare.price)
    return ", ".join(filter(None, (" ".join(filter(None, (spare.maker, spare.type))), *own, price)))


def spares_headline(result: "Spares") -> str:
    kept = sum(one.on_shelf for one in result.spares)
    bought = counted(len(result.spares) - kept, "spare") + " to buy" + f", and {kept:,} on the shelf," * bool(kept)
    total = "" if result.total_price is None else f", at {money(result.total_price)}"
    proof = f"No {'cheaper' if result.is_priced else 'smaller'} set exists"
    proof = proof if result.status == "optimal" else "This is the best that was found in the time"
    return f"{bought} for {counted(result.drives, 'drive')}{total}. {proof}."


def spares_section(result: "Spares", most: int | None = None) -> Section:
    def row(spare: "Spare") -> Row:
        changes = [f"For {tag}: {'; '.join(own)}." for tag, own in spare.fitting.items() if own]
        return Row(f"As {spare.tag}", spare_words(spare), details=(f"Covers {', '.join(spare.covers)}.", *changes))

    return Section("spares", "", tuple(map(row, result.spares[:most])))


def why_not_words(result: "Spares", spare: str, drive: str) -> list[str]:
    reasons = result.why_not(spare, drive)
    return [f"A copy of {spare} {'does not cover' if reasons else 'covers'} {drive}.", *(f"{one}." for one in reasons)]
