# Written by rule_names.py, with release 79c4d3f. A method has what is under `every_method`, and its own besides.
# Facts and values are given with their units, tables with their axes, and rules with the units of their checks.
functions: [min, max, abs, sqrt, cbrt, round, floor, highest, mean, peak_curve, rated_curve, given, is_estimated,
  low_end, first_given]
facts: {stated.torque: Nm, load.power: kW, load.input_power: kW, load.speed: rpm, load.speed_tolerance: fraction,
  load.min_speed: rpm, load.peak_torque: Nm, load.starting_torque: Nm, load.emergency_torque: Nm, load.emergency_time: s,
  load.holding_torque: Nm, load.torque_scale: '', stated.radial: N, load.transmission.kind: word, load.transmission.diameter: mm,
  load.transmission.factor: '', load.radial_offset: mm, load.axial: N, load.axial_offset: mm, load.inertia: kg·m²,
  load.stage_ratio: '', duty.application: word, duty.load_class: word, duty.hours_per_day: h, duty.starts_per_hour: /h,
  duty.minutes_per_hour: min, duty.service_factor: '', duty.hoist: true or false, duty.reversing: true
    or false, duty.speed_increaser: true or false, duty.cools_down: true or false, environment.ambient: °C,
  environment.altitude: m, environment.outdoors: true or false, environment.corrosive: true or false,
  environment.pressurised: true or false, environment.fan: true or false, environment.oil: word, environment.lubricant: word,
  motor.count: '', motor.speed: rpm, motor.power: kW, motor.frame: word, motor.supply: word, motor.frequency: Hz,
  motor.forced_cooling: true or false, motor.brake: true or false, motor.rated_torque: Nm, motor.peak_torque: Nm,
  motor.starting_torque: Nm, motor.braking_torque: Nm, motor.torque_limit: Nm, motor.max_speed: rpm, motor.inertia: kg·m²,
  motor.mass: kg, motor.efficiency: fraction, motor.cylinders: '', motor.shaft: mm, motor.shaft_length: mm,
  motor.pilot: mm, motor.bolt_circle: mm, motor.bolt: word, motor.curve.speed: rpm, motor.curve.peak_torque: Nm,
  motor.curve.rated_torque: Nm, require.backlash: arcmin, require.bearing_life: h, require.gear_life: h,
  require.emergency_stops: '', require.inertia_ratio: '', require.reserve: fraction, require.self_locking: true
    or false, require.backstop: true or false, require.reversible: true or false, require.reversibility: word,
  require.stiffness: Nm/arcmin, require.position_error: arcmin, require.layout: word, require.output: word,
  require.output_diameter: mm, require.housing: word, require.atex: word, mounting.position: word, energy.hours_per_year: h,
  energy.years: '', energy.price_per_kwh: '', cycle.given: true or false, cycle.time: s, cycle.running_time: s,
  cycle.starts: '', cycle.top_speed: rpm, cycle.mean_speed: rpm, cycle.sustained_speed: rpm, cycle.lowest_steady_speed: rpm,
  cycle.reverses: true or false, cycle.peak_torque: Nm, cycle.mean_torque: Nm, cycle.steady_torque: Nm,
  cycle.rms_torque: Nm, cycle.driving_power: kW, cycle.braking_power: kW, cycle.driving_torque: Nm, cycle.braking_torque: Nm,
  cycle.holding_torque: Nm, cycle.rms_acceleration: rad/s², cycle.driving_aligned_torque: Nm, cycle.braking_aligned_torque: Nm,
  cycle.mean_radial: N, cycle.mean_axial: N, segment.torque: Nm, segment.acceleration: rad/s², segment.speed: rpm,
  segment.way: '', window.servo: true or false, window.time: s, window.speed: rpm, window.driving_torque: Nm,
  window.braking_torque: Nm, window.holding_torque: Nm, window.rms_acceleration: rad/s², window.driving_aligned_torque: Nm,
  window.braking_aligned_torque: Nm, every.torque: Nm, every.acceleration: rad/s², every.speed: rpm, every.way: '',
  every.share: '', mechanism.gravity_torque: Nm, mechanism.descends: true or false, mechanism.travel: mm,
  stated.hours_per_day: h, stated.minutes_per_hour: min, stated.no_brake: true or false, stated.rest_counts: '',
  atex.category: '', atex.gas: true or false, atex.dust: true or false, atex.temperature: °C, atex.gas_group: word,
  motor.other_pilot: mm, motor.other_bolt_circle: mm, motor.has_dimensions: true or false, motor.mounting: word,
  motor.poles: '', motor.rated_frequency: Hz, motor.looks_servo: true or false, motor.looks_induction: true
    or false, motor.usual_induction_inertia: kg·m², motor.usual_servo_inertia: kg·m², motor.is_rated: true
    or false, motor.nameplate_torque: Nm, motor.inverter_overload: '', motor.searched: true or false,
  motor.has_curve: true or false, unit.series: word, unit.size: word, unit.ratio: '', unit.lacks: word,
  unit.lists_position: true or false, input.is_blank: true or false, input.flange: word, input.frame: word,
  input.mounting: word, input.bore: mm, input.pilot: mm, input.bolt_circle: mm, input.max_shaft_length: mm,
  input.thread: word, input.gap: mm, method.reads_all: true or false, method.unread: word, method.utilisation: fraction,
  unit.rated_torque: Nm, unit.rated_power: kW, unit.max_input_power: kW, unit.printed_speed: rpm, unit.efficiency: '',
  unit.usual_efficiency: '', unit.adapter_torque: Nm, unit.static_efficiency: '', unit.thermal_power: kW,
  unit.thermal_from_speed: rpm, unit.peak_torque: Nm, unit.emergency_torque: Nm, unit.gear_life: h, unit.short_life: h,
  unit.short_life_rated_torque: Nm, unit.short_life_peak_torque: Nm, unit.short_life_emergency_torque: Nm,
  unit.backstop_torque: Nm, unit.nominal_input_speed: rpm, unit.max_input_speed: rpm, unit.lowest_rated_speed: rpm,
  unit.highest_rated_speed: rpm, unit.radial_load: N, unit.max_radial_load: N, unit.axial_load: N, unit.shaft_a: mm,
  unit.shaft_b: mm, unit.mid_shaft: mm, unit.bearing_offset: mm, unit.tilting_moment: Nm, unit.bearing_capacity: Nm,
  unit.second_bearing_offset: mm, unit.second_tilting_moment: Nm, unit.second_radial_load: N, unit.second_axial_load: N,
  unit.backlash: arcmin, unit.min_backlash: arcmin, unit.stiffness: Nm/arcmin, unit.inertia: kg·m², unit.mass: kg,
  unit.stages: '', unit.shaft_code: '', unit.worm: true or false, unit.min_ambient: °C, unit.max_ambient: °C,
  unit.motor_power: kW, unit.motor_speed: rpm, unit.output_torque: Nm, unit.service_factor: '', unit.min_speed: rpm,
  unit.min_speed_torque: Nm, unit.min_speed_service_factor: '', unit.shaft_diameter: mm, unit.max_motor_shaft: mm,
  unit.average_torque: Nm, unit.max_input_speed_oil: rpm, unit.nominal_input_speed_oil: rpm, unit.life_input_speed: rpm,
  unit.life_output_speed: rpm, unit.max_output_speed: rpm, unit.pins: '', unit.bearing_diameter: mm, unit.bearing_rating: N,
  unit.solid_shaft: true or false, unit.keyed_shaft: true or false, unit.hollow_shaft: true or false,
  unit.shrink_disc: true or false, unit.unrated_output: true or false, unit.output_inertia: kg·m², unit.disc_screw_torque: Nm,
  unit.arm_length: mm, unit.oil_quantity: ml, unit.least_oil: ml, unit.most_oil: ml, unit.supplied_dry: true
    or false, unit.cast_iron: true or false, unit.worm_starts: '', unit.helix_angle: deg, unit.atex_category: '',
  unit.atex_temperature: °C, unit.atex_iib_only: true or false, unit.frame_torque: Nm, unit.least_thermal_power: kW,
  unit.efficiency_from_speed: rpm, unit.radial_load_to_speed: rpm, unit.efficiency_at_low_ratios: '',
  unit.efficiency_at_high_ratios: '', unit.is_inline: true or false, unit.is_right_angle: true or false,
  unit.is_parallel: true or false, printed.rated_torque: Nm, printed.rated_power: kW, printed.max_input_power: kW,
  printed.printed_speed: rpm, printed.efficiency: '', printed.usual_efficiency: '', printed.adapter_torque: Nm,
  printed.static_efficiency: '', printed.thermal_power: kW, printed.thermal_from_speed: rpm, printed.peak_torque: Nm,
  printed.emergency_torque: Nm, printed.gear_life: h, printed.short_life: h, printed.short_life_rated_torque: Nm,
  printed.short_life_peak_torque: Nm, printed.short_life_emergency_torque: Nm, printed.backstop_torque: Nm,
  printed.nominal_input_speed: rpm, printed.max_input_speed: rpm, printed.lowest_rated_speed: rpm, printed.highest_rated_speed: rpm,
  printed.radial_load: N, printed.max_radial_load: N, printed.axial_load: N, printed.shaft_a: mm, printed.shaft_b: mm,
  printed.mid_shaft: mm, printed.bearing_offset: mm, printed.tilting_moment: Nm, printed.bearing_capacity: Nm,
  printed.second_bearing_offset: mm, printed.second_tilting_moment: Nm, printed.second_radial_load: N,
  printed.second_axial_load: N, printed.backlash: arcmin, printed.min_backlash: arcmin, printed.stiffness: Nm/arcmin,
  printed.inertia: kg·m², printed.mass: kg, printed.stages: '', printed.shaft_code: '', printed.worm: true
    or false, printed.min_ambient: °C, printed.max_ambient: °C, printed.motor_power: kW, printed.motor_speed: rpm,
  printed.output_torque: Nm, printed.service_factor: '', printed.min_speed: rpm, printed.min_speed_torque: Nm,
  printed.min_speed_service_factor: '', printed.shaft_diameter: mm, printed.max_motor_shaft: mm, printed.average_torque: Nm,
  printed.max_input_speed_oil: rpm, printed.nominal_input_speed_oil: rpm, printed.life_input_speed: rpm,
  printed.life_output_speed: rpm, printed.max_output_speed: rpm, printed.pins: '', printed.bearing_diameter: mm,
  printed.bearing_rating: N, printed.solid_shaft: true or false, printed.keyed_shaft: true or false, printed.hollow_shaft: true
    or false, printed.shrink_disc: true or false, printed.unrated_output: true or false, printed.output_inertia: kg·m²,
  printed.disc_screw_torque: Nm, printed.arm_length: mm, printed.oil_quantity: ml, printed.least_oil: ml,
  printed.most_oil: ml, printed.supplied_dry: true or false, printed.cast_iron: true or false, printed.worm_starts: '',
  printed.helix_angle: deg, printed.atex_category: '', printed.atex_temperature: °C, printed.atex_iib_only: true
    or false, printed.frame_torque: Nm, printed.least_thermal_power: kW, printed.efficiency_from_speed: rpm,
  printed.radial_load_to_speed: rpm, printed.efficiency_at_low_ratios: '', printed.efficiency_at_high_ratios: '',
  printed.is_inline: true or false, printed.is_right_angle: true or false, printed.is_parallel: true or
    false}
