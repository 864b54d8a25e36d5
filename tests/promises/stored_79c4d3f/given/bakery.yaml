name: Bakery
prices: trade.csv
variant_cost: 10
axes:
  - {name: Mixer, quantity: 2, scenario: mixer.yaml}
  - {name: Sieve, scenario: mixer.yaml, set: {load.torque: 12 Nm}}
