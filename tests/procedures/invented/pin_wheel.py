"""An invented kind of cycloidal gear, whose discs roll on a ring of pins."""

from collections.abc import Iterable, Iterator

from configurator.catalogue.gears import Gear
from configurator.catalogue.glossary import Figures, NumberFigure
from configurator.catalogue.lint import out_of_order
from configurator.formulas.scope import Evaluation
from configurator.notes.message import Amount
from configurator.notes.note import Note, warning
from configurator.procedures import bearing, loads, precision, ratings, shared
from configurator.procedures.procedure import PartNames, Procedure, Reported
from configurator.scenario.axis.case import Case


class PinWheelFigures(Figures):
    """The figures that only this kind has."""

    ring_pin_count = NumberFigure("number of pins in the ring", "Zring")
    rated_output_speed_rpm = NumberFigure("rated output speed", "N0")
    average_output_speed_rpm = NumberFigure("average output speed limit", "Ns0")
    max_output_speed_rpm = NumberFigure("maximum output speed", "Ns1")
    brake_torque_nm = NumberFigure("brake's holding torque", "Tbrake")


gear = PinWheelFigures()
_HANDBOOK = "ZY handbook, page 4"

_life_h = (
    gear.base_life_h
    * (gear.rated_output_speed_rpm / loads.average_speed_rpm)
    * (gear.rated_torque_nm / loads.average_torque_nm) ** loads.exponent
)
_pins_passed = gear.ring_pin_count * ratings.stop_time_s * ratings.stop_speed_rpm / 60
_allowed_stops = 775 * (gear.momentary_torque_nm / loads.stop_torque_nm) ** loads.exponent / _pins_passed


class PinWheel(Procedure):
    """Its speeds are rated at the output, and its stops by the number of pins. It has no method for a bearing life."""

    figures = PinWheelFigures
    usual_life_exponent = 10 / 3
    parts = PartNames(input="input gear", output="carrier", housing="case")
    main_figures = ("rated_torque_nm", "mass_kg", "ring_pin_count", "diameter_mm")
    rules = (
        *ratings.RULES.only("average_torque", "parked_torque", "peak_torque", "momentary_torque", "on_time", "bolts"),
        ratings.RULES["stop_count"].adapted(
            ratings.stop_count <= _allowed_stops, source=_HANDBOOK, when=ratings.stop_time_s.known
        ),
        ratings.RULES["max_input_speed"].adapted(
            loads.max_speed_rpm <= gear.max_output_speed_rpm, source=_HANDBOOK, title="Max output speed"
        ),
        ratings.RULES["average_input_speed"].adapted(
            loads.average_speed_rpm <= gear.average_output_speed_rpm, source=_HANDBOOK, title="Average output speed"
        ),
        ratings.life_rule(_life_h, _HANDBOOK),
        *bearing.RULES.only("bearing_moment", "tilt"),
        *precision.RULES,
        *shared.MOTOR_HEAT_AND_ENVELOPE,
    )
    reports = (Reported("stops_by_pins", "stops that the pins allow", _allowed_stops, when=ratings.stop_time_s.known),)

    def notes(self, gear: Gear, case: Case, scope: Evaluation) -> Iterator[Note]:
        yield warning("case_temperature", "Keep the case below {limit}.", limit=Amount(60, "°C"))

    def faults(self, gear: Gear) -> Iterable[str]:
        return out_of_order(gear, "average_output_speed_rpm < max_output_speed_rpm")
