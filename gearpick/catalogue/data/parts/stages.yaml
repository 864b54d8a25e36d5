# Roller chains of ISO 606's B series, with its least breaking loads; several strands are taken at 1.7 and 2.5 times one.
# A belt or a gear has no rating here: its maker designs it.
part: stage
typical: true
source: the chains of ISO 606
rows:
  - {code: 06B-1, type: chain, pitch: 9.525, breaking_load: 9 kN}
  - {code: 08B-1, type: chain, pitch: 12.7, breaking_load: 17.8 kN}
  - {code: 10B-1, type: chain, pitch: 15.875, breaking_load: 22.2 kN}
  - {code: 12B-1, type: chain, pitch: 19.05, breaking_load: 28.9 kN}
  - {code: 16B-1, type: chain, pitch: 25.4, breaking_load: 60 kN}
  - {code: 20B-1, type: chain, pitch: 31.75, breaking_load: 95 kN}
  - {code: 24B-1, type: chain, pitch: 38.1, breaking_load: 160 kN}
  - {code: 28B-1, type: chain, pitch: 44.45, breaking_load: 200 kN}
  - {code: 32B-1, type: chain, pitch: 50.8, breaking_load: 250 kN}
  - {code: 40B-1, type: chain, pitch: 63.5, breaking_load: 355 kN}
  - {code: 48B-1, type: chain, pitch: 76.2, breaking_load: 560 kN}
  - {code: 08B-2, type: chain, pitch: 12.7, strands: 2, breaking_load: 30 kN}
  - {code: 08B-3, type: chain, pitch: 12.7, strands: 3, breaking_load: 44 kN}
  - {code: 10B-2, type: chain, pitch: 15.875, strands: 2, breaking_load: 37 kN}
  - {code: 10B-3, type: chain, pitch: 15.875, strands: 3, breaking_load: 55 kN}
  - {code: 12B-2, type: chain, pitch: 19.05, strands: 2, breaking_load: 49 kN}
  - {code: 12B-3, type: chain, pitch: 19.05, strands: 3, breaking_load: 72 kN}
  - {code: 16B-2, type: chain, pitch: 25.4, strands: 2, breaking_load: 102 kN}
  - {code: 16B-3, type: chain, pitch: 25.4, strands: 3, breaking_load: 150 kN}
  - {code: 20B-2, type: chain, pitch: 31.75, strands: 2, breaking_load: 161 kN}
  - {code: 20B-3, type: chain, pitch: 31.75, strands: 3, breaking_load: 237 kN}
  - {code: 24B-2, type: chain, pitch: 38.1, strands: 2, breaking_load: 272 kN}
  - {code: 24B-3, type: chain, pitch: 38.1, strands: 3, breaking_load: 400 kN}
  - {code: 28B-2, type: chain, pitch: 44.45, strands: 2, breaking_load: 340 kN}
  - {code: 28B-3, type: chain, pitch: 44.45, strands: 3, breaking_load: 500 kN}
  - {code: 32B-2, type: chain, pitch: 50.8, strands: 2, breaking_load: 425 kN}
  - {code: 32B-3, type: chain, pitch: 50.8, strands: 3, breaking_load: 625 kN}
  - {code: 40B-2, type: chain, pitch: 63.5, strands: 2, breaking_load: 603 kN}
  - {code: 40B-3, type: chain, pitch: 63.5, strands: 3, breaking_load: 887 kN}
  - {code: 48B-2, type: chain, pitch: 76.2, strands: 2, breaking_load: 952 kN}
  - {code: 48B-3, type: chain, pitch: 76.2, strands: 3, breaking_load: 1400 kN}
  - {code: V-belts, type: v-belt}
  - {code: Timing belt, type: timing-belt}
  - {code: Gear pair, type: gear}
