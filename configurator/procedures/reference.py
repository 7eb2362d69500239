"""The tables of docs/rules.md. `python -m configurator.procedures.reference` writes them there."""

from pathlib import Path

from configurator.files.output import write_file
from configurator.formulas.nodes import ALWAYS, Named
from configurator.formulas.writing import Symbol, Writer
from configurator.procedures.rule import BUILT_IN

START, END = "<!-- generated from configurator/rules -->", "<!-- end of the generated part -->"


def _row(*cells: str) -> str:
    return f"| {' | '.join(cell.replace('|', '&#124;') for cell in cells)} |\n"


def tables() -> str:
    writer, symbols = Writer(), list[Symbol]()
    rules = _row("Rule", "Holds when", "Source") + "|---|---|---|\n"
    for rule in BUILT_IN:
        holds = writer.text(rule.holds)
        limited = "" if rule.applies is ALWAYS else f". It applies where {writer.text(rule.applies).formula}"
        rules += _row(f"`{rule.id}`", holds.formula + limited, rule.source)
        symbols += holds.symbols + (() if rule.applies is ALWAYS else writer.text(rule.applies).symbols)
    legend: dict[str, str] = {}
    for symbol in symbols:  # it grows as the definitions bring in more
        if symbol.symbol not in legend:
            text = writer.definitions[symbol] if isinstance(symbol, Named) else None
            legend[symbol.symbol] = _row(symbol.symbol, symbol.meaning, symbol.unit, text.formula if text else "")
            symbols += text.symbols if text else ()
    ordered = "".join(legend[symbol] for symbol in sorted(legend, key=str.casefold))
    return f"{START}\n\n{rules}\n{_row('Symbol', 'Meaning', 'Unit', 'Equals')}|---|---|---|---|\n{ordered}\n{END}"


if __name__ == "__main__":
    page = Path("docs/rules.md")
    before, _, rest = page.read_text(encoding="utf-8").partition(START)
    write_file(page, before + tables() + rest.partition(END)[2])
