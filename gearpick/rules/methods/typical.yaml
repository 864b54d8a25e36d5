# The typical classes take Transtecno's service factors, without that maker's limits of use.
method: typical
title: Rules for the typical classes
extends: transtecno

values:
  mounting.is_listed: true
  # The figures below are this project's own.
  unit.emergency_torque: {title: Emergency torque (typical), formula: 1.5 * unit.rated_torque, unit: Nm}
  unit.backstop_torque: {title: Torque that an optional backstop holds (typical), formula: 0 if gearbox.worm else unit.rated_torque, unit: Nm}
  unit.inertia: {title: Inertia of the gearbox (typical), symbol: Jg, formula: 0.25 * duty.largest_rotor, unit: kg m2}
  unit.axial_load:
    title: Permitted axial load (typical)
    formula: (0.5 if typical.takes_thrust else 0.2) * unit.radial_load
    unit: N
    source: Half the radial rating on a solid shaft with no radial load, as in SEW's Gear Units and Gearmotors, p. 52; else Transtecno's fifth
  typical.takes_thrust: >-
    load.radial == 0 and not gearbox.worm and first_given(require.output == 'solid' or require.output == 'keyed', true)
    and (unit.series == 'TYP-BEVEL' or (unit.series == 'TYP-HELICAL' and unit.frame_torque < 8000))
  # The load is rated at mid-shaft, one diameter from the shoulder, and the bearing is two behind it.
  permitted_radial:
    title: Permitted radial load
    symbol: Rc
    formula: >-
      unit.radial_load * min(1, 3 * unit.shaft_diameter / (2 * unit.shaft_diameter + load.radial_offset))
      if given(load.radial_offset) else unit.radial_load
    unit: N

  typical.takes_fan: not environment.fan and unit.frame_torque >= (600 if gearbox.worm else 3000)
  typical.takes_cooler: not gearbox.worm and unit.frame_torque >= 8000
  typical.sheds: {formula: heat.sheds * heat.factor, symbol: Pv0·f, unit: kW}
  typical.with_fan: 1.4 if typical.takes_fan else 1
  typical.needs_cooler: typical.takes_cooler and heat.loss > typical.sheds * typical.with_fan
  typical.needs_fan: typical.takes_fan and heat.loss > typical.sheds and not typical.needs_cooler
  typical.cooling:
    title: Gain from a fan or an oil cooler
    symbol: fa
    cases:
      - {when: typical.needs_cooler, formula: 20}
      - {when: typical.needs_fan, formula: 1.4}
      - {formula: 1}
    source: 1.4 for a fan, from STM's catalogue, 1.7; that of a cooler is this project's own

  # A start that comes only a few times an hour may use the emergency rating.
  typical.starts_seldom: >-
    not (cycle.given or drive.creeps) and duty.starts_per_hour <= 10 and first_given(load.starting_torque >= overload, false)
  duty.repeated_peak:
    formula: >-
      max(overload * unit.rated_torque / unit.emergency_torque, first_given(load.peak_torque, 0), first_given(braking_peak, 0))
      if typical.starts_seldom else overload
    unit: Nm
    symbol: T2max
  # The service factor is on the load's torque, and the motor need only not exceed the rating.
  duty.least_factor: {formula: "0 if motor.is_smallest else min(duty.factor, 1)", symbol: sf}
  gearbox.takes_backstop: >-
    (machine.runs_back or (given(mechanism.gravity_torque) and not mechanism.descends)) and not gearbox.worm
    and not (cycle.given or rest.bars_backstop or require.reversible or brake.is_asked_for or given(motor.braking_torque))
    and duty.starts_per_hour <= 63
  typical.power_as_asked: {formula: load.torque * load.speed / (Nm_rpm_per_kW * unit.efficiency), unit: kW}
  extra.fan: environment.fan or pin.fan or (typical.needs_fan and not heat.cools_down)
  extra.oil_cooler: pin.oil_cooler or (typical.needs_cooler and not heat.cools_down)
  brake.is_usual: machine.parks and drive.induction

  # Which class to name first: what the whole drive costs, in rough figures, with two years of its losses.
  typical.daily_loss: power_loss * duty.hours_per_day * (1 if cycle.given else duty.minutes_per_hour / start.hour)
  typical.is_oversize: unit.series == 'TYP-HEAVY' and load.torque * duty.factor < 6000
  typical.place:
    cases:
      - {when: unit.series == 'TYP-PARALLEL' and machine.hangs, formula: -4}
      - {when: gearbox.worm and typical.daily_loss <= 1.5, formula: 0}
      - {when: gearbox.worm, formula: 6}
      - {when: unit.series == 'TYP-HELICAL', formula: 1}
      - {when: unit.series == 'TYP-PARALLEL', formula: 2}
      - {when: unit.series == 'TYP-BEVEL', formula: 3}
      - {when: typical.is_oversize, formula: 20}
      - {formula: 4}
    source: This project's own
  typical.gearbox_cost: >-
    1.6 * (unit.frame_torque / drive.one_nm) ** 0.85 if gearbox.worm else 7 * (unit.frame_torque / drive.one_nm) ** 0.65
  typical.motor_cost: 70 * (first_given(motor.power, needed_power) / drive.one_kw) ** 0.9
  # Each place further back counts as 8 % more for the gearbox.
  typical.preference: >-
    typical.gearbox_cost * 1.08 ** (
      typical.place + (3.5 if typical.needs_cooler and not heat.cools_down else 0)
      + (10 if motor.searched and first_given(motor.poles, 4) != 4 else 0))
    + typical.motor_cost + 75 * typical.daily_loss / (drive.one_kw * drive.one_hour)
  choice.preference: typical.preference

