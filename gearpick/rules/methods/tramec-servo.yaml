# A steady load counts as a cycle of one endless segment: continuous duty, with fc = 1.
method: tramec-servo
title: Tramec's method for servo gearboxes
family: servo

symbols:
  stated.radial: Fr
  load.axial: Fa
  load.axial_offset: y
  cycle.mean_torque: T2E
  cycle.steady_torque: T2k
  cycle.mean_speed: n2E
  unit.rated_torque: T2N
  unit.peak_torque: T2A
  unit.emergency_torque: T2S
  unit.short_life_rated_torque: T2N(25,000 h)
  unit.short_life_peak_torque: T2A(25,000 h)
  unit.short_life_emergency_torque: T2S(25,000 h)
  unit.max_input_speed: n1max
  unit.nominal_input_speed: n1nom
  unit.radial_load: FR2
  unit.axial_load: FA2
  unit.tilting_moment: M2R
  unit.bearing_offset: b
  unit.bearing_capacity: Ceq

tables:
  cycle_factor:
    title: Cycle factor fc above 1000 cycles an hour
    source: Tramec MTA catalogue, 1.4, table 1
    axes: [{name: cycles, unit: /h, at: [1000, 2000, 3000], read: linear, past_end: hold}]
    values: [1.2, 1.5, 2]

values:
  running_share: {title: Share of the cycle in motion, symbol: KU, formula: cycle.running_time / cycle.time, unit: "%"}
  continuous:
    title: Continuous duty
    formula: true if not cycle.given else running_share >= 0.6 or cycle.running_time >= 20 * 60
    source: Tramec MTA catalogue, 1.4
  cycle_rate: {title: Cycles an hour, symbol: Zh, formula: 3600 / cycle.time, unit: /h}
  fc: {title: Cycle factor, formula: cycle_factor(cycle_rate) if cycle.given and cycle_rate > 1000 else 1}
  # Table 2 prints one figure under two bands of KU; it is taken for both.
  fu: {title: Use factor, formula: 1.25 if continuous else 1, source: "Tramec MTA catalogue, 1.4, table 2"}
  short_life:
    formula: given(require.gear_life) and given(unit.short_life) and require.gear_life <= unit.short_life
  torque_rating:
    title: Rated torque
    symbol: T2N
    formula: unit.short_life_rated_torque if short_life else unit.rated_torque
    unit: Nm
  peak_rating:
    title: Acceleration torque
    symbol: T2A
    formula: unit.short_life_peak_torque if short_life else unit.peak_torque
    unit: Nm
  emergency_rating:
    title: Emergency torque
    symbol: T2S
    formula: unit.short_life_emergency_torque if short_life else unit.emergency_torque
    unit: Nm
  output_peak:
    title: Highest torque at the output
    symbol: T2peak
    formula: max(motor_peak * unit.ratio * unit.efficiency, top_torque) if has_motor_peak else top_torque
    unit: Nm
  safe_torque: peak_rating / (unit.ratio * unit.efficiency * fc * fu)
  safe_torque_limit:
    # Rounded down to the three figures that advice prints, which would otherwise round it up.
    formula: >-
      floor(safe_torque) if safe_torque > 100
      else floor(safe_torque * 10) / 10 if safe_torque > 10 else floor(safe_torque * 100) / 100
    unit: Nm
  working_torque:
    title: Torque that the gears must last under
    symbol: T2
    formula: load.torque if not cycle.given else cycle.mean_torque if continuous else cycle.steady_torque
    unit: Nm
  mean_speed: {title: Mean output speed, symbol: n2E, formula: cycle.mean_speed if cycle.given else output_speed, unit: rpm}
  load.radial:
    title: Top radial load
    symbol: Fr
    formula: >-
      2000 * top_torque * radial_factor / load.transmission.diameter if given(load.transmission.diameter)
      else stated.radial
    unit: N
  mean_radial:
    title: Mean radial load
    symbol: Fr2E
    formula: >-
      2000 * (cycle.mean_torque if cycle.given else load.torque) * radial_factor / load.transmission.diameter
      if given(load.transmission.diameter) else cycle.mean_radial if cycle.given else load.radial
    unit: N
  mean_axial: {title: Mean axial load, symbol: Fa2E, formula: cycle.mean_axial if cycle.given else load.axial, unit: N}
  radial_offset:
    title: From the shoulder to the radial load
    symbol: x
    formula: first_given(load.radial_offset, unit.mid_shaft)
    unit: mm
  mean_moment:
    title: Mean tilting moment
    symbol: M2rE
    formula: (mean_radial * (unit.bearing_offset + radial_offset) + mean_axial * load.axial_offset) / 1000
    unit: Nm
    source: Tramec MTA catalogue, 1.6.2

