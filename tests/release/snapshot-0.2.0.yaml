# The public surface of release 0.2.0, recorded from that release. Where a test fails, mend the code, not this file.
# The sections are those of snapshot.yaml; `model` has the methods of what configurator.model returns.

names: InputError Result Scenario batch catalog_lint catalog_list catalog_show catalog_template check
  code codes export headroom init inspect load_scenario loads machine model options pareto report schema
  serve solve sweep

parameters:
  InputError: {problem: [positional_or_keyword=0, required], file: [positional_or_keyword=1, default=None],
    key: [positional_or_keyword=2, default=None], line: [positional_or_keyword=3, default=None]}
  batch: {source: [positional_or_keyword=0, required], base: [keyword_only, default=None], changes: [
      keyword_only, default=None], executor: [keyword_only, default=None], workers: [keyword_only, default=None],
    top: [keyword_only, default=1], explain: [keyword_only, default=False], catalog: [keyword_only, default=None],
    rules: [keyword_only, default=None], prices: [keyword_only, default=None], time_limit: [keyword_only,
      default=None]}
  catalog_lint: {catalog: [keyword_only, default=None]}
  catalog_list: {series: [positional_or_keyword=0, default=None], size: [keyword_only, default=None],
    ratio: [keyword_only, default=None], form: [keyword_only, default=None], catalog: [keyword_only, default=None]}
  catalog_show: {codes: [var_positional=0], catalog: [keyword_only, default=None]}
  catalog_template: {file: [positional_or_keyword=0, required], series: [keyword_only, default=None]}
  check: &id001 {code: [positional_or_keyword=0, required], scenario: [positional_or_keyword=1, default=None],
    changes: [keyword_only, default=None], catalog: [keyword_only, default=None], rules: [keyword_only,
      default=None], prices: [keyword_only, default=None], time_limit: [keyword_only, default=None]}
  code: {code: [positional_or_keyword=0, required], catalog: [keyword_only, default=None]}
  codes: {series: [positional_or_keyword=0, default=None], catalog: [keyword_only, default=None]}
  export: {source: [positional_or_keyword=0, required], file: [positional_or_keyword=1, required], changes: [
      keyword_only, default=None], catalog: [keyword_only, default=None], rules: [keyword_only, default=None],
    prices: [keyword_only, default=None]}
  headroom: *id001
  init: {file: [positional_or_keyword=0, default='axis.yaml'], robot: [keyword_only, default=None]}
  inspect: {file: [positional_or_keyword=0, required], sheet: [keyword_only, default=None], topic: [keyword_only,
      default=None], joint: [keyword_only, default=None]}
  load_scenario: {source: [positional_or_keyword=0, required], changes: [positional_or_keyword=1, default=None]}
  loads: {source: [positional_or_keyword=0, required], changes: [positional_or_keyword=1, default=None],
    output: [keyword_only, default=None], series: [keyword_only, default=False]}
  machine: {source: [positional_or_keyword=0, required], changes: [positional_or_keyword=1, default=None],
    commonality: [keyword_only, default=False], catalog: [keyword_only, default=None], rules: [keyword_only,
      default=None], prices: [keyword_only, default=None], time_limit: [keyword_only, default=None], progress: [
      keyword_only, default=None]}
  model: {source: [positional_or_keyword=0, required], changes: [positional_or_keyword=1, default=None],
    catalog: [keyword_only, default=None], rules: [keyword_only, default=None], prices: [keyword_only,
      default=None]}
  options: {scenario: [positional_or_keyword=0, required], catalog: [keyword_only, default=None], rules: [
      keyword_only, default=None], prices: [keyword_only, default=None], time_limit: [keyword_only, default=None]}
  pareto: {scenario: [positional_or_keyword=0, required], objectives: [positional_or_keyword=1, 'default=(''mass'',
        ''life'')'], catalog: [keyword_only, default=None], rules: [keyword_only, default=None], prices: [
      keyword_only, default=None], time_limit: [keyword_only, default=None], progress: [keyword_only,
      default=None]}
  report: {source: [positional_or_keyword=0, required], file: [positional_or_keyword=1, default=None],
    code: [keyword_only, default=None], changes: [keyword_only, default=None], units: [keyword_only, default='si'],
    catalog: [keyword_only, default=None], rules: [keyword_only, default=None], prices: [keyword_only,
      default=None], time_limit: [keyword_only, default=None]}
  schema: {}
  serve: {port: [positional_or_keyword=0, default=8000], on_ready: [keyword_only, default=None], catalog: [
      keyword_only, default=None], rules: [keyword_only, default=None], prices: [keyword_only, default=None]}
  solve: {scenario: [positional_or_keyword=0, required], top: [positional_or_keyword=1, default=1], explain: [
      keyword_only, default=True], why: [keyword_only, default=False], grouped: [keyword_only, default=False],
    catalog: [keyword_only, default=None], rules: [keyword_only, default=None], prices: [keyword_only,
      default=None], time_limit: [keyword_only, default=None], progress: [keyword_only, default=None]}
  sweep: {scenario: [positional_or_keyword=0, required], vary: [positional_or_keyword=1, required], steps: [
      keyword_only, default=7], changes: [keyword_only, default=None], catalog: [keyword_only, default=None],
    rules: [keyword_only, default=None], prices: [keyword_only, default=None], time_limit: [keyword_only,
      default=None], progress: [keyword_only, default=None]}

