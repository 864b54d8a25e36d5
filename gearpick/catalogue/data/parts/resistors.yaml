# Wire resistors in the E12 steps of IEC 60063. The steps of power are this project's own.
part: resistor
typical: true
source: the typical list of braking resistors
rows:
  - code: TYP-RESISTOR {resistance}/{rated_power}
    resistance: [10, 12, 15, 18, 22, 27, 33, 39, 47, 56, 68, 82, 100, 120, 150, 180, 220, 270, 330, 390, 470, 560, 680, 820, 1000]
    rated_power: [0.05, 0.1, 0.2, 0.3, 0.5, 0.8, 1.2, 1.6, 2.4, 3.2, 4.8, 6.4, 10, 15, 20, 30, 40, 60]
  - code: TYP-RESISTOR {resistance}/{rated_power}
    resistance: [1, 1.2, 1.5, 1.8, 2.2, 2.7, 3.3, 3.9, 4.7, 5.6, 6.8, 8.2]
    rated_power: [6.4, 10, 15, 20, 30, 40, 60, 80, 100]
