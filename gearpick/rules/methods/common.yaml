# What holds for every series. Each other method extends this one, and replaces a value or a rule by giving its name.
# The rules here also make sure that nothing a scenario states goes unchecked: without the figure they are unknown.
method: common
title: Rules for every series
family: industrial

symbols:
  stated.torque: T2′
  stated.radial: R
  load.speed: n2′
  load.power: P2
  load.input_power: P
  load.axial: A
  load.transmission.diameter: d
  load.inertia: J2
  motor.power: P1
  motor.inertia: Jm
  unit.ratio: i
  unit.efficiency: Rd
  unit.static_efficiency: Rs
  unit.inertia: Jg
  segment.torque: T2
  segment.acceleration: α
  segment.speed: n2
  cycle.driving_torque: Td
  cycle.braking_torque: Tb
  cycle.holding_torque: Th
  cycle.rms_acceleration: αrms
  cycle.driving_aligned_torque: Tdα
  cycle.braking_aligned_torque: Tbα
  load.speed_tolerance: tolerance
  environment.ambient: ambient
  unit.lowest_rated_speed: lowest n1
  unit.highest_rated_speed: highest n1

tables:
  transmission_factor:
    title: Radial load factor kr
    # V-belts are printed as 1.5 to 2.5; the harsher end is taken.
    source: Transtecno CL catalogue, Radial load
    axes: [{name: transmission, at: [chain, gear, v-belt]}]
    values: [1.4, 1.1, 2.5]

values:
  speed_margin: {title: Reach of a rated input speed, formula: 0.1, unit: "%"}
  input_speed:
    title: Input speed
    symbol: n1
    formula: load.speed * unit.ratio if cycle.given else motor.speed
    unit: rpm
  output_speed:
    title: Output speed
    symbol: n2
    formula: load.speed if cycle.given else input_speed / unit.ratio
    unit: rpm
  table_speed: {title: Output speed as tables print it, formula: round(output_speed), unit: rpm}
  speed_error:
    title: Speed error
    symbol: Δn
    formula: abs(output_speed - load.speed) / load.speed
    unit: "%"
  load.torque:
    title: Torque at the output
    symbol: T2′
    formula: >-
      stated.torque if given(stated.torque)
      else 9550 * load.power / load.speed if given(load.power)
      else 9550 * load.input_power * unit.efficiency / output_speed
    unit: Nm
  top_torque:
    title: The load's peak torque
    symbol: T2max
    formula: max(load.torque, load.peak_torque) if given(load.peak_torque) else load.torque
    unit: Nm
  needed_power:
    title: Power needed at the input
    symbol: P
    formula: >-
      load.input_power if given(load.input_power) else load.torque * output_speed / (9550 * unit.efficiency)
    unit: kW
    source: Transtecno CL catalogue, Input power
  power_loss:
    title: Power lost in the gearbox
    symbol: Pv
    formula: >-
      cycle.driving_power * (1 / unit.efficiency - 1) + cycle.braking_power * (1 - unit.efficiency) if cycle.given
      else needed_power * (1 - unit.efficiency)
    unit: kW
  radial_factor:
    title: Radial load factor
    symbol: kr
    formula: first_given(load.transmission.factor, transmission_factor(load.transmission.kind))
  load.radial:
    title: Radial load
    symbol: R
    formula: >-
      2000 * load.torque * radial_factor / load.transmission.diameter if given(load.transmission.diameter)
      else stated.radial
    unit: N
    source: Transtecno CL catalogue, Radial load
  service_factor: {title: Service factor, symbol: sf, formula: duty.service_factor}
  load_inertia:
    title: The load's inertia at the motor
    symbol: Je
    formula: load.inertia / unit.ratio ** 2
    unit: kg m2
  has_motor_peak: given(motor.peak_torque) or given(motor.torque_limit)
  motor_peak:
    title: Highest torque of the motor
    symbol: T1AMOT
    formula: >-
      min(motor.peak_torque, motor.torque_limit) if given(motor.peak_torque) and given(motor.torque_limit)
      else first_given(motor.peak_torque, motor.torque_limit)
    unit: Nm
  accelerates: cycle.given and cycle.rms_acceleration > 0
  # Without a figure that shows the brake to be strong enough, the motor holds the load.
  brake_holds: >-
    cycle.given and motor.brake and given(motor.braking_torque)
    and highest(abs(segment.torque) if segment.speed == 0 else 0) <= motor.braking_torque * unit.ratio
  turning_inertia:
    title: Inertia of rotor and gearbox
    symbol: J1
    # A missing inertia counts as none only to see whether the motor fails even so. The rules never pass on it.
    formula: first_given(motor.inertia, 0) + first_given(unit.inertia, 0)
    unit: kg m2
  motor_peak_need:
    title: Highest torque needed of the motor (with a curve, scaled to what it gives at rest)
    symbol: T1
    # Efficiency divides where the motor drives, multiplies where the load does, and is left out at rest.
    formula: >-
      top_torque / (unit.ratio * unit.efficiency) if not cycle.given
      else highest(
        (0 if brake_holds and segment.speed == 0 else abs(
          (segment.torque / (unit.ratio * unit.efficiency) if segment.way > 0
           else segment.torque * unit.efficiency / unit.ratio if segment.way < 0 else segment.torque / unit.ratio)
          + turning_inertia * segment.acceleration * unit.ratio))
        * (max(1, motor_peak / max(peak_curve(min(segment.speed * unit.ratio, motor.max_speed)), 0.001))
           if motor.has_curve else 1))
    unit: Nm
  rotor_torque:
    title: RMS torque to accelerate rotor and gearbox
    symbol: Ta
    formula: turning_inertia * cycle.rms_acceleration * unit.ratio
    unit: Nm
  motor_rms_need:
    title: RMS torque of the motor
    symbol: T1rms
    # The mean of (T2 referred + J1·α·i)², multiplied out, so that it is exact for any number of segments.
    formula: >-
      sqrt(max(0, (cycle.driving_torque / (unit.ratio * unit.efficiency)) ** 2
        + (cycle.braking_torque * unit.efficiency / unit.ratio) ** 2
        + (0 if brake_holds else (cycle.holding_torque / unit.ratio) ** 2) + rotor_torque ** 2
        + 2 * rotor_torque
          * (cycle.driving_aligned_torque / unit.efficiency + cycle.braking_aligned_torque * unit.efficiency) / unit.ratio))
    unit: Nm
  motor_continuous:
    title: Continuous torque of the motor
    symbol: T1N
    formula: >-
      min(motor.rated_torque, rated_curve(min(cycle.mean_speed * unit.ratio, motor.max_speed))) if motor.has_curve
      else motor.rated_torque
    unit: Nm
  flange_matches:
    formula: >-
      (input.pilot == motor.other_pilot and input.bolt_circle == motor.other_bolt_circle)
      if given(motor.other_pilot) and input.pilot == motor.other_pilot
      else (input.pilot == motor.pilot and input.bolt_circle == motor.bolt_circle)

