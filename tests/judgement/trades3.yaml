# Jobs, arithmetic and accepted ranges are model-labelled, and were written before gearpick was run on them.
- name: winch reel on a dye beck
  trade: textiles
  scenario:
    load: {torque: 280 Nm, speed: 40 rpm, min_speed: 15 rpm, max_torque: 700 Nm}
    environment: {ambient: 40}
    duty: {application: dye winch, load_class: B, hours_per_day: 20, hoist: false}
    require: {protection: IP66}
    motor: {from: iec, supply: inverter}
  arithmetic: 280 Nm at 40 rpm = 1.17 kW, or 1.25 kW at the motor; factor 1.5 gives 420 Nm. A tangled rope of cloth must not see more than 700 Nm.
  motor: [1.5, 3]
  gearbox: [370, 850]
  mentions: [IP66, "limiter|torque limit"]

- name: stenter chain main drive
  trade: textiles
  scenario:
    load: {torque: 1500 Nm, speed: 55 rpm, min_speed: 11 rpm, starting_torque: 2100 Nm}
    environment: {ambient: 45}
    duty: {application: stenter, load_class: B, hours_per_day: 24}
    require: {encoder: true}
    motor: {from: iec, supply: inverter}
  arithmetic: 1500 Nm at 55 rpm = 8.64 kW, or 9.2 kW at the motor, before derating for heat and low speed. Factor 1.5 gives 2250 Nm.
  motor: [11, 18.5]
  gearbox: [2100, 4500]
  not_kinds: [worm]
  mentions: [encoder]

- name: A-frame batch turner for cold pad dyeing
  trade: textiles
  scenario:
    load: {torque: 120 Nm, speed: 5 rpm, starting_torque: 220 Nm, inertia: 350 kg m2}
    duty: {application: batch rotation station, load_class: A, hours_per_day: 24}
    motor: {from: iec, supply: mains}
  arithmetic: 120 Nm at 5 rpm = 0.063 kW, or 0.068 kW at the motor. Factor 1.25 gives 150 Nm, but the sagged roll needs 220 Nm to start.
  motor: [0.09, 0.25]
  gearbox: [160, 450]

- name: spiked lattice of a cotton bale opener
  trade: textiles
  scenario:
    load: {torque: 170 Nm, speed: 90 rpm, peak_torque: 300 Nm}
    duty: {application: bale opener, load_class: B, hours_per_day: 24, starts_per_hour: 30}
    require: {atex: II 3D T125}
    motor: {from: iec, supply: mains}
  arithmetic: 170 Nm at 90 rpm = 1.6 kW, or 1.7 kW at the motor. Factor 1.6 gives 272 Nm; the fly makes it zone 22.
  motor: [2.2, 3]
  gearbox: [250, 600]
  mentions: ['\bEx\b|ATEX']

- name: cloth inspection table in a small weaving shed
  trade: textiles
  scenario:
    load: {torque: 22 Nm, speed: 35 rpm}
    duty: {application: cloth inspection machine, load_class: A, hours_per_day: 6, starts_per_hour: 12}
    motor: {from: iec, supply: mains, phases: 1, capacitor: start}
  arithmetic: 22 Nm at 35 rpm = 0.081 kW, or 0.086 kW with helical gears and 0.13 kW with a worm. Factor 1 to 1.1.
  motor: [0.12, 0.25]
  gearbox: [22, 110]

- name: centre rewinder for label stock
  trade: printing and paper converting
  scenario:
    load: {torque: 30 Nm, speed: 320 rpm, min_speed: 80 rpm, law: constant-power}
    duty: {application: centre rewinder, load_class: B, hours_per_day: 16}
    require: {encoder: true}
    motor: {from: iec, supply: inverter}
  arithmetic: The web takes 1.0 kW throughout, so 120 Nm on the full reel at 80 rpm. Field weakening over 3 to 1 needs 1.5 kW, none needs 5.5 kW;
    factor 1.25 gives 150 Nm.
  motor: [1.5, 5.5]
  gearbox: [135, 400]
  mentions: [encoder]

