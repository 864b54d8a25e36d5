# Transtecno CL catalogue. Class B, 8 h, 8 starts: sf = 1.3.
#   force    900 × (sin 3° + 0.03 × cos 3°) / 0.95 = 77.96 lbf
#   torque   77.96 × 4 = 311.9 lbf·in = 35.23 Nm
#   speed    1200 / (π × 8) = 47.7 rpm, so i = 30 at 1400 rpm
#   radial   √(77.96² + (900 × cos 3° / 4)²) = 237.8 lbf = 1058 N
# 35.23 × 1.3 = 45.8 Nm is over the 22 Nm of CL 030, and within the 48 Nm of CL 040.
best: {series: CL, size: "040", ratio: 30}
checks:
  rated-torque: {demand: 45.8, limit: 48}
  radial-load: {demand: 1058}
rejected:
  CL 030 30: rated-torque
