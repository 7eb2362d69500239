"""YAML and JSON documents, read without YAML 1.1's surprises and with the line of every key."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import yaml

from configurator.files import limits
from configurator.files.source import CODE_FENCE, File, decode, too_large
from configurator.notes.errors import InputError
from configurator.notes.words import quoted

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_INTEGER = re.compile(r"[-+]?[0-9]{1,30}")
_FLOAT = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?")
_WORDS = {"": None, "~": None, "null": None, "true": True, "false": False}
_PLAIN_TAGS = {
    None,
    "!",
    *(f"tag:yaml.org,2002:{tag}" for tag in ("str", "int", "float", "bool", "null", "map", "seq")),
}
KeyPath = tuple[str, ...]


@dataclass
class Document:
    """The data of a YAML or JSON file, with its name and the line of each key for messages."""

    data: Any
    name: str | None = None
    lines: dict[KeyPath, int] = field(default_factory=dict)

    def line_of(self, path: KeyPath) -> int | None:
        """The line of a key, or of the nearest key above it."""
        return next((self.lines[path[:n]] for n in range(len(path), 0, -1) if path[:n] in self.lines), None)

    def error(self, problem: str, path: KeyPath) -> InputError:
        return InputError(problem, self.name, ".".join(path) or None, self.line_of(path))


def read_document(file: File) -> Document:
    return parse_document(decode(file.read(limits.DOCUMENT_BYTES), file.name), file.name)


def parse_document(text: str, name: str | None, language: str = "YAML") -> Document:
    """`language` is what the user takes the text for, as a message calls it."""
    if len(text) > limits.DOCUMENT_BYTES:
        raise too_large(name or "the text", limits.DOCUMENT_BYTES)
    if "```" in text:
        text = "\n".join("" if CODE_FENCE.fullmatch(line) else line for line in text.split("\n"))
    if text.lstrip().startswith("{") and _is_json(text):
        # JSON is YAML, except that its tabs are free and it splits characters into surrogate pairs.
        pair = r"\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}"
        text = re.sub(rf"\\\\|{pair}", _whole_character, text, flags=re.IGNORECASE).replace("\t", " ")
    if "\xa0" in text:  # pasted from a web page; between words it stays
        text = re.sub(r"(?m)(?:^|(?<=[:,-]))[ \t]*\xa0[ \t\xa0]*", lambda match: match[0].replace("\xa0", " "), text)
    text = re.sub(r"(?m)^[ \t]+(?=#|$)", "", text)
    if not re.search(r"(?m)^[ -]*\t", text):
        return _parse(text, name, language)
    return _parse_with_tabs(text, name, language)


class _Dumper(yaml.SafeDumper):
    """Writes YAML without aliases, and quotes any text that would read back as something else."""

    def ignore_aliases(self, data: Any) -> bool:
        return True

    def text(self, text: str) -> Any:
        misread = _FLOAT.fullmatch(text) or text.lower() in _WORDS or "\t" in text
        return self.represent_scalar("tag:yaml.org,2002:str", text, style='"' if misread else None)


_Dumper.add_representer(str, _Dumper.text)


def document_text(data: Any) -> str:
    """YAML that reads back as the same data."""
    return yaml.dump(data, Dumper=_Dumper, sort_keys=False, allow_unicode=True, default_flow_style=None, width=110)


def _is_json(text: str) -> bool:
    try:
        json.loads(text)
    except (ValueError, RecursionError):
        return False
    return True


def _whole_character(match: re.Match[str]) -> str:
    return match[0] if match[0] == "\\\\" else str(json.loads(f'"{match[0]}"'))


def _parse_with_tabs(text: str, name: str | None, language: str) -> Document:
    """YAML forbids tabs in indentation. Take them if every tab width that parses means the same."""
    readings, errors = [], []
    for width in (2, 4, 8):
        try:
            readings.append(_parse(text.expandtabs(width), name, language))
        except InputError as error:
            errors.append(error)
    if not readings:
        raise errors[0]
    if any(other.lines.keys() != readings[0].lines.keys() for other in readings):
        raise InputError("its meaning depends on the width of a tab. Indent with spaces only.", name)
    return readings[0]


def _parse(text: str, name: str | None, language: str) -> Document:
    try:
        return _Builder(yaml.parse(text, Loader=_Loader), name).document()
    except (yaml.YAMLError, UnicodeError) as error:
        mark = getattr(error, "problem_mark", None)
        cause = getattr(error, "problem", None) or getattr(error, "reason", None) or "unreadable"
        problem = f"not valid {language} ({cause}). Check indentation, brackets and quotes."
        raise InputError(problem, name, line=mark.line + 1 if mark else None) from None


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _scalar(event: Any) -> Any:
    text: str = event.value
    if event.style or event.tag == "tag:yaml.org,2002:str":
        return text
    if _INTEGER.fullmatch(text):
        return int(text)
    if _FLOAT.fullmatch(text):
        return float(text)
    return _WORDS.get(text.lower(), text)


class _Builder:
    """Builds plain data from the parser's events, so that limits apply before anything is expanded."""

    def __init__(self, events: Iterator[Any], name: str | None) -> None:
        self.events = events
        self.result = Document(None, name)
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.values = 0

    def document(self) -> Document:
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                data = self.value(next(self.events), ())
                if data is not None and self.result.data is not None:
                    raise self.error("a second document starts here. Keep one to a file.", event, ())
                self.result.data = self.result.data if data is None else data
        return self.result

    def error(self, problem: str, event: Any, path: KeyPath) -> InputError:
        return InputError(problem, self.result.name, ".".join(path[:8]) or None, _line(event))

    def value(self, event: Any, path: KeyPath) -> Any:
        before = self.values
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.error(f"the alias *{event.anchor} has no complete anchor above it. Add one.", event, path)
            data, size = self.anchors[event.anchor]
            self.count(size, event, path)
            return data
        self.count(1, event, path)
        if event.tag not in _PLAIN_TAGS:
            raise self.error(f"the tag {quoted(event.tag)} is not supported. Remove it.", event, path)
        if isinstance(event, yaml.ScalarEvent):
            data = _scalar(event)
        elif len(path) >= limits.DOCUMENT_DEPTH:
            raise self.error(f"nested more than {limits.DOCUMENT_DEPTH} levels deep. Flatten it.", event, path)
        else:
            data = self.sequence(path) if isinstance(event, yaml.SequenceStartEvent) else self.mapping(path)
        if event.anchor:
            self.anchors[event.anchor] = (data, self.values - before)
        return data

    def count(self, values: int, event: Any, path: KeyPath) -> None:
        self.values += values
        if self.values > limits.DOCUMENT_VALUES:
            problem = f"more than {limits.DOCUMENT_VALUES:,} values once aliases are expanded. Use a table or a log."
            raise self.error(problem, event, path)

    def sequence(self, path: KeyPath) -> list[Any]:
        items: list[Any] = []
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            here = (*path, str(len(items)))
            self.result.lines[here] = _line(event)
            items.append(self.value(event, here))
        return items

    def mapping(self, path: KeyPath) -> dict[str, Any]:
        items: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        previous = ""
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise self.error("a key has to be a plain word. Check the brackets.", event, path)
            key = event.value
            here = (*path, event.value)
            line = _line(event)
            if key in items:
                first = self.result.lines[here]
                raise self.error(f"this key is repeated (first on line {first}). Keep one.", event, here)
            self.result.lines[here] = line
            value = self.value(next(self.events), here)
            if value is None and key[:1].isdigit() and isinstance(items.get(previous), int | float):
                written = f"{items[previous]},{key}"
                problem = f"the comma in {written} splits it in two. Write the number with a point and no separator."
                raise self.error(problem, event, (*path, previous))
            if key == "<<" and not event.style:
                for part in value if isinstance(value, list) else [value]:
                    if not isinstance(part, dict):
                        raise self.error("<< merges only sets of keys. Point it at one.", event, path)
                    merged = part | merged
            else:
                items[key], previous = value, key
        return merged | items
