name: Stored workspace
robot:
  model: arm.urdf
  motion:
    workspace: {speed: {turn: 6, lift: 12, roll: 18}, acceleration: 2 rad/s2}
defaults: {choose: {series: ZETA, ratio: 100}}
