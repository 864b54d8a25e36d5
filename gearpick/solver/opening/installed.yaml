# How an installed drive is read. These figures are this project's own.
method: installed
motor_speed: 1400         # rpm, if neither it nor the ratio and the output speed are given
gear_efficiency: {low: 0.88, high: 0.97}    # of a gearbox with no worm
best_worm_loss: 0.8       # what a good worm loses, over what its typical class does
least_told: 0.4           # below this share of its power, a motor's current tells little
fixed_loss: 0.35          # of a motor's loss at rated load, as drive.motor_loss has it
most_off: 0.06            # by which a nameplate's figures may contradict each other
most_current: 30          # A for each kW; a single-phase motor on 115 V takes less
best_class: IE4
days_a_year: 250          # if the hours a year are not given
# An installed drive starts, fits and was bought with some motor, so it is judged by its load alone.
left_out: [service-factor, starting-torque, pull-up-torque, run-up, motor-fit, installed-rating, outgrown-motor]
judged_if: {brake: brake.is_stated}
