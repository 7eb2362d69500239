format: 1
series: CSF
where: {version: [2UP]}
include: [common/strain-wave.yaml]
ratios:
  8: [30, 50, 100]
  11: [30, 50, 100]
  14: [30, 50, 100]
versions:
  2UP: {title: Short housed unit with cross roller bearing}
tables:
  - source: Harmonic Drive SE catalogue, table 2.10.1 and illustration 3.3
    figures: {form: unit, input: bore, hollow: false, circular_spline_output: true}
  - source: Harmonic Drive SE catalogue, tables 2.10.13 and 2.10.14, and page 345
    assumed: the tolerances and bores are those of CSF Mini's solid wave generator, which is free of backlash
    figures: {coupling: solid, backlash_arcsec: 0}
  - source: Harmonic Drive SE catalogue, table 2.10.3
    columns: [size, ratio, peak_torque_nm, average_torque_nm, rated_torque_nm, momentary_torque_nm]
    rows:
      - [8, 30, 1.8, 1.4, 0.9, 3.3]
      - [8, 50, 3.3, 2.3, 1.8, 6.6]
      - [8, 100, 4.8, 3.3, 2.4, 9.0]
      - [11, 30, 4.5, 3.4, 2.2, 8.5]
      - [11, 50, 8.3, 5.5, 3.5, 17]
      - [11, 100, 11, 8.9, 5.0, 25]
      - [14, 30, 9.0, 6.8, 4.0, 17]
      - [14, 50, 18, 6.9, 5.4, 35]
      - [14, 100, 28, 11, 7.8, 54]
  - source: Harmonic Drive SE catalogue, table 2.10.3
    sizes: [8, 11, 14]
    scale: {input_inertia_kgm2: 1e-8}
    figures:
      max_speed_grease_rpm: 8500
      average_speed_grease_rpm: 3500
      input_inertia_kgm2: [40, 150, 400]
      mass_kg: [0.20, 0.33, 0.62]
  - source: Harmonic Drive SE catalogue, table 3.3
    figures: {base_life_h: 7000}
  - source: Harmonic Drive SE catalogue, table 2.10.4
    note: >-
      The diameter is A, the largest. The length is B, the sum of C, D and E (0.5 mm more for size 14). The bore is O,
      as table 2.10.14 calls it.
    sizes: [8, 11, 14]
    figures:
      diameter_mm: [66, 80, 100]
      length_mm: [24.8, 27, 34]
      bore_mm: [5, 5, 8]
  - source: Harmonic Drive SE catalogue, table 2.10.14
    note: Another bore is a special design.
    sizes: [8, 11, 14]
    figures:
      min_bore_mm: [2, 3, 4]
      max_bore_mm: [8, 8, 10]
  - source: Harmonic Drive SE catalogue, table 2.10.6
    sizes: [8, 11, 14]
    by_ratio:
      accuracy_arcmin:
        30: [2, 2, 2]
        50: [2, 1.5, 1.5]
        100: [2, 1.5, 1.5]
      hysteresis_arcmin:
        30: [3, 3, 3]
        50: [2, 2, 2]
        100: [2, 2, 1]
  - source: Harmonic Drive SE catalogue, table 2.10.7
    sizes: [8, 11, 14]
    scale: {k1_nm_rad: 1e4, k2_nm_rad: 1e4, k3_nm_rad: 1e4}
    figures:
      t1_nm: [0.29, 0.80, 2.0]
      t2_nm: [0.75, 2.0, 6.9]
    by_ratio:
      k1_nm_rad:
        30: [0.034, 0.084, 0.188]
        50: [0.044, 0.221, 0.335]
        100: [0.090, 0.267, 0.468]
      k2_nm_rad:
        30: [0.044, 0.124, 0.235]
        50: [0.067, 0.300, 0.468]
        100: [0.104, 0.333, 0.601]
      k3_nm_rad:
        30: [0.054, 0.158,
          {value: 0.335, printed: 0.355, reason: "table 2.8.10 has 3,350 Nm/rad and agrees in every other cell"}]
        50: [0.084, 0.320, 0.568]
        100: [0.120, 0.432, 0.700]
  - source: Harmonic Drive SE catalogue, tables 2.10.8 and 2.10.9
    sizes: [8, 11, 14]
    scale: {starting_torque_nm: 0.01}
    by_ratio:
      starting_torque_nm:
        30: [1.5, 3.4, 4.6]
        50: [0.92, 2.0, 3.5]
        100: [0.65, 1.5, 2.2]
      backdriving_torque_nm:
        30: [0.70, 1.7, 2.4]
        50: [0.55, 1.2, 1.6]
        100: [0.75, 1.5, 1.8]
  - source: Harmonic Drive SE catalogue, table 2.10.10
    note: To be added to the running torque at ratio 100, which is only given as a chart.
    sizes: [8, 11, 14]
    scale: {"*": 0.01}
    by_ratio:
      running_torque_offset_nm:
        30: [0.49, 0.81, 1.25]
        50: [0.22, 0.36, 0.55]
  - source: Harmonic Drive SE catalogue, example on page 301
    assumed: CSF-11-50-2UP has 74 % at rated torque and 1,000 rpm, so the readings are scaled by 74/80
    figures: {efficiency_scale: 0.925}
  - source: Harmonic Drive SE catalogue, table 2.10.11
    note: >-
      Each force holds alone, on a bearing that turns. The moment stiffness is printed in Nm/arcmin and is a mean,
      give or take 20 %. Size 11's dynamic rating is kept as printed, though its allowed forces suggest 6,500 N.
    sizes: [8, 11, 14]
    scale: {bearing_stiffness_nm_rad: 3437.75}
    figures:
      bearing_pitch_mm: [35, 42.5, 54]
      bearing_offset_mm: [12.9, 14, 14]
      bearing_dynamic_n: [5800, 5600, 7400]
      bearing_static_n: [8000, 9900, 12800]
      bearing_moment_nm: [15, 40, 75]
      bearing_stiffness_nm_rad: [5.8, 11.6, 23.3]
      bearing_stiffness_lower_fraction: 0.8
      bearing_axial_n: [1239, 1389, 1581]
      bearing_radial_n: [830, 930, 1059]
  - source: Harmonic Drive SE catalogue, table 2.10.13
    sizes: [8, 11, 14]
    figures:
      tolerance_a_mm: [0.010, 0.011, 0.011]
      tolerance_b_mm: [0.006, 0.007, 0.008]
      tolerance_c_mm: [0.006, 0.007, 0.016]
  - source: Harmonic Drive SE catalogue, table 2.10.15
    note: The motor bolts are those of the adapter flange. The housing's column for size 14 is headed 11.
    sizes: [8, 11, 14]
    figures:
      motor_bolt_count: 4
      motor_bolt_thread: [M3, M3, M4]
      motor_bolt_circle_mm: [52, 63, 70.71]
      motor_bolt_tightening_nm: [0.85, 0.85, 2.0]
      motor_bolt_capacity_nm: [18, 22, 44]
      housing_bolt_count: 4
      housing_bolt_thread: [M3, M4, M5]
      housing_bolt_circle_mm: [58, 70, 88]
      housing_bolt_tightening_nm: [1.2, 2.7, 5.4]
      housing_bolt_capacity_nm: [29, 59.1, 119]
      output_bolt_count: 6
      output_bolt_thread: [M3, M4, M5]
      output_bolt_circle_mm: [25.5, 33, 44]
      output_bolt_tightening_nm: [2.0, 4.5, 9.0]
      output_bolt_capacity_nm: [31.9, 69.6,
        {value: 148, printed: 184, assumed: "six M5 on 44 mm at 9 Nm work out at 148 Nm, so two digits seem swapped"}]
  - source: Harmonic Drive SE catalogue, pages 304 and 349
    figures: {lubricant: SK-2, ambient_min_c: 0, ambient_max_c: 40}
instructions:
  - text: Set the wave generator to the axial position H on the drawing, within its tolerance.
    source: Harmonic Drive SE catalogue, table 2.10.4
  - text: Use class 12.9 screws, at least 3.6 mm deep for M3, 4.8 mm for M4 and 6 mm for M5.
    source: Harmonic Drive SE catalogue, table 2.10.15
  - text: Keep length A of the vendor's installation drawing below 2.5 mm for size 8, 4.5 mm for 11 and 6 mm for 14.
    source: Harmonic Drive SE catalogue, illustration 2.10.9 and table 2.10.16
