# Jobs, arithmetic and accepted ranges are model-labelled, and were written before gearpick was run on them.
- name: carton belt to a case sealer
  trade: conveying
  scenario:
    name: carton belt to a case sealer
    mechanism: {kind: conveyor, mass: 120 kg, diameter: 100 mm, friction: 0.35, efficiency: 90 %, supported: true}
    move: {speed: 24 m/min}
    duty: {application: belt conveyor, hours_per_day: 16, starts_per_hour: 10}
    motor: {from: iec, supply: mains}
  arithmetic: Running 22.9 Nm at 76.4 rpm, 0.183 kW; peak or start 22.9 Nm. The motor needs at least 0.189 kW at 97 % efficiency. Service
    factor 1.2; with the peak, about 27.5 Nm. Up to 0.55 kW is usual with a worm.
  motor: [0.25, 0.55]
  gearbox: [22, 69]

- name: pallet roller conveyor
  trade: conveying
  scenario:
    name: pallet roller conveyor
    load:
      torque: 65 Nm
      speed: 43 rpm
      starting_torque: 120 Nm
      transmission: {kind: chain, diameter: 85 mm}
    duty: {application: roller conveyor, hours_per_day: 16, starts_per_hour: 90, minutes_per_hour: 25}
    motor: {from: iec, supply: mains}
  arithmetic: Running 65 Nm at 43 rpm, 0.293 kW; peak or start 120 Nm. The motor needs at least 0.268 kW at 95 % efficiency. Service
    factor 1.4; with the peak, about 92.3 Nm.
  motor: [0.37, 0.75]
  gearbox: [70, 240]

- name: quarry stockpile belt
  trade: conveying
  scenario:
    name: quarry stockpile belt
    mechanism: {kind: bulk-conveyor, length: 60 m, lift: 14 m, capacity: 350 t/h, diameter: 500 mm, belt_width: 800 mm, force: 900 N}
    move: {speed: 1.8 m/s}
    duty: {application: belt conveyor, hours_per_day: 10}
    environment: {outdoors: true}
    motor: {from: iec, supply: mains}
  arithmetic: Running 2790 Nm at 68.8 rpm, 20.1 kW; peak or start 4190 Nm. The motor needs at least 20.7 kW at 97 % efficiency. Service
    factor 1.4; with the peak, about 3910 Nm.
  motor: [22, 30]
  gearbox: [2900, 8300]
  not_kinds: [worm]
  brake: either

- name: port ore belt
  trade: conveying
  scenario:
    name: port ore belt
    mechanism: {kind: bulk-conveyor, length: 320 m, lift: 20 m, capacity: 1300 t/h, diameter: 800 mm, belt_width: 1200 mm, force: 2500
        N, start_factor: 1.3}
    move: {speed: 2.8 m/s}
    duty: {application: belt conveyor, hours_per_day: 24}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 18800 Nm at 66.8 rpm, 132 kW; peak or start 24500 Nm. The motor needs at least 136 kW at 97 % efficiency. Service
    factor 1.5; with the peak, about 28200 Nm.
  motor: [160, 200]
  gearbox: [21000, 60000]
  not_kinds: [worm]
  brake: either

- name: cement screw under a filter
  trade: conveying
  scenario:
    name: cement screw under a filter
    mechanism: {kind: screw-conveyor, length: 12 m, capacity: 30 t/h, diameter: 315 mm, resistance: 3}
    move: {speed: 60 rpm}
    duty: {application: screw conveyor, hours_per_day: 16}
    motor: {from: iec, supply: mains}
  arithmetic: Running 498 Nm at 60 rpm, 3.13 kW; peak or start 997 Nm. The motor needs at least 3.3 kW at 95 % efficiency. Service factor
    1.4; with the peak, about 767 Nm.
  motor: [4, 5.5]
  gearbox: [580, 1700]

