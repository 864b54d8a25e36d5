# Jobs, arithmetic and accepted ranges are model-labelled, and were written before gearpick was run on them.
- name: bread cooling mesh belt
  trade: conveying
  scenario:
    mechanism: {kind: conveyor, mass: 380 kg, diameter: 160 mm, friction: 0.3, efficiency: 90 %, supported: true}
    move: {speed: 7 m/min}
    environment: {ambient: 35}
    duty: {application: uniform conveyor, hours_per_day: 20}
    motor: {from: iec, supply: mains}
  arithmetic: Running 99.4 Nm at 13.9 rpm = 0.145 kW. Peak or start 99.4 Nm. Service factor 1.25 on 99.4 Nm gives 124 Nm. A worm will do, with
    the larger motor.
  motor: [0.18, 0.37]
  gearbox: [115, 300]

- name: pallet chain transfer in a drinks store
  trade: conveying
  scenario:
    mechanism: {kind: conveyor, mass: 2200 kg, diameter: 146 mm, friction: 0.18, efficiency: 92 %, supported: true}
    move: {distance: 3 m, speed: 0.3 m/s, accelerate: 1 s, pause: 19 s}
    duty: {application: chain conveyor, hours_per_day: 16}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 308 Nm at 39.2 rpm = 1.27 kW. Peak or start 361 Nm (1.48 kW); RMS 187 Nm. Service factor 1.5 on 308 Nm gives 462 Nm.
  motor: [1.5, 3]
  gearbox: [400, 850]

- name: malting barley elevator
  trade: conveying
  scenario:
    mechanism: {kind: bucket-elevator, lift: 34 m, capacity: 130 t/h, diameter: 630 mm, boot_factor: 10}
    move: {speed: 2.6 m/s}
    duty: {application: bucket elevator, hours_per_day: 16}
    motor: {from: iec, supply: soft-starter}
  arithmetic: Running 1730 Nm at 78.8 rpm = 14.3 kW. Peak or start 2590 Nm. Service factor 1.5 on 1730 Nm gives 2590 Nm. Loaded, it runs back.
    Gear losses leave 15 kW no margin.
  motor: [18.5, 22]
  gearbox: [2300, 5000]
  brake: either
  not_kinds: [worm]

- name: fly ash trough screw
  trade: conveying
  scenario:
    mechanism: {kind: screw-conveyor, length: 14 m, lift: 1.5 m, capacity: 22 t/h, diameter: 400 mm, resistance: 3}
    move: {speed: 42 rpm}
    duty: {application: screw conveyor, hours_per_day: 24}
    motor: {from: iec, supply: mains}
  arithmetic: Running 657 Nm at 42 rpm = 2.89 kW. Peak or start 1310 Nm. Service factor 1.5 on 657 Nm gives 985 Nm. It must start with a full
    trough.
  motor: [4, 5.5]
  gearbox: [900, 2000]

- name: downhill belt from a limestone bench
  trade: conveying
  scenario:
    mechanism: {kind: bulk-conveyor, length: 220 m, lift: -38 m, capacity: 550 t/h, diameter: 630 mm, belt_mass: 15, idler_mass: 22}
    move: {speed: 2 m/s}
    environment: {outdoors: true}
    duty: {application: belt conveyor, hours_per_day: 10}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 7510 Nm at 60.6 rpm = 47.7 kW. Peak or start 11300 Nm. That is braking, at f = 0.012. Service factor 1.5 on 7510 Nm gives
    11300 Nm. It gives power back all day, and a backstop cannot hold it.
  motor: [55, 90]
  gearbox: [10000, 20000]
  brake: true
  not_kinds: [worm]

