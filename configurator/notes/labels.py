"""The plain name of each key of a scenario or a machine, for the page, the sheet and the plots.

An entry of labels.json is a label, or a list: the label, the unit of a bare number, and what an empty field means.
"""

import json
import re
from functools import cache
from pathlib import Path
from typing import Any

# A machine's log and a robot's trajectory are read as a duty's log is.
_AS_A_LOG = re.compile(r"^(log|robot\.motion\.trajectory)\.")


@cache
def tables() -> dict[str, Any]:
    """`scenario` and `machine` have every entry as a list."""
    read: dict[str, Any] = json.loads(Path(__file__).with_suffix(".json").read_bytes())
    for section, before in (("choose", ""), ("exclude", "Exclude: ")):
        read["scenario"] |= {f"{section}.{name}": before + title for name, title in read["choices"].items()}
    for table in ("scenario", "machine"):
        read[table] = {key: entry if isinstance(entry, list) else [entry] for key, entry in read[table].items()}
    return read


def label(key: str) -> str | None:
    """None for what is no key. An axis's own keys are given without `axes.NAME`."""
    known = tables()
    if key in known["away from the form"]:
        return str(known["away from the form"][key])
    if entry := known["scenario"].get(key) or known["machine"].get(key):
        return str(entry[0])
    if _AS_A_LOG.match(key):
        as_a_log = label(_AS_A_LOG.sub("duty.log.", key))
        if as_a_log:
            return as_a_log
    whole, _, part = key.rpartition(".")
    words = str(int(part) + 1) if part.isdecimal() else known["parts"].get(part)
    return f"{start} {words}" if words and "." in whole and (start := label(whole)) else None
