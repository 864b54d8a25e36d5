# The most torque that the machine may take, and a torque limiter on the output where the drive could give more.
title: Torque limiter

parts:
  torque_limiter:
    title: Torque limiter
    when: torque_limiter.is_asked or torque_limiter.guards_machine or torque_limiter.guards_gears
    from: torque-limiters
    order_by: rated_torque
    figures:
      rated_torque:
        {unit: Nm, title: Highest slip torque, symbol: TRmax, needed: true, at_least: least_torque, usual: [0.05, 10000000],
         headings: [max slip torque, slip torque, Rutschmoment]}
      least_torque: {unit: Nm, title: Lowest slip torque, symbol: TRmin, needed: true, harsh: high, headings: [min slip torque]}
    gives: {slip_torque: torque_limiter.setting}
    shows: "set to {torque_limiter.setting}"
    asks:
      - "set to {torque_limiter.setting}"
      - {when: given(load.max_torque), text: "never passing on more than {torque_limiter.machine}"}
      - "on a shaft of {gearbox.shaft}, at {output_speed}"

values:
  # With a mechanism, its stage lies between the gearbox and the machine that is to be spared.
  torque_limiter.machine:
    title: The most that the machine may take, at the gearbox
    symbol: T2lim
    formula: load.max_torque / (first_given(stated.stage_ratio, 1) if not given(load.stage_ratio) else 1)
    unit: Nm
  torque_limiter.motor_most:
    cases:
      - {when: given(motor.torque_limit), formula: motor.torque_limit, source: The drive's torque limit}
      - {when: not (drive.induction or drive.servo), formula: unknown, source: Nothing says what an engine or a hand can give}
      - {when: drive.inverter, formula: 2 * motor.nameplate_torque, source: An inverter's highest overload}
      - {when: is_estimated(motor.peak_torque), formula: drive.usual_peak(4.2), source: The highest typical breakdown torque}
      - {when: is_estimated(motor.starting_torque), formula: motor.peak_torque, source: The motor's data}
      - {formula: "max(motor.peak_torque, first_given(motor.starting_torque, 0))", source: The motor's data}
    unit: Nm
    symbol: T1max
  torque_limiter.drive_most:
    title: The most that the drive can give
    symbol: T2mot
    formula: torque_limiter.motor_most * unit.ratio * min(1, 1.25 * first_given(printed.efficiency, 1))
    unit: Nm
    source: this project's own; a gearbox may be a quarter more efficient than its table says
  torque_limiter.guards_machine: given(load.max_torque) and first_given(torque_limiter.drive_most > torque_limiter.machine, true)
  torque_limiter.guards_gears: false
  torque_limiter.job:
    title: Highest torque of the job
    symbol: T2max
    formula: max(top_torque, first_given(rest.torque, 0))
    unit: Nm
  torque_limiter.ceiling: {formula: "min(first_given(torque_limiter.machine, rest.limit), first_given(rest.limit, torque_limiter.machine))", unit: Nm}
  # A friction limiter slips within about a tenth of its setting.
  torque_limiter.least_setting: {formula: 1.1 * torque_limiter.job, unit: Nm}
  torque_limiter.most_setting: {formula: torque_limiter.ceiling / 1.1, unit: Nm}
  torque_limiter.best_setting:
    title: Setting that suits the job
    symbol: TR′
    cases:
      - {when: not given(torque_limiter.ceiling), formula: 1.5 * torque_limiter.job}
      - {when: torque_limiter.ceiling >= 1.21 * torque_limiter.job, formula: "min(1.5 * torque_limiter.job, torque_limiter.most_setting)"}
      - {formula: (torque_limiter.job + torque_limiter.ceiling) / 2}
    unit: Nm
    source: This project's own; half above the job's peak, and a tenth below what it protects
  torque_limiter.keeps_setting: >-
    given(pin.built.slip_torque) and min(torque_limiter.least_setting, torque_limiter.best_setting) <= pin.built.slip_torque
    and pin.built.slip_torque <= max(torque_limiter.best_setting, first_given(torque_limiter.most_setting, pin.built.slip_torque))
  torque_limiter.setting:
    title: Setting of the torque limiter
    symbol: TR
    formula: pin.built.slip_torque if torque_limiter.keeps_setting else torque_limiter.best_setting
    unit: Nm

rules:
  - id: machine-limit
    title: Limit of the machine
    about: >-
      The most that the drive can give is within what the machine may take. With a torque limiter, the job's own peak
      must be.
    part: motor
    when: given(load.max_torque)
    check: (torque_limiter.job if torque_limiter.is_used else torque_limiter.drive_most) <= torque_limiter.machine
    unit: Nm
    unless:
      - if: (1.05 if torque_limiter.is_used else 1) * torque_limiter.job > torque_limiter.machine
        status: fail
        because: The job itself puts {torque_limiter.job} on the machine, which leaves no room below its limit.
      - if: torque_limiter.is_used and 1.21 * torque_limiter.job > torque_limiter.machine
        status: refer
        because: There is little room between the job's peak and the machine's limit.
    condition: {ask: "Between {torque_limiter.job} and {torque_limiter.machine}, ask for a limiter that is more exact than a friction one."}
    holds: keeps to the machine's limit of {load.max_torque}
    fails: breaks the machine's limit of {load.max_torque}
    source: The scenario's requirement

  - id: slipping-load
    title: Limiter under a load that can fall
    about: A torque limiter under a load that can fall is a condition.
    part: motor
    when: torque_limiter.is_used and (brake.gravity_drives or duty.people)
    check: not torque_limiter.is_used
    otherwise: refer
    condition: {ask: "A limiter that slips lets the load fall. Put it between the motor and the brake, or stop the motor by a load switch."}
    holds: cannot slip under its load
    fails: can slip under its load
    source: Mechanics

  - id: torque-limiter-range
    title: Range of the torque limiter
    part: torque_limiter
    check: torque_limiter.least_torque <= torque_limiter.setting <= torque_limiter.rated_torque
    unit: Nm
    holds: has a torque limiter that can be set for the job
    fails: has no torque limiter that can be set for the job
    source: Its list

notes:
  - when: given(load.max_torque) and not torque_limiter.is_used
    watch: true
    text: Against a hard stop, the rotor's momentum can put more on the machine than the motor's {torque_limiter.drive_most}.
