# Transtecno's checks on installation (CL and general catalogues), in this project's words.
title: Transtecno's notes on fitting

fitting:
  - text: Compare the nameplate with the order.
  - text: Mount it on a flat, stiff face, with clean and undamaged shafts, in line with the driven shaft.
  - text: Coat each coupled shaft against rust, tighten every screw, and guard what turns.
  - text: Seat pulleys and sprockets so that they put no more load on the shafts than was checked here.
  - text: Where the machine can jam or take blows, fit a torque limiter.
  - {when: not given(unit.min_speed), text: "It is filled for life with synthetic oil of ISO VG 320."}
  - {when: given(unit.min_speed), text: "The variator comes filled with ATF Dexron; check its level for the position, and state that position with the order."}
  - {when: duty.starts_per_hour > 63, text: "With so many starts, ask for the flexible motor coupling, which spares the motor's key."}

notes:
  - when: environment.ambient < 0
    text: >-
      Below {0 °C} the motor must suit the cold and start against thicker oil; let the unit run with no load for a few
      minutes first.
  - {when: environment.ambient < -25 and unit.series == 'CM', text: "Below {−25 °C} it needs an input seal of NBR."}
