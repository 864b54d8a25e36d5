# A flexible coupling on the output shaft, by the simple service factors. DIN 740-2's are not laid on top of those.
title: Coupling

parts:
  coupling:
    title: Coupling
    from: couplings
    order_by: rated_torque
    figures:
      rated_torque:
        {unit: Nm, title: Rated torque, symbol: TKN, needed: true, usual: [0.05, 10000000], headings: [torque, nominal torque, Nenndrehmoment]}
      peak_torque: {unit: Nm, title: Peak torque, symbol: TKmax, at_least: rated_torque, headings: [max torque, maximum torque, Maximaldrehmoment]}
      max_bore:
        {unit: mm, title: Largest bore, symbol: dmax, needed: true, at_least: min_bore, usual: [2, 1500],
         headings: [bore, maximum bore, bore max, Bohrung, max Bohrung]}
      min_bore: {unit: mm, title: Smallest bore, symbol: dmin, harsh: high, headings: [minimum bore, bore min, pilot bore]}
      max_speed: {unit: rpm, title: Highest speed, symbol: nmax, headings: [maximum speed, max rpm, Höchstdrehzahl]}
    shows: "{coupling.rated_torque}, bore up to {coupling.max_bore}"
    asks:
      - "rated for at least {coupling.asked_torque}"
      - "{coupling.asked_peak} at the peak"
      - "bores of {gearbox.shaft} and {coupling.driven_shaft}"
      - "at {output_speed} and {environment.ambient}"

tables:
  coupling.by_duty:
    title: Service factor of a coupling
    source: Renold's catalogue of couplings, p. 13
    axes:
      - {name: load class, at: [A, B, C]}
      - {name: hours a day, unit: h, at: [3, 10, 24], read: step}
    values: [[0.9, 1, 1.25], [1, 1.25, 1.5], [1.5, 1.75, 2]]
  coupling.by_starts:
    title: Factor of a coupling for its starts
    source: Renold's catalogue of couplings, p. 13
    axes: [{name: starts, unit: /h, at: [1, 30, 60, 61], read: step, past_end: hold}]
    values: [1, 1.2, 1.3, 1.5]
  coupling.by_ambient:
    title: Temperature factor of a coupling
    source: DIN 740-2's St, as Chiaravalli prints it to 40 °C; above that, this project's own harsher figures
    axes: [{name: ambient, unit: °C, at: [30, 40, 60, 80], read: step}]
    values: [1, 1.2, 1.5, 1.8]

values:
  gearbox.stated_shaft: {formula: "motor.shaft if gearbox.is_absent else first_given(require.output_diameter, unit.shaft_diameter)", unit: mm}
  # At the thick end of what such units have.
  gearbox.shaft:
    title: Diameter of the output shaft
    symbol: d2
    formula: >-
      first_given(gearbox.stated_shaft,
        round(5.5 * cbrt((load.torque if gearbox.is_absent else first_given(unit.frame_torque, load.torque)) / drive.one_nm)) * gearbox.one_mm)
    unit: mm
    source: The catalogue, or else this project's estimate from the torque
  gearbox.one_mm: {formula: 1, unit: mm}
  coupling.driven_shaft: {formula: "first_given(load.shaft_diameter, gearbox.shaft)", unit: mm, symbol: d3}
  coupling.factor:
    title: Service factor of the coupling
    symbol: K
    formula: >-
      max(1.25, coupling.by_duty(duty.load_class, duty.hours_per_day) * coupling.by_starts(duty.starts_per_hour) * duty.engine,
        first_given(duty.service_factor, 1), (duty.of_group if given(duty.mechanism_group) else 1),
        (duty.alternating if duty.reversing else 1))
    source: At least the 1.25 that Chiaravalli gives a uniform load
  coupling.heat_factor: {title: Temperature factor of the coupling, symbol: St, formula: coupling.by_ambient(environment.ambient)}
  coupling.running_torque: {formula: "max(cycle.steady_torque, cycle.mean_torque) if cycle.given else load.torque", unit: Nm, symbol: T2r}
  coupling.needed_torque:
    title: Torque that the coupling must be rated for
    symbol: TKN′
    formula: coupling.running_torque * coupling.factor * coupling.heat_factor
    unit: Nm
  coupling.needed_peak:
    title: Peak that it must take, starting and braking included
    symbol: TKmax′
    formula: max(start.overload, first_given(load.emergency_torque, 0), first_given(load.holding_torque, 0), first_given(rest.torque, 0)) * coupling.heat_factor
    unit: Nm
  coupling.asked_torque: {formula: drive.with_reserve(coupling.needed_torque), unit: Nm}
  coupling.asked_peak: {formula: drive.with_reserve(coupling.needed_peak), unit: Nm}

