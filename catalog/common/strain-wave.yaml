# What holds for every shipped strain-wave series, unless its own tables say otherwise.
tables:
  - source: CSF/CSG catalogue, equation 8; PMG engineering data, section 4.1.2; Picea manual, service life
    figures: {kind: strain_wave, life_exponent: 3, l50_factor: 5, rated_speed_rpm: 2000}
  - source: CSF/CSG catalogue, strength and life; Harmonic Drive SE catalogue, glossary
    figures: {peak_torque_unlimited: true}
  - source: third-party readings of Harmonic Drive HFUC charts at ratio 100, temperature not stated
    assumed: >-
      no efficiency table is printed for this gear; readings of Harmonic Drive's HFUC charts are scaled by
      78/82 to meet the example in PMG table 25.1
    where: {size: [5, 8, 11, 14]}
    figures: {efficiency_at_500_rpm: 0.83, efficiency_at_1000_rpm: 0.80, efficiency_at_2000_rpm: 0.75,
      efficiency_at_3500_rpm: 0.70, efficiency_scale: 0.95122}
  - source: third-party readings of Harmonic Drive HFUC charts at ratio 100, temperature not stated
    assumed: >-
      no efficiency table is printed for this gear; readings of Harmonic Drive's HFUC charts are scaled by
      78/82 to meet the example in PMG table 25.1
    where: {size: [17, 20, 25, 32, 40, 45, 50, 58, 65, 80, 90, 100]}
    figures: {efficiency_at_500_rpm: 0.85, efficiency_at_1000_rpm: 0.82, efficiency_at_2000_rpm: 0.78,
      efficiency_at_3500_rpm: 0.74, efficiency_scale: 0.95122}
  - source: third-party readings of Harmonic Drive's CSF and SHG charts, at 1,000 rpm and 20 °C
    assumed: the efficiency follows the ratio as it does in readings of Harmonic Drive's CSF and SHG charts
    columns: [ratio, efficiency_ratio_factor]
    rows: [[30, 0.96], [120, 0.97], [160, 0.93]]
  - source: a third party's readings of Schaeffler TPI 275, series RT1-H-CS, for sizes 14 to 25
    assumed: &like_gears the vendor's no-load running torque is only a chart, so those of like gears stand in
    note: >-
      Larger sizes are scaled from size 25 as the offsets at ratio 50 grow in table 34 of the CSF/CSG catalogue.
      Smaller ones are scaled from size 14 with the size to the power 2.55, which those offsets follow from 14 to 25.
    sizes: [3, 5, 7, 8, 11, 14, 17, 20, 25, 32, 40, 45, 50, 58, 65, 80, 90, 100]
    scale: {"*": 0.001}
    figures:
      bare_running_torque_nm: [0.69, 2.5, 6.0, 8.4, 19, 35, 51, 105, 195, 400, 710, 975, 1330, 1950, 2750, 4875, 6825,
        8865]
  - source: CSF/CSG catalogue, tables 34 and 36
    assumed: *like_gears
    note: These are the figures of the CSF component set. A series that prints offsets of its own has those.
    sizes: [8, 11, 14, 17, 20, 25, 32, 40, 45, 50, 58, 65, 80, 90, 100]
    scale: {"*": 0.01}
    by_ratio:
      running_torque_offset_nm:
        30: [0.4, 0.7, 1.1, 1.8, 2.7, 5.0, 10, ~, ~, ~, ~, ~, ~, ~, ~]
        50: [0.2, 0.3, 0.5, 0.8, 1.2, 2.2, 4.5, 8.0, 11, 15, 22, 31, 55, 77, 100]
        80: [~, ~, 0.1, 0.1, 0.2, 0.3, 0.7, 1.2, 1.7, 2.3, 3.4, 4.7, 8.5, 12, 16]
      bare_starting_torque_nm:
        30: [1.3, 2.7, 4.3, 6.5, 11, 19, 45, ~, ~, ~, ~, ~, ~, ~, ~]
        50: [0.8, 1.6, 3.3, 5.1, 6.6, 12, 26, 46, 63, 86, 130, 180, 320, 450, 590]
        80: [~, ~, 2.4, 3.3, 4.1, 7.7, 16, 29, 41, 54, 82, 110, 200, 280, 380]
        100: [0.59, 1.1, 2.1, 2.9, 3.7, 6.9, 15, 26, 36, 48, 73, 98, 180, 250, 340]
        120: [~, ~, ~, 2.7, 3.3, 6.3, 13, 24, 33, 45, 67, 92, 170, 230, 310]
        160: [~, ~, ~, ~, 2.9, 5.5, 12, 21, 29, 39, 58, 80, 140, 200, 270]
