# A tilted table that indexes an off-centre workpiece. The table has its own bearing.
name: Welding turntable
mechanism: {kind: turntable, mass: 40 kg, diameter: 600 mm, off_centre_mass: 25 kg, off_centre_radius: 200 mm,
            incline: 30 deg, friction: 0.01, friction_radius: 100 mm, supported: true}
move: {distance: 90 deg, time: 0.9 s, accelerate: 0.3 s, pause: 3.1 s}
motor: {speed: 3000 rpm, max_speed: 3000 rpm}
choose: {series: [MTA]}
