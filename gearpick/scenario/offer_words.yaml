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
without: 'without|w o|no|non|not|excl\w*|ohne|keine?|senza|sans|sin'
# In a remark or beside a motor, any of these may limit the offer.
reservations: >-
  not(?! (applicable|available|needed|required))|non|no(?! \d)|without|excl\w*|extra|except|only|derat\w*|reduc\w*|limit\w*|max\w*|unless|subject to|must|
  nicht|ohne|nur|kein\w*|zzgl|senza|solo|esclus\w*|sans|sin|used|refurbished|gebraucht|s[2-9]|single phase|1 ?ph\w*|einphas\w*|monofase
