# Jobs, arithmetic and accepted ranges are model-labelled, and were written before gearpick was run on them.
- name: moulded parts take-off belt
  trade: conveying
  scenario:
    mechanism: {kind: conveyor, mass: 20 kg, diameter: 60 mm, friction: 0.35, efficiency: 90 %}
    move: {speed: 12 m/min}
    duty: {application: belt conveyor, hours_per_day: 24}
    motor: {from: iec, supply: mains}
  arithmetic: 2.29 Nm at 63.7 rpm = 0.0153 kW; peak or start 2.29 Nm; service factor 1.25. The smallest geared motor does it.
  motor: [0.06, 0.18]
  gearbox: [2.3, 45]

- name: brewery slat chain for full bottles
  trade: conveying
  scenario:
    load: {torque: 140 Nm, speed: 75 rpm, min_speed: 25 rpm, starting_torque: 210 Nm}
    require: {output: hollow, layout: right-angle}
    duty: {application: chain conveyor, hours_per_day: 20, starts_per_hour: 20}
    motor: {from: iec, supply: inverter}
  arithmetic: 140 Nm at 75 rpm = 1.1 kW; peak or start 210 Nm; service factor 1.4.
  motor: [1.5, 2.2]
  gearbox: [160, 410]

- name: sugar beet incline to the washer
  trade: conveying
  scenario:
    mechanism: {kind: bulk-conveyor, length: 50 m, lift: 12 m, capacity: 300 t/h, diameter: 500 mm, belt_mass: 14, idler_mass: 22, force: 800
        N}
    move: {speed: 1.6 m/s}
    environment: {outdoors: true}
    duty: {application: belt conveyor, hours_per_day: 24}
    motor: {from: iec, supply: mains}
  arithmetic: 2410 Nm at 61.1 rpm = 15.4 kW; peak or start 3610 Nm; service factor 1.4. Loaded, it runs back.
  motor: [15, 22]
  gearbox: [2700, 7100]
  not_kinds: [worm]
  brake: either

- name: overland gypsum belt
  trade: conveying
  scenario:
    mechanism: {kind: bulk-conveyor, length: 600 m, lift: 28 m, capacity: 800 t/h, diameter: 800 mm, belt_mass: 18, idler_mass: 26, friction: 0.022}
    move: {speed: 2.8 m/s}
    duty: {application: belt conveyor, hours_per_day: 16}
    motor: {from: iec, supply: inverter}
  arithmetic: 17300 Nm at 66.8 rpm = 121 kW; peak or start 25900 Nm; service factor 1.4. Heat may add a gearbox size. Loaded, it runs back.
  motor: [132, 200]
  gearbox: [19000, 51000]
  not_kinds: [worm]
  brake: either

- name: apron feeder under a tipping hopper
  trade: conveying
  scenario:
    load: {torque: 16 kNm, speed: 5 rpm, min_speed: 1.5 rpm, starting_torque: 28 kNm}
    duty: {application: chain conveyor, hours_per_day: 12, starts_per_hour: 10, load_class: C}
    motor: {from: iec, supply: inverter, forced_cooling: true}
  arithmetic: 16000 Nm at 5 rpm = 8.38 kW; peak or start 28000 Nm; service factor 1.75.
  motor: [11, 15]
  gearbox: [22000, 59000]
  not_kinds: [worm]

- name: malt screw to the mill
  trade: conveying
  scenario:
    mechanism: {kind: screw-conveyor, length: 14 m, capacity: 18 t/h, diameter: 250 mm, resistance: 2.3}
    move: {speed: 90 rpm}
    duty: {application: screw conveyor, hours_per_day: 10, starts_per_hour: 4}
    motor: {from: iec, supply: mains}
  arithmetic: 186 Nm at 90 rpm = 1.75 kW; peak or start 372 Nm; service factor 1.3.
  motor: [2.2, 3]
  gearbox: [250, 670]

- name: foundry return sand elevator
  trade: conveying
  scenario:
    mechanism: {kind: bucket-elevator, lift: 18 m, capacity: 70 t/h, diameter: 500 mm}
    move: {speed: 1.3 m/s}
    environment: {ambient: 40}
    duty: {application: bucket elevator, hours_per_day: 16}
    motor: {from: iec, supply: mains}
  arithmetic: 935 Nm at 49.7 rpm = 4.86 kW; peak or start 1400 Nm; service factor 1.5.
  motor: [5.5, 11]
  gearbox: [1100, 2900]
  brake: either

