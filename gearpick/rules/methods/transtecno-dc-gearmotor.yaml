method: transtecno-dc-gearmotor
title: Transtecno DC gearmotors
extends: transtecno-gearmotor

values:
  # This project's reading of "continuous or highly intermittent": no pauses through a whole shift, or over 63 starts.
  # The maker's own examples state no duty, so one that is not stated passes, and says so.
  duty.continuous: >-
    duty.hours_per_day >= 24 or (duty.minutes_per_hour >= 60 and (given(stated.minutes_per_hour) or first_given(stated.hours_per_day, 0) >= 8))

rules:
  - id: critical-use
    title: Critical use
    about: >-
      The drive is no hoist, does not stand outdoors, and is in neither continuous nor highly intermittent use. This
      project's own reading of that is 24 h a day, over 63 starts an hour, or no pauses through a shift.
    check: not duty.hoist and not environment.outdoors and not duty.continuous and duty.starts_per_hour <= 63
    otherwise: refer
    advice: Ask the maker before use in a hoist, outdoors, in continuous duty or with more than 63 starts an hour.
    condition:
      if: not duty.continuous   # that is a limit of heat
      ask: Ask the maker to agree to its use in a hoist, outdoors or with more than 63 starts an hour.
    estimate: {if: not given(stated.minutes_per_hour), says: for intermittent duty only}
    holds: is cleared for this use
    fails: needs the maker's word for this use
    source: Transtecno CL catalogue, Critical applications
