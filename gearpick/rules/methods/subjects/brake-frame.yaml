# The brake as a part. Its frame is chosen by the heat of its stops; brake.yaml sets its torque apart from that.
title: The brake's frame

parts:
  brake:
    title: Brake
    when: brake.is_fitted
    from: brakes
    order_by: rated_torque
    figures:
      rated_torque:
        {unit: Nm, title: Highest braking torque, symbol: MK, needed: true, at_least: least_torque, usual: [0.05, 100000],
         headings: [torque, braking torque, brake torque, nominal torque, Bremsmoment, Kennmoment]}
      least_torque: {unit: Nm, title: Lowest torque that it can be set to, harsh: high, headings: [min torque, minimum torque]}
      friction_work:
        {unit: kJ, title: Friction work of one stop, symbol: QE, needed: true, usual: [0.001, 2000],
         headings: [max friction work, max energy, energy per stop, switching energy, Reibarbeit, Schaltarbeit]}
      transition_rate: {unit: /h, title: Stops an hour at which it takes 63 % of that, symbol: Shü, headings: [transitional rate, Shue]}
      closing_time: {unit: s, title: Time to close, symbol: t1, harsh: high, usual: [0.001, 3], headings: [engagement time, Verknüpfzeit]}
    gives: {rated_torque: brake.torque, frame_torque: brake.rated_torque}
    shows:
      - {when: brake.torque == brake.rated_torque, text: "{brake.torque}"}
      - {when: brake.torque != brake.rated_torque, text: "set to {brake.torque}"}
    asks:
      - "{brake.torque}"
      - {when: brake.is_needed and given(brake.least), text: "at least {brake.least} to hold the load"}
      - {when: brake.rubs and not brake.makes_every_stop, text: "for an emergency stop of {brake.asked_work}"}
      - {when: brake.rubs and brake.makes_every_stop, text: "for stops of {brake.asked_work} at {duty.starts_per_hour}"}
      - {when: brake.rubs and brake.work > brake.most_on_a_motor, text: as an external drum or disc brake}
      - {when: brake.has_limits, text: "closing in {brake.delay}"}
      - {when: require.hand_release, text: with a hand release}
      - {when: given(require.atex), text: "Ex-certified for {require.atex}"}

values:
  brake.most_on_a_motor: {formula: 120, unit: kJ}
  brake.lowest_setting: {formula: "first_given(brake.least_torque, brake.rated_torque)", unit: Nm, symbol: MKmin}
  # A supplier's brake need not reach the usual step, only the torque that is wanted.
  brake.frame_need:
    cases:
      - {when: given(motor.braking_torque), formula: motor.braking_torque}
      - {when: brake.is_typical and not brake.is_pinned, formula: brake.step}
      - {formula: "min(brake.step, brake.binding if brake.is_pinned else brake.wanted)"}
    unit: Nm
    symbol: T1f
    source: This project's own
  # A servo's brake only holds: the drive makes its stops, unless the job says how fast the brake must make one.
  brake.rubs: brake.stops and (brake.has_limits or not drive.servo)
  brake.asked_work: {formula: drive.with_reserve(brake.work), unit: kJ}
  brake.makes_every_stop: drive.fixed_speed and duty.starts_per_hour > 2
  brake.permitted_work:
    title: Friction work that the brake takes in a stop, at this rate
    symbol: Qperm
    formula: >-
      brake.friction_work * (1 - 2.71828 ** (-brake.transition_rate / duty.starts_per_hour))
      if brake.makes_every_stop else brake.friction_work
    unit: kJ
    source: INTORQ's formula for its BFK458, as it is commonly quoted

rules:
  - id: brake-rating
    title: Torque of the brake's frame
    part: brake
    check: brake.frame_need <= brake.rated_torque
    unit: Nm
    weight: 2
    holds: has a brake that can give the torque
    fails: has a brake that cannot give the torque
    source: Its list

  - id: brake-setting
    title: Lowest setting of the brake
    part: brake
    when: given(motor.braking_torque)
    check: brake.lowest_setting <= motor.braking_torque
    unit: Nm
    weight: 2
    holds: has a brake that can be set so low
    fails: has a brake that cannot be set so low
    source: Its list

  - id: brake-work
    title: Friction work
    about: >-
      The friction work of a stop is within the frame's. On the mains the brake makes every stop, so frequent stops
      lower what it may take. On a drive it makes one emergency stop.
    part: brake
    rating: peak
    when: brake.rubs
    check: drive.with_reserve(brake.work) <= brake.permitted_work
    unit: kJ
    holds: has a brake that takes the heat of its stops
    fails: overheats its brake
    source: KEB's dimensioning of brakes; every stop on the mains, and one emergency stop on a drive

results:
  - {when: brake.rubs and brake.is_found, part: brake, text: "A stop puts {brake.work} into it, of the {brake.permitted_work} that it takes."}
  - {when: brake.is_used and drive.servo and not brake.has_limits, part: brake, text: It is sized only to hold.}

notes:
  - when: brake.is_found and brake.torque < brake.lowest_setting
    watch: true
    text: >-
      The heat of its stops takes a frame of {brake.rated_torque}, which is large for {brake.torque}. Have that setting
      confirmed, and that the motor takes such a brake; or use an external one.
