# The keys that explanations may move. None overrides a service factor or switches a rule off.
# A key is moved only if the scenario states it, unless it has a default (`default: true`) or a value to start `from`.
# Values are tried to three significant figures, or in steps of `step`, as far as `to` or a factor of 1000.
fixes:
  - {key: load.torque, go: down, words: less torque}
  - {key: load.power, go: down, words: less power}
  - {key: load.input_power, go: down, words: less power}
  - {key: load.torque_scale, go: down, default: true, needs: cycle, not_with: mechanism, words: less torque throughout the cycle}
  - {key: mechanism.mass, go: down, words: less mass}
  - {key: mechanism.force, go: down, words: less process force}
  - {key: mechanism.off_centre_mass, go: down, words: less off-centre mass}
  - {key: mechanism.pretension, go: down, words: less belt tension}
  - {key: move.accelerate, go: up, words: a gentler ramp}
  - {key: move.pause, go: up, words: a longer pause}
  - {key: load.peak_torque, go: down, words: a lower peak torque}
  - {key: load.emergency_torque, go: down, words: a gentler emergency stop}
  - {key: load.holding_torque, go: down, words: less torque to hold}
  - {key: load.radial, go: down, words: less radial load}
  - {key: load.transmission.diameter, go: up, words: a larger pulley or sprocket}
  - {key: load.radial_offset, go: down, from: 300, to: 0, step: 0.1, words: the load nearer the shoulder}
  - {key: load.axial, go: down, words: less axial load}
  - {key: load.axial_offset, go: down, to: 0, step: 0.1, words: the axial load nearer the axis}
  - {key: load.inertia, go: down, words: less inertia}
  - {key: load.speed_tolerance, go: up, default: true, words: a wider speed tolerance}
  - {key: load.min_speed, go: up, words: a higher lowest speed}
  - {key: duty.hours_per_day, go: down, default: true, to: 1, words: fewer hours a day}
  - {key: duty.starts_per_hour, go: down, default: true, to: 1, words: fewer starts}
  - {key: duty.minutes_per_hour, go: down, default: true, to: 1, words: fewer minutes of running an hour}
  - {key: environment.ambient, go: down, default: true, to: -40, step: 0.1, words: a cooler place}
  - {key: environment.ambient, go: up, default: true, to: 60, step: 0.1, words: a warmer place}
  - {key: environment.fan, set: true, words: a fan}
  - {key: environment.oil, set: synthetic, words: synthetic oil}
  - {key: motor.torque_limit, go: down, from: 5000, to: 0.01, words: a torque limit in the drive}
  - {key: motor.torque_limit, go: up, words: a higher torque limit in the drive}
  - {key: motor.braking_torque, go: down, words: a softer brake}
  - {key: motor.power, go: up, words: a stronger motor}
  - {key: motor.power, go: down, words: a weaker motor}
  - {key: require.backlash, go: up, words: more backlash allowed}
  - {key: require.bearing_life, go: down, words: a shorter bearing life}
  - {key: require.gear_life, go: down, from: 100000, to: 1000, words: a shorter gear life}
  - {key: require.inertia_ratio, go: up, words: a higher inertia ratio allowed}

headroom:
  - {key: load.torque, go: up, words: Torque}
  - {key: load.power, go: up, words: Power}
  - {key: load.input_power, go: up, words: Input power}
  - {key: load.torque_scale, go: up, default: true, needs: cycle, not_with: mechanism, words: "The cycle's torques, times"}
  - {key: mechanism.mass, go: up, words: Moving mass}
  - {key: load.radial, go: up, default: true, to: 1000000, not_with: load.transmission.diameter, words: Radial load}
  - {key: load.axial, go: up, default: true, to: 1000000, words: Axial load}
  - {key: environment.ambient, go: up, default: true, to: 150, step: 0.1, words: Ambient}
  - {key: duty.hours_per_day, go: up, default: true, words: Hours a day}
  - {key: duty.starts_per_hour, go: up, default: true, to: 100000, words: Starts an hour}
