# Other sources of power than a three-phase motor: one phase, an engine and a hand; and a belt before the gearbox.
# With such a belt, every figure of the motor is as the gearbox's input feels it.
title: Single-phase motors, engines and hand wheels

values:
  drive.single_phase: "first_given(motor.phases == 1, false) or given(motor.has_start_capacitor)"
  drive.has_start_capacitor: "first_given(motor.has_start_capacitor, motor.capacitor == 'start', false)"
  drive.weighs_capacitors: motor.is_generic and not pin.is_whole
  drive.most_on_one_phase: {formula: 2.2, unit: kW}
  drive.sea_level_step: {formula: 300, unit: m}
  drive.thin_air: 1 - 0.035 * max(0, environment.altitude) / drive.sea_level_step
  drive.engine_share:
    title: Share of its rated power that an engine keeps up
    formula: 0.8 * drive.thin_air
    unit: "%"
    source: 3.5 % less for each 300 m, from Honda's GX manual; the 80 % is this project's own

  drive.belt_ratio: first_given(motor.stage.ratio, 1)
  drive.belt_efficiency: first_given(motor.stage.efficiency, 1)
  drive.own_speed: {formula: motor.speed * drive.belt_ratio, unit: rpm, symbol: nn}
  drive.own_power: {formula: motor.power / drive.belt_efficiency if given(motor.stage.ratio) else motor.power, unit: kW, symbol: P1}
  drive.belt_torque: {formula: drive.at_motor(top_torque), unit: Nm}

  hand.running: {title: Torque at the hand wheel, symbol: T1, formula: drive.at_motor(load.torque) / hand.gain, unit: Nm}
  hand.gain: drive.belt_ratio * drive.belt_efficiency
  hand.highest:
    title: Torque at the hand wheel, to break away
    symbol: T1max
    formula: top_torque / (unit.ratio * unit.static_efficiency * hand.gain)
    unit: Nm
  hand.most_pull: {title: Most that a hand pulls at a rim, formula: 360, unit: N, source: The usual limit for valve hand wheels (80 lbf)}
  hand.pull: {formula: diameter_mm_per_radius_m * hand.highest / motor.wheel_diameter, unit: N}
  hand.least_wheel: {formula: diameter_mm_per_radius_m * hand.highest / hand.most_pull, unit: mm}
  hand.largest_wheel: {formula: "first_given(motor.wheel_diameter, 1000)", unit: mm, symbol: d}
  hand.turns: unit.ratio * drive.belt_ratio
  hand.travel: {formula: mechanism.travel / hand.turns, unit: mm}
  hand.cycle_turns: round(cycle.mean_speed * cycle.time / s_per_min * hand.turns)

