"""Constants of physics and arithmetic, and the types of arrays."""

import math

import numpy as np
from numpy.typing import NDArray

GRAVITY_M_S2 = 9.80665
ARCMIN_PER_RAD = 180 * 60 / math.pi
RAD_S_PER_RPM = math.pi / 30
BEARING_EXPONENT = 10 / 3
TOLERANCE = 1 + 1e-9  # a load exactly at its rating passes

# NumPy's scalars stand in for arrays without dimensions.
Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]
Indices = NDArray[np.intp]
