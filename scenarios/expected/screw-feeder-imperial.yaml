# 150 lbf·in = 16.95 Nm; 100 lbf = 444.8 N; 0.75 in = 19.05 mm; 77 °F = 25 °C.
# Class B, 8 h, 4 starts: sf = 1.3 in the Transtecno CL catalogue, 1.31 in STM's. Only i = 15 (93.3 rpm) is within 10 %.
# The motor's power is not given, so the gearbox is sized on the load alone.
#
# Ranked ahead:
#   CL 026 i = 15   16.95 × 1.3 = 22.03 > 14 Nm; it would carry the radial load, 580 × 56 / (43 + 19.05) = 523 N
#   CL 030 i = 15   22.03 > 21 Nm
#   UI 40 i = 15    16.95 × 1.31 = 22.20 > 18 Nm
#
# CL 040 i = 15: Mn2 = 45 Nm, R2 = 1596 N at 93 rpm, a = 84 mm, b = 64 mm.
#   rated torque  22.03 ≤ 45 Nm
#   radial load   444.8 ≤ 1596 × 84 / (64 + 19.05) = 1614 N
best: {series: CL, size: "040", ratio: 15, flange: null}
checks:
  rated-torque: {demand: 22.03, limit: 45}
  radial-load: {demand: 444.8, limit: 1614}
rejected:
  CL 026 15: rated-torque
  CL 030 15: rated-torque
  UI 40 15: rated-torque
decided_by: rated-torque