- name: ore terminal incline with two head drives
  trade: conveying
  scenario:
    mechanism: {kind: bulk-conveyor, length: 280 m, lift: 32 m, capacity: 2100 t/h, diameter: 1000 mm, belt_mass: 28, idler_mass: 40, friction: 0.022,
      force: 3000 N, start_factor: 1.4}
    move: {speed: 3.2 m/s}
    environment: {outdoors: true}
    duty: {application: belt conveyor, hours_per_day: 20}
    motor: {from: iec, supply: inverter, count: 2}
  arithmetic: Running 20600 Nm at 61.1 rpm = 132 kW. Peak or start 28900 Nm. Service factor 1.5 on 20600 Nm gives 30900 Nm. Loaded, it runs back.
    Heat may add a gearbox size.
  motor: [160, 200]
  gearbox: [28000, 60000]
  brake: either
  not_kinds: [worm]

- name: pump house maintenance hoist, 3.2 t
  trade: cranes
  scenario:
    mechanism: {kind: hoist, mass: 3260 kg, diameter: 200 mm, reeving: 4, efficiency: 93 %, supported: true}
    move: {speed: 5 m/min}
    duty: {application: hoist, mechanism_group: M3, hours_per_day: 2, minutes_per_hour: 15}
    motor: {from: iec, supply: mains}
  arithmetic: Running 860 Nm at 31.8 rpm = 2.87 kW. Peak or start 860 Nm. Service factor 1.0 on 860 Nm gives 860 Nm. The short duty allows a motor
    at its rating.
  motor: [3, 5.5]
  gearbox: [860, 1900]
  brake: true

- name: slab yard main hoist, 40 t
  trade: cranes
  scenario:
    mechanism: {kind: hoist, mass: 42 t, diameter: 630 mm, reeving: 4, efficiency: 94 %, inertia: 180 kg m2, supported: true}
    move: {distance: 6 m, speed: 12 m/min, accelerate: 2.5 s, pause: 25 s, out_and_back: true}
    duty: {application: heavy hoist, mechanism_group: M7, hours_per_day: 20}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 34500 Nm at 24.3 rpm = 87.7 kW. Peak or start 35000 Nm (88.8 kW); RMS 24500 Nm. Service factor 1.6 on 34500 Nm gives 55200
    Nm. 90 kW holds only on its intermittent rating.
  motor: [90, 132]
  gearbox: [48000, 100000]
  brake: true
  not_kinds: [worm]

- name: bridge long travel, 16 t crane
  trade: cranes
  scenario:
    mechanism: {kind: vehicle, mass: 30 t, diameter: 400 mm, friction: 0.008, efficiency: 95 %, supported: true}
    move: {distance: 30 m, speed: 63 m/min, accelerate: 5 s, pause: 40 s, out_and_back: true}
    duty: {application: crane travel, mechanism_group: M5, hours_per_day: 8}
    motor: {from: iec, supply: inverter, count: 2, brake: true}
  arithmetic: Running 248 Nm at 50.1 rpm = 1.3 kW. Peak or start 911 Nm (4.78 kW); RMS 293 Nm. Service factor 1.4 on 293 Nm gives 410 Nm. The
    ramp sizes both motor and gearbox.
  motor: [3, 5.5]
  gearbox: [820, 1900]
  brake: true
  not_kinds: [worm]

- name: pillar jib slewing through a ring gear
  trade: cranes
  scenario:
    mechanism:
      kind: turntable
      inertia: 88000 kg m2
      torque: 1100 Nm
      stage: {kind: gear, ratio: 7, diameter: 140 mm, efficiency: 95 %}
      supported: true
    move: {distance: 150 deg, speed: 0.9 rpm, accelerate: 4 s, pause: 40 s, out_and_back: true}
    duty: {application: crane, hours_per_day: 8}
    motor: {from: iec, supply: inverter, brake: true}
  arithmetic: Running 165 Nm at 6.3 rpm = 0.109 kW. Peak or start 477 Nm (0.315 kW); RMS 151 Nm. Stage pull 6820 N. Service factor 1.4 on 165
    Nm gives 232 Nm. The ramp and the overhung pinion size it.
  motor: [0.25, 0.75]
  gearbox: [450, 1300]
  brake: true

