# The public surface of release 0.1.0, recorded from that release. Where a test fails, mend the code, not this file.

# configurator.__all__
names: InputError Result Scenario batch catalog_lint catalog_list catalog_show catalog_template check code codes
  headroom init load_scenario machine options pareto report schema serve solve sweep

# A parameter's kind, with its place where that counts, and its default.
parameters:
  InputError: {problem: [positional_or_keyword=0, required], file: [positional_or_keyword=1, default=None],
    key: [positional_or_keyword=2, default=None], line: [positional_or_keyword=3, default=None]}
  batch: {source: [positional_or_keyword=0, required], base: [keyword_only, default=None],
    changes: [keyword_only, default=None], executor: [keyword_only, default=None],
    workers: [keyword_only, default=None], top: [keyword_only, default=1], explain: [keyword_only, default=False],
    catalog: [keyword_only, default=None], rules: [keyword_only, default=None], prices: [keyword_only, default=None],
    time_limit: [keyword_only, default=None]}
  catalog_lint: {catalog: [keyword_only, default=None]}
  catalog_list: {series: [positional_or_keyword=0, default=None], size: [keyword_only, default=None],
    ratio: [keyword_only, default=None], form: [keyword_only, default=None], catalog: [keyword_only, default=None]}
  catalog_show: {codes: [var_positional=0], catalog: [keyword_only, default=None]}
  catalog_template: {file: [positional_or_keyword=0, required], series: [keyword_only, default=None]}
  check: &check {code: [positional_or_keyword=0, required], scenario: [positional_or_keyword=1, required],
    catalog: [keyword_only, default=None], rules: [keyword_only, default=None], prices: [keyword_only, default=None]}
  code: {code: [positional_or_keyword=0, required], catalog: [keyword_only, default=None]}
  codes: {series: [positional_or_keyword=0, default=None], catalog: [keyword_only, default=None]}
  headroom: *check
  init: {file: [positional_or_keyword=0, "default='axis.yaml'"]}
  load_scenario: {source: [positional_or_keyword=0, required], changes: [positional_or_keyword=1, default=None]}
  machine: {source: [positional_or_keyword=0, required], changes: [positional_or_keyword=1, default=None],
    commonality: [keyword_only, default=False], catalog: [keyword_only, default=None],
    rules: [keyword_only, default=None], prices: [keyword_only, default=None], time_limit: [keyword_only, default=None],
    progress: [keyword_only, default=None]}
  options: {scenario: [positional_or_keyword=0, required], catalog: [keyword_only, default=None],
    rules: [keyword_only, default=None], prices: [keyword_only, default=None], time_limit: [keyword_only, default=None]}
  pareto: {scenario: [positional_or_keyword=0, required],
    objectives: [positional_or_keyword=1, "default=('mass', 'life')"], catalog: [keyword_only, default=None],
    rules: [keyword_only, default=None], prices: [keyword_only, default=None], time_limit: [keyword_only, default=None],
    progress: [keyword_only, default=None]}
  report: {source: [positional_or_keyword=0, required], file: [positional_or_keyword=1, default=None],
    code: [keyword_only, default=None], changes: [keyword_only, default=None], units: [keyword_only, "default='si'"],
    catalog: [keyword_only, default=None], rules: [keyword_only, default=None], prices: [keyword_only, default=None],
    time_limit: [keyword_only, default=None]}
  schema: {}
  serve: {port: [positional_or_keyword=0, default=8000], on_ready: [keyword_only, default=None]}
  solve: {scenario: [positional_or_keyword=0, required], top: [positional_or_keyword=1, default=1],
    explain: [keyword_only, default=True], why: [keyword_only, default=False], catalog: [keyword_only, default=None],
    rules: [keyword_only, default=None], prices: [keyword_only, default=None], time_limit: [keyword_only, default=None],
    progress: [keyword_only, default=None]}
  sweep: {scenario: [positional_or_keyword=0, required], vary: [positional_or_keyword=1, required],
    steps: [keyword_only, default=7], catalog: [keyword_only, default=None], rules: [keyword_only, default=None],
    prices: [keyword_only, default=None], time_limit: [keyword_only, default=None],
    progress: [keyword_only, default=None]}

