format: 1
series: PMCG
in_first_release: true
vendor: Picea
title: High-torque cup-type component sets and units
document: Picea Motion, product selection manual, July 2025
aliases: [HMCG]
include: [common/strain-wave.yaml, common/picea.yaml, common/picea-g.yaml, common/picea-cup-bearing.yaml]
# The II-E model pages of sizes 14 and 17 show a ratio 160 that neither the series nor the coding table has.
ratios:
  14: [50, 80, 100, 120]
  17: [50, 80, 100, 120]
  20: [50, 80, 100, 120, 160]
  25: [50, 80, 100, 120, 160]
  32: [50, 80, 100, 120, 160]
  40: [50, 80, 100, 120, 160]
versions:
  I-E: {title: Component set}
  II-E8: {title: Unit with an 8 mm bore, sizes: [14, 17, 20]}
  II-E11: {title: Unit with an 11 mm bore, sizes: [20]}
  II-E14: {title: Unit with a 14 mm bore, sizes: [20, 25]}
  II-E19: {title: Unit with a 19 mm bore, sizes: [32, 40]}
tables:
  - source: Picea manual, PMCG buckling torque and clearance dimensions
    sizes: [14, 17, 20, 25, 32, 40]
    figures:
      buckling_torque_nm: [260, 500, 800, 1700, 3500, 6700]
      clearance_b_mm: [38, 45, 53, 66, 86, 106]
  - source: Picea manual, PMCG-I-E tables
    note: The grease amount is the sum of places A to D. Upward and downward are read as output up and output down.
    where: {version: [I-E]}
    sizes: [14, 17, 20, 25, 32, 40]
    scale: {starting_torque_nm: 0.01}
    figures:
      form: component
      mass_kg: [0.1, 0.17, 0.26, 0.43, 0.91, 1.8]
      clearance_d_mm: [38, 45, 53, 66, 86, 106]
      clearance_e_mm: [17.1, 19, 20.5, 23, 26.8, 33]
      grease_place_a_g: [0.3, 0.5, 0.8, 1.5, 3, 6]
      grease_place_b_g: [0.3, 0.5, 0.8, 1.5, 3, 6]
      grease_horizontal_g: [6, 10, 16, 30, 60, 120]
      grease_output_up_g: [8, 12, 18, 35, 70, 130]
      grease_output_down_g: [9, 14, 21, 40, 80, 150]
      grease_place_d_g: [0.3, 0.5, 0.8, 1.5, 3, 6]
    by_ratio:
      starting_torque_nm:
        50: [3.6, 5.6, 7.3, 13, 29, 51]
        80: [2.6, 3.6, 4.5, 8.5, 18, 32]
        100: [2.3, 3.2, 4.1, 7.6, 17, 29]
        120: [2.2, 3, 3.6, 6.9, 14, 26]
        160: [~, ~, 3.2, 6.1, 13, 23]
  - source: Picea manual, PMCG-II-E tables
    where: {version: ["II-E*"]}
    sizes: [14, 17, 20, 25, 32, 40]
    figures:
      form: unit
      circular_spline_output: false
      mass_kg: [0.52, 0.68, 0.98, 1.5, 3.22, 5.02]
      tolerance_a_mm: [0.011, 0.015, 0.017, 0.024, 0.026,
        {value: 0.026, printed: 0.0026, reason: "PMHG-II-E and CSF table 31 have 0.026"}]
      tolerance_flange_a_mm: [0.03, 0.04, 0.04, 0.04, 0.04, 0.05]
      tolerance_flange_b_mm: [0.03, 0.04, 0.04, 0.04, 0.04, 0.05]
      tolerance_flange_c_mm: [0.015, 0.015, 0.018, 0.018, 0.018, 0.018]
      dimension_flange_pilot_mm: [38, 48, 56, 67, 90, 110]
      dimension_flange_t_mm: [3, 3, 4.5, 4.5, 4.5, 6]
  - source: Picea manual, PMCG-II-E motor installation
    assumed: only the motor flange's diameter is printed; it equals the CSF unit's housing and is taken as the unit's
    where: {version: ["II-E*"]}
    sizes: [14, 17, 20, 25, 32, 40]
    figures:
      diameter_mm: [73, 79, 93, 107, 138, 160]
  - source: Picea manual, model pages of PMHG-II-E
    assumed: these sizes print no keyway; other gears with the same bore do
    columns: [size, version, dimension_keyway_width_mm]
    rows:
      - [25, II-E14, 5]
      - [32, II-E19, 6]
      - [40, II-E19, 6]
stock:
  source: Picea manual, standardized products
  rows:
    - [14, II-E8, [50, 80]]
    - [17, II-E8, [50, 80, 100]]
    - [20, II-E11, [50, 80, 100]]
    - [20, II-E14, [50, 100]]
    - [25, II-E14, [50, 80]]
    - [32, II-E19, [80]]
