# The servo feed roller of a film cutter, driven by a tight belt, which must run 30,000 h on one set of bearings.
name: Film feed roller
load:
  radial: 1800 N
  radial_offset: 20 mm
cycle:
  - {time: 0.5 s, speed: 0 rpm, end_speed: 800 rpm, torque: 16 Nm}
  - {time: 6 s, speed: 800 rpm, torque: 8 Nm}
  - {time: 0.5 s, speed: 800 rpm, end_speed: 0 rpm, torque: -6 Nm}
  - {time: 1 s, speed: 0 rpm, torque: 0 Nm}
motor:
  speed: 3000 rpm
  max_speed: 5000 rpm
  rated_torque: 3.2 Nm
  peak_torque: 9.6 Nm
  inertia: 2 kg cm2
  shaft: 19 mm
  shaft_length: 35 mm
  pilot: 70 mm
  bolt_circle: 90 mm
require: {bearing_life: 30000 h}
