# Tables that the Picea manual repeats unchanged for every PMCG and PMHG version.
tables:
  - source: Picea manual, performance parameters
    note: Size 14, ratio 80 has a momentary torque of 51 Nm where CSG has 61. It is kept as printed.
    scale: {accuracy_arcmin: 0.016666666666666666}   # printed in arcsec
    columns: [size, ratio, rated_torque_nm, peak_torque_nm, average_torque_nm, momentary_torque_nm, backlash_arcsec,
      accuracy_arcmin]
    rows:
      - [14, 50, 7, 23, 9, 46, 20, 90]
      - [14, 80, 10, 30, 14, 51, 20, 90]
      - [14, 100, 10, 36, 14, 70, 10, 90]
      - [14, 120, 10, 36, 14, 70, 10, 90]
      - [17, 50, 21, 44, 34, 91, 20, 90]
      - [17, 80, 29, 56, 35, 113, 20, 90]
      - [17, 100, 31, 70, 51, 143, 10, 90]
      - [17, 120, 31, 70, 51, 112, 10, 90]
      - [20, 50, 33, 73, 44, 127, 20, 60]
      - [20, 80, 44, 96, 61, 165, 20, 60]
      - [20, 100, 52, 107, 64, 191, 10, 60]
      - [20, 120, 52, 113, 64, 191, 10, 60]
      - [20, 160, 52, 120, 64, 191, 10, 60]
      - [25, 50, 51, 127, 72, 242, 20, 60]
      - [25, 80, 82, 178, 113, 332, 20, 60]
      - [25, 100, 87, 204, 140, 369, 10, 60]
      - [25, 120, 87, 217, 140, 395, 10, 60]
      - [25, 160, 87, 229, 140, 408, 10, 60]
      - [32, 50, 99, 281, 140, 497, 20, 60]
      - [32, 80, 153, 395, 217, 738, 10, 60]
      - [32, 100, 178, 433, 281, 841, 10, 60]
      - [32, 120, 178, 459, 281, 892, 10, 60]
      - [32, 160, 178, 484, 281, 892, 10, 60]
      - [40, 50, 178, 523, 255, 892, 10, 60]
      - [40, 80, 268, 675, 369, 1270, 10, 60]
      - [40, 100, 345, 738, 484, 1400, 10, 60]
      - [40, 120, 382, 802, 586, 1530, 10, 60]
      - [40, 160, 382, 841, 586, 1530, 10, 60]
  - source: Picea manual, service life
    figures: {base_life_h: 10000}
  - source: Picea manual, pawl torque
    sizes: [14, 17, 20, 25, 32, 40]
    by_ratio:
      ratcheting_torque_nm:
        50: [110, 190, 280, 580, 1200, 2300]
        80: [140, 260, 450, 880, 1800, 3600]
        100: [100, 200, 330, 650, 1300, 2700]
        120: [~, 150, 310, 610, 1200, 2400]
        160: [~, ~, 280, 580, 1200, 2300]
  - source: Picea manual, hysteresis loss and rigidity
    note: T2 of size 40 is 198 Nm where CSF has 196. It is kept as printed.
    sizes: [14, 17, 20, 25, 32, 40]
    figures:
      t1_nm: [2, 3.9, 7, 14, 29, 54]
      t2_nm: [6.9, 12, 25, 48, 108, 198]
  - source: Picea manual, hysteresis loss and rigidity
    where: {ratio: [50]}
    sizes: [14, 17, 20, 25, 32, 40]
    scale: &stiffness {k1_nm_rad: 1e4, k2_nm_rad: 1e4, k3_nm_rad: 1e4}
    figures:
      hysteresis_arcmin: 2
      k1_nm_rad: [0.34, 0.81, 1.30, 2.50, 5.40, 10.00]
      k2_nm_rad: [0.47, 1.10, 1.80, 3.40, 7.80, 14.00]
      k3_nm_rad: [0.57, 1.30, 2.30, 4.40, 9.80, 18.00]
  - source: Picea manual, hysteresis loss and rigidity
    where: {ratio: [80, 100, 120, 160]}
    sizes: [14, 17, 20, 25, 32, 40]
    scale: *stiffness
    figures:
      hysteresis_arcmin: 1
      k1_nm_rad: [0.47, 1.00, 1.60, 3.10, 6.70, 13.00]
      k2_nm_rad: [0.61, 1.40, 2.50, 5.00, 11.00, 20.00]
      k3_nm_rad: [0.71, 1.60, 2.90, 5.70, 12.00, 23.00]
  - source: Picea manual, starting torque of PMCG-II-E, PMHG-II-E and PMHG-III
    note: Picea's starting torque headers list up to 33 ratios over 28 values, read as 4, 4, 5, 5, 5 and 5 a size.
    where: {version: ["II-*", III]}
    sizes: [14, 17, 20, 25, 32, 40]
    scale: {"*": 0.01}
    by_ratio:
      starting_torque_nm:
        50: [4.5, 6.7, 8.6, 17, 34, 61]
        80: [3.1, 4.4, 5.4, 10, 21, 39]
        100: [2.8, 3.7, 4.7, 8.8, 20, 34]
        120: [2.6, 3.4, 4.2, 8, 17, 31]
        160: [~, ~, 3.6, 6.9, 15, 26]
  - source: Picea manual, model pages
    note: The number after E or D is the bore.
    columns: [version, bore_mm, dimension_keyway_width_mm]
    rows:
      - [II-E8, 8, ~]
      - [II-E11, 11, 4]
      - [II-E14, 14, 5]
      - [II-E19, 19, 6]
      - [II-E22, 22, 8]
      - [II-D20, 20, ~]
      - [II-D24, 24, ~]
      - [II-D32, 32, ~]
  - source: Picea manual, model pages
    where: {version: [II-E8], size: [20]}
    figures: {dimension_keyway_width_mm: 3}
  - source: Picea manual, grease application of PMCG-II-E and PMHG-II-E
    where: {version: ["II-*"]}
    figures: {cavity_fill_horizontal_percent: 50, cavity_fill_vertical_percent: 100}
  - source: Picea manual, assembly precision of PMCG-II-E and PMHG-II-E
    where: {version: ["II-*"]}
    sizes: [14, 17, 20, 25, 32, 40]
    figures:
      tolerance_a_mm: [0.011, 0.015, 0.017, 0.024, 0.026, 0.026]
      tolerance_b_mm: [0.008, 0.010, 0.010, 0.012, 0.012, 0.012]
      tolerance_c_mm: [0.016, 0.018, 0.019, 0.022, 0.022, 0.024]
  - source: Picea manual, clearance dimensions
    where: {version: [I-E, "II-*", III]}
    sizes: [14, 17, 20, 25, 32, 40]
    figures:
      clearance_a_mm: [1, 1, 1.5, 1.5, 1.5, 2]
      dimension_wave_generator_depth_mm: [1.4, 1.6, 1.5, 3.5, 4.2, 5.6]
      tolerance_wave_generator_depth_mm: 0.2
  - source: Harmonic Drive SE catalogue, rating tables of CSG and SHG-2SO
    assumed: Picea prints none; that of Harmonic Drive's like gear stands in
    where: {version: [I-E, "II-E*"]}
    sizes: [14, 17, 20, 25, 32, 40]
    scale: {input_inertia_kgm2: 1e-4}
    figures:
      input_inertia_kgm2: [0.033, 0.079, 0.193, 0.413, 1.69, 4.50]
