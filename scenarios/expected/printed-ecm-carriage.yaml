# The catalogue's answer: ECM100/026, i = 20, P1 = 140 W, sf = 1.5.
#
# The row for i = 20 prints n2 = 150 rpm and sf = 1.5.
#   motor power     0.14 ≤ 0.14 kW
#   service factor  1.5 ≤ 1.5
# Its neighbours are 33 % off the speed: i = 15 gives 200 rpm, and i = 30 gives 100 rpm with sf = 1.2.
best: {series: ECM, size: "100/026", ratio: 20}
checks:
  motor-power: {demand: 0.14, limit: 0.14}
  service-factor: {demand: 1.5, limit: 1.5}
rejected:
  ECM 100/026 15: output-speed
  ECM 100/026 30: service-factor