- name: wheat intake elevator
  trade: conveying
  scenario:
    name: wheat intake elevator
    mechanism: {kind: bucket-elevator, lift: 32 m, capacity: 120 t/h, diameter: 630 mm}
    move: {speed: 2.6 m/s}
    duty: {application: bucket elevator, hours_per_day: 12}
    motor: {from: iec, supply: mains}
  arithmetic: Running 1640 Nm at 78.8 rpm, 13.6 kW; peak or start 2460 Nm. The motor needs at least 14 kW at 97 % efficiency. Service
    factor 1.5; with the peak, about 2460 Nm.
  motor: [15, 22]
  gearbox: [1800, 5200]
  not_kinds: [worm]
  brake: either

- name: wood chip drag chain
  trade: conveying
  scenario:
    name: wood chip drag chain
    load: {torque: 5200 Nm, speed: 11 rpm, starting_torque: 9000 Nm}
    duty: {application: chain conveyor, hours_per_day: 24, starts_per_hour: 4}
    motor: {from: iec, supply: mains}
  arithmetic: Running 5200 Nm at 11 rpm, 5.99 kW; peak or start 9000 Nm. The motor needs at least 6.31 kW at 95 % efficiency. Service
    factor 1.6; with the peak, about 8320 Nm.
  motor: [7.5, 11]
  gearbox: [6200, 18000]
  not_kinds: [worm]

- name: rotary valve under a cyclone
  trade: conveying
  scenario:
    name: rotary valve under a cyclone
    load: {torque: 140 Nm, speed: 20 rpm, peak_torque: 280 Nm}
    duty: {application: rotary valve, hours_per_day: 24}
    motor: {from: iec, supply: mains}
  arithmetic: Running 140 Nm at 20 rpm, 0.293 kW; peak or start 280 Nm. The motor needs at least 0.309 kW at 95 % efficiency. Service
    factor 1.4; with the peak, about 215 Nm.
  motor: [0.37, 0.75]
  gearbox: [160, 540]

- name: pallet lifter with counterweight
  trade: conveying
  scenario:
    name: pallet lifter with counterweight
    mechanism: {kind: hoist, mass: 1500 kg, counterweight: 900 kg, diameter: 200 mm, friction: 0.02, efficiency: 95 %, supported: true}
    move: {distance: 4 m, speed: 0.6 m/s, accelerate: 1 s, pause: 10 s, out_and_back: true}
    duty: {hours_per_day: 16}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 669 Nm at 57.3 rpm, 4.01 kW; peak or start 821 Nm; RMS 396 Nm. The motor needs at least 3.52 kW at 95 % efficiency.
    Service factor 1.5; with the peak, about 1000 Nm. Up to 7.5 kW for lifting reserve.
  motor: [4, 7.5]
  gearbox: [750, 2200]
  brake: true

- name: 5 t workshop rope hoist
  trade: cranes
  scenario:
    name: 5 t workshop rope hoist
    mechanism: {kind: hoist, mass: 5100 kg, diameter: 220 mm, reeving: 4, efficiency: 94 %, supported: true}
    move: {speed: 5 m/min}
    duty: {application: hoist, mechanism_group: M5, starts_per_hour: 120, minutes_per_hour: 24}
    motor: {from: iec, supply: mains}
  arithmetic: Running 1460 Nm at 28.9 rpm, 4.44 kW; peak or start 1760 Nm. The motor needs at least 4.06 kW at 95 % efficiency. Service
    factor 1.25; with the peak, about 1830 Nm. 120 starts an hour rule out 4 kW.
  motor: [5.5, 7.5]
  gearbox: [1400, 3900]
  not_kinds: [worm]
  brake: true

