"""Three engines, one answer. Each yields the passing candidates of one series, best first."""

from collections.abc import Callable, Iterator
from importlib import import_module

from ..base.errors import InputError, hinted, quoted, suggestion
from .space import Pick, Space

Engine = Callable[[Space], Iterator[Pick]]
ENGINES = {"cpsat": "CP-SAT", "scan": "a NumPy scan", "csp": "python-constraint"}


def load_engine(name: str) -> Engine:
    """Only the engine in use is imported: CP-SAT takes half a second."""
    if name not in ENGINES:
        raise InputError(hinted(f"{quoted(name)} is not an engine; ", suggestion(name, ENGINES)), key="engine")
    engine: Engine = import_module(f"{__package__}.{name}").ranked
    return engine
