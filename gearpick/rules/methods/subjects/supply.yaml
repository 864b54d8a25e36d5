# How the motor is fed, and the speeds that follow from that.
title: Supply and speed

values:
  drive.has_motor: motor.is_rated
  drive.engine: given(motor.cylinders)
  drive.supply:
    cases:
      - {when: given(motor.supply), formula: motor.supply, source: The job as stated}
      - {when: "first_given(motor.phases == 1, false)", formula: "'mains'", source: A single-phase motor has no inverter}
      - {when: given(motor.max_frequency) or given(motor.base_frequency), formula: "'inverter'", source: Only an inverter has such frequencies}
      - when: drive.engine or not (drive.has_motor or given(motor.torque_limit) or given(load.min_speed))
        formula: "'none'"
        source: An engine, or a bare gearbox
      - when: >-
          (motor.looks_servo or (cycle.given and not motor.looks_induction))
          and not (motor.forced_cooling or given(motor.frequency))
        formula: "'servo'"
        source: This project's own reading of the motor and the load
      - when: cycle.given or given(load.min_speed) or given(motor.torque_limit)
        formula: "'inverter'"
        source: The mains can neither vary a speed nor limit a torque
      - {when: inverter.is_required or resistor.is_required, formula: "'inverter'", source: The job asks for an inverter or its resistor}
      - {when: inverter.is_held, formula: "'inverter'", source: The pinned drive has one}
      - {when: mechanism.keeps_ramp, formula: "'inverter'", source: The mains cannot keep to a ramp}
      - when: given(duty.mechanism_group) and motor.searched and duty.starts_per_hour > 180
        formula: "'inverter'"
        source: This project's own; a crane's many starts on the mains would take a far larger motor
      - {when: drive.calls_for_inverter, formula: "'inverter'", source: The load's inertia is too large for a direct start}
      - {formula: "'mains'", source: This project's own reading of the motor and the load}
  drive.calls_for_inverter: false
  drive.soft_starts: drive.supply == 'soft-starter'
  drive.mains: drive.supply == 'mains' or drive.soft_starts
  drive.inverter: drive.supply == 'inverter'
  drive.on_battery: drive.supply == 'dc'
  drive.servo: drive.supply == 'servo' or drive.on_battery
  drive.induction: drive.has_motor and (drive.mains or drive.inverter)
  drive.by_hand: drive.supply == 'hand'
  drive.fixed_speed: drive.mains or drive.by_hand or (drive.supply == 'none' and not cycle.given)

  speed_margin: {title: Reach of a rated input speed, formula: 0.1, unit: "%"}
  input_speed:
    title: Input speed
    symbol: n1
    cases:
      - {when: drive.fixed_speed, formula: motor.speed, source: The motor's data}
      - {when: cycle.given, formula: load.speed * unit.ratio, source: The cycle's top speed}
      - {formula: load.speed * unit.ratio, source: The speed asked for}
    unit: rpm
  drive.top_speed:
    title: Highest speed of the motor
    symbol: n1max
    cases:
      - {when: not drive.inverter, formula: motor.max_speed, source: The motor's data}
      - when: given(motor.max_frequency)
        formula: min(motor.safe_speed, motor.speed * motor.max_frequency / motor.rated_frequency)
        source: The inverter's highest frequency
      - {formula: motor.safe_speed, source: "The motor's data; without one, this project's own, after IEC 60034-1"}
    unit: rpm
  # A winding in delta has its full flux up to √3 times its rated frequency, and no further than the supply's voltage reaches.
  drive.base_share:
    title: Base frequency over the rated one
    formula: min(motor.base_frequency / motor.rated_frequency, 1.74, max(1, 1.74 * drive.voltage / drive.listed_voltage))
  drive.is_raised: first_given(drive.base_share > 1.01, false)
  drive.base_speed:
    title: Speed up to which the motor keeps its torque
    symbol: n0
    formula: motor.speed * drive.base_share if given(motor.base_frequency) else motor.speed
    unit: rpm
  drive.current:
    title: Rated current of the motor
    formula: >-
      motor.rated_current * (drive.listed_voltage / drive.voltage) * (sqrt(3) if drive.is_raised else 1) if motor.searched
      else motor.rated_current
    unit: A
  drive.listed_voltage: {formula: 400, unit: V}
  drive.usual_voltage: {formula: 230 if drive.single_phase else drive.listed_voltage, unit: V}
  drive.voltage: {formula: "first_given(motor.voltage, drive.usual_voltage)", unit: V}
  output_speed:
    title: Output speed
    symbol: n2
    formula: load.speed if not drive.fixed_speed else drive.loaded_speed / unit.ratio
    unit: rpm
  # A load that only runs downhill drives the motor as far above its field's speed as it would otherwise lag it.
  drive.generates: drive.mains and mechanism.only_lowers and not mechanism.locks and given(motor.poles) and unit.efficiency > 0.5
  drive.loaded_speed:
    formula: >-
      max(input_speed, 2 * rpm_poles_per_Hz * motor.rated_frequency / (motor.poles * drive.belt_ratio) - input_speed)
      if drive.generates else input_speed
    unit: rpm
    symbol: n1
  table_speed: {title: Output speed as tables print it, formula: round(output_speed), unit: rpm}
  speed_error:
    title: Speed error
    symbol: Δn
    formula: >-
      max(abs(output_speed - load.speed) / load.speed, abs(output_speed - cycle.lowest_steady_speed) / cycle.lowest_steady_speed)
      if cycle.given and not drive.has_two_speeds else abs(output_speed - load.speed) / load.speed
    unit: "%"
  drive.has_two_speeds: >-
    cycle.given and drive.mains
    and first_given(load.speed * (1 - load.speed_tolerance) > cycle.lowest_steady_speed * (1 + load.speed_tolerance), false)
  drive.pace: input_speed / drive.base_speed
  # Ranks the units of one size and motor. An inverter is best from 1 to 1.5 times its base frequency, and a servo's cycle
  # with the highest ratio.
  drive.speed_rank:
    cases:
      - {when: given(require.ratio), formula: abs(unit.ratio / require.ratio - 1)}
      - {when: drive.fixed_speed, formula: speed_error}
      - {when: drive.inverter and given(motor.speed) and gearbox.is_absent, formula: abs(drive.pace - 1)}
      - {when: drive.inverter and given(motor.speed), formula: "max(0, 1 - drive.pace, drive.pace - 1.5) + 0.01 * abs(drive.pace - 1)"}
      - {when: cycle.given, formula: -unit.ratio}
      - {formula: "first_given(abs(motor.speed / unit.ratio - load.speed) / load.speed, speed_error)"}
    source: This project's own
  drive.creeps: duty.hoist or machine.creeps
  drive.sustains_least: given(load.min_speed) and not drive.creeps
  drive.has_range: not drive.fixed_speed and (cycle.given or drive.sustains_least)
  drive.slow_speed:
    title: Lowest sustained input speed
    symbol: n1min
    cases:
      - {when: not drive.has_range, formula: input_speed, source: It has one speed}
      - when: cycle.given and drive.sustains_least
        formula: min(cycle.sustained_speed, load.min_speed) * unit.ratio
        source: The cycle, and the stated lowest speed
      - {when: cycle.given, formula: cycle.sustained_speed * unit.ratio, source: The cycle}
      - {formula: "min(load.min_speed * unit.ratio, input_speed)", source: The stated lowest speed}
    unit: rpm
  drive.top_frequency: {formula: motor.rated_frequency * (input_speed / motor.speed), unit: Hz}
  drive.frequency: {formula: (drive.top_frequency if drive.inverter else motor.rated_frequency) if drive.induction else unknown, unit: Hz}
  drive.low_frequency: {formula: motor.rated_frequency * (drive.least_speed / motor.speed), unit: Hz}
  drive.least_speed: {formula: "min(drive.slow_speed, first_given(load.min_speed * unit.ratio, drive.slow_speed))", unit: rpm}

rules:
  - id: output-speed
    title: Output speed
    about: >-
      The output speed is within the tolerance of the speed asked for. An inverter or a servo drive sets the speed, so
      this is for a steady load or the mains.
    part: match
    weight: 4
    when: not cycle.given or drive.fixed_speed
    check: speed_error <= load.speed_tolerance
    unit: "%"
    advice: The unit runs at {output_speed}.
    holds: reaches {load.speed}
    fails: misses {load.speed}
    source: Transtecno CL catalogue, Selecting the gearmotors, which asks only for a close speed

  - id: two-speeds
    title: Two speeds
    about: >-
      A cycle on the mains has one constant speed. Two speeds need an inverter, or a two-speed motor, which is not
      sized.
    part: motor
    when: drive.has_two_speeds
    check: not drive.has_two_speeds
    advice: An inverter gives both. The other way is a two-speed (pole-changing) motor, which is not sized here.
    holds: runs at one speed
    fails: needs an inverter or a two-speed motor to run at both {cycle.lowest_steady_speed} and {load.speed}
    source: Mechanics

  - id: ratio
    title: Ratio
    about: The ratio is within 2 % of the required one, or within 6.5 % in a typical class.
    part: match
    weight: 5
    when: given(require.ratio)
    # A typical class has a ratio every 12 %, and stands for makers who have those between.
    check: abs(unit.ratio / require.ratio - 1) <= (0.065 if unit.is_typical else 0.02)
    comparison: its ratio is {unit.ratio}, and {require.ratio} is asked for
    holds: has a ratio of {require.ratio}
    fails: has no ratio of {require.ratio}
    source: The scenario's requirement; how near counts is this project's own

results:
  - when: drive.inverter and given(motor.speed) and drive.least_speed < input_speed
    part: motor
    text: On an inverter, {drive.low_frequency} to {drive.top_frequency}.
  - when: drive.inverter and given(motor.speed) and drive.least_speed >= input_speed
    part: motor
    text: On an inverter, up to {drive.top_frequency}.
  - {when: drive.inverter and not given(motor.speed), part: motor, text: "On an inverter, up to {input_speed}."}
  - {when: drive.servo and not drive.on_battery, part: motor, text: "On a servo drive, up to {input_speed}."}
  - {when: drive.on_battery, part: motor, text: "On a DC drive, up to {input_speed}."}
  - {when: drive.soft_starts, part: motor, text: On a soft starter.}
  - {when: drive.takes_fan, part: motor, text: With a forced fan.}
  - {when: given(drive.current), part: motor, text: "Rated current {drive.current} at {drive.voltage}."}
  - {when: given(motor.voltage) and not given(drive.current), part: motor, text: "It must be wound for {motor.voltage}."}

notes:
  - when: drive.is_raised and drive.has_motor
    watch: true
    text: >-
      For {motor.base_frequency} the motor needs a winding such as 230/400 V, connected in delta, and an inverter for √3
      times the current.
  - when: drive.has_motor and first_given(motor.base_frequency > motor.rated_frequency, false) and drive.voltage < 0.95 * drive.listed_voltage
    watch: true
    text: On {drive.voltage}, a 230/400 V winding keeps its torque only up to {drive.base_speed}, and was checked so.
  - when: drive.takes_fan
    watch: true
    text: For running at {load.min_speed}, order the motor with a forced fan. Without one, the drive may have to be larger.
  - when: drive.mains and not drive.soft_starts and first_given(motor.power, 0) >= 37
    watch: true
    text: So large a motor is seldom started direct on line. Plan for a soft starter, a fluid coupling or an inverter.
  - when: >-
      given(motor.frequency) and not motor.searched and given(motor.speed)
      and drive.own_speed * motor.poles / (rpm_poles_per_Hz * motor.rated_frequency) < 0.83
    watch: true
    text: >-
      {drive.own_speed} is no usual speed on {motor.frequency}. If it is for another frequency, the motor turns at another
      speed than was checked, so give the nameplate's speed for {motor.frequency}.
