# The belt conveyor of the CM worm gearmotor example in Transtecno's general catalogue.
name: Printed example, CM conveyor
load:
  input_power: 0.17 kW
  speed: 45 rpm
duty: {service_factor: 1.5}
choose: {series: [CM]}
