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
  fitting.clamp:
    title: The clamp's screws, by the input's bore
    source: Tramec MTA catalogue, 1.12, table 5
    axes:
      - &bores {name: bore, unit: mm, at: [9, 11, 14, 16, 19, 22, 24, 28, 32, 35, 38, 42, 48], read: step}
      - {name: figure, at: [screw, count, key]}
    values: [[4, 1, 3], [4, 1, 3], [5, 1, 4], [6, 1, 5], [6, 1, 5], [8, 1, 6], [8, 1, 6], [8, 1, 6], [8, 2, 6], [8, 2, 6],
             [8, 2, 6], [8, 3, 6], [10, 3, 8]]
  fitting.clamp_torque:
    title: Torque for the clamp's screws
    source: Tramec MTA catalogue, 1.12, table 5
    unit: Nm
    axes: [*bores]
    values: [4.9, 4.9, 10, 16, 16, 40, 40, 40, 40, 40, 40, 40, 80]

values:
  gearbox.mean_speed_limit:
    formula: first_given(unit.nominal_input_speed, unit.highest_rated_speed)
    unit: rpm
    symbol: n1nom
  # The figure for the second band of table 2 is probably lost, and would hardly be lower.
  duty.is_busy: not cycle.given or running_share > 0.8
  duty.usable: 0.9 if duty.is_busy else 1
  unit.inertia:
    formula: printed.inertia + unit.output_inertia / unit.ratio ** 2 if given(unit.output_inertia) else printed.inertia
    unit: kg m2
    symbol: Jg
  fitting.is_tramec: given(unit.shaft_code)
  fitting.screw: fitting.clamp(input.bore, 'screw')
  fitting.screws: fitting.clamp(input.bore, 'count')
  fitting.key: fitting.clamp(input.bore, 'key')
  fitting.torque: {formula: fitting.clamp_torque(input.bore), unit: Nm}
  running_share: {title: Share of the cycle in motion, symbol: KU, formula: cycle.running_time / cycle.time, unit: "%"}
  continuous:
    title: Continuous duty
    formula: true if not cycle.given else running_share >= 0.6 or cycle.running_time >= 20 * s_per_min
    source: Tramec MTA catalogue, 1.4
  cycle_rate:
    title: Moves an hour
    symbol: Zh
    # Each start from rest and each reversal, so that it is the same however many of them are typed as one cycle.
    formula: max(s_per_h / cycle.time, duty.starts_per_hour)
    unit: /h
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
  safe_torque: duty.usable * peak_rating / (unit.ratio * unit.efficiency * fc * fu)
  working_torque:
    title: Torque that the gears must last under
    symbol: T2
    cases:
      - {when: not cycle.given, formula: load.torque, source: The job as stated}
      - {when: continuous, formula: cycle.mean_torque, source: "Tramec MTA catalogue, 1.4"}
      - {formula: cycle.steady_torque, source: "Tramec MTA catalogue, 1.4"}
    unit: Nm
  mean_radial:
    title: Mean radial load
    symbol: Fr2E
    cases:
      - when: stage.pulls
        formula: drive.pull(cycle.mean_torque if cycle.given else load.torque) + stated.radial
        source: Transtecno CL catalogue, Radial load
      - {when: cycle.given, formula: cycle.mean_radial, source: "Tramec MTA catalogue, 1.6.2"}
      - {formula: load.radial, source: The job as stated}
    unit: N
  mean_axial: {title: Mean axial load, symbol: Fa2E, formula: cycle.mean_axial if cycle.given else load.axial, unit: N}
  bearing.moment:
    title: Tilting moment of a radial and an axial load
    arguments: {radial: N, axial: N}
    formula: (radial * (unit.bearing_offset + radial_offset) + axial * load.axial_offset) / mm_per_m
    unit: Nm
    source: Tramec MTA catalogue, 1.6.1
  mean_moment:
    title: Mean tilting moment
    symbol: M2rE
    formula: bearing.moment(mean_radial, mean_axial)
    unit: Nm
    source: Tramec MTA catalogue, 1.6.2