# Every dotted key of a scenario.
scenario:
  format: [default=1]
  name: []
  duty: [required]
  duty.phases: []
  duty.phases.torque: [required]
  duty.phases.speed: [required]
  duty.phases.time: [required]
  duty.phases.name: []
  duty.phases.radial: []
  duty.phases.axial: []
  duty.phases.moment: []
  duty.phases.acceleration: []
  duty.table: []
  duty.log: []
  duty.log.file: []
  duty.log.sheet: []
  duty.log.time: []
  duty.log.time.column: []
  duty.log.time.unit: []
  duty.log.time.scale: [default=1]
  duty.log.speed: []
  duty.log.speed.column: []
  duty.log.speed.unit: []
  duty.log.speed.scale: [default=1]
  duty.log.speed.file: []
  duty.log.speed.time: []
  duty.log.speed.time.column: []
  duty.log.speed.time.unit: []
  duty.log.speed.time.scale: [default=1]
  duty.log.speed.offset: [default=0]
  duty.log.position: []
  duty.log.position.column: []
  duty.log.position.unit: []
  duty.log.position.scale: [default=1]
  duty.log.position.file: []
  duty.log.position.time: []
  duty.log.position.time.column: []
  duty.log.position.time.unit: []
  duty.log.position.time.scale: [default=1]
  duty.log.position.offset: [default=0]
  duty.log.torque: []
  duty.log.torque.column: []
  duty.log.torque.unit: []
  duty.log.torque.scale: [default=1]
  duty.log.torque.file: []
  duty.log.torque.time: []
  duty.log.torque.time.column: []
  duty.log.torque.time.unit: []
  duty.log.torque.time.scale: [default=1]
  duty.log.torque.offset: [default=0]
  duty.log.radial: []
  duty.log.radial.column: []
  duty.log.radial.unit: []
  duty.log.radial.scale: [default=1]
  duty.log.radial.file: []
  duty.log.radial.time: []
  duty.log.radial.time.column: []
  duty.log.radial.time.unit: []
  duty.log.radial.time.scale: [default=1]
  duty.log.radial.offset: [default=0]
  duty.log.axial: []
  duty.log.axial.column: []
  duty.log.axial.unit: []
  duty.log.axial.scale: [default=1]
  duty.log.axial.file: []
  duty.log.axial.time: []
  duty.log.axial.time.column: []
  duty.log.axial.time.unit: []
  duty.log.axial.time.scale: [default=1]
  duty.log.axial.offset: [default=0]
  duty.log.moment: []
  duty.log.moment.column: []
  duty.log.moment.unit: []
  duty.log.moment.scale: [default=1]
  duty.log.moment.file: []
  duty.log.moment.time: []
  duty.log.moment.time.column: []
  duty.log.moment.time.unit: []
  duty.log.moment.time.scale: [default=1]
  duty.log.moment.offset: [default=0]
  duty.log.window: []
  duty.move: []
  duty.move.angle: [required]
  duty.move.time: [required]
  duty.move.ramp: []
  duty.move.dwell: [default=0]
  duty.move.friction: [default=0]
  duty.move.payload: []
  duty.move.payload.mass: [required]
  duty.move.payload.arm: [required]
  duty.max_speed: []
  duty.service_factor: [default=1]
  duty.speed_factor: [default=1]
  duty.load_inertia: []
  duty.acceleration: []
  duty.emergency_stop: []
  duty.emergency_stop.torque: [required]
  duty.emergency_stop.speed: []
  duty.emergency_stop.time: []
  duty.emergency_stop.count: []
  bearing: []
  bearing.radial: [default=0]
  bearing.axial: [default=0]
  bearing.moment: [default=0]
  bearing.radial_arm: [default=0]
  bearing.axial_arm: [default=0]
  bearing.load_factor: [default=1.5]
  bearing.static_safety: [default=1.5]
  bearing.swing: []
  bearing.swing.angle: [required]
  bearing.swing.per_minute: [required]
  bearing.external: [default=False]
  require: []
  require.life: []
  require.life_l50: []
  require.bearing_life: []
  require.resonance: []
  require.application: []
  require.stiffness: []
  require.torsion: []
  require.tilt: []
  require.accuracy: []
  require.hysteresis: []
  require.backlash: []
  require.backdriving_torque: []
  require.starting_torque: []
  require.max_mass: []
  require.max_diameter: []
  require.max_length: []
  require.max_cost: []
  require.hollow: [default=False]
  environment: []
  environment.ambient: [default=0|40]
  environment.lubricant_temperature: []
  environment.food_grade: [default=False]
  mounting: []
  mounting.orientation: [default=horizontal, choice=horizontal, choice=output_up, choice=output_down]
  mounting.output: [default=flexspline, choice=flexspline, choice=circular_spline]
  motor: []
  motor.max_speed: []
  motor.shaft: []
  motor.pre_ratio: [default=1]
  motor.rated_torque: []
  motor.peak_torque: []
  motor.rotor_inertia: []
  motor.max_inertia_ratio: []
  motor.catalog: []
  motor.efficiency: []
  motor.part_load: [default=True]
  choose: []
  choose.vendor: []
  choose.series: []
  choose.size: []
  choose.size.min: []
  choose.size.max: []
  choose.ratio: []
  choose.ratio.min: []
  choose.ratio.max: []
  choose.version: []
  choose.form: [choice=component, choice=unit, choice=gearbox]
  choose.lubricant: []
  choose.dowel_pins: []
  choose.coupling: [choice=oldham, choice=solid]
  choose.accuracy_grade: [choice=standard, choice=special]
  choose.special: []
  choose.stock: []
  exclude: []
  exclude.vendor: []
  exclude.series: []
  exclude.size: []
  exclude.size.min: []
  exclude.size.max: []
  exclude.ratio: []
  exclude.ratio.min: []
  exclude.ratio.max: []
  exclude.version: []
  exclude.form: [choice=component, choice=unit, choice=gearbox]
  exclude.lubricant: []
  exclude.dowel_pins: []
  exclude.coupling: [choice=oldham, choice=solid]
  exclude.accuracy_grade: [choice=standard, choice=special]
  exclude.special: []
  exclude.stock: []
  objective: [default=mass, choice=mass, choice=cost, choice=life, choice=stiffness, choice=margin, choice=diameter,
    choice=length, choice=inertia]
  evidence: [default=assumed, choice=published, choice=assumed, choice=any]

# The fields of configurator.Result.
result:
  format: [default=1]
  status: [required, choice=optimal, choice=feasible, choice=infeasible, choice=unknown]
  name: []
  objective: [required]
  duty: [required]
  solutions: []
  warnings: []
  best_housed_unit: []
  near_misses: []
  summary: []
  conflict: []
  repairs: []
  ruled_out: []
  why: []
  time_limit_reached: [default=False]

