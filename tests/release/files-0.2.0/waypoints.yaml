# All figures in this folder are invented.
format: 1
name: Stored waypoints
robot:
  model: arm.urdf
  base: fixed
  mounting: ceiling
  drives: added
  payload: {link: tool, mass: 3, centre: [50, 0, 0], inertia: [0.004, 0.005, 0.006]}
  placeholders: {payload: 3, motion: false}
  motion:
    waypoints:
      - {at: [0, 0, 0], dwell: 0.5, payload: true}
      - {at: {turn: 80}, time: 2, dwell: 0.25, payload: false}
      - {at: {roll: 48}}
    speed: {turn: 90, lift: 90, roll: 30}
    acceleration: 500
    speed_factor: 1.25
defaults:
  require: {life: 3100}
  choose: {series: ZETA, ratio: 100}
axes:
  turn: {face: 20, gear: ZETA-25-100-U}
  lift: {duty: {service_factor: 1.5}}
  roll: {driven: false}
shared: {max_distinct_gears: 2}
objective: mass
