# Jobs, arithmetic and accepted ranges are model-labelled, and were written before gearpick was run on them.
- name: bakery cooling belt
  trade: conveying
  scenario:
    name: bakery cooling belt
    load: {torque: 70 Nm, speed: 6 rpm}
    duty: {application: belt conveyor, hours_per_day: 20}
    require: {layout: right-angle, output: hollow}
    motor: {from: iec, supply: mains}
  arithmetic: Running 70 Nm at 6 rpm, 0.044 kW; peak or start 70 Nm. The motor needs at least 0.0463 kW at 95 % efficiency. Service
    factor 1.1; with the peak, about 77 Nm.
  motor: [0.06, 0.18]
  gearbox: [70, 200]

- name: airport baggage incline
  trade: conveying
  scenario:
    name: airport baggage incline
    mechanism: {kind: conveyor, mass: 320 kg, diameter: 160 mm, friction: 0.25, incline: 16 deg, efficiency: 92 %, supported: true}
    move: {speed: 1 m/s}
    duty: {application: belt conveyor, hours_per_day: 18, starts_per_hour: 60}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 141 Nm at 119 rpm, 1.76 kW; peak or start 169 Nm. The motor needs at least 1.81 kW at 97 % efficiency. Service
    factor 1.4; with the peak, about 197 Nm. Frequent loaded starts allow up to 4 kW.
  motor: [2.2, 4]
  gearbox: [140, 500]
  brake: either

- name: paint shop overhead chain
  trade: conveying
  scenario:
    name: paint shop overhead chain
    load: {torque: 2800 Nm, speed: 2.5 rpm, min_speed: 1 rpm, starting_torque: 4000 Nm}
    duty: {application: chain conveyor, hours_per_day: 16}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 2800 Nm at 2.5 rpm, 0.733 kW; peak or start 4000 Nm. The motor needs at least 0.772 kW at 95 % efficiency. Service
    factor 1.4; with the peak, about 3920 Nm. Self-cooling at 40 % speed allows up to 2.2 kW.
  motor: [1.1, 2.2]
  gearbox: [2900, 8300]

- name: level coal belt to a bunker
  trade: conveying
  scenario:
    name: level coal belt to a bunker
    mechanism: {kind: bulk-conveyor, length: 240 m, lift: 0 m, capacity: 700 t/h, diameter: 630 mm, belt_width: 1000 mm, force: 1500
        N, start_factor: 1.3}
    move: {speed: 2.5 m/s}
    duty: {application: belt conveyor, hours_per_day: 20}
    motor: {from: iec, supply: soft-starter}
  arithmetic: Running 3780 Nm at 75.8 rpm, 30 kW; peak or start 4910 Nm. The motor needs at least 30.9 kW at 97 % efficiency. Service
    factor 1.4; with the peak, about 5290 Nm.
  motor: [37, 45]
  gearbox: [3900, 12000]
  not_kinds: [worm]

- name: inclined sludge cake screw
  trade: conveying
  scenario:
    name: inclined sludge cake screw
    mechanism: {kind: screw-conveyor, length: 8 m, lift: 2.5 m, capacity: 8 t/h, diameter: 280 mm, resistance: 5}
    move: {speed: 22 rpm}
    duty: {application: screw conveyor, hours_per_day: 10}
    motor: {from: iec, supply: mains}
  arithmetic: Running 451 Nm at 22 rpm, 1.04 kW; peak or start 902 Nm. The motor needs at least 1.09 kW at 95 % efficiency. Service
    factor 1.5; with the peak, about 693 Nm.
  motor: [1.1, 2.2]
  gearbox: [530, 1500]