# Arguments and flags. values=-1 is any number.
commands:
  configurator: {--version: [flag], --help: [flag, -h]}
  configurator solve: {argument 1: [scenario, values=1, required], --top: [value], --all: [flag],
    --why: [flag, negative=--no-why], --details: [flag], --set: [value, multiple], --objective: [value],
    --catalog: [value, multiple], --rules: [value, multiple], --prices: [value], --time-limit: [value],
    --units: [choice=si, choice=imperial, value, default=si], --json: [flag], --csv: [flag], --help: [flag, -h]}
  configurator check: {argument 1: [code, values=1, required], argument 2: [scenario, values=1, required],
    --details: [flag], --set: [value, multiple], --objective: [value], --catalog: [value, multiple],
    --rules: [value, multiple], --prices: [value], --time-limit: [value],
    --units: [choice=si, choice=imperial, value, default=si], --json: [flag], --csv: [flag], --help: [flag, -h]}
  configurator machine: {argument 1: [file, values=1, required], --bom: [value],
    --commonality: [flag, negative=--no-commonality], --details: [flag], --set: [value, multiple], --objective: [value],
    --catalog: [value, multiple], --rules: [value, multiple], --prices: [value], --time-limit: [value],
    --units: [choice=si, choice=imperial, value, default=si], --json: [flag], --csv: [flag], --help: [flag, -h]}
  configurator options: {argument 1: [scenario, values=1, required], --set: [value, multiple], --objective: [value],
    --catalog: [value, multiple], --rules: [value, multiple], --prices: [value], --time-limit: [value],
    --units: [choice=si, choice=imperial, value, default=si], --json: [flag], --csv: [flag], --help: [flag, -h]}
  configurator headroom: {argument 1: [code, values=1, required], argument 2: [scenario, values=1, required],
    --set: [value, multiple], --objective: [value], --catalog: [value, multiple], --rules: [value, multiple],
    --prices: [value], --time-limit: [value], --units: [choice=si, choice=imperial, value, default=si], --json: [flag],
    --csv: [flag], --help: [flag, -h]}
  configurator sweep: {argument 1: [scenario, values=1, required], --vary: [required, value, multiple],
    --steps: [value, default=7], --plot: [value], --set: [value, multiple], --objective: [value],
    --catalog: [value, multiple], --rules: [value, multiple], --prices: [value], --time-limit: [value],
    --units: [choice=si, choice=imperial, value, default=si], --json: [flag], --csv: [flag], --help: [flag, -h]}
  configurator pareto: {argument 1: [scenario, values=1, required], --objectives: [value, "default=mass,life"],
    --plot: [value], --set: [value, multiple], --catalog: [value, multiple], --rules: [value, multiple],
    --prices: [value], --time-limit: [value], --units: [choice=si, choice=imperial, value, default=si], --json: [flag],
    --csv: [flag], --help: [flag, -h]}
  configurator batch: {argument 1: [file, values=1, required], --base: [value], --output: [value, -o], --resume: [flag],
    --overwrite: [flag], --jobs: [value, -j], --scheduler: [value], --top: [value, default=1], --explain: [flag],
    --set: [value, multiple], --objective: [value], --catalog: [value, multiple], --rules: [value, multiple],
    --prices: [value], --time-limit: [value], --json: [flag], --csv: [flag], --help: [flag, -h]}
  configurator code: {argument 1: [words, values=-1, required], --catalog: [value, multiple],
    --units: [choice=si, choice=imperial, value, default=si], --json: [flag], --help: [flag, -h]}
  configurator codes: {--series: [value, multiple], --catalog: [value, multiple], --json: [flag], --csv: [flag],
    --help: [flag, -h]}
  configurator catalog: {--help: [flag, -h]}
  configurator report: {argument 1: [scenario, values=1, required], --output: [required, value, -o], --code: [value],
    --set: [value, multiple], --objective: [value], --catalog: [value, multiple], --rules: [value, multiple],
    --prices: [value], --time-limit: [value], --units: [choice=si, choice=imperial, value, default=si], --json: [flag],
    --help: [flag, -h]}
  configurator serve: {--port: [value, default=8000], --open: [flag], --help: [flag, -h]}
  configurator init: {argument 1: [file, values=1, default=axis.yaml], --json: [flag], --help: [flag, -h]}
  configurator schema: {--json: [flag], --help: [flag, -h]}
  configurator catalog list: {--series: [value, multiple], --size: [value], --ratio: [value],
    --form: [choice=component, choice=unit, choice=gearbox, value], --catalog: [value, multiple],
    --units: [choice=si, choice=imperial, value, default=si], --json: [flag], --csv: [flag], --help: [flag, -h]}
  configurator catalog show: {argument 1: [names, values=-1, required], --catalog: [value, multiple],
    --units: [choice=si, choice=imperial, value, default=si], --json: [flag], --csv: [flag], --help: [flag, -h]}
  configurator catalog lint: {argument 1: [paths, values=-1], --catalog: [value, multiple], --json: [flag],
    --help: [flag, -h]}
  configurator catalog template: {argument 1: [file, values=1, default=my-catalog.csv], --series: [value, multiple],
    --help: [flag, -h]}

