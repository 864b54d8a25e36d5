# AC servo motors in the usual frame sizes. Typical values, and no maker's product: check the motor that you buy.
# The low-inertia motor of 1.5 kW follows Omron's G series (I107E-EN-04); the larger ones, and those above 7.5 kW, are
# this project's own.
source: the generic servo motor list
times_rated_torque: {peak_torque: 3}
# Above its rated speed a motor's torques fall in a straight line, to these shares at its highest speed.
share_at_max_speed: {peak_torque: 0.5, rated_torque: 0.6}
assumptions:
  speed: a generic servo motor with typical values, not any maker's product
  max_speed: a generic servo motor with typical values, not any maker's product
  peak_torque: a motor peak torque of 3 × rated, falling to half at its top speed
  inertia: a typical rotor inertia
columns: [name, "power [W]", speed, max_speed, "inertia [kg cm2]", shaft, shaft_length, pilot, bolt_circle]
rows:
  - [              50 W servo,    50, 3000, 5000, 0.03,  8,  25,    30,  46]
  - [             100 W servo,   100, 3000, 5000, 0.06,  8,  25,    30,  46]
  - [             200 W servo,   200, 3000, 5000,  0.2, 11,  30,    50,  70]
  - [             400 W servo,   400, 3000, 5000, 0.35, 14,  30,    50,  70]
  - [             750 W servo,   750, 3000, 5000,  1.1, 19,  35,    70,  90]
  - [              1 kW servo,  1000, 3000, 5000,  2.2, 19,  45,    80, 100]
  - [            1.5 kW servo,  1500, 2000, 3000,   11, 22,  55,   110, 145]
  - [1.5 kW low-inertia servo,  1500, 3000, 5000,  2.6, 19,  55,    95, 115]
  - [              2 kW servo,  2000, 2000, 3000,   15, 22,  55,   110, 145]
  - [  2 kW low-inertia servo,  2000, 3000, 5000,  3.5, 19,  55,    95, 115]
  - [              3 kW servo,  3000, 2000, 3000,   46, 35,  79, 114.3, 200]
  - [  3 kW low-inertia servo,  3000, 3000, 5000,    7, 22,  55,   110, 145]
  - [              5 kW servo,  5000, 2000, 3000,   80, 35,  79, 114.3, 200]
  - [  5 kW low-inertia servo,  5000, 3000, 4500,   18, 24,  65,   110, 145]
  - [            7.5 kW servo,  7500, 1500, 3000,  125, 42, 113, 114.3, 200]
  - [             11 kW servo, 11000, 1500, 2000,  240, 42, 116,   200, 235]
  - [             15 kW servo, 15000, 1500, 2000,  320, 55, 116,   200, 235]
