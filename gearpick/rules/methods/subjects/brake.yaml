# Whether the drive needs a brake, and its torque. stopping.yaml has what it does, and brake-frame.yaml the part.
title: The braking torque

tables:
  brake.steps:
    title: The next usual braking torque
    source: This project's own steps; spring brakes are set to such torques with their springs
    unit: Nm
    axes:
      - name: needed
        unit: Nm
        read: step
        at: &steps [0.3, 0.6, 1.3, 1.8, 2.5, 3.5, 5, 7, 10, 14, 20, 28, 40, 55, 80, 110, 150, 200,
                    300, 400, 600, 800, 1000, 1200, 1600, 2000, 3000, 4000]
    values: *steps
  brake.steps_down:
    title: The next lower usual braking torque
    source: The same steps
    unit: Nm
    axes: [{name: permitted, unit: Nm, read: step, harsh: low, past_end: hold, at: *steps}]
    values: *steps

values:
  brake.gravity_drives: duty.hoist or given(mechanism.gravity_torque)
  # A backstop holds only a load that travels uphill. A motor on the mains holds nothing at rest.
  brake.is_needed: brake.holds_load or rest.needs_brake
  brake.holds_load: >-
    duty.hoist or duty.people or (brake.gravity_drives and (mechanism.descends or not gearbox.has_backstop))
    or (drive.mains and cycle.given and not gearbox.has_backstop and brake.at_rest > 0)
  brake.at_rest: {formula: highest(abs(segment.torque) if segment.speed == 0 else 0), unit: Nm, symbol: Th}
  brake.static_torque:
    title: Static torque of the load
    symbol: T2g
    cases:
      - {when: given(mechanism.gravity_torque), formula: mechanism.gravity_torque, source: The mechanism}
      - {when: not cycle.given, formula: load.torque, source: The job as stated}
      - when: duty.hoist or duty.people
        formula: max(brake.at_rest, cycle.steady_torque)
        source: "This project's own: a hoist must hold what it lifts"
      - {formula: brake.at_rest, source: The cycle's torque at rest}
    unit: Nm
  brake.least:
    title: Braking torque that holds the load safely
    symbol: T1f,min
    cases:
      - when: given(rest.torque)
        formula: >-
          max(2 * rest.torque, (2 * brake.static_torque if brake.holds_load else 0),
            (first_given(load.peak_torque, 0) if duty.hoist else 0)) / unit.ratio
      - {when: duty.hoist and given(load.peak_torque), formula: "max(2 * brake.static_torque, load.peak_torque) / unit.ratio"}
      - {formula: 2 * brake.static_torque / unit.ratio}
    source: This project's own
    unit: Nm
  # On the mains a motor only coasts to rest, which will not do where the cycle's stops take a braking torque.
  brake.makes_stops: drive.mains and drive.has_motor and cycle.given and cycle.starts > 0 and cycle.braking_torque > 0
  brake.is_usual: false
  brake.is_refused: stated.no_brake or brake.is_off
  brake.is_stated: brake.is_refused or given(motor.braking_torque)
  brake.is_asked_for: motor.brake or require.hand_release or brake.is_required or brake.is_held or (brake.has_limits and not brake.is_refused)
  brake.is_sized: >-
    not given(motor.braking_torque)
    and (brake.is_asked_for or (motor.searched and not brake.is_refused and (brake.is_needed or brake.makes_stops or brake.is_usual)))
  # A large rotor takes more than the load does. This project's own limit is 2 s to stop the rotor alone.
  brake.longest: {formula: 2, unit: s}
  brake.for_rotor: {formula: "brake.pull + first_given(motor.inertia, 0) * input_speed * rad_s_per_rpm / brake.longest", unit: Nm}
  # A brake that only stops the drive is given the motor's own torque.
  brake.wanted:
    cases:
      - {when: brake.is_needed and brake.least > 0, formula: "max(brake.holding, brake.for_rotor, brake.for_limits)"}
      - {when: brake.for_limits > 0, formula: brake.for_limits}
      - {formula: "first_given(motor.nameplate_torque, drive.at_motor(load.torque))"}
    source: This project's own
    unit: Nm
  brake.holding: {formula: "brake.least / (1 - first_given(require.reserve, 0)) if brake.is_needed else 0", unit: Nm}
  # On wheels it is no harder than they can pass on, so long as it still holds the load.
  brake.binding: {formula: "max(brake.holding, brake.for_limits)", unit: Nm}
  brake.step:
    formula: >-
      min(brake.steps(brake.wanted), max(brake.steps_down(wheels.hardest_brake), brake.steps(brake.binding)))
      if wheels.are_driven else brake.steps(brake.wanted)
    unit: Nm
  # A typical frame is set to the usual step. A supplier's brake has its own torque, or the nearest that it can be set to.
  brake.sized:
    formula: >-
      min(max(brake.step, brake.lowest_setting), brake.rated_torque)
      if (brake.is_pinned or (brake.has_list and brake.is_found and not brake.is_typical)) else brake.step
    unit: Nm
  brake.torque:
    title: Braking torque
    symbol: T1f
    formula: brake.sized if brake.is_sized else motor.braking_torque
    unit: Nm
  brake.is_fitted: brake.is_sized or given(motor.braking_torque)
  has_braking_figures: brake.is_fitted
  # An induction motor's brake closes at every stop. A servo holds the load itself, unless the scenario gives it a brake.
  brake_holds: >-
    cycle.given and brake.is_fitted and (motor.brake or brake.is_required or drive.induction) and brake.at_rest <= brake.torque * unit.ratio
  # A heavy rotor spares the gearbox in braking, but no motor is chosen for that.
  brake.rotor:
    formula: >-
      min(drive.rotor, drive.usual_rotor(drive.at_motor(load.torque)))
      if duty.keeps_apart and motor.searched and given(load.inertia) else drive.rotor
    unit: kg m2
    symbol: Jm
  braking_peak:
    title: Torque in braking (reconstructed)
    symbol: T2dec
    formula: >-
      (brake.torque * unit.ratio / unit.efficiency - load.torque)
      * drive.load_inertia / (drive.load_inertia + brake.rotor / unit.efficiency) + load.torque
    unit: Nm
    source: STM catalogue, 1.11
  overload:
    title: Highest torque at the output
    symbol: T2max
    formula: max(top_torque, braking_peak) if has_braking_figures else top_torque
    unit: Nm

  brake.has_own_motor: drive.has_motor
  brake.reverse_efficiency: {title: Efficiency in reverse, symbol: η′, formula: 2 - 1 / unit.efficiency}

rules:
  - id: back-driving
    title: Back-driving
    about: >-
      Behind a worm with an efficiency below 0.5, the load's inertia is at most half of what would jam the worm in
      stopping.
    when: gearbox.worm and given(load.inertia) and brake.reverse_efficiency < 0
    check: load_inertia / drive.rotor <= 0.5 / abs(brake.reverse_efficiency)
    otherwise: refer
    advice: The load cannot drive this worm back, so its inertia can jam it in stopping. Take a lower ratio, or ask the maker.
    holds: can stop the load's inertia
    fails: can jam in stopping
    source: This project's own, at half the inertia ratio that jams; Transtecno CL catalogue, Reversibility, warns of such peaks

  - id: brake
    title: Brake
    about: >-
      The brake holds twice the static torque, and a hoist's stated peak. A worm with a static efficiency below 0.5, or
      0.4 in a typical class, needs none for a torque at rest, unless the drive lifts.
    part: motor
    when: brake.is_needed and (brake.is_fitted or not drive.by_hand)
    check: brake.least <= brake.torque
    unit: Nm
    unless:
      - if: not brake.is_fitted and (brake.has_own_motor or brake.is_refused)
        status: refer
        because: The load must be held at rest, and the motor has no brake. It needs one of at least {brake.least}.
      - if: not brake.is_fitted
        status: pass
        because: The motor needs a brake of at least {brake.least}.
    estimate: {if: not brake.is_fitted, says: the motor needs a brake}
    comparison: needs {demand}, has {limit}
    holds: has a brake that holds the load
    fails: has no brake that holds the load safely
    source: Twice the static torque, with no credit for losses or self-locking. This project's own; OSHA 1910.179 asks for 1.25

  - id: stops
    title: Stops on the mains
    about: A cycle on the mains whose stops take a braking torque has a brake. A searched motor gets one.
    part: motor
    when: brake.makes_stops and not brake.is_needed
    check: brake.is_fitted
    otherwise: refer
    condition: {ask: "On the mains with no brake, it coasts and cannot keep to the cycle's stops. Fit a brake ({@motor.brake}) or an inverter."}
    holds: can make the cycle's stops
    fails: cannot make the cycle's stops
    source: Mechanics

results:
  - when: brake.is_needed and not (brake.is_fitted or drive.by_hand)
    part: brake
    text: It needs a motor brake of at least {brake.least}.

notes:
  - when: cycle.given and motor.brake and cycle.holding_torque > 0 and not brake_holds
    watch: true
    text: The brake does not hold the load at rest, so it does not relieve the motor; see {@motor.braking_torque}.
