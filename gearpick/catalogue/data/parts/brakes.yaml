# Frames of spring brakes, named for their highest torque. The figures are this project's own. Up to 400 Nm they follow
# INTORQ's BFK458 as it is commonly quoted, which was not checked against its maker's table; larger frames get no more credit.
part: brake
typical: true
source: the typical list of spring brakes
rows:
  - {code: TYP-BRAKE 4,    rated_torque: 4,    least_torque: 0.1,  friction_work: 3,   transition_rate: 79, closing_time: 0.1}
  - {code: TYP-BRAKE 8,    rated_torque: 8,    least_torque: 3.5,  friction_work: 7.5, transition_rate: 50, closing_time: 0.1}
  - {code: TYP-BRAKE 16,   rated_torque: 16,   least_torque: 7,    friction_work: 12,  transition_rate: 40, closing_time: 0.1}
  - {code: TYP-BRAKE 32,   rated_torque: 32,   least_torque: 14,   friction_work: 24,  transition_rate: 30, closing_time: 0.1}
  - {code: TYP-BRAKE 60,   rated_torque: 60,   least_torque: 25,   friction_work: 30,  transition_rate: 28, closing_time: 0.1}
  - {code: TYP-BRAKE 80,   rated_torque: 80,   least_torque: 35,   friction_work: 36,  transition_rate: 27, closing_time: 0.1}
  - {code: TYP-BRAKE 150,  rated_torque: 150,  least_torque: 65,   friction_work: 60,  transition_rate: 20, closing_time: 0.1}
  - {code: TYP-BRAKE 260,  rated_torque: 260,  least_torque: 110,  friction_work: 80,  transition_rate: 19, closing_time: 0.17}
  - {code: TYP-BRAKE 400,  rated_torque: 400,  least_torque: 175,  friction_work: 120, transition_rate: 15, closing_time: 0.23}
  - {code: TYP-BRAKE 800,  rated_torque: 800,  least_torque: 350,  friction_work: 120, transition_rate: 15, closing_time: 0.23}
  - {code: TYP-BRAKE 1600, rated_torque: 1600, least_torque: 700,  friction_work: 120, transition_rate: 15, closing_time: 0.23}
  - {code: TYP-BRAKE 4000, rated_torque: 4000, least_torque: 1600, friction_work: 120, transition_rate: 15, closing_time: 0.23}
