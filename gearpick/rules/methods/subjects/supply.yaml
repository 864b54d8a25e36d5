# How the motor is fed, and the speeds that follow from that.
values:
  drive.has_motor: motor.is_rated
  drive.engine: given(motor.cylinders)
  drive.supply:
    cases:
      - {when: given(motor.supply), formula: motor.supply, source: The job as stated}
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
      - {formula: "'mains'", source: This project's own reading of the motor and the load}
  drive.mains: drive.supply == 'mains'
  drive.inverter: drive.supply == 'inverter'
  drive.servo: drive.supply == 'servo'
  drive.induction: drive.has_motor and (drive.mains or drive.inverter)
  drive.fixed_speed: drive.mains or (drive.supply == 'none' and not cycle.given)

  speed_margin: {title: Reach of a rated input speed, formula: 0.1, unit: "%"}
  input_speed:
    title: Input speed
    symbol: n1
    cases:
      - {when: drive.fixed_speed, formula: motor.speed, source: The motor's data}
      - {when: cycle.given, formula: load.speed * unit.ratio, source: The cycle's top speed}
      - formula: min(load.speed * unit.ratio, motor.max_speed)
        source: The speed asked for, as far as the motor reaches
    unit: rpm
  output_speed:
    title: Output speed
    symbol: n2
    formula: load.speed if cycle.given and not drive.fixed_speed else input_speed / unit.ratio
    unit: rpm
  table_speed: {title: Output speed as tables print it, formula: round(output_speed), unit: rpm}
  speed_error:
    title: Speed error
    symbol: Δn
    formula: >-
      max(abs(output_speed - load.speed) / load.speed, abs(output_speed - cycle.lowest_steady_speed) / cycle.lowest_steady_speed)
      if cycle.given else abs(output_speed - load.speed) / load.speed
    unit: "%"
  # Ranks the units of one size and motor: the nearest to the motor's rated speed, or in a cycle the highest ratio.
  drive.speed_rank:
    cases:
      - {when: drive.fixed_speed, formula: speed_error}
      - {when: cycle.given, formula: -unit.ratio}
      - {formula: "first_given(abs(motor.speed / unit.ratio - load.speed) / load.speed, speed_error)"}
    source: This project's own
  drive.has_range: not drive.fixed_speed and (cycle.given or given(load.min_speed))
  drive.slow_speed:
    title: Lowest sustained input speed
    symbol: n1min
    cases:
      - {when: not drive.has_range, formula: input_speed, source: It has one speed}
      - when: cycle.given and given(load.min_speed)
        formula: min(cycle.sustained_speed, load.min_speed) * unit.ratio
        source: The cycle, and the stated lowest speed
      - {when: cycle.given, formula: cycle.sustained_speed * unit.ratio, source: The cycle}
      - {formula: "min(load.min_speed * unit.ratio, input_speed)", source: The stated lowest speed}
    unit: rpm
  drive.top_frequency: {formula: motor.rated_frequency * (input_speed / motor.speed), unit: Hz}
  drive.low_frequency: {formula: motor.rated_frequency * (drive.slow_speed / motor.speed), unit: Hz}

rules:
  - id: output-speed
    title: Output speed
    part: match
    weight: 4
    when: not cycle.given or drive.fixed_speed
    check: speed_error <= load.speed_tolerance
    unit: "%"
    advice: The unit runs at {output_speed}.
    holds: reaches {load.speed}
    fails: misses {load.speed}
    source: Transtecno CL catalogue, Selecting the gearmotors, which asks only for a close speed

results:
  - when: drive.inverter and given(motor.speed) and drive.slow_speed < input_speed
    part: motor
    text: On an inverter, {drive.low_frequency} to {drive.top_frequency}.
  - when: drive.inverter and given(motor.speed) and drive.slow_speed >= input_speed
    part: motor
    text: On an inverter, up to {drive.top_frequency}.
  - {when: drive.inverter and not given(motor.speed), part: motor, text: "On an inverter, up to {input_speed}."}
  - {when: drive.servo, part: motor, text: "On a servo drive, up to {input_speed}."}

notes:
  - when: >-
      given(motor.frequency) and not motor.searched and given(motor.speed)
      and motor.speed * motor.poles / (rpm_poles_per_Hz * motor.rated_frequency) < 0.83
    watch: true
    text: >-
      {motor.speed} is no usual speed on {motor.frequency}. If it is for another frequency, the motor turns at another
      speed than was checked, so give the nameplate's speed for {motor.frequency}.
