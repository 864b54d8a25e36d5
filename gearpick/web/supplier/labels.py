"""The importer's names and messages, for someone who has the dialog and no command line."""

import re

from ...base.quantities import plain
from ...base.units import KINDS
from ...base.words import upper_first
from ...catalogue.figures import figures
from ...importing.meaning.columns import Column
from ...importing.meaning.vocabulary import UNUSED, kind_for, targets, vocabulary
from ..server import limits

KINDS_OF_FILE = {"catalogue": "Gearboxes", "motors": "Motors", "prices": "Prices", "rules": "Rules"}
TOO_SLOW = (
    f"Reading took longer than the limit of {limits.MAX_SECONDS} s. Choose fewer pages under “Pages”. "
    "Or click “Read again”: pictures that are read already are remembered, so it goes on from there."
)
_LABELS = {
    "gearboxes": {
        "printed_speed": "Output speed",
        "efficiency": "Efficiency",
        "mass": "Mass",
        "radial_load": "Permitted radial load",
        "adapter_torque": "Adapter's torque limit",
        "inertia": "Inertia at the input",
        "method": "Sizing method",
        "flange": "Input flange",
        "bore": "Input bore",
        "pilot": "Pilot of the input flange",
        "bolt_circle": "Bolt circle of the input flange",
        "max_shaft_length": "Longest motor shaft",
        "frames": "Motor frames that fit",
    },
    "motors": {
        "name": "Motor's name",
        "power": "Rated power",
        "speed": "Rated speed",
        "max_speed": "Highest speed",
        "peak_torque_at_max_speed": "Peak torque at the highest speed",
        "rated_torque_at_max_speed": "Rated torque at the highest speed",
        "peak_ratio": "Peak torque ÷ rated torque",
        "starting_ratio": "Starting torque ÷ rated torque",
        "inertia": "Rotor inertia",
        "shaft": "Shaft diameter",
    },
}
_REWORDED = [
    (r"this takes longer than the limit.*", TOO_SLOW),
    (r" \(--cell \S+ corrects it\)", ""),
    (r"; --review shows their names", "; undo that change"),
    (r"Import with --map .*", "Click its heading and say what it holds."),
    (r"(?:Rename it, or import|Name it|Name each) with --map .*", "Click the heading and say what it holds."),
    (r",? or (?:import )?with --map .*", ", or click the heading and say what it holds."),
    (r"add a column input_speed, or import with --input-speed", "enter it under “Input speed”"),
    (r"give the method `servo`", "choose a servo method under “Sizing method”"),
    (r" \(add your own with --rules\)", ""),
    (r"choose some with --pages", "choose some under “Pages”"),
    (r"--pages reads them", "name them under “Pages” to read them"),
    (r"^found no heading row; expected .*", r"found no heading that gearpick knows, such as size, ratio or torque"),
    (r"of no use \(-\)", "of no use"),
    (r"this is YAML already: .*", "add this file on its own: it cannot be read together with others"),
]
_FIELDS = {"--pages": "Pages", "--series": "Series name", "--input-speed": "Input speed", "--method": "Sizing method"}
_FIELDS |= {"--name": "Name", "--map": "", "--cell": "", "input_speed": "", "row": ""}


def label(name: str, section: str = "gearboxes") -> str:
    if name == UNUSED:
        return "Not used"
    is_figure = section == "gearboxes" and name in figures()
    return _LABELS[section].get(name) or (is_figure and figures()[name].about) or name.replace("_", " ").capitalize()


def plainly(text: str, section: str = "gearboxes") -> str:
    """What stands in single quotes is the user's own text, and stays as it is."""
    for pattern, words in _REWORDED:
        text = re.sub(pattern, words, text)
    names = {name: own for own in ("gearboxes", "motors", section) for name in targets(own)}

    def worded(found: re.Match[str]) -> str:
        words = label(found[0], names[found[0]]) if found[0] in names else found[0]
        return words[0].lower() + words[1:]

    return re.sub(r"(?<!\w)'[^']*'|\b[a-z]+(?:_[a-z]+)+\b", worded, text)


def sentence(text: str, section: str = "gearboxes") -> str:
    text = plainly(text, section)
    return upper_first(text) + "." * (not text.endswith((".", "?")))


def where(file: str | None, line: int | None, subject: str | None) -> str:
    subject = _FIELDS.get(subject or "", subject)
    return ", ".join(filter(None, (file, f"row {line}" if line else None, subject)))


def units_for(name: str, section: str) -> list[str]:
    kind = KINDS.get(kind_for(name, section) or "")
    return kind.allowed.split(", ") if kind and kind.unit else []


def meanings(section: str) -> dict[str, list[tuple[str, str, list[str]]]]:
    """What a column can hold: each name with its label and its units. The usual ones are those with known headings."""
    usual = [UNUSED, *(name for name in vocabulary()[section] if name != UNUSED)]
    rarer = sorted((name for name in targets(section) if name not in usual), key=lambda name: label(name, section))
    groups = {"Usual": usual, "Rarer": rarer}
    return {
        title: [(name, label(name, section), units_for(name, section)) for name in names]
        for title, names in groups.items()
        if names
    }


def measure(column: Column, section: str) -> str:
    """A column's unit, and the input speed that it is for."""
    if column.name in (None, UNUSED):
        return ""
    kind = KINDS.get(kind_for(column.name or "", section) or "")
    unit = column.unit or (f"{kind.unit} (assumed)" if kind and kind.unit else "")
    return f"{unit} at {plain(column.speed)} rpm".strip() if column.speed else unit