# For each call in calls.py, the keys of each object in its real output. The top is '.', and '*' is any name.
json:
  solve:
    .: &solve-top format status name objective duty solutions warnings best_housed_unit near_misses summary conflict
      repairs ruled_out why time_limit_reached
    duty: &duty average_torque_nm peak_torque_nm average_speed_rpm max_speed_rpm duration_s stop_torque_nm
      load_inertia_kgm2
    solutions: &solutions code series size ratio version vendor form mass_kg total_mass_kg cost currency cost_index
      lead_time stock_code lubricant lubricant_mass_g dowel_pins coupling accuracy_grade bore_mm special motor life_h
      life_l50_h stiffness_nm_rad diameter_mm length_mm input_inertia_kgm2 binding_rule margin order_notes warnings
      assumptions user_figures checks lubrication bolts pins drive figures mounting
    solutions.checks: &solutions-checks rule status value limit unit utilisation source title key graded formula working
      evidence figure_sources missing
    solutions.lubrication: &solutions-lubrication kind amount oil_volume_l oil_level_mm cavity_fill_percent
      change_interval_h change
    solutions.bolts: joint count thread circle_mm tightening_nm capacity_nm
    solutions.drive: &solutions-drive efficiency peak_input_torque_nm rms_input_torque_nm heat_loss_w
      max_input_speed_rpm assumptions
    solutions.figures: &solutions-figures reduction torsion_at_peak_arcmin resonance_hz wave_generator_axial_force_n
      resonance_speed_rpm allowed_stops ratcheting_torque_nm buckling_torque_nm starting_torque_nm backdriving_torque_nm
      running_torque_nm running_torque_offset_nm lost_motion_arcmin repeatability_arcmin input_radial_n input_axial_n
    solutions.mounting: &solutions-mounting clearances_mm tolerances_mm dimensions_mm seals instructions
  solve all:
    .: *solve-top
    duty: *duty
    solutions: *solutions
    solutions.checks: *solutions-checks
    solutions.lubrication: *solutions-lubrication
    solutions.bolts: joint count thread circle_mm tightening_nm capacity_nm
    solutions.drive: *solutions-drive
    solutions.figures: &solutions-figures-2 reduction torsion_at_peak_arcmin wave_generator_axial_force_n
      ratcheting_torque_nm buckling_torque_nm starting_torque_nm backdriving_torque_nm running_torque_nm
      running_torque_offset_nm lost_motion_arcmin repeatability_arcmin input_radial_n input_axial_n
    solutions.mounting: *solutions-mounting
    solutions.mounting.clearances_mm: a b c d e
    solutions.mounting.tolerances_mm: a b c d e f g flange_a flange_b flange_c wave_generator_depth
    solutions.mounting.dimensions_mm: flexspline_pilot shaft_tolerance_a shaft_tolerance_b shaft_tolerance_c flange_p
      circular_spline_pilot clamp_ring_diameter clamp_ring_radius clamp_ring_thickness wave_generator_depth keyway_width
      housing_pilot motor_flange_pilot flange_pilot flange_t
    solutions.mounting.seals: flexspline_o_ring_outer_diameter_x_section circular_spline_o_ring_outer_diameter_x_section
      o_ring_h o_ring_i
    best_housed_unit: code mass_kg
  solve why:
    .: *solve-top
    duty: *duty
    solutions: *solutions
    best_housed_unit: code mass_kg
    why: summary conflict gains
    why.conflict: key text rule
    why.gains: changes code mass_kg cost cost_index text arguments
  solve near miss:
    .: *solve-top
    duty: *duty
    solutions: *solutions
    near_misses: code mass_kg ask_vendor_for
  solve motor:
    .: *solve-top
    duty: *duty
    solutions: *solutions
    solutions.motor: name mass_kg price shaft_mm
  solve infeasible:
    .: *solve-top
    duty: *duty
    conflict: key text rule
    repairs: changes code mass_kg cost cost_index text arguments
    ruled_out: rule key gears text
  solve out of time:
    .: *solve-top
    duty: *duty
  check:
    .: format status name duty configuration
    duty: *duty
    configuration: *solutions
    configuration.checks: *solutions-checks
    configuration.lubrication: *solutions-lubrication
    configuration.bolts: joint count thread circle_mm tightening_nm capacity_nm
    configuration.pins: count diameter_mm circle_mm capacity_nm
    configuration.drive: *solutions-drive
    configuration.figures: reduction torsion_at_peak_arcmin wave_generator_axial_force_n ratcheting_torque_nm
      buckling_torque_nm starting_torque_nm backdriving_torque_nm running_torque_nm running_torque_offset_nm
    configuration.mounting: *solutions-mounting
    configuration.mounting.clearances_mm: a b c d
    configuration.mounting.tolerances_mm: a b c d e f g
    configuration.mounting.dimensions_mm: keyway_width circular_spline_pilot flexspline_pilot clamp_ring_diameter
      clamp_ring_radius clamp_ring_thickness wave_generator_depth
  check fails:
    .: format status name duty configuration
    duty: *duty
    configuration: *solutions
    configuration.checks: *solutions-checks
    configuration.lubrication: *solutions-lubrication
    configuration.bolts: joint count thread circle_mm tightening_nm capacity_nm
    configuration.drive: *solutions-drive
    configuration.figures: reduction torsion_at_peak_arcmin wave_generator_axial_force_n ratcheting_torque_nm
      buckling_torque_nm starting_torque_nm backdriving_torque_nm running_torque_nm
    configuration.mounting: *solutions-mounting
    configuration.mounting.tolerances_mm: a b c
    configuration.mounting.dimensions_mm: housing_pilot motor_flange_pilot
    configuration.mounting.seals: o_ring_h o_ring_i
  check invalid code:
    .: format status valid code field message nearest
  code: &code
    .: &code-top format valid code series size ratio version vendor mass_kg document stock message fields arrangements
      differential figures missing
    fields: field text meaning
    arrangements: fixed input output ratio direction rated
    figures: kind form input coupling rated_torque_nm average_torque_nm peak_torque_nm momentary_torque_nm
      max_speed_grease_rpm average_speed_grease_rpm max_speed_oil_rpm average_speed_oil_rpm rated_speed_rpm base_life_h
      life_exponent l50_factor mass_kg diameter_mm length_mm input_inertia_kgm2 t1_nm t2_nm k1_nm_rad k2_nm_rad
      k3_nm_rad accuracy_arcmin special_accuracy_arcmin hysteresis_arcmin backlash_arcsec solid_backlash_arcsec
      starting_torque_nm backdriving_torque_nm ratcheting_torque_nm buckling_torque_nm bearing_pitch_mm
      bearing_offset_mm bearing_dynamic_n bearing_static_n bearing_moment_nm bearing_stiffness_nm_rad bore_mm
      min_bore_mm max_bore_mm max_solid_bore_mm efficiency_scale efficiency_at_500_rpm efficiency_at_1000_rpm
      efficiency_at_2000_rpm efficiency_at_3500_rpm output_bolt_count output_bolt_circle_mm output_bolt_tightening_nm
      output_bolt_capacity_nm housing_bolt_count housing_bolt_circle_mm housing_bolt_tightening_nm
      housing_bolt_capacity_nm hollow circular_spline_output solid_coupling special_lubricants lubricant
      other_lubricants output_bolt_thread housing_bolt_thread dimension_housing_pilot_mm dimension_keyway_width_mm
      dimension_motor_flange_pilot_mm seal_o_ring_h seal_o_ring_i solid_tolerance_b_mm solid_tolerance_c_mm
      tolerance_a_mm tolerance_b_mm tolerance_c_mm
    figures.*: label value unit evidence source reason note printed
  code invalid:
    .: format status valid code field message nearest
  codes:
    .: format codes
  catalog list: &catalog-list
    .: format series gears
    series: series vendor title rated_gears sizes ratios versions
    gears: &gears code vendor series size ratio version form rated_torque_nm average_torque_nm peak_torque_nm
      momentary_torque_nm mass_kg stock
  catalog show: &catalog-show
    .: format gears
    gears: *code-top
    gears.fields: field text meaning
    gears.arrangements: fixed input output ratio direction rated
    gears.figures: kind form input coupling rated_torque_nm average_torque_nm peak_torque_nm momentary_torque_nm
      max_speed_grease_rpm average_speed_grease_rpm max_speed_oil_rpm average_speed_oil_rpm rated_speed_rpm base_life_h
      life_exponent l50_factor mass_kg diameter_mm length_mm input_inertia_kgm2 t1_nm t2_nm k1_nm_rad k2_nm_rad
      k3_nm_rad accuracy_arcmin special_accuracy_arcmin hysteresis_arcmin backlash_arcsec solid_backlash_arcsec
      starting_torque_nm backdriving_torque_nm ratcheting_torque_nm buckling_torque_nm bearing_pitch_mm
      bearing_offset_mm bearing_dynamic_n bearing_static_n bearing_moment_nm bearing_stiffness_nm_rad bore_mm
      min_bore_mm max_bore_mm max_solid_bore_mm efficiency_scale efficiency_at_500_rpm efficiency_at_1000_rpm
      efficiency_at_2000_rpm efficiency_at_3500_rpm output_bolt_count output_bolt_circle_mm output_bolt_tightening_nm
      output_bolt_capacity_nm housing_bolt_count housing_bolt_circle_mm housing_bolt_tightening_nm
      housing_bolt_capacity_nm hollow circular_spline_output solid_coupling special_lubricants lubricant
      other_lubricants output_bolt_thread housing_bolt_thread dimension_housing_pilot_mm dimension_keyway_width_mm
      dimension_motor_flange_pilot_mm seal_o_ring_h seal_o_ring_i solid_tolerance_b_mm solid_tolerance_c_mm
      tolerance_a_mm tolerance_b_mm tolerance_c_mm stiffness_lower_fraction cavity_fill_horizontal_percent
      cavity_fill_vertical_percent clearance_a_mm clearance_b_mm clearance_d_mm clearance_e_mm
      dimension_wave_generator_depth_mm seal_circular_spline_o_ring_outer_diameter_x_section
      seal_flexspline_o_ring_outer_diameter_x_section tolerance_wave_generator_depth_mm
    gears.figures.*: label value unit evidence source reason note printed
  catalog show series: *catalog-list
  catalog lint:
    .: format status gears faults
    faults: code text
  options: &options
    .: format status currency options warnings
    options: vendor series size ratio version form lubricant dowel_pins coupling accuracy_grade special stock
    options.*: value possible mass_kg cost cost_index reason
  headroom: &headroom
    .: format status code duty headroom warnings
    duty: *duty
    headroom: load title unit now limit factor rule needs as_configured
    headroom.as_configured: value rule
  sweep: &sweep
    .: format status keys units currency intervals warnings
    intervals: from to value at code mass_kg cost variants
    intervals.variants: from to lubricant specials motor mass_kg cost
  sweep map: *sweep
  pareto: &pareto
    .: format status name objective duty solutions warnings best_housed_unit near_misses summary conflict repairs
      ruled_out why time_limit_reached points
    duty: *duty
    solutions: *solutions
    solutions.checks: *solutions-checks
    solutions.lubrication: *solutions-lubrication
    solutions.bolts: joint count thread circle_mm tightening_nm capacity_nm
    solutions.drive: *solutions-drive
    solutions.figures: *solutions-figures
    solutions.mounting: *solutions-mounting
    points: mass life
  machine:
    .: &machine-top format status name objective mass_kg cost currency cost_index bound distinct_gears axes bom
      commonality warnings summary conflict repairs time_limit_reached
    axes: base arm wrist
    axes.*: &axes code series size ratio version vendor form mass_kg total_mass_kg cost currency cost_index lead_time
      stock_code lubricant lubricant_mass_g dowel_pins coupling accuracy_grade bore_mm special motor life_h life_l50_h
      stiffness_nm_rad diameter_mm length_mm input_inertia_kgm2 binding_rule margin order_notes warnings assumptions
      user_figures checks lubrication bolts pins drive figures mounting count duty carried
    axes.*.checks: *solutions-checks
    axes.*.lubrication: *solutions-lubrication
    axes.*.bolts: joint count thread circle_mm tightening_nm capacity_nm
    axes.*.drive: *solutions-drive
    axes.*.figures: &axes-figures reduction torsion_at_peak_arcmin resonance_hz wave_generator_axial_force_n
      resonance_speed_rpm ratcheting_torque_nm buckling_torque_nm starting_torque_nm backdriving_torque_nm
      running_torque_nm running_torque_offset_nm lost_motion_arcmin repeatability_arcmin input_radial_n input_axial_n
    axes.*.mounting: *solutions-mounting
    axes.*.duty: *duty
    axes.*.carried: gears mass_kg torque_nm inertia_kgm2 moment_nm text
    axes.*.carried.gears: arm wrist
    axes.*.motor: name mass_kg price shaft_mm
    bom: &bom kind code item quantity unit unit_price total_price currency lead_time axes order_notes
    commonality: distinct_gears status mass_kg cost cost_index
  machine infeasible:
    .: *machine-top
    conflict: key text rule
    repairs: changes code mass_kg cost cost_index text arguments
  init:
    .: file
  report:
    .: file status
  batch:
    .: &batch-top format status name objective duty solutions warnings best_housed_unit near_misses summary conflict
      repairs ruled_out why time_limit_reached row source input error
    duty: *duty
    solutions: *solutions
    solutions.checks: *solutions-checks
    solutions.lubrication: *solutions-lubrication
    solutions.bolts: joint count thread circle_mm tightening_nm capacity_nm
    solutions.drive: *solutions-drive
    solutions.figures: *solutions-figures-2
    solutions.mounting: *solutions-mounting
    conflict: key text rule
    repairs: changes code mass_kg cost cost_index text arguments
    ruled_out: rule key gears text

