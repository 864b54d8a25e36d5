method: offer-rv
title: Rules for an offered RV gear
extends: rv-cycloidal
