"""Short ways to ask about one gear through the public API."""

import math

from cases import changed, checks_of

from configurator import check

G = 9.80665
RAD_S = math.pi / 30  # in one rpm
SET, UNIT = "CSF-25-100-2A-GR", "CSF-25-100-2UH"
FLAT = {"motor__efficiency": 0.8, "motor__part_load": False}
SLOW_TO_WARM = {"motor__thermal_time_constant": 1e9}  # which makes the winding follow the plain RMS torque


def with_keys(scenario, **changes):
    """In a keyword, __ stands for a dot."""
    return changed(scenario, {key.replace("__", "."): value for key, value in changes.items()})


def cycle(*phases, **changes):
    """Each phase is a torque, a speed, a time and optionally an acceleration."""
    keys = ("torque", "speed", "time", "acceleration")
    return with_keys({"duty": {"phases": [dict(zip(keys, phase, strict=False)) for phase in phases]}}, **changes)


def quarter_turn(**changes):
    """90 degrees in 1 s with ramps of 0.25 s: TOP_RAD_S, which is 20 rpm, and ALPHA."""
    return with_keys({"duty": {"move": {"angle": 90, "time": 1, "ramp": 0.25, "dwell": 1}}}, **changes)


TOP_RAD_S = math.pi / 2 / 0.75
ALPHA = TOP_RAD_S / 0.25


def configured(code, scenario, **sources):
    return check(code, scenario, **sources).configuration


def checked(rule, code, scenario, **sources):
    return checks_of(configured(code, scenario, **sources))[rule]


def says(texts, *words):
    """Whether one of the texts has all the words."""
    return any(all(word in text for word in words) for text in texts)


def noted(result, note_id, level="warning"):
    """The result's notes with this id."""
    return [note for note in result.notes if (note.id, note.level) == (note_id, level)]
