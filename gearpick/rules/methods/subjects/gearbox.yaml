# The gearbox's own ratings. Without the figure, a rule that the scenario calls for is unknown.
title: The gearbox's ratings

values:
  # Within 10 % of the rated input speeds the nearest rating holds.
  gearbox.is_fast: given(printed.highest_rated_speed) and given(input_speed) and input_speed > printed.highest_rated_speed * (1 + speed_margin)
  unit.rated_torque:
    title: Rated torque above the rated speeds, where the rated power holds
    formula: printed.rated_torque * (printed.highest_rated_speed / input_speed) if gearbox.is_fast else printed.rated_torque
    unit: Nm
    source: this project's own reading
  unit.radial_load:
    title: Permitted radial load above the rated speeds, for the same bearing life
    formula: >-
      printed.radial_load * cbrt(unit.radial_load_to_speed / input_speed)
      if given(unit.radial_load_to_speed) and input_speed > unit.radial_load_to_speed * (1 + speed_margin)
      else printed.radial_load
    unit: N
    source: this project's own reading
  # A table that does not name its kind is a worm if its efficiency is low, or falls with the ratio.
  gearbox.worm: >-
    first_given(unit.worm, unit.efficiency_at_high_ratios < 0.85
      or unit.efficiency_at_low_ratios - unit.efficiency_at_high_ratios > 0.08, true)
  gearbox.rest_efficiency:
    formula: min(first_given(printed.static_efficiency, 0.45 * printed.efficiency), printed.efficiency)
    symbol: Rs
  gearbox.slowed:
    title: Efficiency of a worm at a share of the speed at which it has this efficiency
    arguments: [efficiency, share]
    # With the root of the speed, as CL's own figures for 1400 and 900 rpm fall.
    formula: gearbox.rest_efficiency + (efficiency - gearbox.rest_efficiency) * sqrt(share)
    source: this project's own reading
  gearbox.efficiency_at:
    title: Efficiency of a worm at a lower input speed than its top one
    arguments: {speed: rpm}
    formula: min(gearbox.slowed(unit.efficiency, speed / input_speed), unit.efficiency)
  unit.efficiency:
    title: Efficiency of a worm below the rated speeds
    formula: >-
      gearbox.slowed(printed.efficiency, input_speed / unit.efficiency_from_speed)
      if gearbox.worm and given(unit.efficiency_from_speed) and input_speed < unit.efficiency_from_speed * (1 - speed_margin)
      else first_given(printed.efficiency, unit.usual_efficiency)
    source: this project's own reading
  gearbox.slow_efficiency:
    title: Efficiency at the lowest sustained speed
    symbol: Rd′
    formula: gearbox.efficiency_at(drive.slow_speed) if drive.has_range and gearbox.worm else unit.efficiency
  gearbox.through_adapter:
    title: The motor's rated torque at the output
    formula: first_given(motor.rated_torque * unit.ratio * unit.efficiency * (duty.factor if drive.fixed_speed else 1), 0)
    unit: Nm
  gearbox.takes_backstop: false
  gearbox.has_backstop: require.backstop or gearbox.takes_backstop or pin.backstop or first_given(unit.has_backstop, false)
  gearbox.infers_locking: given(unit.worm_static_efficiency) and not given(printed.static_efficiency)
  gearbox.usual_belt: round(2 * drive.own_speed / gearbox.belted_speed) / 2
  gearbox.belted_speed: {formula: 1800, unit: rpm}
  gearbox.ratio_after_belt: round(drive.own_speed / (gearbox.usual_belt * load.speed))
  # Outside these a unit is a special build, and no choice is made.
  gearbox.is_usual_site: -40 <= environment.ambient <= 60
  gearbox.slowest: {formula: "min(300, unit.lowest_rated_speed * (1 - speed_margin)) if gearbox.worm and not drive.by_hand else 0", unit: rpm, symbol: lowest n1}
  gearbox.fastest:
    symbol: highest n1
    formula: min(max(1800, unit.highest_rated_speed * (1 + speed_margin)), first_given(unit.max_input_speed, 100000))
    unit: rpm

