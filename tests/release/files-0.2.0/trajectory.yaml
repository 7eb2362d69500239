name: Stored trajectory
robot:
  model: arm.urdf
  gravity: [0, 0, -4]
  drives: included
  motion:
    trajectory:
      file: path.csv
      time: {column: stamp, unit: ms}
      where: {take: [good]}
      window: [0.5, 2.5]
      unit: [deg]
      cutoff: 4
      hold: {lift: 60, roll: 0}
defaults: {choose: {series: ZETA, ratio: 100}}
axes:
  roll: {driven: false}