model:
  chosen: {axis: [keyword_only, default=None], motor: [keyword_only, default=None], choose: [var_keyword]}
  figure: {name: [positional_or_keyword=0, required], step: [positional_or_keyword=1, default=1], axis: [
      keyword_only, default=None]}
  solve: {time_limit: [keyword_only, default=None], progress: [keyword_only, default=None]}
  export: {file: [positional_or_keyword=0, required]}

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
  duty.log.topic: []
  duty.log.joint: []
  duty.log.where: []
  duty.log.rate: []
  duty.log.time: []
  duty.log.time.column: []
  duty.log.time.unit: []
  duty.log.time.scale: [default=1]
  duty.log.time.file: []
  duty.log.time.nanoseconds: []
  duty.log.speed: []
  duty.log.speed.column: []
  duty.log.speed.unit: []
  duty.log.speed.scale: [default=1]
  duty.log.speed.file: []
  duty.log.speed.time: []
  duty.log.speed.time.column: []
  duty.log.speed.time.unit: []
  duty.log.speed.time.scale: [default=1]
  duty.log.speed.time.file: []
  duty.log.speed.time.nanoseconds: []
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
  duty.log.position.time.file: []
  duty.log.position.time.nanoseconds: []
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
  duty.log.torque.time.file: []
  duty.log.torque.time.nanoseconds: []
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
  duty.log.radial.time.file: []
  duty.log.radial.time.nanoseconds: []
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
  duty.log.axial.time.file: []
  duty.log.axial.time.nanoseconds: []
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
  duty.log.moment.time.file: []
  duty.log.moment.time.nanoseconds: []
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
  duty.summary: []
  duty.summary.average_torque: [required]
  duty.summary.peak_torque: [required]
  duty.summary.average_speed: [required]
  duty.summary.max_speed: [required]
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
  require.hollow_diameter: []
  environment: []
  environment.ambient: [default=0|40]
  environment.lubricant_temperature: []
  environment.thermal_resistance: []
  environment.food_grade: [default=False]
  mounting: []
  mounting.orientation: [default=horizontal, choice=horizontal, choice=output_up, choice=output_down]
  mounting.output: [default=flexspline, choice=flexspline, choice=circular_spline]
  motor: []
  motor.curve: []
  motor.supply_voltage: []
  motor.torque_constant: []
  motor.resistance: []
  motor.back_emf: []
  motor.inductance: []
  motor.pole_pairs: []
  motor.peak_current: []
  motor.winding_temperature: []
  motor.rated_ambient: []
  motor.outer_diameter: []
  motor.rated_speed: []
  motor.torque_at_speed: []
  motor.shares_housing: []
  motor.max_speed: []
  motor.shaft: []
  motor.pre_ratio: [default=1]
  motor.rated_torque: []
  motor.peak_torque: []
  motor.rotor_inertia: []
  motor.max_inertia_ratio: []
  motor.catalog: []
  motor.temperature_rise: []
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
  choose.on_request: []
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
  exclude.on_request: []
  objective: [default=mass, choice=mass, choice=cost, choice=life, choice=stiffness, choice=margin, choice=diameter,
    choice=length, choice=inertia]
  evidence: [default=assumed, choice=published, choice=assumed, choice=any]

result: {format: [default=1], status: [required, choice=optimal, choice=feasible, choice=infeasible, choice=unknown],
  name: [], objective: [required], duty: [required], solutions: [], warnings: [], best_housed_unit: [],
  near_misses: [], summary: [], conflict: [], repairs: [], ruled_out: [], why: [], time_limit_reached: [
    default=False]}

