# A chain, a belt or a gear after the gearbox. Its ratio is stated. A chain is rated here; of the others, only the pull counts.
title: Chain, belt or gear stage

parts:
  stage:
    title: Stage
    when: given(stage.link) and given(stage.ratio)
    advisory: true
    from: stages
    order_by: breaking_load
    figures:
      pitch: {unit: mm, title: Pitch, symbol: p, needed: true, usual: [3, 250], headings: [Teilung, passo]}
      breaking_load:
        {unit: N, title: Breaking load, symbol: FB, needed: true, usual: [1 kN, 10000 kN],
         headings: [tensile strength, min breaking load, minimum breaking load, ultimate strength, Bruchkraft]}
      strands: {title: Strands, usual: [1, 4], headings: [rows, Stränge]}
      type: {title: Sort of stage, choices: [chain, v-belt, timing-belt, gear]}
    gives:
      ratio: stage.ratio
      teeth: stage.teeth if stage.is_chain else unknown
      driven_teeth: stage.driven_teeth if stage.is_chain else unknown
      links: stage.links if stage.is_chain else unknown
    shows:
      - "ratio {stage.ratio}"
      - {when: stage.is_chain, text: "{stage.teeth} and {stage.driven_teeth} teeth, {stage.links} links"}
    asks:
      - "{stage.link}, ratio {stage.ratio}"
      - "for {stage.running_torque} and {stage.power} at {output_speed}"
      - {when: start.overload > stage.running_torque, text: "{start.overload} at the peak"}
      - "on a shaft of {gearbox.shaft}"
      - {when: stage.is_chain, text: "with a service factor of {stage.factor}"}
      - {when: given(require.reserve), text: "a reserve of {require.reserve} on top"}
      - {when: stage.is_chain and stage.is_found, text: "such as {stage.pitch} pitch with {stage.teeth} and {stage.driven_teeth} teeth, {stage.links} links"}
      - {when: given(stage.stated_wheel), text: "a driving wheel of {stage.stated_wheel}"}
      - {when: given(stated.stage_teeth) and not stage.is_found, text: "a driving sprocket of {stated.stage_teeth} teeth"}
      - {when: (stage.is_found or not stage.is_chain) and not given(stage.stated_wheel), text: "a driving wheel of at least {stage.diameter}"}
      - {when: given(stated.stage_centre_distance), text: "centres {stated.stage_centre_distance}"}

tables:
  stage.by_duty:
    title: Service factor of a chain
    source: SATI's catalogue, p. 153; the last figure is this project's own
    axes: [{name: load class, at: [A, B, C]}, {name: driver, at: [motor, engine]}]
    values: [[1, 1.3], [1.4, 1.7], [1.8, 2.1]]
  stage.by_strands:
    title: Rating of several strands
    source: ANSI B29.1, as in Shigley's Mechanical Engineering Design
    axes: [{name: strands, at: [1, 2, 3, 4], read: step, harsh: low, past_end: hold}]
    values: [1, 1.7, 2.5, 3.3]
  stage.by_link:
    title: Usual wheel over the cube root of its torque in Nm
    source: This project's own; Optibelt's example for 132 kW has 30 for V-belts
    unit: mm
    axes: [{name: link, at: [chain, v-belt, timing-belt, gear]}]
    values: [20, 30, 22, 18]

