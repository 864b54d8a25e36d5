# Jobs, arithmetic and accepted ranges are model-labelled, and were written before gearpick was run on them.
- name: bottle annealing lehr belt
  trade: glassworks
  scenario:
    mechanism: {kind: conveyor, mass: 6000 kg, diameter: 400 mm, friction: 0.35, efficiency: 90 %, supported: true}
    move: {speed: 0.4 m/min}
    environment: {ambient: 40}
    duty: {application: annealing lehr, load_class: A, hours_per_day: 24}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 4580 Nm at 0.318 rpm = 0.153 kW, or 0.44 kW through a double worm at 35 %. Service factor 1.25 gives 5720 Nm.
  motor: [0.18, 0.75]
  gearbox: [5000, 11500]

- name: glass batch pan mixer
  trade: glassworks
  scenario:
    load: {torque: 4200 Nm, speed: 28 rpm, starting_torque: 7000 Nm}
    mounting: {position: output-up}
    duty: {application: glass batch mixer, load_class: C, hours_per_day: 20, starts_per_hour: 4}
    require: {protection: IP65}
    motor: {from: iec, supply: mains}
  arithmetic: Running 4200 Nm at 28 rpm = 12.3 kW, and 11.7 kW at the motor at best. Service factor 1.75 gives 7350 Nm.
  motor: [15, 22]
  gearbox: [6300, 13500]
  not_kinds: [worm]
  mentions: [IP65]

- name: hot cullet quench scraper
  trade: glassworks
  scenario:
    load: {torque: 2800 Nm, speed: 1.8 rpm, max_torque: 5500 Nm}
    environment: {ambient: 40}
    duty: {application: cullet scraper, load_class: B, hours_per_day: 24}
    motor: {from: iec, supply: mains}
  arithmetic: Running 2800 Nm at 1.8 rpm = 0.528 kW; service factor 1.5 gives 4200 Nm. A stalled motor gives over 7000 Nm, which breaks the chain.
  motor: [0.55, 1.5]
  gearbox: [3600, 8500]
  mentions: [limiter]

- name: forehearth refractory stirrer
  trade: glassworks
  scenario:
    load: {torque: 140 Nm, speed: 12 rpm, min_speed: 5 rpm, max_torque: 280 Nm}
    environment: {ambient: 55, cabinet: 30}
    mounting: {position: output-down}
    duty: {application: forehearth stirrer, load_class: A, hours_per_day: 24}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 140 Nm at 12 rpm = 0.176 kW, and a motor keeps about 85 % at 55 C. Service factor 1.4 gives 196 Nm; cold glass would snap the paddle.
  motor: [0.25, 0.75]
  gearbox: [160, 450]
  mentions: [limit]

- name: glass sheet tilting table
  trade: glassworks
  scenario:
    load: {torque: 1900 Nm, speed: 1.5 rpm, static_torque: 1900 Nm}
    duty: {application: tilting table, load_class: B, hoist: true, people: true, hours_per_day: 8, starts_per_hour: 30, minutes_per_hour: 6}
    motor: {from: iec, supply: mains}
  arithmetic: Lifting 1900 Nm at 1.5 rpm = 0.298 kW for 10 s at a time. Service factor 1.4 gives 2660 Nm, and people reach under the raised table.
  motor: [0.25, 1.1]
  gearbox: [2200, 5500]
  brake: true
  mentions: ["second.*brake|safety catch"]

- name: shop coffee roaster drum
  trade: coffee and cocoa
  scenario:
    load: {torque: 22 Nm, speed: 52 rpm, speed_tolerance: 5 %}
    environment: {ambient: 45}
    duty: {application: roaster drum, load_class: A, hours_per_day: 8}
    require: {food_grade_oil: true}
    motor: {from: single-phase, phases: 1, capacitor: start}
  arithmetic: Running 22 Nm at 52 rpm = 0.12 kW, which leaves a 0.12 kW motor overloaded at 45 C. Service factor 1.2 gives 26 Nm.
  motor: [0.18, 0.37]
  gearbox: [24, 130]
  mentions: [food]

