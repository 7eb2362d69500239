"""An axis whose gear the user has named. That overrides the choices that only say which gears to search."""

from configurator.catalogue.codes import ParsedCode
from configurator.notes.message import Key, listed
from configurator.notes.note import Note, warning
from configurator.procedures.choices import picks_gears
from configurator.solver.machine.given import naming_changes
from configurator.solver.problem import Problem


def with_gear_named(problem: Problem, reading: ParsedCode) -> Problem:
    """`problem` is on the grid of that one gear."""
    overridden = dict.fromkeys(rule.id for rule in problem.choices if picks_gears(rule))
    return problem.changed(overridden | naming_changes(reading))


def naming_notes(problem: Problem, reading: ParsedCode) -> list[Note]:
    """About the code, and about the choices that it overrides in this problem of that one gear."""
    notes = list(reading.warnings)
    if not any(picks_gears(rule) for rule in problem.choices):
        return notes
    outside = [Key(rule.id) for rule in problem.recheck(problem.space.pick(0)).against if picks_gears(rule)]
    if outside:
        template = "This gear is outside your {choices}, so solve would not return it."
        notes.append(warning("outside_choices", template, choices=listed(outside)))
    return notes
