# A screw feeder for plastic pellets, specified in imperial units. The customer supplies the motor.
name: Screw feeder
load:
  torque: 150 lbf·in
  speed: 93 rpm
  radial: 100 lbf
  radial_offset: 0.75 in
duty: {load_class: B, hours_per_day: 8, starts_per_hour: 4}
environment: {ambient: 77 °F}
motor: {speed: 1400 rpm}
