# Released names that no rule reads any longer. A user's file can still read each; one that replaces it is told what to
# replace instead.
title: Names that no rule reads any longer

values:
  has_motor_peak: {formula: given(motor.peak_torque) or given(motor.torque_limit), replaced_by: motor_peak}