- name: lathe swarf hinge belt
  trade: conveying
  scenario:
    load: {torque: 120 Nm, speed: 7 rpm, peak_torque: 220 Nm}
    require: {output: hollow}
    duty: {application: chain conveyor, hours_per_day: 16, starts_per_hour: 6}
    motor: {from: iec, supply: mains}
  arithmetic: 120 Nm at 7 rpm = 0.088 kW; peak or start 220 Nm; service factor 1.3.
  motor: [0.09, 0.18]
  gearbox: [150, 400]

- name: sawmill log deck with a chain stage
  trade: conveying
  scenario:
    load:
      torque: 4200 Nm
      speed: 12 rpm
      starting_torque: 7000 Nm
      stage_ratio: 2.5
      transmission: {kind: chain, diameter: 230 mm}
    duty: {application: chain conveyor, hours_per_day: 16, starts_per_hour: 60, load_class: C}
    motor: {from: iec, supply: mains}
  arithmetic: 1750 Nm at 30 rpm = 5.5 kW; peak or start 2920 Nm; service factor 1.8. The chain pulls about 21 kN on the shaft.
  motor: [5.5, 11]
  gearbox: [2500, 6600]

- name: tower crane hoist, 6 t on two falls
  trade: cranes
  scenario:
    mechanism: {kind: hoist, mass: 6200 kg, diameter: 500 mm, reeving: 2, efficiency: 94 %}
    move: {speed: 30 m/min, accelerate: 3 s, run: 50 s, pause: 60 s, out_and_back: true}
    duty: {application: hoist, hours_per_day: 8, mechanism_group: M4}
    motor: {from: iec, supply: inverter}
  arithmetic: 8090 Nm at 38.2 rpm = 32.4 kW; peak or start 8230 Nm, rms 5300 Nm; service factor 1.25. The rope pulls 32 kN; the gearbox may be
    sized for that.
  motor: [30, 45]
  gearbox: [8100, 26000]
  not_kinds: [worm]
  brake: true

- name: 2 t monorail hoist trolley
  trade: cranes
  scenario:
    mechanism: {kind: vehicle, mass: 2250 kg, diameter: 100 mm, friction: 0.02, efficiency: 90 %, supported: true}
    move: {speed: 20 m/min, accelerate: 1.5 s, run: 20 s, pause: 40 s, out_and_back: true}
    duty: {application: crane travel, hours_per_day: 4}
    motor: {from: iec, supply: inverter}
  arithmetic: 24.5 Nm at 63.7 rpm = 0.164 kW; peak or start 52.3 Nm, rms 16 Nm; service factor 1.25.
  motor: [0.25, 0.55]
  gearbox: [35, 94]

- name: theatre scenery bar winch
  trade: cranes
  scenario:
    mechanism: {kind: hoist, mass: 600 kg, diameter: 260 mm, efficiency: 92 %, supported: true}
    move: {speed: 1.2 m/s, accelerate: 2 s, run: 14 s, pause: 120 s, out_and_back: true}
    duty: {application: hoist, hours_per_day: 3, service_factor: 2}
    motor: {from: iec, supply: inverter}
  arithmetic: 832 Nm at 88.1 rpm = 7.68 kW; peak or start 883 Nm, rms 278 Nm; service factor 2. Stage practice doubles the gear rating.
  motor: [7.5, 15]
  gearbox: [1300, 3500]
  brake: true

- name: weir gate rope hoist
  trade: cranes
  scenario:
    mechanism: {kind: hoist, mass: 9 t, diameter: 400 mm, reeving: 2, force: 25 kN, efficiency: 92 %, supported: true}
    move: {speed: 0.8 m/min}
    environment: {outdoors: true}
    duty: {application: hoist, hours_per_day: 1, starts_per_hour: 4, minutes_per_hour: 15, mechanism_group: M3}
    motor: {from: iec, supply: mains}
  arithmetic: 12300 Nm at 1.27 rpm = 1.64 kW; peak or start 12300 Nm; service factor 1.1.
  motor: [2.2, 3]
  gearbox: [12000, 28000]
  brake: true