- name: delivery pile lift on a sheet-fed press
  trade: printing and paper converting
  scenario:
    mechanism: {kind: hoist, mass: 1200 kg, diameter: 100 mm, efficiency: 90 %, supported: true}
    move: {distance: 1.1 m, speed: 0.08 m/s, accelerate: 0.5 s, pause: 120 s, out_and_back: true}
    duty: {application: pile lift, load_class: B, hours_per_day: 16, people: true}
    motor: {from: iec, supply: inverter}
  arithmetic: 654 Nm at 15.3 rpm = 1.05 kW, or 1.11 kW at the motor for a tenth of the time; factor 1.25 gives 820 Nm. The printer reaches under the pile.
  motor: [1.1, 2.2]
  gearbox: [750, 1700]
  brake: true
  mentions: ["second.*brake|safety catch"]

- name: solvent ink tank stirrer
  trade: printing and paper converting
  scenario:
    mechanism: {kind: agitator, diameter: 450 mm, power_number: 1.7, density: 1050}
    move: {speed: 140 rpm}
    duty: {application: ink stirrer, load_class: A, hours_per_day: 24}
    mounting: {position: output-down}
    require: {atex: II 2G T4}
    motor: {from: iec, supply: mains}
  arithmetic: 1.7 x 1050 x 2.33^3 x 0.45^5 = 0.418 kW, or 28.5 Nm; 0.45 kW at the motor. Factor 1.25 gives 36 Nm.
  motor: [0.55, 1.1]
  gearbox: [34, 130]
  mentions: ['\bEx\b|ATEX']

- name: turret of a two-reel unwinder
  trade: printing and paper converting
  scenario:
    cycle:
      - {time: 2 s, speed: 0, end_speed: 1.5, torque: 4300}
      - {time: 18 s, speed: 1.5, torque: 4000}
      - {time: 2 s, speed: 1.5, end_speed: 0, torque: 3700}
      - {time: 900 s}
    load: {static_torque: 4000 Nm}
    duty: {application: reel turret, load_class: B, hours_per_day: 24}
    motor: {from: iec, supply: inverter}
  arithmetic: 4000 Nm at 1.5 rpm = 0.63 kW, or 0.69 kW at the motor for 22 s in 15 min. The full reel hangs on one arm at rest, so it needs a brake.
  motor: [0.75, 2.2]
  gearbox: [4000, 9000]
  brake: true

- name: book block cooling belt after a binder
  trade: printing and paper converting
  scenario:
    mechanism: {kind: conveyor, mass: 150 kg, diameter: 120 mm, friction: 0.3, efficiency: 90 %, supported: true}
    move: {speed: 18 m/min}
    duty: {application: uniform conveyor, hours_per_day: 16}
    motor: {from: iec, supply: mains}
  arithmetic: 29.4 Nm at 47.7 rpm = 0.147 kW, or 0.157 kW with helical gears and 0.22 kW with a worm. Factor 1.25 gives 37 Nm.
  motor: [0.18, 0.37]
  gearbox: [33, 110]

- name: stockpile belt for crushed granite
  trade: quarries
  scenario:
    mechanism: {kind: bulk-conveyor, length: 45 m, lift: 12 m, capacity: 300 t/h, diameter: 400 mm, belt_mass: 12, idler_mass: 16, friction: 0.025, length_factor: 2.3}
    move: {speed: 1.6 m/s}
    environment: {outdoors: true}
    duty: {application: belt conveyor, hours_per_day: 10}
    require: {protection: IP65}
    motor: {from: iec, supply: mains, stage: {kind: v-belt, ratio: 1.5}}
  arithmetic: 6130 N of lift and 2270 N of friction give 1680 Nm at 76.4 rpm = 13.4 kW, or 14.9 kW through gears and belts. Factor 1.35 gives 2270 Nm;
    loaded, it runs back.
  motor: [15, 22]
  gearbox: [2050, 4600]
  brake: either
  not_kinds: [worm]
  mentions: [IP65]

