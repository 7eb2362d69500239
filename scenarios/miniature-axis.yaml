# A filter wheel in an instrument, on a miniature gearbox. The loads are invented for the example.
name: Filter wheel
duty:
  phases:
    - {torque: 1.6, speed: 15, time: 0.1}
    - {torque: 0.7, speed: 30, time: 0.4}
    - {torque: 0, speed: 0, time: 2}
bearing: {radial: 20, axial: 10}
require: {accuracy: 3, max_mass: 150 g}
motor: {max_speed: 5000}
