"""Which sources to cite for a gear, and their numbers on the sheet.

A rule, or a figure that several series share, names a place in each document that has it: "Document, place; ...".
"""

from collections import defaultdict
from collections.abc import Iterable

from configurator.gears.catalogue import Catalogue, Gear

OWN_METHOD = "this program's general method; no equation of this gear's own document is cited"


def _document(place: str) -> str:
    return place.partition(", ")[0]


def _own_documents(gear: Gear) -> set[str]:
    """Those that alone give one of its figures."""
    sources = {figure.source for figure in gear.figures.values() if not (figure.assumed or figure.user)}
    return {_document(source) for source in sources if "; " not in source}


def _gears_by_document(catalogue: Catalogue) -> dict[str, list[Gear]]:
    found = defaultdict(list)
    for gear in {(gear.series, gear.version, gear.size): gear for gear in catalogue.gears}.values():
        for document in _own_documents(gear):
            found[document].append(gear)
    return dict(found)


def _is_planetary(gear: Gear) -> bool:
    return bool(gear.get("kind") == "planetary")


class Citations:
    def __init__(self, catalogue: Catalogue) -> None:
        self._gears = catalogue.cached("gears by document", lambda: _gears_by_document(catalogue))
        self.numbers: dict[str, int] = {}

    def of_method(self, source: str, gear: Gear) -> list[int]:
        """A method may come from the document of another series, but never from that of another kind of gear."""
        places = source.split("; ")
        if not all(_document(place) in self._gears or place.startswith("the ") for place in places):
            return self._numbered([source])
        own = _own_documents(gear)
        if cited := [place for place in places if _document(place) in own or place.startswith("the ")]:
            return self._numbered(cited)
        alike = [place for place in places if _is_planetary(self._gears[_document(place)][0]) == _is_planetary(gear)]
        return self._numbered([f"{place} (borrowed method)" for place in alike[:1]] or [OWN_METHOD])

    def of_figures(self, sources: Iterable[str], gear: Gear) -> list[int]:
        own, cited = _own_documents(gear), []
        users = {figure.source for figure in gear.figures.values() if figure.user}
        for source in sources:
            places = source.split("; ")
            shared = source not in users and all(_document(place) in self._gears for place in places)
            cited += (
                [place for place in places if _document(place) in own] or [f"{places[0]} (borrowed figure)"]
                if shared
                else [source]
            )
        return self._numbered(cited)

    def documents(self, gears: Iterable[Gear]) -> list[str]:
        """The full titles: those of the gears' series, then those of the other documents cited."""
        titles = [gear.series.document for gear in gears]
        for document in dict.fromkeys(map(_document, self.numbers)):
            # The shortest, since a series may draw on several documents.
            known = [gear.series.document for gear in self._gears.get(document, ()) if gear.series.document]
            titles += sorted(known, key=lambda title: title.count("; "))[:1]
        return list(dict.fromkeys(part for title in titles if title for part in title.split("; ")))

    def _numbered(self, places: Iterable[str]) -> list[int]:
        return sorted({self.numbers.setdefault(place, len(self.numbers) + 1) for place in places})
