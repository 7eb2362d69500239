"""Which sources to cite for a gear.

A rule, or a figure that several series share, names a place in each document that has it: "Document, place; ...".
"""

from collections.abc import Iterable

from configurator.catalogue.gears import Catalogue, Figure, Gear

OWN_METHOD = "this program's general method; no equation of this gear's own document is cited"


def _document(place: str) -> str:
    return place.partition(", ")[0]


def _own_documents(gear: Gear, catalogue: Catalogue) -> set[str]:
    """Those that alone give one of its figures."""

    def find() -> set[str]:
        sources = {figure.source for figure in gear.figures.values() if not (figure.assumed or figure.user)}
        return {_document(source) for source in sources if "; " not in source}

    return catalogue.cached(("own documents", gear), find)


def _gears_by_document(catalogue: Catalogue) -> dict[str, list[Gear]]:
    """One gear stands for each version of a series."""

    def find() -> dict[str, list[Gear]]:
        found: dict[str, list[Gear]] = {}
        for gear in {(gear.series, gear.version): gear for gear in reversed(catalogue.gears)}.values():
            for document in _own_documents(gear, catalogue):
                found.setdefault(document, []).append(gear)
        return found

    return catalogue.cached("gears by document", find)


def _is_planetary(gear: Gear) -> bool:
    return bool(gear.get("kind") == "planetary")


def method_source(source: str, gear: Gear, catalogue: Catalogue) -> str:
    """A method may come from the document of another series, but never from that of another kind of gear."""
    places, known, own = source.split("; "), _gears_by_document(catalogue), _own_documents(gear, catalogue)
    if cited := [place for place in places if _document(place) in own or _document(place) not in known]:
        return "; ".join(cited)
    alike = (place for place in places if _is_planetary(known[_document(place)][0]) == _is_planetary(gear))
    return next((f"{place} (borrowed method)" for place in alike), OWN_METHOD)


def figure_source(figure: Figure, gear: Gear, catalogue: Catalogue) -> str:
    if figure.user:
        return figure.source
    places, own = figure.source.split("; "), _own_documents(gear, catalogue)
    if cited := [place for place in places if _document(place) in own]:
        return "; ".join(cited)
    return f"{places[0]} (borrowed figure)" if _document(places[0]) in _gears_by_document(catalogue) else figure.source


def document_titles(gears: Iterable[Gear], sources: Iterable[str], catalogue: Catalogue) -> list[str]:
    """In full: those of the gears' series, then those of the other documents that `sources` cite."""
    titles, known = [gear.series.document for gear in gears], _gears_by_document(catalogue)
    for document in dict.fromkeys(_document(place) for source in sources for place in source.split("; ")):
        # The shortest, since a series may draw on several documents.
        of_series = [gear.series.document for gear in known.get(document, ()) if gear.series.document]
        titles += sorted(of_series, key=lambda title: title.count("; "))[:1]
    return list(dict.fromkeys(part for title in titles if title for part in title.split("; ")))
