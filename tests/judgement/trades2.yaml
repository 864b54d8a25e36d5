# Jobs, arithmetic and accepted ranges are model-labelled, and were written before gearpick was run on them.
- name: drum filter in a smolt hatchery
  trade: fish farming and processing
  scenario:
    load: {torque: 420 Nm, speed: 4 rpm, starting_torque: 700 Nm}
    duty: {load_class: B, hours_per_day: 24, starts_per_hour: 40, minutes_per_hour: 30}
    environment: {ambient: 20}
    motor: {from: iec, supply: mains}
  arithmetic: 420 Nm at 4 rpm = 0.176 kW. Service factor 1.4 gives 590 Nm; a double worm needs the larger motor.
  motor: [0.25, 0.75]
  gearbox: [520, 1300]

- name: paddle wheel aerator on a carp pond
  lower_motor: true
  trade: fish farming and processing
  scenario:
    load: {torque: 95 Nm, speed: 105 rpm}
    duty: {application: paddle wheel aerator, load_class: B, hours_per_day: 20}
    environment: {outdoors: true, ambient: 35}
    require: {protection: IP66}
    motor: {from: iec, supply: mains, phases: 1}
  arithmetic: 95 Nm at 105 rpm = 1.04 kW, so 1.1 kW has no margin after gear losses. Service factor 1.5 gives 143 Nm.
  motor: [1.5, 2.2]
  gearbox: [125, 300]
  mentions: ["single.phase|capacitor", "IP ?66"]

- name: salmon fillet trimming belt
  trade: fish farming and processing
  scenario:
    mechanism: {kind: conveyor, mass: 160 kg, diameter: 130 mm, friction: 0.35, efficiency: 90 %, supported: true}
    move: {speed: 0.3 m/s}
    duty: {application: trimming belt, load_class: A, hours_per_day: 16}
    environment: {ambient: 10}
    require: {wash_down: true, stainless: true, food_grade_oil: true, protection: IP69K}
    motor: {from: iec, supply: inverter}
  arithmetic: 549 N gives 39.7 Nm at 44.1 rpm = 0.183 kW. Service factor 1.25 gives 50 Nm.
  motor: [0.25, 0.55]
  gearbox: [45, 130]
  mentions: [stainless, food, "IP ?69"]

- name: feed pellet auger from a shore silo
  trade: fish farming and processing
  scenario:
    mechanism: {kind: screw-conveyor, length: 12 m, lift: 3 m, capacity: 6 t/h, diameter: 160 mm, material: pellets}
    move: {speed: 120 rpm}
    duty: {application: screw conveyor, hours_per_day: 6, starts_per_hour: 10}
    environment: {outdoors: true}
    motor: {from: iec, supply: mains}
  arithmetic: With a resistance of 2.2, 0.48 kW for the pellets and 0.10 kW empty give 46 Nm at 120 rpm. A full start takes about 92 Nm.
  motor: [0.75, 1.5]
  gearbox: [55, 180]

- name: petrol net hauler on a pond bank
  trade: fish farming and processing
  scenario:
    load: {torque: 600 Nm, speed: 30 rpm, peak_torque: 950 Nm}
    duty: {application: net hauler, load_class: B, hours_per_day: 3, starts_per_hour: 10}
    environment: {outdoors: true}
    motor: {power: 4.1 kW, speed: 3600, cylinders: 1, stage: {kind: v-belt, ratio: 2}}
  arithmetic: 600 Nm at 30 rpm = 1.88 kW, with 1800 rpm at the gearbox. Service factor 1.1 times 1.5 for one cylinder gives 990 Nm, and a snag
    stalls the engine at about 1170 Nm.
  motor: [4.1, 4.1]
  gearbox: [880, 2300]
  mentions: [clutch]

