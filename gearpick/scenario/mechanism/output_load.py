"""From a mechanism and its moves to the cycle, or the steady load, at the gearbox output.

Efficiency divides the effort when the motor drives and multiplies it when the load does. At rest it does neither.
A screw that locks itself must be driven even where its load helps.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

from ...base.errors import coded, hinted, missing, sentence_of
from ...base.sentences import key_within, said
from ...base.units import GRAVITY
from ...inputs.schema import Invalid
from ..cycle.segments import from_rows
from ..cycle.worst_cases import heating
from ..derivation import Derivation
from . import remarks
from .bodies.agitator import agitator
from .bodies.arm import arm
from .bodies.body import TENSIONED, Body, Forces, Torques, incline_of
from .bodies.bucket_elevator import elevator
from .bodies.bulk_conveyor import bulk_conveyor
from .bodies.crank import crank
from .bodies.inertias import own_inertia
from .bodies.linear_mass import Slide, slide
from .bodies.screw_conveyor import screw
from .bodies.turntable import turntable
from .bodies.winch import has_sheave_losses, reeving_efficiency, winch
from .figures import figure, usual
from .kinds import CONTINUOUS, OWN_KEYS, PULLING, RUNS_ON, SCREWS, TURNING
from .load_cases import Row, Run, cases_of, runs_of, worst_named
from .moves.profile import Motion, Stretch, ramped, running_on, steady
from .plausibility import check_plausible
from .schema import Mechanism, Move
from .wheel_grip import wheel_grip

RPM = 30 / math.pi
_BODIES: dict[str, Callable[[Mechanism, Motion, Derivation], Body]] = {
    "turntable": turntable,
    "crank": crank,
    "robot-arm": arm,
    "winch": winch,
    "bulk-conveyor": bulk_conveyor,
    "screw-conveyor": screw,
    "bucket-elevator": elevator,
    "agitator": agitator,
}
"""Every other kind is a slide."""


class Setting(NamedTuple):
    """What the rest of the scenario says that bears on a mechanism."""

    drives: float = 1
    application: str | None = None
    on_mains: bool = False
    stage_efficiency: float = 1
    """Of a stage that states none."""


def _with_loss(torque: float, way: int, efficiency: float, symbol: str, locks: bool = False) -> tuple[float, str]:
    """The torque that must be put in, and how the efficiency, by its `symbol`, enters the formula."""
    if torque * way > 0:
        return torque / efficiency, f" / {symbol}"
    if torque * way == 0:
        return torque, ""
    return (torque * (2 - 1 / efficiency), f" × (2 − 1 / {symbol})") if locks else (torque * efficiency, f" × {symbol}")


class _Drive:
    def __init__(self, mechanism: Mechanism, stage_efficiency: float):
        self.mechanism, self.stage, self.result = mechanism, mechanism.stage, Derivation()
        sheet = self.result
        sheet.let("Gravity", "g", GRAVITY, "m/s²")
        self.own_inertia, self.turns = own_inertia(mechanism, sheet), mechanism.kind in TURNING
        if has_sheave_losses(mechanism):
            self.efficiency = reeving_efficiency(mechanism, sheet)
        elif mechanism.kind == "lead-screw" and mechanism.efficiency is None:
            self.efficiency = sheet.let("Efficiency", "η", figure("lead-screw.efficiency", sheet) / 100)
        else:
            self.efficiency = sheet.let("Efficiency", "η", mechanism.efficiency or 1)
        self.locks = mechanism.kind in SCREWS and self.efficiency < float(usual()["locks_below"])
        self.made: list[tuple[Run, Motion, Body]] = []
        self.ratio, self.stage_efficiency = 1.0, 1.0
        if self.stage:
            self.ratio = sheet.let(f"Ratio of the {self.stage.kind} stage", "k", self.stage.ratio)
            self.stage_efficiency = sheet.let("Its efficiency", "ηk", self.stage.efficiency or stage_efficiency)
            sheet.let("Its inertia", "Jk", self.stage.inertia, "kg·m²")
            if self.stage.diameter:
                sheet.let("Its diameter on the gearbox", "dk", self.stage.diameter / 1000, "m")
        self.loads_shaft = remarks.loads_shaft(mechanism)
        steep = abs(incline_of(mechanism)) > float(usual()["lifts_above"])
        is_straight = mechanism.kind == "crank" or mechanism.kind not in (*TURNING, *CONTINUOUS)
        self.lifts = mechanism.kind == "hoist" or (steep and is_straight)
        self.link = self.stage.kind if self.stage else mechanism.kind if self.loads_shaft else ""
        """What sits on the gearbox shaft, if anything. The rules size a stage's wheel that is not stated."""
        self.link = "" if self.stage and not self.stage.diameter else self.link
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
        way, acceleration, turning = stretch.way, (stretch.end_speed - stretch.speed) / stretch.time, self.turns
        if acceleration:
            ramp = "ta" if acceleration * way > 0 else "td"
            formula = f"{'−' * (acceleration < 0)}{'ω' if turning else 'v'} / {ramp}{rounding}"
            sheet.let(f"{phase}: acceleration", "a", acceleration, "rad/s²" if turning else "m/s²", formula)
        effort = body.effort(way, acceleration, case, sheet, phase)
        lossy, loss = _with_loss(effort, way, self.efficiency, "η", self.locks)
        sheet.let(f"{phase}: with losses", "TM", lossy, "Nm", f"TL{loss}")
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
            through, loss = _with_loss(torque, way, self.stage_efficiency, "ηk")
            formula = f"T / k{loss}" + f" + Jk × k × {spun}" * bool(acceleration)
            torque = through / self.ratio + self.stage.inertia * angular * self.ratio
            sheet.let(f"{phase}: torque at the gearbox", "T2", torque, "Nm", formula)
        if self.stage and self.stage.diameter:
            pull = 2000 * max(abs(torque), abs(torques.total) / self.ratio) / self.stage.diameter
            forces = Forces(sheet.let(f"{phase}: pull in the stage", "Ft", pull, "N", "max(|T2|, |T| / k) / (dk / 2)"))
            if self.link not in TENSIONED:
                factor = self.pull_factor
                forces = Forces(sheet.let(f"{phase}: radial load", "Fr", factor * pull, "N", f"{factor:g} × Ft"))
        elif self.loads_shaft and not self.stage:
            forces = body.on_shaft(torques, top * abs(way), acceleration, sheet, phase)
        to_rpm = RPM * self.ratio / body.lever
        return stretch.time, stretch.speed * to_rpm, stretch.end_speed * to_rpm, torque, forces.radial, forces.axial

    def tensioned(self, runs: dict[Run, list[Row]]) -> dict[Run, list[Row]]:
        """The rows with the belt's load on the shaft in place of each one's pull."""
        let, pretension = self.result.let, None if self.stage else self.mechanism.pretension
        radial = self.pull_factor * let(
            "Largest pull", "Ft", max(row[4] for rows in runs.values() for row in rows), "N"
        )
        formula = f"{self.pull_factor:g} × Ft"
        if pretension:
            radial, formula = max(2 * let("Pretension", "F0", pretension, "N"), radial), f"max(2 × F0, {formula})"
        let("Radial load of the tensioned belt", "Fr", radial, "N", formula)
        return {run: [(*row[:4], radial, row[5]) for row in rows] for run, rows in runs.items()}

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
        if body.runs_back and self.locks:
            self.result.stated["mechanism.descends"] = 1
            self.result.notes.append(
                "The screw locks itself, so the motor drives it down too. Vibration can undo that: it keeps its brake."
            )
        elif body.runs_back and body.descends(motion):
            self.result.stated["mechanism.descends"] = 1
            self.result.notes.append("The load runs on when the motor is off: it needs a brake.")
        elif body.runs_back:
            self.result.notes.append("The load runs back when the motor is off: it needs a brake or a backstop.")

    def rows(self, run: Run, move: Move, name: str, is_steady: bool) -> list[Row]:
        """Of a steady move, the last row is the running."""
        sheet, kind = self.result, self.mechanism.kind
        for key, has_it in (("payload", kind not in CONTINUOUS), ("force", "force" in OWN_KEYS[kind])):
            if getattr(move, key) and not has_it:
                raise Invalid(key_within("mechanism", "kind", kind) + f" takes no {key} on a move", key)
        motion = (steady if move.is_steady else running_on)(move, sheet) if is_steady else ramped(move, sheet, name)
        body = _BODIES.get(kind, slide)(self.mechanism, motion, sheet)
        motion = motion.faster(body.pace * run.way)
        top, rounding = motion.top, " / (1 − s / 2)" * bool(move.s_curve)
        self.made.append((run, motion, body))
        self.at_the_gearbox(body, top)
        self.holding(body, motion)
        return [self.row(body, part, name, top, rounding) for part in motion.stretches]

    def run(self, run: Run, is_steady: bool, is_listed: bool) -> list[Row]:
        rows, case = [], f"{run.load}, " * bool(run.load) + "the other way, " * (run.way < 0)
        for number, move in enumerate(run.moves):
            try:
                rows += self.rows(run, move, case + f"move {number + 1}, " * bool(run.moves[1:]), is_steady)
            except Invalid as error:
                raise Invalid(sentence_of(error), "move", *(number,) * is_listed, *error.path) from None
        return rows

    def state_steady(self, runs: Sequence[list[Row]]) -> None:
        """Any ramps before the running count as its start. A process machine starts too seldom to make them a peak."""
        _, speed, _, torque, _, axial = (max(map(abs, own)) for own in zip(*(rows[-1] for rows in runs), strict=True))
        stated, every = self.result.stated, [row for rows in runs for row in rows]
        stated |= {"load.speed": speed, "load.torque": torque, "load.axial": axial}
        stated["load.radial"] = max(row[4] for row in every)
        if ramps := runs[0][:-1]:
            peak = self.result.let("Highest torque on the ramps", "T2a", max(abs(row[3]) for row in every), "Nm")
            self.raise_to("load.starting_torque", peak)
            if self.mechanism.kind not in CONTINUOUS:
                stated |= {"load.peak_torque": peak, "mechanism.keeps_ramp": 1}
            stated["mechanism.ramp_time"] = sum(row[0] for row in ramps if abs(row[2]) > abs(row[1]))
            stated["mechanism.ramp_acceleration"] = max(abs(row[2] - row[1]) / row[0] for row in ramps) / RPM

    def state_traits(self, application: str | None) -> None:
        """What the rules on brakes and wheels read."""
        mechanism, stated, motions = self.mechanism, self.result.stated, [motion for _, motion, _ in self.made]
        stated["mechanism.locks"] = self.locks
        stated["mechanism.lacks_payload"] = bool(mechanism.counterweight) and not any(m.move.payload for m in motions)
        turning = self.own_inertia / self.ratio**2 + (self.stage.inertia if self.stage else 0)
        if pull := stated.get("mechanism.gravity_torque"):
            falling = ((abs(body.gravity_torque), body.inertia) for _, _, body in self.made if body.gravity_torque)
            stated["mechanism.falling_inertia"] = pull * min(
                (inertia / self.ratio**2 + turning) / (torque / self.ratio) for torque, inertia in falling
            )
        for _, motion, body in (one for one in self.made if one[1].force(mechanism) < 0):
            if type(body) is not Slide:
                why = hinted("only a straight travel can be driven by a force; ", "give this load as a cycle")
                raise Invalid(why, *(("mechanism", "force") if motion.move.force is None else ("move",)))
            pushed = (abs(body.gravity_torque) - body.process * body.lever) / self.ratio
            self.raise_to("load.static_torque", pushed)
            if abs(body.gravity) - body.process > body.friction:  # it runs away, as a load that is lowered does
                self.raise_to("mechanism.gravity_torque", pushed)
                stated["mechanism.descends"] = 1
            self.result.notes.append(
                "The force drives the motion, and is held at rest. Travel against it needs more torque: "
                "check that with a move whose force is positive."
            )
        if mechanism.kind == "vehicle":
            stated |= wheel_grip(mechanism, motions, self.ratio, application, self.result)
            stated["mechanism.efficiency"] = self.efficiency * self.stage_efficiency
        fastest = max(motions, key=lambda one: one.top)
        if stop := sum(part.time for part in fastest.stretches if part.phase == "braking"):
            stated["mechanism.stop_time"] = stop

    def weights(self) -> dict[Run, float]:
        """The largest torque of gravity in each run."""
        found: dict[Run, float] = {}
        for run, _, body in self.made:
            found[run] = max(found.get(run, 0), abs(body.gravity_torque))
        return found

    def only_lowers(self, rows: Sequence[Row]) -> bool:
        """Whether the load helps the motion at a constant speed, and is never taken the other way."""
        helped = any(row[3] * row[1] < 0 and row[1] == row[2] for row in rows)
        helped |= self.locks and any(body.runs_back and Body.descends(body, motion) for _, motion, body in self.made)
        return helped and len({row[1] > 0 for row in rows if row[1]}) == 1


