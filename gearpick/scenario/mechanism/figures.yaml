# Figures that mechanisms use where the scenario gives none. Each is printed as an assumption.
steel_density: 7850          # kg/m³
lifts_above: 30              # degrees of incline, above which a mechanism counts as a hoist
wheels: 4
pressure_angle: 20           # degrees, the usual one for racks
# Shaft load over the pull of a belt, chain or gear. Those of chain, gear and V-belt are Transtecno's kr (CL catalogue,
# Radial load). A toothed belt tensioned to its largest pull has twice that on its pulley; a conveyor's drum drives by
# friction, as a V-belt does.
pull_factors: {chain: 1.4, gear: 1.1, v-belt: 2.5, timing-belt: 2, belt: 2, conveyor: 2.5}
locks_below: 0.5             # a screw's efficiency, below which its load cannot drive it: backwards it has 2 − 1 / η

# What each kind is called in the makers' lists of load classes.
applications:
  bulk-conveyor: belt conveyor
  screw-conveyor: screw conveyor
  bucket-elevator: bucket elevator
  agitator: agitator
  winch: winch

# Below, `says` is the wording of the assumption, whose {value} comes with any `unit`.
# "Second hand" marks a standard's or a maker's figure that was read in
# other people's calculations, and not in the document itself.
plausible:
  least_size: {value: 10, source: "This project's own, in mm. Anything smaller was meant in metres"}
  least_radius: {value: 1, source: "This project's own, in mm. A shorter crank was meant in metres"}
  thinnest_rope: {value: 0.2, source: "This project's own, in mm. Anything thinner was meant in metres"}
  least_density: {value: 10, source: "This project's own, in kg/m³. Anything lighter was meant in t/m³"}
  least_belt_speed: {value: 10, source: "This project's own, in mm/s. Anything slower was meant in m/s"}
  longest_arm: {value: 20, source: "This project's own, in m. Anything longer was meant in mm"}

lead-screw:
  efficiency:
    value: 25
    says: a lead screw with an efficiency of {value} % (see {@mechanism.efficiency})
    source: This project's own, for a single-start trapezoidal thread with a lead angle of 3° and a friction of 0.15

vehicle:
  rail_adhesion:
    value: 0.15
    says: steel wheels on rails, with an adhesion of {value} (see {@mechanism.adhesion})
    source: This project's own
  tyre_adhesion:
    value: 0.5
    says: tyres on a dry floor, with an adhesion of {value} (see {@mechanism.adhesion})
    source: This project's own
  rails_below: {value: 0.012, source: "This project's own: no tyre rolls so easily"}
  rail_machines:
    value: 0.03
    applications: [travel drive, crane]
    source: This project's own. With plain bearings and rubbing flanges, a crane's wheels resist by up to so much
  driven_share:
    value: 50
    says: "{value} % of the weight on driven wheels (see {@mechanism.driven_share})"
    source: This project's own

winch:
  drum_to_rope:
    value: 16
    says: a rope of 1/{value} of the drum's diameter
    source: ISO 4308-1, the least for group M4, second hand. A thick rope gives the longer lever
  sheave_efficiency:
    value: 0.96
    says: sheaves with an efficiency of {value} each
    source: This project's own, for plain bearings

bulk-conveyor:
  friction:
    value: 0.025
    says: a friction factor f of {value}
    source: Between the 0.02 of ISO 5048 and its 0.03 for poor conditions, second hand
  least_friction:
    value: 0.012
    says: only f = {value} to hold the load back
    source: ISO 5048 for a conveyor that brakes downhill, second hand
  length_factor:
    source: >-
      DIN 22101 and ISO 5048 from 80 m, second hand. The standards give none for shorter belts; those are the usual
      extension, which starts at 9 (Kompendium Gurtförderer, obser.eu, Längenbeiwert)
    table: {3: 9, 4: 7.6, 6: 5.9, 10: 4.5, 16: 3.6, 20: 3.2, 25: 2.9, 32: 2.6, 40: 2.4, 50: 2.2, 63: 2, 80: 1.92,
            90: 1.86, 100: 1.78, 120: 1.7, 140: 1.63, 160: 1.56, 180: 1.5, 200: 1.45, 250: 1.38, 300: 1.31, 350: 1.27,
            400: 1.25, 450: 1.22, 500: 1.2, 600: 1.17, 700: 1.14, 800: 1.12, 900: 1.1, 1000: 1.09, 1500: 1.06,
            2000: 1.05, 2500: 1.04, 5000: 1.03}
  loading:
    value: 2
    says: at least {value} × the force that brings the material up to speed, at the feed
    source: >-
      This project's own floor under C, which falls short on fast belts. The flat conveyor of S. McCormack's
      `conveyance` has secondary resistances of 2.01 times that force, by ISO 5048's full method
  density:
    value: 800
    unit: kg/m³
    says: a bulk density of {value}
    source: This project's own. It settles only the belt's width, and a light material needs a wide belt
  section:
    value: 0.07
    source: >-
      This project's own: the load's cross-section over the square of the belt's width. A full 35° trough has about 0.1
  widths: {values: [500, 650, 800, 1000, 1200, 1400, 1600, 1800, 2000], source: "The usual metric belts, in mm"}
  belt_mass:
    value: 15
    unit: kg/m²
    says: a belt of {value}
    source: This project's own. The example in `conveyance` has 13.7, and a Phoebus EP 630/4 5+2 belt 14.7
  idler_mass:
    value: 20
    unit: kg/m
    says: idlers of {value} for each metre of width
    source: This project's own, for both strands. The example in `conveyance` has 14.4
  start_factor: &start
    value: 1.5
    says: a loaded start at {value} × the running force
    source: This project's own

