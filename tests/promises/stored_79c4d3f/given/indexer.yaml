name: Indexer
cycle:
  - {time: 10 s, speed: 46, torque: 40}
  - {time: 30 s, speed: 46, torque: 20}
  - {time: 60 s}
load: {radial: 2400 N}
environment: {ambient: 30 °C, altitude: 800 m}
mounting: {position: output-down}
motor: {speed: 1400, power: 0.37, frame: 71B5}
choose: {series: TV}
catalogues: tarvis.yaml
rules: tarvis-method.yaml
