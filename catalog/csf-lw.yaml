format: 1
series: CSF
where: {version: [2UH-LW]}
include: [common/strain-wave.yaml, common/csf-csg-lw.yaml]
versions:
  2UH-LW:
    title: Lightweight housed unit with cross roller bearing
    aliases: [LW]
    ratios: {14: [30], 17: [30], 20: [30], 25: [30], 32: [30], 50: [50], 58: [50], 65: [50]}
tables:
  - source: Harmonic Drive SE catalogue, table 2.1.4
    note: The ratings are for grease. At ratio 50, a special design for oil allows more rated and average torque.
    columns: [size, ratio, peak_torque_nm, average_torque_nm, rated_torque_nm, momentary_torque_nm]
    rows:
      - [14, 30, 9.0, 6.8, 4.0, 17]
      - [17, 30, 16, 12, 8.8, 30]
      - [20, 30, 27, 20, 15, 50]
      - [25, 30, 50, 38, 27, 95]
      - [32, 30, 100, 75, 54, 200]
      - [50, 50, 715, 175, 122, 1430]
      - [58, 50, 1020, 260, 176, 1960]
      - [65, 50, 1420, 360, 245, 2830]
  - source: Harmonic Drive SE catalogue, table 3.3
    figures: {base_life_h: 7000}
  - source: Harmonic Drive SE catalogue, table 2.1.6
    where: {size: [25], ratio: [30]}
    figures: {dimension_motor_flange_pilot_mm: 68}
  - source: Harmonic Drive SE catalogue, illustrations 2.1.11 and 2.1.12
    sizes: &sizes [14, 17, 20, 25, 32, 50, 58, 65]
    scale: {starting_torque_nm: 0.01}
    by_ratio:
      starting_torque_nm:
        30: [6.4, 9.3, 15, 25, 54, ~, ~, ~]
        50: [~, ~, ~, ~, ~, 110, 160, 220]
      backdriving_torque_nm:
        30: [2.4, 3.8, 6.2, 11, 23, ~, ~, ~]
        50: [~, ~, ~, ~, ~, 62, 95, 130]
  - source: Harmonic Drive SE catalogue, table 2.1.19
    sizes: *sizes
    figures:
      output_bolt_count: [6, 6, 8, 8, 8, 8, 8, 8]
      output_bolt_thread: [M4, M5, M6, M8, M10, M14, M16, M16]
      output_bolt_circle_mm: [23, 27, 32, 42, 55, 84, 100, 110]
      output_bolt_tightening_nm: [4.5, 9.0, 15.3, 37, 74, 205, 319, 319]
      output_bolt_capacity_nm: [49, 91, 204, 486, 1019, 3070, 4980, 5480]
  - source: Harmonic Drive SE catalogue, table 2.1.23
    sizes: *sizes
    figures:
      housing_bolt_count: [6, 8, 8, 10, 12, 18, 16, 12]
      housing_bolt_thread: [M4, M4, M5, M5, M6, M8, M10, M12]
      housing_bolt_circle_mm: [65, 71, 82, 96, 125, 174, 206, 236]
      housing_bolt_tightening_nm: [3.2, 3.2, 6.4, 6.4, 10.8, 26.5, 51.9, 90]
      housing_bolt_capacity_nm: [{value: 98, printed: 9.8, reason: "table 2.1.21 has 98 Nm for the same joint"},
        143, 261, 382, 842, 3237, 5350, 6649]
  - source: Harmonic Drive SE catalogue, table 2.1.24
    note: SK-1A, SK-2 and, to size 17, 4BNo.2 need the vendor's consent.
    where: {ratio: [30]}
    sizes: [14, 17, 20, 25, 32]
    figures:
      lubricant: Flexolub-A1
      other_lubricants: ["SK-2, 4BNo.2", "SK-2, 4BNo.2", "SK-1A, 4BNo.2", "SK-1A, 4BNo.2", "SK-1A, 4BNo.2"]
  - source: Harmonic Drive SE catalogue, tables 3.29 and 3.32
    note: Above this, the ratings with Flexolub-A1 may be lower.
    where: {ratio: [30]}
    figures: {lubricant_max_c: 70}
  - source: Harmonic Drive SE catalogue, table 2.1.24
    note: Flexolub-A1 needs the vendor's consent.
    where: {size: [50, 58]}
    figures: {other_lubricants: "4BNo.2, Flexolub-A1"}