rules:
  - id: rated-torque
    title: Rated torque
    about: The load's torque times the service factor is within the rated torque.
    rating: continuous
    check: (duty.running_torque if cycle.given and duty.keeps_apart else load.torque) * duty.factor <= unit.rated_torque
    unit: Nm
    holds: carries {load.torque}
    fails: is too weak for {load.torque}
    source: Transtecno CL catalogue, Nominal torque; STM catalogue, 1.8

  - id: adapter-torque
    title: Torque of the motor adapter
    about: >-
      Where a table rates each motor adapter, that rating covers the factored torque, the peak, and the motor's rated
      torque at the output.
    rating: continuous
    when: given(input.frame) and given(unit.adapter_torque)
    check: max(duty.running_torque * duty.factor, top_torque, gearbox.through_adapter) <= unit.adapter_torque
    unit: Nm
    holds: has an adapter that carries the torque
    fails: has a motor adapter that is too weak
    source: The series' own table of adapters

  - id: input-power
    title: Input power
    about: >-
      Where a table's input power is only a limit, it covers the needed power or the motor's, whichever is greater,
      times the service factor.
    rating: continuous
    when: given(unit.max_input_power)
    check: max(needed_power, first_given(motor.power, 0)) * duty.factor <= unit.max_input_power
    unit: kW
    holds: takes the power that is put in
    fails: cannot take the power that is put in
    source: The series' own table, where its P1 is a limit

  - id: motor-shaft
    title: Thickness of the motor shaft
    about: Where a table gives only the thickest motor shaft, the motor's is no thicker.
    part: match
    when: given(unit.max_motor_shaft) and given(motor.shaft) and not given(input.flange)
    check: motor.shaft <= unit.max_motor_shaft
    unit: mm
    holds: takes its motor's shaft
    fails: is too small for its motor's shaft
    source: The series' own catalogue

  - id: input-speed
    title: Input speed
    about: >-
      The top input speed is at most 1800 rpm, and a worm's lowest sustained one is at least 300 rpm, or they are within
      the speeds that the unit is rated for. It is never above a printed maximum.
    check: >-
      gearbox.slowest <= drive.slow_speed <= gearbox.fastest if drive.slow_speed < gearbox.slowest
      else gearbox.slowest <= input_speed <= gearbox.fastest
    comparison_below: "{limit} is below the lowest input speed that it may run at, {demand}"
    comparison: "{demand} is above the highest input speed that it may run at, {limit}"
    unit: rpm
    otherwise: refer
    unless:
      - if: drive.engine and input_speed > gearbox.fastest
        status: refer
        because: Put a belt of {gearbox.usual_belt}:1 before the gearbox ({@motor.stage.ratio}), which then needs a ratio of about {gearbox.ratio_after_belt}.
    advice: Ask the maker about this input speed.
    condition:
      if: input_speed <= gearbox.fastest
      ask: Have the worm's lubrication and efficiency confirmed for running at an input speed of {drive.slow_speed}.
    holds: is rated for its input speed
    fails: is not rated for its input speed
    source: Transtecno CL catalogue, Input speed; STM catalogue, 1.2; 300 and 1800 rpm are this project's own limits

  - id: peak-torque
    title: Peak torque
    about: The highest torque, with breaking away and braking, is within the unit's peak rating.
    rating: peak
    when: drive.has_peak or has_braking_figures
    check: overload <= unit.peak_torque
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
    fails: is too weak for an emergency stop at {load.emergency_torque}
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
    fails: is too weak for {load.axial} along the shaft
    source: The series' own catalogue

  - id: thrust-bearing
    title: Thrust bearing
    about: An extruder's thrust goes to a bearing of its own, and not to the gearbox.
    when: (machine.thrusts or first_given(stated.thrust, 0) > 0) and load.axial == 0
    check: stated.is_supported
    otherwise: refer
    condition:
      - if: first_given(stated.thrust, 0) > 0
        ask: The screw's thrust of {stated.thrust} needs a thrust bearing of its own, as extruder gearboxes have. This gearbox does not carry it.
      - ask: The screw's thrust, which is the melt's pressure times its section, needs a thrust bearing of its own. This gearbox does not carry it.
    holds: has a thrust bearing apart from the gearbox
    fails: needs a thrust bearing for the screw
    source: This project's own

  - id: tilting-moment
    title: Tilting moment
    when: load.axial > 0 and load.axial_offset > 0
    check: load.axial * load.axial_offset / mm_per_m <= unit.tilting_moment
    unit: Nm
    holds: takes the tilting moment
    fails: cannot take the tilting moment
    source: The series' own catalogue

  - id: self-locking
    title: Self-locking
    about: The unit is a worm with a static efficiency below 0.5. Up to 0.55 it is a case for the maker.
    when: require.self_locking
    check: unit.static_efficiency < 0.5
    unless:
      - if: given(unit.worm) and not unit.worm
        status: fail
        because: Only a worm gearbox can lock itself.
      - if: gearbox.infers_locking and unit.worm_static_efficiency < 0.5
        status: pass
        because: Its worm stage has an Rs of {unit.worm_static_efficiency}. Which worm this ratio has is inferred.
      - if: gearbox.infers_locking
        status: refer
        because: Its worm stage is inferred to have an Rs of {unit.worm_static_efficiency}, which would not lock. Ask the maker.
      - if: 0.5 <= unit.static_efficiency <= 0.55
        status: refer
        because: From Rs 0.5 to 0.55 self-locking is uncertain. Ask the maker.
      - if: unit.efficiency_is_disputed and unit.static_efficiency < 0.5
        status: refer
        because: Two editions give it different efficiencies. Say which holds, or ask the maker.
    estimate: {if: gearbox.infers_locking, says: self-locking is inferred}
    holds: locks itself
    fails: does not surely lock itself
    source: Transtecno CL catalogue, Reversibility and irreversibility; STM catalogue, 1.4

  - id: backstop
    title: Backstop
    about: >-
      The backstop holds the holding torque, and the drive neither lowers nor reverses. One that is only ordered is
      checked too.
    when: rest.on_backstop
    check: first_given(load.holding_torque, load.torque) <= unit.backstop_torque
    unit: Nm
    unless:
      - if: rest.bars_backstop
        status: fail
        because: A backstop lets the output turn one way only, and this drive lowers or reverses.
    holds: has a backstop that holds the load
    fails: has no backstop that can do the job
    source: The series' own catalogue

  - id: backlash
    title: Backlash
    when: given(require.backlash)
    check: unit.backlash <= require.backlash
    unit: arcmin
    holds: has at most {require.backlash} of backlash
    fails: has more than {require.backlash} of backlash
    source: STM catalogue, 1.5; Tramec MTA catalogue, 1.5; Tramec Z catalogue, 3.10

  - id: bearing-life
    title: Bearing life
    about: >-
      Only the methods for servo, strain-wave and RV gears have a formula for the bearings' life. Elsewhere a required
      life is unknown.
    when: given(require.bearing_life)
    check: require.bearing_life <= unknown
    unit: h
    advice: The catalogue gives no way to work out the bearing life. Ask the maker.
    holds: has bearings that last {require.bearing_life}
    fails: has bearings that do not last {require.bearing_life}
    source: The series' own catalogue

  - id: gear-life
    title: Gear life
    when: given(require.gear_life)
    check: require.gear_life <= unit.gear_life
    unit: h
    otherwise: refer
    advice: Ask the maker for ratings for {require.gear_life}.
    condition: {ask: "Ask for a rating that holds for {require.gear_life}; the catalogue's is for {unit.gear_life}."}
    holds: has gears rated for {require.gear_life}
    fails: has no gear rating for {require.gear_life}
    source: Tramec MTA catalogue, 1.9

  - id: min-speed
    title: Lowest speed
    about: An inverter, a servo drive or a variator reaches the lowest speed of the range.
    when: given(load.min_speed)
    check: unit.min_speed <= load.min_speed
    unit: rpm
    unless:
      - if: not drive.fixed_speed and not given(unit.min_speed) and drive.supply != 'none'
        status: pass
        because: The drive sets the speed.
      - if: not given(unit.min_speed)
        status: fail
        because: A fixed ratio has one speed, unless an inverter feeds the motor.
    holds: slows to {load.min_speed}
    fails: does not slow to {load.min_speed}
    source: Transtecno general catalogue, Selecting the gearmotors

  - id: ambient
    title: Ambient temperature
    about: >-
      The ambient is within the printed range. Where none is printed, 0 to 40 °C passes, which is this project's own
      reading.
    check: first_given(unit.min_ambient, 0) <= environment.ambient <= first_given(unit.max_ambient, 40)
    unit: °C
    comparison_below: "{limit} is below the lowest ambient that it is cleared for, {demand}"
    comparison: "{demand} is above the highest ambient that it is cleared for, {limit}"
    otherwise: refer
    unless:
      - if: (environment.ambient < 0 and not given(unit.min_ambient)) or (environment.ambient > 40 and not given(unit.max_ambient))
        status: unknown
        because: No temperature range is entered for it, so only {0 to 40 °C} is taken as safe.
    advice: Ask the maker about use at {environment.ambient}.
    condition:
      - if: gearbox.is_usual_site and gearbox.is_absent
        ask: At {environment.ambient}, ask for a motor with the grease and insulation for that.
      - if: gearbox.is_usual_site and environment.ambient < first_given(unit.min_ambient, 0)
        ask: At {environment.ambient}, ask for low-temperature oil and seals.
      - if: gearbox.is_usual_site
        ask: At {environment.ambient}, ask for an oil and seals for that heat, and have the thermal rating confirmed.
    holds: may run at {environment.ambient}
    fails: is not cleared for {environment.ambient}
    source: Transtecno CL catalogue, Critical applications; Transtecno general catalogue, Operating temperature; STM catalogue, 1.11

  - id: altitude
    title: Altitude
    about: The site is no higher than 4000 m, where the table of factors ends.
    when: environment.altitude > 1000
    check: environment.altitude <= 4000
    unit: m
    otherwise: refer
    advice: The tables of derating end at {4000 m}. Ask the maker.
    condition:
      if: environment.altitude <= 5000
      ask: At {environment.altitude}, have the derating confirmed. It is carried on from tables that end at {4000 m}.
    holds: may run at {environment.altitude}
    fails: is not cleared for {environment.altitude}
    source: Lenze Drive Solution Designer manual (DMS 4.2), 9.2.3

results:
  - {when: "stated.is_supported and first_given(stated.thrust, 0) > 0", label: Thrust, text: "A bearing of its own carries {stated.thrust}."}

notes:
  - when: not given(printed.efficiency) and unit.efficiency == unit.usual_efficiency
    watch: true
    text: No efficiency is stated, so each check takes the harsh end for its kind, as low as {unit.usual_efficiency}.
  - when: require.self_locking
    watch: true
    text: Self-locking is never guaranteed. Only a brake holds a load safely.
  - when: not (unit.is_servo_gear or gearbox.worm or gearbox.is_absent) and first_given(drive.slow_speed, 300) < 300
    text: At an input speed of {drive.slow_speed} splash oil may not reach the upper bearings; tell the supplier.
  - when: machine.runs_back and not gearbox.has_backstop and not brake.is_fitted and not brake.is_needed
    watch: true
    text: Stopped under load, the machine runs back. It needs a backstop.
