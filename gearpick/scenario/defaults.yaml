# What a scenario takes for a key that it leaves out. `says` is printed as an assumption when a check reads the key.
# It is shown unasked if the choice would not hold at the `harsh` value, which is this project's own.
load.speed_tolerance: {value: 10 %, says: speed within 10 %, harsh: 3 %}
load.torque_scale: {value: 1}
load.radial: {value: 0}
load.axial: {value: 0}
load.axial_offset: {value: 0}
duty.load_class: {value: A, says: load class A, harsh: C}
duty.hours_per_day: {value: 8, says: 8 h a day, harsh: 24}
duty.starts_per_hour: {value: 2, says: 2 starts an hour, harsh: 60}
duty.minutes_per_hour: {value: 60, says: 60 minutes an hour}
environment.ambient: {value: 30 °C, says: "{30 °C}", harsh: 40 °C}
environment.fan: {value: false, says: no fan}
environment.oil: {value: synthetic, says: synthetic oil, harsh: mineral}
environment.altitude: {value: 1000 m}
mounting.position: {value: horizontal}
environment.lubricant: {value: grease}
