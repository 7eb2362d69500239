format: 1
series: PMG
in_first_release: true
vendor: Harmonic Drive
title: Miniature gearboxes with output shaft
document: Harmonic Drive AG, PMG engineering data, 1019648 12/2014
size_suffix: A
include: [common/strain-wave.yaml]
ratios:
  5: [50, 80, 100]
  8: [50, 72, 100]
  11: [50, 72, 100]
  14: [50, 72, 88, 100, 110]
versions:
  M: {title: Gearbox with a hub for the motor shaft}
  S: {title: Gearbox with input shaft}
tables:
  - source: PMG engineering data, table 9.2 and sections 4 and 5.7.3
    columns: [version, form, input, hollow, circular_spline_output, coupling]
    rows:
      - [M, gearbox, bore, false, true, oldham]
      - [S, gearbox, shaft, false, true, solid]
  - source: PMG engineering data, tables 10.1, 10.2, 12.1 and 12.2
    columns: [size, ratio, peak_torque_nm, average_torque_nm, rated_torque_nm, momentary_torque_nm]
    rows:
      - [5, 50, 0.3, 0.3, 0.2, 0.4]
      - [5, 80, 0.45, 0.45, 0.3, 0.6]
      - [5, 100, 0.55, 0.55, 0.3, 0.7]
      - [8, 50, 1.9, 1.9, 1.5, 2.5]
      - [8, 72, 2.4, 2.3, 2.0, 3.1]
      - [8, 100, 2.7, 2.7, 2.0, 3.8]
      - [11, 50, 5.0, 4.7, 2.5, 6.8]
      - [11, 72, 5.6, 5.4, 4.0, 8.8]
      - [11, 100, 7.9, 7.6, 4.0, 10.8]
      - [14, 50, 9.8, 7.0, 5.4, 14]
      - [14, 72, 11.8, 9.0, 7.8, 16]
      - [14, 88, 12.7, 11, 7.8, 18]
      - [14, 100, 14.7, 11, 7.8, 20]
      - [14, 110, 14.7, 11, 7.8, 20]
  - source: PMG engineering data, tables 10.1, 10.2, 12.1 and 12.2
    scale: {input_inertia_kgm2: 1e-8}
    columns: [size, version, max_speed_grease_rpm, average_speed_grease_rpm, input_inertia_kgm2, mass_kg]
    rows:
      - [5, M, 10000, 4900, 2.5, 0.030]
      - [5, S, 10000, 4900, 2.5, 0.031]
      - [8, M, 6000, 3500, 30, 0.120]
      - [8, S, 6000, 3500, 30, 0.125]
      - [11, M, 5000, 3500, 120, 0.25]
      - [11, S, 5000, 3500, 140, 0.27]
      - [14, M, 5000, 3500, 330, 0.42]
      - [14, S, 5000, 3500, 340, 0.495]
  - source: PMG engineering data, table 21.1 and equation 21.3
    note: A fifth of the printed L50 of 15,000 h.
    figures: {base_life_h: 3000}
  - source: Harmonic Drive SE catalogue, table 3.3
    sizes: [5, 8, 11, 14]
    figures:
      rated_speed_rpm: [4500, 3500, 3500, 3500]
  - source: PMG engineering data, table 14.1
    note: Lost motion is measured at 4 % of rated torque. It is neither hysteresis nor backlash, which are not printed.
    sizes: [5, 8, 11, 14]
    figures:
      accuracy_arcmin: [4.5, 3, 2, 2]
      lost_motion_arcmin: [4, 1, 1, 1]
      repeatability_arcmin: [1.5, 1, 1, 1]
  - source: PMG engineering data, table 14.2
    sizes: [5, 8, 11, 14]
    figures:
      t1_nm: [0.05, 0.3, 0.8, 1.9]
      t2_nm: [0.19, 1.5, 3.4, 6.8]
  - source: PMG engineering data, table 14.2
    where: {ratio: [50]}
    sizes: [5, 8, 11, 14]
    figures:
      k1_nm_rad: [24, 246, 622, 1320]
      k2_nm_rad: [55, 389, 1160, 2250]
  - source: PMG engineering data, table 14.2
    assumed: K3 is not printed for ratio 50; K2 stands in, which errs toward more twist
    where: {ratio: [50]}
    sizes: [5, 8, 11, 14]
    figures:
      k3_nm_rad: [55, 389, 1160, 2250]
  - source: PMG engineering data, table 14.2
    where: {ratio: [72, 80, 88, 100, 110]}
    sizes: [5, 8, 11, 14]
    figures:
      k1_nm_rad: [30, 380, 770, 1710]
      k2_nm_rad: [60, 500, 1320, 3300]
      k3_nm_rad: [100, 690, 1400, 4270]
  - source: PMG engineering data, table 14.3
    note: The radial forces hold at the middle of the shaft. The offset and an allowed moment are not printed.
    sizes: [5, 8, 11, 14]
    figures:
      bearing_radial_n: [59, 196, 245, 392]
      bearing_axial_n: [29, 98, 196, 392]
      bearing_static_n: [282, 1273, 2370, 3970]
      bearing_dynamic_n: [734, 2695, 5237, 6327]
      bearing_pitch_mm: [8, 16, 20, 23.5]
  - source: PMG engineering data, table 14.3
    where: {version: [S]}
    sizes: [5, 8, 11, 14]
    figures:
      input_radial_n: [8, 10, 20, 29]
      input_axial_n: [5, 5, 10, 10]
  - source: PMG engineering data, table 15.2
    figures: {dimension_shaft_tolerance_a_mm: 0.04, dimension_shaft_tolerance_b_mm: 0.04,
      dimension_shaft_tolerance_c_mm: 0.02}
  - source: PMG engineering data, tables 27.1 and 27.2
    where: {ratio: [50]}
    sizes: [5, 8, 11, 14]
    scale: {running_torque_nm: 0.01}
    figures:
      running_torque_nm: [0.4, 0.8, 1.6, 2.3]
      backdriving_torque_nm: [0.18, 0.5, 0.9, 1.3]
  - source: PMG engineering data, tables 27.1 and 27.2
    where: {ratio: [72, 80, 88]}
    sizes: [5, 8, 11, 14]
    scale: {running_torque_nm: 0.01}
    figures:
      running_torque_nm: [0.3, 0.7, 1.3, 1.9]
      backdriving_torque_nm: [0.2, 0.6, 1.0, 1.6]
  - source: PMG engineering data, tables 27.1 and 27.2
    where: {ratio: [100, 110]}
    sizes: [5, 8, 11, 14]
    scale: {running_torque_nm: 0.01}
    figures:
      running_torque_nm: [0.3, 0.6, 1.1, 1.6]
      backdriving_torque_nm: [0.3, 0.7, 1.1, 1.8]
  - source: PMG engineering data, sections 4.6 and 5.5
    note: The ratings are given for this ambient range, which is narrower than the grease's own.
    figures: {lubricant: 4BNo.2, ambient_min_c: 0, ambient_max_c: 40}
  - source: PMG engineering data, table 33.2
    where: {version: [M]}
    sizes: [5, 8, 11, 14]
    figures:
      tolerance_a_mm: [0.015, 0.025, 0.030, 0.030]
      tolerance_b_mm: [0.015, 0.025, 0.030, 0.030]
      tolerance_c_mm: [0.010, 0.015, 0.015, 0.015]
  - source: PMG engineering data, table 36.2
    where: {version: [M]}
    sizes: [5, 8, 11, 14]
    figures:
      solid_coupling: [false, true, true, true]
      tolerance_flange_a_mm: [0.005, 0.015, 0.015, 0.030]
      solid_tolerance_flange_a_mm: [~, 0.006, 0.007, 0.016]
      tolerance_flange_b_mm: [0.008, 0.010, 0.011, 0.011]
      tolerance_flange_c_mm: [0.010, 0.015, 0.015, 0.015]
      dimension_flange_p_mm: [16.4, 29.5, 35, 44]
  - source: PMG engineering data, table 39.4
    sizes: [5, 8, 11, 14]
    figures:
      output_bolt_thread: [M2, M3, M4, M5]
      output_bolt_tightening_nm: [0.65, 2.3, 5.3, 10.5]
  - source: PMG engineering data, tables 39.3 and 39.5
    where: {version: [M]}
    sizes: [5, 8, 11, 14]
    figures:
      motor_bolt_thread: [M1.4, M2, M2.5, M3]
      motor_bolt_tightening_nm: [0.21, 0.65, 1.3, 2.3]
      hub_bolt_thread: [M1.2, M2, M3, M3]
      hub_bolt_tightening_nm: [0.06, 0.38, 1.34, 1.34]
  - source: Harmonic Drive SE catalogue, table 2.9.13
    where: {version: [M]}
    figures: {hub_bolt_count: 1}
  - source: Harmonic Drive SE catalogue, table 2.9.6
    note: The PMG engineering data print the same figures as the no-load running torque.
    sizes: [5, 8, 11, 14]
    scale: {"*": 0.01}
    by_ratio:
      starting_torque_nm:
        50: [0.4, 0.8, 1.6, 2.3]
        72: [~, 0.7, 1.3, 1.9]
        80: [0.3, ~, ~, ~]
        88: [~, ~, ~, 1.9]
        100: [0.3, 0.6, 1.1, 1.6]
        110: [~, ~, ~, 1.6]
  - source: Harmonic Drive SE catalogue, lubrication, page 293
    note: This catalogue recommends SK-2, where the PMG engineering data name 4BNo.2.
    figures: {other_lubricants: SK-2}
instructions:
  - text: Degrease the mating faces. Use class 12.9 screws with thread lock and without spring washers, and leave
      factory-tightened screws alone.
    source: PMG engineering data, sections 5.3 and 5.6
  - text: Name the motor when ordering, since the wave generator is made to fit its shaft. Tighten the flange screws
      crosswise in three steps.
    source: PMG engineering data, section 5.7
    where: {version: [M]}