- name: coffee cooling tray arms
  trade: coffee and cocoa
  scenario:
    load: {torque: 180 Nm, speed: 11 rpm}
    mounting: {position: output-up}
    duty: {application: cooling tray stirrer, load_class: B, hours_per_day: 12, starts_per_hour: 4, minutes_per_hour: 30}
    require: {food_grade_oil: true, layout: right-angle}
    motor: {from: iec, supply: mains}
  arithmetic: Running 180 Nm at 11 rpm = 0.207 kW, or 0.196 kW at best, which 0.18 kW carries for half of the time. Service factor 1.3 gives 234 Nm.
  motor: [0.18, 0.55]
  gearbox: [200, 480]
  mentions: [food]

- name: green coffee elevator in a dusty tower
  trade: coffee and cocoa
  scenario:
    mechanism: {kind: bucket-elevator, lift: 18 m, capacity: 20 t/h, diameter: 400 mm, boot_factor: 12}
    move: {speed: 1.5 m/s}
    duty: {application: bucket elevator, hours_per_day: 16}
    require: {atex: zone 22}
    motor: {from: iec, supply: mains}
  arithmetic: 5.56 kg/s through 22.8 m is 1.24 kW, or 166 Nm at 71.6 rpm. Service factor 1.5 gives 249 Nm, and it runs back when loaded.
  motor: [1.5, 2.2]
  gearbox: [200, 500]
  brake: either
  mentions: ['\bEx\b']

- name: chocolate conche in its dry phase
  trade: coffee and cocoa
  scenario:
    load: {torque: 10000 Nm, speed: 24 rpm, peak_torque: 14000 Nm}
    environment: {ambient: 35}
    duty: {application: conche, load_class: C, hours_per_day: 24}
    require: {food_grade_oil: true}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 10000 Nm at 24 rpm = 25.1 kW, and 23.8 kW at the motor at best. Service factor 1.75 gives 17500 Nm.
  motor: [30, 37]
  gearbox: [14500, 31000]
  not_kinds: [worm]
  mentions: [food]

- name: cocoa liquor tank stirrer
  known_miss: true
  trade: coffee and cocoa
  scenario:
    load: {torque: 650 Nm, speed: 18 rpm, axial: 9 kN, supported: true}
    environment: {ambient: 40}
    mounting: {position: output-down}
    duty: {application: cocoa liquor stirrer, load_class: B, hours_per_day: 24}
    require: {food_grade_oil: true, output: hollow}
    motor: {from: iec, supply: mains}
  arithmetic: Running 650 Nm at 18 rpm = 1.23 kW; service factor 1.5 gives 975 Nm. The shaft hangs on a bearing of its own.
  motor: [1.5, 2.2]
  gearbox: [800, 1900]
  mentions: [food, thrust]

- name: baggage reclaim carousel with two drives
  trade: airports
  scenario:
    load: {torque: 1600 Nm, speed: 30 rpm, starting_torque: 2200 Nm}
    duty: {application: baggage carousel, load_class: B, hours_per_day: 18, starts_per_hour: 6}
    motor: {from: iec, supply: inverter, count: 2}
  arithmetic: Each drive has 800 Nm at 30 rpm = 2.51 kW. Service factor 1.45 gives 1160 Nm each.
  motor: [3, 4]
  gearbox: [980, 2300]

- name: check-in desk feed belt
  trade: airports
  scenario:
    mechanism: {kind: conveyor, mass: 60 kg, diameter: 100 mm, friction: 0.35, efficiency: 85 %, supported: true}
    move: {distance: 1.2 m, speed: 0.5 m/s, accelerate: 0.4 s, pause: 20 s}
    duty: {application: baggage belt, load_class: B, hours_per_day: 16}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 12.1 Nm at 95.5 rpm = 0.121 kW, with a peak of 16.5 Nm (0.165 kW). Service factor 1.6 for 160 starts an hour gives 19 Nm.
  motor: [0.12, 0.37]
  gearbox: [16.5, 130]

