# An industrial unit is checked as one of a user's table is, and with the further ratings that an enquiry asks for.
method: offer
title: Rules for an offered industrial gearbox
extends: transtecno

values:
  offer.peak_rating:
    title: Permitted peak torque
    symbol: T2A
    formula: unit.peak_torque if given(unit.peak_torque) or duty.peak > unit.rated_torque else unit.rated_torque
    unit: Nm
    source: The offer

rules:
  - id: peak-torque
    title: Peak torque
    about: A peak above the rated torque needs a peak rating in the offer.
    when: drive.has_peak or has_braking_figures or duty.hoist or given(motor.torque_limit) or start.takes_usual_ramp
    check: duty.peak <= offer.peak_rating
    unit: Nm
    holds: takes the peak torque
    fails: cannot take the peak torque
    source: The offer

  - id: offered-service-factor
    title: The supplier's own service factor
    about: A service factor that the supplier states is at least the duty's.
    when: given(unit.service_factor)
    check: duty.least_factor <= unit.service_factor
    otherwise: refer
    comparison: needs {demand}, has {limit}
    advice: The supplier states a service factor of only {unit.service_factor}. Ask for one of {duty.least_factor}.
    holds: is offered with the service factor for this duty
    fails: is offered with too small a service factor
    source: The offer
