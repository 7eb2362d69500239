name: Stored summary
duty:
  summary: {average_torque: 11, peak_torque: 21, average_speed: 4, max_speed: 9}
require: {hollow_diameter: 5}
environment: {thermal_resistance: 0.5}
motor:
  max_speed: 5100
  rated_torque: 2.1
  peak_torque: 6.1
  curve: [[0, 6.1], [3000, 5.5], [5000, 0]]
  supply_voltage: 48
  torque_constant: 0.12
  resistance: 0.3
  back_emf: 7.3
  inductance: 0.4
  pole_pairs: 7
  peak_current: 55
  winding_temperature: 120
  rated_ambient: 25
  outer_diameter: 85
  rated_speed: 3000
  torque_at_speed: 1.8
  shares_housing: false
choose: {series: [ZETA], on_request: [false, true]}
evidence: any
