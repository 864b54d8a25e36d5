# Jobs, arithmetic and accepted ranges are model-labelled, and were written before gearpick was run on them.
- name: tablet bottle accumulation table
  trade: conveying
  scenario:
    mechanism: {kind: turntable, mass: 60 kg, diameter: 1200 mm, torque: 22 Nm, supported: true}
    move: {speed: 5 rpm}
    mounting: {position: output-up}
    duty: {application: turntable, hours_per_day: 16}
    motor: {from: iec, supply: mains}
  arithmetic: 22 Nm at 5 rpm = 0.0115 kW; peak or start 22 Nm; service factor 1.2. The smallest geared motor does it.
  motor: [0.06, 0.18]
  gearbox: [22, 90]

- name: truck loading boom belt
  trade: conveying
  scenario:
    mechanism: {kind: conveyor, mass: 650 kg, diameter: 190 mm, friction: 0.3, efficiency: 92 %, supported: true}
    move: {speed: 0.5 m/s}
    duty: {application: belt conveyor, hours_per_day: 16, starts_per_hour: 30}
    motor: {from: iec, supply: mains}
  arithmetic: 198 Nm at 50.3 rpm = 1.04 kW; peak or start 198 Nm; service factor 1.4.
  motor: [1.1, 2.2]
  gearbox: [220, 580]

- name: billet run-out roller, one motor each
  trade: conveying
  scenario:
    cycle:
    - {time: 1.2, speed: 0, end_speed: 115, torque: 330}
    - {time: 6, speed: 115, torque: 70}
    - {time: 1.2, speed: 115, end_speed: 0, torque: -220}
    - {time: 6}
    environment: {ambient: 50}
    duty: {application: roller conveyor, hours_per_day: 24, load_class: C, reversing: true}
    motor: {from: iec, supply: inverter}
  arithmetic: 70 Nm at 115 rpm = 0.843 kW; peak or start 330 Nm, rms 123 Nm; service factor 2.
  motor: [3, 5.5]
  gearbox: [220, 950]
  not_kinds: [worm]

- name: potash drift belt with two drives
  trade: conveying
  scenario:
    mechanism: {kind: bulk-conveyor, length: 400 m, lift: 70 m, capacity: 1100 t/h, diameter: 1000 mm, belt_mass: 26, idler_mass: 32}
    move: {speed: 3.15 m/s}
    motor: {from: iec, supply: inverter, count: 2}
    duty: {application: belt conveyor, hours_per_day: 20}
  arithmetic: 22100 Nm at 60.2 rpm = 139 kW; peak or start 33200 Nm; service factor 1.5. Heat may add a gearbox size. Loaded, it runs back.
  motor: [160, 200]
  gearbox: [27000, 70000]
  not_kinds: [worm]
  brake: either

- name: fish meal screw on a slope
  trade: conveying
  scenario:
    mechanism: {kind: screw-conveyor, length: 8 m, lift: 2 m, capacity: 12 t/h, diameter: 315 mm, resistance: 4}
    move: {speed: 50 rpm}
    duty: {application: screw conveyor, hours_per_day: 24}
    motor: {from: iec, supply: mains}
  arithmetic: 236 Nm at 50 rpm = 1.24 kW; peak or start 473 Nm; service factor 1.4.
  motor: [1.5, 2.2]
  gearbox: [320, 850]

- name: port silo soya elevator
  trade: conveying
  scenario:
    mechanism: {kind: bucket-elevator, lift: 52 m, capacity: 400 t/h, diameter: 900 mm}
    move: {speed: 3 m/s}
    duty: {application: bucket elevator, hours_per_day: 20}
    motor: {from: iec, supply: soft-starter}
  arithmetic: 10700 Nm at 63.7 rpm = 71.4 kW; peak or start 16100 Nm; service factor 1.5.
  motor: [75, 110]
  gearbox: [13000, 34000]
  not_kinds: [worm]
  brake: either

- name: flour blow-through airlock
  trade: conveying
  scenario:
    load: {torque: 130 Nm, speed: 28 rpm, starting_torque: 240 Nm}
    duty: {application: rotary valve, hours_per_day: 24, starts_per_hour: 4}
    motor: {from: iec, supply: mains}
  arithmetic: 130 Nm at 28 rpm = 0.381 kW; peak or start 240 Nm; service factor 1.4.
  motor: [0.37, 0.75]
  gearbox: [160, 430]

