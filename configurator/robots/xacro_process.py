"""The script that expands one xacro file and prints the outcome as JSON. It imports nothing of this package."""

import glob
import json
import math
import os
import sys
from contextlib import redirect_stdout, suppress
from pathlib import Path
from typing import Any
from xml.parsers import expat


def _limit(memory_bytes: int, seconds: float) -> None:
    if sys.platform != "win32":
        import resource

        # The processor's time ends it even if the parent is gone.
        for kind, most in ((resource.RLIMIT_AS, memory_bytes), (resource.RLIMIT_CPU, math.ceil(seconds) + 2)):
            with suppress(OSError, ValueError):
                resource.setrlimit(kind, (most, most))


def _refuse_dtd(path: str) -> None:
    def doctype(name: str, system: str | None, public: str | None, has_subset: int) -> None:
        if system or has_subset:
            raise ValueError(f"{Path(path).name} has a DTD, whose entities are never expanded")

    parser = expat.ParserCreate()
    parser.StartDoctypeDeclHandler = doctype
    with suppress(OSError, expat.ExpatError), open(path, "rb") as stream:  # xacro reports those itself
        parser.ParseFile(stream)


def _expand(path: Path, most_bytes: int) -> dict[str, Any]:
    import xacro
    from xacrodoc import packages

    parse = xacro.parse
    find = packages.get_path
    search = glob.glob
    folders = []

    def checked_parse(text: Any, filename: str | None = None) -> Any:
        if filename:
            _refuse_dtd(filename)
        return parse(text, filename)

    def find_nearby(package: str) -> str:
        """A download often has no package.xml, or holds several packages side by side."""
        with suppress(packages.PackageNotFoundError, ValueError):
            return str(find(package))
        for folder in path.parents:
            if (folder / package).is_dir():
                return str(folder / package)
        raise packages.PackageNotFoundError(package)

    def noted_search(pattern: Any, **options: Any) -> Any:
        folders.append(os.path.dirname(pattern))
        return search(pattern, **options)

    xacro.parse, packages.get_path, glob.glob = checked_parse, find_nearby, noted_search  # type: ignore[assignment]
    packages.walk_up_from(path)
    # XacroDoc.from_file would look for relative includes in the working folder.
    text = xacro.process_file(str(path)).toxml()
    if len(text) > most_bytes:
        return {"fault": "large"}
    return {"text": text, "files": sorted({os.path.abspath(name) for name in (*xacro.all_includes, *folders)})}


def _fault(error: BaseException) -> dict[str, Any]:
    cause: BaseException | None = error
    while cause:  # xacro wraps what went wrong in errors of its own
        if isinstance(cause, RecursionError | MemoryError):
            return {"fault": "endless"}
        if type(cause).__name__ == "PackageNotFoundError":
            return {"fault": "package", "cause": cause.args[0]}
        cause = cause.__context__
    stack = getattr(sys.modules.get("xacro"), "filestack", None) or []
    place = f", in {Path(stack[-1]).name}" if len(stack) > 1 else ""
    return {"cause": " ".join(str(error).split())[:300] + place}


def _main(path: str, most_bytes: str, memory_bytes: str, seconds: str) -> None:
    _limit(int(memory_bytes), float(seconds))
    try:
        with redirect_stdout(sys.stderr):
            answer = _expand(Path(path), int(most_bytes))
    except Exception as error:
        answer = _fault(error)
    json.dump(answer, sys.stdout)


if __name__ == "__main__":
    _main(*sys.argv[1:])
