# A table that swings 90 degrees and back ten times a minute. The loads are invented for the example.
name: Swinging table
duty:
  table: data/swing-cycle.csv
  load_inertia: 12
bearing:
  axial: 2500
  axial_arm: 40
  radial: 400
  radial_arm: 120
  swing: {angle: 90, per_minute: 10}
require: {life: 30000, application: swinging_table, tilt: 2, hollow: true}
mounting: {orientation: output_up}
