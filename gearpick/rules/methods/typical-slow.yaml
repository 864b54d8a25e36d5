# Two gearboxes in one, for slow drives. The figures here are this project's own.
method: typical-slow
title: Rules for the typical double worms and helical-worms
extends: typical

values:
  # The small first stage of a double worm makes much of the heat.
  heat.housing:
    title: Heat that the housing sheds (estimated)
    symbol: Pv0
    formula: heat.worm_sheds(unit.frame_torque / (3 if unit.series == 'TYP-DOUBLE-WORM' else 1))
    unit: kW
    source: this project's own estimate
  typical.takes_fan: false
  # They are named where no single unit will do, or where the drive must lock itself.
  typical.place: 12 if typical.daily_loss <= 1.5 else 18
  torque_limiter.guards_gears: "first_given(motor_torque > unit.rated_torque, false)"
