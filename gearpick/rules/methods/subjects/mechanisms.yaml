# What follows from a mechanism that is not told in full: steady running after a ramp, and a counterweight with no payload.
title: Steady running after a ramp

values:
  ramp.is_driven: given(mechanism.ramp_time) and not drive.fixed_speed
  ramp.are_checked: (accelerates or given(mechanism.ramp_time)) and not drive.fixed_speed
  ramp.rotor_torque:
    title: Torque to accelerate rotor and gearbox on the ramp
    symbol: Ta
    formula: turning_inertia * mechanism.ramp_acceleration * unit.ratio
    unit: Nm
  ramp.torque: {formula: drive.at_motor(top_torque) + ramp.rotor_torque, unit: Nm, symbol: T1}
  ramp.window: {formula: 60 if drive.servo else 600, unit: s}
  ramp.share: min(1, mechanism.ramp_time / ramp.window)
  ramp.weakening: max(1, drive.pace) if drive.weakens else 1
  ramp.rms_torque:
    title: RMS torque in the 10 min from a start (60 s for a servo)
    symbol: T1w
    formula: >-
      ramp.weakening * sqrt(ramp.share * (ramp.torque / first_given(drive.fan_share(input_speed / 2), 1)) ** 2
        + (1 - ramp.share) * start.load_at_motor ** 2)
    unit: Nm

rules:
  - id: ramp-heat
    title: Motor heat on the ramp
    about: >-
      When a ramp leads into steady running, the RMS torque over the first 10 minutes, or 60 s for a servo, is within
      the continuous torque.
    part: motor
    rating: continuous
    when: ramp.is_driven and drive.has_motor
    check: ramp.rms_torque <= drive.derated(motor.rated_torque)
    unit: Nm
    holds: has a motor that lasts through the ramp
    fails: overheats its motor on the ramp
    source: The windows of the motor's overload check, which are this project's own

notes:
  - when: mechanism.lacks_payload
    watch: true
    text: >-
      With a counterweight, the empty car can need more torque and a larger brake than the full one, and it is not checked.
      Give the empty mass as {@mechanism.mass}, and the load as {@move.payload}.
