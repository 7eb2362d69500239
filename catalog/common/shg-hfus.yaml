# Tables that the catalogue prints once for SHG and HFUS.
tables:
  - source: Harmonic Drive SE catalogue, sections 1.4 and 2.6
    figures: {flexspline: hat}
  - source: Harmonic Drive SE catalogue, tables 1.4.1 and 2.6.1, pages 224 and 342 to 346
    note: >-
      In 2UH and 2SH the hollow shaft is the wave generator (table 2.6.31), and no Oldham coupling is listed for them.
      A component set has a hollow shaft only as an option, without figures.
    columns: [version, form, input, hollow, circular_spline_output, coupling, solid_coupling]
    rows:
      - [2A-R, component, bore, false, true, oldham, true]
      - [2A-GR, component, bore, false, true, oldham, true]
      - [2UH, unit, hollow_shaft, true, true, solid, false]
      - [2UH-LW, unit, hollow_shaft, true, true, solid, false]
      - [2SO, unit, bore, false, true, oldham, true]
      - [2SH, unit, hollow_shaft, true, true, solid, false]
  - source: Harmonic Drive SE catalogue, tables 1.4.11 and 2.6.9
    sizes: &all [11, 14, 17, 20, 25, 32, 40, 45, 50, 58, 65]
    scale: {k1_nm_rad: 1e4, k2_nm_rad: 1e4, k3_nm_rad: 1e4}
    figures:
      t1_nm: [0.8, 2.0, 3.9, 7.0, 14, 29, 54, 76, 108, 168, 235]
      t2_nm: [2.0, 6.9, 12, 25, 48, 108, 196, 275, 382, 598, 843]
    by_ratio:
      k1_nm_rad:
        30: [~, 0.19, 0.34, 0.57, 1.0, 2.4, ~, ~, ~, ~, ~]
        50: [0.22, 0.34, 0.81, 1.3, 2.5, 5.4, 10, 15, 20, 31, ~]
        80: &k1 [0.27, 0.47, 1.0, 1.6, 3.1, 6.7, 13, 18, 25, 40, 54]
        100: *k1
        120: *k1
        160: *k1
      k2_nm_rad:
        30: [~, 0.24, 0.44, 0.71, 1.3, 3.0, ~, ~, ~, ~, ~]
        50: [0.30, 0.47, 1.1, 1.8, 3.4, 7.8, 14, 20, 28, 44, ~]
        80: &k2 [0.34, 0.61, 1.4, 2.5, 5.0, 11, 20, 29, 40, 61, 88]
        100: *k2
        120: *k2
        160: *k2
      k3_nm_rad:
        30: [~, 0.34, 0.67, 1.1, 2.1, 4.9, ~, ~, ~, ~, ~]
        50: [0.32, 0.57, 1.3, 2.3, 4.4, 9.8, 18, 26, 34, 54, ~]
        80: &k3 [0.44, 0.71, 1.6, 2.9, 5.7, 12, 23, 33, 44, 71, 98]
        100: *k3
        120: *k3
        160: *k3
  - source: Harmonic Drive SE catalogue, tables 1.4.8 and 2.6.7
    sizes: *all
    figures: {lost_motion_arcmin: 1, repeatability_arcmin: 0.1}
    by_ratio:
      accuracy_arcmin:
        30: [~, 2, 1.5, 1.5, 1.5, 1.5, ~, ~, ~, ~, ~]
        50: [2, 1.5, 1.5, 1, 1, 1, 1, 1, 1, 1, ~]
        80: &accuracy [1.5, 1.5, 1.5, 1, 1, 1, 1, 1, 1, 1, 1]
        100: *accuracy
        120: *accuracy
        160: *accuracy

  # Gears with an Oldham coupling
  - source: Harmonic Drive SE catalogue, tables 1.4.10 and 2.6.27
    where: &oldham {version: [2A-R, 2A-GR, 2SO]}
    sizes: &sizes [14, 17, 20, 25, 32, 40, 45, 50, 58, 65]
    figures: {solid_backlash_arcsec: 0}
    by_ratio:
      backlash_arcsec:
        30: [60, 33, 28, 28, 23, ~, ~, ~, ~, ~]
        50: [36, 20, 17, 17, 14, 14, 12, 12, 10, ~]
        80: [23, 13, 11, 11, 9, 9, 8, 8, 6, 6]
        100: [18, 10, 9, 9, 7, 7, 6, 6, 5, 5]
        120: [~, 8, 8, 8, 6, 6, 5, 5, 4, 4]
        160: [~, ~, 6, 6, 5, 5, 4, 4, 3, 3]
  - source: Harmonic Drive SE catalogue, tables 1.4.7 and 2.6.28
    note: Dimensions V and W. The bores are the standard ones of table 3.26.
    where: *oldham
    sizes: *sizes
    figures:
      bore_mm: [6, 8, 9, 11, 14, 14, 19, 19, 22, 24]
      dimension_keyway_width_mm: [~, ~, 3, 4, 5, 5, 6, 6, 6, 8]
  - source: Harmonic Drive SE catalogue, table 3.26
    note: Table 1.4.7 allows 16 mm in size 32; the smaller is used. No smallest bore is printed.
    where: *oldham
    sizes: *sizes
    figures:
      max_bore_mm: [8, 10, 13, 15, 15, 20, 20, 20, 25, 30]
      max_solid_bore_mm: [17, 20, 23, 28, 36, 42, 47, 52, 60, 67]

  # Component sets
  - source: Harmonic Drive SE catalogue, table 1.4.5
    where: &sets {version: [2A-R, 2A-GR]}
    sizes: *sizes
    scale: {input_inertia_kgm2: 1e-4}
    figures:
      max_speed_oil_rpm: [14000, 10000, 10000, 7500, 7000, 5600, 5000, 4500, 4000, 3500]
      max_speed_grease_rpm: [8500, 7300, 6500, 5600, 4800, 4000, 3800, 3500, 3000, 2800]
      average_speed_oil_rpm: [6500, 6500, 6500, 5600, 4600, 3600, 3300, 3000, 2700, 2400]
      average_speed_grease_rpm: [3500, 3500, 3500, 3500, 3500, 3000, 3000, 2500, 2200, 1900]
      input_inertia_kgm2: [0.033, 0.079, 0.193, 0.413, 1.69, 4.5, 8.68, 12.5, 27.3, 46.5]
      mass_kg: [0.11, 0.18, 0.31, 0.48, 0.97, 1.87, 2.64, 3.53, 5.17, 7.04]
  - source: Harmonic Drive SE catalogue, table 1.4.7
    note: Dimension B, which is C1 + C2 and runs from the flexspline flange to the end of the wave generator (page 347).
    where: *sets
    sizes: *sizes
    figures:
      length_mm: [28.5, 32.5, 33.5, 37, 44, 53, 58.5, 64, 75.5, 83]
  - source: Harmonic Drive SE catalogue, table 1.4.8
    where: {version: [2A-R, 2A-GR], ratio: [30]}
    figures: {hysteresis_arcmin: 3}
  - source: Harmonic Drive SE catalogue, table 1.4.8
    note: At ratio 50, table 2.6.7 gives 2 arcmin for the same gear with an output bearing.
    where: {version: [2A-R, 2A-GR], ratio: [50, 80, 100, 120, 160]}
    figures: {hysteresis_arcmin: 1}
  - source: Harmonic Drive SE catalogue, tables 1.4.13 and 1.4.15
    where: *sets
    sizes: *sizes
    scale: {starting_torque_nm: 0.01}
    by_ratio:
      starting_torque_nm:
        30: [4.8, 7.2, 12, 18, 50, ~, ~, ~, ~, ~]
        50: [3.7, 5.7, 7.3, 14, 28, 50, 70, 94, 140, ~]
        80: [2.8, 3.8, 4.8, 8.9, 19, 33, 47, 63, 94, 128]
        100: [2.4, 3.3, 4.3, 7.9, 18, 29, 41, 56, 83, 114]
        120: [~, 3.1, 3.9, 7.3, 15, 27, 37, 51, 76, 104]
        160: [~, ~, 3.4, 6.4, 14, 24, 33, 44, 68, 94]
      backdriving_torque_nm:
        30: [2.3, 3.5, 6.1, 11, 23, ~, ~, ~, ~, ~]
        50: [2.2, 3.4, 4.4, 8.2, 17, 30, 42, 56, 84, ~]
        80: [2.7, 3.7, 4.6, 8.6, 18, 32, 45, 60, 90, 123]
        100: [2.8, 4.0, 5.2, 9.5, 21, 35, 49, 67, 100, 137]
        120: [~, 4.5, 5.6, 10, 21, 40, 54, 73, 110, 151]
        160: [~, ~, 6.6, 12, 26, 45, 64, 85, 130, 180]
  - source: Harmonic Drive SE catalogue, table 1.4.17
    note: To be added to the running torque at ratio 100, which is only given as a chart.
    where: *sets
    sizes: *sizes
    scale: {"*": 0.01}
    by_ratio:
      running_torque_offset_nm:
        30: [1.2, 2.1, 3.1, 5.7, 11.7, ~, ~, ~, ~, ~]
        50: [0.5, 0.9, 1.4, 2.5, 5.2, 9.2, 12.7, 17.0, 25.8, ~]
        80: [0.1, 0.1, 0.2, 0.4, 0.8, 1.4, 2.0, 2.6, 4.0, 5.4]
        120: [~, -0.1, -0.2, -0.3, -0.6, -1.0, -1.4, -1.9, -2.9, -4.0]
        160: [~, ~, -0.4, -0.7, -1.4, -2.5, -3.5, -4.6, -7.0, -9.7]
  - source: Harmonic Drive SE catalogue, table 1.4.18
    note: With the wave generator on top, c is three times as large. Letters a, d and f are diameters.
    where: *sets
    sizes: *sizes
    figures:
      clearance_a_mm: [38, 45, 53, 66, 86, 106, 119, 133, 154, 172]
      clearance_b_mm: [14.6, 16.4, 17.8, 19.8, 23.2, 28.6, 31.9, 34.2, 40.1, 43]
      clearance_c_mm: [1, 1, 1.5, 1.5, 1.5, 2, 2, 2, 2.5, 2.5]
      clearance_d_mm: [31, 38, 45, 56, 73, 90, 101, 113, 131, 150]
      clearance_e_mm: [1.7, 2.1, 2, 2, 2, 2, 2.3, 2.5, 2.9, 3.5]
      clearance_f_mm: [16, 26, 30, 37, 37, 45, 45, 45, 56, 62]
  - source: Harmonic Drive SE catalogue, tables 1.4.21 and 1.4.22
    note: Output up is the table's "wave generator down", and horizontal its "wave generator vertical".
    where: *sets
    sizes: *sizes
    figures:
      grease_horizontal_g: [5.8, 11, 18, 32, 64, 120, 185, 235, 385, 495]
      grease_output_up_g: [7.5, 13, 19, 37, 74, 130, 200, 255, 400, 530]
      grease_output_down_g: [8.9, 15, 22, 42, 84, 150, 230, 290, 480, 630]
      oil_level_horizontal_mm: [10, 12, 14, 17, 24, 31, 35, 38, 44, 50]
      oil_level_vertical_mm: [2.5, 3, 3, 5, 7, 9, 10, 12, 13, 15]
  - source: Harmonic Drive SE catalogue, table 1.4.23
    note: Tolerance b of size 65 breaks its row, toward the tighter side, and is kept.
    where: *sets
    sizes: *sizes
    scale: {"*": 0.001}
    figures:
      tolerance_a_mm: [11, 12, 13, 14, 16, 16, 17, 18, 20, 23]
      tolerance_b_mm: [16, 21, 24, 35, 42, 48, 53, 57, 62, 35]
      tolerance_c_mm: [15, 18, 19, 22, 22, 24, 27, 30, 32, 35]
      tolerance_d_mm: [11, 15, 17, 24, 26, 26, 27, 28, 31, 34]
      tolerance_e_mm: [11, 15, 17, 24, 26, 26, 27, 28, 31, 34]
      tolerance_f_mm: [17, 20, 24, 24, 24, 32, 32, 32, 32, 32]
      tolerance_g_mm: [30, 34, 44, 47, 50, 63, 65, 66, 68, 70]
      solid_tolerance_f_mm: [8, 10, 12, 12, 12, 12, 13, 15, 15, 15]
      solid_tolerance_g_mm: [16, 18, 19, 22, 22, 24, 27, 30, 33, 35]

  # All units
  - source: Harmonic Drive SE catalogue, table 2.6.5
    where: &units {version: [2UH, 2UH-LW, 2SO, 2SH]}
    sizes: *all
    figures:
      max_speed_grease_rpm: [8500, 8500, 7300, 6500, 5600, 4800, 4000, 3800, 3500, 3000, 2800]
      average_speed_grease_rpm: [3500, 3500, 3500, 3500, 3500, 3500, 3000, 3000, 2500, 2200, 1900]
  - source: Harmonic Drive SE catalogue, table 2.6.7
    where: *units
    sizes: *all
    by_ratio:
      hysteresis_arcmin:
        30: [~, 3, 3, 3, 3, 3, ~, ~, ~, ~, ~]
        50: [2, 2, 2, 2, 2, 2, 2, 2, 2, 2, ~]
        80: &hysteresis [2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]
        100: *hysteresis
        120: *hysteresis
        160: *hysteresis
  - source: Harmonic Drive SE catalogue, table 2.6.11
    note: >-
      Each force holds alone, on a bearing that turns. The moment stiffness is printed in Nm/arcmin and is a mean,
      give or take 20 %. One table serves all versions, the lightweight one too.
    where: *units
    sizes: *all
    scale: {bearing_stiffness_nm_rad: 3437.74677}
    figures:
      bearing_pitch_mm: [43, 50, 60, 70, 85, 111, 133, 154, 170, 195, 218]
      bearing_offset_mm: [18.0, 21.7, 23.9, 25.5, 29.6, 36.4, 44.0, 47.5, 52.5, 62.2, 72.0]
      bearing_dynamic_n: [5290, 5800, 10400, 14600, 21800, 38200, 43300, 77600, 81600, 87400, 130000]
      bearing_static_n: [7550, 8600, 16300, 20000, 35800, 65400, 81600, 135000, 149000, 171000, 223000]
      bearing_moment_nm: [74, 74, 124, 187, 258, 580, 849, 1127, 1487, 2180, 2740]
      bearing_stiffness_nm_rad: [19, 25, 45, 74, 114, 290, 522, 749, 1020, 1550, 2155]
      bearing_axial_n: [1130, 1239, 2222, 3119, 4657, 8161, 9250, 16578, 17433, 18672, 27773]
      bearing_radial_n: [757, 830, 1489, 2090, 3120, 5468, 6198, 11107, 11680, 12510, 18608]
      bearing_stiffness_lower_fraction: 0.8
  - source: Harmonic Drive SE catalogue, page 238
    assumed: backlash arises only in an Oldham coupling, and none is listed for the hollow shafts
    where: {version: [2UH, 2UH-LW, 2SH]}
    figures: {backlash_arcsec: 0}

  # Sealed units with hollow shaft. The lightweight one is a 2UH and has no tables of its own, save for its mass.
  - source: Harmonic Drive SE catalogue, table 2.6.5
    note: The average speed is the lower one, for seals on the hollow shaft.
    where: &sealed {version: [2UH, 2UH-LW]}
    sizes: *all
    scale: {input_inertia_kgm2: 1e-4}
    figures:
      average_speed_grease_rpm: [1100, 1100, 1100, 1100, 1000, 1000, 950, 900, 850, 800, 800]
      input_inertia_kgm2: [0.080, 0.091, 0.193, 0.404, 1.07, 2.85, 9.28, 13.8, 25.2, 49.5, 94.1]
  - source: Harmonic Drive SE catalogue, table 2.6.5
    where: {version: [2UH]}
    sizes: *all
    figures:
      mass_kg: [0.53, 0.71, 1.00, 1.38, 2.1, 4.5, 7.7, 10.0, 14.5, 20.0, 28.5]
  - source: Harmonic Drive SE catalogue, table 2.6.5
    where: {version: [2UH-LW]}
    sizes: *sizes
    figures:
      mass_kg: [0.55, 0.80, 1.10, 1.6, 3.6, 6.2, 8.0, 11.8, 16.4, 23.3]
  - source: Harmonic Drive SE catalogue, table 2.6.19
    note: >-
      D is the largest diameter, and F spans the hollow shaft diameters of page 101. G is the sum of H, I and J, save
      in size 65, where they make 124 mm; its 128 mm is the larger and equals the length of the 2SH.
    where: *sealed
    sizes: *all
    figures:
      diameter_mm: [64, 74, 84, 95, 115, 147, 175, 195, 220, 246, 284]
      length_mm: [48, 52.5, 56.5, 51.5, 55.5, 65.5, 79, 85, 93, 106, 128]
      hollow_diameter_mm: [14, 14, 19, 21, 29, 36, 46, 52, 60, 70, 80]
  - source: Harmonic Drive SE catalogue, tables 2.6.20 and 2.6.22
    where: *sealed
    sizes: *all
    scale: {starting_torque_nm: 0.01}
    by_ratio:
      starting_torque_nm:
        30: [~, 11, 30, 43, 64, 112, ~, ~, ~, ~, ~]
        50: [7.1, 8.8, 27, 36, 56, 85, 136, 165, 216, 297, ~]
        80: [~, 7.5, 25, 33, 50, 74, 117, 138, 179, 244, 314]
        100: [5.9, 6.9, 24, 32, 49, 72, 112, 131, 171, 231, 297]
        120: [~, ~, 24, 31, 48, 68, 110, 126, 165, 223, 287]
        160: [~, ~, ~, 31, 47, 67, 105, 122, 156, 213, 276]
      backdriving_torque_nm:
        30: [~, 5.4, 17, 23, 35, 57, ~, ~, ~, ~, ~]
        50: [4.6, 5.3, 16, 22, 34, 51, 82, 99, 129, 178, ~]
        80: [~, 7.2, 24, 31, 48, 70, 112, 133, 172, 234, 301]
        100: [7.6, 8.2, 29, 38, 59, 86, 134, 158, 205, 278, 356]
        120: [~, ~, 34, 45, 69, 97, 158, 182, 237, 322, 413]
        160: [~, ~, ~, 59, 90, 128, 201, 233, 299, 408, 530]
  - source: Harmonic Drive SE catalogue, table 2.6.24
    note: To be added to the running torque at ratio 100, which is only given as a chart.
    where: *sealed
    sizes: *all
    scale: {"*": 0.01}
    by_ratio:
      running_torque_offset_nm:
        30: [~, 2.6, 4.1, 5.9, 9.6, 18.3, ~, ~, ~, ~, ~]
        50: [0.5, 1.1, 1.8, 2.6, 4.2, 8.0, 13.3, 18.2, 23.9, 34.6, ~]
        80: [~, 0.2, 0.4, 0.5, 0.8, 1.5, 2.4, 3.3, 4.3, 6.2, 8.1]
        120: [~, ~, -0.2, -0.4, -0.6, -1.1, -1.7, -2.4, -3.1, -4.4, -5.8]
        160: [~, ~, ~, -0.8, -1.3, -2.5, -4.0, -5.5, -7.2, -10.3, -13.7]
  - source: Harmonic Drive SE catalogue, efficiency example on page 235
    assumed: >-
      only charts are printed; the example for SHG-20-80-2UH at 1,000 rpm has 63 % less 6.5 % for the seals,
      so the cup gears' readings are scaled by 56.5/82
    where: *sealed
    figures: {efficiency_scale: 0.68902}
  - source: Harmonic Drive SE catalogue, table 2.6.25
    note: At 2,000 rpm and 25 °C, on a steel plate, until the grease reaches 80 °C. Size 11 has none.
    where: *sealed
    sizes: *sizes
    figures:
      idle_on_time_min: [90, 90, 90, 60, 45, 40, 35, 30, 20, 15]
      on_time_min: [60, 60, 60, 45, 35, 30, 25, 20, 15, 10]
  - source: Harmonic Drive SE catalogue, table 2.6.26
    note: For 7,000 h at an average of 2,000 rpm. An axial force lowers it.
    where: *sealed
    sizes: *sizes
    figures:
      input_radial_n: [230, 250, 275, 250, 770, 1060, 900, 1370, 1720, 2300]
  - source: Harmonic Drive SE catalogue, page 244
    where: *sealed
    figures: {bearing_lubricant: 4BNo.2}

  # Open units
  - source: Harmonic Drive SE catalogue, table 2.6.5
    where: {version: [2SO]}
    sizes: *sizes
    scale: {input_inertia_kgm2: 1e-4}
    figures:
      input_inertia_kgm2: [0.033, 0.079, 0.193, 0.413, 1.69, 4.5, 8.68, 12.5, 27.3, 46.8]
      mass_kg: [0.41, 0.57, 0.81, 1.31, 2.94, 5.1, 6.5, 9.6, 13.5, 19.5]
  - source: Harmonic Drive SE catalogue, table 2.6.28
    note: I is the largest diameter, and B the sum of C, D and F.
    where: {version: [2SO]}
    sizes: *sizes
    figures:
      diameter_mm: [70, 80, 90, 110, 142, 170, 190, 214, 240, 276]
      length_mm: [28.5, 32.5, 33.5, 37, 44, 53, 58, 64, 75.5, 83]
  - source: Harmonic Drive SE catalogue, table 2.6.34
    note: >-
      Output up is the table's "wave generator down". Size 65 repeats the amounts of size 58, though its component
      set takes about 30 % more; confirm them with the vendor.
    where: {version: [2SO]}
    sizes: *sizes
    figures:
      grease_horizontal_g: [5.8, 11, 18, 32, 64, 120, 185, 235, 385, 385]
      grease_output_up_g: [7.5, 13, 19, 37, 74, 130, 200, 255, 400, 400]
      grease_output_down_g: [8.9, 15, 22, 42, 84, 150, 230, 290, 480, 480]
  - source: Harmonic Drive SE catalogue, table 2.6.5
    where: {version: [2SH]}
    sizes: *sizes
    scale: {input_inertia_kgm2: 1e-4}
    figures:
      sealed_average_speed_rpm: [1100, 1100, 1100, 1000, 1000, 950, 900, 850, 800, 800]
      input_inertia_kgm2: [0.091, 0.193, 0.404, 1.07, 2.85, 9.28, 13.8, 25.2, 49.5, 94.1]
      mass_kg: [0.45, 0.63, 0.89, 1.44, 3.1, 5.4, 6.9, 10.2, 14.1, 20.9]
  - source: Harmonic Drive SE catalogue, table 2.6.29
    note: I is the largest diameter, H equals the length of the 2UH, and V1 spans the hollow shafts of page 101.
    where: {version: [2SH]}
    sizes: *sizes
    figures:
      diameter_mm: [70, 80, 90, 110, 142, 170, 190, 214, 240, 276]
      length_mm: [52.5, 56.5, 51.5, 55.5, 65.5, 79, 85, 93, 106, 128]
      hollow_diameter_mm: [14, 19, 21, 29, 36, 46, 52, 60, 70, 80]
  - source: Harmonic Drive SE catalogue, table 2.6.35
    note: Output up is the table's "wave generator down".
    where: {version: [2SH]}
    sizes: *sizes
    figures:
      grease_horizontal_g: [5.7, 8.4, 10, 17, 30, 49, 79, 99, 155, 207]
      grease_output_up_g: [7.4, 10, 11, 22, 40, 59, 94, 119, 170, 242]
      grease_output_down_g: [8.8, 12, 14, 27, 50, 79, 124, 154, 250, 342]
  - source: Harmonic Drive SE catalogue, tables 2.6.28 and 2.6.29
    note: Letters a and b are diameters.
    where: &open {version: [2SO, 2SH]}
    sizes: *sizes
    figures:
      clearance_a_mm: [38, 45, 53, 66, 86, 106, 119, 133, 154, 172]
      clearance_b_mm: [31, 38, 45, 56, 73, 90, 101, 113, 131, 150]
      clearance_c_mm: [1, 1, 1.5, 1.5, 1.5, 2, 2, 2, 2.5, 2.5]
      clearance_d_mm: [1.7, 2.1, 2, 2, 2, 2, 2.3, 2.5, 2.9, 3.5]
  - source: Harmonic Drive SE catalogue, table 2.6.30
    where: {version: [2SO]}
    sizes: *sizes
    scale: {"*": 0.001}
    figures:
      tolerance_a_mm: &a [11, 15, 17, 24, 26, 26, 27, 28, 31, 34]
      tolerance_b_mm: [17, 20, 20, 24, 24, 24, 32, 32, 32, 32]
      tolerance_c_mm: [30, 34, 44, 47, 47, 50, 63, 66, 68, 70]
      solid_tolerance_b_mm: &b [8, 10, 10, 12, 12, 12, 12, 15, 15, 15]
      solid_tolerance_c_mm: &c [16, 18, 19, 22, 22, 22, 24, 30, 33, 35]
  - source: Harmonic Drive SE catalogue, table 2.6.30
    note: The bracketed values, which table 1.4.23 explains as those without an Oldham coupling.
    where: {version: [2SH]}
    sizes: *sizes
    scale: {"*": 0.001}
    figures: {tolerance_a_mm: *a, tolerance_b_mm: *b, tolerance_c_mm: *c}

  # The other lubricants differ between the series.
  - source: Harmonic Drive SE catalogue, tables 1.4.19, 2.6.32 and 3.32
    sizes: *all
    figures:
      lubricant: [SK-2, SK-2, SK-2, SK-1A, SK-1A, SK-1A, SK-1A, SK-1A, SK-1A, SK-1A, SK-1A]
      special_lubricants: true
  - source: Harmonic Drive SE catalogue, page 349
    note: The standard ambient range, in which the catalogue's figures hold.
    figures: {ambient_min_c: 0, ambient_max_c: 40}
