# The lines of an enquiry, by section. Each is [title, when, text], in the language of the rules, and is read for the
# choice. Of the lines with one title, all that apply are joined.
values:
  enquiry.rated_torque:
    unit: Nm
    formula: first_given(working_torque, duty.running_torque) * first_given(duty.factor, 1) / (1 - first_given(require.reserve, 0))
  enquiry.motor_rating: {unit: Nm, formula: "first_given(motor_torque * duty.least_factor, 0) / (1 - first_given(require.reserve, 0))"}
  # A drive's torque limit must let the motor speed its own rotor up too.
  enquiry.servo_peak:
    unit: Nm
    formula: >-
      max(output_peak, first_given(drive.needed_limit * unit.ratio * unit.efficiency if drive.sets_limit else 0, 0),
        first_given(braking_peak, 0) if brake.is_fitted else 0)
  enquiry.has_peak: drive.has_peak or brake.is_fitted or duty.hoist or given(motor.torque_limit) or first_given(start.takes_usual_ramp, false)
  enquiry.peak_torque:
    unit: Nm
    formula: >-
      first_given(max(enquiry.servo_peak, first_given(gear.working_torque, 0)),
        max(overload, first_given(duty.peak, 0)) if enquiry.has_peak else unknown)
      / (1 - first_given(require.reserve, 0))
  enquiry.has_backstop: extra.backstop
  enquiry.is_robot_gear: unit.series == 'TYP-STRAIN-WAVE' or unit.series == 'TYP-RV'
  enquiry.loads_a_robot_gear: enquiry.is_robot_gear and (load.radial > 0 or load.axial > 0)
  enquiry.starts_hard: first_given(start.is_checked and start.load > (0.4 if unit.worm else 0.7) * start.motor * unit.ratio * unit.efficiency, false)
  enquiry.holding_torque: {unit: Nm, formula: "first_given(load.holding_torque, load.torque)"}
  enquiry.torque_limit: {unit: Nm, formula: motor.torque_limit / (drive.belt_ratio * drive.belt_efficiency)}
  enquiry.efficiency: {unit: "%", formula: unit.efficiency}
  # A unit that runs slower than asked takes less power than the job does.
  enquiry.power: {unit: kW, formula: "needed_power * max(1, load.speed / output_speed) / min(1, first_given(heat.factor, 1)) / (1 - first_given(require.reserve, 0))"}
  enquiry.ratio: input_speed / load.speed
  enquiry.lowest_ratio: enquiry.ratio / (1 + load.speed_tolerance)
  enquiry.highest_ratio: enquiry.ratio / (1 - load.speed_tolerance)
