# A gearbox of which only its nameplate is known, and how a measurement on it becomes a load.
method: installed
title: Rules for an installed drive
extends: offer
disable: [offered-service-factor, offered-brake, offered-frequency, offered-atmosphere, offered-reservations]

values:
  # Its maker has cleared it for its motor's power in the usual surroundings.
  heat.needs_check: environment.ambient > 40 or environment.altitude > 1000

tables:
  installed.idle_share:
    title: Idle current over the rated
    source: This project's own, at the low end for 4-pole motors, which gives the higher load
    axes: [{name: power, unit: kW, at: [0.12, 0.75, 2.2, 7.5, 30, 200], read: linear, past_end: hold}]
    values: [0.65, 0.55, 0.45, 0.38, 0.3, 0.25]