- name: tilt drive of a three tonne iron ladle
  trade: foundries
  scenario:
    load: {torque: 3200 Nm, speed: 1 rpm, peak_torque: 4500 Nm, static_torque: 4500 Nm}
    duty: {application: ladle tilter, load_class: C, hours_per_day: 8, starts_per_hour: 60, minutes_per_hour: 15, reversing: true, hoist: true, people: true}
    environment: {ambient: 50}
    notes: The pourer stands beside the ladle. It must not tip if the power fails.
    motor: {from: iec, supply: inverter}
  arithmetic: 3200 Nm at 1 rpm = 0.335 kW, and 0.47 kW at the peak. Service factor 1.75 gives 5600 Nm; worm stages and the heat need the larger motor.
  motor: [0.55, 2.2]
  gearbox: [4800, 13000]
  brake: true
  mentions: ["second.*brake|safety brake"]

- name: green sand batch muller
  trade: foundries
  scenario:
    load: {power: 24 kW, speed: 36 rpm, starting_torque: 11000 Nm}
    duty: {application: sand muller, load_class: C, hours_per_day: 16}
    environment: {ambient: 35}
    motor: {from: iec, supply: soft-starter, stage: {kind: v-belt, ratio: 1.6}}
  arithmetic: 24 kW at 36 rpm is 6370 Nm, and 26.6 kW at the motor after belt and gears. Service factor 1.75 gives 11100 Nm.
  motor: [30, 45]
  gearbox: [10500, 23000]
  not_kinds: [worm]
  mentions: [belt]

- name: return sand screw under the shake-out
  trade: foundries
  scenario:
    mechanism: {kind: screw-conveyor, length: 8 m, lift: 0 m, capacity: 15 t/h, diameter: 315 mm, material: sand}
    move: {speed: 40 rpm}
    duty: {application: screw conveyor, hours_per_day: 16}
    environment: {ambient: 40}
    require: {protection: IP65}
    motor: {from: iec, supply: mains}
  arithmetic: With a resistance of 4, 1.43 kW at 40 rpm is 342 Nm, and twice that to start full. Service factor 1.5 gives 513 Nm.
  motor: [2.2, 4]
  gearbox: [450, 1150]

- name: mould car pusher on a cooling line
  trade: foundries
  scenario:
    mechanism: {kind: rack, mass: 24000 kg, diameter: 200 mm, friction: 0.02, force: 3 kN, efficiency: 92 %, supported: true}
    move: {distance: 1.2 m, speed: 0.25 m/s, accelerate: 1 s, pause: 14 s}
    duty: {load_class: B, hours_per_day: 16}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 838 Nm at 23.9 rpm = 2.09 kW; accelerating 1490 Nm (3.72 kW), 180 times an hour. The rating must cover that repeated peak.
  motor: [3, 5.5]
  gearbox: [1450, 3400]

- name: overhead chain through a powder coating oven
  trade: paint shops and galvanising
  scenario:
    load: {torque: 1900 Nm, speed: 1.6 rpm, min_speed: 0.8 rpm, max_torque: 3000 Nm}
    duty: {application: overhead chain conveyor, load_class: B, hours_per_day: 16}
    environment: {ambient: 40}
    motor: {from: iec, supply: inverter}
  arithmetic: 1900 Nm at 1.6 rpm = 0.318 kW, down to half speed. Service factor 1.35 gives 2570 Nm, and a stalled motor would break the chain.
  motor: [0.55, 1.5]
  gearbox: [2250, 5200]
  mentions: ["limiter|torque limit|shear pin"]

- name: twin jig hoist over the zinc kettle
  trade: paint shops and galvanising
  scenario:
    mechanism: {kind: hoist, mass: 5000 kg, diameter: 300 mm, reeving: 2, efficiency: 94 %, supported: true}
    move: {distance: 3 m, speed: 6 m/min, accelerate: 1.5 s, pause: 60 s, out_and_back: true}
    duty: {application: hoist, mechanism_group: M6, hours_per_day: 16}
    environment: {ambient: 45}
    require: {hand_release: true, encoder: true}
    motor: {from: iec, supply: inverter, count: 2}
  arithmetic: Each drive lifts with 1960 Nm at 12.7 rpm = 2.61 kW. Service factor 1.4 gives 2740 Nm.
  motor: [3, 5.5]
  gearbox: [2350, 5600]
  brake: true
  mentions: [release, encoder]