- name: apron feeder under the primary hopper
  trade: quarries
  scenario:
    load: {torque: 14000 Nm, speed: 4 rpm, min_speed: 1.5 rpm, starting_torque: 24000 Nm}
    environment: {outdoors: true}
    duty: {application: apron feeder, load_class: C, hours_per_day: 10}
    motor: {from: iec, supply: inverter}
  arithmetic: 14000 Nm at 4 rpm = 5.86 kW, or 6.3 kW at the motor; the start is 1.43 times what 7.5 kW gives. Factor 1.75 gives 24500 Nm.
  motor: [7.5, 15]
  gearbox: [21000, 45000]
  not_kinds: [worm]

- name: bucket wheel for dewatering sand
  trade: quarries
  scenario:
    load: {torque: 9000 Nm, speed: 2.5 rpm, starting_torque: 14000 Nm}
    environment: {outdoors: true}
    duty: {application: sand wheel, load_class: B, hours_per_day: 12}
    require: {protection: IP66}
    motor: {from: iec, supply: mains}
  arithmetic: 9000 Nm at 2.5 rpm = 2.36 kW, or 2.55 kW at the motor. Factor 1.4 gives 12600 Nm.
  motor: [3, 5.5]
  gearbox: [11500, 26000]
  mentions: [IP66]

- name: trommel on two driven rollers
  trade: quarries
  scenario:
    load: {torque: 2400 Nm, speed: 45 rpm, starting_torque: 3800 Nm}
    environment: {outdoors: true}
    duty: {application: trommel screen, load_class: B, hours_per_day: 10}
    motor: {from: iec, supply: mains, count: 2}
  arithmetic: 11.3 kW in all, so 6.0 kW at each motor, or 7.2 kW with uneven sharing. Each takes 1200 to 1440 Nm; factor 1.35 gives 1620 to 1940 Nm.
  motor: [7.5, 11]
  gearbox: [1600, 3600]
  not_kinds: [worm]

- name: cross-belt sample cutter
  trade: quarries
  scenario:
    cycle:
      - {time: 0.3 s, speed: 0, end_speed: 50, torque: 260}
      - {time: 0.9 s, speed: 50, torque: 420}
      - {time: 0.3 s, speed: 50, end_speed: 0, torque: -200}
      - {time: 600 s}
    environment: {outdoors: true}
    duty: {application: hammer sampler, load_class: C, hours_per_day: 10}
    motor: {from: iec, supply: inverter, brake: true}
  arithmetic: 420 Nm at 50 rpm = 2.2 kW for a second, which a 2.2 kW motor gives with little overload. Factor 1.25 to 1.75 for the blow; it parks above the belt.
  motor: [2.2, 4]
  gearbox: [500, 1200]
  brake: true

- name: moving carpet on the nursery slope
  trade: ski areas and snow
  scenario:
    mechanism: {kind: conveyor, mass: 3000 kg, diameter: 320 mm, friction: 0.2, incline: 8 deg, efficiency: 95 %, supported: true}
    move: {speed: 0.6 m/s}
    environment: {outdoors: true, ambient: 5, altitude: 1800}
    duty: {application: ski carpet, load_class: B, hours_per_day: 8, starts_per_hour: 15, people: true}
    motor: {from: iec, supply: inverter, brake: true}
  arithmetic: 9925 N gives 1670 Nm at 35.8 rpm = 6.27 kW, or 6.7 kW at the motor; the cold offsets the height. Factor 1.3 gives 2170 Nm.
  motor: [7.5, 11]
  gearbox: [2000, 4400]
  brake: true
  mentions: ["people|persons|second.*brake"]

- name: low rope tow
  trade: ski areas and snow
  scenario:
    load: {torque: 750 Nm, speed: 70 rpm, min_speed: 35 rpm, holding_torque: 500 Nm}
    environment: {outdoors: true, ambient: -15, altitude: 1500}
    duty: {application: rope tow, load_class: B, hours_per_day: 8, starts_per_hour: 10}
    motor: {from: iec, supply: inverter}
  arithmetic: 750 Nm at 70 rpm = 5.5 kW, or 5.85 kW at the motor. Factor 1.25 gives 940 Nm; the skiers pull the rope back when it stops.
  motor: [7.5, 11]
  gearbox: [900, 2000]
  brake: either

