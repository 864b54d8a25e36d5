# Written by rule_names.py, with release a6f11fb. A method has what is under `every_method`, and its own besides.
# Facts and values are given with their units, tables with their axes, and rules with the units of their checks.
functions: [min, max, abs, sqrt, cbrt, round, floor, highest, peak_curve, rated_curve, given, first_given]
facts: {stated.torque: Nm, load.power: kW, load.input_power: kW, load.speed: rpm, load.speed_tolerance: fraction,
  load.min_speed: rpm, load.peak_torque: Nm, load.emergency_torque: Nm, load.holding_torque: Nm, load.torque_scale: '',
  stated.radial: N, load.transmission.kind: word, load.transmission.diameter: mm, load.transmission.factor: '',
  load.radial_offset: mm, load.axial: N, load.axial_offset: mm, load.inertia: kg·m², duty.load_class: word,
  duty.hours_per_day: h, duty.starts_per_hour: /h, duty.minutes_per_hour: min, duty.service_factor: '',
  duty.hoist: true or false, duty.cools_down: true or false, environment.ambient: °C, environment.outdoors: true
    or false, environment.fan: true or false, environment.oil: word, motor.speed: rpm, motor.power: kW,
  motor.frame: word, motor.brake: true or false, motor.rated_torque: Nm, motor.peak_torque: Nm, motor.starting_torque: Nm,
  motor.braking_torque: Nm, motor.torque_limit: Nm, motor.max_speed: rpm, motor.inertia: kg·m², motor.mass: kg,
  motor.cylinders: '', motor.shaft: mm, motor.shaft_length: mm, motor.pilot: mm, motor.bolt_circle: mm,
  motor.curve.speed: rpm, motor.curve.peak_torque: Nm, motor.curve.rated_torque: Nm, require.backlash: arcmin,
  require.bearing_life: h, require.gear_life: h, require.inertia_ratio: '', require.self_locking: true
    or false, require.backstop: true or false, energy.hours_per_year: h, energy.years: '', energy.price_per_kwh: '',
  cycle.given: true or false, cycle.time: s, cycle.running_time: s, cycle.starts: '', cycle.top_speed: rpm,
  cycle.mean_speed: rpm, cycle.peak_torque: Nm, cycle.mean_torque: Nm, cycle.steady_torque: Nm, cycle.rms_torque: Nm,
  cycle.driving_power: kW, cycle.braking_power: kW, cycle.driving_torque: Nm, cycle.braking_torque: Nm,
  cycle.holding_torque: Nm, cycle.rms_acceleration: rad/s², cycle.driving_aligned_torque: Nm, cycle.braking_aligned_torque: Nm,
  cycle.mean_radial: N, cycle.mean_axial: N, segment.torque: Nm, segment.acceleration: rad/s², segment.speed: rpm,
  segment.way: '', motor.other_pilot: mm, motor.other_bolt_circle: mm, motor.has_dimensions: true or false,
  motor.searched: true or false, motor.has_curve: true or false, unit.series: word, unit.size: word, unit.ratio: '',
  input.flange: word, input.frame: word, input.bore: mm, input.pilot: mm, input.bolt_circle: mm, input.max_shaft_length: mm,
  unit.rated_torque: Nm, unit.rated_power: kW, unit.printed_speed: rpm, unit.efficiency: '', unit.static_efficiency: '',
  unit.thermal_power: kW, unit.thermal_from_speed: rpm, unit.peak_torque: Nm, unit.emergency_torque: Nm,
  unit.gear_life: h, unit.short_life: h, unit.short_life_rated_torque: Nm, unit.short_life_peak_torque: Nm,
  unit.short_life_emergency_torque: Nm, unit.backstop_torque: Nm, unit.nominal_input_speed: rpm, unit.max_input_speed: rpm,
  unit.lowest_rated_speed: rpm, unit.highest_rated_speed: rpm, unit.radial_load: N, unit.max_radial_load: N,
  unit.axial_load: N, unit.shaft_a: mm, unit.shaft_b: mm, unit.mid_shaft: mm, unit.bearing_offset: mm,
  unit.tilting_moment: Nm, unit.bearing_capacity: Nm, unit.second_bearing_offset: mm, unit.second_tilting_moment: Nm,
  unit.second_radial_load: N, unit.second_axial_load: N, unit.backlash: arcmin, unit.min_backlash: arcmin,
  unit.stiffness: Nm/arcmin, unit.inertia: kg·m², unit.mass: kg, unit.stages: '', unit.shaft_code: '',
  unit.worm: true or false, unit.min_ambient: °C, unit.max_ambient: °C, unit.motor_power: kW, unit.motor_speed: rpm,
  unit.output_torque: Nm, unit.service_factor: '', unit.min_speed: rpm, unit.min_speed_torque: Nm, unit.min_speed_service_factor: ''}