commands:
  configurator: {--version: [flag], -h: [flag, --help], --help: [flag, -h]}
  configurator solve: {argument 1: [scenario, values=1, required], --top: [value], --all: [flag], --why: [
      flag, negative=--no-why], --details: [flag], --set: [value, multiple], --objective: [value], --catalog: [
      value, multiple], --rules: [value, multiple], --prices: [value], --time-limit: [value], --units: [
      choice=si, choice=imperial, value, default=si], --json: [flag], --csv: [flag], -h: [flag, --help],
    --help: [flag, -h]}
  configurator check: {argument 1: [code, values=1, required], argument 2: [scenario, values=1], --details: [
      flag], --set: [value, multiple], --objective: [value], --catalog: [value, multiple], --rules: [
      value, multiple], --prices: [value], --time-limit: [value], --units: [choice=si, choice=imperial,
      value, default=si], --json: [flag], --csv: [flag], -h: [flag, --help], --help: [flag, -h]}
  configurator machine: {argument 1: [file, values=1, required], --bom: [value], --commonality: [flag,
      negative=--no-commonality], --details: [flag], --set: [value, multiple], --objective: [value], --catalog: [
      value, multiple], --rules: [value, multiple], --prices: [value], --time-limit: [value], --units: [
      choice=si, choice=imperial, value, default=si], --json: [flag], --csv: [flag], -h: [flag, --help],
    --help: [flag, -h]}
  configurator loads: {argument 1: [file, values=1, required], -o: [value, --output], --output: [value,
      -o], --plot: [value], --set: [value, multiple], --units: [choice=si, choice=imperial, value, default=si],
    --json: [flag], --csv: [flag], -h: [flag, --help], --help: [flag, -h]}
  configurator options: {argument 1: [scenario, values=1, required], --set: [value, multiple], --objective: [
      value], --catalog: [value, multiple], --rules: [value, multiple], --prices: [value], --time-limit: [
      value], --units: [choice=si, choice=imperial, value, default=si], --json: [flag], --csv: [flag],
    -h: [flag, --help], --help: [flag, -h]}
  configurator headroom: {argument 1: [code, values=1, required], argument 2: [scenario, values=1], --set: [
      value, multiple], --objective: [value], --catalog: [value, multiple], --rules: [value, multiple],
    --prices: [value], --time-limit: [value], --units: [choice=si, choice=imperial, value, default=si],
    --json: [flag], --csv: [flag], -h: [flag, --help], --help: [flag, -h]}
  configurator sweep: {argument 1: [scenario, values=1, required], --vary: [required, value, multiple],
    --steps: [value, default=7], --plot: [value], --set: [value, multiple], --objective: [value], --catalog: [
      value, multiple], --rules: [value, multiple], --prices: [value], --time-limit: [value], --units: [
      choice=si, choice=imperial, value, default=si], --json: [flag], --csv: [flag], -h: [flag, --help],
    --help: [flag, -h]}
  configurator pareto: {argument 1: [scenario, values=1, required], --objectives: [value, 'default=mass,life'],
    --plot: [value], --set: [value, multiple], --catalog: [value, multiple], --rules: [value, multiple],
    --prices: [value], --time-limit: [value], --units: [choice=si, choice=imperial, value, default=si],
    --json: [flag], --csv: [flag], -h: [flag, --help], --help: [flag, -h]}
  configurator batch: {argument 1: [file, values=1, required], --base: [value], -o: [value, --output],
    --output: [value, -o], --resume: [flag], --overwrite: [flag], -j: [value, --jobs], --jobs: [value,
      -j], --scheduler: [value], --worker-wait: [value, default=30], --top: [value, default=1], --explain: [
      flag], --set: [value, multiple], --objective: [value], --catalog: [value, multiple], --rules: [
      value, multiple], --prices: [value], --time-limit: [value], --units: [choice=si, choice=imperial,
      value, default=si], --json: [flag], --csv: [flag], -h: [flag, --help], --help: [flag, -h]}
  configurator code: {argument 1: [words, values=-1, required], --catalog: [value, multiple], --units: [
      choice=si, choice=imperial, value, default=si], --json: [flag], -h: [flag, --help], --help: [flag,
      -h]}
  configurator codes: {--series: [value, multiple], --catalog: [value, multiple], --json: [flag], --csv: [
      flag], -h: [flag, --help], --help: [flag, -h]}
  configurator catalog: {-h: [flag, --help], --help: [flag, -h]}
  configurator inspect: {argument 1: [file, values=1, required], --sheet: [value], --topic: [value], --joint: [
      value], --json: [flag], -h: [flag, --help], --help: [flag, -h]}
  configurator report: {argument 1: [scenario, values=1, required], -o: [required, value, --output], --output: [
      required, value, -o], --code: [value], --set: [value, multiple], --objective: [value], --catalog: [
      value, multiple], --rules: [value, multiple], --prices: [value], --time-limit: [value], --units: [
      choice=si, choice=imperial, value, default=si], --json: [flag], -h: [flag, --help], --help: [flag,
      -h]}
  configurator export: {argument 1: [scenario, values=1, required], -o: [required, value, --output], --output: [
      required, value, -o], --set: [value, multiple], --objective: [value], --catalog: [value, multiple],
    --rules: [value, multiple], --prices: [value], --json: [flag], -h: [flag, --help], --help: [flag,
      -h]}
  configurator serve: {--port: [value, default=8000], --open: [flag], --catalog: [value, multiple], --rules: [
      value, multiple], --prices: [value], -h: [flag, --help], --help: [flag, -h]}
  configurator init: {argument 1: [file, values=1, default=axis.yaml], --robot: [value], --json: [flag],
    -h: [flag, --help], --help: [flag, -h]}
  configurator schema: {--json: [flag], -h: [flag, --help], --help: [flag, -h]}
  configurator catalog list: {--series: [value, multiple], --size: [value], --ratio: [value], --form: [
      choice=component, choice=unit, choice=gearbox, value], --catalog: [value, multiple], --units: [
      choice=si, choice=imperial, value, default=si], --json: [flag], --csv: [flag], -h: [flag, --help],
    --help: [flag, -h]}
  configurator catalog show: {argument 1: [names, values=-1, required], --catalog: [value, multiple],
    --units: [choice=si, choice=imperial, value, default=si], --json: [flag], --csv: [flag], -h: [flag,
      --help], --help: [flag, -h]}
  configurator catalog lint: {argument 1: [paths, values=-1], --catalog: [value, multiple], --json: [
      flag], -h: [flag, --help], --help: [flag, -h]}
  configurator catalog template: {argument 1: [file, values=1, default=my-catalog.csv], --series: [value,
      multiple], -h: [flag, --help], --help: [flag, -h]}