def _check_figures(mechanism: Mechanism, move: Move | Sequence[Move], rows: list[Row]) -> None:
    if not any(row[3] for row in rows):
        first, place = (move, ()) if isinstance(move, Move) else (move[0], (0,))
        if mechanism.kind == "robot-arm":
            if first.is_steady and (mechanism.mass or mechanism.payload or first.payload):
                why = missing("at a steady speed this arm needs no torque: give its ramp, the time to reach the speed")
                raise Invalid(why, "move", *place, "accelerate")
            raise Invalid(missing("with no mass or payload, this arm needs no torque"), "mechanism", "payload")
        ramp = said(". For a load that is all inertia, give its ramp as {@move.accelerate}") if first.is_steady else ""
        why = missing("with no friction, incline or force, this motion needs no torque" + ramp)
        raise Invalid(why, "mechanism", "friction")
    if not all(abs(figure) <= 1e12 for row in rows for figure in row):
        raise Invalid(
            coded("too-large", "these figures give a speed or a torque beyond the limit of 1e12"), "mechanism"
        )


def _worked(
    mechanism: Mechanism, move: Move | Sequence[Move], is_steady: bool, setting: Setting
) -> tuple[_Drive, dict[Run, list[Row]]]:
    moves, early = [move] if isinstance(move, Move) else move, Derivation()
    if mechanism.kind == "agitator" and mechanism.overspeed is None and setting.on_mains and not is_steady:
        mechanism = mechanism.model_copy(update={"overspeed": figure("agitator.overspeed", early) / 100})
    drive = _Drive(mechanism, setting.stage_efficiency)
    drive.result.assumptions += early.assumptions
    runs = {run: drive.run(run, is_steady, not isinstance(move, Move)) for run in runs_of(mechanism, moves)}
    return drive, drive.tensioned(runs) if drive.link in TENSIONED else runs


