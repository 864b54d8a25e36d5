# Tramec MTA catalogue. The portal moves 4 s in 10 s: intermittent, fu = 1. Zh = 360, so fc = 1.
#   speed        1.5 / 0.03183 × 30 / π = 450 rpm. The motor's 3000 rpm allows i ≤ 6.7
#   tooth force  300 × (3 + 0.1 × 9.807) / 0.95 = 1257 N, or 40.0 Nm
#   radial       1257 × √(1 + (tan 20° / cos 19.53°)²) = 1348 N
#   axial        1257 × tan 19.53° = 446 N, at the pitch radius
# MTA 16 i = 5:
#   tilting moment   (1348 × (48.25 + 20) + 446 × 31.83) / 1000 = 106.2 ≤ 125 Nm
best: {series: MTA, size: "16", ratio: 5}
checks:
  peak-torque: {demand: 40.0, limit: 64}
  radial-load: {demand: 1348, limit: 2000}
  axial-load: {demand: 446, limit: 2000}
  tilting-moment: {demand: 106.2, limit: 125}
rejected:
  MTA 16 7: motor-speed
