# The files of this folder that each method takes, in the order of their rules.
# Their own values and tables have dotted names, so that no name in a user's file replaces one by chance.
common: [supply, ranges, load, gearbox, heat, fit, build, hygiene, motor, winding, power-sources, starting, rest, brake, stopping, wheels,
         mechanisms, inverter, resistor, brake-frame, coupling, stage, torque-limiter, pinned, stated, choice, aliases]
industrial: [duty]
transtecno: [service-factors]
tramec-servo: [duty, service-factors, servo-gears]
strain-wave: [duty, service-factors, servo-gears, robot-gears]
rv-cycloidal: [duty, service-factors, servo-gears, robot-gears]
transtecno-limits: [transtecno-fitting]
typical-planetary: [typical-precision]
typical-strain-wave: [typical-precision]
typical-rv: [typical-precision]
offer: [offered, offer-terms]
offer-servo: [offered, offer-terms]
offer-strain-wave: [offer-terms]
offer-rv: [offer-terms]
