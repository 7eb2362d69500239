format: 1
series: CSF
where: {version: [2UH-ULW]}
include: [common/strain-wave.yaml]
ratios:
  8: [30, 50, 100]
  11: [30, 50, 100]
  14: [50, 80, 100]
  17: [50, 80, 100, 120]
  20: [50, 80, 100, 120, 160]
versions:
  2UH-ULW: {title: Ultra-light housed unit with four-point bearing, aliases: [ULW]}
tables:
  - source: Harmonic Drive SE catalogue, table 3.18
    note: The output bearing is a four-point ball bearing.
    figures: {bearing_life_exponent: 3}
  - source: Harmonic Drive SE catalogue, table 2.2.1 and illustration 3.3
    figures: {form: unit, input: bore, hollow: false, circular_spline_output: true}
  - source: Harmonic Drive SE catalogue, tables 2.2.12 and 2.2.15, and page 345
    assumed: the wave generator is bolted on and has the tolerances of a solid one, which is free of backlash
    figures: {coupling: solid, backlash_arcsec: 0}
  - source: Harmonic Drive SE catalogue, table 2.2.3
    columns: [size, ratio, peak_torque_nm, average_torque_nm, rated_torque_nm, momentary_torque_nm]
    rows:
      - [8, 30, 1.8, 1.4, 0.9, 3.3]
      - [8, 50, 3.3, 2.3, 1.8, 6.6]
      - [8, 100, 4.8, 3.3, 2.4, 9.0]
      - [11, 30, 4.5, 3.4, 2.2, 8.5]
      - [11, 50, 8.3, 5.5, 3.5, 17]
      - [11, 100, 11, 8.9, 5.0, 25]
      - [14, 50, 18, 6.9, 5.4, 35]
      - [14, 80, 23, 11, 7.8, 47]
      - [14, 100, 28, 11, 7.8, 54]
      - [17, 50, 34, 26, 16, 70]
      - [17, 80, 43, 27, 22, 87]
      - [17, 100, 54, 39, 24, 108]
      - [17, 120, 54, 39, 24, 86]
      - [20, 50, 56, 34, 25, 98]
      - [20, 80, 74, 47, 34, 127]
      - [20, 100, 82, 49, 40, 147]
      - [20, 120, 87, 49, 40, 147]
      - [20, 160, 92, 49, 40, 147]
  - source: Harmonic Drive SE catalogue, table 2.2.3
    sizes: [8, 11, 14, 17, 20]
    figures:
      max_speed_grease_rpm: [8500, 8500, 8500, 7300, 6500]
      average_speed_grease_rpm: 3500
      input_inertia_kgm2: [1.7e-7, 8.6e-7, 2.2e-6, 5.5e-6, 1.1e-5]
      mass_kg: [0.090, 0.150, 0.230, 0.320, 0.450]
  - source: Harmonic Drive SE catalogue, table 3.3
    figures: {base_life_h: 7000}
  - source: Harmonic Drive SE catalogue, table 2.2.4
    note: The diameter is A, the largest. The length is B, the sum of C, D and E.
    sizes: [8, 11, 14, 17, 20]
    figures:
      diameter_mm: [54, 63, 71, 81, 93]
      length_mm: [19.0, 21.5, 25.5, 28.5, 31.5]
  - source: Harmonic Drive SE catalogue, table 2.2.5
    sizes: [8, 11, 14, 17, 20]
    by_ratio:
      accuracy_arcmin:
        30: [2, 2, ~, ~, ~]
        50: [2, 1.5, 1.5, 1.5, 1]
        80: [~, ~, 1.5, 1.5, 1]
        100: [2, 1.5, 1.5, 1.5, 1]
        120: [~, ~, ~, 1.5, 1]
        160: [~, ~, ~, ~, 1]
      hysteresis_arcmin:
        30: [3, 3, ~, ~, ~]
        50: [2, 2, 2, 2, 2]
        80: [~, ~, 1, 1, 1]
        100: [2, 2, 1, 1, 1]
        120: [~, ~, ~, 1, 1]
        160: [~, ~, ~, ~, 1]
  - source: Harmonic Drive SE catalogue, table 2.2.6
    sizes: [8, 11, 14, 17, 20]
    figures:
      t1_nm: [0.29, 0.80, 2.0, 3.9, 7.0]
      t2_nm: [0.75, 2.0, 6.9, 12, 25]
  - source: Harmonic Drive SE catalogue, table 2.2.6
    where: {ratio: [30]}
    sizes: [8, 11]
    scale: {"*": 1e4}
    figures:
      k1_nm_rad: [0.034, 0.084]
      k2_nm_rad: [0.044, 0.130]
      k3_nm_rad: [0.054, 0.160]
  - source: Harmonic Drive SE catalogue, table 2.2.6
    where: {ratio: [50]}
    sizes: [8, 11, 14, 17, 20]
    scale: {"*": 1e4}
    figures:
      k1_nm_rad: [0.044, 0.22, 0.34, 0.81, 1.3]
      k2_nm_rad: [0.067, 0.30, 0.47, 1.1, 1.8]
      k3_nm_rad: [0.084, 0.32, 0.57, 1.3, 2.3]
  - source: Harmonic Drive SE catalogue, table 2.2.6
    where: {ratio: [80, 100, 120, 160]}
    sizes: [8, 11, 14, 17, 20]
    scale: {"*": 1e4}
    figures:
      k1_nm_rad: [0.091, 0.27, 0.47, 1.0, 1.6]
      k2_nm_rad: [0.10, 0.34, 0.61, 1.4, 2.5]
      k3_nm_rad: [0.12, 0.44, 0.71, 1.6, 2.9]
  - source: Harmonic Drive SE catalogue, tables 2.2.7 and 2.2.8
    sizes: [8, 11, 14, 17, 20]
    scale: {starting_torque_nm: 0.01}
    by_ratio:
      starting_torque_nm:
        30: [1.5, 3.0, ~, ~, ~]
        50: [0.9, 1.8, 3.6, 5.5, 7.2]
        80: [~, ~, 2.6, 3.6, 4.5]
        100: [0.7, 1.2, 2.3, 3.1, 4.0]
        120: [~, ~, ~, 2.9, 3.6]
        160: [~, ~, ~, ~, 3.1]
      backdriving_torque_nm:
        30: [0.70, 1.4, ~, ~, ~]
        50: [0.55, 1.1, 1.6, 2.7, 4.3]
        80: [~, ~, 1.6, 2.7, 4.5]
        100: [0.75, 1.5, 1.9, 3.0, 4.8]
        120: [~, ~, ~, 3.3, 5.2]
        160: [~, ~, ~, ~, 6.1]
  - source: Harmonic Drive SE catalogue, table 2.2.9
    note: To be added to the running torque at ratio 100, which is only given as a chart.
    sizes: [8, 11, 14, 17, 20]
    scale: {"*": 0.01}
    by_ratio:
      running_torque_offset_nm:
        30: [0.54, 1.05, ~, ~, ~]
        50: [0.23, 0.43, 0.63, 1.01, 1.54]
        80: [~, ~, 0.11, 0.17, 0.27]
        120: [~, ~, ~, -0.13, -0.19]
        160: [~, ~, ~, ~, -0.45]
  - source: Harmonic Drive SE catalogue, example on page 134
    assumed: CSF-14-80-2UH-ULW has 73 % at rated torque and 1,000 rpm, so the readings are scaled by 73/80
    figures: {efficiency_scale: 0.9125}
  - source: Harmonic Drive SE catalogue, table 2.2.10
    note: >-
      Each force holds alone, on a bearing that turns. The moment stiffness is printed in Nm/arcmin and is a mean,
      give or take 20 %.
    sizes: [8, 11, 14, 17, 20]
    scale: {bearing_stiffness_nm_rad: 3437.75}
    figures:
      bearing_pitch_mm: [29.0, 37.1, 44.3, 52.7, 61.4]
      bearing_offset_mm: [7.9, 8.15, 8.4, 9.2, 9.7]
      bearing_dynamic_n: [1800, 2800, 3900, 5200, 6700]
      bearing_static_n: [2200, 3500, 5000, 7000, 9400]
      bearing_moment_nm: [8.7, 14, 26, 40, 56]
      bearing_stiffness_nm_rad: [2.9, 5.0, 8.7, 13.4, 18.9]
      bearing_stiffness_lower_fraction: 0.8
      bearing_axial_n: [353, 548, 764, 1019, 1312]
      bearing_radial_n: [236, 367, 512, 682, 879]
  - source: Harmonic Drive SE catalogue, table 2.2.12
    sizes: [8, 11, 14, 17, 20]
    figures:
      tolerance_a_mm: [0.010, 0.011, 0.011, 0.015, 0.017]
      tolerance_b_mm: [0.006, 0.007, 0.008, 0.010, 0.010]
      tolerance_c_mm: [0.006, 0.007, 0.016, 0.018, 0.019]
  - source: Harmonic Drive SE catalogue, table 2.2.13
    sizes: [8, 11, 14, 17, 20]
    figures:
      output_bolt_count: [6, 8, 10, 16, 18]
      output_bolt_thread: M3
      output_bolt_circle_mm: [{value: 24.5, printed: 24.54, reason: "table 2.2.4 has 24.5"}, 32, 39, 47.5, 56]
      output_bolt_tightening_nm: 2.0
      output_bolt_capacity_nm: [30.6, 53.3, 81.2, 158, 210]
  - source: Harmonic Drive SE catalogue, table 2.2.14
    sizes: [8, 11, 14, 17, 20]
    figures:
      housing_bolt_count: [4, 4, 6, 10, 12]
      housing_bolt_thread: M3
      housing_bolt_circle_mm: [48, 57, 65, 74.5, 84.5]
      housing_bolt_tightening_nm: 1.4
      housing_bolt_capacity_nm: [28, 33.2, 56.8, 108, 147]
  - source: Harmonic Drive SE catalogue, table 2.2.15
    sizes: [8, 11, 14, 17, 20]
    figures:
      hub_bolt_count: 4
      hub_bolt_thread: [M2, M2.5, M2.5, M3, M3]
      hub_bolt_circle_mm: [7.5, 12, 16, 19.5, 25.5]
      hub_bolt_tightening_nm: [0.54, 1.08, 1.08, 2.0, 2.0]
      hub_bolt_capacity_nm: [2.53, 6.48, 8.64, 16.2, 21.2]
  - source: Harmonic Drive SE catalogue, table 2.2.16 and page 349
    note: Ask the vendor before using SK-2 in size 20.
    sizes: [8, 11, 14, 17, 20]
    figures:
      lubricant: [SK-2, SK-2, SK-2, SK-2, SK-1A]
      other_lubricants: [~, ~, ~, ~, SK-2]
      bearing_lubricant: Multemp HL-D
      ambient_min_c: 0
      ambient_max_c: 40
instructions:
  - text: The wave generator is held by four screws, so the motor shaft needs a flange or hub that takes them.
    source: Harmonic Drive SE catalogue, table 2.2.15
  - text: Set the wave generator to the axial position H on the drawing, within its tolerance.
    source: Harmonic Drive SE catalogue, table 2.2.4
  - text: Use class 12.9 screws on degreased faces. Those of the aluminium housing are tightened to 1.4 Nm only.
    source: Harmonic Drive SE catalogue, table 2.2.14 and page 344
