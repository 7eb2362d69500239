"""Rule files: a company's own rules, and the shipped option tables and warnings, which use the same format."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache, reduce
from typing import Annotated, Any, Self

import numpy as np
from pydantic import Field, model_validator

from configurator.files.documents import Document, KeyPath, read_document
from configurator.files.source import File
from configurator.files.validation import Format, Number, Section, validate
from configurator.gears.catalogue import Catalogue
from configurator.gears.knowledge import CheckText, check_texts, shipped_rules
from configurator.sizing.case import Case
from configurator.sizing.conditions import Term, evaluate_all, read_terms
from configurator.sizing.rule import BUILT_IN, Measure, Rule, yes_no
from configurator.sizing.space import Array, Space
from configurator.sizing.view import OneView, View
from configurator.words import figure, listing, quoted, sentence, suggestion, uncapitalised

_YES_OR_NO = ("output_bearing", "shaft", "lubricant", "temperature", "output", "hollow")
_NOT_RESERVED = {"heat"}  # rule files that are older than these rules may use their names


class _Entry(Section):
    id: str
    text: str | None = None
    source: str | None = None
    when: dict[str, Any] = {}
    require: dict[str, Any] = {}
    forbid: dict[str, Any] = {}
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
    warnings: list[tuple[list[Term], str]] = field(default_factory=list)
    files: list[str] = field(default_factory=list)

    def warnings_for(self, view: OneView, case: Case | None) -> list[str]:
        return [text for terms, text in self.warnings if all(term.evaluate(view, case)[0] for term in terms)]


def company_rules(files: Sequence[File], catalogue: Catalogue) -> RuleSet:
    return _company(tuple((file, file.stamp()) for file in files), catalogue)


@lru_cache(maxsize=16)
def _company(stamped: tuple[tuple[File, object], ...], catalogue: Catalogue) -> RuleSet:
    return _read([read_document(file) for file, _ in stamped], catalogue)


def shipped(name: str, catalogue: Catalogue) -> RuleSet:
    return catalogue.cached(name, lambda: _read([shipped_rules(name)], catalogue))


def option_tables(space: Space) -> list[tuple[Rule, Array]]:
    """Each shipped rule on which options go with which gears, and where it holds."""

    def holds(rule: Rule) -> Array:
        measure = rule.measure(View(space), None)  # type: ignore[arg-type]  # these rules read no scenario
        return measure is None or measure.utilisation == 0

    return space.cached(
        "option tables", lambda: [(rule, holds(rule)) for rule in shipped("options.yaml", space.catalogue).rules]
    )


def offered(space: Space) -> Array:
    """The configurations that can be ordered at all, over the whole grid."""
    return space.cached(
        "offered", lambda: reduce(np.logical_and, (ok for _, ok in option_tables(space)), np.ones(space.shape, bool))
    )


def _read(documents: list[Document], catalogue: Catalogue) -> RuleSet:
    found, taken = RuleSet(), check_texts().keys() - _NOT_RESERVED
    for document in documents:
        found.files.append(document.name or "")
        for index, entry in enumerate(validate(_RuleFile, document).rules):
            path = ("rules", str(index))
            if entry.id in taken or not re.fullmatch(r"[\w .-]{1,80}", entry.id):
                problem = f"{quoted(entry.id)} is taken or is no plain name. Give the rule an id of its own."
                raise document.error(problem, (*path, "id"))
            taken.add(entry.id)
            _add(found, entry, document, path, catalogue)
    return found


def _add(found: RuleSet, entry: _Entry, document: Document, path: KeyPath, catalogue: Catalogue) -> None:
    def terms(part: str) -> list[Term]:
        read = []
        for name, test in getattr(entry, part).items():
            try:
                read += read_terms(name, test, catalogue)
            except ValueError as error:
                raise document.error(str(error), (*path, part, name)) from None
        return read

    when, require, forbid = terms("when"), terms("require"), terms("forbid")
    source = entry.source or f"{document.name}, line {document.line_of(path)}"
    parts = (("when", when), ("require that", require), ("forbid that", forbid))
    clauses = [f"{word} {listing(term.said for term in some)}" for word, some in parts if some]
    if require or forbid:
        text = CheckText(title=entry.text or entry.id, formula=", ".join(clauses), source=source)
        found.rules.append(_condition(entry.id, text, when, require, forbid))
    caps = [("max_utilisation", name, cap) for name, cap in entry.max_utilisation.items()]
    caps += [("min_margin", name, 1 - margin) for name, margin in entry.min_margin.items()]
    for part, name, cap in caps:
        graded = [known for known in check_texts() if known not in _YES_OR_NO]
        if name not in graded:
            raise document.error(f"this is no rule with a margin. {suggestion(name, graded)}", (*path, part, name))
        limit = f"{uncapitalised(check_texts()[name].title)} used to at most {figure(100 * cap)} %"
        alone = len(caps) == 1 and not (require or forbid)
        formula = ", ".join([*clauses[: bool(when)], limit])
        text = CheckText(
            title=entry.text if entry.text and alone else sentence(limit)[:-1], formula=formula, source=source, unit="%"
        )
        for base in BUILT_IN:
            if base.id == name:
                found.rules.append(
                    _margin(entry.id if alone else f"{entry.id}.{name}", entry.id, text, when, base, cap)
                )
    if entry.warn:
        found.warnings.append((when, entry.warn))


def _ask(name: str, text: CheckText) -> str:
    return f'the rule {name} ("{text.title}")' if text.title != name else f"the rule {name} ({text.formula})"


def _condition(name: str, text: CheckText, when: list[Term], require: list[Term], forbid: list[Term]) -> Rule:
    def measure(g: View, c: Case) -> Measure:
        (meant, not_meant), (met, unmet) = evaluate_all(when, g, c), evaluate_all(require, g, c)
        forbidden, allowed = evaluate_all(forbid, g, c) if forbid else (np.False_, np.True_)
        passes, breaks = not_meant | (met & allowed), meant & (unmet | forbidden)
        # A missing figure matters only where it leaves the rule undecided.
        for term in (*when, *require, *forbid):
            g.lack(term.name, ~passes & ~breaks & term.evaluate(g, c)[1])
        return yes_no(f"rules.{name}", lambda: _ask(name, text), passes)

    return Rule(name, measure, text)


def _margin(name: str, cited_as: str, text: CheckText, when: list[Term], base: Rule, cap: float) -> Rule:
    def measure(g: View, c: Case) -> Measure | None:
        own = base.measure(g, c)
        if own is None or not own.binding:
            return None
        meant, not_meant = evaluate_all(when, g, c)
        g.lack("a figure that the rule's condition names", ~meant & ~not_meant & (own.utilisation > cap))
        return Measure(
            f"rules.{cited_as}",
            lambda: _ask(cited_as, text),
            100 * own.utilisation,
            100 * cap,
            own.utilisation / cap,
            applies=own.applies & ~not_meant,
            floor=None if own.floor is None else np.where(meant, own.floor / cap, 0),
            tolerant=own.tolerant,
            grade=own.grade,
        )

    return Rule(name, measure, text)
