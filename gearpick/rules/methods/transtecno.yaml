# Transtecno's way of sizing, without that maker's own limits of use. It is the default for a user's table.
method: transtecno
title: Transtecno's method, for any industrial gearbox
extends: industrial

symbols:
  unit.rated_torque: Mn2
  unit.radial_load: R2
  unit.max_radial_load: R2MAX
  unit.shaft_a: a
  unit.shaft_b: b
  load.radial_offset: x

tables:
  duty_factor:
    title: Service factor
    source: Transtecno CL catalogue, Service factor
    axes:
      - {name: class, at: [A, B, C]}
      - {name: a day, unit: h, at: [4, 8, 16, 24], read: step}
      - {name: starts, unit: /h, at: [2, 4, 8, 16, 32, 63, 125, 250, 500], read: step, past_end: hold}
    values:
      - - [0.8, 0.8, 0.9, 0.9, 1.0, 1.1, 1.1, 1.2, 1.2]
        - [1.0, 1.0, 1.1, 1.1, 1.3, 1.3, 1.3, 1.3, 1.3]
        - [1.3, 1.3, 1.3, 1.3, 1.5, 1.5, 1.5, 1.5, 1.5]
        - [1.5, 1.5, 1.5, 1.5, 1.8, 1.8, 1.8, 1.8, 1.8]
      - - [1.0, 1.0, 1.0, 1.0, 1.3, 1.3, 1.3, 1.3, 1.3]
        - [1.3, 1.3, 1.3, 1.3, 1.5, 1.5, 1.5, 1.5, 1.5]
        - [1.5, 1.5, 1.5, 1.5, 1.8, 1.8, 1.8, 1.8, 1.8]
        - [1.8, 1.8, 1.8, 1.8, 2.2, 2.2, 2.2, 2.2, 2.2]
      - - [1.3, 1.3, 1.3, 1.3, 1.5, 1.5, 1.5, 1.5, 1.5]
        - [1.5, 1.5, 1.5, 1.5, 1.8, 1.8, 1.8, 1.8, 1.8]
        - [1.8, 1.8, 1.8, 1.8, 2.2, 2.2, 2.2, 2.2, 2.2]
        - [2.2, 2.2, 2.2, 2.2, 2.5, 2.5, 2.5, 2.5, 2.5]

values:
  service_factor:
    title: Service factor
    symbol: sf
    formula: first_given(duty.service_factor, duty_factor(load_class, duty.hours_per_day, starts))
  permitted_radial:
    title: Permitted radial load
    symbol: Rc
    # At mid-shaft x = a − b, and the formula gives R2 itself.
    formula: >-
      min(unit.radial_load * unit.shaft_a / (unit.shaft_b + load.radial_offset), unit.max_radial_load)
      if given(load.radial_offset)
      else min(unit.radial_load, unit.max_radial_load) if given(unit.max_radial_load) else unit.radial_load
    unit: N
    source: Transtecno CL catalogue, Radial loads

rules:
  - id: radial-load
    title: Radial load
    when: load.radial > 0
    check: load.radial <= permitted_radial
    unit: N
    holds: takes {load.radial} on the shaft
    fails: is too weak for {load.radial} on the shaft
    source: Transtecno CL catalogue, Radial loads

  - id: axial-load
    title: Axial load
    when: load.axial > 0
    check: load.axial <= first_given(unit.axial_load, 0.2 * unit.radial_load)
    unit: N
    otherwise: refer
    advice: Ask the maker about an axial load of {load.axial}.
    holds: takes {load.axial} along the shaft
    fails: is not cleared for {load.axial} along the shaft
    source: Transtecno CL catalogue, Axial load

notes:
  - when: given(unit.thermal_power)
    text: The table gives a thermal limit, which this method does not check. The method stm does.