json:
  solve:
    .: &id002 format status name objective duty solutions warnings best_housed_unit near_misses summary
      conflict repairs ruled_out why time_limit_reached
    duty: &id003 average_torque_nm peak_torque_nm average_speed_rpm max_speed_rpm duration_s stop_torque_nm
      load_inertia_kgm2
    solutions: &id004 code series size ratio version vendor form mass_kg total_mass_kg cost currency cost_index
      lead_time stock_code lubricant lubricant_mass_g dowel_pins coupling accuracy_grade bore_mm special
      motor life_h life_l50_h stiffness_nm_rad diameter_mm length_mm input_inertia_kgm2 binding_rule margin
      sized_by next_size_down reservations order_notes warnings assumptions user_figures checks lubrication
      bolts pins drive figures mounting variants
    solutions.checks: &id005 rule status value limit unit utilisation source title key graded formula
      working symbols evidence figure_sources missing
    solutions.lubrication: &id006 kind amount oil_volume_l oil_level_mm cavity_fill_percent change_interval_h
      change
    solutions.bolts: &id007 joint count thread circle_mm tightening_nm capacity_nm
    solutions.drive: &id008 efficiency peak_input_torque_nm rms_input_torque_nm heat_loss_w max_thermal_resistance_k_w
      regenerated_energy_j max_input_speed_rpm peak_current_a rms_current_a voltage_needed_v copper_loss_w
      assumptions
    solutions.figures: &id017 reduction torsion_at_peak_arcmin resonance_hz wave_generator_axial_force_n
      resonance_speed_rpm allowed_stops ratcheting_torque_nm buckling_torque_nm starting_torque_nm backdriving_torque_nm
      running_torque_nm running_torque_offset_nm lost_motion_arcmin repeatability_arcmin input_radial_n
      input_axial_n
    solutions.mounting: &id009 clearances_mm tolerances_mm dimensions_mm seals instructions
  solve all:
    .: *id002
    duty: *id003
    solutions: *id004
    solutions.checks: *id005
    solutions.lubrication: *id006
    solutions.bolts: *id007
    solutions.drive: *id008
    solutions.figures: &id019 reduction torsion_at_peak_arcmin wave_generator_axial_force_n ratcheting_torque_nm
      buckling_torque_nm starting_torque_nm backdriving_torque_nm running_torque_nm running_torque_offset_nm
      lost_motion_arcmin repeatability_arcmin input_radial_n input_axial_n
    solutions.mounting: *id009
    solutions.next_size_down: code text
    best_housed_unit: code mass_kg
  solve why:
    .: *id002
    duty: *id003
    solutions: *id004
    solutions.next_size_down: code text
    solutions.checks: *id005
    solutions.lubrication: *id006
    solutions.bolts: *id007
    solutions.drive: *id008
    solutions.figures: &id010 reduction torsion_at_peak_arcmin wave_generator_axial_force_n ratcheting_torque_nm
      buckling_torque_nm starting_torque_nm backdriving_torque_nm running_torque_nm running_torque_offset_nm
      lost_motion_arcmin repeatability_arcmin
    solutions.mounting: *id009
    best_housed_unit: code mass_kg
    why: summary conflict gains
    why.conflict: key text rule
    why.gains: &id011 changes code mass_kg cost cost_index motor text arguments
  solve near miss:
    .: *id002
    duty: *id003
    solutions: *id004
    solutions.next_size_down: code text
    solutions.checks: *id005
    solutions.lubrication: *id006
    solutions.bolts: *id007
    solutions.drive: *id008
    solutions.figures: reduction torsion_at_peak_arcmin wave_generator_axial_force_n ratcheting_torque_nm
      buckling_torque_nm starting_torque_nm backdriving_torque_nm running_torque_nm lost_motion_arcmin
      repeatability_arcmin running_torque_offset_nm
    solutions.mounting: *id009
    near_misses: code mass_kg ask_vendor_for
  solve motor:
    .: *id002
    duty: *id003
    solutions: *id004
    solutions.motor: name mass_kg price shaft_mm
    solutions.next_size_down: code text
    solutions.checks: *id005
    solutions.lubrication: *id006
    solutions.bolts: *id007
    solutions.drive: *id008
    solutions.figures: *id010
    solutions.mounting: *id009
    best_housed_unit: code mass_kg
    near_misses: code mass_kg ask_vendor_for
  solve infeasible:
    .: *id002
    duty: *id003
    conflict: key text rule
    repairs: *id011
    ruled_out: rule key gears text
  solve out of time:
    .: *id002
    duty: *id003
  check:
    .: format status name duty configuration
    duty: *id003
    configuration: *id004
    configuration.next_size_down: code text
    configuration.checks: *id005
    configuration.lubrication: *id006
    configuration.bolts: *id007
    configuration.pins: count diameter_mm circle_mm capacity_nm
    configuration.drive: *id008
    configuration.figures: *id010
    configuration.mounting: *id009
  check fails:
    .: format status name duty configuration
    duty: *id003
    configuration: *id004
    configuration.checks: *id005
    configuration.lubrication: *id006
    configuration.bolts: *id007
    configuration.drive: *id008
    configuration.figures: reduction torsion_at_peak_arcmin wave_generator_axial_force_n ratcheting_torque_nm
      buckling_torque_nm starting_torque_nm backdriving_torque_nm running_torque_nm lost_motion_arcmin
      repeatability_arcmin
    configuration.mounting: *id009
  check invalid code:
    .: &id012 format status valid code field message nearest real_product
  code: &id034
    .: &id013 format valid code series size ratio version vendor mass_kg document stock message fields
      arrangements differential figures missing on_request warnings equivalents
    fields: field text meaning
    arrangements: fixed input output ratio direction rated
    figures.*: &id014 label value unit evidence source reason note printed
    equivalents: code vendor mass_kg differences
  code invalid:
    .: *id012
  codes:
    .: format codes
  catalog list: &id015
    .: format series gears
    series: series vendor title rated_gears sizes ratios versions
    gears: &id026 code vendor series size ratio version form rated_torque_nm average_torque_nm peak_torque_nm
      momentary_torque_nm mass_kg stock
  catalog show: &id035
    .: format gears
    gears: *id013
    gears.fields: field text meaning
    gears.arrangements: fixed input output ratio direction rated
    gears.figures.*: *id014
    gears.equivalents: code vendor mass_kg differences
  catalog show series: *id015
  catalog lint:
    .: format status gears faults
    faults: code text
  options: &id030
    .: format status currency options warnings
    options: vendor series size ratio version form lubricant dowel_pins coupling accuracy_grade special
      stock on_request
    options.*: value possible mass_kg cost cost_index reason
  headroom: &id031
    .: format status code duty headroom reservations warnings
    duty: *id003
    headroom: load title unit now limit factor rule needs as_configured
    headroom.as_configured: value rule
  sweep: &id016
    .: &id020 format status keys units currency intervals warnings
    intervals: &id021 from to value at code mass_kg cost variants reservations
    intervals.variants: from to lubricant specials motor mass_kg cost
  sweep map: *id016
  pareto: &id032
    .: format status name objective duty solutions warnings best_housed_unit near_misses summary conflict
      repairs ruled_out why time_limit_reached points
    duty: *id003
    solutions: *id004
    solutions.checks: *id005
    solutions.lubrication: *id006
    solutions.bolts: *id007
    solutions.drive: *id008
    solutions.figures: *id017
    solutions.mounting: *id009
    points: mass life
  machine:
    .: &id018 format status name objective mass_kg cost currency cost_index bound distinct_gears axes
      bom commonality placeholders warnings summary conflict repairs time_limit_reached
    axes.*: &id022 code series size ratio version vendor form mass_kg total_mass_kg cost currency cost_index
      lead_time stock_code lubricant lubricant_mass_g dowel_pins coupling accuracy_grade bore_mm special
      motor life_h life_l50_h stiffness_nm_rad diameter_mm length_mm input_inertia_kgm2 binding_rule margin
      sized_by next_size_down reservations order_notes warnings assumptions user_figures checks lubrication
      bolts pins drive figures mounting variants count duty carried
    axes.*.checks: *id005
    axes.*.lubrication: *id006
    axes.*.bolts: *id007
    axes.*.drive: *id008
    axes.*.figures: &id023 reduction torsion_at_peak_arcmin resonance_hz wave_generator_axial_force_n
      resonance_speed_rpm ratcheting_torque_nm buckling_torque_nm starting_torque_nm backdriving_torque_nm
      running_torque_nm running_torque_offset_nm lost_motion_arcmin repeatability_arcmin input_radial_n
      input_axial_n
    axes.*.mounting: *id009
    axes.*.duty: *id003
    axes.*.carried: &id024 gears mass_kg torque_nm inertia_kgm2 moment_nm stop_torque_nm radial_n axial_n
      text
    axes.*.motor: name mass_kg price shaft_mm
    bom: &id025 kind code item quantity unit unit_price total_price currency lead_time axes order_notes
      reservations
    commonality: distinct_gears status mass_kg cost cost_index
  machine infeasible:
    .: *id018
    conflict: key text rule
    repairs: *id011
  init:
    .: file
  report:
    .: file status
  solve winding:
    .: *id002
    duty: *id003
    solutions: *id004
    solutions.checks: *id005
    solutions.lubrication: *id006
    solutions.bolts: *id007
    solutions.drive: *id008
    solutions.figures: *id019
    solutions.mounting: *id009
  sweep reservation:
    .: *id020
    intervals: *id021
    intervals.variants: from to lubricant specials motor mass_kg cost
    intervals.reservations: from to text
  robot:
    .: *id018
    axes.*: *id022
    axes.*.checks: *id005
    axes.*.lubrication: *id006
    axes.*.bolts: *id007
    axes.*.drive: *id008
    axes.*.figures: *id023
    axes.*.mounting: *id009
    axes.*.duty: *id003
    axes.*.carried: *id024
    bom: *id025
    commonality: distinct_gears status mass_kg cost cost_index
  check machine:
    .: format status name summary mass_kg cost currency cost_index distinct_gears axes without_gear shared
      warnings time_limit_reached
    axes.*: status given count duty carried configuration
    axes.*.duty: *id003
    axes.*.carried: *id024
    axes.*.configuration: *id004
    axes.*.configuration.checks: *id005
    axes.*.configuration.lubrication: *id006
    axes.*.configuration.bolts: *id007
    axes.*.configuration.drive: *id008
    axes.*.configuration.figures: *id023
    axes.*.configuration.mounting: *id009
    shared: key status value limit text reason
  headroom machine:
    .: format status name summary gears headroom reservations warnings time_limit_reached
    gears: turn lift
    headroom: load title unit now possible limit factor axis rule needs as_configured least cycle_now_s
      cycle_s model_limit note
    headroom.as_configured: value rule axis cycle_s
  sweep machine:
    .: format status keys units axes currency intervals warnings
    intervals: from to value at mass_kg cost cost_index gears motors reservations
    intervals.gears: turn lift
  loads:
    .: joints warnings
    joints.*: &id037 average_torque_nm peak_torque_nm average_speed_rpm max_speed_rpm radial_n axial_n
      moment_nm
  inspect: &id038
    .: format file kind sheets topics joints rows rate_hz duration_s columns duty block machine_block
      complete to_complete warnings
    columns: number name unit min max labels problem
  export:
    .: file
  init robot:
    .: file
  batch:
    .: &id033 format status name objective duty solutions warnings best_housed_unit near_misses summary
      conflict repairs ruled_out why time_limit_reached row source input error
    duty: *id003
    solutions: *id004
    solutions.checks: *id005
    solutions.lubrication: *id006
    solutions.bolts: *id007
    solutions.drive: *id008
    solutions.figures: *id019
    solutions.mounting: *id009
    conflict: key text rule
    repairs: *id011
    ruled_out: rule key gears text

