# Transtecno CL worm gearboxes. Figures from Transtecno's catalogue; model-labelled transcription.
schema: 1
series:
  - code: CL
    maker: Transtecno
    title: Worm gearboxes
    kind: worm
    method: transtecno-cl
    coverage: complete
    designation: CL {size} {hollow} {version} {ratio} {frame} {mounting} {output_shaft} {torque_arm} {arm_angle} {options}
    bare_designation: CLIS {size} {hollow} {version} {ratio} {output_shaft} {torque_arm} {arm_angle} {options}
    options:
      version:
        about: Plain housing, or an output flange
        default: U
        choices:
          - {code: U, about: no flange}
          - F
          - {code: FB, sizes: 040}
          - {code: FL, sizes: 040}
          - {code: F28, sizes: 026}
          - {code: F30, sizes: 026}
          - {code: F30C, sizes: 026}
          - {code: F30S, sizes: 026, about: F30 with a spacer of 2 mm}
          - {code: F30SC, sizes: 026, about: F30C with a spacer of 2 mm}
          - {code: F100, sizes: 026}
      hollow:
        about: Another bore than size 026's 12 mm
        choices:
          - {code: D11, printed: (D11), sizes: 026, about: 11 mm}
          - {code: D14, printed: (D14), sizes: 026, about: 14 mm}
      output_shaft:
        about: Plug-in shaft
        choices:
          - {code: SZDX, about: "single, on the right", not_with: [D11, D14]}
          - {code: SZSX, about: "single, on the left", not_with: [D11, D14]}
          - {code: DZ, about: double, not_with: [D11, D14]}
      torque_arm:
        about: Torque arm
        choices:
          - {code: BRDX, about: on the right, sizes: [030, 040]}
          - {code: BRSX, about: on the left, sizes: [030, 040]}
      arm_angle:
        about: Angle of the torque arm
        choices:
          - {code: 0, needs: &arms [BRDX, BRSX]}
          - {code: 90, needs: *arms}
          - {code: 180, needs: *arms}
          - {code: 270, needs: *arms}
      options:
        about: Further options
        several: true
        choices:
          - {code: VS, about: extended worm shaft, sizes: [030, 040]}
          - {code: SC, about: safety cover, sizes: [030, 040]}
          - {code: WD, about: washdown cover}
    code_notes:
      - {mark: inferred, flanges: [71B14], says: "The catalogue's text prints 71B5, and not 71B14."}
      - {mark: incomplete, codes: *arms, without: [0, 90, 180, 270], says: "The torque arm needs its angle, {`order.CL.arm_angle`}."}
      - {mark: inferred, codes: [SC, WD], says: "The covers are accessories with no field in the code, and which sizes take which is inferred."}

