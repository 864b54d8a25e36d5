# An invented maker's method.
method: tarvis
title: Tarvis worm gearboxes
extends: transtecno
figures:
  wheel_torque: {unit: Nm, about: Torque that the wheel stands for a moment}
ranges:
  unit.wheel_torque: {kind: typical, from: 1.5 * unit.rated_torque, to: 2 * unit.rated_torque, says: a usual wheel}
stated:
  environment.altitude: {harsher: environment.altitude > 500, part: gearbox}
covers:
  - {keys: [environment.altitude], because: Tarvis rates for any altitude.}
tables:
  tarvis.warmth:
    axes: [{name: ambient, unit: °C, at: [20, 40], read: linear}]
    values: [1.0, 0.8]
values:
  unit.rated_torque: printed.rated_torque * tarvis.warmth(environment.ambient)
  tarvis.cubic: {title: Cubic mean, formula: "mean(segment.torque, 3)", unit: Nm}
rules:
  - id: seal-speed
    when: given(unit.seal_speed)
    check: 100 <= input_speed <= unit.seal_speed
    unit: rpm
    comparison: "turns at {demand}, and the seal takes {limit}"
    comparison_below: "turns too slowly"
    advice: Ask Tarvis for another seal.
    advice_when: input_speed > 100
  - id: wheel
    rating: peak
    check: highest(abs(segment.torque)) <= low_end(unit.wheel_torque)
    unit: Nm
    estimate: {if: is_estimated(unit.wheel_torque), says: the wheel is estimated}
  - {id: wear, rating: continuous, check: tarvis.cubic <= unit.rated_torque, unit: Nm}
  - id: paint
    check: false
    unless:
      - {if: not environment.outdoors, status: skipped, because: It stands indoors., not_called_for: true}
disable: [critical-use]
results:
  - {text: "The seal takes {unit.seal_speed}."}
notes:
  - {when: cycle.given, text: Tarvis asks for the cycle with the order.}
assumptions:
  - {text: a bronze wheel}
fitting:
  - {text: Take out the transport plug.}
