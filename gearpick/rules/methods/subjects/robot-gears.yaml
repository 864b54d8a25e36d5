# What strain-wave and cycloidal gears share: a life that the load sets, a count of impacts, and an output bearing.
# Each method gives gear.life, gear.rated_life, gear.impacts and gear.top_input_speed.
title: Strain-wave and RV gears alike

ranges:
  unit.static_efficiency:
    kind: typical
    from: 0.78 * unit.efficiency
    to: unit.efficiency
    says: an efficiency at the start as low as 0.78 × that in motion
    source: this project's own bound, as for a gearbox with no worm

values:
  gearbox.takes_usual_efficiency: false   # these have ranges of their own
  unit.rated_torque: {formula: printed.rated_torque, unit: Nm, symbol: Tr}
  gearbox.worm: "false"
  duty.running_torque: {formula: gear.average_torque, unit: Nm}
  # Rolling bearings set the life, and do not mind which way the torque acts.
  gear.life_torque: {formula: gear.working_torque * duty.shock / duty.factor if duty.shock != duty.factor else gear.working_torque, unit: Nm, symbol: Tav}
  gear.by_moment: false
  gear.needed_life: {formula: "first_given(require.gear_life, gear.rated_life)", unit: h, symbol: life needed}
  gear.impact_time: {title: Length of an impact, symbol: ts, formula: load.emergency_time, unit: s}
  gear.moment:
    title: Tilting moment at the output bearing
    symbol: M
    formula: >-
      ((load.radial * (unit.bearing_offset + first_given(radial_offset, 0)) if load.radial > 0 else 0)
      + load.axial * load.axial_offset) / mm_per_m
    unit: Nm
  gear.bearing_load:
    title: Equivalent load on the output bearing
    symbol: Pc
    formula: load.radial + diameter_mm_per_radius_m * gear.moment / unit.bearing_diameter + 0.67 * load.axial
    unit: N
    source: The makers' formula for cross roller bearings, at the highest loads and with the harsher axial factor
  gear.bearing_life:
    title: Life of the output bearing
    symbol: L10
    formula: h_rpm_per_million_turns / mean_speed * (unit.bearing_rating / (1.5 * duty.shock * gear.bearing_load)) ** 3.33
    unit: h
    source: ISO 281 for roller bearings, with a load factor of 1.5
  gear.static_load:
    title: Static equivalent load on the output bearing
    symbol: P0
    formula: load.radial + diameter_mm_per_radius_m * gear.moment / unit.bearing_diameter + 0.44 * load.axial
    unit: N
    source: The makers' formula for cross roller bearings
  gear.static_safety:
    title: Static safety of the output bearing
    symbol: fs
    formula: 1.5 if duty.load_class == 'A' else 2
    source: This project's own, as the makers of cross roller bearings ask for steady loads and for shocks

