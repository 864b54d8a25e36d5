# The automatic carriage of the ECMP example in the Transtecno CL catalogue, "Selecting the gearmotors".
name: Printed example, ECMP carriage
load:
  torque: 58 Nm
  speed: 25 rpm
duty: {service_factor: 1.5}
choose: {series: [ECMP]}
