method: stm-variator
title: STM mechanical variators
extends: [stm, gearmotor]

# VM prints no service factor.
disable: [service-factor]

values:
  load_inertia:
    title: The load's inertia at the motor, at the top speed
    symbol: Je
    formula: load.inertia * (unit.printed_speed / unit.motor_speed) ** 2
    unit: kg m2

rules:
  - id: rated-torque
    title: Rated torque
    check: load.torque * duty.factor <= unit.output_torque
    unit: Nm
    source: STM catalogue, 1.8

  - id: thermal-power
    title: Heat
    check: true
    unless:
      - {if: true, status: pass, because: "STM's thermal limits are for gearboxes only; a variator is rated with its motor."}
    estimate: {says: heat is not checked}
    source: STM catalogue, 1.7

notes:
  - {when: "first_given(load.inertia, 0) > 0", text: "A large mass that the variator drives with no gearbox between goes to the maker."}

fitting:
  - text: Fill it with an automatic transmission fluid such as Dexron, or for food with Shell Cassida Fluids HF32.
