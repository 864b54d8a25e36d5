"""Figures that cannot be what was meant. A slip in the unit would otherwise pass a gearbox that is far too small."""

from ...base.errors import missing
from ...base.quantities import show
from ...base.sentences import by_place
from ...inputs.schema import Invalid
from .figures import entry, figure
from .kinds import SYNONYMS
from .schema import Mechanism

_SIZES = ("diameter", "boot_diameter", "belt_width", "pitch", "shaft_length", "payload_radius", "centre_of_mass")


def mind_the_unit(bare: str) -> str:
    """On the page, a bare number is in its field's unit, which may be another."""
    return by_place(f"a bare number is in {bare}, so write the unit", page="check its unit")


def check_plausible(mechanism: Mechanism) -> None:
    """Raises Invalid, with the path from the scenario's top."""
    kind, plain = mechanism.kind, mechanism.spelled_out()

    def refuse(message: str, key: str) -> Invalid:
        return Invalid(message, "mechanism", mechanism.name_of(key))

    for key in _SIZES if kind in SYNONYMS else ():
        if (size := getattr(plain, key)) and size < figure("plausible.least_size"):
            raise refuse(f"{show(size, 'length')} is too small; " + mind_the_unit("mm"), key)
    if kind == "crank" and (plain.radius or 0) < figure("plausible.least_radius"):
        raise refuse(f"{show(plain.radius or 0, 'length')} is too small; " + mind_the_unit("mm"), "radius")
    if plain.rope_diameter and plain.rope_diameter < figure("plausible.thinnest_rope"):
        size = show(plain.rope_diameter, "length")
        raise refuse(f"{size} is too thin; " + mind_the_unit("mm"), "rope_diameter")
    if plain.density and plain.density < figure("plausible.least_density"):
        size = show(plain.density, "density")
        raise refuse(f"{size} is too light; " + mind_the_unit("kg/m³"), "density")
    if kind == "robot-arm" and (plain.length or 0) > figure("plausible.longest_arm"):
        size = show(plain.length or 0, "height")
        raise refuse(f"{size} is too long for an arm; " + mind_the_unit("m"), "length")
    if plain.impeller and "viscous" in entry(f"impellers.{plain.impeller}"):
        if plain.viscosity is None and plain.power_number is None:
            raise refuse(missing(f"the power of the {plain.impeller} impeller follows from it"), "viscosity")
