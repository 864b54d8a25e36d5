# What a drive is built with beyond its parts, and whether a drive that is pinned whole has all that the job needs.
title: A pinned drive

values:
  extra.forced_cooling: drive.has_fan
  extra.backstop: rest.on_backstop
  extra.fan: environment.fan or pin.fan
  extra.oil_cooler: pin.oil_cooler

rules:
  - id: pinned-parts
    title: Parts of the pinned drive
    about: A drive that is pinned whole has every part and extra that the job needs.
    part: motor
    when: pin.is_whole
    check: pin.is_whole
    unless:
      - {if: inverter.is_used and not inverter.is_held, status: fail, because: "The job needs an inverter, which the pinned drive lacks."}
      - {if: resistor.is_used and not resistor.is_held, status: fail, because: "The job needs a braking resistor, which the pinned drive lacks."}
      - {if: brake.is_used and not brake.is_held, status: fail, because: "The job needs a brake, which the pinned drive lacks."}
      - {if: coupling.is_used and not coupling.is_held, status: fail, because: "The job needs a coupling, which the pinned drive lacks."}
      - {if: stage.is_used and not stage.is_held, status: fail, because: "The job needs a chain or belt, which the pinned drive lacks."}
      - if: torque_limiter.is_used and not torque_limiter.is_held
        status: fail
        because: The job needs a torque limiter, which the pinned drive lacks.
      - {if: extra.forced_cooling and not pin.forced_cooling, status: fail, because: "The motor needs forced cooling, which the pinned drive lacks."}
      - {if: extra.backstop and not pin.backstop, status: fail, because: "The job needs a backstop, which the pinned drive lacks."}
      - {if: extra.fan and not pin.fan, status: fail, because: "The gearbox needs a fan, which the pinned drive lacks."}
      - {if: extra.oil_cooler and not pin.oil_cooler, status: fail, because: "The gearbox needs an oil cooler, which the pinned drive lacks."}
    holds: has every part that the job needs
    fails: lacks a part that the job needs
    source: The pin
