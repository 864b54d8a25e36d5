# The actuator of a damper in a ventilation duct. The airflow must not turn it back when the motor is off.
name: Duct damper
load:
  torque: 8.5 Nm
  speed: 60 rpm
  speed_tolerance: 25 %
duty: {load_class: A, hours_per_day: 8, starts_per_hour: 8}
require: {self_locking: true}
