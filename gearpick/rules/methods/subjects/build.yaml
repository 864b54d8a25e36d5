# How the gearbox is built and ordered: layout, output, options, stiffness, reversibility and special surroundings.
title: Build and surroundings

values:
  build.has_layout:
    cases:
      - {when: require.layout == 'inline', formula: unit.is_inline}
      - {when: require.layout == 'right-angle', formula: unit.is_right_angle}
      - {formula: unit.is_parallel}
    source: The kind of gearbox
  build.has_output:
    cases:
      - {when: require.output == 'solid', formula: unit.solid_shaft}
      - {when: require.output == 'keyed', formula: unit.keyed_shaft}
      - {when: require.output == 'hollow', formula: unit.hollow_shaft}
      - {formula: unit.shrink_disc}
    source: The series' own table of options
  build.wind_up: {title: Wind-up under the peak torque, symbol: φT, formula: top_torque / unit.stiffness, unit: arcmin}
  build.position_error: {title: Position error at the load, symbol: Δφ, formula: unit.backlash + build.wind_up, unit: arcmin}
  build.one_turn: {formula: 21600, unit: arcmin}
  build.travel_error: {formula: mechanism.travel * (build.position_error / build.one_turn), unit: mm}
  build.asks_precision: given(require.stiffness) or given(require.position_error) or given(require.backlash)
  build.irreversible_below: 0.4
  build.dynamic_class:
    cases:
      - {when: unit.efficiency > 0.6, formula: "'reversible'"}
      - {when: unit.efficiency >= 0.5, formula: "'uncertain'"}
      - {when: unit.efficiency >= build.irreversible_below, formula: "'nearly irreversible'"}
      - {formula: "'irreversible'"}
    source: Transtecno CL catalogue, Reversibility and irreversibility
  build.static_class:
    cases:
      - {when: printed.static_efficiency > 0.55 or (given(unit.worm) and not unit.worm), formula: "'reversible'"}
      - {when: printed.static_efficiency >= 0.5, formula: "'uncertain'"}
      - {formula: "'irreversible'"}
    source: Transtecno CL catalogue, Reversibility and irreversibility
  build.has_class:
    cases:
      - {when: rest.on_backstop, formula: require.reversibility == 'static-irreversible', source: "Tramec Z catalogue, Backstop device"}
      - {when: require.reversibility == 'dynamic-reversible', formula: unit.efficiency > 0.6}
      - {when: require.reversibility == 'dynamic-uncertain', formula: 0.5 <= unit.efficiency <= 0.6}
      - {when: require.reversibility == 'dynamic-nearly-irreversible', formula: unit.efficiency < 0.5}
      - {when: require.reversibility == 'dynamic-irreversible', formula: unit.efficiency < build.irreversible_below}
      - {when: require.reversibility == 'static-reversible', formula: unit.static_efficiency > 0.55}
      - {when: require.reversibility == 'static-uncertain', formula: 0.5 <= printed.static_efficiency <= 0.55}
      - {when: gearbox.infers_locking and unit.worm_static_efficiency < 0.5, formula: true}
      - {formula: "unit.static_efficiency < 0.5 and first_given(unit.worm, true)"}
    source: Transtecno CL catalogue, Reversibility and irreversibility
  build.surface_limit: {formula: "first_given(atex.temperature, 135)", unit: °C}
  build.is_special: environment.corrosive or environment.pressurised or duty.speed_increaser
  build.arm_force: {formula: mm_per_m * top_torque / unit.arm_length, unit: N}