- name: 32 t mill crane main hoist
  trade: cranes
  scenario:
    name: 32 t mill crane main hoist
    mechanism: {kind: hoist, mass: 33 t, diameter: 560 mm, reeving: 4, efficiency: 94 %, supported: true}
    move: {distance: 10 m, speed: 10 m/min, accelerate: 3 s, pause: 40 s, out_and_back: true}
    duty: {application: hoist, mechanism_group: M7, hours_per_day: 16}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 24100 Nm at 22.7 rpm, 57.4 kW; peak or start 24200 Nm; RMS 17800 Nm. The motor needs at least 50.3 kW at 95 %
    efficiency. Service factor 1.6; with the peak, about 38600 Nm.
  motor: [55, 90]
  gearbox: [28000, 82000]
  not_kinds: [worm]
  brake: true

- name: 10 t bridge crane long travel
  trade: cranes
  scenario:
    name: 10 t bridge crane long travel
    mechanism: {kind: vehicle, mass: 19 t, diameter: 315 mm, friction: 0.008, efficiency: 95 %, adhesion: 0.14, driven_share: 50 %,
      supported: true}
    move: {distance: 25 m, speed: 40 m/min, accelerate: 4 s, pause: 30 s, out_and_back: true}
    duty: {application: crane travel, mechanism_group: M5}
    motor: {from: iec, supply: inverter, count: 2, brake: true}
  arithmetic: Running 124 Nm at 40.4 rpm, 0.523 kW; peak or start 386 Nm; RMS 128 Nm (per drive). The motor needs at least 1.01 kW at
    95 % efficiency. Service factor 1.3; with the peak, about 402 Nm.
  motor: [1.1, 2.2]
  gearbox: [220, 850]
  not_kinds: [worm]
  brake: true

- name: jib crane slewing
  trade: cranes
  scenario:
    name: jib crane slewing
    load: {torque: 220 Nm, speed: 6 rpm, peak_torque: 480 Nm}
    duty: {application: crane, mechanism_group: M4, starts_per_hour: 60, minutes_per_hour: 15, reversing: true}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 220 Nm at 6 rpm, 0.138 kW; peak or start 480 Nm. The motor needs at least 0.187 kW at 95 % efficiency. Service
    factor 1.4; with the peak, about 369 Nm.
  motor: [0.25, 0.55]
  gearbox: [280, 930]

- name: building site winch
  trade: cranes
  scenario:
    name: building site winch
    mechanism: {kind: winch, mass: 1000 kg, diameter: 240 mm, rope_diameter: 10 mm, layers: 3, efficiency: 96 %, supported: true}
    move: {speed: 18 m/min}
    duty: {application: winch, hours_per_day: 4, starts_per_hour: 30, minutes_per_hour: 24}
    motor: {from: iec, supply: mains}
  arithmetic: Running 1480 Nm at 22.9 rpm, 3.56 kW; peak or start 1780 Nm. The motor needs at least 3.26 kW at 95 % efficiency. Service
    factor 1.25; with the peak, about 1850 Nm.
  motor: [4, 5.5]
  gearbox: [1400, 3900]
  brake: true

- name: dosing tank stirrer
  trade: mixing
  scenario:
    name: dosing tank stirrer
    mechanism: {kind: agitator, diameter: 300 mm, impeller: propeller, density: 1100}
    move: {speed: 200 rpm}
    duty: {application: agitator, hours_per_day: 24}
    motor: {from: iec, supply: mains}
  arithmetic: Running 3.55 Nm at 200 rpm, 0.0742 kW; peak or start 4.29 Nm. The motor needs at least 0.0765 kW at 97 % efficiency. Service
    factor 1.25; with the peak, about 4.43 Nm.
  motor: [0.09, 0.25]
  gearbox: [3.5, 50]

- name: 25 m3 blending tank
  trade: mixing
  scenario:
    name: 25 m3 blending tank
    mechanism: {kind: agitator, diameter: 1100 mm, impeller: pitched-blade, impellers: 2, density: 1050}
    move: {speed: 68 rpm}
    duty: {application: agitator, hours_per_day: 16}
    motor: {from: iec, supply: mains}
  arithmetic: Running 1180 Nm at 68 rpm, 8.37 kW; peak or start 1420 Nm. The motor needs at least 8.63 kW at 97 % efficiency. Service
    factor 1.4; with the peak, about 1650 Nm.
  motor: [11, 15]
  gearbox: [1200, 3500]