rules:
  - id: input-speed
    title: Input speed
    check: input_speed <= gear.top_input_speed
    unit: rpm
    holds: takes its top input speed
    fails: would turn too fast at the input
    source: The series' own catalogue

  - id: peak-torque
    title: Repeated peak torque
    about: The motor's peak at the output, and the load's, are within the rating for repeated peaks.
    check: output_peak <= unit.peak_torque
    unit: Nm
    advice: The motor could break the gear; set a torque limit of at most {safe_torque_limit} in a drive ({@motor.torque_limit}).
    advice_when: given(drive.highest_torque) and drive.load_peak <= unit.peak_torque
    source: The series' own catalogue

  - id: gear-life
    title: Gear life
    about: The life at the mean torque and speed reaches the required life, or else the rated one.
    check: gear.needed_life <= gear.life
    unit: h
    holds: lasts {gear.needed_life}
    fails: does not last {gear.needed_life}
    source: The series' own catalogue

  - id: impacts
    title: Number of impacts
    about: >-
      The gear survives the required number of impacts at the emergency torque. The formula has not been checked against
      a maker's document.
    when: given(require.emergency_stops)
    check: require.emergency_stops <= gear.impacts
    advice: Give {@load.emergency_torque} and {@load.emergency_time}.
    advice_when: not given(load.emergency_time) or not given(load.emergency_torque)
    holds: survives {require.emergency_stops} impacts
    fails: does not survive {require.emergency_stops} impacts
    source: The series' own catalogue

  - id: radial-load
    title: Radial load
    when: load.radial > 0
    check: load.radial <= first_given(unit.radial_load, unit.bearing_rating / 4)
    unit: N
    unless:
      - if: gear.by_moment
        status: skipped
        not_called_for: true
        because: The maker limits the outside load by the tilting moment and the thrust.
    advice: A component set has no output bearing; carry the load on one of your own.
    advice_when: not given(unit.radial_load) and not given(unit.bearing_rating)
    source: The series' own catalogue or, without a figure, a quarter of the bearing's rating, which is this project's own bound

  - id: axial-load
    title: Axial load
    when: load.axial > 0
    check: load.axial <= first_given(unit.axial_load, unit.bearing_rating / 4)
    unit: N
    source: The series' own catalogue or, without a figure, a quarter of the bearing's rating, which is this project's own bound

  - id: tilting-moment
    title: Tilting moment
    when: load.radial > 0 or (load.axial > 0 and load.axial_offset > 0)
    check: gear.moment <= unit.tilting_moment
    unit: Nm
    source: The series' own catalogue

  - id: bearing-static
    title: Static safety of the bearing
    about: >-
      The static rating of the output bearing, or else its dynamic one, is 1.5 times the highest equivalent load, or
      twice for load class B or C. These factors are this project's own.
    when: (load.radial > 0 or load.axial > 0) and given(unit.bearing_diameter) and given(first_given(unit.bearing_static_rating, unit.bearing_rating))
    # A cross roller bearing's static rating is above its dynamic one, so that may stand in.
    check: gear.static_safety * gear.static_load <= first_given(unit.bearing_static_rating, unit.bearing_rating)
    unit: N
    holds: has an output bearing that takes the highest load
    fails: has an output bearing that the highest load would dent
    source: The series' own catalogue

  - id: bearing-life
    title: Bearing life
    when: given(require.bearing_life)
    check: require.bearing_life <= gear.bearing_life
    unit: h
    unless:
      - if: load.radial == 0 and load.axial == 0
        status: pass
        because: With no load on the output, the formula sets no limit to the bearing life.
    source: The series' own catalogue

  - id: braking-torque
    title: Torque in braking
    about: >-
      The brake's peak at the output is within the peak rating for an induction motor, and within the emergency rating
      for a servo.
    rating: emergency
    when: brake.is_fitted
    check: braking_peak <= (unit.peak_torque if drive.induction else first_given(unit.emergency_torque, unit.peak_torque))
    unit: Nm
    holds: takes the brake's torque
    fails: is too weak for its brake
    source: The series' own catalogue, with STM's formula (catalogue, 1.11)

  - id: critical-use
    title: Critical use
    when: not cycle.given or environment.outdoors or environment.altitude > 1000
    check: not environment.outdoors and (cycle.given or not duty.hoist)
    otherwise: refer
    advice: Ask the maker before use in a plant hoist or outdoors.
    condition:
      - {if: duty.hoist and environment.outdoors, ask: "Ask the maker to agree to its use in a hoist, and outdoors."}
      - {if: environment.outdoors, ask: Ask for the paint and seals that it needs outdoors.}
      - {ask: Ask the maker to agree to its use in a hoist.}
    holds: is cleared for this use
    fails: needs the maker's word for use in a hoist or outdoors
    source: Transtecno's limits of use stand in (CL catalogue, Critical applications)

covers:
  - {keys: [duty.starts_per_hour], when: cycle.given, because: "The repeated peak torque holds for any number of starts."}

results:
  - {when: given(gear.life), label: Life, text: "Its life under this load is {gear.life}."}
  - {when: given(gear.impacts), label: Life, text: "It takes {gear.impacts} impacts of {load.emergency_torque} for {gear.impact_time}."}

assumptions:
  - {when: not given(require.gear_life), text: "a life of {gear.needed_life} is needed"}
  - {when: load.radial > 0 and not given(radial_offset), text: the radial load at the output flange}
