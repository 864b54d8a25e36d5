# A four-wheeled cart on a ramp, with the driving wheel on the gearbox shaft.
name: Ramp cart
mechanism: {kind: vehicle, mass: 900 lb, diameter: 8 in, wheels: 4, friction: 0.03, incline: 3 deg, efficiency: 95 %}
move: {speed: 100 ft/min}
duty: {load_class: B, hours_per_day: 8, starts_per_hour: 8}
motor: {speed: 1400 rpm}
choose: {series: [CL]}
