# Jobs, arithmetic and accepted ranges are model-labelled, and were written before gearpick was run on them.
- name: feed wheat auger on a single-phase farm
  trade: farming and livestock
  scenario:
    mechanism: {kind: screw-conveyor, length: 9 m, lift: 3 m, capacity: 12 t/h, diameter: 150 mm, material: grain}
    move: {speed: 280 rpm}
    duty: {application: screw conveyor, hours_per_day: 2}
    motor: {from: iec, supply: mains, phases: 1}
  arithmetic: At a resistance of 1.9 it takes 0.73 kW, or 24.7 Nm at 280 rpm. A full start takes 49 Nm, and the slope adds some.
  motor: [1.1, 2.2]
  gearbox: [27, 100]
  mentions: ["single.phase|capacitor"]

- name: cow shed dung scraper
  trade: farming and livestock
  scenario:
    load: {torque: 900 Nm, speed: 4 rpm, peak_torque: 1400 Nm, max_torque: 2000 Nm}
    environment: {outdoors: true, ambient: 25}
    duty: {application: dung scraper, load_class: B, hours_per_day: 5, starts_per_hour: 4, reversing: true}
    require: {protection: IP65}
    motor: {from: iec, supply: mains}
    notes: The blade can freeze to the floor, and the chain must not break.
  arithmetic: 900 Nm at 4 rpm is 0.38 kW, and the peak 0.59 kW. A stalled 0.55 kW motor gives about 3000 Nm, more than the chain may take.
  motor: [0.55, 1.1]
  gearbox: [1200, 2800]
  mentions: ["limiter|shear pin", "IP ?6[5-9]"]

- name: petrol-driven field potato grader
  trade: farming and livestock
  scenario:
    load: {torque: 180 Nm, speed: 90 rpm, starting_torque: 280 Nm}
    environment: {outdoors: true}
    duty: {application: potato grader, load_class: B, hours_per_day: 8}
    motor: {power: 4.1 kW, speed: 3600, cylinders: 1, stage: {kind: v-belt, ratio: 2}}
  arithmetic: 180 Nm at 90 rpm is 1.7 kW, with 1800 rpm into the gearbox. Factors of 1.25 for the duty and 1.4 for one cylinder give 315 Nm.
  motor: [4.1, 4.1]
  gearbox: [280, 750]
  mentions: [clutch]

- name: pig slurry pit stirrer
  trade: farming and livestock
  scenario:
    mechanism: {kind: agitator, diameter: 1200 mm, impeller: pitched-blade, density: 1050, solids: true, supported: true}
    move: {speed: 60 rpm}
    mounting: {position: output-down}
    environment: {outdoors: true}
    duty: {hours_per_day: 4}
    motor: {from: iec, supply: soft-starter}
  arithmetic: A power number of 1.7 gives 4.44 kW, or 707 Nm at 60 rpm. Service factor 1.25 gives 880 Nm.
  motor: [5.5, 7.5]
  gearbox: [850, 2100]

- name: broiler house feeder line winch
  lower_motor: true
  trade: farming and livestock
  scenario:
    mechanism: {kind: winch, mass: 600 kg, diameter: 100 mm, rope_diameter: 5 mm, layers: 2, efficiency: 90 %, supported: true}
    move: {speed: 1.2 m/min}
    duty: {hours_per_day: 0.5, minutes_per_hour: 5}
    require: {wash_down: true}
    motor: {from: iec, supply: mains, phases: 1}
  arithmetic: The top layer takes 376 Nm at 3.6 rpm, or 0.14 kW. A double worm at 40 % takes 0.36 kW, and the line hangs on the drive.
  motor: [0.25, 0.55]
  gearbox: [380, 950]
  brake: true

- name: glasshouse ridge vent shaft
  trade: greenhouses
  scenario:
    load: {torque: 320 Nm, speed: 3 rpm, static_torque: 700 Nm}
    environment: {ambient: 45}
    duty: {application: roof vent, load_class: A, hours_per_day: 1, starts_per_hour: 12, minutes_per_hour: 8}
    require: {self_locking: true}
    motor: {from: iec, supply: mains}
    notes: Gusts load the open vents while the motor is off.
  arithmetic: 320 Nm at 3 rpm is 0.10 kW, or 0.29 kW through a self-locking worm at 35 %. The 700 Nm at rest must be within 1.7 times the rating.
  motor: [0.18, 0.55]
  gearbox: [410, 1100]

