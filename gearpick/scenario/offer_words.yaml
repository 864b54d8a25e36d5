# What suppliers write, in lower case and without punctuation.
no_motor: [none, "no", without, no motor, without motor, ohne, ohne motor, senza motore, sans moteur, sin motor, by customer,
           not included, gearbox only]
positions:
  horizontal: [horizontal, horizontally, waagerecht, orizzontale, b3, b5, b14, m1, h1]
  output-down: [output down, shaft down, v1, v5, v18, m4]
  output-up: [output up, shaft up, v3, v6, v19, m2]
  any: [any, all, universal, universale, beliebig]
# These are patterns.
brake: 'brakes?|braked|bremse|bremsmotor|freno|autofrenante|frein'
without: 'without|w o|no|non|not|excl\w*|ohne|keine?|senza|sans|sin'
# In a remark or beside a motor, any of these may limit the offer.
reservations: >-
  not(?! (applicable|available|needed|required))|non|no(?! \d)|without|excl\w*|extra|except|only|derat\w*|reduc\w*|limit\w*|max\w*|unless|subject to|must|
  nicht|ohne|nur|kein\w*|zzgl|senza|solo|esclus\w*|sans|sin|used|refurbished|gebraucht|s[2-9]|single phase|1 ?ph\w*|einphas\w*|monofase
