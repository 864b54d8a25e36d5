# The load class of each driven machine, with its other names. A plural is understood too.
# Those under `printed` are from STM's catalogue, 1.3. Those under `usual` are this project's own reading of the makers'
# lists, and take the harsher class where those differ.
printed:
  A:
    agitator: [pure liquid agitator, liquid agitator, liquid mixer, stirrer]
    furnace feeder: []
    disc feeder: [disk feeder]
    air washing filter: [air laundry filter]
    generator: []
    centrifugal pump: []
    uniform conveyor: [uniform load conveyor, uniformly loaded conveyor]
  B:
    agitator with solids: [liquid and solid agitator]
    belt conveyor: [conveyor, belt feeder]
    winch: [medium service winch, medium winch]
    gravel filter: [stone and gravel filter]
    dewatering screw: []
    flocculator: []
    vacuum filter: []
    bucket elevator: []
    crane: []
  C:
    heavy hoist: [heavy duty hoist, heavy winch]
    extruder: []
    rubber calender: [calender, crusher rubber calender]
    brick press: []
    planing machine: [planer]
    ball mill: []
usual:
  A:
    fan: [centrifugal fan, blower, centrifugal blower]
    bottling machine: [filling machine, labelling machine]
    damper: [valve actuator]
    valve: []
    tracker: [solar tracker, heliostat]
    positioner: [welding positioner]
  B:
    screw conveyor: [auger, screw feeder]
    chain conveyor: [slat conveyor, apron conveyor, drag conveyor, overhead conveyor]
    roller conveyor: []
    mixer: [paddle mixer, ribbon blender, concrete mixer]
    hoist: [lift, elevator, goods lift, scissor table, Hubwerk, Hubtisch, Aufzug, paranco, palan]
    stage lift: []
    travel drive: [crane travel, trolley, transfer car]
    turntable: [indexing table, rotary table]
    packaging machine: []
    gate: [door, sliding gate]
    rotary valve: [airlock]
    pump: [gear pump, lobe pump, screw pump, progressive cavity pump, rotary pump]
    rotary screen: [drum screen, trommel]
    rotary dryer: [dryer, rotary kiln, kiln]
    winder: [reel, coiler]
    machine tool: []
    aerator: []
    clarifier: [thickener]
    cooling tower fan: []
  C:
    crusher: [stone crusher]
    shredder: [granulator, chipper]
    hammer mill: [mill]
    press: [punch press, shear]
    reciprocating pump: [piston pump]
    reciprocating compressor: [piston compressor, compressor]
    reciprocating conveyor: [shaker conveyor, reciprocating feeder]
    vibrating screen: [shaker]
    kneader: [dough mixer, rubber mixer]
    rolling mill: []
    tumbling barrel: []
# These lift a load, unless the scenario says `hoist: false`.
lifting: [hoist, heavy hoist, stage lift]
# So do these, where no mechanism says how they move.
lifting_unless_told: [winch, crane]
# What else follows from the machine, or from the kind of mechanism. Rules read each as machine.NAME. This project's own.
traits:
  quadratic:
    about: The torque rises with the square of the speed
    machines: [fan, cooling tower fan, centrifugal pump, aerator, agitator, agitator with solids, flocculator]
  drags: {about: The load keeps much of its torque at low speed, machines: [agitator with solids, flocculator], kinds: [agitator]}
  winds: {about: The machine winds at a constant power, machines: [winder]}
  travels: {about: The load travels on wheels, machines: [travel drive], kinds: [vehicle]}
  parks: {about: The load must not roll on when the power fails, machines: [travel drive]}
  creeps:
    about: The lowest speed is only a creep of seconds
    machines: [hoist, heavy hoist, winch, crane, travel drive, gate, stage lift]
    kinds: [hoist, winch, vehicle, belt, ball-screw, lead-screw, rack, robot-arm, crank]
  reverses:
    about: The machine runs both ways
    machines: [hoist, heavy hoist, winch, crane, travel drive, gate, damper, valve, tracker, positioner]
  thrusts: {about: The machine's screw pushes along the shaft, machines: [extruder]}
  runs_back: {about: The machine runs back when it is stopped loaded, machines: [bucket elevator], kinds: [bucket-elevator]}
  hangs:
    about: The gearbox usually hangs on the machine's shaft
    machines: [bucket elevator, screw conveyor, travel drive]
    kinds: [bucket-elevator, screw-conveyor, vehicle]
# Starts an hour of a machine whose ramp is stated and whose length of run is not, by its application or its mechanism's
# kind. This project's own: a light crane's for what travels or lifts.
starts: {hoist: 90, heavy hoist: 90, crane: 90, travel drive: 90, vehicle: 90, winch: 30, gate: 30, turntable: 30}
# A crane's mechanism groups of ISO 4301-1, with their names in FEM 9.511, minutes of running and starts an hour.
# M3 to M6 are from Ace Industries' FEM duty table; the others continue it.
groups:
  M1: {fem: 1Dm, minutes: 9, starts: 90}
  M2: {fem: 1Cm, minutes: 12, starts: 120}
  M3: {fem: 1Bm, minutes: 15, starts: 150}
  M4: {fem: 1Am, minutes: 18, starts: 180}
  M5: {fem: 2m, minutes: 24, starts: 240}
  M6: {fem: 3m, minutes: 30, starts: 300}
  M7: {fem: 4m, minutes: 36, starts: 360}
  M8: {fem: 5m, minutes: 36, starts: 360}
