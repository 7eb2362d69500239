"""A spreadsheet's column that is headed with a field's label, in place of its key."""

import re
from functools import cache

from configurator.notes.labels import tables
from configurator.notes.words import plain
from configurator.scenario.axis.duty import Phase


@cache
def _keys_by_label() -> dict[str, str]:
    """Sections are left out, and so are a log's keys, whose labels say too little. Of two alike, the later wins."""
    entries = tables()["scenario"]
    sections = {key.rpartition(".")[0] for key in entries}
    return {plain(entry[0]): key for key, entry in entries.items() if key not in sections and ".log." not in key}


def key_labelled(text: str) -> str | None:
    """The scenario's key whose field has this label.

    >>> key_labelled("Service factor"), key_labelled("Phase 1 torque")
    ('duty.service_factor', 'duty.phases.0.torque')
    """
    if phase := re.fullmatch(r"phase([1-9][0-9]{0,5})([a-z]+)", plain(text)):
        return f"duty.phases.{int(phase[1]) - 1}.{phase[2]}" if phase[2] in Phase.model_fields else None
    return _keys_by_label().get(plain(text))
