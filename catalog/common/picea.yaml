# What the Picea manual says of all four series.
tables:
  - source: Picea manual, performance parameters
    sizes: [14, 17, 20, 25, 32, 40]
    figures:
      max_speed_grease_rpm: [8500, 7300, 6500, 5600, 4800, 4000]
      average_speed_grease_rpm: [3500, 3500, 3500, 3500, 3500, 3000]
  - source: Picea manual, series descriptions and precautions for grease
    note: >-
      No version is described with an Oldham coupling. Only PMCG-II-E is said to be limited to the flexspline as
      output, and only PMHG-II-E is shown both ways.
    figures: {lubricant: Picea grease, coupling: solid, circular_spline_output: true, hollow: false, input: bore}
  - source: Picea manual, notes to the rigidity tables
    figures: {stiffness_lower_fraction: 0.8}
  - source: Picea manual, precautions for grease
    note: The rise has to stay below this figure.
    figures: {max_temperature_rise_k: 40}
  - source: CSF/CSG catalogue, strength and life
    assumed: Picea calls its repeated peak torque safe, but only Harmonic Drive says that it does not tire the flexspline
    figures: {peak_torque_unlimited: true}
  - source: CSF/CSG catalogue, tables 24, 27, 32 and 33
    assumed: Picea prints no bolt capacity; Harmonic Drive's gear of the same size and form is compared
    figures: {bolts_like: CSG-2UH}
  - source: CSF/CSG catalogue, tables 24 and 27
    assumed: Picea prints no bolt capacity; Harmonic Drive's gear of the same size and form is compared
    where: {version: [I-E]}
    figures: {bolts_like: CSG-2A-GR}
instructions:
  - text: "Use class 12.9 screws with thread lock. With the input at 100 rpm, tighten crosswise in four or five steps
      to: M3 2, M4 4, M5 9, M6 15, M8 35, M10 70, M12 125 (all in Nm)."
    source: Picea manual, screw locking method
  - text: Keep mounting faces flat and square to the axis within 0.01 mm, and put no dowel pins in the circular spline.
    source: Picea manual, precautions for assembly
  - text: Seal shafts with oil seals and static joints with O-rings or sealant. Use Picea's grease only, and keep the
      gear's temperature rise under 40 K.
    source: Picea manual, precautions for grease
