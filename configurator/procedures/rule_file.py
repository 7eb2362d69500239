"""Rule files: a company's own rules, and the shipped option tables and warnings, which use the same format."""

import operator
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from configurator.catalogue.gears import Catalogue
from configurator.catalogue.knowledge import shipped_rules
from configurator.catalogue.shipped_text import with_amounts
from configurator.files.documents import Document, KeyPath, read_document
from configurator.files.source import File
from configurator.files.validation import Format, Number, Section, validate
from configurator.formulas.nodes import ALWAYS, MISSING, Comparison, Test
from configurator.formulas.scope import Evaluation
from configurator.formulas.writing import Writer
from configurator.notes.note import Note
from configurator.notes.words import figure, listing, quoted, sentence, suggestion, uncapitalised
from configurator.procedures.conditions import joined, read_comparison, read_tests
from configurator.procedures.rule import BUILT_IN, Phrase, Rule

_NOT_RESERVED = {
    "heat",
    "hollow_diameter",
    "on_time",
    "motor_bore",
    "motor_curve",
    "motor_voltage",
}  # rule files that are older than these rules may use their names
_MOST_TESTS = 200


class _Entry(Section):
    id: str
    text: str | None = None
    source: str | None = None
    when: Any = {}  # tests by name, or one or more comparisons as text; so too the next two
    require: Any = {}
    forbid: Any = {}
    max_utilisation: dict[str, Annotated[Number, Field(gt=0, le=1)]] = {}
    min_margin: dict[str, Annotated[Number, Field(ge=0, lt=1)]] = {}
    warn: str | None = None

    @model_validator(mode="after")
    def _does_something(self) -> Self:
        if not (self.require or self.forbid or self.max_utilisation or self.min_margin or self.warn):
            raise ValueError("this rule does nothing. Give it require, forbid, max_utilisation, min_margin or warn.")
        return self


class _RuleFile(Section):
    format: Format = 1
    rules: list[_Entry]


@dataclass(eq=False)
class RuleSet:
    rules: list[Rule] = field(default_factory=list)
    warnings: list[tuple[Test, Note]] = field(default_factory=list)
    files: list[str] = field(default_factory=list)

    def warnings_for(self, scope: Evaluation) -> list[Note]:
        return [note for test, note in self.warnings if scope.value(test) and scope.doubt(test) != MISSING]


def company_rules(files: Sequence[File], catalogue: Catalogue) -> RuleSet:
    return _company(tuple((file, file.stamp()) for file in files), catalogue)


@lru_cache(maxsize=16)
def _company(stamped: tuple[tuple[File, object], ...], catalogue: Catalogue) -> RuleSet:
    return _read([read_document(file) for file, _ in stamped], catalogue)


def shipped(name: str, catalogue: Catalogue) -> RuleSet:
    return catalogue.cached(name, lambda: _read([shipped_rules(name)], catalogue, is_shipped=True))


def _read(documents: list[Document], catalogue: Catalogue, is_shipped: bool = False) -> RuleSet:
    found, taken = RuleSet(), {rule.id for rule in BUILT_IN} - _NOT_RESERVED
    for document in documents:
        found.files.append(document.name or "")
        for index, entry in enumerate(validate(_RuleFile, document).rules):
            path = ("rules", str(index))
            if entry.id in taken or not re.fullmatch(r"[\w .-]{1,80}", entry.id):
                problem = f"{quoted(entry.id)} is taken or is no plain name. Give the rule an id of its own."
                raise document.error(problem, (*path, "id"))
            taken.add(entry.id)
            _add(found, entry, document, path, catalogue, is_shipped)
    return found


def _all_of(tests: list[Test]) -> Test:
    return joined(operator.and_, tests or [ALWAYS])


def _tests(written: Any, document: Document, path: KeyPath, catalogue: Catalogue) -> list[Test]:
    items = (
        written.items() if isinstance(written, dict) else enumerate(written if isinstance(written, list) else [written])
    )
    tests = []
    for name, given in items:
        try:
            if not isinstance(name, str) and not isinstance(given, str):
                raise ValueError("this is no condition. Write name: value, or a comparison such as mass_kg <= 2.")
            tests += (
                read_tests(name, given, catalogue) if isinstance(name, str) else [read_comparison(given, catalogue)]
            )
            if len(tests) > _MOST_TESTS:
                raise ValueError(f"there are more than {_MOST_TESTS} tests here. Split the rule.")
        except ValueError as error:
            raise document.error(str(error), (*path, str(name)) if isinstance(written, dict | list) else path) from None
    return tests


def _add(
    found: RuleSet, entry: _Entry, document: Document, path: KeyPath, catalogue: Catalogue, is_shipped: bool
) -> None:
    when, require, forbid = (
        _tests(getattr(entry, part), document, (*path, part), catalogue) for part in ("when", "require", "forbid")
    )
    source = entry.source or f"{document.name}, line {document.line_of(path)}"
    parts = (("when", when), ("require that", require), ("forbid that", forbid))
    clauses = [f"{word} {listing(Writer().text(test).formula for test in some)}" for word, some in parts if some]

    def cited(title: str, words: str) -> Phrase:
        return Phrase(f'the rule {entry.id} ("{title}")' if title != entry.id else f"the rule {entry.id} ({words})")

    if require or forbid:
        holds, title = _all_of(require + ([~_all_of(forbid)] if forbid else [])), entry.text or entry.id
        if when or not isinstance(holds, Comparison):  # a lone comparison shows its two sides and its working
            holds = (~_all_of(when) | holds if when else holds).worded(", ".join(clauses))
        asks = cited(title, ", ".join(clauses))
        found.rules.append(Rule(entry.id, title, holds, source, f"rules.{entry.id}", asks, yes_or_no=True))
    caps = list(_caps(entry, document, path))
    for base, cap in caps:
        assert base.utilisation is not None
        limit = f"{uncapitalised(base.title)} used to at most {figure(100 * cap)} %"
        alone = len({base.id for base, _ in caps}) == 1 and not (require or forbid)
        title = entry.text if entry.text and alone else sentence(limit)[:-1]
        found.rules.append(
            replace(
                base,
                id=entry.id if alone else f"{entry.id}.{base.id}",
                title=title,
                holds=100 * base.utilisation <= 100 * cap,
                shows=None,
                convex=False,  # whether it applies may hang on the loads
                when=base.when & base.binds,
                applies=base.applies & _all_of(when),
                unit="%",
                source=source,
                key=f"rules.{entry.id}",
                asks=cited(title, limit),
            )
        )
    if entry.warn:
        note_id, text = (entry.id, with_amounts(entry.warn)) if is_shipped else (f"rules.{entry.id}", entry.warn)
        found.warnings.append((_all_of(when), Note(id=note_id, level="warning", text=text)))


def _caps(entry: _Entry, document: Document, path: KeyPath) -> Iterator[tuple[Rule, float]]:
    """The built-in rules that an entry holds to a share of their limit."""
    graded = [rule for rule in BUILT_IN if rule.utilisation is not None]
    caps = [("max_utilisation", name, cap) for name, cap in entry.max_utilisation.items()]
    for part, name, cap in caps + [("min_margin", name, 1 - margin) for name, margin in entry.min_margin.items()]:
        if name not in (names := [rule.id for rule in graded]):
            raise document.error(f"this is no rule with a margin. {suggestion(name, names)}", (*path, part, name))
        yield from ((rule, cap) for rule in graded if rule.id == name)
