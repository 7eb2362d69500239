format: 1
series: PMHG
in_first_release: true
vendor: Picea
title: High-torque hat-type units
document: Picea Motion, product selection manual, July 2025
aliases: [HMHG]
include: [common/strain-wave.yaml, common/picea.yaml, common/picea-g.yaml]
# The II-E model pages show a ratio 160 for size 14 and ratio 100 twice for size 17; the series table is followed.
# The IV series table lacks ratio 160 for sizes 20, 25 and 32; the model pages and the coding table have it.
ratios:
  14: [50, 80, 100, 120]
  17: [50, 80, 100, 120]
  20: [50, 80, 100, 120, 160]
  25: [50, 80, 100, 120, 160]
  32: [50, 80, 100, 120, 160]
  40: [50, 80, 100, 120, 160]
versions:
  I: {title: Sealed unit with hollow shaft}
  I-B: {title: "Sealed unit with hollow shaft, variant B", sizes: [25, 32]}
  I-LW: {title: "Sealed unit with hollow shaft, variant LW", sizes: [17, 20]}
  I-DZK: {title: Sealed unit with large hollow shaft, sizes: [20, 25, 32]}
  II-E8: {title: Simple unit with an 8 mm bore, sizes: [14, 17, 20]}
  II-E11: {title: Simple unit with an 11 mm bore, sizes: [20]}
  II-E14: {title: Simple unit with a 14 mm bore, sizes: [20, 25, 32, 40]}
  II-E19: {title: Simple unit with a 19 mm bore, sizes: [25, 32, 40]}
  II-E22: {title: Simple unit with a 22 mm bore, sizes: [40]}
  II-D20: {title: Simple unit with a 20 mm large bore, sizes: [20]}
  II-D24: {title: Simple unit with a 24 mm large bore, sizes: [25]}
  II-D32: {title: Simple unit with a 32 mm large bore, sizes: [32]}
  III: {title: Simple unit with hollow shaft}
  IV: {title: Sealed unit with input shaft}
  IV-B: {title: "Sealed unit with input shaft, variant B", sizes: [25]}
