# Factors between the units that rules compute in. A formula names them, and a sheet prints their figures.
# `imperial` is the figure for lb-in, hp and inches. Some are rounded, as the makers' catalogues round them.
Nm_rpm_per_kW: {value: 9550, imperial: 63025, about: "From a power to a torque times a speed"}
mm_per_m: {value: 1000, imperial: 1, about: "From a torque to a force times its arm"}
diameter_mm_per_radius_m: {value: 2000, imperial: 2, about: "From a torque to a force times the diameter that it acts on"}
W_per_kW: {value: 1000, about: "Watts in a kilowatt"}
rad_s_per_rpm: {value: 0.10472, about: "From rpm to rad/s: 2π / 60"}
rpm_per_rad_s: {value: 9.549, about: "From rad/s to rpm: 60 / 2π"}
rpm_poles_per_Hz: {value: 120, about: "From a frequency to a synchronous speed times the number of poles"}
s_per_min: {value: 60, about: "Seconds in a minute"}
min_per_h: {value: 60, about: "Minutes in an hour"}
s_per_h: {value: 3600, about: "Seconds in an hour"}
h_rpm_per_million_turns: {value: 16666, about: "From millions of turns to hours times a speed"}
