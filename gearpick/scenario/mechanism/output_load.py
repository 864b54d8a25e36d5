"""From a mechanism and its moves to the cycle, or the steady load, at the gearbox output.

Efficiency divides the effort when the motor drives and multiplies it when the load does. At rest it does neither.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

from ...base.errors import coded, missing, sentence_of
from ...base.sentences import key_within
from ...base.units import GRAVITY
from ...inputs.schema import Invalid
from ..cycle.segments import from_rows
from ..derivation import Derivation
from . import remarks
from .bodies.agitator import agitator
from .bodies.arm import arm
from .bodies.body import TENSIONED, Body, Forces, Torques, incline_of
from .bodies.bucket_elevator import elevator
from .bodies.bulk_conveyor import bulk_conveyor
from .bodies.inertias import own_inertia
from .bodies.linear_mass import slide
from .bodies.screw_conveyor import screw
from .bodies.turntable import turntable
from .bodies.winch import has_sheave_losses, reeving_efficiency, winch
from .figures import usual
from .kinds import CONTINUOUS, OWN_KEYS, PULLING, TURNING
from .moves.profile import Motion, Stretch, ramped, running_on, steady
from .plausibility import check_plausible
from .schema import Mechanism, Move

RPM = 30 / math.pi
Row = tuple[float, float, float, float, float, float]
_BODIES: dict[str, Callable[[Mechanism, Motion, Derivation], Body]] = {
    "turntable": turntable,
    "robot-arm": arm,
    "winch": winch,
    "bulk-conveyor": bulk_conveyor,
    "screw-conveyor": screw,
    "bucket-elevator": elevator,
    "agitator": agitator,
}
"""Every other kind is a slide."""


def _with_loss(torque: float, way: int, efficiency: float) -> tuple[float, str]:
    """The torque that must be put in, and the sign that the efficiency enters with."""
    if torque * way > 0:
        return torque / efficiency, "/"
    return (torque * efficiency, "×") if torque * way < 0 else (torque, "")


class _Drive:
    def __init__(self, mechanism: Mechanism):
        self.mechanism, self.stage, self.result = mechanism, mechanism.stage, Derivation()
        sheet = self.result
        sheet.let("Gravity", "g", GRAVITY, "m/s²")
        self.own_inertia, self.turns = own_inertia(mechanism, sheet), mechanism.kind in TURNING
        if has_sheave_losses(mechanism):
            self.efficiency = reeving_efficiency(mechanism, sheet)
        else:
            self.efficiency = sheet.let("Efficiency", "η", mechanism.efficiency or 1)
        self.ratio, self.stage_efficiency = 1.0, 1.0
        if self.stage:
            self.ratio = sheet.let(f"Ratio of the {self.stage.kind} stage", "k", self.stage.ratio)
            self.stage_efficiency = sheet.let("Its efficiency", "ηk", self.stage.efficiency or 1)
            sheet.let("Its inertia", "Jk", self.stage.inertia, "kg·m²")
            sheet.let("Its diameter on the gearbox", "dk", self.stage.diameter / 1000, "m")
        self.loads_shaft = remarks.loads_shaft(mechanism)
        steep = abs(incline_of(mechanism)) > float(usual()["lifts_above"])
        self.lifts = mechanism.kind == "hoist" or (steep and mechanism.kind not in (*TURNING, *CONTINUOUS))
        self.link = self.stage.kind if self.stage else mechanism.kind if self.loads_shaft else ""
        """What sits on the gearbox shaft, if anything."""
        self.pull_factor = float((self.stage and self.stage.factor) or usual()["pull_factors"].get(self.link, 1))

    def row(self, body: Body, stretch: Stretch, name: str, top: float, rounding: str) -> Row:
        case = body.cases[0]
        if body.cases[1:]:  # losses and the turning parts decide which is worst
            case = max(body.cases, key=lambda one: abs(self._row(body, stretch, one, top, Derivation())[3]))
        sheet = Derivation()
        row = self._row(body, stretch, case, top, sheet, name, rounding)
        if stretch.shown and (stretch.speed or stretch.end_speed or row[3]):
            self.result.lines += sheet.lines
        return row

    def _row(
        self,
        body: Body,
        stretch: Stretch,
        case: int,
        top: float,
        sheet: Derivation,
        name: str = "",
        rounding: str = "",
    ) -> Row:
        phase = f"{name}{stretch.phase}".capitalize()
        mean, turning = (stretch.speed + stretch.end_speed) / 2, self.turns
        way, acceleration = (mean > 0) - (mean < 0), (stretch.end_speed - stretch.speed) / stretch.time
        if acceleration:
            ramp = "ta" if acceleration * way > 0 else "td"
            formula = f"{'−' * (acceleration < 0)}{'ω' if turning else 'v'} / {ramp}{rounding}"
            sheet.let(f"{phase}: acceleration", "a", acceleration, "rad/s²" if turning else "m/s²", formula)
        effort = body.effort(way, acceleration, case, sheet, phase)
        lossy, sign = _with_loss(effort, way, self.efficiency)
        sheet.let(f"{phase}: with losses", "TM", lossy, "Nm", f"TL {sign} η" if sign else "TL")
        angular, spun = acceleration / body.lever, "a" if turning else "a / r"
        title, symbol = ("torque at the mechanism", "T") if self.stage else ("torque at the gearbox", "T2")
        torque = sheet.let(
            f"{phase}: {title}",
            symbol,
            lossy + self.own_inertia * angular,
            "Nm",
            "TM" + f" + J × {spun}" * bool(acceleration),
        )
        forces, torques = Forces(), Torques(effort, lossy, torque)
        if self.stage:
            through, sign = _with_loss(torque, way, self.stage_efficiency)
            formula = "T / k" + f" {sign} ηk" * bool(sign) + f" + Jk × k × {spun}" * bool(acceleration)
            torque = through / self.ratio + self.stage.inertia * angular * self.ratio
            sheet.let(f"{phase}: torque at the gearbox", "T2", torque, "Nm", formula)
            pull = 2000 * max(abs(torque), abs(torques.total) / self.ratio) / self.stage.diameter
            forces = Forces(sheet.let(f"{phase}: pull in the stage", "Ft", pull, "N", "max(|T2|, |T| / k) / (dk / 2)"))
            if self.link not in TENSIONED:
                factor = self.pull_factor
                forces = Forces(sheet.let(f"{phase}: radial load", "Fr", factor * pull, "N", f"{factor:g} × Ft"))
        elif self.loads_shaft:
            forces = body.on_shaft(torques, top * abs(way), acceleration, sheet, phase)
        to_rpm = RPM * self.ratio / body.lever
        return stretch.time, stretch.speed * to_rpm, stretch.end_speed * to_rpm, torque, forces.radial, forces.axial

    def tensioned(self, rows: list[Row]) -> list[Row]:
        """The rows with the belt's load on the shaft in place of each one's pull."""
        let, pretension = self.result.let, None if self.stage else self.mechanism.pretension
        radial = self.pull_factor * let("Largest pull", "Ft", max(row[4] for row in rows), "N")
        formula = f"{self.pull_factor:g} × Ft"
        if pretension:
            radial, formula = max(2 * let("Pretension", "F0", pretension, "N"), radial), f"max(2 × F0, {formula})"
        let("Radial load of the tensioned belt", "Fr", radial, "N", formula)
        return [(*row[:4], radial, row[5]) for row in rows]

    def raise_to(self, key: str, value: float) -> None:
        self.result.stated[key] = max(self.result.stated.get(key, 0), value)

    def at_the_gearbox(self, body: Body, top: float) -> None:
        """Speed, inertia, the loaded start, and where the shaft loads act."""
        sheet, stage = self.result, self.stage
        formula = f"{'ω' if self.turns else 'v / r'} × 30 / π" + " × k" * bool(stage)
        sheet.let("Speed at the gearbox", "n2", top * RPM * self.ratio / body.lever, "rpm", formula)
        inertia = (self.own_inertia + body.inertia) / self.ratio**2 + (stage.inertia if stage else 0)
        formula = f"(J + {body.inertia_formula}) / k² + Jk" if stage else f"J + {body.inertia_formula}"
        self.raise_to("load.inertia", sheet.let("Inertia at the gearbox", "J2", inertia, "kg·m²", formula))
        if body.breakaway:
            torque = body.breakaway / self.efficiency / self.ratio / self.stage_efficiency
            sheet.let("Loaded start at the gearbox", "T2s", torque, "Nm", "TB / η" + " / k / ηk" * bool(stage))
            self.raise_to("load.starting_torque", torque)
        for key, offset in body.offsets(sheet).items() if self.loads_shaft and not stage else ():
            self.raise_to(key, offset)
        if not self.turns:
            sheet.stated["mechanism.travel"] = 1000 * math.tau * body.lever / self.ratio

    def holding(self, body: Body, motion: Motion) -> None:
        """What gravity asks of a brake or a backstop."""
        if body.runs_back or self.lifts:
            self.raise_to("mechanism.gravity_torque", abs(body.gravity_torque) / self.ratio)
        if body.runs_back and body.descends(motion):
            self.result.stated["mechanism.descends"] = 1
            self.result.notes.append("The load runs on when the motor is off: it needs a brake.")
        elif body.runs_back:
            self.result.notes.append("The load runs back when the motor is off: it needs a brake or a backstop.")

    def rows(self, move: Move, name: str, is_steady: bool) -> list[Row]:
        """Of a steady move, the last row is the running."""
        sheet, kind = self.result, self.mechanism.kind
        for key, has_it in (("payload", kind not in CONTINUOUS), ("force", "force" in OWN_KEYS[kind])):
            if getattr(move, key) and not has_it:
                raise Invalid(key_within("mechanism", "kind", kind) + f" takes no {key} on a move", key)
        motion = (steady if move.is_steady else running_on)(move, sheet) if is_steady else ramped(move, sheet, name)
        body = _BODIES.get(kind, slide)(self.mechanism, motion, sheet)
        motion = motion.faster(body.pace)
        top, rounding = motion.top, " / (1 − s / 2)" * bool(move.s_curve)
        self.at_the_gearbox(body, top)
        self.holding(body, motion)
        return [self.row(body, part, name, top, rounding) for part in motion.stretches]

    def state_steady(self, rows: list[Row]) -> None:
        """Any ramps before the running count as its start."""
        _, speed, _, torque, radial, axial = map(abs, rows[-1])
        radial = max(radial, *(row[4] for row in rows))
        self.result.stated |= {"load.speed": speed, "load.torque": torque, "load.radial": radial, "load.axial": axial}
        if rows[1:]:
            peak = self.result.let("Highest torque on the ramps", "T2a", max(abs(row[3]) for row in rows), "Nm")
            self.raise_to("load.starting_torque", peak)


def _check_figures(mechanism: Mechanism, move: Move | Sequence[Move], rows: list[Row]) -> None:
    if not any(row[3] for row in rows):
        if mechanism.kind == "robot-arm":
            first, place = (move, ()) if isinstance(move, Move) else (move[0], (0,))
            if first.is_steady and (mechanism.mass or mechanism.payload or first.payload):
                why = missing("at a steady speed this arm needs no torque: give its ramp, the time to reach the speed")
                raise Invalid(why, "move", *place, "accelerate")
            raise Invalid(missing("with no mass or payload, this arm needs no torque"), "mechanism", "payload")
        why = missing("with no friction, incline or force, this motion needs no torque")
        raise Invalid(why, "mechanism", "friction")
    if not all(abs(figure) <= 1e12 for row in rows for figure in row):
        raise Invalid(
            coded("too-large", "these figures give a speed or a torque beyond the limit of 1e12"), "mechanism"
        )


def _only_lowers(rows: list[Row]) -> bool:
    driven = any(row[3] * row[1] < 0 and row[1] == row[2] for row in rows)
    return driven and len({row[1] > 0 for row in rows if row[1]}) == 1


def derive_mechanism(mechanism: Mechanism, move: Move | Sequence[Move], drives: float = 1) -> Derivation:
    """The torques are those of all the `drives` together. Raises Invalid, with the path from the scenario's top."""
    check_plausible(mechanism)
    mechanism, runs_on = mechanism.spelled_out(), mechanism.kind in CONTINUOUS
    moves, drive = [move] if isinstance(move, Move) else move, _Drive(mechanism)
    is_steady = not moves[1:] and (moves[0].is_steady or (runs_on and moves[0].is_open_ended))
    rows: list[Row] = []
    for number, one in enumerate(moves):
        try:
            rows += drive.rows(one, f"move {number + 1}, " if moves[1:] else "", is_steady)
        except Invalid as error:
            raise Invalid(
                sentence_of(error), "move", *(() if isinstance(move, Move) else (number,)), *error.path
            ) from None
    result, rows = drive.result, drive.tensioned(rows) if drive.link in TENSIONED else rows
    _check_figures(mechanism, move, rows)
    if drives > 1 and (mechanism.stage or (mechanism.kind in PULLING and not mechanism.pretension)):
        result.let("Drives that share these torques and shaft loads", "zd", drives)
        rows = [(*row[:4], row[4] / drives, row[5] / drives) for row in rows]
    elif drives > 1:
        result.let("Drives that share these torques", "zd", drives)
    if drive.lifts:
        result.stated["duty.hoist"] = 1
    if is_steady:
        drive.state_steady(rows)
    else:
        result.cycle = replace(from_rows(rows), adds_load=True)
    if _only_lowers(rows):
        result.notes.append(
            "The loaded belt drives the gearbox, and the motor must be able to brake it without pause."
            if runs_on
            else "The load drives the gearbox on this move. The way back needs more torque, and is not checked."
        )
    unpaused = ["no pause"] * (not is_steady and any(one.pause is None for one in moves))
    assumed = (*remarks.assumptions(mechanism, drive.pull_factor), *unpaused, *result.assumptions)
    result.assumptions = list(dict.fromkeys(assumed))
    result.notes = list(dict.fromkeys((*result.notes, *remarks.notes(mechanism, list(result.stated)))))
    result.application = remarks.application(mechanism)
    return result
