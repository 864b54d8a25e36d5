# Holding and stopping the load.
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
  brake.usual_work:
    title: Friction work that a spring brake of this torque usually takes in one stop
    source: This project's own, after INTORQ's BFK458 as it is commonly quoted
    unit: kJ
    axes: [{name: torque, unit: Nm, read: linear, past_end: hold, at: &sizes [0.3, 4, 8, 16, 32, 60, 80, 150, 260, 400]}]
    values: [0.3, 3, 7.5, 12, 24, 30, 36, 60, 80, 120]
  brake.usual_rate:
    title: Stops an hour at which such a brake takes only 63 % of that
    source: The same
    unit: /h
    axes: [{name: torque, unit: Nm, read: linear, past_end: hold, at: *sizes}]
    values: [79, 79, 50, 40, 30, 28, 27, 20, 19, 15]

values:
  brake.gravity_drives: duty.hoist or given(mechanism.gravity_torque)
  # A backstop holds only a load that travels uphill. A motor on the mains holds nothing at rest.
  brake.is_needed: >-
    duty.hoist or (brake.gravity_drives and (mechanism.descends or not gearbox.has_backstop))
    or (drive.mains and cycle.given and not gearbox.has_backstop and brake.at_rest > 0)
  brake.at_rest: {formula: highest(abs(segment.torque) if segment.speed == 0 else 0), unit: Nm, symbol: Th}
  brake.static_torque:
    title: Static torque of the load
    symbol: T2g
    cases:
      - {when: given(mechanism.gravity_torque), formula: mechanism.gravity_torque, source: The mechanism}
      - {when: not cycle.given, formula: load.torque, source: The job as stated}
      - when: duty.hoist
        formula: max(brake.at_rest, cycle.steady_torque)
        source: "This project's own: a hoist must hold what it lifts"
      - {formula: brake.at_rest, source: The cycle's torque at rest}
    unit: Nm
  brake.least:
    title: Braking torque that holds the load safely
    symbol: T1f,min
    formula: >-
      max(2 * brake.static_torque, load.peak_torque) / unit.ratio if duty.hoist and given(load.peak_torque)
      else 2 * brake.static_torque / unit.ratio
    unit: Nm
  # On the mains a motor only coasts to rest, which will not do where the cycle's stops take a braking torque.
  brake.makes_stops: drive.mains and drive.has_motor and cycle.given and cycle.starts > 0 and cycle.braking_torque > 0
  brake.is_usual: false
  brake.is_sized: >-
    not given(motor.braking_torque)
    and (motor.brake or (motor.searched and not stated.no_brake and (brake.is_needed or brake.makes_stops or brake.is_usual)))
  # A large rotor takes more than the load does. This project's own limit is 2 s to stop the rotor alone.
  brake.longest: {formula: 2, unit: s}
  brake.for_rotor: {formula: "brake.pull + first_given(motor.inertia, 0) * input_speed * rad_s_per_rpm / brake.longest", unit: Nm}
  # A brake that only stops the drive is given the motor's own torque.
  brake.wanted:
    formula: >-
      max(brake.holding, brake.for_rotor) if brake.is_needed and brake.least > 0
      else first_given(motor.nameplate_torque, drive.at_motor(load.torque))
    unit: Nm
  brake.holding: {formula: "brake.least / (1 - first_given(require.reserve, 0)) if brake.is_needed else 0", unit: Nm}
  # On wheels it is no harder than they can pass on, so long as it still holds the load.
  brake.sized:
    formula: >-
      min(brake.steps(brake.wanted), max(brake.steps_down(wheels.hardest_brake), brake.steps(brake.holding)))
      if wheels.are_driven else brake.steps(brake.wanted)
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
    cycle.given and brake.is_fitted and (motor.brake or drive.induction) and brake.at_rest <= brake.torque * unit.ratio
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

  # Stopping from top speed, going down if gravity drives, with no help from friction.
  brake.delay: {title: Time for the brake to close, formula: 0.1, unit: s, source: "INTORQ BFK458 (BA 14.0217, 5.5), switched on the DC side"}
  brake.inertia: {formula: "drive.rotor + first_given(unit.inertia, 0) + drive.load_inertia", unit: kg m2, symbol: Jtot}
  brake.is_overhauled: brake.gravity_drives and not mechanism.locks
  brake.pull: {formula: brake.static_torque / unit.ratio if brake.is_overhauled else 0, unit: Nm, symbol: T1g}
  # Lowering on the mains, the motor is a generator: as far above its synchronous speed as it runs below it.
  brake.running_speed:
    formula: >-
      input_speed * (1 + 2 * first_given(max(0, rpm_poles_per_Hz * motor.rated_frequency / (motor.poles * motor.speed) - 1), 0.1))
      if drive.mains and brake.is_overhauled else input_speed
    unit: rpm
    symbol: n1
  brake.falling_inertia: {formula: "first_given(load_inertia * (mechanism.falling_inertia / load.inertia), load_inertia, 0)", unit: kg m2, symbol: Je}
  brake.speed:
    title: Motor speed when the brake closes
    symbol: n1f
    # The least inertia gains the most speed.
    formula: >-
      brake.running_speed + brake.pull / (drive.rotor + brake.falling_inertia) * brake.delay * rpm_per_rad_s
    unit: rpm
  brake.time:
    title: Time to stop
    symbol: tf
    formula: brake.delay + brake.inertia * brake.speed * rad_s_per_rpm / (brake.torque - brake.pull)
    unit: s
  brake.turns:
    title: Turns of the output in stopping
    formula: >-
      ((brake.running_speed + brake.speed) * brake.delay + brake.speed * (brake.time - brake.delay))
      / (2 * s_per_min * unit.ratio)
  brake.distance: {formula: brake.turns * mechanism.travel, unit: mm}
  # An uphill belt never runs down, though its brake is sized as if it did.
  brake.lowers: brake.is_overhauled and (duty.hoist or mechanism.descends)
  brake.screw_drag: {formula: mechanism.stopping_drag / unit.ratio if mechanism.locks else 0, unit: Nm}
  brake.way: "'lowering' if brake.lowers else 'from top speed'"
  brake.has_own_motor: drive.has_motor
  brake.stops: brake.is_fitted and brake.torque > brake.pull
  brake.work:
    title: Friction work of a stop
    symbol: Q
    formula: brake.inertia * (brake.speed * rad_s_per_rpm) ** 2 / (2 * W_per_kW) * brake.torque / (brake.torque - brake.pull)
    unit: kJ
  # On the mains it makes every stop. On a drive it makes only an emergency stop.
  brake.usual_limit:
    formula: >-
      brake.usual_work(brake.torque)
      * (1 - 2.718 ** (-brake.usual_rate(brake.torque) / duty.starts_per_hour) if drive.mains and duty.starts_per_hour > 0 else 1)
    unit: kJ

  brake.reverse_efficiency: {title: Efficiency in reverse, symbol: η′, formula: 2 - 1 / unit.efficiency}

rules:
  - id: back-driving
    title: Back-driving
    when: gearbox.worm and given(load.inertia) and brake.reverse_efficiency < 0
    check: load_inertia / drive.rotor <= 0.5 / abs(brake.reverse_efficiency)
    otherwise: refer
    advice: The load cannot drive this worm back, so its inertia can jam it in stopping. Take a lower ratio, or ask the maker.
    holds: can stop the load's inertia
    fails: can jam in stopping
    source: This project's own, at half the inertia ratio that jams; Transtecno CL catalogue, Reversibility, warns of such peaks

  - id: brake
    title: Brake
    part: motor
    when: brake.is_needed
    check: brake.least <= brake.torque
    unit: Nm
    unless:
      - if: not brake.is_fitted and (brake.has_own_motor or stated.no_brake)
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
    part: motor
    when: brake.makes_stops and not brake.is_needed
    check: brake.is_fitted
    otherwise: refer
    condition: {ask: "On the mains with no brake, it coasts and cannot keep to the cycle's stops. Fit a brake ({@motor.brake}) or an inverter."}
    holds: can make the cycle's stops
    fails: cannot make the cycle's stops
    source: Mechanics

results:
  - when: brake.is_needed and not brake.is_fitted
    part: brake
    text: It needs a motor brake of at least {brake.least}.
  - when: brake.stops and given(mechanism.travel)
    part: brake
    text: The brake stops it in {brake.time} and {brake.distance}, {brake.way}.
  - when: brake.stops and not given(mechanism.travel)
    part: brake
    text: The brake stops it in {brake.time} and {brake.turns} turns of the output, {brake.way}.

notes:
  - when: brake.stops and brake.gravity_drives and brake.speed > 1.2 * max(first_given(drive.top_speed, 0), 3000)
    watch: true
    text: >-
      If the power fails in lowering, the motor can reach {brake.speed} in the {brake.delay} that its brake takes to close,
      which is far beyond its top speed. Take a faster brake, or have the maker confirm that speed.
  - when: brake.stops and brake.work > brake.usual_limit
    watch: true
    text: >-
      A stop puts {brake.work} into the brake, and one of {brake.torque} usually takes about {brake.usual_limit} in this
      duty. That is not checked: have the brake's maker confirm it, or take a larger or an external brake.
  - when: cycle.given and motor.brake and cycle.holding_torque > 0 and not brake_holds
    watch: true
    text: The brake does not hold the load at rest, so it does not relieve the motor; see {@motor.braking_torque}.

assumptions:
  - {when: brake.stops, minor: true, text: "a brake that closes in {brake.delay}"}
