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
