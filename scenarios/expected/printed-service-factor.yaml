# Transtecno CL catalogue, "Service factor": class B, 16 h a day, 8 starts an hour gives sf = 1.5.
#
# CL 026 is the smallest frame. At i = 20: n2 = 1400 / 20 = 70 rpm, Mn2 = 14 Nm, Rd = 0.74.
#   rated torque    8 × 1.5 = 12 ≤ 14 Nm
#   motor power     8 × 70 / (9550 × 0.74) = 0.0792 kW, so 0.09 kW (frame 56)
#   service factor  1.5 ≤ 14 / (9550 × 0.09 × 0.74 / 70) = 1.541
best: {series: CL, size: "026", ratio: 20, flange: 56B14, motor: 0.09 kW 4-pole}
checks:
  service-factor: {demand: 1.5, limit: 1.541}
  rated-torque: {demand: 12, limit: 14}
  motor-power: {demand: 0.0792, limit: 0.09}
