# What `replace` takes for the same job.
ratio_tolerance: 0.1
input_speed: 1400       # at which industrial ratings are compared, unless another is given
# A replacement has at least as much of each of these, as its series' method reads it, where both units have it.
# Its method passes the input speed. If none is given, its top input speed is also at least the old unit's.
ratings: [rated_torque, peak_torque, emergency_torque, radial_load, axial_load, tilting_moment, thermal_power,
          backstop_torque]
# These are named where they differ by more than this share.
compared: {backlash: 0.01, stiffness: 0.1, efficiency: 0.03, mass: 0.1}
# By the static efficiency, from the lowest (Transtecno CL catalogue, Reversibility and irreversibility).
self_locking: [[0.5, locks itself], [0.55, may or may not lock itself], [1, does not lock itself]]
outputs: {shrink_disc: hollow with a shrink disc, hollow_shaft: hollow, keyed_shaft: solid with a key, solid_shaft: solid}