tables:
  - source: Picea manual, PMHG buckling torque
    sizes: [14, 17, 20, 25, 32, 40]
    figures:
      form: unit
      buckling_torque_nm: [180, 350, 590, 1100, 2400, 4400]
  - source: Picea manual, PMHG main bearing specifications
    sizes: [14, 17, 20, 25, 32, 40]
    scale: &bearing_scale {bearing_dynamic_n: 100, bearing_static_n: 100, bearing_stiffness_nm_rad: 1e4}
    figures:
      bearing_stiffness_nm_rad: [8.5, 15.4, 25.2, 39.2, 100, 179]
      bearing_moment_nm: [74, 124, 187, 258, 580, 849]
      bearing_dynamic_n: [58, 104, 146, 218, 382, 433]
      bearing_static_n: [86, 163, 220, 358, 654, 816]
  - source: Picea manual, PMHG main bearing specifications
    assumed: this variant has no bearing table of its own and takes that of its section
    where: {version: ["*-B", I-LW, I-DZK, "II-D*"]}
    scale: *bearing_scale
    sizes: [17, 20, 25, 32]
    figures:
      bearing_stiffness_nm_rad: [15.4, 25.2, 39.2, 100]
      bearing_moment_nm: [124, 187, 258, 580]
      bearing_dynamic_n: [104, 146, 218, 382]
      bearing_static_n: [163, 220, 358, 654]
  - source: Harmonic Drive SE catalogue, table 2.6.11
    assumed: Picea prints none; its bearing's load ratings match those of Harmonic Drive's SHG units
    note: Only the static rating of size 20 differs, with 22,000 N at Picea and 20,000 N in this table.
    sizes: [14, 17, 20, 25, 32, 40]
    figures:
      bearing_pitch_mm: [50, 60, 70, 85, 111, 133]
      bearing_offset_mm: [21.7, 23.9, 25.5, 29.6, 36.4, 44]
  - source: Harmonic Drive SE catalogue, table 2.6.11
    assumed: Picea prints none; its bearing's load ratings match those of Harmonic Drive's SHG units
    sizes: [14, 17, 20, 25, 32, 40]
    figures:
      bearing_axial_n: [1239, 2222, 3119, 4657, 8161, 9250]
      bearing_radial_n: [830, 1489, 2090, 3120, 5468, 6198]
  - source: Harmonic Drive SE catalogue, table 2.6.5
    assumed: Picea prints none; that of Harmonic Drive's like gear stands in
    note: That of the hollow shaft, which also stands in for the large bores and the input shaft.
    where: {version: [I, "I-*", "II-D*", III, IV, IV-B]}
    sizes: [14, 17, 20, 25, 32, 40]
    scale: {input_inertia_kgm2: 1e-4}
    figures:
      input_inertia_kgm2: [0.091, 0.193, 0.404, 1.07, 2.85, 9.28]
  - source: Harmonic Drive SE catalogue, tables 2.6.5 and 2.6.25
    assumed: Harmonic Drive holds its like sealed hollow-shaft unit to this, since the seals heat it
    where: {version: [I, "I-*"]}
    sizes: [14, 17, 20, 25, 32, 40]
    figures:
      advised_average_speed_rpm: [1100, 1100, 1100, 1000, 1000, 950]
      advised_on_time_min: [60, 60, 60, 45, 35, 30]
  - source: Picea manual, PMHG-I tables
    where: {version: [I, "I-*"]}
    sizes: [14, 17, 20, 25, 32, 40]
    scale: {starting_torque_nm: 0.01}
    figures:
      hollow: true
      input: hollow_shaft
      mass_kg: [0.71, 1, 1.38, 2.1, 4.5, 7.7]
    by_ratio:
      starting_torque_nm:
        50: [8.8, 27, 36, 56, 85, 136]
        80: [7.5, 25, 33, 50, 74, 117]
        100: [6.9, 24, 32, 49, 72, 112]
        120: [6.7, 24, 31, 48, 68, 110]
        160: [~, ~, 31, 47, 67, 105]
  - source: Harmonic Drive's example of 63 % for the sealed hollow SHG-20-80-2UH at 1,000 rpm
    assumed: seals on a hollow shaft add loss, so the cup gears' readings are scaled by 63/82
    where: {version: [I, "I-*"]}
    figures: {efficiency_scale: 0.76829}
  - source: Picea manual, PMHG-II-E tables
    where: {version: ["II-E*"]}
    sizes: [14, 17, 20, 25, 32, 40]
    figures:
      mass_kg: [0.41, 0.57, 0.79, 1.3, 2.97, 5.12]
  - source: Picea manual, PMHG-III tables
    note: One grease amount is printed, for any orientation.
    where: {version: [III]}
    sizes: [14, 17, 20, 25, 32, 40]
    figures:
      hollow: true
      input: hollow_shaft
      mass_kg: [0.45, 0.63, 0.89, 1.44, 3.1, 5.4]
      grease_horizontal_g: &grease [5.5, 9.6, 10.3, 16, 26, 60]
      grease_output_up_g: *grease
      grease_output_down_g: *grease
  - source: Picea manual, clearances and O-rings of PMHG-II-E and PMHG-III
    where: {version: ["II-*", III]}
    sizes: [14, 17, 20, 25, 32, 40]
    figures:
      clearance_b_mm: [36.2, 44.7, 52.4, 65.6, 85.5, 106]
      clearance_d_mm: [31, 38, 45, 56, 73, 90]
      clearance_e_mm: [1.7, 2.1, 2, 2, 2, 2]
      seal_flexspline_o_ring_outer_diameter_x_section: [55 x 1.5, 64 x 1.5, 72 x 1.5, 93.6 x 1.8, 120 x 1.9,
        {value: 144.5 x 2 (confirm with Picea), printed: 144.5 x 2,
         reason: it fits its groove of 142.6 to 148 mm only as an inner diameter}]
      seal_circular_spline_o_ring_outer_diameter_x_section: [37.8 x 0.6, 47 x 1, 56 x 1, 70 x 1.5, 90 x 1.5, 109.5 x 1.5]
  - source: Picea manual, PMHG-IV tables
    where: {version: [IV, IV-B]}
    sizes: [14, 17, 20, 25, 32, 40]
    scale: {starting_torque_nm: 0.01}
    figures:
      input: shaft
      mass_kg: [0.66, 0.94, 1.38, 2.1, 4.4, 7.3]
    by_ratio:
      starting_torque_nm:
        50: [5.7, 9.7, 14, 22, 41, 72]
        80: [4.4, 7.2, 11, 15, 29, 52]
        100: [3.7, 6.5, 9.9, 14, 27, 47]
        120: [3.5, 6.2, 9.3, 13, 24, 47]
        160: [~, ~, 8.6, 12, 23, 39]
  - source: Picea manual, PMHG model pages
    columns: [size, version, mass_kg]
    rows:
      - [25, I-B, 2.1]
      - [32, I-B, 4.5]
      - [17, I-LW, 0.8]
      - [20, I-LW, 1.1]
      - [20, I-DZK, 1.1]
      - [25, I-DZK, 2.1]
      - [32, I-DZK, 5.1]
      - [20, II-D20, 0.76]
      - [25, II-D24, 1.24]
      - [32, II-D32, 2.8]
      - [25, IV-B, 2.05]
stock:
  source: Picea manual, standardized products
  rows:
    - [20, I, [50, 80, 100]]
    - [25, I, [50, 80, 100, 120]]
    - [32, I, [50, 80, 100, 120]]
    - [40, I, [100]]
    - [25, I-B, [50, 80]]
    - [32, I-B, [50, 80, 100]]
    - [17, I-LW, [50, 100]]
    - [20, I-LW, [50, 80]]
    - [20, I-DZK, [50]]
    - [25, I-DZK, [50, 80]]
    - [32, I-DZK, [50]]
    - [17, II-E8, [50, 80]]
    - [20, II-E11, [50, 80, 100]]
    - [20, II-E14, [50, 80, 100]]
    - [25, II-E14, [50, 80, 100, 120]]
    - [25, II-E19, [80, 100, 120]]
    - [32, II-E19, [50, 80, 100, 120]]
    - [17, IV, [100]]
    - [20, IV, [50, 80]]