- name: swing drive of a snow gun
  trade: ski areas and snow
  scenario:
    load: {torque: 180 Nm, speed: 0.8 rpm, static_torque: 400 Nm}
    environment: {outdoors: true, ambient: -20, altitude: 2200}
    duty: {application: snow gun oscillator, load_class: A, hours_per_day: 14, starts_per_hour: 60, reversing: true}
    require: {protection: IP66}
    motor: {from: iec, supply: mains}
  arithmetic: 180 Nm at 0.8 rpm = 0.015 kW, so the smallest motor does. Factor 1.4 gives 250 Nm, and gusts put 400 Nm on it at rest.
  motor: [0.06, 0.18]
  gearbox: [240, 700]
  mentions: [IP66]

- name: tyre conveyor to the gondola garage
  trade: ski areas and snow
  scenario:
    load: {torque: 240 Nm, speed: 24 rpm, peak_torque: 380 Nm}
    environment: {ambient: 10, altitude: 2600}
    duty: {application: cabin parking conveyor, load_class: B, hours_per_day: 2, starts_per_hour: 40, reversing: true}
    require: {hand_release: true}
    motor: {from: iec, supply: inverter}
  arithmetic: 240 Nm at 24 rpm = 0.60 kW, or 0.64 kW at the motor. Factor 1.2 gives 290 Nm; staff free the brake to push a cabin.
  motor: [0.75, 1.5]
  gearbox: [270, 650]
  brake: true
  mentions: [release]

- name: children's ski roundabout
  trade: ski areas and snow
  scenario:
    load: {torque: 900 Nm, speed: 3 rpm, max_torque: 2000 Nm}
    environment: {outdoors: true, ambient: 0}
    duty: {application: ski carousel, load_class: A, hours_per_day: 6, starts_per_hour: 15}
    mounting: {position: output-up}
    motor: {from: iec, supply: inverter}
  arithmetic: 900 Nm at 3 rpm = 0.283 kW, or 0.31 kW with helical gears and 0.6 kW with a double worm. Factor 1.1 gives 990 Nm; the arms bend above 2000 Nm.
  motor: [0.37, 0.75]
  gearbox: [900, 2200]
  mentions: ["limiter|torque limit"]

- name: car turntable in a showroom
  trade: museums and shop displays
  scenario:
    mechanism: {kind: turntable, mass: 3000 kg, diameter: 4500 mm, friction: 0.015, friction_radius: 1800 mm, supported: true, stage: {kind: gear, ratio: 10, diameter: 120 mm, efficiency: 95 %}}
    move: {speed: 0.7 rpm}
    duty: {application: display turntable, load_class: A, hours_per_day: 12}
    motor: {from: iec, supply: mains, phases: 1, capacitor: start}
  arithmetic: 795 Nm at the table is 84 Nm at 7 rpm = 0.061 kW at the pinion. Factor 1.2 gives 100 Nm, and the start has 7600 kg m2 to move.
  motor: [0.12, 0.25]
  gearbox: [92, 300]

- name: mannequin turner in a shop window
  trade: museums and shop displays
  scenario:
    load: {torque: 4 Nm, speed: 2 rpm, max_torque: 20 Nm}
    duty: {application: window display, load_class: A, hours_per_day: 24}
    motor: {from: iec, supply: mains, phases: 1, capacitor: run}
  arithmetic: 4 Nm at 2 rpm is under 1 W, so the smallest motor and gearbox do. Stalled, they would give hundreds of Nm, so it must slip.
  motor: [0.12, 0.18]
  gearbox: [5, 150]
  mentions: ["limiter|clutch"]

- name: winch for an aircraft hung over a gallery
  trade: museums and shop displays
  scenario:
    mechanism: {kind: hoist, mass: 900 kg, diameter: 250 mm, efficiency: 94 %, supported: true}
    move: {speed: 2 m/min}
    duty: {application: exhibit hoist, load_class: A, hours_per_day: 0.5, minutes_per_hour: 10, people: true}
    require: {hand_release: true}
    motor: {from: iec, supply: mains}
  arithmetic: 1174 Nm at 2.55 rpm = 0.313 kW, or 0.34 kW with helical gears and 0.7 kW with a double worm. Visitors stand below, so the factor is 1.1 to 2.
  motor: [0.37, 1.1]
  gearbox: [1250, 3400]
  brake: true
  mentions: ["second.*brake|safety catch", release]

