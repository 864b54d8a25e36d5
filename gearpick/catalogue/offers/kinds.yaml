# The kinds of gearbox that an offer may be, by a word in what the supplier calls it. The first that has one holds.
# `title` says the layout, where the kind has only one. One that is marked `worm` may be as inefficient as a worm.
kinds:
  - {title: strain-wave gear, method: offer-strain-wave, words: [strain, harmonic, wellgetriebe]}
  - {title: RV cycloidal gear, method: offer-rv, words: [rv]}
  - {title: worm, method: offer, worm: true, words: [worm, schnecke, vite, vis sans fin, sinfin, sin fin]}
  - {title: "", method: offer-servo, words: [servo, precision, backlash, spielarm]}
  - {title: hypoid, method: offer, worm: true, words: [hypoid]}
  - {title: helical-bevel, method: offer, words: [bevel, kegel, conic, coniq, ortogonal]}
  - {title: shaft-mounted helical, method: offer, words: [shaft mounted, parallel, flach, aufsteck, pendolar]}
  - {title: planetary, method: offer, words: [planet, epicicl]}
  - {title: inline helical, method: offer, words: [inline, in line, coaxial, koaxial, coassial]}
  - {title: helical, method: offer, words: [helical, stirnrad, spur, elicoidal, helicoid, industrial, cycloid, zykloid]}
# An offer of no known kind is checked as this one is.
otherwise: {title: "", method: offer}