- name: baggage incline to the sorter
  trade: airports
  scenario:
    mechanism: {kind: conveyor, mass: 450 kg, diameter: 200 mm, friction: 0.25, incline: 20 deg, efficiency: 90 %, supported: true}
    move: {speed: 1 m/s}
    duty: {application: baggage belt, load_class: B, hours_per_day: 20, starts_per_hour: 30}
    require: {layout: right-angle, output: hollow}
    motor: {from: iec, supply: inverter}
  arithmetic: The pull is 2550 N, so 283 Nm at 95.5 rpm = 2.83 kW; service factor 1.5 gives 425 Nm. The slope exceeds the friction, so it runs back.
  motor: [3, 5.5]
  gearbox: [350, 850]
  brake: either

- name: boarding bridge lifting columns
  trade: airports
  scenario:
    load: {torque: 840 Nm, speed: 60 rpm, static_torque: 760 Nm}
    environment: {outdoors: true}
    duty: {application: boarding bridge lift, load_class: B, hoist: true, people: true, hours_per_day: 18, starts_per_hour: 20, minutes_per_hour: 5}
    require: {hand_release: true, encoder: true}
    motor: {from: iec, supply: inverter, count: 2}
  arithmetic: Each ball screw takes 420 Nm at 60 rpm = 2.64 kW for 15 s at a time. Service factor 1.5 gives 630 Nm each.
  motor: [2.2, 5.5]
  gearbox: [500, 1300]
  brake: true
  mentions: ["second.*brake|safety catch", release, encoder]

- name: approach radar antenna
  trade: airports
  scenario:
    load: {torque: 900 Nm, speed: 15 rpm, speed_tolerance: 3 %, peak_torque: 1300 Nm, static_torque: 1800 Nm}
    environment: {outdoors: true}
    mounting: {position: output-up}
    duty: {application: radar antenna, load_class: B, hours_per_day: 24}
    require: {protection: IP66, encoder: true}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 900 Nm at 15 rpm = 1.41 kW, and 2.04 kW in gusts. Service factor 1.6 gives 1440 Nm, and parked it must hold 1800 Nm of wind.
  motor: [1.5, 4]
  gearbox: [1300, 3400]
  mentions: [IP66, encoder]

- name: compost tunnel net puller
  trade: mushroom and insect farms
  scenario:
    load: {torque: 15000 Nm, speed: 1.2 rpm, starting_torque: 20000 Nm}
    duty: {application: net winch, load_class: B, hoist: false, hours_per_day: 4, starts_per_hour: 6}
    require: {protection: IP65}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 15000 Nm at 1.2 rpm = 1.88 kW on a level floor. Service factor 1.1 gives 16500 Nm, and breakaway takes 20000 Nm.
  motor: [2.2, 5.5]
  gearbox: [15000, 35000]
  mentions: [IP65]

- name: sawdust substrate batch mixer
  trade: mushroom and insect farms
  scenario:
    load: {torque: 2700 Nm, speed: 22 rpm, starting_torque: 4500 Nm}
    duty: {application: substrate mixer, load_class: B, hours_per_day: 8, starts_per_hour: 4}
    motor: {from: iec, supply: mains}
  arithmetic: Running 2700 Nm at 22 rpm = 6.22 kW, and 5.89 kW at the motor at best. Service factor 1.3 gives 3510 Nm.
  motor: [7.5, 11]
  gearbox: [3100, 7200]

- name: larvae washing drum
  trade: mushroom and insect farms
  scenario:
    load: {torque: 85 Nm, speed: 16 rpm}
    duty: {application: larvae washer, load_class: B, hours_per_day: 16}
    require: {protection: IP69K, stainless: true, wash_down: true, food_grade_oil: true}
    notes: Cleaned with hot caustic foam after each shift
    motor: {from: iec, supply: mains}
  arithmetic: Running 85 Nm at 16 rpm = 0.142 kW, or 0.26 kW through a worm at 55 %. Service factor 1.35 gives 115 Nm.
  motor: [0.18, 0.37]
  gearbox: [98, 260]
  mentions: [stainless, food, IP69K]

