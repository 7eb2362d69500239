"""A gear's limits of torque and speed at its output, as the sheet and the page draw them."""

from collections.abc import Iterator

from configurator.catalogue.gears import Gear
from configurator.results.axis import Solution


def gear_limits(gear: Gear, solution: Solution) -> Iterator[tuple[str, float, float]]:
    """For "peak" and "average", where both figures are known: that name, the speed in rpm and the torque in Nm."""
    kind, reduction = solution.lubrication.kind, solution.figures["reduction"] or gear.ratio
    for name, speed in (("peak", "max"), ("average", "average")):
        torque_nm = gear.get(f"{name}_torque_{kind}_nm") or gear.get(f"{name}_torque_nm")
        if torque_nm and (input_rpm := gear.get(f"{speed}_speed_{kind}_rpm")):
            yield name, input_rpm / reduction, torque_nm
