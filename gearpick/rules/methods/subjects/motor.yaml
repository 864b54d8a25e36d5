# The motor in running, with the load referred to it through the ratio and the efficiency.
title: The motor in running

tables:
  drive.by_ambient:
    title: Motor derating for the ambient
    source: On the cautious side of Siemens' Application Manual for NEMA Motors (05/08), p. 567; servos, Rexroth MS2N manual, table 15
    axes:
      - {name: motor, at: [induction, servo]}
      - {name: ambient, unit: °C, at: [40, 45, 50, 55, 60], read: linear}
    values: [[1, 0.95, 0.90, 0.85, 0.80], [1, 0.94, 0.88, 0.83, 0.78]]
  drive.by_altitude:
    title: Motor derating for the altitude
    source: On the cautious side of Siemens' Application Manual for NEMA Motors (05/08), p. 567, continued to 5000 m
    axes: [{name: altitude, unit: m, at: [1000, 2000, 3000, 4000, 5000], read: linear, past_end: hold}]
    values: [1, 0.92, 0.85, 0.76, 0.67]
  drive.self_cooling:
    title: Continuous torque of a self-cooled motor on an inverter
    source: This project's own; more cautious than Danfoss' FC 300 Design Guide, 4.9.4
    axes: [{name: share of rated speed, at: [0.1, 0.2, 0.5, 0.9], read: linear, harsh: low, past_end: hold}]
    values: [0.5, 0.65, 0.8, 1]
  drive.usual_efficiency:
    title: Efficiency of a 4-pole motor of this power
    source: The generic IEC motor list
    axes: [{name: power, unit: kW, at: [0.06, 0.18, 0.37, 0.75, 2.2, 7.5, 30, 200], read: linear, past_end: hold}]
    values: [0.56, 0.699, 0.773, 0.825, 0.867, 0.904, 0.936, 0.96]
  drive.class_efficiency:
    title: Least efficiency of a 4-pole motor of this class
    source: IEC 60034-30-1; from IE2, by the coefficients of the UK's SI 2021/745, schedule 16
    axes:
      - {name: class, at: [IE1, IE2, IE3, IE4]}
      - {name: power, unit: kW, at: [0.12, 0.25, 0.55, 0.75, 1.5, 4, 11, 30, 75, 200], read: linear, past_end: hold}
    values:
      - [0.5, 0.615, 0.7, 0.721, 0.772, 0.831, 0.876, 0.907, 0.927, 0.94]
      - [0.591, 0.685, 0.771, 0.796, 0.828, 0.866, 0.898, 0.923, 0.94, 0.951]
      - [0.648, 0.735, 0.808, 0.825, 0.853, 0.886, 0.914, 0.936, 0.95, 0.96]
      - [0.698, 0.779, 0.839, 0.857, 0.882, 0.911, 0.933, 0.949, 0.96, 0.967]

