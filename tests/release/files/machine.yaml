format: 1
name: Stored machine
defaults:
  require: {life: 3100}
  choose: {series: ZETA, ratio: 100}
axes:
  base:
    duty: {table: cycle.csv}
    require: {life_l50: 16000}
    carries: {arm: 250, wrist: [400, 450]}
    gravity: tilt
    acceleration: 0.5
  arm:
    duty:
      move: {angle: 60, time: 2, ramp: 0.5, dwell: 1, friction: 1, payload: {mass: 2, arm: 200}}
      load_inertia: 0.1
    require: {application: slow_turntable}
    motor: {catalog: motors.yaml}
    carries: {wrist: 150}
    gravity: torque
  wrist:
    duty:
      log:
        file: log.csv
        time: {column: stamp, unit: ms}
        speed: {column: 2, unit: rpm}
        torque: {file: log.csv, column: current, time: {column: stamp, unit: ms}, offset: 0, scale: 2.5, unit: Nm}
        radial: {column: side, unit: N}
        axial: {column: along, unit: N}
        moment: {column: tilt, unit: Nm}
        window: [0, 0.5]
    motor: {catalog: motors.csv}
    count: 2
shared: {max_distinct_gears: 2, same_vendor: true, same_lubricant: true, max_mass: 40, max_cost: 20000}
objective: cost
