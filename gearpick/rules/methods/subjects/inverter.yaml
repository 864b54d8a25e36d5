# The inverter or the servo drive, by the motor's currents and not by its power.
title: Inverter and servo drive

parts:
  inverter:
    title: Inverter
    label: "{inverter.heading}"
    when: drive.regenerates and not drive.on_battery
    advisory: true
    from: inverters
    order_by: rated_current
    figures:
      rated_current:
        {unit: A, title: Rated current, symbol: IN, needed: true, usual: [0.1, 5000],
         headings: [current, output current, rated output current, continuous current, nominal current, I2N, IHd, Nennstrom, Ausgangsstrom]}
      peak_current:
        {unit: A, title: Peak current, symbol: Imax, at_least: rated_current,
         headings: [max current, maximum current, overload current, Spitzenstrom, Maximalstrom]}
      overload: {unit: "%", title: Overload, usual: [100 %, 500 %], headings: [overload capacity, Überlast]}
      peak_time: {unit: s, title: Time of the peak, symbol: tmax, usual: [0.01, 600], headings: [overload time, peak duration, Überlastzeit]}
      min_resistance:
        {unit: Ω, title: Least braking resistance, symbol: Rmin, harsh: high, usual: [0.1, 5000],
         headings: [minimum resistance, min braking resistance, minimum braking resistance, min brake resistance, min brake resistor,
                    min braking resistor, minimum braking resistor, brake resistor min, braking resistor min, Mindestwiderstand]}
      braking_power: {unit: kW, title: Highest power of its chopper, headings: [chopper power, max braking power]}
      voltage: {unit: V, title: Supply voltage, usual: [12, 1000], headings: [mains voltage, rated voltage, Spannung, Netzspannung]}
      power: {unit: kW, title: Motor power that it is sold for, headings: [motor power, rated power, kW, Leistung, Motorleistung]}
      type: {title: Sort of drive, choices: [inverter, servo]}
    shows: "{inverter.rated_current}, up to {inverter.most_current}"
    asks:
      - "at least {inverter.asked_current} without pause"
      - "{inverter.asked_peak} at the peak"
      - {when: inverter.bursts, text: "{inverter.minute_current} RMS over 60 s"}
      - "on {drive.voltage}"
      - {when: "first_given(inverter.derating < 1, true)", text: "all that at {inverter.ambient} and {environment.altitude}"}
      - {when: resistor.is_used, text: "with a chopper for {resistor.braking_peak}"}

tables:
  inverter.induction_current:
    title: Rated current of an induction motor at 400 V (typical)
    source: At or above ABB's M3BP with 4 poles, and continued beyond it
    unit: A
    axes: [{name: power, unit: kW, at: [0.06, 0.18, 0.37, 0.75, 1.5, 4, 7.5, 15, 37, 90, 200, 355, 2000], read: linear}]
    values: [0.25, 0.6, 1, 1.8, 3.4, 8.6, 15.6, 29, 69, 162, 356, 625, 3500]
  inverter.servo_current:
    title: Rated current of a servo motor at 400 V (typical)
    source: At or above the MC20 motors' (barzoo/servo-selector), and continued beyond them
    unit: A
    axes: [{name: power, unit: kW, at: [0.05, 0.2, 0.4, 0.75, 1.5, 3, 5, 15, 100], read: linear}]
    values: [0.5, 0.95, 1.5, 2.7, 6.3, 10, 15.6, 45, 300]
  inverter.power_factor:
    title: Power factor of an induction motor (typical)
    source: The higher ones of ABB's M3BP with 4 poles
    axes: [{name: power, unit: kW, at: [0.12, 0.75, 3, 30, 75], read: linear, past_end: hold}]
    values: [0.72, 0.8, 0.83, 0.84, 0.86]
  inverter.by_ambient:
    title: Derating of an inverter for its ambient
    source: 2 % a kelvin above 40 °C, as for Rexroth's HCS01, continued from 50 to 60 °C
    axes: [{name: ambient, unit: °C, at: [40, 60], read: linear}]
    values: [1, 0.6]
  inverter.by_altitude:
    title: Derating of an inverter for the altitude
    source: 1 % for each 100 m above 1000 m, as in ABB's ACS800 hardware manual, p. 111
    axes: [{name: altitude, unit: m, at: [1000, 4000], read: linear}]
    values: [1, 0.7]

