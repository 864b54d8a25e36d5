# Tramec MTA and HTA catalogue. The axis runs 1.4 s in 3 s: KU = 47 %, so the duty is intermittent and fu = 1.
# Zh = 3600 / 3 = 1200, so fc = 1.2 + 0.3 × 200 / 1000 = 1.26. With no motor, the peak is the load's: 25 × 1.26 = 31.5 Nm.
# The tilting moment is Fr × (b + x) / 1000. Frames rank HTA 16 (28 Nm), MTA 16 (43 Nm), HTA 22 (60 Nm).
#
# Ranked ahead:
#   HTA 16          1900 × (85 + 50) / 1000 = 256.5 Nm > 238 Nm (198 Nm with one stage). i = 20 passes everything else:
#                   31.5 ≤ 33 Nm, 12 ≤ 28 Nm, 5600 ≤ 6000 rpm, 1900 ≤ 2400 N
#   MTA 16          1900 × (48.25 + 50) / 1000 = 186.7 Nm > 155 Nm (125 Nm with one stage)
#   HTA 22 i ≥ 20   280 × 20 = 5600 > 5500 rpm
#
# HTA 22 i = 16, two stages:
#   tilting moment  1900 × (100 + 50) / 1000 = 285 ≤ 471 Nm
#   radial load     1900 ≤ 4000 N
#   peak torque     31.5 ≤ 70 Nm
#   rated torque    T2k = 12 ≤ 60 Nm
#   input speed     280 × 16 = 4480 ≤ 5500 rpm
best: {series: HTA, size: "22", ratio: 16, flange: null}
checks:
  tilting-moment: {demand: 285, limit: 471}
  radial-load: {demand: 1900, limit: 4000}
  peak-torque: {demand: 31.5, limit: 70}
  rated-torque: {demand: 12, limit: 60}
  input-speed: {demand: 4480, limit: 5500}
rejected:
  HTA 16 20: tilting-moment
  MTA 16 20: tilting-moment
  HTA 22 20: input-speed
decided_by: tilting-moment
