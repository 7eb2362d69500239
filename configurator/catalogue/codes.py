"""Reading ordering codes, however they were typed."""

import re
import unicodedata
from collections.abc import Callable
from typing import Literal, NamedTuple

from configurator.catalogue.gears import Catalogue, Gear, Series
from configurator.catalogue.knowledge import other_products
from configurator.notes.errors import CodeError
from configurator.notes.note import Note, warning
from configurator.notes.words import listing, plain, quoted, suggestion

Suffix = Literal["", "SP", "BZ"]
_MOST_LISTED = 60


class ParsedCode(NamedTuple):
    gears: list[Gear]  # one, unless XX stood for any ratio
    suffix: Suffix
    any_ratio: bool
    special_number: str = ""  # of a customer's design, such as SP674

    @property
    def warnings(self) -> list[Note]:
        if not self.special_number:
            return []
        template = (
            "{number} is a special design, read here as its base gear {code}. Its figures may differ; get its drawing"
            " from the vendor."
        )
        return [warning("special_design", template, number=self.special_number, code=self.gear.code)]

    @property
    def gear(self) -> Gear:
        return self.gears[0]


def with_suffix(gear: Gear, suffix: Suffix) -> str:
    return f"{gear.code}-{suffix}" if suffix else gear.code


def valid_codes(gears: tuple[Gear, ...] | list[Gear]) -> list[str]:
    return [code for gear in gears for code in ([gear.code, with_suffix(gear, "BZ")] if gear.stock else [gear.code])]


def find_series(catalogue: Catalogue, name: object) -> Series | None:
    """A series' own name comes before another's alias."""

    def by_name() -> dict[str, Series]:
        aliases = {plain(alias): series for series in catalogue.series.values() for alias in series.aliases}
        return aliases | {plain(series.name): series for series in catalogue.series.values()}

    return catalogue.cached("series by name", by_name).get(plain(name))


def _tokens(text: str, catalogue: Catalogue) -> list[str]:
    text = unicodedata.normalize("NFKC", re.sub(r"[\u200b\ufeff\xad®™]", "", text[:200])).upper()
    tokens = re.findall(r"\d+\.\d+|[^\W_]+", re.sub(r"(?<=\d):1\b", "", text))
    vendors = [*(series.vendor for series in catalogue.series.values()), *other_products().vendor_words]
    in_front = {word for vendor in vendors for word in re.findall(r"[^\W_]+", vendor.upper())}
    while len(tokens) > 1 and tokens[0] in in_front and not find_series(catalogue, tokens[0]):
        del tokens[0]
    glued = re.fullmatch(r"([A-Z]+)(\d+[A-Z]?)", tokens[0]) if tokens else None
    return [*glued.groups(), *tokens[1:]] if glued and not find_series(catalogue, tokens[0]) else tokens


def _number(token: str) -> float | None:
    return float(token) if re.fullmatch(r"[0-9]+(\.[0-9]+)?", token) else None


class _Typed(NamedTuple):
    """A code taken apart. A part that is left out is empty."""

    series: str
    size: str
    ratio: str
    version: str
    suffixes: set[str]
    special_number: str


def _taken_apart(text: str, catalogue: Catalogue) -> _Typed:
    name, *rest = _tokens(text, catalogue) or [""]
    series, suffixes, special_number = find_series(catalogue, name), set(), ""
    numbered = re.search(r"(?:^|-)(SP-?[A-Z]?\d.*)", whole := "-".join(rest))
    if numbered and not (series and any(whole.endswith(own) for own in series.version_titles if numbered[1] in own)):
        rest, special_number = whole[: numbered.start()].split("-"), numbered[1]
        suffixes.add("SP")
    while rest and rest[-1] in ("SP", "BZ"):
        suffixes.add(rest.pop())
    size, *rest = rest or [""]
    if series and (number := re.match(r"[0-9.]+", size)) and (value := _number(number[0])) is not None:
        names = series.size_name(value), f"{value:g}{series.other_size_suffix}"
        if rest and size + rest[0] in names and rest[0].isalpha():
            size += rest.pop(0)
        size = number[0] if size in names else size
    if rest and series and _versions_meant("-".join(rest), series) and _number(rest[0]) is None:
        rest.insert(0, "")
    ratio, *rest = rest or [""]
    return _Typed(name, size, ratio, "-".join(rest), suffixes, special_number)


def _versions_meant(text: str, series: Series) -> list[str]:
    own = [name for name in series.version_titles if plain(name) == plain(text)]
    aliased = (names for alias, names in series.version_aliases.items() if plain(alias) == plain(text))
    return own + [name for names in aliased for name in names]


