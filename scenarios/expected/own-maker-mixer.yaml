# fB = 1.51 (class B, 16 h), fB1 = 1.38 (40 °C), fB2 = 0.95 (40 minutes an hour): 1.51 × 1.38 × 0.95 = 1.98.
# 1400 / 30 = 46.7 rpm. 40 Nm × 1.98 = 79.2 Nm, which is above size 45's 62 Nm and within size 55's 96 Nm.
best: {series: NW, size: "55", ratio: 30}
checks:
  rated-torque: {demand: 79.2, limit: 96}
rejected:
  NW 45 30: rated-torque
decided_by: rated-torque