rules:
  - id: thermal-power
    title: Thermal power
    check: heat.loss <= typical.sheds * typical.cooling
    unit: kW
    unless:
      - if: heat.cools_down
        status: skipped
        not_called_for: true
        because: The thermal limit does not apply to runs of at most 2 h with a full cool-down.
    estimate:
      - {if: typical.needs_fan, says: it needs a fan}
      - {if: typical.needs_cooler, says: it needs an oil cooler}
    holds: stays within its thermal limit
    fails: runs too hot
    source: This project's estimate of what a housing sheds; factors from STM catalogue, 1.7

  - id: pull-up-torque
    title: Pull-up torque
    about: >-
      On the mains, at a seventh of the speed, where a worm loses more, the load is within 0.7 times the motor's
      starting torque.
    part: motor
    when: gearbox.worm and start.direct and not load.eases_off
    # At a seventh of its speed a motor's torque dips, and a worm has not yet reached its efficiency.
    check: start.load_at_motor * unit.efficiency / gearbox.efficiency_at(input_speed / 7) <= 0.7 * motor.starting_torque
    unit: Nm
    holds: runs up through the dip in its motor's torque
    fails: can hang in running up
    source: This project's own, with a pull-up torque of 0.7 times the starting torque

  - id: output-diameter
    title: Diameter of the output
    when: given(require.output_diameter)
    check: 0.7 * unit.shaft_diameter <= require.output_diameter <= 1.3 * unit.shaft_diameter
    unit: mm
    estimate: {says: the output's diameter is to be asked for}
    source: This project's estimate of the diameters that a size is built with

  - id: atex
    title: Explosive atmosphere
    when: given(require.atex)
    check: atex.category >= 2 and build.surface_limit >= 135 and environment.ambient <= 40
    otherwise: refer
    condition:
      - if: gearbox.is_usual_site and atex.category >= 2 and build.surface_limit >= 135
        ask: ATEX marks hold up to {40 °C}. Ask for one that holds at {environment.ambient}.
      - if: environment.ambient <= 40 and atex.category >= 2 and build.surface_limit >= 120
        ask: The usual ATEX mark is for {135 °C}. Ask for one for {build.surface_limit}, and for the thermal rating that goes with it.
    estimate:
      - {if: not build.asks_for_ex_motor, says: "it must be an ATEX version, and its motor needs a mark of its own"}
      - {if: build.asks_for_ex_motor, says: it must be an ATEX version}
    source: The marks that such units are usually built for

  - id: housing
    title: Housing
    when: given(require.housing)
    check: require.housing == 'cast-iron' or unit.frame_torque <= 500
    estimate: {says: the housing is to be asked for}
    source: This project's estimate of the sizes that are built in aluminium

  - id: special-use
    title: Special use
    when: build.is_special
    check: not duty.speed_increaser
    otherwise: refer
    estimate: {says: the supplier must confirm these surroundings}
    source: Such units are built with coatings, seals and breathers to suit

  - id: bearing-life
    title: Bearing life
    when: given(require.bearing_life)
    check: false
    unit: h
    otherwise: refer
    advice: No bearing life is published for such units.
    condition: {ask: "Ask the supplier to work out a bearing life of {require.bearing_life} under this load."}
    source: Makers work it out for the order

  - id: gear-life
    title: Gear life
    when: given(require.gear_life)
    check: false
    unit: h
    otherwise: refer
    advice: No gear life is published for such units.
    condition: {ask: "Ask the supplier for a rating that holds for {require.gear_life}."}
    source: Makers work it out for the order

  - id: motor-fit
    title: Motor fit
    part: match
    weight: 2
    when: given(motor.shaft)
    check: motor.shaft <= unit.max_motor_shaft
    unit: mm
    advice: Such a unit takes no motor of this size.
    holds: takes its motor
    fails: is too small for the motor
    source: The motor frames that such units usually take

covers:
  - {keys: [mounting.position, motor.bolt], because: "Such units are built for any position and motor, as the order states."}

results:
  - {when: gearbox.takes_backstop and not require.backstop, label: Backstop, text: "It holds the load at rest, in place of a brake."}
  - {when: not drive.has_motor, part: motor, text: "It takes {needed_power} at its input, at {input_speed}."}

notes:
  - when: motor.is_smallest and offered_factor < 1 and not torque_limiter.is_used
    watch: true
    text: >-
      Even the smallest motor gives {motor_torque} here, and can break the gearbox in a jam. Fit a torque limiter, set
      below {unit.rated_torque}.
  - when: >-
      unit.ratio >= 300 and not (torque_limiter.is_used or (motor.is_smallest and offered_factor < 1))
      and first_given(torque_limiter.drive_most > unit.emergency_torque, false)
    watch: true
    text: >-
      At such a ratio even a small motor can break the gearbox: in a jam this one gives up to {torque_limiter.drive_most}.
      Fit a torque limiter ({@parts.torque_limiter}) or a torque switch.
  - when: choice.gearbox_is_large and load.radial > 0.7 * permitted_radial
    watch: true
    text: The shaft load sets this size. With a larger sprocket or pulley, or an outboard bearing, a much smaller unit would do.
  - when: motor.searched and drive.fixed_speed and not cycle.given and typical.power_as_asked > motor.power * drive.derating
    watch: true
    text: >-
      The motor will do only because the drive runs at {output_speed}. At the full {load.speed} the load takes
      {typical.power_as_asked}, and needs the next motor.
  - when: choice.gearbox_is_large and load.axial > 0.7 * unit.axial_load
    watch: true
    text: The axial load sets this size. With a thrust bearing of its own, a much smaller drive would do.
  - when: motor.searched and drive.fixed_speed and not cycle.given and motor.power > max(1, 4 * needed_power)
    watch: true
    text: >-
      The load takes only {needed_power} of the motor's {motor.power}. With an inverter or a wider speed tolerance, a much
      smaller drive may do.
  - when: -20 <= environment.ambient < -10 or 40 < environment.ambient <= 50
    watch: true
    text: At {environment.ambient} it needs an oil and seals to suit; tell the supplier.
  - {when: rest.on_backstop, watch: true, text: "The backstop is an option, to be ordered with its direction."}
