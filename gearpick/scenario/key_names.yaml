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
  duty.hours_per_day: [hours, hours a day, hours/day, h/d, h/day, hrs/day, hrs per day, Stunden, Betriebsstunden, ore]
  duty.starts_per_hour: [starts, starts an hour, starts/hour, starts/h, Schaltungen, avviamenti]
  duty.service_factor: [sf, fs, Betriebsfaktor]
  environment.ambient: [temperature, ambient temperature, Temperatur, Umgebungstemperatur, temperatura]
  duty.application: [machine, driven machine, Anwendung, applicazione]
  motor.speed: [n1, input speed, Motordrehzahl]
  motor.power: [Motorleistung]
  motor.from: [from, motors, motor list]
  motor.brake: [brake, Bremse, freno]
# In a list of installed drives, these come first.
installed:
  name: [tag no, tag number, equipment, equipment no, asset, asset no, Kennzeichen, BMK]
  installed.maker: [maker, make, manufacturer, brand, Hersteller, Fabrikat, costruttore, marca]
  installed.type: [type, model, gearbox type, gearbox, type designation, order code, Typ, Getriebetyp, tipo]
  installed.kind: [kind, gear kind, Bauart]
  installed.power: [power, motor power, rated power, motor rating, P, P1, Pn, kW, hp, motor kW, motor hp, Leistung, Motorleistung, Nennleistung, potenza]
  installed.speed: [speed, output speed, output rpm, n2, na, rpm, Drehzahl, Abtriebsdrehzahl, velocità]
  load.speed: [running speed, measured speed, actual speed, Betriebsdrehzahl]
  installed.service_factor: [service factor, sf, fs, fB, Betriebsfaktor, fattore di servizio]
  installed.torque: [torque, output torque, T2, M2, Ma, Nm, Drehmoment, Abtriebsdrehmoment, Moment, coppia]
  installed.ratio: [ratio, gear ratio, i, Übersetzung, rapporto]
  installed.motor_speed: [motor speed, motor rpm, input speed, n1, Motordrehzahl]
  installed.efficiency_class: [efficiency class, IE, IE class, motor class, Effizienzklasse]
  installed.output: [output, output type, shaft type, Abtrieb, uscita]
  installed.shaft: [shaft, shaft diameter, shaft dia, shaft Ø, shaft size, output shaft, output diameter, bore, Welle, Wellendurchmesser, albero]
  installed.position: [position, mounting position, mounting, mount, IM, Bauform, Einbaulage, posizione]
  installed.price: [price, cost, replacement cost, spare price, Preis, prezzo]
  measured.current: [current, measured current, running current, amps, measured amps, Strom, gemessener Strom, corrente]
  measured.rated_current: [rated current, nameplate current, full load current, rated amps, FLA, FLC, In, Nennstrom, corrente nominale]
  measured.idle_current: [idle current, no load current, I0, Leerlaufstrom]
  measured.power: [measured power, electrical power, measured kW, gemessene Leistung, Wirkleistung]
  measured.gear_efficiency: [gear efficiency, gearbox efficiency, Getriebewirkungsgrad]
  energy.hours_per_year: [hours a year, hours/year, h/a, h/year, annual hours]
  shelf: [shelf, on shelf, on the shelf, in stock, stock, spares, spares in stock, Lagerbestand]
# Columns of remarks. Any other unknown heading is an error, since it may hold a requirement.
passed_over: [note, notes, comment, comments, remark, remarks, description, location, Bemerkung, Kommentar, no, nr, pos,
              maker, make, manufacturer, brand, supplier, vendor, type, model, customer, client, project, order no, order number,
              criticality, priority, site, plant, area, line, department, building, cost centre, cost center, owner, status, date,
              year, serial, serial no, serial number, part no, part number, item, item no, drawing, asset no, equipment no,
              Hersteller, Fabrikat, Lieferant, Typ, Kunde, Projekt, Standort, Anlage, Baujahr, Seriennummer, Kostenstelle]
