# How a reading of a table is scored. These figures are this project's own.
points:
  heading: 6          # a column's heading is a known one for what it is taken for
  loose_heading: 4    # or holds a known phrase
  one_of_several: 1.5 # or could mean that, as "speed" could
  unheaded: -2        # or says nothing of it
  against_heading: -2 # and further, if it plainly says something else
  unit: 1             # it has a unit of the right kind
  other_unit: -3      # it has none, and is not taken in the usual one
  usual: 2.5          # its values are standard ones
  out_of_range: -12
  codes: 2.5          # it holds names
  further_column: 1.5 # each other heading that is known in this kind of table
  lacking: -4         # for each thing that the kind needs, and the reading has not
  broken: -6          # a law fails in most rows
  absurd: -10         # and by so much that no misprint or cap explains it
  lead: 3             # a reading needs so much over one with other figures, or it is a question
# A rating for fewer hours than this gets a warning.
least_life: 10000

usual:
  # Motors' speeds at no load, in rpm. The `usual_speeds` of tables are in headings.yaml.
  field_speeds: &field_speeds [750, 900, 1000, 1200, 1500, 1800, 3000, 3600]
  powers: &powers [0.04, 0.06, 0.09, 0.12, 0.18, 0.25, 0.37, 0.55, 0.75, 1.1, 1.5, 1.85, 2.2, 3, 3.7, 4, 5.5, 7.5, 9.2, 11, 15, 18.5, 22, 30, 37,
                   45, 55, 75, 90, 110, 132, 160, 200, 250, 315]
  ratios: &ratios [3, 4, 5, 7, 7.5, 8, 10, 12.5, 15, 16, 20, 25, 28, 30, 35, 40, 50, 60, 64, 70, 80, 100, 120, 160]
# Asked for in this order, where a table gives no input speed.
likely_speeds: [1400, 1450, 1750, 2800, 900, 3000]

# A role has the `range` of its values, its `usual` values with how far below or above them it may lie, and the `units` that it may
# be in where none is printed. So many different usual values `prove` it. An `essential` one is never left to a guess.
# A law is a product of roles, each to its power, `times` a factor. It holds if that is `within` its bounds in most rows, is at
# least `at_best` in some, and stays `steady` from row to row while its factors change; each such step earns `points`.
# Of the laws that say one thing, the best counts.
kinds:
  gearboxes:
    needs: [[ratio], [rated_torque]]
    roles:
      size: {codes: shared}
      ratio: {range: [0.5, 1000000], usual: *ratios, varies: true, essential: true}
      input_speed: {range: [0.1, 100000], usual: usual_speeds, off: [0.98, 1.02], repeats: true, prove: 1}
      printed_speed: &printed_speed {range: [0.001, 3000]}
      rated_torque: &rated_torque {range: [0.0001, 20000000], units: [Nm, daNm, kNm, lb-in], essential: true, is_rating: true}
      rated_power: {range: [0.0001, 20000], units: [kW, W]}
      service_factor: &service_factor {range: [0.3, 50]}
      efficiency: {range: [0.1, 0.995], by_unit: true}
    laws:
      - {says: &speeds "i × n2 is the input speed", of: {ratio: 1, printed_speed: 1, input_speed: -1}, within: [0.9, 1.1], steady: 0.04, points: 2.2,
         absurd: [0.2, 5]}
      - {says: *speeds, of: {ratio: 1, printed_speed: 1}, within: [340, 3700], steady: 0.04, points: 2, absurd: [0.1, 100000]}
      - &power {says: "T2 × n2 / 9550 is P1, less a gearbox's losses", of: {rated_torque: 1, printed_speed: 1, rated_power: -1}, times: 0.00010471,
                within: [0.3, 1.04], at_best: 0.62, steady: 0.13, points: 2, absurd: [0.11, 2.4]}
      - {<<: *power, of: {rated_torque: 1, input_speed: 1, ratio: -1, rated_power: -1}, points: 1.9}
      - &exactly {<<: *power, of: {rated_torque: 1, printed_speed: 1, rated_power: -1, efficiency: -1}, within: [0.93, 1.07], steady: 0.07, points: 3.2}
      - {<<: *exactly, of: {rated_torque: 1, input_speed: 1, ratio: -1, rated_power: -1, efficiency: -1}, points: 3.1}
  # With no ratio printed.
  gearmotors:
    needs: [[printed_speed], [rated_torque], [rated_power]]
    roles:
      size: {codes: shared}
      printed_speed: {range: [0.001, 700], essential: true}
      rated_torque: *rated_torque
      rated_power: {range: [0.001, 1000], usual: *powers, off: [0.97, 1.03], essential: true}
      service_factor: *service_factor
    laws:
      - {<<: *power, within: [0.3, 0.975], at_best: 0.4}
  motors:
    needs: [[speed], [power, rated_torque, standstill_torque]]
    roles:
      name: {codes: own}
      speed: {range: [80, 100000], usual: *field_speeds, off: [0.82, 0.998], prove: 4, essential: true, by_unit: true}
      power: {range: [0.0001, 20000], usual: *powers, prove: 4, units: [kW, W], essential: true, by_unit: true}
      rated_torque: {range: [0.0001, 1000000], units: [Nm, kgf·m, lb-ft, lb-in], essential: true}
      standstill_torque: {range: [0.0001, 1000000]}
    laws:
      - {says: "T × n / 9550 is a motor's power", of: {rated_torque: 1, speed: 1, power: -1}, times: 0.00010471, within: [0.97, 1.03],
         steady: 0.05, points: 3, absurd: [0.55, 1.8]}
  prices:
    needs: [[price]]
    roles:
      code: {codes: own}
      price: {range: [0.001, 1000000000], essential: true}

# A gearbox that is printed once for each motor carries about M2 × fs in each of those rows. Values like these may be an fs.
service_factors: [0.4, 15]
