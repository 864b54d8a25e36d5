method: typical-rv
title: Rules for the typical RV gear
extends: rv-cycloidal
disable: [motor-shaft]

values:
  choice.preference: 2.5
