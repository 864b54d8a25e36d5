# What the typical classes of precision gear share. Such a gear is built to order for its motor and its position.
title: All typical precision gears

values:
  mounting.is_listed: true
  drive.needed_limit:
    title: Highest torque that the motor must give
    symbol: T1
    formula: highest(drive.segment_torque) + unit.no_load_torque
    unit: Nm
  precision.with_drag:
    title: Torque of the motor, with the gear's drag
    symbol: T1
    # An efficiency below 85 % is taken to hold the drag at the rated torque already.
    formula: >-
      (motor_rms_need if cycle.given else drive.at_motor(load.torque)) * min(1, unit.efficiency / 0.85)
      + unit.no_load_torque * (sqrt(cycle.running_time / cycle.time) if cycle.given else 1)
    unit: Nm
    source: this project's own
  precision.needed_life:
    formula: first_given(require.gear_life, 1250 * max(8, duty.hours_per_day))
    unit: h
    source: this project's own; five years of 250 days, at 8 h a day or more
  # Which class comes first: the planetary, but for an arm's joint or a large and slow table. This project's own order.
  precision.is_joint: first_given(mechanism.kind == 'robot-arm', false)
  precision.is_heavy: unit.frame_torque > 300

rules:
  - id: motor-fit
    title: Motor fit
    part: match
    weight: 2
    when: given(motor.shaft)
    check: motor.shaft <= unit.max_motor_shaft
    unit: mm
    advice: Such a unit takes no motor of this size.
    holds: takes its motor
    fails: is too small for the motor
    source: The motor shafts that such units usually take

  - id: motor-drag
    title: Motor torque with the gear's drag
    about: The motor keeps up the gear's no-load torque on top of the load's.
    part: motor
    when: drive.has_motor
    check: precision.with_drag <= motor_continuous
    unit: Nm
    holds: has a motor that also overcomes its drag
    fails: has too much drag for its motor
    source: This project's own. A gear's seals and grease take their torque whatever the load

  - id: bearing-life
    title: Bearing life
    when: given(require.bearing_life)
    check: false
    unit: h
    otherwise: refer
    advice: The output bearings of such units differ too much between makers.
    condition: {ask: "Ask the supplier to work out a bearing life of {require.bearing_life} under this load."}
    source: Makers work it out for the order

covers:
  - {keys: [mounting.position, motor.bolt], because: "Such units are built for any position and motor, as the order states."}
