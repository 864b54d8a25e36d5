method: transtecno-limits
title: Transtecno's method with that maker's limits of use
extends: transtecno

values:
  duty.keeps_apart: false   # the maker's own series are sized as it prints

rules:
  - id: critical-use
    title: Critical use
    about: The drive is no hoist, and does not stand outdoors.
    check: not duty.hoist and not environment.outdoors
    otherwise: refer
    advice: Ask the maker before use in a hoist or outdoors.
    condition:
      - {if: duty.hoist and environment.outdoors, ask: "Ask the maker to agree to its use in a hoist, and outdoors."}
      - {if: environment.outdoors, ask: Ask for the paint and seals that it needs outdoors.}
      - {ask: Ask the maker to agree to its use in a hoist.}
    holds: is cleared for this use
    fails: needs the maker's word for use in a hoist or outdoors
    source: Transtecno CL catalogue, Critical applications
