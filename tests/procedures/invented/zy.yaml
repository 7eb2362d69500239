# Every figure is invented.
series: ZYN
kind: pin_wheel
vendor: Invented Drives
code: "ZY-{size}N-{ratio}-{version}"
ratios: {25: [41, 81], 42: [41, 81]}
tables:
  - source: ZY handbook, table 1
    sizes: [25, 42]
    figures:
      form: unit
      rated_torque_nm: [245, 412]
      average_torque_nm: [400, 700]
      peak_torque_nm: [612, 1029]
      momentary_torque_nm: [1225, 2058]
      mass_kg: [3.8, 6.3]
      k1_nm_rad: [210000, 390000]
      input_inertia_kgm2: [0.0002, 0.0004]
      base_life_h: 6000
      ring_pin_count: 40
      rated_output_speed_rpm: 15
      average_output_speed_rpm: [57, 52]
      max_output_speed_rpm: [110, 100]
      bearing_moment_nm: [784, 1660]
      bearing_offset_mm: [90, 100]
      ambient_min_c: -10
      ambient_max_c: 40
      efficiency: 0.8
      running_torque_nm: [0.3, 0.5]
      starting_torque_nm: [0.4, 0.6]
      output_bolt_thread: M8
      output_bolt_capacity_nm: [1500, 2500]
      housing_bolt_thread: M6
      housing_bolt_capacity_nm: [1500, 2500]
own_options:
  brake:
    mark: B
    adds:
      - {source: "ZY handbook, table 2", sizes: [25, 42], figures: {mass_kg: [0.5, 0.8]}}
    sets:
      - {source: "ZY handbook, table 2", figures: {brake_torque_nm: 300}}
