# Tables that Harmonic Drive SE prints once for the lightweight CSF and CSG units.
tables:
  - source: Harmonic Drive SE catalogue, tables 2.1.1 and 2.1.14, and driving arrangements
    figures: {form: unit, input: bore, hollow: false, circular_spline_output: true, coupling: oldham,
      solid_coupling: true}
  - source: Harmonic Drive SE catalogue, table 2.1.4
    sizes: &sizes [14, 17, 20, 25, 32, 40, 45, 50, 58, 65]
    scale: {input_inertia_kgm2: 1e-4}
    figures:
      max_speed_grease_rpm: [8500, 7300, 6500, 5600, 4800, 4000, 3800, 3500, 3000, 2800]
      average_speed_grease_rpm: [3500, 3500, 3500, 3500, 3500, 3000, 3000, 2500, 2200, 1900]
      input_inertia_kgm2: [0.033, 0.079, 0.193, 0.413, 1.69, 4.50, 8.68, 12.5, 27.3, 46.8]
      mass_kg: [0.32, 0.46, 0.64, 1.1, 2.2, 3.5, 5.1, 7.0, 11.3, 16.2]
  - source: Harmonic Drive SE catalogue, tables 2.1.5 and 2.1.6
    note: Dimensions A, B, U, W, O, T and b. The letters are matched by the standard unit's known figures.
    sizes: *sizes
    figures:
      diameter_mm: [73, 79, 93, 107, 138, 160, 180, 190, 226, 260]
      length_mm: [41, 45, 45.5, 52, 62, 72.5, 79.5, 90, 104.5, 115]
      bore_mm: [6, 8, 12, 14, 14, 14, 19, 19, 22, 24]
      dimension_keyway_width_mm: [~, ~, 4, 5, 5, 5, 6, 6, 6, 8]
      dimension_housing_pilot_mm: [56, 63, 72, 86, 113, 127, 148, 158, 186, 212]
      dimension_motor_flange_pilot_mm: [38, 48, 56, 67, 90, 110, 124, 135, 156, 177]
      housing_hole_count: [6, 8, 8, 10, 12, 10, 16, 18, 16, 12]
  - source: Harmonic Drive SE catalogue, tables 2.1.5 and 2.1.6
    sizes: *sizes
    figures:
      seal_o_ring_h: [29.0 x 0.50, 34.5 x 0.80, 40.64 x 1.14, 53.28 x 0.99, 70.5 x 2.0, 82.27 x 1.78, 99.5 x 2.0,
        104.5 x 2.0, 124.5 x 2.0, 134.5 x 2.0]
      seal_o_ring_i: [49.5 x 2.0, 55.5 x 2.0, 66.5 x 2.0, 79.5 x 2.0, 104.5 x 2.0, 124.5 x 2.0, 144.5 x 2.0,
        154.5 x 2.0, 179.5 x 2.0, 204.5 x 2.0]
  - source: Harmonic Drive SE catalogue, table 3.26
    sizes: *sizes
    figures:
      max_bore_mm: [8, 10, 13, 15, 15, 20, 20, 20, 25, 30]
      max_solid_bore_mm: [17, 20, 23, 28, 36, 42, 47, 52, 60, 67]
  - source: CSF/CSG catalogue, table 18
    assumed: no smallest bore is printed for a unit; the component set's is used
    sizes: *sizes
    figures:
      min_bore_mm: [3, 4, 5, 6, 6, 10, 10, 10, 13, 16]

  # Accuracy and stiffness
  - source: Harmonic Drive SE catalogue, table 2.1.7
    sizes: *sizes
    figures: {lost_motion_arcmin: 1, repeatability_arcmin: 0.1}
    by_ratio:
      accuracy_arcmin:
        30: [2, 1.5, 1.5, 1.5, 1.5, ~, ~, ~, ~, ~]
        50: &accuracy [1.5, 1.5, 1, 1, 1, 1, 1, 1, 1, 1]
        80: *accuracy
        100: *accuracy
        120: *accuracy
        160: *accuracy
  - source: Harmonic Drive SE catalogue, table 2.1.7
    columns: [ratio, hysteresis_arcmin]
    rows: [[30, 3], [50, 2], [80, 1], [100, 1], [120, 1], [160, 1]]
  - source: Harmonic Drive SE catalogue, table 2.1.8
    sizes: *sizes
    figures: {solid_backlash_arcsec: 0}
    by_ratio:
      backlash_arcsec:
        30: [60, 33, 28, 28, 23, ~, ~, ~, ~, ~]
        50: [36, 20, 17, 17, 14, 14, 12, 12, 10, 10]
        80: [23, 13, 11, 11, 9, 9, 8, 8, 6, 6]
        100: [18, 10, 9, 9, 7, 7, 6, 6, 5, 5]
        120: [~, 8, 8, 8, 6, 6, 5, 5, 4, 4]
        160: [~, ~, 6, 6, 5, 5, 4, 4, 3, 3]
  - source: Harmonic Drive SE catalogue, table 2.1.9
    sizes: *sizes
    figures:
      t1_nm: [{value: 2.0, printed: 0.2, reason: "table 1.1.11 has 2 Nm for the same gear without housing"},
        3.9, 7.0, 14, 29, 54, 76, 108, 168, 235]
      t2_nm: [6.9, 12, 25, 48, 108, 196, 275, 382, 598, 843]
  - source: Harmonic Drive SE catalogue, table 2.1.9
    where: {ratio: [30]}
    sizes: [14, 17, 20, 25, 32]
    scale: {"*": 1e4}
    figures:
      k1_nm_rad: [0.19, 0.34, 0.57, 1.0, 2.4]
      k2_nm_rad: [0.24, 0.44, 0.71, 1.3, 3.0]
      k3_nm_rad: [0.34, 0.67, 1.1, 2.1, 4.9]
  - source: Harmonic Drive SE catalogue, table 2.1.9
    where: {ratio: [50]}
    sizes: *sizes
    scale: {"*": 1e4}
    figures:
      k1_nm_rad: [0.34, 0.81, 1.3, 2.5, 5.4, 10, 15, 20, 31, 44]
      k2_nm_rad: [0.47, 1.1, 1.8, 3.4, 7.8, 14, 20, 28, 44, 61]
      k3_nm_rad: [0.57, 1.3, 2.3, 4.4, 9.8, 18, 26, 34, 54, 78]
  - source: Harmonic Drive SE catalogue, table 2.1.9
    where: {ratio: [80, 100, 120, 160]}
    sizes: *sizes
    scale: {"*": 1e4}
    figures:
      k1_nm_rad: [0.47, 1.0, 1.6, 3.1, 6.7, 13, 18, 25, 40, 54]
      k2_nm_rad: [0.61, 1.4, 2.5, 5.0, 11, 20, 29, 40, 61, 88]
      k3_nm_rad: [0.71, 1.6, 2.9, 5.7, 12, 23, 33, 44, 71, 98]
  - source: Harmonic Drive SE catalogue, table 2.1.10
    note: To be added to the running torque at ratio 100, which is only given as a chart.
    sizes: *sizes
    scale: {"*": 0.01}
    by_ratio:
      running_torque_offset_nm:
        30: [2.5, 3.8, 5.4, 8.8, 16, ~, ~, ~, ~, ~]
        50: [1.1, 1.6, 2.3, 3.8, 7.1, 12, 16, 21, 30, 41]
        80: [0.2, 0.3, 0.5, 0.7, 1.3, 2.1, 2.9, 3.7, 5.3, 7.2]
        120: [~, -0.2, -0.3, -0.5, -0.9, -1.5, -2.1, -2.6, -3.8, -5.1]
        160: [~, ~, -0.8, -1.2, -2.2, -3.5, -4.9, -6.2, -8.9, -12]

  # Bearing and mounting
  - source: Harmonic Drive SE catalogue, table 2.1.12
    note: Each load holds alone, on a bearing that turns. The moment stiffness is a mean, give or take 20 %.
    sizes: *sizes
    scale: {bearing_stiffness_nm_rad: 3437.75}   # printed in Nm/arcmin
    figures:
      bearing_pitch_mm: [35, 43, 50, 64, 83, 96, 111, 119, 141, 160]
      bearing_offset_mm: [9.3, 9.1, 9.8, 11.8, 13.3, 14.8, 15.8, 18, 20.5, 18.5]
      bearing_dynamic_n: [4700, 5290, 5780, 9600, 15000, 21300, 23000, 34800, 51800, 55600]
      bearing_static_n: [6070, 7550, 9000, 15100, 25000, 36500, 42600, 60200, 90400, 103000]
      bearing_moment_nm: [33.6, 52.5, 74.6, 127.9, 256.7, 369, 562.5, 622, 838, 1525]
      bearing_stiffness_nm_rad: [10.5, 18.6, 30.5, 57.6, 128.6, 217, 336, 407, 585, 963]
      bearing_stiffness_lower_fraction: 0.8
      bearing_axial_n: [1004, 1130, 1235, 2051, 3205, 4550, 4914, 7435, 11066, 11878]
      bearing_radial_n: [673, 757, 827, 1374, 2147, 3049, 3292, 4981, 7414, 7958]
  - source: Harmonic Drive SE catalogue, table 2.1.13
    sizes: *sizes
    scale: {"*": 0.001}
    figures:
      dimension_output_axial_runout_mm: [10, 10, 10, 15, 15, 15, 18, 18, 18, 18]
      dimension_output_radial_runout_mm: [10, 12, 12, 13, 13, 15, 15, 15, 17, 17]
  - source: Harmonic Drive SE catalogue, table 2.1.14
    sizes: *sizes
    scale: {"*": 0.001}
    figures:
      tolerance_a_mm: [11, 15, 17, 24, 26, 26, 27, 28, 31, 34]
      tolerance_b_mm: [17, 20, 20, 24, 24, 32, 32, 32, 32, 32]
      tolerance_c_mm: [30, 34, 44, 47, 50, 63, 65, 66, 68, 70]
      solid_tolerance_b_mm: [8, 10, 10, 12, 12, 12, 13, 15, 15, 15]
      solid_tolerance_c_mm: [16, 18, 19, 22, 22, 24, 27, 30, 33, 35]
  - source: Harmonic Drive SE catalogue, table 2.1.15
    sizes: *sizes
    figures:
      clearance_a_mm: [1, 1, 1.5, 1.5, 1.5, 2, 2, 2, 2.5, 2.5]
      clearance_a_wave_generator_up_mm: [3, 3, 4.5, 4.5, 4.5, 6, 6, 6, 7.5, 7.5]
      clearance_b_mm: [16, 26, 30, 37, 37, 45, 45, 45, 56, 62]

  # Lubricants
  - source: Harmonic Drive SE catalogue, table 2.1.24
    note: SK-2 from size 20 needs the vendor's consent.
    where: {ratio: [50, 80, 100, 120, 160]}
    sizes: *sizes
    figures:
      lubricant: [SK-2, SK-2, SK-1A, SK-1A, SK-1A, SK-1A, SK-1A, SK-1A, SK-1A, SK-1A]
      other_lubricants: [4BNo.2, 4BNo.2, &both "SK-2, 4BNo.2", *both, *both, *both, 4BNo.2, 4BNo.2, 4BNo.2, 4BNo.2]
  - source: Harmonic Drive SE catalogue, lubrication, pages 124 and 349, and table 3.32
    figures: {bearing_lubricant: 4BNo.2, special_lubricants: true, ambient_min_c: 0, ambient_max_c: 40}
instructions:
  - text: Use class 12.9 screws with thread lock and without washers, on degreased faces. The aluminium housing takes
      a lower tightening torque than the standard unit's.
    source: Harmonic Drive SE catalogue, tables 2.1.20 to 2.1.23 and page 344
  - text: The wave generator comes loose. Set it to its axial position and fix it in both directions; the motor's
      bearings take its thrust.
    source: Harmonic Drive SE catalogue, pages 342 to 347
  - text: The unit comes greased. Seal the motor side with O-rings and a shaft seal, and make it oil-tight for 4BNo.2 or
      Flexolub-A1.
    source: Harmonic Drive SE catalogue, pages 124, 341 and 349
