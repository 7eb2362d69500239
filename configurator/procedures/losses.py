"""What the gear loses, and so the torque at its input, at each point of the duty."""

from collections.abc import Callable
from functools import partial
from itertools import pairwise
from typing import Any

import numpy as np

from configurator.catalogue import facts
from configurator.catalogue.glossary import gear
from configurator.catalogue.knowledge import part_load
from configurator.constants import RAD_S_PER_RPM, Floats
from configurator.formulas.heating import Weighing
from configurator.formulas.nodes import Call, Choice, Constant, Floor, Term, choose, larger
from configurator.formulas.phases import Mean
from configurator.procedures import loads, no_load
from configurator.procedures.inputs import Given, Phased, Stated
from configurator.procedures.loads import point_rpm, reduction
from configurator.procedures.no_load import PRINTED_AT_C
from configurator.scenario.axis.stretches import WARM_UP_S

_LEAST_EFFICIENCY = 0.1  # keeps the readings' straight continuation above zero at any speed
_READ_AT_RPM = (500, 1000, 2000, 3500)
_READINGS = (
    gear.efficiency_at_500_rpm,
    gear.efficiency_at_1000_rpm,
    gear.efficiency_at_2000_rpm,
    gear.efficiency_at_3500_rpm,
)
_CURVE = part_load()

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


_read = Call("interpolate({} rpm; {}, {}, {}, {})", _between_readings, reduction * point_rpm, *_READINGS)
_own_efficiency = Given(lambda c: c.motor.efficiency, "efficiency that you gave", "ηown")
_scaled = _read * gear.efficiency_scale.or_else(1) * gear.efficiency_ratio_factor.or_else(1)
_efficiency = _own_efficiency.or_else(gear.efficiency.or_else(larger(_scaled, _LEAST_EFFICIENCY))).called(
    "η", f"efficiency at rated torque and {PRINTED_AT_C:g} °C"
)

# Below the start of the part-load curve, the loss stays as it is there.
_size_nm = abs(torque_nm)
_on_curve_nm = larger(_size_nm, _CURVE.torque_share[0] * gear.rated_torque_nm).called(
    "Tq", "torque on the part-load curve", "Nm"
)
_on_curve: Callable[..., Any] = partial(np.interp, xp=_CURVE.torque_share, fp=_CURVE.factor)
_factor = Call("curve({})", _on_curve, _on_curve_nm / gear.rated_torque_nm)
_part_load_nm = _on_curve_nm * (1 / _factor.assuming(_CURVE.assumed).called("K", "part-load factor") - 1)
_with_part_load = Stated(lambda c: c.motor.part_load, "part load counts") & facts.follows_part_load_curve
_by_efficiency_nm = ((_size_nm + _part_load_nm.only_if(_with_part_load)) / _efficiency - _size_nm) / reduction
_by_efficiency_nm = _by_efficiency_nm.called("Tη", "torque lost by the efficiency", "Nm")

# An efficiency that somebody knows comes before the assumed drag, which may then only add the loss in the cold.
_follows_drag = no_load.drag_is_known & ~_own_efficiency.known & ~gear.efficiency.known
_idle_nm = Choice(_follows_drag, no_load.at_speed_nm, no_load.running_nm, quiet=True)
_moves = point_rpm > 0


def _change_nm(ambient_c: Term, factor: Term) -> Term:
    """What the ambient adds to the loss. Of that, only the grease's drag depends on it."""
    counts = (ambient_c < PRINTED_AT_C) | ((ambient_c > PRINTED_AT_C) & _follows_drag)
    return (no_load.drag_nm * (factor - 1)).only_if(counts)


_printed_loss_nm = Floor(_by_efficiency_nm, _idle_nm)
_cold_change_nm = _change_nm(no_load.start_c, no_load.cold_factor)
loss_nm = choose(_moves, _printed_loss_nm + _change_nm(no_load.usual_c, no_load.usual_factor), 0).called(
    "Tloss", "torque lost at the input", "Nm"
)
_cold_loss_nm = choose(_moves, _printed_loss_nm + _cold_change_nm, 0).called(
    "Tloss,cold", "torque lost at the input in the cold", "Nm"
)
input_nm = torque_nm / reduction + loss_nm
cold_input_nm = torque_nm / reduction + _cold_loss_nm
# Any point may be the one that starts the gear. Warmth is not taken to lower the printed starting torque.
_idle_start_nm = Floor(no_load.starting_nm, _idle_nm + _cold_change_nm)
_loaded_start_nm = choose(_moves, _by_efficiency_nm, 0) + _cold_change_nm
starting_input_nm = torque_nm / reduction + Floor(_loaded_start_nm, _idle_start_nm)
_power_w = (loss_nm * reduction * point_rpm * Constant(RAD_S_PER_RPM, "π/30")).called("P", "power lost", "W")
_stretches_s = Given(
    lambda c: c.points.busy_share * min(c.profile.duration_s, WARM_UP_S), "time in each stretch", "tstretch", "s"
)
busiest = Weighing("time in the busiest ten minutes", np.asarray, (_stretches_s,))
_busiest_s = busiest.for_highest(_power_w).called("tP", "a point's time in the ten minutes with the most loss", "s")
heat_loss_w = Mean(_power_w, choose(loads.long_cycle, _busiest_s, time_s)).called("Pav", "mean power lost", "W")