- name: clinker chain elevator
  trade: conveying
  scenario:
    name: clinker chain elevator
    load: {power: 58 kW, speed: 28 rpm, starting_torque: 28 kNm, holding_torque: 15 kNm}
    duty: {application: bucket elevator, hours_per_day: 24}
    environment: {ambient: 40}
    motor: {from: iec, supply: soft-starter}
  arithmetic: Running 19800 Nm at 28 rpm, 58 kW; peak or start 28000 Nm. The motor needs at least 61.1 kW at 95 % efficiency. Service
    factor 1.7; with the peak, about 33600 Nm.
  motor: [75, 90]
  gearbox: [25000, 71000]
  not_kinds: [worm]
  brake: either

- name: compost trommel
  trade: conveying
  scenario:
    name: compost trommel
    load: {torque: 5500 Nm, speed: 14 rpm, starting_torque: 9000 Nm, stage_ratio: 4}
    duty: {application: rotary screen, hours_per_day: 10}
    motor: {from: iec, supply: mains}
  arithmetic: Running 1430 Nm at 56 rpm, 8.4 kW; peak or start 2340 Nm. The motor needs at least 8.84 kW at 95 % efficiency. Service
    factor 1.5; with the peak, about 2150 Nm.
  motor: [11, 15]
  gearbox: [1600, 4600]
  not_kinds: [worm]

- name: pallet wood shredder
  trade: conveying
  scenario:
    name: pallet wood shredder
    load: {torque: 14 kNm, speed: 24 rpm, peak_torque: 32 kNm}
    duty: {application: shredder, hours_per_day: 10, starts_per_hour: 20, reversing: true}
    motor: {from: iec, supply: mains}
  arithmetic: Running 14000 Nm at 24 rpm, 35.2 kW; peak or start 32000 Nm. The motor needs at least 38.5 kW at 95 % efficiency. Service
    factor 2; with the peak, about 28000 Nm.
  motor: [45, 90]
  gearbox: [19000, 59000]
  not_kinds: [worm]

- name: limestone roll crusher at a belt head
  trade: conveying
  scenario:
    name: limestone roll crusher at a belt head
    load: {power: 135 kW, speed: 75 rpm, peak_torque: 36 kNm}
    duty: {application: crusher, hours_per_day: 16}
    motor: {from: iec, supply: soft-starter}
  arithmetic: Running 17200 Nm at 75 rpm, 135 kW; peak or start 36000 Nm. The motor needs at least 139 kW at 97 % efficiency. Service
    factor 2; with the peak, about 34400 Nm.
  motor: [160, 200]
  gearbox: [25000, 73000]
  not_kinds: [worm]

- name: 500 kg chain hoist
  trade: cranes
  scenario:
    name: 500 kg chain hoist
    mechanism: {kind: hoist, mass: 510 kg, diameter: 60 mm, efficiency: 92 %, supported: true}
    move: {speed: 8 m/min}
    duty: {application: hoist, mechanism_group: M4, starts_per_hour: 100, minutes_per_hour: 18}
    motor: {from: iec, supply: mains}
  arithmetic: Running 163 Nm at 42.4 rpm, 0.725 kW; peak or start 196 Nm. The motor needs at least 0.664 kW at 95 % efficiency. Service
    factor 1.2; with the peak, about 196 Nm.
  motor: [0.75, 1.5]
  gearbox: [160, 490]
  brake: true

- name: waste grab crane hoist
  trade: cranes
  scenario:
    name: waste grab crane hoist
    mechanism: {kind: hoist, mass: 12 t, diameter: 630 mm, efficiency: 96 %, supported: true}
    move: {distance: 22 m, speed: 60 m/min, accelerate: 3 s, pause: 15 s, out_and_back: true}
    duty: {application: hoist, mechanism_group: M8, hours_per_day: 24}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 38600 Nm at 30.3 rpm, 123 kW; peak or start 39900 Nm; RMS 29400 Nm. The motor needs at least 108 kW at 95 % efficiency.
    Service factor 1.9; with the peak, about 73400 Nm. M8 leaves no short-time allowance on the 129 kW of lifting.
  motor: [132, 200]
  gearbox: [54000, 160000]
  not_kinds: [worm]
  brake: true

