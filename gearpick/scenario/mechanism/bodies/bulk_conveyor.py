"""A belt conveyor for bulk material on idlers, by ISO 5048 and DIN 22101.

FU = C f L g (qR + (2 qB + qG) cos θ) + qG g H + FS
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

from ....base.quantities import rounded
from ....base.sentences import quantity, said
from ....base.units import GRAVITY
from ...derivation import Derivation
from ..figures import entry, figure, interpolated, table
from ..moves.profile import Motion
from ..schema import Mechanism
from .body import Body, against
from .bulk_material import carried, drum_radius, route


class State(NamedTuple):
    """A state of the belt. `symbols` are those of its three figures."""

    name: str
    mass: float
    gravity: float
    resistance: float
    symbols: tuple[str, str, str]


@dataclass(kw_only=True)
class BulkBelt(Body):
    """Downhill, the empty belt can need more than the loaded one, and a belt that runs easily more than either."""

    states: tuple[State, ...]

    def effort(self, way: int, acceleration: float, case: int, sheet: Derivation, phase: str) -> float:
        state = self.states[case]
        mass, gravity, resistance = state.symbols
        formula = f"{mass} × a + " * bool(acceleration) + gravity + against(way, resistance)
        force = state.mass * acceleration + state.gravity + way * state.resistance
        sheet.let(f"{phase}: pull, {state.name}", "F", force, "N", formula.replace("0 + ", "").replace(" + 0", ""))
        return sheet.let(f"{phase}: its torque", "TL", force * self.lever, "Nm", "F × r")


def _width(mechanism: Mechanism, material: float, sheet: Derivation) -> float:
    if mechanism.belt_width:
        return sheet.let("Width of the belt", "B", mechanism.belt_width / 1000, "m")
    density = sheet.let("Bulk density", "ρ", figure("bulk-conveyor.density", sheet, mechanism.density), "kg/m³")
    section = figure("bulk-conveyor.section")
    least = math.sqrt(material / (section * density))
    sheet.let("Least width for that load", "B0", least, "m", f"√(qG / ({section:g} × ρ))")
    widths = (float(width) / 1000 for width in entry("bulk-conveyor.widths")["values"])
    width = next((one for one in widths if one >= least), least)
    sheet.assumptions.append("a belt " + quantity(rounded(1000 * width), "mm") + " wide")
    return sheet.let("Next usual width", "B", width, "m")


def _line_masses(mechanism: Mechanism, material: float, sheet: Derivation) -> tuple[float, float]:
    """Of the belt, and of the idlers' turning parts on both strands."""
    width = 0 if mechanism.belt_mass and mechanism.idler_mass is not None else _width(mechanism, material, sheet)

    def line_mass(title: str, symbol: str, key: str) -> float:
        if (given := getattr(mechanism, key)) is not None:
            return sheet.let(title, symbol, given, "kg/m")
        by_area = sheet.let(f"{title}, by area", "w", figure(f"bulk-conveyor.{key}", sheet), "kg/m²")
        return sheet.let(title, symbol, by_area * width, "kg/m", "w × B")

    return line_mass("Mass of the belt", "qB", "belt_mass"), line_mass("Mass of the idlers", "qR", "idler_mass")


def _length_factor(mechanism: Mechanism, length: float, sheet: Derivation) -> float:
    if mechanism.length_factor:
        return sheet.let("Length factor", "C", mechanism.length_factor)
    shortest = table("bulk-conveyor.length_factor")[0][0]  # a belt shorter still has the same drums and feed
    factor = interpolated("bulk-conveyor.length_factor", length) * max(1, shortest / length)
    sheet.assumptions.append(f"a length factor C of {rounded(factor)}")
    return sheet.let("Length factor, from its table", "C", factor)


def _secondary(mechanism: Mechanism, main: float, factor: float, feeding: float, sheet: Derivation) -> float:
    """`feeding` is the force that brings the material up to speed."""
    force, formula = (factor - 1) * main, "(C − 1) × FH"
    if mechanism.length_factor is None and figure("bulk-conveyor.loading") * feeding > force:
        times = figure("bulk-conveyor.loading", sheet)
        force, formula = times * feeding, f"max({formula}, {times:g} × Q × v)"
    return sheet.let("Secondary resistance", "FN", force, "N", formula)


