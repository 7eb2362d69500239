# The elbow of an arm, with the forearm hanging on the gear's own bearing. The loads are invented for the example.
name: Robot elbow
duty:
  phases:
    - {name: accelerate, torque: 85, speed: 12, time: 0.25}
    - {name: cruise, torque: 42, speed: 24, time: 0.8}
    - {name: brake, torque: -35, speed: 12, time: 0.25}
    - {name: hold, torque: 38, speed: 0, time: 1.2}
  load_inertia: 2.4
  emergency_stop: {torque: 170, time: 0.1, count: 500}
bearing: {radial: 450, axial: 120, radial_arm: 70}
require: {life: 20000, application: robot_hand, accuracy: 1}
motor: {max_speed: 3000}
