# The formulas that makers of RV gears print. They have not been checked against a maker's worked example.
method: rv-cycloidal
title: Method for RV cycloidal gears
family: servo

ranges:
  unit.efficiency:
    kind: typical
    from: 0.65
    to: 0.9
    says: an efficiency of 65 to 90 %
    source: usual for RV gears

values:
  # Nabtesco's glossary: the outside load is limited by the allowable moment and the maximum thrust.
  gear.by_moment: given(unit.tilting_moment) and given(unit.axial_load) and not given(unit.radial_load) and not given(unit.bearing_rating)
  gear.average_torque:
    title: Average torque
    symbol: Tm
    formula: mean(segment.torque, 10 / 3) if cycle.given else load.torque
    unit: Nm
  gear.working_torque: {formula: gear.average_torque * duty.factor if duty.has_factor else gear.average_torque, unit: Nm, symbol: Tm}
  gear.running_speed:
    title: Average output speed in motion
    symbol: Nm
    formula: cycle.mean_speed * (cycle.time / cycle.running_time) if cycle.given else output_speed
    unit: rpm
  gear.top_input_speed:
    formula: >-
      first_given(min(unit.max_input_speed, unit.max_output_speed * unit.ratio), unit.max_output_speed * unit.ratio, unit.max_input_speed)
    unit: rpm
    symbol: n1max
  gear.rated_life: {title: Life at the rated torque and speed, symbol: K, formula: "first_given(unit.gear_life, 6000)", unit: h}
  gear.rated_speed: {title: Output speed of the rated torque, symbol: N0, formula: "first_given(unit.life_output_speed, 15)", unit: rpm}
  gear.life:
    title: Life in motion
    symbol: Lh
    formula: gear.rated_life * (gear.rated_speed / gear.running_speed) * (unit.rated_torque / gear.life_torque) ** (10 / 3)
    unit: h
  gear.impacts:
    title: Emergency stops that it takes
    symbol: Cem
    formula: >-
      floor(775 * (unit.emergency_torque / load.emergency_torque) ** (10 / 3) / (unit.pins * output_speed / s_per_min * gear.impact_time))

rules:
  - id: rated-torque
    title: Average torque
    about: The mean torque, of power 10/3 and weighted by revolutions, is within the peak rating.
    check: gear.working_torque <= unit.peak_torque
    unit: Nm
    holds: carries {gear.working_torque} on average
    fails: is too weak for {gear.working_torque} on average
    source: The series' own catalogue; gear-life sets the closer limit

  - id: mean-input-speed
    title: Average output speed
    check: mean_speed <= heat.at_altitude(max(gear.rated_speed, first_given(unit.max_output_speed, 0) * 0.4))
    unit: rpm
    otherwise: refer
    advice: It may run hot at this average speed. Ask the maker.
    holds: takes its average speed
    fails: is not cleared for its average speed
    source: This project's own bound, the rated speed or 40 % of the highest

assumptions:
  - {when: not given(unit.gear_life) or not given(unit.life_output_speed), text: "a life of {gear.rated_life} at the rated torque and {gear.rated_speed}"}
