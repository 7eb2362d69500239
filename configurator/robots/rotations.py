"""Rotation matrices from the ways in which models give them."""

import math

import numpy as np

from configurator.constants import Floats


def about(axis: Floats, angle_rad: float) -> Floats:
    across = np.cross(np.eye(3), axis)  # Rodrigues' formula
    return np.asarray(np.eye(3) + across * math.sin(angle_rad) + across @ across * (1 - math.cos(angle_rad)))


def from_rpy(angles_rad: Floats) -> Floats:
    roll, pitch, yaw = map(about, np.eye(3), angles_rad)
    return yaw @ pitch @ roll


def from_quaternion(wxyz: Floats) -> Floats:
    unit = wxyz / np.linalg.norm(wxyz)
    across = np.cross(np.eye(3), unit[1:])
    return np.asarray(np.eye(3) + 2 * unit[0] * across + 2 * across @ across)
