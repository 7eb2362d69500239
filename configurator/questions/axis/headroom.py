"""How far each load may grow before a given gear fails."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from configurator.catalogue import facts
from configurator.catalogue.codes import ParsedCode
from configurator.catalogue.grid import Pick
from configurator.constants import BEARING_EXPONENT
from configurator.notes.words import figure
from configurator.procedures import bearing, loads, motor_heat
from configurator.questions.axis.boundary import last_passing
from configurator.questions.axis.check import best_options, checked, gear_problem
from configurator.results.whatif import HeadroomResult, Limit, Room
from configurator.scenario.axis.file import Scenario
from configurator.scenario.axis.holds import long_hold_nm
from configurator.scenario.axis.profile import LOAD_CHANNELS, LoadChannel, Masses, reduce_duty
from configurator.solver.cpsat.clock import Clock
from configurator.solver.problem import Problem
from configurator.solver.ranking import candidates, first_of, key_of, tie_order
from configurator.solver.sources import Sources

_LEAST, _MOST = 1e-6, 1e9
_HOLD_RANGE_S = 0.001, 1e6  # any winding has settled long before the end
_COOLING_S = 1e7


class _Load(NamedTuple):
    name: str
    title: str
    unit: str
    now: float | None
    at: Callable[[float], Problem]  # the problem with this load at a value and all else as it is
    least: float = _LEAST
    most: float = _MOST


def _loads(problem: Problem) -> Iterator[_Load]:
    c, duty = problem.case, problem.scenario.duty
    stop_nm = problem.value(loads.stop_torque_nm) if c.stop else None

    def with_torque(peak_nm: float) -> Problem:
        factor = peak_nm / c.profile.peak_torque_nm
        stop = {} if stop_nm is None else {"duty.emergency_stop.torque": stop_nm / factor}
        return problem.changed({"duty.service_factor": factor, **stop})

    def with_bearing_loads(factor: float) -> Problem:
        scaled = {
            name: LoadChannel(load.peak * factor, load.mean_power * factor**BEARING_EXPONENT, load.share)
            for name, load in c.profile.loads.items()
        }
        changes = {f"bearing.{name}": getattr(c.bearing, name) * factor for name in LOAD_CHANNELS}
        payload = Masses._make(amount * factor for amount in c.profile.payload)
        return problem.changed(changes, profile=replace(c.profile, loads=scaled, payload=payload))

    def setting(key: str, scale: float = 1) -> Callable[[float], Problem]:
        return lambda value: problem.changed({key: value * scale})

    def around(now: float) -> tuple[float, float]:
        return float(f"{now * 1e-5:.1g}"), min(_MOST, float(f"{now * 1e7:.1g}"))

    if peak_nm := problem.value(loads.peak_torque_nm):
        yield _Load("torque", "Peak torque, scaling every phase", "Nm", peak_nm, with_torque, *around(peak_nm))
    if c.max_speed_rpm:
        scale = duty.speed_factor / c.max_speed_rpm
        yield _Load(
            "speed",
            "Top speed, scaling every phase",
            "rpm",
            c.max_speed_rpm,
            setting("duty.speed_factor", scale),
            *around(c.max_speed_rpm),
        )
    yield _Load(
        "stop_torque",
        "Stop torque",
        "Nm",
        stop_nm,
        setting("duty.emergency_stop.torque", 1 / duty.service_factor),
    )
    yield _Load(
        "inertia", "Load inertia", "kgm2", duty.load_inertia or (0 if duty.move else None), setting("duty.load_inertia")
    )
    if problem.value(bearing.needs_bearing) or (
        problem.value(bearing.loaded) and not problem.space.value(facts.component).any()
    ):
        yield _Load("bearing_load", "Bearing loads, all scaled", "×", 1, with_bearing_loads, 1e-5, 1e6)
    elif not c.bearing.external:
        for name, unit in zip(LOAD_CHANNELS, ("N", "N", "Nm"), strict=True):
            yield _Load(f"bearing_{name}", f"Bearing {name} load alone", unit, None, setting(f"bearing.{name}"))
    key, hours = c.life
    yield _Load("life", "L50 life" if key.endswith("l50") else "L10 life", "h", hours, setting(key))
    if peak_nm and problem.value(motor_heat.is_checked):
        yield _hold(problem, long_hold_nm(c) or peak_nm)


def _hold(problem: Problem, torque_nm: float) -> _Load:
    """A single hold at a standstill, with the motor at the highest ambient when it starts."""
    given_nm = np.array([torque_nm / problem.scenario.duty.service_factor, 0])

    def lasting(time_s: float) -> Problem:
        return problem.changed({}, profile=reduce_duty(np.array([time_s, _COOLING_S]), given_nm, np.zeros(2), {}))

    return _Load("hold_time", f"Holding {figure(torque_nm)} Nm, from cold", "s", None, lasting, *_HOLD_RANGE_S)


def _limit(load: _Load, chosen: Pick | None, ignored: set[str]) -> tuple[Limit, Pick | None]:
    """With the options of `chosen`, or with the best for this load."""

    def against(value: float, pick: Pick) -> list[str]:
        return [v.rule.id for v in load.at(value).verdicts if v.name not in ignored and not v.ok.of(pick)]

    def passes(value: float) -> bool:
        return not against(value, chosen) if chosen else bool(load.at(value).passing(ignored).any())

    if passes(load.most):
        return Limit(value=None, rule=None), None
    if not passes(load.least):
        return Limit(
            value=0, rule=next(iter(against(load.least, chosen or load.at(load.least).space.pick(0))), None)
        ), None
    value, beyond = last_passing(passes, load.least, load.most)
    problem = load.at(value)
    picks = candidates(problem, problem.passing(ignored), tie_order(problem.space, []), problem.tables(ignored))
    pick = chosen or first_of(problem.space, picks, [key_of(problem, name, picks) for name in ("preference", "mass")])
    return Limit(value=value, rule=next(iter(against(beyond, pick)), None) if pick else None), pick


def find_headroom(reading: ParsedCode, scenario: Scenario, sources: Sources) -> HeadroomResult:
    problem, notes = gear_problem(reading, scenario, sources)
    space, chosen = problem.space, best_options(problem, Clock())
    check = checked(problem, chosen, reading, notes)
    warnings = [note.text for note in notes]
    failing_now = {verdict.name for verdict in problem.verdicts if not verdict.ok.of(chosen)}
    rooms = []
    for load in _loads(problem):
        # A rule that fails whatever this load is has nothing to say about it, unless a missing figure is the cause.
        lightest = load.at(load.least)
        ignored = {v.name for v in lightest.verdicts if v.name in failing_now and v.fails.of(chosen)}
        best, pick = _limit(load, None, ignored)
        configured, _ = _limit(load, chosen, ignored)
        needs = []
        if pick and best.value != configured.value:
            needs = [
                name.replace("_", " ")
                for name in facts.specials(space, pick)
                if name not in facts.specials(space, chosen)
            ]
            needs += [space.lubricants[pick.lubricant].name] * (pick.lubricant != chosen.lubricant)
            needs += [
                f"motor {motor.name}"
                for motor in space.motors[pick.motor : pick.motor + 1]
                if pick.motor != chosen.motor
            ]
        factor = best.value / load.now if best.value is not None and load.now else None
        rooms.append(
            Room(
                load=load.name,
                title=load.title,
                unit=load.unit,
                now=load.now,
                limit=best.value,
                factor=factor,
                rule=best.rule,
                needs=needs,
                as_configured=configured,
            )
        )
    if check.status != "pass":
        warnings = [
            *warnings,
            "This gear does not pass as the scenario stands. Each limit covers the rules that its load affects.",
        ]
    caveats = [] if scenario.duty.move else ["The speed's limit holds with the torques left as given."]
    has_hold_time = any(room.load == "hold_time" for room in rooms)
    if has_hold_time and not problem.scope_of(chosen).value(motor_heat.given_time_constant_s.known):
        caveats.append(f"The time of the hold assumes that {motor_heat.NO_TIME_CONSTANT}.")
    return HeadroomResult(
        status=check.status,
        code=check.configuration.code,
        duty=check.duty,
        headroom=rooms,
        reservations=check.configuration.reservations,
        warnings=[*warnings, *caveats],
    )
