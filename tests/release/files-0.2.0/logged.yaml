name: Stored log of a machine
log:
  file: walk.csv
  where: {take: [good]}
  time: {column: stamp, unit: ms}
  window: [0, 0.5]
  joints: [hip, knee]
  torque: {column: "{joint}_current", unit: Nm, scale: 2.5}
  speed: {column: "{joint}_speed", unit: rpm}
defaults: {choose: {series: ZETA, ratio: 100}}
axes:
  knee: {duty: {service_factor: 1.5}, count: 2}