csv:
  solve: &id027 code mass_kg cost currency cost_index life_h stiffness_nm_rad diameter_mm length_mm input_inertia_kgm2
    margin binding_rule lubricant lubricant_mass_g dowel_pins motor total_mass_kg unverified order_notes
    warnings assumptions
  check: rule status value limit unit utilisation evidence source
  codes: code
  catalog list: *id026
  catalog show: code figure value unit evidence source reason
  options: choice value possible mass_kg cost cost_index reason
  headroom: load unit now limit factor rule needs as_configured
  sweep: from to code mass_kg cost lubricant specials motor reservations
  sweep map: duty.service_factor require.life code mass_kg cost lubricant specials motor reservations
  pareto: *id027
  machine: *id025
  check machine: axis code given rule status value limit unit utilisation evidence source
  headroom machine: load unit now possible limit factor axis rule needs as_configured least cycle_now_s
    cycle_s model_limit
  sweep machine: axes.lift.duty.service_factor mass_kg cost cost_index turn.gear lift.gear reservations
  loads: joint average_torque_nm peak_torque_nm average_speed_rpm max_speed_rpm radial_n axial_n moment_nm
  batch: row status name code mass_kg cost currency cost_index life_h stiffness_nm_rad diameter_mm length_mm
    input_inertia_kgm2 margin binding_rule lubricant lubricant_mass_g dowel_pins motor total_mass_kg unverified
    order_notes warnings assumptions error summary source input
  catalog template: &id036 series vendor size ratio version source kind form rated_torque_nm average_torque_nm
    peak_torque_nm momentary_torque_nm max_speed_grease_rpm average_speed_grease_rpm rated_speed_rpm base_life_h
    life_exponent l50_factor mass_kg diameter_mm length_mm input_inertia_kgm2 k1_nm_rad k2_nm_rad k3_nm_rad
    t1_nm t2_nm accuracy_arcmin hysteresis_arcmin backlash_arcsec bore_mm hollow lubricant ambient_min_c
    ambient_max_c bearing_pitch_mm bearing_offset_mm bearing_dynamic_n bearing_static_n bearing_moment_nm
    bearing_stiffness_nm_rad efficiency

