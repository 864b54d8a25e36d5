method: stm-variator
title: STM mechanical variators
extends: [stm, gearmotor]

# VM prints no service factor, and STM's thermal limits are for gearboxes only.
disable: [service-factor, thermal-power]

rules:
  - id: rated-torque
    title: Rated torque
    check: load.torque * service_factor <= unit.output_torque
    unit: Nm
    source: STM catalogue, 1.8
