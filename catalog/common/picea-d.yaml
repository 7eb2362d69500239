# Tables that the Picea manual repeats unchanged for the flat series PMCD and PMHD.
tables:
  - source: Picea manual, performance parameters
    where: {version: [II, III]}
    scale: {accuracy_arcmin: 0.016666666666666666}   # printed in arcsec
    columns: [size, ratio, rated_torque_nm, peak_torque_nm, average_torque_nm, momentary_torque_nm, backlash_arcsec,
      accuracy_arcmin]
    rows:
      - [14, 50, 3.5, 11.4, 4.6, 23, 20, 90]
      - [14, 80, 5.1, 15, 6.2, 29, 20, 90]
      - [14, 100, 5.1, 18, 7, 33, 20, 90]
      - [17, 50, 10.5, 22, 17, 46, 20, 90]
      - [17, 80, 14, 29, 21, 54, 20, 90]
      - [17, 100, 15, 35, 26, 67, 20, 90]
      - [20, 50, 16, 37, 23, 66, 20, 90]
      - [20, 80, 23, 49, 28, 78, 10, 90]
      - [20, 100, 27, 54, 32, 90, 10, 90]
      - [25, 50, 26, 66, 36, 121, 20, 60]
      - [25, 80, 42, 91, 62, 157, 10, 60]
      - [25, 100, 45, 105, 71, 175, 10, 60]
      - [32, 50, 50, 143, 71, 255, 20, 60]
      - [32, 80, 79, 202, 126, 350, 10, 60]
      - [32, 100, 91, 221, 143, 399, 10, 60]
  - source: Picea manual, product coding rules and service life
    figures: {form: unit, base_life_h: 7000}
  - source: Picea manual, pawl torque
    where: {version: [II, III]}
    sizes: [14, 17, 20, 25, 32]
    by_ratio:
      ratcheting_torque_nm:
        50: [88, 150, 220, 450, 980]
        80: [90, 170, 280, 550, 1050]
        100: [84, 160, 260, 500, 1000]
  - source: Picea manual, hysteresis loss and rigidity
    where: {version: [II, III], ratio: [50]}
    sizes: [14, 17, 20, 25, 32]
    scale: &stiffness {k1_nm_rad: 1e4, k2_nm_rad: 1e4, k3_nm_rad: 1e4}
    figures:
      t1_nm: [2, 3.9, 7, 14, 29]
      t2_nm: [6.9, 12, 25, 48, 108]
      hysteresis_arcmin: [2.5, 2, 2, 2, 2]
      k1_nm_rad: [0.29, 0.67, 1.1, 2, 4.7]
      k2_nm_rad: [0.37, 0.88, 1.3, 2.7, 6.1]
      k3_nm_rad: [0.47, 1.20, 2, 3.7, 8.4]
  - source: Picea manual, hysteresis loss and rigidity
    where: {version: [II, III], ratio: [80, 100]}
    sizes: [14, 17, 20, 25, 32]
    scale: *stiffness
    figures:
      t1_nm: [2, 3.9, 7, 14, 29]
      t2_nm: [6.9, 12, 25, 48, 108]
      hysteresis_arcmin: [2, 1, 1, 1, 1]
      k1_nm_rad: [0.4, 0.84, 1.3, 2.7, 6.1]
      k2_nm_rad: [0.44, 0.94, 1.7, 3.7, 7.8]
      k3_nm_rad: [0.61, 1.30, 2.5, 4.7, 11]
  - source: Picea manual, clearance dimensions and grease application
    note: Upward and downward are read as output up and output down, since Picea's amounts follow CSF table 11.
    where: {version: [II, III]}
    sizes: [14, 17, 20, 25, 32]
    figures:
      tolerance_wave_generator_depth_mm: 0.1
      clearance_a_mm: [1, 1, 1.5, 1.5, 2]
      clearance_b_mm: [36.5, 45, 53, 66, 86]
      grease_horizontal_g: [3, 5, 8, 16, 36]
      grease_output_up_g: [4, 6, 9, 19, 42]
      grease_output_down_g: [5, 7, 11, 21, 48]
  - source: third-party readings of Harmonic Drive CSD charts at ratio 100, temperature not stated
    assumed: Picea gives no efficiency; readings of another maker's flat gears stand in
    figures: {efficiency_at_500_rpm: 0.72, efficiency_at_1000_rpm: 0.68, efficiency_at_2000_rpm: 0.62,
      efficiency_at_3500_rpm: 0.55, efficiency_scale: 1}
  - source: Harmonic Drive SE catalogue, rating tables of CSD-2UH and SHD-2SH
    assumed: Picea prints none; that of Harmonic Drive's like gear stands in
    where: {version: [II, III]}
    sizes: [14, 17, 20, 25, 32]
    scale: {input_inertia_kgm2: 1e-4}
    figures:
      input_inertia_kgm2: [0.021, 0.054, 0.090, 0.282, 1.09]
