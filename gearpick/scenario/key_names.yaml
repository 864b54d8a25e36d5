# Headings that a table of drives may use in place of a dotted key. Case, spaces and punctuation do not matter.
# In a scenario, such a name is refused with its key as the hint.
keys:
  name: [drive, axis, tag, id, Antrieb, Achse, Bezeichnung, nome, asse]
  quantity: [qty, count, Anzahl, Menge, Stück, quantità]
  load.torque: [output torque, T2, M2, Drehmoment, Abtriebsdrehmoment, Moment, coppia]
  load.speed: [output speed, n2, rpm, Drehzahl, Abtriebsdrehzahl, velocità]
  load.power: [output power, P2, Leistung, potenza]
  load.speed_tolerance: [tolerance]
  load.radial: [radial load, radial force, overhung load, Fr, Fr2, Radialkraft, Querkraft, carico radiale]
  load.axial: [axial load, axial force, thrust, Fa, Fa2, Axialkraft, carico assiale]
  duty.load_class: [class, Lastklasse, classe]
  duty.hours_per_day: [hours, hours a day, hours/day, h/d, h/day, Stunden, Betriebsstunden, ore]
  duty.starts_per_hour: [starts, starts an hour, starts/hour, starts/h, Schaltungen, avviamenti]
  duty.service_factor: [sf, fs, Betriebsfaktor]
  environment.ambient: [temperature, ambient temperature, Temperatur, Umgebungstemperatur, temperatura]
  duty.application: [machine, driven machine, Anwendung, applicazione]
  motor.speed: [n1, input speed, Motordrehzahl]
  motor.power: [Motorleistung]
  motor.from: [motors, motor list]
# Columns of remarks. Any other unknown heading is an error, since it may hold a requirement.
passed_over: [note, notes, comment, comments, remark, remarks, description, location, Bemerkung, Kommentar, no, nr, pos]
