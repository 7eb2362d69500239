"""Rules on torque, speed, life and bolts: what the duty asks of the gear itself."""

import math

from configurator.catalogue import facts
from configurator.catalogue.facts import lubricant
from configurator.catalogue.glossary import gear
from configurator.formulas.nodes import ALWAYS, Constant, Term, choose, larger, smaller
from configurator.formulas.phases import Mean
from configurator.formulas.scope import Evaluation
from configurator.notes.words import figure
from configurator.procedures import loads
from configurator.procedures.inputs import Given, Stated
from configurator.procedures.loads import reduction
from configurator.procedures.rule import Phrase, Rule, register
from configurator.scenario.axis.case import Case

FLEXSPLINE_BENDS = 1e4  # how often the flexspline may bend under the momentary peak torque


def duty_key(c: Case) -> str:
    return c.duty_key


def _for_lubricant(with_grease: Term, otherwise: Term) -> Term:
    return choose(~lubricant.oil & with_grease.known, with_grease, otherwise)


rated_torque_nm = _for_lubricant(gear.rated_torque_grease_nm, gear.rated_torque_nm).called("Tr", "rated torque", "Nm")
average_limit_nm = _for_lubricant(gear.average_torque_grease_nm, gear.average_torque_nm)
max_speed_limit_rpm = choose(lubricant.oil, gear.max_speed_oil_rpm, gear.max_speed_grease_rpm)
average_speed_limit_rpm = choose(lubricant.oil, gear.average_speed_oil_rpm, gear.average_speed_grease_rpm)

_base_life_h = choose(lubricant.base_life_h.known, smaller(gear.base_life_h, lubricant.base_life_h), gear.base_life_h)
l10_h = choose(
    loads.moves & (loads.cubic_mean_torque_nm > 0),
    _base_life_h.called("Ln", "L10 life at rated torque and speed", "h")
    * (gear.rated_speed_rpm / (reduction * loads.average_speed_rpm))
    * (rated_torque_nm / loads.average_torque_nm) ** gear.life_exponent,
    math.inf,
).called("L10", "life that 90 % of the gears reach", "h")
_life_asked_h = Given(lambda c: c.life.value, "life asked", "Lreq", "h")
_l50_asked = Stated(lambda c: c.require.life_l50, "an L50 life is asked")

_stop_speed_rpm = Given(lambda c: c.stop_speed_rpm, "output speed before the stop", "nk", "rpm")
_stop_time_s = Given(lambda c: c.stop_time_s, "time that the stop takes", "tk", "s")
_stop_count = Given(lambda c: c.stop_count, "number of stops", "Nstops")
_bends = 2 * (_stop_speed_rpm * reduction / 60) * _stop_time_s
allowed_stops = (FLEXSPLINE_BENDS / larger(1, _bends)).called("Nmax", "stops allowed")
_untiring = (
    (gear.peak_torque_unlimited & facts.gear_is("peak_torque_unlimited", True, "its vendor says so"))
    | (~facts.gear_is("peak_torque_unlimited", False, "its vendor denies it")).assuming(
        "the repeated peak torque does not tire the flexspline, as Harmonic Drive says of its gears", ALWAYS
    )
).worded("the flexspline takes that without end")
_harmless = (loads.stop_torque_nm <= gear.peak_torque_nm.or_else(0)) & ((_stop_count <= allowed_stops) | _untiring)
_counted_stops = choose(_harmless, 0, _stop_count).called(
    "Nk", "stops that count, which are none if the stop torque is within the repeated peak torque"
)

_bolt_torque_nm = choose(loads.stops, larger(loads.peak_torque_nm, loads.stop_torque_nm), loads.peak_torque_nm)
_output_joint_nm = choose(facts.dowel_pins, gear.pinned_capacity_nm, gear.output_bolt_capacity_nm)

_too_fast = choose(reduction * loads.phase_rpm > average_speed_limit_rpm, 1, 0)
_cycle_s = Given(lambda c: c.profile.duration_s, "time of one cycle", "tcycle", "s")
_busy_rpm = Given(lambda c: c.busy_rpm, "mean output speed in the busiest ten minutes", "nbusy", "rpm")
# Where the busiest ten minutes keep to the limit, the pauses between the runs cool the seals.
_fast_min = choose(
    reduction * _busy_rpm > average_speed_limit_rpm, Mean(_too_fast, loads.phase_s) * _cycle_s / 60, 0
).called("tfast", "time a cycle above the average speed limit", "min")
_beyond_rated = larger(1, reduction * _busy_rpm / gear.rated_speed_rpm) * larger(
    1, loads.average_torque_nm / gear.rated_torque_nm
)
_ON_TIME_AMBIENT_C, _ON_TIME_GREASE_C = 25, 80  # the printed on-time warms the grease from one to the other
_room_k = larger(_ON_TIME_GREASE_C - loads.ambient_max_c, 0)
_room_to_warm = smaller(_room_k / (_ON_TIME_GREASE_C - _ON_TIME_AMBIENT_C), 1)
_on_time_min = (
    (gear.on_time_min * _room_to_warm / _beyond_rated)
    .assuming("above the rated speed or torque, the on-time falls in proportion to the power", _beyond_rated > 1)
    .assuming(
        f"above an ambient of {_ON_TIME_AMBIENT_C} °C, the on-time falls in proportion to the room that is left up to"
        f" {_ON_TIME_GREASE_C} °C",
        _room_to_warm < 1,
    )
)


