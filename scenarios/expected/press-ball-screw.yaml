# Tramec MTA catalogue. The screw moves 4.2 s in 10 s: intermittent, fu = 1. Zh = 360, so fc = 1.
#   speed    50 / 10 × 60 = 300 rpm. The motor's 5000 rpm allows i ≤ 16.7
#   steady   (8000 + 0.1 × 60 × 9.807) × 0.01 / (2π × 0.9) = 14.25 Nm
#   screw    7850 × π / 32 × 0.032⁴ × 0.6 = 4.85e-4 kg·m²
#   peak     14.25 + 60 × 0.5 × 0.01 / (2π × 0.9) + 4.85e-4 × 314 = 14.46 Nm
# MTA 16, two stages, Rd = 0.94. A 100 W motor peaks at 0.955 Nm, less than 14.46 / (16 × 0.94) = 0.961 Nm.
# A 200 W motor peaks at 1.91 Nm:
#   i = 16   at 4800 rpm it has 55 % of that, 1.05 Nm; the load takes 0.961 Nm and the rotor 0.10 Nm more
#   i = 12   at 3600 rpm it has 85 %, 1.62 Nm; the load takes 1.28 Nm and the rotor 0.08 Nm more
#   peak torque   the motor's, 1.91 × 12 × 0.94 = 21.5 ≤ 70 Nm
best: {series: MTA, size: "16", ratio: 12, motor: 200 W servo}
checks:
  rated-torque: {demand: 14.25, limit: 40}
  peak-torque: {demand: 21.54, limit: 70}
rejected:
  MTA 16 20: motor-speed