# Columns, in order.
csv:
  solve: &solve code mass_kg cost currency cost_index life_h stiffness_nm_rad diameter_mm length_mm input_inertia_kgm2
    margin binding_rule lubricant lubricant_mass_g dowel_pins motor total_mass_kg unverified order_notes warnings
    assumptions
  check: rule status value limit unit utilisation evidence source
  codes: code
  catalog list: *gears
  catalog show: code figure value unit evidence source reason
  options: choice value possible mass_kg cost cost_index reason
  headroom: load unit now limit factor rule needs as_configured
  sweep: from to code mass_kg cost lubricant specials motor
  sweep map: duty.service_factor require.life code mass_kg cost lubricant specials motor
  pareto: *solve
  machine: *bom
  batch: row status name code mass_kg cost currency cost_index life_h stiffness_nm_rad diameter_mm length_mm
    input_inertia_kgm2 margin binding_rule lubricant lubricant_mass_g dowel_pins motor total_mass_kg unverified
    order_notes warnings assumptions error summary source input
  catalog template: &catalog-template series vendor size ratio version source kind form rated_torque_nm
    average_torque_nm peak_torque_nm momentary_torque_nm max_speed_grease_rpm average_speed_grease_rpm rated_speed_rpm
    base_life_h life_exponent l50_factor mass_kg diameter_mm length_mm input_inertia_kgm2 k1_nm_rad k2_nm_rad k3_nm_rad
    t1_nm t2_nm accuracy_arcmin hysteresis_arcmin backlash_arcsec bore_mm hollow lubricant ambient_min_c ambient_max_c
    bearing_pitch_mm bearing_offset_mm bearing_dynamic_n bearing_static_n bearing_moment_nm bearing_stiffness_nm_rad
    efficiency