values:
  inverter.heading: "'Servo drive' if drive.servo else 'Inverter'"
  inverter.ambient: {formula: "first_given(environment.cabinet, environment.ambient)", unit: °C, symbol: cabinet}
  inverter.other_derating: {title: "Any further derating, such as for the switching frequency", formula: 1}
  inverter.derating:
    title: Derating of the inverter
    symbol: fi
    formula: inverter.by_ambient(inverter.ambient) * inverter.by_altitude(environment.altitude) * inverter.other_derating
  inverter.usual_current:
    cases:
      - {when: drive.servo and given(motor.power), formula: inverter.servo_current(motor.power)}
      - {when: drive.servo, formula: motor.rated_torque / drive.one_nm * inverter.one_amp / 0.7}
      - formula: >-
          inverter.induction_current(drive.own_power) * (1.12 if first_given(motor.poles, 6) >= 6 else 1)
          * (sqrt(3) if drive.is_raised else 1)
    unit: A
    source: This project's own
  inverter.one_amp: {formula: 1, unit: A}
  inverter.motor_current:
    title: Rated current of the motor
    symbol: In
    formula: first_given(drive.current, inverter.usual_current * (drive.listed_voltage / drive.voltage))
    unit: A
  inverter.cos_phi: {formula: "first_given(inverter.power_factor(motor.power), 0.86)", symbol: cos φ}
  # Above the base speed the magnetising part falls as 1/f, and the active part rises as f.
  inverter.current:
    title: The motor's current at a torque
    arguments: {torque: Nm, pace: ~}
    cases:
      - when: drive.servo
        formula: inverter.motor_current * (torque / motor.rated_torque) * (1.12 if torque > motor.rated_torque else 1)
        source: In proportion to the torque; the MC20 motors take 12 % more at their peak
      - formula: >-
          inverter.motor_current
          * sqrt((1 - inverter.cos_phi ** 2) / pace ** 2 + (inverter.cos_phi * pace * torque / motor.rated_torque) ** 2)
        source: Siemens' SINAMICS engineering manual, p. 512
    unit: A
  inverter.pace_at:
    arguments: {speed: rpm}
    formula: max(1, speed / drive.base_speed) if drive.weakens else 1
  inverter.lasting_torque: {formula: drive.overload_torque if cycle.given else start.load_at_motor, unit: Nm, symbol: T1}
  # At so low a frequency one transistor carries the current for long.
  inverter.crawls: first_given(motor.rated_frequency * (drive.slow_speed / motor.speed) < 3, false) and drive.inverter
  inverter.slow_torque:
    title: Torque that the motor keeps up below 3 Hz
    symbol: T1,0
    formula: >-
      max((start.load_at_motor if inverter.crawls and not load.eases_off else 0),
        (brake.at_rest / unit.ratio if cycle.given and not brake_holds else 0))
    unit: Nm
  inverter.needed_current:
    title: Current that it must keep up
    symbol: I
    formula: >-
      max(inverter.current(inverter.lasting_torque, 1), (0 if drive.servo else inverter.motor_current),
        (1.4 * inverter.current(inverter.slow_torque, 1) if inverter.slow_torque > 0 else 0))
    unit: A
    source: ABB's ACH580 manual, p. 172; the 1.4 below 3 Hz is this project's own
  inverter.starting_torque:
    formula: >-
      max(start.load / (unit.ratio * unit.static_efficiency), drive.at_motor(first_given(load.peak_torque, 0)),
        start.ramp_torque if start.is_ramped or start.takes_usual_ramp else 0)
    unit: Nm
    symbol: T1s
  inverter.needed_peak:
    title: Highest current of the motor
    symbol: Î
    formula: >-
      max(highest(inverter.current(drive.segment_torque, inverter.pace_at(drive.segment_speed))),
        inverter.current(inverter.starting_torque, 1))
    unit: A
  inverter.asked_current: {formula: drive.with_reserve(inverter.needed_current), unit: A}
  inverter.asked_peak: {formula: drive.with_reserve(inverter.needed_peak), unit: A}
  inverter.bursts: cycle.given
  inverter.burst_current:
    formula: >-
      min(inverter.needed_peak, inverter.current(
        drive.at_motor(burst.torque) + turning_inertia * burst.acceleration * unit.ratio, inverter.pace_at(input_speed)))
    unit: A
  inverter.minute_current: {formula: highest(inverter.burst_current if burst.time == 60 else 0), unit: A}
  inverter.steady_peak_time:
    title: Time for which the peak is taken to last
    symbol: t
    formula: first_given(mechanism.ramp_time, 60 if given(load.peak_torque) and drive.inverter else 5)
    unit: s
    source: This project's own

  # The row. A rating that its list lacks gets no credit.
  inverter.lasting: {formula: inverter.rated_current * inverter.derating, unit: A, symbol: IN′}
  inverter.most_current:
    formula: first_given(inverter.peak_current, inverter.rated_current * inverter.overload, inverter.rated_current)
    unit: A
    symbol: Imax
  inverter.most_time:
    formula: first_given(inverter.peak_time, 60 if drive.inverter and given(inverter.overload) and inverter.overload <= 1.5 else 0.4)
    unit: s
    symbol: tmax
  inverter.allowed:
    title: Current that it gives for so long
    arguments: {time: s}
    formula: >-
      sqrt(inverter.lasting ** 2 + max(0, inverter.most_current ** 2 - inverter.rated_current ** 2) * min(1, inverter.most_time / time))
    unit: A
    source: Its overload, as a limit of I²t
  inverter.overload_share:
    title: Current over what it gives for that long, in the worst stretch
    symbol: I/I(t)
    formula: >-
      highest(inverter.burst_current / inverter.allowed(burst.time)) if inverter.bursts
      else inverter.needed_peak / inverter.allowed(inverter.steady_peak_time)
    unit: "%"
  inverter.least_resistance:
    title: Least resistance that its chopper takes
    symbol: Rmin
    formula: >-
      first_given(inverter.min_resistance,
        1 / (0.6 * inverter.most_current if drive.servo else inverter.rated_current) * resistor.link_voltage)
    unit: Ω
    source: Its list, or else the link's voltage over its current, after ABB's ACS850 manual, p. 114
  # Stock resistances are up to 25 % apart, and one must lie between the chopper's least and the most that takes the peak.
  inverter.chopper_power:
    title: Power that its chopper takes
    symbol: Pch
    formula: >-
      min(resistor.link_voltage ** 2 / (W_per_kW * inverter.least_resistance * (1 if resistor.has_list else 1.25)),
        first_given(inverter.braking_power, 1000000))
    unit: kW