- name: precast yard 50 t goliath travel
  trade: cranes
  scenario:
    mechanism: {kind: vehicle, mass: 125 t, diameter: 630 mm, wheels: 8, friction: 0.007, force: 9 kN, efficiency: 95 %, supported: true, adhesion: 0.12,
      driven_share: 50 %}
    move: {speed: 40 m/min, accelerate: 5 s, run: 60 s, pause: 60 s, out_and_back: true}
    motor: {from: iec, supply: inverter, count: 4, brake: true}
    duty: {application: crane travel, hours_per_day: 10, mechanism_group: M5}
  arithmetic: 1460 Nm at 20.2 rpm = 3.08 kW; peak or start 2840 Nm, rms 1140 Nm; service factor 1.4. The brake holds it against wind.
  motor: [4, 7.5]
  gearbox: [1900, 5100]
  not_kinds: [worm]
  brake: true

- name: pump station davit winch
  trade: cranes
  scenario:
    mechanism: {kind: winch, mass: 400 kg, diameter: 140 mm, rope_diameter: 7 mm, layers: 3, efficiency: 94 %}
    move: {speed: 6 m/min}
    duty: {application: winch, hours_per_day: 1, starts_per_hour: 10, minutes_per_hour: 15}
    motor: {from: iec, supply: mains}
  arithmetic: 365 Nm at 13 rpm = 0.497 kW; peak or start 365 Nm; service factor 1.1. Top layer. The drum hangs on the shaft with 4 kN.
  motor: [0.55, 1.1]
  gearbox: [370, 1000]
  brake: true

- name: paint dissolver disc
  trade: mixing
  scenario:
    load: {power: 24 kW, speed: 1450 rpm, min_speed: 500 rpm, law: quadratic}
    duty: {application: mixer, hours_per_day: 8, starts_per_hour: 4}
    motor: {from: iec, supply: inverter}
  arithmetic: 158 Nm at 1450 rpm = 24 kW; peak or start 158 Nm; service factor 1.25. The disc runs at motor speed.
  motor: [30, 37]
  direct: true

- name: cosmetic cream anchor
  trade: mixing
  scenario:
    load: {torque: 950 Nm, speed: 32 rpm, min_speed: 8 rpm, starting_torque: 1400 Nm, axial: 1500 N}
    mounting: {position: output-down}
    duty: {application: agitator, hours_per_day: 12, load_class: B}
    motor: {from: iec, supply: inverter}
  arithmetic: 950 Nm at 32 rpm = 3.18 kW; peak or start 1400 Nm; service factor 1.4.
  motor: [4, 7.5]
  gearbox: [1100, 2800]

- name: milk silo side-entry propeller
  known_miss: true
  trade: mixing
  scenario:
    mechanism: {kind: agitator, diameter: 450 mm, power_number: 0.4, density: 1030}
    move: {speed: 350 rpm}
    duty: {application: agitator, hours_per_day: 24}
    motor: {from: iec, supply: mains}
  arithmetic: 41.2 Nm at 350 rpm = 1.51 kW; peak or start 41.2 Nm; service factor 1.25. Power rises by a third if it runs 10 % fast.
  motor: [1.5, 3]
  gearbox: [41, 110]

- name: dry mortar ploughshare mixer
  trade: mixing
  scenario:
    load: {power: 46 kW, speed: 125 rpm, starting_torque: 5600 Nm}
    duty: {application: mixer, hours_per_day: 16, starts_per_hour: 6, load_class: C}
    motor: {from: iec, supply: soft-starter}
  arithmetic: 3510 Nm at 125 rpm = 46 kW; peak or start 5600 Nm; service factor 1.75.
  motor: [55, 75]
  gearbox: [4900, 13000]
  not_kinds: [worm]

- name: gold leach tank with two hydrofoils
  trade: mixing
  scenario:
    mechanism: {kind: agitator, diameter: 3800 mm, power_number: 0.32, impellers: 2, density: 1450, solids: true}
    move: {speed: 26 rpm}
    load: {speed_tolerance: 5 %}
    mounting: {position: output-down}
    duty: {application: agitator, hours_per_day: 24}
    motor: {from: iec, supply: mains}
  arithmetic: 22000 Nm at 26 rpm = 59.8 kW; peak or start 22000 Nm; service factor 1.75. The shaft has its own bearings.
  motor: [55, 90]
  gearbox: [31000, 81000]
  not_kinds: [worm]

- name: glucose syrup dosing pump
  trade: mixing
  scenario:
    load: {torque: 32 Nm, speed: 190 rpm, min_speed: 40 rpm, starting_torque: 50 Nm, law: constant-torque}
    duty: {application: gear pump, hours_per_day: 16, starts_per_hour: 10}
    motor: {from: iec, supply: inverter}
  arithmetic: 32 Nm at 190 rpm = 0.637 kW; peak or start 50 Nm; service factor 1.25.
  motor: [0.75, 1.5]
  gearbox: [33, 90]