- name: crab cross travel
  trade: cranes
  scenario:
    name: crab cross travel
    mechanism: {kind: vehicle, mass: 7.2 t, diameter: 160 mm, friction: 0.01, efficiency: 95 %, adhesion: 0.14, driven_share: 50 %,
      supported: true}
    move: {distance: 10 m, speed: 20 m/min, accelerate: 2.5 s, pause: 40 s, out_and_back: true}
    duty: {application: crane travel, mechanism_group: M4}
    motor: {from: iec, supply: inverter, brake: true}
  arithmetic: Running 59.5 Nm at 39.8 rpm, 0.248 kW; peak or start 140 Nm; RMS 45.1 Nm. The motor needs at least 0.362 kW at 95 % efficiency.
    Service factor 1.3; with the peak, about 146 Nm.
  motor: [0.37, 0.75]
  gearbox: [82, 370]
  brake: true

- name: yard gantry travel against wind
  trade: cranes
  scenario:
    name: yard gantry travel against wind
    mechanism: {kind: vehicle, mass: 140 t, diameter: 630 mm, wheels: 8, friction: 0.007, force: 16 kN, efficiency: 95 %, adhesion: 0.12,
      driven_share: 50 %, supported: true}
    move: {distance: 80 m, speed: 60 m/min, accelerate: 6 s, pause: 60 s, out_and_back: true}
    duty: {application: crane travel, mechanism_group: M6, hours_per_day: 16}
    environment: {outdoors: true}
    motor: {from: iec, supply: inverter, count: 4, brake: true}
  arithmetic: Running 2120 Nm at 30.3 rpm, 6.74 kW; peak or start 4060 Nm; RMS 1720 Nm (per drive). The motor needs at least 7.98 kW
    at 95 % efficiency. Service factor 1.5; with the peak, about 4870 Nm.
  motor: [11, 15]
  gearbox: [2600, 11000]
  not_kinds: [worm]
  brake: true

- name: boatyard slipway winch
  trade: cranes
  scenario:
    name: boatyard slipway winch
    mechanism: {kind: winch, mass: 40 t, incline: 5 deg, friction: 0.04, diameter: 400 mm, rope_diameter: 22 mm, layers: 2, efficiency: 95
        %, supported: true}
    move: {speed: 6 m/min}
    duty: {application: winch, mechanism_group: M3, hours_per_day: 2, starts_per_hour: 6, minutes_per_hour: 30}
    motor: {from: iec, supply: mains}
  arithmetic: Running 12200 Nm at 4.53 rpm, 5.79 kW; peak or start 14700 Nm. The motor needs at least 5.3 kW at 95 % efficiency. Service
    factor 1.2; with the peak, about 14700 Nm.
  motor: [5.5, 7.5]
  gearbox: [12000, 31000]
  brake: true

- name: flocculator paddle
  trade: mixing
  scenario:
    name: flocculator paddle
    load: {torque: 650 Nm, speed: 5 rpm, min_speed: 1.5 rpm, law: quadratic}
    duty: {application: agitator, hours_per_day: 24}
    mounting: {position: output-down}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 650 Nm at 5 rpm, 0.34 kW; peak or start 650 Nm. The motor needs at least 0.358 kW at 95 % efficiency. Service
    factor 1.3; with the peak, about 845 Nm.
  motor: [0.37, 0.75]
  gearbox: [650, 1800]

- name: fermenter with two turbines
  trade: mixing
  scenario:
    name: fermenter with two turbines
    mechanism: {kind: agitator, diameter: 1050 mm, impeller: rushton, impellers: 2, density: 1030, overspeed: 0 %}
    move: {speed: 105 rpm}
    load: {speed_tolerance: 3 %}
    duty: {application: agitator, hours_per_day: 24}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 7690 Nm at 105 rpm, 84.5 kW; peak or start 7690 Nm. The motor needs at least 87.2 kW at 97 % efficiency. Service
    factor 1.6; with the peak, about 12300 Nm.
  motor: [90, 110]
  gearbox: [9200, 26000]
  not_kinds: [worm]

