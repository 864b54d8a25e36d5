# Whether a motor is made for the job's voltage, frequency and efficiency class: by its pin, its offer or its list.
title: The motor's winding and class

tables:
  winding.class_number:
    title: Number of an efficiency class
    source: IEC 60034-30-1
    axes: [{name: class, at: [IE1, IE2, IE3, IE4, IE5]}]
    values: [1, 2, 3, 4, 5]

values:
  winding.is_near:
    arguments: {voltage: V}
    formula: abs(drive.voltage / voltage - 1) <= 0.05
    source: IEC 60034-1, zone A
  # Two figures that lie close are a range. Far apart, the winding may also be in star or in series.
  winding.takes:
    arguments: {lowest: V, highest: V}
    formula: >-
      0.95 * lowest <= drive.voltage <= 1.05 * highest
      and (highest < 1.3 * lowest or winding.is_near(lowest) or winding.is_near(highest) or winding.is_near(1.732 * lowest)
        or winding.is_near(highest / 2))
  winding.suits_voltage: winding.takes(motor.lowest_voltage, motor.highest_voltage)
  winding.frequency: {formula: "first_given(pin.built.frequency, motor.rated_frequency)", unit: Hz}
  winding.suits_frequency: (winding.frequency > 55) == (motor.frequency > 55)
  winding.usual_class: 3
  winding.own_class:
    source: The pin, the offer or its enquiry, or the motor's list
    cases:
      - {when: given(pin.built.efficiency_class), formula: winding.class_number(pin.built.efficiency_class)}
      - {when: given(pin.efficiency_class), formula: pin.efficiency_class}
      - {when: "first_given(pin.answers_enquiry, false)", formula: winding.usual_class}
      - {formula: motor.listed_class}
  winding.suits_class: winding.class_number(motor.efficiency_class) <= winding.own_class

rules:
  - id: motor-voltage
    title: Voltage of the motor
    about: A stated supply is within 5 % of a voltage that the motor's list gives.
    part: motor
    when: given(motor.voltage) and given(motor.lowest_voltage) and drive.induction
    check: winding.suits_voltage
    unless:
      - {if: not winding.suits_voltage, status: fail, because: "It is listed for {motor.highest_voltage}, and the supply is {motor.voltage}."}
    holds: has a motor for {motor.voltage}
    fails: has no motor for {motor.voltage}
    source: Its list; IEC 60034-1, zone A

  - id: motor-frequency
    title: Frequency of the motor
    about: On the mains, a listed or a pinned motor is rated for the stated frequency. With no column for that, its speed tells.
    part: motor
    when: given(motor.frequency) and drive.mains and drive.has_motor and (motor.searched or given(pin.built.frequency))
    check: winding.suits_frequency
    unless:
      - if: not winding.suits_frequency
        status: fail
        because: The motor is rated for {winding.frequency}, and turns at another speed on {motor.frequency}.
    holds: has a motor for {motor.frequency}
    fails: has no motor for {motor.frequency}
    source: Its list, or the pin

  - id: motor-class
    title: Efficiency class of the motor
    about: A listed, offered or pinned motor is of the class that the job states, or a better one.
    part: motor
    when: given(motor.efficiency_class) and drive.induction and (given(winding.own_class) or motor.searched and not motor.is_generic)
    check: first_given(winding.suits_class, true)
    unless:
      - if: not first_given(winding.suits_class, true)
        status: fail
        because: The motor is IE{winding.own_class}, and not of class {motor.efficiency_class}.
    estimate: {if: not given(winding.own_class), says: the motor's list gives no efficiency class}
    holds: has a motor of class {motor.efficiency_class}
    fails: has no motor of class {motor.efficiency_class}
    source: Its list, its offer or the pin

notes:
  - when: drive.induction and not given(motor.efficiency_class) and first_given(winding.own_class < winding.usual_class, false)
    watch: true
    text: The motor is IE{winding.own_class}. See whether the law asks for a better class where it is to run.
