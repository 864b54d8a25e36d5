"""What the job settles about a candidate beyond its unit, input and motor: supply, flange, parts, options, caveats."""

import math
from itertools import chain, compress
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..base import rule_names
from ..base.quantities import label
from ..catalogue.frames import is_nema
from ..inputs.document import key_name
from ..rules.model import Status
from ..rules.parts.picking import DriveJudgement
from ..scenario.pinning.pin import EXTRAS
from ..scenario.word_codes import word_of
from .fitted_parts import Fitted, fitted_columns, fitted_from


class Equipment(NamedTuple):
    """`caveats` are the rules that passed on an estimate or went unchecked, each with its words.

    `referred` are the titles of the rules that set a condition.
    """

    supply: str | None
    motor_frame: str | None
    motor_poles: int | None
    brake_torque: float | None
    options: tuple[tuple[str, str], ...]
    caveats: tuple[tuple[str, str], ...]
    referred: tuple[str, ...]
    parts: tuple[Fitted, ...]
    extras: tuple[str, ...]

    def motor_code(self, name: str) -> str:
        """A listed motor as it is ordered."""
        brake = f", brake {label(self.brake_torque, 'torque')}" if self.brake_torque else ""
        return (name if not self.motor_frame or self.motor_frame in name else f"{name} {self.motor_frame}") + brake


@np.errstate(all="ignore")
def equipment_of(evaluation: DriveJudgement, with_parts: bool = True) -> tuple[list[Equipment], NDArray[np.int64]]:
    """Each distinct equipment of a flat list of candidates, and each one's place among them."""
    name, method = evaluation.name, evaluation.method
    options = [key for key in method.values if key.startswith(rule_names.ORDER_FIELD)]
    caveats = [one for one in evaluation.caveats() if np.any(one[2])]
    titles = {name: kind.form.title for name, kind in method.parts.items()}
    asks = (rule for rule in method.rules.values() if rule.asks)
    asking = ((titles.get(rule.part, rule.title), evaluation.status(rule) == Status.CONDITION) for rule in asks)
    referred = [one for one in asking if np.any(one[1])]
    columns: list[Any] = [
        *(name(key) for key in (rule_names.SUPPLY, "motor.frame", rule_names.MOTOR_FLANGE)),
        np.where(name(rule_names.IS_INDUCTION) == 1, name("motor.poles"), np.nan),
        *map(name, (rule_names.BRAKE_TORQUE, *options)),
        *(mask for _, _, mask in caveats),
        *(mask for _, mask in referred),
    ]
    extras = {one: name(rule_names.EXTRAS[key_name(one)]) == 1 for one in EXTRAS}
    kinds = np.zeros(len(evaluation.unit), dtype=np.int64)
    parts = fitted_columns(evaluation) if with_parts else {}
    for column in (column for column in chain(columns, extras.values(), *parts.values()) if np.size(column) > 1):
        own = np.unique(column, return_inverse=True)[1]
        kinds = np.unique(kinds * (own.max() + 1) + own, return_inverse=True)[1]
    found = []

    def word(key: str, code: float) -> str:
        return "" if math.isnan(code) else word_of(code, evaluation.spellings(key)).upper()

    def cells(own: list[Any], row: int) -> list[float]:
        return [float(np.ravel(one)[row if np.size(one) > 1 else 0]) for one in own]

    for row in np.unique(kinds, return_index=True)[1]:
        supply, frame, mounting, poles, brake, *rest = cells(columns, row)
        fitted = (fitted_from(evaluation, kind, cells(own, row)) for kind, own in parts.items())
        broken = (one[0] for one, holds in zip(referred, rest[len(options) + len(caveats) :], strict=True) if holds)
        frame_name = "" if method.own_motor else word("motor.frame", frame)
        found.append(
            Equipment(
                supply=None if word(rule_names.SUPPLY, supply) == "NONE" else word(rule_names.SUPPLY, supply).lower(),
                motor_frame=frame_name + ("" if is_nema(frame_name) else word(rule_names.MOTOR_FLANGE, mounting))
                if frame_name
                else None,
                motor_poles=None if math.isnan(poles) else int(poles),
                brake_torque=None if math.isnan(brake) else brake,
                options=tuple(
                    (key.removeprefix(rule_names.ORDER_FIELD), word(key, code))
                    for key, code in zip(options, rest, strict=False)
                ),
                caveats=tuple(one[:2] for one, holds in zip(caveats, rest[len(options) :], strict=False) if holds),
                referred=tuple(dict.fromkeys(broken)),
                parts=tuple(filter(None, fitted)),
                extras=tuple(compress(extras, cells(list(extras.values()), row))),
            )
        )
    return found, kinds
