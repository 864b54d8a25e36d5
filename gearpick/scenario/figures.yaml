# Figures by which a load is reduced to the facts that rules read. They are this project's own.
# A motor's heat is judged over its worst `window`. A self-cooled motor at rest sheds about a third of what it does running.
heating:
  servo: {window: 60, rest_counts: 1}            # s
  induction: {window: 600, rest_counts: 0.3333333333}
# A speed is sustained if the drive runs that slowly for this long in a cycle, or for this share of its running time.
sustained: {seconds: 60, share: 0.5}
# A drive reverses if, each way, its motor drives with this share of its highest driving torque.
reversing_share: 0.05
gear_efficiency: 0.9     # only to tell which of a mechanism's load cases heats a motor most
stage_efficiency: 0.96   # of a chain, belt or gear after the gearbox
# Of coupled induction motors on the mains, one may take so many times its share: IEC 60034-1 allows a slip to be 20 % off.
most_loaded: 1.2
hand_speed: 30           # rpm, where none is stated
bursts: [0.5, 1, 2, 4, 8, 15, 30, 60, 120, 240]   # s; the stretches over which an inverter's overload is judged
resistor_window: 120     # s
# Directive 2014/34/EU and EN ISO 80079-36: the category for each zone, and the surface temperature of each class in °C.
atex:
  zones: {0: 1G, 1: 2G, 2: 3G, 20: 1D, 21: 2D, 22: 3D}
  temperature_classes: {T1: 450, T2: 300, T3: 200, T4: 135, T5: 100, T6: 85}