- name: boatyard slipway winch
  trade: cranes
  scenario:
    mechanism: {kind: winch, mass: 45 t, incline: 5 deg, friction: 0.03, diameter: 400 mm, rope_diameter: 22 mm, layers: 3, efficiency: 94 %,
      supported: true}
    move: {speed: 6 m/min}
    environment: {outdoors: true}
    duty: {application: winch, hours_per_day: 2, starts_per_hour: 10}
    motor: {from: iec, supply: mains}
  arithmetic: Running 14000 Nm at 4.53 rpm = 6.64 kW. Peak or start 14000 Nm. Service factor 1.25 on 14000 Nm gives 17500 Nm. The top layer sets
    the torque, and the first the speed.
  motor: [7.5, 11]
  gearbox: [15000, 32000]
  brake: true

- name: stacker crane carriage hoist
  trade: cranes
  scenario:
    mechanism: {kind: hoist, mass: 1900 kg, diameter: 400 mm, reeving: 2, friction: 0.02, efficiency: 95 %, inertia: 4 kg m2, supported: true}
    move: {distance: 12 m, speed: 0.9 m/s, acceleration: 0.6 m/s2, pause: 14 s, out_and_back: true}
    duty: {application: hoist, hours_per_day: 20}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 2000 Nm at 85.9 rpm = 18 kW. Peak or start 2150 Nm (19.3 kW); RMS 1340 Nm. Service factor 1.5 on 2000 Nm gives 3000 Nm.
  motor: [18.5, 30]
  gearbox: [2600, 5500]
  brake: true
  not_kinds: [worm]

- name: brine day tank propeller
  trade: mixing
  scenario:
    mechanism: {kind: agitator, diameter: 150 mm, power_number: 0.35, density: 1180}
    move: {speed: 1420 rpm}
    duty: {application: agitator, hours_per_day: 8}
    motor: {from: iec, supply: mains}
  arithmetic: Running 2.8 Nm at 1420 rpm = 0.416 kW. Peak or start 2.8 Nm. Service factor 1.0 on 2.8 Nm gives 2.8 Nm. A 4-pole motor turns the
    propeller directly.
  motor: [0.55, 1.1]
  gearbox: [2.8, 20]
  direct: true

- name: gypsum slurry tank with an overhung shaft
  trade: mixing
  scenario:
    mechanism: {kind: agitator, diameter: 1600 mm, power_number: 1.3, impellers: 2, density: 1250, solids: true, shaft_length: 3.5 m, mass: 380
        kg}
    move: {speed: 45 rpm}
    mounting: {position: output-down}
    duty: {application: agitator with solids, hours_per_day: 24}
    motor: {from: iec, supply: mains}
  arithmetic: Running 3050 Nm at 45 rpm = 14.4 kW. Peak or start 3050 Nm. Side force 2170 N, bending 7610 Nm. Service factor 1.5 on 3050 Nm gives
    4580 Nm. The bending of the shaft, more than the torque, sets the size.
  motor: [18.5, 22]
  gearbox: [4500, 18000]
  not_kinds: [worm]

- name: waterworks paddle flocculator
  trade: mixing
  scenario:
    load: {torque: 620 Nm, speed: 4.5 rpm, min_speed: 1.8 rpm, axial: 2500 N}
    mounting: {position: output-down}
    duty: {application: flocculator, hours_per_day: 24}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 620 Nm at 4.5 rpm = 0.292 kW. Peak or start 620 Nm. Service factor 1.4 on 620 Nm gives 868 Nm.
  motor: [0.37, 0.75]
  gearbox: [780, 1800]

- name: spice ribbon blender started full
  trade: mixing
  scenario:
    load: {torque: 1750 Nm, speed: 38 rpm, starting_torque: 3300 Nm}
    duty: {application: ribbon blender, hours_per_day: 16, starts_per_hour: 5}
    motor: {from: iec, supply: mains}
  arithmetic: Running 1750 Nm at 38 rpm = 6.96 kW. Peak or start 3300 Nm. Service factor 1.5 on 1750 Nm gives 2620 Nm. A direct start gives about
    twice the rated torque.
  motor: [7.5, 15]
  gearbox: [2500, 5200]
  not_kinds: [worm]

