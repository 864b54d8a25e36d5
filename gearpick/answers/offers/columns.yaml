# What an enquiry asks a supplier to fill in, in this order. `key` is that of an offer, or a catalogue's figure.
# One with `when` is asked for only if some drive needs it. `also` are other headings that a supplier may give it.
columns:
  - {key: code, title: Maker and order code, also: [order code, code, type, model, designation, Typ, Bezeichnung]}
  - {key: ratio, title: Ratio, also: [i, Übersetzung]}
  - {key: rated_torque, title: Rated torque, also: [Nennmoment]}
  - {key: service_factor, title: Service factor, also: [fs, sf, fB, Betriebsfaktor]}
  - {key: thermal_power, title: Thermal power}
  - {key: radial_load, title: Permitted radial load}
  - {key: motor, title: Motor}
  - {key: price, title: Price, also: [unit price, price each, net price, Preis, Stückpreis, prezzo, prix, precio]}
  - {key: lead_time, title: Lead time, also: [delivery, delivery time, Lieferzeit, consegna]}
  - {key: kind, title: Kind}
  - {key: efficiency, title: Efficiency, also: [Wirkungsgrad, rendimento]}
  - {key: peak_torque, title: Peak torque}
  - {key: currency, title: Currency, also: [Währung, valuta]}
  - {key: supplier, title: Supplier, also: [company, vendor, Lieferant]}
  - {key: remarks, title: Remarks, also: [remark, notes, note, comment, comments, Bemerkung]}
  - {key: input_speed, title: Input speed of the ratings, when: false, also: [input speed, n1]}
  - {key: mass, title: Mass, when: false, also: [weight]}
  - {key: radial_load_at, title: Radial load's distance from the shoulder, when: load.radial > 0 and given(load.radial_offset)}
  - {key: axial_load, title: Permitted axial load, when: load.axial > 0 or enquiry.loads_a_robot_gear}
  - {key: tilting_moment, title: Permitted tilting moment, when: load.axial_offset > 0 or (unit.is_servo_gear and (load.radial > 0 or load.axial > 0))}
  - {key: bearing_offset, title: From the bearing to the shoulder, when: enquiry.loads_a_robot_gear}
  - {key: bearing_rating, title: Dynamic load rating of the bearing, when: enquiry.loads_a_robot_gear}
  - {key: bearing_static_rating, title: Static load rating of the bearing, when: enquiry.loads_a_robot_gear}
  - {key: bearing_diameter, title: Pitch circle of the bearing, when: enquiry.loads_a_robot_gear}
  - {key: emergency_torque, title: Emergency torque, when: given(load.emergency_torque) or given(rest.torque) or (enquiry.is_robot_gear and brake.is_fitted)}
  - {key: backstop_torque, title: Backstop torque, when: enquiry.has_backstop}
  - {key: output, title: Output, when: given(require.output)}
  - {key: shaft_diameter, title: Output diameter, when: given(require.output_diameter)}
  - {key: position, title: Mounting position, when: "mounting.position != 'horizontal'"}
  - {key: cast_iron, title: Cast iron housing, when: given(require.housing)}
  - {key: backlash, title: Backlash, when: given(require.backlash) or given(require.position_error)}
  - {key: stiffness, title: Torsional stiffness, when: given(require.stiffness) or given(require.position_error)}
  - {key: static_efficiency, title: Static efficiency, when: enquiry.starts_hard or require.self_locking or require.reversible or given(require.reversibility)}
  - {key: min_ambient, title: Lowest ambient, when: environment.ambient < 0}
  - {key: max_ambient, title: Highest ambient, when: environment.ambient > 40}
  - {key: bearing_life, title: Bearing life, when: given(require.bearing_life)}
  - {key: gear_life, title: Gear life, when: given(require.gear_life) or enquiry.is_robot_gear}
  - {key: atex, title: ATEX marking, when: given(require.atex), also: [ATEX, ATEX category, Ex marking]}
  - {key: max_input_speed, title: Highest input speed, when: unit.is_servo_gear or input_speed > 1800}
  - {key: nominal_input_speed, title: Rated mean input speed, when: unit.is_servo_gear}
  - {key: inertia, title: Inertia at the input, when: cycle.given or duty.hoist or duty.starts_per_hour > 100}
  - {key: average_torque, title: Limit for the average torque, when: "unit.series == 'TYP-STRAIN-WAVE'"}
  - {key: life_input_speed, title: Input speed of the rated life, when: "unit.series == 'TYP-STRAIN-WAVE'"}
  - {key: life_output_speed, title: Output speed of the rated life, when: "unit.series == 'TYP-RV'"}
  - {key: max_output_speed, title: Highest output speed, when: "unit.series == 'TYP-RV'"}
# The figures that a rule reads under another name, and the column that gives each.
given_by:
  solid_shaft: output
  keyed_shaft: output
  hollow_shaft: output
  shrink_disc: output
  is_inline: kind
  is_right_angle: kind
  is_parallel: kind
  worm: kind
  atex_category: atex
  atex_temperature: atex
  usual_efficiency: efficiency
  frame_torque: rated_torque
  lowest_rated_speed: rated_torque
  highest_rated_speed: rated_torque
# What suppliers write, in lower case and without punctuation.
words:
  not_given: [on request, upon request, on demand, on enquiry, poa, tbd, tba, tbc, to follow, to be confirmed, unknown, not applicable,
              auf anfrage, a a, su richiesta, a richiesta, sur demande, a consultar, bajo pedido, op aanvraag]
  as_asked: [as requested, as enquired, as specified, as asked, as above, included, incl, "yes", ok, x, wie angefragt, inkl, ja]
  in_stock: [stock, in stock, ex stock, from stock, immediately, ab lager, lager, sofort, pronta consegna]
  alternative: [alt, alternative, alternativ, alternativa, option, or, variant, variante]
  about: [ca, circa, approx, approximately, about, max, up to, bis]
  at_least: [min, minimum, at least, mindestens]
  net: [each, net, netto, ea, per piece, per unit, pc, pcs, stk, stück]
  weeks: [w, wk, wks, week, weeks, wo, woche, wochen, sett, settimane, semaines, semanas]
  working_days: [wd, working days, business days, at, arbeitstage, werktage]
  months: [month, months, monat, monate, mesi, mois, meses]
