format: 1
series: CPL
vendor: Harmonic Drive
title: Lightweight cup-type component sets with a large hollow shaft
document: Harmonic Drive SE, catalogue "Gears", 1053522
include: [common/strain-wave.yaml]
ratios:
  14: [30, 50, 80, 100]
  17: [30, 50, 80, 100, 120]
  20: [30, 50, 80, 100, 120, 160]
  25: [30, 50, 80, 100, 120, 160]
  32: [30, 50, 80, 100, 120, 160]
other_size_suffix: A
versions:
  2A: {title: Component set, aliases: [2A-GR, 2A-R]}
tables:
  - source: Harmonic Drive SE catalogue, section 1.2
    figures: {form: component, input: hollow_shaft, hollow: true}
  - source: Harmonic Drive SE catalogue, table 3.3, driving arrangements and special lubricants
    figures: {base_life_h: 7000, circular_spline_output: true, special_lubricants: true}
  - source: Harmonic Drive SE catalogue, wave generator screws and page 345
    assumed: >-
      the wave generator is screwed straight to the input and no Oldham coupling is named; the catalogue calls a
      solid wave generator free of backlash
    figures: {coupling: solid, solid_coupling: false, backlash_arcsec: 0, solid_backlash_arcsec: 0}
  - source: Harmonic Drive SE catalogue, table 1.2.3
    columns: [size, ratio, peak_torque_nm, average_torque_nm, rated_torque_nm, momentary_torque_nm]
    rows:
      - [14, 30, 9.0, 6.8, 4.0, 17]
      - [14, 50, 18, 6.9, 5.4, 35]
      - [14, 80, 23, 11, 7.8, 47]
      - [14, 100, 28, 11, 7.8, 54]
      - [17, 30, 16, 12, 8.8, 30]
      - [17, 50, 34, 26, 16, 70]
      - [17, 80, 43, 27, 22, 87]
      - [17, 100, 54, 39, 24, 87]
      - [17, 120, 54, 39, 24, 87]
      - [20, 30, 27, 20, 15, 50]
      - [20, 50, 56, 34, 25, 98]
      - [20, 80, 74, 47, 34, 127]
      - [20, 100, 82, 49, 40, 134]
      - [20, 120, 87, 49, 40, 134]
      - [20, 160, 92, 49, 40, 134]
      - [25, 30, 50, 38, 27, 95]
      - [25, 50, 98, 55, 39, 186]
      - [25, 80, 137, 87, 63, 255]
      - [25, 100, 157, 108, 67, 284]
      - [25, 120, 167, 108, 67, 304]
      - [25, 160, 176, 108, 67, 314]
      - [32, 30, 100, 75, 54, 200]
      - [32, 50, 216, 108, 76, 382]
      - [32, 80, 304, 167, 118, 568]
      - [32, 100, 333, 216, 137, 647]
      - [32, 120, 353, 216, 137, 686]
      - [32, 160, 372, 216, 137, 686]
  - source: Harmonic Drive SE catalogue, table 1.2.3
    sizes: [14, 17, 20, 25, 32]
    scale: {input_inertia_kgm2: 1e-4}
    figures:
      max_speed_oil_rpm: [14000, 10000, 10000, 7500, 7000]
      max_speed_grease_rpm: [8500, 7300, 6500, 5600, 4800]
      average_speed_oil_rpm: [6500, 6500, 6500, 5600, 4600]
      average_speed_grease_rpm: 3500
      input_inertia_kgm2: [0.020, 0.049, 0.112, 0.265, 0.958]
      mass_kg: [0.055, 0.10, 0.14, 0.24, 0.54]
  - source: Harmonic Drive SE catalogue, table 1.2.4
    note: The diameter is A, the largest. The clearances are the least housing dimensions; table 1.2.10 differs.
    sizes: [14, 17, 20, 25, 32]
    figures:
      diameter_mm: [50, 60, 70, 85, 110]
      clearance_a_mm: [38, 45, 53, 66, 86]
      clearance_b_mm: [17.6, 19.3, 20.3, 24.0, 29.3]
      clearance_c_mm: [3.5, 3.8, 4.5, 5.5, 7.0]
  - source: Harmonic Drive SE catalogue, table 1.2.4
    assumed: K is read as the bore through the gear, being the only listed bore that fits inside the bolt circles
    sizes: [14, 17, 20, 25, 32]
    figures:
      hollow_diameter_mm: [13.5, 18, 21, 26, 36]
  - source: Harmonic Drive SE catalogue, table 1.2.5
    note: Higher accuracy is offered on request, without a figure.
    figures: {lost_motion_arcmin: 1, repeatability_arcmin: 0.1}
  - source: Harmonic Drive SE catalogue, tables 1.2.5 and 1.2.6
    where: {ratio: [30]}
    sizes: [14, 17, 20, 25, 32]
    scale: &stiffness {k1_nm_rad: 1e3, k2_nm_rad: 1e3, k3_nm_rad: 1e3}
    figures:
      accuracy_arcmin: [2, 1.5, 1.5, 1.5, 1.5]
      hysteresis_arcmin: 3
      k1_nm_rad: [1.9, 3.4, 5.7, 10, 24]
      k2_nm_rad: [2.4, 4.4, 7.1, 13, 30]
      k3_nm_rad: [3.4, 6.7, 11, 21, 49]
  - source: Harmonic Drive SE catalogue, table 1.2.5
    where: {ratio: [50, 80, 100, 120, 160]}
    sizes: [14, 17, 20, 25, 32]
    figures:
      accuracy_arcmin: [1.5, 1.5, 1, 1, 1]
      hysteresis_arcmin: 1
  - source: Harmonic Drive SE catalogue, table 1.2.6
    sizes: [14, 17, 20, 25, 32]
    figures:
      t1_nm: [2, 3.9, 7, 14, 29]
      t2_nm: [6.9, 12, 25, 48, 108]
  - source: Harmonic Drive SE catalogue, table 1.2.6
    where: {ratio: [50]}
    sizes: [14, 17, 20, 25, 32]
    scale: *stiffness
    figures:
      k1_nm_rad: [3.4, 8.1, 13, 25, 54]
      k2_nm_rad: [4.7, 11, 18, 34, 78]
      k3_nm_rad: [5.7, 13, 23, 44, 98]
  - source: Harmonic Drive SE catalogue, table 1.2.6
    where: {ratio: [80, 100, 120, 160]}
    sizes: [14, 17, 20, 25, 32]
    scale: *stiffness
    figures:
      k1_nm_rad: [4.7, 10, 16, 31, 67]
      k2_nm_rad: [6.1, 14, 25, 50, 110]
      k3_nm_rad: [7.1, 16, 29, 57, 120]
  - source: Harmonic Drive SE catalogue, tables 1.2.7 to 1.2.9
    note: The offset is to be added to the running torque at ratio 100, which is only given as a chart.
    sizes: [14, 17, 20, 25, 32]
    scale: {starting_torque_nm: 0.01, running_torque_offset_nm: 0.01}
    by_ratio:
      starting_torque_nm:
        30: [4.3, 6.5, 11, 19, 45]
        50: [3.3, 5.1, 6.6, 12, 26]
        80: [2.4, 3.3, 4.1, 7.7, 16]
        100: [2.1, 2.9, 3.7, 6.9, 15]
        120: [~, 2.7, 3.3, 6.3, 13]
        160: [~, ~, 2.9, 5.5, 12]
      backdriving_torque_nm:
        30: [2.0, 3.2, 5.5, 10, 21]
        50: [1.4, 2.5, 4.0, 7.5, 16]
        80: [1.4, 2.5, 4.2, 7.7, 16]
        100: [1.7, 2.8, 4.5, 8.4, 18]
        120: [~, 3.1, 4.9, 9.2, 19]
        160: [~, ~, 5.8, 11, 23]
      running_torque_offset_nm:
        30: [1.1, 1.8, 2.7, 5.0, 10]
        50: [0.5, 0.8, 1.2, 2.2, 4.5]
        80: [0.1, 0.1, 0.2, 0.3, 0.7]
        120: [~, -0.1, -0.1, -0.2, -0.5]
        160: [~, ~, -0.3, -0.6, -1.2]
  - source: Harmonic Drive SE catalogue, table 1.2.11 and oil lubrication
    note: SK-1A and SK-2 need the vendor's advice at this ratio, as does 4BNo.2 in sizes 14 and 17.
    where: {ratio: [30]}
    figures: {lubricant: Flexolub-A1, other_lubricants: "SK-1A, 4BNo.2, ISO VG68"}
  - source: Harmonic Drive SE catalogue, table 1.2.11 and oil lubrication
    where: {ratio: [30], size: [14, 17]}
    figures: {other_lubricants: "SK-2, 4BNo.2, ISO VG68"}
  - source: Harmonic Drive SE catalogue, table 1.2.11 and oil lubrication
    note: Flexolub-A1 needs the vendor's advice.
    where: {ratio: [50, 80, 100, 120], size: [14, 17]}
    figures: {lubricant: SK-2, other_lubricants: "4BNo.2, Flexolub-A1, ISO VG68"}
  - source: Harmonic Drive SE catalogue, table 1.2.11 and oil lubrication
    note: SK-2 and Flexolub-A1 need the vendor's advice.
    where: {ratio: [50, 80, 100, 120, 160], size: [20, 25, 32]}
    figures: {lubricant: SK-1A, other_lubricants: "SK-2, 4BNo.2, Flexolub-A1, ISO VG68"}
  - source: Harmonic Drive SE catalogue, tables 1.2.12 and 1.2.13
    note: A vertical wave generator is a horizontal axis, and wave generator down is output up.
    sizes: [14, 17, 20, 25, 32]
    figures:
      grease_horizontal_g: [5.5, 10, 16, 30, 60]
      grease_output_up_g: [7, 12, 18, 35, 70]
      grease_output_down_g: [8.5, 14, 21, 40, 80]
      oil_level_horizontal_mm: [10, 12, 14, 17, 24]
      oil_level_vertical_mm: [1, 1, 1, 2, 3]
  - source: Harmonic Drive SE catalogue, tables 1.2.14 and 1.2.15
    sizes: [14, 17, 20, 25, 32]
    figures:
      tolerance_a_mm: [0.011, 0.012, 0.013, 0.014, 0.016]
      tolerance_b_mm: [0.008, 0.011, 0.014, 0.018, 0.022]
      tolerance_c_mm: [0.015, 0.018, 0.019, 0.022, 0.022]
      tolerance_d_mm: [0.011, 0.015, 0.017, 0.024, 0.026]
      tolerance_e_mm: [0.011, 0.015, 0.017, 0.024, 0.026]
      tolerance_f_mm: [0.008, 0.010, 0.010, 0.012, 0.012]
      tolerance_g_mm: [0.016, 0.018, 0.019, 0.022, 0.022]
      dimension_clamp_ring_diameter_mm: [24.5, 29, 34, 42, 55]
      dimension_clamp_ring_radius_mm: [1.2, 1.2, 1.4, 1.5, 2.0]
      dimension_clamp_ring_thickness_mm: [3, 3, 3, 5, 7]
  - source: Harmonic Drive SE catalogue, table 1.2.16
    note: The capacity needs the supplied friction shim, which raises the friction coefficient to 0.4.
    sizes: [14, 17, 20, 25, 32]
    figures:
      output_bolt_friction: 0.4
      output_bolt_count: [12, 14, 12, 12, 12]
      output_bolt_thread: [M2.5, M2.5, M3, M4, M5]
      output_bolt_circle_mm: [18.9, 23.1, 27.0, 33.6, 44.9]
      output_bolt_tightening_nm: [1.2, 1.2, 2.2, 5.1, 10]
      output_bolt_capacity_nm: [57, 87, 134, 328, 778]
  - source: Harmonic Drive SE catalogue, table 1.2.17
    sizes: [14, 17, 20, 25, 32]
    figures:
      housing_bolt_count: 12
      housing_bolt_thread: [M3, M3, M3, M4, M5]
      housing_bolt_circle_mm: [44, 54, 62, 75, 100]
      housing_bolt_tightening_nm: [2.1, 2.1, 2.1, 5.1, 10]
      housing_bolt_capacity_nm: [110, 130, 150, 315, 690]
instructions:
  - text: The ratings need a stiff housing and input shaft. Ask the vendor before using a light structure that gives
      the circular spline or wave generator less radial support than usual.
    source: Harmonic Drive SE catalogue, section 1.2, rating table
  - text: Bolt the flexspline with class 12.9 screws, the supplied friction shim and a clamping ring of your own with
      a rounded edge. The wave generator takes four axial screws. Holes without a dimension are not for fastening.
    source: Harmonic Drive SE catalogue, tables 1.2.4 and 1.2.15 to 1.2.18
  - text: The set comes dry. Grease the teeth, the wave generator bearing and the inside of the cup, and keep the
      housing less than half full. Flexolub-A1 and 4BNo.2 need an oil-tight housing.
    source: Harmonic Drive SE catalogue, section 1.2, lubrication, and page 349