- name: ribbon blender for powders
  trade: mixing
  scenario:
    name: ribbon blender for powders
    load: {power: 14.5 kW, speed: 32 rpm, starting_torque: 7500 Nm}
    duty: {application: mixer, hours_per_day: 16, starts_per_hour: 6}
    motor: {from: iec, supply: mains}
  arithmetic: Running 4330 Nm at 32 rpm, 14.5 kW; peak or start 7500 Nm. The motor needs at least 15.3 kW at 95 % efficiency. Service
    factor 1.5; with the peak, about 6490 Nm.
  motor: [15, 22]
  gearbox: [4800, 14000]
  not_kinds: [worm]

- name: sigma kneader for sealant
  trade: mixing
  scenario:
    name: sigma kneader for sealant
    load: {torque: 9000 Nm, speed: 36 rpm, min_speed: 15 rpm, peak_torque: 15000 Nm, law: constant-torque}
    duty: {application: kneader, hours_per_day: 16}
    motor: {from: iec, supply: inverter, forced_cooling: true}
  arithmetic: Running 9000 Nm at 36 rpm, 33.9 kW; peak or start 15000 Nm. The motor needs at least 35.7 kW at 95 % efficiency. Service
    factor 1.8; with the peak, about 16200 Nm.
  motor: [37, 55]
  gearbox: [12000, 35000]
  not_kinds: [worm]

- name: surface aerator
  trade: mixing
  scenario:
    name: surface aerator
    load: {power: 45 kW, speed: 48 rpm}
    duty: {application: aerator, hours_per_day: 24}
    environment: {outdoors: true}
    mounting: {position: output-down}
    motor: {from: iec, supply: soft-starter}
  arithmetic: Running 8950 Nm at 48 rpm, 45 kW; peak or start 8950 Nm. The motor needs at least 47.4 kW at 95 % efficiency. Service
    factor 2; with the peak, about 17900 Nm.
  motor: [55, 75]
  gearbox: [12000, 38000]
  not_kinds: [worm]

- name: cooling water pump of a reactor
  trade: mixing
  scenario:
    name: cooling water pump of a reactor
    load: {power: 12.5 kW, speed: 1460 rpm, min_speed: 700 rpm, law: quadratic}
    duty: {application: centrifugal pump, hours_per_day: 24}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 81.8 Nm at 1460 rpm, 12.5 kW; peak or start 81.8 Nm. The motor needs at least 12.5 kW. Coupled directly.
  motor: [15, 18.5]
  direct: true

- name: label web feed roller
  trade: packaging
  scenario:
    name: label web feed roller
    cycle:
    - {time: 0.06 s, speed: 0, end_speed: 500, torque: 4.5}
    - {time: 0.12 s, speed: 500, torque: 1.5}
    - {time: 0.06 s, speed: 500, end_speed: 0, torque: -1.5}
    - {time: 0.26 s}
    load: {inertia: 0.0034 kg m2}
    duty: {hours_per_day: 16}
    motor: {from: servo}
  arithmetic: 'Running 1.5 Nm at 500 rpm, 0.0785 kW; peak or start 4.5 Nm; RMS 1.8 Nm. Load inertia 0.0034 kg m2. Heat and peak need
    0.1 kW (i = 7); 0.2 kW gives 25 % reserve and an easy inertia match. Service factor 1.2: about 4.15 Nm nominal.'
  motor: [0.1, 0.4]
  gearbox: [2.2, 20]

