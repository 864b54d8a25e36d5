method: offer-strain-wave
title: Rules for an offered strain-wave gear
extends: strain-wave