rules:
  - id: input-speed
    title: Input speed
    check: input_speed <= unit.max_input_speed
    unit: rpm
    holds: takes its top input speed
    fails: would turn too fast at the input
    source: Tramec MTA catalogue, 1.4

  - id: rated-torque
    title: Rated torque
    check: (working_torque * duty.service_factor if given(duty.service_factor) else working_torque) <= torque_rating
    unit: Nm
    holds: carries {working_torque}
    fails: is not rated for {working_torque}
    source: Tramec MTA catalogue, 1.4

  - id: peak-torque
    title: Peak torque
    check: output_peak * fc * fu <= peak_rating
    advice: The motor could break the gearbox; set a torque limit of at most {safe_torque_limit} in the drive (motor.torque_limit).
    advice_when: has_motor_peak and top_torque * fc * fu <= peak_rating
    unit: Nm
    source: Tramec MTA catalogue, 1.4

  - id: emergency-torque
    title: Emergency torque
    when: given(load.emergency_torque)
    check: load.emergency_torque <= emergency_rating
    unit: Nm
    source: Tramec MTA catalogue, 1.9

  - id: mean-input-speed
    title: Mean input speed
    when: continuous
    check: mean_speed * unit.ratio <= unit.nominal_input_speed
    unit: rpm
    holds: takes its mean input speed
    fails: would run too fast on average
    source: Tramec MTA catalogue, 1.4

  - id: cycle-rate
    title: Cycles an hour
    when: cycle.given
    check: cycle_rate <= 3000
    unit: /h
    otherwise: refer
    advice: The table of cycle factors ends at 3000 an hour. Ask the maker.
    holds: is rated for {cycle_rate} cycles
    fails: is not rated for {cycle_rate} cycles
    source: Tramec MTA catalogue, 1.4, table 1

  - id: radial-load
    title: Radial load
    when: load.radial > 0
    check: load.radial <= unit.radial_load
    unit: N
    source: Tramec MTA catalogue, 1.6.1

  - id: axial-load
    title: Axial load
    when: load.axial > 0
    check: load.axial <= unit.axial_load
    unit: N
    source: Tramec MTA catalogue, 1.6.1

  - id: tilting-moment
    title: Tilting moment
    when: load.radial > 0 or load.axial > 0
    check: (load.radial * (unit.bearing_offset + radial_offset) + load.axial * load.axial_offset) / 1000 <= unit.tilting_moment
    unit: Nm
    source: Tramec MTA catalogue, 1.6.1

  - id: bearing-life
    title: Bearing life
    when: given(require.bearing_life)
    check: require.bearing_life <= 16666 / mean_speed * (unit.bearing_capacity / mean_moment) ** 3.33
    unit: h
    unless:
      - if: given(unit.bearing_capacity) and mean_axial > 0.4 * mean_radial
        status: refer
        because: The life formula holds only up to Fa2E / Fr2E = 0.4. Ask the maker to work out the life.
      - if: given(unit.bearing_capacity) and mean_moment == 0
        status: pass
        because: With no load on the shaft, the formula sets no limit to the bearing life.
    source: Tramec MTA catalogue, 1.6.2

  - id: motor-power
    title: Motor power
    part: motor
    when: given(motor.power) and not cycle.given
    check: needed_power <= motor.power
    unit: kW
    source: Transtecno CL catalogue, Input power

  - id: starting-torque
    title: Starting torque
    part: motor
    when: given(motor.starting_torque) and not motor.searched and not cycle.given
    # A motor that is too weak even at the running efficiency fails. The rule never passes on that efficiency.
    check: load.torque <= motor.starting_torque * unit.ratio * unit.efficiency
    unit: Nm
    unless:
      - if: load.torque <= motor.starting_torque * unit.ratio * unit.efficiency
        status: skipped
        because: Starting under load needs a static efficiency, which the catalogue lacks.
    holds: starts under {load.torque}
    fails: cannot start under {load.torque}
    source: Transtecno CL catalogue, Worm gearbox efficiency

notes:
  - text: The servo method has no use for a load class or daily hours.
  - when: given(motor.braking_torque)
    text: The brake's torque on the gearbox is unchecked. State what it gives at the output as load.emergency_torque.
  - when: duty.hoist or environment.outdoors
    text: The servo method says nothing of hoists or of use outdoors. A hoist needs its own brake.

assumptions:
  - {when: not has_motor_peak, text: "the drive limits the torque to the load's peak"}
  - {when: not given(require.gear_life) and given(unit.gear_life), text: "the ratings for {unit.gear_life}"}
