"""The page of a scenario's keys, with its mechanisms, applications and units."""

from collections.abc import Iterator
from typing import Any

from gearpick.base.sentences import said
from gearpick.base.units import KINDS
from gearpick.scenario.mechanism import kinds
from gearpick.scenario.schema import ScenarioFile

from .keys import key_tables, keys
from .markdown import Blocks, bullets, code, codes, figure, link, opening, packaged, prose, sentence, table


def _kinds() -> Blocks:
    def row(kind: str) -> tuple[str, ...]:
        needs, synonyms = kinds.NEEDS.get(kind, ()), kinds.SYNONYMS.get(kind, {})
        return (
            code(kind),
            codes(alias for alias, meant in kinds.ALIASES if meant == kind),
            codes(needs),
            codes(key for key in kinds.OWN_KEYS[kind] if key not in (*needs, *synonyms)),
            "turns" if kind in kinds.TURNING else "travels",
        )

    yield "## Kinds of mechanism"
    yield f"Every kind also takes {codes(kinds.ANY_KIND[1:])}. [Mechanisms](../mechanisms.md) has the formulas."
    yield table(("Kind", "Also called", "Needs", "May have", "It"), map(row, kinds.OWN_KEYS))


def _usual_figure(name: str, entry: dict[str, Any]) -> tuple[str, str, str]:
    value = f"{figure(entry.get('value', entry.get('application')))} {entry.get('unit', '')}".strip()
    listed = [
        *map(figure, entry.get("values", ())),
        *(f"{figure(own)} at {figure(at)}" for at, own in entry.get("table", {}).items()),
        *(f"{key} {figure(own['resistance'])}" for key, own in entry.get("each", {}).items()),
    ]
    words = said(entry["says"], lambda _: value) if "says" in entry else value or ", ".join(listed)
    return name.replace("_", " "), prose(words), prose(entry["source"])


def _usual_figures() -> Blocks:
    usual = packaged("scenario/mechanism/figures.yaml")
    yield "## Usual figures of mechanisms"
    yield (
        "These are taken where a scenario gives none, and the answer lists them as assumptions. “Second hand” marks "
        "a figure that was read in other people's calculations, and not in the standard or the maker's document."
    )
    for kind in (one for one in kinds.OWN_KEYS if one in usual):
        yield f"### Figures for {code(kind)}"
        yield table(("Figure", "Taken as", "Source"), (_usual_figure(*one) for one in usual[kind].items()))
    yield "### Impellers"
    yield (
        "The laminar constant is the power number times the Reynolds number in creeping flow. "
        "Those constants are this project's own, but for the propeller's."
    )
    rows = (
        (code(name), figure(one["turbulent"]), figure(one["laminar"]), prose(one["source"]))
        for name, one in usual["impellers"].items()
    )
    yield table(("Impeller", "Power number", "Laminar constant", "Source"), rows)


def _applications() -> Blocks:
    data = packaged("scenario/applications.yaml")

    def follows(name: str) -> Iterator[str]:
        yield from ["It lifts"] if name in data["lifting"] else []
        yield from ["It lifts, unless it has a mechanism"] if name in data["lifting_unless_told"] else []
        yield from (one["about"] for one in data["traits"].values() if name in one["machines"])
        if name in data["starts"]:
            yield f"With a ramp and no distance, it starts {data['starts'][name]} times an hour"

    yield "## Applications"
    yield (
        "These are the names for `duty.application`. A class marked † is this project's own reading of makers' lists, "
        "as is all of the last column. The other classes are from STM's catalogue, 1.3."
    )
    rows = (
        (name, ", ".join(others), grade + mark, " ".join(map(sentence, follows(name))))
        for part, mark in (("printed", ""), ("usual", "†"))
        for grade, names in data[part].items()
        for name, others in names.items()
    )
    yield table(("Application", "Also called", "Load class", "What else follows"), sorted(rows))
    yield "## Mechanism groups"
    yield (
        "These are the groups of ISO 4301-1, for `duty.mechanism_group`. M3 to M6 are from Ace Industries' FEM duty "
        "table, and the others are this project's own continuation of it."
    )
    groups = ((name, one["fem"], str(one["minutes"]), str(one["starts"])) for name, one in data["groups"].items())
    yield table(("Group", "In FEM 9.511", "Minutes an hour", "Starts an hour"), groups)


def _units() -> Blocks:
    foreign = packaged("base/spellings.yaml")

    def row(name: str) -> tuple[str, str, str]:
        own = KINDS[name].spellings
        others = (other for usual in own for other in foreign.get(usual, ()))
        return name.replace("_", " "), prose(KINDS[name].allowed), codes([*own, *others])

    yield "## Units"
    yield "A spelling is given here in lower case, without spaces, points or hyphens. It may be written with them."
    yield table(("Quantity", "Usual units", "Every spelling"), map(row, KINDS))


def scenario_keys_page() -> Blocks:
    defaults = {key: entry["value"] for key, entry in packaged("scenario/defaults.yaml").items()}
    yield opening("Scenario keys", "the scenario's schema and its tables of defaults")
    yield (
        "[The scenario file](../scenario.md) says how these keys go together. A bare number is in the unit under "
        "“Takes”. A key with no default is simply not given, and the rules that only it calls for are skipped. "
        "In a key, `N` stands for the place of an entry in a list, counted from 0."
    )
    parts = ("Kinds of mechanism", "Usual figures of mechanisms", "Applications", "Mechanism groups", "Units")
    yield bullets(map(link, ("Keys", *parts)))
    yield "## Keys"
    yield from key_tables(list(keys(ScenarioFile, defaults)), "### {}")
    for section in (_kinds, _usual_figures, _applications, _units):
        yield from section()