- name: case packer pusher
  trade: packaging
  scenario:
    name: case packer pusher
    mechanism: {kind: belt, mass: 35 kg, diameter: 63.66 mm, friction: 0.2, efficiency: 95 %, supported: true}
    move: {distance: 600 mm, time: 0.7 s, pause: 0.5 s, out_and_back: true}
    duty: {hours_per_day: 16}
    motor: {from: servo}
  arithmetic: 'Running 2.3 Nm at 386 rpm, 0.0929 kW; peak or start 8.76 Nm; RMS 4.32 Nm. Load inertia 0.0355 kg m2. Heat and peak need
    0.2 kW (i = 10); 0.75 kW gives 25 % reserve and an easy inertia match. Service factor 1.4: about 9.44 Nm nominal.'
  motor: [0.2, 1]
  gearbox: [5.1, 23]

- name: capping index table
  trade: packaging
  scenario:
    name: capping index table
    mechanism: {kind: turntable, mass: 60 kg, diameter: 900 mm, torque: 8 Nm, supported: true}
    move: {distance: 45 deg, time: 0.5 s, pause: 1 s}
    require: {backlash: 5}
    duty: {hours_per_day: 16}
    motor: {from: servo}
  arithmetic: 'Running 8 Nm at 22.5 rpm, 0.0188 kW; peak or start 93.9 Nm; RMS 40.7 Nm. Load inertia 6.08 kg m2. Heat and peak need
    0.1 kW (i = 160); 0.4 kW gives 25 % reserve and an easy inertia match. Service factor 1.4: about 106 Nm nominal.'
  motor: [0.1, 0.75]
  gearbox: [48, 260]

- name: stretch wrapper turntable
  trade: packaging
  scenario:
    name: stretch wrapper turntable
    mechanism:
      kind: turntable
      mass: 1700 kg
      diameter: 1500 mm
      friction: 0.02
      friction_radius: 600 mm
      force: 150 N
      stage: {kind: chain, ratio: 6, diameter: 80 mm, efficiency: 95 %}
      supported: true
    move: {speed: 12 rpm, accelerate: 4 s, run: 70 s, pause: 45 s}
    duty: {application: turntable}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 54.8 Nm at 72 rpm, 0.414 kW; peak or start 81.2 Nm; RMS 44.2 Nm. The motor needs at least 0.371 kW at 97 % efficiency.
    Service factor 1.3; with the peak, about 84.4 Nm.
  motor: [0.37, 0.75]
  gearbox: [56, 220]

- name: cartoner main shaft
  trade: packaging
  scenario:
    name: cartoner main shaft
    load: {torque: 110 Nm, speed: 100 rpm, min_speed: 30 rpm, peak_torque: 210 Nm}
    duty: {application: packaging machine, hours_per_day: 16, starts_per_hour: 15}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 110 Nm at 100 rpm, 1.15 kW; peak or start 210 Nm. The motor needs at least 1.33 kW at 97 % efficiency. Service
    factor 1.4; with the peak, about 162 Nm.
  motor: [1.5, 3]
  gearbox: [120, 410]

- name: piston filler screw
  trade: packaging
  scenario:
    name: piston filler screw
    mechanism: {kind: ball-screw, mass: 15 kg, lead: 10 mm, force: 900 N, efficiency: 90 %, inertia: 0.6 kg cm2}
    move: {distance: 200 mm, speed: 450 mm/s, accelerate: 0.1 s, pause: 0.4 s, out_and_back: true}
    motor: {from: servo}
  arithmetic: Running 1.59 Nm at 2700 rpm, 0.45 kW; peak or start 1.88 Nm; RMS 1.22 Nm. Load inertia 9.8e-05 kg m2. Heat and peak need
    0.4 kW (i = 1); 0.75 kW gives 25 % reserve and an easy inertia match. Coupled directly.
  motor: [0.4, 1]
  direct: true