- name: flow wrapper infeed lug chain
  trade: packaging
  scenario:
    load: {torque: 22 Nm, speed: 160 rpm, peak_torque: 45 Nm}
    duty: {application: packaging machine, hours_per_day: 16, starts_per_hour: 10}
    motor: {from: servo, supply: servo}
  arithmetic: 22 Nm running at 160 rpm (0.369 kW), rms 22 Nm, peak 45 Nm (0.754 kW); service factor 1.3.
  motor: [0.4, 0.75]
  gearbox: [25, 110]

- name: blister line index drum
  trade: packaging
  scenario:
    mechanism: {kind: turntable, inertia: 0.09 kg m2, torque: 6 Nm}
    move: {distance: 90 deg, time: 0.3 s, pause: 0.7 s}
    require: {backlash: 5}
    duty: {application: packaging machine, hours_per_day: 16}
    motor: {from: servo, supply: servo}
  arithmetic: 6 Nm running at 75 rpm (0.0471 kW), rms 4.56 Nm, peak 13.1 Nm (0.103 kW); service factor 1.5.
  motor: [0.05, 0.4]
  gearbox: [7.3, 40]

- name: layer palletiser sweep bar
  trade: packaging
  scenario:
    mechanism: {kind: belt, mass: 190 kg, diameter: 127 mm, friction: 0.35, efficiency: 95 %, supported: true}
    move: {distance: 1500 mm, time: 2.4 s, accelerate: 0.6 s, pause: 2.5 s, out_and_back: true}
    duty: {application: packaging machine, hours_per_day: 20}
    motor: {from: servo, supply: servo}
  arithmetic: 43.6 Nm running at 125 rpm (0.572 kW), rms 31.7 Nm, peak 61.2 Nm (0.804 kW); service factor 1.5.
  motor: [0.75, 1.5]
  gearbox: [34, 150]

- name: shrink tunnel mesh belt
  trade: packaging
  scenario:
    mechanism: {kind: conveyor, mass: 110 kg, diameter: 120 mm, friction: 0.35, efficiency: 90 %, supported: true}
    move: {speed: 18 m/min}
    environment: {ambient: 45}
    duty: {application: belt conveyor, hours_per_day: 16}
    motor: {from: iec, supply: inverter}
  arithmetic: 25.2 Nm at 47.7 rpm = 0.126 kW; peak or start 25.2 Nm; service factor 1.25.
  motor: [0.18, 0.37]
  gearbox: [25, 66]

- name: sachet cutter slide on a crank
  trade: packaging
  scenario:
    mechanism: {kind: crank, mass: 45 kg, radius: 110 mm, efficiency: 85 %}
    move: {speed: 120 rpm}
    duty: {application: packaging machine, hours_per_day: 16, starts_per_hour: 10}
    motor: {from: iec, supply: inverter}
  arithmetic: 50.6 Nm at 120 rpm = 0.636 kW; peak or start 50.6 Nm, rms 35.8 Nm; service factor 1.6. The torque is the crest of the inertia torque,
    m r2 w2 / 2, twice a turn each way.
  motor: [0.55, 1.5]
  gearbox: [65, 170]

- name: label stock slitter rewind
  trade: winding
  scenario:
    load: {power: 1.2 kW, speed: 600 rpm, min_speed: 150 rpm, law: constant-power}
    motor: {from: iec, supply: inverter, forced_cooling: true, max_frequency: 100 Hz}
    duty: {application: winder, hours_per_day: 16, starts_per_hour: 12}
  arithmetic: 1.2 kW from 150 to 600 rpm, so 76.4 Nm at the lowest speed, also the peak; 2.53 kW of motor with field weakening to 100 Hz; service
    factor 1.3.
  motor: [3, 5.5]
  gearbox: [79, 210]

- name: aluminium strip slitting line coiler
  known_miss: true
  trade: winding
  scenario:
    load: {power: 55 kW, speed: 150 rpm, min_speed: 50 rpm, law: constant-power}
    duty: {application: winder, hours_per_day: 24, starts_per_hour: 6}
    motor: {from: iec, supply: inverter, forced_cooling: true}
  arithmetic: 55 kW from 50 to 150 rpm, so 10500 Nm at the lowest speed, also the peak; 86.8 kW of motor with field weakening to 100 Hz; service
    factor 1.6.
  motor: [90, 132]
  gearbox: [13000, 35000]
  not_kinds: [worm]

