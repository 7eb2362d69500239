# A camera pan unit outdoors, at down to -30 °C. The loads are invented for the example.
name: Outdoor pan unit
duty:
  move: {angle: 170 deg, time: 3 s, ramp: 0.6 s, dwell: 6 s, friction: 8 Nm}   # the friction stands for wind
  load_inertia: 1.2 kgm2
bearing: {axial: 220 N, radial: 150 N, radial_arm: 180 mm}
require: {life: 3 years, backlash: 20 arcsec}
environment: {ambient: [-30, 50]}
mounting: {orientation: output_up}