values:
  motor_peak:
    title: Highest torque of the motor
    symbol: T1AMOT
    cases:
      - when: given(motor.torque_limit) and given(motor.peak_torque)
        formula: min(motor.peak_torque, motor.torque_limit)
        source: The motor's data and the drive's torque limit
      - {when: given(motor.torque_limit), formula: motor.torque_limit, source: The drive's torque limit}
      - when: drive.engine
        formula: first_given(motor.peak_torque, motor.nameplate_torque) * drive.thin_air
        source: An engine gives at least the torque of its rated power, less for the altitude
      - when: drive.inverter and is_estimated(motor.peak_torque)
        formula: motor.inverter_overload * motor.rated_torque
        source: The inverter's overload
      - {formula: motor.peak_torque, source: The motor's data}
    unit: Nm
  accelerates: cycle.given and cycle.rms_acceleration > 0
  turning_inertia:
    title: Inertia of rotor and gearbox
    symbol: J1
    # Both are missing only for a bare gearbox.
    formula: first_given(motor.inertia, 0) + first_given(unit.inertia, 0)
    unit: kg m2
  drive.checks_power: not cycle.given or drive.fixed_speed
  drive.is_derated: drive.engine or environment.ambient > 40 or environment.altitude > 1000 or is_replaced(drive.derating)
  drive.derating:
    title: Derating for ambient and altitude
    symbol: fm
    formula: >-
      drive.by_ambient('servo' if drive.servo else 'induction', environment.ambient)
      * (drive.engine_share if drive.engine else drive.by_altitude(environment.altitude))
  drive.derated:
    title: A motor's rating at this ambient and altitude
    arguments: [rating]
    formula: rating * drive.derating if drive.is_derated else rating
  # Over a range wider than 1 to 4, a self-cooled motor would have to be two steps larger.
  drive.takes_fan: >-
    motor.searched and drive.inverter and not (motor.forced_cooling or stated.no_fan or load.eases_off)
    and drive.sustains_least and load.speed > 4 * load.min_speed
  drive.has_fan: motor.forced_cooling or drive.takes_fan or pin.forced_cooling
  drive.is_self_cooled: drive.induction and not drive.has_fan
  drive.weakens: drive.inverter and given(motor.speed) and input_speed > drive.base_speed
  drive.usable_breakdown:
    title: Torque that is safely below breakdown, in a weakened field
    arguments: {breakdown: Nm, speed: rpm}
    formula: breakdown / 1.3 * (drive.base_speed / speed) ** 2
    unit: Nm
    source: The breakdown torque falls as 1/n²; the margin of 1.3 is this project's own
  # A servo with no curve is taken as the generic list has it: at its top speed, half its peak and 60 % of its rated torque.
  drive.falls: drive.servo and not motor.has_curve and given(motor.speed) and motor.max_speed > motor.speed
  drive.servo_share:
    title: Share of its torque that a servo keeps, where it loses so much by its top speed
    arguments: {speed: rpm, lost: ~}
    formula: 1 - lost * max(0, speed - motor.speed) / (motor.max_speed - motor.speed)
    source: The generic list of servo motors
  drive.fan_share:
    title: Share of its rated torque that a motor's own fan allows
    arguments: {speed: rpm}
    formula: drive.self_cooling(speed / motor.speed) if drive.is_self_cooled else 1
  drive.inverter_share:
    title: Share of its rated torque that a motor keeps up on an inverter
    arguments: {speed: rpm}
    formula: >-
      min(drive.base_speed / speed, drive.usable_breakdown(low_end(motor.peak_torque), speed) / motor.rated_torque)
      if speed > drive.base_speed else drive.fan_share(speed)

  # At one segment. Efficiency divides where the motor drives, multiplies where the load does, and is left out at rest.
  drive.segment_speed:
    cases:
      - {when: cycle.given, formula: "min(segment.speed * unit.ratio, drive.top_speed)"}
      - {when: load.keeps_power, formula: drive.slow_speed}
      - {formula: input_speed}
    unit: rpm
    source: The speed at which the torque is highest
  # A worm that starts from rest has only its static efficiency at the foot of the ramp.
  drive.segment_efficiency: >-
    gearbox.rest_efficiency if gearbox.worm and segment.torque * segment.acceleration > 0 else unit.efficiency
  drive.referred:
    title: A segment's torque at the motor
    arguments: {torque: Nm}
    cases:
      - {when: segment.way > 0, formula: torque / (unit.ratio * drive.segment_efficiency), source: The motor drives}
      - {when: segment.way < 0, formula: torque * unit.efficiency / unit.ratio, source: The load drives}
      - {formula: torque / unit.ratio, source: At rest}
    unit: Nm
  drive.segment_torque:
    cases:
      - {when: ramp.is_driven, formula: ramp.torque, source: Mechanics}
      - {when: not cycle.given, formula: drive.at_motor(top_torque), source: Mechanics}
      - {when: brake_holds and segment.speed == 0, formula: 0, source: The brake holds the load}
      - formula: abs(drive.referred(segment.torque) + turning_inertia * segment.acceleration * unit.ratio)
        source: Mechanics
  drive.segment_peak:
    cases:
      - {when: motor.has_curve, formula: "max(peak_curve(drive.segment_speed), 0.001)", source: The motor's curve}
      - when: drive.falls
        formula: motor.peak_torque * drive.servo_share(drive.segment_speed, 0.5)
        source: The generic list of servo motors
      - {when: drive.segment_speed <= drive.base_speed, formula: motor_peak, source: The full field}
      - formula: >-
          min(motor_peak * drive.base_speed / drive.segment_speed, drive.usable_breakdown(motor.peak_torque, drive.segment_speed))
        source: Field weakening, in which the current's torque falls as 1/n and the breakdown torque as 1/n²
    unit: Nm
  drive.peak_varies: motor.has_curve or (given(motor.peak_torque) and (drive.falls or drive.weakens))
  drive.hardest_torque:
    title: Highest torque of the motor, scaled to rest
    # Where the motor's peak falls with speed, the torque needed is raised in the same proportion.
    symbol: T1
    formula: >-
      highest(drive.segment_torque * max(1, motor_peak / drive.segment_peak) if drive.peak_varies else drive.segment_torque)
    unit: Nm
  motor_peak_need:
    symbol: T1
    formula: >-
      max(drive.hardest_torque, drive.at_motor(load.peak_torque)) if cycle.given and given(load.peak_torque)
      else drive.hardest_torque
    unit: Nm

  drive.torque_squared:
    title: Mean square of the motor's torque, from the RMS torques of a stretch
    # The mean of (T2 referred + J1·α·i)², multiplied out, so that it is exact for any number of segments.
    arguments: {driving: Nm, braking: Nm, holding: Nm, rotor: Nm, driving_aligned: Nm, braking_aligned: Nm, efficiency: ~}
    formula: >-
      max(0, (driving / (unit.ratio * efficiency)) ** 2
        + (braking * unit.efficiency / unit.ratio) ** 2
        + (0 if brake_holds else (holding / unit.ratio) ** 2)
        + rotor ** 2
        + 2 * rotor * (driving_aligned / efficiency + braking_aligned * unit.efficiency) / unit.ratio)

  # Above the base speed a torque heats as if it were n / n0 times as large. With u = (n / top speed)², that adds to T²
  # in proportion to what u exceeds u0 by. A stretch has that sum at three values of u0; between them a chord errs high.
  drive.full_field: (1 / drive.pace) ** 2
  drive.beyond_base:
    title: Mean of T² times what u exceeds u0 by
    arguments: {fast: Nm, faster: Nm, fastest: Nm}
    cases:
      - {when: drive.full_field < 0.25, formula: fast ** 2 + (faster ** 2 - fast ** 2) * drive.full_field / 0.25}
      - {when: drive.full_field < 0.55, formula: faster ** 2 + (fastest ** 2 - faster ** 2) * (drive.full_field - 0.25) / 0.3}
      - {formula: fastest ** 2 * (1 - drive.full_field) / 0.45}
    source: This project's own interpolation
  drive.weak_square:
    title: What a weakened field adds to the mean square of the motor's torque
    arguments: {fast: Nm, faster: Nm, fastest: Nm, rotor: Nm}
    formula: >-
      (drive.pace * (drive.at_motor(sqrt(drive.beyond_base(fast, faster, fastest))) + rotor * sqrt(1 - drive.full_field))) ** 2
      if drive.weakens else 0

  # Over the whole cycle.
  rotor_torque:
    title: RMS torque to accelerate rotor and gearbox
    symbol: Ta
    formula: turning_inertia * cycle.rms_acceleration * unit.ratio
    unit: Nm
  # A duty may state more running than the cycle has. A crane group's starts are mostly inching, so only its minutes count.
  drive.crowding:
    title: Times as often as written that the duty repeats the cycle
    symbol: kd
    formula: >-
      min(cycle.time / cycle.running_time, max(1, duty.minutes_per_hour / start.hour * cycle.time / cycle.running_time,
        duty.starts_per_hour * cycle.time / (s_per_h * cycle.starts) if cycle.starts > 0 and not given(duty.mechanism_group) else 1))
    source: this project's own; the pauses are shortened
  drive.is_crowded: cycle.given and drive.crowding > 1.001
  drive.running_time: {formula: cycle.running_time * drive.crowding if drive.is_crowded else cycle.running_time, unit: s, symbol: tr}
  drive.cooling_time:
    title: Share of the cycle that counts for cooling
    symbol: kc
    formula: (drive.running_time + (cycle.time - drive.running_time) * stated.rest_counts) / cycle.time
    source: this project's own; at rest a self-cooled motor sheds a third as much
  drive.written_square: >-
    drive.torque_squared(cycle.driving_torque, cycle.braking_torque, cycle.holding_torque, rotor_torque,
      cycle.driving_aligned_torque, cycle.braking_aligned_torque, gearbox.slow_efficiency)
    + drive.weak_square(cycle.fast_torque, cycle.faster_torque, cycle.fastest_torque, rotor_torque)
  drive.holding_square: 0 if brake_holds else (cycle.holding_torque / unit.ratio) ** 2
  drive.mean_square: >-
    drive.holding_square + (drive.written_square - drive.holding_square) * drive.crowding if drive.is_crowded else drive.written_square
  motor_rms_need:
    title: RMS torque of the motor
    symbol: T1rms
    formula: sqrt(drive.mean_square / drive.cooling_time) if drive.is_self_cooled else sqrt(drive.mean_square)
    unit: Nm
  drive.heating_speed:
    title: Motor speed at which its continuous torque is read
    symbol: n1m
    cases:
      - when: drive.inverter and cycle.given
        formula: cycle.mean_speed * (cycle.time / cycle.running_time) * unit.ratio
        source: "This project's own: the mean speed in motion"
      - {when: drive.inverter and not load.eases_off, formula: drive.slow_speed, source: "This project's own: the lowest speed cools least"}
      - when: drive.is_crowded
        formula: min(cycle.mean_speed * drive.crowding * unit.ratio, motor.max_speed)
        source: "This project's own: the mean speed, with the duty's shorter pauses"
      - when: cycle.given
        formula: min(cycle.mean_speed * unit.ratio, motor.max_speed)
        source: "This project's own: the mean speed, pauses included"
      - {formula: input_speed, source: It works hardest at its top speed}
    unit: rpm
  drive.cooling:
    title: Derating for speed, on an inverter
    symbol: fn
    formula: drive.fan_share(drive.heating_speed) if cycle.given else drive.inverter_share(drive.heating_speed)
  drive.torque_at_speed:
    symbol: T1n
    cases:
      - when: motor.has_curve
        formula: min(motor.rated_torque, rated_curve(drive.heating_speed))
        source: The motor's curve
      - when: drive.falls
        formula: motor.rated_torque * drive.servo_share(drive.heating_speed, 0.4)
        source: The generic list of servo motors
      - {formula: motor.rated_torque, source: The motor's data}
    unit: Nm
  motor_continuous:
    title: Continuous torque of the motor
    symbol: T1N
    formula: drive.torque_at_speed * drive.cooling * drive.derating if drive.inverter else drive.derated(drive.torque_at_speed)
    unit: Nm
  drive.full_power: {title: Torque of its rated power at the top speed, symbol: T1p, formula: motor.rated_torque * motor.speed / input_speed, unit: Nm}
  drive.generic_continuous:
    title: What a generic servo is trusted to keep up
    symbol: T1g
    # Ramps heat it at lower speeds. So on a maker's gearbox, where the user has asked for these servos, its rated
    # power counts only if it runs on above that.
    formula: >-
      min(0.85 * motor_continuous, drive.full_power)
      if unit.is_typical or motor.is_unasked or start.load_at_motor > drive.full_power else 0.85 * motor_continuous
    unit: Nm
  drive.limited:
    title: A torque, as far as the drive's limit lets it through
    arguments: {torque: Nm}
    formula: min(torque, first_given(motor.torque_limit, torque))
    unit: Nm
  drive.top_continuous:
    title: Continuous torque of the motor at the top speed
    symbol: T1N′
    formula: drive.derated(motor.rated_torque * drive.inverter_share(input_speed)) if drive.weakens else motor_continuous
    unit: Nm
  drive.power:
    title: Power that the motor can keep up
    symbol: P1′
    # Either end of a range can decide: at the lowest speed the motor cools least and a worm loses most, and at the
    # highest the field is weakest.
    formula: >-
      motor.power * drive.derating if cycle.given or drive.fixed_speed
      else min(
        drive.limited(motor_continuous) * (gearbox.slow_efficiency / unit.efficiency) * (drive.slow_speed if load.keeps_power else input_speed),
        drive.limited(drive.top_continuous) * input_speed) / Nm_rpm_per_kW
    unit: kW

  # At one window: the same mean square, over what the motor can keep up at that window's speed.
  drive.window_speed: {formula: "min(window.speed * unit.ratio, first_given(drive.top_speed, input_speed))", unit: rpm}
  drive.window_efficiency: gearbox.efficiency_at(drive.window_speed) if gearbox.worm and drive.inverter else gearbox.slow_efficiency
  drive.window_rotor: {formula: turning_inertia * window.rms_acceleration * unit.ratio, unit: Nm}
  drive.window_torque: >-
    sqrt(drive.torque_squared(window.driving_torque, window.braking_torque, window.holding_torque, drive.window_rotor,
      window.driving_aligned_torque, window.braking_aligned_torque, drive.window_efficiency)
      + drive.weak_square(window.fast_torque, window.faster_torque, window.fastest_torque, drive.window_rotor))
  drive.window_share:
    cases:
      - {when: drive.inverter, formula: drive.fan_share(drive.window_speed), source: This project's own}
      - when: motor.has_curve
        formula: min(1, max(rated_curve(drive.window_speed), 0.001) / motor.rated_torque)
        source: The motor's curve
      - {when: drive.falls, formula: "drive.servo_share(drive.window_speed, 0.4)", source: The generic list of servo motors}
      - {formula: 1, source: The motor's data}
  drive.overload_torque:
    title: RMS torque in the worst 10 min (60 s for a servo)
    # Over any derating for that window's speed.
    symbol: T1w
    formula: highest(drive.window_torque / drive.window_share if window.servo == drive.servo else 0)
    unit: Nm

  drive.inertia_ratio:
    title: Inertia ratio, with the gearbox
    symbol: J/Jm
    formula: (load_inertia + unit.inertia) / motor.inertia
  drive.motor_efficiency:
    symbol: ηm
    cases:
      - {when: given(motor.efficiency) and not (motor.searched and given(motor.efficiency_class)), formula: motor.efficiency}
      - {when: given(motor.efficiency_class), formula: "drive.class_efficiency(motor.efficiency_class, motor.power)"}
      - {when: drive.induction or drive.servo, formula: drive.usual_efficiency(motor.power)}
    source: The motor's data, or else its efficiency class
  drive.motor_loss:
    title: Power lost in the motor
    symbol: Pvm
    formula: >-
      motor.power * (1 / drive.motor_efficiency - 1)
      * (0.35 * cycle.running_time / cycle.time + 0.65 * drive.mean_square / motor.rated_torque ** 2 if cycle.given
         else 0.35 + 0.65 * (needed_power / motor.power) ** 2)
    unit: kW
    source: this project's own; 35 % of the loss at rated load is fixed, and the rest goes with the square of the load
  drive.idle_loss:
    title: What the gearbox loses besides, at part load
    symbol: Pv0
    formula: >-
      0.1 * (1 - unit.efficiency) * max(0, unit.rated_torque - (cycle.mean_torque if cycle.given else load.torque))
      * (cycle.mean_speed if cycle.given else output_speed) / Nm_rpm_per_kW
    unit: kW
    source: this project's own; a tenth of the loss at the rated torque stays at no load
  drive.inverter_loss:
    title: Power lost in the inverter
    symbol: Pvi
    formula: >-
      0.025 * (cycle.driving_power / unit.efficiency + cycle.braking_power if cycle.given else needed_power)
      if drive.regenerates else 0
    unit: kW
    source: this project's own
  # Over the hours of use, so a steady load's pauses count as a cycle's do.
  drive.power_loss:
    formula: >-
      (power_loss + first_given(drive.idle_loss, 0) + first_given(drive.motor_loss, 0) + drive.inverter_loss
        + (needed_power * (1 / drive.belt_efficiency - 1) if given(motor.stage.ratio) else 0))
      * (1 if cycle.given else start.running)
    unit: kW
  drive.regenerates: drive.has_motor and (drive.inverter or drive.servo)

rules:
  - id: motor-power
    title: Motor power
    about: >-
      The power needed is within the motor's, derated for ambient and altitude, and at both ends of a speed range. For a
      cycle on a drive the torques decide instead.
    rating: continuous
    part: motor
    when: given(motor.power) and drive.checks_power
    check: needed_power <= (drive.power if drive.is_derated or not (drive.fixed_speed or cycle.given) else motor.power)
    unit: kW
    holds: has a motor strong enough for {load.torque}
    fails: has too weak a motor for {load.torque}
    source: Transtecno CL catalogue, Selecting the gearmotors; STM catalogue, 1.8

  - id: motor-speed
    title: Motor speed
    about: In a cycle or on a drive, the top input speed is within the motor's top speed.
    part: motor
    weight: 3
    when: (cycle.given or not drive.fixed_speed) and (given(motor.max_speed) or drive.has_motor)
    check: input_speed <= drive.top_speed
    unit: rpm
    unless:
      - if: not given(motor.max_speed)
        status: pass
        because: The motor's speed is not given. It must reach {input_speed}.
    estimate: {if: not given(motor.max_speed), says: the motor's speed is not checked}
    holds: lets the motor reach {load.speed}
    fails: needs a faster motor for {load.speed}
    source: The motor's data

  - id: motor-low-speed
    title: Lowest motor speed
    about: >-
      On an inverter the top speed is at least 20 % of the motor's rated speed, and a self-cooled motor keeps up at
      least 10 %.
    part: motor
    when: drive.inverter and given(motor.speed)
    check: >-
      0.2 * motor.speed <= input_speed if input_speed < 0.2 * motor.speed or drive.has_fan or load.eases_off
      else 0.1 * motor.speed <= drive.slow_speed
    comparison: "{limit}, needs {demand}"
    unit: rpm
    otherwise: refer
    advice: Take a higher ratio, or ask the maker.
    holds: keeps its motor fast enough
    fails: runs its motor too slowly
    source: This project's own. A self-cooled motor keeps up a tenth of its rated speed, and any motor's top speed is a fifth or more

  - id: motor-peak-torque
    title: Motor peak torque
    about: >-
      The torque in every segment, and the load's peak, are within the motor's peak torque, its curve and the drive's
      torque limit.
    part: motor
    rating: peak
    when: >-
      given(motor.torque_limit)
      or (drive.has_motor and (cycle.given or given(load.peak_torque) or not is_estimated(motor.peak_torque)))
    check: motor_peak_need <= motor_peak
    unit: Nm
    estimate: {if: accelerates and not given(motor.inertia), says: the rotor's own torque is not counted}
    holds: has a motor with the peak torque for this load
    fails: needs a motor with more peak torque
    source: The motor's data, with the load referred to it through the ratio and the efficiency

  - id: motor-rms-torque
    title: Motor RMS torque
    about: The RMS torque over the cycle, pauses included, is within the motor's continuous torque, derated.
    part: motor
    rating: continuous
    when: cycle.given and drive.has_motor
    check: motor_rms_need <= motor_continuous
    unit: Nm
    holds: has a motor with the RMS torque for this load
    fails: needs a motor with more RMS torque
    source: The motor's data, with the load referred to it through the ratio and the efficiency

  - id: motor-reserve
    title: Reserve of a generic servo
    about: >-
      Makers' motors differ, so a servo of the generic list uses at most 85 % of its continuous torque, and at most its
      rated power at the top speed.
    part: motor
    when: drive.servo and motor.is_generic
    check: (motor_rms_need if cycle.given else drive.at_motor(load.torque)) <= drive.generic_continuous
    unit: Nm
    otherwise: refer
    advice: Makers' servos of one power differ, and run hotter on a gearbox. Describe the motor to use all of its rating.
    condition: {ask: The servo has little in hand. Check the cycle against its maker's curve.}
    holds: has a servo with enough in hand
    fails: has a servo with too little in hand
    source: This project's own

  - id: motor-overload
    title: Motor overload
    about: The RMS torque over the worst 10 minutes, or 60 s for a servo, is within the motor's rated torque, derated.
    part: motor
    rating: continuous
    when: cycle.given and drive.has_motor
    check: drive.overload_torque <= drive.derated(motor.rated_torque)
    unit: Nm
    holds: has a motor that lasts through the hardest stretch
    fails: overheats its motor in the hardest stretch
    source: The 10 min of duty types S3 and S6 in EN 60034-1, as Lenze's g500-H manual gives them; 60 s for a servo is this project's own

  - id: inertia-ratio
    title: Inertia ratio
    about: >-
      The inertia of load and gearbox at the motor, over the rotor's, is within the requirement. Without one, a servo
      above 30 is a case for the maker, unless the load is on wheels.
    part: motor
    when: given(require.inertia_ratio) or (given(load.inertia) and given(motor.inertia))
    check: drive.inertia_ratio <= first_given(require.inertia_ratio, 30 if drive.servo else unknown)
    unless:
      - if: not given(require.inertia_ratio) and (not drive.servo or machine.travels)
        status: pass
        because: No limit is asked for.
      - if: not given(require.inertia_ratio) and drive.inertia_ratio > 30
        status: refer
        because: A servo can hardly be tuned above 30. Take a higher ratio or a larger motor, or state {@require.inertia_ratio}.
    holds: keeps the inertia ratio within its limit
    fails: has too high an inertia ratio
    source: The scenario's requirement; without one, the highest limit in Omron's G-series datasheet (I107E-EN-04)

results:
  - {when: given(load.inertia) and given(drive.inertia_ratio), part: motor, text: "Inertia ratio {drive.inertia_ratio}."}

notes:
  - when: drive.servo and not given(require.inertia_ratio) and 10 < drive.inertia_ratio <= 30
    watch: true
    text: An inertia ratio above 10 needs a stiff coupling and careful tuning.
  - when: drive.servo and machine.travels and not given(require.inertia_ratio) and drive.inertia_ratio > 30
    watch: true
    text: An inertia ratio of {drive.inertia_ratio} will do for speed control of a wheel, but not for positioning.

assumptions:
  - when: cycle.given and given(motor.peak_torque) and not drive.peak_varies and drive.servo
    text: the motor's full torque up to its top speed
  - when: drive.falls and drive.has_motor
    minor: true
    text: motor torques that fall above its rated speed, the peak to half
  - when: given(motor.torque_limit) and not given(motor.peak_torque)
    text: a motor that can reach the drive's torque limit
  - when: cycle.given and cycle.starts > 0 and not accelerates and given(motor.inertia)
    text: no torque to accelerate the rotor, as the cycle has no ramps
