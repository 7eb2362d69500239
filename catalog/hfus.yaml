format: 1
series: HFUS
vendor: Harmonic Drive
title: Hat-type component sets and units, in the sizes and ratios that SHG lacks
document: Harmonic Drive SE, catalogue "Gears", 1053522
aliases: [SHF]
include: [common/strain-wave.yaml, common/shg-hfus.yaml]
ratios:
  11: [50, 100]
  14: [30]
  17: [30]
  20: [30]
  25: [30]
  32: [30]
  50: [50]
  58: [50]
versions:
  2A-R: {title: Component set, aliases: [2A, 2A-GR], sizes: [14, 17]}
  2A-GR: {title: Component set, aliases: [2A, 2A-R], sizes: [20, 25, 32, 50, 58]}
  2UH: {title: Sealed unit with hollow shaft}
  2UH-LW: {title: Lightweight sealed unit with hollow shaft, sizes: [14, 17, 20, 25, 32, 50, 58], aliases: [LW]}
  2SO: {title: Open unit for motor mounting, sizes: [14, 17, 20, 25, 32, 50, 58]}
  2SH: {title: Open unit with hollow shaft, sizes: [14, 17, 20, 25, 32, 50, 58]}
tables:
  - source: Harmonic Drive SE catalogue, tables 1.4.5 and 2.6.5
    note: >-
      Rated and average torque of sizes 50 and 58 are those with grease, already halved. Oil allows more; ask the
      vendor.
    columns: [size, ratio, rated_torque_nm, peak_torque_nm, average_torque_nm, momentary_torque_nm]
    rows:
      - [11, 50, 3.5, 8.3, 5.5, 17]
      - [11, 100, 5.0, 11, 8.9, 25]
      - [14, 30, 4.0, 9.0, 6.8, 17]
      - [17, 30, 8.8, 16, 12, 30]
      - [20, 30, 15, 27, 20, 50]
      - [25, 30, 27, 50, 38, 95]
      - [32, 30, 54, 100, 75, 200]
      - [50, 50, 122, 715, 175, 1430]
      - [58, 50, 176, 1020, 260, 1960]
  - source: Harmonic Drive SE catalogue, table 3.3
    figures: {base_life_h: 7000}
  - source: Harmonic Drive SE catalogue, tables 1.4.19 and 2.6.32
    where: {ratio: [30]}
    figures: {lubricant: Flexolub-A1}
  - source: Harmonic Drive SE catalogue, table 3.29 and note 5 to table 3.32
    note: Flexolub-A1 goes up to 120 °C, but the ratings may fall above 70 °C.
    where: {ratio: [30]}
    figures: {lubricant_max_c: 70}

  # Component sets
  - source: Harmonic Drive SE catalogue, table 1.4.7
    note: Dimension I, the largest diameter, which is that of the flexspline flange.
    where: &sets {version: [2A-R, 2A-GR]}
    sizes: &sizes [14, 17, 20, 25, 32, 50, 58]
    figures:
      diameter_mm: [60, 72, 82, 104, 134, 205, 233]
  - source: Harmonic Drive SE catalogue, table 1.4.26
    where: *sets
    sizes: *sizes
    figures:
      output_bolt_count: [8, 12, 12, 12, 12, 12, 16]
      output_bolt_thread: [M3, M3, M3, M4, M5, M8, M8]
      output_bolt_circle_mm: [54, 66, 76, 96, 124, 190, 218]
      output_bolt_tightening_nm: [2.0, 2.0, 2.0, 4.5, 9.0, 37, 37]
      output_bolt_capacity_nm: [88, 157, 186, 402, 843, 3312, 5076]
  - source: Harmonic Drive SE catalogue, table 1.4.28
    where: *sets
    sizes: *sizes
    figures:
      housing_bolt_count: [6, 12, 12, 12, 12, 12, 12]
      housing_bolt_thread: [M3, M3, M3, M4, M5, M8, M10]
      housing_bolt_circle_mm: [44, 54, 62, 75, 100, 150, 175]
      housing_bolt_tightening_nm: [2.0, 2.0, 2.0, 4.5, 9.0, 37, 74]
      housing_bolt_capacity_nm: [54, 131, 147, 314, 676, 2620, 4820]
  - source: Harmonic Drive SE catalogue, tables 1.4.19 and 3.33
    note: SK-1A, SK-2 and Flexolub-A1 need the vendor's consent where they are not the standard.
    where: *sets
    sizes: *sizes
    figures:
      other_lubricants: [&small "SK-2, 4BNo.2, ISO VG68", *small, &middle "SK-1A, 4BNo.2, ISO VG68", *middle, *middle,
        &large "4BNo.2, Flexolub-A1, ISO VG68", *large]

  # Units
  - source: Harmonic Drive SE catalogue, table 2.6.15
    note: Side A, the flexspline's joint.
    where: &units {version: [2UH, 2UH-LW, 2SO, 2SH]}
    sizes: &all [11, 14, 17, 20, 25, 32, 50, 58]
    figures:
      output_bolt_count: [4, 8, 12, 12, 12, 12, 12, 16]
      output_bolt_thread: [M3, M3, M3, M3, M4, M5, M8, M8]
      output_bolt_circle_mm: [56.4, 64, 74, 84, 102, 132, 200, 226]
      output_bolt_tightening_nm: [2.0, 2.0, 2.0, 2.0, 4.5, 9.0, 37, 37]
      output_bolt_capacity_nm: [47, 108, 186, 206, 431, 892, 3489, 5263]
  - source: Harmonic Drive SE catalogue, table 2.6.17
    note: Side B, the circular spline's joint.
    where: *units
    sizes: *all
    figures:
      housing_bolt_count: [6, 8, 16, 16, 16, 16, 16, 12]
      housing_bolt_thread: [M3, M3, M3, M3, M4, M5, M8, M10]
      housing_bolt_circle_mm: [37, 44, 54, 62, 77, 100, 154, 178]
      housing_bolt_tightening_nm: [2.0, 2.0, 2.0, 2.0, 4.5, 9.0, 37, 74]
      housing_bolt_capacity_nm: [46, 72, 176, 206, 431, 902, 3587, 4910]
  - source: Harmonic Drive SE catalogue, table 2.6.32
    note: SK-1A, SK-2 and Flexolub-A1 need the vendor's consent where they are not the standard, as does 4BNo.2 in
      sizes 14 and 17.
    where: *units
    sizes: *sizes
    figures:
      other_lubricants: ["SK-2, 4BNo.2", "SK-2, 4BNo.2", "SK-1A, 4BNo.2", "SK-1A, 4BNo.2", "SK-1A, 4BNo.2",
        "4BNo.2, Flexolub-A1", "4BNo.2, Flexolub-A1"]