- name: sigma blade kneader for sealant
  trade: mixing
  scenario:
    load: {torque: 13 kNm, speed: 32 rpm, min_speed: 16 rpm, peak_torque: 21 kNm, starting_torque: 19 kNm}
    duty: {application: kneader, hours_per_day: 16, starts_per_hour: 4}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 13000 Nm at 32 rpm = 43.6 kW. Peak or start 21000 Nm. Service factor 2.0 on 13000 Nm gives 26000 Nm. The peak must stay
    within the inverter's 150 %.
  motor: [55, 75]
  gearbox: [23000, 50000]
  not_kinds: [worm]

- name: enzyme fermenter with its own shaft bearings
  trade: mixing
  scenario:
    mechanism: {kind: agitator, diameter: 1200 mm, power_number: 2.6, impellers: 3, density: 1050}
    move: {speed: 100 rpm}
    mounting: {position: output-down}
    duty: {application: agitator, hours_per_day: 24}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 9010 Nm at 100 rpm = 94.3 kW. Peak or start 9010 Nm. Service factor 1.5 on 9010 Nm gives 13500 Nm. It is sized ungassed.
    Heat may add a gearbox size.
  motor: [110, 132]
  gearbox: [12500, 27000]
  not_kinds: [worm]

- name: stretch wrapper turntable
  trade: packaging
  scenario:
    mechanism:
      kind: turntable
      mass: 1600 kg
      diameter: 1650 mm
      friction: 0.02
      friction_radius: 650 mm
      force: 150 N
      supported: true
      stage: {kind: chain, ratio: 5, diameter: 110 mm, efficiency: 95 %}
    move: {speed: 12 rpm, accelerate: 5 s, run: 80 s, pause: 60 s}
    duty: {application: turntable, hours_per_day: 8}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 69 Nm at 60 rpm = 0.434 kW. Peak or start 97.8 Nm (0.615 kW); RMS 54 Nm. Stage pull 1780 N. Service factor 1.4 on 69 Nm
    gives 96.6 Nm.
  motor: [0.55, 1.1]
  gearbox: [95, 250]

- name: bagger film pull rollers
  trade: packaging
  scenario:
    cycle:
    - {time: 0.1 s, speed: 0, end_speed: 360, torque: 11}
    - {time: 0.15 s, speed: 360, torque: 5}
    - {time: 0.1 s, speed: 360, end_speed: 0, torque: -1}
    - {time: 0.4 s}
    duty: {application: packaging machine, hours_per_day: 16}
    motor: {from: servo}
  arithmetic: Running 5 Nm at 360 rpm = 0.188 kW. Peak or start 11 Nm (0.415 kW); RMS 4.61 Nm. Service factor 1.3 on 5 Nm gives 6.5 Nm. At 80
    bags a minute the peak is a repeated load.
  motor: [0.2, 0.75]
  gearbox: [9, 45]
  not_kinds: [worm]

- name: case packer collating pusher
  trade: packaging
  scenario:
    mechanism: {kind: belt, mass: 38 kg, diameter: 63.66 mm, friction: 0.25, efficiency: 92 %, inertia: 12 kg cm2, supported: true}
    move: {distance: 650 mm, speed: 1.4 m/s, accelerate: 0.2 s, pause: 0.6 s, out_and_back: true}
    duty: {application: packaging machine, hours_per_day: 16}
    motor: {from: servo}
  arithmetic: Running 3.22 Nm at 420 rpm = 0.142 kW. Peak or start 12.7 Nm (0.558 kW); RMS 5.67 Nm. Load inertia 0.0397 kg m2. Service factor
    1.4 on 5.67 Nm gives 7.94 Nm. The peak and the inertia match size it.
  motor: [0.4, 1]
  gearbox: [12, 50]
  not_kinds: [worm]