rules:
  - id: coupling-torque
    title: Torque of the coupling
    about: >-
      The running torque, times Renold's service factor and a factor for temperature, is within the rated torque. The
      service factor is at least 1.25, and at least a stated one. The temperature factors above 40 °C are this project's
      own.
    part: coupling
    rating: continuous
    check: drive.with_reserve(coupling.needed_torque) <= coupling.rated_torque
    unit: Nm
    holds: has a coupling that carries the torque
    fails: has too weak a coupling
    source: Renold's catalogue of couplings, p. 13

  - id: coupling-peak
    title: Peak torque of the coupling
    about: >-
      The peak, with braking and an emergency torque, times the factor for temperature, is within the coupling's peak
      torque. With a load inertia, a start on the mains counts too, at the motor's highest torque.
    part: coupling
    rating: peak
    check: drive.with_reserve(coupling.needed_peak) <= first_given(coupling.peak_torque, coupling.rated_torque)
    unit: Nm
    holds: has a coupling that takes the peak
    fails: has a coupling that cannot take the peak
    source: DIN 740-2; a list with no peak torque gets no credit beyond the rated

  - id: coupling-bore
    title: Bore of the coupling
    about: >-
      It can be bored for the output shaft and the driven shaft. A shaft that the catalogue does not give is this
      project's own estimate, with a caveat.
    part: coupling
    check: max(gearbox.shaft, coupling.driven_shaft) <= coupling.max_bore
    unit: mm
    estimate: {if: not given(gearbox.stated_shaft), says: the shaft's diameter is estimated}
    holds: has a coupling that takes both shafts
    fails: has a coupling too small for its shafts
    source: Its list

  - id: coupling-least-bore
    title: Smallest bore of the coupling
    part: coupling
    when: given(coupling.min_bore)
    check: coupling.min_bore <= min(gearbox.shaft, coupling.driven_shaft)
    unit: mm
    holds: has a coupling that can be bored for both shafts
    fails: has a coupling too large for its shafts
    source: Its list

  - id: coupling-speed
    title: Speed of the coupling
    part: coupling
    when: given(coupling.max_speed) or output_speed > 1000
    check: output_speed <= coupling.max_speed
    unit: rpm
    holds: has a coupling that may turn so fast
    fails: turns its coupling too fast
    source: Its list. One that gives no speed is trusted to 1000 rpm, which is this project's own

  - id: coupling-ambient
    title: Cold of the coupling
    part: coupling
    when: environment.ambient < 0
    check: -30 <= environment.ambient
    unit: °C
    holds: has a coupling for the cold
    fails: has a coupling that turns brittle in the cold
    source: Chiaravalli's catalogue, Giflex

notes:
  - when: coupling.is_used and not given(require.output) and first_given(unit.hollow_shaft, false)
    watch: true
    text: Its output is hollow as ordered, and the coupling needs a shaft. {`require.output`} can ask for a solid one.
  - when: coupling.is_used and first_given(require.output == 'hollow' or require.output == 'shrink-disc', false)
    watch: true
    text: A hollow output takes the machine's shaft itself, and a coupling only with a plug-in shaft.
  - when: coupling.is_used and (choice.has_servo or drive.servo or given(require.backlash))
    watch: true
    text: For positioning, the coupling must be free of backlash. Its stiffness is not counted.

assumptions:
  - {when: coupling.is_used and not given(load.shaft_diameter), text: "a driven shaft of {gearbox.shaft}, as the drive's own (see {@load.shaft_diameter})"}
