# Figures that mechanisms use where the scenario gives none. Each is printed as an assumption.
steel_density: 7850          # kg/m³
lifts_above: 30              # degrees of incline, above which a mechanism counts as a hoist
wheels: 4
pressure_angle: 20           # degrees, the usual one for racks
# Shaft load over the pull of a belt, chain or gear. Those of chain, gear and V-belt are Transtecno's kr (CL catalogue,
# Radial load). A toothed belt tensioned to its largest pull has twice that on its pulley; a conveyor's drum drives by
# friction, as a V-belt does.
pull_factors: {chain: 1.4, gear: 1.1, v-belt: 2.5, belt: 2, conveyor: 2.5}
