"""Choose gearboxes and gearmotors from makers' catalogues, and see why the others were rejected.

The names below are the public API. Everything in the packages beneath is private, and may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .base.errors import InputError

if TYPE_CHECKING:
    from .answers.answer import Demand
    from .answers.audit import Audit
    from .answers.batch import Batch, Outcome
    from .answers.machine.bill import Part
    from .answers.machine.plan import Plan, Planned, Tradeoff
    from .answers.offers.checking import CheckedOffer, Offers
    from .answers.plant.installed import Better, InstalledDrive
    from .answers.plant.spares import Spare, Spares
    from .answers.plant.usage import Usage
    from .answers.revisions.comparing import ComparedAxis, Comparison
    from .answers.selection import Selection
    from .answers.sweep import Sweep
    from .answers.whatif import Change, Moved, WhatIf
    from .answers.winner import Winner
    from .api import audit, batch, compare, offers, plan, select, spares, sweep, whatif
    from .explain.candidate import Candidate
    from .explain.conflict import Clause
    from .explain.explained_unit import ExplainedUnit
    from .explain.fixes import Fix
    from .explain.headroom import Headroom
    from .explain.reasons import Reasons
    from .rules.checks import Check, Step
    from .solver.fitted_parts import DrivePart

__version__ = "0.2.0"
__all__ = [
    "Audit",
    "Batch",
    "Better",
    "Candidate",
    "Change",
    "Check",
    "CheckedOffer",
    "Clause",
    "ComparedAxis",
    "Comparison",
    "Demand",
    "DrivePart",
    "ExplainedUnit",
    "Fix",
    "Headroom",
    "InputError",
    "InstalledDrive",
    "Moved",
    "Offers",
    "Outcome",
    "Part",
    "Plan",
    "Planned",
    "Reasons",
    "Selection",
    "Spare",
    "Spares",
    "Step",
    "Sweep",
    "Tradeoff",
    "Usage",
    "WhatIf",
    "Winner",
    "audit",
    "batch",
    "compare",
    "offers",
    "plan",
    "select",
    "spares",
    "sweep",
    "whatif",
]
_HOMES = {
    "api": "audit batch compare offers plan select spares sweep whatif",
    "answers.answer": "Demand",
    "answers.audit": "Audit",
    "answers.batch": "Batch Outcome",
    "answers.machine.bill": "Part",
    "answers.winner": "Winner",
    "answers.machine.plan": "Plan Planned Tradeoff",
    "answers.offers.checking": "CheckedOffer Offers",
    "answers.plant.installed": "Better InstalledDrive",
    "answers.plant.spares": "Spare Spares",
    "answers.plant.usage": "Usage",
    "answers.revisions.comparing": "ComparedAxis Comparison",
    "answers.selection": "Selection",
    "answers.sweep": "Sweep",
    "answers.whatif": "Change Moved WhatIf",
    "explain.candidate": "Candidate",
    "explain.conflict": "Clause",
    "explain.explained_unit": "ExplainedUnit",
    "explain.fixes": "Fix",
    "explain.headroom": "Headroom",
    "explain.reasons": "Reasons",
    "rules.checks": "Check Step",
    "solver.fitted_parts": "DrivePart",
}


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that `gearpick --help` does not wait for NumPy.
    for module, names in _HOMES.items():
        if name in names.split():
            return getattr(import_module(f".{module}", __name__), name)
    raise AttributeError(f"module 'gearpick' has no attribute {name!r}")


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
