# Gearmotors of a list that prints no ratio. Each carries its printed torque, times its service factor if it has one.
method: listed-gearmotor
title: Rules for gearmotors that are listed with no ratio
extends: [transtecno, gearmotor]

values:
  unit.motor_speed: {formula: "first_given(printed.motor_speed, 1400)", unit: rpm}
  unit.rated_torque: {title: Rated torque, formula: "unit.output_torque * first_given(unit.service_factor, 1)", unit: Nm}

rules:
  - id: service-factor
    title: Service factor
    check: load.torque * duty.factor <= unit.rated_torque
    unit: Nm
    holds: has the service factor for this duty
    fails: has too small a service factor
    source: The list's torque, with no reserve that it does not print

notes:
  - when: not given(printed.motor_speed)
    text: The list gives no ratio. Where one is needed, its motor is taken to turn at {unit.motor_speed}.
