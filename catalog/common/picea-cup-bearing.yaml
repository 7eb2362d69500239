# The output bearing of PMCG-II-E and PMCD-II.
tables:
  - source: Picea manual, main bearing specifications
    where: {version: ["II-E*", II]}
    sizes: [14, 17, 20, 25, 32, 40]
    scale: {bearing_dynamic_n: 100, bearing_static_n: 100, bearing_stiffness_nm_rad: 1e4}
    figures:
      bearing_stiffness_nm_rad: [4.38, 7.75, 12.8, 24.2, 53.9, 91]
      bearing_moment_nm: [41, 64, 91, 156, 313, 450]
      bearing_dynamic_n: [47, 52.9, 57.8, 96, 150, 213]
      bearing_static_n: [60.7, 75.5, 90, 151, 250, 365]
  - source: CSF/CSG catalogue, table 30
    assumed: Picea prints none; the CSF unit's bearing has the same load ratings, moment and stiffness
    where: {version: ["II-E*", II]}
    sizes: [14, 17, 20, 25, 32, 40]
    figures:
      bearing_pitch_mm: [35, 42.5, 50, 62, 80, 96]
      bearing_offset_mm: [9.5, 9.5, 9.5, 11.5, 13, 14.5]
  - source: Harmonic Drive SE catalogue, table 2.1.11
    assumed: Picea prints none; the CSF unit's bearing has the same load ratings, moment and stiffness
    where: {version: ["II-E*", II]}
    sizes: [14, 17, 20, 25, 32, 40]
    figures:
      bearing_axial_n: [1004, 1130, 1235, 2051, 3205, 4550]
      bearing_radial_n: [673, 757, 827, 1374, 2147, 3049]
