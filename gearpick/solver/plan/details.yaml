# What a job states that makes a gearbox or a motor another thing to order, where no order code says it.
# A maker's gearbox has these in its code, or is only made one way.
gearbox:
  require.output: "{} output"
  require.output_diameter: "shaft {}"
  require.layout: "{}"
  require.housing: "{} housing"
  require.atex: "ATEX {}"
  require.backlash: "backlash up to {}"
  mounting.position: "position {}"
motor:
  motor.voltage: "{}"
  motor.frequency: "{}"
  motor.base_frequency: "full torque to {}"
  motor.efficiency_class: "{}"
  require.atex: "ATEX {}"
supplies: {mains: direct on line, soft-starter: on a soft starter, inverter: on an inverter, servo: on a servo drive, dc: on a DC drive}
# Stating these changes nothing.
usual: {mounting.position: horizontal}
