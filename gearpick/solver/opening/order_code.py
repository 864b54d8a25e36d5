"""What an order code settles of a scenario, and of the search."""

from typing import Any

from ...base.errors import quoted
from ...base.sentences import scenario_key
from ...catalogue.built_in import Library
from ...catalogue.model import code_key
from ...catalogue.ordering.as_ordered import Configured, configured
from ...catalogue.ordering.options import POSITION
from ...catalogue.ordering.order_codes import Ordered, read_order_code
from ...catalogue.series import Series
from ...inputs.document import key_name
from ...scenario.schema import ScenarioFile


def read_whole(known: Library, unit: str) -> Ordered:
    """Raises ValueError."""
    found = read_order_code(known, unit)
    if found.rest:
        unit, rest = found.series.units[found.units[0]].label, quoted(found.rest.upper())
        raise ValueError(f"{unit} is not offered with {rest}: the code stops fitting at {quoted(found.misfit)}")
    return found


def changes_for(file: ScenarioFile, found: Ordered) -> dict[str, Any]:
    """The scenario's keys that an order code settles. Raises ValueError where the scenario says otherwise."""
    series = found.series
    options, changes = series.options, dict[str, Any]()
    key, written = next(
        ((key, own) for key, own in file.order.items() if code_key(key) == code_key(series.code)), (None, None)
    )
    stated = options.checked({key_name(name): codes for name, codes in (written or {}).items() if codes})
    named = options.with_defaults(found.options) if found.names_all else found.options
    for name, code in stated:
        has_it = any(
            own == name and options.choice(name, code) in options.synonyms(name, other) for own, other in named
        )
        if not has_it and (found.names_all or name in dict(named)):
            option = scenario_key(f"order.{series.code}.{name}")
            raise ValueError(f"this code has no {code}, which " + option + " asks for")
    position = dict(found.options).get(POSITION)
    if position and (own := options.choice(POSITION, position)):
        if file.mounting.position and options.choice(POSITION, file.mounting.position) != own:
            mounted = scenario_key("mounting.position") + f" is {file.mounting.position}"
            raise ValueError(f"this code is for position {position}, and " + mounted)
        changes["mounting.position"] = (*own.also, own.code)[0]
    for name in dict(named).keys() - {POSITION}:
        changes[f"order.{key or series.code}.{name}"] = [code for own, code in named if own == name]
    return changes


def searched_for(offered: tuple[Series, ...], found: Ordered) -> tuple[Series, tuple[int, ...], int | None]:
    """The series, its units and the input, if the code names one."""
    series = next(one for one in offered if one.base is found.series)
    if found.names_all and series is not found.series:  # what the code does not name, the unit does not have
        assert isinstance(series, Configured)
        series = configured(found.series, series.wishes._replace(output=None, diameter=None))
    units = [n for n in series.standing_for(found.units) if not (found.is_whole and series.units[n].told_by)]
    return series, tuple(units), series.inputs.index(found.input) if found.input else None
