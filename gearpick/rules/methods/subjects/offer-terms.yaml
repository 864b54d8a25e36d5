# What a supplier says in words of any offer, against what the job needs.
title: Terms of an offer

values:
  drive.weighs_capacitors: false
  build.asks_for_ex_motor: false   # the enquiry has asked for one
  drive.sets_limit: drive.servo and motor.searched and not given(motor.torque_limit)
  offer.voltage: {formula: "first_given(pin.highest_voltage, drive.usual_voltage if pin.answers_enquiry else unknown)", unit: V}
  offer.suits_voltage: winding.takes(first_given(pin.lowest_voltage, offer.voltage), offer.voltage)
  offer.needs_brake: brake.is_needed or brake.is_fitted

rules:
  - id: offered-brake
    title: The offered motor's brake
    part: motor
    when: offer.needs_brake and pin.lacks_brake
    check: not pin.lacks_brake
    advice: The job needs a brake, and the motor is offered without one.
    holds: is offered with a brake
    fails: is offered without a brake
    source: The offer

  - id: offered-frequency
    title: The offered motor's frequency
    part: motor
    when: given(pin.frequency) and drive.induction
    check: pin.frequency == motor.rated_frequency
    otherwise: refer
    condition: {ask: "The motor is offered for {pin.frequency}. Ask for its ratings at {motor.rated_frequency}."}
    holds: is offered for this supply
    fails: is offered for another frequency
    source: The offer

  - id: offered-voltage
    title: The offered motor's voltage
    about: The supply is within 5 % of a voltage that the motor is offered for, or else was asked for.
    part: motor
    when: given(offer.voltage) and given(drive.voltage)
    check: offer.suits_voltage
    otherwise: refer
    condition: {ask: "The motor is offered for {offer.voltage}. Ask for one that is wound for {drive.voltage}."}
    holds: is offered for this voltage
    fails: is offered for another voltage
    source: The offer; IEC 60034-1, zone A

  - id: offered-ambient
    title: The offered ambient range
    about: A supplier who has been told the ambient, and states a range without it, has not offered a unit for this job.
    when: given(unit.min_ambient) or given(unit.max_ambient)
    check: first_given(unit.min_ambient <= environment.ambient, true) and first_given(environment.ambient <= unit.max_ambient, true)
    unless:
      - {if: "first_given(environment.ambient < unit.min_ambient, false)", status: fail, because: "It is offered down to {unit.min_ambient}, and the job has {environment.ambient}."}
      - {if: "first_given(environment.ambient > unit.max_ambient, false)", status: fail, because: "It is offered up to {unit.max_ambient}, and the job has {environment.ambient}."}
    holds: is offered for {environment.ambient}
    fails: is not offered for {environment.ambient}
    source: The offer

  - id: offered-phases
    title: The offered motor's phases
    part: motor
    when: drive.single_phase and drive.has_motor
    check: false
    otherwise: refer
    unless:
      - {if: pin.is_three_phase, status: fail, because: "The motor is offered for three phases, and the job has one."}
    condition:
      - {if: drive.has_start_capacitor, ask: Have it confirmed that the motor is single-phase and has a start capacitor.}
      - {ask: Have it confirmed that the motor is single-phase.}
    holds: is offered for one phase
    fails: is not known to be offered for one phase
    source: The offer

  - id: mounting-position
    title: Mounting position
    when: mounting.position != 'horizontal' or given(pin.suits_position)
    check: first_given(pin.suits_position, false)
    otherwise: refer
    condition: {ask: "Ask whether it may be mounted {mounting.position}, and with how much oil."}
    holds: is offered to be mounted {mounting.position}
    fails: is not offered to be mounted {mounting.position}
    source: The offer

  - id: offered-atmosphere
    title: Gas or dust
    when: given(require.atex)
    check: pin.suits_atmosphere
    unless:
      - {if: not given(pin.suits_atmosphere), status: unknown, because: "The offer has no whole ATEX marking, such as II 2G T4."}
    holds: is marked for this atmosphere
    fails: is not marked for this kind of atmosphere
    source: The offer

  - id: offered-reservations
    title: The supplier's reservations
    about: Any word in a remark, or beside the motor, that is neither checked nor known to be harmless is a condition.
    when: pin.has_reservations
    check: not pin.has_reservations
    otherwise: refer
    condition: {ask: "The supplier's own words may limit this offer, and no rule checks them. Read them before you order."}
    holds: is offered without reservations
    fails: is offered with reservations
    source: The offer

notes:
  - when: offer.needs_brake and pin.is_silent_on_brake
    watch: true
    text: The offer gives no braking torque, so its motor is taken to have the enquiry's brake.
