"""Options that a series defines as data, such as a brake. A gear with such an option is a version of its own."""

from collections.abc import Iterator
from dataclasses import replace

from configurator.catalogue.citations import Source
from configurator.catalogue.gears import Figure, Gear
from configurator.catalogue.series_file import OwnOption, TableEntries, gears_named


def with_option(option: OwnOption, gears: list[Gear]) -> list[Gear]:
    """A new gear for each of these that the option is offered for."""
    offered = option.where.among(gears) if option.where else gears
    new_gears = [_marked(gear, option) for gear in offered]
    # A table of the option names a version as the series has it, without the mark.
    by_base = dict(zip(offered, new_gears, strict=True))
    for base, figures in figures_for(offered, option.sets):
        by_base[base].figures.update(figures)
    for base, amounts in amounts_added(offered, option.adds).items():
        own = by_base[base].figures
        # A sum with an unknown part is unknown, which matters for a gear that a later file adds to the series.
        for name in names_added(option.adds) & own.keys():
            if name in amounts:
                own[name] = _sum(own[name], amounts[name])
            else:
                del own[name]
    return new_gears


def names_added(tables: list[TableEntries]) -> set[str]:
    entries = (entry for table in tables for entry in table.entries)
    return {name for entry in entries for name in entry.figures}


def amounts_added(gears: list[Gear], tables: list[TableEntries]) -> dict[Gear, dict[str, Figure]]:
    """As everywhere, later tables win."""
    found: dict[Gear, dict[str, Figure]] = {gear: {} for gear in gears}
    for gear, figures in figures_for(gears, tables):
        found[gear].update(figures)
    return found


def _marked(gear: Gear, option: OwnOption) -> Gear:
    version = f"{gear.version}-{option.mark}" if gear.version else option.mark
    titles = gear.series.version_titles
    titles[version] = ", ".join(filter(None, (titles.get(gear.version), option.title)))
    return replace(gear, version=version, figures=dict(gear.figures), stock=False)


def figures_for(gears: list[Gear], tables: list[TableEntries]) -> Iterator[tuple[Gear, dict[str, Figure]]]:
    for table in tables:
        for entry, named in gears_named(table, gears):
            for gear in named:
                yield gear, entry.figures


def _sum(base: Figure, added: Figure) -> Figure:
    if isinstance(base.source, Source) and isinstance(added.source, Source):
        source: str = base.source | added.source
    else:
        source = "; ".join(dict.fromkeys((base.source, added.source)))
    value = float(f"{base.value + added.value:.12g}")
    return Figure(value, source, base.assumed or added.assumed, user=base.user or added.user)
