# The catalogue prints no table of service factors for Z, so ratings that a user adds need duty.service_factor.
method: tramec-backstop
title: Tramec Z gearboxes with a backstop
extends: industrial

symbols:
  unit.backstop_torque: T2Mmax

tables:
  shock_factor:
    title: Load factor fc
    source: Tramec Z catalogue, 3.9
    axes: [{name: class, at: [A, B, C]}]
    values: [1, 1.3, 1.8]
  application_factor:
    title: Application factor fa
    source: Tramec Z catalogue, 3.9, table 4
    axes:
      - {name: a day, unit: h, at: [8, 16, 24], read: step}
      - {name: starts, unit: /h, at: [2, 4, 8, 16, 32, 63], read: step, past_end: hold}
    values:
      - [1,   1,   1.1, 1.2, 1.3, 1.4]
      - [1.3, 1.3, 1.4, 1.5, 1.6, 1.7]
      - [1.5, 1.5, 1.6, 1.7, 1.8, 1.9]
  temperature_factor:
    title: Temperature factor ft
    # It falls and then rises again, as printed.
    source: Tramec Z catalogue, 3.9, table 5
    axes: [{name: ambient, unit: °C, at: [-20, -10, 0, 10, 20, 30, 40, 50], read: linear, past_end: hold}]
    values: [1.2, 1.15, 1.1, 1.05, 1, 1.03, 1.05, 1.10]

values:
  has_backstop: rest.on_backstop
  most_starts: {title: Most starts in the tables, formula: 63 if has_backstop else 500, unit: /h}
  holding_torque:
    title: Torque to hold
    symbol: T2NOM
    formula: first_given(load.holding_torque, load.torque)
    unit: Nm
  # The inertia does not raise the class for a backstop, but a house rule on the class does.
  fc: {title: Load factor, formula: shock_factor(load_class if is_replaced(load_class) else duty.load_class)}
  fa: {title: Application factor, formula: "application_factor(duty.hours_per_day, starts)"}
  ft: {title: Temperature factor, formula: temperature_factor(environment.ambient)}

rules:
  - id: backstop
    title: Backstop
    about: >-
      The holding torque, times the factors for the load class, for hours and starts, and for the ambient, is within the
      backstop's rating.
    when: has_backstop
    check: holding_torque * fc * fa * ft <= unit.backstop_torque
    unit: Nm
    unless:
      - if: rest.bars_backstop
        status: fail
        because: A backstop lets the output turn one way only, and this drive lowers or reverses.
    source: Tramec Z catalogue, 3.9

notes:
  - {when: "has_backstop and not first_given(unit.has_backstop, false)", text: "The backstop must be ordered with its direction, CW or AW: {`order.Z.backstop`}."}

fitting:
  - {when: has_backstop, text: "With a backstop, use a synthetic oil of ISO VG 150, and check the motor's direction before it is coupled."}
