"""Which spare covers which drive, by the rules of spares.yaml and the user's."""

import math
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from ...base.deadline import counting
from ...base.errors import hinted, quoted, suggestion
from ...base.quantities import read_flag, show
from ...base.units import torque_of
from ...inputs.files import File, packaged
from ...inputs.schema import Invalid, Measure
from ...library.overlay import library
from ...rules.book import RuleBook
from ...rules.evaluation import Evaluation
from ...rules.language.expression import Node
from ...rules.loading.layer import read_layer
from ...rules.model import Place, Remark, Rule
from ...scenario.drive_list import Drive
from ...scenario.facts import as_fact
from ...scenario.installed import Installed
from ...scenario.pinning.offer_words import is_turned, position_in
from ...scenario.schema import scenario_keys
from ...solver.opening.nameplate import plate_of

FIGURES = {
    "power": ("power", "installed.power"),
    "speed": ("speed", "installed.speed"),
    "rated_torque": ("torque", "installed.torque", "installed.service_factor"),
    "output": ("text", "installed.output"),
    "shaft": ("length", "installed.shaft"),
    "position": ("text", "installed.position"),
    "is_standard": ("flag", "installed.position"),
    "is_vertical": ("flag", "installed.position"),
    "type": ("text", "installed.type"),
    "maker": ("text", "installed.maker"),
    "voltage": ("voltage", "motor.voltage"),
    "has_brake": ("flag", "motor.brake", "motor.braking_torque", "duty.hoist"),
    "braking_torque": ("torque", "motor.braking_torque"),
    "is_explosion_proof": ("flag", "require.atex"),
    "atex": ("text", "require.atex"),
}
"""Each one's kind, and the columns of which it needs one."""
OPTIONAL = ("has_brake", "braking_torque", "is_explosion_proof", "atex")
"""Most drives have none, so a blank or no column means none."""
_NAMES = [f"{side}.{name}" for side in ("spare", "drive") for name in FIGURES]
_CELLS = 2_000_000
_VERTICAL = ("output-down", "output-up")


def number_in(drive: Drive, key: str) -> float:
    marker = scenario_keys()[key]
    assert isinstance(marker, Measure)
    return marker.read(drive.changes[key]) if key in drive.changes else math.nan


@dataclass(frozen=True, eq=False)
class Item:
    """An installed drive, or a spare on the shelf. `keys` are its list's columns."""

    drive: Drive
    keys: Collection[str]
    on_shelf: int
    book: RuleBook

    def _is_so(self, key: str) -> float:
        """A cell that cannot be read may mean either."""
        if key in self.drive.faults:
            return math.nan
        try:
            return float(read_flag(self.drive.changes.get(key, "no")))
        except ValueError:
            return 1.0 if key == "require.atex" else math.nan

    def _torque(self, power: float, speed: float) -> float:
        """What its motor gives at the output, as `batch` has it."""
        if "installed.torque" in self.keys or not power * speed > 0:
            return number_in(self.drive, "installed.torque")
        plate = {name: self.drive.changes.get(f"installed.{name}") for name in ("maker", "type", "kind")}
        own = Installed.model_construct(power=power, speed=speed, **plate)
        try:
            return float(torque_of(power * plate_of(own, library(()), self.book).efficiency, speed))
        except Invalid:
            return math.nan

    @cached_property
    def texts(self) -> dict[str, str]:
        own = {name: self.drive.changes.get(keys[0]) for name, (kind, *keys) in FIGURES.items() if kind == "text"}
        return {name: text for name, text in own.items() if text}

    @cached_property
    def figures(self) -> dict[str, float]:
        """A blank in one of the columns that give its rating leaves that unknown."""
        own = {
            name: number_in(self.drive, keys[0])
            for name, (kind, *keys) in FIGURES.items()
            if kind not in ("text", "flag")
        }
        torque = self._torque(own["power"], own["speed"])
        factor = number_in(self.drive, key) if (key := "installed.service_factor") in self.keys else 1
        words = self.texts | {key: position_in(self.texts[key]) for key in self.texts.keys() & {"position"}}
        words |= {"output": "solid"} if words.get("output") == "keyed" else {}
        own |= {name: as_fact(words.get(name)) for name, (kind, *_) in FIGURES.items() if kind == "text"}
        position = words.get("position")
        is_standard = position and (position in ("horizontal", "any", *_VERTICAL) or is_turned(position))
        flags = {"is_standard": as_fact(is_standard), "is_vertical": as_fact(position and position in _VERTICAL)}
        brake = float(np.maximum(self._is_so("motor.brake"), self._is_so("duty.hoist")))
        flags["has_brake"] = (
            1.0 if own["braking_torque"] > 0 else math.nan if "motor.braking_torque" in self.drive.faults else brake
        )
        flags["is_explosion_proof"] = self._is_so("require.atex")
        return own | flags | {"rated_torque": torque * factor}

    def lacking(self, names: Collection[str]) -> list[str]:
        needed = (name for name in names if name not in OPTIONAL or FIGURES[name][0] == "flag")
        return [name for name in needed if math.isnan(self.figures[name])]


class _Pairs(Evaluation):
    def __init__(self, figures: Mapping[str, Any]):
        self.figures, self._is_quiet = figures, False

    def name(self, name: str) -> Any:
        return self.figures[name]


