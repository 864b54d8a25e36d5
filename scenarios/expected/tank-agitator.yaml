# Class A, 16 h, 2 starts: sf = 1.3 in the Transtecno CL catalogue, 1.2 in STM's. Only i = 20 gives 70 rpm.
# The motor is larger than the load needs, and the gearbox must stand what the motor can deliver.
#
# Ranked ahead:
#   CL 026 i = 20   12 × 1.3 = 15.6 > 14 Nm, and it takes no frame 63 motor
#   CL 030 i = 20   carries the load (15.6 ≤ 19 Nm), but offers 19 / (9550 × 0.18 × 0.75 / 70) = 1.03 < 1.3
#   UI 40 i = 20    carries the load (14.4 ≤ 15 Nm), but offers 15 / (9550 × 0.18 × 0.72 / 70) = 0.85 < 1.2
#
# CL 040 i = 20: Mn2 = 40 Nm, Rd = 0.78.
#   rated torque    15.6 ≤ 40 Nm
#   motor power     12 × 70 / (9550 × 0.78) = 0.1128 ≤ 0.18 kW
#   service factor  1.3 ≤ 40 / (9550 × 0.18 × 0.78 / 70) = 2.088
best: {series: CL, size: "040", ratio: 20, flange: 63B14, designation: CL 040 U 20 63 B14}
checks:
  rated-torque: {demand: 15.6, limit: 40}
  motor-power: {demand: 0.1128, limit: 0.18}
  service-factor: {demand: 1.3, limit: 2.088}
rejected:
  CL 026 20: rated-torque
  CL 030 20: service-factor
  UI 40 20: service-factor
decided_by: service-factor
