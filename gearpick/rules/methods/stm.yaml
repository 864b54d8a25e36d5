method: stm
title: STM's method
extends: industrial

tables:
  duty_factor:
    title: Service factor
    source: STM catalogue, 1.3, table 1.3
    axes:
      - {name: class, at: [A, B, C]}
      - {name: a day, unit: h, at: [4, 8, 16, 24], read: step}
      - {name: starts, unit: /h, at: [2, 4, 8, 16, 32, 63, 125, 250, 500], read: step, past_end: hold}
    values:
      - - [0.85, 0.9,  0.9,  0.93, 0.98, 1.03, 1.06, 1.1,  1.2]
        - [1.0,  1.0,  1.1,  1.1,  1.15, 1.2,  1.24, 1.3,  1.3]
        - [1.2,  1.2,  1.25, 1.3,  1.35, 1.45, 1.5,  1.5,  1.55]
        - [1.4,  1.4,  1.45, 1.5,  1.55, 1.6,  1.65, 1.7,  1.75]
      - - [1.11, 1.12, 1.15, 1.19, 1.23, 1.28, 1.32, 1.36, 1.40]
        - [1.29, 1.31, 1.34, 1.40, 1.45, 1.51, 1.56, 1.60, 1.64]
        - [1.54, 1.56, 1.59, 1.65, 1.71, 1.78, 1.84, 1.90, 1.96]
        - [1.73, 1.75, 1.80, 1.90, 1.97, 2.05, 2.10, 2.16, 2.22]
      - - [1.46, 1.46, 1.48, 1.51, 1.57, 1.61, 1.62, 1.64, 1.66]
        - [1.71, 1.71, 1.73, 1.76, 1.82, 1.86, 1.87, 1.89, 1.89]
        - [2.04, 2.05, 2.07, 2.10, 2.15, 2.20, 2.21, 2.23, 2.23]
        - [2.31, 2.31, 2.33, 2.36, 2.42, 2.48, 2.52, 2.54, 2.56]
  worm_heat_factor:
    title: Service factor of a worm unit in a warm room
    source: STM catalogue, 1.3
    axes: [{name: ambient, unit: °C, at: [30, 40, 50, 60], read: step, past_end: hold}]
    values: [1, 1.1, 1.2, 1.4]
  ambient_factor:
    title: Ambient temperature factor ft
    source: STM catalogue, 1.7, table 1.12
    axes: [{name: ambient, unit: °C, at: [10, 15, 20, 25, 30, 35, 40, 45, 50], read: linear, past_end: hold}]
    values: [1.30, 1.23, 1.15, 1.08, 1, 0.92, 0.84, 0.76, 0.68]
  usage_factor:
    title: Duty factor fu
    source: STM catalogue, 1.7, table 1.12
    axes: [{name: an hour, unit: min, at: [10, 20, 30, 40, 50, 60], read: step}]
    values: [1.7, 1.4, 1.25, 1.15, 1.08, 1]
  oil_factor:
    title: Lubrication factor fl
    source: STM catalogue, 1.7, table 1.12
    axes: [{name: oil, at: [mineral, synthetic]}]
    values: [0.9, 1.0]
  motor_mass_limit:
    title: Heaviest motor PKG
    source: STM catalogue, 1.11
    unit: kg
    axes: [{name: IEC frame, at: [50, 56, 63, 71, 80, 90, 100, 112, 132, 160, 180, 200, 225, 250, 280, 315]}]
    values: [3.9, 5, 8, 11, 15.6, 24, 33, 47, 83, 150, 214, 263, 344, 450, 682, 1162]

