"""Rule files: a company's own rules, and the shipped option tables and warnings, which use the same format."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from configurator.catalogue.gears import Catalogue
from configurator.catalogue.knowledge import shipped_rules
from configurator.catalogue.shipped_text import with_amounts
from configurator.files.documents import Document, KeyPath, read_document
from configurator.files.source import File
from configurator.files.validation import Format, Number, Section, validate
from configurator.formulas.nodes import MISSING, Comparison, Test
from configurator.formulas.scope import Evaluation
from configurator.formulas.writing import Writer
from configurator.notes.message import Message
from configurator.notes.note import Note
from configurator.notes.words import figure, listing, quoted, suggestion, uncapitalised
from configurator.procedures.conditions import each_of, read_comparison, read_tests
from configurator.procedures.registry import BUILT_IN
from configurator.procedures.rule import Phrase, Rule

# The first release refused these ids. The list is closed: a company's file may be older than any later rule, so its
# rule may have the same id, and a result tells the two apart by their keys.
_RESERVED = (
    "average_torque", "peak_torque", "momentary_torque", "stop_count", "max_input_speed", "average_input_speed", "life",
    "bolts", "output_bearing", "bearing_moment", "bearing_life", "bearing_static", "bearing_force", "tilt", "resonance",
    "stiffness", "torsion", "accuracy", "hysteresis", "backlash", "starting_torque", "backdriving_torque",
    "motor_speed", "motor_peak_torque", "inertia_ratio", "shaft", "motor_rms_torque", "lubricant", "temperature",
    "output", "mass", "diameter", "length", "cost", "hollow",
)  # fmt: skip
_MOST_TESTS = 200


class _Entry(Section):
    """One rule of a rule file, as it is written."""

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
    """A rule file, as it is written."""

    format: Format = 1
    rules: list[_Entry]


@dataclass(eq=False)
class RuleSet:
    """The rules and the warnings of some rule files."""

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
    found = RuleSet()
    taken = set(_RESERVED)
    for document in documents:
        found.files.append(document.name or "")
        for index, entry in enumerate(validate(_RuleFile, document).rules):
            path = ("rules", str(index))
            if entry.id in taken or not re.fullmatch(r"[\w .-]{1,80}", entry.id):
                problem = f"{quoted(entry.id)} is taken or is no plain name. Give the rule an id of its own."
                raise document.error(problem, (*path, "id"))
            taken.add(entry.id)
            reader = _EntryReader(entry, document, path, catalogue)
            found.rules += reader.rules()
            if entry.warn:
                found.warnings.append((each_of(reader.when), _warning(entry.id, entry.warn, is_shipped)))
    return found


def _warning(entry_id: str, text: str, is_shipped: bool) -> Note:
    """A company's warning stays as it is written, and its id can never be that of one of the program's own."""
    if is_shipped:
        return Note(id=entry_id, level="warning", text=with_amounts(text))
    return Note(id=f"rules.{entry_id}", level="warning", text=text)


def _verbatim(text: str) -> Message:
    """Not even its first letter changes when it is put into a sentence."""
    return Message("{text}", text=text)


class _EntryReader:
    """Turns one entry of a rule file into rules."""

    def __init__(self, entry: _Entry, document: Document, path: KeyPath, catalogue: Catalogue) -> None:
        self.entry, self.document, self.path, self.catalogue = entry, document, path, catalogue
        self.when = self._tests("when")
        self.require = self._tests("require")
        self.forbid = self._tests("forbid")
        self.source = entry.source or f"{document.name}, line {document.line_of(path)}"
        self.key = f"rules.{entry.id}"

    def rules(self) -> Iterator[Rule]:
        has_condition = bool(self.require or self.forbid)
        if has_condition:
            yield self._condition()
        caps = self._caps()
        is_alone = not has_condition and len({base.id for base, _ in caps}) == 1
        for base, cap in caps:
            yield self._capped(base, cap, is_alone)

    def _tests(self, part: str) -> list[Test]:
        written, path = getattr(self.entry, part), (*self.path, part)
        if isinstance(written, dict):
            items = [(name, given, (*path, str(name))) for name, given in written.items()]
        elif isinstance(written, list):
            items = [(None, given, (*path, str(index))) for index, given in enumerate(written)]
        else:
            items = [(None, written, path)]
        tests: list[Test] = []
        for name, given, place in items:
            try:
                tests += self._read_item(name, given)
            except ValueError as error:
                raise self.document.error(str(error), place) from None
            if len(tests) > _MOST_TESTS:
                raise self.document.error(f"there are more than {_MOST_TESTS} tests here. Split the rule.", place)
        return tests

    def _read_item(self, name: object, given: Any) -> list[Test]:
        if isinstance(name, str):
            return read_tests(name, given, self.catalogue)
        if isinstance(given, str):
            return [read_comparison(given, self.catalogue)]
        raise ValueError("this is no condition. Write name: value, or a comparison such as mass_kg <= 2.")

    def _asks(self, title: str, in_words: str) -> Phrase:
        """By its title, or else in the program's words."""
        if title == self.entry.id:
            return Phrase(Message("the rule {id} ({words})", id=self.entry.id, words=in_words))
        return Phrase(Message('the rule {id} ("{title}")', id=self.entry.id, title=title))

    def _condition(self) -> Rule:
        clauses = []
        for opening, tests in (("when", self.when), ("require that", self.require), ("forbid that", self.forbid)):
            if tests:
                clauses.append(f"{opening} {listing(Writer().text(test).formula for test in tests)}")
        in_words = ", ".join(clauses)
        holds = each_of([*self.require, ~each_of(self.forbid)] if self.forbid else self.require)
        if self.when:
            holds = ~each_of(self.when) | holds
        if not isinstance(holds, Comparison):  # a lone comparison shows its two sides and its working
            holds = holds.worded(in_words)
        title = _verbatim(self.entry.text or self.entry.id)
        asks = self._asks(title, in_words)
        return Rule(self.entry.id, title, holds, source=self.source, key=self.key, asks=asks, yes_or_no=True)

    def _caps(self) -> list[tuple[Rule, float]]:
        """The built-in rules that the entry holds to a share of their limit, each with that share."""
        graded = [rule for rule in BUILT_IN if rule.utilisation is not None]
        ids = [rule.id for rule in graded]
        shares = {
            "max_utilisation": self.entry.max_utilisation,
            "min_margin": {rule_id: 1 - margin for rule_id, margin in self.entry.min_margin.items()},
        }
        found = []
        for part, caps in shares.items():
            for rule_id, cap in caps.items():
                if rule_id not in ids:
                    problem = f"this is no rule with a margin. {suggestion(rule_id, ids)}"
                    raise self.document.error(problem, (*self.path, part, rule_id))
                found += [(rule, cap) for rule in graded if rule.id == rule_id]
        return found

    def _capped(self, base: Rule, cap: float, is_alone: bool) -> Rule:
        """With `is_alone`, the entry does nothing else, so the rule takes its id and its title."""
        assert base.utilisation is not None
        title = f"{base.title} used to at most {figure(100 * cap)} %"
        in_words = uncapitalised(title)
        if is_alone and self.entry.text:
            title = _verbatim(self.entry.text)
        return base.adapted(
            100 * base.utilisation <= 100 * cap,
            id=self.entry.id if is_alone else f"{self.entry.id}.{base.id}",
            title=title,
            when=base.when & base.binds,
            applies=base.applies & each_of(self.when),
            unit="%",
            source=self.source,
            key=self.key,
            asks=self._asks(title, in_words),
        )
