# Tables that the catalogue prints alike for CPU (chapter 2.3) and, up to size 40, for CSG-CP (chapter 2.4).
tables:
  - source: Harmonic Drive SE catalogue, tables 2.3.1 and 2.4.1
    columns: [version, form, input, hollow]
    rows:
      - [M, unit, bore, false]
      - [H, unit, hollow_shaft, true]
      - [S, unit, shaft, false]
      - [CPM, unit, bore, false]
      - [CPH, unit, hollow_shaft, true]
      - [CPS, unit, shaft, false]
  - source: Harmonic Drive SE catalogue, tables 2.3.3 and 2.4.3
    sizes: &sizes [14, 17, 20, 25, 32, 40, 45, 50, 58]
    figures:
      max_speed_grease_rpm: [8500, 7300, 6500, 5600, 4800, 4000, 3800, 3500, 3000]
  - source: Harmonic Drive SE catalogue, tables 2.3.3 and 2.4.3
    where: {version: [M, CPM, S, CPS]}
    sizes: *sizes
    figures:
      average_speed_grease_rpm: [3500, 3500, 3500, 3500, 3500, 3000, 3000, 2500, 2200]
  - source: Harmonic Drive SE catalogue, tables 2.3.10, 2.3.19, 2.3.26, 2.4.10, 2.4.19 and 2.4.26
    note: Dimension A, the largest diameter listed and the only one that encloses the housing's bolt circle.
    sizes: *sizes
    figures:
      diameter_mm: [78, 88, 98, 116, 148, 180, 206, 222, 255]

  # Accuracy and stiffness
  - source: Harmonic Drive SE catalogue, tables 2.3.4 and 2.4.4
    sizes: *sizes
    figures: {lost_motion_arcmin: 1, repeatability_arcmin: 0.1}
    by_ratio:
      hysteresis_arcmin: {30: [3, 3, 3, 3, 3, ~, ~, ~, ~], 50: [2, 2, 2, 2, 2, 2, 2, 2, 2]}
  - source: Harmonic Drive SE catalogue, tables 2.3.4 and 2.4.4
    where: {ratio: [80, 100, 120, 160]}
    figures: {hysteresis_arcmin: 1}
  - source: Harmonic Drive SE catalogue, tables 2.3.4 and 2.4.4
    where: {version: [H, CPH, S, CPS]}
    sizes: *sizes
    by_ratio:
      accuracy_arcmin:
        30: [2, 2, 1.5, 1.5, 1.5, ~, ~, ~, ~]
        50: [1.2, 1.2, 1, 1, 1, 0.7, 0.7, 0.7, 0.7]
        80: &fine [1, 1, 0.8, 0.8, 0.8, 0.5, 0.5, 0.5, 0.5]
        100: *fine
        120: *fine
        160: *fine
  - source: Harmonic Drive SE catalogue, tables 2.3.4 and 2.4.4
    note: >-
      The figure for a solid wave generator, which covers both couplings. With the standard Oldham coupling the
      gear is as accurate as the versions with a hollow shaft or an input shaft.
    where: {version: [M, CPM]}
    sizes: *sizes
    by_ratio:
      accuracy_arcmin:
        30: [2, 2, 1.5, 1.5, 1.5, ~, ~, ~, ~]
        50: &solid [1.5, 1.5, 1, 1, 1, 1, 1, 1, 1]
        80: *solid
        100: *solid
        120: *solid
        160: *solid
  - source: Harmonic Drive SE catalogue, tables 2.3.5 and 2.4.5
    sizes: *sizes
    figures:
      t1_nm: [2.0, 3.9, 7.0, 14, 29, 54, 76, 108, 168]
      t2_nm: [6.9, 12, 25, 48, 108, 196, 275, 382, 598]
  - source: Harmonic Drive SE catalogue, tables 2.3.5 and 2.4.5
    where: {ratio: [50]}
    sizes: *sizes
    scale: {"*": 1e4}
    figures:
      k1_nm_rad: [0.34, 0.81, 1.3, 2.5, 5.4, 10, 15, 20, 31]
      k2_nm_rad: [0.47, 1.1, 1.8, 3.4, 7.8, 14, 20, 28, 44]
      k3_nm_rad: [0.57, 1.3, 2.3, 4.4, 9.8, 18, 26, 34, 54]
  - source: Harmonic Drive SE catalogue, tables 2.3.5 and 2.4.5
    where: {ratio: [80, 100, 120, 160]}
    sizes: *sizes
    scale: {"*": 1e4}
    figures:
      k1_nm_rad: [0.47, 1.0, 1.6, 3.1, 6.7, 13, 18, 25, 40]
      k2_nm_rad: [0.61, 1.4, 2.5, 5.0, 11, 20, 29, 40, 61]
      k3_nm_rad: [0.71, 1.6, 2.9, 5.7, 12, 23, 33, 44, 71]

  # Output bearing and bolts
  - source: Harmonic Drive SE catalogue, tables 2.3.6 and 2.4.6
    note: Each force holds alone. The moment stiffness is a mean, give or take 20 %.
    sizes: *sizes
    scale: {bearing_pitch_mm: 1000, bearing_offset_mm: 1000, bearing_stiffness_nm_rad: 3437.747}  # m; Nm/arcmin
    figures:
      bearing_pitch_mm: [0.0465, 0.059, 0.070, 0.088, 0.114, 0.134, 0.150, 0.171, 0.192]
      bearing_offset_mm: [0.014, 0.014, 0.016, 0.018, 0.020, 0.026, 0.024, 0.028, 0.029]
      bearing_dynamic_n: [8250, 10700, 21000, 21800, 34500, 43300, 77600, 81600, 87400]
      bearing_static_n: [11400, 14800, 27000, 35800, 59000, 81600, 135000, 149000, 171000]
      bearing_moment_nm: [73, 114, 172, 254, 578, 886, 1253, 1558, 2222]
      bearing_stiffness_nm_rad: [23, 40, 70, 114, 350, 522, 749, 1020, 1550]
      bearing_stiffness_lower_fraction: 0.8
      bearing_axial_n: [2030, 2286, 4486, 5298, 9357, 10361, 20018, 20830, 22218]
      bearing_radial_n: [1360, 1532, 3006, 3550, 6269, 6942, 13412, 13956, 14886]
  - source: Harmonic Drive SE catalogue, tables 2.3.8 and 2.4.8
    sizes: *sizes
    figures:
      output_bolt_count: 12
      output_bolt_thread: [M3, M4, M4, M5, M6, M8, M10, M10, M10]
      output_bolt_circle_mm: [43, 52, 62, 76, 96, 118, 135, 152, 175]
      output_bolt_tightening_nm: [2.3, 5.1, 5.1, 10, 17.4, 42.2, 83, 83, 83]
      output_bolt_capacity_nm: [85, 188, 228, 463, 847, 1964, 3621, 4086, 4688]
  - source: Harmonic Drive SE catalogue, tables 2.3.9 and 2.4.9
    sizes: *sizes
    figures:
      housing_bolt_count: [8, 12, 12, 12, 12, 12, 12, 12, 12]
      housing_bolt_thread: [M3, M3, M3, M4, M5, M6, M8, M8, M10]
      housing_bolt_circle_mm: [68, 80, 89, 105, 135, 168, 190, 206, 236]
      housing_bolt_tightening_nm: [2.3, 2.3, 2.3, 5.1, 10, 17.4, 42.2, 42.2, 83]
      housing_bolt_capacity_nm: [89, 158, 177, 378, 805, 1482, 3158, 3419, 6317]
  - source: Harmonic Drive SE catalogue, pages 167 and 198
    figures: {bearing_lubricant: 4BNo.2}
  - source: Harmonic Drive SE catalogue, page 349
    note: The range in which the catalogue's ratings hold.
    figures: {ambient_min_c: 0, ambient_max_c: 40}

  # For motor mounting
  - source: Harmonic Drive SE catalogue, tables 2.3.3 and 2.4.3
    where: &motor {version: [M, CPM]}
    sizes: *sizes
    scale: {input_inertia_kgm2: 1e-4}
    figures:
      input_inertia_kgm2: [0.033, 0.079, 0.193, 0.413, 1.69, 4.50, 8.68, 12.5, 27.3]
      mass_kg: [0.54, 0.79, 1.30, 1.90, 3.95, 6.9, 9.4, 12.6, 17.9]
  - source: Harmonic Drive SE catalogue, tables 2.3.10 and 2.4.10
    note: Bore X equals the standard bore of table 3.26, Y is its keyway, and x and z are labelled as clearances.
    where: *motor
    sizes: *sizes
    figures:
      bore_mm: [6, 8, 9, 11, 14, 14, 19, 19, 22]
      dimension_keyway_width_mm: [~, ~, 3, 4, 5, 5, 6, 6, 6]
      clearance_x_mm: [7, 7.5, 9, 11.5, 15.5, 19, 21, 24, 27.5]
      clearance_z_mm: [38, 45, 53, 66, 86, 106, 119, 133, 154]
      seal_o_ring_p: [49.9 x 0.80, 59.28 x 0.78, 69 x 1.00, 83 x 1.00, 108 x 1.00, 133 x 1.50, 150 x 1.50,
        165 x 1.50, 193 x 1.50]
  - source: Harmonic Drive SE catalogue, table 3.26
    where: *motor
    sizes: *sizes
    figures:
      max_bore_mm: [8, 10, 13, 15, 15, 20, 20, 20, 25]
      max_solid_bore_mm: [17, 20, 23, 28, 36, 42, 47, 52, 60]
  - source: Harmonic Drive SE catalogue, tables 2.3.11, 2.3.12, 2.4.11 and 2.4.12
    where: *motor
    sizes: *sizes
    scale: {starting_torque_nm: 0.01}
    by_ratio:
      starting_torque_nm:
        30: [6.4, 9.3, 15, 25, 54, ~, ~, ~, ~]
        50: [4.1, 6.1, 7.8, 15, 31, 55, 77, 110, 160]
        80: [2.8, 4.0, 4.9, 9.2, 19, 35, 49, 66, 98]
        100: [2.5, 3.4, 4.3, 8.0, 18, 31, 43, 58, 88]
        120: [~, 3.1, 3.8, 7.3, 15, 28, 39, 52, 80]
        160: [~, ~, 3.3, 6.3, 14, 24, 33, 45, 68]
      backdriving_torque_nm:
        30: [2.4, 3.8, 6.2, 11, 23, ~, ~, ~, ~]
        50: [1.6, 3.0, 4.7, 9.0, 18, 33, 47, 62, 95]
        80: [1.6, 3.0, 4.8, 9.1, 19, 33, 48, 63, 96]
        100: [1.8, 3.3, 5.1, 9.8, 20, 36, 51, 68, 110]
        120: [~, 3.5, 5.5, 11, 22, 39, 55, 73, 110]
        160: [~, ~, 6.4, 13, 26, 46, 64, 85, 130]
  - source: Harmonic Drive SE catalogue, tables 2.3.13 and 2.4.13
    where: *motor
    sizes: *sizes
    figures: {solid_backlash_arcsec: 0}
    by_ratio:
      backlash_arcsec:
        30: [60, 33, 28, 28, 23, ~, ~, ~, ~]
        50: [36, 20, 17, 17, 14, 14, 12, 12, 10]
        80: [23, 13, 11, 11, 9, 9, 8, 8, 6]
        100: [18, 10, 9, 9, 7, 7, 6, 6, 5]
        120: [~, 8, 8, 8, 6, 6, 5, 5, 4]
        160: [~, ~, 6, 6, 5, 5, 4, 4, 3]
  - source: Harmonic Drive SE catalogue, tables 2.3.14 and 2.4.14
    note: &offset To be added to the running torque at ratio 100, which is only given as a chart.
    where: *motor
    sizes: *sizes
    scale: {"*": 0.01}
    by_ratio:
      running_torque_offset_nm:
        30: [2.5, 3.8, 5.4, 8.8, 16, ~, ~, ~, ~]
        50: [1.1, 1.6, 2.3, 3.8, 7.1, 12, 16, 21, 30]
        80: [0.2, 0.3, 0.5, 0.7, 1.3, 2.1, 2.9, 3.7, 5.3]
        120: [~, -0.2, -0.3, -0.5, -0.9, -1.5, -2.1, -2.6, -3.8]
        160: [~, ~, -0.8, -1.2, -2.2, -3.5, -4.9, -6.2, -8.9]
  - source: Harmonic Drive SE catalogue, tables 2.3.15 and 2.4.15
    where: *motor
    sizes: *sizes
    figures:
      coupling: oldham
      solid_coupling: true
      tolerance_a_mm: [0.011, 0.015, 0.017, 0.024, 0.026, 0.026, 0.027, 0.028, 0.031]
      tolerance_b_mm: [0.017, 0.020, 0.020, 0.024, 0.024, 0.032, 0.032, 0.032, 0.032]
      tolerance_c_mm: [0.030, 0.034, 0.044, 0.047, 0.050, 0.063, 0.065, 0.066, 0.068]
      solid_tolerance_b_mm: [0.008, 0.010, 0.010, 0.012, 0.012, 0.012, 0.013, 0.015, 0.015]
      solid_tolerance_c_mm: [0.016, 0.018, 0.019, 0.022, 0.022, 0.024, 0.027, 0.030, 0.033]
  - source: Harmonic Drive SE catalogue, tables 2.3.17 and 2.4.17
    note: The gear comes filled. Only the reservoir's grease is added; it is packed separately.
    where: *motor
    sizes: *sizes
    figures:
      grease_horizontal_g: &grease [5.5, 10, 16, 40, 60, 130, 180, 260, 360]
      grease_output_up_g: *grease
      grease_output_down_g: *grease
      grease_place_reservoir_g: [2, 3, 4, 6, 14, 27, 54, 90, 108]

  # With a hollow shaft
  - source: Harmonic Drive SE catalogue, tables 2.3.3 and 2.4.3
    where: &hollow {version: [H, CPH]}
    sizes: *sizes
    scale: {input_inertia_kgm2: 1e-4}
    figures:
      average_speed_grease_rpm: [3000, 3000, 3000, 2575, 1980, 1300, 1250, 1200, 1100]
      input_inertia_kgm2: [0.091, 0.193, 0.404, 1.07, 2.85, 9.28, 13.8, 25.2, 49.5]
      mass_kg: [0.67, 1.00, 1.55, 2.35, 5.00, 8.9, 12.1, 16.3, 22.9]
  - source: Harmonic Drive SE catalogue, tables 2.3.19 and 2.4.19
    note: Dimension X, which matches the hollow shaft diameters in the overview on page 21.
    where: *hollow
    sizes: *sizes
    figures:
      hollow_diameter_mm: [14, 19, 21, 29, 36, 46, 52, 60, 70]
  - source: Harmonic Drive SE catalogue, tables 2.3.20, 2.3.21, 2.4.20 and 2.4.21
    where: *hollow
    sizes: *sizes
    scale: {starting_torque_nm: 0.01}
    by_ratio:
      starting_torque_nm:
        30: [11, 30, 43, 64, 112, ~, ~, ~, ~]
        50: [8.8, 27, 36, 56, 85, 136, 165, 216, 297]
        80: [7.5, 25, 33, 50, 74, 117, 138, 179, 244]
        100: [6.9, 24, 32, 49, 72, 112, 131, 171, 231]
        120: [~, 24, 31, 48, 68, 110, 126, 165, 223]
        160: [~, ~, 31, 47, 67, 105, 122, 156, 213]
      backdriving_torque_nm:
        30: [5.4, 17, 23, 35, 57, ~, ~, ~, ~]
        50: [5.3, 16, 22, 34, 51, 82, 99, 129, 178]
        80: [7.2, 24, 31, 48, 70, 112, 133, 172, 234]
        100: [8.2, 29, 38, 59, 86, 134, 158, 205, 278]
        120: [~, 34, 45, 69, 97, 158, 182, 237, 322]
        160: [~, ~, 59, 90, 128, 201, 233, 299, 408]
  - source: Harmonic Drive SE catalogue, tables 2.3.22 and 2.4.22
    note: &radial At 2,000 rpm on average and at the table's distance B. An axial load lowers it.
    where: *hollow
    sizes: *sizes
    figures:
      input_radial_n: [204, 235, 271, 306, 918, 1113, 1220, 1812, 2358]
  - source: Harmonic Drive SE catalogue, tables 2.3.24 and 2.4.24
    note: At 2,000 rpm and 25 °C, on a steel plate 330 mm square, with the lubricant at up to 80 °C.
    where: *hollow
    sizes: *sizes
    figures:
      on_time_min: [60, 60, 60, 45, 35, 30, 25, 20, 15]
      idle_on_time_min: [90, 90, 90, 60, 45, 40, 35, 30, 20]
  - source: Harmonic Drive SE catalogue, examples for CPU-25A-100-H and CSG-25-100-CPH on pages 159 and 190
    assumed: >-
      the examples give 62 % less 4.5 % at rated torque and 1,000 rpm, so the cup gears' readings are scaled by 57.5/82
    where: *hollow
    figures: {efficiency_scale: 0.70122}

  # With an input shaft
  - source: Harmonic Drive SE catalogue, tables 2.3.3 and 2.4.3
    where: &shaft {version: [S, CPS]}
    sizes: *sizes
    scale: {input_inertia_kgm2: 1e-4}
    figures:
      input_inertia_kgm2: [0.025, 0.059, 0.173, 0.320, 1.20, 3.41, 5.80, 9.95, 20.5]
  - source: Harmonic Drive SE catalogue, tables 2.3.27, 2.3.28, 2.4.27 and 2.4.28
    where: *shaft
    sizes: *sizes
    scale: {starting_torque_nm: 0.01}
    by_ratio:
      starting_torque_nm:
        30: [6.8, 11, 19, 26, 63, ~, ~, ~, ~]
        50: [5.7, 9.7, 14, 22, 41, 72, 94, 125, 178]
        80: [4.4, 7.2, 11, 15, 29, 52, 68, 88, 125]
        100: [3.7, 6.5, 9.9, 14, 27, 47, 60, 80, 113]
        120: [~, 6.2, 9.3, 13, 24, 44, 55, 74, 105]
        160: [~, ~, 8.6, 12, 23, 39, 50, 66, 94]
      backdriving_torque_nm:
        30: [3.5, 5.9, 10, 16, 31, ~, ~, ~, ~]
        50: [3.4, 5.8, 8.4, 13, 25, 43, 56, 75, 107]
        80: [4.2, 6.9, 10, 15, 28, 50, 65, 85, 120]
        100: [4.5, 7.8, 12, 17, 33, 56, 72, 96, 135]
        120: [~, 8.9, 13, 19, 34, 63, 79, 106, 151]
        160: [~, ~, 17, 23, 43, 75, 96, 126, 181]
  - source: Harmonic Drive SE catalogue, tables 2.3.29 and 2.4.29
    note: *radial
    where: *shaft
    sizes: *sizes
    figures:
      input_radial_n: [118, 145, 232, 342, 567, 825, 1264, 1745, 2027]
  - source: Harmonic Drive SE catalogue, pages 159, 166, 190 and 197
    assumed: >-
      the sealed input shaft has a loss correction like the hollow shaft's but no example; the hollow shaft's 57.5/82
      stands in, as that version has the higher starting torque
    where: *shaft
    figures: {efficiency_scale: 0.70122}

  # With either shaft
  - source: Harmonic Drive SE catalogue, tables 2.3.23, 2.3.30, 2.4.23 and 2.4.30
    note: *offset
    where: &closed {version: [H, CPH, S, CPS]}
    sizes: *sizes
    scale: {"*": 0.01}
    by_ratio:
      running_torque_offset_nm:
        30: [2.6, 4.1, 5.9, 9.6, 18.3, ~, ~, ~, ~]
        50: [1.1, 1.8, 2.6, 4.2, 8.0, 13.3, 18.2, 23.9, 34.6]
        80: [0.2, 0.4, 0.5, 0.8, 1.5, 2.4, 3.3, 4.3, 6.2]
        120: [~, -0.2, -0.4, -0.6, -1.1, -1.7, -2.4, -3.1, -4.4]
        160: [~, ~, -0.8, -1.3, -2.5, -4.0, -5.5, -7.2, -10.3]
  - source: Harmonic Drive SE catalogue, tables 2.3.4, 2.3.13, 2.4.4 and 2.4.13
    assumed: an Oldham coupling and its backlash are described only for the motor version; the teeth have no backlash
    where: *closed
    figures: {coupling: solid, backlash_arcsec: 0}
instructions:
  - text: Use screws of class 12.9 on clean, degreased and dry faces. The countersunk holes are for the motor adapter
      and must not carry load.
    source: Harmonic Drive SE catalogue, pages 144, 174 and 344
  - text: Name the motor when ordering. Set the wave generator to the axial position on the confirmation drawing, and
      put the extra grease into the reservoir between it and the motor.
    source: Harmonic Drive SE catalogue, pages 150, 152, 180 and 182
    where: {version: [M, CPM]}
  - text: The input seals heat the gear and limit how long it may run. Without them there is no such limit, but
      remove them only where leaking grease does no harm or the mounting position prevents it.
    source: Harmonic Drive SE catalogue, pages 160 and 191
    where: {version: [H, CPH]}
  - text: The standard grease turns fluid in use. Make the design oil-tight, and allow for a little base oil at the
      shaft seals.
    source: Harmonic Drive SE catalogue, page 349
