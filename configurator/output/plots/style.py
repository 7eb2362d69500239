"""The colours and scales that the plots share."""

from typing import Any

from matplotlib import ticker

from configurator.notes.words import figure

BLUE = "#1f5fa8"
AMBER = "#b9770e"
RED = "#b3261e"
GREEN = "#2e7d4f"
GREY = "#eceff3"


def log_if_wide(axes: Any, which: str, values: Any) -> None:
    """Give the x or y axis a logarithmic scale, with few enough ticks for a small plot, all written in one way."""
    low, high = min(values), max(values)
    if not 0 < 20 * low <= high:
        return
    getattr(axes, f"set_{which}scale")("log")
    axis = getattr(axes, f"{which}axis")
    if high < 50 * low:
        axis.set_major_locator(ticker.LogLocator(subs=(1, 2, 5), numticks=99))
    elif high < 300 * low:
        axis.set_major_locator(ticker.LogLocator(subs=(1, 3), numticks=99))
    else:
        axis.set_major_locator(ticker.LogLocator(numticks=6))
    is_long = high >= 1e8 or low < 1e-3
    axis.set_major_formatter(ticker.FuncFormatter(lambda value, _: f"{value:.0e}" if is_long else figure(value)))
    axis.set_minor_formatter(ticker.NullFormatter())