def _other_product(text: str, typed: _Typed, catalogue: Catalogue) -> CodeError | None:
    parts = (typed.size, typed.ratio, *typed.version.split("-"))
    for product in other_products().products:
        named = typed.series in map(str.upper, product.series) and product.version in (None, *parts)
        if named and (product.sizes is None or _number(typed.size) in product.sizes):
            try:
                like = [read_code("-".join((product.like, *parts)), catalogue).gear.code] if product.like else []
            except CodeError:
                continue
            series = find_series(catalogue, typed.series)
            nearest = like or _nearest(typed, [gear for gear in catalogue.gears if gear.series is series], series)
            said = (
                f"{quoted(text)} is {product.what}. The catalogue lacks its figures; you can add them with --catalog."
            )
            return CodeError(said, "version" if product.version else "series", nearest, real_product=True)
    return None


def _nearest(typed: _Typed, among: list[Gear], series: Series | None) -> list[str]:
    name, size, ratio = series.name if series else typed.series, _number(typed.size), _number(typed.ratio)

    def distance(gear: Gear) -> tuple[float, ...]:
        unlike = sum(a != b for a, b in zip(gear.series.name.ljust(len(name)), name, strict=False))
        size_gap, ratio_gap = abs(gear.size - (size or gear.size)), abs(gear.ratio - (ratio or gear.ratio))
        return unlike, size_gap, ratio_gap, not plain(gear.version).startswith(plain(typed.version))

    return [gear.code for gear in sorted((gear for gear in among if gear.rated), key=distance)[:3]]


def read_code(text: str, catalogue: Catalogue, *, any_ratio: bool = False) -> ParsedCode:
    """The gear that a code names. With `any_ratio`, XX in place of the ratio names them all."""
    typed = _taken_apart(str(text), catalogue)
    series = find_series(catalogue, typed.series)
    gears = whole_series = [gear for gear in catalogue.gears if series in (None, gear.series)]

    def fault(field: str, problem: str, among: list[Gear]) -> CodeError:
        if field != "suffix" and (real := _other_product(str(text), typed, catalogue)):
            return real
        return CodeError(f"{quoted(text)} is not a valid code: {problem}", field, _nearest(typed, among, series))

    if series is None:
        problem = f"the series {quoted(typed.series)} is not known. {suggestion(typed.series, catalogue.series)}"
        raise fault("series", problem, gears)
    wild, meant = typed.ratio in ("XX", "XXX"), _versions_meant(typed.version, series) or [typed.version]
    steps: list[tuple[str, str, Callable[[Gear], bool]]] = [
        ("size", typed.size, lambda gear: gear.size == _number(typed.size)),
        ("ratio", "" if wild else typed.ratio, lambda gear: gear.ratio == _number(typed.ratio)),
        ("version", typed.version, lambda gear: gear.version in meant),
    ]
    so_far, left_out = series.name, []
    for field, given, fits in steps:
        if fitting := list(filter(fits, gears)):
            gears, so_far = fitting, f"{so_far}-{given}"
        elif given or field == "size":
            offered = listing(dict.fromkeys(getattr(gear, field) or "none" for gear in gears), "or")
            lacks = f"has no {field} {given}" if given else f"needs a {field}"
            raise fault(field, f"{so_far} {lacks}; it comes in {offered}.", whole_series)
        elif not (field == "ratio" and wild and any_ratio):
            left_out.append(field)
    if left_out:
        raise _incomplete(str(text), left_out, gears)
    if len({gear.version for gear in gears}) > 1:  # an alias yields to the version that has that very name
        first = min((gear.version for gear in gears), key=meant.index)
        gears = [gear for gear in gears if gear.version == first]
    if len(typed.suffixes) > 1:
        raise fault("suffix", "-SP and -BZ exclude each other, since a stock gear has nothing special.", gears)
    if "BZ" in typed.suffixes:
        if not any(gear.stock for gear in gears):
            raise fault("suffix", "-BZ is for gears on the vendor's stock list, and this one is not on it.", gears)
        return ParsedCode([gear for gear in gears if gear.stock], "BZ", wild)
    return ParsedCode(gears, "SP" if typed.suffixes else "", wild, typed.special_number)


def _incomplete(text: str, left_out: list[str], gears: list[Gear]) -> CodeError:
    offered = (f"{field} {listing(dict.fromkeys(getattr(gear, field) for gear in gears), 'or')}" for field in left_out)
    problem = f"{quoted(text)} needs a {listing(left_out, 'and a')}; it comes in {', and in '.join(offered)}."
    return CodeError(problem, left_out[0], [gear.code for gear in gears if gear.rated][:_MOST_LISTED])
