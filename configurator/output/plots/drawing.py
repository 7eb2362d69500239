"""Drawing with Matplotlib, which loads on first use, into SVG text or a file."""

import io
import re
import threading
import warnings
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from configurator.files.output import write_file
from configurator.files.source import File, PathLike
from configurator.notes.errors import InputError
from configurator.notes.units import Units

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Drawing = Callable[["Figure", Units], None]
INLINE_SIZE_IN = (4.8, 3.0)
_LOCK = threading.Lock()  # Matplotlib's settings are global
_STYLE: Any = {
    "svg.fonttype": "none",
    "svg.hashsalt": "configurator",
    "text.parse_math": False,  # users' text stays text
    "font.size": 8.5,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.edgecolor": "#8793a1",
    "axes.grid": True,
    "axes.axisbelow": True,
    "grid.color": "#e6eaef",
    "legend.frameon": False,
    "hatch.linewidth": 0.5,
}
_NO_METADATA = {"svg": dict.fromkeys(("Date", "Creator", "Format", "Type")), "pdf": {"CreationDate": None}, "png": {}}


def format_of(target: PathLike) -> str:
    file = File.at(target)
    ending = file.path.suffix.lower().removeprefix(".")
    if ending not in _NO_METADATA:
        raise InputError("a plot is written as .svg, .png or .pdf. Use one of these endings.", file.name)
    return ending


def _render(drawing: Drawing, units: Units, kind: str, size_in: tuple[float, float]) -> bytes:
    import matplotlib
    from matplotlib.figure import Figure

    stream = io.BytesIO()
    # Starting from the defaults sets a user's matplotlibrc aside. Setting the backend would load pyplot.
    defaults: Any = matplotlib.rcParamsDefault
    style = {name: defaults[name] for name in defaults if name != "backend"} | _STYLE
    with _LOCK, matplotlib.rc_context(style), warnings.catch_warnings(action="ignore", category=UserWarning):
        figure = Figure(figsize=size_in, layout="constrained")
        drawing(figure, units)
        figure.savefig(stream, format=kind, dpi=160, metadata=_NO_METADATA[kind])
    return stream.getvalue()


def inline_svg(drawing: Drawing, units: Units, name: str, size_in: tuple[float, float] = INLINE_SIZE_IN) -> str:
    """An <svg> element whose ids start with `name`, so that several can share a page."""
    text = _render(drawing, units, "svg", size_in).decode()
    text = re.sub(r"(?s)<style.*?</style>|<!--.*?-->", "", text[text.index("<svg") :])
    return re.sub(r"<[^>]+>", lambda tag: re.sub(r'( id="|href="#|url\(#)', rf"\g<1>{name}-", tag[0]), text)


def save(target: PathLike, drawing: Drawing, system: str) -> None:
    write_file(target, _render(drawing, Units(system), format_of(target), (8.5, 5.2)))