- name: solvent paint stirrer in the mixing room
  trade: paint shops and galvanising
  scenario:
    mechanism: {kind: agitator, diameter: 500 mm, impeller: pitched-blade, density: 1200, viscosity: 500 cP}
    move: {speed: 140 rpm}
    duty: {hours_per_day: 24}
    mounting: {position: output-down}
    require: {atex: II 2G T4}
    motor: {from: iec, supply: mains}
  arithmetic: A power number of about 1.75 gives 0.83 kW at 140 rpm, or 57 Nm. Service factor 1.4 gives 80 Nm.
  motor: [1.1, 2.2]
  gearbox: [68, 190]
  mentions: ["Ex motor|flameproof|Ex d"]

- name: zinc plating barrel for bolts
  trade: paint shops and galvanising
  scenario:
    load: {torque: 110 Nm, speed: 8 rpm, starting_torque: 170 Nm}
    duty: {load_class: B, hours_per_day: 16, starts_per_hour: 12}
    motor: {from: iec, supply: mains}
  arithmetic: 110 Nm at 8 rpm = 0.092 kW. Service factor 1.4 gives 154 Nm.
  motor: [0.12, 0.37]
  gearbox: [135, 340]

- name: hold-back capstan on a wire galvanising line
  trade: paint shops and galvanising
  scenario:
    mechanism: {kind: conveyor, mass: 150 kg, diameter: 500 mm, friction: 0.02, force: -4 kN, efficiency: 95 %, supported: true}
    move: {speed: 40 m/min}
    duty: {application: hold-back capstan, load_class: A, hours_per_day: 24}
    notes: The take-up pulls the wires through, and this drive brakes all day to keep them taut.
    motor: {from: iec, supply: inverter}
  arithmetic: The wires drive it with 943 Nm at 25.5 rpm = 2.52 kW, all of it braking. Service factor 1.3 gives 1230 Nm.
  motor: [3, 5.5]
  gearbox: [1100, 2700]
  not_kinds: [worm]
  mentions: ["resistor|regenerat"]

- name: one shaft of a plastic drum shredder
  trade: recycling
  scenario:
    load: {torque: 5500 Nm, speed: 24 rpm, peak_torque: 12000 Nm, max_torque: 16000 Nm}
    duty: {application: shredder, load_class: C, hours_per_day: 10, starts_per_hour: 30, reversing: true}
    motor: {from: iec, supply: mains}
  arithmetic: 5500 Nm at 24 rpm = 13.8 kW. Service factor 2 gives 11000 Nm; a jam takes the motor's pull-out torque and its rotor's energy past 16000 Nm.
  motor: [15, 22]
  gearbox: [10500, 25000]
  not_kinds: [worm]
  mentions: ["limiter|slip clutch|shear pin"]

- name: household waste trommel on two driven wheels
  known_miss: true
  trade: recycling
  scenario:
    load: {torque: 2400 Nm, speed: 45 rpm, starting_torque: 4000 Nm}
    duty: {application: trommel screen, load_class: B, hours_per_day: 16}
    motor: {from: iec, supply: inverter, count: 2}
  arithmetic: Each drive gives 1200 Nm at 45 rpm = 5.65 kW, and 2000 Nm to start. Service factor 1.5 gives 1800 Nm.
  motor: [7.5, 11]
  gearbox: [1600, 3800]
  mentions: ["shar(e|ing)"]

- name: picking belt in a sorting cabin
  trade: recycling
  scenario:
    mechanism: {kind: bulk-conveyor, length: 24 m, lift: 0 m, capacity: 12 t/h, diameter: 320 mm, belt_mass: 16, idler_mass: 20, force: 2500 N}
    move: {speed: 0.4 m/s}
    duty: {application: belt conveyor, hours_per_day: 16}
    motor: {from: iec, supply: inverter}
  arithmetic: 1070 N for the belt and 2500 N for skirts and scrapers give 570 Nm at 23.9 rpm = 1.43 kW. Service factor 1.35 gives 770 Nm.
  motor: [2.2, 3]
  gearbox: [680, 1600]

