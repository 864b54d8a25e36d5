# Gearmotors printed with their own motor, output torque M2 and service factor. A maker's method lists this one last.
method: gearmotor
title: Rules for gearmotors that come with their motor
extends: industrial
own_motor: true

symbols:
  unit.output_torque: M2
  unit.motor_power: P1
  unit.service_factor: sf′
  unit.printed_speed: n2

ranges:
  motor.inertia:
    kind: typical
    from: drive.usual_rotor(Nm_rpm_per_kW * unit.motor_power / unit.motor_speed)
    says: a typical rotor inertia
    source: that of a generic motor of its torque

values:
  # The scenario's motor and its supply play no part.
  drive.has_motor: false
  drive.supply: "'none'"
  start.is_checked: false
  brake.has_own_motor: true
  brake.is_sized: brake.is_asked_for and not given(motor.braking_torque)
  unit.efficiency:
    title: Efficiency, from the printed torque and power
    formula: first_given(printed.efficiency, min(1, unit.output_torque * unit.printed_speed / (Nm_rpm_per_kW * unit.motor_power)))
  input_speed:
    title: Input speed
    symbol: n1
    formula: unit.motor_speed * load.speed / unit.printed_speed if cycle.given else unit.motor_speed
    unit: rpm
  output_speed: {title: Output speed, symbol: n2, formula: load.speed if cycle.given else unit.printed_speed, unit: rpm}
  load.torque:
    title: Torque at the output
    symbol: T2′
    cases:
      - {when: given(stated.torque), formula: load.by_law(stated.torque), source: The job as stated}
      - {when: given(load.power), formula: load.by_law(Nm_rpm_per_kW * load.power / load.speed), source: The stated output power}
      - {formula: load.by_law(unit.output_torque * load.input_power / unit.motor_power), source: The stated input power}
    unit: Nm
  drive.motor_loss:
    title: Power lost in the motor
    symbol: Pvm
    formula: >-
      unit.motor_power * (1 / drive.usual_efficiency(unit.motor_power) - 1) * (0.35 + 0.65 * (needed_power / unit.motor_power) ** 2)
      * (cycle.running_time / cycle.time if cycle.given else 1)
    unit: kW
    source: that of a generic motor of its power
  is_variator: given(unit.min_speed)
  most_starts:
    title: Most starts that are rated
    cases:
      - {when: require.backstop, formula: 63, source: "Tramec Z catalogue, 3.9, table 4"}
      - {when: is_variator, formula: 8 * min_per_h}
      - {formula: 500, source: "Transtecno CL catalogue, Service factor"}
    unit: /h
    source: STM catalogue, 1.3, for variators

disable: [rated-torque, motor-peak-torque, motor-rms-torque, motor-overload]

rules:
  - id: input-speed
    title: Input speed
    about: In a cycle, the top speed is within 10 % of the printed one, which is this project's own margin.
    check: unit.motor_speed * (1 - speed_margin) <= input_speed <= unit.motor_speed * (1 + speed_margin)
    unit: rpm
    otherwise: refer
    comparison_below: "{limit} is below the lowest rated speed, {demand}"
    comparison: "{demand} is above the highest rated speed, {limit}"
    advice: Ask the maker for ratings at {input_speed}.
    source: Transtecno CL catalogue, Input speed

  - id: motor-power
    title: Motor power
    about: The load is within the gearmotor's printed output torque, or a stated input power is within its motor's.
    part: motor
    check: >-
      load.input_power <= drive.derated(unit.motor_power) if given(load.input_power) and not load.follows_law
      else load.torque <= drive.derated(unit.output_torque)
    holds: has a motor strong enough for the load
    fails: has too weak a motor
    source: Transtecno CL catalogue, Selecting the gearmotors

  - id: own-motor
    title: Its own motor
    about: A gearmotor comes with its motor, so the job may ask for no other source of power.
    part: motor
    when: given(motor.stage.ratio) or first_given(motor.phases == 1, false) or first_given(motor.supply == 'hand', false)
    check: false
    holds: is driven as the job asks
    fails: comes with a motor of its own, and cannot be driven as the job asks
    source: The series' own catalogue

  - id: motor-speed
    title: Motor speed
    part: motor
    when: cycle.given
    check: input_speed <= unit.motor_speed
    unit: rpm
    source: The gearmotor's printed speed

  - id: service-factor
    title: Service factor
    check: duty.factor <= unit.service_factor
    comparison: needs {demand}, has {limit}
    holds: has the service factor for this duty
    fails: has too small a service factor
    source: Transtecno CL catalogue, Selecting the gearmotors

notes:
  - when: given(motor.power) or given(motor.speed)
    text: This gearmotor comes with its own motor, whose power and speed stand in place of the scenario's.
