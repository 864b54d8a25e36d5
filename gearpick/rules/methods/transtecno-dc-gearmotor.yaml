method: transtecno-dc-gearmotor
title: Transtecno DC gearmotors
extends: transtecno-gearmotor

rules:
  # 24 h and more than 63 starts are this project's reading of the maker's "continuous or highly intermittent".
  - id: critical-use
    title: Critical use
    check: not duty.hoist and not environment.outdoors and duty.hours_per_day < 24 and duty.starts_per_hour <= 63
    otherwise: refer
    advice: Ask the maker before use in a hoist, outdoors, round the clock or with more than 63 starts an hour.
    holds: is cleared for this use
    fails: needs the maker's word for this use
    source: Transtecno CL catalogue, Critical applications