rules:
  - id: options
    title: Options
    about: The size is offered with the options that are ordered, and they go together.
    weight: 4
    when: given(unit.lacks)
    check: not given(unit.lacks)
    advice: This size is not offered with {unit.lacks}.
    holds: takes the options ordered
    fails: is not offered with the options ordered
    source: The series' own table of options

  - id: layout
    title: Layout
    weight: 6
    when: given(require.layout)
    check: build.has_layout
    holds: is {require.layout}
    fails: is not {require.layout}
    source: The kind of gearbox

  - id: output-type
    title: Output
    weight: 4
    when: given(require.output)
    check: build.has_output
    holds: has a {require.output} output
    fails: has no {require.output} output
    source: The series' own table of options

  - id: output-diameter
    title: Diameter of the output
    when: given(require.output_diameter)
    check: abs(unit.shaft_diameter - require.output_diameter) <= 0.01
    unit: mm
    unless:
      - if: first_given(unit.shaft_is_inferred and abs(unit.shaft_diameter - require.output_diameter) > 0.01, false)
        status: refer
        because: Its {unit.shaft_diameter} is inferred from a damaged table. Ask the maker for {require.output_diameter}.
    comparison: its output is {unit.shaft_diameter}, and {require.output_diameter} is needed
    holds: has an output of {require.output_diameter}
    fails: has no output of {require.output_diameter}
    source: The series' own table of options

  - id: output-loads
    title: Loads on this output
    about: An output other than the standard one has a rating for any shaft load. HTA's hollow outputs have none.
    when: first_given(unit.unrated_output, false) and (load.radial > 0 or load.axial > 0)
    check: not unit.unrated_output
    otherwise: unknown
    advice: The catalogue's shaft loads are for the standard output, and it prints none for this one.
    holds: has an output that is rated for shaft loads
    fails: has an output with no rating for shaft loads
    source: The series' own catalogue

  - id: housing
    title: Housing
    when: given(require.housing)
    check: unit.cast_iron if require.housing == 'cast-iron' else not unit.cast_iron
    holds: has a housing of {require.housing}
    fails: has no housing of {require.housing}
    source: The series' own catalogue

  - id: stiffness
    title: Torsional stiffness
    when: given(require.stiffness)
    check: require.stiffness <= unit.stiffness
    unit: Nm/arcmin
    holds: is as stiff as {require.stiffness}
    fails: is less stiff than {require.stiffness}
    source: Tramec MTA and HTA catalogue, 1.9 and 2.10

  - id: position-error
    title: Position error
    about: >-
      Backlash and wind-up at the peak torque are together within the requirement. The sum is this project's own
      measure.
    when: given(require.position_error)
    check: build.position_error <= require.position_error
    unit: arcmin
    holds: keeps the load within {require.position_error}
    fails: lets the load stray more than {require.position_error}
    source: Backlash, plus the peak torque over the torsional stiffness

  - id: reversible
    title: Reversibility
    about: >-
      The unit has no backstop, and is either no worm or one with a dynamic efficiency above 0.6 and a static one above
      0.55. From 0.5 for both it is a case for the maker.
    when: require.reversible
    check: unit.efficiency > 0.6 and unit.static_efficiency > 0.55
    unless:
      - if: rest.on_backstop
        status: fail
        because: A backstop keeps the load from turning it back.
      - if: given(unit.worm) and not unit.worm
        status: pass
        because: With no worm, the load can turn it back.
      - if: given(unit.efficiency) and unit.efficiency >= 0.5 and unit.static_efficiency >= 0.5 and (unit.efficiency <= 0.6 or unit.static_efficiency <= 0.55)
        status: refer
        because: At Rd 0.5 to 0.6, or Rs 0.5 to 0.55, it is uncertain whether the load can turn it back. Ask the maker.
    holds: can be turned back by its load
    fails: cannot surely be turned back by its load
    source: Transtecno CL catalogue, Reversibility and irreversibility

  - id: reversibility-class
    title: Class of reversibility
    about: >-
      A dynamic efficiency above 0.6 is reversible, from 0.5 uncertain, below 0.5 nearly irreversible, and below 0.4
      (for STM, 0.5) irreversible. A static one above 0.55 is reversible, from 0.5 uncertain, and below 0.5
      irreversible, as a backstop is.
    when: given(require.reversibility)
    check: build.has_class
    unless:
      - if: unit.efficiency_is_disputed and build.has_class
        status: refer
        because: Two editions give it different efficiencies. Say which holds, or ask the maker.
    estimate: {if: gearbox.infers_locking and require.reversibility == 'static-irreversible', says: self-locking is inferred}
    holds: is {require.reversibility}
    fails: is not {require.reversibility}
    source: Transtecno CL catalogue, Reversibility and irreversibility; STM catalogue, 1.4

  - id: atex
    title: Explosive atmosphere
    about: The unit's mark covers the category and the surface temperature that are required.
    when: given(require.atex)
    check: unit.atex_category <= atex.category and unit.atex_temperature <= build.surface_limit
    advice: The catalogue prints no ATEX mark for it. Ask the maker.
    advice_when: not given(unit.atex_category)
    estimate: {if: not build.asks_for_ex_motor, says: the motor needs an ATEX mark of its own}
    holds: can be had for {require.atex}
    fails: cannot be had for {require.atex}
    source: The series' own catalogue

  - id: printed-notes
    title: Notes printed with the ratings
    about: A note that may limit an imported table's ratings is a caveat. One that a rating's own cell refers to is a condition.
    when: first_given(unit.has_note, false)
    check: not first_given(unit.has_footnote, false)
    otherwise: refer
    condition: {ask: "Its rating is marked with a footnote, which no rule applies. Have it confirmed for this job."}
    estimate: {if: unit.has_note, says: a note printed with its ratings is not applied}
    holds: has no footnote to its rating
    fails: has a footnote to its rating
    source: The series' own catalogue

  - id: special-use
    title: Special use
    about: The surroundings are neither corrosive nor pressurised, and the gearbox does not raise a speed.
    when: build.is_special
    check: not build.is_special
    otherwise: refer
    advice: Corrosive surroundings, a pressure other than the atmosphere's and use to raise a speed each go to the maker.
    condition:
      if: not duty.speed_increaser
      ask: Ask for the coating, seals and breather that these surroundings need.
    holds: is cleared for these surroundings
    fails: needs the maker's word for these surroundings or this use
    source: Transtecno general catalogue, Installation and Critical applications; STM catalogue, 1.12

