format: 1
series: SHD
vendor: Harmonic Drive
title: Flat hat-type units with a hollow wave generator
document: Harmonic Drive SE, catalogue "Gears", 1053522
include: [common/strain-wave.yaml, common/csd-shd.yaml]
ratios:
  14: [50, 80, 100]
  17: [50, 80, 100, 120]
  20: [50, 80, 100, 120, 160]
  25: [50, 80, 100, 120, 160]
  32: [50, 80, 100, 120, 160]
  40: [50, 80, 100, 120, 160]
versions:
  2SH: {title: Flat hollow unit with cross roller bearing}
tables:
  - source: Harmonic Drive SE catalogue, section 2.7
    figures: {flexspline: hat}
  - source: Harmonic Drive SE catalogue, section 2.7
    figures: {form: unit, input: hollow_shaft, hollow: true, backlash_arcsec: 0, solid_backlash_arcsec: 0}
  - source: Harmonic Drive SE catalogue, table 2.7.3
    where: {size: [14], ratio: [50]}
    figures: {momentary_torque_nm: 23}
  - source: Harmonic Drive SE catalogue, tables 2.7.3 and 2.7.4
    note: The diameter is J, the largest. The length is D, which equals E1 + E2. The bore is the wave generator's, C.
    sizes: [14, 17, 20, 25, 32, 40]
    figures:
      mass_kg: [0.33, 0.42, 0.52, 0.91, 1.87, 3.09]
      diameter_mm: [70, 80, 90, 110, 142, 170]
      length_mm: [17.5, 18.5, 19, 22, 27.9, 33]
      hollow_diameter_mm: [11, 15, 20, 24, 32, 40]
  - source: Harmonic Drive SE catalogue, tables 2.7.7 to 2.7.9
    note: The offset is to be added to the running torque at ratio 100, which is only given as a chart.
    sizes: [14, 17, 20, 25, 32, 40]
    scale: {starting_torque_nm: 0.01, running_torque_offset_nm: 0.01}
    by_ratio:
      starting_torque_nm:
        50: [6.2, 19, 25, 39, 60, 95]
        80: [5.0, 16, 23, 36, 55, 83]
        100: [4.8, 17, 22, 34, 50, 78]
        120: [~, 13, 22, 34, 48, 77]
        160: [~, ~, 22, 33, 47, 74]
      backdriving_torque_nm:
        50: [3.7, 11, 15, 24, 36, 57]
        80: [4.3, 15, 21, 32, 46, 72]
        100: [5.8, 21, 27, 41, 60, 94]
        120: [~, 28, 33, 51, 68, 113]
        160: [~, ~, 42, 64, 91, 143]
      running_torque_offset_nm:
        50: [1.0, 1.6, 2.4, 4.0, 7.0, 13]
        80: [0.2, 0.3, 0.5, 0.8, 1.4, 2.4]
        120: [~, -0.2, -0.3, -0.5, -1.0, -1.7]
        160: [~, ~, -0.7, -1.2, -2.4, -3.9]
  - source: Harmonic Drive SE catalogue, table 2.7.11
    note: Each force holds alone. The moment stiffness is printed in Nm/arcmin and is a mean, give or take 20 %.
    sizes: [14, 17, 20, 25, 32, 40]
    scale: {bearing_stiffness_nm_rad: 3437.7468}
    figures:
      bearing_pitch_mm: [50.3, 61, 70, 86, 112, 133]
      bearing_offset_mm: [11.1, 11.5, 11, 12.1, 17.3, 19.5]
      bearing_dynamic_n: [2900, 5200, 7300, 10900, 19100, 21600]
      bearing_static_n: [4300, 8100, 11000, 17900, 32700, 40800]
      bearing_moment_nm: [37, 62, 93, 129, 290, 424]
      bearing_stiffness_nm_rad: [21, 37, 61, 90, 239, 422]
      bearing_stiffness_lower_fraction: 0.8
      bearing_axial_n: [620, 1111, 1560, 2329, 4080, 4615]
      bearing_radial_n: [415, 744, 1045, 1560, 2734, 3092]
  - source: Harmonic Drive SE catalogue, tables 2.7.12, 2.7.13 and 2.7.17
    sizes: [14, 17, 20, 25, 32, 40]
    figures:
      tolerance_a_mm: [0.016, 0.021, 0.027, 0.035, 0.042, 0.048]
      tolerance_b_mm: [0.015, 0.018, 0.019, 0.022, 0.022, 0.024]
      tolerance_c_mm: [0.011, 0.012, 0.013, 0.014, 0.016, 0.016]
      tolerance_d_mm: [0.008, 0.010, 0.012, 0.012, 0.012, 0.012]
      tolerance_e_mm: [0.016, 0.018, 0.019, 0.022, 0.022, 0.024]
      seal_flexspline_o_ring: [54.38 x 1.19, 64.00 x 1.50, 72.00 x 2.00, 88.62 x 1.78, 117.00 x 2.00, 142.00 x 2.00]
      clearance_a_mm: [36.5, 45, 53, 66, 86, 106]
      clearance_b_mm: [1, 1, 1.5, 1.5, 2, 2.5]
      clearance_b_wave_generator_up_mm: [3, 3, 4.5, 4.5, 6, 7.5]
      clearance_c_mm: [31, 38, 45, 56, 73, 90]
      clearance_d_mm: [1.4, 1.8, 1.7, 1.8, 1.8, 1.8]
      clearance_e_mm: [1.5, 1.5, 1.5, 1.5, 3.3, 4.0]
  - source: Harmonic Drive SE catalogue, tables 2.7.14 and 2.7.15
    note: As in the ordering code, the flexspline (side A, outer circle) is the output and the circular spline is held.
    sizes: [14, 17, 20, 25, 32, 40]
    figures:
      output_bolt_count: [8, 12, 12, 12, 12, 12]
      output_bolt_thread: [M3, M3, M3, M4, M5, M6]
      output_bolt_circle_mm: [64, 74, 84, 102, 132, 158]
      output_bolt_tightening_nm: [2.0, 2.0, 2.0, 4.5, 9.0, 15.3]
      output_bolt_capacity_nm: [108, 186, 210, 431, 892, 1509]
      housing_bolt_count: [8, 12, 12, 12, 12, 12]
      housing_bolt_thread: [M3, M3, M3, M4, M5, M6]
      housing_bolt_circle_mm: [43, 52, 61.4, 76, 99, 120]
      housing_bolt_tightening_nm: [2.0, 2.0, 2.0, 4.5, 9.0, 15.3]
      housing_bolt_capacity_nm: [72, 130, 154, 321, 668, 1148]
  - source: Harmonic Drive SE catalogue, table 2.7.19
    sizes: [14, 17, 20, 25, 32, 40]
    figures:
      grease_horizontal_g: &grease [5, 9, 13, 24, 51, 99]
  - source: Harmonic Drive SE catalogue, table 2.7.19
    assumed: one standard amount is printed; a vertical axis also needs the gap at the wave generator filled
    sizes: [14, 17, 20, 25, 32, 40]
    figures: {grease_output_up_g: *grease, grease_output_down_g: *grease}
instructions:
  - text: The gear and its output bearing come greased. Grease the wave generator bearing and the inside of the
      flexspline, and on a vertical axis fill the gap to the input flange. Keep the housing less than half full.
    source: Harmonic Drive SE catalogue, section 2.7, design guidelines and lubrication
  - text: The wave generator is fixed with four axial screws, so the input shaft needs a flange or hub. Insert it only
      in the direction shown on the vendor's drawing. Use class 12.9 screws throughout.
    source: Harmonic Drive SE catalogue, section 2.7, assembly
  - text: Your flange on the flexspline needs an O-ring groove and an undercut. A spigot inside the flexspline may be
      no longer than clearance d.
    source: Harmonic Drive SE catalogue, tables 2.7.13 and 2.7.17 and illustration 2.7.12