- name: cartoner main shaft with cams
  trade: packaging
  scenario:
    load:
      torque: 130 Nm
      speed: 100 rpm
      min_speed: 40 rpm
      peak_torque: 240 Nm
      transmission: {kind: chain, diameter: 160 mm}
    duty: {application: packaging machine, hours_per_day: 16, starts_per_hour: 20}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 130 Nm at 100 rpm = 1.36 kW. Peak or start 240 Nm. Service factor 1.5 on 130 Nm gives 195 Nm. The cam peak comes at every
    turn.
  motor: [1.5, 3]
  gearbox: [200, 450]

- name: tub filling dial, eight stations
  trade: packaging
  scenario:
    mechanism: {kind: turntable, mass: 70 kg, diameter: 1000 mm, torque: 12 Nm, supported: true}
    move: {distance: 45 deg, time: 0.6 s, pause: 0.9 s}
    require: {backlash: 6}
    duty: {application: indexing table, hours_per_day: 16}
    motor: {from: servo}
  arithmetic: Running 12 Nm at 18.8 rpm = 0.0236 kW. Peak or start 97.9 Nm (0.192 kW); RMS 45 Nm. Load inertia 8.75 kg m2. Service factor 1.5
    on 45 Nm gives 67.5 Nm. The inertia match may add a motor size.
  motor: [0.2, 0.75]
  gearbox: [80, 320]

- name: layer palletiser lift with a counterweight
  trade: packaging
  scenario:
    mechanism: {kind: hoist, mass: 450 kg, counterweight: 500 kg, diameter: 200 mm, friction: 0.03, efficiency: 93 %, supported: true}
    move: {distance: 1.6 m, speed: 0.8 m/s, acceleration: 1.2 m/s2, pause: 3 s, out_and_back: true, payload: 250 kg}
    duty: {application: hoist, hours_per_day: 20}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 249 Nm at 76.4 rpm = 1.99 kW. Peak or start 404 Nm (3.23 kW); RMS 157 Nm. Service factor 1.5 on 249 Nm gives 373 Nm. Full
    and upward is the worst case.
  motor: [2.2, 4]
  gearbox: [370, 850]
  brake: true

- name: nonwoven centre rewinder
  trade: winding
  scenario:
    load: {torque: 45 Nm, speed: 480 rpm, min_speed: 120 rpm, law: constant-power}
    duty: {application: winder, hours_per_day: 24, starts_per_hour: 4}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 45 Nm at 480 rpm = 2.26 kW. Peak or start 180 Nm. The full reel takes 180 Nm continuously; that at the top speed would be
    9.05 kW, or 4.52 kW with 2:1 field weakening. Service factor 1.3 on 180 Nm gives 234 Nm. Field weakening should carry part of the build-up.
  motor: [4, 7.5]
  gearbox: [200, 480]
  not_kinds: [worm]

- name: aluminium strip recoiler
  known_miss: true
  trade: winding
  scenario:
    load: {torque: 5200 Nm, speed: 150 rpm, min_speed: 55 rpm, law: constant-power}
    duty: {application: coiler, hours_per_day: 24, starts_per_hour: 6}
    motor: {from: iec, supply: inverter, forced_cooling: true}
  arithmetic: Running 5200 Nm at 150 rpm = 81.7 kW. Peak or start 14200 Nm. The full reel takes 14200 Nm continuously; that at the top speed would
    be 223 kW, or 111 kW with 2:1 field weakening. Service factor 1.6 on 14200 Nm gives 22700 Nm. Field weakening should carry most of the build-up.
  motor: [110, 200]
  gearbox: [19000, 43000]
  not_kinds: [worm]