- name: poultry shackle line drive
  trade: conveying
  scenario:
    load: {torque: 1500 Nm, speed: 11 rpm, min_speed: 5 rpm, starting_torque: 2200 Nm}
    mounting: {position: output-down}
    duty: {application: chain conveyor, hours_per_day: 18}
    motor: {from: iec, supply: inverter}
  arithmetic: 1500 Nm at 11 rpm = 1.73 kW; peak or start 2200 Nm; service factor 1.4.
  motor: [2.2, 4]
  gearbox: [1700, 4400]

- name: glass cullet crusher at a transfer point
  trade: conveying
  scenario:
    load: {power: 7.5 kW, speed: 160 rpm, peak_torque: 1100 Nm}
    duty: {application: crusher, hours_per_day: 16}
    motor: {from: iec, supply: mains}
  arithmetic: 448 Nm at 160 rpm = 7.5 kW; peak or start 1100 Nm; service factor 2.
  motor: [11, 15]
  gearbox: [730, 2000]
  not_kinds: [worm]

- name: 16 t paper roll crane hoist
  trade: cranes
  scenario:
    mechanism: {kind: hoist, mass: 16.5 t, diameter: 405 mm, reeving: 4, efficiency: 94 %, supported: true}
    move: {speed: 8 m/min, accelerate: 2 s, run: 45 s, pause: 40 s, out_and_back: true}
    duty: {application: hoist, hours_per_day: 16, mechanism_group: M6}
    motor: {from: iec, supply: inverter}
  arithmetic: 8720 Nm at 25.2 rpm = 23 kW; peak or start 8780 Nm, rms 6100 Nm; service factor 1.5.
  motor: [22, 37]
  gearbox: [10000, 27000]
  not_kinds: [worm]
  brake: true

- name: scrap magnet crane hoist
  trade: cranes
  scenario:
    mechanism: {kind: hoist, mass: 18 t, diameter: 630 mm, reeving: 2, efficiency: 95 %, supported: true}
    move: {speed: 36 m/min, accelerate: 2.5 s, run: 16 s, pause: 15 s, out_and_back: true}
    duty: {application: hoist, hours_per_day: 24, mechanism_group: M8}
    motor: {from: iec, supply: inverter, forced_cooling: true}
  arithmetic: 29300 Nm at 36.4 rpm = 112 kW; peak or start 30000 Nm, rms 21300 Nm; service factor 2.
  motor: [110, 160]
  gearbox: [47000, 120000]
  not_kinds: [worm]
  brake: true

- name: 3.2 t underslung crane travel
  trade: cranes
  scenario:
    mechanism: {kind: vehicle, mass: 5200 kg, diameter: 125 mm, friction: 0.014, efficiency: 90 %, supported: true}
    move: {speed: 32 m/min, accelerate: 3 s, run: 25 s, pause: 45 s, out_and_back: true}
    motor: {from: iec, supply: inverter, count: 2, brake: true}
    duty: {application: crane travel, hours_per_day: 8, mechanism_group: M4}
  arithmetic: 24.8 Nm at 81.5 rpm = 0.212 kW; peak or start 56.9 Nm, rms 18.2 Nm; service factor 1.25.
  motor: [0.37, 0.75]
  gearbox: [38, 100]
  brake: true

- name: harbour crane slewing pinion
  trade: cranes
  scenario:
    cycle:
    - {time: 6, speed: 0, end_speed: 14, torque: 13000}
    - {time: 14, speed: 14, torque: 6000}
    - {time: 6, speed: 14, end_speed: 0, torque: -7000}
    - {time: 25}
    mounting: {position: output-down}
    motor: {from: iec, supply: inverter, brake: true}
    duty: {application: crane, hours_per_day: 16, mechanism_group: M6, reversing: true}
  arithmetic: 6000 Nm at 14 rpm = 8.8 kW; peak or start 13000 Nm, rms 5960 Nm; service factor 1.6.
  motor: [15, 22]
  gearbox: [8700, 23000]
  not_kinds: [worm]
  brake: true

- name: derrick boom luffing winch
  known_miss: true
  trade: cranes
  scenario:
    mechanism: {kind: winch, mass: 3500 kg, diameter: 360 mm, rope_diameter: 18 mm, layers: 3, efficiency: 95 %, supported: true}
    move: {speed: 15 m/min}
    duty: {application: winch, hours_per_day: 4, starts_per_hour: 20, minutes_per_hour: 25, mechanism_group: M4}
    motor: {from: iec, supply: mains}
  arithmetic: 8130 Nm at 12.6 rpm = 10.8 kW; peak or start 8130 Nm; service factor 1.25. Top layer.
  motor: [11, 15]
  gearbox: [8100, 21000]
  not_kinds: [worm]
  brake: true

