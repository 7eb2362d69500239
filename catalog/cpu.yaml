format: 1
series: CPU
vendor: Harmonic Drive
title: Cup-type units with a reinforced output bearing
document: Harmonic Drive SE, catalogue "Gears", 1053522
size_suffix: A
include: [common/strain-wave.yaml, common/cpu-csg-cp.yaml]
ratios:
  14: [30, 50, 80, 100]
  17: [30, 50, 80, 100, 120]
  20: [30, 50, 80, 100, 120, 160]
  25: [30, 50, 80, 100, 120, 160]
  32: [30, 50, 80, 100, 120, 160]
  40: [50, 80, 100, 120, 160]
  45: [50, 80, 100, 120, 160]
  50: [50, 80, 100, 120, 160]
  58: [50, 80, 100, 120, 160]
versions:
  M: {title: Unit for motor mounting}
  H: {title: Sealed unit with a hollow shaft}
  S: {title: Sealed unit with an input shaft}
tables:
  - source: Harmonic Drive SE catalogue, table 2.3.3
    columns: [size, ratio, peak_torque_nm, average_torque_nm, rated_torque_nm, momentary_torque_nm]
    rows:
      - [14, 30, 9.0, 6.8, 4.0, 17]
      - [14, 50, 18, 6.9, 5.4, 35]
      - [14, 80, 23, 11, 7.8, 47]
      - [14, 100, 28, 11, 7.8, 54]
      - [17, 30, 16, 12, 8.8, 30]
      - [17, 50, 34, 26, 16, 70]
      - [17, 80, 43, 27, 22, 87]
      - [17, 100, 54, 39, 24, 110]
      - [17, 120, 54, 39, 24, 86]
      - [20, 30, 27, 20, 15, 50]
      - [20, 50, 56, 34, 25, 98]
      - [20, 80, 74, 47, 34, 127]
      - [20, 100, 82, 49, 40, 147]
      - [20, 120, 87, 49, 40, 147]
      - [20, 160, 92, 49, 40, 147]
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
      - [40, 50, 402, 196, 137, 686]
      - [40, 80, 519, 284, 206, 980]
      - [40, 100, 568, 372, 265, 1080]
      - [40, 120, 617, 451, 294, 1180]
      - [40, 160, 647, 451, 294, 1180]
      - [45, 50, 500, 265, 176, 950]
      - [45, 80, 706, 390, 313, 1270]
      - [45, 100, 755, 500, 353, 1570]
      - [45, 120, 823, 620, 402, 1760]
      - [45, 160, 882, 630, 402, 1910]
      - [50, 80, 941, 519, 372, 1860]
      - [50, 100, 980, 666, 470, 2060]
      - [50, 120, 1080, 813, 529, 2060]
      - [50, 160, 1180, 843, 529, 2450]
      - [58, 80, 1480, 770, 549, 2450]
      - [58, 100, 1590, 1060, 696, 3180]
      - [58, 120, 1720, 1190, 745, 3330]
      - [58, 160, 1840, 1210, 745, 3430]
  - source: Harmonic Drive SE catalogue, table 2.3.3
    note: The rated and average torque are already those for grease. Oil, a special design, allows more.
    columns: [size, ratio, peak_torque_nm, average_torque_nm, rated_torque_nm, momentary_torque_nm]
    rows:
      - [50, 50, 715, 175, 122, 1430]
      - [58, 50, 1020, 260, 176, 1960]
  - source: Harmonic Drive SE catalogue, table 2.3.3
    where: {version: [S]}
    sizes: [14, 17, 20, 25, 32, 40, 45, 50, 58]
    figures:
      mass_kg: [0.64, 0.95, 1.49, 2.30, 4.60, 8.4, 11.8, 15.8, 22.3]
  - source: Harmonic Drive SE catalogue, table 3.3
    figures: {base_life_h: 7000}
  - source: Harmonic Drive SE catalogue, illustration 3.3
    figures: {circular_spline_output: true}
  - source: Harmonic Drive SE catalogue, table 2.3.5
    where: {ratio: [30]}
    sizes: [14, 17, 20, 25, 32]
    scale: {"*": 1e4}
    figures:
      k1_nm_rad: [0.19, 0.34, 0.57, 1.0, 2.4]
      k2_nm_rad: [0.24, 0.44, 0.71, 1.3, 3.0]
      k3_nm_rad: [0.34, 0.67, 1.1, 2.1, 4.9]
  - source: Harmonic Drive SE catalogue, table 2.3.23
    where: {version: [H], size: [45], ratio: [80]}
    scale: {"*": 0.01}
    figures:
      running_torque_offset_nm: {value: 3.3, printed: 2.3,
        reason: "size 40 already has 2.4, and table 2.3.30, which is otherwise the same, has 3.3"}
  - source: Harmonic Drive SE catalogue, table 2.3.32
    note: The other greases are options on which to consult the vendor.
    sizes: [14, 17, 20, 25, 32, 40, 45, 50, 58]
    figures:
      lubricant: Flexolub-A1
      other_lubricants: [&small "SK-2, 4BNo.2", *small, &large "SK-1A, 4BNo.2", *large, *large, *large, *large,
        *large, *large]
  - source: Harmonic Drive SE catalogue, tables 3.29 and 3.32
    note: Above 70 °C, Flexolub-A1 may lower the ratings.
    figures: {lubricant_max_c: 70}
  - source: Harmonic Drive SE catalogue, table 3.32
    figures: {special_lubricants: true}
