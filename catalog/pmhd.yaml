format: 1
series: PMHD
in_first_release: true
vendor: Picea
title: Flat hat-type units with hollow shaft
document: Picea Motion, product selection manual, July 2025
aliases: [HMHD]
include: [common/strain-wave.yaml, common/picea.yaml, common/picea-d.yaml]
ratios:
  14: [50, 80, 100]
  17: [50, 80, 100]
  20: [50, 80, 100]
  25: [50, 80, 100]
  32: [50, 80, 100]
versions:
  # Type I is in the coding table but has no rating, so it is not selectable.
  I: {title: Unit with hollow shaft}
  III: {title: Flat simple unit with hollow shaft}
tables:
  - source: Picea manual, product coding rules
    figures: {hollow: true, input: hollow_shaft}
  - source: Picea manual, PMHD-III tables
    note: The bearing's pitch circle and offset are not printed.
    where: {version: [III]}
    sizes: [14, 17, 20, 25, 32]
    scale: {starting_torque_nm: 0.01, bearing_dynamic_n: 100, bearing_static_n: 100, bearing_stiffness_nm_rad: 1e4}
    figures:
      mass_kg: [0.33, 0.42, 0.52, 0.91, 1.87]
      buckling_torque_nm: [130, 260, 470, 850, 1800]
      bearing_stiffness_nm_rad: [7.08, 12.7, 21, 31, 82.1]
      bearing_moment_nm: [37, 62, 93, 129, 290]
      bearing_dynamic_n: [29, 52, 73, 109, 191]
      bearing_static_n: [43, 81, 110, 179, 327]
      dimension_wave_generator_depth_mm: [1.8, 1.6, 1.2, 0.4, 0.6]
      clearance_d_mm: [31, 38, 45, 56, 73]
      clearance_e_mm: [1.4, 1.8, 1.7, 1.8, 1.8]
      tolerance_a_mm: [0.016, 0.021, 0.027, 0.035, 0.042]
      tolerance_b_mm: [0.015, 0.018, 0.019, 0.022, 0.022]
      tolerance_c_mm: [0.011, 0.012, 0.013, 0.014, 0.016]
      tolerance_d_mm: [0.008, 0.010, 0.012, 0.012, 0.012]
      tolerance_e_mm: [0.016, 0.018, 0.019, 0.022, 0.022]
      seal_flexspline_o_ring_outer_diameter_x_section: [55 x 1.5, 64 x 1.5, 72 x 1.5, 93.6 x 1.8, 120 x 1.9]
    by_ratio:
      starting_torque_nm:
        50: [6.2, 10, 13, 20, 30]
        80: [5.2, 9, 12, 18, 28]
        100: [4.8, 9, 11, 17, 25]
  - source: Harmonic Drive SE catalogue, tables 2.1.11 and 2.6.11
    assumed: Picea prints none; Harmonic Drive allows its cross roller bearings 21.4 % and 14.3 % of their dynamic rating
    where: {version: [III]}
    sizes: [14, 17, 20, 25, 32]
    figures:
      bearing_axial_n: [619, 1111, 1559, 2328, 4080]
      bearing_radial_n: [415, 744, 1045, 1560, 2734]
stock:
  source: Picea manual, standardized products
  rows:
    - [14, III, [50, 80]]
    - [17, III, [50, 80, 100]]
    - [20, III, [50, 80]]
    - [25, III, [80]]
    - [32, III, [80]]