- name: thermal screen pull shaft
  trade: greenhouses
  scenario:
    load: {torque: 180 Nm, speed: 5 rpm, max_torque: 320 Nm}
    environment: {ambient: 40}
    duty: {application: shade screen, load_class: A, hours_per_day: 1, starts_per_hour: 4, reversing: true}
    require: {encoder: true}
    motor: {from: iec, supply: mains}
  arithmetic: 180 Nm at 5 rpm is 0.094 kW. A stalled 0.18 kW motor gives about 700 Nm, which would tear the wires.
  motor: [0.12, 0.37]
  gearbox: [180, 500]
  mentions: ["limiter|shear pin", encoder]

- name: seedling irrigation boom
  known_miss: true
  trade: greenhouses
  scenario:
    mechanism: {kind: vehicle, mass: 220 kg, diameter: 100 mm, friction: 0.03, force: 120 N, efficiency: 85 %, supported: true}
    move: {distance: 60 m, speed: 20 m/min, accelerate: 3 s, pause: 60 s, out_and_back: true}
    environment: {ambient: 40}
    duty: {load_class: A, hours_per_day: 4}
    motor: {from: iec, supply: inverter}
  arithmetic: Wheels and hose take 10.9 Nm at 63.7 rpm, or 0.072 kW. The ramp takes 12.3 Nm.
  motor: [0.09, 0.37]
  gearbox: [12, 50]

- name: potting compost batch mixer
  trade: greenhouses
  scenario:
    load: {torque: 1100 Nm, speed: 24 rpm, starting_torque: 2000 Nm}
    duty: {application: compost mixer, load_class: B, hours_per_day: 6, starts_per_hour: 6}
    motor: {from: iec, supply: mains, stage: {kind: v-belt, ratio: 2}}
  arithmetic: 1100 Nm at 24 rpm is 2.76 kW, or 3.1 kW with belt and helical gears. Service factor 1.25 gives 1375 Nm, and it starts full.
  motor: [4, 5.5]
  gearbox: [1350, 3200]

- name: pot plant packing belt
  lower_motor: true
  trade: greenhouses
  scenario:
    mechanism: {kind: conveyor, mass: 150 kg, diameter: 120 mm, friction: 0.35, efficiency: 90 %, supported: true}
    move: {speed: 6 m/min}
    duty: {application: uniform conveyor, hours_per_day: 8}
    motor: {from: iec, supply: mains}
  arithmetic: It takes 34.3 Nm at 15.9 rpm, or 0.057 kW. A worm at 50 % takes 0.11 kW.
  motor: [0.09, 0.25]
  gearbox: [35, 110]

- name: wash tunnel tow chain
  trade: car washes
  scenario:
    load: {torque: 1125 Nm, speed: 7.6 rpm, min_speed: 4 rpm, peak_torque: 1700 Nm, max_torque: 2600 Nm}
    duty: {application: chain conveyor, hours_per_day: 14, starts_per_hour: 20}
    require: {wash_down: true, protection: IP66, encoder: true}
    motor: {from: iec, supply: inverter}
    notes: A driver sometimes stands on the brake.
  arithmetic: 9 kN on a 250 mm sprocket is 1125 Nm and 0.9 kW, with 1.35 kW at the peak. Service factor 1.5 gives 1690 Nm.
  motor: [1.1, 2.2]
  gearbox: [1500, 3300]
  mentions: ["limiter|torque limit|limit.*torque", encoder, "IP ?6[6-9]"]