def _read_by(*nodes: Node) -> Iterator[Node]:
    for node in nodes:
        yield node
        yield from _read_by(*node.args)


def _checked(place: Place, text: str, *nodes: Node) -> set[str]:
    """The figures that it reads."""
    own = list(_read_by(*nodes))
    if odd := next(
        (one for one in own if one.op in ("table", "highest", "is_estimated", "low_end") or "curve" in one.op), None
    ):
        raise place.error(None, f"a rule for spares cannot use {quoted(odd.text or odd.op)}")
    names = [one.text for one in own if one.op == "name"]
    if unknown := next((one for one in (*names, *re.findall(r"{(.*?)}", text)) if one not in _NAMES), None):
        raise place.error(
            None, hinted(f"{quoted(unknown)} is no figure of a spare; ", suggestion(unknown, _NAMES, most=20))
        )
    return {one.partition(".")[2] for one in names}


class Covering:
    """`keys` are the list's columns. A rule that reads a figure for which it has none is `left_out`."""

    def __init__(self, own: File | None, keys: Collection[str]):
        layers = [read_layer(one) for one in (packaged(Path(__file__).with_name("spares.yaml")), own) if one]
        rules = {key: rule for layer in layers for key, rule in layer.rules.items()}
        if unknown := next((key for key in layers[-1].disable if key not in rules), None):
            raise layers[-1].document.error(
                ("disable",), hinted(f"{quoted(unknown)} is no rule; ", suggestion(unknown, rules))
            )
        if other := next(
            (key for key in ("values", "tables", "method", "series", "notes") if getattr(layers[-1].file, key)), None
        ):
            raise layers[-1].document.error((other,), "rules for spares have only rules, disable and fitting")
        given = {name for name, (_, *needed) in FIGURES.items() if name in OPTIONAL or set(needed) & set(keys)}
        self.changes = [*(layers[1].rules if own else ()), *layers[-1].disable]
        self.reads = {
            rule: _checked(rule.place, rule.fails or "", rule.when, rule.check)
            for key, rule in rules.items()
            if key not in layers[-1].disable
        }
        self.left_out = [rule for rule, names in self.reads.items() if not names <= given]
        self.rules = [rule for rule in self.reads if rule not in self.left_out]
        self.fitting: list[Remark] = [one for layer in layers for one in layer.fitting]
        for one in self.fitting:
            _checked(one.place, one.text, one.when)

    @cached_property
    def compared(self) -> list[str]:
        return [name for name in FIGURES if any(name in self.reads[rule] for rule in self.rules)]

    def _pairs(self, spares: Sequence[Item], drives: Sequence[Item]) -> _Pairs:
        sides = {"spare": spares, "drive": drives}
        figures = {
            f"{side}.{name}": np.array([one.figures[name] for one in own])
            for side, own in sides.items()
            for name in FIGURES
        }
        return _Pairs(figures)

    @staticmethod
    @np.errstate(all="ignore")
    def _holds(pairs: _Pairs, rule: Rule) -> Any:
        return (pairs.condition(rule.when) == 0) | (pairs.condition(rule.check) == 1)

    def covered(self, spares: Sequence[Item], drives: Sequence[Item]) -> Iterator[list[int]]:
        """For each spare."""
        every, step = self._pairs(spares, drives).figures, max(1, _CELLS // len(drives))
        for start in counting("Comparing the drives", range(0, len(spares), step)):
            count = min(step, len(spares) - start)
            grid = _Pairs(
                {name: own[start : start + count, None] if name[0] == "s" else own for name, own in every.items()}
            )
            holds = np.ones((count, len(drives)), dtype=bool)
            for rule in self.rules:
                holds &= self._holds(grid, rule)
            yield from (np.flatnonzero(row).tolist() for row in holds)

    @staticmethod
    def _filled(text: str, spare: Item, drive: Item) -> str:
        def figure(found: re.Match[str]) -> str:
            side, _, name = found[1].partition(".")
            item, kind = spare if side == "spare" else drive, FIGURES[name][0]
            return (
                item.texts.get(name, "?")
                if kind in ("text", "flag") or math.isnan(item.figures[name])
                else show(item.figures[name], kind)
            )

        return re.sub(r"{(.*?)}", figure, text)

    def why_not(self, spare: Item, drive: Item) -> Iterator[str]:
        pairs = self._pairs([spare], [drive])
        for rule in (rule for rule in self.rules if not np.all(self._holds(pairs, rule))):
            blank = [one.drive.name for one in (spare, drive) if one.lacking(self.reads[rule])]
            why = self._filled(rule.fails or f"breaks {rule.id}", spare, drive) if not blank else ""
            yield f"{rule.title}: " + (
                f"{spare.drive.name} {why}" if why else f"it is not known of {' and '.join(blank)}"
            )

    @np.errstate(all="ignore")
    def to_change(self, spare: Item, drives: Sequence[Item]) -> list[tuple[str, ...]]:
        """On fitting it in place of each."""
        pairs = self._pairs([spare], drives)
        needed = [np.broadcast_to(pairs.condition(one.when) == 1, len(drives)) for one in self.fitting]
        return [
            tuple(self._filled(one.text, spare, drive) for one, own in zip(self.fitting, needed, strict=True) if own[n])
            for n, drive in enumerate(drives)
        ]
