# An invented maker's catalogue, with options, order codes and a figure of its own.
figures:
  seal_speed: {unit: rpm, about: Highest speed of the input seal}
series:
  - code: TV
    maker: Tarvis
    kind: worm
    method: tarvis
    layout: right-angle
    designation: "TV{size}-{ratio}-{flange}-{bearings} {position}"
    bare_designation: "TV{size}-{ratio}-{bearings} {position}"
    options:
      bearings: {default: N, choices: [N, {code: R, about: reinforced, sizes: 60}]}
      position: {default: B3, choices: [{code: B3, also: horizontal}, {code: V5, also: output-down}]}
    code_notes:
      - {mark: inferred, says: Tarvis prints no code with reinforced bearings., codes: R}
    expediting:
      - {working_days: 3, surcharge: 20 %}
tables:
  - source: Tarvis catalogue (invented), page 1
    columns: [size, ratio, input_speed, rated_torque, "efficiency [%]", static_efficiency, radial_load, seal_speed]
    rows: [[60, 30, 1400, 100, 70, 0.5, 2000, 3000]]
  - columns: [size, option, radial_load]
    rows: [[60, R, 2600]]
adapters:
  - flanges: [{code: 71B5, frame: 71, pilot: 110, bolt_circle: 130, bores: [14]}]
    fit: [{size: 60, flanges: [71B5]}]
