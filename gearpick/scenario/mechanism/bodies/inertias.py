"""The inertia of a mechanism's own turning parts."""

import math

from ...derivation import Derivation
from ..figures import usual
from ..schema import Mechanism, Shape


def _shape_inertia(shape: Shape, symbol: str, sheet: Derivation) -> float:
    outer = sheet.let(f"{shape.shape.capitalize()}: diameter", "D", shape.diameter / 1000, "m")
    inner = sheet.let("Its bore", "Di", shape.bore / 1000, "m") if shape.bore else 0
    if shape.mass is None:
        sheet.assumptions += [] if shape.density else ["turning parts of steel"]
        density = sheet.let("Its density", "ρ", shape.density or float(usual()["steel_density"]), "kg/m³")
        length = sheet.let("Its length", "L", (shape.length or 0) / 1000, "m")
        area = "(D² − Di²)" if inner else "D²"
        mass = sheet.let(
            "Its mass", "ms", density * math.pi / 4 * (outer**2 - inner**2) * length, "kg", f"ρ × π / 4 × {area} × L"
        )
    else:
        mass = sheet.let("Its mass", "ms", shape.mass, "kg")
    formula = f"{f'{shape.count:g} × ' * (shape.count > 1)}ms × {'(D² + Di²)' if inner else 'D²'} / 8"
    return sheet.let("Its inertia", symbol, shape.count * mass * (outer**2 + inner**2) / 8, "kg·m²", formula)


def own_inertia(mechanism: Mechanism, sheet: Derivation) -> float:
    title, own = "Inertia of its turning parts", mechanism.inertia or 0
    if not mechanism.shapes:
        return sheet.let(title, "J", own, "kg·m²")
    parts = {"J0": sheet.let("Inertia given", "J0", own, "kg·m²")} if own else {}
    for number, shape in enumerate(mechanism.shapes, 1):
        parts[f"Js{number}"] = _shape_inertia(shape, f"Js{number}", sheet)
    return sheet.let(f"{title}, in all", "J", sum(parts.values()), "kg·m²", " + ".join(parts))
