# What holds for every series. Each other method extends this one, and replaces a value or a rule by giving its name.
# Its values and rules are in subjects/, one subject to a file.
method: common
title: Rules for every series
family: industrial

symbols:
  stated.torque: T2′
  stated.radial: R
  load.speed: n2′
  load.power: P2
  load.input_power: P
  load.axial: A
  load.transmission.diameter: d
  load.inertia: J2
  motor.power: P1
  motor.inertia: Jm
  unit.ratio: i
  unit.efficiency: Rd
  unit.static_efficiency: Rs
  unit.inertia: Jg
  unit.thermal_power: Ptn
  motor.starting_torque: T1s
  motor.peak_torque: T1max
  motor.braking_torque: T1f
  motor.rated_torque: T1n
  motor.speed: nn
  burst.time: t
  burst.torque: T2rms
  burst.acceleration: αrms
  braking.torque: T2b
  braking.deceleration: −α
  braking.speed: n2
  segment.torque: T2
  segment.acceleration: α
  segment.speed: n2
  cycle.driving_torque: Td
  cycle.braking_torque: Tb
  cycle.holding_torque: Th
  cycle.rms_acceleration: αrms
  cycle.driving_aligned_torque: Tdα
  cycle.braking_aligned_torque: Tbα
  window.driving_torque: Td
  window.braking_torque: Tb
  window.holding_torque: Th
  window.rms_acceleration: αrms
  window.driving_aligned_torque: Tdα
  window.braking_aligned_torque: Tbα
  window.speed: n2
  method.reads_all: all that is stated is checked
  method.utilisation: highest utilisation
  load.speed_tolerance: tolerance
  environment.ambient: ambient
  unit.lowest_rated_speed: lowest n1
  unit.highest_rated_speed: highest n1

assumptions:
  - {when: load.radial == 0 and load.axial == 0, text: no load on the shaft}
  - {when: load.radial > 0 and not given(load.radial_offset), text: the radial load at mid-shaft}
  - {when: load.axial > 0 and load.axial_offset == 0, text: the axial load on the axis}