values:
  stage.link: first_given(load.transmission.kind, stated.stage_kind)
  stage.ratio: first_given(load.stage_ratio, stated.stage_ratio)
  stage.is_chain: first_given(stage.link == 'chain', false)
  # A mechanism has worked out the pull of a wheel that it states.
  stage.pulls: given(load.transmission.kind)
  stage.adds_up: stage.pulls and stated.radial > 0
  stage.stated_wheel: {formula: "first_given(load.transmission.diameter, stated.stage_diameter)", unit: mm}
  stage.running_torque: {formula: coupling.running_torque, unit: Nm, symbol: T2r}
  stage.power: {title: Power through the stage, symbol: P2, formula: stage.running_torque * output_speed / Nm_rpm_per_kW, unit: kW}
  stage.shaft_takes: {formula: unit.radial_load, unit: N}
  # The wheel on which the pull is just what the shaft takes.
  stage.easy_wheel:
    formula: >-
      first_given(1.001 * diameter_mm_per_radius_m * (top_torque if unit.is_servo_gear else load.torque) * radial_factor
        / max(stage.shaft_takes - stated.radial, 0.01 * stage.shaft_takes), 0)
    unit: mm
  stage.usual_wheel: {formula: stage.by_link(stage.link) * cbrt(top_torque / drive.one_nm), unit: mm}
  stage.diameter:
    title: Diameter of the wheel on the output shaft
    symbol: d
    cases:
      - {when: given(stage.stated_wheel), formula: stage.stated_wheel, source: The job as stated}
      - {when: stage.is_chain and (stage.is_found or stage.is_pinned), formula: stage.wheel(stage.teeth), source: The sprocket}
      - formula: max(stage.usual_wheel, 1.5 * gearbox.shaft, min(stage.easy_wheel, 2 * stage.usual_wheel))
        source: This project's own; the usual wheel, or up to twice that to spare the shaft
    unit: mm

  # The chain. The series stand for p / sin(180° / z) and its inverse.
  stage.wheel:
    arguments: [teeth]
    formula: stage.pitch * (teeth / 3.14159 + 3.14159 / (6 * teeth))
    unit: mm
  stage.teeth_on:
    arguments: {diameter: mm}
    formula: 3.14159 * (diameter / stage.pitch - stage.pitch / (6 * diameter))
  stage.hub_wheel: {title: Smallest sprocket whose hub takes the shaft, symbol: dmin, formula: 1.5 * gearbox.shaft + 1.3 * stage.pitch, unit: mm}
  stage.stated_teeth: first_given(stated.stage_teeth, round(stage.teeth_on(stage.stated_wheel)))
  stage.teeth:
    title: Teeth of the driving sprocket
    symbol: z1
    cases:
      - {when: given(pin.built.teeth), formula: pin.built.teeth, source: The pin}
      - {when: given(stated.stage_teeth), formula: stated.stage_teeth, source: The job as stated}
      - {when: given(stage.stated_wheel), formula: round(stage.teeth_on(stage.stated_wheel)), source: The stated diameter}
      - formula: >-
          -floor(-max(min(19, max(17, floor(150 / stage.ratio))) / min(1, stage.ratio), stage.teeth_on(stage.hub_wheel),
            min(25, floor(150 / stage.ratio), stage.teeth_on(max(stage.easy_wheel, stage.hub_wheel)))))
        source: This project's own; 19 (17 or 18 for a high ratio), or more to fit the shaft, or up to 25 to spare it
  stage.driven_teeth: {title: Teeth of the driven sprocket, symbol: z2, formula: "first_given(pin.built.driven_teeth, round(stage.teeth * stage.ratio))"}
  stage.small_teeth: {formula: "min(stage.teeth, stage.driven_teeth)", symbol: z}
  stage.factor:
    title: Service factor of the chain
    symbol: Ks
    formula: >-
      max(stage.by_duty(duty.load_class, 'engine' if drive.engine else 'motor'), first_given(duty.service_factor, 1),
        duty.of_group if given(duty.mechanism_group) else 1)
  stage.pull:
    arguments: {torque: Nm}
    formula: diameter_mm_per_radius_m * torque / stage.wheel(stage.teeth)
    unit: N
  stage.needed_strength:
    title: Breaking load that the chain needs
    symbol: FB′
    formula: max(8 * stage.factor * stage.pull(stage.running_torque), 5 * stage.pull(max(start.overload, first_given(rest.torque, 0))), 2 * stage.pull(first_given(load.emergency_torque, 0)))
    unit: N
    source: The usual 8 on the factored pull; 5 on the peak and 2 on an emergency are this project's own
  stage.inch: {formula: 25.4, unit: mm, symbol: 1 in}
  stage.one_rpm: {formula: 1, unit: rpm, symbol: 1 rpm}
  stage.hp: {formula: 0.7457, unit: kW, symbol: 1 hp}
  stage.ansi_strength: {formula: 56700, unit: N}
  stage.inches: {formula: stage.pitch / stage.inch, symbol: p″}
  stage.small_speed: {formula: "output_speed / min(1, stage.ratio) / stage.one_rpm", symbol: n}
  stage.strand_factor: {formula: "stage.by_strands(first_given(stage.strands, 1))", symbol: Kz}
  # A chain that breaks sooner than ANSI's of its pitch is rated lower in proportion.
  stage.weakness: {formula: "min(1, stage.breaking_load / (stage.strand_factor * stage.ansi_strength * stage.inches ** 2))", symbol: kB}
  stage.rating:
    title: Power that the chain is rated for
    symbol: PN
    formula: >-
      stage.hp * stage.strand_factor * stage.weakness * min(
        0.004 * stage.small_teeth ** 1.08 * stage.small_speed ** 0.9 * stage.inches ** (3 - 0.07 * stage.inches),
        1000 * (29 if stage.inches < 0.4 else 17) * stage.small_teeth ** 1.5 * stage.inches ** 0.8 / stage.small_speed ** 1.5)
    unit: kW
    source: ANSI B29.1, as in Shigley's Mechanical Engineering Design; for 15,000 h, by the plates' fatigue and the rollers' impact
  stage.least_centres:
    title: Least distance between the shafts
    symbol: amin
    formula: >-
      max((stage.wheel(stage.teeth) + stage.wheel(stage.driven_teeth)) / 2 + stage.pitch,
        abs(stage.wheel(stage.driven_teeth) - stage.wheel(stage.teeth)))
    unit: mm
    source: For the sprockets to clear each other, and a wrap of 120° (SATI's catalogue, p. 154)
  stage.pitches: {formula: "first_given(stated.stage_centre_distance, max(40 * stage.pitch, stage.least_centres)) / stage.pitch", symbol: a/p}
  stage.spread: ((stage.driven_teeth - stage.teeth) / 6.28319) ** 2
  stage.links_for:
    arguments: [pitches]
    formula: -2 * floor(-(2 * pitches + (stage.teeth + stage.driven_teeth) / 2 + stage.spread / pitches) / 2)
  stage.links:
    title: Links of the chain, an even number
    symbol: X
    formula: first_given(pin.built.links, stage.links_for(stage.pitches))
    source: ISO 10823
  stage.free_links: stage.links - (stage.teeth + stage.driven_teeth) / 2
  stage.centres: {formula: stage.pitch / 4 * (stage.free_links + sqrt(stage.free_links ** 2 - 8 * stage.spread)), unit: mm}
  stage.is_sized: stage.is_chain and not (given(stage.stated_wheel) or given(stated.stage_teeth) or given(pin.built.teeth))

rules:
  - id: stage-type
    title: Kind of stage
    part: stage
    weight: 9
    check: first_given(stage.type, 'chain') == stage.link
    holds: has a stage of the kind asked for
    fails: has a stage of another kind
    source: Its list

  - id: chain-strands
    title: Strands of the chain
    part: stage
    weight: 5
    when: stage.is_sized and stage.is_typical and not stage.is_pinned and first_given(stage.pitch < 76, false)
    check: not given(stage.strands)
    holds: has a single strand where there is room for one
    fails: has several strands where one would do
    source: This project's own; several strands are for a sprocket of a stated size

  - id: chain-power
    title: Power of the chain
    about: >-
      The power, times 1, 1.4 or 1.8 by the load class, is within the chain's rating. That is lowered for a chain that
      breaks sooner than ANSI's.
    part: stage
    rating: continuous
    when: stage.is_chain
    check: drive.with_reserve(stage.power * stage.factor) <= stage.rating
    unit: kW
    holds: has a chain that carries the power
    fails: has a chain that wears too fast
    source: ANSI B29.1, as in Shigley's Mechanical Engineering Design

  - id: chain-strength
    title: Breaking load of the chain
    about: >-
      The breaking load is 8 times the factored pull. It is also 5 times the peak's pull and twice an emergency's, which
      are this project's own margins.
    part: stage
    rating: peak
    when: stage.is_chain
    check: drive.with_reserve(stage.needed_strength) <= stage.breaking_load
    unit: N
    holds: has a chain that is strong enough
    fails: has too weak a chain
    source: ISO 606's breaking loads

  - id: chain-teeth
    title: Teeth of the sprockets
    part: stage
    when: stage.is_chain
    check: stage.small_teeth >= 17 and max(stage.teeth, stage.driven_teeth) <= 150
    holds: has sprockets of 17 to 150 teeth
    fails: needs a sprocket of under 17 or over 150 teeth
    source: ISO 10823 rates no fewer than 17 for smooth running; 150 is this project's own

  - id: chain-sprocket
    title: Size of the driving sprocket
    part: stage
    when: stage.is_chain
    # A sprocket that is ours to choose grows to spare the shaft, up to six times the shaft's diameter.
    check: max(stage.hub_wheel, min(stage.easy_wheel, 6 * gearbox.shaft) if stage.is_sized else 0) <= stage.wheel(stage.teeth)
    unit: mm
    comparison: needs {demand}, has {limit}
    holds: has a sprocket that suits the shaft
    fails: has a sprocket too small for the shaft
    source: This project's own, for a hub of 1.5 times the shaft

  - id: chain-centres
    title: Distance between the shafts
    about: The sprockets clear each other, and the chain wraps the smaller by 120°.
    part: stage
    when: stage.is_chain and given(stated.stage_centre_distance)
    check: stage.least_centres <= stated.stage_centre_distance
    unit: mm
    holds: has room for its sprockets
    fails: has no room for its sprockets
    source: SATI's catalogue, p. 154

  - id: friction-belt
    title: Belt under a hanging load
    about: No V-belt stands between a hoist's brake and its load.
    weight: 2
    when: duty.hoist and given(stage.link)
    check: stage.link != 'v-belt'
    advice: A V-belt can slip, and the brake then does not hold the load. Take a chain, a toothed belt or a gear.
    holds: has no friction belt between its brake and the load
    fails: has a friction belt between its brake and the load
    source: This project's own

results:
  - {when: stage.is_chain and stage.is_found, part: stage, text: "The sprocket is {stage.diameter}, and the centres {stage.centres}."}
  - when: stage.is_used and not stage.is_chain and not given(stage.stated_wheel)
    part: stage
    text: The shaft load is for a driving wheel of {stage.diameter}; take none smaller. Its maker designs the rest.
