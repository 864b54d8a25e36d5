# What a figure may be where it is missing. Ratings of torque and shaft load have no range: missing, they are unknown.
#   typical  each rule takes its own harsh end
#   bound    a rule passes if it holds at both ends, fails if it holds at neither, and is unknown between
#   limit    a rule fails if it holds at neither end, and is otherwise unknown
title: Typical and missing figures

ranges:
  motor.peak_torque:
    kind: typical
    from: drive.usual_peak(drive.least_breakdown)
    to: drive.usual_peak(4.2)
    says: a peak torque of 1.9 to 4.2 × rated (from 2.2 with 4 poles on an inverter; 3 × for a servo)
    source: >-
      typical of SEW DRN (catalogue 24832936, pp. 863-868), ABB M3BP and Motive Delphi motors; for a servo, the generic list's
  motor.starting_torque:
    kind: typical
    from: start.least_torque
    to: 4 * motor.nameplate_torque if drive.mains else unknown
    says: a starting torque of 1.9 to 4 × rated (from 1.6 above {4 Nm})
    source: typical of SEW DRN (catalogue 24832936, pp. 863-868), ABB M3BP and Motive Delphi motors
  motor.inverter_overload:
    kind: typical
    from: 1.5
    to: 2
    says: an inverter that gives 150 % of rated torque, and up to 200 % for a moment
    source: Fuji FRENIC-MEGA manual, 10.1; Lenze i550 project planning, Overcurrent operation
  motor.inertia:
    kind: typical
    from: drive.usual_inertia
    says: a typical rotor inertia
    source: that of the generic motor list
  motor.rated_torque:
    from: 0.5 * motor.standstill_torque if given(motor.standstill_torque) else motor.peak_torque / 4.2
    to: first_given(motor.standstill_torque, motor.peak_torque / 1.5)
    says: a rated torque of 1/4.2 to 1/1.5 of the peak, or from half of a listed standstill torque
    source: the ranges of peak torque above; the half is this project's own bound
  motor.power:
    from: motor.rated_torque * motor.speed / Nm_rpm_per_kW
    source: from its rated torque
  unit.static_efficiency:
    from: >-
      (0.78 if unit.efficiency >= 0.9 else 0.45) * unit.efficiency if given(printed.efficiency) or not first_given(unit.worm, true)
      else min(offer.worm_efficiency(unit.ratio, 'rest'), unit.efficiency)
    to: unit.efficiency
    says: a static efficiency as low as 0.78 × Rd (0.45 × Rd below Rd 0.9)
    source: the lowest Rs / Rd in Motovario's SW and Transtecno's CL catalogues
  unit.inertia:
    from: motor.inertia
    to: 0
    says: a gearbox inertia of at most the rotor's
    source: this project's own bound
  unit.usual_efficiency:
    kind: typical
    from: gearbox.harshest_efficiency
    to: (offer.worm_efficiency(unit.ratio, 'high') if first_given(unit.worm, false) else 0.98) if gearbox.takes_usual_efficiency else unknown
    says: an efficiency as low as {unit.usual_efficiency}, the harsh end for its kind, as none is stated
    source: the bounds for a worm; otherwise 97 to 98 % a stage, for one to four stages or, above i = 300, six
  unit.efficiency:
    kind: limit
    from: 0.1
    to: 1
    source: no gearbox is more than 100 % efficient

tables:
  offer.worm_efficiency:
    title: Efficiency of a worm gearbox, small and slow, large and fast, and the least from rest
    source: This project's own bounds on the makers' tables behind the typical worm, carried on for two stages above i = 100
    axes:
      - {name: ratio, at: [5, 10, 20, 30, 40, 60, 100, 300, 3000], read: linear, past_end: hold}
      - {name: end, at: [low, high, rest]}
    values: [[0.8, 0.95, 0.62], [0.76, 0.93, 0.55], [0.66, 0.9, 0.44], [0.58, 0.86, 0.35], [0.52, 0.83, 0.31], [0.43, 0.79, 0.24],
             [0.3, 0.75, 0.16], [0.2, 0.7, 0.09], [0.1, 0.6, 0.045]]
  drive.usual_rotor:
    title: Rotor inertia of a 4-pole motor that gives this torque
    source: The generic IEC motor list
    unit: kg m2
    axes: [{name: torque, unit: Nm, at: [0.41, 1.23, 2.5, 5.1, 10.2, 27, 75, 205, 2000], read: linear, past_end: hold}]
    values: [1.2 kg cm2, 3.5 kg cm2, 9 kg cm2, 21 kg cm2, 36 kg cm2, 120 kg cm2, 700 kg cm2, 2600 kg cm2, 7 kg m2]

