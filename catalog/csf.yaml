format: 1
series: CSF
in_first_release: true
aliases: [HFUC]
vendor: Harmonic Drive
title: Cup-type component sets and housed units
document: Harmonic Drive LLC, CSF/CSG component sets and housed units (undated); Harmonic Drive SE, catalogue "Gears", 1053522
include: [common/strain-wave.yaml, common/csf-csg.yaml]
ratios:
  8: [30, 50, 100]
  11: [30, 50, 100]
  14: [30, 50, 80, 100]
  17: [30, 50, 80, 100, 120]
  20: [30, 50, 80, 100, 120, 160]
  25: [30, 50, 80, 100, 120, 160]
  32: [30, 50, 80, 100, 120, 160]
  40: [50, 80, 100, 120, 160]
  45: [50, 80, 100, 120, 160]
  50: [50, 80, 100, 120, 160]
  58: [50, 80, 100, 120, 160]
  65: [50, 80, 100, 120, 160]
  80: [50, 80, 100, 120, 160]
  90: [50, 80, 100, 120, 160]
  100: [50, 80, 100, 120, 160]
versions:
  2A-GR: {title: Component set, aliases: [2A, 2A-R]}
  2UH: {title: Housed unit with cross roller bearing, sizes: [14, 17, 20, 25, 32, 40, 45, 50, 58, 65]}