rules:
  - id: single-phase
    title: Single-phase motor
    about: A single-phase motor has at most 2.2 kW.
    part: motor
    when: drive.single_phase
    check: first_given(drive.own_power, needed_power) <= drive.most_on_one_phase
    unit: kW
    unless:
      - {if: not drive.mains, status: fail, because: A single-phase motor runs on the mains alone.}
      - if: given(motor.capacitor) and (motor.capacitor == 'start') != drive.has_start_capacitor
        status: fail
        because: This motor has no {motor.capacitor} capacitor.
      - if: drive.weighs_capacitors and not (given(motor.capacitor) or drive.has_start_capacitor or motor.is_smallest) and motor.power > 2 * needed_power
        status: fail
        because: Only its weak start would call for so large a motor. A smaller one with a start capacitor will do.
    advice: Single-phase motors end at {drive.most_on_one_phase}. An inverter that is fed by one phase can run a three-phase motor.
    holds: has a motor that runs on one phase
    fails: needs a motor that one phase cannot run
    source: This project's own

  - id: capacitor-starts
    title: Starts on a capacitor
    about: A motor with a start capacitor starts at most 20 times an hour.
    part: motor
    when: drive.single_phase and drive.has_start_capacitor
    check: duty.starts_per_hour <= 20
    unit: /h
    otherwise: refer
    condition:
      ask: >-
        A start capacitor takes about 20 starts an hour. Have {duty.starts_per_hour} confirmed, or use a three-phase motor
        on an inverter that is fed by one phase.
    holds: has a capacitor that takes its starts
    fails: starts too often for its capacitor
    source: This project's own

  - id: hand-pull
    title: Pull at the hand wheel
    about: The pull at the rim of the hand wheel is at most 360 N.
    part: motor
    when: drive.by_hand
    check: diameter_mm_per_radius_m * hand.highest / hand.largest_wheel <= hand.most_pull
    unit: N
    advice: Take a larger wheel, or a lower output speed and so a higher ratio.
    holds: can be turned by hand
    fails: is too hard to turn by hand
    source: The usual limit for valve hand wheels; without a wheel, this project takes one of 1000 mm

  - id: hand-brake
    title: Holding by hand
    about: A load that can fall needs a load brake when it is moved by hand.
    part: motor
    when: drive.by_hand and brake.is_needed
    check: not brake.is_needed
    otherwise: refer
    condition: {ask: "Once the hand lets go, the load can spin the wheel. Fit a load-pressure brake or a ratchet."}
    holds: holds its load when the hand lets go
    fails: needs a load brake
    source: This project's own

  - id: input-stage
    title: Belt before the gearbox
    about: A belt before the gearbox pulls on the input shaft, which the maker must confirm.
    when: given(motor.stage.ratio)
    check: not given(motor.stage.ratio)
    otherwise: refer
    unless:
      - {if: gearbox.is_absent, status: fail, because: "There is no gearbox for it to lead to. State a belt to the load as {@parts.stage}."}
      - {if: unit.is_servo_gear, status: fail, because: "A servo gear has no input shaft for a pulley."}
    condition:
      - if: brake.is_needed
        ask: >-
          Ask for a free input shaft that takes the pull of a belt or chain with {drive.belt_torque}. The brake must sit on
          that shaft, and not on the motor: if the belt broke, nothing would hold the load.
      - {ask: "Ask for a free input shaft, and whether it takes the pull of a belt or chain that carries {drive.belt_torque}."}
    holds: is driven directly
    fails: is not rated for a pull on its input shaft
    source: No catalogue here rates the input shaft

results:
  - {when: drive.single_phase and drive.has_start_capacitor and not motor.is_generic, part: motor, text: "Single-phase, with a start capacitor."}
  - {when: drive.single_phase and not (drive.has_start_capacitor or motor.is_generic), part: motor, text: "Single-phase, with a run capacitor."}
  - when: given(motor.stage.ratio)
    part: motor
    text: Through a {motor.stage.ratio}:1 stage, the gearbox's input turns at {input_speed}.
  - {when: drive.by_hand, label: By hand, text: "{hand.running} at the wheel, and {hand.highest} to break away."}
  - {when: drive.by_hand and given(hand.pull), label: By hand, text: "That is a pull of {hand.pull} at the rim."}
  - {when: drive.by_hand and not given(hand.pull), label: By hand, text: "It needs a wheel of {hand.least_wheel} or more."}
  - {when: drive.by_hand, label: By hand, text: "{hand.turns} turns give one of the output."}
  - {when: drive.by_hand and given(hand.travel), label: By hand, text: "A turn moves the load {hand.travel}."}
  - {when: drive.by_hand and cycle.given, label: By hand, text: "The whole travel takes {hand.cycle_turns} turns."}

notes:
  - {when: drive.engine, watch: true, text: "An engine starts unloaded. Fit a clutch, or a belt that can be slackened."}
  - when: drive.by_hand and needed_power > 0.1
    watch: true
    text: At this speed it takes {needed_power}, which one person keeps up for only a minute or so. Turn it more slowly.
  - when: given(motor.stage.ratio) and brake.is_fitted and not brake.is_needed
    watch: true
    text: The braking torque is that at the gearbox's input.

assumptions:
  - when: drive.single_phase and drive.has_motor
    text: on one phase, a peak torque from 1.6 × rated, and a starting torque from 0.3 ×, or 1.5 × with a start capacitor
  - {when: drive.engine and given(motor.power), text: "an engine that keeps up {drive.engine_share} of its rated power at {environment.altitude}"}
  - when: drive.single_phase and drive.has_motor and not (motor.is_generic or given(motor.capacitor)) and is_estimated(motor.starting_torque)
    text: a run capacitor only (see {@motor.capacitor})
  - {when: given(motor.stage.ratio), minor: true, text: "an efficiency of {motor.stage.efficiency} before the gearbox"}
