# What the methods for servo gearboxes share. A steady load is a plant job, and takes the industrial service factor.
title: All servo gears

tables:
  duty.shock_factor:
    title: Overload factor for shocks
    source: AGMA's overload factors for light and for heavy shocks
    axes: [{name: class, at: [A, B, C]}]
    values: [1, 1.25, 1.75]

values:
  duty.by_service_factor: not cycle.given
  service_factor:
    title: Service factor
    symbol: sf
    formula: >-
      first_given(duty.service_factor, duty.shock_factor(duty.load_class) if cycle.given
        else max(1, duty_factor(load_class, duty.hours_per_day, starts)))
  # In a cycle the factor for alternating load does not stack: it is for the mean torque, where it is the larger.
  duty.factor:
    cases:
      - {when: not duty.reversing, formula: duty.one_way}
      - {when: cycle.given or unit.is_typical, formula: "max(duty.one_way, duty.alternating)"}
      - {formula: duty.one_way * duty.alternating}
    symbol: sf
    source: This project's own reading of the makers' factors
  duty.shock: {formula: duty.one_way if cycle.given and duty.reversing and duty.factor == duty.alternating else duty.factor, symbol: sf}
  duty.has_factor: duty.factor != 1
  drive.checks_power: not cycle.given
  heat.needs_check: not heat.is_estimated   # within its rated mean input speed it needs no estimate
  # Where gearpick picks the servo or the gear is typical, the drive's limit is set to suit the gear.
  drive.sets_limit: drive.servo and drive.has_motor and (unit.is_typical or motor.is_unasked) and not given(motor.torque_limit)
  drive.needed_limit: {title: Highest torque that the motor must give, symbol: T1, formula: highest(drive.segment_torque), unit: Nm}
  drive.highest_torque:
    symbol: T1AMOT
    cases:
      - {when: drive.sets_limit, formula: unknown}
      - when: not is_estimated(motor.starting_torque) and not (drive.inverter or drive.servo)
        formula: first_given(max(motor_peak, motor.starting_torque), motor.starting_torque)
      - {formula: motor_peak}
    unit: Nm
    source: The motor's data
  drive.load_peak:
    symbol: T2max
    formula: top_torque * duty.shock if cycle.given and duty.shock > 1 else top_torque
    unit: Nm
  output_peak:
    title: Highest torque at the output
    symbol: T2peak
    formula: >-
      max(drive.highest_torque * unit.ratio * unit.efficiency, drive.load_peak) if given(drive.highest_torque) else drive.load_peak
    unit: Nm
  choice.preference: 1 if first_given(unit.is_right_angle, false) else 0
  mean_speed: {title: Mean output speed, symbol: n2E, formula: cycle.mean_speed if cycle.given else output_speed, unit: rpm}
  load.radial:
    title: Top radial load
    symbol: Fr
    formula: drive.pull(top_torque) + load.beside_the_pull if stage.pulls else stated.radial
    unit: N
  radial_offset:
    title: From the shoulder to the radial load
    symbol: x
    formula: first_given(load.radial_offset, unit.mid_shaft)
    unit: mm
  # The highest torque that the motor may be limited to, rounded down to the three figures that advice prints.
  safe_torque: drive.at_motor(unit.peak_torque)
  safe_torque_limit:
    cases:
      - {when: safe_torque > 100, formula: floor(safe_torque)}
      - {when: safe_torque > 10, formula: floor(safe_torque * 10) / 10}
      - {formula: floor(safe_torque * 100) / 100}
    source: This project's own
    unit: Nm

rules:
  - id: torque-limit
    title: Torque limit
    about: With a servo that was not asked for, the move can be made within the torque limit that protects the gear.
    when: drive.sets_limit
    check: drive.needed_limit <= safe_torque_limit
    unit: Nm
    advice: A torque limit that protects this gear would keep the motor from making the move.
    holds: can be protected by the drive's torque limit
    fails: is too weak for the torque that its motor must be allowed
    source: This project's own. The motor's torque includes what speeds up its own rotor

covers:
  - {keys: [duty.hours_per_day], when: cycle.given, because: "The ratings are for a life in running hours, however many a day."}
  - {keys: [load.min_speed], when: cycle.given, because: "The ratings hold down to standstill."}

results:
  - when: not given(drive.highest_torque) and not drive.sets_limit
    part: motor
    text: It takes a motor torque of up to {safe_torque_limit}.

notes:
  - when: drive.sets_limit and first_given(motor_peak > safe_torque_limit, true)
    watch: true
    text: >-
      Set the drive's torque limit ({@motor.torque_limit}) to {safe_torque_limit} at most; the job needs {drive.needed_limit}.
      The motor's own peak would overload the gear.

assumptions:
  - {when: not given(drive.highest_torque) and not drive.sets_limit, text: "the drive limits the torque to the load's peak"}
