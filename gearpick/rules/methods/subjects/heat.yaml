# The gearbox's heat: against its own thermal limit if the table prints one, else against an estimate of what it sheds.
title: The gearbox's heat

tables:
  heat.worm_sheds:
    title: Heat that a worm gearbox sheds at 30 °C, by its size's highest rated torque
    source: Estimated as 0.0163·T^0.54, on the cautious side of STM's thermal limits (catalogue, 1.7)
    unit: kW
    axes: [{name: torque, unit: Nm, at: [0, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 20000], read: linear, past_end: hold}]
    values: [0.01, 0.0389, 0.0565, 0.0822, 0.135, 0.196, 0.285, 0.467, 0.679, 0.988, 1.62, 3.43]
  heat.gear_sheds:
    title: Heat that a helical or bevel gearbox sheds at 30 °C, by its size's highest rated torque
    source: Estimated below Motovario's thermal limits for its B series and, from 25,000 Nm, Yılmaz Redüktör's for its H series
    unit: kW
    axes:
      - {name: torque, unit: Nm, at: [0, 15, 40, 100, 450, 1500, 4000, 10000, 25000, 60000, 150000, 500000], read: linear, past_end: hold}
    values: [0.01, 0.05, 0.085, 0.14, 0.3, 0.55, 0.85, 1.1, 1.4, 2.1, 3.39, 6.38]
  heat.by_ambient:
    title: Ambient temperature factor
    # STM's factors above 1 are left out: another maker's limits may be for 20 °C already.
    source: STM catalogue, 1.7, table 1.12, continued to 60 °C
    axes: [{name: ambient, unit: °C, at: [30, 50, 60], read: linear, past_end: hold}]
    values: [1, 0.68, 0.52]
  heat.by_running_time:
    title: Duty factor
    source: STM catalogue, 1.7, table 1.12
    axes: [{name: an hour, unit: min, at: [10, 20, 30, 40, 50, 60], read: step}]
    values: [1.7, 1.4, 1.25, 1.15, 1.08, 1]
  heat.by_altitude:
    title: Altitude factor
    source: Lenze Drive Solution Designer manual (DMS 4.2), 9.2.3, continued to 5000 m
    axes: [{name: altitude, unit: m, at: [1000, 2000, 3000, 4000, 5000], read: linear, past_end: hold}]
    values: [1, 0.9, 0.8, 0.7, 0.6]

values:
  heat.running_time:
    title: Running time in the busiest hour
    symbol: Dt
    # A cycle longer than an hour runs for more of that hour than it does on average.
    formula: >-
      max(duty.minutes_per_hour, min(60, cycle.running_time / s_per_min)) if cycle.given else duty.minutes_per_hour
    unit: min
  heat.runs_long: cycle.given and cycle.running_time > 2 * s_per_h
  # Running for more than a third of the day leaves no time to cool down.
  heat.cools_down: duty.cools_down and not heat.runs_long and duty.hours_per_day * duty.minutes_per_hour / min_per_h <= 8
  heat.has_fan: environment.fan
  heat.altitude: {title: Altitude factor, symbol: fh, formula: heat.by_altitude(environment.altitude)}
  heat.at_altitude:
    title: A limit that heat sets, at this altitude
    arguments: [rating]
    formula: rating * heat.altitude if environment.altitude > 1000 or is_replaced(heat.altitude) else rating
  heat.factor:
    title: Factor for the conditions
    symbol: f
    formula: >-
      heat.by_ambient(environment.ambient) * heat.by_running_time(heat.running_time) * heat.altitude
      * (1.4 if heat.has_fan else 1) * (0.9 if environment.oil == 'mineral' else 1)
    source: STM catalogue, 1.7, table 1.12
  heat.housing:
    title: Heat that the housing sheds (estimated)
    symbol: Pv0
    cases:
      - when: gearbox.worm and input_speed > 1800
        formula: heat.worm_sheds(unit.frame_torque) * 0.8
        source: Small worms lose more to churning at high speed
      - {when: gearbox.worm, formula: heat.worm_sheds(unit.frame_torque)}
      - {formula: heat.gear_sheds(unit.frame_torque)}
    unit: kW
    source: this project's own estimate
  heat.sheds:
    # A limit that is printed only for other speeds still caps the estimate.
    symbol: Pv0
    formula: >-
      min(heat.housing, unit.least_thermal_power * (1 - unit.efficiency)) if given(unit.least_thermal_power) else heat.housing
    unit: kW
  heat.loss: {title: Heat made in the gearbox, symbol: Pv, formula: needed_power * (1 - unit.efficiency), unit: kW}
  heat.is_estimated: not given(unit.thermal_power)
  heat.needs_check: true
  heat.basis_unknown: true

rules:
  - id: thermal-power
    title: Thermal power
    about: >-
      The input power is within the printed thermal limit, times the factors for ambient, running time, altitude, fan
      and oil. With no printed limit, the loss is compared with what such a housing sheds.
    when: heat.needs_check
    check: heat.loss <= heat.sheds * heat.factor if heat.is_estimated else needed_power <= unit.thermal_power * heat.factor
    unit: kW
    unless:
      - if: heat.cools_down
        status: skipped
        not_called_for: true
        because: The thermal limit does not apply to runs of at most 2 h with a full cool-down.
      - if: heat.is_estimated and heat.loss > heat.sheds * heat.factor
        status: refer
        because: The maker prints no thermal limit here, and the losses are more than such a housing sheds. Ask the maker, or add a fan.
    estimate: {if: heat.is_estimated, says: heat is estimated}
    holds: stays within its thermal limit
    fails: runs too hot
    source: The table's own thermal limit or, without one, this project's estimate; factors from STM catalogue, 1.7

assumptions:
  - {when: heat.needs_check and not heat.is_estimated and heat.basis_unknown, minor: true, text: "a printed thermal limit that holds at {30 °C}"}
