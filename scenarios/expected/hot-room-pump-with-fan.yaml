# STM catalogue. Above 40 °C a worm unit's service factor is multiplied by 1.2: sf = 0.7 × 1.2 = 0.84.
# Only i = 7 gives 400 rpm. Forced ventilation raises fa from 1 to 1.4.
#
# UI 40 i = 7 at 2800 rpm: T2M = 11 Nm, Rd = 0.83, Ptn = 0.98 kW.
#   rated torque   12.5 × 0.84 = 10.5 ≤ 11 Nm
#   thermal power  12.5 × 400 / (9550 × 0.83) = 0.631 ≤ 0.98 × 0.68 × 1.4 × 1 × 0.9 = 0.840 kW
best: {series: UI, size: "40", ratio: 7, flange: null}
checks:
  rated-torque: {demand: 10.5, limit: 11}
  thermal-power: {demand: 0.631, limit: 0.840}
