# Typical classes of gearbox. They are nobody's product.
# A law is a number, or the product of curves over size, ratio and input speed. A curve is straight on logarithmic
# scales between its points, and level beyond them. The laws of the two efficiencies give the share that is lost.
# Torques, efficiencies, radial loads and the helical masses are set on the cautious side of makers' tables;
# docs/reference/typical.md names those, and says how far each lies from its law. The other figures are this project's own.
# A class that names no `method` is an industrial one: those are the estimates, and what `series: typical` means.
# One that is `for` servos is searched only for a job that may want one.
source: Typical values, fitted to makers' tables
classes:
  - code: TYP-WORM
    title: Typical worm gearboxes
    kind: worm
    layout: [right-angle]
    outputs: [solid, keyed, hollow]
    merit: the cheapest to buy
    designation: Typical worm, size {size}, i={ratio}
    # Makers' types in which the size is the centre distance.
    nameplates: [NMRV, NMRV-P, NMRVP, NRV, PMRV, MRV, SW, ISW, CMI, CHM, BOX, FCNDK, FCPDK, JRSTD, JRST, SRT, RMI, UMI, VF, MU]
    sizes: [030, 040, 050, 063, 075, 090, 110, 130, 150]   # centre distance
    ratios: [5, 7.5, 10, 15, 20, 25, 30, 40, 50, 60, 80, 100]
    lowest_ratio: {size: {50: 5, 63: 7.5}}
    highest_ratio: {size: {30: 80, 40: 100}}
    input_speeds: [900, 1400, 2800]
    laws:
      rated_torque:
        size: {30: 18, 40: 39, 63: 133, 75: 202, 90: 345, 110: 640, 130: 910, 150: 1230}
        ratio: {5: 0.84, 10: 0.9, 15: 0.97, 40: 1, 60: 0.9, 100: 0.73}
        input_speed: {1400: 1, 2800: 0.7}
      efficiency:
        size: {30: 1.15, 40: 1, 63: 0.89, 110: 0.7, 150: 0.66}
        ratio: {5: 0.125, 10: 0.16, 30: 0.305, 60: 0.425, 100: 0.545}
        input_speed: {900: 1.11, 1400: 1, 2800: 0.88}
      static_efficiency:
        size: {30: 1.07, 40: 1, 63: 1, 110: 0.96}
        ratio: {5: 0.27, 10: 0.34, 30: 0.56, 60: 0.68, 100: 0.77}
      radial_load:
        size: {30: 1030, 40: 1950, 63: 3550, 90: 4650, 150: 10200}
        ratio: {5: 0.55, 100: 1.48}
        input_speed: {1400: 1, 2800: 0.79}
      mass: {size: {30: 1.2, 63: 6.2, 90: 13, 110: 35, 150: 84}}
      shaft_diameter: {size: {30: 14, 40: 18, 50: 25, 63: 25, 75: 28, 90: 35, 110: 42, 130: 45, 150: 50}}
      max_motor_shaft: {size: {30: 11, 40: 16, 50: 22.5, 63: 24, 75: 29, 90: 29, 110: 38, 130: 38, 150: 42}}
      worm: 1
      min_ambient: -20
      max_ambient: 50

  - code: TYP-HELICAL
    title: Typical inline helical gearboxes
    kind: inline helical
    layout: [inline]
    outputs: [solid, keyed]
    merit: the cheapest of the efficient kinds
    designation: Typical inline helical, size {size}, i={ratio}
    sizes: &sizes [100, 140, 200, 300, 450, 600, 820, 1150, 1550, 2200, 3000, 4300, 6000, 8000, 10500, 13000, 18000]   # Nm
    ratios: &r20 [3.15, 3.55, 4, 4.5, 5, 5.6, 6.3, 7.1, 8, 9, 10, 11.2, 12.5, 14, 16, 18, 20, 22.4, 25, 28, 31.5, 35.5, 40,
             45, 50, 56, 63, 71, 80, 90, 100, 112, 125, 140, 160, 180, 200, 224, 250, 280, 315, 355, 400, 450, 500,
             560, 630, 710, 800, 900, 1000, 1120, 1250, 1400, 1600, 1800, 2000, 2240, 2500, 2800, 3150]
    lowest_ratio: {size: {4300: 3.15, 8000: 4.5, 18000: 7.1}}
    highest_ratio: {size: {100: 100, 200: 160, 300: 3150}}
    input_speeds: [900, 1400, 2800]
    laws: &helical
      rated_torque:
        size: {100: 100, 18000: 18000}
        ratio: {3.15: 0.42, 10: 0.72, 25: 0.93, 45: 1}
        input_speed: &faster {1400: 1, 2800: 0.8}
      efficiency: {ratio: {20: 0.04, 28: 0.06, 160: 0.06, 224: 0.1, 1000: 0.18, 3150: 0.22}}
      static_efficiency: {ratio: {20: 0.08, 28: 0.12, 160: 0.12, 224: 0.2, 3150: 0.35}}
      radial_load:
        size: {100: 1900, 450: 6000, 3000: 19000, 18000: 80000}
        ratio: {3.15: 0.25, 20: 0.5, 80: 1}
        input_speed: &bearings {1400: 1, 2800: 0.79}
      mass:
        size: {100: 14, 200: 19, 450: 31, 3000: 135, 8000: 345, 18000: 1000}
        ratio: &compound {160: 1, 400: 1.12}
      shaft_diameter: {size: {100: 20, 18000: 118}}
      max_motor_shaft: {size: {100: 24, 300: 29, 600: 38, 1550: 48, 4300: 61, 8000: 75, 13000: 86}}
      worm: 0
      min_ambient: -20
      max_ambient: 50

  - code: TYP-PARALLEL
    title: Typical shaft-mounted helical gearboxes
    kind: shaft-mounted helical
    layout: [parallel]
    outputs: [solid, keyed, hollow, shrink-disc]
    merit: flat, and hangs on the machine's shaft with no coupling or base
    designation: Typical shaft-mounted helical, size {size}, i={ratio}
    sizes: *sizes
    ratios: *r20
    lowest_ratio: {size: {100: 4, 8000: 4.5, 18000: 7.1}}
    highest_ratio: {size: {100: 315, 200: 3150}}
    input_speeds: [900, 1400, 2800]
    laws:
      <<: *helical
      rated_torque:
        size: {100: 100, 18000: 18000}
        ratio: {4: 0.46, 14: 0.78, 40: 0.96, 56: 1}
        input_speed: *faster
      radial_load:
        size: {100: 1900, 200: 4500, 450: 8500, 3000: 22000, 18000: 85000}
        ratio: {4: 0.45, 40: 1}
        input_speed: *bearings
      mass:
        size: {100: 8.5, 200: 12, 450: 25, 820: 65, 3000: 160, 8000: 300, 18000: 590}
        ratio: *compound

  - code: TYP-BEVEL
    title: Typical helical-bevel gearboxes
    kind: helical-bevel
    layout: [right-angle]
    outputs: [solid, keyed, hollow, shrink-disc]
    merit: the efficient way to turn a right angle
    designation: Typical helical-bevel, size {size}, i={ratio}
    sizes: [200, 300, 450, 600, 820, 1150, 1550, 2200, 3000, 4300, 6000, 8000, 10500, 13000, 18000, 25000, 35000, 50000]
    ratios: *r20
    lowest_ratio: {size: {450: 5, 3000: 8, 13000: 9, 18000: 11.2, 50000: 16}}
    highest_ratio: 3150
    input_speeds: [900, 1400, 2800]
    laws:
      <<: *helical
      rated_torque:
        size: {200: 200, 50000: 50000}
        ratio: {5: 0.38, 14: 0.62, 32: 0.82, 80: 1}
        input_speed: *faster
      efficiency: {ratio: {200: 0.1, 1000: 0.18, 3150: 0.22}}
      static_efficiency: {ratio: {200: 0.18, 3150: 0.35}}
      radial_load:
        size: {200: 4600, 400: 5900, 820: 10000, 3000: 26000, 13000: 76000, 50000: 170000}
        ratio: {5: 0.45, 32: 0.7, 125: 1}
        input_speed: *bearings
      mass:
        size: {200: 17, 450: 30, 3000: 155, 8000: 330, 18000: 800, 50000: 1700}
        ratio: *compound
      shaft_diameter: {size: {200: 25, 50000: 170}}

  - code: TYP-HEAVY
    title: Typical industrial gear units
    kind: industrial gear unit
    layout: [parallel, right-angle]
    outputs: [solid, keyed, hollow, shrink-disc]
    merit: built for this power, with its motor on a coupling
    designation: Typical industrial gear unit, size {size}, i={ratio}
    sizes: [20000, 25000, 35000, 50000, 70000, 100000, 130000, 165000, 240000, 340000, 460000]
    ratios: *r20
    lowest_ratio: 5
    highest_ratio: 400
    input_speeds: [900, 1500]
    laws:
      <<: *helical
      rated_torque:
        size: {20000: 20000, 460000: 460000}
        ratio: {5: 0.6, 8: 0.68, 28: 0.8, 90: 0.92, 112: 1}
      efficiency: {ratio: {20: 0.025, 28: 0.04, 90: 0.04, 112: 0.05}}
      static_efficiency: {ratio: {20: 0.06, 28: 0.09, 90: 0.09, 112: 0.12}}
      radial_load:
        size: {20000: 140000, 460000: 800000}
        ratio: {5: 0.36, 28: 0.62, 112: 1}
      mass: {size: {20000: 500, 460000: 12000}}
      shaft_diameter: {size: {20000: 120, 460000: 340}}
      max_motor_shaft: 200

  # The output stage's rating holds: 1.3 × the typical worm's, as STM's UI has at 500 rpm; above size 150, this project's own. The
  # efficiencies are the product of two typical worms, the second at its own speed: 10 × 30, 30 × 30, 50 × 30, 60 × 50,
  # 100 × 50 and 100 × 100.
  - code: TYP-DOUBLE-WORM
    title: Typical double worm gearboxes
    kind: double worm
    method: typical-slow
    layout: [right-angle, parallel]
    outputs: [solid, keyed, hollow]
    merit: the slowest, and it locks itself
    designation: Typical double worm, size {size}, i={ratio}
    sizes: [040, 050, 063, 075, 090, 110, 130, 150, 180, 215, 250]   # centre distance of the output stage
    ratios: [300, 350, 400, 500, 600, 750, 900, 1000, 1200, 1500, 1800, 2000, 2400, 3000, 3500, 4000, 5000, 6000, 7000, 8000, 10000]
    input_speeds: [900, 1400]
    laws:
      rated_torque:
        size: {40: 50, 63: 172, 75: 262, 90: 448, 110: 830, 130: 1180, 150: 1600, 180: 3000, 215: 5000, 250: 7800}
        ratio: {1500: 0.98, 3000: 0.94, 5000: 0.9, 10000: 0.73}
      efficiency:
        ratio: {300: 0.58, 900: 0.67, 1500: 0.725, 3000: 0.79, 5000: 0.835, 10000: 0.886}
        input_speed: {900: 1.02, 1400: 1}
      static_efficiency: {ratio: {300: 0.72, 900: 0.815, 1500: 0.85, 3000: 0.89, 5000: 0.92, 10000: 0.948}}
      radial_load: {size: {40: 2800, 63: 5200, 90: 6800, 150: 15000, 250: 40000}}
      mass: {size: {40: 3.5, 63: 7.4, 90: 15.5, 110: 39, 150: 90, 250: 420}}
      shaft_diameter: {size: {40: 18, 50: 25, 63: 25, 75: 28, 90: 35, 110: 42, 130: 45, 150: 50, 180: 65, 215: 90, 250: 110}}
      max_motor_shaft: {size: {40: 11, 63: 14, 90: 16, 110: 22.5, 150: 24, 180: 29, 250: 38}}
      worm: 1
      min_ambient: -20
      max_ambient: 50

  # A helical stage of 3 to 4, which loses 3 %, before a typical worm at that lower speed.
  - code: TYP-HELICAL-WORM
    title: Typical helical-worm gearboxes
    kind: helical-worm
    method: typical-slow
    layout: [right-angle]
    outputs: [solid, keyed, hollow]
    merit: slower than a worm, and cheaper than a helical-bevel
    designation: Typical helical-worm, size {size}, i={ratio}
    sizes: [040, 050, 063, 075, 090, 110, 130, 150]   # centre distance
    ratios: [90, 105, 120, 150, 180, 210, 240, 300, 350, 400]
    input_speeds: [900, 1400]
    laws:
      rated_torque:
        size: {40: 39, 63: 133, 75: 202, 90: 345, 110: 640, 130: 910, 150: 1230}
        ratio: {90: 0.98, 120: 1, 180: 0.9, 300: 0.73}
      efficiency:
        size: {40: 1, 110: 0.88}
        ratio: {90: 0.425, 180: 0.545, 300: 0.65, 400: 0.665}
        input_speed: {900: 1.06, 1400: 1}
      static_efficiency: {ratio: {90: 0.575, 180: 0.69, 300: 0.78}}
      radial_load: {size: {40: 2400, 63: 4400, 90: 5800, 150: 12800}}
      mass: {size: {40: 3.9, 63: 8.5, 90: 17, 110: 42, 150: 95}}
      shaft_diameter: {size: {40: 18, 50: 25, 63: 25, 75: 28, 90: 35, 110: 42, 130: 45, 150: 50}}
      max_motor_shaft: {size: {40: 11, 50: 14, 63: 19, 90: 24, 150: 29}}
      worm: 1
      min_ambient: -20
      max_ambient: 50

  # Set below Neugart's PLE, an economy line. The top speeds and the two largest frames follow Tramec's MTA.
  - code: TYP-PLANETARY
    title: Typical servo planetary gearboxes
    kind: servo planetary
    method: typical-planetary
    for: servos
    layout: [inline]
    outputs: [solid, keyed]
    merit: the usual gear for a servo, and the cheapest
    designation: Typical servo planetary, frame {size}, i={ratio}
    sizes: [40, 60, 80, 120, 160, 200, 240]   # mm
    ratios: [3, 4, 5, 7, 8, 10, 12, 15, 16, 20, 25, 30, 35, 40, 50, 60, 70, 80, 100, 120, 160, 200, 250, 320]
    laws:
      rated_torque:
        size: {40: 15, 60: 33, 80: 90, 120: 195, 160: 590, 200: 950, 240: 2000}
        ratio: {3: 0.41, 4: 0.65, 5: 0.65, 7: 0.5, 10: 0.34, 12: 0.95, 15: 1}
      peak_torque:
        size: {40: 28, 60: 61, 80: 175, 120: 365, 160: 1100, 200: 1650, 240: 3300}
        ratio: {3: 0.4, 4: 0.6, 5: 0.66, 7: 0.52, 10: 0.33, 12: 1}
      emergency_torque:
        size: {40: 36, 60: 80, 80: 220, 120: 500, 160: 1400, 200: 2700, 240: 4700}
        ratio: {3: 0.58, 4: 0.65, 10: 0.68, 12: 1}
      efficiency: {ratio: {10: 0.03, 12: 0.06, 40: 0.06, 50: 0.1}}
      static_efficiency: {ratio: {10: 0.1, 12: 0.15, 40: 0.15, 50: 0.22}}
      no_load_torque:
        size: {40: 0.06, 60: 0.15, 80: 0.35, 120: 1.05, 160: 2.9, 240: 6}
        ratio: {10: 1, 12: 0.85}
      nominal_input_speed:
        size: {40: 5000, 60: 4500, 80: 4000, 120: 3100, 160: 1700, 240: 1300}
        ratio: {3: 0.69, 5: 0.85, 12: 0.78, 20: 1}
      max_input_speed: {size: {40: 6000, 60: 5500, 80: 5000, 120: 4500, 160: 3500, 240: 3000}}
      backlash:
        size: {40: 15, 60: 10, 80: 7, 160: 7}
        ratio: {10: 1, 12: 1.3, 40: 1.3, 50: 1.6}
      stiffness: {size: {40: 0.7, 60: 2, 80: 7.2, 120: 15.5, 160: 57, 240: 230}}
      radial_load: {size: {40: 200, 60: 700, 80: 1000, 120: 2000, 160: 5000, 200: 12500, 240: 18000}}
      axial_load: {size: {40: 240, 60: 800, 80: 1450, 120: 3800, 160: 11000, 200: 12500, 240: 18000}}
      tilting_moment: {size: {40: 6, 60: 25, 80: 41, 120: 115, 160: 474, 200: 1700, 240: 3000}}
      # These two put the rated radial load, at mid-shaft, just within the tilting moment.
      mid_shaft: {size: {40: 12, 60: 15, 80: 18, 120: 25, 160: 40, 200: 41, 240: 52}}
      bearing_offset: {size: {40: 17.5, 60: 20.5, 80: 22.5, 120: 32, 160: 54, 200: 94, 240: 114}}
      inertia: {size: {40: 0.0000033, 60: 0.000015, 80: 0.000066, 120: 0.00024, 160: 0.0012, 200: 0.0025, 240: 0.006}}
      mass:
        size: {40: 0.4, 60: 0.9, 80: 2.2, 120: 5.9, 160: 17.5, 200: 34, 240: 60}
        ratio: {10: 1, 12: 1.3, 40: 1.3, 50: 1.55}
      shaft_diameter: {size: {40: 10, 60: 14, 80: 20, 120: 25, 160: 40, 200: 55, 240: 75}}
      max_motor_shaft: {size: {40: 9, 60: 14, 80: 19, 120: 24, 160: 35, 200: 48, 240: 55}}
      gear_life: 20000
      <<: &greased {worm: 0, min_ambient: 0, max_ambient: 40}

  # Torques, speeds and inertia are set below Harmonic Drive's CSF. The output bearing, the stiffness, the backlash, the
  # mass and the losses are this project's own, for a housed unit.
  - code: TYP-STRAIN-WAVE
    title: Typical strain-wave gears
    kind: strain-wave gear
    method: typical-strain-wave
    for: servos
    layout: [inline]
    outputs: []
    merit: light, and nearly free of backlash
    designation: Typical strain-wave gear, size {size}, i={ratio}
    sizes: [14, 17, 20, 25, 32, 40, 50, 58, 65]
    ratios: [50, 80, 100, 120, 160]
    highest_ratio: {size: {14: 100, 17: 120, 20: 160}}
    laws:
      rated_torque:
        size: {14: 7.8, 17: 24, 20: 39, 25: 66, 32: 135, 40: 265, 50: 470, 65: 930}
        ratio: {50: 0.51, 80: 0.78, 100: 1}
      average_torque:
        size: {14: 11, 17: 39, 20: 49, 25: 108, 32: 215, 40: 370, 50: 660, 65: 1500}
        ratio: {50: 0.48, 80: 0.7, 100: 1}
      peak_torque:
        size: {14: 28, 17: 53, 20: 82, 25: 157, 32: 330, 40: 565, 50: 980, 65: 2280}
        ratio: {50: 0.62, 80: 0.82, 100: 1}
      emergency_torque:
        size: {14: 54, 17: 86, 20: 147, 25: 284, 32: 640, 40: 1080, 50: 2060, 65: 4700}
        ratio: {50: 0.59, 80: 0.79, 100: 1}
      efficiency: {ratio: {50: 0.3, 100: 0.35, 160: 0.42}}
      static_efficiency: {ratio: {50: 0.42, 100: 0.48, 160: 0.55}}
      no_load_torque: {size: {14: 0.05, 25: 0.2, 40: 0.65, 65: 2.6}}
      max_input_speed: {size: {14: 8500, 20: 6500, 32: 4800, 40: 4000, 50: 3400, 65: 2700}}
      nominal_input_speed: {size: {32: 3500, 40: 3000, 50: 2500, 65: 1900}}
      inertia: {size: {14: 0.0000034, 20: 0.00002, 25: 0.000042, 32: 0.00017, 50: 0.0014, 65: 0.0048}}
      gear_life: 7000
      life_input_speed: 2000
      backlash: 0.5
      stiffness: {size: {14: 1, 17: 2.3, 25: 7.2, 32: 15.5, 50: 57, 65: 125}}
      bearing_diameter: {size: {14: 35, 65: 160}}
      bearing_offset: {size: {20: 9.5, 65: 23}}
      bearing_rating: {size: {14: 4500, 20: 5700, 32: 15000, 65: 55000}}
      bearing_static_rating: {size: {14: 6000, 20: 9000, 32: 25000, 65: 100000}}
      tilting_moment: {size: {14: 40, 20: 90, 32: 300, 50: 750, 65: 1800}}
      mass: {size: {14: 0.52, 20: 1, 25: 1.5, 32: 3.2, 50: 9, 65: 21}}
      max_motor_shaft: {size: {14: 8, 17: 11, 20: 14, 25: 19, 32: 19, 40: 24, 50: 35, 65: 42}}
      <<: *greased

  # Set below Nabtesco's RV-N (catalogue of 2018, at second hand). The inertia, the drag and the motor shaft are
  # this project's own.
  - code: TYP-RV
    title: Typical RV cycloidal gears
    kind: RV cycloidal gear
    method: typical-rv
    for: servos
    layout: [inline]
    outputs: []
    merit: stiff, with a bearing that carries a table or an arm
    designation: Typical RV cycloidal gear, size {size}, i={ratio}
    sizes: [40, 60, 80, 120, 160, 250, 380, 500, 700]   # rated torque, in 10 Nm
    ratios: [41, 57, 81, 101, 121, 141, 161, 185]
    lowest_ratio: {size: {160: 41, 250: 75, 500: 81, 700: 101}}
    highest_ratio: {size: {80: 161, 250: 185}}
    laws:
      rated_torque: {size: {40: 390, 700: 6800}}
      peak_torque: {size: {40: 975, 700: 17000}}
      emergency_torque: {size: {40: 1950, 700: 34000}}
      efficiency: 0.3
      static_efficiency: 0.45
      no_load_torque: {size: {40: 50, 700: 700}, ratio: {41: 0.0244, 185: 0.0054}}
      max_output_speed: {size: {160: 40, 380: 27, 700: 19}}
      gear_life: 6000
      life_output_speed: 15
      pins: {size: {160: 40, 380: 46, 500: 52}}
      backlash: 1
      stiffness: {size: {40: 110, 80: 210, 380: 940, 700: 2500}}
      tilting_moment: {size: {40: 1490, 80: 1860, 160: 3500, 500: 7100, 700: 10000}}
      axial_load: {size: {40: 3300, 80: 3700, 500: 10600, 700: 13000}}
      bearing_offset: {size: {40: 103, 80: 120, 160: 160, 500: 220, 700: 260}}
      inertia: {size: {40: 0.00015, 160: 0.001, 700: 0.012}}
      mass: {size: {40: 6.5, 80: 10, 160: 22.5, 500: 60, 700: 102}}
      max_motor_shaft: {size: {40: 19, 60: 24, 80: 24, 120: 35, 250: 42, 500: 55}}
      <<: *greased

  # No gearbox, as a class of one unit that loses nothing.
  - code: DIRECT
    title: No gearbox
    kind: direct drive
    method: direct
    source: There is no gearbox
    layout: [inline]
    outputs: [solid, keyed]
    merit: the simplest, with no gearbox to buy or to lose power in
    designation: No gearbox
    sizes: [drive]
    ratios: [1]
    laws:
      efficiency: 0
      static_efficiency: 0
      inertia: 0
      mass: 0
      backlash: 0
      backstop_torque: 0
      worm: 0
      min_ambient: -20
      max_ambient: 50
