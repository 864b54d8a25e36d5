# The catalogue's answer: i = 30, P1 = 0.18 kW, sf = 1.7. It prints "CMG040"; the table above it is for CM040.
#
# The row for i = 30 prints n2 = 47 rpm, 4.4 % above the 45 rpm asked for.
#   motor power     0.17 ≤ 0.18 kW
#   service factor  1.5 ≤ 1.7
# i = 25 gives 56 rpm, 24 % above. i = 40 gives 35 rpm, 22 % below, and has sf = 1.3.
best: {series: CM, size: "040", ratio: 30}
checks:
  motor-power: {demand: 0.17, limit: 0.18}
  service-factor: {demand: 1.5, limit: 1.7}
rejected:
  CM 040 25: output-speed
  CM 040 40: service-factor