values:
  drive.least_breakdown:
    cases:
      - {when: drive.single_phase, formula: 1.6, source: This project's own}
      - {when: "drive.inverter and first_given(motor.poles, 0) == 4", formula: 2.2}
      - {formula: 1.9}
    source: Typical of SEW DRN, ABB M3BP and Motive Delphi motors
  drive.usual_peak:
    title: Peak torque of a motor, where an induction motor has so many times its rated torque
    arguments: [times]
    cases:
      - {when: drive.engine, formula: unknown, source: An engine has no such figure}
      - {when: drive.servo, formula: 3 * motor.nameplate_torque, source: The generic list of servo motors}
      - {formula: times * motor.nameplate_torque, source: "Typical of SEW DRN, ABB M3BP and Motive Delphi motors"}
    unit: Nm
  drive.usual_inertia:
    cases:
      - {when: drive.engine, formula: unknown}
      - {when: drive.servo, formula: motor.usual_servo_inertia}
      - {formula: motor.usual_induction_inertia}
    unit: kg m2
    source: The generic motor lists
  gearbox.takes_usual_efficiency: given(unit.frame_torque)   # a unit with no rating has no need of one
  gearbox.harshest_efficiency:
    cases:
      - {when: not gearbox.takes_usual_efficiency, formula: unknown}
      - {when: "first_given(unit.worm, true)", formula: "offer.worm_efficiency(unit.ratio, 'low')"}
      - {formula: gearbox.least_efficiency}
    source: The harsh end for its kind
  gearbox.least_efficiency:
    cases:
      - {when: not given(unit.worm) or unit.worm, formula: unknown, source: A worm's efficiency has too wide a range}
      - {when: unit.ratio <= 300, formula: 0.88, source: "97 % a stage, for four stages"}
      - {formula: 0.8, source: "97 % a stage, for six stages"}
  start.least_torque:
    cases:
      - {when: not drive.mains, formula: unknown}
      - {when: drive.single_phase, formula: (1.5 if drive.has_start_capacitor else 0.3) * motor.nameplate_torque, source: This project's own}
      - {when: motor.nameplate_torque <= 4, formula: 1.9 * motor.nameplate_torque}
      - {formula: 1.6 * motor.nameplate_torque}
    unit: Nm
    source: Typical of SEW DRN, ABB M3BP and Motive Delphi motors
  load_inertia:
    title: The load's inertia at the motor
    symbol: Je
    formula: load.inertia / unit.ratio ** 2
    unit: kg m2
  drive.rotor:
    title: Rotor inertia, or a typical one
    symbol: Jm
    formula: first_given(motor.inertia, drive.usual_rotor(drive.at_motor(load.torque)))
    unit: kg m2
  # It is the job's alone, so that no motor is chosen for its inertia.
  drive.nominal_pace: load.speed / drive.usual_speed
  drive.usual_speed: {formula: 1450, unit: rpm}
  drive.nominal_inertia:
    title: The load's inertia over that of the 4-pole motor which its torque needs
    symbol: Je/Jm
    formula: >-
      load.inertia * drive.nominal_pace ** 2
      / drive.usual_rotor(1.3 * drive.nominal_pace * first_given(stated.torque, Nm_rpm_per_kW * first_given(load.power, load.input_power) / load.speed))
    source: this project's own, with 30 % for losses and the step to the next motor
  drive.small_inertia: {title: "Load inertia that counts as small, over the rotor's", formula: 0.3}
  drive.load_inertia:
    title: Load inertia at the motor, or a small one
    symbol: Je
    formula: first_given(load_inertia, drive.small_inertia * drive.rotor)
    unit: kg m2

assumptions:
  - when: not given(load.inertia) and not cycle.given and (drive.induction or given(brake.torque))
    text: a small load inertia (at most {drive.small_inertia} × the rotor's)
