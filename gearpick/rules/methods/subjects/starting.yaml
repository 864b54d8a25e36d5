# Breaking away, running up, and how often.
title: Starting

values:
  start.load:
    title: Torque to break away
    symbol: T2s
    formula: first_given(load.starting_torque, cycle.steady_torque if cycle.given else load.torque)
    unit: Nm
  start.motor:
    symbol: T1s
    formula: motor_peak if drive.inverter or drive.servo else start.softened(motor.starting_torque, 0.85)
    unit: Nm
  start.softened:
    title: What a soft starter leaves of a torque
    arguments: {torque: Nm, share: ~}
    formula: share * torque if drive.soft_starts else torque
    unit: Nm
    source: this project's own, for a starter that is set to break the load away
  start.longest:
    title: Longest run-up
    # A winding heats with the square of the voltage, and so with the torque that a soft starter leaves.
    formula: 10 / 0.7 if drive.soft_starts else 10
    unit: s
  start.is_checked: not drive.engine
  start.direct: drive.mains and drive.has_motor
  start.mean_torque:
    title: Mean torque of the motor in running up
    symbol: Ta
    formula: start.softened(0.45 * (low_end(motor.starting_torque) + low_end(motor.peak_torque)), 0.7)
    unit: Nm
    source: STM catalogue, 1.11
  start.load_at_motor:
    title: Running torque at the motor
    symbol: TL
    formula: drive.at_motor(cycle.steady_torque if cycle.given else load.torque)
    unit: Nm
  start.inertia:
    title: All inertia at the motor
    symbol: Jtot
    formula: motor.inertia + unit.inertia + drive.load_inertia / unit.efficiency
    unit: kg m2
  start.time:
    title: Time to run up
    symbol: ta
    formula: start.inertia * motor.speed * rad_s_per_rpm / max(start.mean_torque - start.load_at_motor, 0.001 * start.mean_torque)
    unit: s
  # A gearbox's service factor allows for this. What is fitted to its output is rated for the peak itself.
  start.peak:
    title: Torque at the output in a start on the mains
    symbol: T2acc
    formula: >-
      (start.softened(max(motor.starting_torque, motor.peak_torque), 0.85) * unit.ratio * unit.efficiency - load.torque)
      * drive.load_inertia / (drive.load_inertia + drive.rotor * unit.efficiency) + load.torque
    unit: Nm
    source: STM catalogue, 1.11, at the motor's highest torque
  start.overload:
    title: Highest torque after the gearbox
    symbol: T2max
    formula: max(overload, start.peak) if start.direct and not drive.engine and given(load.inertia) else overload
    unit: Nm
  start.size: motor.power / start.tenth_kw
  start.tenth_kw: {formula: 0.1, unit: kW}
  start.no_load:
    title: Starts an hour without load (typical)
    symbol: Z0
    formula: 10000 / start.size ** 0.6 if start.size <= 300 else 326 * 300 / start.size
    source: this project's own law; SEW prints 10,000 for 0.09 kW (catalogue 24832936, 13.2.2)
  start.permitted:
    title: Permitted starts an hour
    symbol: Z
    formula: >-
      start.per_hour * start.no_load * (motor.inertia / start.inertia) * max(0, 1 - start.load_at_motor / start.mean_torque)
      * max(0.2, 1 - (needed_power / start.rating) ** 2 * (duty.minutes_per_hour / start.hour))
    unit: /h
    source: Bonfiglioli AS manual, p. 125; the factor for the running load is this project's own
  # Up and down at the ramp torque Tr, with the load helping to stop, the two ramps add 2·Tr·J·ω to the integral of T².
  start.ramp_torque: {formula: "min(motor_peak, 1.5 * motor.rated_torque)", unit: Nm, symbol: Tr}
  start.takes_usual_ramp: >-
    machine.travels and drive.inverter and drive.has_motor and given(load.inertia) and not (cycle.given or given(load.starting_torque))
  start.usual_ramp: {formula: 5, unit: s}
  start.ramp_peak:
    formula: load.torque + load.inertia * output_speed * rad_s_per_rpm / start.usual_ramp if start.takes_usual_ramp else 0
    unit: Nm
    symbol: T2r
  start.ramp_time:
    title: Shortest ramp
    symbol: tr
    formula: >-
      start.inertia * input_speed * rad_s_per_rpm
      / max(start.ramp_torque * min(1, 1 / drive.pace) - start.load_at_motor, 0.001 * start.ramp_torque)
    unit: s
  start.running: {formula: duty.minutes_per_hour / start.hour, symbol: ED, unit: "%"}
  start.rms_torque:
    title: RMS torque of the motor, with its starts
    symbol: T1rms
    formula: >-
      sqrt((start.load_at_motor ** 2 * start.running
        + 2 * start.ramp_torque * start.inertia * input_speed * rad_s_per_rpm * duty.starts_per_hour / s_per_h)
        / (start.running + (1 - start.running) * (stated.rest_counts if drive.is_self_cooled else 1)))
    unit: Nm
  start.is_ramped: not cycle.given and drive.regenerates and duty.starts_per_hour > 2
  start.rating: {formula: motor.power * drive.derating, unit: kW, symbol: P1}
  start.per_hour: {formula: 1, unit: /h, symbol: 1/h}
  start.hour: {formula: 60, unit: min, symbol: 60 min}

