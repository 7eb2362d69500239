format: 1
series: OMEGA
vendor: Omega Works
title: Invented flat units
document: Omega handbook
size_suffix: A
aliases: [OMG]
include: [common/strain-wave.yaml, common/picea.yaml, common/picea-cup-bearing.yaml]
ratios:
  20: [50, 100]
  25: [100]
versions:
  II: {title: Flat unit, aliases: [FLAT]}
  L: {title: Light unit, sizes: [20]}
tables:
  - source: Omega table 1
    columns: [size, ratio, rated_torque_nm, average_torque_nm, peak_torque_nm, momentary_torque_nm]
    rows:
      - [20, 50, 31, 41, 71, 121]
      - [20, 100, 42, 52, {value: 92, printed: 29, reason: Digits swapped}, 152]
      - [25, 100, 73, 103, 163, {value: 293, assumed: Scaled from size 20}]
  - source: Omega table 2
    note: Weighed dry
    sizes: [20, 25]
    scale: {k1_nm_rad: 1e4}
    figures:
      form: unit
      base_life_h: 8000
      mass_kg: [0.95, 1.55]
      k1_nm_rad: [1.5, 3]
      diameter_mm: [~, 108]
      clearance_a_mm: 1.5
      tolerance_a_mm: 0.02
      solid_tolerance_a_mm: 0.01
      dimension_pilot_mm: 56
      grease_place_cup_g: 4
      seal_housing: O-ring 60 x 1
    by_ratio:
      starting_torque_nm:
        100: [0.05, 0.09]
  - source: Omega table 3
    assumed: Taken from a prototype
    where: {size: [20], ratio: [100], version: ["L*"]}
    figures: {mass_kg: 0.75}
  - source: Omega table 4
    columns: [version, length_mm]
    rows: [[II, 38], [L, 33]]
instructions:
  - {text: Warm the hub before fitting., source: Omega handbook, where: {size: [20]}}
stock:
  source: Omega stock list
  rows:
    - [20, II, [100]]
