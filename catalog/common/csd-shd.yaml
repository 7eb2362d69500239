# Tables that the catalogue repeats unchanged for the flat series CSD and SHD.
tables:
  - source: &charts third-party readings of Harmonic Drive's CSD charts for sizes 14, 20 and 25, at 20 °C
    assumed: &read only charts are printed, so a third party's readings of those for CSD stand in
    note: >-
      The Harmonic Drive SE catalogue's examples for size 20 and ratio 80 at 1,000 rpm agree with them: 71 % for
      CSD-2A-GR, 72 % for CSD-2UH and 73 % for SHD-2SH, beside illustrations 1.3.6, 2.5.9 and 2.7.5.
    figures: {efficiency_at_500_rpm: 0.76, efficiency_at_1000_rpm: 0.71, efficiency_at_2000_rpm: 0.64,
      efficiency_at_3500_rpm: 0.57, efficiency_scale: 1}
  - source: *charts
    assumed: *read
    where: {size: [14]}
    figures: {efficiency_at_500_rpm: 0.69, efficiency_at_1000_rpm: 0.64, efficiency_at_2000_rpm: 0.56,
      efficiency_at_3500_rpm: 0.48}
  - source: *charts
    assumed: *read
    where: {ratio: [160]}
    figures: {efficiency_at_500_rpm: 0.72, efficiency_at_1000_rpm: 0.66, efficiency_at_2000_rpm: 0.57,
      efficiency_at_3500_rpm: 0.50, efficiency_ratio_factor: 1}
  - source: Harmonic Drive SE catalogue, table 3.3, driving arrangements and special lubricants
    figures: {base_life_h: 7000, circular_spline_output: true, special_lubricants: true}
  - source: Harmonic Drive SE catalogue, wave generator screws and page 345
    assumed: >-
      the wave generator is screwed straight to the input and no Oldham coupling is named; the catalogue calls a
      solid wave generator free of backlash
    figures: {coupling: solid, solid_coupling: false, backlash_arcsec: 0, solid_backlash_arcsec: 0}
  - source: Harmonic Drive SE catalogue, tables 1.3.3, 2.5.4 and 2.7.3
    note: The momentary torque is that of CSD's units. Component sets and SHD have their own where it differs.
    columns: [size, ratio, peak_torque_nm, average_torque_nm, rated_torque_nm, momentary_torque_nm]
    rows:
      - [14, 50, 12, 4.8, 3.7, 24]
      - [14, 80, 16, 7.7, 5.4, 35]
      - [14, 100, 19, 7.7, 5.4, 35]
      - [17, 50, 23, 18, 11, 48]
      - [17, 80, 29, 19, 15, 61]
      - [17, 100, 37, 27, 16, 71]
      - [17, 120, 37, 27, 16, 71]
      - [20, 50, 39, 24, 17, 69]
      - [20, 80, 51, 33, 24, 89]
      - [20, 100, 57, 34, 28, 95]
      - [20, 120, 60, 34, 28, 95]
      - [20, 160, 64, 34, 28, 95]
      - [25, 50, 69, 38, 27, 127]
      - [25, 80, 96, 60, 44, 179]
      - [25, 100, 110, 75, 47, 184]
      - [25, 120, 117, 75, 47, 204]
      - [25, 160, 123, 75, 47, 204]
      - [32, 50, 151, 75, 53, 268]
      - [32, 80, 213, 117, 83, 398]
      - [32, 100, 233, 151, 96, 420]
      - [32, 120, 247, 151, 96, 445]
      - [32, 160, 261, 151, 96, 445]
      - [40, 50, 281, 137, 96, 480]
      - [40, 80, 364, 198, 144, 686]
      - [40, 100, 398, 260, 185, 700]
      - [40, 120, 432, 315, 205, 765]
      - [40, 160, 453, 316, 206, 765]
      - [50, 50, 500, 247, 172, 1000]
      - [50, 80, 659, 363, 260, 1300]
      - [50, 100, 686, 466, 329, 1440]
      - [50, 120, 756, 569, 370, 1565]
      - [50, 160, 823, 590, 370, 1715]
  - source: Harmonic Drive SE catalogue, tables 1.3.3, 2.5.4 and 2.7.3
    sizes: [14, 17, 20, 25, 32, 40, 50]
    scale: {input_inertia_kgm2: 1e-4}
    figures:
      max_speed_grease_rpm: [8500, 7300, 6500, 5600, 4800, 4000, 3500]
      average_speed_grease_rpm: [3500, 3500, 3500, 3500, 3500, 3000, 2500]
      input_inertia_kgm2: [0.021, 0.054, 0.090, 0.282, 1.09, 2.85, 8.61]
  - source: Harmonic Drive SE catalogue, tables 1.3.4, 2.5.5, 2.5.6 and 2.7.4
    note: The wave generator's H7 bore, V, G, E and C in turn. It only centres a hub held by four screws.
    sizes: [14, 17, 20, 25, 32, 40, 50]
    figures:
      dimension_wave_generator_bore_mm: [11, 15, 20, 24, 32, 40, 50]
  - source: Harmonic Drive SE catalogue, tables 1.3.17 and 2.7.16 and illustration 2.5.15
    sizes: [14, 17, 20, 25, 32, 40, 50]
    figures:
      dimension_wave_generator_bolt_circle_mm: [17, 21, 26, 30, 40, 50, 60]
  - source: Harmonic Drive SE catalogue, tables 1.3.5, 2.5.7 and 2.7.5
    sizes: [14, 17, 20, 25, 32, 40, 50]
    figures:
      accuracy_arcmin: [1.5, 1.5, 1, 1, 1, 1, 1]
  - source: Harmonic Drive SE catalogue, tables 2.5.7 and 2.7.5
    where: {version: [2UH, 2UF, 2SH], ratio: [50]}
    sizes: [14, 17, 20, 25, 32, 40, 50]
    figures:
      hysteresis_arcmin: [2.5, 2, 2, 2, 2, 2, 2]
  - source: Harmonic Drive SE catalogue, tables 2.5.7 and 2.7.5
    where: {version: [2UH, 2UF, 2SH], ratio: [80, 100, 120, 160]}
    sizes: [14, 17, 20, 25, 32, 40, 50]
    figures:
      hysteresis_arcmin: [2, 1, 1, 1, 1, 1, 1]
  - source: Harmonic Drive SE catalogue, tables 1.3.6, 2.5.8 and 2.7.6
    sizes: [14, 17, 20, 25, 32, 40, 50]
    figures:
      t1_nm: [2.0, 3.9, 7.0, 14, 29, 54, 108]
      t2_nm: [6.9, 12, 25, 48, 108, 196, 382]
  - source: Harmonic Drive SE catalogue, tables 1.3.6, 2.5.8 and 2.7.6
    where: {ratio: [50]}
    sizes: [14, 17, 20, 25, 32, 40, 50]
    scale: {"*": 1e4}
    figures:
      k1_nm_rad: [0.29, 0.67, 1.1, 2.0, 4.7, 8.8, 17]
      k2_nm_rad: [0.37, 0.88, 1.3, 2.7, 6.1, 11, 21]
      k3_nm_rad: [0.47, 1.2, 2.0, 3.7, 8.4, 15, 30]
  - source: Harmonic Drive SE catalogue, tables 1.3.6, 2.5.8 and 2.7.6
    where: {ratio: [80, 100, 120, 160]}
    sizes: [14, 17, 20, 25, 32, 40, 50]
    scale: {"*": 1e4}
    figures:
      k1_nm_rad: [0.40, 0.84, 1.3, 2.7, 6.1, 11, 21]
      k2_nm_rad: [0.44, 0.94, 1.7, 3.7, 7.8, 14, 29]
      k3_nm_rad: [0.61, 1.3, 2.5, 4.7, 11, 20, 37]
  - source: Harmonic Drive SE catalogue, tables 1.3.11, 2.5.26 and 2.7.18
    where: {size: [14, 17]}
    figures: {lubricant: SK-2, other_lubricants: 4BNo.2}
  - source: Harmonic Drive SE catalogue, tables 1.3.11, 2.5.26 and 2.7.18
    note: SK-2 needs the vendor's advice.
    where: {size: [20, 25, 32, 40, 50]}
    figures: {lubricant: SK-1A, other_lubricants: "SK-2, 4BNo.2"}