def _breakaway(mechanism: Mechanism, motion: Motion, loaded: State, empty: State | None, sheet: Derivation) -> float:
    """The pull for a loaded start. Gravity is raised by the factor where it hinders, and not where it helps."""
    factor = sheet.let("Start factor", "ks", figure("bulk-conveyor.start_factor", sheet, mechanism.start_factor))
    if empty is None or any(loaded.gravity * way > 0 for way in motion.ways):
        force, formula = factor * (loaded.resistance + abs(loaded.gravity)), "ks × (Ff + |Fg|)"
    else:
        force = max(factor * loaded.resistance - abs(loaded.gravity), factor * empty.resistance)
        formula = "max(ks × Ff − |Fg|, ks × Fe)"
    return sheet.let("Pull for a loaded start", "FB", force, "N", formula)


def bulk_conveyor(mechanism: Mechanism, motion: Motion, sheet: Derivation) -> BulkBelt:
    let = sheet.let
    length, lift, angle = route(mechanism, sheet)
    material = carried(mechanism, motion, sheet)
    belt, idlers = _line_masses(mechanism, material, sheet)
    friction = let("Friction factor", "f", figure("bulk-conveyor.friction", sheet, mechanism.friction))
    main = friction * length * GRAVITY * (idlers + (2 * belt + material) * math.cos(angle))
    let("Main resistance", "FH", main, "N", "f × L × g × (qR + (2 × qB + qG) × cos θ)")
    factor = _length_factor(mechanism, length, sheet)
    secondary = _secondary(mechanism, main, factor, material * motion.top**2, sheet)
    special = let("Scrapers, skirts and ploughs", "FS", motion.force(mechanism), "N")
    sheet.assumptions += [said("no scrapers or long skirts (give them as {@mechanism.force})")] * (not special)
    resistance = let("All resistances", "Ff", main + secondary + special, "N", "FH + FN + FS")
    gravity = let("Slope resistance", "Fg", material * GRAVITY * lift, "N", "qG × g × H")
    let("Power at the drum, loaded", "PA", (resistance + gravity) * motion.top / 1000, "kW", "(Ff + Fg) × v")
    mass = let("Moving mass", "m", length * (idlers + 2 * belt + material), "kg", "L × (qR + 2 × qB + qG)")
    loaded, empty = State("loaded", mass, gravity, resistance, ("m", "Fg", "Ff")), None
    states, runs_back = [loaded], False
    if lift:
        least = let("Least friction factor", "f0", min(friction, figure("bulk-conveyor.least_friction", sheet)))
        holding = let("Least resistance", "F0", main * least / friction, "N", "FH × f0 / f")
        states.append(State("running easily", mass, gravity, holding, ("m", "Fg", "F0")))
        runs_back = abs(gravity) > holding
    if any(lift * way < 0 for way in motion.ways):
        bare = let("Moving mass, empty", "me", length * (idlers + 2 * belt), "kg", "L × (qR + 2 × qB)")
        idling = factor * friction * length * GRAVITY * (idlers + 2 * belt * math.cos(angle)) + special
        let("All resistances, empty", "Fe", idling, "N", "C × f × L × g × (qR + 2 × qB × cos θ) + FS")
        states.append(empty := State("empty", bare, 0, idling, ("me", "0", "Fe")))
    lever = drum_radius(mechanism, sheet)
    return BulkBelt(
        mechanism=mechanism,
        lever=lever,
        inertia=mass * lever**2,
        inertia_formula="m × r²",
        gravity_torque=gravity * lever,
        runs_back=runs_back,
        cases=tuple(range(len(states))),
        states=tuple(states),
        breakaway=let("Its torque", "TB", _breakaway(mechanism, motion, loaded, empty, sheet) * lever, "Nm", "FB × r"),
    )