instructions:
  - text: Keep bolt heads, washers, pins and nuts clear of the flexspline's diaphragm, which has to flex. Bolt the
      circular spline down before the wave generator goes in.
    source: Harmonic Drive SE catalogue, pages 96 and 341
    where: *sets
  - text: The set comes without lubricant. Grease the teeth, the wave generator bearing and the inside of the
      flexspline, and keep the housing less than half full. With oil and the wave generator on top, ask for lube holes.
    source: Harmonic Drive SE catalogue, pages 91 to 94
    where: *sets
  - text: Give the input shaft bearings of its own and fix the wave generator on it axially; those bearings take its
      thrust.
    source: Harmonic Drive SE catalogue, pages 340 and 342
    where: {version: [2A-R, 2A-GR, 2SO, 2SH]}
  - text: Only the teeth come greased. Grease the wave generator bearing and the inside of the flexspline before
      assembly. With the wave generator mostly on top, fill about 60 % of the space in the adapter flange too.
    source: Harmonic Drive SE catalogue, pages 244 and 247
    where: *open
  - text: The seals on the hollow shaft heat the unit, which limits its average speed and running time. Leaving them
      out lifts the time limit, but only do so where grease may leak or the mounting position prevents it.
    source: Harmonic Drive SE catalogue, page 236
    where: *sealed
  - text: Ask the vendor if the hollow shaft has to hold a precise axial position; it is meant for a toothed belt.
    source: Harmonic Drive SE catalogue, page 236
    where: *sealed
  - text: Either ring of the output bearing may be the output. The ratio in the code holds with the flexspline, on
      the larger bolt circle, as the output; with the circular spline it is higher by one.
    source: Harmonic Drive SE catalogue, pages 219, 224 and 326
    where: *units