- name: cable line haul-off capstan
  trade: winding
  scenario:
    load: {torque: 2400 Nm, speed: 24 rpm, min_speed: 5 rpm, starting_torque: 3000 Nm, law: constant-torque}
    duty: {load_class: B, hours_per_day: 24}
    motor: {from: iec, supply: inverter, forced_cooling: true}
  arithmetic: Running 2400 Nm at 24 rpm = 6.03 kW. Peak or start 3000 Nm. Service factor 1.4 on 2400 Nm gives 3360 Nm.
  motor: [7.5, 11]
  gearbox: [3000, 6500]
  not_kinds: [worm]

- name: spooler traverse screw
  trade: winding
  scenario:
    mechanism: {kind: ball-screw, mass: 45 kg, lead: 10 mm, friction: 0.02, force: 180 N, efficiency: 90 %, inertia: 0.7 kg cm2}
    move: {distance: 300 mm, speed: 250 mm/s, accelerate: 0.06 s, pause: 0.05 s, out_and_back: true}
    duty: {hours_per_day: 24}
    motor: {from: servo}
  arithmetic: Running 0.334 Nm at 1500 rpm = 0.0525 kW. Peak or start 0.849 Nm (0.133 kW); RMS 0.363 Nm. Load inertia 0.000184 kg m2. Service
    factor 1.2 on 0.363 Nm gives 0.435 Nm. Direct drive is usual; a 2:1 or 3:1 stage does no harm.
  motor: [0.2, 0.4]
  gearbox: [0.8, 15]
  direct: either

- name: transformer coil winding spindle
  trade: winding
  scenario:
    cycle:
    - {time: 2 s, speed: 0, end_speed: 30, torque: 760}
    - {time: 25 s, speed: 30, torque: 650}
    - {time: 2 s, speed: 30, end_speed: 0, torque: 540}
    - {time: 30 s}
    duty: {load_class: B, hours_per_day: 8}
    motor: {from: iec, supply: inverter, brake: true}
  arithmetic: Running 650 Nm at 30 rpm = 2.04 kW. Peak or start 760 Nm (2.39 kW); RMS 457 Nm. Service factor 1.4 on 650 Nm gives 910 Nm. The brake
    keeps the conductor taut at rest.
  motor: [2.2, 4]
  gearbox: [820, 1800]
  brake: true

- name: hospital linen AGV, two drive wheels
  trade: vehicles
  scenario:
    mechanism: {kind: vehicle, mass: 600 kg, diameter: 200 mm, friction: 0.02, efficiency: 97 %, wheels: 6, driven_share: 50 %}
    move: {distance: 40 m, speed: 1.4 m/s, acceleration: 0.6 m/s2, pause: 10 s, out_and_back: true}
    duty: {hours_per_day: 16}
    motor: {from: servo, count: 2, brake: true}
  arithmetic: Running 6.07 Nm at 134 rpm = 0.085 kW. Peak or start 24.6 Nm (0.345 kW); RMS 8.13 Nm. Load inertia 3 kg m2. Wheel load 981 N on
    the shaft. Service factor 1.3 on 8.13 Nm gives 10.6 Nm. The wheel load may set the gearbox size.
  motor: [0.2, 0.75]
  gearbox: [22, 130]
  brake: true
  not_kinds: [worm]

- name: foundry mould transfer car on rails
  trade: vehicles
  scenario:
    mechanism: {kind: vehicle, mass: 65 t, diameter: 500 mm, friction: 0.01, efficiency: 95 %, supported: true}
    move: {distance: 35 m, speed: 24 m/min, accelerate: 4 s, pause: 120 s, out_and_back: true}
    duty: {application: transfer car, hours_per_day: 16}
    motor: {from: iec, supply: inverter, count: 2, brake: true}
  arithmetic: Running 839 Nm at 15.3 rpm = 1.34 kW. Peak or start 1690 Nm (2.71 kW); RMS 576 Nm. Service factor 1.5 on 839 Nm gives 1260 Nm. The
    ramp sizes both motor and gearbox.
  motor: [2.2, 4]
  gearbox: [1500, 3500]
  brake: true