- name: hanging side brush
  trade: car washes
  scenario:
    load: {torque: 55 Nm, speed: 95 rpm, radial: 400 N, axial: 600 N, inertia: 2.5 kg m2}
    mounting: {position: output-down}
    duty: {application: wash brush, load_class: B, hours_per_day: 10, starts_per_hour: 40}
    require: {stainless: true, protection: IP66}
    motor: {from: iec, supply: mains}
  arithmetic: 55 Nm at 95 rpm is 0.55 kW. Service factor 1.5 for the starts gives 83 Nm.
  motor: [0.75, 1.5]
  gearbox: [75, 220]
  mentions: [stainless]

- name: top brush lift
  lower_motor: true
  trade: car washes
  scenario:
    mechanism: {kind: hoist, mass: 140 kg, diameter: 120 mm, efficiency: 90 %, supported: true}
    move: {distance: 1.6 m, speed: 0.25 m/s, accelerate: 0.6 s, pause: 25 s, out_and_back: true}
    duty: {hours_per_day: 12}
    motor: {from: iec, supply: inverter}
  arithmetic: Lifting takes 92 Nm at 39.8 rpm, or 0.38 kW. Service factor 1.4 for 110 starts an hour gives 128 Nm.
  motor: [0.55, 1.1]
  gearbox: [115, 300]
  brake: true

- name: rollover gantry with a drive on each leg
  trade: car washes
  scenario:
    mechanism: {kind: vehicle, mass: 1500 kg, diameter: 160 mm, friction: 0.02, force: 200 N, efficiency: 90 %, supported: true}
    move: {distance: 7 m, speed: 0.3 m/s, accelerate: 1.5 s, pause: 10 s, out_and_back: true}
    duty: {load_class: B, hours_per_day: 10}
    require: {protection: IP66}
    motor: {from: iec, supply: inverter, count: 2}
  arithmetic: Each drive gives 22 Nm at 35.8 rpm, or 0.082 kW, and 35 Nm on the ramp. The ranges are for one drive.
  motor: [0.12, 0.37]
  gearbox: [33, 110]

- name: cloth curtain rocker
  trade: car washes
  scenario:
    load: {torque: 85 Nm, speed: 30 rpm, peak_torque: 150 Nm}
    duty: {load_class: C, hours_per_day: 10, starts_per_hour: 20}
    motor: {from: iec, supply: mains}
  arithmetic: 85 Nm at 30 rpm is 0.27 kW, and 0.47 kW at the peak of each turn. Service factor 1.75 gives 149 Nm.
  motor: [0.37, 0.75]
  gearbox: [140, 340]

- name: lauter tun rake
  trade: breweries and dairies
  scenario:
    load: {torque: 5000 Nm, speed: 3 rpm, min_speed: 0.6 rpm, peak_torque: 7000 Nm, max_torque: 9500 Nm}
    mounting: {position: output-down}
    environment: {ambient: 40}
    duty: {application: lauter rake, load_class: B, hours_per_day: 12}
    require: {food_grade_oil: true}
    motor: {from: iec, supply: inverter}
  arithmetic: 5000 Nm at 3 rpm is 1.57 kW, and 2.2 kW at the peak. Service factor 1.4 gives 7000 Nm.
  motor: [2.2, 4]
  gearbox: [6200, 14000]
  mentions: ["food|H1", "limiter|torque limit|limit.*torque"]

- name: malt screw in the mill room
  trade: breweries and dairies
  scenario:
    mechanism: {kind: screw-conveyor, length: 12 m, capacity: 6 t/h, diameter: 200 mm, material: grain}
    move: {speed: 70 rpm}
    duty: {application: screw conveyor, hours_per_day: 6}
    require: {atex: zone 22}
    motor: {from: iec, supply: mains}
  arithmetic: At a resistance of 1.9 it takes 0.49 kW, or 67 Nm at 70 rpm. A full start takes 134 Nm.
  motor: [0.75, 1.5]
  gearbox: [80, 240]
  mentions: ["Ex motor|motor.*(ATEX|zone|Ex )"]

- name: bulk milk tank paddle
  lower_motor: true
  trade: breweries and dairies
  scenario:
    mechanism: {kind: agitator, diameter: 900 mm, impeller: paddle, density: 1030, supported: true}
    move: {speed: 30 rpm}
    mounting: {position: output-down}
    duty: {hours_per_day: 10, starts_per_hour: 4}
    require: {food_grade_oil: true, wash_down: true}
    motor: {from: iec, supply: mains, phases: 1}
  arithmetic: A power number of 3 gives 0.23 kW, or 73 Nm at 30 rpm. A worm at 65 % takes 0.35 kW.
  motor: [0.37, 0.55]
  gearbox: [75, 200]
  mentions: ["food|H1"]