- name: rearing crate stacker lift
  trade: mushroom and insect farms
  scenario:
    mechanism: {kind: hoist, mass: 120 kg, diameter: 160 mm, efficiency: 90 %, supported: true}
    move: {distance: 3 m, speed: 0.4 m/s, acceleration: 0.5 m/s2, pause: 10 s, out_and_back: true, payload: 280 kg}
    environment: {ambient: 32}
    duty: {hours_per_day: 20}
    motor: {from: iec, supply: inverter}
  arithmetic: Lifting 349 Nm at 47.7 rpm = 1.74 kW, with a peak of 367 Nm and an RMS near 210 Nm. Service factor 1.6 gives 558 Nm.
  motor: [1.5, 4]
  gearbox: [430, 1100]
  brake: true

- name: frass composting drum
  known_miss: true
  trade: mushroom and insect farms
  scenario:
    load: {torque: 3200 Nm, speed: 0.15 rpm, max_torque: 6500 Nm}
    environment: {outdoors: true}
    duty: {application: composting drum, load_class: A, hours_per_day: 24}
    motor: {from: iec, supply: mains}
  arithmetic: Running 3200 Nm at 0.15 rpm = 0.05 kW, or 0.2 kW through a double worm at 25 %. Service factor 1.25 gives 4000 Nm, and any stalled motor exceeds the drum's limit.
  motor: [0.06, 0.37]
  gearbox: [3500, 8500]
  mentions: [limiter]

- name: cremator charging ram
  trade: crematoria and hospitals
  scenario:
    mechanism: {kind: conveyor, mass: 300 kg, diameter: 100 mm, friction: 0.4, efficiency: 85 %, supported: true}
    move: {distance: 2.8 m, speed: 0.4 m/s, accelerate: 0.8 s, pause: 600 s, out_and_back: true}
    environment: {ambient: 40}
    duty: {application: coffin charger, load_class: B, hours_per_day: 8}
    require: {hand_release: true}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 69 Nm at 76.4 rpm = 0.554 kW for 8 s, with a peak of 78 Nm. Service factor 1.1 gives 76 Nm, and staff must be able to pull it clear in a power cut.
  motor: [0.55, 1.1]
  gearbox: [70, 200]
  brake: true
  mentions: [release]

- name: ash reducing ball drum
  trade: crematoria and hospitals
  scenario:
    load: {torque: 28 Nm, speed: 60 rpm, starting_torque: 40 Nm}
    duty: {application: ash ball drum, load_class: C, hours_per_day: 3, starts_per_hour: 3}
    motor: {from: single-phase, phases: 1, capacitor: start}
  arithmetic: Running 28 Nm at 60 rpm = 0.176 kW, and a start capacitor gives the 40 Nm to lift the balls. Service factor 1.4 gives 39 Nm.
  motor: [0.18, 0.37]
  gearbox: [33, 130]

- name: hydrotherapy pool chair hoist
  trade: crematoria and hospitals
  scenario:
    mechanism: {kind: hoist, mass: 200 kg, diameter: 120 mm, efficiency: 90 %, supported: true}
    move: {speed: 0.05 m/s}
    duty: {people: true, hours_per_day: 6, starts_per_hour: 12, minutes_per_hour: 6}
    require: {protection: IP66}
    motor: {from: iec, supply: mains}
  arithmetic: Lifting 131 Nm at 7.96 rpm = 0.109 kW for 30 s, or 0.24 kW through a worm at 45 %. Service factor 1.5 for a person gives 196 Nm.
  motor: [0.12, 0.37]
  gearbox: [160, 450]
  brake: true
  mentions: ["second.*brake|safety catch", IP66]

