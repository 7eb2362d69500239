# The selection example of the CSF/CSG catalogue. It gives CSF-40-120-2A-GR, with an L10 life of 7,542 h.
name: Catalogue example
duty:
  phases:                                    # torque Nm, speed rpm, time s
    - {torque: 400, speed: 7, time: 0.3}
    - {torque: 320, speed: 14, time: 3}
    - {torque: 200, speed: 7, time: 0.4}
    - {torque: 0, speed: 0, time: 0.2}
  emergency_stop: {torque: 500, speed: 14, time: 0.15, count: 1000}
require: {life: 7000}
motor: {max_speed: 1800}
choose: {series: CSF}
