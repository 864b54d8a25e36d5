# A paddle agitator in a tank of thin liquid, driven by a 0.18 kW motor that the plant already stocks.
name: Tank agitator
load:
  torque: 12 Nm
  speed: 70 rpm
duty: {load_class: A, hours_per_day: 16, starts_per_hour: 2}
motor: {speed: 1400 rpm, power: 0.18 kW, frame: 63B14}
