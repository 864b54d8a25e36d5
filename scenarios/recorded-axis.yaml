# A pusher sized from what its drive recorded, at the motor, through the old gearbox. The recording is invented.
name: Recorded axis
trace:
  file: recorded-axis.csv
  ratio: 8
  rated_torque: 3.2 Nm
load:
  emergency_torque: 80 Nm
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
choose: {series: [MTA]}
