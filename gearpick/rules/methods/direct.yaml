# No gearbox: the motor on the load, or on its stage. The motor's rules hold at a ratio of 1, and its shaft bears the load.
method: direct
title: Rules for a drive with no gearbox
disable: [rated-torque, adapter-torque, input-power, motor-shaft, input-speed, peak-torque, thermal-power, motor-fit, tilting-moment, gear-life]

tables:
  direct.induction_load:
    title: Radial load that an induction motor bears at mid-shaft, up to 1500 rpm
    source: This project's own, for standard ball bearings
    unit: N
    axes: [{name: rated torque, unit: Nm, at: [0, 1.7, 5, 10, 27, 50, 100, 200, 500, 1000], read: linear, past_end: hold}]
    values: [150, 400, 600, 750, 1200, 1800, 2600, 3800, 5500, 6500]
  direct.servo_load:
    title: Shaft load that a servo motor bears
    source: Omron's G-series datasheet (I107E-EN-04), held beyond its largest motor
    unit: N
    axes:
      - {name: way, at: [radial, axial]}
      - {name: rated torque, unit: Nm, at: [0, 0.63, 2.38, 4.77], read: step, harsh: low}
    values: [[68, 245, 392, 490], [58, 98, 147, 196]]

values:
  gearbox.is_absent: true
  duty.keeps_apart: true
  duty.factor: {formula: service_factor, symbol: sf}
  mounting.is_listed: true
  # With no motor, the figures are those of one that just gives the load's torque.
  direct.motor_torque: {formula: "first_given(motor.rated_torque, load.torque)", unit: Nm, symbol: T1n}
  # A listed motor grows for its torque, and not without end for a shaft load.
  direct.frame_torque: {formula: "min(direct.motor_torque, 2 * top_torque) if motor.searched and not motor.is_smallest else direct.motor_torque", unit: Nm, symbol: T1n}
  direct.radial_rating:
    title: Radial load that the motor bears at mid-shaft
    symbol: R1
    cases:
      - {when: drive.engine, formula: unknown, source: An engine's bearings are its maker's to rate}
      - {when: drive.servo, formula: "direct.servo_load('radial', direct.frame_torque)"}
      - {formula: "direct.induction_load(direct.frame_torque) * min(1, cbrt(direct.rated_speed / input_speed))"}
    unit: N
    source: For a servo, Omron's G-series datasheet; for an induction motor, this project's own
  rest.limit: {formula: 3 * direct.motor_torque, unit: Nm, symbol: T1max}
  stage.shaft_takes: direct.radial_rating
  direct.rated_speed: {formula: 1500, unit: rpm}
  # Mid-shaft is taken one diameter from the shoulder, and the bearing half a diameter behind it.
  direct.radial_limit:
    title: Permitted radial load
    symbol: Rc
    formula: >-
      direct.radial_rating * min(1, 1.5 * motor.shaft / (0.5 * motor.shaft + load.radial_offset))
      if given(load.radial_offset) else direct.radial_rating
    unit: N
    source: this project's own
  direct.axial_limit:
    title: Permitted axial load
    symbol: A1
    formula: direct.servo_load('axial', direct.frame_torque) if drive.servo else 0.3 * direct.radial_rating
    unit: N
    source: for an induction motor, this project's own
  direct.least_pulley:
    formula: diameter_mm_per_radius_m * load.torque * transmission_factor('v-belt') / direct.radial_rating
    unit: mm
  direct.run_up:
    formula: >-
      load.inertia * load.speed * rad_s_per_rpm
      / first_given(stated.torque, Nm_rpm_per_kW * first_given(load.power, load.input_power) / load.speed)
    unit: s
  drive.calls_for_inverter: motor.searched and first_given(direct.run_up > 10, false)
  # No motor is chosen, so that nothing else would keep a slow load from passing.
  direct.slowest: {formula: 0.5 * motor.speed, unit: rpm, symbol: half the motor's speed}

rules:
  - id: direct-speed
    title: Speed without a gearbox
    about: With only a motor's speed given, the load turns at half of that or more.
    part: match
    weight: 4
    when: not drive.has_motor and not drive.fixed_speed
    check: direct.slowest <= input_speed
    unit: rpm
    advice: Describe the motor, or name a list of motors.
    holds: turns fast enough to need no gearbox
    fails: turns too slowly for a motor alone
    source: This project's own

  - id: radial-load
    title: Radial load
    about: >-
      The motor's shaft bears the load. A servo has the limits of Omron's G series; an induction motor's are this
      project's own. A listed motor is credited with the bearings of one of twice the load's torque at most.
    part: motor
    when: load.radial > 0
    check: load.radial <= direct.radial_limit
    unit: N
    advice: Carry the load on bearings of its own, or ask for a motor with a roller bearing.
    estimate: {says: the load that the motor's shaft bears is estimated}
    holds: has a motor that takes {load.radial} on its shaft
    fails: has a motor too weak for {load.radial} on its shaft
    source: What such motors usually bear

  - id: axial-load
    title: Axial load
    part: motor
    when: load.axial > 0
    check: load.axial <= direct.axial_limit
    unit: N
    advice: Carry the thrust on a bearing of its own.
    estimate: {says: the thrust that the motor's shaft bears is estimated}
    holds: has a motor that takes {load.axial} along its shaft
    fails: has a motor too weak for {load.axial} along its shaft
    source: What such motors usually bear

  - id: emergency-torque
    title: Emergency torque
    part: motor
    when: given(load.emergency_torque)
    check: load.emergency_torque <= 3 * direct.motor_torque
    unit: Nm
    source: This project's own. A motor's shaft is made for its peak torque, about three times the rated

  - id: atex
    title: Explosive atmosphere
    when: given(require.atex)
    check: atex.category >= 2 and build.surface_limit >= 135 and environment.ambient <= 40
    otherwise: refer
    estimate: {says: the motor and its coupling need an ATEX mark}
    source: The marks that motors are usually built for

  - id: bearing-life
    title: Bearing life
    when: given(require.bearing_life)
    check: false
    unit: h
    otherwise: refer
    advice: The bearings are the motor's.
    condition: {ask: "Ask the motor's maker to work out a bearing life of {require.bearing_life} under this load."}
    source: Makers work it out for the order

# The motor's rules stand where a gearbox's would.
stated:
  load.radial: {harsher: stated.radial > 0}
  load.transmission.diameter: {harsher: given(load.transmission.diameter)}
  load.transmission.factor: {harsher: given(load.transmission.factor)}
  load.radial_offset: {harsher: given(load.radial_offset) and load.radial > 0}
  load.axial: {harsher: load.axial > 0}
  load.emergency_torque: {harsher: given(load.emergency_torque)}
  load.peak_torque: {harsher: given(load.peak_torque) and drive.has_motor}
  load.starting_torque: {harsher: given(load.starting_torque) and drive.has_motor and not drive.engine}

covers:
  - keys: [duty.load_class, duty.hours_per_day, duty.starts_per_hour, duty.service_factor, duty.mechanism_group, duty.reversing,
           environment.oil, motor.cylinders, motor.braking_torque, motor.bolt, mounting.position, require.gear_life]
    because: These bear on gears, and there are none.
  - {keys: [environment.outdoors], because: "A motor needs only a cover, which a note repeats."}

results:
  - {when: not drive.has_motor, part: motor, text: "It takes {needed_power} at {input_speed}."}
  - {when: not drive.has_motor and drive.has_peak, part: motor, text: "The motor must give a peak of {top_torque}."}
  - when: given(load.stage_ratio)
    part: stage
    text: Through a {load.stage_ratio}:1 belt stage, the motor gives {load.torque} at {output_speed}.
  - when: given(load.stage_ratio) and load.radial == 0 and given(direct.least_pulley)
    part: stage
    text: With V-belts, its standard bearings take a pulley of {direct.least_pulley} or more; a smaller one needs a roller bearing.

notes:
  - {when: environment.outdoors, watch: true, text: Outdoors the motor needs a cover against sun and weather.}
  - when: duty.load_class != 'A' or given(duty.service_factor)
    watch: true
    text: The load's shocks reach the motor undamped. Choose the coupling or the belts for the service factor.
  - when: drive.calls_for_inverter and drive.inverter and not (given(motor.supply) or cycle.given or given(load.min_speed))
    watch: true
    text: The load's own torque would take {direct.run_up} to run it up, too long for direct starts. So it is sized for an inverter.
