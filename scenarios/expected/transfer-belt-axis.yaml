# Tramec MTA catalogue. The axis moves 2.4 s in 6 s: intermittent, fu = 1. It makes 1200 moves an hour, so
# fc = 1.2 + 0.3 × 200 / 1000 = 1.26.
#   speed    1.2 m / (1.2 − 0.4) s = 1.5 m/s; 1.5 / 0.032 × 30 / π = 447.6 rpm. The motor's 5000 rpm allows i ≤ 11.2
#   steady   0.05 × 40 × 9.807 × 0.032 / 0.95 = 0.661 Nm
#   peak     0.661 + 40 × 3.75 × 0.032 / 0.95 + 2 × 0.4 × 0.064² / 8 × 3.75 / 0.032 = 5.76 Nm
# MTA 16 i = 10, Rd = 0.97. At 4476 rpm a listed motor has 63 % of its peak torque: 0.603 Nm at 100 W. The load alone
# takes 5.76 / 9.7 = 0.594 Nm and the rotor 0.07 Nm more, so the motor is 200 W.
#   rated torque  it goes out and back, so the torque alternates: 0.661 × 1.4 = 0.925 ≤ 33 Nm
#   peak torque   the motor's, 3 × 0.637 × 10 × 0.97 × 1.26 = 23.3 ≤ 46 Nm
best: {series: MTA, size: "16", ratio: 10, motor: 200 W servo}
checks:
  rated-torque: {demand: 0.925, limit: 33}
  peak-torque: {demand: 23.35, limit: 46}
  input-speed: {demand: 4476, limit: 5500}
rejected:
  MTA 16 12: motor-speed