every_method:
  values: {drive.has_motor: true or false, drive.engine: true or false, drive.supply: word, drive.mains: true
      or false, drive.inverter: true or false, drive.servo: true or false, drive.induction: true or false,
    drive.fixed_speed: true or false, speed_margin: fraction, input_speed: rpm, output_speed: rpm, table_speed: rpm,
    speed_error: fraction, drive.speed_rank: fraction, drive.has_range: true or false, drive.slow_speed: rpm,
    drive.top_frequency: Hz, drive.low_frequency: Hz, load_inertia: kg·m², drive.rotor: kg·m², drive.small_inertia: '',
    drive.load_inertia: kg·m², load.torque: Nm, top_torque: Nm, needed_power: kW, power_loss: kW, radial_factor: '',
    load.radial: N, service_factor: '', duty.alternating: '', duty.engine: '', duty.adds_engine: true
      or false, duty.one_way: '', duty.factor: '', drive.has_peak: true or false, drive.least_sprocket: mm,
    gearbox.is_fast: true or false, unit.rated_torque: Nm, unit.radial_load: N, gearbox.worm: true or
      false, gearbox.rest_efficiency: '', unit.efficiency: '', gearbox.slow_efficiency: '', gearbox.through_adapter: Nm,
    gearbox.slowest: rpm, gearbox.fastest: rpm, heat.running_time: min, heat.cools_down: true or false,
    heat.has_fan: true or false, heat.altitude: '', heat.factor: '', heat.housing: kW, heat.sheds: kW,
    heat.loss: kW, heat.is_estimated: true or false, heat.needs_check: true or false, heat.basis_unknown: true
      or false, flange_matches: true or false, mounting.is_listed: true or false, fit.by_name: true or
      false, fit.mates: true or false, fit.mounting: word, fit.tapped: true or false, fit.engagement: mm,
    fit.least_engagement: mm, build.has_layout: true or false, build.has_output: true or false, build.wind_up: arcmin,
    build.position_error: arcmin, build.one_turn: arcmin, build.travel_error: mm, build.asks_precision: true
      or false, build.dynamic_class: word, build.static_class: word, build.has_class: true or false, build.surface_limit: °C,
    build.is_special: true or false, build.arm_force: N, has_motor_peak: true or false, motor_peak: Nm,
    accelerates: true or false, turning_inertia: kg·m², drive.checks_power: true or false, drive.is_derated: true
      or false, drive.derating: '', drive.is_self_cooled: true or false, drive.weakens: true or false,
    drive.falls: true or false, drive.segment_speed: rpm, drive.segment_efficiency: '', drive.segment_torque: Nm,
    drive.segment_peak: Nm, drive.peak_varies: true or false, drive.hardest_torque: Nm, motor_peak_need: Nm,
    rotor_torque: Nm, drive.cooling_time: '', drive.mean_square: '', motor_rms_need: Nm, drive.heating_speed: rpm,
    drive.cooling: '', drive.torque_at_speed: Nm, motor_continuous: Nm, drive.power: kW, drive.window_speed: rpm,
    drive.window_efficiency: '', drive.window_rotor: Nm, drive.window_torque: Nm, drive.window_share: '',
    drive.overload_torque: Nm, drive.inertia_ratio: '', drive.peak_regeneration: kW, drive.lowering_power: kW,
    drive.mean_regeneration: kW, drive.motor_efficiency: fraction, drive.motor_loss: kW, drive.power_loss: kW,
    drive.regenerates: true or false, start.load: Nm, start.motor: Nm, start.is_checked: true or false,
    start.direct: true or false, start.mean_torque: Nm, start.load_at_motor: Nm, start.inertia: kg·m²,
    start.time: s, start.size: '', start.tenth_kw: kW, start.no_load: '', start.permitted: /h, start.ramp_torque: Nm,
    start.running: fraction, start.rms_torque: Nm, start.is_ramped: true or false, start.rating: kW, start.per_hour: /h,
    start.hour: min, brake.gravity_drives: true or false, brake.is_needed: true or false, brake.at_rest: Nm,
    brake.static_torque: Nm, brake.least: Nm, brake.is_sized: true or false, brake.longest: s, brake.for_rotor: Nm,
    brake.wanted: Nm, brake.torque: Nm, brake.is_fitted: true or false, has_braking_figures: true or false,
    brake_holds: true or false, braking_peak: Nm, overload: Nm, brake.delay: s, brake.inertia: kg·m²,
    brake.pull: Nm, brake.running_speed: rpm, brake.speed: rpm, brake.time: s, brake.turns: '', brake.distance: mm,
    brake.way: word, brake.has_own_motor: true or false, brake.stops: true or false, brake.reverse_efficiency: ''}
  tables:
    drive.usual_rotor: [torque]
    transmission_factor: [transmission]
    heat.worm_sheds: [torque]
    heat.gear_sheds: [torque]
    heat.by_ambient: [ambient]
    heat.by_running_time: [an hour]
    heat.by_altitude: [altitude]
    drive.by_ambient: [motor, ambient]
    drive.by_altitude: [altitude]
    drive.self_cooling: [share of rated speed]
    drive.usual_efficiency: [power]
    brake.steps: [needed]
  rules: {output-speed: '%', adapter-torque: Nm, input-power: kW, motor-shaft: mm, input-speed: rpm, peak-torque: Nm,
    emergency-torque: Nm, radial-load: N, axial-load: N, tilting-moment: Nm, self-locking: null, backstop: Nm,
    backlash: arcmin, bearing-life: h, gear-life: h, min-speed: rpm, ambient: °C, altitude: m, mounting-position: null,
    options: null, layout: null, output-type: null, output-diameter: mm, output-loads: null, housing: null,
    stiffness: Nm/arcmin, position-error: arcmin, reversible: null, reversibility-class: null, atex: null,
    special-use: null, back-driving: null, stated-keys: null, motor-speed: rpm, motor-low-speed: rpm,
    inertia-ratio: null, starting-torque: Nm, run-up: s, motor-starts: /h, motor-ramps: Nm, brake: Nm,
    reserve: '%'}
