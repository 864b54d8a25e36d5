# The variable-speed belt conveyor of the CMV variator example in Transtecno's general catalogue; 52 rpm is its top speed.
name: Printed example, CMV conveyor
load:
  torque: 40 Nm
  speed: 52 rpm
duty: {service_factor: 1.5}
choose: {series: [CMV]}
