# Nothing stated is ignored. A key that makes the job harsher than its default must be read by a rule that applies,
# or be covered by the method's ratings. Otherwise a harder job would favour the series that checks least.
title: Stated keys and the reserve

values:
  drive.with_reserve:
    title: What a part must be rated for, to leave the reserve
    arguments: [demand]
    formula: demand / (1 - require.reserve) if given(require.reserve) else demand

stated:
  load.peak_torque: {harsher: given(load.peak_torque), part: gearbox}
  load.starting_torque: {harsher: given(load.starting_torque), part: gearbox}
  load.emergency_torque: {harsher: given(load.emergency_torque), part: gearbox}
  load.holding_torque: {harsher: given(load.holding_torque), part: gearbox}
  load.static_torque: {harsher: given(load.static_torque), part: gearbox}
  load.max_torque: {harsher: given(load.max_torque)}
  load.radial: {harsher: stated.radial > 0, part: gearbox}
  load.transmission.diameter: {harsher: given(load.transmission.diameter), part: gearbox}
  load.transmission.factor: {harsher: given(load.transmission.factor), part: gearbox}
  load.radial_offset: {harsher: given(load.radial_offset) and load.radial > 0, part: gearbox}
  load.axial: {harsher: load.axial > 0, part: gearbox}
  load.axial_offset: {harsher: load.axial_offset > 0 and load.axial > 0, part: gearbox}
  load.inertia: {harsher: given(load.inertia) and load.inertia > 0}
  load.min_speed: {harsher: given(load.min_speed)}
  duty.load_class: {harsher: duty.load_class != 'A', part: gearbox}
  duty.hours_per_day: {harsher: duty.hours_per_day > 8, part: gearbox}
  duty.starts_per_hour: {harsher: duty.starts_per_hour > 2, part: gearbox}
  duty.service_factor: {harsher: given(duty.service_factor) and duty.service_factor > 1, part: gearbox}
  duty.mechanism_group: {harsher: given(duty.mechanism_group), part: gearbox}
  require.ratio: {harsher: given(require.ratio)}
  duty.hoist: {harsher: duty.hoist}
  duty.people: {harsher: duty.people}
  duty.reversing: {harsher: duty.reversing, part: gearbox}
  environment.ambient: {harsher: environment.ambient > 30 or environment.ambient < 0, part: gearbox}
  environment.altitude: {harsher: environment.altitude > 1000, part: gearbox}
  environment.outdoors: {harsher: environment.outdoors}
  environment.oil: {harsher: environment.oil == 'mineral', part: gearbox}
  motor.cylinders: {harsher: given(motor.cylinders), part: gearbox}
  motor.braking_torque: {harsher: given(motor.braking_torque), part: gearbox}
  motor.phases: {harsher: "first_given(motor.phases == 1, false)"}
  motor.stage.ratio: {harsher: given(motor.stage.ratio)}
  motor.bolt: {harsher: given(motor.bolt)}
  mounting.position: {harsher: mounting.position != 'horizontal'}
  require.backlash: {harsher: given(require.backlash)}
  require.bearing_life: {harsher: given(require.bearing_life)}
  require.gear_life: {harsher: given(require.gear_life)}
  require.emergency_stops: {harsher: given(require.emergency_stops)}
  require.stopping_time: {harsher: given(require.stopping_time)}
  require.stopping_distance: {harsher: given(require.stopping_distance)}
  require.inertia_ratio: {harsher: given(require.inertia_ratio)}
  require.reserve: {harsher: given(require.reserve)}
  require.self_locking: {harsher: require.self_locking}
  require.backstop: {harsher: require.backstop}
  require.reversible: {harsher: require.reversible}
  require.reversibility: {harsher: given(require.reversibility)}
  require.stiffness: {harsher: given(require.stiffness)}
  require.position_error: {harsher: given(require.position_error)}
  require.layout: {harsher: given(require.layout)}
  require.output: {harsher: given(require.output)}
  require.output_diameter: {harsher: given(require.output_diameter)}
  require.housing: {harsher: given(require.housing)}
  require.atex: {harsher: given(require.atex)}
  require.protection: {harsher: given(require.protection)}
  require.wash_down: {harsher: require.wash_down}
  require.stainless: {harsher: require.stainless}
  require.food_grade_oil: {harsher: require.food_grade_oil}
  require.encoder: {harsher: require.encoder}
  require.hand_release: {harsher: require.hand_release}
  environment.corrosive: {harsher: environment.corrosive}
  environment.pressurised: {harsher: environment.pressurised}
  duty.speed_increaser: {harsher: duty.speed_increaser}

covers:
  - keys: [duty.load_class, duty.hours_per_day, duty.starts_per_hour]
    when: given(duty.service_factor)
    because: A stated service factor stands in place of the one that these would give.
  - {keys: [load.inertia], when: cycle.given, because: A cycle's torques include the load's own acceleration.}
  - {keys: [environment.oil], when: heat.cools_down, because: The oil bears only on the thermal limit.}
  - {keys: [motor.bolt], when: given(input.frame), because: An IEC adapter takes the bolts of its frame.}

rules:
  - id: reserve
    title: Reserve
    about: No check of a torque, a power or a force, the motor's included, uses the share that is to stay in reserve.
    part: motor
    when: given(require.reserve)
    check: method.utilisation <= 1 - require.reserve
    unit: "%"
    holds: leaves {require.reserve} in reserve
    fails: leaves less than {require.reserve} in reserve
    source: The scenario's requirement

  - id: stated-keys
    title: Stated conditions
    about: >-
      Every key that makes the job harsher than its default is read by a rule that applies, or is covered by the method.
    check: method.reads_all
    otherwise: unknown
    advice: No rule of this series checks {method.unread}.
    holds: is checked for all that is stated
    fails: leaves some of what is stated unchecked
    source: This project's principle that nothing stated is ignored
