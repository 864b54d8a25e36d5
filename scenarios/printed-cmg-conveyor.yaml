# The belt conveyor of the CMG helical gearmotor example in Transtecno's general catalogue.
name: Printed example, CMG conveyor
load:
  input_power: 0.18 kW
  speed: 23 rpm
duty: {service_factor: 1.5}
choose: {series: [CMG]}