routes:
  POST /api/v1/solve: {files: [], catalog: [], rules: [], prices: [], set: [], time_limit: [default=30],
    units: [choice=si, choice=imperial], scenario: [required], top: [default=5], why: [default=False],
    grouped: [default=False]}
  POST /api/v1/check: &id028 {files: [], catalog: [], rules: [], prices: [], set: [], time_limit: [default=30],
    units: [choice=si, choice=imperial], scenario: [required], code: []}
  POST /api/v1/options: &id029 {files: [], catalog: [], rules: [], prices: [], set: [], time_limit: [
      default=30], units: [choice=si, choice=imperial], scenario: [required]}
  POST /api/v1/headroom: *id028
  POST /api/v1/sweep: {files: [], catalog: [], rules: [], prices: [], set: [], time_limit: [default=30],
    units: [choice=si, choice=imperial], scenario: [required], vary: [required], steps: [default=7]}
  POST /api/v1/pareto: {files: [], catalog: [], rules: [], prices: [], set: [], time_limit: [default=30],
    units: [choice=si, choice=imperial], scenario: [required], objectives: [default=mass|life]}
  POST /api/v1/machine: {files: [], catalog: [], rules: [], prices: [], set: [], time_limit: [default=30],
    units: [choice=si, choice=imperial], machine: [required], commonality: [default=False]}
  POST /api/v1/machine/bom.{kind}: {files: [], catalog: [], rules: [], prices: [], set: [], time_limit: [
      default=30], units: [choice=si, choice=imperial], machine: [required], commonality: [default=False],
    path kind: [choice=csv, choice=xlsx, required]}
  POST /api/v1/loads: {files: [], catalog: [], rules: [], prices: [], set: [], time_limit: [default=30],
    units: [choice=si, choice=imperial], machine: [required], series: [default=False]}
  POST /api/v1/batch: {files: [], catalog: [], rules: [], prices: [], set: [], time_limit: [default=30],
    units: [choice=si, choice=imperial], scenarios: [required]}
  POST /api/v1/report: *id028
  POST /api/v1/inspect: {name: [required], id: [required], sheet: [], topic: [], joint: []}
  GET /api/v1/code/{code}: {path code: [required]}
  GET /api/v1/codes: {query series: []}
  POST /api/v1/codes: {files: [], catalog: [], series: []}
  GET /api/v1/catalog/list: {query series: [], query size: [], query ratio: [], query form: []}
  POST /api/v1/catalog/list: {files: [], catalog: [], series: [], size: [], ratio: [], form: []}
  POST /api/v1/catalog/show: {files: [], catalog: [], codes: [required]}
  POST /api/v1/catalog/lint: {files: [], catalog: []}
  GET /api/v1/catalog/template: {query series: []}
  GET /api/v1/init: {}
  GET /api/v1/schema: {}
  POST /api/v1/files: {}
  POST /api/v1/files/document: {name: [required], id: [required], sheet: []}
  POST /api/v1/files/phases: {name: [required], id: [required], sheet: []}
  POST /api/v1/files/columns: {name: [required], id: [required], sheet: []}
  POST /api/v1/yaml: *id029
  POST /api/v1/plots: *id029
  GET /api/v1/applications: {}
  GET /api/v1/served: {}
  POST /api/v1/code: {files: [], catalog: [], code: [required]}
  POST /api/v1/export.{kind}: {files: [], catalog: [], rules: [], prices: [], set: [], time_limit: [default=30],
    units: [choice=si, choice=imperial], scenario: [required], path kind: [choice=pb, choice=txt, required]}
  POST /api/v1/bundle: {files: [], catalog: [], rules: [], prices: [], set: [], time_limit: [default=30],
    units: [choice=si, choice=imperial], scenario: [], machine: [], top: [default=5], why: [default=False],
    grouped: [default=False], commonality: [default=False]}
  POST /api/v1/bundle/open: {upload: [required]}
  GET /api/v1/files/{id}: {path id: [required]}

