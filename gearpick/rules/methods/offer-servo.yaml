# A servo gearbox of any maker: its rating must cover the cubic mean torque, and its margins do not stack.
method: offer-servo
title: Rules for an offered servo gearbox
extends: tramec-servo
disable: [cycle-rate]

values:
  fc: 1
  fu: 1
  duty.is_busy: false
  working_torque:
    title: Torque that the gears must last under
    symbol: T2
    formula: max(cycle.mean_torque, cycle.steady_torque) if cycle.given else load.torque
    unit: Nm
  offer.shock:
    title: Shock factor
    symbol: fs
    formula: max(duty.shock, cycle_factor(cycle_rate) if cycle_rate > 1000 else 1)
    source: The larger of the service factor and Tramec's cycle factor, which this project holds at 2 beyond its table
  duty.factor: {formula: "max(duty.one_way, duty.alternating) if duty.reversing else duty.one_way", symbol: sf}
  drive.load_peak: {symbol: T2max, formula: top_torque * offer.shock if cycle.given else top_torque, unit: Nm}
  # The speed that a rating is given for is one that the unit may run at. The enquiry's is rounded.
  offer.rated_speed: {formula: 1.005 * unit.highest_rated_speed, unit: rpm, symbol: n1}
  gearbox.mean_speed_limit:
    formula: first_given(unit.nominal_input_speed, offer.rated_speed if mean_speed * unit.ratio <= offer.rated_speed else unknown)
    unit: rpm
    symbol: n1nom

rules:
  - id: input-speed
    title: Input speed
    check: >-
      input_speed <= (offer.rated_speed if not given(unit.max_input_speed) and first_given(input_speed <= offer.rated_speed, false)
        else unit.max_input_speed)
    unit: rpm
    holds: takes its top input speed
    fails: would turn too fast at the input
    source: The offer
