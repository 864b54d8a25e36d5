# Tramec MTA and HTA catalogue. The roller runs 7 s in 8 s: KU = 87.5 %, continuous, fu = 1.25. Zh = 450, so fc = 1.
# n × t is 200, 4800 and 200 for the three moving segments, so n2E = 5200 / 8 = 650 rpm and
# T2E = cbrt((200 × 16³ + 4800 × 8³ + 200 × 6³) / 5200) = 8.611 Nm.
# Bearing life is 16666 / n2E × (Ceq / M2rE)^3.33, with M2rE = Fr × (b + x) / 1000.
#
# Ranked ahead:
#   HTA 16          even at i = 3 the motor's peak is 9.6 × 3 × 0.96 × 1.25 = 34.6 Nm, and no ratio allows more than 33 Nm
#   MTA 16          M2rE = 1800 × (48.25 + 20) / 1000 = 122.85 Nm; 16666 / 650 × (901 / 122.85)^3.33 = 19,520 h < 30,000 h.
#                   i = 5 passes everything else on flange Q102: 58.2 ≤ 64 Nm peak, 122.85 ≤ 125 Nm tilting,
#                   3250 ≤ 3500 rpm mean
#   HTA 22          the catalogue prints no Ceq for HTA, so its bearing life is unknown and it cannot pass
#   MTA 22 i ≥ 7    800 × 7 = 5600 rpm, above n1max (5000 rpm, or 5500 rpm with two stages)
#   MTA 22 i = 5    650 × 5 = 3250 > 3000 rpm mean input speed
#
# MTA 22 i = 4, one stage, Rd = 0.97:
#   tilting moment    1800 × (56.75 + 20) / 1000 = 138.15 ≤ 235 Nm
#   bearing life      30,000 ≤ 16666 / 650 × (1580 / 138.15)^3.33 = 85,720 h
#   peak torque       9.6 × 4 × 0.97 × 1.25 = 46.56 ≤ 135 Nm
#   rated torque      8.611 ≤ 82 Nm
#   mean input speed  650 × 4 = 2600 ≤ 3000 rpm
#   motor fit         Q205 has pilot 70, bolt circle 90 and bore 19; the 35 mm shaft is within Lmax = 45 mm
# The motor: rotor and gearbox, 2 + 0.83 kg·cm² at 670 rad/s², take 0.19 Nm. The three moving segments need
# 4.31, 2.06 and -1.64 Nm: peak 4.31 ≤ 9.6 Nm, RMS 2.13 ≤ 3.2 Nm.
best: {series: MTA, size: "22", ratio: 4, flange: Q205, bore: 19}
checks:
  bearing-life: {demand: 30000, limit: 85720}
  tilting-moment: {demand: 138.15, limit: 235}
  peak-torque: {demand: 46.56, limit: 135}
  rated-torque: {demand: 8.611, limit: 82}
  mean-input-speed: {demand: 2600, limit: 3000}
rejected:
  HTA 16 3: peak-torque
  MTA 16 5: bearing-life
  MTA 22 5: mean-input-speed
  MTA 22 7: input-speed
decided_by: bearing-life
