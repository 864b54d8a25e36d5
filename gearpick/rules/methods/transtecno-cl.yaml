method: transtecno-cl
title: Transtecno CL worm gearboxes
extends: transtecno-limits

values:
  fit.is_on_request: "first_given(motor.mounting == 'C', false)"   # CL catalogue, IEC motor adapters
  mounting.is_listed: true   # it is sealed for life, for any position (CL catalogue, Lubrication)

covers:
  - {keys: [mounting.position], because: "It is sealed for life, for any position."}

notes:
  - when: given(input.flange)
    watch: true
    text: Which motor adapter suits which ratio is inferred from a damaged table.

fitting:
  - {when: given(input.flange) and unit.size != '026', text: "A motor with a thinner shaft than the size's largest comes with a steel sleeve (B or BS), which goes on first."}
  - {when: given(unit.arm_length), text: "The torque arm comes loose."}