# Request fields and parameters.
routes:
  POST /api/v1/solve: {files: [], catalog: [], rules: [], prices: [], set: [], time_limit: [default=30],
    units: [choice=si, choice=imperial], scenario: [required], top: [default=5], why: [default=False]}
  POST /api/v1/check: &post-check {files: [], catalog: [], rules: [], prices: [], set: [], time_limit: [default=30],
    units: [choice=si, choice=imperial], scenario: [required], code: [required]}
  POST /api/v1/options: &post-options {files: [], catalog: [], rules: [], prices: [], set: [], time_limit: [default=30],
    units: [choice=si, choice=imperial], scenario: [required]}
  POST /api/v1/headroom: *post-check
  POST /api/v1/sweep: {files: [], catalog: [], rules: [], prices: [], set: [], time_limit: [default=30],
    units: [choice=si, choice=imperial], scenario: [required], vary: [required], steps: [default=7]}
  POST /api/v1/pareto: {files: [], catalog: [], rules: [], prices: [], set: [], time_limit: [default=30],
    units: [choice=si, choice=imperial], scenario: [required], objectives: [default=mass|life]}
  POST /api/v1/machine: {files: [], catalog: [], rules: [], prices: [], set: [], time_limit: [default=30],
    units: [choice=si, choice=imperial], machine: [required], commonality: [default=False]}
  "POST /api/v1/machine/bom.{kind}": {files: [], catalog: [], rules: [], prices: [], set: [], time_limit: [default=30],
    units: [choice=si, choice=imperial], machine: [required], commonality: [default=False],
    path kind: [choice=csv, choice=xlsx, required]}
  POST /api/v1/batch: {files: [], catalog: [], rules: [], prices: [], set: [], time_limit: [default=30],
    units: [choice=si, choice=imperial], scenarios: [required]}
  POST /api/v1/report: {files: [], catalog: [], rules: [], prices: [], set: [], time_limit: [default=30],
    units: [choice=si, choice=imperial], scenario: [required], code: []}
  "GET /api/v1/code/{code}": {path code: [required]}
  GET /api/v1/codes: {query series: []}
  GET /api/v1/catalog/list: {query series: [], query size: [], query ratio: [], query form: []}
  POST /api/v1/catalog/show: {files: [], catalog: [], codes: [required]}
  POST /api/v1/catalog/lint: {files: [], catalog: []}
  GET /api/v1/catalog/template: {query series: []}
  GET /api/v1/init: {}
  GET /api/v1/schema: {}
  POST /api/v1/files: {}
  POST /api/v1/files/document: {name: [required], id: [required], sheet: []}
  POST /api/v1/files/phases: {name: [required], id: [required], sheet: []}
  POST /api/v1/files/columns: {name: [required], id: [required], sheet: []}
  POST /api/v1/yaml: *post-options
  POST /api/v1/plots: *post-options
  GET /api/v1/applications: {}

