# One side of the stacking gantry: a toothed belt, its pulley overhung on the output shaft.
name: Gantry side
load: {radial: 900 N, radial_offset: 50 mm, inertia: 0.09 kg m2}
cycle:
  - {time: 0.2 s, speed: 0 rpm, end_speed: 280 rpm, torque: 25 Nm}
  - {time: 1 s, speed: 280 rpm, torque: 12 Nm}
  - {time: 0.2 s, speed: 280 rpm, end_speed: 0 rpm, torque: -15 Nm}
  - {time: 1.6 s}
motor:
  speed: 3000 rpm
  max_speed: 4500 rpm
  rated_torque: 3.2 Nm
  peak_torque: 9.6 Nm
  torque_limit: 4.5 Nm
  inertia: 2.6 kg cm2
  shaft: 19 mm
  shaft_length: 40 mm
  pilot: 95 mm
  bolt_circle: 115 mm
require: {inertia_ratio: 4}