- name: galvanising line basket hoist
  trade: cranes
  scenario:
    mechanism: {kind: hoist, mass: 1000 kg, diameter: 160 mm, reeving: 2, efficiency: 94 %, supported: true}
    move: {speed: 10 m/min}
    duty: {application: hoist, hours_per_day: 16, starts_per_hour: 90, minutes_per_hour: 24, mechanism_group: M5}
    motor: {from: iec, supply: mains}
  arithmetic: 417 Nm at 39.8 rpm = 1.74 kW; peak or start 417 Nm; service factor 1.4.
  motor: [2.2, 3]
  gearbox: [470, 1200]
  brake: true

- name: CIP caustic make-up tank
  trade: mixing
  scenario:
    mechanism: {kind: agitator, diameter: 350 mm, power_number: 1.3, density: 1150}
    move: {speed: 200 rpm}
    mounting: {position: output-down}
    duty: {application: agitator, hours_per_day: 6}
    motor: {from: iec, supply: mains}
  arithmetic: 13.9 Nm at 200 rpm = 0.291 kW; peak or start 13.9 Nm; service factor 1.25. Power rises by a third if it runs 10 % fast.
  motor: [0.37, 0.55]
  gearbox: [14, 45]

- name: anoxic basin slow mixer
  trade: mixing
  scenario:
    mechanism: {kind: agitator, diameter: 2300 mm, power_number: 0.6, density: 1010}
    move: {speed: 24 rpm}
    load: {axial: 4 kN}
    mounting: {position: output-down}
    environment: {outdoors: true}
    duty: {application: agitator, hours_per_day: 24}
    motor: {from: iec, supply: mains}
  arithmetic: 993 Nm at 24 rpm = 2.5 kW; peak or start 993 Nm; service factor 1.5. Power rises by a third if it runs 10 % fast.
  motor: [3, 5.5]
  gearbox: [1200, 3600]

- name: biscuit dough horizontal mixer
  trade: mixing
  scenario:
    load: {torque: 4800 Nm, speed: 60 rpm, min_speed: 30 rpm, peak_torque: 8000 Nm}
    duty: {application: kneader, hours_per_day: 16, starts_per_hour: 10}
    motor: {from: iec, supply: inverter}
  arithmetic: 4800 Nm at 60 rpm = 30.2 kW; peak or start 8000 Nm; service factor 1.75.
  motor: [37, 55]
  gearbox: [6700, 18000]
  not_kinds: [worm]

- name: brick clay double shaft mixer
  trade: mixing
  scenario:
    load: {power: 62 kW, speed: 30 rpm, starting_torque: 30 kNm}
    duty: {application: mixer, hours_per_day: 16, starts_per_hour: 2, load_class: C}
    motor: {from: iec, supply: soft-starter}
  arithmetic: 19700 Nm at 30 rpm = 62 kW; peak or start 30000 Nm; service factor 1.75.
  motor: [75, 110]
  gearbox: [28000, 73000]
  not_kinds: [worm]

- name: spice drum tumbler
  trade: mixing
  scenario:
    load:
      torque: 260 Nm
      speed: 18 rpm
      starting_torque: 480 Nm
      stage_ratio: 2
      transmission: {kind: chain, diameter: 110 mm}
    duty: {application: mixer, hours_per_day: 6, starts_per_hour: 6}
    motor: {from: iec, supply: mains}
  arithmetic: 135 Nm at 36 rpm = 0.511 kW; peak or start 250 Nm; service factor 1.3. The chain pulls 3.4 kN on the shaft.
  motor: [0.55, 1.1]
  gearbox: [170, 550]

- name: jet mixing loop pump
  trade: mixing
  scenario:
    load: {power: 12.5 kW, speed: 1460 rpm, law: quadratic, speed_tolerance: 3 %}
    duty: {application: centrifugal pump, hours_per_day: 24}
    motor: {from: iec, supply: mains}
  arithmetic: 81.8 Nm at 1460 rpm = 12.5 kW; peak or start 81.8 Nm; service factor 1.0. The pump runs at motor speed.
  motor: [15, 18.5]
  direct: true

