# The braking resistor, for what comes back to an inverter or a servo drive.
title: Braking resistor

parts:
  resistor:
    title: Resistor
    when: resistor.is_fed and resistor.shaft_peak > resistor.absorbed and resistor.stop_energy > resistor.link_energy
    advisory: true
    from: resistors
    order_by: [rated_power, -resistance]
    figures:
      resistance: {unit: Ω, title: Resistance, symbol: R, needed: true, usual: [0.1, 10000], headings: [ohm, ohms, Widerstand, RB]}
      rated_power:
        {unit: kW, title: Continuous power, symbol: PN, needed: true, usual: [0.005, 500],
         headings: [power, nominal power, Leistung, Dauerleistung, Nennleistung, P]}
      peak_power: {unit: kW, title: Peak power, symbol: Pmax, at_least: rated_power, headings: [max power, Spitzenleistung]}
    shows: "{resistor.resistance}, {resistor.rated_power}"
    asks:
      - "at most {resistor.most_resistance}"
      - {when: inverter.is_found, text: "at least {inverter.least_resistance} or what the drive allows"}
      - "{resistor.asked_power} continuous"
      - "for {resistor.braking_peak} during {resistor.duty} of 120 s"

tables:
  resistor.threshold:
    title: Voltage at which a chopper switches
    source: Rexroth's HCS01 and Danfoss' FC 302
    unit: V
    axes: [{name: mains, unit: V, at: [6, 230, 400, 500, 690], read: linear, past_end: hold}]
    values: [10, 390, 780, 795, 1084]
  resistor.share:
    title: Continuous rating of a wire resistor, over the power that it takes for this share of 120 s
    source: This project's own overload factors of 9, 5, 3 and 2.2
    axes: [{name: duty, unit: "%", at: [6 %, 12 %, 25 %, 40 %, 100 %], read: linear, past_end: hold}]
    values: [0.1111, 0.2, 0.3333, 0.4545, 1]

