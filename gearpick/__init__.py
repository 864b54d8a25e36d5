"""Choose gearboxes and gearmotors from makers' catalogues, and see why the others were rejected.

The names below are the public API. Everything in the packages beneath is private, and may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .inputs.errors import InputError

if TYPE_CHECKING:
    from .api import audit, batch, plan, select, sweep, whatif

__version__ = "0.1.0"
__all__ = ["InputError", "audit", "batch", "plan", "select", "sweep", "whatif"]


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that `gearpick --help` does not wait for NumPy.
    if name not in __all__:
        raise AttributeError(f"module 'gearpick' has no attribute {name!r}")
    return getattr(import_module(".api", __name__), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