- name: film centre winder
  trade: winding
  scenario:
    name: film centre winder
    load: {power: 2.4 kW, speed: 480 rpm, min_speed: 120 rpm, law: constant-power}
    duty: {application: winder, hours_per_day: 24}
    motor: {from: iec, supply: inverter, max_frequency: 100 Hz, forced_cooling: true}
  arithmetic: 'Tension power 2.4 kW: 191 Nm at 120 rpm on the full reel, up to 480 rpm on the core. The motor needs at least 4.95 kW
    at 97 % efficiency with field weakening to 100 Hz. Service factor 1.3; with the peak, about 248 Nm.'
  motor: [5.5, 7.5]
  gearbox: [190, 630]
  not_kinds: [worm]

- name: steel strip recoiler
  known_miss: true
  trade: winding
  scenario:
    name: steel strip recoiler
    load: {power: 70 kW, speed: 110 rpm, min_speed: 37 rpm, law: constant-power}
    duty: {application: winder, hours_per_day: 16, starts_per_hour: 6}
    motor: {from: iec, supply: inverter, max_frequency: 100 Hz, forced_cooling: true}
  arithmetic: 'Tension power 70 kW: 18100 Nm at 37 rpm on the full reel, up to 110 rpm on the core. The motor needs at least 107 kW
    at 97 % efficiency with field weakening to 100 Hz. Service factor 1.6; with the peak, about 28900 Nm.'
  motor: [110, 160]
  gearbox: [21000, 61000]
  not_kinds: [worm]

- name: cable line capstan
  trade: winding
  scenario:
    name: cable line capstan
    load: {torque: 1600 Nm, speed: 40 rpm, min_speed: 4 rpm, law: constant-torque}
    duty: {load_class: A, hours_per_day: 24}
    motor: {from: iec, supply: inverter, forced_cooling: true}
  arithmetic: Running 1600 Nm at 40 rpm, 6.7 kW; peak or start 1600 Nm. The motor needs at least 7.05 kW at 95 % efficiency. Service
    factor 1.3; with the peak, about 2080 Nm.
  motor: [7.5, 11]
  gearbox: [1600, 4400]
  not_kinds: [worm]

- name: wire traverse
  trade: winding
  scenario:
    name: wire traverse
    mechanism: {kind: ball-screw, mass: 25 kg, lead: 10 mm, friction: 0.02, force: 150 N, efficiency: 90 %, inertia: 0.5 kg cm2}
    move: {distance: 400 mm, speed: 100 mm/s, accelerate: 0.05 s, pause: 0.05 s, out_and_back: true}
    duty: {hours_per_day: 24}
    motor: {from: servo}
  arithmetic: 'Running 0.274 Nm at 600 rpm, 0.0172 kW; peak or start 0.425 Nm; RMS 0.273 Nm. Load inertia 0.000113 kg m2. Heat and peak
    need 0.05 kW (i = 3); 0.2 kW gives 25 % reserve and an easy inertia match. Service factor 1.2: about 0.392 Nm nominal.'
  motor: [0.05, 0.4]
  gearbox: [0.27, 20]
  direct: allowed

- name: pipe extruder ahead of a coiler
  trade: winding
  scenario:
    name: pipe extruder ahead of a coiler
    load: {torque: 6200 Nm, speed: 120 rpm, min_speed: 25 rpm, law: constant-torque}
    duty: {application: extruder, hours_per_day: 24}
    motor: {from: iec, supply: inverter, forced_cooling: true}
  arithmetic: Running 6200 Nm at 120 rpm, 77.9 kW; peak or start 6200 Nm. The motor needs at least 80.3 kW at 97 % efficiency. Service
    factor 1.6; with the peak, about 9920 Nm.
  motor: [90, 110]
  gearbox: [7400, 21000]
  not_kinds: [worm]

