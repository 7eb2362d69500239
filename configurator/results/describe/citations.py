"""Which sources to cite for a gear.

A rule, or a figure that several series share, has a citation for each document that has it.
"""

from collections.abc import Iterable

from configurator.catalogue.citations import Source, citations_of
from configurator.catalogue.gears import Catalogue, Figure, Gear

OWN_METHOD = "this program's general method; no equation of this gear's own document is cited"


def _own_documents(gear: Gear, catalogue: Catalogue) -> set[str]:
    """Those that alone give one of its figures."""

    def find() -> set[str]:
        printed = (citations_of(figure.source) for figure in gear.figures.values() if not figure.assumed)
        return {citations[0].document for citations in printed if len(citations) == 1}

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


def method_source(source: str, gear: Gear, catalogue: Catalogue) -> str:
    """A method may come from the document of another series, but never from that of another kind of gear."""
    if not isinstance(source, Source):
        return source
    gears_by_document, own = _gears_by_document(catalogue), _own_documents(gear, catalogue)
    of_other_series = gears_by_document.keys() - own
    fitting = [citation for citation in source.citations if citation.document not in of_other_series]
    if fitting:
        return Source(*fitting)
    for citation in source.citations:
        if gears_by_document[citation.document][0].kind == gear.kind:
            return Source(citation._replace(remark="borrowed method"))
    return OWN_METHOD


def figure_source(figure: Figure, gear: Gear, catalogue: Catalogue) -> str:
    citations, own = citations_of(figure.source), _own_documents(gear, catalogue)
    fitting = [citation for citation in citations if citation.document in own]
    if fitting:
        return Source(*fitting)
    if citations and citations[0].document in _gears_by_document(catalogue):
        return Source(citations[0]._replace(remark="borrowed figure"))
    return figure.source


def document_titles(gears: Iterable[Gear], sources: Iterable[str], catalogue: Catalogue) -> list[str]:
    """In full: those of the gears' series, then those of the other documents that `sources` cite."""
    titles = [title for gear in gears for title in gear.series.documents]
    for source in sources:
        for citation in citations_of(source):
            citing = _gears_by_document(catalogue).get(citation.document, ())
            # The shortest list, since a series may draw on several documents.
            lists = [gear.series.documents for gear in citing if gear.series.documents]
            if lists:
                shortest = min(lists, key=len)
                titles += shortest
    return list(dict.fromkeys(titles))
