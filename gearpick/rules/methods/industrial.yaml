# Gearboxes rated for steady running and sized with a service factor. A maker's method adds its own table of factors.
method: industrial
title: Rules for gearboxes that are sized with a service factor

symbols:
  unit.rated_torque: T2M
  motor.starting_torque: T1s
  motor.peak_torque: T1max
  motor.braking_torque: T1f

values:
  has_inertias: given(load.inertia) and given(motor.inertia)
  inertia_factor:
    title: Inertia ratio
    symbol: Je/Jm
    formula: load_inertia / motor.inertia
    source: Transtecno CL catalogue, Service factor
  inertia_class:
    title: Load class by inertia
    formula: "'A' if inertia_factor <= 0.3 else 'B' if inertia_factor <= 3 else 'C'"
    source: Transtecno CL catalogue, Service factor
  load_class:
    title: Load class
    symbol: class
    # With both a stated class and an inertia ratio, the harsher holds.
    formula: >-
      duty.load_class if not has_inertias or duty.load_class == 'C' or inertia_class == 'A' else inertia_class
  starts: {title: Starts an hour, formula: duty.starts_per_hour, unit: /h}
  most_starts: {title: Most starts in the tables, formula: 63 if require.backstop else 500, unit: /h}
  motor_torque:
    title: Torque of the motor at the output
    symbol: T2
    formula: 9550 * motor.power * unit.efficiency / output_speed
    unit: Nm
  offered_factor:
    title: Service factor offered with this motor
    symbol: FS′
    formula: unit.rated_torque / motor_torque
    source: STM catalogue, 1.3
  braking_peak:
    title: Torque in braking (reconstructed from a damaged formula)
    symbol: T2dec
    formula: >-
      (motor.braking_torque * unit.ratio / unit.efficiency - load.torque)
      * load_inertia / (load_inertia + motor.inertia / unit.efficiency) + load.torque
    unit: Nm
    source: STM catalogue, 1.11
  has_braking_figures: given(motor.braking_torque) and has_inertias
  overload:
    title: Highest torque at the output
    symbol: T2max
    formula: max(top_torque, braking_peak) if has_braking_figures else top_torque
    unit: Nm

rules:
  - id: peak-torque
    title: Peak torque
    when: given(load.peak_torque) or cycle.given or has_braking_figures
    check: overload <= unit.rated_torque
    unit: Nm
    otherwise: refer
    advice: The catalogue prints no overload figure. Ask the maker about a peak of {overload}.
    holds: takes the peak torque
    fails: is not cleared for the peak torque
    source: Transtecno CL catalogue, Nominal torque

  - id: service-factor
    title: Service factor
    rating: continuous
    when: given(motor.power)
    check: service_factor <= offered_factor
    holds: has the service factor for its motor
    fails: has too small a service factor with its motor
    source: Transtecno CL catalogue, Selecting the gearmotors; STM catalogue, 1.3 and 1.8

  - id: start-rate
    title: Starts an hour
    check: starts <= most_starts
    unit: /h
    otherwise: refer
    advice: The tables end at {most_starts}. Ask the maker.
    holds: is rated for {duty.starts_per_hour} starts
    fails: is not rated for {duty.starts_per_hour} starts
    source: The last column of the maker's table of service factors

  - id: inertia-class
    title: Inertia class
    check: inertia_factor <= 10
    otherwise: refer
    unless:
      - if: not has_inertias
        status: skipped
        because: The inertia class needs load.inertia and motor.inertia.
    advice: Ask the maker about this inertia.
    holds: is cleared for the load's inertia
    fails: is not cleared for the load's inertia
    source: Transtecno CL catalogue, Service factor

  - id: starting-torque
    title: Starting torque
    part: motor
    check: load.torque <= motor.starting_torque * unit.ratio * unit.static_efficiency
    unit: Nm
    unless:
      - if: not given(motor.starting_torque)
        status: skipped
        because: Starting under load needs motor.starting_torque.
      - if: not given(unit.static_efficiency)
        status: skipped
        because: Starting under load needs a static efficiency, which the catalogue lacks.
    holds: starts under {load.torque}
    fails: cannot start under {load.torque}
    source: Transtecno CL catalogue, Worm gearbox efficiency; STM catalogue, 1.4

notes:
  - when: given(motor.braking_torque) and not has_inertias
    text: The brake's torque on the gearbox is unchecked; that needs load.inertia and motor.inertia.