- name: batch butter churn
  trade: breweries and dairies
  scenario:
    load: {torque: 1500 Nm, speed: 24 rpm, min_speed: 8 rpm, peak_torque: 2600 Nm, static_torque: 1200 Nm}
    duty: {application: butter churn, load_class: C, hours_per_day: 6, starts_per_hour: 6}
    require: {wash_down: true, food_grade_oil: true, hand_release: true}
    motor: {from: iec, supply: inverter, brake: true}
    notes: The barrel is stopped with its door at the side, and the butter then hangs off centre.
  arithmetic: 1500 Nm at 24 rpm is 3.8 kW, and 6.5 kW as the butter is lifted. Service factor 1.65 gives 2500 Nm.
  motor: [5.5, 7.5]
  gearbox: [2300, 5500]
  brake: true
  mentions: ["food|H1", release]

- name: cheese draining carousel
  trade: breweries and dairies
  scenario:
    load: {torque: 1800 Nm, speed: 0.15 rpm}
    environment: {ambient: 20}
    duty: {load_class: A, hours_per_day: 20}
    motor: {from: iec, supply: mains}
  arithmetic: 1800 Nm at 0.15 rpm is 0.028 kW, so losses set the motor. Service factor 1.25 gives 2250 Nm.
  motor: [0.06, 0.37]
  gearbox: [1900, 4500]

- name: bagel dough mixer hook
  trade: bakeries
  scenario:
    load: {torque: 380 Nm, speed: 140 rpm, peak_torque: 600 Nm}
    mounting: {position: output-down}
    duty: {application: dough mixer, load_class: C, hours_per_day: 8, starts_per_hour: 8}
    require: {food_grade_oil: true}
    motor: {from: iec, supply: mains, stage: {kind: v-belt, ratio: 1.5}}
  arithmetic: 380 Nm at 140 rpm is 5.6 kW, or 6.2 kW with belt and gears. Service factor 1.75 gives 665 Nm.
  motor: [7.5, 11]
  gearbox: [570, 1400]
  mentions: ["food|H1"]

- name: rack oven turntable
  trade: bakeries
  scenario:
    mechanism: {kind: turntable, mass: 350 kg, diameter: 1100 mm, friction: 0.02, friction_radius: 150 mm, torque: 25 Nm, supported: true}
    move: {speed: 4 rpm}
    load: {max_torque: 100 Nm}
    environment: {ambient: 50}
    duty: {load_class: A, hours_per_day: 14, starts_per_hour: 6}
    motor: {from: iec, supply: mains}
    notes: A rack that is badly pushed in jams against the door.
  arithmetic: Bearing and seal take 35 Nm at 4 rpm, or 0.015 kW. Even a 0.06 kW motor gives more than 100 Nm in a jam.
  motor: [0.06, 0.25]
  gearbox: [40, 140]
  mentions: ["limiter|slip clutch|shear pin"]

- name: dough bowl lifter screw
  known_miss: true
  trade: bakeries
  scenario:
    mechanism: {kind: lead-screw, mass: 550 kg, lead: 8 mm, incline: 90 deg, efficiency: 30 %, supported: false}
    move: {distance: 1.8 m, speed: 40 mm/s, accelerate: 0.5 s, pause: 200 s, out_and_back: true}
    duty: {hours_per_day: 8}
    require: {food_grade_oil: true}
    motor: {from: iec, supply: inverter}
  arithmetic: Lifting takes 22.9 Nm at 300 rpm, or 0.72 kW. The screw puts 5.4 kN along the shaft, which needs a larger unit or a thrust bearing.
  motor: [1.1, 1.5]
  gearbox: [28, 400]
  brake: true
  mentions: ["thrust|axial"]

