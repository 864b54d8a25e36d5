# A mixer sized from an invented maker's table and method: a new maker needs no Python.
name: Mixer
load: {torque: 40 Nm, speed: 47 rpm}
duty: {load_class: B, hours_per_day: 16, minutes_per_hour: 40}
environment: {ambient: 40 °C}
motor: {speed: 1400 rpm}
catalogues: [own-maker/norvane-w.csv]
rules: [own-maker/norvane-method.yaml]
choose: {series: [NW]}