# What each request in calls.py gets.
answers:
  POST /api/v1/solve:
    type: application/json
    keys:
      .: format status name objective duty solutions warnings best_housed_unit near_misses summary conflict repairs
        ruled_out why time_limit_reached display
      duty: *duty
      solutions: *solutions
      solutions.checks: *solutions-checks
      solutions.lubrication: *solutions-lubrication
      solutions.bolts: joint count thread circle_mm tightening_nm capacity_nm
      solutions.drive: *solutions-drive
      solutions.figures: *solutions-figures
      solutions.mounting: *solutions-mounting
  POST /api/v1/check:
    type: application/json
    keys:
      .: format status name duty configuration
      duty: *duty
      configuration: *solutions
      configuration.checks: *solutions-checks
      configuration.lubrication: *solutions-lubrication
      configuration.bolts: joint count thread circle_mm tightening_nm capacity_nm
      configuration.drive: *solutions-drive
      configuration.figures: *solutions-figures
      configuration.mounting: *solutions-mounting
  POST /api/v1/options:
    type: application/json
    keys: *options
  POST /api/v1/headroom:
    type: application/json
    keys: *headroom
  POST /api/v1/sweep:
    type: application/json
    keys: *sweep
  POST /api/v1/pareto:
    type: application/json
    keys: *pareto
  POST /api/v1/machine:
    type: application/json
    keys:
      .: format status name objective mass_kg cost currency cost_index bound distinct_gears axes bom commonality
        warnings summary conflict repairs time_limit_reached display
      axes: base arm wrist
      axes.*: *axes
      axes.*.checks: *solutions-checks
      axes.*.lubrication: *solutions-lubrication
      axes.*.bolts: joint count thread circle_mm tightening_nm capacity_nm
      axes.*.drive: *solutions-drive
      axes.*.figures: *axes-figures
      axes.*.mounting: *solutions-mounting
      axes.*.duty: *duty
      axes.*.carried: gears mass_kg torque_nm inertia_kgm2 moment_nm text
      axes.*.carried.gears: arm wrist
      axes.*.motor: name mass_kg price shaft_mm
      bom: *bom
      commonality: distinct_gears status mass_kg cost cost_index
  POST /api/v1/machine/bom.csv:
    type: text/csv
    columns: *bom
  POST /api/v1/machine/bom.xlsx:
    type: application/vnd.openxmlformats-officedocument.spreadsheetml.sheet
  POST /api/v1/batch:
    type: application/json
    keys:
      .: *batch-top
      duty: *duty
      solutions: *solutions
      solutions.checks: *solutions-checks
      solutions.lubrication: *solutions-lubrication
      solutions.bolts: joint count thread circle_mm tightening_nm capacity_nm
      solutions.drive: *solutions-drive
      solutions.figures: *solutions-figures-2
      solutions.mounting: *solutions-mounting
  POST /api/v1/report:
    type: text/html
  GET /api/v1/code/CSF-25-100-2UH:
    type: application/json
    keys: *code
  "GET /api/v1/codes?series=PMG":
    type: application/json
    keys:
      .: codes
  "GET /api/v1/catalog/list?series=PMG":
    type: application/json
    keys: *catalog-list
  POST /api/v1/catalog/show:
    type: application/json
    keys: *catalog-show
  POST /api/v1/catalog/lint:
    type: application/json
    keys:
      .: format status gears faults
      faults: code text
  GET /api/v1/catalog/template:
    type: text/csv
    columns: *catalog-template
  GET /api/v1/init:
    type: text/plain
  POST /api/v1/files:
    type: application/json
    keys:
      .: id
  POST /api/v1/files/document:
    type: application/json
    keys:
      .: machine text data
  POST /api/v1/files/phases:
    type: application/json
    keys:
      .: phases warnings
      phases: torque speed time name radial axial moment acceleration
  POST /api/v1/files/columns:
    type: application/json
  POST /api/v1/yaml:
    type: text/plain
  POST /api/v1/plots:
    type: application/json
    keys:
      .: name title svg
  GET /api/v1/applications:
    type: application/json
    keys:
      .: &get-applications-top slow_turntable slow_welding_robot_base swinging_table gantry_robot_slow robot_base
        robot_hand_low_dynamics tool_magazine measuring_axis general_machinery tilting_axis pallet_changer
        dynamic_tool_changer robot_hand scara_robot gantry_robot polishing_robot laser_welding_robot_base medical_axis
        grinding_bc_axis laser_welding_robot_hand milling_head_plastics milling_head_light_metal milling_head_chipboard
        milling_head_hardwood turning_c_axis milling_head_metal turn_mill_b_axis milling_head_metal_fine
        turn_mill_b_axis_fine milling_head_metal_finest
  GET /:
    type: text/html

# Rule ids. Company rules may cap the graded ones.
rules:
  graded: average_torque peak_torque momentary_torque stop_count max_input_speed average_input_speed life bolts
    bearing_moment bearing_life bearing_static bearing_force tilt resonance stiffness torsion accuracy hysteresis
    backlash starting_torque backdriving_torque motor_speed motor_peak_torque motor_rms_torque inertia_ratio mass
    diameter length cost
  yes or no: output_bearing shaft lubricant temperature output hollow

# Of headroom.
loads: torque speed stop_torque inertia bearing_load life

# For require.application.
applications: *get-applications-top

