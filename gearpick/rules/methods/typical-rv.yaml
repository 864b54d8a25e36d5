method: typical-rv
title: Rules for the typical RV gear
extends: rv-cycloidal
disable: [motor-shaft]

values:
  gear.needed_life: {formula: precision.needed_life, unit: h, symbol: life needed}
  choice.preference: 2.5