def _shared(drive: _Drive, runs: dict[Run, list[Row]], drives: float) -> dict[Run, list[Row]]:
    mechanism = drive.mechanism
    if not (mechanism.stage or (mechanism.kind in PULLING and not mechanism.pretension)):
        drive.result.let("Drives that share these torques", "zd", drives)
        return runs
    drive.result.let("Drives that share these torques and shaft loads", "zd", drives)
    return {run: [(*row[:4], row[4] / drives, row[5] / drives) for row in rows] for run, rows in runs.items()}


def derive_mechanism(mechanism: Mechanism, move: Move | Sequence[Move], setting: Setting | None = None) -> Derivation:
    """The torques are those of all the drives together. Raises Invalid, with the path from the scenario's top."""
    check_plausible(mechanism)
    mechanism, setting = mechanism.spelled_out(), setting or Setting()
    first, *later = moves = [move] if isinstance(move, Move) else move
    is_steady = not later and (first.is_steady or (mechanism.kind in RUNS_ON and first.is_open_ended))
    drive, runs = _worked(mechanism, move, is_steady, setting)
    if is_steady and not first.is_steady and not any(rows[-1][3] for rows in runs.values()):
        is_steady = False  # the ramps are all the work that there is
        drive, runs = _worked(mechanism, move, is_steady, setting)
    result, every = drive.result, [row for rows in runs.values() for row in rows]
    _check_figures(mechanism, move, every)
    drive.state_traits(setting.application)
    runs = _shared(drive, runs, setting.drives) if setting.drives > 1 else runs
    if drive.lifts:
        result.stated["duty.hoist"] = 1
    cases = {} if is_steady else cases_of(mechanism, runs)
    cycles = {name: replace(from_rows(rows), adds_load=True) for name, rows in cases.items()}
    if is_steady:
        drive.state_steady(list(runs.values()))
    else:
        result.cycle, *others = sorted(cycles.values(), key=heating, reverse=True)
        result.other_cycles = tuple(others)
    if len(runs) > 1:
        result.notes.append(worst_named(mechanism, runs, cycles, drive.weights()))
    if drive.only_lowers(every):
        result.stated["mechanism.only_lowers"] = 1
        result.notes.append(
            "The loaded belt drives the gearbox, and the motor must be able to brake it without pause."
            if mechanism.kind in CONTINUOUS
            else f"The load {'helps' if drive.locks else 'drives'} the gearbox on this move. "
            "The way back needs more torque, and is not checked."
        )
    unpaused = ["no pause"] * (not is_steady and any(one.pause is None for one in moves))
    assumed = (*remarks.assumptions(mechanism, drive.pull_factor), *unpaused, *result.assumptions)
    result.assumptions = list(dict.fromkeys(assumed))
    result.notes = list(dict.fromkeys((*result.notes, *remarks.notes(mechanism, list(result.stated)))))
    result.application = remarks.application(mechanism)
    return result
