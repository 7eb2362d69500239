# Not selectable as shipped. The part of the document used has no ratings, masses, stiffness, life constants,
# bearing table or code key; a user's catalogue file can add them.
format: 1
series: HPG
in_first_release: true
vendor: Harmonic Drive
title: Planetary gearboxes
document: Harmonic Drive AG, HPG planetary gears, 1015787 09/2014 (German), from page 25
ratios:
  11: [5, 9, 21, 37, 45]
  14: [3, 5, 11, 15, 21, 33, 45]
  20: [3, 5, 11, 15, 21, 33, 45]
  32: [3, 5, 11, 15, 21, 33, 45]
  50: [3, 5, 11, 15, 21, 33, 45]
  65: [4, 5, 12, 15, 20, 25, 40, 50]
versions:
  "": {title: Gearbox}
tables:
  - source: HPG document, sections 4.8 and 5.5
    figures: {kind: planetary, form: gearbox, input: bore, hollow: false, circular_spline_output: false,
      ambient_min_c: -10, ambient_max_c: 40, lubricant_max_c: 80, lubricated_for_life: true}
  - source: HPG document, section 4.8
    sizes: [11, 14, 20, 32, 50, 65]
    figures:
      lubricant: [Epnoc AP(N)2, SK-2, SK-2, SK-2, Epnoc AP(N)2, Epnoc AP(N)2]
  - source: HPG document, tables 26.1, 26.2 and 27.1
    note: The running torque is at 3,000 rpm.
    sizes: [11, 14, 20, 32, 50, 65]
    scale: {starting_torque_nm: 0.01, running_torque_nm: 0.01}
    by_ratio:
      starting_torque_nm:
        3: [~, 13.3, 29, 53, 127, ~]
        4: [~, ~, ~, ~, ~, 290]
        5: [4.0, 8.6, 19, 33, 80, 240]
        9: [3.7, ~, ~, ~, ~, ~]
        11: [~, 8.0, 15, 27, 45, ~]
        12: [~, ~, ~, ~, ~, 125]
        15: [~, 7.4, 12, 25, 40, 110]
        20: [~, ~, ~, ~, ~, 95]
        21: [2.9, 6.1, 9.3, 22, 38, ~]
        25: [~, ~, ~, ~, ~, 84]
        33: [~, 4.4, 7.2, 17, 30, ~]
        37: [2.0, ~, ~, ~, ~, ~]
        40: [~, ~, ~, ~, ~, 75]
        45: [1.8, 3.9, 6.6, 16, 28, ~]
        50: [~, ~, ~, ~, ~, 70]
      backdriving_torque_nm:
        3: [~, 0.4, 0.9, 1.6, 4.0, ~]
        4: [~, ~, ~, ~, ~, 12]
        5: [0.2, 0.4, 0.9, 1.7, 4.0, 12]
        9: [0.3, ~, ~, ~, ~, ~]
        11: [~, 0.9, 1.7, 2.9, 5.0, ~]
        12: [~, ~, ~, ~, ~, 15]
        15: [~, 1.1, 1.8, 3.7, 6.0, 17]
        20: [~, ~, ~, ~, ~, 19]
        21: [0.6, 1.3, 2.0, 4.7, 8.0, ~]
        25: [~, ~, ~, ~, ~, 21]
        33: [~, 1.5, 2.4, 5.7, 10, ~]
        37: [0.8, ~, ~, ~, ~, ~]
        40: [~, ~, ~, ~, ~, 30]
        45: [0.8, 1.8, 2.9, 7.3, 13, ~]
        50: [~, ~, ~, ~, ~, 35]
      running_torque_nm:
        3: [~, 14, 41, 110, 200, ~]
        4: [~, ~, ~, ~, ~, 420]
        5: [5.0, 10, 28, 72, 130, 360]
        9: [2.5, ~, ~, ~, ~, ~]
        11: [~, 5.0, 15, 38, 60, ~]
        12: [~, ~, ~, ~, ~, 190]
        15: [~, 3.0, 11, 29, 47, 160]
        20: [~, ~, ~, ~, ~, 130]
        21: [2.0, 3.0, 9.0, 23, 40, ~]
        25: [~, ~, ~, ~, ~, 110]
        33: [~, 2.0, 6.0, 14, 24, ~]
        37: [1.0, ~, ~, ~, ~, ~]
        40: [~, ~, ~, ~, ~, 76]
        45: [1.0, 2.0, 5.0, 14, 20, ~]
        50: [~, ~, ~, ~, ~, 64]
  - source: HPG document, tables 34.1 and 34.2
    note: >-
      The captions are adrift. Four bolts on the large circle are taken as the housing, the others as the output.
      The housing of size 50 shows 2,030 Nm where its bolts work out at 2,430; the printed, lower figure is kept.
    sizes: [11, 14, 20, 32, 50, 65]
    figures:
      housing_bolt_count: 4
      housing_bolt_thread: [M3, M5, M8, M10, M12, M16]
      housing_bolt_circle_mm: [46, 70, 105, 135, 190, 260]
      housing_bolt_tightening_nm: [1.4, 6.3, 26.1, 51.5, 123, 255]
      housing_bolt_capacity_nm: [26.3, 110, 428, 868, 2030, 5180]
      output_bolt_count: [3, 6, 6, 6, 14, 6]
      output_bolt_thread: [M4, M4, M6, M8, M8, M16]
      output_bolt_circle_mm: [18, 30, 45, 60, 100, 120]
      output_bolt_tightening_nm: [4.5, 4.5, 15.3, 37.2, 37.2, 319]
      output_bolt_capacity_nm: [19, 63, 215, 524, 2030, 4480]
instructions:
  - text: Bolt the housing to the frame before attaching the load, with class 12.9 screws on degreased faces. Lower
      the motor into the gear vertically.
    source: HPG document, sections 5.4 and 5.5
  - text: Put the supplied special washers under the housing screws.
    source: HPG document, section 5.5.2
    where: {size: [50]}
