# What suppliers write, in lower case and without punctuation.
no_motor: [none, "no", without, no motor, without motor, ohne, ohne motor, senza motore, sans moteur, sin motor, by customer,
           not included, gearbox only]
outputs:
  shrink-disc: [shrink, schrumpfscheibe, calettatore]
  hollow: [hollow, hohl, hohlwelle, cavo, creux]
  keyed: [keyed, key, keyway, passfeder, chiavetta]
  solid: [solid, voll, vollwelle, pieno, plein]
positions:
  horizontal: [horizontal, horizontally, waagerecht, orizzontale, b3, b5, b14, m1, h1]
  output-down: [output down, shaft down, v1, v5, v18, m4]
  output-up: [output up, shaft up, v3, v6, v19, m2]
  any: [any, all, universal, universale, beliebig]
# Positions with a level shaft, in which a gearbox stands on its side or its head.
turned: [m3, m5, m6, b6, b7, b8, h2, h3, h4]
# These are patterns.
brake: 'brakes?|braked|bremse|bremsmotor|freno|autofrenante|frein'
three_phases: 'three phase|3 ?ph\w*|drehstrom\w*|dreiphas\w*|trifas\w*|triphas\w*|(?:380|400|415|460|480) ?v'
on_the_mains: '.*(?:direct on line|soft starter)'   # as an enquiry says it
without: 'without|w o|no|non|not|excl\w*|ohne|keine?|senza|sans|sin'
# Whatever else stands beside a motor or in a remark may limit the offer, and is a condition. These words do not.
# A torque after `brake`, and a motor's power, speed, voltage, frequency and class, are read and checked.
harmless: [a, an, and, the, of, for, in, on, at, to, is, are, as, with, mit, und, con, avec, incl, included, including, inkl, standard,
           motor, new, neu, painted, paint, colour, color, lackiert, lackierung, farbe, ral, '\d+', 'ral\d+']
harmless_beside_a_motor: [motore, moteur, 'servo(?:motor)?', ac, iec, nema, frame, size, tefc, s1, 'ie ?[1-5]', 'ip ?\d\dk?', 'class [fh]',
                          'iso [fh]', ptc, '\d*(?:kw|w|hp|rpm|hz|v|vac|pol\w*)', '[2468] ?p', '3 ?x ?\d+ ?v',
                          '[1u] min', min 1, sew, nord, siemens, innomotics, abb, weg,
                          lenze, bauer, bonfiglioli, motovario, baldor]
harmless_in_a_remark: ['prices?', 'preise?', net, netto, each, eur, usd, gbp, chf, currency, '(?:excl|plus|zzgl) (?:vat|mwst|packing|freight|shipping)',
                       vat, packing, freight, shipping, ex works, ab werk, exw, fca, dap, ddp, delivery, lead time, lieferzeit, 'weeks?', wochen,
                       '(?:valid|payment|within|gültig) (?:for )?\d+ (?:days|tage)', valid until, stock, ab lager, on request, auf anfrage, call us, poa,
                       tbd, tba, tbc, mass, kg, filled with oil, oil filled, as requested, wie angefragt]
# A type or a frame, such as DRN100L4 or B14; but no duty, and no single phase.
designation: '(?!s[2-9]|ed\d|1[px]|\d+(?:ed|min))(?=\w*\d)(?=\w*[a-z])\w+'
# A remark with the first and not the second says that the gearbox is not so built.
not_built:
  stainless: ['alumin\w*|allumin\w*|cast iron|grauguss|ghisa', 'stainless|edelstahl|inox\w*']
  food_grade_oil: ['mineral\w*', 'h1|food|lebensmittel\w*']