- name: lime slurry holding tank
  trade: mixing
  scenario:
    name: lime slurry holding tank
    mechanism: {kind: agitator, diameter: 1500 mm, impeller: narrow-hydrofoil, density: 1250, solids: true}
    move: {speed: 50 rpm}
    duty: {hours_per_day: 24}
    motor: {from: iec, supply: mains}
  arithmetic: Running 315 Nm at 50 rpm, 1.65 kW; peak or start 381 Nm. The motor needs at least 1.73 kW at 95 % efficiency. Service
    factor 1.5; with the peak, about 472 Nm.
  motor: [2.2, 4]
  gearbox: [350, 1000]

- name: concrete pan mixer
  trade: mixing
  scenario:
    name: concrete pan mixer
    load: {torque: 11 kNm, speed: 25 rpm, starting_torque: 21 kNm, peak_torque: 21 kNm}
    duty: {application: mixer, load_class: C, hours_per_day: 10, starts_per_hour: 4}
    motor: {from: iec, supply: mains}
  arithmetic: Running 11000 Nm at 25 rpm, 28.8 kW; peak or start 21000 Nm. The motor needs at least 30.3 kW at 95 % efficiency. Service
    factor 1.8; with the peak, about 19800 Nm.
  motor: [30, 45]
  gearbox: [14000, 42000]
  not_kinds: [worm]

- name: chocolate gear pump
  trade: mixing
  scenario:
    name: chocolate gear pump
    load: {torque: 150 Nm, speed: 110 rpm, starting_torque: 260 Nm}
    duty: {application: gear pump, hours_per_day: 16}
    motor: {from: iec, supply: mains}
  arithmetic: Running 150 Nm at 110 rpm, 1.73 kW; peak or start 260 Nm. The motor needs at least 1.78 kW at 97 % efficiency. Service
    factor 1.3; with the peak, about 200 Nm.
  motor: [2.2, 3]
  gearbox: [150, 500]

- name: fertiliser drum dryer pinion
  trade: mixing
  scenario:
    name: fertiliser drum dryer pinion
    load: {power: 24 kW, speed: 32 rpm, min_speed: 16 rpm, starting_torque: 12 kNm}
    duty: {application: rotary dryer, hours_per_day: 24}
    environment: {ambient: 40}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 7160 Nm at 32 rpm, 24 kW; peak or start 12000 Nm. The motor needs at least 25.3 kW at 95 % efficiency. Service
    factor 1.6; with the peak, about 11500 Nm.
  motor: [30, 45]
  gearbox: [8500, 25000]
  not_kinds: [worm]

- name: mixing room extract fan
  trade: mixing
  scenario:
    name: mixing room extract fan
    load: {power: 4.4 kW, speed: 1450 rpm, law: quadratic, inertia: 0.5 kg m2}
    duty: {application: fan, hours_per_day: 24}
    motor: {from: iec, supply: mains}
  arithmetic: Running 29 Nm at 1450 rpm, 4.4 kW; peak or start 29 Nm. The motor needs at least 4.4 kW. Coupled directly.
  motor: [5.5, 7.5]
  direct: true

- name: bagger cross seal jaws
  trade: packaging
  scenario:
    name: bagger cross seal jaws
    cycle:
    - {time: 0.08 s, speed: 0, end_speed: 180, torque: 38}
    - {time: 0.08 s, speed: 180, end_speed: 0, torque: -28}
    - {time: 0.2 s, speed: 1, torque: 70}
    - {time: 0.08 s, speed: 0, end_speed: -180, torque: -38}
    - {time: 0.08 s, speed: -180, end_speed: 0, torque: 28}
    - {time: 0.28 s}
    load: {inertia: 0.14 kg m2}
    duty: {hours_per_day: 20}
    motor: {from: servo}
  arithmetic: 'Strokes of 38 Nm up to 180 rpm (0.72 kW); sealing 70 Nm near standstill; RMS 40.9 Nm. At i = 25 the motor sees 1.7 Nm
    RMS, so 0.75 kW is the least. Service factor 1.5: about 81 Nm nominal.'
  motor: [0.75, 2]
  gearbox: [49, 200]