answers:
  POST /api/v1/solve:
    type: application/json
    keys:
      .: format status name objective duty solutions warnings best_housed_unit near_misses summary conflict
        repairs ruled_out why time_limit_reached display
      duty: *id003
      solutions: *id004
      solutions.checks: *id005
      solutions.lubrication: *id006
      solutions.bolts: *id007
      solutions.drive: *id008
      solutions.figures: *id017
      solutions.mounting: *id009
  POST /api/v1/check:
    type: application/json
    keys:
      .: format status name duty configuration
      duty: *id003
      configuration: *id004
      configuration.checks: *id005
      configuration.lubrication: *id006
      configuration.bolts: *id007
      configuration.drive: *id008
      configuration.figures: *id017
      configuration.mounting: *id009
  POST /api/v1/options:
    type: application/json
    keys: *id030
  POST /api/v1/headroom:
    type: application/json
    keys: *id031
  POST /api/v1/sweep:
    type: application/json
    keys: *id016
  POST /api/v1/pareto:
    type: application/json
    keys: *id032
  POST /api/v1/machine:
    type: application/json
    keys:
      .: format status name objective mass_kg cost currency cost_index bound distinct_gears axes bom commonality
        placeholders warnings summary conflict repairs time_limit_reached display
      axes.*: *id022
      axes.*.checks: *id005
      axes.*.lubrication: *id006
      axes.*.bolts: *id007
      axes.*.drive: *id008
      axes.*.figures: *id023
      axes.*.mounting: *id009
      axes.*.duty: *id003
      axes.*.carried: *id024
      axes.*.motor: name mass_kg price shaft_mm
      bom: *id025
      commonality: distinct_gears status mass_kg cost cost_index
  POST /api/v1/machine/bom.csv:
    type: text/csv
    columns: *id025
  POST /api/v1/machine/bom.xlsx:
    type: application/vnd.openxmlformats-officedocument.spreadsheetml.sheet
  POST /api/v1/batch:
    type: application/json
    keys:
      .: *id033
      duty: *id003
      solutions: *id004
      solutions.checks: *id005
      solutions.lubrication: *id006
      solutions.bolts: *id007
      solutions.drive: *id008
      solutions.figures: *id019
      solutions.mounting: *id009
  POST /api/v1/report:
    type: text/html
  GET /api/v1/code/CSF-25-100-2UH: &id039
    type: application/json
    keys: *id034
  GET /api/v1/codes?series=PMG:
    type: application/json
    keys:
      .: codes
  GET /api/v1/catalog/list?series=PMG: &id040
    type: application/json
    keys: *id015
  POST /api/v1/catalog/show:
    type: application/json
    keys: *id035
  POST /api/v1/catalog/lint:
    type: application/json
    keys:
      .: format status gears faults
      faults: code text
  GET /api/v1/catalog/template:
    type: text/csv
    columns: *id036
  GET /api/v1/init:
    type: text/plain
  POST /api/v1/files:
    type: application/json
    keys:
      .: id
  POST /api/v1/files/document:
    type: application/json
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
      .: slow_turntable slow_welding_robot_base swinging_table gantry_robot_slow robot_base robot_hand_low_dynamics
        tool_magazine measuring_axis general_machinery tilting_axis pallet_changer dynamic_tool_changer
        robot_hand scara_robot gantry_robot polishing_robot laser_welding_robot_base medical_axis grinding_bc_axis
        laser_welding_robot_hand milling_head_plastics milling_head_light_metal milling_head_chipboard
        milling_head_hardwood turning_c_axis milling_head_metal turn_mill_b_axis milling_head_metal_fine
        turn_mill_b_axis_fine milling_head_metal_finest
  GET /:
    type: text/html
  POST /api/v1/loads:
    type: application/json
    keys:
      .: joints warnings series
      joints.*: *id037
      series: time_s assumed gravity_m_s2 loads joints payload
      series.loads.*: torque_nm speed_rpm radial_n axial_n moment_nm
      series.joints.*: parent position_m kind
      series.payload: parent position_m held
  POST /api/v1/inspect:
    type: application/json
    keys: *id038
  POST /api/v1/code: *id039
  POST /api/v1/codes:
    type: application/json
    keys:
      .: codes
  POST /api/v1/catalog/list: *id040
  POST /api/v1/export.pb:
    type: application/octet-stream
  POST /api/v1/export.txt:
    type: application/octet-stream
  POST /api/v1/bundle:
    type: application/zip
  POST /api/v1/bundle/open:
    type: application/json
    keys:
      .: machine files catalog rules prices time_limit units commonality
  GET /api/v1/served:
    type: application/json
    keys:
      .: catalog rules prices

rules: average_torque peak_torque momentary_torque stop_count max_input_speed average_input_speed on_time
  life bolts output_bearing bearing_moment bearing_life bearing_static bearing_force tilt resonance stiffness
  torsion accuracy hysteresis backlash starting_torque backdriving_torque motor_speed motor_peak_torque
  motor_rms_torque inertia_ratio shaft motor_curve motor_voltage lubricant temperature heat output mass
  diameter length cost hollow hollow_diameter

figures:
  ? ''
  : kind form input flexspline coupling life_exponent l50_factor stiffness_lower_fraction bearing_life_exponent
    bearing_stiffness_lower_fraction pin_count output_bolt_friction housing_hole_count efficiency efficiency_scale
    efficiency_at_500_rpm efficiency_at_1000_rpm efficiency_at_2000_rpm efficiency_at_3500_rpm output_bolt_count
    housing_bolt_count motor_bolt_count hub_bolt_count hollow on_request circular_spline_output solid_coupling
    special_lubricants peak_torque_unlimited lube_holes lubricated_for_life lubricant other_lubricants
    bearing_lubricant bolts_like output_bolt_thread housing_bolt_thread motor_bolt_thread hub_bolt_thread
  Nm: rated_torque_nm average_torque_nm rated_torque_grease_nm average_torque_grease_nm peak_torque_nm
    momentary_torque_nm t1_nm t2_nm starting_torque_nm backdriving_torque_nm running_torque_nm running_torque_offset_nm
    ratcheting_torque_nm buckling_torque_nm bearing_moment_nm pinned_capacity_nm output_bolt_capacity_nm
    housing_bolt_capacity_nm output_bolt_tightening_nm housing_bolt_tightening_nm motor_bolt_tightening_nm
    motor_bolt_capacity_nm hub_bolt_tightening_nm hub_bolt_capacity_nm
  rpm: max_speed_grease_rpm average_speed_grease_rpm max_speed_oil_rpm average_speed_oil_rpm advised_average_speed_rpm
    sealed_average_speed_rpm rated_speed_rpm
  min: advised_on_time_min on_time_min idle_on_time_min
  h: base_life_h
  kg: mass_kg
  mm: diameter_mm length_mm hollow_diameter_mm bearing_pitch_mm bearing_offset_mm bore_mm min_bore_mm
    max_bore_mm max_solid_bore_mm pin_diameter_mm pin_circle_mm oil_level_horizontal_mm oil_level_vertical_mm
    output_bolt_circle_mm housing_bolt_circle_mm motor_bolt_circle_mm hub_bolt_circle_mm
  kgm2: input_inertia_kgm2
  Nm/rad: k1_nm_rad k2_nm_rad k3_nm_rad bearing_stiffness_nm_rad
  arcmin: accuracy_arcmin special_accuracy_arcmin hysteresis_arcmin lost_motion_arcmin repeatability_arcmin
  arcsec: backlash_arcsec solid_backlash_arcsec
  N: bearing_dynamic_n bearing_static_n bearing_radial_n bearing_axial_n input_radial_n input_axial_n
  °C: ambient_min_c ambient_max_c lubricant_max_c
  K: max_temperature_rise_k
  g: grease_horizontal_g grease_output_up_g grease_output_down_g
  '%': cavity_fill_horizontal_percent cavity_fill_vertical_percent
  l: oil_volume_l

