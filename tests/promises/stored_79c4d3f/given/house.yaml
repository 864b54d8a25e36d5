rules:
  - {id: house-margin, check: load.torque * 1.5 <= unit.rated_torque, unit: Nm, source: An invented house rule}
