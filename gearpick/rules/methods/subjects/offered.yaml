# What holds for any offer. Its supplier has rated it for the enquiry's job, and builds it for the enquiry's motor.
title: Ratings of an offer

ranges:
  unit.static_efficiency:
    from: >-
      max(0.45 * unit.efficiency, offer.worm_efficiency(unit.ratio, 'rest') * min(1, unit.efficiency / offer.worm_efficiency(unit.ratio, 'low')))
      if unit.efficiency < 0.9 and first_given(unit.worm, true) else 0.78 * unit.efficiency
    to: unit.efficiency
    says: a static efficiency as low as {unit.static_efficiency}
    source: a tenth below the lowest of its ratio in Transtecno's CL and STM's RI catalogues for a worm; otherwise 0.78 × Rd

values:
  # Its supplier may have allowed for a fan or for pauses already.
  unit.thermal_power: {formula: "printed.thermal_power / max(1, first_given(heat.factor, 1))", unit: kW, symbol: Ptn}
  gearbox.takes_backstop: given(unit.backstop_torque)
  offer.radial_load:
    title: Permitted radial load
    symbol: Rc
    cases:
      - {when: not given(load.radial_offset) and not given(unit.radial_load_at), formula: unit.radial_load}
      - {when: load.radial_offset <= unit.radial_load_at, formula: unit.radial_load}
      # The moment about the shoulder is less than that about any bearing, so this errs on the safe side.
      - {formula: unit.radial_load * unit.radial_load_at / load.radial_offset}
    unit: N
    source: The offer

rules:
  - id: radial-load
    title: Radial load
    about: >-
      The radial load is within the offer's. A load that acts further out than the rating does reduces the rating in
      proportion.
    when: load.radial > 0
    check: load.radial <= offer.radial_load
    unit: N
    holds: takes {load.radial} on the shaft
    fails: is too weak for {load.radial} on the shaft
    source: The offer

  - id: axial-load
    title: Axial load
    when: load.axial > 0
    check: load.axial <= unit.axial_load
    unit: N
    holds: takes {load.axial} along the shaft
    fails: is too weak for {load.axial} along the shaft
    source: The offer

  - id: tilting-moment
    title: Tilting moment
    when: load.axial > 0 and load.axial_offset > 0
    check: load.axial * load.axial_offset / mm_per_m <= unit.tilting_moment
    unit: Nm
    holds: takes the tilting moment
    fails: cannot take the tilting moment
    source: The offer

  - id: bearing-life
    title: Bearing life
    when: given(require.bearing_life)
    check: require.bearing_life <= unit.bearing_life
    unit: h
    holds: has bearings that last {require.bearing_life}
    fails: has bearings that do not last {require.bearing_life}
    source: The offer

  - id: motor-fit
    title: Motor fit
    about: An offered unit is taken to be built for the enquiry's motor.
    part: match
    when: motor.has_dimensions
    check: motor.has_dimensions
    estimate: {if: not motor.searched, says: it must be built for your motor}
    holds: is built for its motor
    fails: is not built for its motor
    source: The enquiry, which names the motor

covers:
  - {keys: [motor.bolt], because: The enquiry names the motor's bolts.}
