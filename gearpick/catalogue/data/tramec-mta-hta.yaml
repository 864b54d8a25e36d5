# Tramec MTA planetary and HTA hypoid servo gearboxes. Figures from Tramec's catalogue; model-labelled transcription.
schema: 1
series:
  - code: MTA
    maker: Tramec
    title: Planetary servo gearboxes
    kind: precision planetary
    method: tramec-servo
    coverage: complete
    layout: inline
    designation: MTA {size} {stages} C {ratio} {output_shaft} AU{shaft_code} FLQ AE{bore} {flange} {position}
    bare_designation: MTA {size} {stages} C {ratio} {output_shaft} AU{shaft_code} FLQ
    options:
      output_shaft:
        about: Output shaft
        default: PL
        choices: [&smooth {code: PL, about: smooth}, &keyed {code: PC, about: keyed}]
      no_flange:
        about: No motor flange, for one of your own
        replaces_flange: true
        choices: [NF]
      position:
        about: Mounting position
        default: B5
        choices:
          - &level {code: B5, also: horizontal}
          - &down {code: V1, also: output-down}
          - &up {code: V3, also: output-up}
          - OS
    code_notes:
      - &bare {mark: incomplete, bare: true, says: "The order code lacks the input's bore, its flange and the position; give the motor's dimensions."}
      - &key {mark: inferred, codes: [PC], says: "The catalogue's text does not say which of PL and PC is keyed."}
    expediting: &urgent   # Terms of sale, 2
      - {working_days: 9, surcharge: 7 %}
      - {working_days: 5, surcharge: 15 %}
  - code: HTA
    maker: Tramec
    title: Hypoid servo gearboxes
    kind: precision hypoid
    method: tramec-servo
    coverage: complete
    layout: right-angle
    designation: HTA {size} {stages} T {ratio} {output_shaft} AU{shaft_code} FLQ AE{bore} {flange} {position}
    bare_designation: HTA {size} {stages} T {ratio} {output_shaft} AU{shaft_code} FLQ
    options:
      output_shaft:
        about: Output shaft
        default: PL
        choices: [*smooth, *keyed, {code: HW, about: "hollow, with a shrink disc"}, {code: HW2, about: "hollow, with two"}]
      no_flange:
        about: No motor flange, for one of your own; NF stands for the size's own code
        replaces_flange: true
        choices:
          - {code: NF82, also: NF, sizes: 16}
          - {code: NF82, also: NF, sizes: 22, stages: 2}
          - {code: NF106, also: NF, sizes: 22, stages: 1}
          - {code: NF106, also: NF, sizes: 32, stages: 2}
          - {code: NF130, also: NF, sizes: 32, stages: 1}
          - {code: NF130, also: NF, sizes: 40, stages: 2}
          - {code: NF160, also: NF, sizes: 40, stages: 1}
          - {code: NF160, also: NF, sizes: 55, stages: 2}
          - {code: NF192, also: NF, sizes: 55, stages: 1}
      position:
        about: Mounting position
        default: B5
        choices: [*level, *down, *up, B6, B7, B8, OS]
    code_notes:
      - *bare
      - *key
      - {mark: inferred, sizes: [22, 32, 40], says: "The catalogue prints only AU15 … AU55, so this size's AU code is inferred."}
    expediting: *urgent