- name: diesel stacker belt for crushed concrete
  trade: recycling
  scenario:
    load: {torque: 900 Nm, speed: 60 rpm, starting_torque: 1350 Nm, holding_torque: 500 Nm}
    duty: {application: belt conveyor, load_class: B, hours_per_day: 8}
    environment: {outdoors: true}
    motor: {power: 9 kW, speed: 2400, cylinders: 2, stage: {kind: v-belt, ratio: 1.6}}
  arithmetic: 900 Nm at 60 rpm = 5.65 kW, with 1500 rpm at the gearbox. Service factor 1.3 times 1.25 for the engine gives 1460 Nm; loaded, the belt
    runs back.
  motor: [9, 9]
  gearbox: [1350, 3400]
  brake: either
  mentions: [clutch]

- name: paddle agitator through a digester wall
  trade: biogas and composting
  scenario:
    load: {torque: 9500 Nm, speed: 10 rpm, starting_torque: 15000 Nm}
    duty: {application: digester paddle agitator, load_class: B, hours_per_day: 24, starts_per_hour: 2}
    environment: {outdoors: true}
    require: {atex: II 3G T3}
    motor: {from: iec, supply: inverter}
  arithmetic: 9500 Nm at 10 rpm = 9.95 kW, and 15000 Nm to break a floating crust. Service factor 1.5 gives 14300 Nm.
  motor: [11, 18.5]
  gearbox: [13000, 29000]
  not_kinds: [worm]
  mentions: ["Ex motor|flameproof|Ex [de]"]

- name: upright auger in a maize silage feeder
  trade: biogas and composting
  scenario:
    load: {torque: 14000 Nm, speed: 9 rpm, starting_torque: 26000 Nm}
    duty: {load_class: C, hours_per_day: 4, starts_per_hour: 4}
    environment: {outdoors: true}
    mounting: {position: output-up}
    motor: {from: iec, supply: inverter}
  arithmetic: 14000 Nm at 9 rpm = 13.2 kW; starting takes the torque of 24.5 kW, which an inverter gets from 18.5 kW. Service factor 1.5 gives 21000 Nm.
  motor: [18.5, 30]
  gearbox: [19000, 44000]
  not_kinds: [worm]

- name: rotary composting drum with a chain ring
  trade: biogas and composting
  scenario:
    load: {torque: 16000 Nm, speed: 0.25 rpm, starting_torque: 22000 Nm, stage_ratio: 5}
    duty: {load_class: B, hours_per_day: 24}
    motor: {from: iec, supply: mains}
  arithmetic: Before the chain, 3330 Nm at 1.25 rpm = 0.436 kW. Service factor 1.45 gives 4830 Nm.
  motor: [0.55, 1.5]
  gearbox: [4200, 10000]

- name: digestate screw press
  known_miss: true
  trade: biogas and composting
  scenario:
    load: {torque: 1100 Nm, speed: 33 rpm, peak_torque: 1900 Nm, axial: 15 kN}
    duty: {load_class: B, hours_per_day: 16}
    motor: {from: iec, supply: mains}
  arithmetic: 1100 Nm at 33 rpm = 3.8 kW, so 4 kW has no margin. Service factor 1.5 gives 1650 Nm, and the screw's thrust may call for a size more.
  motor: [5.5, 7.5]
  gearbox: [1500, 4500]
  mentions: ["thrust|axial"]

- name: canteen food waste composter
  trade: biogas and composting
  scenario:
    load: {torque: 650 Nm, speed: 2 rpm, starting_torque: 1000 Nm, max_torque: 1800 Nm}
    duty: {application: composter paddle shaft, load_class: B, hours_per_day: 4, starts_per_hour: 2, minutes_per_hour: 10}
    motor: {from: iec, supply: mains, phases: 1}
  arithmetic: 650 Nm at 2 rpm = 0.136 kW, and the torque of 0.21 kW to start. Service factor 1.2 gives 780 Nm, and cutlery can jam the paddles.
  motor: [0.18, 0.75]
  gearbox: [700, 1900]
  mentions: ["limiter|shear pin", "single.phase|capacitor"]