tables:
  - source: Transtecno CL catalogue, Technical data
    for: {input_speed: 1400}
    columns: [size, ratio, printed_speed, rated_torque, rated_power]   # i, n2, Mn2, Pn1
    rows:
      - [026,   5, 280, 13, 0.44]
      - [026, 7.5, 187, 14, 0.33]
      - [026,  10, 140, 14, 0.25]
      - [026,  15,  93, 14, 0.18]
      - [026,  20,  70, 14, 0.14]
      - [026,  30,  47, 15, 0.11]
      - [026,  40,  35, 14, 0.08]
      - [026,  50,  28, 13, 0.07]
      - [026,  60,  23, 12, 0.06]
      - [030,   5, 280, 18, 0.61]
      - [030, 7.5, 187, 20, 0.46]
      - [030,  10, 140, 21, 0.37]
      - [030,  15,  93, 21, 0.26]
      - [030,  20,  70, 19, 0.19]
      - [030,  25,  56, 20, 0.16]
      - [030,  30,  47, 22, 0.16]
      - [030,  40,  35, 20, 0.12]
      - [030,  50,  28, 19, 0.10]
      - [030,  60,  23, 17, 0.08]
      - [030,  80,  18, 15, 0.06]
      - [030, 100,  14, 14, 0.05]
      - [040,   5, 280, 41, 1.37]
      - [040, 7.5, 187, 44, 1.00]
      - [040,  10, 140, 45, 0.79]
      - [040,  15,  93, 45, 0.54]
      - [040,  20,  70, 40, 0.38]
      - [040,  25,  56, 38, 0.30]
      - [040,  30,  47, 48, 0.34]
      - [040,  40,  35, 42, 0.24]
      - [040,  50,  28, 39, 0.19]
      - [040,  60,  23, 36, 0.15]
      - [040,  80,  18, 33, 0.12]
      - [040, 100,  14, 31, 0.10]

  - source: Transtecno CL catalogue, Efficiency
    note: >-
      The printed row labels have slipped. Each size is read as four rows in order: Rd at 2800, 1400 and 900 rpm,
      then Rs. Pn1 = Mn2·n2 / (9550·Rd) confirms the reading.
    figure: efficiency [%]
    columns: [size, input_speed]
    across: {ratio: [5, 7.5, 10, 15, 20, 25, 30, 40, 50, 60, 80, 100]}
    rows:
      - [026, 2800, 89, 87, 85, 83, 80,  ~, 73, 68, 64, 60,  ~,  ~]
      - [026, 1400, 87, 84, 83, 78, 74,  ~, 66, 61, 57, 53,  ~,  ~]
      - [026,  900, 84, 83, 80, 75, 71,  ~, 61, 57, 52, 48,  ~,  ~]
      - [030, 2800, 89, 88, 86, 84, 81, 78, 74, 70, 65, 62, 57, 52]
      - [030, 1400, 86, 85, 84, 79, 75, 72, 67, 62, 58, 55, 48, 43]
      - [030,  900, 84, 83, 81, 75, 71, 68, 62, 58, 53, 49, 43, 39]
      - [040, 2800, 90, 89, 87, 84, 83, 80, 77, 73, 69, 66, 60, 56]
      - [040, 1400, 88, 86, 84, 81, 78, 74, 70, 65, 60, 58, 52, 46]
      - [040,  900, 86, 84, 82, 77, 74, 70, 66, 60, 57, 53, 46, 41]

  - source: Transtecno CL catalogue, Efficiency
    note: The Rs row of size 026 has closed up over the missing ratio 25, and is read against that size's nine ratios.
    figure: static_efficiency [%]
    columns: [size]
    across: {ratio: [5, 7.5, 10, 15, 20, 25, 30, 40, 50, 60, 80, 100]}
    rows:
      - [026, 72, 71, 68, 61, 56,  ~, 46, 41, 36, 34,  ~,  ~]
      - [030, 72, 67, 63, 55, 50, 43, 39, 35, 31, 27, 23, 21]
      - [040, 74, 71, 67, 60, 55, 51, 45, 40, 36, 32, 28, 24]

  - source: Transtecno CL catalogue, Radial loads
    figure: radial_load   # R2, at mid-shaft
    columns: [output_speed]
    across: {size: [026, 030, 040]}
    rows:
      - [187, 400,  674, 1264]
      - [140, 490,  743, 1392]
      - [ 93, 580,  851, 1596]
      - [ 70, 610,  936, 1754]
      - [ 56, 610, 1008, 1890]
      - [ 47, 610, 1069, 2004]
      - [ 35, 610, 1179, 2210]
      - [ 28, 610, 1270, 2381]
      - [ 23, 610, 1356, 2542]
      - [ 18, 610, 1471, 2759]
      - [ 14, 610, 1600, 3000]

  - source: Transtecno CL catalogue, Radial loads
    columns: [size, shaft_a, shaft_b, max_radial_load]   # a, b, R2MAX
    rows:
      - [026, 56, 43,  610]
      - [030, 65, 50, 1600]
      - [040, 84, 64, 3000]

  - source: Transtecno CL catalogue, Dimensions
    note: No mass is printed for size 030.
    columns: [size, mass]
    rows:
      - [026, 0.7]
      - [040, 2.1]

  - source: Transtecno CL catalogue, Dimensions
    columns: [hollow_shaft, solid_shaft, keyed_shaft, shrink_disc]
    rows: [[true, false, false, false]]

  - source: Transtecno CL catalogue, Dimensions and Accessories
    note: The bores of sizes 030 and 040 are lost from our copy, and are taken from the plug-in shafts that fit them.
    columns: [size, option, shaft_diameter]
    rows:
      - [026,   ~, 12]
      - [026, D11, 11]
      - [026, D14, 14]
      - [030,   ~, 14]
      - [040,   ~, 18]

  - source: Transtecno CL catalogue, Accessories
    for: {option: [SZDX, SZSX, DZ]}
    columns: [hollow_shaft, solid_shaft, keyed_shaft]
    rows: [[false, true, true]]

  - source: Transtecno CL catalogue, Accessories
    note: K1 is taken as the arm's length; the drawing is lost.
    for: {option: [BRDX, BRSX]}
    columns: [size, arm_length]
    rows: [[030, 85], [040, 100]]

  - source: Transtecno CL catalogue, Worm wheel data
    columns: [size, figure]
    across: {ratio: [5, 7.5, 10, 15, 20, 25, 30, 40, 50, 60, 80, 100]}
    rows:
      - [026, worm_starts,     6,     4,     3,     2,     2,    ~,    1,    1,    1,    1,    ~,    ~]
      - [026, helix_angle, 34.58, 24.68, 19.02, 12.95, 10.50,    ~, 6.55, 5.28, 4.43, 3.82,    ~,    ~]
      - [030, worm_starts,     6,     4,     3,     2,     2,    2,    1,    1,    1,    1,    1,    1]
      - [030, helix_angle, 27.07, 24.47, 18.83, 12.82, 10.38, 8.72, 6.48, 5.23, 4.38, 3.77, 2.95, 2.42]
      - [040, worm_starts,     6,     4,     3,     2,     2,    2,    1,    1,    1,    1,    1,    1]
      - [040, helix_angle, 34.32, 24.47, 18.83, 12.82, 10.38, 8.72, 6.48, 5.23, 4.38, 3.77, 2.95, 2.42]

  - source: Transtecno CL catalogue, Technical features
    columns: [cast_iron]
    rows: [[false]]

  - source: Transtecno CL catalogue, Critical applications
    columns: [worm, min_ambient, max_ambient]
    rows:
      - [true, 0, 40]

