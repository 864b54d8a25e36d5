# A belt conveyor that feeds cartons to a packing line, two shifts a day.
name: Infeed conveyor
load:
  torque: 25 Nm
  speed: 47 rpm
duty: {load_class: B, hours_per_day: 16, starts_per_hour: 8}
