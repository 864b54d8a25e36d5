# Tramec MTA catalogue. The screw moves 4.2 s in 10 s: intermittent, fu = 1. Zh = 360, so fc = 1.
#   speed    50 / 10 × 60 = 300 rpm. The motor's 5000 rpm allows i ≤ 16.7
#   steady   (8000 + 0.1 × 60 × 9.807) × 0.01 / (2π × 0.9) = 14.25 Nm
#   screw    7850 × π / 32 × 0.032⁴ × 0.6 = 4.85e-4 kg·m²
#   peak     14.25 + 60 × 0.5 × 0.01 / (2π × 0.9) + 4.85e-4 × 314 = 14.46 Nm
#   RMS      about 14.25 × √(2 / 10) = 6.4 Nm
# MTA 16, two stages, Rd = 0.94. A generic servo keeps 15 % in hand, so one of 200 W keeps up 0.85 × 0.637 = 0.54 Nm:
#   i = 16   at 4800 rpm its peak is 55 % of 1.91 Nm, 1.05 Nm; the load takes 0.961 Nm and the rotor 0.10 Nm more
#   i = 12   the RMS torque is 6.4 / (12 × 0.94) = 0.57 Nm
# A 400 W motor peaks at 3.82 Nm, and takes the highest ratio:
#   peak torque   the motor's, 3.82 × 16 × 0.94 = 57.4 ≤ 70 Nm
best: {series: MTA, size: "16", ratio: 16, motor: 400 W servo}
checks:
  rated-torque: {demand: 14.25, limit: 40}
  peak-torque: {demand: 57.45, limit: 70}
rejected:
  MTA 16 20: motor-speed