- name: tote shuttle in a high rack
  trade: vehicles
  scenario:
    mechanism: {kind: vehicle, mass: 130 kg, diameter: 120 mm, friction: 0.02, efficiency: 95 %, adhesion: 0.6, supported: true}
    move: {distance: 25 m, speed: 3.5 m/s, acceleration: 1.8 m/s2, pause: 5 s, out_and_back: true}
    duty: {hours_per_day: 20}
    motor: {from: servo}
  arithmetic: Running 1.61 Nm at 557 rpm = 0.094 kW. Peak or start 16.4 Nm (0.956 kW); RMS 7.58 Nm. Load inertia 0.468 kg m2. Service factor 1.3
    on 7.58 Nm gives 9.86 Nm. The 1.9 s ramp sizes it.
  motor: [0.75, 1.5]
  gearbox: [15, 65]
  not_kinds: [worm]

- name: monorail carrier climbing with a car door set
  trade: vehicles
  scenario:
    mechanism: {kind: vehicle, mass: 750 kg, diameter: 125 mm, friction: 0.025, incline: 4 deg, efficiency: 97 %, adhesion: 0.6, wheels: 2}
    move: {distance: 20 m, speed: 45 m/min, accelerate: 2 s, pause: 25 s}
    duty: {application: travel drive, hours_per_day: 16}
    motor: {from: iec, supply: inverter}
  arithmetic: Running 44.9 Nm at 115 rpm = 0.539 kW. Peak or start 63 Nm (0.756 kW); RMS 33.2 Nm. Wheel load 3680 N on the shaft. Service factor
    1.4 on 44.9 Nm gives 62.8 Nm. It stops on the slope, and the wheel load sets the gearbox size.
  motor: [0.75, 1.5]
  gearbox: [65, 300]
  brake: true

- name: wagon shunter with four axle drives
  trade: vehicles
  scenario:
    mechanism: {kind: vehicle, mass: 60 t, diameter: 800 mm, friction: 0.006, force: 55 kN, efficiency: 97 %, wheels: 8, adhesion: 0.2, driven_share: 100
        %, supported: true}
    move: {distance: 250 m, speed: 1.2 m/s, accelerate: 30 s, pause: 90 s}
    environment: {outdoors: true}
    duty: {application: travel drive, hours_per_day: 12}
    motor: {from: iec, supply: inverter, count: 4, brake: true}
  arithmetic: Running 6030 Nm at 28.6 rpm = 18.1 kW. Peak or start 6280 Nm (18.8 kW); RMS 5140 Nm. Service factor 1.5 on 6030 Nm gives 9050 Nm.
    The force is the drag of the train.
  motor: [18.5, 30]
  gearbox: [8000, 18000]
  brake: true
  not_kinds: [worm]

- name: machine tending arm, shoulder
  trade: robots
  scenario:
    mechanism: {kind: robot-arm, mass: 22 kg, length: 900 mm, payload: 10 kg, axis: horizontal}
    move: {distance: 80 deg, speed: 110 deg/s, acceleration: 350 deg/s2, pause: 1.5 s, out_and_back: true}
    require: {backlash: 2}
    duty: {hours_per_day: 16}
    motor: {from: servo}
  arithmetic: Running 185 Nm at 18.3 rpm = 0.356 kW. Peak or start 271 Nm (0.521 kW); RMS 190 Nm. Load inertia 14 kg m2. Service factor 1.3 on
    190 Nm gives 247 Nm. Gravity is taken with the arm level.
  motor: [0.4, 1.5]
  gearbox: [200, 650]
  brake: true
  not_kinds: [worm]

- name: SCARA inner joint
  trade: robots
  scenario:
    mechanism: {kind: robot-arm, mass: 9 kg, length: 550 mm, payload: 3 kg, axis: vertical}
    move: {distance: 100 deg, speed: 280 deg/s, acceleration: 1500 deg/s2, pause: 0.4 s, out_and_back: true}
    require: {backlash: 2}
    duty: {hours_per_day: 16}
    motor: {from: servo}
  arithmetic: Running 0 Nm at 46.7 rpm = 0 kW. Peak or start 47.5 Nm (0.232 kW); RMS 29.9 Nm. Tilting moment 40.5 Nm. Load inertia 1.82 kg m2.
    Service factor 1.3 on 29.9 Nm gives 38.9 Nm.
  motor: [0.2, 0.75]
  gearbox: [35, 140]
  not_kinds: [worm]

