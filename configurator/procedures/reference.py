"""The tables of docs/rules.md. `python -m configurator.procedures.reference` writes them there."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from configurator.files.output import write_file
from configurator.formulas.nodes import ALWAYS, Named
from configurator.formulas.writing import Symbol, Writer
from configurator.procedures.registry import KINDS_BY_RULE, PROCEDURES

START, END = "<!-- generated from configurator/procedures -->", "<!-- end of the generated part -->"


def _table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [f"| {' | '.join(cell.replace('|', '&#124;') for cell in row)} |" for row in (headings, *rows)]
    lines.insert(1, "|---" * len(headings) + "|")
    return "\n".join(lines)


def tables() -> str:
    writer = Writer()
    symbols: list[Symbol] = []
    rules = []
    for rule, kinds in KINDS_BY_RULE.items():
        holds = writer.text(rule.holds)
        formula = holds.formula
        symbols += holds.symbols
        if rule.applies is not ALWAYS:
            applies = writer.text(rule.applies)
            formula += f". It applies where {applies.formula}"
            symbols += applies.symbols
        procedures = "all" if len(kinds) == len(PROCEDURES) else ", ".join(kinds)
        rules.append((f"`{rule.id}`", procedures, formula, rule.source))
    rule_table = _table(("Rule", "Procedure", "Holds when", "Source"), rules)
    symbol_table = _table(("Symbol", "Meaning", "Unit", "Equals"), _legend(symbols, writer))
    return f"{START}\n\n{rule_table}\n\n{symbol_table}\n\n{END}"


def _legend(symbols: list[Symbol], writer: Writer) -> list[tuple[str, ...]]:
    """A symbol that the procedures define in different ways has a row for each."""
    rows: dict[Symbol, tuple[str, ...]] = {}
    for symbol in symbols:  # it grows as the definitions bring in more
        if symbol not in rows:
            definition = writer.definitions[symbol] if isinstance(symbol, Named) else None
            rows[symbol] = (symbol.symbol, symbol.meaning, symbol.unit, definition.formula if definition else "")
            symbols += definition.symbols if definition else ()
    return sorted(dict.fromkeys(rows.values()), key=lambda row: row[0].casefold())


if __name__ == "__main__":
    page = Path("docs/rules.md")
    before, _, rest = page.read_text(encoding="utf-8").partition(START)
    write_file(page, before + tables() + rest.partition(END)[2])