rules:
  - id: output-speed
    title: Output speed
    part: match
    weight: 4
    when: not cycle.given
    check: speed_error <= load.speed_tolerance
    unit: "%"
    advice: The unit runs at {output_speed}.
    holds: reaches {load.speed}
    fails: misses {load.speed}
    source: Transtecno CL catalogue, Selecting the gearmotors, which asks only for a close speed

  - id: rated-torque
    title: Rated torque
    rating: continuous
    check: load.torque * service_factor <= unit.rated_torque
    unit: Nm
    holds: carries {load.torque}
    fails: is not rated for {load.torque}
    source: Transtecno CL catalogue, Nominal torque; STM catalogue, 1.8

  - id: input-speed
    title: Input speed
    check: >-
      unit.lowest_rated_speed * (1 - speed_margin) <= input_speed <= unit.highest_rated_speed * (1 + speed_margin)
    unit: rpm
    otherwise: refer
    advice: Ask the maker for ratings at {input_speed}.
    holds: is rated for its input speed
    fails: is not rated for its input speed
    source: Transtecno CL catalogue, Input speed

  - id: peak-torque
    title: Peak torque
    rating: peak
    when: given(load.peak_torque) or cycle.given
    check: top_torque <= unit.peak_torque
    unit: Nm
    holds: takes the peak torque
    fails: cannot take the peak torque
    source: The series' own catalogue

  - id: emergency-torque
    title: Emergency torque
    rating: emergency
    when: given(load.emergency_torque)
    check: load.emergency_torque <= unit.emergency_torque
    unit: Nm
    holds: survives an emergency stop at {load.emergency_torque}
    fails: is not rated for an emergency stop at {load.emergency_torque}
    source: The series' own catalogue

  - id: radial-load
    title: Radial load
    when: load.radial > 0
    check: load.radial <= unit.radial_load
    unit: N
    unless:
      - if: given(load.radial_offset)
        status: unknown
        because: The method has no formula for a load that is not at mid-shaft.
    holds: takes {load.radial} on the shaft
    fails: is too weak for {load.radial} on the shaft
    source: The series' own catalogue

  - id: axial-load
    title: Axial load
    when: load.axial > 0
    check: load.axial <= unit.axial_load
    unit: N
    holds: takes {load.axial} along the shaft
    fails: is not rated for {load.axial} along the shaft
    source: The series' own catalogue

  - id: tilting-moment
    title: Tilting moment
    when: load.axial > 0 and load.axial_offset > 0
    check: load.axial * load.axial_offset / 1000 <= unit.tilting_moment
    unit: Nm
    holds: takes the tilting moment
    fails: cannot take the tilting moment
    source: The series' own catalogue

  - id: self-locking
    title: Self-locking
    when: require.self_locking
    check: unit.static_efficiency < 0.5
    unless:
      - if: given(unit.worm) and not unit.worm
        status: fail
        because: Only a worm gearbox can lock itself.
      - if: 0.5 <= unit.static_efficiency <= 0.55
        status: refer
        because: From Rs 0.5 to 0.55 self-locking is uncertain. Ask the maker.
    holds: locks itself
    fails: is not known to lock itself
    source: Transtecno CL catalogue, Reversibility and irreversibility; STM catalogue, 1.4

  - id: backstop
    title: Backstop
    when: require.backstop or given(load.holding_torque)
    check: first_given(load.holding_torque, load.torque) <= unit.backstop_torque
    unit: Nm
    holds: has a backstop that holds the load
    fails: has no backstop that is known to hold the load
    source: The series' own catalogue

  - id: backlash
    title: Backlash
    when: given(require.backlash)
    check: unit.backlash <= require.backlash
    unit: arcmin
    holds: has at most {require.backlash} of backlash
    fails: has more than {require.backlash} of backlash, or no figure for it
    source: STM catalogue, 1.5; Tramec MTA catalogue, 1.5; Tramec Z catalogue, 3.10

  - id: bearing-life
    title: Bearing life
    when: given(require.bearing_life)
    check: require.bearing_life <= unknown
    unit: h
    advice: The catalogue gives no way to work out the bearing life. Ask the maker.
    holds: has bearings that last {require.bearing_life}
    fails: is not known to have bearings that last {require.bearing_life}
    source: The series' own catalogue

  - id: gear-life
    title: Gear life
    when: given(require.gear_life)
    check: require.gear_life <= unit.gear_life
    unit: h
    otherwise: refer
    advice: Ask the maker for ratings for {require.gear_life}.
    holds: has gears rated for {require.gear_life}
    fails: has no gear rating for {require.gear_life}
    source: Tramec MTA catalogue, 1.9

  - id: min-speed
    title: Lowest speed
    when: given(load.min_speed)
    check: unit.min_speed <= load.min_speed
    unit: rpm
    holds: slows to {load.min_speed}
    fails: is not known to slow to {load.min_speed}
    source: Transtecno general catalogue, Selecting the gearmotors

  - id: ambient
    title: Ambient temperature
    check: first_given(unit.min_ambient, 0) <= environment.ambient <= first_given(unit.max_ambient, 40)
    unit: °C
    otherwise: refer
    unless:
      - if: (environment.ambient < 0 and not given(unit.min_ambient)) or (environment.ambient > 40 and not given(unit.max_ambient))
        status: unknown
        because: The catalogue prints no temperature range, so only 0 to 40 °C is taken as safe.
    advice: Ask the maker about use at {environment.ambient}.
    holds: may run at {environment.ambient}
    fails: is not cleared for {environment.ambient}
    source: Transtecno CL catalogue, Critical applications; Transtecno general catalogue, Operating temperature; STM catalogue, 1.11

  - id: motor-fit
    title: Motor fit
    part: match
    weight: 9
    when: motor.has_dimensions
    check: >-
      input.frame == motor.frame
      if given(input.frame) and not (given(input.pilot) and given(motor.pilot))
      else flange_matches and input.bore == motor.shaft
        and (true if given(input.frame) else motor.shaft_length <= input.max_shaft_length)
    unless:
      - if: not given(input.flange) and motor.searched
        status: skipped
        because: The catalogue lists no inputs for this unit, so the coupling to the motor is unchecked.
      - if: not given(input.flange)
        status: unknown
        because: The catalogue lists no inputs for this unit.
    advice: >-
      No input takes its shaft of {motor.shaft} × {motor.shaft_length}, pilot of {motor.pilot} and bolt circle of
      {motor.bolt_circle}.
    holds: has a flange for its motor
    fails: has no flange for the motor
    source: The catalogue's table of inputs

  - id: motor-power
    title: Motor power
    rating: continuous
    part: motor
    when: given(motor.power)
    check: needed_power <= motor.power
    unit: kW
    holds: has a motor strong enough for {load.torque}
    fails: has too weak a motor for {load.torque}
    source: Transtecno CL catalogue, Selecting the gearmotors; STM catalogue, 1.8

  - id: motor-speed
    title: Motor speed
    part: motor
    when: cycle.given and given(motor.max_speed)
    check: input_speed <= motor.max_speed
    unit: rpm
    holds: lets the motor reach {load.speed}
    fails: needs a faster motor for {load.speed}
    source: The motor's data

  - id: motor-peak-torque
    title: Motor peak torque
    part: motor
    rating: peak
    when: >-
      (has_motor_peak or given(motor.rated_torque)) if cycle.given
      else given(motor.torque_limit) or (given(motor.peak_torque) and not motor.searched)
    check: motor_peak_need <= motor_peak
    unit: Nm
    unless:
      - if: not has_motor_peak and not motor.searched
        status: skipped
        because: The motor's peak torque needs motor.peak_torque.
      - if: cycle.given and motor.searched and not given(motor.peak_torque) and has_motor_peak and motor_peak_need <= motor_peak
        status: unknown
        because: The list gives no peak torque for this motor, which may not reach the drive's torque limit.
      - if: accelerates and not given(motor.inertia) and not motor.searched and motor_peak_need <= motor_peak
        status: skipped
        because: The motor's peak torque needs motor.inertia; without it, the load alone asks for {motor_peak_need}.
      - if: accelerates and not (given(motor.inertia) and given(unit.inertia)) and motor_peak_need <= motor_peak
        status: unknown
        because: The inertia of the gearbox, or of the listed motor, is not given.
    holds: has a motor with the peak torque for this load
    fails: needs a motor with more peak torque
    source: The motor's data, with the load referred to it through the ratio and the efficiency

  - id: motor-rms-torque
    title: Motor RMS torque
    part: motor
    rating: continuous
    when: cycle.given and (given(motor.rated_torque) or given(motor.peak_torque))
    check: motor_rms_need <= motor_continuous
    unit: Nm
    unless:
      - if: not given(motor.rated_torque)
        status: skipped
        because: The motor's RMS torque needs motor.rated_torque.
      - if: accelerates and not given(motor.inertia) and not motor.searched and motor_rms_need <= motor_continuous
        status: skipped
        because: The motor's RMS torque needs motor.inertia; without it, the load alone asks for {motor_rms_need}.
      - if: accelerates and not (given(motor.inertia) and given(unit.inertia)) and motor_rms_need <= motor_continuous
        status: unknown
        because: The inertia of the gearbox, or of the listed motor, is not given.
    holds: has a motor with the RMS torque for this load
    fails: needs a motor with more RMS torque
    source: The motor's data, with the load referred to it through the ratio and the efficiency

  - id: inertia-ratio
    title: Inertia ratio
    part: motor
    when: given(require.inertia_ratio)
    check: (load_inertia + unit.inertia) / motor.inertia <= require.inertia_ratio
    holds: keeps the inertia ratio within {require.inertia_ratio}
    fails: is not known to keep the inertia ratio within {require.inertia_ratio}
    source: The scenario's requirement

notes:
  - when: require.self_locking
    text: Self-locking is never guaranteed. Only a brake holds a load safely.
  - when: cycle.given and motor.brake and cycle.holding_torque > 0 and not brake_holds
    text: The brake is not known to hold the load at rest, so it does not relieve the motor; see motor.braking_torque.
  - when: given(load.peak_torque) and given(motor.peak_torque) and (cycle.given or (motor.searched and not given(motor.torque_limit)))
    text: load.peak_torque is checked against the gearbox alone; the motor may stall under it.

assumptions:
  - when: cycle.given and given(motor.peak_torque) and not motor.has_curve
    text: the motor's full torque up to its top speed
  - when: given(motor.torque_limit) and not given(motor.peak_torque)
    text: a motor that can reach the drive's torque limit
  - when: cycle.given and cycle.starts > 0 and not accelerates and given(motor.inertia)
    text: no torque to accelerate the rotor, as the cycle has no ramps
  - {when: load.radial == 0 and load.axial == 0, text: no load on the shaft}
  - {when: load.radial > 0 and not given(load.radial_offset), text: the radial load at mid-shaft}
  - {when: load.axial > 0 and load.axial_offset == 0, text: the axial load on the axis}
