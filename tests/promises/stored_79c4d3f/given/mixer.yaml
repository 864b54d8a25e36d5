name: Mixer
load: {torque: 30 Nm, speed: 47 rpm, radial: 500 N}
motor: {from: orrin.csv}
choose: {series: HW, minimise: cost}
catalogues: halvern.csv
rules: house.yaml
prices: trade.csv
