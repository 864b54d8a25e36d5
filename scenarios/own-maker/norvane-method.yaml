# The method of an invented maker, whose service factor is the product of three tables, as SEW's is for worm units.
# All its figures are illustrative.
method: norvane
title: Norvane worm gearboxes
extends: transtecno      # its torque, motor and shaft rules; only the service factor and the ambient range differ

tables:
  load_factor:
    title: Load factor fB
    source: Norvane catalogue (invented), table 1
    axes:
      - {name: class, at: [A, B, C]}
      - {name: a day, unit: h, at: [8, 16, 24], read: step}
    values:
      - [1.00, 1.20, 1.35]
      - [1.30, 1.51, 1.65]
      - [1.55, 1.75, 1.90]
  ambient_factor:
    title: Ambient factor fB1
    source: Norvane catalogue (invented), table 2
    axes: [{name: ambient, unit: °C, at: [20, 30, 40, 50], read: linear}]
    values: [1.00, 1.17, 1.38, 1.70]
  running_factor:
    title: Duty factor fB2
    source: Norvane catalogue (invented), table 3
    axes: [{name: an hour, unit: min, at: [20, 40, 60], read: step}]
    values: [0.80, 0.95, 1.00]

values:
  fb: {title: Load factor, symbol: fB, formula: "load_factor(load_class, duty.hours_per_day)"}
  fb1: {title: Ambient factor, symbol: fB1, formula: ambient_factor(environment.ambient)}
  fb2: {title: Duty factor, symbol: fB2, formula: running_factor(duty.minutes_per_hour)}
  service_factor: {title: Service factor, symbol: fBtot, formula: "first_given(duty.service_factor, fb * fb1 * fb2)"}

rules:
  - id: ambient
    title: Ambient temperature
    check: -10 <= environment.ambient <= 50
    unit: °C
    otherwise: refer
    source: Norvane catalogue (invented), table 2
