# Written by `gearpick catalogue import`. Figures are in Nm, rpm, kW, N, mm, kg and arcmin; ~ is a gap.
schema: 1
series:
  - {code: HW}

tables:
  - source: "halvern.csv"
    for: {series: HW}
    columns: [size, ratio, input_speed, rated_torque, efficiency, radial_load]
    rows:
      - ["40", 20, 1400, 38, 0.76, 1700]   # row 2
      - ["40", 30, 1400, 40,  0.7, 1900]   # row 3
      - ["50", 20, 1400, 80, 0.78, 2400]   # row 4
      - ["50", 30, 1400, 85, 0.72, 2700]   # row 5
  - source: "halvern.csv"
    for: {series: HW}
    columns: [size, ratio, static_efficiency, mass]
    rows:
      - ["40", 20, 0.56, 2.5]   # row 2
      - ["40", 30,  0.5, 2.5]   # row 3
      - ["50", 20, 0.58, 3.5]   # row 4
      - ["50", 30, 0.52, 3.5]   # row 5