- name: cup filler slat indexer
  trade: packaging
  scenario:
    mechanism: {kind: conveyor, mass: 140 kg, diameter: 200 mm, friction: 0.15, efficiency: 92 %, supported: true}
    move: {distance: 160 mm, time: 0.5 s, pause: 1 s}
    require: {backlash: 8}
    duty: {application: packaging machine, hours_per_day: 20}
    motor: {from: servo, supply: servo}
  arithmetic: 22.4 Nm running at 45.8 rpm (0.107 kW), rms 24.1 Nm, peak 66.2 Nm (0.318 kW); service factor 1.6.
  motor: [0.2, 0.75]
  gearbox: [37, 160]

- name: corrugated sheet rotary knife
  known_miss: true
  trade: packaging
  scenario:
    cycle:
    - {time: 0.12, speed: 120, end_speed: 300, torque: 95}
    - {time: 0.06, speed: 300, torque: 130}
    - {time: 0.12, speed: 300, end_speed: 120, torque: -80}
    - {time: 0.4, speed: 120, torque: 8}
    load: {inertia: 0.55 kg m2}
    require: {backlash: 5}
    duty: {application: packaging machine, hours_per_day: 16}
    motor: {from: servo, supply: servo}
  arithmetic: 130 Nm running at 300 rpm (4.08 kW), rms 64.3 Nm, peak 130 Nm (4.08 kW); service factor 1.6. The running figure is the cut.
  motor: [3, 5]
  gearbox: [72, 310]
  not_kinds: [worm]

- name: carton flap tucker
  trade: packaging
  scenario:
    mechanism: {kind: turntable, inertia: 0.012 kg m2, torque: 1.5 Nm}
    move: {distance: 100 deg, time: 0.18 s, pause: 0.3 s, out_and_back: true}
    duty: {application: packaging machine, hours_per_day: 16}
    motor: {from: servo, supply: servo}
  arithmetic: 1.5 Nm running at 139 rpm (0.0218 kW), rms 1.72 Nm, peak 4.41 Nm (0.0641 kW); service factor 1.6.
  motor: [0.05, 0.4]
  gearbox: [2.4, 20]

- name: pallet strapping press platen
  trade: packaging
  scenario:
    mechanism: {kind: lead-screw, mass: 250 kg, lead: 14 mm, incline: 90 deg, force: 300 N, efficiency: 45 %}
    move: {speed: 60 mm/s}
    motor: {from: iec, brake: true, supply: mains}
    duty: {application: packaging machine, hours_per_day: 16, starts_per_hour: 60, minutes_per_hour: 20}
  arithmetic: 13.6 Nm at 257 rpm = 0.367 kW; peak or start 13.6 Nm; service factor 1.4.
  motor: [0.37, 0.75]
  gearbox: [15, 70]
  brake: true

- name: can seamer main drive at 87 Hz
  trade: packaging
  scenario:
    load: {torque: 260 Nm, speed: 200 rpm, min_speed: 40 rpm, starting_torque: 380 Nm}
    motor: {from: iec, supply: inverter, base_frequency: 87 Hz}
    duty: {application: packaging machine, hours_per_day: 24, starts_per_hour: 6}
  arithmetic: 260 Nm at 200 rpm = 5.45 kW; peak or start 380 Nm; service factor 1.5. At 87 Hz a motor gives 1.73 times its 50 Hz rating.
  motor: [4, 7.5]
  gearbox: [310, 820]

- name: nonwoven jumbo centre winder
  trade: winding
  scenario:
    load: {power: 4.5 kW, speed: 320 rpm, min_speed: 64 rpm, law: constant-power}
    duty: {application: winder, hours_per_day: 24, starts_per_hour: 4}
    motor: {from: iec, supply: inverter, forced_cooling: true}
  arithmetic: 4.5 kW from 64 to 320 rpm, so 671 Nm at the lowest speed, also the peak; 11.8 kW of motor with field weakening to 100 Hz; service
    factor 1.4.
  motor: [15, 18.5]
  gearbox: [750, 2000]
  not_kinds: [worm]

