# Tables that the catalogue prints once for CSF and CSG.
tables:
  - source: CSF/CSG catalogue, ordering information and driving configurations
    columns: [version, form, input, hollow, circular_spline_output, coupling, solid_coupling]
    rows:
      - [2A-GR, component, bore, false, true, oldham, true]
      - [2UH, unit, bore, false, true, oldham, true]
  - source: CSF/CSG catalogue, tables 1 to 4
    sizes: [8, 11, 14, 17, 20, 25, 32, 40, 45, 50, 58, 65, 80, 90, 100]
    scale: {input_inertia_kgm2: 1e-4}
    figures:
      max_speed_oil_rpm: [14000, 14000, 14000, 10000, 10000, 7500, 7000, 5600, 5000, 4500, 4000, 3500, 2900, 2700, 2500]
      max_speed_grease_rpm: [8500, 8500, 8500, 7300, 6500, 5600, 4800, 4000, 3800, 3500, 3000, 2800, 2300, 2000, 1800]
      average_speed_oil_rpm: [6500, 6500, 6500, 6500, 6500, 5600, 4600, 3600, 3300, 3000, 2700, 2400, 2200, 2100, 2000]
      average_speed_grease_rpm: [3500, 3500, 3500, 3500, 3500, 3500, 3500, 3000, 3000, 2500, 2200, 1900, 1500, 1300, 1200]
      input_inertia_kgm2: [0.003, 0.012, 0.033, 0.079, 0.193, 0.413, 1.69, 4.50, 8.68, 12.5, 27.3, 46.8, 122, 214, 356]

  # Component sets
  - source: CSF/CSG catalogue, tables 8 and 9
    where: {version: [2A-GR]}
    sizes: [8, 11, 14, 17, 20, 25, 32, 40, 45, 50, 58, 65, 80, 90, 100]
    figures:
      diameter_mm: [30, 40, 50, 60, 70, 85, 110, 135, 155, 170, 195, 215, 265, 300, 330]
      length_mm: [22.1, 25.8, 28.5, 32.5, 33.5, 37, 44, 53, 58.5, 64, 75.5, 83, 101, 112.5, 125]
      mass_kg: [0.026, 0.05, 0.09, 0.15, 0.28, 0.42, 0.89, 1.7, 2.3, 3.2, 4.7, 6.7, 12.4, 17.6, 23.5]
      bore_mm: [3, 5, 6, 8, 9, 11, 14, 14, 19, 19, 22, 24, 28, 28, 28]
      dimension_keyway_width_mm: [~, ~, ~, ~, 3, 4, 5, 5, 6, 6, 6, 8, 8, 8, 8]
      dimension_circular_spline_pilot_mm: [~, 31, 38, 48, 54, 67, 90, 110, 124, 135, 156, 177, 218, 245, 272]
      dimension_flexspline_pilot_mm: [6, 6, 11, 10, 16, 20, 26, 32, 36, 40, 46, 52, 65, 72, 80]
  - source: CSF/CSG catalogue, tables 18 and 19
    where: {version: [2A-GR]}
    sizes: [8, 11, 14, 17, 20, 25, 32, 40, 45, 50, 58, 65, 80, 90, 100]
    figures:
      min_bore_mm: [~, ~, 3, 4, 5, 6, 6, 10, 10, 10, 13, 16, 16, 19, 22]
      max_bore_mm: [~, ~, 8, 10, 13, 15, 15, 20, 20, 20, 25, 30, 35, 37, 40]
      max_solid_bore_mm: [10, 14, 17, 20, 23, 28, 36, 42, 47, 52, 60, 67, 72, 84, 95]
  - source: CSF/CSG catalogue, table 10
    where: {version: [2A-GR]}
    sizes: [8, 11, 14, 17, 20, 25, 32, 40, 45, 50, 58, 65, 80, 90, 100]
    figures:
      clearance_a_mm: [21.5, 30, 38, 45, 53, 66, 86, 106, 119, 133, 154, 172, 212, 239, 265]
      clearance_b_mm: [11.34, 14, 17.1, 19, 20.5, 23, 26.8, 33, 36.5, 39, 46.2, 50, 61, 68.5, 76]
      clearance_c_mm: [0.5, 0.5, 1, 1, 1.5, 1.5, 1.5, 2, 2, 2, 2.5, 2.5, 3, 3, 3]
      clearance_d_mm: [13, 16, 16, 26, 30, 37, 37, 45, 45, 45, 56, 62, 67, 73, 79]
  - source: Harmonic Drive SE catalogue, table 1.1.15
    note: Size 100 is left out, as its printed 6 mm breaks the rule of three times c.
    where: {version: [2A-GR]}
    sizes: [8, 11, 14, 17, 20, 25, 32, 40, 45, 50, 58, 65, 80, 90]
    figures:
      clearance_c_wave_generator_up_mm: [1.5, 1.5, 3, 3, 4.5, 4.5, 4.5, 6, 6, 6, 7.5, 7.5, 9, 9]
  - source: CSF/CSG catalogue, table 11
    where: {version: [2A-GR]}
    sizes: [8, 11, 14, 17, 20, 25, 32, 40, 45, 50, 58, 65, 80, 90, 100]
    figures:
      grease_horizontal_g: [1.2, 2.9, 5.5, 10, 16, 30, 60, 110, 170, 220, 360, 460, 850, 1150, 1500]
      grease_output_up_g: [1.4, 3.5, 7, 12, 18, 35, 70, 125, 190, 240, 380, 500, 900, 1300, 1700]
      grease_output_down_g: [1.8, 4.4, 8.5, 14, 21, 40, 80, 145, 220, 275, 460, 600, 1000, 1500, 1900]
  - source: CSF/CSG catalogue, tables 13 to 16
    where: {version: [2A-GR]}
    sizes: [8, 11, 14, 17, 20, 25, 32, 40, 45, 50, 58, 65, 80, 90, 100]
    figures:
      oil_level_horizontal_mm: [6, 8, 10, 12, 14, 17, 24, 31, 35, 38, 44, 50, 59, 66, 74]
      oil_level_vertical_mm: [2, 2.3, 2.5, 3, 3, 5, 7, 9, 10, 12, 13, 15, 19, 22, 25]
      oil_volume_l: [0.004, 0.006, 0.01, 0.02, 0.03, 0.07, 0.13, 0.25, 0.32, 0.4, 0.7, 1.0, 2.0, 2.8, 3.8]
      lube_holes: [false, false, false, false, true, true, true, true, true, true, true, true, true, true, true]
  - source: CSF/CSG catalogue, table 17
    where: {version: [2A-GR]}
    sizes: [8, 11, 14, 17, 20, 25, 32, 40, 45, 50, 58, 65, 80, 90, 100]
    scale: {"*": 0.001}
    figures:
      tolerance_a_mm: [8, 11, 11, 12, 13, 14, 16, 16, 17, 18, 20, 23, 27, 29, 31]
      tolerance_b_mm: [6, 6, 8, 11, 14, 18, 22, 25, 28, 30, 32, 35, 40, 43, 45]
      tolerance_c_mm: [5, 8, 15, 18, 19, 22, 22, 24, 27, 30, 32, 35, 43, 46, 49]
      tolerance_d_mm: [10, 10, 11, 15, 17, 24, 26, 26, 27, 28, 31, 34, 43, 50, 57]
      tolerance_e_mm: [10, 10, 11, 15, 17, 24, 26, 26, 27, 28, 31, 34, 43, 50, 57]
      tolerance_f_mm: [12, 12, 17, 20, 20, 24, 24, 32, 32, 32, 32, 32, 36, 36, 36]
      tolerance_g_mm: [15, 15, 30, 34, 44, 47, 50, 63, 65, 66, 68, 70, 90, 91, 92]
      solid_tolerance_f_mm: [~, ~, 8, 10, 10, 12, 12, 12, 13, 15, 15, 15, 15, 15, 15]
      solid_tolerance_g_mm: [~, ~, 16, 18, 19, 22, 22, 24, 27, 30, 33, 35, 43, 46, 49]
  - source: CSF/CSG catalogue, table 21
    where: {version: [2A-GR]}
    sizes: [11, 14, 17, 20, 25, 32, 40, 45, 50, 58, 65, 80, 90, 100]
    figures:
      dimension_clamp_ring_diameter_mm: [17.8, 24.5, 29, 34, 42, 55, 68, 74, 83, 95.8, 106, 130, 145, 162]
      dimension_clamp_ring_radius_mm: [0.5, 1.2, 1.2, 1.4, 1.5, 2, 2.5, 2, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5]
      dimension_clamp_ring_thickness_mm: [2, 2, 2.5, 2.5, 5, 7, 7, 8, 8, 12, 12, 15, 20, 25]
  - source: CSF/CSG catalogue, table 34
    note: To be added to the running torque at ratio 100, which is only given as a chart.
    where: {version: [2A-GR]}
    sizes: [8, 11, 14, 17, 20, 25, 32, 40, 45, 50, 58, 65, 80, 90, 100]
    scale: {"*": 0.01}
    by_ratio:
      running_torque_offset_nm:
        30: [0.4, 0.7, 1.1, 1.8, 2.7, 5.0, 10, ~, ~, ~, ~, ~, ~, ~, ~]
        50: [0.2, 0.3, 0.5, 0.8, 1.2, 2.2, 4.5, 8.0, 11, 15, 22, 31, 55, 77, 100]
        80: [~, ~, 0.1, 0.1, 0.2, 0.3, 0.7, 1.2, 1.7, 2.3, 3.4, 4.7, 8.5, 12, 16]
        120: [~, ~, ~, -0.1, -0.1, -0.2, -0.5, -0.9, -1.3, -1.7, -2.5, -3.5, -6.2, -8.7, -12]
        160: [~, ~, ~, ~, -0.3, -0.6, -1.2, -2.2, -3.0, -4.0, -6.1, -8.4, -15, -21, -28]

  # Housed units
  - source: CSF/CSG catalogue, tables 28 and 29
    where: {version: [2UH]}
    sizes: [14, 17, 20, 25, 32, 40, 45, 50, 58, 65]
    figures:
      diameter_mm: [73, 79, 93, 107, 138, 160, 180, 190, 226, 260]
      length_mm: [41, 45, 45.5, 52, 62, 72.5, 79.5, 90, 104.5, 115]
      mass_kg: [0.52, 0.68, 0.98, 1.5, 3.2, 5.0, 7.0, 8.9, 14.6, 20.9]
      bore_mm: [6, 8, 12, 14, 14, 14, 19, 19, 22, 24]
      dimension_keyway_width_mm: [~, ~, 4, 5, 5, 5, 6, 6, 6, 8]
      dimension_housing_pilot_mm: [56, 63, 72, 86, 113, 127, 148, 158, 186, 212]
      dimension_motor_flange_pilot_mm: [38, 48, 56, 67, 90, 110, 124, 135, 156, 177]
      seal_o_ring_h: [29.0 x 0.50, 34.5 x 0.80, 40.64 x 1.14, 53.28 x 0.99, S71, AS568-042, S100, S105, S125, S135]
      seal_o_ring_i: [S50, S56, S67, S80, S105, S125, S145, S155, S180, S205]
  - source: CSF/CSG catalogue, table 18
    assumed: no smallest bore is printed for a unit; the component set's is used
    where: {version: [2UH]}
    sizes: [14, 17, 20, 25, 32, 40, 45, 50, 58, 65]
    figures:
      min_bore_mm: [3, 4, 5, 6, 6, 10, 10, 10, 13, 16]
  - source: Harmonic Drive SE catalogue, table 3.26
    where: {version: [2UH]}
    sizes: [14, 17, 20, 25, 32, 40, 45, 50, 58, 65]
    figures:
      max_bore_mm: [8, 10, 13, 15, 15, 20, 20, 20, 25, 30]
      max_solid_bore_mm: [17, 20, 23, 28, 36, 42, 47, 52, 60, 67]
  - source: Harmonic Drive SE catalogue, table 2.1.13
    where: {version: [2UH]}
    sizes: [14, 17, 20, 25, 32, 40, 45, 50, 58, 65]
    scale: {"*": 0.001}
    figures:
      dimension_output_axial_runout_mm: [10, 10, 10, 15, 15, 15, 18, 18, 18, 18]
      dimension_output_radial_runout_mm: [10, 12, 12, 13, 13, 15, 15, 15, 17, 17]
  - source: Harmonic Drive SE catalogue, table 2.1.15
    where: {version: [2UH]}
    sizes: [14, 17, 20, 25, 32, 40, 45, 50, 58, 65]
    figures:
      clearance_a_mm: [1, 1, 1.5, 1.5, 1.5, 2, 2, 2, 2.5, 2.5]
      clearance_a_wave_generator_up_mm: [3, 3, 4.5, 4.5, 4.5, 6, 6, 6, 7.5, 7.5]
      clearance_b_mm: [16, 26, 30, 37, 37, 45, 45, 45, 56, 62]
  - source: CSF/CSG catalogue, table 30
    where: {version: [2UH]}
    sizes: [14, 17, 20, 25, 32, 40, 45, 50, 58, 65]
    scale: {bearing_dynamic_n: 100, bearing_static_n: 100, bearing_stiffness_nm_rad: 1e4}
    figures:
      bearing_pitch_mm: [35, 42.5, 50, 62, 80, 96, 111, 119, 141, 160]
      bearing_offset_mm: [9.5, 9.5, 9.5, 11.5, 13, 14.5, 15.5, 18, 20.5, 22.5]
      bearing_dynamic_n: [47.4, 52.9, 57.8, 96.0, 150, 213, 230, 348, 518, 556]
      bearing_static_n: [60.7, 75.5, 90.0, 151, 250, 365, 426, 602, 904, 1030]
      bearing_moment_nm: [41, 64, 91, 156, 313, 450, 686, 759, 1180, 1860]
      bearing_stiffness_nm_rad: [4.38, 7.75, 12.8, 24.2, 53.9, 91.0, 141, 171, 283, 404]
  - source: Harmonic Drive SE catalogue, table 2.1.11
    note: Each force holds alone, on a bearing that turns. The moment stiffness is a mean, give or take 20 %.
    where: {version: [2UH]}
    sizes: [14, 17, 20, 25, 32, 40, 45, 50, 58, 65]
    figures:
      bearing_axial_n: [1004, 1130, 1235, 2051, 3205, 4550, 4914, 7435, 11066, 11878]
      bearing_radial_n: [673, 757, 827, 1374, 2147, 3049, 3292, 4981, 7414, 7958]
      bearing_stiffness_lower_fraction: 0.8
  - source: CSF/CSG catalogue, lubrication of housed units
    where: {version: [2UH]}
    figures: {bearing_lubricant: 4BNo.2}
  - source: CSF/CSG catalogue, table 31
    where: {version: [2UH]}
    sizes: [14, 17, 20, 25, 32, 40, 45, 50, 58, 65]
    scale: {"*": 0.001}
    figures:
      tolerance_a_mm: [11, 15, 17, 24, 26, 26, 27, 28, 31, 34]
      tolerance_b_mm: [17, 20, 20, 24, 24, 32, 32, 32, 32, 32]
      tolerance_c_mm: [30, 34, 44, 47, 50, 63, 65, 66, 68, 70]
      solid_tolerance_b_mm: [8, 10, 10, 12, 12, 12, 13, 15, 15, 15]
      solid_tolerance_c_mm: [16, 18, 19, 22, 22, 24, 27, 30, 33, 35]
  - source: CSF/CSG catalogue, table 32
    where: {version: [2UH]}
    sizes: [14, 17, 20, 25, 32, 40, 45, 50, 58, 65]
    figures:
      output_bolt_count: [6, 6, 8, 8, 8, 8, 8, 8, 8, 8]
      output_bolt_thread: [M4, M5, M6, M8, M10, M10, M12, M14, M16, M16]
      output_bolt_circle_mm: [23, 27, 32, 42, 55, 68, 82, 84, 100, 110]
      output_bolt_tightening_nm: [5.4, 10.8, 18.4, 45, 89, 89, 128, 205, 319, 319]
      output_bolt_capacity_nm: [58, 109, 245, 580, 1220, 1510, 2200, 3070, 4980, 5480]
  - source: CSF/CSG catalogue, table 33
    where: {version: [2UH]}
    sizes: [14, 17, 20, 25, 32, 40, 45, 50, 58, 65]
    figures:
      housing_bolt_count: [6, 6, 6, 8, 12, 8, 12, 12, 12, 8]
      housing_bolt_thread: [M4, M4, M5, M5, M6, M8, M8, M8, M10, M12]
      housing_bolt_circle_mm: [65, 71, 82, 96, 125, 144, 164, 174, 206, 236]
      housing_bolt_tightening_nm: [4.5, 4.5, 9.0, 9.0, 15.3, 37, 37, 37, 74, 128]
      housing_bolt_capacity_nm: [137, 147, 274, 431, 1200, 1680, 2860, 3040, 5670, 6310]
  - source: CSF/CSG catalogue, table 35
    note: To be added to the running torque at ratio 100, which is only given as a chart.
    where: {version: [2UH]}
    sizes: [14, 17, 20, 25, 32, 40, 45, 50, 58, 65]
    scale: {"*": 0.01}
    by_ratio:
      running_torque_offset_nm:
        30: [2.5, 3.8, 5.4, 8.8, 16, ~, ~, ~, ~, ~]
        50: [1.1, 1.6, 2.3, 3.8, 7.1, 12, 16, 21, 30, 41]
        80: [0.2, 0.3, 0.5, 0.7, 1.3, 2.1, 2.9, 3.7, 5.3, 7.2]
        120: [~, -0.2, -0.3, -0.5, -0.9, -1.5, -2.1, -2.6, -3.8, -5.1]
        160: [~, ~, -0.8, -1.2, -2.2, -3.5, -4.9, -6.2, -8.9, -12]

  # Lubricants. Oil and the special lubricants are narrowed further in rules/options.yaml.
  - source: CSF/CSG catalogue, recommended grease tables and tables 11 and 12
    sizes: [8, 11, 14, 17, 20, 25, 32, 40, 45, 50, 58, 65, 80, 90, 100]
    figures:
      lubricant: [SK-2, SK-2, SK-2, SK-2, SK-1A, SK-1A, SK-1A, SK-1A, SK-1A, SK-1A, SK-1A, SK-1A, SK-1A, SK-1A, SK-1A]
      other_lubricants: ISO VG68
      special_lubricants: true
  - source: CSF/CSG catalogue, recommended grease tables
    where: {size: [14, 17, 20, 25, 32, 40, 45, 50, 58, 65]}
    figures: {other_lubricants: "4BNo.2, ISO VG68"}
  - source: CSF/CSG catalogue, recommended grease for ratio 50 and above
    note: SK-2 is semi-standard here.
    where: {size: [20, 25, 32, 40], ratio: [50, 80, 100, 120, 160]}
    figures: {other_lubricants: "SK-2, 4BNo.2, ISO VG68"}
  - source: Harmonic Drive SE catalogue, lubrication, page 349
    figures: {ambient_min_c: 0, ambient_max_c: 40}

  # Accuracy and stiffness
  - source: CSF/CSG catalogue, table 40
    where: {ratio: [30]}
    sizes: [8, 11, 14, 17, 20, 25, 32]
    figures:
      accuracy_arcmin: [2, 2, 2, 1.5, 1.5, 1.5, 1.5]
      special_accuracy_arcmin: [~, ~, ~, ~, 1, 1, 1]
  - source: CSF/CSG catalogue, table 40
    where: {ratio: [50, 80, 100, 120, 160]}
    sizes: [8, 11, 14, 17, 20, 25, 32, 40, 45, 50, 58, 65, 80, 90, 100]
    figures:
      accuracy_arcmin: [2, 1.5, 1.5, 1.5, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]
      special_accuracy_arcmin: [~, ~, 1, 1, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5]
  - source: CSF/CSG catalogue, table 41
    where: {ratio: [30]}
    sizes: [8, 11, 14, 17, 20, 25, 32]
    scale: &stiffness {k1_nm_rad: 1e4, k2_nm_rad: 1e4, k3_nm_rad: 1e4}
    figures:
      t1_nm: [0.29, 0.80, 2.0, 3.9, 7.0, 14, 29]
      t2_nm: [0.75, 2.0, 6.9, 12, 25, 48, 108]
      k1_nm_rad: [0.034, 0.084, 0.19, 0.34, 0.57, 1.0, 2.4]
      k2_nm_rad: [0.044, 0.13, 0.24, 0.44, 0.71, 1.3, 3.0]
      k3_nm_rad: [0.054, 0.16, 0.34, 0.67, 1.1, 2.1, 4.9]
  - source: CSF/CSG catalogue, table 42
    where: {ratio: [50]}
    sizes: [8, 11, 14, 17, 20, 25, 32, 40, 45, 50, 58, 65, 80, 90, 100]
    scale: *stiffness
    figures:
      t1_nm: [0.29, 0.80, 2.0, 3.9, 7.0, 14, 29, 54, 76, 108, 168, 235, 430, 618, 843]
      t2_nm: [0.75, 2.0, 6.9, 12, 25, 48, 108, 196, 275, 382, 598, 843, 1570, 2260, 3040]
      k1_nm_rad: [0.044, 0.22, 0.34, 0.81, 1.3, 2.5, 5.4, 10, 15, 20, 31, 44, 81, 118, 162]
      k2_nm_rad: [0.067, 0.30, 0.47, 1.1, 1.8, 3.4, 7.8, 14, 20, 28, 44, 61, 115, 162, 222]
      k3_nm_rad: [0.084, 0.32, 0.57, 1.3, 2.3, 4.4, 9.8, 18, 26, 34, 54, 78, 145, 206, 283]
  - source: CSF/CSG catalogue, table 43
    where: {ratio: [80, 100, 120, 160]}
    sizes: [8, 11, 14, 17, 20, 25, 32, 40, 45, 50, 58, 65, 80, 90, 100]
    scale: *stiffness
    figures:
      t1_nm: [0.29, 0.80, 2.0, 3.9, 7.0, 14, 29, 54, 76, 108, 168,
        {value: 235, printed: 135, reason: "table 42 has 235, and 235 / K1 gives the printed angle"}, 430, 618, 843]
      t2_nm: [0.75, 2.0, {value: 6.9, printed: "6,9", reason: a decimal comma}, 12, 25, 48, 108, 196, 275, 382, 598,
        843, 1570, 2260, 3040]
      k1_nm_rad: [0.091, 0.27, 0.47, 1, 1.6, 3.1, 6.7, 13, 18, 25, 40, 54, 100, 145, 200]
      k2_nm_rad: [0.10, 0.34, 0.61, 1.4, 2.5, 5.0, 11, 20, 29, 40, 61, 88, 162, 230, 310]
      k3_nm_rad: [0.12, 0.44, 0.71, 1.6, 2.9, 5.7, 12, 23, 33, 44, 71, 98, 185, 263, 370]
  - source: Harmonic Drive SE catalogue, tables 1.1.9 and 2.1.7
    figures: {lost_motion_arcmin: 1, repeatability_arcmin: 0.1}
  - source: Harmonic Drive SE catalogue, table 2.1.7
    where: {version: [2UH], ratio: [50], size: [45, 50, 58, 65]}
    figures: {hysteresis_arcmin: 2}
  - source: Harmonic Drive SE catalogue, table 2.1.7
    where: {version: [2UH], ratio: [80, 100, 120, 160]}
    figures: {hysteresis_arcmin: 1}
  - source: Harmonic Drive SE catalogue, table 1.1.9
    where: {version: [2A-GR], ratio: [50, 80, 100, 120, 160]}
    sizes: [8, 11, 14, 17, 20, 25, 32, 40, 45, 50, 58, 65, 80, 90, 100]
    figures:
      hysteresis_arcmin: [2, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]
  - source: CSF/CSG catalogue, table 44
    note: At ratio 80, sizes 8 and 11 show 5.8e-4 rad (2 arcmin) beside 1 arcmin. The larger is used.
    sizes: [8, 11, 14, 17, 20, 25, 32, 40]
    by_ratio:
      hysteresis_arcmin:
        30: [3, 3, 3, 3, 3, 3, 3, ~]
        50: [3, 2, 1, 1, 1, 1, 1, 1]
        80: [2, 2, 1, 1, 1, 1, 1, 1]
  - source: CSF/CSG catalogue, table 45
    sizes: [8, 11, 14, 17, 20, 25, 32, 40, 45, 50, 58, 65, 80, 90, 100]
    figures: {solid_backlash_arcsec: 0}
    by_ratio:
      backlash_arcsec:
        30: [59, 49, 60, 33, 28, 28, 23, ~, ~, ~, ~, ~, ~, ~, ~]
        50: [35, {value: 29.1, printed: 24, reason: "the rad row has 14.1e-5; the larger is used"},
          36, 20, 17, 17, 14, 14, 12, 12, 10, 10, 10, 8, 6]
        80: [~, ~, 23, 13, 11, 11, 9, 9, 8, 8, 6, 6, 6, 5, 5]
        100: [18, 15, 18, 10, 9, 9, 7, 7, 6, 6, 5, 5, 5, 4,
          {value: 3.92, printed: 3, reason: "the rad row has 1.9e-5; the larger is used"}]
        120: [~, ~, ~, 8, 8, 8, 6, 6, 5, 5, 4, 4,
          {value: 3.92, printed: 3, reason: "the rad row has 1.9e-5; the larger is used"}, 3, 3]
        160: [~, ~, ~, ~, 6, 6, 5, 5, 4, 4, 3, 3, 3, 2, 2]
instructions:
  - text: Use socket head screws of class 12.9 in threads that can take the tightening torque. Tighten across the
      diagonal, first to half the torque.
    source: CSF/CSG catalogue, installation notes
  - text: Fit circular spline and flexspline first and the wave generator last, turning it as it goes in. Fix it
      axially in both directions; the motor's bearings take its thrust.
    source: CSF/CSG catalogue, assembly procedure
  - text: Seal shafts with spring-loaded oil seals, flanges with O-rings or sealant, and screws with thread lock.
    source: CSF/CSG catalogue, sealing structure
  - text: The set comes with rust-preventive oil only. Lubricate the teeth, the wave generator bearing, the coupling
      and the inside of the cup before it runs.
    source: CSF/CSG catalogue, lubrication
    where: {version: [2A-GR]}
