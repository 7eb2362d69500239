# A SCARA with its motors chosen from a list. Loads and motors are invented for the example.
name: SCARA
defaults:
  require: {life: 15000}
  mounting: {orientation: output_up}
  motor: {catalog: ../data/fictional-motors.csv}
  choose: {form: unit}
axes:
  shoulder:
    duty:
      move: {angle: 120, time: 0.9, ramp: 0.3, dwell: 0.6, friction: 3}
      load_inertia: 1.6
    bearing: {axial: 160, moment: 38}
    require: {application: scara_robot}
    carries: {elbow: 325, roll: 600}
    gravity: tilt
    acceleration: 11.6
  elbow:
    duty:
      move: {angle: 130, time: 0.8, ramp: 0.25, dwell: 0.7, friction: 1.5}
      load_inertia: 0.45
    bearing: {axial: 80, moment: 16}
    require: {application: scara_robot}
    carries: {roll: 275}
    gravity: tilt
    acceleration: 16.5
  roll:
    duty:
      move: {angle: 180, time: 0.7, ramp: 0.2, dwell: 0.8, friction: 0.5}
      load_inertia: 0.05
    bearing: {axial: 50}
shared: {same_vendor: true}