adapters:
  - source: Transtecno CL catalogue, IEC motor adapters
    note: >-
      Inferred: the shading that shows which adapter suits which ratio is lost from our copy, and so are the rows of
      71B14 and of size 030's frame 56. The bore of 63B14 is printed as 9 and taken as 11.
    flanges:
      - {code: 56B14, frame: 56B14, pilot: 50, bolt_circle: 65, bores: 9}
      - {code: 56B5, frame: 56B5, pilot: 80, bolt_circle: 100, bores: 9}
      - {code: 63B14, frame: 63B14, pilot: 60, bolt_circle: 75, bores: 11}
      - {code: 63B5, frame: 63B5, pilot: 95, bolt_circle: 115, bores: 11}
      - {code: 71B14, frame: 71B14, pilot: 70, bolt_circle: 85, bores: 14}
      - {code: 71B5, frame: 71B5, pilot: 110, bolt_circle: 130, bores: 14}
    fit:
      - {size: 026, flanges: [56B14]}
      - {size: 030, flanges: [56B14, 56B5]}
      - {size: 030, flanges: [63B14, 63B5], max_ratio: 50}
      - {size: 040, flanges: [56B14, 56B5, 63B14, 63B5]}
      - {size: 040, flanges: [71B5, 71B14], max_ratio: 40}
