# Tramec Z parallel-shaft gearboxes. Figures from Tramec's catalogue; model-labelled transcription.
schema: 1
series:
  - code: Z
    maker: Tramec
    title: Parallel-shaft gearboxes
    kind: parallel-shaft helical
    method: tramec-backstop
    coverage: partial
    gaps: Backstop ratings and backlash only; no torque ratings.
    # The catalogue's pages print no order code. Only CW and AW are Tramec's; the other codes are plain words.
    options:
      output_shaft:
        about: In place of the keyed hollow shaft
        choices: [{code: solid, about: plug-in shaft}, {code: shrink-disc, about: hollow shaft with a shrink disc}]
      backstop:
        about: The direction that the backstop leaves free
        choices: [{code: CW, about: clockwise}, {code: AW, about: anticlockwise}]
      options:
        about: Accessories
        several: true
        choices:
          - second-input
          - guard
          - torque-arm
          - {code: flange, sizes: [80B, 80C, 100B, 100C, 125B, 125C, 160B, 160C, 180B, 180C]}
    code_notes: [{mark: incomplete, says: "The catalogue's pages print no order code for Z."}]
    expediting: [{working_days: 9, surcharge: 7 %}, {working_days: 5, surcharge: 15 %}]   # Tramec's terms of sale, 2

tables:
  - source: Tramec Z catalogue, 3.9, table 3
    figure: backstop_torque   # T2Mmax
    columns: [size]
    across: {ratio: [8, 10, 12.5, 16, 20, 25, 31.5, 40, 50, 63]}
    rows:
      - [ 80B,    ~,  544,  692,   830,  1086,  1301,  1656,  1985,  2566,  3319]
      - [100B,    ~,  850, 1082,  1297,  1697,  2033,  2588,  3101,  4010,  5186]
      - [125B,    ~, 1870, 2380,  2853,  3733,  4473,  5693,  6822,  8822, 11409]
      - [160B,    ~, 3944, 5019,  6017,  7873,  9435, 12006, 14388, 18606, 24062]
      - [180B, 6093, 7808, 9433, 11705, 15594, 18828, 23357, 31608,     ~,     ~]
      - [200B, 6266, 7522, 9245, 12509, 15022, 18452, 22597,     ~,     ~,     ~]

  - source: Tramec Z catalogue, 3.9, table 3
    figure: backstop_torque   # T2Mmax
    columns: [size]
    across: {ratio: [40, 50, 63, 80, 100, 125, 160, 200, 250]}
    rows:
      - [ 80C,     ~,  1400,  1678,  2135,  2814,  3371,  4291,  5550,  6650]
      - [100C,     ~,  2770,  3318,  4223,  5529,  6625,  8432, 10905, 13066]
      - [125C,     ~,  4328,  5185,  6599,  8639, 10352, 13175, 17038, 20416]
      - [160C,     ~,  9521, 11407, 14518, 19006, 22774, 28985, 37484, 44915]
      - [180C,     ~,  9689, 11702, 14518, 18134, 22497, 28985, 36201, 44915]
      - [200C, 16399, 19693, 24186, 29615, 39316, 48283, 59125,     ~,     ~]

  - source: Tramec Z catalogue, 3.10
    columns: [size, min_backlash, backlash, worm]
    rows:
      - [[80B, 100B, 125B, 160B, 180B, 200B], 16, 20, false]
      - [[80C, 100C, 125C, 160C, 180C, 200C], 20, 25, false]

  - source: Tramec Z catalogue, Accessories
    columns: [option, solid_shaft, keyed_shaft, hollow_shaft, shrink_disc]
    rows:
      - [          ~, false, false,  true, false]
      - [      solid,  true,  true, false, false]
      - [shrink-disc, false, false,  true,  true]

  - source: Tramec Z catalogue, Accessories
    note: >-
      The drawings are lost; the shrink disc's B is taken as its bore. The headings over the solid shafts have slipped:
      32 and 35 mm have one length, as have 42 and 45 mm, so each pair is read as one size's.
    columns: [option, figure]
    across: {size: [[80B, 80C], [100B, 100C], [125B, 125C], [160B, 160C], [180B, 180C], [200B, 200C]]}
    rows:
      - [      solid,    shaft_diameter,  32, 42, 55,   70,  ~,   ~]
      - [shrink-disc,    shaft_diameter,  35, 45, 55,   70, 90, 100]
      - [shrink-disc, disc_screw_torque,  12, 12, 12,   36, 59,  72]
      - [     flange,              mass, 3.2,  5,  8, 12.5, 24,   ~]

  - source: Tramec Z catalogue, Accessories and Backstop device
    columns: [option, shaft_is_inferred, has_backstop]
    rows:
      - [   solid, true,    ~]
      - [[CW, AW],    ~, true]