shipped figures: accuracy_arcmin advised_average_speed_rpm advised_on_time_min ambient_max_c ambient_min_c
  average_speed_grease_rpm average_speed_oil_rpm average_torque_grease_nm average_torque_nm backdriving_torque_nm
  backlash_arcsec base_life_h bearing_axial_n bearing_dynamic_n bearing_life_exponent bearing_lubricant
  bearing_moment_nm bearing_offset_mm bearing_pitch_mm bearing_radial_n bearing_static_n bearing_stiffness_lower_fraction
  bearing_stiffness_nm_rad bolts_like bore_mm buckling_torque_nm cavity_fill_horizontal_percent cavity_fill_vertical_percent
  circular_spline_output clearance_a_mm clearance_a_wave_generator_up_mm clearance_b_mm clearance_b_wave_generator_up_mm
  clearance_c_mm clearance_c_wave_generator_up_mm clearance_d_mm clearance_e_mm clearance_f_mm clearance_x_mm
  clearance_z_mm coupling diameter_mm dimension_circular_spline_pilot_mm dimension_clamp_ring_diameter_mm
  dimension_clamp_ring_radius_mm dimension_clamp_ring_thickness_mm dimension_flange_p_mm dimension_flange_pilot_mm
  dimension_flange_t_mm dimension_flexspline_pilot_mm dimension_housing_pilot_mm dimension_keyway_width_mm
  dimension_motor_flange_pilot_mm dimension_output_axial_runout_mm dimension_output_radial_runout_mm dimension_screw_head_envelope_mm
  dimension_shaft_tolerance_a_mm dimension_shaft_tolerance_b_mm dimension_shaft_tolerance_c_mm dimension_wave_generator_bolt_circle_mm
  dimension_wave_generator_bore_mm dimension_wave_generator_depth_mm efficiency_at_1000_rpm efficiency_at_2000_rpm
  efficiency_at_3500_rpm efficiency_at_500_rpm efficiency_scale flexspline form grease_horizontal_g grease_output_down_g
  grease_output_up_g grease_place_a_g grease_place_b_g grease_place_d_g grease_place_reservoir_g hollow
  hollow_diameter_mm housing_bolt_capacity_nm housing_bolt_circle_mm housing_bolt_count housing_bolt_thread
  housing_bolt_tightening_nm housing_hole_count hub_bolt_capacity_nm hub_bolt_circle_mm hub_bolt_count
  hub_bolt_thread hub_bolt_tightening_nm hysteresis_arcmin idle_on_time_min input input_axial_n input_inertia_kgm2
  input_radial_n k1_nm_rad k2_nm_rad k3_nm_rad kind l50_factor length_mm life_exponent lost_motion_arcmin
  lube_holes lubricant lubricant_max_c mass_kg max_bore_mm max_solid_bore_mm max_speed_grease_rpm max_speed_oil_rpm
  max_temperature_rise_k min_bore_mm momentary_torque_nm motor_bolt_capacity_nm motor_bolt_circle_mm motor_bolt_count
  motor_bolt_thread motor_bolt_tightening_nm oil_level_horizontal_mm oil_level_vertical_mm oil_volume_l
  on_request on_time_min other_lubricants output_bolt_capacity_nm output_bolt_circle_mm output_bolt_count
  output_bolt_friction output_bolt_thread output_bolt_tightening_nm peak_torque_nm peak_torque_unlimited
  pin_circle_mm pin_count pin_diameter_mm pinned_capacity_nm ratcheting_torque_nm rated_speed_rpm rated_torque_grease_nm
  rated_torque_nm repeatability_arcmin running_torque_nm running_torque_offset_nm seal_circular_spline_o_ring_outer_diameter_x_section
  seal_flexspline_o_ring seal_flexspline_o_ring_outer_diameter_x_section seal_o_ring_h seal_o_ring_i seal_o_ring_p
  sealed_average_speed_rpm solid_backlash_arcsec solid_coupling solid_tolerance_b_mm solid_tolerance_c_mm
  solid_tolerance_f_mm solid_tolerance_flange_a_mm solid_tolerance_g_mm special_accuracy_arcmin special_lubricants
  starting_torque_nm stiffness_lower_fraction t1_nm t2_nm tolerance_a_mm tolerance_b_mm tolerance_c_mm
  tolerance_d_mm tolerance_e_mm tolerance_f_mm tolerance_flange_a_mm tolerance_flange_b_mm tolerance_flange_c_mm
  tolerance_g_mm tolerance_wave_generator_depth_mm