results:
  - when: build.asks_precision and given(build.position_error) and not given(mechanism.travel)
    label: Precision
    text: "At {top_torque} the load is off by up to {build.position_error}: {unit.backlash} of backlash and {build.wind_up} of wind-up."
  - when: build.asks_precision and given(build.travel_error)
    label: Precision
    text: >-
      At {top_torque} the load is off by up to {build.position_error}, or {build.travel_error}: {unit.backlash} of
      backlash and {build.wind_up} of wind-up.
  - when: gearbox.worm and given(build.static_class) and given(build.dynamic_class)
    part: gearbox
    text: From the output it is {build.static_class} at rest, and {build.dynamic_class} in motion.
  - when: first_given(unit.supplied_dry, false)
    label: Oil
    text: It is supplied dry; fill it before it runs.

notes:
  - when: gearbox.worm and cycle.given and not duty.hoist and first_given(load.inertia, 0) > 0 and unit.efficiency <= 0.6
    watch: true
    text: At Rd {unit.efficiency} a moving mass may not turn this worm back, and would jar it at each stop. Stop on a ramp, or take a lower ratio.
  - when: load.radial > 0 and first_given(unit.hollow_shaft, false)
    text: Its output is hollow, and the radial load is rated on a shaft that projects from it. {`require.output`} can ask for one.

fitting:
  - {when: given(build.arm_force), text: "The torque arm, {unit.arm_length} long, bears {build.arm_force} at the peak torque."}
  - {when: given(unit.disc_screw_torque), text: "Tighten the shrink disc's screws evenly to {unit.disc_screw_torque}."}
  - when: given(unit.worm_starts)
    text: It is a {unit.worm_starts}-start worm with a helix angle of {unit.helix_angle}.

assumptions:
  - {when: given(require.atex) and not given(atex.temperature), text: "a surface of up to {135 °C} (T4)"}
