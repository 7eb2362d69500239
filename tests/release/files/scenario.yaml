# All figures in this folder are invented.
format: 1
name: Stored axis
duty:
  phases:
    - {name: start, torque: 21, speed: 6, time: 0.5, radial: 110, axial: 60, moment: 3, acceleration: 2}
    - {name: run, torque: -12, speed: 12, time: 2.5}
    - {name: rest, torque: 0, speed: 0, time: 1}
  max_speed: 14
  service_factor: 1.25
  speed_factor: 1.5
  load_inertia: 0.4
  acceleration: 1.5
  emergency_stop: {torque: 48, speed: 10, time: 0.1, count: 30}
bearing:
  radial: 100
  axial: 50
  moment: 2
  radial_arm: 20
  axial_arm: 10
  load_factor: 1.2
  static_safety: 2.5
  swing: {angle: 90, per_minute: 8}
  external: false
require:
  life: 4100
  bearing_life: 4200
  resonance: 9
  stiffness: 11000
  torsion: 13
  tilt: 7
  accuracy: 3.5
  hysteresis: 4.5
  backlash: 55
  backdriving_torque: 45
  starting_torque: 0.9
  max_mass: 6.5
  max_diameter: 190
  max_length: 140
  max_cost: 5000
  hollow: true
environment: {ambient: [5, 35], lubricant_temperature: [10, 55], food_grade: false}
mounting: {orientation: output_up, output: circular_spline}
motor:
  max_speed: 5900
  shaft: 11
  pre_ratio: 1.1
  rated_torque: 4
  peak_torque: 12
  rotor_inertia: 0.0002
  max_inertia_ratio: 25
  efficiency: 0.7
  part_load: false
choose:
  vendor: [Zeta Works]
  series: [ZETA]
  size: {min: 20, max: 32}
  ratio: [50, 100]
  version: [U]
  form: [unit]
  lubricant: [grease]
  dowel_pins: [false]
  coupling: [oldham]
  accuracy_grade: [standard]
  special: [false]
  stock: [false]
exclude:
  vendor: [Picea]
  series: [PMG]
  size: [14]
  ratio: {max: 60}
  version: [2UH]
  form: [gearbox]
  lubricant: [oil]
  dowel_pins: [true]
  coupling: [solid]
  accuracy_grade: [special]
  special: [true]
objective: [cost, mass]
evidence: any