- name: tray pusher on a crank
  known_miss: true
  trade: packaging
  scenario:
    name: tray pusher on a crank
    mechanism: {kind: crank, mass: 40 kg, radius: 150 mm, friction: 0.3, force: 150 N, efficiency: 90 %, supported: true}
    move: {distance: 360 deg, speed: 50 rpm, accelerate: 0.25 s, pause: 1.5 s}
    duty: {application: packaging machine, hours_per_day: 16}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 44.6 Nm at 50 rpm, 0.234 kW; peak or start 50.9 Nm; RMS 21.2 Nm. The motor needs at least 0.205 kW at 95 % efficiency.
    Service factor 1.5; with the peak, about 66.9 Nm.
  motor: [0.25, 0.55]
  gearbox: [50, 170]

- name: case sealer head height adjustment
  trade: packaging
  scenario:
    name: case sealer head height adjustment
    mechanism: {kind: lead-screw, mass: 90 kg, lead: 4 mm, incline: 90 deg, force: 100 N, efficiency: 32 %}
    move: {speed: 12 mm/s}
    duty: {hours_per_day: 1, starts_per_hour: 6, minutes_per_hour: 5}
    motor: {from: iec, supply: mains}
  arithmetic: Running 1.96 Nm at 180 rpm, 0.0369 kW; peak or start 2.35 Nm. The motor needs at least 0.033 kW at 97 % efficiency. Service
    factor 1.1; with the peak, about 2.15 Nm.
  motor: [0.06, 0.18]
  gearbox: [1.9, 50]

- name: auger filler for milk powder
  known_miss: true
  trade: packaging
  scenario:
    name: auger filler for milk powder
    cycle:
    - {time: 0.08 s, speed: 0, end_speed: 900, torque: 10}
    - {time: 0.45 s, speed: 900, torque: 6.5}
    - {time: 0.08 s, speed: 900, end_speed: 0, torque: 3}
    - {time: 0.6 s}
    load: {inertia: 0.003 kg m2}
    duty: {hours_per_day: 16}
    motor: {from: servo}
  arithmetic: 'Running 6.5 Nm at 900 rpm, 0.613 kW; peak or start 10 Nm; RMS 4.79 Nm. Load inertia 0.003 kg m2. Heat and peak need 0.4
    kW (i = 4); 1.5 kW gives 25 % reserve and an easy inertia match. Service factor 1.3: about 10 Nm nominal. 0.4 kW would have no reserve
    at all, so 0.75 kW geared; 1.5 or 2 kW direct.'
  motor: [0.75, 2]
  gearbox: [5.7, 24]
  direct: allowed

- name: thermoformer film advance
  trade: packaging
  scenario:
    name: thermoformer film advance
    mechanism: {kind: conveyor, mass: 140 kg, diameter: 160 mm, friction: 0.15, force: 700 N, efficiency: 92 %, supported: true}
    move: {distance: 500 mm, time: 1 s, pause: 3.5 s}
    require: {backlash: 8}
    duty: {hours_per_day: 16}
    motor: {from: servo}
  arithmetic: 'Running 78.8 Nm at 89.5 rpm, 0.739 kW; peak or start 106 Nm; RMS 38.6 Nm. Load inertia 0.896 kg m2. Heat and peak need
    0.4 kW (i = 35); 0.75 kW gives 25 % reserve and an easy inertia match. Service factor 1.4: about 119 Nm nominal.'
  motor: [0.4, 1]
  gearbox: [53, 290]

