# Transtecno CL catalogue. Class A, 16 h, 4 starts: sf = 1.5.
#   force    100 × 9.807 × (sin 10° + 0.3 × cos 10°) = 460.0 N
#   torque   460.0 × 0.08 / 0.95 / 2 / 0.96 = 20.18 Nm
#   speed    14 / (π × 0.16) × 2 = 55.7 rpm, so i = 25 at 1400 rpm
#   radial   1.4 × 20.18 / 0.05 = 565 N
# 20.18 × 1.5 = 30.3 Nm is over the 20 Nm of CL 030 i = 25. CL 040 i = 25 carries it, and its input needs
# 0.16 kW, so the motor is 0.18 kW.
best: {series: CL, size: "040", ratio: 25, motor: 0.18 kW 4-pole}
checks:
  rated-torque: {demand: 30.27}
  radial-load: {demand: 565}
rejected:
  CL 030 25: rated-torque
