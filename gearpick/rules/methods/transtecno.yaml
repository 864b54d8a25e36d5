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

values:
  duty.keeps_apart: true
  duty.is_by_group: duty.keeps_apart and given(duty.mechanism_group) and not stated.has_class
  drive.calls_for_inverter: duty.keeps_apart and motor.searched and given(load.inertia) and first_given(drive.nominal_inertia, 0) > 10
  service_factor:
    title: Service factor
    symbol: sf
    formula: >-
      first_given(duty.service_factor, duty.of_group if duty.is_by_group else duty_factor(load_class, duty.hours_per_day, starts))
  permitted_radial:
    title: Permitted radial load
    symbol: Rc
    # At mid-shaft x = a − b, and the formula gives R2 itself.
    cases:
      - when: given(load.radial_offset)
        formula: min(unit.radial_load * unit.shaft_a / (unit.shaft_b + load.radial_offset), unit.max_radial_load)
      - {when: given(unit.max_radial_load), formula: "min(unit.radial_load, unit.max_radial_load)"}
      - {formula: unit.radial_load}
    unit: N
    source: Transtecno CL catalogue, Radial loads

rules:
  - id: radial-load
    title: Radial load
    about: >-
      The radial load is within the rating at mid-shaft, corrected for where the load acts, and within the shaft's
      highest load.
    when: load.radial > 0
    check: load.radial <= permitted_radial
    unit: N
    holds: takes {load.radial} on the shaft
    fails: is too weak for {load.radial} on the shaft
    source: Transtecno CL catalogue, Radial loads

  - id: axial-load
    title: Axial load
    about: The axial load is within the unit's figure, or else a fifth of its radial rating.
    when: load.axial > 0
    check: load.axial <= first_given(unit.axial_load, 0.2 * unit.radial_load)
    unit: N
    otherwise: refer
    advice: Ask the maker about an axial load of {load.axial}.
    holds: takes {load.axial} along the shaft
    fails: is not cleared for {load.axial} along the shaft
    source: Transtecno CL catalogue, Axial load

covers:
  - {keys: [duty.load_class, duty.hours_per_day, duty.starts_per_hour], when: duty.is_by_group, because: A crane's group stands for its whole duty.}
  - {keys: [environment.outdoors], because: "The general catalogue asks only for a cover, which a note repeats."}

notes:
  - {when: environment.outdoors, watch: true, text: "Outdoors it needs a cover against sun and weather, and a paint and seals to suit."}
  - when: drive.calls_for_inverter and drive.inverter and not (given(motor.supply) or cycle.given or given(load.min_speed) or mechanism.keeps_ramp)
    watch: true
    text: >-
      The load's inertia is {drive.nominal_inertia} times that of the motor it needs, too much for direct starts. So it is
      sized for an inverter; a soft starter or a flywheel are other ways.
