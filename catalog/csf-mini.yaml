format: 1
series: CSF
size_suffix: {3: B}
where: {version: [1U, 1U-CC, 2XH-J, 1U-F, 1U-CC-F, 2XH-F]}
include: [common/strain-wave.yaml]
ratios:
  3: [30, 50, 100]
  5: [30, 50, 100]
  7: [30, 50, 100]
  8: [30, 50, 100]
  11: [30, 50, 100]
  14: [30, 50, 80, 100]
versions:
  1U: {title: "Mini unit with output shaft, input shaft and wide flange", sizes: [3, 5, 8, 11, 14]}
  1U-CC: {title: "Mini unit with output shaft, input hub and wide flange", sizes: [3, 5, 8, 11, 14]}
  2XH-J: {title: "Mini unit with output shaft, input hub and narrow flange", sizes: [5, 7, 8, 11, 14]}
  1U-F: {title: "Mini unit with output flange, input shaft and wide flange", sizes: [5, 8, 11, 14]}
  1U-CC-F: {title: "Mini unit with output flange, input hub and wide flange", sizes: [5, 8, 11, 14]}
  2XH-F: {title: "Mini unit with output flange, input hub and narrow flange", sizes: [5, 7, 8, 11, 14]}
tables:
  - source: Harmonic Drive SE catalogue, table 3.18
    note: The output bearing is a four-point ball bearing.
    figures: {bearing_life_exponent: 3}
  - source: Harmonic Drive SE catalogue, table 2.8.1 and illustration 3.3
    figures: {form: unit, input: bore, hollow: false, circular_spline_output: true}
  - source: Harmonic Drive SE catalogue, table 2.8.1
    where: &input_shafts {version: [1U, 1U-F]}
    figures: {input: shaft}
  - source: Harmonic Drive SE catalogue, table 2.8.3
    columns: [size, ratio, peak_torque_nm, average_torque_nm, rated_torque_nm, momentary_torque_nm]
    rows:
      - [3, 30, 0.13, 0.10, 0.06, 0.22]
      - [3, 50, 0.21, 0.13, 0.11, 0.41]
      - [3, 100, 0.30, 0.23, 0.15, 0.57]
      - [5, 30, 0.50, 0.38, 0.25, 0.90]
      - [5, 50, 0.90, 0.53, 0.40, 1.80]
      - [5, 100, 1.40, 0.94, 0.60, 2.70]
      - [7, 30, 1.00, 0.77, 0.48, 1.80]
      - [7, 50, 1.8, 1.1, 0.8, 3.5]
      - [7, 100, 2.6, 1.8, 1.2, 5.2]
      - [8, 30, 1.8, 1.4, 0.9, 3.3]
      - [8, 50, 3.3, 2.3, 1.8, 6.6]
      - [8, 100, 4.8, 3.3, 2.4, 9.0]
      - [11, 30, 4.5, 3.4, 2.2, 8.5]
      - [11, 50, 8.3, 5.5, 3.5, 17]
      - [11, 100, 11, 8.9, 5.0, 25]
      - [14, 30, 9, 6.8, 4.0, 17]
      - [14, 50, 18, 6.9, 5.4, 35]
      - [14, 80, 23, 11, 7.8, 47]
      - [14, 100, 28, 11, 7.8, 54]
  - source: Harmonic Drive SE catalogue, table 2.8.3
    sizes: [3, 5, 7, 8, 11, 14]
    figures:
      max_speed_grease_rpm: [10000, 10000, 8500, 8500, 8500, 8500]
      average_speed_grease_rpm: [6500, 6500, 3500, 3500, 3500, 3500]
  - source: Harmonic Drive SE catalogue, table 2.8.3
    note: &small_inertia Size 3B is as printed, but far below what the other sizes suggest.
    where: *input_shafts
    sizes: [3, 5, 8, 11, 14]
    scale: {input_inertia_kgm2: 1e-4}
    figures:
      input_inertia_kgm2: [5.3e-7, 2.5e-4, 3.2e-3, 1.4e-2, 3.4e-2]
  - source: Harmonic Drive SE catalogue, table 2.8.3
    note: *small_inertia
    where: &hubs {version: [1U-CC, 2XH-J, 1U-CC-F, 2XH-F]}
    sizes: [3, 5, 7, 8, 11, 14]
    scale: {input_inertia_kgm2: 1e-4}
    figures:
      input_inertia_kgm2: [7.0e-7, 2.5e-4, 1.1e-3, 3.0e-3, 1.2e-2, 3.3e-2]
  - source: Harmonic Drive SE catalogue, table 3.3
    figures: {base_life_h: 7000}

  # Mass and dimensions
  - source: Harmonic Drive SE catalogue, illustrations 2.8.7 and 2.8.8
    columns: [size, version, mass_kg]
    rows:
      - [3, 1U, 0.0137]
      - [3, 1U-CC, 0.0114]
  - source: Harmonic Drive SE catalogue, table 2.8.4
    note: &a_and_b The diameter is A, the largest. The length is B, the sum of C, D and E, with the shafts.
    where: {version: [1U]}
    sizes: [5, 8, 11, 14]
    figures:
      diameter_mm: [26.5, 40, 54, 68]
      length_mm: [37, 65.5, 82.5, 95.4]
      mass_kg: [0.035, 0.130, 0.240, 0.440]
  - source: Harmonic Drive SE catalogue, table 2.8.5
    note: &a_b_and_g >-
      The diameter is A, the largest. The length is B, with the hub; for size 14 it is g, which is 0.4 mm more.
      The bore is the H7 diameter that equals the component set's bore.
    where: {version: [1U-CC]}
    sizes: [5, 8, 11, 14]
    figures:
      diameter_mm: [26.5, 40, 54, 68]
      length_mm: [30.5, 51, 64.3, 70.4]
      bore_mm: [3, 3, 5, 6]
      mass_kg: [0.027, 0.111, 0.176, 0.335]
  - source: Harmonic Drive SE catalogue, table 2.8.6
    note: *a_b_and_g
    where: {version: [2XH-J]}
    sizes: [5, 7, 8, 11, 14]
    figures:
      diameter_mm: [29, 37, 43.5, 58, 73]
      length_mm: [30.5, 40.15, 51, 64.3, 70.4]
      bore_mm: [3, 4, 3, 5, 6]
      mass_kg: [0.027, 0.050, 0.111, 0.176, 0.335]
  - source: Harmonic Drive SE catalogue, table 2.8.7
    note: *a_and_b
    where: {version: [1U-F]}
    sizes: [5, 8, 11, 14]
    figures:
      diameter_mm: [26.5, 40, 54, 68]
      length_mm: [27, 45.5, 56.5, 70.4]
      mass_kg: [0.034, 0.120, 0.220, 0.405]
  - source: Harmonic Drive SE catalogue, table 2.8.8
    note: *a_b_and_g
    where: {version: [1U-CC-F]}
    sizes: [5, 8, 11, 14]
    figures:
      diameter_mm: [26.5, 40, 54, 68]
      length_mm: [20.5, 31, 38.3, 45.4]
      bore_mm: [3, 3, 5, 6]
      mass_kg: [0.025, 0.100, 0.150, 0.295]
  - source: Harmonic Drive SE catalogue, table beside table 2.8.8
    note: >-
      The diameter is A, the largest. The length is B, with the hub; for size 14 it is e, which is 0.4 mm more.
      The bore is T, which equals the component set's bore.
    where: {version: [2XH-F]}
    sizes: [5, 7, 8, 11, 14]
    figures:
      diameter_mm: [29, 37, 43.5, 58, 73]
      length_mm: [20.5, 25.15, 31, 38.3, 45.4]
      bore_mm: [3, 4, 3, 5, 6]
      mass_kg: [0.025, 0.045, 0.100, 0.150, 0.295]

  # Wave generator
  - source: Harmonic Drive SE catalogue, table 2.8.18
    note: Another bore may change the set screws and the torque that the hub can carry.
    where: *hubs
    sizes: [3, 5, 7, 8, 11, 14]
    figures:
      bore_mm: [2, ~, ~, ~, ~, ~]
      min_bore_mm: [~, 1.5, 2, 2, 3, 4]
      max_bore_mm: [~, 6, 7, 4, 7, 8]
      max_solid_bore_mm: [~, ~, ~, 8, 8, 10]
  - source: Harmonic Drive SE catalogue, tables 2.8.17, 2.8.18 and 3.26
    where: *hubs
    sizes: [3, 5, 7, 8, 11, 14]
    figures:
      coupling: [solid, solid,
        {value: solid, assumed: "as for sizes 3B and 5, no second tolerance or bore range is printed"},
        oldham, oldham, oldham]
      solid_coupling: [false, false, false, true, true, true]
  - source: Harmonic Drive SE catalogue, table 3.26
    where: {version: [1U, 1U-F], size: [3, 5]}
    figures: {coupling: solid}
  - source: Harmonic Drive SE catalogue, text to table 2.8.17
    assumed: the standard gear has an Oldham coupling; nothing says that those with an input shaft lack it
    where: {version: [1U, 1U-F], size: [8, 11, 14]}
    figures: {coupling: oldham}
  - source: Harmonic Drive SE catalogue, table 3.26 and page 345
    assumed: no backlash is printed; these sizes have a solid wave generator, which is said to be free of it
    where: {size: [3, 5]}
    figures: {backlash_arcsec: 0}
  - source: CSF/CSG catalogue, table 45
    assumed: no backlash is printed; that of the component set with its Oldham coupling is used
    sizes: [8, 11, 14]
    by_ratio:
      backlash_arcsec:
        30: [59, 49, 60]
        50: [35, 29.1, 36]
        80: [~, ~, 23]
        100: [18, 15, 18]
  - source: Harmonic Drive SE catalogue, page 345
    where: {version: [1U-CC, 2XH-J, 1U-CC-F, 2XH-F], size: [8, 11, 14]}
    figures: {solid_backlash_arcsec: 0}

  # Accuracy and stiffness
  - source: Harmonic Drive SE catalogue, table 2.8.9
    sizes: [3, 5, 7, 8, 11, 14]
    figures:
      lost_motion_arcmin: [1.5, 1.5, 1.5, 1, 1, 1]
      repeatability_arcmin: [1.17, 0.17, 0.17, 0.1, 0.1, 0.1]
    by_ratio:
      accuracy_arcmin:
        30: [10, 4, 3, 2, 2, 2]
        50: [10, 3, 2.5, 2, 1.5, 1.5]
        80: [~, ~, ~, ~, ~, 1.5]
        100: [10, 3, 2.5, 2, 1.5, 1.5]
      hysteresis_arcmin:
        30: [4.5, 3, 3, 3, 3, 3]
        50: [4, 3, 2, 2, 2,
          {value: 2, printed: 1, assumed: "tables 2.2.5 and 2.10.6 give 2 for the same size and ratio"}]
        80: [~, ~, ~, ~, ~, 1]
        100: [4, 3, 2, 2, 2, 1]
  - source: Harmonic Drive SE catalogue, table 2.8.10
    sizes: [3, 5, 7, 8, 11, 14]
    figures:
      t1_nm: [0.016, 0.075, 0.15, 0.29, 0.8, 2]
      t2_nm: [0.05, 0.22, 0.40, 0.75, 2, 6.9]
  - source: Harmonic Drive SE catalogue, table 2.8.10
    where: {version: [1U, 1U-CC, 2XH-J]}
    sizes: [3, 5, 7, 8, 11, 14]
    by_ratio:
      k1_nm_rad:
        30: [27, 90, 170, 310, 770, 1720]
        50: [30, 110, 200, 390, 1770, 2860]
        80: [~, ~, ~, ~, ~, 3780]
        100: [34, 150, 300, 720, 2060, 3780]
      k2_nm_rad:
        30: [40, 110, 200, 390, 1090, 2100]
        50: [47, 140, 300, 560, 2250, 3780]
        80: [~, ~, ~, ~, ~, 4600]
        100: [54, 180, 370, 800, 2430, 4600]
      k3_nm_rad:
        30: [51, 120, 270, 460, 1340, 2860]
        50: [57, 170, 340, 670, 2360, 4400]
        80: [~, ~, ~, ~, ~, 5160]
        100: [67, 200, 440, 890, 2910, 5160]
  - source: Harmonic Drive SE catalogue, table 2.8.10
    where: &output_flanges {version: [1U-F, 1U-CC-F, 2XH-F]}
    sizes: [5, 7, 8, 11, 14]
    by_ratio:
      k1_nm_rad:
        30: [100, 170, 340, 840, 1880]
        50: [130, 270, 440, 2210, 3350]
        80: [~, ~, ~, ~, 4680]
        100: [200, 440, 900, 2670, 4680]
      k2_nm_rad:
        30: [130, 240, 440, 1240, 2350]
        50: [180, 370, 670, 3000, 4680]
        80: [~, ~, ~, ~, 6010]
        100: [270, 540, 1040, 3330, 6010]
      k3_nm_rad:
        30: [160, 300, 540, 1580, 3350]
        50: [250, 470, 840, 3200, 5680]
        80: [~, ~, ~, ~, 7000]
        100: [300, 640, 1200, 4320, 7000]

  # Losses
  - source: Harmonic Drive SE catalogue, tables 2.8.11 and 2.8.12
    sizes: [5, 7, 8, 11, 14]
    scale: {starting_torque_nm: 0.01}
    by_ratio:
      starting_torque_nm:
        30: [0.53, 0.87, 1.3, 3.4, 6.4]
        50: [0.40, 0.59, 0.8, 2.0, 4.1]
        80: [~, ~, ~, ~, 2.8]
        100: [0.30, 0.44, 0.59, 1.5, 2.5]
      backdriving_torque_nm:
        30: [0.29, 0.49, 0.70, 1.7, 2.4]
        50: [0.21, 0.36, 0.55, 1.2, 1.6]
        80: [~, ~, ~, ~, 1.6]
        100: [0.27, 0.47, 0.75, 1.5, 1.8]
  - source: Harmonic Drive SE catalogue, tables 2.8.11 and 2.8.12
    scale: {starting_torque_nm: 0.01}
    columns: [size, ratio, version, starting_torque_nm, backdriving_torque_nm]
    rows:
      - [3, 30, 1U, 0.34, 0.14]
      - [3, 50, 1U, 0.30, 0.14]
      - [3, 100, 1U, 0.26, 0.16]
      - [3, 30, 1U-CC, 0.32, 0.12]
      - [3, 50, 1U-CC, 0.28, 0.11]
      - [3, 100, 1U-CC, 0.24, 0.13]
  - source: Harmonic Drive SE catalogue, table 2.8.13
    note: &offset To be added to the running torque at ratio 100, which is only given as a chart.
    sizes: [5, 7, 8, 11, 14]
    scale: {"*": 0.01}
    by_ratio:
      running_torque_offset_nm:
        30: [0.26, 0.30, 0.44, 0.81, 1.33]
        50: [0.11, 0.13, 0.19, 0.36, 0.58]
        80: [~, ~, ~, ~, 0.1]
  - source: Harmonic Drive SE catalogue, table 2.8.13
    note: *offset
    scale: {running_torque_offset_nm: 0.01}
    columns: [size, ratio, version, running_torque_offset_nm]
    rows:
      - [3, 30, 1U, 0.026]
      - [3, 50, 1U, 0.023]
      - [3, 30, 1U-CC, 0.020]
      - [3, 50, 1U-CC, 0.017]
  - source: third-party readings of Harmonic Drive HFUC charts at ratio 100, temperature not stated
    assumed: >-
      no efficiency table is printed for this gear; the readings for size 14 are scaled by 78/82 to meet the
      example in PMG table 25.1, and may be too high for so small a gear
    where: {size: [3, 7]}
    figures: {efficiency_at_500_rpm: 0.83, efficiency_at_1000_rpm: 0.80, efficiency_at_2000_rpm: 0.75,
      efficiency_at_3500_rpm: 0.70, efficiency_scale: 0.95122}

  # Bearings
  - source: Harmonic Drive SE catalogue, table 2.8.14
    note: >-
      A four-point bearing. Each force holds alone, on a bearing that turns; on an output shaft the radial force
      acts at its middle. The moment stiffness is printed in Nm/arcmin.
    sizes: [3, 5, 7, 8, 11, 14]
    scale: {bearing_stiffness_nm_rad: 3437.75}
    figures:
      bearing_pitch_mm: [7.7, 13.5, 17, 20.5, 27.5, 35]
      bearing_offset_mm: [4.1, 4.85, 6.0, 7.3, 9, 11.4]
      bearing_dynamic_n: [665, 914, 1440, 2160, 3890, 6120]
      bearing_static_n: [424, 763, 1210, 1900, 3540, 5850]
      bearing_moment_nm: [0.27, 0.89, 1.76, 3.46, 6.6, 13.2]
      bearing_stiffness_nm_rad: [0.026, 0.22, 0.44, 0.8, 2.16, 3.9]
      bearing_axial_n: [130, 270, 440, 630, 1150, 1800]
      bearing_radial_n: [36, 90, 140, 200, 300, 550]
  - source: Harmonic Drive SE catalogue, table 2.8.16
    note: At an average of 2,000 rpm. An axial force lowers it; 7.5 N leaves 20.6 N on size 14.
    where: *input_shafts
    sizes: [3, 5, 8, 11, 14]
    figures:
      input_radial_n: [6, 8, 10, 20, 30]

  # Assembly
  - source: Harmonic Drive SE catalogue, table 2.8.17
    where: *hubs
    sizes: [3, 5, 7, 8, 11, 14]
    figures:
      tolerance_a_mm: [0.006, 0.008, 0.008, 0.010, 0.011, 0.011]
      tolerance_b_mm: [0.004, 0.005, 0.005, 0.012, 0.012, 0.017]
      tolerance_c_mm: [0.004, 0.005, 0.005, 0.015, 0.015, 0.030]
      solid_tolerance_b_mm: [~, ~, ~, 0.006, 0.007, 0.008]
      solid_tolerance_c_mm: [~, ~, ~, 0.006, 0.007, 0.016]
  - source: Harmonic Drive SE catalogue, table 2.8.19
    where: {version: [1U, 1U-CC, 1U-F, 1U-CC-F]}
    sizes: [3, 5, 8, 11, 14]
    figures:
      housing_bolt_count: 4
      housing_bolt_thread: [M1.6, M2, M3, M4, M5]
      housing_bolt_circle_mm: [15, 23, 35, 46, 58]
      housing_bolt_tightening_nm: [0.26, 0.25, 0.85, 2.0, 4.0]
      housing_bolt_capacity_nm: [3.0, 3.5, 12, 29, 57]
  - source: Harmonic Drive SE catalogue, table 2.8.19
    where: {version: [2XH-J, 2XH-F]}
    sizes: [5, 7, 8, 11, 14]
    figures:
      housing_bolt_count: 2
      housing_bolt_thread: [M2, M2.5, M3, M4, M5]
      housing_bolt_circle_mm: [25, 31.5, 37.5, 50, 62]
      housing_bolt_tightening_nm: [0.25, 0.49, 0.85, 2.0, 4.0]
      housing_bolt_capacity_nm: [2.0, 3.8, 7.0, 16, 31]
  - source: Harmonic Drive SE catalogue, table 2.8.20
    where: *output_flanges
    sizes: [5, 7, 8, 11, 14]
    figures:
      output_bolt_count: [3, 4, 4, 6, 6]
      output_bolt_thread: [M2, M2.5, M3, M3, M4]
      output_bolt_circle_mm: [9.8, 13, 15.5, 20.5, 25.5]
      output_bolt_tightening_nm: [0.54, 1.1, 2.0, 2.0, 4.6]
      output_bolt_capacity_nm: [2, 7.2, 13, 26, 55]
  - source: Harmonic Drive SE catalogue, table 2.8.21
    note: The set screws of the hub. Size 7 is not listed.
    where: *hubs
    sizes: [3, 5, 8, 11, 14]
    figures:
      hub_bolt_count: [1, 2, 2, 2, 2]
      hub_bolt_thread: [M1.6, M2, M2, M3, M3]
      hub_bolt_tightening_nm: [0.09, 0.19, 0.19, 0.69, 0.69]
  - source: Harmonic Drive SE catalogue, pages 283 and 349
    figures: {lubricant: SK-2, ambient_min_c: 0, ambient_max_c: 40}
  - source: Harmonic Drive SE catalogue, page 283
    where: {size: [5, 7, 8, 11, 14]}
    figures: {bearing_lubricant: Multemp HL-D}
instructions:
  - text: Degrease the mating faces and use class 12.9 screws. The bolt capacities depend on both.
    source: Harmonic Drive SE catalogue, note to tables 2.8.19 and 2.8.20
  - text: Set the wave generator to the axial position on the drawing, within its tolerance. The ratings depend on it.
    source: Harmonic Drive SE catalogue, notes to tables 2.8.5, 2.8.6 and 2.8.8
    where: *hubs
  - text: Without an Oldham coupling, the motor shaft should meet the tolerances of DIN 42955 R.
    source: Harmonic Drive SE catalogue, text to table 2.8.17
    where: *hubs
