"""What `import gearpick` offers: names, signatures, and the members of what its functions return."""

import inspect
from collections import Counter
from collections.abc import Mapping
from functools import cache

from running import FIRST, GIVEN

import gearpick

_PROTOCOLS = ("__iter__", "__len__")


def _arguments(name, function):
    for place, one in enumerate(inspect.signature(function).parameters.values()):
        default = "required" if one.default is one.empty else f"= {one.default!r}"
        yield f"argument {name} {'keyword' if one.kind is one.KEYWORD_ONLY else place} {one.name} {default}"


def signatures():
    for name in gearpick.__all__:
        yield f"name {name}"
        if inspect.isfunction(own := getattr(gearpick, name)):
            yield from _arguments(name, own)
    yield from _arguments("InputError", gearpick.InputError.__init__)
    yield from ["name __version__"] if isinstance(gearpick.__version__, str) else []


def _public_class(value):
    return next((name for name in gearpick.__all__ if type(value) is getattr(gearpick, name)), None)


def _members(value, path, seen):
    """A few values are followed from each path: a unit leads to a stronger one, and so on."""
    if value is None or seen[path] >= 2:
        return
    seen[path] += 1
    if owner := _public_class(value):
        yield f"member {path} is {owner}"
        for name in (name for name in dir(value) if name[0] != "_" or name in _PROTOCOLS):
            if not hasattr(Exception, name):
                yield f"member {owner}.{name}"
                yield from _members(getattr(value, name), f"{owner}.{name}", seen)
    elif inspect.ismethod(value):
        yield f"member {path} is method"
        yield from _arguments(path, value)
        yield from [f"member {path} needs no argument"] if _needs_none(value) else []
    elif isinstance(value, list | tuple | Mapping):
        is_mapping = isinstance(value, Mapping)
        yield f"member {path} is {'mapping' if is_mapping else 'sequence'}"
        for inner in value.values() if is_mapping else value:
            yield from _members(inner, f"{path}[]", seen)
    elif isinstance(value, bool | str | int | float):
        yield f"member {path} is {'bool' if isinstance(value, bool) else 'str' if isinstance(value, str) else 'number'}"


def _needs_none(method):
    try:
        inspect.signature(method).bind()
    except TypeError:
        return False
    return True


def _refusal():
    try:
        gearpick.select("bad.yaml", files={"bad.yaml": b"load: {torque: -1, speed: -1}"})
    except gearpick.InputError as error:
        return error


def _results():
    scenario, mixer = FIRST / "scenario.yaml", GIVEN / "mixer.yaml"
    yield "select()", gearpick.select(scenario, "scan", top=2)
    yield "select()", gearpick.select(FIRST / "mechanism.yaml", "scan", changes={"choose.series": "MTA"})
    yield "select()", gearpick.select(mixer, "scan", changes={"load.torque": 500, "pin": "HW 50 30"})
    yield "audit()", gearpick.audit(mixer, "HW 40 30")
    yield "audit()", gearpick.audit(mixer, "HW 50 30")
    yield "whatif()", gearpick.whatif(scenario, {"load.torque": 8})
    yield "sweep()", (sweep := gearpick.sweep(mixer, {"load.torque": [10]}))
    yield "Sweep.points()", list(sweep.points())
    yield "batch()", gearpick.batch(GIVEN / "odd-drives.csv")
    yield "plan()", gearpick.plan(GIVEN / "bakery.yaml", tradeoff=True)
    yield "raised", _refusal()


@cache
def members():
    return {line for path, result in _results() for line in _members(result, path, Counter())}
