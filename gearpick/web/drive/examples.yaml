# What a new project starts from.
opening:
  name: Infeed conveyor
  load: {torque: 25, speed: 47}
  duty: {load_class: B, hours_per_day: 16, starts_per_hour: 8}
# The drives that the page offers as examples. Those with words `about` them get a tile, and the others a chip.
about:
  Conveyor: 150 kg of cartons at 15 m/min
  Hoist: 500 kg, with brake and inverter
  Mixer: A 700 mm impeller in a tank
  Servo axis: A 300 kg gantry, 2 m in 2.5 s
page:
  Conveyor:
    name: Carton conveyor
    mechanism: {kind: conveyor, mass: 150, diameter: 100, friction: 0.3, efficiency: 95 %}
    move: {speed: 15 m/min}
    duty: {load_class: B, hours_per_day: 16, starts_per_hour: 8}
  Hoist:
    name: Goods hoist
    mechanism: {kind: hoist, mass: 500, diameter: 200, reeving: 2, efficiency: 93 %, supported: true}
    move: {distance: 4 m, speed: 10 m/min, accelerate: 1, pause: 60, out_and_back: true}
    duty: {load_class: B, hours_per_day: 8}
    motor: {supply: inverter, brake: true}
  Mixer:
    name: Tank mixer
    mechanism: {kind: agitator, diameter: 700, impeller: pitched-blade, density: 1100}
    move: {speed: 90}
    duty: {load_class: B, hours_per_day: 24, starts_per_hour: 2}
  Servo axis:
    name: Gantry on a rack
    mechanism: {kind: rack, mass: 300, diameter: 80, friction: 0.1, efficiency: 95 %}
    move: {distance: 2 m, time: 2.5, accelerate: 0.5, pause: 1, out_and_back: true}
    motor: {from: servo}
  Self-locking damper:
    name: Duct damper
    load: {torque: 9, speed: 28}
    duty: {hours_per_day: 4, starts_per_hour: 16}
    require: {self_locking: true}
  Servo cycle:
    name: Pick-and-place axis
    cycle:
      - {time: 0.2, speed: 0, end_speed: 300, torque: 60}
      - {time: 1, speed: 300, torque: 20}
      - {time: 0.2, speed: 300, end_speed: 0, torque: -40}
      - {time: 2}
    load: {radial: 1500}
  Turntable:
    name: Indexing table
    mechanism: {kind: turntable, mass: 60, diameter: 900, friction: 0.02, efficiency: 95 %}
    move: {distance: 90, time: 0.9, pause: 3}
    motor: {from: servo}
# What each kind of mechanism starts from when it is picked. None has a force or a slope that the user did not ask for.
mechanisms:
  conveyor:
    mechanism: {mass: 150, diameter: 120, friction: 0.2, efficiency: 95 %}
    move: {speed: 18 m/min}
  belt:
    mechanism: {mass: 25, diameter: 70, friction: 0.05, efficiency: 95 %}
    move: {distance: 1200, time: 1.2, accelerate: 0.3, pause: 1, out_and_back: true}
  ball-screw:
    mechanism: {mass: 400, lead: 20, friction: 0.05, efficiency: 90 %}
    move: {distance: 300, time: 2.5, accelerate: 0.3, pause: 2, out_and_back: true}
  lead-screw:
    mechanism: {mass: 400, lead: 6, friction: 0.1, efficiency: 30 %}
    move: {speed: 10 mm/s}
  crank:
    mechanism: {mass: 60, radius: 50, efficiency: 90 %}
    move: {distance: 180, time: 1.5, pause: 10}
  rack:
    mechanism: {mass: 300, diameter: 80, friction: 0.1, efficiency: 95 %}
    move: {distance: 2 m, time: 2.5, accelerate: 0.5, pause: 1, out_and_back: true}
  hoist:
    mechanism: {mass: 100, diameter: 150, efficiency: 95 %}
    move: {speed: 12 m/min}
  vehicle:
    mechanism: {mass: 400, diameter: 200, friction: 0.03, efficiency: 95 %}
    move: {speed: 0.5 m/s}
  turntable:
    mechanism: {mass: 60, diameter: 900, friction: 0.02, efficiency: 95 %}
    move: {distance: 90, time: 0.9, pause: 3}
  robot-arm:
    mechanism: {mass: 5, length: 600 mm, payload: 3}
    move: {distance: 90, time: 1, accelerate: 0.3, pause: 1, out_and_back: true}
  winch:
    mechanism: {mass: 200, diameter: 160, rope_diameter: 8, layers: 3}
    move: {speed: 12 m/min}
  bulk-conveyor:
    mechanism: {length: 30, capacity: 60, diameter: 400}
    move: {speed: 1.2 m/s}
  screw-conveyor:
    mechanism: {length: 8, capacity: 12, diameter: 250}
    move: {speed: 60}
  bucket-elevator:
    mechanism: {lift: 12, capacity: 20, diameter: 400}
    move: {speed: 1.2 m/s}
  agitator:
    mechanism: {diameter: 600, impeller: pitched-blade, density: 1000}
    move: {speed: 100}
