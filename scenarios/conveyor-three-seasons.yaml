# A fruit conveyor whose work changes through the year. `gearpick whatif` answers each case, and all of them together.
name: Conveyor in three seasons
load:
  torque: 12 Nm
  speed: 47 rpm
duty: {load_class: A, hours_per_day: 8, starts_per_hour: 2}
motor: {speed: 1400 rpm}
choose: {series: [CL]}
cases:
  summer:
    duty: {hours_per_day: 24}
    environment: {ambient: 38 °C}
  harvest:
    load.torque: 24 Nm
    duty.hours_per_day: 16
  winter:
    load.torque: 8 Nm
    environment.ambient: 5 °C