- name: hospital laundry tumbler
  trade: crematoria and hospitals
  scenario:
    load: {torque: 520 Nm, speed: 32 rpm, peak_torque: 750 Nm}
    environment: {ambient: 40}
    duty: {application: laundry tumbler, load_class: B, hours_per_day: 16, starts_per_hour: 60, reversing: true}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 520 Nm at 32 rpm = 1.74 kW. Service factor 1.7 for a reversal each minute gives 884 Nm.
  motor: [2.2, 4]
  gearbox: [720, 1800]

- name: clinical waste shredder
  trade: crematoria and hospitals
  scenario:
    load: {torque: 3800 Nm, speed: 24 rpm, peak_torque: 6000 Nm, max_torque: 10000 Nm}
    duty: {application: clinical waste shredder, load_class: C, hours_per_day: 10, starts_per_hour: 20, reversing: true}
    motor: {from: iec, supply: mains}
  arithmetic: Running 3800 Nm at 24 rpm = 9.55 kW; service factor 2 gives 7600 Nm. A steel implant stalls it at about 12000 Nm, which is more than the cutters take.
  motor: [11, 15]
  gearbox: [6300, 15000]
  not_kinds: [worm]
  mentions: [limiter]

- name: pinsetter main shaft
  known_miss: true
  trade: bowling alleys and fairgrounds
  scenario:
    load: {torque: 75 Nm, speed: 42 rpm, speed_tolerance: 5 %, peak_torque: 115 Nm, max_torque: 210 Nm}
    duty: {application: pinsetter, load_class: B, hours_per_day: 14, starts_per_hour: 10}
    motor: {from: iec, supply: mains}
  arithmetic: Running 75 Nm at 42 rpm = 0.33 kW; service factor 1.45 gives 109 Nm. A jammed pin must not bend the linkage.
  motor: [0.37, 0.75]
  gearbox: [95, 260]
  mentions: [limiter]

- name: bowling ball return tyre
  trade: bowling alleys and fairgrounds
  scenario:
    load: {torque: 10 Nm, speed: 280 rpm, peak_torque: 16 Nm}
    duty: {application: ball return, load_class: B, hours_per_day: 14}
    motor: {from: single-phase, phases: 1, capacitor: start}
  arithmetic: Running 10 Nm at 280 rpm = 0.293 kW, and 0.278 kW at the motor at best. Service factor 1.4 gives 14 Nm.
  motor: [0.37, 0.55]
  gearbox: [12.5, 110]

- name: children's carousel on a ring gear
  trade: bowling alleys and fairgrounds
  scenario:
    mechanism:
      kind: turntable
      mass: 6000 kg
      diameter: 8 m
      friction: 0.01
      friction_radius: 1.5 m
      supported: true
      stage: {kind: gear, ratio: 8, diameter: 250 mm, efficiency: 95 %}
    move: {speed: 5 rpm, accelerate: 15 s, run: 150 s, pause: 120 s}
    environment: {outdoors: true}
    duty: {application: fairground carousel, load_class: B, hours_per_day: 10}
    motor: {from: iec, supply: inverter, brake: true}
  arithmetic: The pinion runs with 116 Nm at 40 rpm = 0.49 kW. Starting 48000 kg m2 in 15 s takes 337 Nm (1.41 kW), which sizes both motor and gearbox.
  motor: [1.1, 3]
  gearbox: [300, 850]
  brake: true

- name: big wheel with four tyre drives
  trade: bowling alleys and fairgrounds
  scenario:
    load: {torque: 3600 Nm, speed: 18 rpm, static_torque: 4400 Nm}
    environment: {outdoors: true}
    duty: {application: big wheel, load_class: B, people: true, reversing: true, hours_per_day: 12, starts_per_hour: 40}
    require: {hand_release: true, reversible: true}
    motor: {from: iec, supply: inverter, count: 4}
  arithmetic: Each tyre has 900 Nm at 18 rpm = 1.7 kW and holds 1100 Nm at rest; service factor 1.6 gives 1440 Nm. With the brakes released it must turn to bring riders down.
  motor: [2.2, 4]
  gearbox: [1200, 2900]
  brake: true
  mentions: ["second.*brake|safety catch", release]