- name: barring drive for a mill engine on show
  trade: museums and shop displays
  scenario:
    load: {torque: 600 Nm, speed: 8 rpm, starting_torque: 1000 Nm, max_torque: 1600 Nm}
    duty: {application: engine exhibit, load_class: B, hours_per_day: 4, starts_per_hour: 6}
    motor: {from: iec, supply: inverter}
  arithmetic: 600 Nm at 8 rpm = 0.50 kW, or 0.54 kW at the motor, and the start asks 1.67 times that. Factor 1.15 gives 690 Nm; the old cast teeth take 1600 Nm.
  motor: [0.55, 1.5]
  gearbox: [680, 1700]
  mentions: ["limiter|torque limit"]

- name: large globe in an entrance hall
  trade: museums and shop displays
  scenario:
    load: {torque: 150 Nm, speed: 0.2 rpm, axial: 9000 N, supported: true}
    duty: {application: rotating globe, load_class: A, hours_per_day: 10}
    mounting: {position: output-up}
    motor: {from: iec, supply: mains}
  arithmetic: 150 Nm at 0.2 rpm = 3 W, so the smallest motor does. Factor 1 to 1.2; the globe's weight is on its own bearing.
  motor: [0.06, 0.18]
  gearbox: [150, 450]
  mentions: ["thrust|bearing"]

- name: screw jack for lifting a carriage
  trade: railway depots
  scenario:
    mechanism: {kind: lead-screw, mass: 12000 kg, lead: 10 mm, incline: 90 deg, efficiency: 30 %}
    move: {distance: 1.6 m, speed: 5 mm/s, accelerate: 0.5 s, pause: 1800 s, out_and_back: true}
    duty: {application: lifting jack, load_class: B, hours_per_day: 2, people: true}
    motor: {from: iec, supply: mains}
  arithmetic: 624 Nm at 30 rpm = 1.96 kW, or 2.09 kW at the motor for 5 min. Factor 1.1 to 1.5; fitters work underneath.
  motor: [2.2, 4]
  gearbox: [660, 1600]
  brake: true
  mentions: ["second.*brake|safety (catch|nut)"]

- name: wagon traverser with four drives
  trade: railway depots
  scenario:
    mechanism: {kind: vehicle, mass: 110 t, diameter: 500 mm, friction: 0.01, wheels: 8, efficiency: 95 %, supported: true}
    move: {distance: 30 m, speed: 0.5 m/s, accelerate: 6 s, pause: 240 s, out_and_back: true}
    environment: {outdoors: true}
    duty: {application: traverser, load_class: B, hours_per_day: 8}
    motor: {from: iec, supply: inverter, count: 4, brake: true}
  arithmetic: Each drive runs at 710 Nm and 19.1 rpm = 1.42 kW, and peaks at 1313 Nm = 2.63 kW for 6 s. That is 1.27 times a 2.2 kW motor.
  motor: [2.2, 4]
  gearbox: [1150, 2700]
  brake: true

- name: side brush of a train wash
  lower_motor: true
  trade: railway depots
  scenario:
    load: {torque: 150 Nm, speed: 140 rpm}
    environment: {outdoors: true}
    duty: {application: wash brush, load_class: B, hours_per_day: 8, starts_per_hour: 10}
    mounting: {position: output-down}
    require: {protection: IP66, wash_down: true}
    motor: {from: iec, supply: mains}
  arithmetic: 150 Nm at 140 rpm = 2.2 kW, or 2.34 kW at the motor. Factor 1.25 gives 188 Nm.
  motor: [3, 4]
  gearbox: [180, 430]
  mentions: [IP66, wash]

- name: shunting winch on a level siding
  trade: railway depots
  scenario:
    mechanism: {kind: winch, line_pull: 20 kN, incline: 0, diameter: 400 mm, rope_diameter: 16 mm, layers: 1, efficiency: 95 %, supported: true}
    move: {speed: 15 m/min}
    environment: {outdoors: true}
    duty: {application: wagon puller, load_class: B, hours_per_day: 3, minutes_per_hour: 20, starts_per_hour: 15, hoist: false}
    motor: {from: iec, supply: soft-starter}
  arithmetic: 4380 Nm at 11.5 rpm = 5.26 kW, or 5.6 kW at the motor for a third of the time. Factor 1.15 gives 5000 Nm.
  motor: [5.5, 11]
  gearbox: [4400, 10000]