- name: drip irrigation tube coiler
  trade: winding
  scenario:
    load: {power: 0.18 kW, speed: 90 rpm, min_speed: 45 rpm, law: constant-power}
    duty: {application: winder, hours_per_day: 24, starts_per_hour: 12}
    motor: {from: iec, supply: inverter}
  arithmetic: 0.18 kW from 45 to 90 rpm, so 38.2 Nm at the lowest speed, also the peak; 0.189 kW of motor with field weakening to 100 Hz; service
    factor 1.3.
  motor: [0.25, 0.55]
  gearbox: [40, 100]

- name: rope strander cage
  known_miss: true
  trade: winding
  scenario:
    load: {torque: 2300 Nm, speed: 140 rpm, min_speed: 30 rpm, peak_torque: 4000 Nm}
    motor: {from: iec, supply: inverter, forced_cooling: true, brake: true}
    duty: {application: winder, hours_per_day: 16, starts_per_hour: 4}
  arithmetic: 2300 Nm at 140 rpm = 33.7 kW; peak or start 4000 Nm; service factor 1.5. The brake stops the cage when a wire breaks.
  motor: [45, 55]
  gearbox: [2800, 7200]
  not_kinds: [worm]
  brake: true

- name: filament winding carriage
  trade: winding
  scenario:
    mechanism: {kind: rack, mass: 160 kg, diameter: 63.66 mm, friction: 0.02, force: 200 N, efficiency: 95 %}
    move: {distance: 4 m, speed: 1.2 m/s, acceleration: 3 m/s2, pause: 0.5 s, out_and_back: true}
    require: {backlash: 8}
    duty: {hours_per_day: 16}
    motor: {from: servo, supply: servo}
  arithmetic: 7.75 Nm running at 360 rpm (0.292 kW), rms 10 Nm, peak 23.8 Nm (0.899 kW); service factor 1.4.
  motor: [0.4, 1.5]
  gearbox: [13, 57]

- name: carpet roll-up cradle rollers
  known_miss: true
  trade: winding
  scenario:
    load:
      torque: 210 Nm
      speed: 55 rpm
      min_speed: 15 rpm
      starting_torque: 340 Nm
      transmission: {kind: chain, diameter: 130 mm}
    duty: {application: winder, hours_per_day: 16, starts_per_hour: 30}
    motor: {from: iec, supply: inverter}
  arithmetic: 210 Nm at 55 rpm = 1.21 kW; peak or start 340 Nm; service factor 1.4. The chain pulls 4.5 kN on the shaft.
  motor: [1.5, 2.2]
  gearbox: [240, 620]

- name: 12 t die mover, four wheel drives
  trade: vehicles
  scenario:
    mechanism: {kind: vehicle, mass: 12 t, diameter: 300 mm, friction: 0.018, incline: 3 %, efficiency: 96 %, supported: true, adhesion: 0.5,
      driven_share: 100 %}
    move: {speed: 0.8 m/s, acceleration: 0.25 m/s2, distance: 40 m, pause: 60 s}
    motor: {from: servo, supply: servo, count: 4}
    duty: {hours_per_day: 8}
  arithmetic: 221 Nm running at 50.9 rpm (1.18 kW), rms 181 Nm, peak 338 Nm (1.8 kW); service factor 1.3.
  motor: [1.5, 5]
  gearbox: [190, 810]
  not_kinds: [worm]
  brake: true

- name: greenhouse pipe rail trolley
  known_miss: true
  trade: vehicles
  scenario:
    mechanism: {kind: vehicle, mass: 480 kg, diameter: 110 mm, friction: 0.025, efficiency: 90 %, supported: true}
    move: {speed: 50 m/min, accelerate: 2.5 s, run: 20 s, pause: 20 s}
    duty: {application: transfer car, hours_per_day: 8}
    motor: {from: iec, supply: inverter}
  arithmetic: 7.19 Nm at 145 rpm = 0.109 kW; peak or start 17 Nm, rms 6.26 Nm; service factor 1.2.
  motor: [0.18, 0.37]
  gearbox: [11, 45]

- name: dairy pallet shuttle car
  trade: vehicles
  scenario:
    mechanism: {kind: vehicle, mass: 3200 kg, diameter: 250 mm, friction: 0.015, efficiency: 95 %, supported: true, adhesion: 0.4, driven_share: 50
        %}
    move: {distance: 25 m, speed: 2.5 m/s, acceleration: 0.6 m/s2, pause: 10 s, out_and_back: true}
    motor: {from: iec, supply: inverter, brake: true}
    duty: {application: transfer car, hours_per_day: 24}
  arithmetic: 62 Nm at 191 rpm = 1.24 kW; peak or start 315 Nm, rms 152 Nm; service factor 1.5.
  motor: [5.5, 11]
  gearbox: [210, 570]
  not_kinds: [worm]
  brake: true

