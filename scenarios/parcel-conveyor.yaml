# A belt conveyor that climbs to a mezzanine, driven through a chain.
name: Parcel conveyor
mechanism:
  kind: conveyor
  mass: 100 kg
  diameter: 160 mm
  friction: 0.3
  incline: 10 deg
  efficiency: 95 %
  stage: {kind: chain, ratio: 2, diameter: 100 mm, efficiency: 96 %}
move: {speed: 14 m/min}
duty: {load_class: A, hours_per_day: 16, starts_per_hour: 4}
choose: {series: [CL]}