- name: bin blender for tablet granules
  trade: pharmaceuticals
  scenario:
    load: {torque: 1500 Nm, speed: 10 rpm, peak_torque: 2600 Nm, static_torque: 2200 Nm}
    duty: {application: bin blender, load_class: B, hours_per_day: 12, starts_per_hour: 6}
    require: {encoder: true, food_grade_oil: true, hand_release: true}
    notes: The bin must stop upright, and stay where it is after an emergency stop.
    motor: {from: iec, supply: inverter, brake: true}
  arithmetic: 1500 Nm at 10 rpm = 1.57 kW, with 2600 Nm (2.72 kW) on every turn. The rating must about cover that peak.
  motor: [2.2, 4]
  gearbox: [2300, 5500]
  brake: true
  mentions: [encoder, food]

- name: tablet coating pan
  trade: pharmaceuticals
  scenario:
    load: {torque: 260 Nm, speed: 14 rpm, min_speed: 3 rpm, starting_torque: 360 Nm}
    duty: {load_class: A, hours_per_day: 16, starts_per_hour: 10}
    motor: {from: iec, supply: inverter}
  arithmetic: 260 Nm at 14 rpm = 0.381 kW, with full torque down to a fifth of the speed. Service factor 1.25 gives 325 Nm.
  motor: [0.55, 1.1]
  gearbox: [290, 750]

- name: crystalliser agitator in a solvent plant
  trade: pharmaceuticals
  scenario:
    mechanism: {kind: agitator, diameter: 900 mm, power_number: 0.75, impellers: 2, density: 1100, solids: true}
    move: {speed: 90 rpm}
    duty: {hours_per_day: 24}
    mounting: {position: output-down}
    require: {atex: II 2G T4, food_grade_oil: true}
    motor: {from: iec, supply: inverter}
  arithmetic: Two impellers take 3.29 kW at 90 rpm, or 349 Nm. Service factor 1.5 gives 523 Nm.
  motor: [4, 7.5]
  gearbox: [460, 1150]
  mentions: ["Ex motor|flameproof|Ex d", food]

- name: lactose screw to a granulator
  lower_motor: true
  trade: pharmaceuticals
  scenario:
    mechanism: {kind: screw-conveyor, length: 4 m, lift: 1 m, capacity: 1.5 t/h, diameter: 125 mm, material: flour}
    move: {speed: 70 rpm}
    duty: {application: screw conveyor, hours_per_day: 8, starts_per_hour: 20}
    require: {stainless: true, wash_down: true, atex: II 3D}
    motor: {from: iec, supply: mains}
  arithmetic: With a resistance of 2, 0.062 kW at 70 rpm is 8.4 Nm, and 17 Nm to start. Seals and caked powder matter more than that, so larger is fine.
  motor: [0.12, 0.55]
  gearbox: [15, 85]
  mentions: [stainless, "Ex motor|Ex t"]

- name: eight metre dome on two friction wheels
  trade: observatories and antennas
  scenario:
    mechanism: {kind: vehicle, mass: 9000 kg, diameter: 250 mm, friction: 0.015, force: 1500 N, efficiency: 90 %, wheels: 12, adhesion: 0.5, driven_share: 17 %, supported: true}
    move: {distance: 6 m, speed: 0.2 m/s, accelerate: 4 s, pause: 120 s, out_and_back: true}
    duty: {application: dome rotation, load_class: A, hours_per_day: 10}
    environment: {ambient: 15, altitude: 2400}
    require: {encoder: true}
    motor: {from: iec, supply: inverter, count: 2}
  arithmetic: Each drive gives 196 Nm at 15.3 rpm = 0.314 kW, and 227 Nm on the ramp. Service factor 1.25 gives 245 Nm.
  motor: [0.37, 1.1]
  gearbox: [225, 620]
  mentions: [encoder]

- name: elevation axis of a five metre dish
  known_miss: true
  trade: observatories and antennas
  scenario:
    load: {torque: 2800 Nm, speed: 0.15 rpm, static_torque: 9000 Nm}
    duty: {application: antenna positioner, load_class: B, hours_per_day: 2, starts_per_hour: 20, reversing: true}
    environment: {outdoors: true}
    require: {self_locking: true, protection: IP66, encoder: true}
    notes: The torque at rest is that of the survival wind.
    motor: {from: iec, supply: inverter}
  arithmetic: 2800 Nm at 0.15 rpm = 0.044 kW, and a locking train passes only 15 to 40 %. The storm's 9000 Nm at rest may be up to twice the rating.
  motor: [0.12, 0.55]
  gearbox: [4500, 14000]
  mentions: ["at rest|static"]