- name: family coaster chain hill
  trade: bowling alleys and fairgrounds
  scenario:
    mechanism: {kind: conveyor, mass: 2600 kg, diameter: 400 mm, friction: 0.04, incline: 25 deg, efficiency: 90 %, supported: true}
    move: {speed: 1.5 m/s}
    environment: {outdoors: true}
    duty: {application: coaster chain, load_class: C, people: true, hours_per_day: 10, starts_per_hour: 25, minutes_per_hour: 15}
    motor: {from: iec, supply: inverter}
  arithmetic: The pull is 11.7 kN, so 2600 Nm at 71.6 rpm = 19.5 kW. Service factor 1.7 for the shock of the chain dog gives 4420 Nm.
  motor: [18.5, 30]
  gearbox: [3400, 8000]
  brake: either
  not_kinds: [worm]
  mentions: ["second.*brake|safety catch"]

- name: aggregate dryer on four driven rollers
  trade: asphalt and concrete
  scenario:
    load: {torque: 14000 Nm, speed: 36 rpm, starting_torque: 21000 Nm}
    environment: {outdoors: true, ambient: 40}
    duty: {application: aggregate dryer, load_class: B, hours_per_day: 12}
    motor: {from: iec, supply: mains, count: 4}
  arithmetic: An even share is 3500 Nm at 36 rpm = 13.2 kW, and unequal slip adds up to 20 %. Service factor 1.4 on 4200 Nm gives 5880 Nm.
  motor: [15, 22]
  gearbox: [4700, 11000]
  not_kinds: [worm]

- name: concrete plant aggregate skip
  trade: asphalt and concrete
  scenario:
    mechanism: {kind: winch, mass: 3200 kg, diameter: 400 mm, rope_diameter: 16 mm, incline: 60 deg, friction: 0.03, efficiency: 92 %, supported: true}
    move: {speed: 0.5 m/s}
    environment: {outdoors: true}
    duty: {mechanism_group: M6, hours_per_day: 10, starts_per_hour: 60, minutes_per_hour: 30}
    motor: {from: iec, supply: inverter}
  arithmetic: The rope pulls 27.7 kN, so 6250 Nm at 23 rpm = 15 kW. Service factor 1.5 gives 9380 Nm.
  motor: [15, 22]
  gearbox: [7800, 18000]
  brake: true
  not_kinds: [worm]

- name: cement screw from silo to scale
  trade: asphalt and concrete
  scenario:
    mechanism: {kind: screw-conveyor, length: 12 m, lift: 6 m, capacity: 40 t/h, diameter: 273 mm, resistance: 3}
    move: {speed: 160 rpm}
    environment: {outdoors: true}
    duty: {application: screw conveyor, hours_per_day: 10, starts_per_hour: 40}
    motor: {from: iec, supply: mains}
  arithmetic: Running 283 Nm at 160 rpm = 4.74 kW, and twice that torque to start full. Service factor 1.5 gives 425 Nm.
  motor: [5.5, 11]
  gearbox: [350, 900]

- name: site concrete mixer with a petrol engine
  trade: asphalt and concrete
  scenario:
    load: {torque: 420 Nm, speed: 26 rpm}
    environment: {outdoors: true}
    duty: {application: site mixer, load_class: B, hours_per_day: 6}
    motor: {cylinders: 1, power: 2.6 kW, speed: 3600, stage: {kind: v-belt, ratio: 2.5}}
  arithmetic: Running 420 Nm at 26 rpm = 1.14 kW, within the 2.1 kW that the engine keeps up. Service factor 1.25, times 1.4 for one cylinder, gives 735 Nm.
  motor: [2.4, 2.6]
  gearbox: [580, 1500]
  mentions: [clutch]