# By unit, the figures that a catalogue sheet may name.
figures:
  "": kind form input coupling life_exponent l50_factor stiffness_lower_fraction pin_count housing_hole_count efficiency
    efficiency_scale efficiency_at_500_rpm efficiency_at_1000_rpm efficiency_at_2000_rpm efficiency_at_3500_rpm
    output_bolt_count housing_bolt_count motor_bolt_count hub_bolt_count hollow circular_spline_output solid_coupling
    special_lubricants lube_holes lubricated_for_life lubricant other_lubricants output_bolt_thread housing_bolt_thread
    motor_bolt_thread hub_bolt_thread
  Nm: rated_torque_nm average_torque_nm peak_torque_nm momentary_torque_nm t1_nm t2_nm starting_torque_nm
    backdriving_torque_nm running_torque_nm running_torque_offset_nm ratcheting_torque_nm buckling_torque_nm
    bearing_moment_nm pinned_capacity_nm output_bolt_tightening_nm output_bolt_capacity_nm housing_bolt_tightening_nm
    housing_bolt_capacity_nm motor_bolt_tightening_nm motor_bolt_capacity_nm hub_bolt_tightening_nm hub_bolt_capacity_nm
  rpm: max_speed_grease_rpm average_speed_grease_rpm max_speed_oil_rpm average_speed_oil_rpm rated_speed_rpm
  h: base_life_h
  kg: mass_kg
  mm: diameter_mm length_mm bearing_pitch_mm bearing_offset_mm bore_mm min_bore_mm max_bore_mm max_solid_bore_mm
    pin_diameter_mm pin_circle_mm oil_level_horizontal_mm oil_level_vertical_mm output_bolt_circle_mm
    housing_bolt_circle_mm motor_bolt_circle_mm hub_bolt_circle_mm
  kgm2: input_inertia_kgm2
  Nm/rad: k1_nm_rad k2_nm_rad k3_nm_rad bearing_stiffness_nm_rad
  arcmin: accuracy_arcmin special_accuracy_arcmin hysteresis_arcmin lost_motion_arcmin repeatability_arcmin
  arcsec: backlash_arcsec solid_backlash_arcsec
  N: bearing_dynamic_n bearing_static_n bearing_radial_n bearing_axial_n input_radial_n input_axial_n
  "°C": ambient_min_c ambient_max_c lubricant_max_c
  g: grease_horizontal_g grease_output_up_g grease_output_down_g
  "%": cavity_fill_horizontal_percent cavity_fill_vertical_percent
  l: oil_volume_l

# The figures that some shipped gear has.
shipped figures: accuracy_arcmin ambient_max_c ambient_min_c average_speed_grease_rpm average_speed_oil_rpm
  average_torque_nm backdriving_torque_nm backlash_arcsec base_life_h bearing_axial_n bearing_dynamic_n
  bearing_moment_nm bearing_offset_mm bearing_pitch_mm bearing_radial_n bearing_static_n bearing_stiffness_nm_rad
  bore_mm buckling_torque_nm cavity_fill_horizontal_percent cavity_fill_vertical_percent circular_spline_output
  clearance_a_mm clearance_b_mm clearance_c_mm clearance_d_mm clearance_e_mm coupling diameter_mm
  dimension_circular_spline_pilot_mm dimension_clamp_ring_diameter_mm dimension_clamp_ring_radius_mm
  dimension_clamp_ring_thickness_mm dimension_flange_p_mm dimension_flange_pilot_mm dimension_flange_t_mm
  dimension_flexspline_pilot_mm dimension_housing_pilot_mm dimension_keyway_width_mm dimension_motor_flange_pilot_mm
  dimension_shaft_tolerance_a_mm dimension_shaft_tolerance_b_mm dimension_shaft_tolerance_c_mm
  dimension_wave_generator_depth_mm efficiency_at_1000_rpm efficiency_at_2000_rpm efficiency_at_3500_rpm
  efficiency_at_500_rpm efficiency_scale form grease_horizontal_g grease_output_down_g grease_output_up_g
  grease_place_a_g grease_place_b_g grease_place_d_g hollow housing_bolt_capacity_nm housing_bolt_circle_mm
  housing_bolt_count housing_bolt_thread housing_bolt_tightening_nm housing_hole_count hub_bolt_thread
  hub_bolt_tightening_nm hysteresis_arcmin input input_axial_n input_inertia_kgm2 input_radial_n k1_nm_rad k2_nm_rad
  k3_nm_rad kind l50_factor length_mm life_exponent lost_motion_arcmin lube_holes lubricant mass_kg max_bore_mm
  max_solid_bore_mm max_speed_grease_rpm max_speed_oil_rpm min_bore_mm momentary_torque_nm motor_bolt_thread
  motor_bolt_tightening_nm oil_level_horizontal_mm oil_level_vertical_mm oil_volume_l other_lubricants
  output_bolt_capacity_nm output_bolt_circle_mm output_bolt_count output_bolt_thread output_bolt_tightening_nm
  peak_torque_nm pin_circle_mm pin_count pin_diameter_mm pinned_capacity_nm ratcheting_torque_nm rated_speed_rpm
  rated_torque_nm repeatability_arcmin running_torque_nm running_torque_offset_nm
  seal_circular_spline_o_ring_outer_diameter_x_section seal_flexspline_o_ring_outer_diameter_x_section seal_o_ring_h
  seal_o_ring_i solid_backlash_arcsec solid_coupling solid_tolerance_b_mm solid_tolerance_c_mm solid_tolerance_f_mm
  solid_tolerance_flange_a_mm solid_tolerance_g_mm special_accuracy_arcmin special_lubricants starting_torque_nm
  stiffness_lower_fraction t1_nm t2_nm tolerance_a_mm tolerance_b_mm tolerance_c_mm tolerance_d_mm tolerance_e_mm
  tolerance_f_mm tolerance_flange_a_mm tolerance_flange_b_mm tolerance_flange_c_mm tolerance_g_mm
  tolerance_wave_generator_depth_mm
