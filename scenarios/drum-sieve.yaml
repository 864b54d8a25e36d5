# A rotating drum sieve, driven through a V-belt from a small pulley near the end of the output shaft.
name: Drum sieve
load:
  torque: 14 Nm
  speed: 47 rpm
  transmission: {kind: v-belt, diameter: 63 mm}
  radial_offset: 25 mm
duty: {load_class: A, hours_per_day: 8, starts_per_hour: 4}