values:
  starts:
    title: Starts an hour, doubled for a brake motor
    formula: 2 * duty.starts_per_hour if brake.is_fitted else duty.starts_per_hour
    unit: /h
    source: STM catalogue, 1.3
  base_factor:
    title: Service factor of the duty
    symbol: FS0
    formula: first_given(duty.service_factor, duty_factor(load_class, duty.hours_per_day, starts))
  engine_factor:
    title: Factor for a combustion engine
    symbol: fe
    formula: duty.for_cylinders(motor.cylinders)
    source: STM catalogue, 1.3
  duty.adds_engine: false   # the service factor has it
  heat_factor:
    title: Factor for a worm unit in a warm room
    symbol: fw
    # A user's table that does not say is taken as a worm, which is the harsher reading.
    formula: 1 if given(unit.worm) and not unit.worm else worm_heat_factor(environment.ambient)
  service_factor: {title: Service factor, symbol: FS, formula: base_factor * engine_factor * heat_factor}
  ft:
    title: Ambient temperature factor
    cases:
      - when: environment.ambient > 50
        formula: ambient_factor(environment.ambient) * heat.by_ambient(environment.ambient) / heat.by_ambient(50)
        source: This project's continuation of the table, which ends at 50 °C
      - {formula: ambient_factor(environment.ambient), source: "STM catalogue, 1.7, table 1.12"}
  fa: {title: Aeration factor, formula: 1.4 if environment.fan else 1, source: "STM catalogue, 1.7, table 1.12"}
  busiest_hour: {formula: heat.running_time, symbol: Dt, unit: min}
  runs_long: cycle.given and cycle.running_time > 2 * s_per_h
  heat.runs_long: runs_long
  heat.basis_unknown: false
  fu: {title: Duty factor, formula: usage_factor(busiest_hour)}
  fl: {title: Lubrication factor, formula: oil_factor(environment.oil)}
  thermal_limit:
    title: Corrected thermal limit
    symbol: Ptc
    formula: heat.at_altitude(unit.thermal_power * ft * fa * fu * fl)
    unit: kW
    source: STM catalogue, 1.7
  has_starting_figures: drive.fixed_speed and given(motor.starting_torque) and given(motor.peak_torque) and has_inertias
  starting_peak:
    title: Torque in starting (reconstructed from a damaged formula)
    symbol: T2acc
    formula: >-
      (0.45 * (motor.starting_torque + motor.peak_torque) * unit.ratio * unit.efficiency - load.torque)
      * load_inertia / (load_inertia + motor.inertia * unit.efficiency) + load.torque
    unit: Nm
    source: STM catalogue, 1.11

  build.irreversible_below: {formula: 0.5, source: "STM catalogue, 1.4"}
  stm.atex_category: "3 if first_given(unit.has_limiter, false) else unit.atex_category"
  stm.atex_class: 4 if build.surface_limit >= 135 else 5
  stm.atex_surface: {formula: 135 if build.surface_limit >= 135 else 100, unit: °C}
  stm.is_iib: environment.fan or first_given(unit.atex_iib_only, false)
  stm.atex_level:
    cases:
      - {when: not given(require.atex) or not given(unit.atex_category), formula: unknown}
      - {when: atex.category == 2, formula: "'b'"}
      - {when: atex.category == 3, formula: "'c'"}
    source: STM catalogue, 1.13
  # A grade whose printed range holds the ambient; the standard fill is VG 320.
  stm.oil_grade:
    cases:
      - {when: environment.oil == 'mineral' and environment.ambient < 10, formula: 220}
      - {when: environment.oil == 'mineral' and environment.ambient <= 35, formula: 320}
      - {when: environment.oil == 'mineral', formula: 460}
      - {when: environment.ambient < -5, formula: 150}
      - {when: environment.ambient < 5, formula: 220}
      - {when: environment.ambient <= 50 or not gearbox.worm, formula: 320}
      - {formula: 460}
    source: STM catalogue, 1.6
  gearbox.fastest:
    symbol: highest n1
    formula: min(max(1800, unit.highest_rated_speed * (1 + speed_margin)), first_given(unit.max_input_speed, 1500))
    unit: rpm
    source: STM catalogue, 1.2

