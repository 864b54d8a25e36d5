# The load as the gearbox sees it: its torque, power and shaft load.
tables:
  transmission_factor:
    title: Radial load factor kr
    # V-belts are printed as 1.5 to 2.5; the harsher end is taken.
    source: Transtecno CL catalogue, Radial load
    axes: [{name: transmission, at: [chain, gear, v-belt]}]
    values: [1.4, 1.1, 2.5]

values:
  drive.at_motor:
    title: A torque at the output, as the motor must give it
    arguments: {torque: Nm}
    formula: torque / (unit.ratio * unit.efficiency)
    unit: Nm
  drive.pull:
    title: Pull of the sprocket, gear or pulley on the shaft
    arguments: {torque: Nm}
    formula: diameter_mm_per_radius_m * torque * radial_factor / load.transmission.diameter
    unit: N
  load.torque:
    title: Torque at the output
    symbol: T2′
    cases:
      - {when: given(stated.torque), formula: stated.torque, source: The job as stated}
      - {when: given(load.power), formula: Nm_rpm_per_kW * load.power / load.speed, source: The stated output power}
      - {formula: Nm_rpm_per_kW * load.input_power * unit.efficiency / output_speed, source: The stated input power}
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
    formula: >-
      load.input_power if given(load.input_power) else load.torque * output_speed / (Nm_rpm_per_kW * unit.efficiency)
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
  load.radial:
    title: Radial load
    symbol: R
    formula: drive.pull(load.torque) if given(load.transmission.diameter) else stated.radial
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
  duty.one_way: {formula: service_factor * duty.engine if duty.adds_engine else service_factor, symbol: sf}
  duty.factor:
    formula: duty.one_way * duty.alternating if duty.reversing else duty.one_way
    symbol: sf
  drive.has_peak: given(load.peak_torque) or given(load.starting_torque) or cycle.given
  drive.least_sprocket:
    formula: diameter_mm_per_radius_m * top_torque * transmission_factor('chain') / unit.radial_load
    unit: mm

results:
  - when: given(load.stage_ratio)
    label: Stage
    text: Through a {load.stage_ratio}:1 chain or belt stage, the gearbox gives {load.torque} at {output_speed}.
  - when: given(load.stage_ratio) and load.radial == 0 and given(drive.least_sprocket)
    label: Stage
    text: Its shaft takes a sprocket of {drive.least_sprocket} or more.
