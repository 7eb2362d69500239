# The built-in rules, in the order in which they are shown. configurator/sizing computes each under the same id.
checks:
  average_torque:
    title: Average torque
    unit: Nm
    formula: Tav = (Σ |n| t |T|³ / Σ |n| t)^(1/3) ≤ average torque limit
    source: PMG engineering data, equation 19.3
  peak_torque:
    title: Peak torque
    unit: Nm
    formula: Tmax = max |T| ≤ repeated peak torque
    source: PMG engineering data, equation 19.8
  momentary_torque:
    title: Stop torque
    unit: Nm
    formula: stop torque ≤ momentary peak torque
    source: PMG engineering data, equation 19.9
  stop_count:
    title: Number of stops
    formula: count of stops above the repeated peak torque ≤ min(10⁴, 10⁴ / (2 (nk R / 60) tk))
    source: CSF/CSG catalogue, equation 7, and strength and life
  max_input_speed:
    title: Max input speed
    unit: rpm
    formula: R nmax ≤ maximum input speed for the lubricant's kind
    source: PMG engineering data, equation 19.6
  average_input_speed:
    title: Average input speed
    unit: rpm
    formula: R nav ≤ average input speed limit for the lubricant's kind
    source: PMG engineering data, equation 19.7
  life:
    title: Gear life
    unit: h
    formula: L10 = Ln (nr / (R nav)) (Tr / Tav)³ ≥ life asked; L50 = 5 L10
    source: CSF/CSG catalogue, equation 8
  bolts:
    title: Bolted joints
    unit: Nm
    formula: max(Tmax, stop torque) ≤ capacity of the weaker joint
    source: CSF/CSG catalogue, tables 22 to 27, 32 and 33; HPG document, tables 34.1 and 34.2
  output_bearing:
    title: Output bearing
    formula: a gear that carries bearing loads has an output bearing
    source: CSF/CSG catalogue, size selection
  bearing_moment:
    title: Bearing moment
    unit: Nm
    formula: M = Fr (Lr + offset) + Fa La + moment ≤ allowed moment
    source: CSF/CSG catalogue, table 30
  bearing_life:
    title: Bearing life
    unit: h
    formula: L10 = 10⁶ / (60 n) (C / (fw Pc))^(10/3) ≥ life asked; Pc = X (Frav + 2 Mav / dp) + Y Faav;
      n = nav, or per_minute × angle / 180 when swinging
    source: CSF/CSG catalogue, equations 15 and 18; HPG document, equation 28.1
  bearing_static:
    title: Bearing static safety
    formula: fs = C0 / (Fr + 2 M / dp + 0.44 Fa) ≥ static safety
    source: CSF/CSG catalogue, equations 17 and 19
  bearing_force:
    title: Bearing force
    unit: N
    formula: Fr and Fa ≤ the allowed forces; where no moment is rated, their two shares add up to at most 1
    source: PMG engineering data, table 14.3 and glossary; Harmonic Drive SE catalogue, table 2.1.11
  tilt:
    title: Tilt
    unit: arcmin
    formula: M / moment stiffness ≤ tilt asked
    source: HPG document, equation 30.4
  resonance:
    title: Resonance
    unit: Hz
    formula: fn = √(K1 / J) / 2π ≥ frequency asked
    source: PMG engineering data, table 22.1 and equation 23.1
  stiffness:
    title: Stiffness K1
    unit: Nm/rad
    formula: K1 ≥ stiffness asked
    source: the catalogues' stiffness tables
  torsion:
    title: Torsion
    unit: arcmin
    formula: T1 / K1 + (T2 − T1) / K2 + (Tmax − T2) / K3, as far as Tmax reaches, ≤ torsion asked
    source: PMG engineering data, equations 24.1 to 24.3
  accuracy:
    title: Accuracy
    unit: arcmin
    formula: transmission error of the grade ≤ accuracy asked
    source: the catalogues' accuracy tables
  hysteresis:
    title: Hysteresis
    unit: arcmin
    formula: hysteresis loss ≤ hysteresis asked
    source: the catalogues' hysteresis tables
  backlash:
    title: Backlash
    unit: arcsec
    formula: backlash with the coupling chosen ≤ backlash asked
    source: the catalogues' backlash tables
  starting_torque:
    title: Starting torque
    unit: Nm
    formula: printed starting torque ≤ limit asked
    source: the catalogues' no-load torque tables
  backdriving_torque:
    title: Back-driving torque
    unit: Nm
    formula: printed back-driving torque ≤ limit asked
    source: the catalogues' no-load torque tables
  motor_speed:
    title: Motor speed
    unit: rpm
    formula: pre_ratio R nmax ≤ the motor's maximum speed
    source: CSF/CSG catalogue, flow chart for selecting a size
  motor_peak_torque:
    title: Motor peak torque
    unit: Nm
    formula: max |Tm| ≤ the motor's peak torque; Tm = (T / R + loss + Jgear R α) / pre_ratio + Jrotor R α pre_ratio;
      loss = max(|T| / R (1 / (η K) − 1), running torque), and for the peak at least the starting torque
    source: PMG engineering data, section 4.3.1
  motor_rms_torque:
    title: Motor RMS torque
    unit: Nm
    formula: √(Σ t Tm² / Σ t) ≤ the motor's rated torque
    source: PMG engineering data, section 4.3.1
  inertia_ratio:
    title: Inertia ratio
    formula: (J / R² + Jgear) / (pre_ratio² Jrotor) ≤ ratio asked
    source: your scenario
  shaft:
    title: Motor shaft
    unit: mm
    formula: the shaft is a bore that the version offers
    source: CSF/CSG catalogue, tables 8, 9, 18, 19 and 28; Picea manual, model pages
  lubricant:
    title: Lubricant
    formula: the lubricant is listed for the gear, suits its torque, and is food-grade where asked
    source: the catalogues' lubricant tables
  temperature:
    title: Temperature
    unit: °C
    formula: the ambient and lubricant temperatures lie within the lubricant's ranges, and within any printed rise
    source: the catalogues' lubricant tables
  heat:
    title: Heat
    unit: °C
    formula: highest ambient + mean loss × thermal resistance ≤ the lubricant's limit, and within any printed rise
    source: the catalogues' lubricant tables; Picea manual, precautions for grease
  output:
    title: Output member
    formula: the version offers the circular spline as its output
    source: CSF/CSG catalogue, equation 2; Picea manual, connection methods
  mass:
    title: Mass
    unit: kg
    formula: catalogue mass, with that of a motor chosen from a list, ≤ limit asked
    source: the catalogues' dimension tables
  diameter:
    title: Diameter
    unit: mm
    formula: outer diameter ≤ limit asked
    source: the catalogues' dimension tables
  length:
    title: Length
    unit: mm
    formula: overall length ≤ limit asked
    source: the catalogues' dimension tables
  cost:
    title: Cost
    formula: price, with surcharges and a motor chosen from a list, ≤ limit asked
    source: your price list
  hollow:
    title: Hollow shaft
    formula: the version has a hollow shaft
    source: the catalogues' version tables
