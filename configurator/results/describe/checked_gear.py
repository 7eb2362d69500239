"""What the cautions about one configuration are worked out from."""

from dataclasses import dataclass
from functools import cached_property

from configurator.catalogue.gears import Gear
from configurator.procedures import loads
from configurator.results.axis import Check, Drive
from configurator.scenario.axis.case import Case
from configurator.solver.scopes import GearScope


@dataclass
class CheckedGear:
    """One configuration in one case, with its checks and the figures that are reported with them."""

    scope: GearScope
    case: Case
    checks: list[Check]
    drive: Drive
    figures: dict[str, float | None]

    @property
    def gear(self) -> Gear:
        return self.scope.gear

    @cached_property
    def reduction(self) -> float:
        return float(self.scope.value(loads.reduction))

    @property
    def busy_input_rpm(self) -> float:
        """The mean input speed in the busiest ten minutes."""
        return self.reduction * self.case.busy_rpm

    @cached_property
    def built_in_checks(self) -> dict[str, Check]:
        """By id. A company's rule may have the id of a built-in one, and is left out."""
        return {check.rule: check for check in self.checks if not check.key.startswith("rules.")}

    def check(self, rule_id: str) -> Check | None:
        return self.built_in_checks.get(rule_id)

    def passed(self, rule_id: str) -> Check | None:
        check = self.check(rule_id)
        return check if check and check.status == "pass" else None