every_method:
  values: {speed_margin: fraction, input_speed: rpm, output_speed: rpm, table_speed: rpm, speed_error: fraction,
    load.torque: Nm, top_torque: Nm, needed_power: kW, power_loss: kW, radial_factor: '', load.radial: N,
    service_factor: '', load_inertia: kg·m², has_motor_peak: true or false, motor_peak: Nm, accelerates: true
      or false, brake_holds: true or false, turning_inertia: kg·m², motor_peak_need: Nm, rotor_torque: Nm,
    motor_rms_need: Nm, motor_continuous: Nm, flange_matches: true or false}
  tables:
    transmission_factor: [transmission]
  rules: {output-speed: '%', input-speed: rpm, peak-torque: Nm, emergency-torque: Nm, radial-load: N,
    axial-load: N, tilting-moment: Nm, self-locking: null, backstop: Nm, backlash: arcmin, bearing-life: h,
    gear-life: h, min-speed: rpm, ambient: °C, motor-fit: null, motor-speed: rpm, inertia-ratio: null}
methods:
  common:
    values: {}
    tables: {}
    rules: {rated-torque: Nm, motor-power: kW, motor-peak-torque: Nm, motor-rms-torque: Nm}
  gearmotor:
    values: {has_inertias: true or false, inertia_factor: '', inertia_class: word, load_class: word, starts: /h,
      most_starts: /h, motor_torque: Nm, offered_factor: '', braking_peak: Nm, has_braking_figures: true
        or false, overload: Nm, is_variator: true or false}
    tables: {}
    rules: {service-factor: null, start-rate: /h, inertia-class: null, motor-power: null, starting-torque: Nm}
  industrial:
    values: {has_inertias: true or false, inertia_factor: '', inertia_class: word, load_class: word, starts: /h,
      most_starts: /h, motor_torque: Nm, offered_factor: '', braking_peak: Nm, has_braking_figures: true
        or false, overload: Nm}
    tables: {}
    rules: {rated-torque: Nm, service-factor: null, start-rate: /h, inertia-class: null, motor-power: kW,
      motor-peak-torque: Nm, motor-rms-torque: Nm, starting-torque: Nm}
  stm-variator:
    values: {has_inertias: true or false, inertia_factor: '', inertia_class: word, load_class: word, starts: /h,
      most_starts: /h, motor_torque: Nm, offered_factor: '', braking_peak: Nm, has_braking_figures: true
        or false, overload: Nm, base_factor: '', engine_factor: '', heat_factor: '', ft: '', fa: '', busiest_hour: min,
      runs_long: true or false, fu: '', fl: '', thermal_limit: kW, has_starting_figures: true or false,
      starting_peak: Nm, is_variator: true or false}
    tables:
      duty_factor: [class, a day, starts]
      worm_heat_factor: [ambient]
      ambient_factor: [ambient]
      usage_factor: [an hour]
      oil_factor: [oil]
      motor_mass_limit: [IEC frame]
    rules: {start-rate: /h, inertia-class: null, motor-mass: kg, rated-torque: Nm, motor-power: null,
      starting-torque: Nm}
  stm:
    values: {has_inertias: true or false, inertia_factor: '', inertia_class: word, load_class: word, starts: /h,
      most_starts: /h, motor_torque: Nm, offered_factor: '', braking_peak: Nm, has_braking_figures: true
        or false, overload: Nm, base_factor: '', engine_factor: '', heat_factor: '', ft: '', fa: '', busiest_hour: min,
      runs_long: true or false, fu: '', fl: '', thermal_limit: kW, has_starting_figures: true or false,
      starting_peak: Nm}
    tables:
      duty_factor: [class, a day, starts]
      worm_heat_factor: [ambient]
      ambient_factor: [ambient]
      usage_factor: [an hour]
      oil_factor: [oil]
      motor_mass_limit: [IEC frame]
    rules: {rated-torque: Nm, service-factor: null, start-rate: /h, inertia-class: null, thermal-power: kW,
      motor-mass: kg, motor-power: kW, motor-peak-torque: Nm, motor-rms-torque: Nm, starting-torque: Nm}
  tramec-backstop:
    values: {has_inertias: true or false, inertia_factor: '', inertia_class: word, load_class: word, starts: /h,
      most_starts: /h, motor_torque: Nm, offered_factor: '', braking_peak: Nm, has_braking_figures: true
        or false, overload: Nm, has_backstop: true or false, holding_torque: Nm, fc: '', fa: '', ft: ''}
    tables:
      shock_factor: [class]
      application_factor: [a day, starts]
      temperature_factor: [ambient]
    rules: {rated-torque: Nm, service-factor: null, start-rate: /h, inertia-class: null, motor-power: kW,
      motor-peak-torque: Nm, motor-rms-torque: Nm, starting-torque: Nm}
  tramec-servo:
    values: {running_share: fraction, continuous: true or false, cycle_rate: /h, fc: '', fu: '', short_life: true
        or false, torque_rating: Nm, peak_rating: Nm, emergency_rating: Nm, output_peak: Nm, safe_torque: Nm,
      safe_torque_limit: Nm, working_torque: Nm, mean_speed: rpm, mean_radial: N, mean_axial: N, radial_offset: mm,
      mean_moment: Nm}
    tables:
      cycle_factor: [cycles]
    rules: {rated-torque: Nm, mean-input-speed: rpm, cycle-rate: /h, motor-power: kW, motor-peak-torque: Nm,
      motor-rms-torque: Nm, starting-torque: Nm}
  transtecno-cl:
    values: {has_inertias: true or false, inertia_factor: '', inertia_class: word, load_class: word, starts: /h,
      most_starts: /h, motor_torque: Nm, offered_factor: '', braking_peak: Nm, has_braking_figures: true
        or false, overload: Nm, permitted_radial: N}
    tables:
      duty_factor: [class, a day, starts]
    rules: {rated-torque: Nm, service-factor: null, start-rate: /h, inertia-class: null, critical-use: null,
      motor-power: kW, motor-peak-torque: Nm, motor-rms-torque: Nm, starting-torque: Nm}
  transtecno-dc-gearmotor:
    values: {has_inertias: true or false, inertia_factor: '', inertia_class: word, load_class: word, starts: /h,
      most_starts: /h, motor_torque: Nm, offered_factor: '', braking_peak: Nm, has_braking_figures: true
        or false, overload: Nm, permitted_radial: N, is_variator: true or false}
    tables:
      duty_factor: [class, a day, starts]
    rules: {service-factor: null, start-rate: /h, inertia-class: null, critical-use: null, motor-power: null,
      starting-torque: Nm}
  transtecno-gearmotor:
    values: {has_inertias: true or false, inertia_factor: '', inertia_class: word, load_class: word, starts: /h,
      most_starts: /h, motor_torque: Nm, offered_factor: '', braking_peak: Nm, has_braking_figures: true
        or false, overload: Nm, permitted_radial: N, is_variator: true or false}
    tables:
      duty_factor: [class, a day, starts]
    rules: {service-factor: null, start-rate: /h, inertia-class: null, critical-use: null, motor-power: null,
      starting-torque: Nm}
  transtecno-limits:
    values: {has_inertias: true or false, inertia_factor: '', inertia_class: word, load_class: word, starts: /h,
      most_starts: /h, motor_torque: Nm, offered_factor: '', braking_peak: Nm, has_braking_figures: true
        or false, overload: Nm, permitted_radial: N}
    tables:
      duty_factor: [class, a day, starts]
    rules: {rated-torque: Nm, service-factor: null, start-rate: /h, inertia-class: null, critical-use: null,
      motor-power: kW, motor-peak-torque: Nm, motor-rms-torque: Nm, starting-torque: Nm}
  transtecno:
    values: {has_inertias: true or false, inertia_factor: '', inertia_class: word, load_class: word, starts: /h,
      most_starts: /h, motor_torque: Nm, offered_factor: '', braking_peak: Nm, has_braking_figures: true
        or false, overload: Nm, permitted_radial: N}
    tables:
      duty_factor: [class, a day, starts]
    rules: {rated-torque: Nm, service-factor: null, start-rate: /h, inertia-class: null, motor-power: kW,
      motor-peak-torque: Nm, motor-rms-torque: Nm, starting-torque: Nm}
