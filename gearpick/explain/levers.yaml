# The keys that explanations may move. None overrides a service factor, switches a rule off or moves the plant.
# A key is moved only if the scenario states it, unless it has a default (`default: true`) or a value to start `from`.
# Values are tried to three significant figures, in steps of `step` or `among` those listed, as far as `to` or a factor of 1000.
# None changes the job beyond recognition: a load keeps at `least` that share of itself. `when` is a rule's condition.
# In a combined fix a key goes to its end or to its `easiest` value, unless going further can do harm and it is `tuned`.
# With `pick: middle` the fix is the middle of the values that pass, and not the first.
# With an `aim`, the values nearest to that formula come first.
# With `in_force` it starts from the figure that the checks use, which a cycle can raise above the one stated.
fixes:
  - {key: load.stage_ratio, tuned: true, go: up, from: 1.05, to: 6, aim: choice.belt_ratio, not_with: mechanism,
     when: not (cycle.given or stage.is_asked) and gearbox.is_absent, words: a V-belt stage of ratio}
  - {key: motor.supply, tuned: true, set: inverter, when: drive.mains and not drive.single_phase, words: an inverter}
  - {key: motor.capacitor, tuned: true, set: start, when: drive.single_phase and not drive.has_start_capacitor, words: a motor with a start capacitor}
  - {key: motor.wheel_diameter, go: up, to: 1000, words: a larger hand wheel}
  - {key: motor.forced_cooling, set: true, when: drive.inverter, words: forced cooling for the motor}
  - {key: motor.brake, tuned: true, set: true, when: brake.is_needed and not brake.is_fitted, words: a brake on the motor}
  - {key: motor.braking_torque, tuned: true, go: up, words: a larger brake,
     among: &brakes [0.3, 0.6, 1.3, 1.8, 2.5, 3.5, 5, 7, 10, 14, 20, 28, 40, 55, 80, 110, 150, 200,
                     300, 400, 600, 800, 1000, 1200, 1600, 2000, 3000, 4000]}
  - {key: load.stage_ratio, tuned: true, go: up, from: 1.1, to: 10, pick: middle, not_with: mechanism,
     when: not (cycle.given or stage.is_asked or gearbox.is_absent), words: a chain or belt stage of ratio}
  - {key: load.torque, go: down, least: 0.5, words: less torque}
  - {key: load.power, go: down, least: 0.5, words: less power}
  - {key: load.input_power, go: down, least: 0.5, words: less power}
  - {key: load.torque_scale, go: down, least: 0.5, default: true, when: cycle.given, not_with: mechanism, words: less torque throughout the cycle}
  - {key: mechanism.mass, go: down, least: 0.5, words: less mass}
  - {key: mechanism.force, go: down, least: 0.5, words: less process force}
  - {key: mechanism.off_centre_mass, go: down, least: 0.5, words: less off-centre mass}
  - {key: mechanism.pretension, go: down, words: less belt tension}
  - {key: move.accelerate, tuned: true, go: up, words: a gentler ramp}
  - {key: move.acceleration, go: down, words: a lower acceleration}
  - {key: move.pause, go: up, words: a longer pause}
  - {key: load.peak_torque, go: down, least: 0.5, words: a lower peak torque}
  - {key: load.starting_torque, go: down, least: 0.5, words: an easier start}
  - {key: load.emergency_torque, go: down, least: 0.5, words: a gentler emergency stop}
  - {key: load.holding_torque, go: down, least: 0.5, words: less torque to hold}
  - {key: load.static_torque, go: down, least: 0.5, words: less torque at rest}
  - {key: load.radial, go: down, least: 0.5, words: less radial load}
  - {key: load.transmission.diameter, go: up, words: a larger pulley or sprocket}
  - {key: load.radial_offset, go: down, from: 300, to: 10, step: 0.1, words: the load nearer the shoulder}
  - {key: load.axial, go: down, least: 0.5, words: less axial load}
  - {key: load.axial_offset, go: down, to: 0, step: 0.1, words: the axial load nearer the axis}
  - {key: load.inertia, go: down, least: 0.5, words: less inertia}
  - {key: load.speed_tolerance, go: up, default: true, to: 0.25, words: a wider speed tolerance}
  - {key: load.min_speed, tuned: true, go: up, words: a higher lowest speed}
  - {key: duty.hours_per_day, go: down, default: true, to: 1, words: fewer hours a day}
  - {key: duty.starts_per_hour, go: down, default: true, to: 1, step: 1, words: fewer starts}
  - {key: duty.minutes_per_hour, go: down, default: true, to: 1, words: fewer minutes of running an hour}
  - {key: environment.fan, set: true, words: a fan}
  - {key: environment.oil, set: synthetic, words: synthetic oil}
  - {key: motor.torque_limit, tuned: true, go: down, from: 5000, to: 0.01, when: given(drive.highest_torque), words: a torque limit in the drive}
  - {key: motor.torque_limit, tuned: true, go: up, words: a higher torque limit in the drive}
  - {key: motor.braking_torque, tuned: true, go: down, among: *brakes, words: a softer brake}
  - {key: motor.power, tuned: true, go: up, when: not gearbox.is_absent, words: a stronger motor,
     among: &powers [0.03, 0.06, 0.09, 0.12, 0.18, 0.25, 0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 18.5, 22, 30,
                     37, 45, 55, 75, 90, 110, 132, 160, 200, 250, 315]}
  - {key: motor.power, go: up, among: *powers, when: gearbox.is_absent, words: a stronger motor}
  - {key: motor.power, tuned: true, go: down, among: *powers, words: a weaker motor}
  - {key: require.backlash, go: up, words: more backlash allowed}
  - {key: require.stiffness, go: down, words: less stiffness}
  - {key: require.position_error, go: up, words: a larger position error allowed}
  - {key: require.bearing_life, go: down, words: a shorter bearing life}
  - {key: require.gear_life, easiest: 25000, go: down, from: 100000, to: 1000, words: a shorter gear life}
  - {key: require.reserve, go: down, words: less reserve}
  - {key: require.inertia_ratio, go: up, words: a higher inertia ratio allowed}

