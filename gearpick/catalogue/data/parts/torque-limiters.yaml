# Torque limiters: friction hubs up to 16,000 Nm, and shear-pin or hydraulic ones above. The steps and ranges are this project's own.
part: torque_limiter
typical: true
source: the typical list of torque limiters
rows:
  - {code: TYP-LIMITER 1, rated_torque: 1, least_torque: 0.2}
  - {code: TYP-LIMITER 4, rated_torque: 4, least_torque: 0.8}
  - {code: TYP-LIMITER 16, rated_torque: 16, least_torque: 3.2}
  - {code: TYP-LIMITER 50, rated_torque: 50, least_torque: 10}
  - {code: TYP-LIMITER 125, rated_torque: 125, least_torque: 25}
  - {code: TYP-LIMITER 250, rated_torque: 250, least_torque: 50}
  - {code: TYP-LIMITER 500, rated_torque: 500, least_torque: 100}
  - {code: TYP-LIMITER 1000, rated_torque: 1000, least_torque: 200}
  - {code: TYP-LIMITER 2000, rated_torque: 2000, least_torque: 400}
  - {code: TYP-LIMITER 4000, rated_torque: 4000, least_torque: 800}
  - {code: TYP-LIMITER 8000, rated_torque: 8000, least_torque: 1600}
  - {code: TYP-LIMITER 16000, rated_torque: 16000, least_torque: 3200}
  - {code: TYP-LIMITER 31500, rated_torque: 31500, least_torque: 6300}
  - {code: TYP-LIMITER 63000, rated_torque: 63000, least_torque: 12600}
  - {code: TYP-LIMITER 125000, rated_torque: 125000, least_torque: 25000}
  - {code: TYP-LIMITER 250000, rated_torque: 250000, least_torque: 50000}
  - {code: TYP-LIMITER 500000, rated_torque: 500000, least_torque: 100000}
