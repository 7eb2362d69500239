"""Columns that can be read, but whose names say that they may not hold the duty at the gear's output."""

import re

from configurator.files.logs.joints import time_columns
from configurator.files.logs.names import names_a_current, words_of
from configurator.files.logs.series import LogColumns
from configurator.notes.note import Note, doubt

_MOTOR_WORDS = {"motor", "rotor", "motormoment", "motordrehmoment"}
_OUTPUT_WORDS = {"output", "abtrieb"}
_SHARE_WORDS = {"percent", "pct", "permille", "prozent", "normalized", "normalised"}
_NO_MEASUREMENT = {"error", "err", "deviation", "limit", "offset", "bias"}
_PART_OF_A_TORQUE = {"external", "friction", "gravity", "disturbance", "residual", "feedforward", "ff"}
_EXTERNAL = re.compile(r"^ext\b|\b(tau|torque|trq) ext\b")  # elsewhere, ext may be a joint's extension


def doubts_about(series: LogColumns, index: int, role: str, unit_stated: bool, scale_given: bool) -> list[Note]:
    """A scale shows that the user has thought about the column, so it settles most doubts."""
    name = series.header[index]
    words = words_of(name)
    column = f"The {role}'s column {series.title(index)}"
    if role == "torque" and not unit_stated and names_a_current(name):
        return doubt(
            "log_torque_may_be_current",
            "the log's torque may be a current",
            "{column} is named like a current. If it is one, the gear is sized for the wrong torque: give the"
            " output's Nm for each ampere as its scale.",
            column=column,
        )
    if scale_given:
        return []
    if role == "torque" and not unit_stated and (_SHARE_WORDS.intersection(words) or "%" in name):
        return doubt(
            "log_torque_may_be_share",
            "the log's torque may be a share of a rating",
            "{column} is named like a share of a rated torque. Give the output's Nm for a value of 1 as its scale.",
            column=column,
        )
    if role == "torque" and _MOTOR_WORDS.intersection(words) and not _OUTPUT_WORDS.intersection(words):
        return doubt(
            "log_torque_may_be_motors",
            "the log's torque may be the motor's",
            "{column} is named like the motor's, but a gear is sized by its output. Give the torque a scale of the"
            " ratio times the efficiency, and a motor's speed one of 1 / ratio. If it is the output's, give scale: 1.",
            column=column,
        )
    is_part = role == "torque" and bool(_PART_OF_A_TORQUE.intersection(words) or _EXTERNAL.search(" ".join(words)))
    if is_part or index in time_columns(series) or _NO_MEASUREMENT.intersection(words):
        return doubt(
            f"log_{role.replace(' ', '_')}_may_be_partial",
            f"the log's column may not hold the whole {role}",
            "{column} is named like something other than the whole {role} at the gear's output. Name the column"
            " that holds that or, if this one does, give it scale: 1.",
            column=column,
            role=role,
        )
    return []
