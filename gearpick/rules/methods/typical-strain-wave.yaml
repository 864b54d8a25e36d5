method: typical-strain-wave
title: Rules for the typical strain-wave gear
extends: strain-wave
disable: [motor-shaft]

values:
  gear.needed_life: {formula: precision.needed_life, unit: h, symbol: life needed}
  choice.preference: 3 if precision.is_heavy else 2
