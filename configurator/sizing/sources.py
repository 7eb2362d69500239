"""What a search draws on besides the scenario: the catalogue, a company's rules and a price list."""

from dataclasses import dataclass
from functools import lru_cache

from configurator.axis.scenario import Scenario
from configurator.files.source import File, PathLike, Paths, files_of
from configurator.gears.catalogue import Catalogue, Gear
from configurator.gears.loading import load_catalogue
from configurator.gears.motors import MotorList, load_motors
from configurator.gears.prices import PriceList, load_prices
from configurator.sizing.declared import RuleSet, company_rules
from configurator.sizing.space import Space


@dataclass(frozen=True)
class Sources:
    catalogue: Catalogue
    company: RuleSet
    prices: PriceList | None

    @staticmethod
    def load(catalog: Paths = None, rules: Paths = None, prices: PathLike | None = None) -> "Sources":
        catalogue = load_catalogue(files_of(catalog))
        price_list = None if prices is None else load_prices(File.at(prices), catalogue)
        return Sources(catalogue, company_rules(files_of(rules), catalogue), price_list)

    def space_for(self, scenario: Scenario, gear: Gear | None = None) -> Space:
        """The grid of every rated gear, or of one gear whether rated or not."""
        origin, motor, motors = scenario._origin, scenario.motor, None
        if scenario.require.max_cost and not self.prices:
            raise origin.error(
                "a cost limit is in a price list's currency. Give one with --prices.", "require.max_cost"
            )
        if motor.catalog is not None:
            motors = load_motors(origin.locate(motor.catalog, "motor.catalog"))
            if self.prices and motors.currency not in (None, self.prices.currency):
                problem = (
                    f"its prices are in {motors.currency}, the price list's in {self.prices.currency}. Use one"
                    " currency."
                )
                raise origin.error(problem, "motor.catalog")
        with_shaft = bool(motor.shaft or (motors and motor.pre_ratio == 1))
        if gear:
            return Space(self.catalogue, (gear,), self.prices, motors, with_shaft)
        return _space(self.catalogue, self.prices, motors, with_shaft)


@lru_cache(maxsize=12)
def _space(catalogue: Catalogue, prices: PriceList | None, motors: MotorList | None, with_shaft: bool) -> Space:
    return Space(catalogue, catalogue.rated, prices, motors, with_shaft)
