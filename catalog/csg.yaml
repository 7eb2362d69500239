format: 1
series: CSG
in_first_release: true
vendor: Harmonic Drive
title: High-torque cup-type component sets and housed units
document: Harmonic Drive LLC, CSF/CSG component sets and housed units (undated); Harmonic Drive SE, catalogue "Gears", 1053522
include: [common/strain-wave.yaml, common/csf-csg.yaml]
ratios:
  14: [50, 80, 100]
  17: [50, 80, 100, 120]
  20: [50, 80, 100, 120, 160]
  25: [50, 80, 100, 120, 160]
  32: [50, 80, 100, 120, 160]
  40: [50, 80, 100, 120, 160]
  45: [50, 80, 100, 120, 160]
  50: [80, 100, 120, 160]
  58: [80, 100, 120, 160]
  65: [80, 100, 120, 160]
versions:
  2A-GR: {title: Component set, aliases: [2A, 2A-R]}
  2UH: {title: Housed unit with cross roller bearing}
tables:
  - source: CSF/CSG catalogue, tables 3 and 4
    columns: [size, ratio, rated_torque_nm, peak_torque_nm, average_torque_nm, momentary_torque_nm]
    rows:
      - [14, 50, 7.0, 23, 9, 46]
      - [14, 80, 10, 30, 14, 61]
      - [14, 100, 10, 36, 14, 70]
      - [17, 50, 21, 44, 34, 91]
      - [17, 80, 29, 56, 35, 113]
      - [17, 100, 31, 70, 51, 143]
      - [17, 120, 31, 70, 51, 112]
      - [20, 50, 33, 73, 44, 127]
      - [20, 80, 44, 96, 61, 165]
      - [20, 100, 52, 107, 64, 191]
      - [20, 120, 52, 113, 64, 191]
      - [20, 160, 52, 120, 64, 191]
      - [25, 50, 51, 127, 72, 242]
      - [25, 80, 82, 178, 113, 332]
      - [25, 100, 87, 204, 140, 369]
      - [25, 120, 87, 217, 140, 395]
      - [25, 160, 87, 229, 140, 408]
      - [32, 50, 99, 281, 140, 497]
      - [32, 80, 153, 395, 217, 738]
      - [32, 100, 178, 433, 281, 841]
      - [32, 120, 178, 459, 281, 892]
      - [32, 160, 178, 484, 281, 892]
      - [40, 50, 178, 523, 255, 892]
      - [40, 80, 268, 675, 369, 1270]
      - [40, 100, 345, 738, 484, 1400]
      - [40, 120, 382, 802, 586, 1530]
      - [40, 160, 382, 841, 586, 1530]
      - [45, 50, 229, 650, 345, 1235]
      - [45, 80, 407, 918, 507, 1651]
      - [45, 100, 459, 982, 650, 2041]
      - [45, 120, 523, 1070, 806, 2288]
      - [45, 160, 523, 1147, 819, 2483]
      - [50, 80, 484, 1223, 675, 2418]
      - [50, 100, 611, 1274, 866, 2678]
      - [50, 120, 688, 1404, 1057, 2678]
      - [50, 160, 688, 1534, 1096, 3185]
      - [58, 80, 714, 1924, 1001, 3185]
      - [58, 100, 905, 2067, 1378, 4134]
      - [58, 120, 969, 2236, 1547, 4329]
      - [58, 160, 969, 2392, 1573, 4459]
      - [65, 80, 969, 2743, 1352, 4836]
      - [65, 100, 1236, 2990, 1976, 6175]
      - [65, 120, 1236, 3263, 2041, 6175]
      - [65, 160, 1236, 3419, 2041, 6175]
  - source: CSF/CSG catalogue, equation 8
    figures: {base_life_h: 10000}
  - source: CSF/CSG catalogue, tables 6 and 7
    sizes: [14, 17, 20, 25, 32, 40, 45, 50, 58, 65]
    figures:
      buckling_torque_nm: [260, 500, 800, 1700, 3500, 6700, 8900, 12200, 19000, 26600]
    by_ratio:
      ratcheting_torque_nm:
        50: [110, 190, 280, 580, 1200, 2300, 3500, ~, ~, ~]
        80: [140, 260, 450, 880, 1800, 3600, 5000, 7000, 10000, 14000]
        100: [100, 200, 330, 650, 1300, 2700, 4000, 5300, 8300, 12000]
        120: [~, 150, 310, 610, 1200, 2400, 3600, 4900, 7500, 10000]
        160: [~, ~, 280, 580, 1200, 2300, 3300, 4600, 7200, 10000]
  - source: CSF/CSG catalogue, tables 8 and 9
    where: {version: [2A-GR]}
    sizes: [14, 17, 20, 25, 32, 40, 45, 50, 58, 65]
    figures:
      dimension_wave_generator_depth_mm: [1.4, 1.6, 1.5, 3.5, 4.2, 5.6, 6.3, 7, 8.2, 9.5]
  - source: CSF/CSG catalogue, table 24
    where: {version: [2A-GR]}
    sizes: [14, 17, 20, 25, 32, 40, 45, 50, 58, 65]
    figures:
      output_bolt_count: [6, 6, 8, 8, 8, 8, 8, 8, 8, 8]
      output_bolt_thread: [M4, M5, M5, M6, M8, M10, M12, M14, M14, M16]
      output_bolt_circle_mm: [17, 19, 24, 30, 40, 50, 54, 60, 70, 80]
      output_bolt_tightening_nm: [5.4, 10.8, 10.8, 18.4, 44.4, 88.8, 154, 246, 246, 383]
      output_bolt_capacity_nm: [43, 77, 130, 230, 555, 1110, 1728, 2636, 3075, 4785]
  - source: CSF/CSG catalogue, table 25
    where: {version: [2A-GR]}
    sizes: [14, 17, 20, 25, 32, 40, 45, 50, 58, 65]
    figures:
      pin_count: 4
      pin_diameter_mm: [{value: 2.5, printed: 3, reason: "table 8 gives 2.5 mm holes; the smaller is the cautious one"},
        3, 3, 4, 5, 6, 6, 8, 8, 8]
      pin_circle_mm: [18.5, 21.5, 27, 34, 45, 56, 61, 68, 79, 90]
      pinned_capacity_nm: [
        {value: 96, printed: 120, assumed: "the printed 120 Nm is for 3 mm pins; their share is scaled to 2.5 mm pins"},
        166, 242, 481, 1070, 2040, 2742, 4646, 5410, 7445]
  - source: CSF/CSG catalogue, table 27
    where: {version: [2A-GR]}
    sizes: [14, 17, 20, 25, 32, 40, 45, 50, 58, 65]
    figures:
      housing_bolt_count: [8, 16, 16, 16, 16, 16, 16, 16, 16,
        {value: 16, printed: 76, reason: "table 9 has 16 holes, and 16 reproduces the printed capacity"}]
      housing_bolt_thread: [M3, M3, M3, M4, M5, M6, M8, M8, M10, M10]
      housing_bolt_circle_mm: [44, 54, 62, 75, 100, 120, 140, 150, 175, 195]
      housing_bolt_tightening_nm: [2.0, 2.0, 2.0, 4.5, 9.0, 15.3, 37, 37, 74, 74]
      housing_bolt_capacity_nm: [72, 175, 196, 419, 901, 1530, 3238, 3469, 6475, 7215]
  - source: CSF/CSG catalogue, table 29
    note: Some CSG housings have more holes than table 33 counts bolts. Its capacity is kept, which is cautious.
    where: {version: [2UH]}
    sizes: [14, 17, 20, 25, 32, 40, 45, 50, 58, 65]
    figures:
      housing_hole_count: [8, 8, 8, 10, 12, 10, 12, 14, 12, 8]
  - source: CSF/CSG catalogue, tables 36 and 37
    note: The rows for ratio 30 are left out, as no such CSG gear is rated.
    where: {version: [2A-GR]}
    sizes: [14, 17, 20, 25, 32, 40]
    scale: {starting_torque_nm: 0.01}
    by_ratio:
      starting_torque_nm:
        50: [3.6, 5.6, 7.3, 13, 29, 51]
        80: [2.6, 3.6, 4.5, 8.5, 18, 32]
        100: [2.3, 3.2, 4.1, 7.6, 17, 29]
        120: [~, 3.0, 3.6, 6.9, 14, 26]
        160: [~, ~, 3.2, 6.1, 13, 23]
      backdriving_torque_nm:
        50: [1.5, 2.8, 4.4, 8.3, 18, 31]
        80: [1.5, 2.8, 4.6, 8.5, 18, 31]
        100: [1.9, 3.1, 5.0, 9.2, 20, 34]
        120: [~, 3.4, 5.4, 10, 21, 37]
        160: [~, ~, 6.4, 12, 25, 44]
  - source: CSF/CSG catalogue, tables 38 and 39
    where: {version: [2UH]}
    sizes: [14, 17, 20, 25, 32, 40]
    scale: {starting_torque_nm: 0.01}
    by_ratio:
      starting_torque_nm:
        50: [4.5, 6.7, 8.6, 17, 34, 61]
        80: [3.1, 4.4, 5.4, 10, 21, 39]
        100: [2.8, 3.7, 4.7, 8.8, 20, 34]
        120: [~, 3.4, 4.2, 8.0, 17, 31]
        160: [~, ~, 3.6, 6.9, 15, 26]
      backdriving_torque_nm:
        50: [1.8, 3.3, 5.2, 9.9, 20, 36]
        80: [1.8, 3.3, 5.3, 10, 21, 36]
        100: [2, 3.6, 5.6, 11, 22, 40]
        120: [~, 3.9, 6.1, 12, 24, 43]
        160: [~, ~, 7, 14, 29, 51]
  - source: Harmonic Drive SE catalogue, tables 1.1.12 and 1.1.13
    where: {version: [2A-GR]}
    sizes: [45, 50, 58, 65]
    scale: {starting_torque_nm: 0.01}
    by_ratio:
      starting_torque_nm:
        50: [69, ~, ~, ~]
        80: [45, 59, 90, 121]
        100: [40, 53, 80, 108]
        120: [36, 50, 74, 101]
        160: [32, 43, 64, 88]
      backdriving_torque_nm:
        50: [41, ~, ~, ~]
        80: [43, 58, 89, 132]
        100: [46, 63, 97, 143]
        120: [52, 69, 107, 154]
        160: [63, 85, 132, 187]
  - source: Harmonic Drive SE catalogue, illustrations 2.1.11 and 2.1.12
    where: {version: [2UH]}
    sizes: [45, 50, 58, 65]
    scale: {starting_torque_nm: 0.01}
    by_ratio:
      starting_torque_nm:
        50: [85, ~, ~, ~]
        80: [54, 73, 108, 154]
        100: [47, 64, 97, 132]
        120: [43, 57, 88, 121]
        160: [36, 50, 75, 102]
      backdriving_torque_nm:
        50: [52, ~, ~, ~]
        80: [53, 69, 106, 154]
        100: [56, 75, 121, 165]
        120: [61, 80, 121, 176]
        160: [70, 94, 143, 198]
