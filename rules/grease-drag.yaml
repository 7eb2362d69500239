# How the drag of a gear's grease follows the input speed and the ambient. It goes with the speed to the power 2/3.
source: third-party readings of Harmonic Drive's efficiency charts for CSD, from -10 to 40 °C and 500 to 3,500 rpm
assumed: the grease's drag changes with the ambient as it does in third-party readings of Harmonic Drive's CSD charts
assumed_colder: the grease goes on stiffening below -10 °C, where the readings end, as it does just above that
printed_at_c: 20
printed_at_rpm: 2000
level_below_rpm: 500   # the slowest reading
ambient_c: [-10, 0, 10, 20, 30, 40]
factor: [4.7, 2.7, 1.6, 1, 0.68, 0.49]
