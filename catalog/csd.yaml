format: 1
series: CSD
vendor: Harmonic Drive
title: Flat cup-type component sets and units
document: Harmonic Drive SE, catalogue "Gears", 1053522
include: [common/strain-wave.yaml, common/csd-shd.yaml]
ratios:
  14: [50, 80, 100]
  17: [50, 80, 100, 120]
  20: [50, 80, 100, 120, 160]
  25: [50, 80, 100, 120, 160]
  32: [50, 80, 100, 120, 160]
  40: [50, 80, 100, 120, 160]
  50: [50, 80, 100, 120, 160]
versions:
  2A-R: {title: Component set, sizes: [14, 17], aliases: [2A, 2A-GR]}
  2A-GR: {title: Component set, sizes: [20, 25, 32, 40, 50], aliases: [2A, 2A-R]}
  2A-GR-BB: {title: Component set with a big flexspline bore, sizes: [20, 25, 32, 40, 50], aliases: [2A-BB]}
  2UH: {title: Unit of small diameter for direct motor mounting}
  2UF: {title: Short hollow unit with a larger cross roller bearing, sizes: [14, 17, 20, 25, 32, 40]}
tables:
  - source: Harmonic Drive SE catalogue, sections 1.3 and 2.5
    columns: [version, form, input, hollow]
    rows:
      - [2A-R, component, hollow_shaft, true]
      - [2A-GR, component, hollow_shaft, true]
      - [2A-GR-BB, component, hollow_shaft, true]
      - [2UH, unit, bore, false]
      - [2UF, unit, hollow_shaft, true]

  # Component sets
  - source: Harmonic Drive SE catalogue, table 1.3.3
    note: The flexspline's screws limit most momentary torques from ratio 80.
    where: {version: [2A-R, 2A-GR]}
    sizes: [14, 17, 20, 25, 32, 40, 50]
    by_ratio:
      momentary_torque_nm:
        50: [24, 48, 69, 127, 268, 480, 1000]
        80: [31, 55, 76, 152, 359, 685, 1300]
        100: [31, 55, 76, 152, 359, 694, 1440]
        120: [~, 55, 76, 152, 359, 694, 1440]
        160: [~, ~, 76, 152, 359, 694, 1577]
  - source: Harmonic Drive SE catalogue, table 1.3.3
    note: The flexspline's screws limit most momentary torques. Size 20 at ratio 50 is rated above their 65 Nm.
    where: {version: [2A-GR-BB]}
    sizes: [20, 25, 32, 40, 50]
    by_ratio:
      momentary_torque_nm:
        50: [69, 127, 268, 480, 1000]
        80: [65, 135, 331, 580, 1300]
        100: [65, 135, 331, 580, 1315]
        120: [65, 135, 331, 580, 1315]
        160: [65, 135, 331, 580, 1315]
  - source: Harmonic Drive SE catalogue, table 1.3.3
    where: {version: [2A-R, 2A-GR, 2A-GR-BB]}
    sizes: [14, 17, 20, 25, 32, 40, 50]
    figures:
      max_speed_oil_rpm: [14000, 10000, 10000, 7500, 7000, 5600, 4500]
      average_speed_oil_rpm: [6500, 6500, 6500, 5600, 4600, 3600, 3000]
      mass_kg: [0.06, 0.10, 0.13, 0.24, 0.51, 0.92, 1.9]
  - source: Harmonic Drive SE catalogue, table 1.3.4
    note: The diameter is A, the largest. The length is B, which equals C1 + F.
    where: {version: [2A-R, 2A-GR, 2A-GR-BB]}
    sizes: [14, 17, 20, 25, 32, 40, 50]
    figures:
      diameter_mm: [50, 60, 70, 85, 110, 135, 170]
      length_mm: [11, 12.5, 14, 17, 22, 27, 33]
  - source: Harmonic Drive SE catalogue, table 1.3.4
    note: K, the flexspline's bore, which the big-bore option enlarges. The wave generator's bore V is no smaller.
    where: {version: [2A-R, 2A-GR]}
    sizes: [14, 17, 20, 25, 32, 40, 50]
    figures:
      hollow_diameter_mm: [11, 11, 16, 20, 30, 32, 44]
  - source: Harmonic Drive SE catalogue, table 1.3.4
    note: K, the flexspline's bore, which equals the wave generator's bore V.
    where: {version: [2A-GR-BB]}
    sizes: [20, 25, 32, 40, 50]
    figures:
      hollow_diameter_mm: [20, 24, 32, 40, 50]
  - source: Harmonic Drive SE catalogue, table 1.3.5
    where: {version: [2A-R, 2A-GR, 2A-GR-BB]}
    figures: {hysteresis_arcmin: 2, lost_motion_arcmin: 1, repeatability_arcmin: 0.1}
  - source: Harmonic Drive SE catalogue, tables 1.3.7 to 1.3.9
    note: The offset is to be added to the running torque at ratio 100, which is only given as a chart.
    where: {version: [2A-R, 2A-GR, 2A-GR-BB]}
    sizes: [14, 17, 20, 25, 32, 40, 50]
    scale: {starting_torque_nm: 0.01, running_torque_offset_nm: 0.01}
    by_ratio:
      starting_torque_nm:
        50: [3.7, 5.7, 7.3, 14, 28, 50, 94]
        80: [2.7, 3.8, 4.8, 8.8, 19, 32, 63]
        100: [2.4, 3.3, 4.3, 7.9, 18, 29, 56]
        120: [~, 3.1, 3.8, 7.2, 16, 27, 53]
        160: [~, ~, 3.4, 6.4, 14, 24, 44]
      backdriving_torque_nm:
        50: [2.5, 3.8, 4.4, 8.3, 17, 30, 57]
        80: [2.6, 3.7, 4.9, 8.8, 19, 32, 62]
        100: [3.1, 4.1, 5.2, 9.6, 21, 35, 67]
        120: [~, 4.5, 5.7, 11, 22, 38, 74]
        160: [~, ~, 6.6, 12, 28, 45, 85]
      running_torque_offset_nm:
        50: [0.56, 0.95, 1.4, 2.6, 5.4, 9.6, 18]
        80: [0.1, 0.1, 0.2, 0.4, 0.8, 1.5, 2.7]
        120: [~, -0.1, -0.2, -0.3, -0.6, -1.1, -2.0]
        160: [~, ~, -0.39, -0.72, -1.5, -2.6, -4.8]
  - source: Harmonic Drive SE catalogue, tables 1.3.10 and 1.3.13
    where: {version: [2A-R, 2A-GR, 2A-GR-BB]}
    sizes: [14, 17, 20, 25, 32, 40, 50]
    figures:
      clearance_a_mm: [38, 45, 53, 66, 86, 106, 133]
      clearance_b_mm: [6.5, 7.5, 8, 10, 13, 16, 19.5]
      clearance_c_mm: [1, 1, 1.5, 1.5, 2, 2.5, 3.5]
      clearance_c_wave_generator_up_mm: [3, 3, 4.5, 4.5, 6, 7.5, 10.5]
      clearance_d_mm: [16, 26, 30, 37, 37, 45, 45]
      tolerance_a_mm: [0.011, 0.012, 0.013, 0.014, 0.016, 0.016, 0.018]
      tolerance_b_mm: [0.008, 0.011, 0.014, 0.018, 0.022, 0.025, 0.030]
      tolerance_c_mm: [0.015, 0.018, 0.019, 0.022, 0.022, 0.024, 0.030]
      tolerance_d_mm: [0.011, 0.015, 0.017, 0.024, 0.026, 0.026, 0.028]
      tolerance_e_mm: [0.011, 0.015, 0.017, 0.024, 0.026, 0.026, 0.028]
      tolerance_f_mm: [0.008, 0.010, 0.010, 0.012, 0.012, 0.012, 0.015]
      tolerance_g_mm: [0.016, 0.018, 0.019, 0.022, 0.022, 0.024, 0.030]
  - source: Harmonic Drive SE catalogue, table 1.3.11 and oil lubrication
    note: Oil needs the vendor's advice.
    where: {version: [2A-R, 2A-GR, 2A-GR-BB], size: [14, 17, 50]}
    figures: {other_lubricants: "4BNo.2, ISO VG68"}
  - source: Harmonic Drive SE catalogue, table 1.3.11 and oil lubrication
    note: SK-2 and oil need the vendor's advice.
    where: {version: [2A-GR, 2A-GR-BB], size: [20, 25, 32, 40]}
    figures: {other_lubricants: "SK-2, 4BNo.2, ISO VG68"}
  - source: Harmonic Drive SE catalogue, table 1.3.12
    note: A vertical wave generator is a horizontal axis, and wave generator down is output up.
    where: {version: [2A-R, 2A-GR, 2A-GR-BB]}
    sizes: [14, 17, 20, 25, 32, 40, 50]
    figures:
      grease_horizontal_g: [3.5, 5.2, 9, 17, 37, 68, 131]
      grease_output_up_g: [3.9, 6, 10, 19, 42, 78, 149]
      grease_output_down_g: [4.6, 7.1, 12, 22, 48, 88, 175]
  - source: Harmonic Drive SE catalogue, table 1.3.14
    where: {version: [2A-R, 2A-GR, 2A-GR-BB]}
    sizes: [14, 17, 20, 25, 32, 40, 50]
    figures:
      dimension_screw_head_envelope_mm: [23, 27.2, 32, 40, 52, 64, 80]
  - source: Harmonic Drive SE catalogue, table 1.3.15
    where: {version: [2A-R, 2A-GR]}
    sizes: [14, 17, 20, 25, 32, 40, 50]
    figures:
      output_bolt_count: [9, 8, 9, 9, 11, 10, 11]
      output_bolt_thread: [M3, M4, M4, M5, M6, M8, M10]
      output_bolt_circle_mm: [17, 19.5, 24, 30, 41, 48, 62]
      output_bolt_tightening_nm: [2.0, 4.5, 4.5, 9.0, 15.3, 37, 74]
      output_bolt_capacity_nm: [32, 55, 76, 152, 359, 694, 1577]
  - source: Harmonic Drive SE catalogue, table 1.3.15
    where: {version: [2A-GR-BB]}
    sizes: [20, 25, 32, 40, 50]
    figures:
      output_bolt_count: [12, 12, 14, 14, 14]
      output_bolt_thread: [M3, M4, M5, M6, M8]
      output_bolt_circle_mm: [26, 32, 42, 52, 65]
      output_bolt_tightening_nm: [2.0, 4.5, 9.0, 15.3, 37]
      output_bolt_capacity_nm: [65, 135, 331, 580, 1315]
  - source: Harmonic Drive SE catalogue, table 1.3.16
    where: {version: [2A-R, 2A-GR, 2A-GR-BB]}
    sizes: [14, 17, 20, 25, 32, 40, 50]
    figures:
      housing_bolt_count: [6, 8, 12, 12, 12, 12, 12]
      housing_bolt_thread: [M3, M3, M3, M3, M4, M5, M6]
      housing_bolt_circle_mm: [44, 54, 62, 75, 100, 120, 150]
      housing_bolt_tightening_nm: [2.0, 2.0, 2.0, 2.0, 4.5, 9.0, 15.3]
      housing_bolt_capacity_nm: [55, 90, 155, 188, 422, 810, 1434]

  # Units
  - source: Harmonic Drive SE catalogue, table 2.5.25
    where: {version: [2UH, 2UF]}
    sizes: [14, 17, 20, 25, 32, 40, 50]
    figures:
      clearance_a_mm: [1, 1, 1.5, 1.5, 2, 2.5, 3.5]
      clearance_a_wave_generator_up_mm: [3, 3, 4.5, 4.5, 6, 7.5, 10.5]
      clearance_b_mm: [16, 26, 30, 37, 37, 45, 45]
  - source: Harmonic Drive SE catalogue, tables 2.5.19 and 2.5.20
    where: {version: [2UH, 2UF]}
    sizes: [14, 17, 20, 25, 32, 40, 50]
    figures:
      tolerance_a_mm: [0.011, 0.015, 0.017, 0.024, 0.026, 0.026, 0.028]
      tolerance_b_mm: [0.008, 0.010, 0.012, 0.012, 0.012, 0.012, 0.015]
      tolerance_c_mm: [0.016, 0.018, 0.019, 0.022, 0.022, 0.024, 0.030]
  - source: Harmonic Drive SE catalogue, table 2.5.20
    where: {version: [2UF], size: [25]}
    figures:
      tolerance_c_mm: {value: 0.022, printed: 0.22, reason: "its neighbours are 0.019 and 0.022, and 2UH has 0.022"}

  # 2UH
  - source: Harmonic Drive SE catalogue, tables 2.5.4 and 2.5.5
    note: The diameter is A, the largest. The length is B, which equals C + D.
    where: {version: [2UH]}
    sizes: [14, 17, 20, 25, 32, 40, 50]
    figures:
      mass_kg: [0.35, 0.46, 0.65, 1.2, 2.4, 3.6, 6.9]
      diameter_mm: [55, 62, 70, 85, 112, 126, 157]
      length_mm: [25, 26.5, 29.7, 37.1, 43, 51.7, 62.5]
  - source: Harmonic Drive SE catalogue, tables 2.5.9, 2.5.11 and 2.5.13
    note: The offset is to be added to the running torque at ratio 100, which is only given as a chart.
    where: {version: [2UH]}
    sizes: [14, 17, 20, 25, 32, 40, 50]
    scale: {starting_torque_nm: 0.01, running_torque_offset_nm: 0.01}
    by_ratio:
      starting_torque_nm:
        50: [4.4, 6.7, 8.9, 16, 32, 55, 102]
        80: [3.2, 4.4, 5.7, 10, 22, 36, 68]
        100: [2.8, 3.8, 5.1, 9.1, 20, 32, 60]
        120: [~, 3.6, 4.5, 8.2, 17, 29, 56]
        160: [~, ~, 3.9, 7.2, 15, 26, 47]
      backdriving_torque_nm:
        50: [2.9, 4.3, 5.2, 9.5, 19, 33, 61]
        80: [2.9, 4.1, 5.7, 10, 21, 35, 66]
        100: [3.5, 4.6, 6.0, 11, 23, 38, 71]
        120: [~, 5.1, 6.4, 12, 24, 41, 78]
        160: [~, ~, 7.4, 13, 30, 48, 89]
      running_torque_offset_nm:
        50: [0.93, 1.5, 2.3, 3.8, 7.3, 12, 22]
        80: [0.2, 0.3, 0.4, 0.7, 1.3, 2.1, 3.8]
        120: [~, -0.2, -0.3, -0.5, -0.9, -1.5, -2.7]
        160: [~, ~, -0.7, -1.2, -2.2, -3.6, -6.4]
  - source: Harmonic Drive SE catalogue, table 2.5.16
    note: Each force holds alone. The moment stiffness is printed in Nm/arcmin and is a mean, give or take 20 %.
    where: {version: [2UH]}
    sizes: [14, 17, 20, 25, 32, 40, 50]
    scale: {bearing_stiffness_nm_rad: 3437.7468}
    figures:
      bearing_pitch_mm: [35, 42.5, 50, 62, 80, 96, 119]
      bearing_offset_mm: [9.5, 9.9, 10.2, 13, 14.4, 15.1, 19.2]
      bearing_dynamic_n: [4700, 5290, 5780, 9600, 15000, 21300, 34800]
      bearing_static_n: [6070, 7550, 9000, 15100, 25000, 36500, 60200]
      bearing_moment_nm: [41, 64, 91, 156, 313, 450, 759]
      bearing_stiffness_nm_rad: [13, 23, 37, 70, 157, 265, 497]
      bearing_stiffness_lower_fraction: 0.8
      bearing_axial_n: [1010, 1130, 1240, 2050, 3210, 4560, 7440]
      bearing_radial_n: [674, 758, 828, 1380, 2150, 3050, 4990]
  - source: Harmonic Drive SE catalogue, tables 2.5.21 and 2.5.23
    where: {version: [2UH]}
    sizes: [14, 17, 20, 25, 32, 40, 50]
    figures:
      output_bolt_count: [10, 8, 8, 8, 10, 10, 10]
      output_bolt_thread: [M3, M5, M6, M8, M8, M10, M12]
      output_bolt_circle_mm: [25, 27, 34, 42, 57, 72, 88]
      output_bolt_tightening_nm: [2.0, 9.0, 15.3, 37, 37, 74, 128]
      output_bolt_capacity_nm: [52, 121, 216, 485, 823, 1660, 2930]
      housing_bolt_count: [6, 10, 12, 18, 18, 18, 22]
      housing_bolt_thread: [M3, M3, M3, M3, M4, M5, M6]
      housing_bolt_circle_mm: [49, 56, 64, 79, 104, 117.5, 147]
      housing_bolt_tightening_nm: [2.0, 2.0, 2.0, 2.0, 4.5, 9.0, 15.3]
      housing_bolt_capacity_nm: [61, 116, 160, 296, 658, 1180, 2570]

  # 2UF
  - source: Harmonic Drive SE catalogue, tables 2.5.4 and 2.5.6
    note: The diameter is A, the largest.
    where: {version: [2UF]}
    sizes: [14, 17, 20, 25, 32, 40]
    figures:
      mass_kg: [0.50, 0.66, 0.94, 1.7, 3.3, 5.7]
      diameter_mm: [70, 80, 90, 110, 142, 170]
  - source: Harmonic Drive SE catalogue, table 2.5.6
    assumed: >-
      B, the longest length, is read as the overall one, as for 2UH; F, the smallest diameter apart from the screw
      holes, is read as the central bore of illustration 2.5.2
    where: {version: [2UF]}
    sizes: [14, 17, 20, 25, 32, 40]
    figures:
      length_mm: [22, 22.7, 26.8, 31.5, 37, 45]
      hollow_diameter_mm: [9, 9, 18, 22, 29, 37]
  - source: Harmonic Drive SE catalogue, tables 2.5.10, 2.5.12 and 2.5.13
    note: The offset is to be added to the running torque at ratio 100, which is only given as a chart.
    where: {version: [2UF]}
    sizes: [14, 17, 20, 25, 32, 40]
    scale: {starting_torque_nm: 0.01, running_torque_offset_nm: 0.01}
    by_ratio:
      starting_torque_nm:
        50: [5.3, 7.5, 9.7, 17, 34, 58]
        80: [3.8, 4.9, 6.2, 11, 23, 37]
        100: [3.2, 4.2, 5.5, 9.6, 21, 33]
        120: [~, 4.0, 4.8, 8.6, 18, 30]
        160: [~, ~, 4.1, 7.4, 16, 27]
      backdriving_torque_nm:
        50: [3.3, 4.7, 5.6, 10, 20, 34]
        80: [3.3, 4.5, 6.1, 10, 22, 36]
        100: [3.9, 5.0, 6.4, 11, 24, 39]
        120: [~, 5.6, 6.8, 12, 25, 42]
        160: [~, ~, 7.8, 14, 31, 49]
      running_torque_offset_nm:
        50: [1.4, 1.8, 2.6, 4.3, 8.2, 14]
        80: [0.3, 0.4, 0.5, 0.8, 1.5, 2.5]
        120: [~, -0.3, -0.4, -0.6, -1.1, -1.8]
        160: [~, ~, -0.84, -1.3, -2.5, -4.2]
  - source: Harmonic Drive SE catalogue, table 2.5.16
    note: Each force holds alone. The moment stiffness is printed in Nm/arcmin and is a mean, give or take 20 %.
    where: {version: [2UF]}
    sizes: [14, 17, 20, 25, 32, 40]
    scale: {bearing_stiffness_nm_rad: 3437.7468}
    figures:
      bearing_pitch_mm: [50, 60, 70, 85, 111, 133]
      bearing_offset_mm: [11.8, 12.3, 12.8, 14, 16.8, 21.5]
      bearing_dynamic_n: [5780, 10400, 14600, 21800, 38200, 43300]
      bearing_static_n: [9000, 16300, 22000, 35800, 65400, 81600]
      bearing_moment_nm: [91, 124, 187, 258, 580, 849]
      bearing_stiffness_nm_rad: [37, 45, 73, 114, 291, 521]
      bearing_stiffness_lower_fraction: 0.8
      bearing_axial_n: [1240, 2220, 3120, 4660, 8170, 9260]
      bearing_radial_n: [828, 1490, 2090, 3120, 5470, 6200]
  - source: Harmonic Drive SE catalogue, tables 2.5.22 and 2.5.24
    where: {version: [2UF]}
    sizes: [14, 17, 20, 25, 32, 40]
    figures:
      output_bolt_count: [8, 10, 8, 8, 8, 12]
      output_bolt_thread: [M3, M3, M4, M5, M6, M6]
      output_bolt_circle_mm: [42, 50, 60, 73, 96, 116]
      output_bolt_tightening_nm: [2.0, 2.0, 4.5, 9.0, 15.3, 15.3]
      output_bolt_capacity_nm: [70, 104, 168, 328, 612, 1100]
      housing_bolt_count: [6, 8, 8, 10, 10, 10]
      housing_bolt_thread: [M3, M3, M3, M4, M5, M6]
      housing_bolt_circle_mm: [64, 74, 84, 102, 132, 158]
      housing_bolt_tightening_nm: [2.0, 2.0, 2.0, 4.5, 9.0, 15.3]
      housing_bolt_capacity_nm: [80, 123, 140, 358, 742, 1250]
instructions:
  - text: The wave generator is fixed with four axial screws, so the input shaft needs a flange or hub. Set its axial
      position as on the vendor's drawing. Use class 12.9 screws for the output and the housing.
    source: Harmonic Drive SE catalogue, sections 1.3 and 2.5, assembly
  - text: Keep the heads and washers of the flexspline's screws within the screw head envelope, or they may damage
      the cup. No clamping ring is needed.
    source: Harmonic Drive SE catalogue, table 1.3.14
    where: {version: [2A-R, 2A-GR, 2A-GR-BB]}
  - text: The set comes dry. Grease the teeth, the wave generator bearing and the inside of the cup, and keep the
      housing less than half full.
    source: Harmonic Drive SE catalogue, section 1.3, lubrication
    where: {version: [2A-R, 2A-GR, 2A-GR-BB]}
  - text: The unit comes greased. On a vertical axis, also fill the gap between wave generator and motor flange, with
      grease ordered separately. Keep the gear space less than half full.
    source: Harmonic Drive SE catalogue, section 2.5, design guidelines and lubrication
    where: {version: [2UH, 2UF]}