- name: swinging conductor rail over a service road
  trade: railway depots
  scenario:
    load: {torque: 450 Nm, speed: 1 rpm, static_torque: 600 Nm}
    duty: {application: retractable conductor rail, load_class: A, hours_per_day: 1, minutes_per_hour: 2, starts_per_hour: 4, reversing: true}
    require: {hand_release: true}
    motor: {from: iec, supply: mains}
  arithmetic: 450 Nm at 1 rpm = 0.047 kW, or 0.052 kW with helical gears and 0.14 kW with a double worm. It holds 600 Nm at rest.
  motor: [0.06, 0.25]
  gearbox: [450, 1200]
  brake: true
  mentions: [release]

- name: overhead dressing line for cattle
  trade: abattoirs
  scenario:
    load: {torque: 2200 Nm, speed: 1.6 rpm, max_torque: 4500 Nm}
    duty: {application: chain conveyor, hours_per_day: 10, starts_per_hour: 20}
    require: {wash_down: true, food_grade_oil: true}
    motor: {from: iec, supply: inverter}
  arithmetic: 2200 Nm at 1.6 rpm = 0.369 kW, or 0.40 kW with helical gears and 0.85 kW with a double worm. Factor 1.35 gives 2970 Nm; the chain takes 4500 Nm.
  motor: [0.55, 1.1]
  gearbox: [2700, 6000]
  mentions: [food, "limiter|torque limit"]

- name: bleeding hoist for cattle
  trade: abattoirs
  scenario:
    mechanism: {kind: hoist, mass: 1000 kg, diameter: 180 mm, efficiency: 93 %, supported: true}
    move: {distance: 4 m, speed: 0.2 m/s, accelerate: 0.5 s, pause: 40 s, out_and_back: true}
    duty: {application: hoist, hours_per_day: 8}
    require: {protection: IP66, food_grade_oil: true}
    motor: {from: iec, supply: mains}
  arithmetic: 949 Nm at 21.2 rpm = 2.11 kW, or 2.24 kW at the motor for a sixth of the time. Factor 1.3 gives 1230 Nm.
  motor: [2.2, 4]
  gearbox: [1100, 2600]
  brake: true
  mentions: [IP66, food]

- name: pig dehairing machine
  trade: abattoirs
  scenario:
    load: {torque: 480 Nm, speed: 95 rpm, peak_torque: 1000 Nm}
    environment: {ambient: 35}
    duty: {application: dehairer, load_class: C, hours_per_day: 8, starts_per_hour: 30}
    require: {wash_down: true}
    motor: {from: iec, supply: mains}
  arithmetic: 480 Nm at 95 rpm = 4.78 kW, or 5.1 kW at the motor. Factor 1.75 gives 840 Nm, with blows of 1000 Nm as the carcass tumbles.
  motor: [5.5, 7.5]
  gearbox: [780, 1800]
  mentions: [wash]

- name: boning hall belt
  trade: abattoirs
  scenario:
    mechanism: {kind: conveyor, mass: 600 kg, diameter: 160 mm, friction: 0.25, efficiency: 92 %, supported: true}
    move: {speed: 10 m/min}
    environment: {ambient: 8}
    duty: {application: uniform conveyor, hours_per_day: 16}
    require: {protection: IP69K, stainless: true, food_grade_oil: true}
    motor: {from: iec, supply: mains}
  arithmetic: 128 Nm at 19.9 rpm = 0.267 kW, or 0.28 kW with helical gears and 0.45 kW with a worm. Factor 1.25 gives 160 Nm.
  motor: [0.37, 0.55]
  gearbox: [145, 350]
  mentions: [stainless, food, IP69K]

