# What a trade asks of the build. Each is checked where a catalogue says, and is otherwise a condition of the order.
title: Protection and hygiene

values:
  build.dust_figure: floor(unit.protection / 10)
  build.water_figure: unit.protection - 10 * build.dust_figure
  # Immersion (7, 8) and steam jets (9) are tests of their own, which do not include each other or jets (5, 6).
  build.is_protected: >-
    stated.dust_protection <= build.dust_figure and stated.water_protection <= build.water_figure
    and (stated.water_protection <= 4 or build.water_figure <= 6 or stated.water_protection == build.water_figure)
  build.has_motor: drive.has_motor or given(unit.motor_power)
  build.asks_for_ex_motor: build.has_motor
  build.is_usual_protection: "first_given(stated.dust_protection <= 5 and stated.water_protection <= 5, false)"
  build.needs_sealed_motor: require.wash_down or require.stainless or (given(require.protection) and not build.is_usual_protection)

rules:
  - id: protection
    title: Protection
    about: >-
      The unit's IP code covers the required one. Immersion and steam jets do not include each other, or water jets. Any
      other words are a condition.
    when: given(require.protection) and not gearbox.is_absent
    check: first_given(build.is_protected, true)
    unless:
      - {if: not given(build.is_protected), status: refer, because: "No such code is printed for it."}
    condition: {ask: "Ask for a gearbox that is sealed to {require.protection}."}
    holds: is sealed to {require.protection}
    fails: is not known to be sealed to {require.protection}
    source: The series' own catalogue

  - id: wash-down
    title: Wash-down
    when: require.wash_down and not gearbox.is_absent
    check: first_given(unit.wash_down, true)
    unless:
      - {if: not given(unit.wash_down), status: refer, because: "The catalogue does not say."}
    condition: {ask: "Ask for a wash-down build, with the coating, seals and sealed breather for your cleaning agents."}
    holds: can be washed down
    fails: is not known to stand a wash-down
    source: The series' own catalogue

  - id: stainless
    title: Stainless steel
    about: The unit is of stainless steel. A housing that is printed as aluminium or cast iron is not.
    weight: 4
    when: require.stainless and not gearbox.is_absent
    check: first_given(unit.stainless, true)
    unless:
      - {if: not (given(unit.stainless) or given(unit.cast_iron)), status: refer, because: "The catalogue does not say."}
      - {if: not given(unit.stainless) and unit.cast_iron, status: fail, because: Its housing is of cast iron.}
      - {if: not given(unit.stainless), status: fail, because: Its housing is of aluminium.}
    condition: {ask: "Ask for a housing, a shaft and screws of stainless steel. Such units shed less heat, so have the ratings confirmed."}
    holds: is of stainless steel
    fails: is not of stainless steel
    source: The series' own catalogue

  - id: food-grade-oil
    title: Food-grade oil
    when: require.food_grade_oil
    check: first_given(unit.food_grade_oil, true)
    unless:
      - {if: not given(unit.food_grade_oil), status: refer, because: "The catalogue lists none for it."}
    condition: {ask: "Ask for a food-grade oil or grease (NSF H1), and whether the ratings hold with it."}
    holds: has a food-grade oil
    fails: is not offered with a food-grade oil
    source: The series' own catalogue

  - id: motor-build
    title: Build of the motor
    about: Protection beyond IP55, wash-down or stainless steel makes the motor a special one too.
    part: motor
    when: (build.has_motor or gearbox.is_absent) and build.needs_sealed_motor
    check: not build.needs_sealed_motor
    otherwise: refer
    condition:
      - {if: require.stainless, ask: "Ask for a sealed stainless motor. With no fan it may be a frame larger."}
      - {if: given(require.protection), ask: "Ask for a motor, and any brake, sealed to {require.protection}. The usual is IP55."}
      - {ask: "Ask for a wash-down motor, and a sealed brake if it has one."}
    holds: has a motor of the usual build
    fails: needs a motor of a special build
    source: This project's own. Standard motors are painted, and sealed to IP55

  - id: ex-motor
    title: Ex motor
    about: In an explosive atmosphere the motor, its brake and its fan must be Ex-certified.
    part: motor
    when: given(require.atex) and build.asks_for_ex_motor
    check: not given(require.atex)
    otherwise: refer
    condition:
      - if: drive.regenerates
        ask: It needs an Ex motor. That, and any brake, fan and encoder, must be certified for {require.atex} and for running on this drive.
      - {ask: "It needs an Ex motor. That, and any brake and fan, must be certified for {require.atex}."}
    holds: needs no Ex motor
    fails: needs an Ex motor
    source: Directive 2014/34/EU. No listed motor has such a mark

  - id: encoder
    title: Encoder
    part: motor
    when: require.encoder
    check: drive.servo and not drive.on_battery
    otherwise: refer
    condition: {ask: "Order the motor with an encoder, and state its pulses and its signal."}
    holds: has a motor with an encoder
    fails: needs an encoder on its motor
    source: This project's own. Only a servo motor has one as standard

  - id: hand-release
    title: Hand release
    about: A hand release is to be ordered with the brake. Asking for one brings a brake with it.
    part: motor
    when: require.hand_release
    check: not require.hand_release
    otherwise: refer
    condition:
      - {if: brake.gravity_drives, ask: "Order the brake with a hand release that springs back. Once it is pulled, the load falls freely."}
      - {ask: Order the brake with a hand release.}
    holds: needs no hand release
    fails: needs a hand release on its brake
    source: The scenario's requirement

covers:
  - {keys: [require.protection, require.wash_down, require.stainless], when: gearbox.is_absent, because: These then bear on the motor alone.}

notes:
  - {when: given(stated.notes), watch: true, text: "No rule checks your notes: {stated.notes}"}
