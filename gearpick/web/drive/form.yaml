# The fields of the page's form, by group, each with its label.
#   hint: what an empty field shows
#   name: what a sentence calls it, where the label needs its neighbours
#   only: it shows only while one of these keys has one of these values, or with * any
#   other: the choice that lets a name of one's own be typed
#   unit, imperial: the units to type in, if not the key's own      kinds: what differs for a kind of mechanism
general:
  name: Name
units:
  units: {label: Units, default: metric}
steady:
  load.torque: Torque
  load.speed: Speed
steady_more:
  load.speed_tolerance: Speed tolerance
  load.power: Power at the output
  load.input_power: Power at the input
  load.min_speed: Lowest speed of a range
  load.law: {label: Torque over speed, unset: as the machine has it, choices: {constant-torque: constant torque, quadratic: quadratic (fan), constant-power: constant power (winder)}}
  load.stage_ratio: Ratio of a chain or belt
installed:
  installed.maker: {label: Maker, name: Installed drive's maker}
  installed.type: {label: Type, name: Installed drive's type, hint: NMRV 063 50}
  installed.power: {label: Motor power, name: Nameplate's power}
  installed.speed: {label: Output speed, name: Nameplate's speed}
  installed.service_factor: {label: Service factor, name: Nameplate's service factor}
  installed.torque: {label: Output torque, name: Nameplate's torque}
  installed.kind: {label: Kind of gears, name: Installed drive's kind, hint: worm}
  installed.ratio: {label: Ratio, name: Nameplate's ratio}
  installed.motor_speed: {label: Motor speed, name: Nameplate's motor speed}
  installed.efficiency_class: {label: Motor's class, name: Installed motor's class, unset: not known}
  installed.output: {label: Output, name: Installed drive's output, unset: not known}
  installed.shaft: {label: Shaft, name: Installed drive's shaft}
  installed.position: {label: Position, name: Installed drive's position, hint: M1}
  installed.price: {label: Cost of replacing it}
measured:
  measured.current: Measured current
  measured.power: {label: Or measured power, name: Measured power}
  measured.rated_current: {label: Its rated current, name: Installed motor's rated current}
  measured.idle_current: {label: Idle current, hint: typical}
  measured.gear_efficiency: {label: Gearbox's efficiency, name: Installed gearbox's efficiency}
  measured.rated_power: {label: Its rated power, name: Measured motor's rated power, hint: as above}
segment:
  cycle.time: {label: Time, name: Segment's time}
  cycle.speed: {label: Speed, name: Segment's speed}
  cycle.end_speed: {label: To, name: Segment's end speed}
  cycle.torque: {label: Torque, name: Segment's torque}
segment_loads:
  cycle.radial: {label: Radial, name: Segment's radial load}
  cycle.axial: {label: Axial, name: Segment's axial load}
cycle_more:
  load.torque_scale: {label: Every torque times, hint: 1}
kind:
  mechanism.kind:
    label: Kind
    name: Kind of mechanism
    default: conveyor
    choices: {conveyor: conveyor for piece goods, belt: toothed-belt axis, rack: rack and pinion, crank: crank or eccentric,
              bulk-conveyor: belt conveyor for bulk}
mechanism:
  mechanism.mass: {label: Mass, kinds: {robot-arm: {label: Link's mass}, agitator: {label: Mass of shaft and impeller}}}
  mechanism.length: {label: Length, kinds: {robot-arm: {label: Link's length, unit: mm, imperial: in}}}
  mechanism.lift: Lift
  mechanism.capacity: Capacity
  mechanism.diameter:
    label: Diameter
    kinds:
      conveyor: &drum {label: Drum diameter}
      hoist: *drum
      winch: *drum
      bulk-conveyor: *drum
      bucket-elevator: *drum
      belt: {label: Pulley diameter}
      rack: {label: Pinion diameter}
      vehicle: {label: Wheel diameter}
      turntable: {label: Table diameter}
      screw-conveyor: {label: Screw diameter}
      agitator: {label: Impeller diameter}
  mechanism.lead: Lead
  mechanism.radius: Radius
  mechanism.payload: Payload
  mechanism.axis: {label: Joint's axis, default: horizontal}
  mechanism.rope_diameter: Rope diameter
  mechanism.layers: {label: Layers of rope, hint: 1}
  mechanism.impeller: {label: Impeller, unset: by its power number, choices: {rushton: Rushton turbine}}
  mechanism.density: Density
  mechanism.viscosity: {label: Viscosity, unit: Pa s, hint: thin}
  mechanism.friction: {label: Friction, hint: 0, kinds: {bulk-conveyor: {hint: as is usual}}}
  mechanism.efficiency: {label: Efficiency, hint: 100, kinds: {winch: {hint: by its sheaves}, lead-screw: {hint: 25}}}
move:
  move.speed:
    label: Top speed
    kinds:
      conveyor: &a_minute {unit: m/min}
      hoist: *a_minute
      winch: *a_minute
      vehicle: &a_second {unit: m/s}
      bulk-conveyor: *a_second
      bucket-elevator: *a_second
  move.distance: Distance
  move.accelerate: Accelerate
  move.run: Run
  move.time: {label: Or the whole move, name: Time of the whole move}
  move.pause: Pause
move_more:
  move.acceleration: Acceleration
  move.deceleration: Deceleration
  move.decelerate: Decelerate
  move.s_curve: {label: S-curve, hint: 0}
  move.payload: Payload on this move
  move.force: Force on this move
  move.out_and_back: Out and back
mechanism_more:
  mechanism.incline: {label: Incline, hint: 0, kinds: {hoist: {hint: 90}, winch: {hint: 90}, crank: {hint: 90}}}
  mechanism.force: {label: Process force, hint: 0}
  mechanism.torque: Process torque
  mechanism.inertia: Own inertia
  mechanism.pretension: Belt tension
  mechanism.reeving: {label: Falls of rope, hint: 1}
  mechanism.counterweight: Counterweight
  mechanism.wheels: {label: Wheels, hint: 4}
  mechanism.adhesion: {label: Adhesion, hint: by the friction}
  mechanism.driven_share: {label: Weight on driven wheels, hint: 50}
  mechanism.pressure_angle: {label: Pressure angle, hint: 20}
  mechanism.helix_angle: {label: Helix angle, hint: 0}
  mechanism.off_centre_mass: Off-centre mass
  mechanism.off_centre_radius: {label: Its radius, name: Radius of the off-centre mass}
  mechanism.friction_radius: Radius of friction
  mechanism.centre_of_mass: {label: Link's centre of mass, hint: half way}
  mechanism.payload_radius: {label: Payload's radius, hint: the length}
  mechanism.line_pull: {label: Or line pull, name: Line pull}
  mechanism.speed_layer: {label: Speed is on layer, hint: 1}
  mechanism.belt_width: Belt width
  mechanism.belt_mass: Belt mass
  mechanism.idler_mass: Idler mass
  mechanism.length_factor: Length factor C
  mechanism.boot_diameter: Boot diameter
  mechanism.boot_factor: Boot factor
  mechanism.pitch: Pitch
  mechanism.material: {label: Material, unset: such as sand}
  mechanism.resistance: Resistance λ (DIN)
  mechanism.material_factor: Material factor (CEMA)
  mechanism.bearing_factor: Bearing factor (CEMA)
  mechanism.start_factor: Loaded-start factor
  mechanism.power_number: Power number
  mechanism.impellers: {label: Impellers, hint: 1}
  mechanism.overspeed: Overspeed
  mechanism.shaft_length: {label: Shaft length, name: Agitator's shaft length}
  mechanism.side_factor: Side-force factor
  mechanism.solids: Carries solids
  mechanism.supported: {label: On its own bearings, unset: as is usual, choices: {"true": "yes", "false": "no"}}
shape:
  mechanism.shapes.shape: {label: Shape, name: Part's shape}
  mechanism.shapes.diameter: {label: Diameter, name: Part's diameter}
  mechanism.shapes.bore: {label: Bore, name: Part's bore}
  mechanism.shapes.mass: {label: Mass, name: Part's mass}
  mechanism.shapes.length: {label: Or length, name: Part's length}
  mechanism.shapes.density: {label: Density, name: Part's density, hint: steel}
  mechanism.shapes.count: {label: How many, name: Number of parts, hint: 1}
stage:
  mechanism.stage.kind: {label: Further stage, choices: {v-belt: V-belt}}
  mechanism.stage.ratio: {label: Its ratio, name: Stage's ratio}
  mechanism.stage.diameter: {label: Its driving wheel, name: Stage's driving wheel}
  mechanism.stage.efficiency: {label: Its efficiency, name: Stage's efficiency, hint: 96}
  mechanism.stage.inertia: {label: Its inertia, name: Stage's inertia}
  mechanism.stage.factor: {label: Its shaft-load factor, name: Stage's shaft-load factor}
trace:
  trace.time: {label: Time column, hint: by its heading}
  trace.speed: {label: Speed column, hint: by its heading}
  trace.position: {label: Or position column, name: Position column}
  trace.torque: {label: Torque column, hint: by its heading}
  trace.ratio: Ratio, if at the motor
  trace.rated_torque: Torque of 100 %
trace_more:
  trace.efficiency: {label: That gearbox's efficiency, name: Recorded gearbox's efficiency}
  trace.motor_inertia: {label: That motor's inertia, name: Recorded motor's inertia}
  trace.start: {label: Use from, name: Use the recording from}
  trace.end: {label: Use until, name: Use the recording until}
  trace.lead: Travel for one turn
  trace.standstill: Standstill below
  trace.cycles: {label: Cycles recorded, hint: as found}
duty:
  duty.application: {label: Driven machine, unset: not named, other: another trade…}
  duty.load_class: {label: Load class, choices: {A: A uniform, B: B moderate, C: C heavy}}
  duty.hours_per_day: Hours a day
  duty.starts_per_hour: Starts an hour
  load.radial: Radial load
choose:
  choose.minimise: {label: Best is the least, default: size}
shaft:
  load.radial_offset: {label: Radial load at, hint: mid-shaft}
  load.axial: Axial load
  load.supported:
    {label: Thrust on its own bearing, unset: only an extruder's, choices: {"true": "yes", "false": "no"}, only: {load.axial: "*", duty.application: extruder}}
  load.axial_offset: Axial load off axis
  load.inertia: Load inertia
  load.peak_torque: Peak torque
  load.starting_torque: Breakaway torque
  load.emergency_torque: Emergency torque
  load.emergency_time: {label: It lasts, name: Emergency torque lasts}
  load.holding_torque: Holding torque
  load.static_torque: Torque at rest
  load.max_torque: {label: Machine's limit, name: Most that the machine may take}
  load.transmission.kind: {label: Sprocket or pulley, choices: {v-belt: V-belt}}
  load.transmission.diameter: {label: Its diameter, name: Sprocket's or pulley's diameter}
  load.transmission.factor: {label: Its radial load factor, name: Radial load factor}
surroundings:
  environment.ambient: Ambient
  environment.altitude: Altitude
  environment.oil: Oil
  environment.lubricant: Strain-wave gear runs in
  duty.minutes_per_hour: Minutes an hour
  duty.service_factor: {label: Service factor, hint: from the table}
  duty.mechanism_group: {label: Crane mechanism group, unset: none}
  duty.reversing: {label: Reverses under load, unset: as the motion has it, choices: {"true": "yes", "false": "no"}}
  environment.fan: Fan
  environment.outdoors: Outdoors
  environment.corrosive: Corrosive
  environment.pressurised: Pressure or vacuum
  duty.hoist: Lifts a load
  duty.people: {label: People on or under it, unset: not stated, choices: {"true": "yes", "false": "no"}}
  duty.cools_down: Cools down within 2 h
  duty.speed_increaser: Raises the speed
one_motor:
  motor.speed: Rated speed
  motor.power: {label: Power, name: Motor's power}
  motor.frame: {label: Frame, name: Motor's frame, hint: 63B5 or 56C}
  motor.max_speed: {label: Top speed, name: Motor's top speed}
  motor.rated_torque: Rated torque
  motor.peak_torque: {label: Peak torque, name: Motor's peak torque}
  motor.inertia: Rotor inertia
  motor.starting_torque: Starting torque
one_motor_more:
  motor.name: {label: Called, name: Motor's name}
  motor.rated_current: {label: Rated current, name: Motor's rated current, hint: typical}
  motor.mass: {label: Mass, name: Motor's mass}
  motor.shaft: {label: Shaft, name: Motor's shaft}
  motor.shaft_length: {label: Shaft length, name: Motor's shaft length}
  motor.pilot: Pilot
  motor.bolt_circle: Bolt circle
  motor.efficiency: {label: Efficiency, name: Motor's efficiency, hint: class IE3}
  motor.cylinders: Cylinders, if an engine
curve:
  motor.curve.speed: {label: Speed, name: Curve's speed}
  motor.curve.peak_torque: {label: Peak, name: Curve's peak torque}
  motor.curve.rated_torque: {label: Continuous, name: Curve's continuous torque}
supply:
  motor.supply: {label: Motor supply, unset: as the job implies, choices: {servo: servo drive, dc: battery or DC, hand: by hand}}
  motor.wheel_diameter: {label: Hand wheel, name: Hand wheel's diameter, only: {motor.supply: hand}}
  motor.phases: {label: Phases, hint: 3, only: {motor.supply: ["", mains]}}
  motor.capacitor: {label: Capacitor, unset: not stated, only: {motor.phases: 1}}
  motor.frequency: {label: Mains frequency, hint: 50, only: &electric {motor.supply: ["", mains, inverter, servo, soft-starter, dc]}}
  motor.voltage: {label: Voltage, hint: 400, only: *electric}
  motor.efficiency_class: {label: Efficiency class, unset: usually IE3, only: *electric}
  motor.max_frequency: {label: Highest frequency, hint: as the motor allows, only: *electric}
  motor.base_frequency: {label: Base frequency, hint: that of the mains, only: *electric}
  motor.brake: {label: Brake, unset: if one is needed, choices: {"true": "yes", "false": "no"}}
  motor.braking_torque: {label: Braking torque, hint: to be sized}
  motor.torque_limit: {label: Drive's torque limit, only: *electric}
  motor.count: {label: Drives sharing the load, hint: 1}
  motor.bolt: {label: Motor flange's bolts, unset: not stated}
  motor.stage.ratio: {label: Belt before the gearbox, name: Ratio before the gearbox, hint: its ratio}
  motor.stage.kind: {label: Its kind, name: Stage before the gearbox, unset: not stated, choices: {v-belt: V-belt}, only: &belted {motor.stage.ratio: "*"}}
  motor.stage.efficiency: {label: Its efficiency, name: Efficiency before the gearbox, hint: 96, only: *belted}
  motor.forced_cooling: {label: Forced cooling, only: *electric}
part_inverter:
  parts.inverter: {label: Inverter or servo drive, unset: if the job has one, choices: &wanted {"true": "yes", "false": leave it out}}
  parts.inverter.pin: {label: Use this one, name: Inverter in use, hint: its code}
  environment.cabinet: {label: Cabinet temperature, hint: the ambient}
part_resistor:
  parts.resistor: {label: Braking resistor, unset: if one is needed, choices: *wanted}
  parts.resistor.pin: {label: Use this one, name: Resistor in use, hint: its code}
part_brake:
  parts.brake: {label: Brake's frame, unset: if one is needed, choices: *wanted}
  parts.brake.pin: {label: Use this one, name: Brake in use, hint: its code}
part_coupling:
  parts.coupling: {label: Coupling on the output, unset: none, choices: *wanted}
  parts.coupling.pin: {label: Use this one, name: Coupling in use, hint: its code}
  load.shaft_diameter: {label: Driven shaft, hint: as the gearbox's}
part_torque_limiter:
  parts.torque_limiter: {label: Torque limiter, unset: if one is needed, choices: *wanted}
  parts.torque_limiter.pin: {label: Use this one, name: Torque limiter in use, hint: its code}
part_stage:
  parts.stage.kind: {label: Chain or belt after the gearbox, choices: {v-belt: V-belt}}
  parts.stage.ratio: {label: Its ratio, name: Chain's or belt's ratio}
  parts.stage.diameter: {label: Its driving wheel, name: Chain's or belt's driving wheel, hint: to be sized}
  parts.stage.teeth: {label: Or that sprocket's teeth, name: Sprocket's teeth, hint: to be sized}
  parts.stage.centre_distance: {label: Between its shafts, name: Chain's centre distance, hint: 40 pitches}
  parts.stage.efficiency: {label: Its efficiency, name: Chain's or belt's efficiency, hint: 96}
  parts.stage.factor: {label: Its shaft-load factor, name: Chain's or belt's shaft-load factor}
  parts.stage: {label: Chain or belt as a part, unset: if there is one, choices: {"true": "yes", "false": "none: clear these fields"}}
  parts.stage.pin: {label: Use this one, name: Chain in use, hint: its code}
mounting:
  mounting.position:
    label: Mounting position
    choices: {horizontal: horizontal, output-down: output down, output-up: output up}
  require.layout: {label: Layout, unset: any}
  require.output: {label: Output, unset: any, choices: {solid: solid shaft, keyed: keyed shaft, hollow: hollow shaft}}
  require.output_diameter: Output diameter
  require.housing: {label: Housing, unset: any}
require:
  require.ratio: {label: Fixed ratio, hint: any}
  require.backlash: Backlash at most
  require.position_error: Position error at most
  require.stiffness: Stiffness at least
  require.inertia_ratio: Inertia ratio at most
  require.stopping_time: Brake stops it within
  require.stopping_distance: {label: Or within a distance, name: Stopping distance}
  require.bearing_life: Bearing life
  require.gear_life: Gear life
  require.emergency_stops: Emergency stops in life
  require.reserve: {label: Reserve, hint: 0}
  require.atex: {label: ATEX marking or zone, hint: II 2G T4}
  require.reversibility: {label: Class of reversibility, unset: any}
  require.self_locking: Self-locking
  require.reversible: Can be driven back
  require.backstop: Backstop
build:
  require.protection: {label: Protection, hint: IP66}
  require.wash_down: Wash-down
  require.stainless: Stainless steel
  require.food_grade_oil: Food-grade oil
  require.encoder: Encoder
  require.hand_release: Hand release
notes:
  notes: Notes for the supplier
energy:
  energy.hours_per_year: Hours a year
  energy.years: Years
  energy.price_per_kwh: Price of a kWh
# Keys and blocks whose controls the template lays out itself.
others:
  motor.from: Motor
  trace.file: Recording
  choose.series: Series
  prices: Price list
  catalogues: Catalogue
  rules: Rule file
  load.transmission: Sprocket or pulley
  mechanism.stage: Further stage
  mechanism.shapes: Turning parts
  motor.curve: Torque-speed curve
  cycle: Cycle
  mechanism: Mechanism
  move: Move
  trace: Recording
  order: Options
  parts.inverter.from: List of inverters
  parts.resistor.from: List of resistors
  parts.brake.from: List of brakes
  parts.coupling.from: List of couplings
  parts.torque_limiter.from: List of torque limiters
  motor.stage: Belt before the gearbox
  parts.stage.from: List of chains
  pin: The unit in use
