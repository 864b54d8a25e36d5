# A toothed-belt axis that carries a part out and comes back empty. Its pulley has its own bearings.
name: Transfer belt axis
mechanism:
  kind: belt
  mass: 25 kg
  diameter: 64 mm
  friction: 0.05
  efficiency: 95 %
  shapes: [{shape: disc, diameter: 64 mm, mass: 0.4 kg, count: 2}]
  supported: true
move:
  - {distance: 1200 mm, time: 1.2 s, accelerate: 0.4 s, pause: 1.8 s, payload: 15 kg}
  - {distance: -1200 mm, time: 1.2 s, accelerate: 0.4 s, pause: 1.8 s}
motor: {from: servo}
choose: {series: [MTA]}
