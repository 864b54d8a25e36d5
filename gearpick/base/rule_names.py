"""The values and the rules that Python reads by name. A method is checked for them when it loads."""

from typing import NamedTuple


class Wanted(NamedTuple):
    """`sort` is number, flag or text. `method` is the built-in one that must define it."""

    sort: str
    method: str


VALUES: dict[str, Wanted] = {}
RULES: dict[str, str] = {}
"""Each id, with the built-in method that must have it."""


def _value(name: str, sort: str = "number", method: str = "common") -> str:
    VALUES[name] = Wanted(sort, method)
    return name


def _rule(key: str, method: str = "common") -> str:
    RULES[key] = method
    return key


ORDER_FIELD = "order."
"""A value whose name begins so fills a field of an order code."""

# Reading a catalogue
INPUT_SPEED = _value("input_speed")
TABLE_SPEED = _value("table_speed")
SPEED_MARGIN = _value("speed_margin")

# Ranking
SPEED_RANK = _value("drive.speed_rank")
USEFUL_POWER = _value("drive.useful_power")
POWER_LOSS = _value("drive.power_loss")
IS_PLANT = _value("choice.is_plant", "flag")
HAS_SERVO = _value("choice.has_servo", "flag")
WANTS_PRECISION = _value("choice.wants_precision", "flag")
SUITS_BELTS = _value("choice.suits_belts", "flag")
ACCEPTS_CONDITIONS = _value("choice.accepts_conditions", "flag")
MISFIT = _value("choice.misfit", "flag")
PREFERENCE = _value("choice.preference")
IS_OVERSIZE = _value("typical.is_oversize", "flag", "typical")

# A candidate's fields
BUILT = {
    key: _value(f"as_built.{key}", "text" if key == "efficiency_class" else "number")
    for key in (
        *("voltage", "frequency", "efficiency_class", "count"),
        *("slip_torque", "stage_ratio", "teeth", "driven_teeth", "links"),
    )
}
"""By the keys of a pin's `built`."""
MOTOR_POWER = _value("drive.own_power")
MOTOR_SPEED = _value("drive.own_speed")
OUTPUT_SPEED = _value("output_speed")
LOAD_TORQUE = _value("load.torque")
DUTY_FACTOR = _value("duty.factor")
BY_SERVICE_FACTOR = _value("duty.by_service_factor", "flag", "industrial")
RATED_TORQUE = _value("unit.rated_torque")
EFFICIENCY = _value("unit.efficiency")
MOTOR_FREQUENCY = _value("drive.frequency")
YEARLY_COST = _value("drive.yearly_cost")
INERTIA_RATIO = _value("drive.inertia_ratio")
IS_WORM = _value("gearbox.worm", "flag")
DYNAMIC_CLASS = _value("build.dynamic_class", "text")
STATIC_CLASS = _value("build.static_class", "text")
SUPPLY = _value("drive.supply", "text")
IS_INDUCTION = _value("drive.induction", "flag")
MOTOR_FLANGE = _value("fit.mounting", "text")
BRAKE_TORQUE = _value("brake.torque")
EXTRAS = {one: _value(f"extra.{one}", "flag") for one in ("forced_cooling", "backstop", "fan", "oil_cooler")}
IS_LARGE = {part: _value(f"choice.{part}_is_large", "flag") for part in ("gearbox", "motor")}

# Plots
IS_FIXED_SPEED = _value("drive.fixed_speed", "flag")
TOP_SPEED = _value("drive.top_speed")
SLOW_SPEED = _value("drive.slow_speed")
KEEPS_POWER = _value("load.keeps_power", "flag")
SLOW_EFFICIENCY = _value("gearbox.slow_efficiency")
NEEDED_POWER = _value("needed_power")
SEGMENT_SPEED = _value("drive.segment_speed")
SEGMENT_TORQUE = _value("drive.segment_torque")
SEGMENT_PEAK = _value("drive.segment_peak")
PEAK_VARIES = _value("drive.peak_varies", "flag")
MOTOR_PEAK = _value("motor_peak")
MOTOR_CONTINUOUS = _value("motor_continuous")
HEATING_SPEED = _value("drive.heating_speed")
STARTING_TORQUE = _value("start.motor")

OUTPUT_SPEED_RULE = _rule("output-speed")
INPUT_SPEED_RULE = _rule("input-speed")
RATED_TORQUE_RULE = _rule("rated-torque")
PEAK_TORQUE_RULE = _rule("peak-torque")
RADIAL_LOAD_RULE = _rule("radial-load")
SERVICE_FACTOR_RULE = _rule("service-factor", "industrial")
MOTOR_FIT_RULE = _rule("motor-fit")
MOTOR_POWER_RULE = _rule("motor-power")
MOTOR_PEAK_RULE = _rule("motor-peak-torque")
MOTOR_RMS_RULE = _rule("motor-rms-torque")
MOTOR_OVERLOAD_RULE = _rule("motor-overload")
BRAKE_RULE = _rule("brake")
STARTING_RULE = _rule("starting-torque")
