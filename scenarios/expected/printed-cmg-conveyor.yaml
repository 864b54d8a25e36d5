# The catalogue's answer: CMG013, P1 = 0.18 kW, sf = 1.6. It prints "i = 22.1", which is that row's n2; the ratio is 63.22.
#
# The row for i = 63.22 prints n2 = 22.1 rpm, 3.9 % below the 23 rpm asked for.
#   motor power     0.18 ≤ 0.18 kW
#   service factor  1.5 ≤ 1.6
# i = 55.36 gives 25.3 rpm, 10 % above, so it ranks behind. i = 46.61 gives 30 rpm, 30 % above.
best: {series: CMG, size: "013", ratio: 63.22}
checks:
  motor-power: {demand: 0.18, limit: 0.18}
  service-factor: {demand: 1.5, limit: 1.6}
rejected:
  CMG 013 46.61: output-speed
