method: transtecno-gearmotor
title: Transtecno gearmotors and variators
extends: [transtecno-limits, gearmotor]
