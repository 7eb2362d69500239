"""The smallest changes to a scenario that make something fit."""

import json
import re
import shlex
from collections.abc import Iterable, Iterator
from typing import Any

from configurator.notes.words import listing, sentence
from configurator.questions.axis.dials import SERVICE_FACTOR, Changes, Dial, Fit, dials_of, less_torque
from configurator.questions.axis.optimum import Search
from configurator.results.axis import Repair
from configurator.solver.brief import brief, confirmed
from configurator.solver.cpsat.axis import AxisModel
from configurator.solver.cpsat.clock import Clock
from configurator.solver.problem import Problem, Verdict
from configurator.solver.ranking import tables_below
from configurator.solver.tables import rows_passing

_MOST_PROPOSALS = 40
# These set a check aside and do not meet it, so they never stand in for the repairs that do.
WAIVERS = ("evidence", "bearing.external")


def _tidy(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _tidy(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_tidy(item) for item in value]
    return int(value) if isinstance(value, float) and value.is_integer() else value


def _yaml(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_yaml(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ",".join(map(_yaml, value)) + "]"
    bare = isinstance(value, str) and re.fullmatch(r"(?!true$|false$|null$)[a-z][\w.-]*", value, re.IGNORECASE)
    return value if bare else json.dumps(value)


def make_repair(changes: Changes, words: list[str], **answer: Any) -> Repair:
    changes = _tidy(changes)
    arguments = " ".join(f"--set {shlex.quote(f'{key}={_yaml(value)}')}" for key, value in changes.items())
    return Repair(changes=changes, text=sentence(listing(words)), arguments=arguments, **answer)


def hides_load(repair: Repair) -> bool:
    return any(key.endswith(SERVICE_FACTOR) and value < 1 for key, value in repair.changes.items())


def as_smaller_duties(repairs: Iterable[Repair]) -> list[Repair]:
    """Those that take less torque than the duty has, with no change left in them to paste or click."""
    return [repair.model_copy(update={"changes": {}, "arguments": ""}) for repair in repairs if hides_load(repair)]


def shrinks_duty(key: str) -> bool:
    return key.endswith(("service_factor", "speed_factor"))


def repair_order(repair: Repair) -> tuple[bool, ...]:
    """What is asked of the gear comes first, and what only shrinks the duty on paper comes last."""
    keys = list(repair.changes)
    asked_of_gear = keys[0].startswith(("require", "choose", "exclude", "motor"))
    return any(map(shrinks_duty, keys)), not asked_of_gear, asked_of_gear and any(key in WAIVERS for key in keys)


class Repairer:
    """With a `goal`, only what stays below that bound on that objective counts as fitting."""

    def __init__(self, problem: Problem, model: AxisModel, clock: Clock, goal: tuple[str, float] | None = None) -> None:
        self.problem, self.model, self.clock, self.goal = problem, model, clock, goal
        self.dials = dials_of(problem)

    def repairs(self, combinations: int) -> Iterator[Repair]:
        """Every single change that is enough; where none meets the duty as it is, the smallest combinations."""
        enough, lifts, now = [], [], self.problem.constraints
        for index, dial in enumerate(self.dials):  # one at a time, since verdicts on a long list of motors are large
            loosened = self._changed(dial.loosest)
            enough += [index] * bool(self._fitting(loosened))
            lifts.append([name for name in now if _lets_more_through(loosened.constraints.get(name, []), now[name])])
            del loosened
        for index in enough:
            yield self._repair([self.dials[index]])
        keys = (self.dials[index].key for index in enough)
        if all(key in WAIVERS or (shrinks_duty(key) and not self.goal) for key in keys):
            yield from self._combinations(lifts, [[index] for index in enough], combinations)

    def with_less_torque(self, with_other_changes: bool) -> list[Repair]:
        """How much less torque would do, for `as_smaller_duties`. If that is not enough, `with_other_changes`."""
        torque = less_torque(self.problem)
        dials = [torque]
        if not self._fitting(self._changed(torque.loosest)):
            others = [dial for dial in self.dials if dial.key != SERVICE_FACTOR]
            dials = self._irreducible([torque, *others]) if with_other_changes else []
        if not dials:
            return []
        repair = self._repair(dials)
        return [repair] if hides_load(repair) else []

    def _changed(self, changes: Changes) -> Problem:
        self.clock.remaining_s()
        return self.problem.changed(changes)

    def _fitting(self, problem: Problem) -> Fit:
        tables = [*problem.tables(), *(tables_below(problem, *self.goal) if self.goal else ())]
        return Fit(problem, rows_passing(problem.space, tables), tables)

    def _combinations(self, lifts: list[list[str]], found: list[list[int]], most: int) -> Iterator[Repair]:
        tried: list[list[int]] = []
        sizes: list[int] = []
        while len(sizes) < most and len(tried) < _MOST_PROPOSALS:
            # The solver proposes, taking each change as lifting its constraints whole; the rules then confirm.
            chosen = self.model.fewest_changes(lifts, found, tried)
            if chosen is None or (sizes and len(chosen) > sizes[0]):
                return
            dials = [self.dials[index] for index in chosen]
            if self._fitting(self._changed(merged(dial.loosest for dial in dials))):
                found.append(chosen)
                sizes.append(len(chosen))
                yield self._repair(dials)
            else:
                tried.append(chosen)
        if not (sizes or self.goal) and len(dials := self._irreducible(self.dials)) > 1:
            yield self._repair(dials)

    def _irreducible(self, dials: list[Dial]) -> list[Dial]:
        """For when the proposals run out: changes that are enough together, and of which none can be spared."""
        kept = dials
        if not self._fitting(self._changed(merged(dial.loosest for dial in kept))):
            return []
        # What only shrinks the duty on paper, or waives a check, is the first to be spared.
        for spared in sorted(dials, key=lambda dial: not (dial.key in WAIVERS or dial.key.startswith("duty."))):
            rest = [dial for dial in kept if dial is not spared]
            if self._fitting(self._changed(merged(dial.loosest for dial in rest))):
                kept = rest
        return kept

    def _repair(self, dials: list[Dial]) -> Repair:
        settings, words = [dial.loosest for dial in dials], []
        for index, dial in enumerate(dials):
            others = merged(settings[:index] + settings[index + 1 :])
            base = self._changed(others) if others else self.problem

            def fits(changes: Changes, base: Problem = base) -> Fit:
                self.clock.remaining_s()
                return self._fitting(base.changed(changes))

            settings[index], said = dial.least(fits)
            words.append(said)
        changes = merged(settings)
        problem = self._changed(changes)
        if (pick := Search(problem, self.clock).first()) is None:
            raise RuntimeError(f"The repair {changes} does not solve. Please report this.")
        motor = confirmed(problem, pick).scope.motor
        self.clock.step()
        return make_repair(changes, words, motor=motor and motor.name, **brief(problem, pick)._asdict())


def merged(settings: Any) -> Changes:
    return {key: value for changes in settings for key, value in changes.items()}


def _lets_more_through(loosened: list[Verdict], verdicts: list[Verdict]) -> bool:
    after = {verdict.rule: verdict.ok for verdict in loosened}
    return any(
        (ok := after.get(rule)) is None
        or (ok is not before and (ok.classes is not before.classes or (ok.values > before.values).any()))
        for rule, _, before, *_ in verdicts
    )