# What a unit is good for, where no fix is near enough to the job.
good_for:
  - {key: load.torque, go: down, words: a torque of}
  - {key: load.power, go: down, words: a power of}
  - {key: load.input_power, go: down, words: an input power of}
  - {key: mechanism.mass, go: down, words: a mass of}
  - {key: load.torque_scale, go: down, default: true, when: cycle.given, not_with: mechanism, words: the cycle's torques times}
  - {key: load.radial, go: down, words: a radial load of}
  - {key: load.inertia, go: down, words: an inertia of}

headroom:
  - {key: load.torque, go: up, words: Torque}
  - {key: load.power, go: up, words: Power}
  - {key: load.input_power, go: up, words: Input power}
  - {key: load.torque_scale, go: up, default: true, when: cycle.given, not_with: mechanism, words: "The cycle's torques, times"}
  - {key: mechanism.mass, go: up, words: Moving mass}
  - {key: load.inertia, go: up, from: 0.000001, to: 10000000, when: not cycle.given, not_with: mechanism, words: Load inertia}
  - {key: load.radial, go: up, default: true, to: 1000000, when: not given(mechanism.kind),
     not_with: load.transmission.diameter, words: Radial load}
  - {key: load.radial, go: up, default: true, to: 1000000, when: given(mechanism.kind),
     not_with: load.transmission.diameter, words: "Radial load, on top of the mechanism's"}
  - {key: load.axial, go: up, default: true, to: 1000000, when: not given(mechanism.kind), words: Axial load}
  - {key: load.axial, go: up, default: true, to: 1000000, when: given(mechanism.kind),
     words: "Axial load, on top of the mechanism's"}
  - {key: environment.ambient, go: up, default: true, to: 150, step: 0.1, words: Ambient}
  - {key: duty.hours_per_day, go: up, default: true, words: Hours a day}
  - {key: duty.starts_per_hour, go: up, default: true, in_force: true, to: 100000, words: Starts an hour}