- name: bottle filler carousel pinion
  trade: packaging
  scenario:
    name: bottle filler carousel pinion
    load: {torque: 720 Nm, speed: 55 rpm, min_speed: 12 rpm, peak_torque: 1300 Nm}
    duty: {application: packaging machine, hours_per_day: 24, starts_per_hour: 10}
    mounting: {position: output-up}
    motor: {from: iec, supply: inverter, base_frequency: 87 Hz}
  arithmetic: Running 720 Nm at 55 rpm, 4.15 kW; peak or start 1300 Nm. The motor needs at least 2.68 kW at 95 % efficiency on the 87
    Hz curve. Service factor 1.4; with the peak, about 1010 Nm.
  motor: [3, 7.5]
  gearbox: [760, 2200]

- name: fabric batcher
  trade: winding
  scenario:
    name: fabric batcher
    load: {power: 0.5 kW, speed: 120 rpm, min_speed: 20 rpm, law: constant-power}
    duty: {application: winder, hours_per_day: 16}
    motor: {from: iec, supply: inverter, max_frequency: 100 Hz, forced_cooling: true}
  arithmetic: 'Tension power 0.5 kW: 239 Nm at 20 rpm on the full reel, up to 120 rpm on the core. The motor needs at least 1.55 kW
    at 97 % efficiency with field weakening to 100 Hz. Service factor 1.25; with the peak, about 298 Nm.'
  motor: [2.2, 3]
  gearbox: [230, 750]
  not_kinds: [worm]

- name: paper reel drum
  trade: winding
  scenario:
    name: paper reel drum
    load: {power: 42 kW, speed: 230 rpm, min_speed: 90 rpm, law: constant-torque, peak_torque: 2600 Nm}
    duty: {application: winder, hours_per_day: 24}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 1740 Nm at 230 rpm, 42 kW; peak or start 2600 Nm. The motor needs at least 43.3 kW at 97 % efficiency. Service
    factor 1.5; with the peak, about 2620 Nm.
  motor: [45, 75]
  gearbox: [1900, 5500]
  not_kinds: [worm]

- name: power cable drum take-up
  trade: winding
  scenario:
    name: power cable drum take-up
    load: {power: 3.2 kW, speed: 12 rpm, min_speed: 5 rpm, law: constant-power}
    duty: {application: winder, hours_per_day: 16}
    motor: {from: iec, supply: inverter, max_frequency: 100 Hz}
  arithmetic: 'Tension power 3.2 kW: 6110 Nm at 5 rpm on the full reel, up to 12 rpm on the core. The motor needs at least 4.04 kW at
    95 % efficiency with field weakening to 100 Hz. Service factor 1.4; with the peak, about 8560 Nm.'
  motor: [4, 7.5]
  gearbox: [6400, 18000]
  not_kinds: [worm]

- name: transformer coil winding spindle
  trade: winding
  scenario:
    name: transformer coil winding spindle
    cycle:
    - {time: 1.5 s, speed: 0, end_speed: 150, torque: 75}
    - {time: 20 s, speed: 150, torque: 55}
    - {time: 1.5 s, speed: 150, end_speed: 0, torque: 35}
    - {time: 10 s}
    load: {inertia: 1.9 kg m2}
    motor: {from: servo}
  arithmetic: 'Running 55 Nm at 150 rpm, 0.864 kW; peak or start 75 Nm; RMS 46.3 Nm. Load inertia 1.9 kg m2. Heat and peak need 1 kW
    (i = 16); 1.5 kW gives 25 % reserve and an easy inertia match. Service factor 1.3: about 75 Nm nominal.'
  motor: [1, 2]
  gearbox: [55, 180]

- name: tote shuttle in a rack store
  trade: vehicles
  scenario:
    name: tote shuttle in a rack store
    mechanism: {kind: vehicle, mass: 130 kg, diameter: 120 mm, friction: 0.02, efficiency: 95 %, adhesion: 0.6, driven_share: 50 %,
      supported: true}
    move: {distance: 18 m, speed: 3 m/s, accelerate: 2 s, pause: 4 s, out_and_back: true}
    duty: {hours_per_day: 20}
    motor: {from: servo}
  arithmetic: 'Running 1.61 Nm at 477 rpm, 0.0805 kW; peak or start 13.9 Nm; RMS 6.98 Nm. Load inertia 0.468 kg m2. Heat and peak need
    0.4 kW (i = 7); 1.5 kW gives 25 % reserve and an easy inertia match. Service factor 1.3: about 13.9 Nm nominal.'
  motor: [0.4, 1.5]
  gearbox: [8.3, 34]
  not_kinds: [worm]

