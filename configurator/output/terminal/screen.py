"""Building blocks for terminal output that reads well at 80 columns and when piped."""

import re
import sys
from collections.abc import Iterable, Sequence

from rich.console import Console
from rich.table import Table
from rich.text import Text

from configurator.notes.units import Units
from configurator.notes.wording import Wording

_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")
_WIDEST = 100
STYLES = {"pass": "green", "fail": "bold red", "unverified": "yellow"}


def safe(text: str) -> str:
    """Users' text must not steer the terminal."""
    return _CONTROL.sub("?", text)


class Screen:
    """Standard output as lines, lists and tables. It words every message that it is given, in its units."""

    def __init__(self, units: Units) -> None:
        self.units = units
        self.wording = Wording(units)
        self.console = Console(file=sys.stdout, markup=False, highlight=False, emoji=False)
        self.console.width = min(self.console.width, _WIDEST)
        self.blocks = "█░" if self.console.encoding.lower().startswith("utf") else "#."

    def _print(self, item: Text | Table) -> None:
        with self.console.capture() as capture:
            self.console.print(item)
        sys.stdout.write("".join(f"{line.rstrip()}\n" for line in capture.get().splitlines()))

    def _text(self, text: str, style: str = "") -> Text:
        return Text(safe(self.wording(text)), style)

    def line(self, *parts: str | tuple[str, str]) -> None:
        """A part is a text, or a text and its style."""
        texts = [self._text(part) if isinstance(part, str) else self._text(*part) for part in parts]
        self._print(Text.assemble(*texts))

    def verbatim(self, text: str) -> None:
        """Never wrapped, so that it can be pasted."""
        sys.stdout.write(safe(text) + "\n")

    def heading(self, text: str) -> None:
        sys.stdout.write("\n")
        self.line((text, "bold"))

    def labelled(self, lines: Iterable[tuple[str, str]], gap: int = 2) -> None:
        table = Table.grid(padding=(0, gap, 0, 0))
        table.add_column(style="dim", no_wrap=True)
        table.add_column(overflow="fold")
        for label, text in lines:
            table.add_row(self._text(label), self._text(text))
        self._print(table)

    def bullets(self, heading: str | None, texts: Sequence[str]) -> None:
        if texts:
            if heading:
                self.heading(heading)
            self.labelled((("-", text) for text in texts), gap=1)

    def table(self, headers: Sequence[str], rows: Iterable[Sequence[str | Text]]) -> None:
        """A header that starts with > is aligned right, and one with * may wrap."""
        table = Table(
            box=None,
            pad_edge=False,
            header_style="dim",
            padding=(0, 1),
            show_header=any(h.strip(">*") for h in headers),
        )
        for header in headers:
            table.add_column(
                Text(safe(header.lstrip(">*"))),
                justify="right" if header[:1] == ">" else "left",
                no_wrap=header[:1] != "*",
                overflow="fold",
            )
        for row in rows:
            table.add_row(*(self._text(cell) if isinstance(cell, str) else cell for cell in row))
        self._print(table)

    def bar(self, utilisation: float, status: str, width: int = 10) -> Text:
        filled = min(width, round(utilisation * width))
        style = "yellow" if status == "pass" and utilisation > 0.9 else STYLES[status]
        return Text.assemble(
            (self.blocks[0] * filled, style), (self.blocks[1] * (width - filled), "dim"), f" {100 * utilisation:3.0f} %"
        )
