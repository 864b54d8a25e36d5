"""A sweep's values, in words."""

from ...base.quantities import plain, show
from ...inputs.schema import Measure
from ...scenario.sweep_values import Variation


def value_text(variation: Variation, index: int) -> str:
    if variation.unit:
        return f"{plain(variation.figures[index])} {variation.unit}"
    value = variation.values[index]
    if isinstance(variation.marker, Measure):
        return show(float(value), variation.marker.kind, 6)
    return str(value).lower() if isinstance(value, bool) else str(value)
