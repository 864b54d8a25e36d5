# How the series' best units are compared. Each step keeps those with the least of a value from
# rules/methods/subjects/choice.yaml; a missing figure comes last. What is still level then ranks by size.
# With `against`, the value may read the name in `as`: the least of that value among the units still level.
# `loses` says why a unit that drops out here is not the choice; `typical_loses` and `direct_loses` say it of those.
steps:
  - {by: choice.misfit, loses: few would buy this kind for this job}
  - {by: choice.direct_is_outsize, against: choice.geared_motor, as: choice.least_motor, loses: its motor is much larger}
  - {by: choice.has_conditions, loses: it needs the maker's word}
  - {by: choice.directness, against: choice.geared_motor, as: choice.least_motor, loses: "", direct_loses: it needs a larger motor}
  - {by: choice.has_outsize_gear, against: choice.gear_to_beat, as: choice.least_gear, loses: it is larger than the job needs}
  - {by: choice.origin, against: choice.motor_to_beat, as: choice.least_motor, loses: its motor is over twice as large, typical_loses: ""}
  - {by: choice.has_outsize_motor, against: choice.motor_to_beat, as: choice.least_motor, loses: its motor is much larger}
  - {by: choice.figure, loses: ""}
  - {by: choice.preference, loses: a right-angle gear costs more, typical_loses: ""}
# People are not shown a typical class whose motor is over so many times the choice's.
others_motor_at_most: 2