- name: clarifier scraper bridge wheel
  trade: vehicles
  scenario:
    load: {torque: 520 Nm, speed: 1.8 rpm, starting_torque: 800 Nm}
    environment: {outdoors: true}
    duty: {hours_per_day: 24, starts_per_hour: 1}
    motor: {from: iec, supply: mains}
  arithmetic: 520 Nm at 1.8 rpm = 0.098 kW; peak or start 800 Nm; service factor 1.3.
  motor: [0.12, 0.37]
  gearbox: [540, 1400]

- name: spot welding robot wrist bend
  trade: robots
  scenario:
    mechanism: {kind: robot-arm, mass: 18 kg, length: 380 mm, payload: 90 kg, axis: horizontal}
    move: {distance: 60 deg, speed: 120 deg/s, accelerate: 0.25 s, pause: 1 s, out_and_back: true}
    require: {backlash: 1.5}
    duty: {hours_per_day: 20}
    motor: {from: servo, supply: servo}
  arithmetic: 369 Nm running at 20 rpm (0.773 kW), rms 374 Nm, peak 485 Nm (1.02 kW); service factor 1.3.
  motor: [1, 2]
  gearbox: [370, 1200]
  not_kinds: [worm]
  brake: true

- name: wafer handler theta axis
  trade: robots
  scenario:
    mechanism: {kind: turntable, inertia: 0.45 kg m2, torque: 1 Nm}
    move: {distance: 180 deg, time: 1 s, pause: 1.5 s, out_and_back: true}
    require: {backlash: 2}
    duty: {hours_per_day: 24}
    motor: {from: servo, supply: servo}
  arithmetic: 1 Nm running at 45 rpm (0.00471 kW), rms 3.35 Nm, peak 7.36 Nm (0.0347 kW); service factor 1.2.
  motor: [0.05, 0.2]
  gearbox: [4.1, 35]
  not_kinds: [worm]

- name: two-station robot cell exchange table
  trade: robots
  scenario:
    mechanism:
      kind: turntable
      mass: 1400 kg
      diameter: 2600 mm
      friction: 0.006
      friction_radius: 400 mm
      supported: true
      stage: {kind: gear, ratio: 6, diameter: 140 mm, efficiency: 96 %}
    move: {distance: 180 deg, time: 4 s, pause: 40 s, out_and_back: true}
    require: {backlash: 5}
    duty: {application: turntable, hours_per_day: 16}
    motor: {from: servo, supply: servo}
  arithmetic: 5.72 Nm running at 67.5 rpm (0.0404 kW), rms 43.1 Nm, peak 187 Nm (1.32 kW); service factor 1.4.
  motor: [0.75, 3]
  gearbox: [100, 450]

- name: bag palletiser column lift
  known_miss: true
  trade: robots
  scenario:
    mechanism: {kind: rack, mass: 260 kg, diameter: 84.88 mm, incline: 90 deg, force: 80 N, efficiency: 95 %}
    move: {distance: 1400 mm, speed: 1 m/s, acceleration: 3 m/s2, pause: 1.5 s, out_and_back: true}
    duty: {hours_per_day: 16}
    motor: {from: servo, supply: servo}
  arithmetic: 118 Nm running at 225 rpm (2.77 kW), rms 110 Nm, peak 152 Nm (3.59 kW); service factor 1.4. The pinion puts 3.8 kN on the shaft.
  motor: [3, 5]
  gearbox: [110, 370]
  not_kinds: [worm]
  brake: true

- name: glue dispensing robot Y axis
  trade: robots
  scenario:
    mechanism: {kind: ball-screw, mass: 30 kg, lead: 20 mm, friction: 0.02, force: 25 N, efficiency: 90 %, inertia: 0.9 kg cm2}
    move: {distance: 500 mm, speed: 0.9 m/s, acceleration: 6 m/s2, pause: 0.5 s, out_and_back: true}
    duty: {hours_per_day: 16}
    motor: {from: servo, supply: servo}
  arithmetic: 0.109 Nm running at 2700 rpm (0.0309 kW), rms 0.391 Nm, peak 0.916 Nm (0.259 kW); service factor 1.2. The screw runs at motor speed.
  motor: [0.2, 0.75]
  direct: true