def _bolts_key(c: Case) -> str:
    stop_nm = abs(c.stop.torque) + c.carried.stop_torque_nm if c.stop else 0
    return "duty.emergency_stop.torque" if stop_nm > c.profile.peak_torque_nm + c.carried.torque_nm else c.duty_key


def _stop_said(c: Case, scope: Evaluation) -> str:
    said = f"a stop torque of {figure(scope.value(loads.stop_torque_nm))} Nm"
    return f"{said} from the stop of {c.passed_stop.joint}" if c.passed_stop and not c.stop else said


_FLOW_CHART, _PICEA_CHART = "CSF/CSG catalogue, flow chart for selecting a size", "Picea manual, selection process"

register(
    Rule(
        "average_torque",
        "Average torque",
        loads.average_torque_nm <= average_limit_nm,
        unit="Nm",
        convex=True,
        source=f"{_FLOW_CHART}; PMG engineering data, equation 19.3; {_PICEA_CHART}",
        key=duty_key,
        asks=Phrase("an average torque of {} Nm", loads.cubic_mean_torque_nm),
    ),
    Rule(
        "average_torque",
        "Torque in the worst pose",
        loads.parked_torque_nm <= average_limit_nm,
        when=loads.may_park,
        unit="Nm",
        convex=True,
        source="this program's own reading: a torque that is held is limited like an average one",
        key=duty_key,
        asks=Phrase("a hold of {} Nm in the worst pose", loads.parked_torque_nm),
    ),
    Rule(
        "peak_torque",
        "Peak torque",
        loads.peak_torque_nm <= gear.peak_torque_nm,
        unit="Nm",
        convex=True,
        source=f"{_FLOW_CHART}; PMG engineering data, equation 19.8",
        key=duty_key,
        asks=Phrase("a peak torque of {} Nm", loads.peak_torque_nm),
    ),
    Rule(
        "momentary_torque",
        "Stop torque",
        loads.stop_torque_nm <= gear.momentary_torque_nm,
        when=loads.stops,
        unit="Nm",
        source=f"{_FLOW_CHART}; PMG engineering data, equation 19.9",
        key="duty.emergency_stop.torque",
        asks=Phrase(_stop_said),
    ),
    Rule(
        "stop_count",
        "Stops above the peak rating",
        _counted_stops <= allowed_stops,
        when=_stop_time_s.known,
        applies=~facts.planetary,
        source="CSF/CSG catalogue, equation 7, and strength and life",
        key="duty.emergency_stop.count",
        asks=Phrase("{} emergency stops", _stop_count),
    ),
    Rule(
        "stop_count",
        "Stops above the peak rating",
        _stop_count <= Constant(math.nan, "Nmax").lacking("number of stops that a planetary gear allows"),
        when=_stop_count > 1,
        applies=facts.planetary & (loads.stop_torque_nm > gear.peak_torque_nm.or_else(0)),
        source="no catalogue gives a method for a planetary gear",
        key="duty.emergency_stop.count",
        asks=Phrase("{} emergency stops", _stop_count),
    ),
    Rule(
        "max_input_speed",
        "Max input speed",
        reduction * loads.max_speed_rpm <= max_speed_limit_rpm,
        unit="rpm",
        source=f"{_FLOW_CHART}; PMG engineering data, equation 19.6; {_PICEA_CHART}",
        key=duty_key,
        asks=Phrase("a top output speed of {} rpm", loads.max_speed_rpm),
    ),
    Rule(
        "average_input_speed",
        "Average input speed",
        reduction * loads.average_speed_rpm <= average_speed_limit_rpm,
        unit="rpm",
        source=f"{_FLOW_CHART}; PMG engineering data, equation 19.7; {_PICEA_CHART}",
        key=duty_key,
        asks=Phrase("an average output speed of {} rpm", loads.average_speed_rpm),
    ),
    Rule(
        "on_time",
        "On-time",
        _fast_min <= _on_time_min,
        when=loads.long_cycle,
        applies=gear.on_time_min.known,
        unit="min",
        source="Harmonic Drive SE catalogue, tables 2.3.24 and 2.6.25",
        key=duty_key,
        asks=Phrase("a long run at {} rpm", _busy_rpm),
    ),
    Rule(
        "life",
        "Gear life",
        choose(_l50_asked, gear.l50_factor * l10_h, l10_h) >= _life_asked_h,
        binds=_life_asked_h.known,
        unit="h",
        convex=True,
        source="CSF/CSG catalogue, equation 8; PMG engineering data, section 4.1.2; Picea manual, service life",
        key=lambda c: c.life.key,
        asks=Phrase(lambda c, _: f"{figure(c.life.value)} h of {'L50 ' if c.require.life_l50 else ''}life"),
    ),
    Rule(
        "bolts",
        "Bolted joints",
        _bolt_torque_nm
        <= smaller(_output_joint_nm.or_at_best(math.inf), gear.housing_bolt_capacity_nm.or_at_best(math.inf)),
        tolerant=ALWAYS,
        unit="Nm",
        source="CSF/CSG catalogue, tables 22 to 27, 32 and 33; HPG document, tables 34.1 and 34.2",
        key=_bolts_key,
        asks=Phrase("{} Nm through the bolts", _bolt_torque_nm),
    ),
)
