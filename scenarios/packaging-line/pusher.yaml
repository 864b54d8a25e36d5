# Pushes a layer of bottles into a carton, once every four seconds.
name: Carton pusher
load: {emergency_torque: 80 Nm}
cycle:
  - {time: 0.25 s, speed: 0 rpm, end_speed: 400 rpm, torque: 30 Nm}
  - {time: 0.6 s, speed: 400 rpm, torque: 10 Nm}
  - {time: 0.25 s, speed: 400 rpm, end_speed: 0 rpm, torque: -20 Nm}
  - {time: 2.9 s}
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
require: {backlash: 5 arcmin}