- name: car plant monorail carrier
  trade: vehicles
  scenario:
    name: car plant monorail carrier
    mechanism: {kind: vehicle, mass: 1500 kg, diameter: 125 mm, friction: 0.02, incline: 5 %, adhesion: 0.5, driven_share: 50 %, supported: true}
    move: {distance: 30 m, speed: 60 m/min, accelerate: 2.5 s, pause: 25 s}
    duty: {application: transfer car, hours_per_day: 16}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 64.3 Nm at 153 rpm, 1.03 kW; peak or start 102 Nm; RMS 49.6 Nm. The motor needs at least 0.988 kW at 97 % efficiency.
    Service factor 1.4; with the peak, about 114 Nm.
  motor: [1.1, 2.2]
  gearbox: [70, 290]
  brake: true

- name: steelworks ladle car
  trade: vehicles
  scenario:
    name: steelworks ladle car
    mechanism: {kind: vehicle, mass: 260 t, diameter: 800 mm, friction: 0.012, efficiency: 95 %, adhesion: 0.12, driven_share: 50 %,
      supported: true}
    move: {distance: 40 m, speed: 30 m/min, accelerate: 5 s, pause: 180 s, out_and_back: true}
    duty: {application: transfer car, load_class: C, hours_per_day: 24}
    environment: {ambient: 45}
    motor: {from: iec, supply: inverter, count: 2, brake: true}
  arithmetic: Running 6440 Nm at 11.9 rpm, 8.05 kW; peak or start 11900 Nm; RMS 3800 Nm (per drive). The motor needs at least 9.22 kW
    at 95 % efficiency. Service factor 1.75; with the peak, about 16700 Nm.
  motor: [11, 22]
  gearbox: [9100, 36000]
  not_kinds: [worm]
  brake: true

- name: car park turntable
  trade: vehicles
  scenario:
    name: car park turntable
    mechanism:
      kind: turntable
      mass: 4200 kg
      diameter: 4500 mm
      friction: 0.02
      friction_radius: 1900 mm
      stage: {kind: gear, ratio: 10, diameter: 200 mm, efficiency: 94 %}
      supported: true
    move: {distance: 180 deg, speed: 1.2 rpm, accelerate: 3 s, pause: 120 s}
    duty: {application: turntable}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 167 Nm at 12 rpm, 0.209 kW; peak or start 214 Nm; RMS 73.1 Nm. The motor needs at least 0.184 kW at 95 % efficiency.
    Service factor 1.2; with the peak, about 205 Nm.
  motor: [0.18, 0.37]
  gearbox: [160, 520]

- name: cobot wrist
  trade: robots
  scenario:
    name: cobot wrist
    mechanism: {kind: robot-arm, mass: 1.5 kg, length: 180 mm, payload: 5 kg, axis: horizontal}
    move: {distance: 150 deg, speed: 180 deg/s, accelerate: 0.2 s, pause: 1 s, out_and_back: true}
    require: {backlash: 1.5}
    motor: {from: servo}
  arithmetic: 'Running 10.2 Nm at 30 rpm, 0.0319 kW; peak or start 13 Nm; RMS 10.2 Nm. Load inertia 0.178 kg m2. Heat and peak need
    0.05 kW (i = 70); 0.1 kW gives 25 % reserve and an easy inertia match. Service factor 1.2: about 12.5 Nm nominal.'
  motor: [0.05, 0.2]
  gearbox: [10, 31]
  not_kinds: [worm]
  brake: true

