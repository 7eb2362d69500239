"""Options that a series defines as data, such as a brake. A gear with such an option is a version of its own."""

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
    for base, figures in _figures_for(offered, option.sets):
        by_base[base].figures.update(figures)
    for base, figures in _figures_for(offered, option.adds):
        own = by_base[base].figures
        own.update({name: _sum(own[name], added) for name, added in figures.items() if name in own})
    return new_gears


def _marked(gear: Gear, option: OwnOption) -> Gear:
    version = f"{gear.version}-{option.mark}" if gear.version else option.mark
    titles = gear.series.version_titles
    titles[version] = ", ".join(filter(None, (titles.get(gear.version), option.title)))
    return replace(gear, version=version, figures=dict(gear.figures), stock=False)


def _figures_for(gears: list[Gear], tables: list[TableEntries]) -> list[tuple[Gear, dict[str, Figure]]]:
    return [(gear, entry.figures) for table in tables for entry, named in gears_named(table, gears) for gear in named]


def _sum(base: Figure, added: Figure) -> Figure:
    if isinstance(base.source, Source) and isinstance(added.source, Source):
        source: str = base.source | added.source
    else:
        source = "; ".join(dict.fromkeys((base.source, added.source)))
    value = float(f"{base.value + added.value:.12g}")
    return Figure(value, source, base.assumed or added.assumed, user=base.user or added.user)
