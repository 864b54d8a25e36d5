# Single-phase capacitor motors: the usual powers and IEC frames, and no maker's product. The figures are this project's
# own. Their starting and breakdown torques are the ranges in rules/methods/subjects/ranges.yaml.
source: the generic list of single-phase motors
frequency: 50
assumptions:
  inertia: a typical rotor inertia
  efficiency: a typical efficiency of a single-phase motor
columns: [name, poles, power, speed, frame, "inertia [kg cm2]", "efficiency [%]", mass, has_start_capacitor]
rows:
  - ["0.12 kW 4-pole single-phase, run capacitor", 4, 0.12, 1400, 63, 3.5, 52, 5, false]
  - ["0.18 kW 4-pole single-phase, run capacitor", 4, 0.18, 1400, 63, 4, 55, 5.5, false]
  - ["0.25 kW 4-pole single-phase, run capacitor", 4, 0.25, 1400, 71, 8, 60, 7, false]
  - ["0.37 kW 4-pole single-phase, run capacitor", 4, 0.37, 1400, 71, 10, 63, 8, false]
  - ["0.55 kW 4-pole single-phase, run capacitor", 4, 0.55, 1400, 80, 18, 66, 11, false]
  - ["0.75 kW 4-pole single-phase, run capacitor", 4, 0.75, 1400, 80, 23, 69, 12.5, false]
  - ["1.1 kW 4-pole single-phase, run capacitor", 4, 1.1, 1400, 90, 32, 71, 16, false]
  - ["1.5 kW 4-pole single-phase, run capacitor", 4, 1.5, 1400, 90, 40, 73, 19, false]
  - ["2.2 kW 4-pole single-phase, run capacitor", 4, 2.2, 1400, 100, 70, 75, 27, false]
  - ["0.12 kW 4-pole single-phase, start capacitor", 4, 0.12, 1400, 63, 3.5, 52, 5, true]
  - ["0.18 kW 4-pole single-phase, start capacitor", 4, 0.18, 1400, 63, 4, 55, 5.5, true]
  - ["0.25 kW 4-pole single-phase, start capacitor", 4, 0.25, 1400, 71, 8, 60, 7, true]
  - ["0.37 kW 4-pole single-phase, start capacitor", 4, 0.37, 1400, 71, 10, 63, 8, true]
  - ["0.55 kW 4-pole single-phase, start capacitor", 4, 0.55, 1400, 80, 18, 66, 11, true]
  - ["0.75 kW 4-pole single-phase, start capacitor", 4, 0.75, 1400, 80, 23, 69, 12.5, true]
  - ["1.1 kW 4-pole single-phase, start capacitor", 4, 1.1, 1400, 90, 32, 71, 16, true]
  - ["1.5 kW 4-pole single-phase, start capacitor", 4, 1.5, 1400, 90, 40, 73, 19, true]
  - ["2.2 kW 4-pole single-phase, start capacitor", 4, 2.2, 1400, 100, 70, 75, 27, true]
