# The built-in catalogue files, in the order that breaks ties.
catalogues: [transtecno-cl.yaml, tramec-mta-hta.yaml, stm.yaml, tramec-z.yaml, excerpts.yaml]
# The method of a series that names none.
default_method: transtecno
# The motors searched when the scenario names none, by the frequency of the mains.
default_motors: {50: iec, 60: nema}
# The list that stands in for each of those where the supply has one phase.
single_phase_motors: {iec: single-phase, nema: single-phase}
# From this share of their largest, a load that none of them can drive has its gearbox sized bare.
outgrown_from: 0.25
# The lists that lend a described motor its rotor inertia. One with only a peak torque is taken as rated peak / `peak`.
usual_motors: {induction: iec, servo: servo, peak: 3}
# How fast an inverter may run an induction motor that states no highest speed: so many times its rated speed, but from
# each rated torque in Nm no faster than this. The steps are at frames 132, 200 and 315. This project's own, after the
# safe speeds of IEC 60034-1.
safe_speeds: {times: 2, two_poles: 1.2, from_torque: {0: 3600, 29: 2700, 175: 2300, 700: 1800}}
# Within one gearbox size, a motor with so many poles ranks first.
usual_poles: 4
# A typical class has every size to offer, so with any other motor a size counts as so many times larger.
unusual_poles_count: 3
# Short names for methods.
method_aliases: {servo: tramec-servo, tramec: tramec-servo}
# The methods under which a rated torque means nothing without its input speed.
rated_at_an_input_speed: [transtecno, transtecno-limits, transtecno-cl, typical, stm, tramec-backstop]
# The method of a table that names none: the first for which it has one figure of each list.
methods_by_figures:
  - {method: strain-wave, figures: [[average_torque]]}
  - {method: rv-cycloidal, figures: [[life_output_speed, pins, max_output_speed], [peak_torque]]}
  - {method: tramec-servo, figures: [[peak_torque, emergency_torque], [max_input_speed, nominal_input_speed]]}
# The methods that have a range for an efficiency which is not printed.
with_a_usual_efficiency: [strain-wave, rv-cycloidal]
# The layout of a series that declares none, by a word in its kind; the first that it has. "Helical" alone does not say.
layouts:
  right-angle: [worm, bevel, hypoid]
  parallel: [parallel, shaft-mounted]
  inline: [inline, coaxial, planetary, strain-wave, cycloidal]
# Beside a supplier's parts, a typical one counts as so many times its size.
typical_part_counts: 2