- name: roll-off roof of a school observatory
  trade: observatories and antennas
  scenario:
    mechanism: {kind: rack, mass: 900 kg, diameter: 80 mm, friction: 0.03, force: 600 N, efficiency: 90 %}
    move: {speed: 0.1 m/s}
    duty: {application: rolling roof, load_class: A, hours_per_day: 0.5, starts_per_hour: 4, minutes_per_hour: 5, reversing: true}
    environment: {outdoors: true}
    motor: {from: iec, supply: mains, phases: 1}
  arithmetic: 865 N with the wind gives 38.4 Nm at 23.9 rpm = 0.096 kW. The duty is so light that a service factor of 1 will do.
  motor: [0.12, 0.37]
  gearbox: [38, 130]
  mentions: ["single.phase|capacitor"]

- name: harbour radar turning unit
  trade: observatories and antennas
  scenario:
    load: {torque: 180 Nm, speed: 22 rpm, peak_torque: 420 Nm, inertia: 90 kg m2}
    duty: {load_class: B, hours_per_day: 24, starts_per_hour: 1}
    environment: {outdoors: true}
    mounting: {position: output-up}
    motor: {from: iec, supply: inverter}
  arithmetic: 180 Nm at 22 rpm = 0.415 kW, and 0.97 kW in gusts. Service factor 1.6 gives 290 Nm.
  motor: [0.75, 1.5]
  gearbox: [280, 780]

- name: divider curtain in a three court hall
  trade: sports halls
  scenario:
    mechanism: {kind: hoist, mass: 450 kg, diameter: 140 mm, efficiency: 90 %, supported: true}
    move: {speed: 6 m/min}
    duty: {application: hoist, hours_per_day: 0.5, starts_per_hour: 6, minutes_per_hour: 6, people: true}
    motor: {from: iec, supply: mains}
  arithmetic: 343 Nm at 13.6 rpm = 0.49 kW. With people below, I want at least 1.25 on the torque and would accept sizing for twice the load.
  motor: [0.55, 1.5]
  gearbox: [430, 1400]
  brake: true
  mentions: ["second.*brake|safety (brake|catch)|arrest"]

- name: winch for a ceiling basketball frame
  trade: sports halls
  scenario:
    mechanism: {kind: winch, line_pull: 5 kN, diameter: 100 mm, rope_diameter: 6 mm, layers: 2, supported: true}
    move: {speed: 3 m/min}
    duty: {hours_per_day: 0.5, starts_per_hour: 4, minutes_per_hour: 5, people: true}
    require: {self_locking: true}
    motor: {from: iec, supply: mains, phases: 1}
  arithmetic: 295 Nm on the top layer at 9 rpm = 0.278 kW, and a locking worm passes 30 to 55 %. With people below, I want at least 1.25 on the torque.
  motor: [0.55, 1.5]
  gearbox: [370, 1250]
  brake: true
  mentions: ["second.*brake|safety (brake|catch)|arrest", "single.phase|capacitor"]

- name: telescopic seating on four drives
  trade: sports halls
  scenario:
    mechanism: {kind: vehicle, mass: 12000 kg, diameter: 150 mm, friction: 0.04, efficiency: 90 %, wheels: 80, adhesion: 0.6, driven_share: 15 %, supported: true}
    move: {speed: 0.1 m/s}
    duty: {application: telescopic seating, load_class: A, hours_per_day: 0.5, starts_per_hour: 6, minutes_per_hour: 5, reversing: true}
    notes: It moves only when empty.
    motor: {from: iec, supply: mains, count: 4}
  arithmetic: 4710 N over four drives gives 98 Nm each at 12.7 rpm = 0.131 kW. They share unevenly, so I want at least 1.05 on that.
  motor: [0.18, 0.37]
  gearbox: [103, 300]

