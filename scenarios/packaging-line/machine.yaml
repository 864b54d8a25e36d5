# A line that packs bottles into cartons and stacks them: nine gearmotor axes and three servo axes.
name: Packaging line
prices: prices.csv
variant_cost: 150   # a spare on the shelf, a drawing and a purchase order
deadline: 6 weeks
energy: {hours_per_year: 4000 h, years: 10, price_per_kwh: 0.2}   # counts with `minimise: lifetime-cost`
same:
  - [gantry left, gantry right]
axes:
  - {name: infeed, quantity: 4, scenario: conveyor.yaml}
  - {name: outfeed, quantity: 2, scenario: conveyor.yaml, set: {load.torque: 20 Nm}}
  - {name: reject belt, scenario: conveyor.yaml, set: {load.torque: 9 Nm}}
  - {name: spacing belt, quantity: 2, scenario: conveyor.yaml, set: {load.torque: 8 Nm, load.speed: 140 rpm}}
  - name: turntable
    scenario:
      load: {torque: 14 Nm, speed: 28 rpm}
      duty: {hours_per_day: 16}
  - name: carton magazine
    scenario:
      load: {torque: 22 Nm, speed: 28 rpm}
      duty: {load_class: B, starts_per_hour: 60}
  - name: label roller
    scenario:
      load: {torque: 5 Nm, speed: 140 rpm, radial: 300 N}
      duty: {hours_per_day: 16}
  - name: tape head
    quantity: 2
    scenario:
      load: {torque: 4 Nm, speed: 140 rpm}
      duty: {hours_per_day: 16, starts_per_hour: 120}
  - name: pallet rollers
    pin: CL 040 20   # to match the customer's existing roller track
    scenario:
      load: {torque: 12 Nm, speed: 70 rpm}
      duty: {load_class: B, starts_per_hour: 30}
  - {name: carton pusher, scenario: pusher.yaml}
  - {name: gantry left, scenario: gantry.yaml}
  - {name: gantry right, scenario: gantry.yaml, set: {load.radial: 1900 N}}   # this side drags the cable chain