- name: flour screw to the weigh hopper
  lower_motor: true
  trade: bakeries
  scenario:
    mechanism: {kind: screw-conveyor, length: 6 m, capacity: 3 t/h, diameter: 160 mm, material: flour}
    move: {speed: 90 rpm}
    duty: {application: screw conveyor, hours_per_day: 8, starts_per_hour: 30}
    require: {atex: zone 22, food_grade_oil: true}
    motor: {from: iec, supply: mains}
  arithmetic: At a resistance of 2 it takes 0.15 kW, or 15.5 Nm at 90 rpm. Each start is full, at 31 Nm.
  motor: [0.25, 0.75]
  gearbox: [22, 85]
  mentions: ["Ex motor|motor.*(ATEX|zone|Ex )", "food|H1"]

- name: biscuit oven band drum
  trade: bakeries
  scenario:
    load: {torque: 2600 Nm, speed: 2.4 rpm, min_speed: 0.8 rpm, starting_torque: 3400 Nm}
    environment: {ambient: 40}
    duty: {application: uniform conveyor, hours_per_day: 24}
    motor: {from: iec, supply: inverter}
  arithmetic: 2600 Nm at 2.4 rpm is 0.65 kW, at constant torque over 3 to 1. Service factor 1.25 gives 3250 Nm.
  motor: [1.1, 2.2]
  gearbox: [3000, 6800]

- name: children's carousel
  trade: amusement rides and displays
  scenario:
    mechanism: {kind: turntable, mass: 4500 kg, diameter: 8 m, friction: 0.01, friction_radius: 1.5 m, supported: true,
      stage: {kind: gear, ratio: 8, diameter: 200 mm, efficiency: 95 %}}
    move: {speed: 5 rpm, accelerate: 12 s, run: 150 s, pause: 90 s}
    environment: {outdoors: true}
    duty: {application: carousel, load_class: B, hours_per_day: 10, people: true}
    motor: {from: iec, supply: inverter, brake: true}
  arithmetic: The pinion takes 87 Nm at 40 rpm, and 294 Nm (1.23 kW) to run up 36000 kg m2. Its 3.2 kN side load and the riders call for margin.
  motor: [1.1, 3]
  gearbox: [300, 850]
  brake: true
  mentions: ["people|person|EN 13814"]

- name: small Ferris wheel with two pinions
  trade: amusement rides and displays
  scenario:
    load: {torque: 3600 Nm, speed: 12 rpm, peak_torque: 5000 Nm, static_torque: 6000 Nm}
    environment: {outdoors: true}
    duty: {application: Ferris wheel, load_class: B, hours_per_day: 10, starts_per_hour: 40, people: true, hoist: true}
    require: {hand_release: true}
    motor: {from: iec, supply: inverter, count: 2}
    notes: The torques are for both pinions together, with one side of the wheel full.
  arithmetic: Each drive gives 1800 Nm at 12 rpm, or 2.26 kW, and holds 3000 Nm. A factor of 1.7 to 2 for riders gives 3000 to 3600 Nm each.
  motor: [3, 5.5]
  gearbox: [3000, 7500]
  brake: true
  mentions: ["second.*brake|independent.*brake", release]

- name: car showroom turntable
  trade: amusement rides and displays
  scenario:
    mechanism: {kind: turntable, mass: 2600 kg, diameter: 5 m, friction: 0.015, friction_radius: 2.2 m, supported: true}
    move: {speed: 0.5 rpm}
    duty: {application: display turntable, load_class: A, hours_per_day: 12}
    motor: {from: iec, supply: mains, phases: 1}
  arithmetic: The rollers take 842 Nm at 0.5 rpm, or 0.044 kW. A double worm at 25 % takes 0.18 kW.
  motor: [0.09, 0.37]
  gearbox: [880, 2200]