- name: floor track under a spot welding robot
  trade: robots
  scenario:
    mechanism: {kind: rack, mass: 1900 kg, diameter: 106.1 mm, helix_angle: 19.5 deg, friction: 0.015, force: 200 N, efficiency: 95 %}
    move: {distance: 4 m, speed: 1.5 m/s, acceleration: 1.8 m/s2, pause: 6 s, out_and_back: true}
    require: {backlash: 6}
    duty: {hours_per_day: 20}
    motor: {from: servo}
  arithmetic: Running 26.8 Nm at 270 rpm = 0.757 kW. Peak or start 218 Nm (6.16 kW); RMS 78.9 Nm. Load inertia 5.35 kg m2. Pinion force 4100 N.
    Service factor 1.4 on 78.9 Nm gives 110 Nm. The peak power sizes the motor, and the pinion force the gearbox.
  motor: [3, 5]
  gearbox: [190, 700]
  not_kinds: [worm]

- name: gantry loader vertical screw
  trade: robots
  scenario:
    mechanism: {kind: ball-screw, mass: 55 kg, lead: 10 mm, incline: 90 deg, force: 40 N, efficiency: 90 %, inertia: 1.1 kg cm2}
    move: {distance: 450 mm, speed: 450 mm/s, accelerate: 0.15 s, pause: 1.5 s, out_and_back: true}
    duty: {hours_per_day: 16}
    motor: {from: servo}
  arithmetic: Running 1.02 Nm at 2700 rpm = 0.29 kW. Peak or start 1.52 Nm (0.431 kW); RMS 0.884 Nm. Load inertia 0.000249 kg m2. Service factor
    1.2 on 1.02 Nm gives 1.23 Nm. The screw already turns at a servo motor's speed.
  motor: [0.4, 0.75]
  gearbox: [1.5, 15]
  direct: true
  brake: true

- name: welding cell headstock with an off-centre fixture
  trade: robots
  scenario:
    mechanism: {kind: turntable, inertia: 110 kg m2, incline: 90 deg, off_centre_mass: 600 kg, off_centre_radius: 120 mm, torque: 40 Nm, supported: true}
    move: {distance: 180 deg, speed: 14 rpm, accelerate: 0.6 s, pause: 20 s, out_and_back: true}
    require: {backlash: 3}
    duty: {hours_per_day: 16}
    motor: {from: servo}
  arithmetic: Running 746 Nm at 14 rpm = 1.09 kW. Peak or start 1040 Nm (1.52 kW); RMS 710 Nm. Load inertia 119 kg m2. Service factor 1.3 on 746
    Nm gives 970 Nm. The fixture falls back without a brake.
  motor: [1.5, 3]
  gearbox: [850, 2500]
  brake: true

- name: inspection camera wrist
  trade: robots
  scenario:
    mechanism: {kind: robot-arm, mass: 1.5 kg, length: 220 mm, payload: 3.5 kg, axis: horizontal}
    move: {distance: 120 deg, speed: 180 deg/s, acceleration: 900 deg/s2, pause: 1 s, out_and_back: true}
    require: {backlash: 3}
    duty: {hours_per_day: 16}
    motor: {from: servo}
  arithmetic: Running 9.17 Nm at 30 rpm = 0.0288 kW. Peak or start 12.2 Nm (0.0384 kW); RMS 9.28 Nm. Load inertia 0.194 kg m2. Service factor
    1.3 on 9.28 Nm gives 12.1 Nm.
  motor: [0.05, 0.2]
  gearbox: [10, 42]
  brake: true
  not_kinds: [worm]
