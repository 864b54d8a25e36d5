# The recording holds three cycles of carton-pusher.yaml, so the working is the same as there.
#   speed    3200 rpm at the motor / 8 = 400 rpm
#   torque   117.2 %, 39.1 % and -78.1 % of 3.2 Nm, × 8 = 30, 10 and -20 Nm
#   duty     1.1 s in 4 s: KU = 27.5 %, intermittent, so the rated torque is set against the steady 10 Nm
# MTA 16 has no flange for the motor, and i ≥ 12 would turn it faster than 4500 rpm.
best: {series: MTA, size: "22", ratio: 10, flange: Q204, bore: 19}
checks:
  peak-torque: {demand: 43.65, limit: 90}
  rated-torque: {demand: 10, limit: 62}
  input-speed: {demand: 4000, limit: 5000}
  motor-rms-torque: {demand: 1.17, limit: 3.2}
rejected:
  MTA 16 10: motor-fit
  MTA 22 12: motor-speed
