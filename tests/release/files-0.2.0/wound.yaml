format: 1
source: Invented handbook
conditions: [Rated on an invented plate]
defaults: {max_speed: 5100, supply_voltage: 48, rated_ambient: 25, shares_housing: false}
columns: [name, peak_torque, mass, curve, torque_constant, resistance, back_emf, inductance, pole_pairs, peak_current,
  outer_diameter]
rows:
  - [Wound motor, 6.1, 0.81, [[0, 6.1], [3000, 5.5], [5000, 0]], 0.12, 0.3, 7.3, 0.4, 7, 55, 85]
by_temperature_rise:
  60:
    defaults: {winding_temperature: 85}
    columns: [name, rated_torque, rated_speed, torque_at_speed]
    rows: [[Wound motor, 1.5, 3000, 1.2]]
  95:
    defaults: {winding_temperature: 120}
    columns: [name, rated_torque, rated_speed, torque_at_speed]
    rows: [[Wound motor, 2.1, 3000, 1.8]]