rules:
  - id: peak-torque
    title: Peak torque
    about: The peaks of the load, of starting and of braking are below twice the rated torque.
    when: drive.has_peak or has_starting_figures or has_braking_figures
    check: (max(overload, starting_peak) if has_starting_figures else overload) < 2 * unit.rated_torque
    unit: Nm
    source: STM catalogue, 1.11; its formulas for starting and braking are damaged in our copy, and reconstructed

  - id: thermal-power
    title: Thermal power
    about: >-
      The input power is within the printed thermal limit times STM's factors. It does not apply to sizes 25 to 30 below
      2800 rpm.
    check: needed_power <= thermal_limit
    unit: kW
    unless:
      - if: heat.cools_down
        status: skipped
        not_called_for: true
        because: The thermal limit does not apply to runs of at most 2 h with a full cool-down.
      - if: given(unit.thermal_from_speed) and input_speed < unit.thermal_from_speed
        status: skipped
        not_called_for: true
        because: Below {unit.thermal_from_speed} this size reaches its mechanical limit first.
    holds: stays within its thermal limit
    fails: runs too hot
    source: STM catalogue, 1.7

  - id: motor-mass
    title: Motor mass
    when: given(motor.mass)
    check: motor.mass <= motor_mass_limit(motor.frame)
    unit: kg
    otherwise: refer
    advice: Ask the maker about a motor of {motor.mass}.
    holds: carries the motor's mass
    fails: is not cleared for the motor's mass
    source: STM catalogue, 1.11

  - id: oil-range
    title: Oil
    when: environment.oil == 'mineral'
    check: -5 <= environment.ambient <= 45
    unit: °C
    otherwise: refer
    comparison_below: "{limit} is below the range of the mineral oils, which begins at {demand}"
    comparison: "{demand} is above the range of the mineral oils, which ends at {limit}"
    advice: Use synthetic oil.
    condition: {if: gearbox.is_usual_site, ask: "No mineral oil is listed for {environment.ambient}; ask for a synthetic one."}
    holds: has an oil for {environment.ambient}
    fails: has no mineral oil for {environment.ambient}
    source: STM catalogue, 1.6

  - id: synthetic-oil-range
    title: Synthetic oil
    when: environment.oil != 'mineral' and (environment.ambient < 0 or environment.ambient > 50)
    check: -10 <= environment.ambient <= (60 if gearbox.worm else 50)
    unit: °C
    otherwise: refer
    comparison_below: "{limit} is below the range of the synthetic oils, which begins at {demand}"
    comparison: "{demand} is above the range of the synthetic oils, which ends at {limit}"
    condition: {if: gearbox.is_usual_site, ask: "No oil is listed for {environment.ambient}; ask which to use."}
    holds: has an oil for {environment.ambient}
    fails: has no oil for {environment.ambient}
    source: STM catalogue, 1.6

  - id: atex
    title: Explosive atmosphere
    when: given(require.atex)
    check: stm.atex_category <= atex.category and unit.atex_temperature <= build.surface_limit
    unless:
      - if: not given(unit.atex_category)
        status: unknown
        because: The catalogue prints no ATEX mark for it. Ask the maker.
      - if: atex.category < stm.atex_category
        status: fail
        because: STM marks this unit for category {stm.atex_category} at best.
      - if: atex.gas and stm.is_iib and first_given(atex.gas_group, 'IIB') == 'IIC'
        status: fail
        because: With a fan, or with paint TYP3 or TYP4, the mark stops at gas group IIB.
      - if: 100 <= build.surface_limit < unit.atex_temperature
        status: refer
        because: T5, or {100 °C}, is on request, at a lower thermal limit that the catalogue does not print. Ask the maker.
      - if: build.surface_limit >= 100 and not -20 <= environment.ambient <= 40
        status: refer
        because: The marks hold from {−20 to 40 °C}. Ask the maker.
    condition: {if: gearbox.is_usual_site, ask: "ATEX marks hold from {−20 to 40 °C}. Ask for one that holds at {environment.ambient}."}
    estimate: {if: not build.asks_for_ex_motor, says: the motor needs an ATEX mark of its own}
    source: STM catalogue, 1.13

results:
  - when: given(stm.atex_level) and atex.gas and not stm.is_iib
    label: ATEX
    text: Order it with the ATEX mark G{stm.atex_level}-{stm.atex_class} (IIC T{stm.atex_class}).
  - when: given(stm.atex_level) and atex.gas and stm.is_iib
    label: ATEX
    text: Order it with the ATEX mark b_G{stm.atex_level}-{stm.atex_class}, which is for IIB only.
  - when: given(stm.atex_level) and atex.dust
    label: ATEX
    text: Order it with the ATEX mark D{stm.atex_level}-{stm.atex_class} (IIIC {stm.atex_surface}).
  - {when: "given(stm.atex_level) and first_given(unit.has_limiter, false)", label: ATEX, text: "With its torque limiter, the mark ends in -x."}

notes:
  - {when: given(require.atex), text: "An ATEX order needs STM's form. A compact motor is excluded, and a torque limiter holds it to category 3."}
  - {when: environment.corrosive, text: "For harsh sites STM has the paints TYP0 to TYP4, and seals of Viton or silicone."}
  - {when: environment.outdoors, text: "The standard paint is fit for outdoors, but the small aluminium sizes come unpainted."}
  - {when: given(require.backlash) and unit.backlash > require.backlash, text: "STM builds worm gearboxes with low or adjustable backlash on request."}
  - {when: gearbox.worm and input_speed < gearbox.slowest, text: "At so low an input speed the upper bearings need shields, or a pump for the oil."}

fitting:
  - {when: not given(unit.min_speed) and environment.oil == 'mineral', text: "Use a mineral gear oil of ISO VG {stm.oil_grade}, such as Agip Blasia or Aral Degol BG."}
  - when: not given(unit.min_speed) and environment.oil != 'mineral'
    text: >-
      Use a synthetic oil of ISO VG {stm.oil_grade}: for a worm a polyglycol, which must not mix with any other. The
      standard fill is Shell Omala S4 WE 320, and the one for food Klüberoil 4 UH1 N 320.
  - text: Check the oil's quantity for the size, the version and the position, and that the unit and its shaft ends fit the space. None of that is checked here.
  - text: Grease any bearing that has a nipple every two to three years. A torque limiter must run in oil, never in grease.
  - {when: "unit.series == 'RI' and unit.size == '110' and first_given(motor.frame, 'none') == '132'", text: "With a motor of frame 132, use the lowered key of 10 × 7 × 70 mm."}
  - text: The gearbox is no safety device.

assumptions:
  - {when: environment.ambient == 30 and heat_factor == 1 and gearbox.worm, minor: true, text: "STM's warm-room factor beginning above {30 °C}, not at it"}