- name: wire drawing bull block
  known_miss: true
  trade: winding
  scenario:
    load: {torque: 3600 Nm, speed: 76 rpm, min_speed: 20 rpm, starting_torque: 5400 Nm}
    duty: {application: winder, hours_per_day: 16, starts_per_hour: 8, load_class: B}
    motor: {from: iec, supply: inverter, forced_cooling: true}
  arithmetic: 3600 Nm at 76 rpm = 28.7 kW; peak or start 5400 Nm; service factor 1.5.
  motor: [37, 45]
  gearbox: [4300, 11000]
  not_kinds: [worm]

- name: wash-down hose reel
  trade: winding
  scenario:
    mechanism: {kind: winch, line_pull: 250 N, incline: 0 deg, diameter: 300 mm, rope_diameter: 25 mm, layers: 3, efficiency: 90 %, supported: true}
    move: {speed: 24 m/min}
    duty: {application: winder, hours_per_day: 1, starts_per_hour: 6, minutes_per_hour: 10}
    motor: {from: iec, supply: mains}
  arithmetic: 59 Nm at 23.5 rpm = 0.145 kW; peak or start 59 Nm; service factor 1.0. Top layer.
  motor: [0.18, 0.37]
  gearbox: [59, 120]

- name: battery electrode winding mandrel
  trade: winding
  scenario:
    cycle:
    - {time: 0.4, speed: 0, end_speed: 600, torque: 5.5}
    - {time: 2.5, speed: 600, torque: 2.3}
    - {time: 0.4, speed: 600, end_speed: 0, torque: -0.9}
    - {time: 1.2}
    load: {inertia: 0.02 kg m2}
    duty: {application: winder, hours_per_day: 24}
    motor: {from: servo, supply: servo}
  arithmetic: 2.3 Nm running at 600 rpm (0.145 kW), rms 2.39 Nm, peak 5.5 Nm (0.346 kW); service factor 1.3.
  motor: [0.2, 1]
  gearbox: [3.1, 25]
  direct: allowed

- name: hospital linen AMR, two wheels
  trade: vehicles
  scenario:
    mechanism: {kind: vehicle, mass: 350 kg, diameter: 160 mm, wheels: 6, friction: 0.02, efficiency: 97 %, adhesion: 0.6, driven_share: 50 %}
    move: {speed: 1.5 m/s, acceleration: 0.7 m/s2, distance: 30 m, pause: 10 s}
    motor: {from: servo, supply: servo, count: 2}
    duty: {hours_per_day: 20}
  arithmetic: 2.83 Nm running at 179 rpm (0.0531 kW), rms 4.33 Nm, peak 12.9 Nm (0.243 kW); service factor 1.3. The wheel puts 570 N on the shaft.
  motor: [0.1, 0.75]
  gearbox: [7.2, 50]
  not_kinds: [worm]

- name: brick kiln car traverser
  trade: vehicles
  scenario:
    mechanism: {kind: vehicle, mass: 28 t, diameter: 400 mm, friction: 0.012, efficiency: 92 %, supported: true}
    move: {speed: 0.4 m/s, accelerate: 4 s, run: 45 s, pause: 90 s, out_and_back: true}
    duty: {application: transfer car, hours_per_day: 24}
    motor: {from: iec, supply: inverter}
  arithmetic: 717 Nm at 19.1 rpm = 1.43 kW; peak or start 1330 Nm, rms 459 Nm; service factor 1.4.
  motor: [2.2, 3]
  gearbox: [880, 2400]

- name: rail wagon shunting robot
  trade: vehicles
  scenario:
    mechanism: {kind: vehicle, mass: 420 t, diameter: 600 mm, friction: 0.004, incline: 0.5 %, efficiency: 95 %, supported: true}
    move: {speed: 0.8 m/s, accelerate: 20 s, run: 120 s, pause: 120 s}
    motor: {from: iec, supply: inverter, count: 2}
    duty: {application: transfer car, hours_per_day: 8}
  arithmetic: 5850 Nm at 25.5 rpm = 15.6 kW; peak or start 8510 Nm, rms 4540 Nm; service factor 1.5. The mass includes the wagons. The slope is
    more than the rolling resistance.
  motor: [15, 22]
  gearbox: [7000, 18000]
  not_kinds: [worm]
  brake: true

