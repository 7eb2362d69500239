"""Cautions about one configuration, and the reservations that go with its verdict."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from configurator.catalogue import facts
from configurator.catalogue.knowledge import Lubricant, plain_cooling
from configurator.constants import TOLERANCE
from configurator.notes.note import texts_of
from configurator.notes.words import figure as n
from configurator.notes.words import figure_down, listing, uncapitalised
from configurator.procedures import bearing, envelope, loads, motor
from configurator.procedures.lubrication import all_heat_w
from configurator.results.axis import Check, Drive
from configurator.results.describe.duty_cautions import LEAST_SHARE_OF_A_LOG
from configurator.scenario.axis.case import Case
from configurator.scenario.axis.holds import long_hold_nm, sustained_nm
from configurator.solver.scopes import GearScope

_NEAR_RESONANCE, _NEAR_SUPPLY = 0.1, 0.9
_STIFFNESS_POWER = {"stiffness": 1, "torsion": 1, "tilt": 1, "resonance": 0.5}
_SEARCH_MARGIN = 0.9  # a workspace's search fell up to 7 % short of much longer ones
_SEARCHED_PEAKS = {"peak_torque", "bolts", "torsion", "tilt", "bearing_moment", "bearing_static", "bearing_force"}
_SEARCHED_PEAKS |= {"motor_peak_torque", "motor_curve", "motor_voltage"}
# The printed back-driving torque is a maximum, and the CSF/CSG catalogue puts a typical one at a half to a third of it.
_BACKDRIVES_FROM = 0.25
_BACKDRIVES_FROM_RATED = 0.01  # of the rated torque, where no back-driving torque is printed
_FRETTING_DEG = 0.1, 5  # a smaller swing is taken for the noise of a joint that stands still
_WIDEST_MOTOR = 1.5  # times the gear's diameter
_RATED_UP_TO_C = 80  # the standard greases' limit; the ratings are not given for hotter running
_SAFETY_WITH_SHOCK, _CALM_LOAD_FACTOR = 2, 1.5  # CSF/CSG catalogue, static safety and load factor tables


@dataclass
class Cautions:
    g: GearScope
    c: Case
    lubricant: Lubricant
    checks: list[Check]
    drive: Drive
    figures: dict[str, float | None]

    def __post_init__(self) -> None:
        self._ratio = float(self.g.value(loads.reduction))
        self._check = {check.rule: check for check in self.checks if not check.key.startswith("rules.")}.get
        self._busy_rpm = self._ratio * self.c.busy_rpm

    def warnings(self) -> Iterator[str]:
        yield from self._resonance()
        yield from self._stiffness()
        yield from self._heat()
        yield from self._holds()
        yield from self._overloads()
        yield from self._hard_stop()
        yield from self._bearing()
        yield from self._life()
        yield from self._bolts()
        for check in self.checks:
            if check.status == "unverified":
                lacks = f"the catalogue lacks the {listing(check.missing)}"
                cause = lacks if check.missing else "it rests on an assumption"
                yield f"Not verified: {uncapitalised(check.title)}, since {cause}. Ask the vendor."

    def reservations(self) -> Iterator[str]:
        duty = self.c.scenario.duty
        for name in ("service_factor", "speed_factor"):
            if (factor := getattr(duty, name)) < 1:
                yield f"{name.replace('_', ' ')} {n(factor)} is below 1"
        yield from texts_of(self.c.profile.notes, "reservation")
        if self.c.carried.mass_kg and self.c.carried.gravity == "none" and not self.c.carried.torque_nm:
            yield "the carried gears add no torque, for want of gravity and acceleration"
        if self.c.profile.assumed:
            yield "life and average torque rest on an assumed cycle"
            searched = _SEARCHED_PEAKS | ({"momentary_torque"} if self.c.passed_stop else set())
            peaks = (check for check in self.checks if check.rule in searched and check.status == "pass")
            if close := [uncapitalised(check.title) for check in peaks if (check.utilisation or 0) > _SEARCH_MARGIN]:
                yield f"under 10 % to spare in {listing(close)}, which the search of the workspace may underrate"
        unverified = [c for c in self.checks if c.status == "unverified"]
        if others := [uncapitalised(check.title) for check in unverified if check.rule != "bolts"]:
            yield f"{listing(others)} not verified"
        if len(others) < len(unverified):
            yield "bolts not verified" + (", and those of a like gear would fail" if any(self._bolts()) else "")
        if self.g.value(bearing.above_allowed_force):
            yield "above the bearing's allowed force"
        if self._held_above_limit():
            yield "holds more than its average torque limit"
        yield from self._awkward_motor()
        if self.g.gear.get("on_request"):
            yield "made on request only"
        if self._busy_rpm > (self.g.gear.get("sealed_average_speed_rpm") or np.inf) * TOLERANCE:
            yield "only without shaft seals at the input"
        if self._beyond_plain_cooling():
            yield "needs cooling"
        if self._too_busy():
            yield "runs above its average speed limit for ten minutes or more"
        if (heat := self._check("heat")) and heat.status == "pass" and (heat.value or 0) > _RATED_UP_TO_C:
            yield f"runs at {n(heat.value, 3)} °C"

    def _too_busy(self) -> Check | None:
        """The average speed's check, if only long pauses let it pass."""
        check = self._check("average_input_speed")
        return (
            check if check and check.status == "pass" and self._busy_rpm > (check.limit or np.inf) * TOLERANCE else None
        )

    def _resonance(self) -> Iterator[str]:
        if resonance_rpm := self.figures.get("resonance_speed_rpm"):
            c = self.c
            speeds_rpm, shares = c.profile.speeds
            input_rpm = speeds_rpm * c.speed_factor * self._ratio
            near = np.abs(input_rpm - resonance_rpm) <= _NEAR_RESONANCE * resonance_rpm
            if shares[near].sum() > (LEAST_SHARE_OF_A_LOG if c.profile.pooled or c.duty.sampled else 0):
                yield (
                    f"The input runs at {n(input_rpm[near][shares[near].argmax()])} rpm, within 10 % of the resonance"
                    f" speed of {n(resonance_rpm)} rpm. Pass through it quickly, or change the ratio."
                )

    def _stiffness(self) -> Iterator[str]:
        gear, weak = self.g.gear, dict[float, list[str]]()
        for check in self.checks:
            if check.status == "pass" and (power := _STIFFNESS_POWER.get(check.rule)):
                own = check.rule == "tilt" and gear.get("bearing_stiffness_lower_fraction")
                lower = own or gear.get("stiffness_lower_fraction")
                if lower and (check.utilisation or 0) / lower**power > TOLERANCE:
                    weak.setdefault(lower, []).append(check.rule)
        for lower, rules in weak.items():
            yield (
                f"The {listing(rules)} check would fail at {gear.series.vendor}'s lower limit of {n(100 * lower)} % of"
                " the printed stiffness."
            )

    def _plain_k_w(self) -> float:
        return plain_cooling().thermal_resistance_k_w * plain_cooling().size / self.g.gear.size

    def _beyond_plain_cooling(self) -> bool:
        needed_k_w = self.drive.max_thermal_resistance_k_w
        unknown = self.c.environment.thermal_resistance is None
        return unknown and needed_k_w is not None and needed_k_w < self._plain_k_w()

    def _heat(self) -> Iterator[str]:
        c, gear, lubricant, heat = self.c, self.g.gear, self.lubricant, self._check("heat")
        if self._beyond_plain_cooling():
            yield (
                f"To shed {n(self.g.value(all_heat_w), 3)} W of heat, the mounting has to reach a thermal resistance of"
                f" {figure_down(self.drive.max_thermal_resistance_k_w)} K/W. No plain mounting does: one of this size"
                f" is assumed to have {n(self._plain_k_w(), 2)} K/W at best, scaled from a motor on a metal plate in"
                " still air. Cool the gear or let it rest, and give environment.thermal_resistance to have it checked."
            )
        if heat and (given_k_w := c.environment.thermal_resistance or 0) < self._plain_k_w():
            yield (
                f"A thermal resistance of {n(given_k_w)} K/W takes forced cooling: a plain mounting of this size is"
                f" assumed to have {n(self._plain_k_w(), 2)} K/W at best."
            )
        if heat and heat.status == "pass" and (heat.value or 0) > _RATED_UP_TO_C:
            yield (
                f"At {n(heat.value, 3)} °C the lubricant holds, but the ratings may be lower. Confirm them with the"
                " vendor."
            )
        if busy := self._too_busy():
            yield (
                f"In its busiest ten minutes the input averages {n(self._busy_rpm)} rpm, above the limit of"
                f" {n(busy.limit)} rpm. The check passes only since long pauses count in the average; ask the vendor."
            )
        stated = c.environment.lubricant_temperature
        if heat and heat.value and stated and heat.value > stated[1]:
            yield f"The lubricant reaches {n(heat.value)} °C, above the {n(stated[1])} °C that you gave for it."
        if not heat and lubricant.ambient_c is None and lubricant.lubricant_c[1] is not None:
            yield (
                f"Only a lubricant temperature range is printed for {lubricant.name}. Allow for self-heating: the gear"
                " runs warmer than the ambient."
            )
        input_rpm, advised_rpm = self._busy_rpm, gear.get("advised_average_speed_rpm")
        if advised_rpm and input_rpm > advised_rpm * TOLERANCE:
            minutes = gear.get("advised_on_time_min")
            yield (
                f"The input averages {n(input_rpm)} rpm, and the seals of a hollow shaft may overheat this unit. A like"
                f" one is held to {n(advised_rpm)} rpm"
                + (f", and to an on-time of {n(minutes)} min at rated torque and speed" if minutes else "")
                + f" ({gear.figures['advised_average_speed_rpm'].source}). Ask {gear.series.vendor}."
            )
        if (sealed_rpm := gear.get("sealed_average_speed_rpm")) and input_rpm > sealed_rpm * TOLERANCE:
            yield (
                f"The input averages {n(input_rpm)} rpm. That is allowed only without shaft seals at the input; with"
                f" them the limit is {n(sealed_rpm)} rpm."
            )

    def _awkward_motor(self) -> Iterator[str]:
        """A frameless kit is built around the gear's input, so the two have to go together."""
        if not (self.g.value(envelope.frameless) and self.g.value(motor.drives_directly)):
            return
        if self.g.gear.get("input") == "shaft":
            yield "a frameless motor on an input shaft needs a housing and bearings of its own"
        gear_mm = self.g.gear.get("diameter_mm")
        if gear_mm and self.g.value(envelope.motor_mm) > _WIDEST_MOTOR * gear_mm:
            yield "the frameless motor is far wider than its gear"

    def _held_above_limit(self) -> Check | None:
        """The average torque's check, if it passes only because a standstill counts for nothing in the average."""
        check = self._check("average_torque")
        if not (check and check.status == "pass" and check.limit):
            return None
        return check if long_hold_nm(self.c) > check.limit * TOLERANCE else None

    def _holds(self) -> Iterator[str]:
        gear, torque_nm = self.g.gear, sustained_nm(self.c)
        if printed_nm := gear.get("backdriving_torque_nm"):
            slips_from_nm = _BACKDRIVES_FROM * printed_nm
        else:
            slips_from_nm = _BACKDRIVES_FROM_RATED * (gear.get("rated_torque_nm") or 0)
        if torque_nm > slips_from_nm:
            yield (
                f"The axis bears a lasting torque of {n(torque_nm)} Nm. A gear is no brake: a weight or a spring can"
                " drive it backwards when the motor is off. Fit a fail-safe brake where that matters."
            )
        if average := self._held_above_limit():
            yield (
                f"The axis holds {n(long_hold_nm(self.c))} Nm for a second or more, above the average torque limit of"
                f" {n(average.limit)} Nm. A long hold at such a torque is outside the ratings; ask the vendor."
            )

    def _hard_stop(self) -> Iterator[str]:
        said = []
        safe_rpm = self.figures.get("hard_stop_speed_rpm")
        if safe_rpm and self.c.max_speed_rpm > safe_rpm:
            said.append(
                f"A hard stop from above {figure_down(safe_rpm)} rpm exceeds the gear's momentary peak torque, by the"
                " energy of rotor and wave generator alone. No limit on the current helps against that; a buffer does."
            )
        peak, momentary_nm = self._check("motor_peak_torque"), self.g.gear.get("momentary_torque_nm")
        if peak and peak.limit and momentary_nm:
            most_nm = max(momentary_nm / (self._ratio * self.c.motor.pre_ratio), peak.value or 0)
            if peak.limit > most_nm * TOLERANCE:
                said.append(
                    f"Against a hard stop, the motor's peak of {n(peak.limit)} Nm could exceed the momentary peak"
                    f" torque at any speed, so limit it to {n(most_nm, 3)} Nm in the drive."
                )
                if safe_rpm is None:
                    said.append("The rotor's energy may exceed it whatever the current, and was not checked.")
        if said:
            yield " ".join(said)

    def _overloads(self) -> Iterator[str]:
        c, ratio = self.c, self._ratio
        top = self._check("max_input_speed")
        if c.stop and top and top.limit and ratio * c.stop_speed_rpm > max(top.limit, top.value or 0) * TOLERANCE:
            yield (
                f"The emergency stop starts from {n(ratio * c.stop_speed_rpm)} rpm at the input, above the gear's"
                f" maximum of {n(top.limit)} rpm. If the axis can run that fast, give it as duty.max_speed."
            )
        if (voltage := self._check("motor_voltage")) and _NEAR_SUPPLY < (voltage.utilisation or 0) <= TOLERANCE:
            yield (
                f"The motor needs {n(voltage.value, 3)} V of {n(voltage.limit)} V. A drive passes less than its whole"
                " supply, and a winding's constants vary by about 10 % and with its temperature."
            )

    def _bearing(self) -> Iterator[str]:
        c = self.c
        own = c.bearing.external or self.g.value(facts.component)
        if (
            (c.profile.payload.mass_kg or c.carried.mass_kg or c.duty.joint)
            and own
            and (forces := bearing.static.said(self.g))
        ):
            yield f"Your own output bearing has to carry {forces}."
        if self.g.value(bearing.above_allowed_force):
            gear = self.g.gear
            printed = gear.figures.get("bearing_radial_n") or gear.figures["bearing_axial_n"]
            yield (
                f"The bearing carries {bearing.peak.said(self.g)}. While it turns, {printed.source} allows"
                f"{' a like one' * bool(printed.assumed)} {n(gear.get('bearing_radial_n'))} N radial or"
                f" {n(gear.get('bearing_axial_n'))} N axial. Those forces give the usual life, so its life was checked"
                " in their place; ask the vendor."
            )
        swing_deg, (least_deg, most_deg) = c.profile.swing_deg, _FRETTING_DEG
        told_already = c.bearing.swing or c.duty.move  # by the warnings in the rule file
        if swing_deg and least_deg < swing_deg < most_deg and not (told_already or c.profile.assumed):
            yield (
                f"The axis swings through only {n(swing_deg, 2)} degrees. A swing under {most_deg} degrees can starve"
                " the output bearing of lubricant and cause fretting; consult the vendor."
            )
        static, stops = self._check("bearing_static"), self.g.value(loads.stops)
        shocks = stops or c.bearing.load_factor > _CALM_LOAD_FACTOR
        if shocks and static and static.status == "pass" and static.value and static.value < _SAFETY_WITH_SHOCK:
            yield (
                f"The bearing's static safety is {n(static.value, 3)}. With"
                f" {'emergency stops' if stops else 'shock or vibration'}, the vendor asks for 2 to 3; set"
                " bearing.static_safety."
            )

    def _life(self) -> Iterator[str]:
        usual_h = self.g.gear.get("base_life_h")
        for check in filter(None, map(self._check, ("life", "bearing_life"))):
            if usual_h and check.limit is None and check.value and check.value * TOLERANCE < usual_h:
                yield (
                    f"No {check.rule.replace('_', ' ')} is asked, and it comes to only {n(check.value)} h, where the"
                    f" series is rated for {n(usual_h)} h. Set require.life if that is too short."
                )

    def _bolts(self) -> Iterator[str]:
        bolts = self._check("bolts")
        if not (bolts and bolts.status == "unverified" and bolts.value):
            return
        if like := self.g.space.catalogue.with_like_bolts(self.g.gear):
            joints = [like.get(f"{joint}_bolt_capacity_nm") for joint in ("output", "housing")]
            if all(joints) and bolts.value > min(joints) * TOLERANCE:
                pinned_nm = min(like.get("pinned_capacity_nm") or 0, joints[1])
                yield (
                    f"The bolts of the like {like.code} would fail: they carry {n(min(joints))} Nm"
                    + (f", or {n(pinned_nm)} Nm with dowel pins," if pinned_nm > min(joints) else "")
                    + f" and this gear's have to carry {n(bolts.value)} Nm."
                )
