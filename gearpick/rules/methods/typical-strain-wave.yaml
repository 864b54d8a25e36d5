method: typical-strain-wave
title: Rules for the typical strain-wave gear
extends: strain-wave
disable: [motor-shaft]

values:
  choice.preference: 3 if precision.is_heavy else 2
