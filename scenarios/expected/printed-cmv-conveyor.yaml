# The catalogue's answer: CMV050/037, i = 20, P1 = 0.37 kW, sf = 1.5.
#
# At top speed the row for i = 20 prints n2 = 50 rpm (3.8 % below 52), M2 = 45 Nm and sf = 1.5.
#   motor power     40 ≤ 45 Nm, the torque that the motor delivers at the output
#   service factor  1.5 ≤ 1.5
# i = 15 delivers only 35 Nm, at 67 rpm. i = 25 has sf = 1.3, at 40 rpm.
best: {series: CMV, size: "050/037", ratio: 20}
checks:
  motor-power: {demand: 40, limit: 45}
  service-factor: {demand: 1.5, limit: 1.5}
rejected:
  CMV 050/037 15: motor-power
  CMV 050/037 25: service-factor
