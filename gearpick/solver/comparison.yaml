# How the series' best units are compared. Each step keeps those with the least of a value from
# rules/methods/subjects/choice.yaml; a missing figure comes last. What is still level then ranks by size.
# With `against`, the value may read choice.least_motor: the least of that value among the units still level.
# `loses` says why a unit that drops out here is not the choice.
steps:
  - {by: choice.misfit, loses: few would buy this kind for this job}
  - {by: choice.has_conditions, loses: it needs the maker's word}
  - {by: choice.origin, against: choice.motor_to_beat, loses: its motor is over twice as large, typical_loses: ""}
  - {by: choice.has_outsize_motor, against: choice.motor_to_beat, loses: its motor is much larger}
  - {by: choice.figure, loses: ""}
  - {by: choice.preference, loses: ""}