# In the technical data: nominal_input_speed is n1nom, max_input_speed n1max, rated_torque T2N, peak_torque T2A and
# emergency_torque T2S, for 100,000 h. The short_life rows are those for 25,000 h.
tables:
  - source: Tramec MTA catalogue, 1.9
    for: {series: MTA, size: 16}
    columns: [figure]
    across: {ratio: [3, 4, 5, 7, 10, 12, 16, 20, 25, 28, 35, 40, 50, 70, 100]}
    rows:
      - [                     stages,    1,    1,    1,    1,    1,    2,    2,    2,    2,    2,    2,    2,    2,    2,    2]
      - [        nominal_input_speed, 3500, 3500, 3500, 4000, 4000, 4000, 4500, 4500, 4500, 4500, 4500, 5000, 5000, 5000, 5000]
      - [               rated_torque,   35,   40,   40,   36,   33,   40,   40,   41,   41,   43,   41,   43,   41,   37,   32]
      - [                peak_torque,   68,   68,   64,   56,   46,   70,   70,   70,   66,   70,   66,   70,   66,   58,   48]
      - [           emergency_torque,  110,  135,  130,  110,   92,  140,  140,  140,  135,  140,  135,  140,  135,  115,   95]
      - [    short_life_rated_torque,   45,   52,   50,   47,   35,   56,   58,   60,   60,   63,   60,   63,   60,   52,   40]
      - [     short_life_peak_torque,   72,   72,   68,   60,   50,   74,   74,   74,   70,   74,   70,   74,   70,   60,   50]
      - [short_life_emergency_torque,  115,  140,  135,  120,  100,  145,  145,  145,  140,  145,  140,  145,  140,  120,  100]
  - source: Tramec MTA catalogue, 1.9
    for: {series: MTA, size: 16}
    columns: [stages, max_input_speed, efficiency, radial_load, axial_load, stiffness, backlash, mass]
    rows:
      - [1, 5500, 0.97, 2000, 2000, 4.5, 4, 2.1]
      - [2, 6000, 0.94, 2500, 2500, 4.5, 6, 3.3]

  - source: Tramec MTA catalogue, 1.9
    for: {series: MTA, size: 22}
    columns: [figure]
    across: {ratio: [3, 4, 5, 7, 10, 12, 16, 20, 25, 28, 35, 40, 50, 70, 100]}
    rows:
      - [                     stages,    1,    1,    1,    1,    1,    2,    2,    2,    2,    2,    2,    2,    2,    2,    2]
      - [        nominal_input_speed, 3000, 3000, 3000, 3500, 3500, 3500, 4000, 4000, 4000, 4000, 4000, 4500, 4500, 4500, 4500]
      - [               rated_torque,   67,   82,   80,   74,   62,   86,   88,   90,   90,   93,   87,   92,   86,   78,   68]
      - [                peak_torque,  125,  135,  125,  115,   90,  140,  140,  140,  130,  140,  130,  145,  130,  120,   95]
      - [           emergency_torque,  220,  270,  250,  225,  180,  280,  280,  280,  260,  280,  260,  285,  260,  230,  185]
      - [    short_life_rated_torque,   85,  105,  100,   95,   65,  115,  115,  120,  115,  125,  115,  125,  115,  100,   72]
      - [     short_life_peak_torque,  130,  140,  130,  120,   95,  145,  145,  145,  135,  145,  135,  150,  135,  125,  100]
      - [short_life_emergency_torque,  230,  285,  265,  235,  190,  290,  295,  295,  275,  295,  275,  300,  275,  245,  195]
  - source: Tramec MTA catalogue, 1.9
    for: {series: MTA, size: 22}
    columns: [stages, max_input_speed, efficiency, radial_load, axial_load, stiffness, backlash, mass]
    rows:
      - [1, 5000, 0.97, 3150, 3150, 10, 4, 3.7]
      - [2, 5500, 0.94, 4000, 4000, 10, 6, 4.8]

  - source: Tramec MTA catalogue, 1.9
    for: {series: MTA, size: 32}
    columns: [figure]
    across: {ratio: [3, 4, 5, 7, 10, 12, 16, 20, 25, 28, 35, 40, 50, 70, 100]}
    rows:
      - [                     stages,    1,    1,    1,    1,    1,    2,    2,    2,    2,    2,    2,    2,    2,    2,    2]
      - [        nominal_input_speed, 2500, 2500, 2500, 3000, 3000, 3000, 3500, 3500, 3500, 3500, 3500, 4000, 4000, 4000, 4000]
      - [               rated_torque,  145,  200,  190,  180,  130,  210,  215,  220,  215,  230,  225,  235,  220,  200,  145]
      - [                peak_torque,  295,  320,  300,  255,  205,  340,  340,  340,  315,  340,  315,  340,  315,  275,  210]
      - [           emergency_torque,  550,  650,  600,  520,  410,  680,  680,  680,  630,  690,  630,  690,  635,  550,  420]
      - [    short_life_rated_torque,  185,  255,  250,  215,  140,  280,  280,  285,  260,  290,  265,  290,  265,  230,  155]
      - [     short_life_peak_torque,  310,  340,  320,  270,  215,  355,  360,  360,  330,  360,  330,  360,  330,  290,  220]
      - [short_life_emergency_torque,  570,  680,  630,  540,  430,  710,  710,  720,  660,  720,  660,  720,  660,  580,  440]
  - source: Tramec MTA catalogue, 1.9
    for: {series: MTA, size: 32}
    columns: [stages, max_input_speed, efficiency, radial_load, axial_load, stiffness, backlash, mass]
    rows:
      - [1, 4500, 0.97, 5000, 5000, 30, 3,  8.1]
      - [2, 5000, 0.94, 6300, 6300, 30, 5, 10.3]

  - source: Tramec MTA catalogue, 1.9
    for: {series: MTA, size: 40}
    columns: [figure]
    across: {ratio: [3, 4, 5, 7, 10, 12, 16, 20, 25, 28, 35, 40, 50, 70, 100]}
    rows:
      - [                     stages,    1,    1,    1,    1,    1,    2,    2,    2,    2,    2,    2,    2,    2,    2,    2]
      - [        nominal_input_speed, 2000, 2000, 2000, 2500, 2500, 2500, 3000, 3000, 3000, 3000, 3000, 3500, 3500, 3500, 3500]
      - [               rated_torque,  300,  390,  375,  355,  290,  420,  420,  430,  425,  450,  440,  460,  435,  390,  320]
      - [                peak_torque,  685,  750,  725,  655,  450,  780,  790,  800,  760,  800,  760,  800,  765,  685,  460]
      - [           emergency_torque, 1200, 1440, 1380, 1250,  860, 1500, 1510, 1520, 1450, 1530, 1460, 1540, 1460, 1310,  880]
      - [    short_life_rated_torque,  380,  500,  485,  460,  310,  550,  550,  570,  560,  590,  585,  610,  585,  540,  350]
      - [     short_life_peak_torque,  720,  790,  760,  685,  475,  825,  830,  835,  795,  840,  800,  840,  800,  720,  480]
      - [short_life_emergency_torque, 1250, 1500, 1450, 1310,  910, 1570, 1580, 1590, 1520, 1600, 1520, 1610, 1530, 1370,  920]
  - source: Tramec MTA catalogue, 1.9
    for: {series: MTA, size: 40}
    columns: [stages, max_input_speed, efficiency, radial_load, axial_load, stiffness, backlash, mass]
    rows:
      - [1, 4000, 0.97,  8000,  8000, 63, 3, 14.1]
      - [2, 4500, 0.94, 10000, 10000, 63, 5, 20.4]

  - source: Tramec MTA catalogue, 1.9
    for: {series: MTA, size: 55}
    columns: [figure]
    across: {ratio: [3, 4, 5, 7, 10, 12, 16, 20, 25, 28, 35, 40, 50, 70, 100]}
    rows:
      - [                     stages,    1,    1,    1,    1,    1,    2,    2,    2,    2,    2,    2,    2,    2,    2,    2]
      - [        nominal_input_speed, 1600, 1600, 1600, 2000, 2000, 2000, 2500, 2500, 2500, 2500, 2500, 3000, 3000, 3000, 3000]
      - [               rated_torque,  670,  930,  910,  845,  750, 1000, 1000, 1030, 1020, 1070, 1050, 1090, 1070,  960,  840]
      - [                peak_torque, 1400, 1680, 1640, 1480, 1045, 1780, 1780, 1800, 1725, 1820, 1735, 1820, 1740, 1565, 1060]
      - [           emergency_torque, 2450, 3000, 2900, 2620, 1850, 3150, 3160, 3180, 3050, 3200, 3070, 3230, 3080, 2770, 1880]
      - [    short_life_rated_torque,  840, 1185, 1165, 1095,  810, 1310, 1320, 1360, 1350, 1415, 1395, 1440, 1420, 1300,  905]
      - [     short_life_peak_torque, 1470, 1770, 1720, 1550, 1100, 1865, 1870, 1880, 1800, 1900, 1815, 1900, 1820, 1640, 1110]
      - [short_life_emergency_torque, 2550, 3120, 3020, 2730, 1920, 3280, 3280, 3310, 3170, 3340, 3200, 3360, 3200, 2880, 1950]
  - source: Tramec MTA catalogue, 1.9
    for: {series: MTA, size: 55}
    columns: [stages, max_input_speed, efficiency, radial_load, axial_load, stiffness, backlash, mass]
    rows:
      - [1, 3500, 0.97, 12500, 12500, 232, 3, 29.8]
      - [2, 4000, 0.94, 16000, 16000, 232, 5, 38.5]

  - source: Tramec HTA catalogue, 2.10
    for: {series: HTA, size: 16}
    columns: [figure]
    across: {ratio: [3, 4, 5, 7, 10, 12, 16, 20, 25, 28, 35, 40, 50, 70, 100]}
    rows:
      - [             stages,    1,    1,    1,    1,    1,    2,    2,    2,    2,    2,    2,    2,    2,    2,    2]
      - [nominal_input_speed, 2500, 2700, 3000, 3000, 3000, 4500, 4500, 4500, 4500, 4500, 4500, 5000, 5000, 5000, 5000]
      - [       rated_torque,   26,   28,   28,   26,   19,   28,   28,   28,   28,   28,   28,   28,   28,   26,   19]
      - [        peak_torque,   31,   33,   33,   31,   23,   33,   33,   33,   33,   33,   33,   33,   33,   31,   23]
      - [   emergency_torque,   52,   56,   56,   52,   38,   56,   56,   56,   56,   56,   56,   56,   56,   52,   38]
  - source: Tramec HTA catalogue, 2.10
    for: {series: HTA, size: 16}
    columns: [stages, max_input_speed, efficiency, radial_load, axial_load, stiffness, backlash, mass]
    rows:
      - [1, 6000, 0.96, 2000, 2000, 2, 5, 3.2]
      - [2, 6000, 0.94, 2400, 2400, 2, 5, 4.4]

  - source: Tramec HTA catalogue, 2.10
    for: {series: HTA, size: 22}
    columns: [figure]
    across: {ratio: [3, 4, 5, 7, 10, 12, 16, 20, 25, 28, 35, 40, 50, 70, 100]}
    rows:
      - [             stages,    1,    1,    1,    1,    1,    2,    2,    2,    2,    2,    2,    2,    2,    2,    2]
      - [nominal_input_speed, 2300, 2500, 2800, 2800, 2800, 4000, 4000, 4000, 4000, 4000, 4000, 4500, 4500, 4500, 4500]
      - [       rated_torque,   52,   60,   60,   56,   43,   60,   60,   60,   60,   60,   60,   60,   60,   56,   43]
      - [        peak_torque,   65,   70,   70,   68,   52,   70,   70,   70,   70,   70,   70,   70,   70,   68,   52]
      - [   emergency_torque,  120,  120,  120,  110,   86,  120,  120,  120,  120,  120,  120,  120,  120,  110,   86]
  - source: Tramec HTA catalogue, 2.10
    for: {series: HTA, size: 22}
    columns: [stages, max_input_speed, efficiency, radial_load, axial_load, stiffness, backlash, mass]
    rows:
      - [1, 5500, 0.96, 3400, 3400, 6, 4, 4.7]
      - [2, 5500, 0.94, 4000, 4000, 6, 4, 5.7]

  - source: Tramec HTA catalogue, 2.10
    note: >-
      The torque rows print 14 values for 15 ratios. Where two readings are possible, the lower one is taken: T2A 150
      and T2S 240 for i = 25 to 70.
    for: {series: HTA, size: 32}
    columns: [figure]
    across: {ratio: [3, 4, 5, 7, 10, 12, 16, 20, 25, 28, 35, 40, 50, 70, 100]}
    rows:
      - [             stages,    1,    1,    1,    1,    1,    2,    2,    2,    2,    2,    2,    2,    2,    2,    2]
      - [nominal_input_speed, 2200, 2400, 2500, 2500, 2500, 3000, 3000, 3000, 3000, 3000, 3000, 3000, 3500, 4000, 4000]
      - [       rated_torque,  100,  125,  125,  120,  105,  125,  125,  125,  125,  125,  125,  125,  125,  120,  105]
      - [        peak_torque,  140,  160,  160,  150,  125,  160,  160,  160,  150,  150,  150,  150,  150,  150,  125]
      - [   emergency_torque,  200,  250,  250,  240,  210,  250,  250,  250,  240,  240,  240,  240,  240,  240,  210]
  - source: Tramec HTA catalogue, 2.10
    for: {series: HTA, size: 32}
    columns: [stages, max_input_speed, efficiency, radial_load, axial_load, stiffness, backlash, mass]
    rows:
      - [1, 4500, 0.96, 5000, 5000, 13, 4, 11.5]
      - [2, 4500, 0.94, 6300, 6300, 13, 4, 12.5]

  - source: Tramec HTA catalogue, 2.10
    note: n1nom at i = 25 is printed as 300 and taken as 3000.
    for: {series: HTA, size: 40}
    columns: [figure]
    across: {ratio: [3, 4, 5, 7, 10, 12, 16, 20, 25, 28, 35, 40, 50, 70, 100]}
    rows:
      - [             stages,    1,    1,    1,    1,    1,    2,    2,    2,    2,    2,    2,    2,    2,    2,    2]
      - [nominal_input_speed, 1800, 2000, 2000, 2000, 2000, 2500, 3000, 3000, 3000, 3000, 3000, 3000, 3000, 3000, 3000]
      - [       rated_torque,  200,  265,  265,  245,  220,  265,  265,  265,  265,  265,  265,  265,  265,  245,  220]
      - [        peak_torque,  300,  315,  315,  295,  265,  315,  315,  315,  315,  315,  315,  315,  315,  295,  265]
      - [   emergency_torque,  400,  530,  530,  490,  440,  530,  530,  530,  530,  530,  530,  530,  530,  490,  440]
  - source: Tramec HTA catalogue, 2.10
    for: {series: HTA, size: 40}
    columns: [stages, max_input_speed, efficiency, radial_load, axial_load, stiffness, backlash, mass]
    rows:
      - [1, 4000, 0.96, 8000, 8000, 38, 4, 22]
      - [2, 4500, 0.94, 9500, 9500, 38, 4, 24]

  - source: Tramec HTA catalogue, 2.10
    note: >-
      The torque rows print 14 values for 15 ratios. The first two-stage value is taken for i = 12 to 50, and the last
      two for 70 and 100.
    for: {series: HTA, size: 55}
    columns: [figure]
    across: {ratio: [3, 4, 5, 7, 10, 12, 16, 20, 25, 28, 35, 40, 50, 70, 100]}
    rows:
      - [             stages,    1,    1,    1,    1,    1,    2,    2,    2,    2,    2,    2,    2,    2,    2,    2]
      - [nominal_input_speed, 1600, 1800, 1800, 1800, 1800, 2000, 2500, 2500, 2500, 2500, 2500, 3000, 3000, 3000, 3000]
      - [       rated_torque,  420,  530,  530,  500,  390,  530,  530,  530,  530,  530,  530,  530,  530,  500,  390]
      - [        peak_torque,  580,  640,  640,  600,  470,  640,  640,  640,  640,  640,  640,  640,  640,  600,  470]
      - [   emergency_torque,  840, 1060, 1060, 1000,  780, 1060, 1060, 1060, 1060, 1060, 1060, 1060, 1060, 1000,  780]
  - source: Tramec HTA catalogue, 2.10
    for: {series: HTA, size: 55}
    columns: [stages, max_input_speed, efficiency, radial_load, axial_load, stiffness, backlash, mass]
    rows:
      - [1, 4000, 0.96, 12500, 12500, 80, 4, 46]
      - [2, 4000, 0.94, 14500, 14500, 80, 4, 50]

  - source: Tramec MTA catalogue, 1.6
    note: >-
      Sizes 32, 40 and 55 have M2R = FR2·b, so the full FR2 at mid-shaft exceeds M2R. Kept as printed.
    for: {series: MTA}
    columns: [size, stages, bearing_offset, tilting_moment, bearing_capacity]   # b, M2R, Ceq
    rows:
      - [16, 1,  48.25,  125,   901]
      - [16, 2,  48.25,  155,   901]
      - [22, 1,  56.75,  235,  1580]
      - [22, 2,  56.75,  300,  1580]
      - [32, 1,  97.25,  486,  3500]
      - [32, 2,  97.25,  613,  3500]
      - [40, 1, 118.25,  946,  6384]
      - [40, 2, 118.25, 1182,  6384]
      - [55, 1, 131.75, 1647, 10764]
      - [55, 2, 131.75, 2108, 10764]

  - source: Tramec HTA catalogue, 2.6
    note: No Ceq is printed, so the bearing life cannot be checked.
    for: {series: HTA}
    columns: [size, stages, bearing_offset, tilting_moment]   # b, M2R
    rows:
      - [16, 1,    85,  198]
      - [16, 2,    85,  238]
      - [22, 1,   100,  400]
      - [22, 2,   100,  471]
      - [32, 1,   128,  785]
      - [32, 2,   128,  989]
      - [40, 1,   154, 1562]
      - [40, 2,   154, 1854]
      - [55, 1, 188.5, 2869]
      - [55, 2, 188.5, 3328]

  - source: Tramec HTA catalogue, 2.6
    note: This second table has lost its caption. Its figures are kept, and no rule uses them.
    for: {series: HTA}
    columns: [size, second_bearing_offset, second_tilting_moment, second_radial_load, second_axial_load]   # b, M3R, FR3, FA3
    rows:
      - [16,    77,  168,  2000, 1500]
      - [22,    92,  300,  3000, 2000]
      - [32,   122,  594,  4500, 3000]
      - [40, 140.5, 1071,  7000, 5000]
      - [55, 182.5, 1950, 10000, 6500]

  - source: Derived from the Tramec MTA and HTA catalogue, 1.6 and 2.6
    note: >-
      The distance to mid-shaft is printed nowhere. It is M2R/FR2 − b, to the nearest mm, for HTA, MTA 16 and MTA 22.
      MTA 32, 40 and 55, where that gives 0, take the figure of the HTA of their size.
    for: {series: [MTA, HTA]}
    columns: [size, mid_shaft]
    rows:
      - [16, 14]
      - [22, 18]
      - [32, 29]
      - [40, 41]
      - [55, 41]

  - source: Tramec MTA and HTA catalogue, 1.3 and 2.3
    note: >-
      HTA's output shaft codes are printed as "AU15 … AU55". Those of sizes 22, 32 and 40 are inferred from the size.
    columns: [series, size, shaft_code]
    rows:
      - [MTA, 16, 16]
      - [MTA, 22, 22]
      - [MTA, 32, 32]
      - [MTA, 40, 40]
      - [MTA, 55, 55]
      - [HTA, 16, 15]
      - [HTA, 22, 22]
      - [HTA, 32, 32]
      - [HTA, 40, 40]
      - [HTA, 55, 55]

  - source: Tramec MTA catalogue, 1.3
    for: {series: MTA}
    columns: [size, shaft_diameter]
    rows: [[16, 16], [22, 22], [32, 32], [40, 40], [55, 55]]

  - source: Tramec HTA catalogue, 2.3
    note: Its code AU15 gives the diameter. Those of the other sizes are not printed.
    for: {series: HTA}
    columns: [size, shaft_diameter]
    rows: [[16, 15]]

  - source: Tramec MTA and HTA catalogue, 1.1 and 2.1
    columns: [series, cast_iron]
    rows: [[[MTA, HTA], true]]

  - source: Tramec MTA and HTA catalogue, 1.3, 2.1 and 2.3
    columns: [series, option, solid_shaft, keyed_shaft, hollow_shaft, shrink_disc, unrated_output]
    rows:
      - [[MTA, HTA],         ~,  true, false, false, false, false]
      - [[MTA, HTA],        PC,  true,  true, false, false, false]
      - [       HTA, [HW, HW2], false, false,  true,  true,  true]

  - source: Tramec HTA catalogue, 2.14
    note: HW2 has two discs, and so twice the printed mass and inertia.
    for: {series: HTA}
    columns: [size, option, shaft_diameter, shaft_code, "output_inertia [kg cm2]", mass, disc_screw_torque]
    rows:
      - [16,  HW, 15, 15, 0.25, 0.1, 12]
      - [22,  HW, 20, 20, 0.73, 0.2, 12]
      - [32,  HW, 30, 30, 3.95, 0.5, 30]
      - [40,  HW, 40, 40, 11.1, 0.8, 30]
      - [55,  HW, 55, 55, 31.1, 1.3, 30]
      - [16, HW2, 15, 15, 0.50, 0.2, 12]
      - [22, HW2, 20, 20, 1.46, 0.4, 12]
      - [32, HW2, 30, 30, 7.90, 1.0, 30]
      - [40, HW2, 40, 40, 22.2, 1.6, 30]
      - [55, HW2, 55, 55, 62.2, 2.6, 30]

  - source: Tramec MTA catalogue, 1.7
    for: {series: MTA}
    figure: oil_quantity
    columns: [size, stages]
    across: {option: [[B5, OS], V1, V3]}
    rows:
      - [16, 1,  25,  40,  35]
      - [16, 2,  35,  70,  85]
      - [22, 1,  40,  50,  90]
      - [22, 2,  40, 105, 110]
      - [32, 1,  75, 125, 155]
      - [32, 2,  90, 245, 235]
      - [40, 1, 135, 250, 250]
      - [40, 2, 165, 460, 380]
      - [55, 1, 220, 380, 430]
      - [55, 2, 290, 800, 700]

  - source: Tramec HTA catalogue, 2.7
    note: The table has slipped down one row, and which of its five columns each position has is lost.
    for: {series: HTA}
    columns: [size, stages, least_oil, most_oil]
    rows:
      - [16, 1,  100,  130]
      - [16, 2,  120,  165]
      - [22, 1,  150,  225]
      - [22, 2,  185,  270]
      - [32, 1,  300,  470]
      - [32, 2,  375,  510]
      - [40, 1,  600,  950]
      - [40, 2,  780, 1100]
      - [55, 1, 1300, 2100]
      - [55, 2, 1650, 2400]

  - source: Tramec MTA and HTA catalogue, 1.9 and 2.10
    columns: [series, worm, gear_life, short_life]
    rows:
      - [MTA, false, 100000, 25000]
      - [HTA, false, 100000, ~]

  - source: Tramec MTA catalogue, 1.8
    for: {series: MTA, size: 16}
    figure: inertia [kg cm2]
    columns: [ratio]
    across: {bore: [9, 11, 14, 16, 19]}
    rows:
      - [  3,  0.29,  0.29, 0.34, 0.57, 0.57]
      - [  4,  0.20,  0.21, 0.25, 0.45, 0.49]
      - [  5,  0.17,  0.18, 0.22, 0.42, 0.45]
      - [  7,  0.14,  0.15, 0.20, 0.39, 0.42]
      - [ 10,  0.13,  0.13, 0.18, 0.37, 0.41]
      - [ 12, 0.296, 0.303, 0.35,    ~,    ~]
      - [ 16, 0.206, 0.213, 0.26,    ~,    ~]
      - [ 20, 0.174, 0.181, 0.23,    ~,    ~]
      - [ 25, 0.173, 0.180, 0.23,    ~,    ~]
      - [ 28, 0.142, 0.149, 0.20,    ~,    ~]
      - [ 35, 0.142, 0.149, 0.20,    ~,    ~]
      - [ 40, 0.129, 0.136, 0.18,    ~,    ~]
      - [ 50, 0.128, 0.136, 0.18,    ~,    ~]
      - [ 70, 0.128, 0.135, 0.18,    ~,    ~]
      - [100, 0.128, 0.135, 0.18,    ~,    ~]

  - source: Tramec MTA catalogue, 1.8
    for: {series: MTA, size: 22}
    figure: inertia [kg cm2]
    columns: [ratio]
    across: {bore: [9, 11, 14, 16, 19, 22, 24]}
    rows:
      - [  3,     ~,     ~, 0.94, 1.08, 1.11, 1.93, 1.90]
      - [  4,     ~,     ~, 0.66, 0.80, 0.83, 1.66, 1.62]
      - [  5,     ~,     ~, 0.55, 0.72, 0.72, 1.54, 1.51]
      - [  7,     ~,     ~, 0.46, 0.60, 0.63, 1.46, 1.42]
      - [ 10,     ~,     ~, 0.41, 0.55, 0.58, 1.40, 1.37]
      - [ 12, 0.370, 0.365, 0.41, 0.61, 0.69,    ~,    ~]
      - [ 16, 0.258, 0.253, 0.30, 0.50, 0.53,    ~,    ~]
      - [ 20, 0.216, 0.211, 0.26, 0.46, 0.49,    ~,    ~]
      - [ 25, 0.212, 0.207, 0.25, 0.45, 0.49,    ~,    ~]
      - [ 28, 0.177, 0.173, 0.22, 0.42, 0.45,    ~,    ~]
      - [ 35, 0.175, 0.170, 0.22, 0.42, 0.45,    ~,    ~]
      - [ 40, 0.157, 0.152, 0.20, 0.40, 0.43,    ~,    ~]
      - [ 50, 0.156, 0.151, 0.20, 0.40, 0.43,    ~,    ~]
      - [ 70, 0.155, 0.150, 0.20, 0.40, 0.43,    ~,    ~]
      - [100, 0.155, 0.150, 0.20, 0.40, 0.43,    ~,    ~]

  - source: Tramec MTA catalogue, 1.8
    note: No inertia is printed for two stages with a bore of 22.
    for: {series: MTA, size: 32}
    figure: inertia [kg cm2]
    columns: [ratio]
    across: {bore: [14, 16, 19, 22, 24, 28, 32, 35, 38]}
    rows:
      - [  3,    ~,    ~, 4.44, 5.17, 5.14, 5.78, 9.13, 10.17, 9.83]
      - [  4,    ~,    ~, 3.30, 4.02, 3.99, 4.63, 7.98,  9.02, 8.68]
      - [  5,    ~,    ~, 2.84, 3.57, 3.53, 4.17, 7.53,  8.57, 8.22]
      - [  7,    ~,    ~, 2.48, 3.21, 3.17, 3.81, 7.16,  8.20, 7.86]
      - [ 10,    ~,    ~, 2.28, 3.01, 2.97, 3.61, 6.96,  8.00, 7.66]
      - [ 12, 1.63, 1.76, 1.79,    ~, 2.51, 2.95,    ~,     ~,    ~]
      - [ 16, 1.21, 1.34, 1.38,    ~, 2.09, 2.53,    ~,     ~,    ~]
      - [ 20, 1.02, 1.15, 1.19,    ~, 1.90, 2.34,    ~,     ~,    ~]
      - [ 25, 1.00, 1.13, 1.18,    ~, 1.89, 2.32,    ~,     ~,    ~]
      - [ 28, 0.87, 1.00, 1.05,    ~, 1.76, 2.19,    ~,     ~,    ~]
      - [ 35, 0.86, 0.99, 1.04,    ~, 1.75, 2.18,    ~,     ~,    ~]
      - [ 40, 0.79, 0.92, 0.96,    ~, 1.67, 2.11,    ~,     ~,    ~]
      - [ 50, 0.78, 0.91, 0.96,    ~, 1.67, 2.10,    ~,     ~,    ~]
      - [ 70, 0.78, 0.91, 0.95,    ~, 1.67, 2.10,    ~,     ~,    ~]
      - [100, 0.78, 0.91, 0.95,    ~, 1.66, 2.10,    ~,     ~,    ~]

  - source: Tramec MTA catalogue, 1.8
    for: {series: MTA, size: 40}
    figure: inertia [kg cm2]
    columns: [ratio]
    across: {bore: [19, 22, 24, 28, 32, 35, 38, 42, 48]}
    rows:
      - [  3,    ~,    ~, 12.28, 14.31, 16.90, 17.94, 17.60, 26.13, 30.20]
      - [  4,    ~,    ~,  8.67, 10.70, 13.29, 14.33, 13.99, 22.52, 26.59]
      - [  5,    ~,    ~,  7.20,  9.24, 11.83, 12.87, 12.53, 21.05, 25.12]
      - [  7,    ~,    ~,  6.00,  8.03, 10.62, 11.66, 11.32, 19.85, 23.92]
      - [ 10,    ~,    ~,  5.34,  7.37,  9.96, 11.00, 10.66, 19.18, 23.25]
      - [ 12, 5.86, 6.58,  6.56,  6.95,  9.54, 10.58, 10.24,     ~,     ~]
      - [ 16, 4.54, 5.26,  5.23,  5.63,  8.21,  9.25,  8.91,     ~,     ~]
      - [ 20, 4.00, 4.72,  4.69,  5.09,  7.67,  8.71,  8.37,     ~,     ~]
      - [ 25, 3.94, 4.67,  4.63,  5.04,  7.62,  8.66,  8.32,     ~,     ~]
      - [ 28, 3.56, 4.29,  4.26,  4.66,  7.24,  8.28,  7.94,     ~,     ~]
      - [ 35, 3.53, 4.26,  4.23,  4.63,  7.21,  8.25,  7.91,     ~,     ~]
      - [ 40, 3.33, 4.05,  4.02,  4.42,  7.00,  8.04,  7.70,     ~,     ~]
      - [ 50, 3.31, 4.04,  4.00,  4.41,  6.99,  8.03,  7.69,     ~,     ~]
      - [ 70, 3.30, 4.02,  3.99,  4.40,  6.98,  8.02,  7.67,     ~,     ~]
      - [100, 3.29, 4.02,  3.98,  4.39,  6.97,  8.01,  7.67,     ~,     ~]

  - source: Tramec MTA catalogue, 1.8
    for: {series: MTA, size: 55}
    figure: inertia [kg cm2]
    columns: [ratio]
    across: {bore: [24, 28, 32, 35, 38, 42, 48]}
    rows:
      - [  3, 37.16, 39.17, 41.70, 42.75, 42.40, 50.08, 54.15]
      - [  4, 23.09, 25.10, 27.62, 28.67, 28.33, 36.00, 40.07]
      - [  5, 17.43, 19.44, 21.97, 23.02, 22.68, 30.35, 34.42]
      - [  7, 12.95, 14.96, 17.49, 18.54, 18.20, 25.87, 29.94]
      - [ 10, 10.29, 12.30, 14.83, 15.88, 15.53, 23.21, 27.28]
      - [ 12, 15.40, 15.85, 18.44, 19.48, 19.14, 26.91, 30.98]
      - [ 16, 11.45, 11.89, 14.48, 15.52, 15.18, 22.96, 27.03]
      - [ 20,  9.76, 10.20, 12.79, 13.83, 13.49, 21.27, 25.34]
      - [ 25,  9.53,  9.97, 12.56, 13.60, 13.26, 21.04, 25.11]
      - [ 28,  8.48,  8.92, 11.52, 12.56, 12.21, 19.99, 24.06]
      - [ 35,  8.37,  8.81, 11.40, 12.44, 12.10, 19.87, 23.94]
      - [ 40,  7.75,  8.19, 10.78, 11.82, 11.48, 19.25, 23.32]
      - [ 50,  7.69,  8.13, 10.72, 11.76, 11.42, 19.20, 23.27]
      - [ 70,  7.64,  8.09, 10.68, 11.72, 11.38, 19.15, 23.22]
      - [100,  7.62,  8.06, 10.65, 11.69, 11.35, 19.13, 23.20]

  - source: Tramec HTA catalogue, 2.9
    for: {series: HTA, size: 16}
    figure: inertia [kg cm2]
    columns: [ratio]
    across: {bore: [9, 11, 14, 16, 19]}
    rows:
      - [  3, 0.38, 0.39, 0.44, 0.61, 0.67]
      - [  4, 0.28, 0.29, 0.34, 0.50, 0.57]
      - [  5, 0.24, 0.25, 0.29, 0.46, 0.53]
      - [  7, 0.20, 0.21, 0.26, 0.43, 0.49]
      - [ 10, 0.18, 0.19, 0.24, 0.41, 0.47]
      - [ 12, 0.16, 0.17, 0.22,    ~,    ~]
      - [ 16, 0.15, 0.16, 0.21,    ~,    ~]
      - [ 20, 0.14, 0.15, 0.20,    ~,    ~]
      - [ 25, 0.14, 0.15, 0.19,    ~,    ~]
      - [ 28, 0.13, 0.13, 0.18,    ~,    ~]
      - [ 35, 0.13, 0.13, 0.18,    ~,    ~]
      - [ 40, 0.12, 0.13, 0.18,    ~,    ~]
      - [ 50, 0.12, 0.13, 0.18,    ~,    ~]
      - [ 70, 0.12, 0.13, 0.18,    ~,    ~]
      - [100, 0.12, 0.13, 0.18,    ~,    ~]

  - source: Tramec HTA catalogue, 2.9
    for: {series: HTA, size: 22}
    figure: inertia [kg cm2]
    columns: [ratio]
    across: {bore: [9, 11, 14, 16, 19, 22, 24]}
    rows:
      - [  3,    ~,    ~, 1.15, 1.30, 1.33, 2.17, 2.14]
      - [  4,    ~,    ~, 0.83, 0.98, 1.01, 1.85, 1.82]
      - [  5,    ~,    ~, 0.71, 0.86, 0.89, 1.73, 1.70]
      - [  7,    ~,    ~, 0.62, 0.77, 0.80, 1.64, 1.60]
      - [ 10,    ~,    ~, 0.56, 0.71, 0.74, 1.58, 1.54]
      - [ 12, 0.27, 0.28, 0.33, 0.53, 0.74,    ~,    ~]
      - [ 16, 0.25, 0.26, 0.31, 0.51, 0.72,    ~,    ~]
      - [ 20, 0.20, 0.21, 0.26, 0.46, 0.67,    ~,    ~]
      - [ 25, 0.20, 0.21, 0.25, 0.46, 0.67,    ~,    ~]
      - [ 28, 0.16, 0.17, 0.22, 0.42, 0.63,    ~,    ~]
      - [ 35, 0.16, 0.16, 0.21, 0.42, 0.63,    ~,    ~]
      - [ 40, 0.14, 0.14, 0.19, 0.39, 0.60,    ~,    ~]
      - [ 50, 0.13, 0.14, 0.19, 0.39, 0.60,    ~,    ~]
      - [ 70, 0.13, 0.14, 0.19, 0.39, 0.60,    ~,    ~]
      - [100, 0.13, 0.14, 0.19, 0.39, 0.60,    ~,    ~]

  - source: Tramec HTA catalogue, 2.9
    for: {series: HTA, size: 32}
    figure: inertia [kg cm2]
    columns: [ratio]
    across: {bore: [14, 16, 19, 22, 24, 28, 32, 35, 38]}
    rows:
      - [  3,    ~,    ~, 4.55, 5.28, 5.25, 6.07, 9.18, 10.57, 10.24]
      - [  4,    ~,    ~, 3.07, 3.80, 3.77, 4.59, 7.70,  9.09,  8.76]
      - [  5,    ~,    ~, 2.48, 3.21, 3.18, 4.00, 7.11,  8.50,  8.17]
      - [  7,    ~,    ~, 2.05, 2.78, 2.75, 3.57, 6.68,  8.07,  7.74]
      - [ 10,    ~,    ~, 1.80, 2.53, 2.50, 3.32, 6.43,  7.82,  7.49]
      - [ 12, 0.91, 1.06, 1.09, 1.91, 1.87,    ~,    ~,     ~,     ~]
      - [ 16, 0.81, 0.96, 0.99, 1.81, 1.77,    ~,    ~,     ~,     ~]
      - [ 20, 0.64, 0.79, 0.82, 1.64, 1.60,    ~,    ~,     ~,     ~]
      - [ 25, 0.62, 0.77, 0.80, 1.62, 1.58,    ~,    ~,     ~,     ~]
      - [ 28, 0.51, 0.66, 0.69, 1.51, 1.47,    ~,    ~,     ~,     ~]
      - [ 35, 0.50, 0.65, 0.68, 1.50, 1.46,    ~,    ~,     ~,     ~]
      - [ 40, 0.44, 0.59, 0.62, 1.44, 1.40,    ~,    ~,     ~,     ~]
      - [ 50, 0.43, 0.58, 0.61, 1.43, 1.39,    ~,    ~,     ~,     ~]
      - [ 70, 0.43, 0.58, 0.61, 1.43, 1.39,    ~,    ~,     ~,     ~]
      - [100, 0.42, 0.57, 0.60, 1.42, 1.38,    ~,    ~,     ~,     ~]

  - source: Tramec HTA catalogue, 2.9
    for: {series: HTA, size: 40}
    figure: inertia [kg cm2]
    columns: [ratio]
    across: {bore: [19, 22, 24, 28, 32, 35, 38, 42, 48]}
    rows:
      - [  3,    ~,    ~, 15.20, 16.63, 18.68, 20.06, 19.73, 27.68, 33.57]
      - [  4,    ~,    ~, 10.63, 12.06, 14.11, 15.49, 15.16, 23.11, 29.00]
      - [  5,    ~,    ~,  8.47,  9.90, 11.95, 13.33, 13.00, 20.95, 26.84]
      - [  7,    ~,    ~,  7.24,  8.67, 10.72, 12.10, 11.77, 19.72, 25.61]
      - [ 10,    ~,    ~,  6.36,  7.79,  9.84, 11.22, 10.89, 18.84, 24.73]
      - [ 12, 3.99, 4.72,  4.69,  5.32,  8.13,  9.52,  9.18,     ~,     ~]
      - [ 16, 3.71, 4.44,  4.41,  5.04,  7.85,  9.24,  8.90,     ~,     ~]
      - [ 20, 3.14, 3.87,  3.84,  4.47,  7.28,  8.67,  8.33,     ~,     ~]
      - [ 25, 3.05, 3.78,  3.75,  4.38,  7.19,  8.58,  8.24,     ~,     ~]
      - [ 28, 2.63, 3.36,  3.33,  3.96,  6.77,  8.16,  7.82,     ~,     ~]
      - [ 35, 2.59, 3.32,  3.29,  3.92,  6.73,  8.12,  7.78,     ~,     ~]
      - [ 40, 2.36, 3.09,  3.06,  3.69,  6.50,  7.89,  7.55,     ~,     ~]
      - [ 50, 2.34, 3.07,  3.04,  3.67,  6.48,  7.87,  7.53,     ~,     ~]
      - [ 70, 2.33, 3.06,  3.03,  3.66,  6.47,  7.86,  7.52,     ~,     ~]
      - [100, 2.32, 3.05,  3.02,  3.65,  6.46,  7.85,  7.51,     ~,     ~]

  - source: Tramec HTA catalogue, 2.9
    for: {series: HTA, size: 55}
    figure: inertia [kg cm2]
    columns: [ratio]
    across: {bore: [24, 28, 32, 35, 38, 42, 48]}
    rows:
      - [  3, 49.74, 49.39, 51.34, 52.96, 52.63, 59.87, 65.39]
      - [  4, 31.89, 31.54, 33.49, 35.11, 34.78, 42.02, 47.54]
      - [  5, 24.74, 24.39, 26.34, 27.96, 27.63, 34.87, 40.39]
      - [  7, 19.71, 19.36, 21.31, 22.93, 22.60, 29.84, 35.36]
      - [ 10, 16.59, 16.24, 18.19, 19.81, 19.48, 26.72, 32.24]
      - [ 12, 12.00, 13.02, 15.07, 16.65, 16.31, 24.42, 29.10]
      - [ 16, 10.88, 11.90, 13.95, 15.53, 15.19, 24.16, 28.84]
      - [ 20,  9.01, 10.03, 12.08, 13.66, 13.32, 23.28, 27.96]
      - [ 25,  8.73,  9.75, 11.80, 13.38, 13.04, 23.31, 27.99]
      - [ 28,  7.38,  8.40, 10.45, 12.03, 11.69, 23.02, 27.70]
      - [ 35,  7.23,  8.25, 10.30, 11.88, 11.54, 23.09, 27.77]
      - [ 40,  6.55,  7.57,  9.62, 11.20, 10.86, 23.25, 27.93]
      - [ 50,  6.48,  7.50,  9.55, 11.13, 10.79, 23.30, 27.98]
      - [ 70,  6.43,  7.45,  9.50, 11.08, 10.74, 23.81, 28.49]
      - [100,  6.40,  7.42,  9.47, 11.05, 10.71, 24.04, 28.72]

