# A ball screw that presses a bush home, and returns.
name: Press ball screw
mechanism:
  kind: ball-screw
  mass: 60 kg
  lead: 10 mm
  friction: 0.1
  efficiency: 90 %
  shapes: [{shape: screw, diameter: 32 mm, length: 600 mm}]
move:
  - {speed: 50 mm/s, accelerate: 0.1 s, run: 1.9 s, pause: 1 s, force: 8 kN}
  - {speed: -50 mm/s, accelerate: 0.1 s, run: 1.9 s, pause: 4.8 s}
motor: {from: servo}
choose: {series: [MTA]}
