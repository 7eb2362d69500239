format: 1
currency: EUR
motors:
  - {name: Listed motor, max_speed: 5200, rated_torque: 2.2, peak_torque: 6.2, mass: 820 g, rotor_inertia: 0.00006,
    shaft: 11, price: 220, note: Invented}
  - {name: Slow listed motor, max_speed: 100, rated_torque: 2.2, peak_torque: 6.2, mass: 0.4, shaft: 11, price: 90}
