# Tramec MTA catalogue. The table moves 0.9 s in 4 s: intermittent, fu = 1. Zh = 900, so fc = 1.
#   speed     90° / 0.6 s = 25 rpm, reached at 8.727 rad/s². The motor's 3000 rpm allows i ≤ 120
#   inertia   40 × 0.3² / 2 + 25 × 0.2² = 2.8 kg·m²
#   steady    25 × 9.807 × 0.2 × sin 30° + 0.01 × 65 × 9.807 × 0.1 = 25.15 Nm
#   peak      25.15 + 2.8 × 8.727 = 49.6 Nm
# MTA 16 i = 100 is not rated for that peak; i = 70 is, at 58 Nm.
best: {series: MTA, size: "16", ratio: 70}
checks:
  rated-torque: {demand: 25.15, limit: 37}
  peak-torque: {demand: 49.6, limit: 58}
rejected:
  MTA 16 100: peak-torque
