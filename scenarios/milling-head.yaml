# The stiffness example of the PMG engineering data: the same duty with 7 kg m^2 at 30 Hz. It takes size 50.
name: Milling head for hardwood
duty:
  phases:
    - {torque: 400, speed: 7, time: 0.3}
    - {torque: 320, speed: 14, time: 3}
    - {torque: 200, speed: 7, time: 0.4}
    - {torque: 0, speed: 0, time: 0.2}
  load_inertia: 7
  emergency_stop: {torque: 500, speed: 14, time: 0.15, count: 1000}
require: {life_l50: 30000, application: milling_head_hardwood}
motor: {max_speed: 1800}
choose: {series: CSF, ratio: 120}
