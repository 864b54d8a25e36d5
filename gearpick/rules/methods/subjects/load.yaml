# The load as the gearbox sees it: its torque, power and shaft load.
title: The load

tables:
  transmission_factor:
    title: Radial load factor kr
    # V-belts are printed as 1.5 to 2.5; the harsher end is taken.
    source: Transtecno CL catalogue, Radial load; that of a timing belt is this project's own
    axes: [{name: transmission, at: [chain, gear, v-belt, timing-belt]}]
    values: [1.4, 1.1, 2.5, 2]
  duty.group_factor:
    title: Service factor of a crane's gearbox
    source: One crane builder's practice (the ORION calculation sheets), and no figure of FEM's
    axes: [{name: motion, at: [hoist, travel]}, {name: group, at: [M1, M2, M3, M4, M5, M6, M7, M8]}]
    values: [[1, 1, 1, 1, 1.1, 1.3, 1.5, 1.7], [1.4, 1.4, 1.4, 1.4, 1.5, 1.6, 1.9, 2.1]]

values:
  drive.at_motor:
    title: A torque at the output, as the motor must give it
    arguments: {torque: Nm}
    formula: torque / (unit.ratio * unit.efficiency)
    unit: Nm
  drive.pull:
    title: Pull of the sprocket, gear or pulley on the shaft
    arguments: {torque: Nm}
    formula: diameter_mm_per_radius_m * torque * radial_factor / stage.diameter
    unit: N
  load.its_law:
    title: How the torque goes with the speed
    cases:
      - {when: cycle.given, formula: "'constant-torque'", source: A cycle has its own torques}
      - {when: given(load.law), formula: load.law, source: The job as stated}
      - {when: machine.quadratic, formula: "'quadratic'", source: The driven machine}
      - {when: machine.winds, formula: "'constant-power'", source: The driven machine}
      - {formula: "'constant-torque'", source: The usual law}
  load.is_quadratic: load.its_law == 'quadratic'
  # A viscous liquid or one with solids keeps much of its torque at low speed.
  load.eases_off: load.is_quadratic and (given(load.law) or not machine.drags)
  load.keeps_power: load.its_law == 'constant-power' and given(load.min_speed)
  load.follows_law: load.is_quadratic or load.keeps_power
  load.torque_speed: {formula: load.speed * (1 + mechanism.overspeed) if given(mechanism.overspeed) else load.speed, unit: rpm, symbol: n2′}
  load.by_law:
    title: The highest running torque, from that at the speed asked for
    arguments: {torque: Nm}
    cases:
      - {when: load.is_quadratic, formula: "torque * max(1, output_speed / load.torque_speed) ** 2"}
      - {when: load.keeps_power, formula: torque * (load.speed / load.min_speed)}
      - {formula: torque}
    unit: Nm
    source: The law of the load
  load.torque:
    title: Torque at the output
    symbol: T2′
    cases:
      - {when: given(stated.torque), formula: load.by_law(stated.torque), source: The job as stated}
      - {when: given(load.power), formula: load.by_law(Nm_rpm_per_kW * load.power / load.speed), source: The stated output power}
      - when: load.follows_law
        formula: load.by_law(Nm_rpm_per_kW * load.input_power * unit.efficiency / load.speed)
        source: The stated input power
      - {formula: Nm_rpm_per_kW * load.input_power * unit.efficiency / output_speed, source: The stated input power}
    unit: Nm
  # Margins that stand apart: the service factor is on the running torque, and the bare peak has a check of its own.
  duty.keeps_apart: false
  duty.running_torque:
    title: Torque that the service factor is for
    symbol: T2r
    formula: cycle.mean_torque if cycle.given and duty.keeps_apart else load.torque
    unit: Nm
  top_torque:
    title: The load's peak torque
    symbol: T2max
    cases:
      - when: given(load.starting_torque)
        formula: max(load.torque, first_given(load.peak_torque, 0), load.starting_torque)
        source: The job as stated
      - {when: given(load.peak_torque), formula: "max(load.torque, load.peak_torque)", source: The job as stated}
      - {formula: load.torque, source: No peak is stated}
    unit: Nm
  needed_power:
    title: Power needed at the input
    symbol: P
    cases:
      # A fan that turns more slowly than was asked gets no credit for it.
      - {when: load.is_quadratic, formula: "load.torque * max(output_speed, load.speed) / (Nm_rpm_per_kW * unit.efficiency)"}
      - {when: load.keeps_power, formula: load.torque * load.min_speed / (Nm_rpm_per_kW * unit.efficiency)}
      - {when: given(load.input_power), formula: load.input_power}
      - when: cycle.given and duty.keeps_apart
        formula: max(cycle.steady_torque, cycle.mean_torque) * output_speed / (Nm_rpm_per_kW * unit.efficiency)
      - {formula: load.torque * output_speed / (Nm_rpm_per_kW * unit.efficiency)}
    unit: kW
    source: Transtecno CL catalogue, Input power
  power_loss:
    title: Power lost in the gearbox
    symbol: Pv
    formula: >-
      cycle.driving_power * (1 / unit.efficiency - 1) + cycle.braking_power * (1 - unit.efficiency) if cycle.given
      else needed_power * (1 - unit.efficiency)
    unit: kW
  radial_factor:
    title: Radial load factor
    symbol: kr
    formula: first_given(load.transmission.factor, transmission_factor(load.transmission.kind))
  load.beside_the_pull: {formula: stated.radial if stage.adds_up else 0, unit: N}
  load.radial:
    title: Radial load
    symbol: R
    formula: drive.pull(load.torque) + load.beside_the_pull if stage.pulls else stated.radial
    unit: N
    source: Transtecno CL catalogue, Radial load
  service_factor: {title: Service factor, symbol: sf, formula: duty.service_factor}
  duty.alternating:
    title: Factor for alternating load
    symbol: kw
    formula: 1.4
    source: Lenze Drive Solution Designer manual (DMS 4.2), 11.4
  duty.for_cylinders:
    title: Factor for an engine of so many cylinders
    arguments: [cylinders]
    cases:
      - {when: not given(cylinders), formula: 1}
      - {when: cylinders < 2, formula: 1.5}
      - {formula: 1.3}
    source: STM catalogue, 1.3
  duty.engine:
    title: Factor for a combustion engine
    symbol: fe
    formula: duty.for_cylinders(motor.cylinders)
    source: STM catalogue, 1.3
  duty.adds_engine: drive.engine
  duty.of_group:
    title: Service factor of the mechanism group
    formula: duty.group_factor('hoist' if duty.hoist else 'travel', duty.mechanism_group)
  duty.with_group: {formula: "max(service_factor, duty.of_group) if given(duty.mechanism_group) else service_factor", symbol: sf}
  duty.one_way: {formula: duty.with_group * duty.engine if duty.adds_engine else duty.with_group, symbol: sf}
  duty.factor:
    cases:
      - {when: not duty.reversing, formula: duty.one_way}
      - {when: duty.keeps_apart, formula: "max(duty.one_way, duty.alternating)"}
      - {formula: duty.one_way * duty.alternating}
    source: The service factor, with that for alternating load
    symbol: sf
  drive.has_peak: given(load.peak_torque) or given(load.starting_torque) or cycle.given
  drive.one_nm: {formula: 1, unit: Nm}
  drive.one_kw: {formula: 1, unit: kW}
  drive.one_hour: {formula: 1, unit: h}
  drive.yearly_cost: drive.power_loss * energy.hours_per_year * energy.price_per_kwh / (drive.one_kw * drive.one_hour)
  drive.useful_power:
    formula: cycle.driving_power if cycle.given else load.torque * load.speed / Nm_rpm_per_kW * start.running
    unit: kW
  drive.least_sprocket:
    formula: diameter_mm_per_radius_m * top_torque * transmission_factor('chain') / unit.radial_load
    unit: mm

results:
  - when: given(load.stage_ratio) and not gearbox.is_absent
    part: stage
    text: Through a {load.stage_ratio}:1 stage, the gearbox gives {load.torque} at {output_speed}.
  - when: given(load.stage_ratio) and load.radial == 0 and given(drive.least_sprocket)
    part: stage
    text: Its shaft takes a sprocket of {drive.least_sprocket} or more.
  - when: given(drive.yearly_cost)
    label: Energy
    text: The drive loses {drive.power_loss}, which costs {drive.yearly_cost} a year.

notes:
  - when: load.its_law == 'constant-power' and not given(load.min_speed)
    watch: true
    text: A winder's torque rises as its reel fills and slows. Only {load.speed} was checked, so give {@load.min_speed}.
  - when: load.keeps_power and not given(load.law)
    watch: true
    text: "A winder is taken at a constant power, which is {load.torque} at {load.min_speed}. If its torque stays the same, say so in {@load.law}."

assumptions:
  - {when: load.is_quadratic and not given(load.law), text: a torque that rises with the square of the speed}
  - {when: load.keeps_power and not given(load.law), text: "a constant power down to {load.min_speed}"}