values:
  resistor.is_fed: drive.regenerates and not drive.on_battery
  resistor.window: {formula: 120, unit: s}
  resistor.link_voltage: {title: Voltage of the DC link in braking, symbol: Udc, formula: resistor.threshold(drive.voltage), unit: V}
  drive.peak_regeneration:
    title: Highest power that the cycle gives back to the motor
    symbol: P1b
    formula: >-
      highest(max(0, (braking.torque * unit.efficiency / unit.ratio if braking.torque > 0 else drive.at_motor(braking.torque))
        + turning_inertia * braking.deceleration * unit.ratio) * braking.speed * unit.ratio / Nm_rpm_per_kW)
    unit: kW
  drive.lowering_power:
    title: Power that comes back in lowering
    symbol: P1g
    formula: brake.static_torque * unit.efficiency * output_speed / Nm_rpm_per_kW
    unit: kW
  resistor.rotor_energy: {formula: turning_inertia * (input_speed * rad_s_per_rpm) ** 2 / (2 * W_per_kW), unit: kJ, symbol: E1}
  drive.mean_regeneration: {formula: cycle.returned_power * unit.efficiency + resistor.rotor_energy * cycle.starts / cycle.time, unit: kW}
  # The load comes down, though the job does not say how.
  resistor.lowers: brake.lowers and not (cycle.given and (cycle.reverses or mechanism.only_lowers))
  # With no ramp to keep to and few stops, an inverter can take its time.
  resistor.ramp:
    title: Time of a stop
    symbol: td
    cases:
      - {when: mechanism.keeps_ramp, formula: "first_given(mechanism.stop_time, mechanism.ramp_time)", source: The move}
      - {when: duty.hoist, formula: 1, source: This project's own}
      - {when: start.takes_usual_ramp, formula: start.usual_ramp, source: This project's own}
      - {when: start.is_ramped and given(load.inertia), formula: "min(start.usual_ramp, start.running * s_per_h / (2 * duty.starts_per_hour))", source: This project's own}
    unit: s
  # Half of the running torque is trusted to help, since the machine may run empty.
  resistor.stop_power:
    title: Power that comes back at the start of a stop
    symbol: P1d
    formula: >-
      max(0, (turning_inertia + drive.load_inertia * unit.efficiency) * input_speed * rad_s_per_rpm / resistor.ramp
        - (0 if brake.is_overhauled else 0.5 * load.torque / unit.ratio)) * input_speed / Nm_rpm_per_kW
      if given(resistor.ramp) else 0
    unit: kW
  resistor.shaft_peak:
    formula: (drive.lowering_power if resistor.lowers else 0) + (drive.peak_regeneration if cycle.given else resistor.stop_power)
    unit: kW
    symbol: P1b
  resistor.steady_energy: {formula: "resistor.stop_power * first_given(resistor.ramp, 0) / 2", unit: kJ, symbol: Ed}
  resistor.stop_energy:
    cases:
      - {when: resistor.lowers, formula: drive.lowering_power * resistor.window}
      - {when: cycle.given, formula: cycle.returned_power * unit.efficiency * cycle.time + resistor.rotor_energy}
      - {formula: resistor.steady_energy}
    source: Mechanics
    unit: kJ
  resistor.motor_power: {formula: "first_given(motor.power, motor.rated_torque * input_speed / Nm_rpm_per_kW)", unit: kW, symbol: P1}
  resistor.efficiency: {formula: "first_given(drive.motor_efficiency, 1)", symbol: ηm}
  # The motor's own fixed losses, and 3 % for the drive's (Cressall). The link takes 10 J for each kW: this project's own.
  resistor.absorbed: {formula: resistor.motor_power * (0.03 + 0.35 * (1 / resistor.efficiency - 1)), unit: kW}
  resistor.link_energy: {formula: resistor.motor_power * resistor.link_time, unit: kJ}
  resistor.link_time: {formula: 0.01, unit: s}
  resistor.braking_peak:
    title: Highest power into the resistor
    symbol: Pb
    formula: resistor.shaft_peak * resistor.efficiency
    unit: kW
  # A lift that is typed one way comes down in as long. With no distance, it may come down for the whole 120 s.
  resistor.lowering_share: min(1, cycle.running_time * (1 + resistor.window / cycle.time) / resistor.window) if cycle.given else 1
  resistor.worst_mean:
    title: Mean power that comes back in the worst 120 s
    symbol: P120
    formula: >-
      (drive.lowering_power * resistor.lowering_share if resistor.lowers else 0)
      + ((cycle.worst_returned_power * unit.efficiency + resistor.rotor_energy * cycle.worst_stops / resistor.window)
          * (drive.crowding if drive.is_crowded else 1) if cycle.given
        else resistor.steady_energy * -floor(-max(1, duty.starts_per_hour / (30 * start.per_hour))) / resistor.window)
    unit: kW
  resistor.duty:
    title: Share of 120 s for which it takes that power
    symbol: ED
    formula: min(1, resistor.worst_mean / resistor.shaft_peak)
    unit: "%"
  resistor.needed_power:
    title: Continuous rating that this takes
    symbol: P
    formula: resistor.braking_peak * resistor.share(resistor.duty)
    unit: kW
  resistor.asked_power: {formula: drive.with_reserve(resistor.needed_power), unit: kW}
  resistor.most_resistance:
    title: Most resistance that takes the peak
    symbol: Rmax
    formula: resistor.link_voltage ** 2 / (W_per_kW * resistor.braking_peak)
    unit: Ω
    source: Lenze Drive Solution Designer manual, p. 369

rules:
  - id: resistor-peak
    title: Resistance for the peak
    about: >-
      The resistance is low enough to take the highest power that comes back, at the DC link's voltage (780 V on a 400 V
      supply).
    part: resistor
    check: resistor.resistance <= resistor.most_resistance
    unit: Ω
    holds: has a resistor that takes the peak
    fails: has too high a resistance to take the peak
    source: Lenze Drive Solution Designer manual, p. 369

  - id: resistor-chopper
    title: Resistance for the chopper
    about: >-
      The resistance is at least the chopper's least. That is its list's figure, or else the link's voltage over the
      drive's rated current.
    part: resistor
    when: inverter.is_found or inverter.is_pinned
    check: inverter.least_resistance <= resistor.resistance
    unit: Ω
    holds: has a resistance that its chopper takes
    fails: has too low a resistance for its chopper
    source: Lenze Drive Solution Designer manual, p. 369

  - id: resistor-heat
    title: Heat of the resistor
    about: >-
      The continuous rating is at least the peak over an overload factor, which goes by the share of the worst 120 s
      that it brakes.
    part: resistor
    rating: continuous
    check: drive.with_reserve(resistor.needed_power) <= resistor.rated_power
    unit: kW
    holds: has a resistor that takes the heat
    fails: overheats its resistor
    source: The 120 s of Bonfiglioli's ACT manual, p. 188; the overload factors are this project's own

  - id: resistor-pulse
    title: Peak power of the resistor
    part: resistor
    rating: peak
    when: given(resistor.peak_power)
    check: drive.with_reserve(resistor.braking_peak) <= resistor.peak_power
    unit: kW
    holds: has a resistor that takes the pulse
    fails: overloads its resistor
    source: Its list

results:
  - when: resistor.is_called_for and cycle.given and not resistor.lowers
    part: resistor
    text: It gives back up to {drive.peak_regeneration}, {drive.mean_regeneration} on average.
  - {when: resistor.is_called_for and resistor.lowers, part: resistor, text: "Lowering, it gives back {drive.lowering_power}."}
  - when: resistor.is_called_for and not cycle.given and not resistor.lowers
    part: resistor
    text: Stopping in {resistor.ramp}, it gives back up to {resistor.stop_power}.

notes:
  - when: resistor.is_used and resistor.worst_mean > 10 and resistor.duty > 0.5
    watch: true
    text: The resistor turns {resistor.worst_mean} into heat. A regenerative supply may soon pay for itself.

assumptions:
  - {when: resistor.is_used and resistor.lowers and not (cycle.given or mechanism.only_lowers), text: "lowering for 120 s or more at a time (see {@move.distance})"}
  - {when: resistor.is_fed and not cycle.given and not given(resistor.ramp) and given(load.inertia), minor: true, text: stops that are slow enough to need no resistor}
