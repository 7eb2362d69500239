"""options, headroom, sweep and pareto on the terminal."""

import itertools
from collections.abc import Iterator
from functools import partial
from typing import Any

from rich.text import Text

from configurator.notes.words import figure, listing, uncapitalised
from configurator.output import summary
from configurator.output.terminal.answers import show_result
from configurator.output.terminal.screen import STYLES, Screen, safe
from configurator.procedures.registry import BUILT_IN
from configurator.results.whatif import HeadroomResult, Interval, OptionsResult, ParetoResult, SweepResult, Variant

OBJECTIVE_UNITS = {
    "mass": "kg",
    "life": "h",
    "stiffness": "Nm/rad",
    "diameter": "mm",
    "length": "mm",
    "inertia": "kgm2",
}


def word(value: Any) -> str:
    return (
        str(value).lower() if isinstance(value, bool) else figure(value, 6) if isinstance(value, float) else str(value)
    )


def unfinished(screen: Screen, status: str) -> None:
    if status in ("feasible", "unknown"):
        screen.heading("The time limit was reached, so this is incomplete.")


def show_options(screen: Screen, result: OptionsResult) -> None:
    if result.status == "infeasible":
        screen.line(("Nothing fits as the scenario stands. ", "bold red"), "The solve command says why.")
    elif result.options:
        screen.line(
            f"For each value, the best mass and the best cost{'' if result.currency else ' (an estimate)'} with it."
        )
    for name, options in result.options.items():
        screen.heading(name)
        if possible := [option for option in options if option.possible]:
            rows = [
                (word(o.value), screen.units.amount(o.mass_kg, "kg"), summary.cost_of(o, result.currency))
                for o in possible
            ]
            screen.table(("", ">", ">"), rows)
        reasons: dict[str, list[str]] = {}
        for option in options:
            if option.reason:
                reasons.setdefault(option.reason, []).append(word(option.value))
        screen.bullets(None, [f"Not {listing(values, 'or')}. {reason}" for reason, values in reasons.items()])
    screen.bullets("Warnings", result.warnings)
    unfinished(screen, result.status)


def rule_title(rule: str | None) -> str:
    return next((uncapitalised(known.title) for known in BUILT_IN if known.id == rule), rule or "no rule")


def show_headroom(screen: Screen, result: HeadroomResult) -> None:
    units, rows, notes = screen.units, [], []
    screen.line(
        (result.code, "bold cyan"),
        "  ",
        (result.status, STYLES[result.status]),
        summary.with_reservations(result.reservations),
    )
    for room in result.headroom:
        limit, rule = room.as_configured.value, room.as_configured.rule
        factor = f"× {limit / room.now:.2f}" if limit and room.now else ""
        rows.append(
            (
                room.title,
                units.number(room.now, room.unit),
                units.number(limit, room.unit, "no limit"),
                units.unit(room.unit),
                factor,
                rule_title(rule),
            )
        )
        if room.needs:
            reach = (
                "has no limit"
                if room.limit is None
                else f"reaches {figure(room.limit)} {room.unit}, ended by {rule_title(room.rule)}"
            )
            notes.append(f"With {listing(room.needs)}, {room.title.partition(',')[0].lower()} {reach}.")
    screen.verbatim("")
    screen.table(("*Load", ">Now", ">Most", "", ">", "*Ended by"), rows)
    screen.bullets("With other options", notes)
    screen.bullets("Warnings", result.warnings)


def show_sweep(screen: Screen, result: SweepResult) -> None:
    units, unit = screen.units, result.units[0]
    number = partial(units.number, unit=unit, digits=5)

    def rows(interval: Interval) -> Iterator[tuple[str | Text, ...]]:
        def place(part: Interval | Variant) -> tuple[str, str]:
            return (number(part.start), number(part.to)) if interval.value is None else (word(interval.value), "")

        if interval.code is None:
            yield *place(interval), Text("nothing fits", "red"), "", ""
        for variant in interval.variants:
            cost = variant.cost and f"{variant.cost:,.2f} {result.currency}"
            parts = [cost, variant.motor, variant.lubricant, *(name.replace("_", " ") for name in variant.specials)]
            reservations = units.text(summary.with_reservations(interval.remarks(variant, number)))
            options = Text(safe(", ".join(part for part in parts if part)))
            options.append(safe(reservations), STYLES["unverified"])
            yield *place(variant), interval.code or "", units.number(variant.mass_kg, "kg"), options

    screen.line((result.keys[0], "bold"), f" in {units.unit(unit)}" if unit else "")
    for at, intervals in itertools.groupby(result.intervals, lambda interval: interval.at):
        if len(result.keys) > 1:
            screen.heading(
                f"{result.keys[1]} = {units.amount(at, result.units[1]) if type(at) in (int, float) else word(at)}"
            )
        discrete = result.intervals[0].value is not None
        screen.table(
            (*((">Value", "") if discrete else (">From", ">To")), "Code", f">{units.unit('kg')}", "*With"),
            [row for i in intervals for row in rows(i)],
        )
    screen.bullets("Warnings", result.warnings)
    unfinished(screen, result.status)


def show_pareto(screen: Screen, result: ParetoResult) -> None:
    if not result.solutions:
        show_result(screen, result)
        return
    units, currency = screen.units, result.solutions[0].currency
    labels = {"cost": currency or "index", "margin": "%"} | {
        name: units.unit(unit) for name, unit in OBJECTIVE_UNITS.items()
    }

    def cell(name: str, value: float | None) -> str:
        return units.number(
            value and value * (100 if name == "margin" else 1), OBJECTIVE_UNITS.get(name, ""), "unlimited"
        )

    screen.line(f"Every best trade-off between {listing(result.objective)}:")
    rows = [
        (s.code, *(cell(name, value) for name, value in point.items()), s.motor.name if s.motor else s.lubricant)
        for s, point in zip(result.solutions, result.points, strict=True)
    ]
    screen.table(("Code", *(f">{name} {labels[name]}" for name in result.objective), "*With"), rows)
    screen.bullets("Warnings", result.warnings)
    unfinished(screen, result.status)