- name: cold feed belt under a sand bin
  trade: asphalt and concrete
  scenario:
    load: {torque: 850 Nm, speed: 20 rpm, min_speed: 3 rpm, starting_torque: 1400 Nm}
    environment: {outdoors: true}
    duty: {application: sand belt feeder, load_class: B, hours_per_day: 10}
    require: {output: hollow}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 850 Nm at 20 rpm = 1.78 kW, with full torque down to 3 rpm, so a forced fan or a larger motor. Service factor 1.4 gives 1190 Nm.
  motor: [2.2, 4]
  gearbox: [1000, 2400]

- name: archive mobile shelving carriage
  trade: libraries and archives
  scenario:
    mechanism: {kind: vehicle, mass: 9000 kg, diameter: 120 mm, friction: 0.008, efficiency: 85 %, wheels: 8, supported: true}
    move: {distance: 1 m, speed: 0.07 m/s, accelerate: 2 s, pause: 180 s, out_and_back: true}
    duty: {application: mobile shelving, load_class: A, hours_per_day: 8}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 50 Nm at 11.1 rpm = 0.058 kW. The peak of 72 Nm (0.084 kW) lasts 2 s and sizes the gearbox.
  motor: [0.06, 0.25]
  gearbox: [65, 190]

- name: book lift from the basement stacks
  trade: libraries and archives
  scenario:
    mechanism: {kind: hoist, mass: 60 kg, counterweight: 110 kg, diameter: 300 mm, efficiency: 80 %, supported: true}
    move: {distance: 9 m, speed: 0.35 m/s, acceleration: 0.4 m/s2, pause: 60 s, out_and_back: true, payload: 100 kg}
    duty: {hours_per_day: 10}
    require: {hand_release: true}
    motor: {from: iec, supply: inverter}
  arithmetic: 50 kg out of balance takes 92 Nm at 22.3 rpm = 0.215 kW, with a peak of 112 Nm. Service factor 1.4 gives 129 Nm.
  motor: [0.18, 0.55]
  gearbox: [112, 320]
  brake: true
  mentions: [release]

- name: book return slot belt
  trade: libraries and archives
  scenario:
    mechanism: {kind: conveyor, mass: 40 kg, diameter: 80 mm, friction: 0.35, efficiency: 85 %, supported: true}
    move: {speed: 0.3 m/s}
    duty: {application: book belt, load_class: A, hours_per_day: 12, starts_per_hour: 15}
    motor: {from: single-phase, phases: 1, capacitor: start}
  arithmetic: Running 6.5 Nm at 71.6 rpm = 0.048 kW, so the smallest single-phase motor will do. Service factor 1.2 gives 7.8 Nm.
  motor: [0.12, 0.18]
  gearbox: [7, 110]

- name: vertical file carousel
  trade: libraries and archives
  scenario:
    load: {torque: 1100 Nm, speed: 5.5 rpm, static_torque: 1000 Nm}
    duty: {application: file paternoster, load_class: B, hoist: true, reversing: true, hours_per_day: 8, starts_per_hour: 40, minutes_per_hour: 10}
    require: {encoder: true}
    motor: {from: iec, supply: inverter}
  arithmetic: The worst imbalance takes 1100 Nm at 5.5 rpm = 0.634 kW for 15 s at a time. Service factor 1.4 gives 1540 Nm, and the heavy side runs down if not held.
  motor: [0.55, 1.5]
  gearbox: [1300, 3100]
  brake: true
  mentions: [encoder]

- name: reading room globe turntable
  trade: libraries and archives
  scenario:
    load: {torque: 12 Nm, speed: 0.5 rpm, speed_tolerance: 20 %, max_torque: 40 Nm}
    mounting: {position: output-up}
    duty: {application: display turntable, load_class: A, hours_per_day: 12}
    motor: {from: iec, supply: mains}
  arithmetic: Running 12 Nm at 0.5 rpm is under 1 W, so the smallest motor and any gearbox with the ratio will do. Stalled it gives hundreds of Nm, so it must slip if a visitor holds it.
  motor: [0.06, 0.18]
  gearbox: [13, 200]
  mentions: [limiter]
