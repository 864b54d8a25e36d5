# Written by `gearpick catalogue import`.
schema: 1
motors:
  - {name: "OM 120", frame: "63B14", power: 0.12 kW, speed: 1400 rpm, starting_torque: 2.046428571 Nm, inertia: 0.00025 kg·m², mass: 4 kg, source: "orrin.csv, r2c3"}
  - {name: "OM 250", frame: "71B14", power: 0.25 kW, speed: 1400 rpm, starting_torque: 4.263392857 Nm, inertia: 0.0006 kg·m², mass: 6 kg, source: "orrin.csv, r3c3"}
  - {name: "OM 370", frame: "71B14", power: 0.37 kW, speed: 1400 rpm, starting_torque: 6.309821429 Nm, inertia: 0.0008 kg·m², mass: 7 kg, source: "orrin.csv, r4c3"}