tables:
  - source: CSF/CSG catalogue, tables 1 and 2
    note: The SI columns. The in-lb columns have slips, such as 187 in-lb for 2,110 Nm.
    columns: [size, ratio, rated_torque_nm, peak_torque_nm, average_torque_nm, momentary_torque_nm]
    rows:
      - [8, 30, 0.9, 1.8, 1.4, 3.3]
      - [8, 50, 1.8, 3.3, 2.3, 6.6]
      - [8, 100, 2.4, 4.8, 3.3, 9.0]
      - [11, 30, 2.2, 4.5, 3.4, 8.5]
      - [11, 50, 3.5, 8.3, 5.5, 17]
      - [11, 100, 5.0, 11, 8.9, 25]
      - [14, 30, 4.0, 9.0, 6.8, 17]
      - [14, 50, 5.4, 18, 6.9, 35]
      - [14, 80, 7.8, 23, 11, 47]
      - [14, 100, 7.8, 28, 11, 54]
      - [17, 30, 8.8, 16, 12, 30]
      - [17, 50, 16, 34, 26, 70]
      - [17, 80, 22, 43, 27, 87]
      - [17, 100, 24, 54, 39, 108]
      - [17, 120, 24, 54, 39, 86]
      - [20, 30, 15, 27, 20, 50]
      - [20, 50, 25, 56, 34, 98]
      - [20, 80, 34, 74, 47, 127]
      - [20, 100, 40, 82, 49, 147]
      - [20, 120, 40, 87, 49, 147]
      - [20, 160, 40, 92, 49, 147]
      - [25, 30, 27, 50, 38, 95]
      - [25, 50, 39, 98, 55, 186]
      - [25, 80, 63, 137, 87, 255]
      - [25, 100, 67, 157, 108, 284]
      - [25, 120, 67, 167, 108, 304]
      - [25, 160, 67, 176, 108, 314]
      - [32, 30, 54, 100, 75, 200]
      - [32, 50, 76, 216, 108, 382]
      - [32, 80, 118, 304, 167, 568]
      - [32, 100, 137, 333, 216, 647]
      - [32, 120, 137, 353, 216, 686]
      - [32, 160, 137, 372, 216, 686]
      - [40, 50, 137, 402, 196, 686]
      - [40, 80, 206, 519, 284, 980]
      - [40, 100, 265, 568, 372, 1080]
      - [40, 120, 294, 617, 451, 1180]
      - [40, 160, 294, 647, 451, 1180]
      - [45, 50, 176, 500, 265, 950]
      - [45, 80, 313, 706, 390, 1270]
      - [45, 100, 353, 755, 500, 1570]
      - [45, 120, 402, 823, 620, 1760]
      - [45, 160, 402, 882, 630, 1910]
      - [50, 50, 245, 715, 350, 1430]
      - [50, 80, 372, 941, 519, 1860]
      - [50, 100, 470, 980, 666, 2060]
      - [50, 120, 529, 1080, 813, 2060]
      - [50, 160, 529, 1180, 843, 2450]
      - [58, 50, 353, 1020, 520, 1960]
      - [58, 80, 549, 1480, 770, 2450]
      - [58, 100, 696, 1590, 1060, 3180]
      - [58, 120, 745, 1720, 1190, 3330]
      - [58, 160, 745, 1840, 1210, 3430]
      - [65, 50, 490, 1420, 720, 2830]
      - [65, 80, 745, 2110, 1040, 3720]
      - [65, 100, 951, 2300, 1520, 4750]
      - [65, 120, 951, 2510, 1570, 4750]
      - [65, 160, 951, 2630, 1570, 4750]
      - [80, 50, 872, 2440, 1260, 4870]
      - [80, 80, 1320, 3430, 1830, 6590]
      - [80, 100, 1700, 4220, 2360, 7910]
      - [80, 120, 1990, 4590, 3130, 7910]
      - [80, 160, 1990, 4910, 3130, 7910]
      - [90, 50, 1180, 3530, 1720, 6660]
      - [90, 80, 1550, 3990, 2510, 7250]
      - [90, 100, 2270, 5680, 3360, 9020]
      - [90, 120, 2570, 6160, 4300, 9800]
      - [90, 160, 2700, 6840, 4300, 11300]
      - [100, 50, 1580, 4450, 2280, 8900]
      - [100, 80, 2380, 6060, 3310, 11600]
      - [100, 100, 2940, 7350, 4630, 14100]
      - [100, 120, 3180, 7960, 5720, 15300]
      - [100, 160, 3550, 9180, 5720, 15500]
  - source: Harmonic Drive SE catalogue, table 2.1.4
    where: {version: [2UH], ratio: [50]}
    sizes: [50, 58, 65]
    figures:
      rated_torque_nm:
        - {value: 122, printed: 245, reason: &greased "the CSF/CSG catalogue prints the rating with oil; units run on grease"}
        - {value: 176, printed: 353, reason: *greased}
        - {value: 245, printed: 490, reason: *greased}
      average_torque_nm:
        - {value: 175, printed: 350, reason: *greased}
        - {value: 260, printed: 520, reason: *greased}
        - {value: 360, printed: 720, reason: *greased}
  - source: Harmonic Drive SE catalogue, notes to tables 1.1.4 and 1.1.5
    note: With grease, the average torque has to stay within half the rated torque.
    where: {version: [2A-GR], ratio: [50]}
    sizes: [50, 58, 65, 80, 90, 100]
    figures:
      average_torque_grease_nm: [122.5, 176.5, 245, 436, 590,
        {value: 790, assumed: "size 100 is the only large one at ratio 50 without the note; it is taken to apply"}]
  - source: Harmonic Drive SE catalogue, table 2.1.4
    assumed: the same gear in a housing has half the rated torque on grease
    where: {version: [2A-GR], ratio: [50]}
    sizes: [50, 58, 65, 80, 90, 100]
    figures:
      rated_torque_grease_nm: [122, 176, 245, 436, 590, 790]
  - source: CSF/CSG catalogue, equation 8
    figures: {base_life_h: 7000}
  - source: CSF/CSG catalogue, tables 4 and 5
    sizes: [8, 11, 14, 17, 20, 25, 32, 40, 45, 50, 58, 65, 80, 90, 100]
    figures:
      buckling_torque_nm: [35, 90, 190, 330, 560, 1000, 2200, 4300, 5800, 8000, 12000, 17000, 31000, 45000, 58000]
    by_ratio:
      ratcheting_torque_nm:
        30: [11, 29, 59, 100, 170, 340, 720, ~, ~, ~, ~, ~, ~, ~, ~]
        50: [12, 34, 88, 150, 220, 450, 980, 1800, 2700, 3700, 5800, 7800, 14000, 20000, 29000]
        80: [~, ~, 110, 200, 350, 680, 1400, 2800, 3900, 5400, 8200, 11000, 22000, 30000, 44000]
        100: [14, 43, 84, 160, 260, 500, 1000, 2100, 3100, 4100, 6400, 9400, 16000, 23000, 33000]
        120: [~, ~, ~, 120, 240, 470, 980, 1900, 2800, 3800, 5800, 8300, 15000, 21000, 30000]
        160: [~, ~, ~, ~, 220, 450, 980, 1800, 2600, 3600, 5600, 8000, 14000, 20000, 28000]
  - source: CSF/CSG catalogue, tables 8 and 9
    where: {version: [2A-GR]}
    sizes: [14, 17, 20, 25, 32, 40, 45, 50, 58, 65, 80, 90, 100]
    figures:
      dimension_wave_generator_depth_mm: [0.4, 0.3, 0.1, 2.1, 2.5, 3.3, 3.7, 4.2, 4.8, 5.8, 6.6, 7.5, 8.3]
  - source: CSF/CSG catalogue, tables 8 and 28
    columns: [size, ratio, version, dimension_circular_spline_pilot_mm, dimension_motor_flange_pilot_mm]
    rows:
      - [20, 30, 2A-GR, 55, ~]
      - [25, 30, 2A-GR, 68, ~]
      - [25, 30, 2UH, ~, 68]
  - source: CSF/CSG catalogue, table 22
    note: >-
      The text beside this table says that bolts alone do below the momentary peak torque. Its figures say otherwise
      for most sets, and the figures are used.
    where: {version: [2A-GR]}
    sizes: [11, 14, 17, 20, 25, 32, 40, 45, 50, 58, 65, 80, 90, 100]
    figures:
      output_bolt_count: [6, 6, 6, 8, 8, 8, 8, 8, 8, 8, 8, 10, 8, 12]
      output_bolt_thread: [M3, M4, M5, M5, M6, M8, M10, M12, M14, M14, M16, M16, M20, M20]
      output_bolt_circle_mm: [12, 17, 19, 24, 30, 40, 50, 54, 60, 70, 80, 100, 110, 130]
      output_bolt_tightening_nm: [2.0, 4.5, 9.0, 9.0, 15.3, 37, 74, 128, 205, 205, 319, 319, 622, 622]
      output_bolt_capacity_nm: [15, 35, 64, 108, 186, 460, 910, 1440, 2160, 2550, 3980, 6220, 8560, 15170]
  - source: CSF/CSG catalogue, figure 6
    where: {version: [2A-GR], size: [8]}
    figures: {output_bolt_count: 1, output_bolt_thread: M3}
  - source: Harmonic Drive SE catalogue, table 1.1.22
    note: One screw, with a clamping ring and a special shaft.
    where: {version: [2A-GR], size: [8]}
    figures: {output_bolt_tightening_nm: 2.15, output_bolt_capacity_nm: 4.7}
  - source: Harmonic Drive SE catalogue, table 2.1.6
    note: Dimension b, which for CSG equals the known hole count. Sizes 40 and 45 are not printed.
    where: {version: [2UH]}
    sizes: [14, 17, 20, 25, 32, 50, 58, 65]
    figures:
      housing_hole_count: [6, 6, 6, 8, 12, 12, 12, 8]
  - source: CSF/CSG catalogue, table 23
    where: {version: [2A-GR]}
    sizes: [11, 14, 17, 20, 25, 32, 40, 45, 50, 58, 65, 80, 90, 100]
    figures:
      pin_count: 2
      pin_diameter_mm: [2, 3, 3, 3, 4, 5, 6, 6, 8, 8, 8, 8, 12, 10]
      pin_circle_mm: [15.2, 18.5, 21.5, 27, 34, 45, 56, 61, 68, 79, 90, 114, 120, 142]
      pinned_capacity_nm: [29, 74, 108, 167, 314, 725, 1370, 1950, 3160, 3710, 5310, 7910, 12540, 18450]
  - source: CSF/CSG catalogue, table 26
    where: {version: [2A-GR]}
    sizes: [8, 11, 14, 17, 20, 25, 32, 40, 45, 50, 58, 65, 80, 90, 100]
    figures:
      housing_bolt_count: [8, 8, 6, 12, 12, 12, 12, 12, 12, 12, 12, 12, 16, 16, 16]
      housing_bolt_thread: [M2, M2.5, M3, M3, M3, M4, M5, M6, M8,
        {value: M8, printed: M10, reason: "37 Nm, the 9 mm hole of table 9 and the capacity all fit M8"},
        M10, M10, M10, M12, M12]
      housing_bolt_circle_mm: [25.5, 35, 44, 54, 62, 75, 100, 120, 140, 150, 175, 195, 240, 270, 300]
      housing_bolt_tightening_nm: [0.17, 0.35, 2.0, 2.0, 2.0, 4.5, 9.0, 15.3, 37, 37, 74, 74, 74,
        {value: 128, printed: 7128, reason: "M12, as on size 100"}, 128]
      housing_bolt_capacity_nm: [5, 12, 54, 131, 147, 314, 676, 1150, 2440, 2620, 4820, 5370, 8820, 14450, 16050]
  - source: CSF/CSG catalogue, tables 36 and 37
    where: {version: [2A-GR]}
    sizes: [8, 11, 14, 17, 20, 25, 32, 40, 45, 50, 58, 65, 80, 90, 100]
    scale: {starting_torque_nm: 0.01}
    by_ratio:
      starting_torque_nm:
        30: [1.3, 2.7, 4.3, 6.5, 11, 19, 45, ~, ~, ~, ~, ~, ~, ~, ~]
        50: [0.8, 1.6, 3.3, 5.1, 6.6, 12, 26, 46, 63, 86, 130, 180, 320, 450, 590]
        80: [~, ~, 2.4, 3.3, 4.1, 7.7, 16, 29, 41, 54, 82, 110, 200, 280, 380]
        100: [0.59, 1.1, 2.1, 2.9, 3.7, 6.9, 15, 26, 36, 48, 73, 98, 180, 250, 340]
        120: [~, ~, ~, 2.7, 3.3, 6.3, 13, 24, 33, 45, 67, 92, 170, 230, 310]
        160: [~, ~, ~, ~, 2.9, 5.5, 12, 21, 29, 39, 58, 80, 140, 200, 270]
      backdriving_torque_nm:
        30: [0.65, 1.3, 2, 3.2, 5.5, 10, 21, ~, ~, ~, ~, ~, ~, ~, ~]
        50: [0.5, 1, 1.4, 2.5, 4, 7.5, 16, 28, 37, 52, 80, 110, 200, 270, 360]
        80: [~, ~, 1.4, 2.5, 4.2, 7.7, 16, 28, 39, 53, 81, 120, 200, 270, 370]
        100: [0.7, 1.4, 1.7, 2.8, 4.5, 8.4, 18, 31, 42, 57, 88, 130, 220, 300, 400]
        120: [~, ~, ~, 3.1, 4.9, 9.2, 19, 34, 47, 63, 97, 140, 240, 330, 440]
        160: [~, ~, ~, ~, 5.8, 11, 23, 40, 57, 77, 120, 170, 290, 390, 540]
  - source: CSF/CSG catalogue, tables 38 and 39
    where: {version: [2UH]}
    sizes: [14, 17, 20, 25, 32, 40, 45, 50, 58, 65]
    scale: {starting_torque_nm: 0.01}
    by_ratio:
      starting_torque_nm:
        30: [6.4, 9.3, 15, 25, 54, ~, ~, ~, ~, ~]
        50: [4.1, 6.1, 7.8, 15, 31, 55, 77, 110, 160, 220]
        80: [2.8, 4, 4.9, 9.2, 19, 35, 49, 66, 98, 140]
        100: [2.5, 3.4, 4.3, 8, 18, 31, 43, 58, 88, 120]
        120: [~, 3.1, 3.8, 7.3, 15, 28, 39, 52, 80, 110]
        160: [~, ~, 3.3, 6.3, 14, 24, 33, 45, 68, 93]
      backdriving_torque_nm:
        30: [2.4, 3.8, 6.2, 11, 23, ~, ~, ~, ~, ~]
        50: [1.6, 3, 4.7, 9, 18, 33, 47, 62, 95, 130]
        80: [1.6, 3, 4.8, 9.1, 19, 33, 48, 63, 96, 140]
        100: [1.8, 3.3, 5.1, 9.8, 20, 36, 51, 68, 110, 150]
        120: [~, 3.5, 5.5, 11, 22, 39, 55, 73, 110, 160]
        160: [~, ~, 6.4, 13, 26, 46, 64, 85, 130, 180]
