# Harmonic Drive's selection procedure. Its average torque and life reproduce that maker's worked example.
method: strain-wave
title: Method for strain-wave gears
family: servo

symbols: {unit.average_torque: TA, unit.peak_torque: TR, unit.emergency_torque: TM}

ranges:
  unit.efficiency:
    kind: typical
    from: 0.6
    to: 0.85
    says: an efficiency of 60 to 85 %
    source: usual for strain-wave gears with grease, at rated torque and room temperature

values:
  gear.has_oil: environment.lubricant == 'oil'
  gear.average_torque:
    title: Average torque
    symbol: Tav
    formula: mean(segment.torque, 3) if cycle.given else load.torque
    unit: Nm
  gear.working_torque: {formula: gear.average_torque * duty.factor if duty.has_factor else gear.average_torque, unit: Nm, symbol: Tav}
  gear.average_speed: {title: Average input speed, symbol: ni av, formula: mean_speed * unit.ratio, unit: rpm}
  gear.top_input_speed:
    formula: first_given(unit.max_input_speed_oil, unit.max_input_speed) if gear.has_oil else unit.max_input_speed
    unit: rpm
    symbol: ni max
  gear.top_average_speed:
    formula: >-
      heat.at_altitude(
        first_given(unit.nominal_input_speed_oil, unit.nominal_input_speed) if gear.has_oil else unit.nominal_input_speed)
    unit: rpm
    symbol: ni av max
  gear.rated_life: {title: Life at the rated torque and speed, symbol: Ln, formula: "first_given(unit.gear_life, 7000)", unit: h}
  gear.rated_speed:
    title: Input speed of the rated torque
    symbol: nr
    formula: first_given(unit.life_input_speed, min(max(input_speed, unit.lowest_rated_speed), unit.highest_rated_speed), 2000)
    unit: rpm
  gear.life:
    title: Life of the wave generator
    symbol: L10
    formula: gear.rated_life * (unit.rated_torque / gear.life_torque) ** 3 * (gear.rated_speed / gear.average_speed)
    unit: h
  gear.impacts:
    title: Impacts that the flexspline takes
    symbol: N
    # It bends twice in a turn of the input, and takes 10,000 bends under such a torque.
    formula: floor(10000 / (2 * input_speed / s_per_min * gear.impact_time)) if given(load.emergency_torque) else unknown

rules:
  - id: rated-torque
    title: Average torque
    about: The cubic mean torque, weighted by revolutions, is within the limit for the average torque.
    check: gear.working_torque <= unit.average_torque
    unit: Nm
    holds: carries {gear.working_torque} on average
    fails: is too weak for {gear.working_torque} on average
    source: Harmonic Drive's selection procedure

  - id: mean-input-speed
    title: Average input speed
    check: gear.average_speed <= gear.top_average_speed
    unit: rpm
    holds: takes its average input speed
    fails: would run too fast on average
    source: Harmonic Drive's selection procedure

assumptions:
  - {when: not given(unit.gear_life), text: "L10 = {gear.rated_life} at the rated torque and {gear.rated_speed}"}
  - {when: not gear.has_oil, text: lubrication with grease}
