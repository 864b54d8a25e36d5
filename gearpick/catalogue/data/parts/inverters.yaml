# Heavy-duty inverters and servo drives, by their current at any voltage. The steps are this project's own: those of the
# inverters lie at or just above the currents of standard 400 V motors. 150 % for 60 s is the heavy duty of Yaskawa's
# GA500 and ABB's ACS800. The servo drives' overload is on the cautious side of Rexroth's HCS01 and of the XC20.
part: inverter
typical: true
source: the typical list of inverters and servo drives
rows:
  - code: TYP-INVERTER {rated_current}
    type: inverter
    rated_current: [1.2, 1.7, 2.4, 3.1, 4, 5.5, 7.2, 9.2, 13, 17, 24, 31, 38, 45, 60, 73, 88, 106, 145, 175, 210, 255, 305, 380,
                    475, 600, 740]
    overload: 150 %
    peak_time: 60
  - code: TYP-SERVO {rated_current}
    type: servo
    rated_current: [1, 1.5, 2, 3, 4.5, 6.5, 10, 15, 22, 32, 45, 65, 100, 150]
    overload: 250 %
    peak_time: 0.75