- name: junior coaster lift chain
  trade: amusement rides and displays
  scenario:
    mechanism: {kind: conveyor, mass: 1800 kg, diameter: 400 mm, incline: 25 deg, friction: 0.04, efficiency: 90 %, supported: true}
    move: {speed: 1.2 m/s}
    environment: {outdoors: true}
    duty: {application: coaster lift, load_class: C, hours_per_day: 10, starts_per_hour: 25, people: true}
    motor: {from: iec, supply: inverter}
  arithmetic: The train takes 1800 Nm at 57.3 rpm, or 10.8 kW, and must restart on the hill. Service factor 1.75 for the dog's impact gives 3150 Nm.
  motor: [15, 18.5]
  gearbox: [2900, 7000]
  brake: either
  mentions: ["second.*brake|independent.*brake|roll.?back|safety gear"]

- name: shop window figure camshaft
  trade: amusement rides and displays
  scenario:
    load: {torque: 8 Nm, speed: 15 rpm, peak_torque: 14 Nm}
    duty: {load_class: A, hours_per_day: 16}
    motor: {from: iec, supply: mains}
  arithmetic: 8 Nm at 15 rpm is 0.013 kW. The smallest motor and worm will do.
  motor: [0.04, 0.18]
  gearbox: [12, 50]

- name: boatyard slipway winch
  lower_motor: true
  trade: marinas and locks
  scenario:
    mechanism: {kind: winch, mass: 9000 kg, incline: 6 deg, friction: 0.03, diameter: 300 mm, rope_diameter: 14 mm, layers: 2, efficiency: 92 %,
      supported: true}
    move: {speed: 6 m/min}
    environment: {outdoors: true}
    duty: {load_class: B, hours_per_day: 2}
    motor: {from: iec, supply: mains}
  arithmetic: 11.9 kN on the top layer is 2205 Nm at 6.1 rpm, or 1.4 kW. The cradle runs back if nothing holds it.
  motor: [2.2, 3]
  gearbox: [2300, 5600]
  brake: true

- name: private berth boat lift
  lower_motor: true
  trade: marinas and locks
  scenario:
    mechanism: {kind: hoist, mass: 2700 kg, diameter: 76 mm, reeving: 2, efficiency: 85 %, supported: true}
    move: {speed: 0.9 m/min}
    environment: {outdoors: true}
    duty: {hours_per_day: 0.5, minutes_per_hour: 6}
    require: {protection: IP66, stainless: true}
    motor: {from: iec, supply: mains, phases: 1, stage: {kind: v-belt, ratio: 2}}
  arithmetic: The winding pipe takes 592 Nm at 7.5 rpm, or 0.47 kW. A brake on the motor holds nothing if the belt breaks.
  motor: [0.75, 1.5]
  gearbox: [600, 1600]
  brake: true
  mentions: [stainless, "belt.*(break|fail|slip|snap)|brake.*belt"]

- name: lockside warping capstan
  trade: marinas and locks
  scenario:
    load: {torque: 1500 Nm, speed: 12 rpm, peak_torque: 2200 Nm, static_torque: 3500 Nm}
    mounting: {position: output-up}
    environment: {outdoors: true}
    duty: {application: capstan, load_class: B, hours_per_day: 2, starts_per_hour: 12}
    require: {protection: IP67}
    motor: {from: iec, supply: mains, brake: true}
    notes: The head has its own bearings. A barge may surge on the rope while the capstan stands.
  arithmetic: 10 kN on a 300 mm head is 1500 Nm and 1.9 kW. The 3500 Nm at rest must be within 1.7 times the rating.
  motor: [2.2, 4]
  gearbox: [2050, 5500]
  brake: true
  mentions: ["IP ?6[7-9]"]

- name: landing pontoon let out with the current
  lower_motor: true
  trade: marinas and locks
  scenario:
    mechanism: {kind: rack, mass: 3000 kg, diameter: 160 mm, friction: 0.02, force: -6000 N, efficiency: 95 %, supported: true}
    move: {distance: 8 m, speed: 0.1 m/s, accelerate: 2 s, pause: 600 s}
    environment: {outdoors: true}
    duty: {load_class: B, hours_per_day: 2}
    require: {hand_release: true}
    motor: {from: iec, supply: inverter}
    notes: The river pulls on the pontoon at rest too.
  arithmetic: The drive holds back 411 Nm at 11.9 rpm, or 0.51 kW. At rest the current puts up to 480 Nm on the pinion.
  motor: [0.55, 1.5]
  gearbox: [480, 1300]
  brake: true
  mentions: ["resistor|regenerat", release]