- name: 40 t coil transfer car
  trade: vehicles
  scenario:
    name: 40 t coil transfer car
    mechanism: {kind: vehicle, mass: 48 t, diameter: 400 mm, friction: 0.01, efficiency: 95 %, adhesion: 0.15, driven_share: 50 %, supported: true}
    move: {distance: 30 m, speed: 25 m/min, accelerate: 4 s, pause: 90 s, out_and_back: true}
    duty: {application: transfer car, hours_per_day: 16}
    motor: {from: iec, supply: inverter, count: 2, brake: true}
  arithmetic: Running 496 Nm at 19.9 rpm, 1.03 kW; peak or start 1020 Nm; RMS 355 Nm (per drive). The motor needs at least 1.32 kW at
    95 % efficiency. Service factor 1.4; with the peak, about 1140 Nm.
  motor: [1.5, 3]
  gearbox: [600, 2500]
  brake: true

- name: warehouse AGV on a ramp
  trade: vehicles
  scenario:
    name: warehouse AGV on a ramp
    mechanism: {kind: vehicle, mass: 900 kg, diameter: 200 mm, friction: 0.015, incline: 3 %, adhesion: 0.6, driven_share: 50 %, supported: true}
    move: {distance: 20 m, speed: 1.5 m/s, accelerate: 3 s, pause: 8 s, out_and_back: true}
    duty: {hours_per_day: 20}
    motor: {from: servo, count: 2}
  arithmetic: 'Running 19.9 Nm at 143 rpm, 0.298 kW; peak or start 42.4 Nm; RMS 18.2 Nm (per drive). Load inertia 4.5 kg m2. Heat and
    peak need 0.4 kW (i = 16); 1 kW gives 25 % reserve and an easy inertia match. Service factor 1.3: about 42.4 Nm nominal.'
  motor: [0.4, 1.5]
  gearbox: [21, 110]
  not_kinds: [worm]
  brake: true

- name: stacker crane travel
  trade: vehicles
  scenario:
    name: stacker crane travel
    mechanism: {kind: vehicle, mass: 12 t, diameter: 400 mm, friction: 0.008, efficiency: 95 %, adhesion: 0.15, driven_share: 50 %,
      supported: true}
    move: {distance: 45 m, speed: 3 m/s, accelerate: 6 s, pause: 14 s, out_and_back: true}
    duty: {application: crane travel, hours_per_day: 20}
    motor: {from: iec, supply: inverter, base_frequency: 87 Hz, brake: true}
  arithmetic: Running 198 Nm at 143 rpm, 2.97 kW; peak or start 1460 Nm; RMS 731 Nm. The motor needs at least 7.68 kW at 97 % efficiency
    on the 87 Hz curve. Service factor 1.5; with the peak, about 1750 Nm.
  motor: [11, 22]
  gearbox: [1100, 3700]
  not_kinds: [worm]
  brake: true

- name: yard sliding gate
  known_miss: true
  trade: vehicles
  scenario:
    name: yard sliding gate
    mechanism: {kind: rack, mass: 1200 kg, diameter: 72 mm, friction: 0.03, force: 200 N, efficiency: 90 %}
    move: {speed: 12 m/min}
    load: {starting_torque: 40 Nm}
    duty: {application: gate, hours_per_day: 8, starts_per_hour: 20, minutes_per_hour: 12}
    environment: {outdoors: true}
    motor: {from: iec, supply: mains}
  arithmetic: Running 22.1 Nm at 53.1 rpm, 0.123 kW; peak or start 40 Nm. The motor needs at least 0.113 kW at 95 % efficiency. Service
    factor 1.1; with the peak, about 30.8 Nm.
  motor: [0.12, 0.37]
  gearbox: [23, 77]

- name: 10 kg robot shoulder
  trade: robots
  scenario:
    name: 10 kg robot shoulder
    mechanism: {kind: robot-arm, mass: 16 kg, length: 900 mm, payload: 10 kg, axis: horizontal, supported: true}
    move: {distance: 90 deg, speed: 120 deg/s, accelerate: 0.35 s, pause: 1 s, out_and_back: true}
    require: {backlash: 1.5}
    motor: {from: servo}
  arithmetic: 'Running 159 Nm at 20 rpm, 0.333 kW; peak or start 233 Nm; RMS 165 Nm. Load inertia 12.4 kg m2. Heat and peak need 0.4
    kW (i = 160); 0.75 kW gives 25 % reserve and an easy inertia match. Service factor 1.2: about 215 Nm nominal.'
  motor: [0.4, 1]
  gearbox: [170, 520]
  not_kinds: [worm]
  brake: true

