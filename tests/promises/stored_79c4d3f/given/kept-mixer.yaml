# Its catalogue, motors, prices and rules are the library's.
name: Mixer
load: {torque: 30 Nm, speed: 47 rpm, radial: 500 N}
motor: {from: orrin}
choose: {series: HW, minimise: cost}