adapters:
  - source: Tramec MTA and HTA catalogue, 1.10 and 2.11
    note: >-
      Columns have slipped in many printed rows, so each flange code takes the same bores wherever it appears, as far as
      the table's heading lists them. Q504 at bore 32 is printed with Lmax 85 and 92, and takes 85. HTA 16's headings have
      lost their bores, which come from its inertia table. HTA 55's rows Q501, Q401 and Q402 have slipped, and take 85, 85
      and 92. V of Q401 and Q409 (150 or 250, taken as 250) and S of Q406 (66.25 or 46.25, taken as 46.25) enter no rule.
      H is read as the gap from the flange's face to the sleeve, since it equals S − P (1.11). Three codes are printed
      with H 7.5 and 14.5, and take the larger: Q504 at bore 32, and Q502 and Q402 in HTA 55's slipped rows.
    flanges:   # bolt_circle is I, pilot R, max_shaft_length Lmax, thread O, gap H
      - {code: Q101, bolt_circle: 100, pilot: 80, max_shaft_length: 45, thread: M6, gap: 5, bores: [16, 19]}
      - {code: Q102, bolt_circle: 90, pilot: 70, max_shaft_length: 45, thread: M6, gap: 5, bores: [16, 19]}
      - {code: Q103, bolt_circle: 63, pilot: 40, max_shaft_length: 35, thread: M5, gap: 5, bores: [9, 11, 14]}
      - {code: Q104, bolt_circle: 75, pilot: 60, max_shaft_length: 35, thread: M6, gap: 5, bores: [9, 11, 14]}
      - {code: Q105, bolt_circle: 100, pilot: 80, max_shaft_length: 35, thread: M6, gap: 5, bores: [9, 11, 14]}
      - {code: Q106, bolt_circle: 70, pilot: 50, max_shaft_length: 42, thread: M4, gap: 12, bores: [9, 11, 14]}
      - {code: Q107, bolt_circle: 70, pilot: 50, max_shaft_length: 35, thread: M5, gap: 5, bores: [9, 11, 14]}
      - {code: Q201, bolt_circle: 100, pilot: 80, max_shaft_length: 55, thread: M6, gap: 7.5, bores: [22, 24]}
      - {code: Q202, bolt_circle: 130, pilot: 110, max_shaft_length: 55, thread: M8, gap: 7.5, bores: [22, 24]}
      - {code: Q203, bolt_circle: 100, pilot: 80, max_shaft_length: 45, thread: M6, gap: 5, bores: [16, 19]}
      - {code: Q204, bolt_circle: 115, pilot: 95, max_shaft_length: 45, thread: M8, gap: 5, bores: [16, 19]}
      - {code: Q205, bolt_circle: 90, pilot: 70, max_shaft_length: 45, thread: M6, gap: 5, bores: [16, 19]}
      - {code: Q206, bolt_circle: 145, pilot: 110, max_shaft_length: 65, thread: M8, gap: 25, bores: [16, 19]}
      - {code: Q207, bolt_circle: 100, pilot: 80, max_shaft_length: 38, thread: M6, gap: 5, bores: [14]}
      - {code: Q208, bolt_circle: 145, pilot: 110, max_shaft_length: 67.5, thread: M8, gap: 10, bores: [28]}
      - {code: Q209, bolt_circle: 165, pilot: 130, max_shaft_length: 65, thread: M10, gap: 7.5, bores: [28]}
      - {code: Q210, bolt_circle: 145, pilot: 110, max_shaft_length: 69.5, thread: M8, gap: 22, bores: [22, 24]}
      - {code: Q211, bolt_circle: 75, pilot: 60, max_shaft_length: 38, thread: M5, gap: 5, bores: [14]}
      - {code: Q301, bolt_circle: 215, pilot: 180, max_shaft_length: 85, thread: M12, gap: 7.5, bores: [32, 35, 38]}
      - {code: Q302, bolt_circle: 200, pilot: 114.3, max_shaft_length: 92, thread: M12, gap: 14.5, bores: [32, 35, 38]}
      - {code: Q303, bolt_circle: 145, pilot: 110, max_shaft_length: 67.5, thread: M8, gap: 10, bores: [28]}
      - {code: Q304, bolt_circle: 165, pilot: 130, max_shaft_length: 65, thread: M10, gap: 7.5, bores: [28]}
      - {code: Q305, bolt_circle: 165, pilot: 130, max_shaft_length: 55, thread: M10, gap: 7.5, bores: [22, 24]}
      - {code: Q306, bolt_circle: 145, pilot: 110, max_shaft_length: 57.5, thread: M8, gap: 10, bores: [22, 24]}
      - {code: Q307, bolt_circle: 130, pilot: 110, max_shaft_length: 55, thread: M8, gap: 7.5, bores: [22, 24]}
      - {code: Q308, bolt_circle: 165, pilot: 130, max_shaft_length: 85, thread: M10, gap: 7.5, bores: [32, 35, 38]}
      - {code: Q401, bolt_circle: 215, pilot: 180, max_shaft_length: 85, thread: M12, gap: 7.5, bores: [42, 48]}
      - {code: Q402, bolt_circle: 200, pilot: 114.3, max_shaft_length: 92, thread: M12, gap: 14.5, bores: [42, 48]}
      - {code: Q403, bolt_circle: 215, pilot: 180, max_shaft_length: 85, thread: M12, gap: 7.5, bores: [32, 35, 38]}
      - {code: Q404, bolt_circle: 200, pilot: 114.3, max_shaft_length: 92, thread: M12, gap: 14.5, bores: [32, 35, 38]}
      - {code: Q405, bolt_circle: 165, pilot: 130, max_shaft_length: 65, thread: M10, gap: 7.5, bores: [28]}
      - {code: Q406, bolt_circle: 215, pilot: 180, max_shaft_length: 65, thread: M12, gap: 7.5, bores: [28]}
      - {code: Q407, bolt_circle: 165, pilot: 130, max_shaft_length: 55, thread: M10, gap: 7.5, bores: [24]}
      - {code: Q408, bolt_circle: 165, pilot: 130, max_shaft_length: 85, thread: M10, gap: 7.5, bores: [32, 35, 38]}
      - {code: Q409, bolt_circle: 215, pilot: 180, max_shaft_length: 115, thread: M12, gap: 37.5, bores: [42, 48]}
      - {code: Q410, bolt_circle: 200, pilot: 114.3, max_shaft_length: 118, thread: M12, gap: 40.5, bores: [42, 48]}
      - {code: Q501, bolt_circle: 215, pilot: 180, max_shaft_length: 85, thread: M12, gap: 7.5, bores: [42, 48]}
      - {code: Q502, bolt_circle: 200, pilot: 114.3, max_shaft_length: 92, thread: M12, gap: 14.5, bores: [42, 48]}
      - {code: Q503, bolt_circle: 215, pilot: 180, max_shaft_length: 85, thread: M12, gap: 7.5, bores: [32, 35, 38]}
      - {code: Q504, bolt_circle: 200, pilot: 114.3, max_shaft_length: 85, thread: M12, gap: 14.5, bores: [32]}
      - {code: Q504, bolt_circle: 200, pilot: 114.3, max_shaft_length: 92, thread: M12, gap: 14.5, bores: [35, 38]}
      - {code: Q505, bolt_circle: 215, pilot: 180, max_shaft_length: 65, thread: M12, gap: 7.5, bores: [28]}
      - {code: Q506, bolt_circle: 215, pilot: 180, max_shaft_length: 115, thread: M12, gap: 37.5, bores: [42, 48]}
      - {code: Q507, bolt_circle: 200, pilot: 114.3, max_shaft_length: 118, thread: M12, gap: 40.5, bores: [42, 48]}
      - {code: T201, bolt_circle: 70, pilot: 50, max_shaft_length: 38, thread: M5, gap: 5, bores: [14]}
      - {code: T301, bolt_circle: 100, pilot: 80, max_shaft_length: 45, thread: M6, gap: 5, bores: [19]}
      - {code: T302, bolt_circle: 115, pilot: 95, max_shaft_length: 45, thread: M8, gap: 5, bores: [19]}
      - {code: T401, bolt_circle: 115, pilot: 95, max_shaft_length: 55, thread: M8, gap: 7.5, bores: [24]}
      - {code: T501, bolt_circle: 165, pilot: 130, max_shaft_length: 65, thread: M10, gap: 7.5, bores: [28]}
      - {code: T502, bolt_circle: 115, pilot: 95, max_shaft_length: 55, thread: M8, gap: 7.5, bores: [24]}
      - {code: T503, bolt_circle: 165, pilot: 130, max_shaft_length: 55, thread: M10, gap: 7.5, bores: [24]}
      - {code: T504, bolt_circle: 165, pilot: 130, max_shaft_length: 85, thread: M10, gap: 7.5, bores: [32, 35, 38]}
    fit:
      - {series: MTA, size: 16, stages: 1, bores: [9, 11, 14, 16, 19],
         flanges: [Q101, Q102, Q103, Q104, Q105, Q106, Q107]}
      - {series: MTA, size: 16, stages: 2, bores: [9, 11, 14],
         flanges: [Q103, Q104, Q105, Q106, Q107]}
      - {series: MTA, size: 22, stages: 1, bores: [14, 16, 19, 22, 24],
         flanges: [Q201, Q202, Q203, Q204, Q205, Q206, Q207, Q210, Q211, T201]}
      - {series: MTA, size: 22, stages: 2, bores: [9, 11, 14, 16, 19],
         flanges: [Q101, Q102, Q103, Q104, Q105, Q106, Q107]}
      - {series: MTA, size: 32, stages: 1, bores: [19, 22, 24, 28, 32, 35, 38],
         flanges: [Q301, Q302, Q303, Q304, Q305, Q306, Q307, Q308, T301, T302]}
      - {series: MTA, size: 32, stages: 2, bores: [14, 16, 19, 22, 24, 28],
         flanges: [Q201, Q202, Q203, Q204, Q205, Q206, Q207, Q208, Q209, Q210, Q211, T201]}
      - {series: MTA, size: 40, stages: 1, bores: [24, 28, 32, 35, 38, 42, 48],
         flanges: [Q401, Q402, Q403, Q404, Q405, Q406, Q407, Q408, Q409, Q410, T401]}
      - {series: MTA, size: 40, stages: 2, bores: [19, 22, 24, 28, 32, 35, 38],
         flanges: [Q301, Q302, Q303, Q304, Q305, Q306, Q307, Q308, T301, T302]}
      - {series: MTA, size: 55, stages: 1, bores: [24, 28, 32, 35, 38, 42, 48],
         flanges: [Q501, Q502, Q503, Q504, Q505, Q506, Q507, T501, T502, T503, T504]}
      - {series: MTA, size: 55, stages: 2, bores: [24, 28, 32, 35, 38, 42, 48],
         flanges: [Q401, Q402, Q403, Q404, Q405, Q406, Q407, Q408, Q409, Q410, T401]}
      - {series: HTA, size: 16, stages: 1, bores: [9, 11, 14, 16, 19],
         flanges: [Q101, Q102, Q103, Q104, Q105, Q106, Q107]}
      - {series: HTA, size: 16, stages: 2, bores: [9, 11, 14],
         flanges: [Q103, Q104, Q105, Q106, Q107]}
      - {series: HTA, size: 22, stages: 1, bores: [14, 16, 19, 22, 24],
         flanges: [Q101, Q102, Q103, Q104, Q105, Q106, Q107, Q201, Q202, Q203, Q204, Q205, Q206, Q207, Q210, Q211, T201]}
      - {series: HTA, size: 22, stages: 2, bores: [9, 11, 14, 16, 19],
         flanges: [Q101, Q102, Q103, Q104, Q105, Q106, Q107]}
      - {series: HTA, size: 32, stages: 1, bores: [19, 22, 24, 28, 32, 35, 38],
         flanges: [Q201, Q202, Q203, Q204, Q205, Q206, Q208, Q209, Q210, Q301, Q302, Q303, Q304, Q305, Q306, Q307, Q308, T301, T302]}
      - {series: HTA, size: 32, stages: 2, bores: [14, 16, 19, 22, 24],
         flanges: [Q201, Q202, Q203, Q204, Q205, Q206, Q207, Q210, Q211, T201]}
      - {series: HTA, size: 40, stages: 1, bores: [24, 28, 32, 35, 38, 42, 48],
         flanges: [Q301, Q302, Q303, Q304, Q305, Q306, Q307, Q308, Q401, Q402, Q403, Q404, Q405, Q406, Q407, Q408, Q409, Q410, T401]}
      - {series: HTA, size: 40, stages: 2, bores: [19, 22, 24, 28, 32, 35, 38],
         flanges: [Q301, Q302, Q303, Q304, Q305, Q306, Q307, Q308, T301, T302]}
      - {series: HTA, size: 55, stages: 1, bores: [24, 28, 32, 35, 38, 42, 48],
         flanges: [Q401, Q402, Q403, Q404, Q405, Q406, Q407, Q408, Q409, Q410, Q501, Q502, Q503, Q504, Q505, Q506, Q507, T401, T501, T502, T503, T504]}
      - {series: HTA, size: 55, stages: 2, bores: [24, 28, 32, 35, 38, 42, 48],
         flanges: [Q401, Q402, Q403, Q404, Q405, Q406, Q407, Q408, Q409, Q410, T401]}
