"""One log with many joints, as the `duty.log` and the profile of each."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any

from configurator.files.documents import Document
from configurator.files.logs.bag import Bag
from configurator.files.logs.joints import TARGETS, LoggedJoint, joints_of, time_columns
from configurator.files.logs.series import LogColumns, NoSamplesError
from configurator.files.source import File, Origin
from configurator.files.units import is_unit
from configurator.files.validation import validate
from configurator.memo import Memo
from configurator.notes.errors import InputError
from configurator.notes.message import ByPlace, Key, Message, joined
from configurator.notes.note import Note, warning
from configurator.notes.words import first_of, listing, quoted, suggestion
from configurator.robots.numbering import counts_from_zero, neighbours
from configurator.scenario.axis.duty import Column, Log
from configurator.scenario.axis.logs import channels
from configurator.scenario.axis.logs.joints import only_column, opened_once, own_clock, stamps_of, stated_unit, told_as
from configurator.scenario.axis.logs.profile import profile_from, see_inspect
from configurator.scenario.axis.profile import Profile
from configurator.scenario.machine.log_section import MachineLog

_KEY = "log"
_NO_TORQUE, _NO_MOTION, _SLIDES = "no torque", "no speed or position", "a position or speed that is not angular"
_IDLE, _UNMEASURED = "neither motion nor load", "a torque of 0 throughout, though it moves"
_JOINTS_KEY = Key("log.joints")
_NO_BEARING = warning(
    "log_has_no_bearing_loads",
    "A log of joints holds no bearing loads, so none are checked unless an axis gives them {there}. The tilting"
    " moment often sets the size of an arm's joints; {robot}.",
    there=ByPlace("under bearing", page="under “Output bearing”", sheet="for its output bearing"),
    robot=ByPlace(
        "a robot section works it out", page="a robot's model gives it", sheet="a robot's model works it out"
    ),
)
_MAY_SLIDE = warning(
    "bag_joints_may_slide",
    "A bag does not tell sliding joints from turning ones. Leave out any that slide with {key}.",
    key=_JOINTS_KEY,
)


@dataclass
class Logged:
    """`logs` are each joint's `duty.log`, which gives its profile."""

    known: list[str]
    logs: dict[str, dict[str, Any]] = field(default_factory=dict)
    profiles: dict[str, Profile] = field(default_factory=dict)
    lacks: dict[str, str] = field(default_factory=dict)  # what a joint that cannot be sized has
    notes: list[Note] = field(default_factory=list)


@lru_cache(maxsize=8)
def _memo(*key: object) -> Memo:
    return Memo()


def logged_joints(section: MachineLog, skipped: Collection[str], origin: Origin, most: int) -> Logged:
    """The `skipped` joints are not read."""
    with told_as(_KEY):
        common = section.model_dump(exclude_unset=True, exclude={"joints", *TARGETS})
        log = validate(Log, Document(common, origin.name), (_KEY,))
        memo = _memo(repr(section), stamps_of(log, origin), tuple(skipped), origin.name)
        return memo.cached("joints", lambda: _MachineLogReader(section, common, log, origin).all(skipped, most))


