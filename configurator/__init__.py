"""Find the lightest or cheapest strain-wave gear for an axis. `__all__` is the whole public API."""

import importlib
from typing import TYPE_CHECKING, Any

__version__ = "0.3.0"

if TYPE_CHECKING:
    from configurator.api.axis import check, solve
    from configurator.api.batch import batch
    from configurator.api.catalogue import catalog_lint, catalog_list, catalog_show, catalog_template, code, codes
    from configurator.api.inspection import inspect
    from configurator.api.loads import loads
    from configurator.api.machine import machine
    from configurator.api.model import export, model
    from configurator.api.report import report
    from configurator.api.starters import init, schema
    from configurator.api.whatif import headroom, options, pareto, sweep
    from configurator.axis.loading import load_scenario
    from configurator.axis.scenario import Scenario
    from configurator.errors import InputError
    from configurator.results.axis import Result
    from configurator.web.serve import serve

__all__ = [
    "InputError",
    "Result",
    "Scenario",
    "batch",
    "catalog_lint",
    "catalog_list",
    "catalog_show",
    "catalog_template",
    "check",
    "code",
    "codes",
    "export",
    "headroom",
    "init",
    "inspect",
    "load_scenario",
    "loads",
    "machine",
    "model",
    "options",
    "pareto",
    "report",
    "schema",
    "serve",
    "solve",
    "sweep",
]

# Each name loads on first use, so that --help and `code` do not pay for the solver.
_HOMES = {
    "api.axis": ("check", "solve"),
    "api.whatif": ("headroom", "options", "pareto", "sweep"),
    "api.batch": ("batch",),
    "api.report": ("report",),
    "web.serve": ("serve",),
    "api.catalogue": ("catalog_lint", "catalog_list", "catalog_show", "catalog_template", "code", "codes"),
    "api.inspection": ("inspect",),
    "api.loads": ("loads",),
    "api.machine": ("machine",),
    "api.model": ("export", "model"),
    "api.starters": ("init", "schema"),
    "axis.loading": ("load_scenario",),
    "axis.scenario": ("Scenario",),
    "errors": ("InputError",),
    "results.axis": ("Result",),
}


def __getattr__(name: str) -> Any:
    for module, names in _HOMES.items():
        if name in names:
            globals()[name] = getattr(importlib.import_module(f"configurator.{module}"), name)
            return globals()[name]
    raise AttributeError(f"module 'configurator' has no attribute '{name}'")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
