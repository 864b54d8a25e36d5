# The line's belt conveyors, two shifts a day. An axis sets its own torque and speed where they differ.
name: Belt conveyor
load: {torque: 25 Nm, speed: 47 rpm}
duty: {load_class: B, hours_per_day: 16, starts_per_hour: 8}
