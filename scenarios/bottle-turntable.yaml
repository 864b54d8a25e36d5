# An accumulation turntable on a bottling line, chosen on price from a supplier who keeps one ratio in stock.
name: Bottle turntable
load:
  torque: 14 Nm
  speed: 28 rpm
duty: {load_class: A, hours_per_day: 8, starts_per_hour: 2}
choose: {minimise: cost}
prices: prices.csv