- name: cover roller at a training pool
  trade: sports halls
  scenario:
    load: {torque: 220 Nm, speed: 6 rpm, max_torque: 400 Nm}
    duty: {application: pool cover roller, load_class: A, hours_per_day: 0.5, starts_per_hour: 4, minutes_per_hour: 10, reversing: true}
    require: {protection: IP66}
    motor: {from: iec, supply: mains, phases: 1}
  arithmetic: 220 Nm at 6 rpm = 0.138 kW. A service factor of 1 will do, but a stalled motor would tear a snagged cover.
  motor: [0.18, 0.55]
  gearbox: [215, 600]
  mentions: ["limiter|slip clutch", "IP ?66"]

- name: liming drum with a ring gear
  trade: tanneries and wineries
  scenario:
    load: {torque: 28000 Nm, speed: 6 rpm, min_speed: 3 rpm, starting_torque: 40000 Nm, stage_ratio: 8}
    duty: {application: tanning drum, load_class: C, hours_per_day: 20, starts_per_hour: 6, reversing: true}
    motor: {from: iec, supply: inverter, brake: true, stage: {kind: v-belt, ratio: 2}}
  arithmetic: Before the ring gear, 3650 Nm at 48 rpm = 18.3 kW, and 20 kW at the motor. Service factor 1.75 gives 6400 Nm.
  motor: [22, 37]
  gearbox: [5800, 13500]
  brake: true
  not_kinds: [worm]
  mentions: [belt]

- name: drum of a pneumatic grape press
  trade: tanneries and wineries
  scenario:
    load: {torque: 2400 Nm, speed: 2.5 rpm, peak_torque: 3600 Nm, static_torque: 3000 Nm}
    duty: {application: grape press drum, load_class: B, hours_per_day: 4, starts_per_hour: 20, minutes_per_hour: 15, reversing: true}
    require: {wash_down: true, food_grade_oil: true}
    motor: {from: iec, supply: mains, brake: true}
  arithmetic: 2400 Nm at 2.5 rpm = 0.63 kW, and 0.94 kW as the cake lifts. Service factor 1.3 gives 3120 Nm, and the brake holds 3000 Nm.
  motor: [0.75, 2.2]
  gearbox: [2900, 7500]
  brake: true
  mentions: [food, wash]

- name: progressive cavity must pump
  trade: tanneries and wineries
  scenario:
    load: {torque: 85 Nm, speed: 220 rpm, starting_torque: 170 Nm}
    duty: {load_class: B, hours_per_day: 10, starts_per_hour: 15}
    motor: {from: iec, supply: mains}
  arithmetic: 85 Nm at 220 rpm = 1.96 kW, and twice the torque to free the rotor. Service factor 1.35 gives 115 Nm.
  motor: [2.2, 4]
  gearbox: [108, 300]

- name: grape reception hopper screw
  trade: tanneries and wineries
  scenario:
    load: {torque: 800 Nm, speed: 14 rpm, min_speed: 5 rpm, starting_torque: 1400 Nm}
    duty: {load_class: B, hours_per_day: 10, starts_per_hour: 10}
    environment: {outdoors: true, ambient: 35}
    motor: {from: iec, supply: inverter}
  arithmetic: 800 Nm at 14 rpm = 1.17 kW, and the torque of 2.05 kW under a full hopper. Service factor 1.35 gives 1080 Nm.
  motor: [1.5, 3]
  gearbox: [980, 2400]

- name: overhead drying line for hides
  trade: tanneries and wineries
  scenario:
    load: {torque: 900 Nm, speed: 0.5 rpm, max_torque: 1500 Nm}
    duty: {application: overhead drying line, load_class: A, hours_per_day: 24}
    environment: {ambient: 40}
    motor: {from: iec, supply: mains}
  arithmetic: 900 Nm at 0.5 rpm = 0.047 kW. Service factor 1.25 gives 1130 Nm, and even the smallest motor can break the chain.
  motor: [0.06, 0.37]
  gearbox: [1000, 2600]
  mentions: ["limiter|shear pin"]
