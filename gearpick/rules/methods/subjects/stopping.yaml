# Stopping on the brake from top speed, going down if gravity drives, with no help from friction.
title: Stopping on the brake

values:
  brake.delay:
    title: Time for the brake to close
    formula: first_given(brake.closing_time, brake.slowest_closing)
    unit: s
    source: "Its list, or else the longest of INTORQ's BFK458 (BA 14.0217, 5.5) of such a torque, switched on the DC side"
  brake.slowest_closing: {formula: "0.23 if first_given(brake.rated_torque, 0) > 150 else 0.1", unit: s}
  brake.inertia: {formula: "drive.rotor + first_given(unit.inertia, 0) + drive.load_inertia", unit: kg m2, symbol: Jtot}
  brake.is_overhauled: brake.gravity_drives and not mechanism.locks
  brake.pull: {formula: brake.static_torque / unit.ratio if brake.is_overhauled else 0, unit: Nm, symbol: T1g}
  # Lowering on the mains, the motor is a generator: as far above its synchronous speed as it runs below it.
  brake.running_speed:
    formula: >-
      input_speed * (1 + 2 * first_given(max(0, rpm_poles_per_Hz * motor.rated_frequency / (motor.poles * drive.own_speed) - 1), 0.1))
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
  brake.way: "'lowering' if brake.lowers else 'from top speed'"
  brake.stops: brake.is_fitted and brake.torque > brake.pull
  brake.work:
    title: Friction work of a stop
    symbol: Q
    formula: brake.inertia * (brake.speed * rad_s_per_rpm) ** 2 / (2 * W_per_kW) * brake.torque / (brake.torque - brake.pull)
    unit: kJ
  # A servo's brake is not meant to keep up with its moves, unless it must stop wheels.
  brake.lags: >-
    brake.stops and not brake.has_limits and (wheels.are_driven or not drive.servo)
    and first_given(brake.time > mechanism.stop_time + brake.delay, false)
  brake.has_limits: given(require.stopping_time) or given(require.stopping_distance)
  brake.time_for_distance:
    formula: >-
      (2 * s_per_min * unit.ratio * require.stopping_distance / mechanism.travel
        - (brake.running_speed + brake.speed) * brake.delay) / brake.speed
    unit: s
  brake.time_left:
    title: Time that is left for braking, once the brake has closed
    symbol: tb
    formula: min(first_given(require.stopping_time - brake.delay, brake.time_for_distance), first_given(brake.time_for_distance, require.stopping_time))
    unit: s
  # Where the brake closes too late, no torque would do, and the rules below say so.
  brake.for_limits:
    title: Braking torque that stops it in time
    symbol: T1f,stop
    formula: >-
      brake.pull + brake.inertia * brake.speed * rad_s_per_rpm / brake.time_left if brake.has_limits and brake.time_left > 0 else 0
    unit: Nm

rules:
  - id: stopping-time
    title: Stopping time
    about: >-
      The brake stops the load from its top speed in the required time, going down if gravity drives, with no help from
      friction.
    part: motor
    when: given(require.stopping_time)
    check: brake.time <= require.stopping_time
    unit: s
    unless: &unbraked
      - {if: not brake.is_fitted, status: fail, because: It has no brake to stop it.}
      - {if: not brake.stops, status: fail, because: The brake is too weak to stop the load.}
    advice: The brake takes {brake.delay} to close.
    holds: stops within {require.stopping_time}
    fails: does not stop within {require.stopping_time}
    source: The scenario's requirement

  - id: stopping-distance
    title: Stopping distance
    about: The brake stops the load within the required distance, in the same case as for the time.
    part: motor
    when: given(require.stopping_distance)
    check: brake.distance <= require.stopping_distance
    unit: mm
    unless: *unbraked
    advice: The brake takes {brake.delay} to close.
    holds: stops within {require.stopping_distance}
    fails: does not stop within {require.stopping_distance}
    source: The scenario's requirement

results:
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
  - when: brake.lags and given(mechanism.travel)
    watch: true
    text: >-
      If the power fails, the brake takes {brake.time} and {brake.distance} to stop it, against the move's own
      {mechanism.stop_time}. See {@require.stopping_time}.
  - when: brake.lags and not given(mechanism.travel)
    watch: true
    text: >-
      If the power fails, the brake takes {brake.time} to stop it, against the move's own {mechanism.stop_time}. See
      {@require.stopping_time}.

assumptions:
  - {when: brake.stops, minor: true, text: "a brake that closes in {brake.delay}"}
