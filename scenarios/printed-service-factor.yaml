# The belt conveyor of the Transtecno CL catalogue's service factor example: class B, 16 h a day, 8 starts an hour.
# The catalogue gives only the duty; the torque and speed are added so that there is a unit to choose.
name: Printed example, service factor
load:
  torque: 8 Nm
  speed: 70 rpm
duty: {load_class: B, hours_per_day: 16, starts_per_hour: 8}
choose: {series: [CL]}