bucket-elevator:
  boot_factor:
    value: 15
    says: digging and friction worth a lift of {value} boot diameters
    source: KWS Bucket Elevator Engineering Guide, Horsepower Calculation, second hand. The harsher end of 5 to 15
  belt_mass:
    value: 4
    says: belt and buckets of {value} × the mass that they carry
    source: This project's own. It settles only the inertia
  start_factor: *start

screw-conveyor:
  resistance:
    value: 4
    says: a material with a resistance λ of {value}, such as sand or cement
    source: CE Schneckenflügel, Calculations for conveying screws. The harsher end of 2 to 4
  steep_resistance:
    value: 8
    says: a resistance λ of {value} in so steep a screw
    source: The same sheet, for vertical screws. The harsher end of 4 to 8
  materials:
    source: Grain as in DIN 15262, second hand. The others are this project's own, within the same sheet's 2 to 4
    each:
      grain: {resistance: 1.9, also: [corn, maize, wheat, barley, oats, rye, rice, soybeans, malt]}
      flour: {resistance: 2.3, also: [meal, feed]}
      pellets: {resistance: 2.5, also: [granules, plastic granules, wood pellets]}
      coal: {resistance: 3, also: [wood chips, sawdust, sugar]}
      sand: {resistance: 4, also: [cement, gravel, ash, salt, lime, sludge]}
  steep: {value: 20, source: "The same sheet: degrees of incline, up to which its formulas hold"}
  empty_power: {value: 0.05, source: "DIN 15262, second hand: D × L / 20 in kW"}
  most_filling: {value: 0.45, source: "CE Schneckenflügel; also CEMA's highest trough loading"}
  # CEMA 350 has HPf = L N Fd Fb / 10⁶ and HPm = C W L Fm / 10⁶ in ft, rpm and lb/h. These are its 10⁶ in SI.
  cema_friction: {value: 0.023363, source: "KWS Screw Conveyor Engineering Guide, in N"}
  cema_material: {value: 1.98, source: KWS Screw Conveyor Engineering Guide}
  diameter_factor:
    source: CEMA 350, Fd, second hand; by the diameter in mm
    table: {152.4: 18, 228.6: 31, 254: 37, 304.8: 55, 355.6: 78, 406.4: 106, 457.2: 135, 508: 165, 609.6: 235,
            762: 360, 914.4: 512, 1066.8: 720, 1219.2: 940}
  bearing_factor:
    value: 4.4
    says: hanger bearings of hard iron, with a factor of {value}
    source: CEMA 350, Fb, second hand. The harshest; ball bearings have 1, bronze or wood 1.7 and plastic 2
  overload_factor:
    source: CEMA 350, the chart of Fo, second hand; by the power in kW. It is straight over the logarithm of the power
    table: {0.14914: 3, 3.8776: 1}
  start_factor:
    value: 2
    says: a loaded start at {value} × the running torque
    source: This project's own
  screw_mass:
    value: 80
    unit: kg/m
    says: a screw of {value} for each metre of diameter
    source: This project's own. It settles only the inertia

agitator:
  density: {value: 1000, unit: kg/m³, says: "a liquid of {value}", source: Water}
  overspeed:
    value: 10
    says: the torque at {value} % above the speed, since it rises with the square (see {@mechanism.overspeed})
    source: The default of load.speed_tolerance. It is for a cycle on the mains, on which the rules lay no law
  turbulent_above: {value: 10000, source: The Reynolds number from which a baffled tank's power number is constant}
  laminar_constant:
    value: 70
    says: a laminar constant of {value}, as for a turbine
    source: This project's own, as for the turbines below
  side_force:
    value: 0.3808
    source: Hayward Gordon, Shaft Design (TG8, 8.01). Its 24,000 HP / (rpm × D), over the torque's 63,025 HP / rpm
  side_factor:
    value: 3
    says: a factor of {value} on the impeller's side force
    source: The same page. The harsher end of 1 to 3
  with_solids: {application: agitator with solids, source: "STM catalogue, 1.3: liquid and solid agitators"}

# `turbulent` is the power number in a baffled tank. `laminar` is the power number times the Reynolds number in creeping
# flow; those are this project's own, at the usual textbook sizes, but for the propeller's (Raju, p. 166).
impellers:
  narrow-hydrofoil:
    turbulent: 0.3
    laminar: 50
    source: Raju, Fluid Mechanics, Heat Transfer, and Mass Transfer, p. 166
  hydrofoil: {turbulent: 0.75, laminar: 50, source: "mixing-expert.com, Power Number. The harsher end of 0.3 to 0.75"}
  propeller: {turbulent: 0.75, laminar: 41, source: The same}
  pitched-blade: {turbulent: 1.7, laminar: 50, source: "Harriott, Chemical Reactor Design, example 7.6"}
  paddle: {turbulent: 3, laminar: 70, source: "mixing-expert.com, Power Number. The harsher end of 0.75 to 3"}
  rushton: {turbulent: 6, laminar: 70, source: "Harriott, Chemical Reactor Design, example 7.6"}
  anchor: {turbulent: 1, laminar: 420, viscous: true, source: This project's own}
  ribbon: {turbulent: 1, laminar: 1000, viscous: true, source: This project's own}
