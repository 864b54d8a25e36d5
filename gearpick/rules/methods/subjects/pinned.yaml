# What a drive is built with beyond its parts, and whether a pinned drive has all that the job needs.
title: A pinned drive

values:
  extra.forced_cooling: drive.has_fan
  extra.backstop: rest.on_backstop
  extra.fan: environment.fan or pin.fan
  extra.oil_cooler: pin.oil_cooler

  # What a pin of this drive holds as `built`.
  as_built.voltage: {title: Motor's voltage, formula: drive.voltage if drive.induction or drive.servo else unknown, unit: V}
  as_built.frequency: {title: Motor's frequency, formula: motor.rated_frequency if drive.induction else unknown, unit: Hz}
  as_built.efficiency_class:
    title: Motor's class
    source: Its pin, its offer or its list; or else the job
    cases:
      - {when: not drive.induction, formula: unknown}
      - {when: "first_given(winding.own_class == 1, false)", formula: "'IE1'"}
      - {when: "first_given(winding.own_class == 2, false)", formula: "'IE2'"}
      - {when: "first_given(winding.own_class == 3, false)", formula: "'IE3'"}
      - {when: "first_given(winding.own_class == 4, false)", formula: "'IE4'"}
      - {when: given(winding.own_class), formula: "'IE5'"}
      - {when: motor.searched and not motor.is_generic, formula: motor.efficiency_class}
      - {formula: "first_given(motor.efficiency_class, 'IE3')"}
  as_built.count: {title: Number of drives, formula: "first_given(motor.count, 1)"}
  as_built.slip_torque: {title: Limiter's setting, formula: torque_limiter.setting if torque_limiter.is_used else unknown, unit: Nm}
  as_built.stage_ratio: {title: Stage's ratio, formula: stage.ratio if stage.is_used and not stage.is_chain else unknown}
  as_built.teeth: {title: Driving sprocket's teeth, formula: stage.teeth if stage.is_used and stage.is_chain else unknown}
  as_built.driven_teeth: {title: Driven sprocket's teeth, formula: stage.driven_teeth if stage.is_used and stage.is_chain else unknown}
  as_built.links: {title: Chain's links, formula: stage.links if stage.is_used and stage.is_chain else unknown}

  pin.suits_voltage: >-
    winding.is_near(pin.built.voltage) or first_given(winding.takes(pin.lowest_voltage, pin.highest_voltage), false)
    or first_given(winding.suits_voltage, false)
  pin.suits_count: as_built.count <= pin.built.count
  pin.driven_teeth: round(stage.teeth * stage.ratio)
  pin.links: stage.links_for(stated.stage_centre_distance / stage.pitch)
  pin.holds_chain: given(pin.built.teeth) or given(pin.built.driven_teeth) or given(pin.built.links)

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

  - id: pinned-voltage
    title: Voltage of the pinned motor
    about: The supply is within 5 % of the voltage that the motor was built for, or of another that its offer or its list gives.
    part: motor
    when: given(pin.built.voltage) and given(as_built.voltage)
    check: pin.suits_voltage
    unless:
      - {if: not pin.suits_voltage, status: fail, because: "The motor is for {pin.built.voltage}, and the supply is now {drive.voltage}."}
    holds: has a motor for this voltage
    fails: has a motor for another voltage
    source: The pin

  - id: pinned-count
    title: Number of pinned drives
    part: motor
    when: given(pin.built.count)
    check: pin.suits_count
    unless:
      - {if: not pin.suits_count, status: fail, because: "It now takes {as_built.count} drives, and has {pin.built.count}."}
    holds: has as many drives as share the load
    fails: has too few drives
    source: The pin

  - id: pinned-setting
    title: Setting of the pinned torque limiter
    about: The setting is a tenth above the job's peak and a tenth below what it protects, or as near as the job allows.
    part: motor
    when: given(pin.built.slip_torque) and torque_limiter.is_used
    check: torque_limiter.keeps_setting
    unless:
      - if: not torque_limiter.keeps_setting
        status: fail
        because: The torque limiter must be reset from {pin.built.slip_torque} to {torque_limiter.setting}.
    holds: has a torque limiter that is set for the job
    fails: has a torque limiter that is set for another job
    source: The pin

  - id: pinned-stage
    title: Wheels of the pinned stage
    about: The sprockets and the chain's length, or a belt's ratio, are those that the job needs.
    part: motor
    when: stage.is_used and (given(pin.built.stage_ratio) or pin.holds_chain)
    check: stage.is_used
    unless:
      - {if: pin.holds_chain and not stage.is_chain, status: fail, because: "The stage was built with a chain."}
      - {if: stage.is_chain and not pin.holds_chain, status: fail, because: "The stage was not built with a chain."}
      - if: first_given(pin.built.stage_ratio != stage.ratio, false)
        status: fail
        because: The stage was built with a ratio of {pin.built.stage_ratio}, and now needs {stage.ratio}.
      - if: first_given(pin.built.teeth != stage.stated_teeth, false)
        status: fail
        because: The driving sprocket has {pin.built.teeth} teeth, and the job now states one of {stage.stated_teeth}.
      - if: first_given(pin.built.driven_teeth != pin.driven_teeth, false)
        status: fail
        because: The driven sprocket has {pin.built.driven_teeth} teeth, and a ratio of {stage.ratio} needs {pin.driven_teeth}.
      - if: first_given(pin.built.links != pin.links, false)
        status: fail
        because: The chain has {pin.built.links} links, and now needs {pin.links}.
    holds: has the stage that the job needs
    fails: has a stage that was built for another job
    source: The pin