methods:
  common:
    values: {}
    tables: {}
    rules: {rated-torque: Nm, thermal-power: kW, motor-fit: null, motor-power: kW, motor-peak-torque: Nm,
      motor-rms-torque: Nm, motor-overload: Nm}
  gearmotor:
    values: {duty.by_service_factor: true or false, has_inertias: true or false, inertia_factor: '', inertia_class: word,
      load_class: word, starts: /h, most_starts: /h, duty.largest_rotor: kg·m², duty.rotor_for_class: kg·m²,
      motor_torque: Nm, offered_factor: '', is_variator: true or false}
    tables: {}
    rules: {thermal-power: kW, motor-fit: null, start-rate: /h, inertia-class: null, service-factor: null,
      motor-power: null}
  industrial:
    values: {duty.by_service_factor: true or false, has_inertias: true or false, inertia_factor: '', inertia_class: word,
      load_class: word, starts: /h, most_starts: /h, duty.largest_rotor: kg·m², duty.rotor_for_class: kg·m²,
      motor_torque: Nm, offered_factor: ''}
    tables: {}
    rules: {rated-torque: Nm, thermal-power: kW, motor-fit: null, start-rate: /h, inertia-class: null,
      service-factor: null, motor-power: kW, motor-peak-torque: Nm, motor-rms-torque: Nm, motor-overload: Nm}
  rv-cycloidal:
    values: {duty.by_service_factor: true or false, has_inertias: true or false, inertia_factor: '', inertia_class: word,
      load_class: word, starts: /h, most_starts: /h, duty.largest_rotor: kg·m², duty.rotor_for_class: kg·m²,
      duty.has_factor: true or false, drive.highest_torque: Nm, drive.load_peak: Nm, output_peak: Nm,
      mean_speed: rpm, radial_offset: mm, safe_torque: Nm, safe_torque_limit: Nm, gear.needed_life: h,
      gear.impact_time: s, gear.moment: Nm, gear.bearing_load: N, gear.bearing_life: h, gear.average_torque: Nm,
      gear.working_torque: Nm, gear.running_speed: rpm, gear.top_input_speed: rpm, gear.rated_life: h,
      gear.rated_speed: rpm, gear.life: h, gear.impacts: ''}
    tables:
      duty_factor: [class, a day, starts]
      duty.shock_factor: [class]
    rules: {rated-torque: Nm, thermal-power: kW, motor-fit: null, start-rate: /h, inertia-class: null,
      impacts: null, braking-torque: Nm, critical-use: null, mean-input-speed: rpm, motor-power: kW, motor-peak-torque: Nm,
      motor-rms-torque: Nm, motor-overload: Nm}
  stm:
    values: {duty.by_service_factor: true or false, has_inertias: true or false, inertia_factor: '', inertia_class: word,
      load_class: word, starts: /h, most_starts: /h, duty.largest_rotor: kg·m², duty.rotor_for_class: kg·m²,
      motor_torque: Nm, offered_factor: '', base_factor: '', engine_factor: '', heat_factor: '', ft: '',
      fa: '', busiest_hour: min, runs_long: true or false, fu: '', fl: '', thermal_limit: kW, has_starting_figures: true
        or false, starting_peak: Nm, stm.is_iib: true or false, stm.oil_grade: ''}
    tables:
      duty_factor: [class, a day, starts]
      worm_heat_factor: [ambient]
      ambient_factor: [ambient]
      usage_factor: [an hour]
      oil_factor: [oil]
      motor_mass_limit: [IEC frame]
    rules: {rated-torque: Nm, thermal-power: kW, motor-fit: null, start-rate: /h, inertia-class: null,
      service-factor: null, motor-mass: kg, oil-range: °C, synthetic-oil-range: °C, motor-power: kW, motor-peak-torque: Nm,
      motor-rms-torque: Nm, motor-overload: Nm}
  stm-variator:
    values: {duty.by_service_factor: true or false, has_inertias: true or false, inertia_factor: '', inertia_class: word,
      load_class: word, starts: /h, most_starts: /h, duty.largest_rotor: kg·m², duty.rotor_for_class: kg·m²,
      motor_torque: Nm, offered_factor: '', base_factor: '', engine_factor: '', heat_factor: '', ft: '',
      fa: '', busiest_hour: min, runs_long: true or false, fu: '', fl: '', thermal_limit: kW, has_starting_figures: true
        or false, starting_peak: Nm, stm.is_iib: true or false, stm.oil_grade: '', is_variator: true or
        false}
    tables:
      duty_factor: [class, a day, starts]
      worm_heat_factor: [ambient]
      ambient_factor: [ambient]
      usage_factor: [an hour]
      oil_factor: [oil]
      motor_mass_limit: [IEC frame]
    rules: {thermal-power: null, motor-fit: null, start-rate: /h, inertia-class: null, motor-mass: kg,
      oil-range: °C, synthetic-oil-range: °C, rated-torque: Nm, motor-power: null}
  strain-wave:
    values: {duty.by_service_factor: true or false, has_inertias: true or false, inertia_factor: '', inertia_class: word,
      load_class: word, starts: /h, most_starts: /h, duty.largest_rotor: kg·m², duty.rotor_for_class: kg·m²,
      duty.has_factor: true or false, drive.highest_torque: Nm, drive.load_peak: Nm, output_peak: Nm,
      mean_speed: rpm, radial_offset: mm, safe_torque: Nm, safe_torque_limit: Nm, gear.needed_life: h,
      gear.impact_time: s, gear.moment: Nm, gear.bearing_load: N, gear.bearing_life: h, gear.has_oil: true
        or false, gear.average_torque: Nm, gear.working_torque: Nm, gear.average_speed: rpm, gear.top_input_speed: rpm,
      gear.top_average_speed: rpm, gear.rated_life: h, gear.rated_speed: rpm, gear.life: h, gear.impacts: ''}
    tables:
      duty_factor: [class, a day, starts]
      duty.shock_factor: [class]
    rules: {rated-torque: Nm, thermal-power: kW, motor-fit: null, start-rate: /h, inertia-class: null,
      impacts: null, braking-torque: Nm, critical-use: null, mean-input-speed: rpm, motor-power: kW, motor-peak-torque: Nm,
      motor-rms-torque: Nm, motor-overload: Nm}
  tramec-backstop:
    values: {duty.by_service_factor: true or false, has_inertias: true or false, inertia_factor: '', inertia_class: word,
      load_class: word, starts: /h, most_starts: /h, duty.largest_rotor: kg·m², duty.rotor_for_class: kg·m²,
      motor_torque: Nm, offered_factor: '', has_backstop: true or false, holding_torque: Nm, fc: '', fa: '',
      ft: ''}
    tables:
      shock_factor: [class]
      application_factor: [a day, starts]
      temperature_factor: [ambient]
    rules: {rated-torque: Nm, thermal-power: kW, motor-fit: null, start-rate: /h, inertia-class: null,
      service-factor: null, motor-power: kW, motor-peak-torque: Nm, motor-rms-torque: Nm, motor-overload: Nm}
  tramec-servo:
    values: {duty.by_service_factor: true or false, has_inertias: true or false, inertia_factor: '', inertia_class: word,
      load_class: word, starts: /h, most_starts: /h, duty.largest_rotor: kg·m², duty.rotor_for_class: kg·m²,
      duty.has_factor: true or false, drive.highest_torque: Nm, drive.load_peak: Nm, output_peak: Nm,
      mean_speed: rpm, radial_offset: mm, safe_torque: Nm, safe_torque_limit: Nm, gearbox.mean_speed_limit: rpm,
      duty.is_busy: true or false, duty.usable: '', unit.inertia: kg·m², fitting.is_tramec: true or false,
      fitting.screw: '', fitting.screws: '', fitting.key: '', fitting.torque: Nm, running_share: fraction,
      continuous: true or false, cycle_rate: /h, fc: '', fu: '', short_life: true or false, torque_rating: Nm,
      peak_rating: Nm, emergency_rating: Nm, working_torque: Nm, mean_radial: N, mean_axial: N, mean_moment: Nm}
    tables:
      duty_factor: [class, a day, starts]
      duty.shock_factor: [class]
      cycle_factor: [cycles]
      fitting.clamp: [bore, figure]
      fitting.clamp_torque: [bore]
    rules: {rated-torque: Nm, thermal-power: kW, motor-fit: null, start-rate: /h, inertia-class: null,
      mean-input-speed: rpm, cycle-rate: /h, braking-torque: Nm, critical-use: null, motor-power: kW,
      motor-peak-torque: Nm, motor-rms-torque: Nm, motor-overload: Nm}
  transtecno:
    values: {duty.by_service_factor: true or false, has_inertias: true or false, inertia_factor: '', inertia_class: word,
      load_class: word, starts: /h, most_starts: /h, duty.largest_rotor: kg·m², duty.rotor_for_class: kg·m²,
      motor_torque: Nm, offered_factor: '', permitted_radial: N}
    tables:
      duty_factor: [class, a day, starts]
    rules: {rated-torque: Nm, thermal-power: kW, motor-fit: null, start-rate: /h, inertia-class: null,
      service-factor: null, motor-power: kW, motor-peak-torque: Nm, motor-rms-torque: Nm, motor-overload: Nm}
  transtecno-cl:
    values: {duty.by_service_factor: true or false, has_inertias: true or false, inertia_factor: '', inertia_class: word,
      load_class: word, starts: /h, most_starts: /h, duty.largest_rotor: kg·m², duty.rotor_for_class: kg·m²,
      motor_torque: Nm, offered_factor: '', permitted_radial: N}
    tables:
      duty_factor: [class, a day, starts]
    rules: {rated-torque: Nm, thermal-power: kW, motor-fit: null, start-rate: /h, inertia-class: null,
      service-factor: null, critical-use: null, motor-power: kW, motor-peak-torque: Nm, motor-rms-torque: Nm,
      motor-overload: Nm}
  transtecno-dc-gearmotor:
    values: {duty.by_service_factor: true or false, has_inertias: true or false, inertia_factor: '', inertia_class: word,
      load_class: word, starts: /h, most_starts: /h, duty.largest_rotor: kg·m², duty.rotor_for_class: kg·m²,
      motor_torque: Nm, offered_factor: '', permitted_radial: N, is_variator: true or false, duty.continuous: true
        or false}
    tables:
      duty_factor: [class, a day, starts]
    rules: {thermal-power: kW, motor-fit: null, start-rate: /h, inertia-class: null, service-factor: null,
      critical-use: null, motor-power: null}
  transtecno-gearmotor:
    values: {duty.by_service_factor: true or false, has_inertias: true or false, inertia_factor: '', inertia_class: word,
      load_class: word, starts: /h, most_starts: /h, duty.largest_rotor: kg·m², duty.rotor_for_class: kg·m²,
      motor_torque: Nm, offered_factor: '', permitted_radial: N, is_variator: true or false}
    tables:
      duty_factor: [class, a day, starts]
    rules: {thermal-power: kW, motor-fit: null, start-rate: /h, inertia-class: null, service-factor: null,
      critical-use: null, motor-power: null}
  transtecno-limits:
    values: {duty.by_service_factor: true or false, has_inertias: true or false, inertia_factor: '', inertia_class: word,
      load_class: word, starts: /h, most_starts: /h, duty.largest_rotor: kg·m², duty.rotor_for_class: kg·m²,
      motor_torque: Nm, offered_factor: '', permitted_radial: N}
    tables:
      duty_factor: [class, a day, starts]
    rules: {rated-torque: Nm, thermal-power: kW, motor-fit: null, start-rate: /h, inertia-class: null,
      service-factor: null, critical-use: null, motor-power: kW, motor-peak-torque: Nm, motor-rms-torque: Nm,
      motor-overload: Nm}
  typical:
    values: {duty.by_service_factor: true or false, has_inertias: true or false, inertia_factor: '', inertia_class: word,
      load_class: word, starts: /h, most_starts: /h, duty.largest_rotor: kg·m², duty.rotor_for_class: kg·m²,
      motor_torque: Nm, offered_factor: '', permitted_radial: N, unit.emergency_torque: Nm, unit.backstop_torque: Nm,
      unit.inertia: kg·m², typical.takes_fan: true or false, typical.takes_cooler: true or false, typical.sheds: kW,
      typical.with_fan: '', typical.needs_cooler: true or false, typical.needs_fan: true or false, typical.cooling: '',
      typical.daily_loss: Nm, typical.is_oversize: true or false, typical.preference: ''}
    tables:
      duty_factor: [class, a day, starts]
    rules: {rated-torque: Nm, thermal-power: kW, motor-fit: mm, start-rate: /h, inertia-class: null, service-factor: null,
      motor-power: kW, motor-peak-torque: Nm, motor-rms-torque: Nm, motor-overload: Nm}
