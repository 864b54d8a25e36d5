# The typical servo planetary takes Tramec's method, with margins that do not stack and no end to the table of cycles.
method: typical-planetary
title: Rules for the typical servo planetary
extends: tramec-servo
disable: [cycle-rate, motor-shaft]

values:
  fc: 1
  fu: 1
  duty.is_busy: false
  precision.shock:
    title: Shock factor
    symbol: fs
    formula: max(duty.shock, cycle_factor(cycle_rate) if cycle_rate > 1000 else 1)
    source: The larger of the service factor and Tramec's cycle factor, which this project holds at 2 beyond its table
  drive.load_peak: {symbol: T2max, formula: top_torque * precision.shock if cycle.given else top_torque, unit: Nm}
  choice.preference: 4 if precision.is_joint or (precision.is_heavy and unit.ratio > 40) else 1

rules:
  - id: peak-torque
    title: Peak torque
    check: output_peak <= peak_rating
    unit: Nm
    advice: The motor could break the gearbox; set a torque limit of at most {safe_torque_limit} in a drive ({@motor.torque_limit}).
    advice_when: given(drive.highest_torque) and drive.load_peak <= peak_rating
    source: Tramec MTA catalogue, 1.4, for the typical class