- name: screw chiller for poultry
  trade: abattoirs
  scenario:
    load: {torque: 5500 Nm, speed: 0.5 rpm, starting_torque: 7500 Nm}
    environment: {ambient: 12}
    duty: {application: screw chiller, load_class: A, hours_per_day: 18}
    require: {wash_down: true, food_grade_oil: true}
    motor: {from: iec, supply: inverter}
  arithmetic: 5500 Nm at 0.5 rpm = 0.288 kW, or 0.32 kW with helical gears and 0.8 kW with a double worm. Factor 1.25 gives 6900 Nm.
  motor: [0.37, 1.1]
  gearbox: [6400, 14000]
  mentions: [food]

- name: double-shaft clay mixer
  trade: brickworks
  scenario:
    load: {torque: 10000 Nm, speed: 30 rpm, starting_torque: 16000 Nm}
    duty: {application: clay mixer, load_class: C, hours_per_day: 16}
    motor: {from: iec, supply: soft-starter, stage: {kind: v-belt, ratio: 2}}
  arithmetic: 10000 Nm at 30 rpm = 31.4 kW, or 34.8 kW through gears and belts. Factor 1.75 to 2 gives 17500 to 20000 Nm.
  motor: [37, 55]
  gearbox: [16000, 36000]
  not_kinds: [worm]

- name: kiln car pusher
  known_miss: true
  trade: brickworks
  scenario:
    load: {torque: 12000 Nm, speed: 0.15 rpm, starting_torque: 16000 Nm, max_torque: 26000 Nm}
    environment: {ambient: 45}
    duty: {application: kiln car pusher, load_class: A, hours_per_day: 24}
    motor: {from: iec, supply: inverter}
  arithmetic: 12000 Nm at 0.15 rpm = 0.188 kW, or 0.21 kW with helical gears and 0.6 kW with a double worm. Factor 1.25 gives 15000 Nm; a wreck in the kiln
    must not see over 26000 Nm.
  motor: [0.25, 0.75]
  gearbox: [14000, 32000]
  mentions: ["limiter|torque limit"]

- name: box feeder for raw clay
  trade: brickworks
  scenario:
    load: {torque: 6000 Nm, speed: 1.2 rpm, min_speed: 0.3 rpm, starting_torque: 9000 Nm}
    duty: {application: box feeder, load_class: B, hours_per_day: 16}
    motor: {from: iec, supply: inverter}
  arithmetic: 6000 Nm at 1.2 rpm = 0.754 kW, or 0.82 kW at the motor, with a fan or a larger frame for low speed. Factor 1.5 gives 9000 Nm.
  motor: [1.1, 2.2]
  gearbox: [8000, 18000]

- name: lift of a brick setting head
  trade: brickworks
  scenario:
    mechanism: {kind: hoist, mass: 1400 kg, diameter: 200 mm, efficiency: 95 %, supported: true}
    move: {distance: 1.2 m, speed: 0.5 m/s, accelerate: 0.6 s, pause: 5 s, out_and_back: true}
    duty: {application: setting machine lift, load_class: B, hours_per_day: 16}
    require: {encoder: true}
    motor: {from: iec, supply: inverter}
  arithmetic: 1446 Nm at 47.7 rpm = 7.23 kW, or 7.7 kW at the motor for a fifth of the time; the peak is 1570 Nm. Factor 1.6 for 450 starts an hour gives 2300 Nm.
  motor: [7.5, 15]
  gearbox: [2000, 4600]
  brake: true
  mentions: [encoder]

- name: travelling fan in a chamber dryer
  trade: brickworks
  scenario:
    mechanism: {kind: vehicle, mass: 1800 kg, diameter: 200 mm, friction: 0.03, efficiency: 90 %, supported: true}
    move: {distance: 6 m, speed: 0.1 m/s, accelerate: 1 s, pause: 5 s, out_and_back: true}
    environment: {ambient: 55}
    duty: {application: dryer fan trolley, load_class: A, hours_per_day: 24}
    motor: {from: iec, supply: inverter}
  arithmetic: 58.9 Nm at 9.5 rpm = 0.059 kW, or 0.074 kW at the motor after derating for 55 C; the peak is 79 Nm. Factor 1.5 gives 88 Nm.
  motor: [0.09, 0.25]
  gearbox: [78, 220]