sections:
  Duty:
    - [Driven machine, given(duty.application), "{duty.application}"]
    - [Output torque, not cycle.given, "{load.torque}"]
    - [Output torque, cycle.given, "{cycle.peak_torque} at the peak, {cycle.mean_torque} cubic mean, {cycle.rms_torque} RMS"]
    - [Output speed, not cycle.given, "{load.speed}, within {load.speed_tolerance}"]
    - [Output speed, cycle.given, "up to {load.speed}, {cycle.mean_speed} on average"]
    - [Output torque, load.is_quadratic, rising with the square of the speed]
    - [Output speed, given(load.min_speed) and not load.eases_off and not drive.creeps, "down to {load.min_speed} at full torque"]
    - [Output speed, given(load.min_speed) and (load.eases_off or drive.creeps), "down to {load.min_speed}"]
    - [Output speed, load.keeps_power, at constant power]
    - [Mechanism group, given(duty.mechanism_group), "{duty.mechanism_group}"]
    - [Cycle, cycle.given, "{cycle.time}, of which {cycle.running_time} in motion"]
    - [Peak torque, given(load.peak_torque), "{load.peak_torque}"]
    - [Breakaway torque, given(load.starting_torque), "{load.starting_torque}"]
    - [Emergency torque, given(load.emergency_torque), "{load.emergency_torque}"]
    - [Torque at rest, given(rest.torque), "{rest.torque}"]
    - [Limit of the machine, given(load.max_torque), "it may take at most {load.max_torque}"]
    - [Load inertia, given(load.inertia), "{load.inertia} at the output"]
    - [Load class, duty.load_class == 'A', "A, uniform"]
    - [Load class, duty.load_class == 'B', "B, moderate shocks"]
    - [Load class, duty.load_class == 'C', "C, heavy shocks"]
    - [Load class, duty.reversing, the torque alternates]
    - [Load class, duty.hoist, it lifts a load]
    - [Load class, duty.people, people ride on the load or stand under it]
    - [Running, true, "{duty.hours_per_day} a day, {duty.minutes_per_hour} an hour, starts {duty.starts_per_hour}"]
    - [Running, cycle.reverses, in both directions]
    - [Running, duty.cools_down, at most 2 h between cool-downs]
    - [Surroundings, true, "{environment.ambient}, up to {environment.altitude} above sea level"]
    - [Surroundings, environment.outdoors, outdoors]
    - [Surroundings, environment.corrosive, corrosive]
    - [Surroundings, environment.pressurised, not at atmospheric pressure]
    - [Explosive atmosphere, given(require.atex), "{require.atex}"]
    - [Running, duty.speed_increaser, driven from its output]
    - [Emergency torque, given(load.emergency_time), "for {load.emergency_time}"]
    - [Emergency torque, given(require.emergency_stops), "{require.emergency_stops} times"]
    - [Surroundings, environment.fan, with forced ventilation]
    - [Surroundings, environment.oil == 'mineral', mineral oil]
    - [Our notes, given(stated.notes), "{stated.notes}"]
  Gearbox:
    - [Service factor, given(duty.factor) and duty.by_service_factor, "at least {duty.factor}"]
    - [Rated torque, given(enquiry.rated_torque), "at least {enquiry.rated_torque} at {input_speed} input"]
    - [Rated torque, enquiry.motor_rating > enquiry.rated_torque, "and {enquiry.motor_rating} with this motor, for its full power"]
    - [Peak rating, given(enquiry.peak_torque), "at least {enquiry.peak_torque}"]
    - [Ratio, given(require.ratio), "{require.ratio}"]
    - [Ratio, not given(require.ratio) and drive.fixed_speed and given(input_speed), "{enquiry.ratio}; from {enquiry.lowest_ratio} to {enquiry.highest_ratio}"]
    - [Ratio, not given(require.ratio) and not drive.fixed_speed and given(unit.ratio), "about {unit.ratio}"]
    - [Thermal power, given(needed_power) and duty.by_service_factor,
       "at least {enquiry.power} at the input, as rated for 30 °C without a fan, with an efficiency of {enquiry.efficiency}"]
    - [Radial load, load.radial > 0 and given(load.radial_offset), "{load.radial}, {load.radial_offset} from the shoulder"]
    - [Radial load, load.radial > 0 and not given(load.radial_offset), "{load.radial} at mid-shaft"]
    - [Radial load, load.radial == 0, none]
    - [Axial load, load.axial > 0, "{load.axial}"]
    - [Axial load, load.axial > 0 and load.axial_offset > 0, "{load.axial_offset} off the axis"]
    - [Axial load, load.axial == 0, none]
    - [Axial load, "first_given(stated.thrust, 0) > 0", "a thrust bearing of its own carries {stated.thrust}"]
    - [Mounting, true, "{mounting.position}"]
    - [Layout, given(require.layout), "{require.layout}"]
    - [Output, given(require.output), "{require.output}"]
    - [Output, given(require.output_diameter), "{require.output_diameter}"]
    - [Housing, given(require.housing), "{require.housing}"]
    - [Build, given(require.protection), "{require.protection}"]
    - [Build, require.wash_down, for wash-down]
    - [Build, require.stainless, stainless steel]
    - [Build, require.food_grade_oil, food-grade oil]
    - [Build, given(motor.stage.ratio) or drive.by_hand, a free input shaft]
    - [Stiffness, given(require.stiffness), "at least {require.stiffness}"]
    - [Position error, given(require.position_error), "at most {require.position_error}, of backlash and wind-up"]
    - [Holding, brake.is_needed, "the load must be held at rest, by a brake"]
    - [Stopping, given(require.stopping_time), "within {require.stopping_time}"]
    - [Stopping, given(require.stopping_distance), "within {require.stopping_distance}"]
    - [Holding, require.reversible, the load must be able to turn it back]
    - [Holding, given(require.reversibility), "{require.reversibility}"]
    - [Backlash, given(require.backlash), "at most {require.backlash}"]
    - [Life, given(require.gear_life), "gears {require.gear_life}"]
    - [Life, given(require.bearing_life), "bearings {require.bearing_life}"]
    - [Reserve, given(require.reserve), "{require.reserve} of every rating"]
    - [Holding, require.self_locking, self-locking]
    - [Holding, given(rest.torque) and rest.locks and not require.self_locking, self-locking]
    - [Holding, rest.on_backstop, "a backstop for {enquiry.holding_torque}"]
  Motor:
    - [Motor, given(motor.power), "{drive.own_power}"]
    - [Motor, given(motor.speed), "{drive.own_speed}"]
    - [Motor, drive.induction, "{motor.poles} poles"]
    - [Motor, drive.servo and given(motor.rated_torque), "{motor.rated_torque} rated"]
    - [Motor, given(motor.frame), "frame {motor.frame}"]
    - [Motor, given(motor.shaft) and not given(motor.frame),
       "shaft {motor.shaft} × {motor.shaft_length}, pilot {motor.pilot}, bolt circle {motor.bolt_circle}"]
    - [Motor, given(motor.bolt), "bolts {motor.bolt}"]
    - [Motor, given(motor.cylinders), "a combustion engine, cylinders {motor.cylinders}"]
    - [Motor, not (drive.has_motor or drive.by_hand), to be proposed]
    - [Motor, drive.by_hand, "by hand, with up to {hand.highest}"]
    - [Motor, drive.by_hand and given(motor.wheel_diameter), "on a wheel of {motor.wheel_diameter}"]
    - [Motor, drive.single_phase and drive.has_start_capacitor, with a start capacitor]
    - [Motor, drive.single_phase and not drive.has_start_capacitor, with a run capacitor]
    - [Motor, given(motor.stage.ratio), "through a {motor.stage.ratio}:1 belt or chain"]
    - [Build of the motor, given(require.atex) and not drive.by_hand, "an Ex motor for {require.atex}, as must be any brake and fan"]
    - [Build of the motor, given(require.protection) and not drive.by_hand, "{require.protection}"]
    - [Build of the motor, require.wash_down and not drive.by_hand, for wash-down]
    - [Build of the motor, require.stainless and not drive.by_hand, stainless steel]
    - [Build of the motor, require.encoder, with an encoder]
    - [Supply, drive.single_phase, single-phase]
    - [Motor, given(motor.efficiency_class), "{motor.efficiency_class}"]
    - [Supply, drive.mains and not drive.soft_starts, "direct on line, {motor.rated_frequency}"]
    - [Supply, drive.soft_starts, "soft starter, {motor.rated_frequency}"]
    - [Supply, drive.inverter, inverter]
    - [Supply, drive.inverter, "up to {drive.top_frequency}"]
    - [Supply, drive.inverter and drive.least_speed < input_speed, "down to {drive.low_frequency}"]
    - [Supply, drive.is_raised, "full torque to {motor.base_frequency}, in delta"]
    - [Supply, drive.servo and not drive.on_battery, servo drive]
    - [Supply, drive.on_battery, DC drive]
    - [Supply, drive.servo, "up to {input_speed}"]
    - [Supply, given(motor.voltage), "{motor.voltage}"]
    - [Supply, given(motor.torque_limit), "torque limited to {enquiry.torque_limit}"]
    - [Supply, drive.has_fan, forced cooling]
    - [Brake, brake.is_needed and not brake.is_fitted and given(brake.least), "at least {brake.least} to hold the load"]
    - [Brake, not brake.is_fitted and not brake.is_needed, none]
# Each part has the line that its kind `asks` for. These stand with the motor, and the others in a section of their own.
on_the_motor: [Brake]
# What a gearbox is built with that no line above says.
extras: [fan, oil-cooler]
# The lines that are worked out by the rules for an offer, and not by those of the choice's maker.
as_for_an_offer: [Service factor, Rated torque, Peak rating, Thermal power]
# The lines that are left out if no unit was found to work them out for; so are all figures that rest on its input speed.
of_the_unit: [Rated torque, Peak rating, Ratio, Thermal power, Motor, Brake]
# The lines that are left out where there is no gearbox. The rest of that section are then the motor's.
of_a_gearbox: [Rated torque, Peak rating, Ratio, Thermal power]
