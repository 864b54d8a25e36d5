# Flexible couplings: jaw couplings up to 10,000 Nm, and gear or pin couplings above. The steps are this project's own.
# The bore is 8.5 mm × TKN^0.29 and the speed 36,000 rpm × TKN^−0.34, both rounded down. These laws were set to the 98 ShA
# jaw couplings of SATI and SIBRE, and are extrapolated beyond them.
part: coupling
typical: true
source: the typical list of couplings
rows:
  - {code: TYP-COUPLING 16, rated_torque: 16, peak_torque: 32, max_bore: 18, max_speed: 14000}
  - {code: TYP-COUPLING 40, rated_torque: 40, peak_torque: 80, max_bore: 24, max_speed: 10250}
  - {code: TYP-COUPLING 100, rated_torque: 100, peak_torque: 200, max_bore: 32, max_speed: 7500}
  - {code: TYP-COUPLING 160, rated_torque: 160, peak_torque: 320, max_bore: 37, max_speed: 6400}
  - {code: TYP-COUPLING 250, rated_torque: 250, peak_torque: 500, max_bore: 42, max_speed: 5500}
  - {code: TYP-COUPLING 400, rated_torque: 400, peak_torque: 800, max_bore: 48, max_speed: 4650}
  - {code: TYP-COUPLING 630, rated_torque: 630, peak_torque: 1260, max_bore: 55, max_speed: 4000}
  - {code: TYP-COUPLING 1000, rated_torque: 1000, peak_torque: 2000, max_bore: 60, max_speed: 3400}
  - {code: TYP-COUPLING 1600, rated_torque: 1600, peak_torque: 3200, max_bore: 70, max_speed: 2900}
  - {code: TYP-COUPLING 2500, rated_torque: 2500, peak_torque: 5000, max_bore: 80, max_speed: 2500}
  - {code: TYP-COUPLING 4000, rated_torque: 4000, peak_torque: 8000, max_bore: 90, max_speed: 2100}
  - {code: TYP-COUPLING 6300, rated_torque: 6300, peak_torque: 12600, max_bore: 105, max_speed: 1800}
  - {code: TYP-COUPLING 10000, rated_torque: 10000, peak_torque: 20000, max_bore: 120, max_speed: 1550}
  - {code: TYP-COUPLING 16000, rated_torque: 16000, peak_torque: 32000, max_bore: 140, max_speed: 1300}
  - {code: TYP-COUPLING 25000, rated_torque: 25000, peak_torque: 50000, max_bore: 160, max_speed: 1150}
  - {code: TYP-COUPLING 40000, rated_torque: 40000, peak_torque: 80000, max_bore: 180, max_speed: 950}
  - {code: TYP-COUPLING 63000, rated_torque: 63000, peak_torque: 126000, max_bore: 205, max_speed: 800}
  - {code: TYP-COUPLING 100000, rated_torque: 100000, peak_torque: 200000, max_bore: 235, max_speed: 700}
  - {code: TYP-COUPLING 160000, rated_torque: 160000, peak_torque: 320000, max_bore: 270, max_speed: 600}
  - {code: TYP-COUPLING 250000, rated_torque: 250000, peak_torque: 500000, max_bore: 310, max_speed: 500}
  - {code: TYP-COUPLING 400000, rated_torque: 400000, peak_torque: 800000, max_bore: 355, max_speed: 400}
  - {code: TYP-COUPLING 630000, rated_torque: 630000, peak_torque: 1260000, max_bore: 405, max_speed: 350}
  - {code: TYP-COUPLING 1000000, rated_torque: 1000000, peak_torque: 2000000, max_bore: 465, max_speed: 300}
