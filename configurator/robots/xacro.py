"""xacro files. Their macros can run without end, so a process of its own expands them, within limits."""

import json
import subprocess
import sys
from collections.abc import Callable
from importlib.util import find_spec
from pathlib import Path

from configurator.files import limits
from configurator.files.source import File, too_large
from configurator.notes.errors import InputError, missing_extra
from configurator.robots.markup import Element, parse

_ENDLESS = "Look for a macro that calls itself, or a file that includes itself."


def is_xacro(top: Element) -> bool:
    """Expanded files keep the namespace, and some keep $(find) in the paths of meshes."""
    elements = top.descendants()
    values = (value for element in elements for key, value in element.attrib.items() if key != "filename")
    return any(element.tag.startswith("xacro:") for element in elements) or (
        "xmlns:xacro" in top.attrib and any("${" in value or "$(" in value for value in values)
    )


def expanded(file: File, depends_on: Callable[[Path], None]) -> Element:
    if not find_spec("xacrodoc"):
        raise missing_extra(f"The xacro file {file.name}", "ros")
    script = Path(__file__).with_name("xacro_process.py")
    bounds = (limits.MODEL_BYTES, limits.XACRO_MEMORY_BYTES, limits.XACRO_SECONDS)
    try:
        done = subprocess.run(
            # -P keeps this folder off the path, where this module would hide the library of its name.
            [sys.executable, "-P", str(script), str(file.path.absolute()), *map(str, bounds)],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            timeout=limits.XACRO_SECONDS,
        )
        answer = json.loads(done.stdout)
    except subprocess.TimeoutExpired:
        raise InputError(f"is still expanding after {limits.XACRO_SECONDS} s. {_ENDLESS}", file.name) from None
    except ValueError:
        answer = {"fault": "endless"}
    match answer:
        case {"fault": "endless"}:
            raise InputError(f"expands without end, or beyond the memory allowed. {_ENDLESS}", file.name)
        case {"fault": "large"}:
            raise too_large(f"{file.name}, expanded", limits.MODEL_BYTES)
        case {"fault": "package", "cause": package}:
            problem = f"$(find {package}) finds no such package. Put its folder beside the model's own package"
            raise InputError(f"{problem}, or on ROS_PACKAGE_PATH.", file.name)
        case {"cause": cause}:
            remedy = "Correct it, or expand it with xacro and its arguments and give the URDF."
            raise InputError(f"cannot be expanded ({cause}). {remedy}", file.name)
    for path in answer["files"]:
        depends_on(Path(path))
    return parse(answer["text"].encode(), file, numbered=False)