- name: diesel chain ferry for yard stores
  trade: marinas and locks
  scenario:
    load: {torque: 700 Nm, speed: 50 rpm, peak_torque: 1100 Nm}
    environment: {outdoors: true}
    duty: {application: chain ferry, load_class: B, hours_per_day: 6, starts_per_hour: 10}
    motor: {power: 7.5 kW, speed: 2400, cylinders: 2}
  arithmetic: 700 Nm at 50 rpm is 3.7 kW. Factors of 1.25 for the duty and 1.3 for two cylinders give 1140 Nm, and the engine can give 1350 Nm.
  motor: [7.5, 7.5]
  gearbox: [1080, 2700]
  mentions: [clutch]

- name: log deck chains
  trade: sawmills
  scenario:
    mechanism: {kind: conveyor, mass: 9000 kg, diameter: 250 mm, friction: 0.3, efficiency: 90 %, supported: true}
    move: {speed: 0.15 m/s}
    environment: {outdoors: true}
    duty: {load_class: C, hours_per_day: 9, starts_per_hour: 60}
    motor: {from: iec, supply: mains}
  arithmetic: The chains take 3680 Nm at 11.5 rpm, or 4.4 kW. Service factor 1.8 for dropped logs and starts gives 6600 Nm.
  motor: [5.5, 11]
  gearbox: [6000, 13000]
  not_kinds: [worm]

- name: band mill carriage rope drum
  trade: sawmills
  scenario:
    mechanism: {kind: belt, mass: 2500 kg, diameter: 400 mm, friction: 0.03, force: 800 N, efficiency: 90 %, supported: true}
    move: {distance: 7 m, speed: 1.5 m/s, accelerate: 1 s, pause: 2 s, out_and_back: true}
    duty: {load_class: C, hours_per_day: 9}
    motor: {from: iec, supply: inverter}
  arithmetic: It runs at 341 Nm and 71.6 rpm, with 1175 Nm (8.8 kW) on the ramp and an RMS of 506 Nm. With 470 reversals an hour, the rating must cover the peak.
  motor: [7.5, 15]
  gearbox: [1200, 3000]

- name: sawdust scraper under the saw line
  trade: sawmills
  scenario:
    load: {torque: 650 Nm, speed: 18 rpm, starting_torque: 1200 Nm, max_torque: 1800 Nm}
    duty: {application: chain conveyor, hours_per_day: 16}
    require: {atex: zone 22}
    motor: {from: iec, supply: mains}
    notes: Offcuts jam the flights about once a week.
  arithmetic: 650 Nm at 18 rpm is 1.23 kW, and service factor 1.5 gives 975 Nm. A stalled 1.5 kW motor gives over 2000 Nm.
  motor: [1.5, 3]
  gearbox: [900, 2100]
  mentions: ["limiter|shear pin", "Ex motor|motor.*(ATEX|zone|Ex )"]

- name: wood pellet loading screw
  trade: sawmills
  scenario:
    mechanism: {kind: screw-conveyor, length: 10 m, lift: 2 m, capacity: 15 t/h, diameter: 250 mm, material: pellets}
    move: {speed: 80 rpm}
    environment: {outdoors: true}
    duty: {application: screw conveyor, hours_per_day: 8}
    motor: {from: iec, supply: mains}
  arithmetic: At a resistance of 2.2 it takes 1.11 kW, or 132 Nm at 80 rpm. A full start takes 264 Nm.
  motor: [1.5, 3]
  gearbox: [160, 450]

- name: board edger feed rolls
  trade: sawmills
  scenario:
    load: {torque: 260 Nm, speed: 115 rpm, min_speed: 40 rpm, peak_torque: 480 Nm}
    duty: {load_class: C, hours_per_day: 16}
    motor: {from: iec, supply: inverter}
  arithmetic: 260 Nm at 115 rpm is 3.1 kW, and 5.8 kW as a board enters. Service factor 1.9 gives 490 Nm.
  motor: [4, 7.5]
  gearbox: [450, 1050]
