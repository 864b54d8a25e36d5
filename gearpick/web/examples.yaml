# The examples that the page offers. The first is what it opens with.
Conveyor:
  name: Infeed conveyor
  load: {torque: 25, speed: 47}
  duty: {load_class: B, hours_per_day: 16, starts_per_hour: 8}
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
Rack and pinion:
  name: Gantry on a rack
  mechanism: {kind: rack, mass: 300, diameter: 80, friction: 0.1, efficiency: 95 %}
  move: {distance: 2 m, time: 2.5, accelerate: 0.5, pause: 1, out_and_back: true}
  motor: {from: servo}
Turntable:
  name: Indexing table
  mechanism: {kind: turntable, mass: 60, diameter: 900, friction: 0.02, efficiency: 95 %}
  move: {distance: 90, time: 0.9, pause: 3}
  motor: {from: servo}
