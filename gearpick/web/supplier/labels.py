"""The importer's names and messages, for someone who has the dialog and no command line."""

from ...base.quantities import plain
from ...base.sentences import Reader, worded
from ...base.units import KINDS
from ...base.words import upper_first
from ...catalogue.figures import figures
from ...importing.meaning.columns import Column
from ...importing.meaning.vocabulary import UNUSED, Section, kind_for, targets, vocabulary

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
        "motor_name": "Motor's name",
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
_FIELDS = {"--pages": "Pages", "--series": "Series name", "--input-speed": "Input speed", "--method": "Sizing method"}
_FIELDS |= {"--maker": "Maker", "--edition": "Edition", "--number": ""}
_FIELDS |= {"--name": "Name", "--map": "", "--as": "", "--size": "", "--cell": "", "input_speed": "", "row": ""}


def label(name: str, section: Section = "gearboxes") -> str:
    if name == UNUSED:
        return "Not used"
    if not isinstance(section, str) and name in section.figures:
        return section.figures[name].title
    is_figure = section == "gearboxes" and name in figures()
    return (
        _LABELS.get(str(section), {}).get(name)
        or (is_figure and figures()[name].about)
        or name.replace("_", " ").capitalize()
    )


def dialog(section: Section = "gearboxes") -> Reader:
    """A figure's name that is one word needs no label."""

    def figure_label(name: str) -> str | None:
        own = next((one for one in (section, "motors", "gearboxes") if "_" in name and name in targets(one)), None)
        words = label(name, own) if own else None
        return words and words[0].lower() + words[1:]

    return Reader("dialog", figure_label=figure_label)


def in_full(message: str) -> str:
    """With a capital and a full stop."""
    text = worded(message)
    return upper_first(text) + "." * (not text.endswith((".", "?")))


def where(file: str | None, line: int | None, subject: str | None) -> str:
    subject = _FIELDS.get(subject or "", subject)
    return ", ".join(filter(None, (file, f"row {line}" if line else None, subject)))


def units_for(name: str, section: Section) -> list[str]:
    kind = KINDS.get(kind_for(name, section) or "")
    return kind.allowed.split(", ") if kind and kind.unit else []


def meanings(section: Section) -> dict[str, list[tuple[str, str, list[str]]]]:
    """What a column can hold: each name with its label and its units. The usual ones are those with known headings."""
    usual = [
        UNUSED,
        *(name for name in (vocabulary()[section] if isinstance(section, str) else targets(section)) if name != UNUSED),
    ]
    rarer = sorted((name for name in targets(section) if name not in usual), key=lambda name: label(name, section))
    groups = {"Usual": usual, "Rarer": rarer}
    return {
        title: [(name, label(name, section), units_for(name, section)) for name in names]
        for title, names in groups.items()
        if names
    }


def measure(column: Column, section: Section) -> str:
    """A column's unit, and the input speed that it is for."""
    if column.name in (None, UNUSED):
        return ""
    kind = KINDS.get(kind_for(column.name or "", section) or "")
    unit = column.unit or (f"{kind.unit} (assumed)" if kind and kind.unit else "")
    return f"{unit} at {plain(column.speed)} rpm".strip() if column.speed else unit
