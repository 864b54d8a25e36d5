# The automatic carriage of the ECM example in the Transtecno CL catalogue, "Selecting the gearmotors".
name: Printed example, ECM carriage
load:
  input_power: 140 W
  speed: 150 rpm
duty: {service_factor: 1.5}
choose: {series: [ECM]}
