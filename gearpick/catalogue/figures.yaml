# The figures that a catalogue may give for a unit. A rule reads each as unit.NAME.
# `by_speed` marks a rating that means nothing without the input speed that it holds for.
# `higher_is_worse` says which of two printed values is the safe one. An option that changes only figures which
# `describes` marks is never searched for its own sake; one that gives a figure which `adds`, adds to the unit's.
rated_torque: {kind: torque, about: Rated output torque, by_speed: true}
rated_power: {kind: power, about: Rated input power, by_speed: true}
max_input_power: {kind: power, about: Highest input power, by_speed: true}
printed_speed: {kind: speed, about: Output speed as printed, by_speed: true}
efficiency: {kind: number, about: Dynamic efficiency, by_speed: true, most: 1}
usual_efficiency: {kind: number, about: Efficiency of its kind where none is printed, most: 1}
adapter_torque: {kind: torque, about: Output torque that its motor adapter allows}
static_efficiency: {kind: number, about: Static efficiency, most: 1}
no_load_torque: {kind: torque, about: Torque that turns the input with no load, higher_is_worse: true}
thermal_power: {kind: power, about: Thermal limit power, by_speed: true}
thermal_from_speed: {kind: speed, about: Input speed below which the thermal limit does not apply}
peak_torque: {kind: torque, about: Acceleration torque}
emergency_torque: {kind: torque, about: Emergency torque}
gear_life: {kind: hours, about: Gear life that the ratings are for}
bearing_life: {kind: hours, about: Bearing life that an offer states for its job}
short_life: {kind: hours, about: Gear life that the higher ratings are for}
short_life_rated_torque: {kind: torque, about: Rated torque for the shorter life}
short_life_peak_torque: {kind: torque, about: Acceleration torque for the shorter life}
short_life_emergency_torque: {kind: torque, about: Emergency torque for the shorter life}
backstop_torque: {kind: torque, about: Torque that the backstop holds}
nominal_input_speed: {kind: speed, about: Rated mean input speed}
max_input_speed: {kind: speed, about: Highest input speed}
lowest_rated_speed: {kind: speed, about: Lowest input speed that is rated}
highest_rated_speed: {kind: speed, about: Highest input speed that is rated}
radial_load: {kind: force, about: Permitted radial load at mid-shaft, by_speed: true}
radial_load_at: {kind: length, about: From the shoulder to where an offer's radial load acts}
max_radial_load: {kind: force, about: Highest radial load at any point of the shaft}
axial_load: {kind: force, about: Permitted axial load, by_speed: true}
shaft_a: {kind: length, about: Shaft constant a}
shaft_b: {kind: length, about: Shaft constant b}
mid_shaft: {kind: length, about: From the shoulder to mid-shaft}
bearing_offset: {kind: length, about: From the bearing to the shoulder, higher_is_worse: true}
tilting_moment: {kind: torque, about: Permitted tilting moment}
bearing_capacity: {kind: torque, about: Bearing constant for the life formula}
second_bearing_offset: {kind: length, about: b of a table that has lost its caption}
second_tilting_moment: {kind: torque, about: M3R of that table}
second_radial_load: {kind: force, about: FR3 of that table}
second_axial_load: {kind: force, about: FA3 of that table}
backlash: {kind: backlash, about: Largest backlash, signed: true, higher_is_worse: true}
min_backlash: {kind: backlash, about: Smallest backlash, signed: true}
stiffness: {kind: stiffness, about: Torsional stiffness}
inertia: {kind: inertia, about: Inertia of the gearbox at its input, higher_is_worse: true}
mass: {kind: mass, about: Mass of the gearbox, higher_is_worse: true, describes: true, adds: true}
stages: {kind: number, about: Number of stages}
shaft_code: {kind: number, about: Number of the output shaft in the order code, describes: true}
worm: {kind: flag, about: The unit has a worm stage}
min_ambient: {kind: temperature, about: Lowest ambient temperature, signed: true, higher_is_worse: true}
max_ambient: {kind: temperature, about: Highest ambient temperature, signed: true}
motor_power: {kind: power, about: Power of a gearmotor's own motor}
motor_speed: {kind: speed, about: Speed of a gearmotor's own motor}
output_torque: {kind: torque, about: Output torque of a gearmotor}
service_factor: {kind: number, about: Service factor of a gearmotor}
min_speed: {kind: speed, about: Lowest output speed of a variator}
min_speed_torque: {kind: torque, about: Output torque of a variator at its lowest speed}
min_speed_service_factor: {kind: number, about: Service factor of a variator at its lowest speed}
shaft_diameter: {kind: length, about: Diameter of the output shaft or bore, describes: true}
max_motor_shaft: {kind: length, about: Thickest motor shaft that it takes}
average_torque: {kind: torque, about: Limit for the average torque}
max_input_speed_oil: {kind: speed, about: Highest input speed with oil}
nominal_input_speed_oil: {kind: speed, about: Limit for the average input speed with oil}
life_input_speed: {kind: speed, about: Input speed at which the rated torque gives the rated life}
life_output_speed: {kind: speed, about: Output speed at which the rated torque gives the rated life}
max_output_speed: {kind: speed, about: Highest output speed}
pins: {kind: number, about: Number of pins in a cycloidal gear}
bearing_diameter: {kind: length, about: Pitch circle of the output bearing's rollers}
bearing_rating: {kind: force, about: Basic dynamic load rating of the output bearing}
bearing_static_rating: {kind: force, about: Basic static load rating of the output bearing}
solid_shaft: {kind: flag, about: The output is a solid shaft, describes: true}
keyed_shaft: {kind: flag, about: The output is a solid shaft with a key, describes: true}
hollow_shaft: {kind: flag, about: The output is hollow, describes: true}
shrink_disc: {kind: flag, about: The output has a shrink disc, describes: true}
unrated_output: {kind: flag, about: The shaft loads do not hold for this output, describes: true}
output_inertia: {kind: inertia, about: Inertia that an option adds at the output, describes: true}
disc_screw_torque: {kind: torque, about: Torque for the shrink disc's screws, describes: true}
arm_length: {kind: length, about: Length of the torque arm, describes: true}
oil_quantity: {kind: volume, about: Oil for the mounting position, describes: true}
least_oil: {kind: volume, about: Least oil of any position}
most_oil: {kind: volume, about: Most oil of any position}
supplied_dry: {kind: flag, about: It comes with no oil, describes: true}
cast_iron: {kind: flag, about: "The housing is cast iron, not aluminium"}
stainless: {kind: flag, about: The unit is of stainless steel, describes: true}
wash_down: {kind: flag, about: The unit is built to be washed down, describes: true}
food_grade_oil: {kind: flag, about: The unit has a food-grade lubricant, describes: true}
protection: {kind: number, about: The two figures of its IP code, describes: true}
has_backstop: {kind: flag, about: The unit has a backstop, describes: true}
has_limiter: {kind: flag, about: The unit has a torque limiter built in, describes: true}
has_note: {kind: flag, about: A note that no rule applies is printed with its ratings, describes: true}
has_footnote: {kind: flag, about: Its own rating is marked with such a note, describes: true}
shaft_is_inferred: {kind: flag, about: The output's diameter is inferred, describes: true}
worm_static_efficiency: {kind: number, about: Inferred static efficiency of its worm stage alone, most: 1}
worm_starts: {kind: number, about: Starts of the worm}
helix_angle: {kind: angle, about: Helix angle of the worm}
atex_category: {kind: number, about: Highest ATEX category that it can be had in}
atex_temperature: {kind: temperature, about: Surface temperature of its standard ATEX mark}
atex_iib_only: {kind: flag, about: Its ATEX mark stops at gas group IIB, describes: true}
