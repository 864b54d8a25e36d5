# What the series' best units are compared by. solver/comparison.yaml gives the order of the steps.
title: Comparing series

values:
  choice.has_servo: motor.supply == 'servo' or motor.supply == 'dc' if given(motor.supply) else motor.looks_servo and not motor.is_unasked
  choice.is_servo_mechanism: >-
    mechanism.kind == 'belt' or mechanism.kind == 'ball-screw' or mechanism.kind == 'rack'
    or (mechanism.kind == 'turntable' and not choice.slews) or mechanism.kind == 'robot-arm'
  # A table that turns for over 10 s at a time is not being indexed.
  choice.slews: cycle.running_time / max(cycle.starts, 1) > 10
  # A cycle is a servo's job, unless its motor, its application or its mechanism says otherwise.
  choice.is_plant:
    cases:
      - {when: choice.has_servo, formula: false}
      - {when: given(motor.supply) or not cycle.given or given(motor.frequency) or given(duty.mechanism_group), formula: true}
      - when: motor.is_unasked
        formula: given(duty.application) or (given(mechanism.kind) and not choice.is_servo_mechanism)
      - {formula: motor.looks_induction}
    source: This project's own
  choice.wants_precision: not choice.is_plant or build.asks_precision
  gearbox.is_absent: false
  # A worm jars a load that must coast, or that drives it at every stop.
  choice.coasts: >-
    (machine.travels or (first_given(mechanism.kind == 'turntable', false) and first_given(drive.nominal_inertia, 0) > 3))
    and not (require.self_locking or given(require.reversibility))
  choice.misfit:
    cases:
      - {when: gearbox.is_absent, formula: false}
      - {when: choice.is_plant, formula: unit.is_servo_gear or (choice.coasts and gearbox.worm)}
      - {formula: not unit.is_servo_gear}
    source: This project's own
  # No gearbox comes first where it needs no larger motor than any geared drive, and else last.
  choice.geared_motor: {formula: "unknown if gearbox.is_absent else first_given(unit.motor_power, motor.power)", unit: kW}
  choice.direct_is_outsize: "gearbox.is_absent and first_given(motor.power > 2 * choice.least_motor, false)"
  choice.directness:
    cases:
      - {when: not gearbox.is_absent, formula: 1}
      - {when: "first_given(motor.power > choice.least_motor, false)", formula: 2}
      - {formula: 0}
    source: This project's own
  choice.motor_to_beat: {formula: motor.power if unit.is_typical else unknown, unit: kW}
  # A maker's range of servo gears may begin far above a small job, or have wide steps.
  choice.gear_to_beat: {formula: unit.rated_torque if unit.is_typical and unit.is_servo_gear else unknown, unit: Nm}
  # A right-angle gear costs more, so it has no such allowance.
  choice.has_outsize_gear: >-
    unit.is_servo_gear and not unit.is_typical
    and first_given(unit.rated_torque > (1 if first_given(unit.is_right_angle, false) else 2) * choice.least_gear, false)
  # A maker's unit comes before a typical one, unless its motor is over twice as large.
  choice.origin:
    cases:
      - {when: unit.is_typical, formula: 1}
      - {when: "first_given(first_given(unit.motor_power, motor.power) > 2 * choice.least_motor, false)", formula: 2}
      - {formula: 0}
    source: This project's own
  # A class can meet a narrow speed tolerance only with a much larger motor. Two steps of motor are at least 1.55 times.
  choice.has_outsize_motor: "first_given(choice.motor_to_beat > (1.55 if gearbox.worm else 2) * choice.least_motor, false)"
  # Where one of these holds, the answer names the rule that rejects the next smaller.
  choice.motor_is_large: >-
    motor.searched and not motor.is_smallest and first_given(motor.power > 2 * max(needed_power, drive.at_motor(load.torque) * (input_speed if cycle.given else 0) / Nm_rpm_per_kW), false)
  choice.gearbox_is_large: first_given(unit.rated_torque > 2 * max(duty.running_torque * duty.factor, top_torque), false)
  # Gearboxes begin at a ratio of about 3. Below that, belts are the usual way.
  choice.belt_ratio:
    cases:
      - {when: not motor.searched, formula: motor.speed / load.speed, source: The motor's data}
      - {when: 1.1 * load.speed <= drive.usual_speed, formula: drive.usual_speed / load.speed, source: A 4-pole motor}
      - {formula: 2 * drive.usual_speed / load.speed, source: A 2-pole motor}
  choice.suits_belts: >-
    drive.fixed_speed and not (cycle.given or duty.hoist or given(load.stage_ratio)) and first_given(1.1 <= choice.belt_ratio <= 3.15, false)
  # The usual fix then brings a condition with it, and is offered even so.
  choice.accepts_conditions: drive.single_phase
  # Makers' units are level here, but for right-angle servo gears, and then rank by size.
  choice.preference: 0

rules:
  - id: installed-rating
    title: Rating of the installed gearbox
    about: Where an installed drive's load is not known, its replacement has at least its rating.
    when: given(installed.least_rating)
    check: installed.least_rating <= unit.rated_torque
    unit: Nm
    holds: is as strong as the installed gearbox
    fails: is weaker than the installed gearbox
    source: This project's own. With no load known, the margin that the drive was bought with is kept

  - id: outgrown-motor
    title: Motor beyond the list
    part: motor
    when: motor.is_outgrown and (choice.is_plant or not unit.is_servo_gear)
    check: given(motor.supply) and (drive.inverter or drive.servo) or (duty.starts_per_hour <= 10 and not given(load.inertia))
    otherwise: refer
    condition: {ask: "Ask the motor's maker whether a motor of this size can start this load so often ({duty.starts_per_hour})."}
    estimate: {says: no listed motor is up to this job}
    advice: The starts of so large a motor are not checked.
    holds: needs no word on its motor's starts
    fails: needs the motor maker's word on its starts
    source: This project's own. The largest listed motors take about 10 loaded starts an hour on the mains

notes:
  - when: choice.misfit and not choice.is_plant and not unit.is_servo_gear and (cycle.given or choice.has_servo)
    watch: true
    text: This is an industrial gearbox on what looks like a servo axis. Its backlash and stiffness may not do for positioning.
  - when: choice.suits_belts and unit.is_typical and motor.searched and motor.poles == 2 and not gearbox.is_absent
    watch: true
    text: A 4-pole motor with a V-belt stage of about {choice.belt_ratio} ({@load.stage_ratio}) would need no gearbox.
