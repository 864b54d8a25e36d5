# Gearboxes rated for steady running and sized with a service factor. A maker's method adds its own table of factors.
method: industrial
title: Rules for gearboxes that are sized with a service factor

symbols:
  unit.rated_torque: T2M

values:
  motor_torque:
    title: Torque of the motor at the output
    symbol: T2
    formula: >-
      Nm_rpm_per_kW * motor.power * unit.efficiency / output_speed if drive.fixed_speed or not given(motor.rated_torque)
      else motor.rated_torque * unit.ratio * unit.efficiency
    unit: Nm
  offered_factor:
    title: Service factor offered with this motor
    symbol: FS′
    formula: unit.rated_torque / motor_torque
    source: STM catalogue, 1.3
  duty.dynamic:
    title: Dynamic factor in lifting
    symbol: ψ
    formula: max(1.15, 1 + 0.6 * min(1, first_given(mechanism.travel / duty.metre * (load.speed / duty.per_second), 0)))
    source: FEM 1.001, second hand
  duty.metre: {formula: 1000, unit: mm}
  duty.per_second: {formula: 60, unit: rpm}
  duty.lifting_peak: {formula: duty.dynamic * brake.static_torque if duty.hoist else 0, unit: Nm, symbol: T2ψ}
  duty.limit_peak: {formula: "first_given(motor.torque_limit * unit.ratio * unit.efficiency, 0)", unit: Nm, symbol: T2lim}
  duty.repeated_peak: {formula: overload, unit: Nm, symbol: T2max}
  duty.peak:
    title: Peak that comes in every cycle
    symbol: T2max
    formula: max(duty.repeated_peak, duty.lifting_peak, duty.limit_peak, start.ramp_peak) if duty.keeps_apart else overload
    unit: Nm
  duty.least_factor: {formula: "duty.factor if drive.fixed_speed else min(duty.factor, 1)", symbol: sf}

rules:
  - id: peak-torque
    title: Peak torque
    about: >-
      The peak of the load, of breaking away or of braking is within the rated torque. Such catalogues print no overload
      figure, so it is this project's own reading that more is a case for the maker.
    when: drive.has_peak or has_braking_figures or (duty.keeps_apart and (duty.hoist or given(motor.torque_limit) or start.takes_usual_ramp))
    check: duty.peak <= unit.rated_torque
    unit: Nm
    otherwise: refer
    advice: The catalogue prints no overload figure. Ask the maker about a peak of {duty.peak}.
    holds: takes the peak torque
    fails: is not cleared for the peak torque
    source: Transtecno CL catalogue, Nominal torque

  - id: service-factor
    title: Service factor
    about: >-
      The rated torque covers the motor's whole torque at the output, times the service factor. A drive limits its
      motor's current, so with one a factor of 1 is enough, which is this project's own.
    rating: continuous
    when: given(motor.power)
    # A drive limits its motor's current, so a motor that is large for the sake of its cooling need only not exceed the rating.
    check: duty.least_factor <= offered_factor
    comparison: needs {demand}, has {limit}
    holds: has the service factor for its motor
    fails: has too small a service factor with its motor
    source: Transtecno CL catalogue, Selecting the gearmotors; STM catalogue, 1.3 and 1.8
