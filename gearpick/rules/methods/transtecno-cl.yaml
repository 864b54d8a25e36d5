method: transtecno-cl
title: Transtecno CL worm gearboxes
extends: transtecno-limits

notes:
  - text: Transtecno prints no thermal limit for CL, and warns that heat lowers the rated power. Confirm long runs with them.
  - when: given(input.flange)
    text: Which motor adapter suits which ratio is inferred from a damaged table.
