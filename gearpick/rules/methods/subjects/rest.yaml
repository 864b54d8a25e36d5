# A load at rest, what may hold it, and people on or under a load.
title: Loads at rest, and people

values:
  rest.bars_backstop: duty.hoist or duty.people or duty.reversing or cycle.reverses or machine.reverses
  rest.on_backstop: gearbox.has_backstop or (given(load.holding_torque) and not rest.bars_backstop)
  rest.torque:
    title: Torque on the output at rest
    symbol: T2st
    cases:
      - {when: given(load.holding_torque) and not rest.on_backstop, formula: "max(load.holding_torque, first_given(load.static_torque, 0))"}
      - {formula: load.static_torque}
    unit: Nm
    source: The job as stated. Where the drive lowers or reverses, no backstop can take the holding torque
  rest.limit:
    title: Torque that the gearbox takes at rest
    symbol: T2S
    formula: first_given(unit.emergency_torque, printed.peak_torque, unit.rated_torque, unit.output_torque * unit.service_factor)
    unit: Nm
  # A typical class has the low end of makers' static efficiencies, so it needs a margin to be trusted to lock.
  rest.locks: >-
    first_given(unit.worm and printed.static_efficiency < (0.4 if unit.is_typical else 0.5), false)
    and not (brake.gravity_drives or duty.people or unit.efficiency_is_disputed)
  rest.needs_brake: given(rest.torque) and not rest.locks

rules:
  - id: static-torque
    title: Torque at rest
    about: >-
      The torque at rest is within the gearbox's emergency torque. Where none is printed, more than the peak or the
      rated torque is unknown.
    rating: emergency
    when: given(rest.torque)
    check: rest.torque <= rest.limit
    unit: Nm
    unless:
      - if: not (given(unit.emergency_torque) or gearbox.is_absent) and rest.torque > rest.limit
        status: unknown
        because: No emergency torque is given for it. Ask the maker about {rest.torque} at rest.
    holds: bears {rest.torque} at rest
    fails: is too weak for {rest.torque} at rest
    source: The series' own catalogue

  - id: people
    title: People
    about: >-
      People on or under the load call for a second, independent brake or a safety catch. EN 81 and EN 17206 are not
      checked.
    when: duty.people
    check: not duty.people
    otherwise: refer
    condition:
      ask: >-
        With people on or under the load, fit a second, independent brake or a safety catch. The standards for lifts and
        stages (EN 81, EN 17206) are not checked.
    holds: carries no people
    fails: needs more than one brake to carry people
    source: This project's own

results:
  - {when: given(rest.torque) and rest.locks, label: At rest, text: "The worm holds {rest.torque} by itself."}
  - {when: rest.needs_brake and brake.is_fitted, label: At rest, text: "The brake holds {rest.torque}."}

notes:
  - when: rest.needs_brake and brake.is_fitted and first_given(brake.torque > 5 * motor.nameplate_torque, false)
    watch: true
    text: >-
      A brake of {brake.torque} is more than a motor of this frame takes. It needs a larger frame or a brake of its own, or
      a gearbox that locks itself.
  - when: given(rest.torque) and rest.locks and not (require.self_locking or brake.is_fitted)
    watch: true
    text: Under vibration a worm can creep. Where that would be a danger, fit a brake ({@motor.brake}).
  - when: duty.hoist and not (duty.people or stated.no_people)
    watch: true
    text: This is for goods. With people on or under the load, it needs a second brake or a safety catch.
