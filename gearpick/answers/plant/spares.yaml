# When a spare covers an installed drive. `spare.` and `drive.` each have power, speed, rated_torque, output, shaft,
# position, is_standard (its position is a known one), is_vertical, maker, type, voltage, has_brake (a hoist has one),
# braking_torque, is_explosion_proof and atex.
# A file given with --rules has this form: a rule with one of these ids replaces it, and `disable` switches one off.
rules:
  - id: spare-output
    title: Output
    check: spare.output == drive.output
    fails: has a {spare.output} output, not a {drive.output} one

  - id: spare-shaft
    title: Shaft
    check: abs(spare.shaft - drive.shaft) <= 0.01
    fails: has a shaft of {spare.shaft}, not {drive.shaft}

  # An upright shaft needs seals, bearings and oil space that a unit must be built with.
  - id: spare-position
    title: Position
    check: >-
      spare.position == drive.position or spare.position == 'any'
      or (spare.is_standard and drive.is_standard and not drive.is_vertical)
    fails: is built for the position {spare.position}, and cannot simply be filled for {drive.position}

  - id: spare-speed
    title: Speed
    check: abs(spare.speed - drive.speed) <= 0.05 * drive.speed
    fails: turns at {spare.speed}, which is over 5 % from {drive.speed}

  - id: spare-torque
    title: Rated torque
    check: drive.rated_torque <= spare.rated_torque
    fails: is rated for {spare.rated_torque}, less than {drive.rated_torque}

  - id: spare-power
    title: Power
    check: drive.power <= spare.power <= 1.5 * drive.power
    fails: has {spare.power}, which is not 1 to 1.5 times {drive.power}

  - id: spare-brake
    title: Brake
    when: drive.has_brake
    check: spare.has_brake and (not given(drive.braking_torque) or drive.braking_torque <= spare.braking_torque)
    fails: has no brake that is known to be as strong

  - id: spare-atmosphere
    title: Explosive atmosphere
    when: drive.is_explosion_proof
    check: spare.atex == drive.atex
    fails: is not marked {drive.atex}

fitting:
  - when: spare.has_brake and not drive.has_brake
    text: wire its brake
  - when: drive.has_brake and not (given(drive.braking_torque) and spare.braking_torque == drive.braking_torque)
    text: set its brake to the old one's torque
  - when: spare.position != drive.position
    text: fill it and set its breather for {drive.position}
  - when: spare.power > drive.power
    text: set the motor protection for {spare.power}, and check the cable
  - when: abs(spare.speed - drive.speed) > 0.01 * drive.speed
    text: it turns at {spare.speed}, not {drive.speed}
  - when: spare.voltage != drive.voltage
    text: it is for {spare.voltage}, so reconnect or change its motor for {drive.voltage}
  - when: spare.type != drive.type
    text: it is a {spare.type}, so check its mounting against the {drive.type}