- name: SCARA first joint
  trade: robots
  scenario:
    name: SCARA first joint
    mechanism: {kind: robot-arm, mass: 9 kg, length: 550 mm, payload: 3 kg, axis: vertical}
    move: {distance: 120 deg, speed: 300 deg/s, accelerate: 0.18 s, pause: 0.4 s, out_and_back: true}
    require: {backlash: 1.5}
    motor: {from: servo}
  arithmetic: 'Running 0 Nm at 50 rpm, 0 kW; peak or start 52.8 Nm; RMS 32 Nm. Load inertia 1.82 kg m2. Heat and peak need 0.2 kW (i
    = 70); 0.75 kW gives 25 % reserve and an easy inertia match. Service factor 1.2: about 54 Nm nominal.'
  motor: [0.2, 1]
  gearbox: [38, 130]
  not_kinds: [worm]

- name: robot floor track
  trade: robots
  scenario:
    name: robot floor track
    mechanism: {kind: rack, mass: 1800 kg, diameter: 106.1 mm, friction: 0.02, efficiency: 95 %}
    move: {distance: 5 m, speed: 1.6 m/s, accelerate: 0.8 s, pause: 4 s, out_and_back: true}
    require: {backlash: 5}
    duty: {hours_per_day: 16}
    motor: {from: servo}
  arithmetic: 'Running 19.7 Nm at 288 rpm, 0.595 kW; peak or start 221 Nm; RMS 88 Nm. Load inertia 5.07 kg m2. Heat and peak need 3
    kW (i = 7); 7.5 kW gives 25 % reserve and an easy inertia match. Service factor 1.4: about 238 Nm nominal.'
  motor: [3, 7.5]
  gearbox: [110, 670]
  not_kinds: [worm]

- name: gantry loader Z axis
  known_miss: true
  trade: robots
  scenario:
    name: gantry loader Z axis
    mechanism: {kind: rack, mass: 110 kg, diameter: 63.66 mm, incline: 90 deg, force: 50 N, efficiency: 95 %}
    move: {distance: 900 mm, speed: 1.2 m/s, accelerate: 0.3 s, pause: 1.5 s, out_and_back: true}
    duty: {hours_per_day: 16}
    motor: {from: servo}
  arithmetic: 'Running 37.8 Nm at 360 rpm, 1.43 kW; peak or start 52.6 Nm; RMS 35.1 Nm. Load inertia 0.111 kg m2. Heat and peak need
    1.5 kW (i = 7); 2 kW gives 25 % reserve and an easy inertia match. Service factor 1.4: about 56.6 Nm nominal.'
  motor: [1.5, 3]
  gearbox: [37, 140]
  not_kinds: [worm]
  brake: true

- name: welding positioner with an off-centre part
  trade: robots
  scenario:
    name: welding positioner with an off-centre part
    mechanism: {kind: turntable, mass: 300 kg, diameter: 1000 mm, incline: 90 deg, off_centre_mass: 200 kg, off_centre_radius: 200 mm,
      supported: true}
    move: {distance: 180 deg, speed: 12 rpm, accelerate: 0.6 s, pause: 20 s, out_and_back: true}
    require: {backlash: 3}
    motor: {from: servo}
  arithmetic: 'Running 392 Nm at 12 rpm, 0.493 kW; peak or start 488 Nm; RMS 393 Nm. Load inertia 45.5 kg m2. Heat and peak need 1 kW
    (i = 160); 1.5 kW gives 25 % reserve and an easy inertia match. Service factor 1.3: about 522 Nm nominal. With i near 200, 0.75
    kW is enough.'
  motor: [0.75, 2]
  gearbox: [400, 1300]
  brake: true