class _MachineLogReader:
    """Finds the joints of a machine's log, and reads each one's duty from a single opening of the file."""

    def __init__(self, section: MachineLog, common: dict[str, Any], log: Log, origin: Origin) -> None:
        self.section, self.common, self.log, self.origin = section, common, log, origin
        self.source = opened_once(origin.locate(section.file, f"{_KEY}.file"), log)
        self.sources: dict[str, File | LogColumns | Bag] = {section.file: self.source}
        if log.time and log.time.file and log.time.file != section.file:
            self.sources[log.time.file] = opened_once(origin.locate(log.time.file, f"{_KEY}.time.file"), log)

    def all(self, skipped: Collection[str], most: int) -> Logged:
        joints = self._joints()
        found = Logged(list(joints))
        joints = {name: joint for name, joint in joints.items() if name not in skipped}
        if len(joints) > most:
            problem = Message("has more than {most} joints. Choose some with {key}.", most=most, key=_JOINTS_KEY)
            raise self.origin.error(problem, _KEY)
        for name, joint in joints.items():
            read = self._read(name, self._with_given_columns(name, joint))
            if isinstance(read, str):
                found.lacks[name] = read
            else:
                found.logs[name], found.profiles[name] = read
        for lack in dict.fromkeys(found.lacks.values()):
            names = listing(name for name, own in found.lacks.items() if own == lack)
            template = "Not sized, as each has {lack} in {file}: {joints}."
            found.notes.append(warning("joints_not_sized", template, lack=lack, file=self.section.file, joints=names))
        found.notes += self._unused(joints)
        found.notes += self._counted_from_zero()
        found.notes.append(_NO_BEARING)
        if isinstance(self.source, Bag) and not self.section.joints:
            found.notes.append(_MAY_SLIDE)
        return found

    def _joints(self) -> dict[str, LoggedJoint]:
        wanted = self.section.joints
        file = self.section.file
        found = joints_of(self.source)
        if wanted:
            named = found if found.keys() >= set(wanted) else joints_of(self.source, wanted)
            for name in (name for name in wanted if name not in named):
                remedy = f" {suggestion(name, found)}" if found else see_inspect(file)
                raise self.origin.error(joined([f"{file} has no joint {quoted(name)}.", remedy], ""), f"{_KEY}.joints")
            return {name: named[name] for name in wanted}
        if not found:
            naming = ByPlace(
                "List them as log.joints or, for one axis, put the file under duty.",
                page="Name them under “Joints”, or use the log under One axis.",
            )
            raise self.origin.error(Message("no joints were found in {file}. {remedy}", file=file, remedy=naming), _KEY)
        return found

    def _unused(self, joints: Mapping[str, LoggedJoint]) -> list[Note]:
        """In a wide log, a joint with a single column is not known for one."""
        series = self.source
        is_long = any(joint.where for joint in joints.values())
        if isinstance(series, Bag) or self.section.joints or is_long:
            return []
        taken = set(time_columns(series))
        for name, joint in joints_of(series).items():
            taken.update(*self._with_given_columns(name, joint).columns.values())
        left = sorted({index for role in TARGETS for index in channels.candidates(series, role)} - taken)
        if not left:
            return []
        template = "In {file}, these columns belong to no joint that was sized: {columns}."
        titles = first_of(map(series.title, left), 12)
        return [warning("log_columns_unused", template, file=self.section.file, columns=titles)]

    def _counted_from_zero(self) -> list[Note]:
        """log.joints may hold a robot's names, which fit a wide log's columns loosely, and so perhaps off by one."""
        wanted = self.section.joints or []
        before = {name: first for name, first in neighbours(wanted).items() if counts_from_zero(name, first)}
        if not before or isinstance(self.source, Bag) or joints_of(self.source).keys() >= set(wanted):
            return []
        found = joints_of(self.source, [*wanted, *before])
        template = (
            "{file} also has columns for {name}. If that is its name for {first}, each axis has the duty of the next"
            " joint: list the joints as the file numbers them."
        )
        return [
            warning("log_joints_counted_from_zero", template, file=self.section.file, name=name, first=first)
            for name, first in before.items()
            if name in found
        ]

    def _with_given_columns(self, name: str, joint: LoggedJoint) -> LoggedJoint:
        columns = dict(joint.columns)
        own_rows = joint.where or isinstance(self.source, Bag)
        for role in TARGETS:
            given = getattr(self.section, role)
            column = given.column if given else None
            if column is not None:
                if not own_rows and "{joint}" not in str(column):
                    problem = "each joint of a wide log has a column of its own. Write it like '{joint}_current'."
                    raise self.origin.error(problem, f"{_KEY}.{role}.column")
                if own_rows:
                    columns[role] = [channels.column_of(joint.series, role, column, self.origin, f"{_KEY}.{role}")]
                else:
                    columns[role] = channels.named(joint.series, str(column).replace("{joint}", name))
        return replace(joint, columns={role: found for role, found in columns.items() if found})

    def _read(self, name: str, joint: LoggedJoint) -> tuple[dict[str, Any], Profile] | str:
        """Its `duty.log` and its profile, or what it lacks."""
        if "torque" not in joint.columns:
            return _NO_TORQUE
        motions = ("position", "speed") if self.section.position and not self.section.speed else ("speed", "position")
        for motion in (motion for motion in motions if motion in joint.columns):
            if self._slides(joint, motion):
                return _SLIDES
            keys = self._rows(name, joint) | {role: self._channel(name, joint, role) for role in ("torque", motion)}
            try:
                profile = profile_from(Log.model_validate(keys), self.sources, self.origin)
            except channels.UnitNeededError as error:
                raise InputError(_for_all_joints(error.problem), error.file, error.key, error.line) from None
            except NoSamplesError as error:
                if error.key == f"column {joint.series.title(joint.columns['torque'][0])}":
                    return _NO_TORQUE
                continue
            if not profile.peak_torque_nm:
                return _UNMEASURED if profile.max_speed_rpm else _IDLE
            return keys, profile
        return _NO_MOTION

    def _slides(self, joint: LoggedJoint, motion: str) -> bool:
        role = "travel" if motion == "position" else "travel speed"
        stated = stated_unit(joint.series, joint.columns[motion][0], role, self.origin, _KEY)
        return bool(stated) and is_unit(stated, channels.TARGETS[role]) and not getattr(self.section, motion)

    def _rows(self, name: str, joint: LoggedJoint) -> dict[str, Any]:
        if isinstance(self.source, Bag):
            return self.common | {"joint": name}
        where = dict(self.log.where or {})
        for index, labels in joint.where.items():
            if any(index in channels.named(joint.series, column) for column in where):
                problem = Message("each joint gets its own rows. Choose joints with {key}.", key=_JOINTS_KEY)
                raise self.origin.error(problem, f"{_KEY}.where")
            where[str(_reference(joint.series, index))] = list(labels)
        return self.common | ({"where": where} if where else {})

    def _channel(self, name: str, joint: LoggedJoint, role: str) -> dict[str, Any]:
        series = joint.series
        index = only_column(name, joint, role, self.origin, f"{_KEY}.{role}")
        keys = (getattr(self.section, role) or Column()).model_dump(exclude_unset=True)
        if "scale" not in keys and is_unit(stated_unit(series, index, role, self.origin, _KEY) or "?", TARGETS[role]):
            keys.pop("unit", None)
        clock = own_clock(name, joint, self.log)
        return keys | {"column": _reference(series, index)} | ({"time": clock.column} if clock else {})


def _for_all_joints(unit_needed: str) -> Message:
    """Here one unit is given for all joints, so the remedy names no column."""
    assert isinstance(unit_needed, Message)
    unit = unit_needed.values["unit"]
    return unit_needed.with_values(remedy=ByPlace(f"Write {{unit: {unit}}}.", page=f"Give its unit, such as {unit}."))


def _reference(series: LogColumns, index: int) -> str | int:
    title = series.header[index]
    return title if title and channels.named(series, title) == [index] else index + 1
