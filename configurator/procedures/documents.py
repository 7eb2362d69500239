"""The documents that the shared rules cite, each by the short name that the catalogue files give it."""

from functools import partial

from configurator.catalogue.citations import cite

csf = partial(cite, "CSF/CSG catalogue")
hpg = partial(cite, "HPG document")
pmg = partial(cite, "PMG engineering data")
picea = partial(cite, "Picea manual")
harmonic_drive_se = partial(cite, "Harmonic Drive SE catalogue")