rules:
  - id: inverter-type
    title: Kind of drive
    part: inverter
    weight: 5
    when: given(inverter.type) or not inverter.is_asked
    check: first_given(inverter.type, 'inverter') == drive.supply
    holds: has a drive of the right kind
    fails: has a drive for another kind of motor
    source: Its list

  - id: inverter-voltage
    title: Voltage of the drive
    part: inverter
    weight: 5
    when: given(inverter.voltage)
    check: 0.85 * inverter.voltage <= drive.voltage <= 1.2 * inverter.voltage
    unit: V
    holds: has a drive for {drive.voltage}
    fails: has a drive for another voltage
    source: This project's own reading of the classes 200 to 240 V and 380 to 480 V

  - id: inverter-current
    title: Continuous current
    about: >-
      The rated current, derated, covers an induction motor's rated current, or a servo's RMS current in its worst 60 s.
      It also covers 1.4 times the current of a torque that is kept up below 3 Hz or at rest, which is this project's
      own.
    part: inverter
    rating: continuous
    check: drive.with_reserve(inverter.needed_current) <= inverter.lasting
    unit: A
    holds: has a drive that keeps up the current
    fails: has a drive that cannot keep up the current
    source: ABB's ACH580 manual, p. 172; SEW's project planning for inverters

  - id: inverter-peak
    title: Peak current
    about: The highest current, starting included, is within the drive's peak current or overload.
    part: inverter
    rating: peak
    check: drive.with_reserve(inverter.needed_peak) <= inverter.most_current
    unit: A
    holds: has a drive that gives the peak current
    fails: has a drive that cannot give the peak current
    source: SEW's project planning for inverters

  - id: inverter-overload
    title: Length of the overload
    about: >-
      In every stretch of 0.5 to 240 s, the RMS current is within what the overload allows as I²t. A steady load's peak
      lasts its ramp, or 60 s if the peak is stated, or else 5 s. This reading is this project's own.
    part: inverter
    when: inverter.needed_peak > inverter.lasting
    check: inverter.overload_share <= 1
    unit: "%"
    holds: has a drive that lasts through the overload
    fails: has a drive that trips in the overload
    source: The drive's overload and its time, as a limit of I²t

  - id: inverter-chopper
    title: Braking chopper
    about: The braking chopper takes the highest power that comes back.
    part: inverter
    rating: peak
    when: resistor.is_used
    check: resistor.braking_peak <= inverter.chopper_power
    unit: kW
    holds: has a chopper that takes what comes back
    fails: has a chopper too weak for what comes back
    source: Omron's M1 manual, p. 805

assumptions:
  - {when: inverter.is_used and not given(drive.current), text: "a typical motor current of {inverter.motor_current} (see {@motor.rated_current})"}
  - {when: inverter.is_used and not given(environment.cabinet), minor: true, text: "a cabinet no warmer than its surroundings"}
  - {when: resistor.is_used and inverter.is_used and not given(inverter.min_resistance), minor: true, text: "a chopper that takes {inverter.least_resistance} or more"}
