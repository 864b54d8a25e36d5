# The toothed-belt axis of a gantry, with the tensioned pulley overhung on the output shaft. The motor comes later.
name: Gantry belt axis
load:
  radial: 1900 N
  radial_offset: 50 mm
cycle:
  - {time: 0.2 s, speed: 0 rpm, end_speed: 280 rpm, torque: 25 Nm}
  - {time: 1 s, speed: 280 rpm, torque: 12 Nm}
  - {time: 0.2 s, speed: 280 rpm, end_speed: 0 rpm, torque: -15 Nm}
  - {time: 1.6 s, speed: 0 rpm, torque: 0 Nm}
