# Tramec MTA catalogue. The pusher runs 1.1 s in 4 s: KU = 27.5 %, intermittent, fu = 1. Zh = 900, so fc = 1.
# The motor's 4500 rpm allows i ≤ 4500 / 400 = 11.25, so the highest ratio is 10.
#
# Ranked ahead:
#   MTA 16          none of its flanges, Q101 to Q107, has a 95 mm pilot on a 115 mm bolt circle. i = 10 passes
#                   everything else: 43.65 ≤ 46 Nm peak, 10 ≤ 33 Nm rated, 80 ≤ 92 Nm emergency, 4 ≤ 5 arcmin
#   MTA 22 i ≥ 12   400 × 12 = 4800 > 4500 rpm at the motor
#
# MTA 22 i = 10, one stage, Rd = 0.97:
#   motor fit         Q204 has pilot 95, bolt circle 115 and bore 19; the 40 mm shaft is within Lmax = 45 mm
#   peak torque       the drive's limit, 4.5 × 10 × 0.97 = 43.65 ≤ 90 Nm
#   rated torque      T2k = 10 ≤ 62 Nm
#   emergency torque  80 ≤ 180 Nm
#   input speed       400 × 10 = 4000 ≤ 5000 rpm
#   backlash          4 ≤ 5 arcmin
# The motor: rotor and gearbox, 2.6 + 0.58 kg·cm² at 1676 rad/s², take 0.53 Nm. The three moving segments need
# 3.63, 1.03 and -2.47 Nm: peak 3.63 ≤ 4.5 Nm, RMS 1.17 ≤ 3.2 Nm.
best: {series: MTA, size: "22", ratio: 10, flange: Q204, bore: 19}
checks:
  peak-torque: {demand: 43.65, limit: 90}
  rated-torque: {demand: 10, limit: 62}
  emergency-torque: {demand: 80, limit: 180}
  input-speed: {demand: 4000, limit: 5000}
  backlash: {demand: 4, limit: 5}
rejected:
  MTA 16 10: motor-fit
  MTA 22 12: motor-speed
decided_by: motor-fit
