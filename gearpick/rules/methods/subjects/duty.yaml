# The load class, the starts and the inertia that a service factor is read for.
title: Load class, starts and inertia

values:
  duty.by_service_factor: true
  # The ramps' torque is then checked as a peak, so neither the starts nor the inertia raise the service factor.
  duty.is_ramped: duty.keeps_apart and ramp.are_checked
  has_inertias: given(load.inertia) and given(motor.inertia)
  inertia_factor:
    title: Inertia ratio
    symbol: Je/Jm
    formula: drive.nominal_inertia if duty.keeps_apart and motor.searched else load_inertia / motor.inertia
    source: Transtecno CL catalogue, Service factor
  inertia_class:
    title: Load class by inertia
    cases:
      - {when: inertia_factor <= 0.3, formula: "'A'"}
      - {when: inertia_factor <= 3, formula: "'B'"}
      - {formula: "'C'"}
    source: Transtecno CL catalogue, Service factor
  load_class:
    title: Load class
    symbol: class
    # With both a stated class and an inertia ratio, the harsher holds.
    formula: >-
      duty.load_class if not has_inertias or duty.is_ramped or duty.load_class == 'C' or inertia_class == 'A' else inertia_class
  starts: {title: Starts an hour, formula: "min(duty.starts_per_hour, 2) if duty.is_ramped else duty.starts_per_hour", unit: /h}
  most_starts: {title: Most starts in the tables, formula: 63 if gearbox.has_backstop else 500, unit: /h}
  duty.largest_rotor:
    title: Rotor inertia of the strongest motor that it is rated for
    symbol: Jm
    formula: drive.usual_rotor(drive.at_motor(unit.rated_torque))
    unit: kg m2
  duty.rotor_for_class:
    cases:
      - {when: load_class == 'A', formula: load_inertia / 0.3}
      - {when: load_class == 'B', formula: load_inertia / 3}
      - {formula: load_inertia / 10}
    unit: kg m2
    source: Transtecno CL catalogue, Service factor

rules:
  - id: start-rate
    title: Starts an hour
    about: The starts are within the table of service factors, which ends at 500 an hour, or 63 with a backstop.
    when: duty.by_service_factor
    check: starts <= most_starts
    unit: /h
    otherwise: refer
    unless:
      - if: duty.keeps_apart and drive.regenerates and not gearbox.has_backstop
        status: skipped
        not_called_for: true
        because: The tables count direct starts, and a drive ramps these.
    advice: The tables end at {most_starts}. Ask the maker.
    condition: {ask: "Have the service factor confirmed for starts at {starts}; the tables end at {most_starts}."}
    holds: is rated for starts at {duty.starts_per_hour}
    fails: is not rated for starts at {duty.starts_per_hour}
    source: The last column of the maker's table of service factors

  - id: inertia-class
    title: Inertia class
    about: >-
      The load's inertia at the motor is at most 10 times the rotor's. A bare gearbox is judged with the strongest motor
      that it is rated for.
    when: given(load.inertia) and duty.by_service_factor
    # A bare gearbox is judged with the rotor of the strongest motor that it is rated for.
    check: (inertia_factor if has_inertias else load_inertia / duty.largest_rotor) <= 10
    otherwise: refer
    unless:
      - if: ramp.are_checked
        status: skipped
        not_called_for: true
        because: The cycle's ramps set the torque that this inertia takes, and that torque is checked.
      - if: duty.keeps_apart and (drive.regenerates or drive.soft_starts)
        status: skipped
        not_called_for: true
        because: The motor is not started direct on line.
    condition:
      if: duty.keeps_apart and motor.searched
      ask: >-
        The load's inertia is {inertia_factor} times that of the motor it needs. Start it on an inverter or a soft starter,
        or have direct starts agreed.
    estimate: {if: not has_inertias, says: the motor's inertia is estimated}
    advice: Ask the maker about this inertia.
    holds: is cleared for the load's inertia
    fails: is not cleared for the load's inertia
    source: Transtecno CL catalogue, Service factor

covers:
  - {keys: [duty.starts_per_hour], when: duty.is_ramped, because: Each ramp's torque is checked as a peak.}

notes:
  - when: duty.by_service_factor and given(load.inertia) and not has_inertias and load.inertia > 0
    watch: true
    text: Load class {load_class} holds for a rotor of {duty.rotor_for_class} or more, or with soft starts. Describe the motor to have that checked.
