"""Reading ordering codes, however they were typed."""

import re
import unicodedata
from collections.abc import Callable
from typing import Literal, NamedTuple

from configurator.errors import CodeError
from configurator.gears.catalogue import Catalogue, Gear, Series
from configurator.words import listing, plain, quoted, suggestion

Suffix = Literal["", "SP", "BZ"]


class Reading(NamedTuple):
    gears: list[Gear]  # one, unless XX stood for any ratio
    suffix: Suffix
    any_ratio: bool

    @property
    def gear(self) -> Gear:
        return self.gears[0]


def with_suffix(gear: Gear, suffix: Suffix) -> str:
    return f"{gear.code}-{suffix}" if suffix else gear.code


def valid_codes(gears: tuple[Gear, ...] | list[Gear]) -> list[str]:
    return [code for gear in gears for code in ([gear.code, with_suffix(gear, "BZ")] if gear.stock else [gear.code])]


def find_series(catalogue: Catalogue, name: object) -> Series | None:
    return next((s for s in catalogue.series.values() if plain(name) in map(plain, (s.name, *s.aliases))), None)


def _tokens(text: str, catalogue: Catalogue) -> list[str]:
    text = re.sub(r"[\u200b\ufeff\xad]", "", unicodedata.normalize("NFKC", text[:200])).upper()
    tokens = re.findall(r"\d+\.\d+|[^\W_]+", text)
    glued = re.fullmatch(r"([A-Z]+)(\d+[A-Z]?)", tokens[0]) if tokens else None
    return [*glued.groups(), *tokens[1:]] if glued and not find_series(catalogue, tokens[0]) else tokens


def _number(token: str) -> float | None:
    return float(token) if re.fullmatch(r"[0-9]+(\.[0-9]+)?", token) else None


def read_code(text: str, catalogue: Catalogue, *, any_ratio: bool = False) -> Reading:
    """The gear that a code names. With `any_ratio`, XX in place of the ratio names them all."""
    tokens = _tokens(str(text), catalogue)
    suffixes = set()
    while tokens and tokens[-1] in ("SP", "BZ"):
        suffixes.add(tokens.pop())
    series = find_series(catalogue, tokens[0]) if tokens else None
    if series and series.size_suffix and tokens[2:3] == [series.size_suffix]:
        del tokens[2]
    name, size_text, ratio_text = [*tokens, "", "", ""][:3]
    size, ratio = _number(size_text.removesuffix(series.size_suffix if series else "")), _number(ratio_text)
    version = "".join(tokens[3:])
    if series:
        version = next(
            (full for alias, full in series.version_aliases.items() if plain(alias) == plain(version)), version
        )

    def fault(field: str, problem: str, among: list[Gear]) -> CodeError:
        def distance(gear: Gear) -> tuple[float, ...]:
            unlike = sum(a != b for a, b in zip(gear.series.name.ljust(len(name)), name, strict=False))
            size_gap, ratio_gap = abs(gear.size - (size or gear.size)), abs(gear.ratio - (ratio or gear.ratio))
            return unlike, size_gap, ratio_gap, not plain(gear.version).startswith(plain(version))

        nearest = sorted((gear for gear in among if gear.rated), key=distance)[:3]
        return CodeError(f"{quoted(text)} is not a valid code: {problem}", field, [gear.code for gear in nearest])

    if series is None:
        problem = f"the series {quoted(name)} is not known. {suggestion(name, catalogue.series)}"
        raise fault("series", problem, catalogue.gears)
    gears = whole_series = [gear for gear in catalogue.gears if gear.series is series]
    wild = any_ratio and ratio_text in ("XX", "XXX")
    steps: list[tuple[str, str, Callable[[Gear], bool]]] = [
        ("size", size_text, lambda gear: gear.size == size),
        ("ratio", ratio_text, lambda gear: wild or gear.ratio == ratio),
        ("version", "-".join(tokens[3:]), lambda gear: plain(gear.version) == plain(version)),
    ]
    so_far = series.name
    for field, given, fits in steps:
        if not any(map(fits, gears)):
            offered = listing(dict.fromkeys(getattr(gear, field) or "none" for gear in gears), "or")
            lacks = f"has no {field} {given}" if given else f"needs a {field}"
            raise fault(field, f"{so_far} {lacks}; it comes in {offered}.", whole_series)
        gears, so_far = list(filter(fits, gears)), f"{so_far}-{given}"
    if len(suffixes) > 1:
        raise fault("suffix", "-SP and -BZ exclude each other, since a stock gear has nothing special.", gears)
    if "BZ" in suffixes:
        if not any(gear.stock for gear in gears):
            raise fault("suffix", "-BZ is for gears on the vendor's stock list, and this one is not on it.", gears)
        return Reading([gear for gear in gears if gear.stock], "BZ", wild)
    return Reading(gears, "SP" if suffixes else "", wild)