- name: palletising robot base
  trade: robots
  scenario:
    name: palletising robot base
    mechanism: {kind: robot-arm, mass: 280 kg, length: 2000 mm, centre_of_mass: 600 mm, payload: 100 kg, axis: vertical, supported: true}
    move: {distance: 120 deg, speed: 110 deg/s, accelerate: 0.6 s, pause: 1.2 s, out_and_back: true}
    require: {backlash: 1.5}
    duty: {hours_per_day: 20}
    motor: {from: servo}
  arithmetic: 'Running 0 Nm at 18.3 rpm, 0 kW; peak or start 1900 Nm; RMS 1220 Nm. Load inertia 594 kg m2. Heat and peak need 2 kW (i
    = 160); 5 kW gives 25 % reserve and an easy inertia match. Service factor 1.3: about 2200 Nm nominal.'
  motor: [2, 7.5]
  gearbox: [1400, 5300]
  not_kinds: [worm]

- name: delta picker arm
  known_miss: true
  trade: robots
  scenario:
    name: delta picker arm
    cycle:
    - {time: 0.09 s, speed: 0, end_speed: 85, torque: 42}
    - {time: 0.09 s, speed: 85, end_speed: 0, torque: -28}
    - {time: 0.07 s, speed: 0, torque: 7}
    - {time: 0.09 s, speed: 0, end_speed: -85, torque: -28}
    - {time: 0.09 s, speed: -85, end_speed: 0, torque: 42}
    - {time: 0.07 s, speed: 0, torque: 7}
    load: {inertia: 0.35 kg m2}
    require: {backlash: 3}
    duty: {hours_per_day: 16}
    motor: {from: servo}
  arithmetic: 'Running 42 Nm at 85 rpm, 0.374 kW; peak or start 42 Nm; RMS 30.5 Nm. Load inertia 0.35 kg m2. Heat and peak need 0.4
    kW (i = 30); 0.4 kW gives 25 % reserve and an easy inertia match. Service factor 1.5: about 54.5 Nm nominal. Up to 1 kW is usual
    on such pickers.'
  motor: [0.4, 1]
  gearbox: [36, 140]
  not_kinds: [worm]

- name: plasma cutting gantry, two sides
  trade: robots
  scenario:
    name: plasma cutting gantry, two sides
    mechanism: {kind: rack, mass: 450 kg, diameter: 42.44 mm, helix_angle: 19.53 deg, friction: 0.02, force: 80 N, efficiency: 95 %}
    move: {distance: 1.5 m, speed: 0.7 m/s, accelerate: 0.25 s, pause: 0.5 s, out_and_back: true}
    require: {backlash: 5}
    motor: {from: servo, count: 2}
  arithmetic: 'Running 1.88 Nm at 315 rpm, 0.062 kW; peak or start 16 Nm; RMS 5.9 Nm (per drive). Load inertia 0.101 kg m2. Heat and
    peak need 0.2 kW (i = 10); 1 kW gives 25 % reserve and an easy inertia match. Service factor 1.3: about 16 Nm nominal.'
  motor: [0.2, 1]
  gearbox: [7.9, 45]
  not_kinds: [worm]

- name: assembly cell lift on a ball screw
  trade: robots
  scenario:
    name: assembly cell lift on a ball screw
    mechanism: {kind: ball-screw, mass: 70 kg, lead: 10 mm, incline: 90 deg, force: 40 N, efficiency: 90 %, inertia: 1.2 kg cm2}
    move: {distance: 350 mm, speed: 480 mm/s, accelerate: 0.15 s, pause: 1 s, out_and_back: true}
    motor: {from: servo}
  arithmetic: Running 1.29 Nm at 2880 rpm, 0.388 kW; peak or start 1.92 Nm; RMS 1.13 Nm. Load inertia 0.000297 kg m2. Heat and peak
    need 0.4 kW (i = 1); 0.75 kW gives 25 % reserve and an easy inertia match. Coupled directly.
  motor: [0.4, 1]
  direct: true
  brake: true
