format: 1
series: PMCD
in_first_release: true
vendor: Picea
title: Flat cup-type units
document: Picea Motion, product selection manual, July 2025
aliases: [HMCD]
include: [common/strain-wave.yaml, common/picea.yaml, common/picea-d.yaml, common/picea-cup-bearing.yaml]
# Ratio 160 is in the coding table but has no rating, so it is not selectable.
ratios:
  14: [50, 80, 100]
  17: [50, 80, 100]
  20: [50, 80, 100, 160]
  25: [50, 80, 100, 160]
  32: [50, 80, 100]
versions:
  II: {title: Flat unit}
tables:
  - source: Picea manual, PMCD-II tables
    sizes: [14, 17, 20, 25, 32]
    scale: {starting_torque_nm: 0.01}
    figures:
      mass_kg: [0.5, 0.66, 0.94, 1.7, 3.3]
      buckling_torque_nm: [190, 330, 560, 1000, 2200]
      dimension_wave_generator_depth_mm: [0.3, 0.3, 0.3, 0.4, 0.5]
      tolerance_a_mm: [0.011, 0.015, 0.017, 0.024, 0.026]
      tolerance_b_mm: [0.008, 0.010, 0.012, 0.012, 0.012]
      tolerance_c_mm: [0.016, 0.018, 0.019, 0.022, 0.022]
      cavity_fill_horizontal_percent: 50
      cavity_fill_vertical_percent: 100
    by_ratio:
      starting_torque_nm:
        50: [4.4, 6.7, 8.9, 16, 32]
        80: [3.5, 4.5, 5.5, 10, 20]
        100: [2.8, 3.8, 5.1, 9.1, 20]
stock:
  source: Picea manual, standardized products
  rows:
    - [14, II, [50]]
    - [17, II, [50]]
