# The catalogue's answer: ECMP180/063/050, i = 120, P1 = 250 W, sf = 1.5.
#
# The row for i = 120 prints n2 = 25 rpm, M2 = 58 Nm and sf = 1.5.
#   motor power     58 ≤ 58 Nm, the torque that the motor delivers at the output
#   service factor  1.5 ≤ 1.5
# i = 90 delivers only 48 Nm, at 33 rpm. i = 150 has sf = 1.2, at 20 rpm.
best: {series: ECMP, size: "180/063/050", ratio: 120}
checks:
  motor-power: {demand: 58, limit: 58}
  service-factor: {demand: 1.5, limit: 1.5}
rejected:
  ECMP 180/063/050 90: motor-power
  ECMP 180/063/050 150: service-factor
