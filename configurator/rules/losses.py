"""What the gear loses, and so the torque at its input, at each point of the duty."""

from collections.abc import Callable
from functools import partial
from itertools import pairwise
from typing import Any

import numpy as np

from configurator.axis.stretches import WARM_UP_S
from configurator.constants import RAD_S_PER_RPM, Floats
from configurator.gears.glossary import gear
from configurator.gears.knowledge import part_load
from configurator.grid import facts
from configurator.grid.leaves import Given, Phased, Stated
from configurator.rules import loads
from configurator.rules.loads import reduction
from configurator.terms.nodes import Call, Constant, Floor, Term, choose, larger
from configurator.terms.phases import Mean

PRINTED_AT_C = 20  # the ambient for which no-load torques and efficiency are given
_LEAST_EFFICIENCY = 0.1  # keeps the readings' straight continuation above zero at any speed
_READ_AT_RPM = (500, 1000, 2000, 3500)
_READINGS = (
    gear.efficiency_at_500_rpm,
    gear.efficiency_at_1000_rpm,
    gear.efficiency_at_2000_rpm,
    gear.efficiency_at_3500_rpm,
)
_CURVE = part_load()

speed_rpm = Phased(lambda c: c.points.speed_rpm, "a point's output speed", "n", "rpm")
time_s = Phased(lambda c: c.points.time_share * c.profile.duration_s, "a point's time", "t", "s")
acceleration_rad_s2 = Phased(lambda c: c.points.acceleration_rad_s2, "a point's acceleration", "α", "rad/s2")
_given_nm = Phased(
    lambda c: c.points.torque_nm, "a point's torque as given; negative where it is known to brake", "T0", "Nm"
)
_braking = Phased(
    lambda c: np.where(c.points.acceleration_rad_s2 < 0, -1.0, 1.0), "−1 where it is known to brake, else 1", "s"
)
torque_nm = ((_given_nm + loads.carried.torque_nm * _braking) * loads.service_factor).called("T", "output torque", "Nm")


def _between_readings(speed_rpm: Floats, *readings: Floats) -> Floats:
    """Level before the first reading, and straight on after the last."""
    efficiency = readings[0]
    for (low_rpm, high_rpm), (low, high) in zip(pairwise(_READ_AT_RPM), pairwise(readings), strict=True):
        reached_rpm = speed_rpm if high_rpm == _READ_AT_RPM[-1] else np.minimum(speed_rpm, high_rpm)
        efficiency = efficiency + (high - low) / (high_rpm - low_rpm) * np.maximum(reached_rpm - low_rpm, 0)
    return efficiency


_read = Call("interpolate({} rpm; {}, {}, {}, {})", _between_readings, reduction * speed_rpm, *_READINGS)
_own_efficiency = Given(lambda c: c.motor.efficiency, "efficiency that you gave", "ηown")
_efficiency = _own_efficiency.or_else(
    gear.efficiency.or_else(larger(_read * gear.efficiency_scale.or_else(1), _LEAST_EFFICIENCY))
).called("η", "efficiency at rated torque")

# Below the start of the part-load curve, the loss stays as it is there.
_size_nm = abs(torque_nm)
_on_curve_nm = larger(_size_nm, _CURVE.torque_share[0] * gear.rated_torque_nm).called(
    "Tq", "torque on the part-load curve", "Nm"
)
_on_curve: Callable[..., Any] = partial(np.interp, xp=_CURVE.torque_share, fp=_CURVE.factor)
_factor = Call("curve({})", _on_curve, _on_curve_nm / gear.rated_torque_nm)
_part_load_nm = _on_curve_nm * (1 / _factor.assuming(_CURVE.assumed).called("K", "part-load factor") - 1)
_with_part_load = Stated(lambda c: c.motor.part_load, "part load counts") & ~facts.planetary
_by_efficiency_nm = ((_size_nm + _part_load_nm.only_if(_with_part_load)) / _efficiency - _size_nm) / reduction
_by_efficiency_nm = _by_efficiency_nm.called("Tη", "torque lost by the efficiency", "Nm")
_by_curve_nm = (
    Constant(_CURVE.torque_share[0] * (1 / _CURVE.factor[0] - 1)) * gear.rated_torque_nm / reduction
).assuming("the part-load curve's loss at no load stands in for the starting and running torque, which are not printed")


_start_nm, _run_nm = gear.starting_torque_nm, gear.running_torque_nm
_start_for_run_nm = _start_nm.assuming(
    "the starting torque stands in for the no-load running torque, which is not printed"
)
_run_for_start_nm = _run_nm.assuming(
    "the no-load running torque stands in for the starting torque, which is not printed"
)
_running_nm = _run_nm.or_else(choose(_start_nm.known, _start_for_run_nm, _by_curve_nm)).called(
    "Tidle", "no-load running torque, or what stands in for it", "Nm"
)
_starting_nm = choose(
    _start_nm.known, larger(_start_nm, _run_nm.or_else(0)), choose(_run_nm.known, _run_for_start_nm, _by_curve_nm)
).called("Tbreak", "larger no-load torque, or what stands in for it", "Nm")
loss_nm = choose(speed_rpm > 0, Floor(_by_efficiency_nm, _running_nm), 0).called(
    "Tloss", "torque lost at the input", "Nm"
)

input_nm = torque_nm / reduction + loss_nm
# Any point may be the one that starts the gear.
starting_input_nm = torque_nm / reduction + Floor(choose(speed_rpm > 0, _by_efficiency_nm, 0), _starting_nm)
_power_w = (loss_nm * reduction * speed_rpm * Constant(RAD_S_PER_RPM, "π/30")).called("P", "power lost", "W")
_stretches_s = Given(lambda c: c.points.busy_share * WARM_UP_S, "each point's time in each stretch", "", "s")


def _in_highest(values: Floats, stretches_s: Floats) -> Floats:
    per_point = np.broadcast_to(values, (len(stretches_s), *values.shape[1:]))
    times_s: Floats = stretches_s[:, np.tensordot(stretches_s, per_point, (0, 0)).argmax(0)]
    return times_s


def busiest_s(value: Term, symbol: str, what: str) -> Term:
    """Each point's time in the ten minutes where the value's mean is highest. A shorter cycle counts whole."""
    inside = Call(f"time in the ten minutes with the most {what}", _in_highest, value, _stretches_s)
    return choose(loads.long_cycle, inside.called(symbol, "a point's time in the busiest ten minutes", "s"), time_s)


heat_loss_w = Mean(_power_w, busiest_s(_power_w, "tP", "loss")).called("Pav", "mean power lost", "W")
