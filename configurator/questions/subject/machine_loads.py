"""The loads of a machine that bear on several of its axes at once."""

from collections.abc import Callable, Iterator, Sequence

from configurator.questions.boundary import four_digits
from configurator.questions.subject.interface import Load, Subject, file_key
from configurator.questions.subject.machine_dials import PAYLOAD, SPEED
from configurator.scenario.axis.loading import Changes

MOST_GROWTH = 1e5
# Where to look for a value that passes, as shares of the present one. A payload may counterbalance, so more may help.
_LOWER = (0.75, 0.5, 0.25, 0.1, 0.01)
_LOWER_OR_HIGHER = (*_LOWER, 0, 1.25, 1.5, 2, 3, 5, 10, 30)


def _load(
    name: str, title: str, unit: str, now: float, at: Callable[[float], Subject], shares: Sequence[float] = _LOWER
) -> Load:
    scale = now or 1
    starts = [four_digits(now), *(four_digits(scale * share) for share in shares)]
    return Load(name, title, unit, now, at, starts, most=scale * MOST_GROWTH)


def loads_of_the_whole(subject: Subject) -> Iterator[Load]:
    """`subject` has a gear on every axis."""

    def setting(key: str) -> Callable[[float], Subject]:
        return lambda value: subject.with_settings({None: {key: value}})

    def scaling(name: str) -> Callable[[float], Subject]:
        now = {axis: getattr(subject.problem(axis).scenario.duty, name) for axis in subject.axes}
        return lambda factor: subject.with_settings({axis: {f"duty.{name}": own * factor} for axis, own in now.items()})

    if subject.machine.robot is None:
        yield _load("torque", "Factor on all torques", "×", 1, scaling("service_factor"))
        yield _load("speed", "Factor on all speeds", "×", 1, scaling("speed_factor"))
        return
    robot = subject.machine.robot.robot
    if robot.payload:
        yield _load("payload", "Payload", "kg", robot.payload.mass, setting(PAYLOAD), _LOWER_OR_HIGHER)
    yield _load("speed", "Speed factor of the motion", "×", robot.motion.speed_factor, setting(SPEED))


def joint_stop(subject: Subject, joint: str, read_again: Callable[[Changes], Subject]) -> Iterator[Load]:
    """The emergency stop of a robot's joint, if it has one. The model passes it on to the other joints."""
    stop = subject.machine.axes[joint].scenario.duty.emergency_stop
    if not (subject.machine.robot and stop and stop.torque):
        return

    def at(torque_nm: float) -> Subject:
        return read_again(subject.as_file_changes({joint: {"duty.emergency_stop.torque": torque_nm}}))

    load = _load(file_key(joint, "stop_torque"), "Stop torque, as given", "Nm", abs(stop.torque), at)
    load.axis = joint
    yield load