rules:
  - id: starting-torque
    title: Starting torque
    about: >-
      The motor breaks the load away through the static efficiency, with its starting torque on the mains or its peak
      torque on a drive.
    part: motor
    when: start.is_checked and (given(start.motor) or (drive.has_motor and not drive.engine))
    check: start.load <= start.motor * unit.ratio * unit.static_efficiency
    unit: Nm
    advice: A run capacitor starts weakly. Take a motor with a start capacitor.
    advice_when: drive.single_phase and not drive.has_start_capacitor
    holds: starts under {start.load}
    fails: cannot start under {start.load}
    source: Transtecno CL catalogue, Worm gearbox efficiency; STM catalogue, 1.4

  - id: run-up
    title: Run-up time
    about: >-
      On the mains the drive runs up in 10 s at most, with a mean torque of 0.45 times the sum of the starting and peak
      torques. A soft starter's lower voltage allows 10 s / 0.7, which is this project's own.
    part: motor
    when: start.direct
    check: start.time <= start.longest
    unit: s
    otherwise: refer
    advice: So long a start on the mains overheats the motor. Use an inverter, or ask the maker.
    holds: runs up in time
    fails: takes too long to run up
    source: The shortest of ABB's admissible starting times for direct starts, frames 63 to 250

  - id: motor-starts
    title: Motor starts
    about: >-
      On the mains, the starts an hour are within the motor's no-load figure, lowered for the load's inertia and torque.
      The no-load figure and the factor for the running load are this project's own.
    part: motor
    when: start.direct and duty.starts_per_hour > 2
    check: duty.starts_per_hour <= start.permitted
    unit: /h
    otherwise: refer
    advice: So many starts on the mains overheat the motor. Use an inverter or a larger motor, or ask the maker.
    holds: has a motor that takes starts at {duty.starts_per_hour}
    fails: has a motor that overheats with starts at {duty.starts_per_hour}
    source: Bonfiglioli AS manual, p. 125, with a typical Z0

  - id: motor-ramps
    title: Motor heat in starts
    about: >-
      Under a steady load on a drive, the RMS torque is within the continuous torque when every start and stop takes 1.5
      times the rated one.
    part: motor
    when: start.is_ramped
    check: start.rms_torque <= (motor_continuous if load.keeps_power else min(motor_continuous, drive.top_continuous))
    unit: Nm
    otherwise: refer
    advice: So many quick starts overheat the motor. Give the cycle with its ramps, or take a larger motor.
    holds: has a motor that takes the ramps
    fails: has a motor that overheats on the ramps
    source: This project's own, with each start and stop at 150 % of rated torque

  - id: ramp-time
    title: Ramp time
    about: >-
      A travel drive on an inverter that states no ramp is up to speed in 5 s at 1.5 times the rated torque. That ramp
      counts as a peak.
    part: motor
    when: start.takes_usual_ramp
    check: start.ramp_time <= start.usual_ramp
    unit: s
    otherwise: refer
    advice: It would get up to speed too slowly for a travel drive. If a longer ramp will do, state it.
    holds: gets the load up to speed in time
    fails: takes too long to get the load up to speed
    source: This project's own, near the usual ramps of FEM 1.001 for slow cranes

results:
  - {when: start.direct and start.time <= 10 and not drive.soft_starts, part: motor, text: "On the mains, it runs up in {start.time} at most."}
  - {when: drive.soft_starts and start.direct and start.time <= start.longest, part: motor, text: "It can run up in {start.time}."}

assumptions:
  - {when: start.is_ramped, minor: true, text: "starts and stops at a motor torque of {start.ramp_torque}"}
