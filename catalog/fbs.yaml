format: 1
series: FBS
vendor: Harmonic Drive
title: Units with a large hollow shaft
document: Harmonic Drive SE, catalogue "Gears", 1053522
include: [common/strain-wave.yaml]
ratios:
  25: [30, 50]
  32: [30, 50]
versions:
  2UH: {title: Unit with open hollow shaft and input bearing}
tables:
  - source: Harmonic Drive SE catalogue, table 2.11.1
    figures: {form: unit, input: hollow_shaft, hollow: true}
  - source: Harmonic Drive SE catalogue, pages 316 and 345
    assumed: the hollow shaft is itself the wave generator, and a solid one is free of backlash
    figures: {coupling: solid, backlash_arcsec: 0}
  - source: Harmonic Drive SE catalogue, table 2.11.4
    columns: [size, ratio, peak_torque_nm, average_torque_nm, rated_torque_nm, momentary_torque_nm]
    rows:
      - [25, 30, 25, 24, 15, 50]
      - [25, 50, 47, 35, 22, 93]
      - [32, 30, 48, 48, 30, 96]
      - [32, 50, 92, 67, 43, 151]
  - source: Harmonic Drive SE catalogue, table 2.11.4
    sizes: [25, 32]
    figures:
      max_speed_grease_rpm: 3600
      average_speed_grease_rpm: [2500, 2300]
      input_inertia_kgm2: [1.0e-4, 3.3e-4]
      mass_kg: [1.3, 2.2]
  - source: Harmonic Drive SE catalogue, table 3.3
    figures: {base_life_h: 5000}
  - source: Harmonic Drive SE catalogue, table 2.11.3
    sizes: [25, 32]
    figures:
      hollow_diameter_mm: [41.0, 55.1]
      diameter_mm: [93, 113]
  - source: Harmonic Drive SE catalogue, table 2.11.5
    note: The length is B, the sum of C, D, E and F.
    sizes: [25, 32]
    figures:
      length_mm: [53.1, 62.5]
  - source: Harmonic Drive SE catalogue, table 2.11.6
    columns: [ratio, accuracy_arcmin, hysteresis_arcmin]
    rows:
      - [30, 3, 3]
      - [50, 2, 2]
  - source: Harmonic Drive SE catalogue, table 2.11.7
    scale: {k1_nm_rad: 1e4, k2_nm_rad: 1e4, k3_nm_rad: 1e4}
    columns: [size, ratio, t1_nm, t2_nm, k1_nm_rad, k2_nm_rad, k3_nm_rad]
    rows:
      - [25, 30, 7.4, 26, 1.3, 1.3, 1.6]
      - [25, 50, 7.4, 26, 1.9, 2.0, 2.3]
      - [32, 30, 16, 55, 2.1, 2.4, 2.9]
      - [32, 50, 16, 55, 3.5, 3.7, 4.3]
  - source: Harmonic Drive SE catalogue, tables 2.11.8 and 2.11.9
    scale: {starting_torque_nm: 0.01}
    columns: [size, ratio, starting_torque_nm, backdriving_torque_nm]
    rows:
      - [25, 30, 25, 11]
      - [25, 50, 15, 9]
      - [32, 30, 54, 23]
      - [32, 50, 31, 18]
  - source: Harmonic Drive SE catalogue, example on page 313
    assumed: FBS-25-50-2UH has 54 % at rated torque and 1,000 rpm, so the readings are scaled by 54/82
    figures: {efficiency_scale: 0.65854}
  - source: Harmonic Drive SE catalogue, table 2.11.10
    note: >-
      Each force holds alone, on a bearing that turns. The moment stiffness is printed in Nm/arcmin and is a mean,
      give or take 20 %.
    sizes: [25, 32]
    scale: {bearing_stiffness_nm_rad: 3437.75}
    figures:
      bearing_pitch_mm: [70, 86]
      bearing_offset_mm: [11.0, 12.1]
      bearing_dynamic_n: [7300, 10900]
      bearing_static_n: [11000, 17900]
      bearing_moment_nm: [93, 129]
      bearing_stiffness_nm_rad: [61, 90]
      bearing_stiffness_lower_fraction: 0.8
      bearing_axial_n: [1560, 2329]
      bearing_radial_n: [1045, 1560]
  - source: Harmonic Drive SE catalogue, table 2.11.13
    assumed: joint A is headed "input flange", but the wave generator has table 2.11.14; A is taken for the output
    sizes: [25, 32]
    figures:
      output_bolt_count: 12
      output_bolt_thread: [M3, M4]
      output_bolt_circle_mm: [61.4, 77]
      output_bolt_tightening_nm: [2.0, 4.5]
      output_bolt_capacity_nm: [154, 324]
  - source: Harmonic Drive SE catalogue, table 2.11.13
    sizes: [25, 32]
    figures:
      housing_bolt_count: 12
      housing_bolt_thread: [M3, M4]
      housing_bolt_circle_mm: [84, 102]
      housing_bolt_tightening_nm: [2.0, 4.5]
      housing_bolt_capacity_nm: [210, 431]
  - source: Harmonic Drive SE catalogue, table 2.11.14
    sizes: [25, 32]
    figures:
      hub_bolt_count: 6
      hub_bolt_thread: M3
      hub_bolt_circle_mm: [45.5, 60]
      hub_bolt_tightening_nm: 2.3
      hub_bolt_capacity_nm: [51, 64]
  - source: Harmonic Drive SE catalogue, pages 317 and 349
    figures: {lubricant: SK-1A, bearing_lubricant: 4BNo.2, ambient_min_c: 0, ambient_max_c: 40}
instructions:
  - text: The input side has no seal. Add one, for instance on a slowly turning tube through the hollow shaft, which
      narrows the bore. Seal the flanges with O-rings or sealant.
    source: Harmonic Drive SE catalogue, illustration 2.11.12
  - text: The input shaft has axial play of up to 0.7 mm in size 25 and 0.8 mm in size 32. Take it up in your own design
      if it matters.
    source: Harmonic Drive SE catalogue, table 2.11.12
  - text: Give the mating flange the undercut that the vendor's drawing shows.
    source: Harmonic Drive SE catalogue, illustrations 2.11.9 and 2.11.10