- name: vineyard rack monorail
  trade: vehicles
  scenario:
    mechanism: {kind: rack, mass: 450 kg, diameter: 160 mm, incline: 35 deg, friction: 0.03, efficiency: 92 %, supported: true}
    move: {speed: 0.6 m/s}
    environment: {outdoors: true}
    duty: {hours_per_day: 4, starts_per_hour: 10}
    motor: {from: iec, supply: inverter}
  arithmetic: 230 Nm at 71.6 rpm = 1.72 kW; peak or start 230 Nm; service factor 1.3.
  motor: [2.2, 3]
  gearbox: [240, 630]
  brake: true

- name: 20 kg handling robot elbow
  trade: robots
  scenario:
    mechanism: {kind: robot-arm, mass: 22 kg, length: 850 mm, payload: 20 kg, axis: horizontal}
    move: {distance: 90 deg, speed: 140 deg/s, accelerate: 0.3 s, pause: 0.8 s, out_and_back: true}
    require: {backlash: 1.5}
    duty: {hours_per_day: 16}
    motor: {from: servo, supply: servo}
  arithmetic: 258 Nm running at 23.3 rpm (0.632 kW), rms 275 Nm, peak 419 Nm (1.02 kW); service factor 1.3.
  motor: [0.75, 1.5]
  gearbox: [280, 1000]
  not_kinds: [worm]
  brake: true

- name: laboratory plate handler swivel
  trade: robots
  scenario:
    mechanism: {kind: robot-arm, mass: 2.5 kg, length: 400 mm, payload: 1 kg, axis: vertical}
    move: {distance: 180 deg, time: 1.2 s, pause: 2 s, out_and_back: true}
    require: {backlash: 3}
    duty: {hours_per_day: 12}
    motor: {from: servo, supply: servo}
  arithmetic: 0 Nm running at 37.5 rpm (0 kW), rms 1.44 Nm, peak 2.88 Nm (0.0113 kW); service factor 1.2. The arm tilts the bearing with 9 Nm.
  motor: [0.05, 0.2]
  gearbox: [1.6, 25]
  not_kinds: [worm]

- name: moulding machine take-out traverse
  trade: robots
  scenario:
    mechanism: {kind: belt, mass: 70 kg, diameter: 76.4 mm, friction: 0.03, force: 30 N, efficiency: 95 %, supported: true}
    move: {distance: 1800 mm, speed: 2.4 m/s, acceleration: 8 m/s2, pause: 3 s, out_and_back: true}
    duty: {hours_per_day: 24}
    motor: {from: servo, supply: servo}
  arithmetic: 2.03 Nm running at 600 rpm (0.128 kW), rms 8.39 Nm, peak 24.6 Nm (1.54 kW); service factor 1.4.
  motor: [0.75, 2]
  gearbox: [14, 59]
  not_kinds: [worm]

- name: engine block portal X axis
  trade: robots
  scenario:
    mechanism: {kind: rack, mass: 850 kg, diameter: 106.1 mm, friction: 0.02, helix_angle: 19.5 deg, efficiency: 95 %}
    move: {distance: 8 m, speed: 2.5 m/s, acceleration: 3 m/s2, pause: 5 s, out_and_back: true}
    require: {backlash: 5}
    duty: {hours_per_day: 24}
    motor: {from: servo, supply: servo}
  arithmetic: 9.31 Nm running at 450 rpm (0.439 kW), rms 59 Nm, peak 152 Nm (7.15 kW); service factor 1.4. The pinion puts 3 kN on the shaft.
  motor: [3, 7.5]
  gearbox: [84, 360]

- name: inspection camera lift on a lead screw
  trade: robots
  scenario:
    mechanism: {kind: lead-screw, mass: 40 kg, lead: 4 mm, incline: 90 deg, force: 40 N, efficiency: 35 %}
    move: {distance: 300 mm, speed: 40 mm/s, accelerate: 0.2 s, pause: 10 s, out_and_back: true}
    duty: {hours_per_day: 16}
    motor: {from: servo, supply: servo}
  arithmetic: 0.786 Nm running at 600 rpm (0.0494 kW), rms 0.414 Nm, peak 0.801 Nm (0.0503 kW); service factor 1.2. The screw locks at rest, so
    a brake is optional.
  motor: [0.05, 0.4]
  gearbox: [0.45, 15]
  direct: allowed
