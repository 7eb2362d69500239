format: 1
series: SHG
vendor: Harmonic Drive
title: High-torque hat-type component sets and units
document: Harmonic Drive SE, catalogue "Gears", 1053522
include: [common/strain-wave.yaml, common/shg-hfus.yaml]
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
  2A-R: {title: Component set, aliases: [2A, 2A-GR], sizes: [14, 17]}
  2A-GR: {title: Component set, aliases: [2A, 2A-R], sizes: [20, 25, 32, 40, 45, 50, 58, 65]}
  2UH: {title: Sealed unit with hollow shaft}
  2UH-LW: {title: Lightweight sealed unit with hollow shaft, aliases: [LW]}
  2SO: {title: Open unit for motor mounting}
  2SH: {title: Open unit with hollow shaft}
tables:
  - source: Harmonic Drive SE catalogue, tables 1.4.5 and 2.6.5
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
  - source: Harmonic Drive SE catalogue, table 3.3
    figures: {base_life_h: 10000}

  # Component sets
  - source: Harmonic Drive SE catalogue, table 1.4.7
    note: Dimension I, the largest diameter, which is that of the flexspline flange.
    where: &sets {version: [2A-R, 2A-GR]}
    sizes: &sizes [14, 17, 20, 25, 32, 40, 45, 50, 58, 65]
    figures:
      diameter_mm: [60, 72, 82, 104, 134, 164, 190, 214, 240, 276]
  - source: Harmonic Drive SE catalogue, table 1.4.25
    where: *sets
    sizes: *sizes
    figures:
      output_bolt_count: [8, 12, 12, 12, 12, 12, 18, 12, 16, 16]
      output_bolt_thread: [M3, M3, M3, M4, M5, M6, M6, M8, M8, M10]
      output_bolt_circle_mm: [54, 66, 76, 96, 124, 152, 180, 200, 226, 258]
      output_bolt_tightening_nm: [2.4, 2.4, 2.4, 5.4, 10.8, 18.4, 18.4, 44, 44, 74]
      output_bolt_capacity_nm: [108, 198, 228, 486, 1000, 1740, 3098, 4163, 6272, 9546]
  - source: Harmonic Drive SE catalogue, table 1.4.27
    where: *sets
    sizes: *sizes
    figures:
      housing_bolt_count: [8, 16, 16, 16, 16, 16, 16, 16, 16, 16]
      housing_bolt_thread: [M3, M3, M3, M4, M5, M6, M8, M8, M10, M10]
      housing_bolt_circle_mm: [44, 54, 62, 75, 100, 120, 140, 150, 175, 195]
      housing_bolt_tightening_nm: [2.0, 2.0, 2.0, 4.5, 9.0, 15.3, 37, 37, 74, 74]
      housing_bolt_capacity_nm: [72, 175, 196, 419, 901, 1530, 3238, 3469, 6475, 7215]
  - source: Harmonic Drive SE catalogue, tables 1.4.19 and 3.33
    note: SK-2 as another grease needs the vendor's consent.
    where: *sets
    sizes: *sizes
    figures:
      other_lubricants: [&plain "4BNo.2, ISO VG68", *plain, &more "SK-2, 4BNo.2, ISO VG68", *more, *more, *more,
        *plain, *plain, *plain, *plain]

  # Units
  - source: Harmonic Drive SE catalogue, table 2.6.14
    note: Side A. It is the flexspline's joint, as table 1.4.25 has the same figures from size 45.
    where: &units {version: [2UH, 2UH-LW, 2SO, 2SH]}
    sizes: *sizes
    figures:
      output_bolt_count: [8, 12, 12, 12, 12, 12, 18, 12, 16, 16]
      output_bolt_thread: [M3, M3, M3, M4, M5, M6, M6, M8, M8, M10]
      output_bolt_circle_mm: [64, 74, 84, 102, 132, 158, 180, 200, 226, 258]
      output_bolt_tightening_nm: [2.4, 2.4, 2.4, 5.4, 10.8, 18.4, 18.4, 44, 44, 74]
      output_bolt_capacity_nm: [128, 222, 252, 516, 1069, 1813, 3098, 4163, 6272, 9546]
  - source: Harmonic Drive SE catalogue, table 2.6.16
    note: Side B, the circular spline's joint.
    where: *units
    sizes: *sizes
    figures:
      housing_bolt_count: [8, 16, 16, 16, 16, 16, 12, 16, 12, 16]
      housing_bolt_thread: [M3, M3, M3, M4, M5, M6, M8, M8, M10, M10]
      housing_bolt_circle_mm: [44, 54, 62, 77, 100, 122, 140, 154, 178, 195]
      housing_bolt_tightening_nm: [2.4, 2.4, 2.4, 5.4, 10.8, 18.36, 44, 44, 89, 89]
      housing_bolt_capacity_nm: [88, 216, 248, 520, 1080, 1867, 2914, 4274, 5927, 8658]
  - source: Harmonic Drive SE catalogue, table 2.6.32
    note: SK-2 as another grease needs the vendor's consent.
    where: *units
    sizes: *sizes
    figures:
      other_lubricants: [4BNo.2, 4BNo.2, &both "SK-2, 4BNo.2", *both, *both, *both, 4BNo.2, 4BNo.2, 4BNo.2, 4BNo.2]