rules:
  - id: input-speed
    title: Input speed
    check: input_speed <= first_given(unit.max_input_speed, unit.nominal_input_speed)
    unit: rpm
    holds: takes its top input speed
    fails: would turn too fast at the input
    source: Tramec MTA catalogue, 1.4

  - id: rated-torque
    title: Rated torque
    about: >-
      The cubic mean torque in continuous duty, or else the largest torque at a constant speed, times any service
      factor, is within the rated torque.
    check: (working_torque * duty.factor if duty.has_factor else working_torque) <= torque_rating
    unit: Nm
    holds: carries {working_torque}
    fails: is too weak for {working_torque}
    source: Tramec MTA catalogue, 1.4

  - id: peak-torque
    title: Peak torque
    about: >-
      The motor's peak at the output, or the load's if that is higher, times the factors for cycles and duty, is within
      the acceleration torque. A torque limit in the drive caps the motor's peak. Above 80 % duty, the last 10 % of the
      rating is a case for the maker, which is this project's own.
    check: output_peak * fc * fu <= peak_rating
    unless:
      - if: duty.usable * peak_rating < output_peak * fc * fu <= peak_rating
        status: refer
        because: Above 80 % duty the catalogue's use factor is in doubt, and the peak is within 10 % of its limit. Ask the maker.
    advice: The motor could break the gearbox; set a torque limit of at most {safe_torque_limit} in a drive ({@motor.torque_limit}).
    advice_when: given(drive.highest_torque) and drive.load_peak * fc * fu <= duty.usable * peak_rating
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
    about: >-
      In continuous duty the mean input speed is within the rated one, lowered for altitude. This limits the heat.
    when: continuous
    check: mean_speed * unit.ratio <= heat.at_altitude(gearbox.mean_speed_limit)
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
    condition: {ask: "Have the cycle factor of {fc} confirmed for cycles at {cycle_rate}; the table ends at 3000 an hour."}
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
    check: bearing.moment(load.radial, load.axial) <= unit.tilting_moment
    unit: Nm
    source: Tramec MTA catalogue, 1.6.1

  - id: bearing-life
    title: Bearing life
    about: >-
      The life of the output bearings, at the mean tilting moment and speed, reaches the required one. HTA prints no
      figure for it.
    when: given(require.bearing_life)
    check: require.bearing_life <= h_rpm_per_million_turns / mean_speed * (unit.bearing_capacity / mean_moment) ** 3.33
    unit: h
    unless:
      - if: given(unit.bearing_capacity) and mean_axial > 0.4 * mean_radial
        status: refer
        because: The life formula holds only up to Fa2E / Fr2E = 0.4. Ask the maker to work out the life.
      - if: given(unit.bearing_capacity) and mean_moment == 0
        status: pass
        because: With no load on the shaft, the formula sets no limit to the bearing life.
    source: Tramec MTA catalogue, 1.6.2

  - id: braking-torque
    title: Torque in braking
    about: >-
      The brake's peak at the output is within the acceleration torque for an induction motor, and within the emergency
      torque for a servo.
    rating: emergency
    when: brake.is_fitted
    # An induction motor's brake closes at every stop, a servo's only in an emergency.
    check: braking_peak <= (peak_rating if drive.induction else first_given(emergency_rating, peak_rating))
    unit: Nm
    holds: takes the brake's torque
    fails: is too weak for its brake
    source: Tramec MTA catalogue, 1.9, with STM's formula (catalogue, 1.11)

  - id: critical-use
    title: Critical use
    when: not cycle.given or environment.outdoors
    check: not environment.outdoors and (cycle.given or not duty.hoist)
    otherwise: refer
    advice: Ask the maker before use in a plant hoist or outdoors.
    condition:
      - {if: duty.hoist and environment.outdoors, ask: "Ask the maker to agree to its use in a hoist, and outdoors."}
      - {if: environment.outdoors, ask: Ask for the paint and seals that it needs outdoors.}
      - {ask: Ask the maker to agree to its use in a hoist.}
    holds: is cleared for this use
    fails: needs the maker's word for use in a hoist or outdoors
    source: Tramec prints no limits of use, so Transtecno's stand in (CL catalogue, Critical applications)

results:
  - {when: fitting.is_tramec and given(unit.oil_quantity), text: "It comes with {unit.oil_quantity} of Mobil SHC 629 (ISO VG 150)."}
  - {when: fitting.is_tramec and given(unit.most_oil), text: "It comes with {unit.least_oil} to {unit.most_oil} of Mobil SHC 629 (ISO VG 150), by its position."}

fitting:
  - when: fitting.is_tramec and given(input.bore)
    text: >-
      Slacken the clamp, and turn it until its screws face the holes in the flange. Slide the motor in without blows or
      turning, and tighten its bolts crosswise.
  - when: fitting.is_tramec and given(input.bore)
    text: "Then tighten the clamp: {fitting.screws} × M{fitting.screw} of class 12.9, with a key of size {fitting.key}, to {fitting.torque}."
  - {when: "first_given(input.is_blank, false)", text: "Make the flange to the catalogue's table of faces, and fix it with screws of class 12.9."}
  - {when: fitting.is_tramec, text: "Mount it only in the position that it was ordered for, since its oil is measured for that."}
  - {when: unit.series == 'MTA' and mounting.position == 'OS', text: "In position OS it has closed plugs and no breather."}

notes:
  - when: fitting.is_tramec and given(input.bore) and given(motor.pilot) and not first_given(fit.mates, true) and input.bore == motor.shaft
    text: Its bore takes the motor's shaft, so it can be ordered with no flange ({`order.SERIES.no_flange`} set to NF), for one of your own.
  - when: duty.is_busy
    watch: true
    text: For over 80 % duty Tramec prints no use factor of its own; that for 60 to 80 % is taken, with 10 % to spare.

assumptions:
  - {when: not given(require.gear_life) and given(unit.gear_life), minor: true, text: "the ratings for {unit.gear_life}"}
  - {when: mounting.position == 'horizontal' and given(unit.shaft_code), minor: true, text: mounting position B5}
  - {when: given(unit.shaft_code) and unit.solid_shaft and not unit.keyed_shaft and not given(require.output), minor: true, text: output shaft PL}
