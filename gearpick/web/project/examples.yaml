# The examples that are whole projects. A `page` is printed as a PDF and imported, as a supplier's would be.
A list of drives:
  about: Five rows from Excel, planned as one line
  says: Each row of the list has become an axis. Add a list takes your own, pasted from a spreadsheet.
  document: {name: Packing line, axes: drives.csv}
  files:
    drives.csv: |
      Name,Quantity,Torque [Nm],Speed [rpm],Load class,Hours per day
      Infeed conveyor,2,25,47,B,16
      Spacing belt,1,20,47,B,16
      Bottle turntable,1,14,28,A,16
      Label roller,2,6.5,140,A,16
      Outfeed conveyor,3,22,47,B,16
A supplier's page:
  about: A PDF of ratings, read and used for a job
  says: This unit is from a PDF page of Norvane, an invented maker. Add a supplier takes the pages of your own.
  document:
    name: Feeder, from a supplier's page
    load: {torque: 60, speed: 47}
    duty: {load_class: A, hours_per_day: 8, starts_per_hour: 4}
    choose: {series: [NW]}
    catalogues: [norvane.yaml]
  page:
    file: norvane.pdf
    maker: Norvane (invented)
    series: NW
    lines:
      - Norvane NW worm gearboxes
      - An invented maker, with figures for illustration only
    table:
      - [Size, i, "n1 [rpm]", "n2 [rpm]", "M2 [Nm]", "P1 [kW]", "Rd [%]", "Fr2 [N]"]
      - [45, 20, 1400, 70, 58, 0.55, 78, 2100]
      - [45, 30, 1400, 46.7, 62, 0.43, 71, 2400]
      - [45, 40, 1400, 35, 60, 0.33, 66, 2650]
      - [55, 20, 1400, 70, 88, 0.81, 80, 2900]
      - [55, 30, 1400, 46.7, 96, 0.64, 73, 3300]
      - [55, 40, 1400, 35, 92, 0.50, 68, 3650]
      - [70, 20, 1400, 70, 165, 1.47, 82, 4200]
      - [70, 30, 1400, 46.7, 180, 1.17, 75, 4800]
      - [70, 40, 1400, 35, 172, 0.89, 71, 5300]
