# A portal on a helical rack, with the pinion on the gearbox shaft.
name: Portal rack
mechanism: {kind: rack, mass: 300 kg, diameter: 63.66 mm, helix_angle: 19.53 deg, friction: 0.1, efficiency: 95 %}
move: {speed: 1.5 m/s, accelerate: 0.5 s, run: 1 s, pause: 3 s, out_and_back: true}
load: {radial_offset: 20 mm}
motor: {speed: 3000 rpm, max_speed: 3000 rpm}
choose: {series: [MTA]}
