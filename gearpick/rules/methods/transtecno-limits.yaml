method: transtecno-limits
title: Transtecno's method with that maker's limits of use
extends: transtecno

rules:
  - id: critical-use
    title: Critical use
    check: not duty.hoist and not environment.outdoors
    otherwise: refer
    advice: Ask the maker before use in a hoist or outdoors.
    holds: is cleared for this use
    fails: needs the maker's word for use in a hoist or outdoors
    source: Transtecno CL catalogue, Critical applications
