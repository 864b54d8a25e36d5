# Whether the motor bolts on.
title: Fit and position

values:
  flange_matches:
    formula: >-
      (input.pilot == motor.other_pilot and input.bolt_circle == motor.other_bolt_circle)
      if given(motor.other_pilot) and input.pilot == motor.other_pilot
      else (input.pilot == motor.pilot and input.bolt_circle == motor.bolt_circle)
  mounting.is_listed: mounting.position == 'horizontal' or unit.lists_position
  fit.by_name: given(input.frame) and not (given(input.pilot) and given(motor.pilot))
  fit.mates: input.frame == motor.frame if fit.by_name else flange_matches and input.bore == motor.shaft
  # The flange to order the motor with.
  fit.mounting:
    cases:
      - {when: not given(motor.frame), formula: unknown, source: Only a frame has such flanges}
      - {when: given(motor.mounting), formula: motor.mounting, source: The motor's data}
      - {when: given(input.mounting), formula: input.mounting, source: The catalogue's table of inputs}
      - when: given(motor.other_pilot) and given(input.pilot) and input.pilot == motor.other_pilot
        formula: "'B14'"
        source: The catalogue's table of inputs
      - {formula: "'B5'", source: The usual flange}
  fit.is_on_request: false
  fit.tapped: given(fit.mounting) and fit.mounting != 'B5'
  fit.engagement: {formula: motor.shaft_length - input.gap, unit: mm}
  fit.least_engagement: {formula: 0.75 * motor.shaft, unit: mm}

rules:
  - id: motor-fit
    title: Motor fit
    about: >-
      Pilot, bolt circle and bore match the motor's, and its shaft is not too long; IEC adapters have no test of length.
      A tapped flange does not meet a tapped B14 or NEMA C face, and its thread suits the motor's bolts. The shaft
      reaches into the clamp by 0.75 times its diameter.
    part: match
    weight: 9
    when: motor.has_dimensions
    check: >-
      fit.mates and (true if given(input.frame) else motor.shaft_length <= input.max_shaft_length)
      and (input.thread == motor.bolt if given(motor.bolt) and not given(input.frame) else true)
    unless:
      - if: not given(input.flange) and motor.searched
        status: skipped
        because: The catalogue lists no inputs for this unit, so the coupling to the motor is unchecked.
      - if: not given(input.flange)
        status: unknown
        because: The catalogue lists no inputs for this unit. Add a column of IEC frames to it, or leave out the motor's frame and dimensions.
      - if: fit.is_on_request
        status: refer
        because: Its adapters are for IEC motors. NEMA flanges are on request, so ask the maker.
      - if: first_given(input.is_blank, false) and input.bore == motor.shaft
        status: pass
        because: It takes the motor's shaft, and the flange is yours to make.
      - if: first_given(input.is_blank, false)
        status: fail
        because: Its bore of {input.bore} does not take the motor's shaft.
      - if: given(input.thread) and fit.tapped and fit.mates
        status: fail
        because: Flange {input.flange} is tapped, and so is the motor's {fit.mounting} face, so they cannot be bolted together.
      - if: given(input.gap) and given(fit.engagement) and fit.mates and fit.engagement < fit.least_engagement
        status: fail
        because: >-
          The clamp of {input.flange} begins {input.gap} from its face, so it grips only {fit.engagement} of the shaft,
          and needs {fit.least_engagement}.
      - if: given(input.thread) and given(motor.bolt) and fit.mates and input.thread != motor.bolt
        status: fail
        because: Flange {input.flange} is tapped {input.thread}, and the motor takes {motor.bolt}.
    advice: >-
      No input takes its shaft of {motor.shaft} × {motor.shaft_length}, pilot of {motor.pilot} and bolt circle of
      {motor.bolt_circle}.
    advice_when: given(motor.shaft)
    estimate: {if: "first_given(input.is_blank, false)", says: the motor flange is yours to make}
    holds: has a flange for its motor
    fails: has no flange for the motor
    source: The catalogue's table of inputs; the least engagement, 0.75 × the shaft's diameter, is this project's own

  - id: mounting-position
    title: Mounting position
    about: The catalogue lists the position. One that lists none takes only a horizontal unit.
    when: mounting.position != 'horizontal'
    check: mounting.is_listed
    otherwise: refer
    advice: The catalogue does not list the position {mounting.position}. Ask the maker.
    condition: {ask: "Ask whether it may be mounted {mounting.position}, and with how much oil."}
    holds: may be mounted {mounting.position}
    fails: is not listed for the position {mounting.position}
    source: The series' own catalogue

results:
  - {when: given(input.thread), text: "The motor bolts on with {input.thread}."}
