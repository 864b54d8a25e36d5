method: transtecno-gearmotor
title: Transtecno gearmotors and variators
extends: [transtecno-limits, gearmotor]

rules:
  - id: critical-use
    title: Critical use
    check: not duty.hoist
    otherwise: refer
    advice: Ask the maker before use in a hoist.
    condition: {ask: Ask the maker to agree to its use in a hoist.}
    fails: needs the maker's word for use in a hoist
    source: Transtecno general catalogue, Critical applications
