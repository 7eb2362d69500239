# A six-axis arm with a reach of about 0.9 m. The loads are invented for the example, and leave out the gears' own mass.
name: Six-axis arm
defaults:
  require: {life: 20000}
  motor: {max_speed: 4000}
  choose: {form: [unit, gearbox]}
axes:
  base:
    duty:
      phases: [{torque: 70, speed: 12, time: 0.3}, {torque: 20, speed: 24, time: 0.8}, {torque: -50, speed: 12, time: 0.3}, {torque: 0, speed: 0, time: 1}]
    bearing: {axial: 300, moment: 75}
    mounting: {orientation: output_up}
    carries: {elbow: 420, wrist1: 810, wrist2: 830, wrist3: 900}
    gravity: tilt
    acceleration: 5
  shoulder:
    duty:
      phases: [{torque: 120, speed: 10, time: 0.3}, {torque: 70, speed: 20, time: 0.8}, {torque: 20, speed: 10, time: 0.3}, {torque: 65, speed: 0, time: 1}]
    bearing: {radial: 250, radial_arm: 80}
    carries: {elbow: 420, wrist1: 810, wrist2: 830, wrist3: 900}
    gravity: torque
    acceleration: 5
  elbow:
    duty:
      phases: [{torque: 48, speed: 12, time: 0.25}, {torque: 28, speed: 24, time: 0.8}, {torque: 8, speed: 12, time: 0.25}, {torque: 26, speed: 0, time: 1}]
    bearing: {radial: 150, radial_arm: 60}
    carries: {wrist1: 390, wrist2: 410, wrist3: 480}
    gravity: torque
    acceleration: 6
  wrist1:
    duty:
      phases: [{torque: 14, speed: 15, time: 0.2}, {torque: 8, speed: 30, time: 0.6}, {torque: 7, speed: 0, time: 1}]
    bearing: {radial: 80, radial_arm: 100}
    carries: {wrist2: 100, wrist3: 130}
    gravity: torque
    acceleration: 12
  wrist2:
    duty:
      phases: [{torque: 10, speed: 15, time: 0.2}, {torque: 6, speed: 30, time: 0.6}, {torque: 5, speed: 0, time: 1}]
    bearing: {radial: 65, radial_arm: 90}
    carries: {wrist3: 90}
    gravity: torque
    acceleration: 12
  wrist3:
    duty:
      phases: [{torque: 6, speed: 18, time: 0.2}, {torque: 2.5, speed: 36, time: 0.6}, {torque: 0, speed: 0, time: 1}]
    bearing: {radial: 50, radial_arm: 60}
shared: {max_distinct_gears: 3, same_vendor: true}
objective: mass
