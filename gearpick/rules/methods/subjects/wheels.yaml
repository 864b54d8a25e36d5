# Driven wheels must grip: on the ramps, in a direct start and under the brake. The empty vehicle slips first.
# What the motor or the brake gives beyond the running torque is shared between rotor and vehicle by their inertias.
title: Driven wheels

values:
  wheels.are_driven: given(mechanism.adhesion)
  wheels.efficiency: unit.efficiency * mechanism.efficiency
  # A worm that the load cannot drive back stops the wheels as fast as the rotor stops.
  wheels.back_efficiency: max(0, 2 - 1 / unit.efficiency) * mechanism.efficiency
  wheels.rotor: {formula: drive.rotor * unit.ratio ** 2, unit: kg m2, symbol: Jm·i²}
  wheels.starting_torque:
    title: Mean torque of the motor in a start, at its highest
    symbol: Ta
    formula: 0.45 * (motor.starting_torque + motor.peak_torque)
    unit: Nm
    source: STM catalogue, 1.11
  wheels.in_starting:
    title: Adhesion that a start on the mains needs
    symbol: μs
    cases:
      - when: drive.soft_starts
        formula: 1.5 * start.load / (stated.most_loaded * mechanism.grip_torque)
        source: This project's own, for a starter that is set down to 1.5 times what breaks the load away
      - formula: >-
          (mechanism.drag_torque + (wheels.starting_torque * unit.ratio * wheels.efficiency - mechanism.drag_torque)
            * mechanism.empty_inertia / (mechanism.empty_inertia + wheels.rotor * wheels.efficiency)) / mechanism.grip_torque
        source: The motor's torque, shared between rotor and vehicle by their inertias
  wheels.soft_setting: {formula: mechanism.adhesion * mechanism.grip_torque / (unit.ratio * wheels.efficiency), unit: Nm}
  # Where the brake cannot be set lower, a heavier rotor would take up more of it. No motor is chosen for that.
  wheels.braked_rotor: {formula: brake.rotor * unit.ratio ** 2 if brake.is_needed else wheels.rotor, unit: kg m2, symbol: Jm·i²}
  wheels.braked_share: mechanism.empty_inertia / (mechanism.empty_inertia * wheels.back_efficiency + wheels.braked_rotor)
  wheels.brake_excess: {title: Most that a brake gives over its setting, formula: 1.1, source: This project's own}
  wheels.in_braking:
    title: Adhesion that the brake needs
    symbol: μb
    formula: >-
      (mechanism.slope_torque
        + (wheels.brake_excess * brake.torque * unit.ratio - mechanism.slope_torque * wheels.back_efficiency) * wheels.braked_share)
      / mechanism.grip_torque
  wheels.hardest_brake:
    title: Braking torque at which the wheels slide
    symbol: T1f,max
    formula: >-
      ((mechanism.adhesion * mechanism.grip_torque - mechanism.slope_torque) / wheels.braked_share
        + mechanism.slope_torque * wheels.back_efficiency) / (wheels.brake_excess * unit.ratio)
    unit: Nm
  wheels.needed:
    title: Adhesion that the wheels need
    symbol: μ
    # Where the moves themselves slip, no drive is nearer to passing than another.
    formula: >-
      mechanism.needed_adhesion if mechanism.needed_adhesion > mechanism.adhesion
      else max(mechanism.needed_adhesion, wheels.to_start, wheels.to_stop)
  wheels.to_start: {formula: wheels.in_starting if start.direct else 0, symbol: μs}
  wheels.to_stop: {formula: wheels.in_braking if brake.is_fitted else 0, symbol: μb}
  wheels.slide: brake.is_fitted and wheels.in_braking > mechanism.adhesion

rules:
  - id: wheel-slip
    title: Wheel slip
    about: The empty vehicle's wheels grip in every move, in a start on the mains and under the brake.
    part: motor
    when: wheels.are_driven
    check: wheels.needed <= mechanism.adhesion
    otherwise: refer
    unless:
      - if: mechanism.needed_adhesion > mechanism.adhesion and mechanism.steepest_ramp <= 0
        status: fail
        because: The wheels cannot pass on the pull that this slope and load take. Drive more of them, or use a rack or a rope.
      - if: mechanism.needed_adhesion > mechanism.adhesion
        status: fail
        because: The wheels grip up to {mechanism.steepest_ramp}. Take a gentler ramp, or drive more of them.
      - if: given(motor.braking_torque) and wheels.slide
        status: fail
        because: The wheels slide under a brake of more than {wheels.hardest_brake}.
    condition:
      - if: start.direct and drive.soft_starts and not wheels.slide
        ask: Even a soft start spins the wheels. Use an inverter, with a ramp of {mechanism.shortest_ramp} or longer.
      - if: start.direct and not wheels.slide
        ask: >-
          A direct start can spin the wheels. Use a soft starter or an inverter, with a ramp of {mechanism.shortest_ramp} or
          longer.
      - ask: >-
          Closing at speed, the brake that holds this load slides the wheels of the empty vehicle. Ask for one that closes
          in two steps, the first of at most {wheels.hardest_brake}, or drive more wheels. Start it with a ramp of
          {mechanism.shortest_ramp} or longer.
    comparison: needs an adhesion of {demand}, has {limit}
    holds: keeps its wheels from slipping
    fails: makes its wheels slip
    source: The pull at the driven wheels is within their load times the adhesion, whose usual figures are this project's own

results:
  - when: wheels.are_driven and not cycle.given and mechanism.steepest_ramp > 0 and not (start.direct or mechanism.keeps_ramp)
    label: Wheels
    text: They grip up to {mechanism.steepest_ramp}, a ramp of {mechanism.shortest_ramp}. State the ramp that you set, so that the drive is sized for it.
  - when: wheels.are_driven and start.direct and drive.soft_starts and wheels.in_starting <= mechanism.adhesion
    label: Wheels
    text: For them to grip, have the soft starter limit the motor's torque to {wheels.soft_setting}.

notes:
  - when: machine.travels and drive.induction and not brake.is_fitted and not brake.is_needed
    watch: true
    text: With no brake, it rolls on if the power fails. Crane travel and most cars need one ({@motor.brake}).
