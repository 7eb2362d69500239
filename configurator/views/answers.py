"""solve, check and machine on the terminal."""

from collections.abc import Sequence

from rich.text import Text

from configurator.results.machine import MachineResult
from configurator.results.models import CheckResult, Conflict, DutySummary, Repair, Result, Solution
from configurator.views import summary
from configurator.views.screen import STYLES, Screen
from configurator.words import counted, figure, listing, uncapitalised

_GAINS_SHOWN, _RULES_SHOWN = 3, 6
_CONFIRM = "Confirm the selection with the vendor before you order."


def _checks(screen: Screen, solution: Solution) -> None:
    units, rows = screen.units, []
    for check in solution.checks:
        reported = check.status == "pass" and check.limit is None and check.rule.endswith("life")
        bar = screen.bar(check.utilisation, check.status) if check.graded and check.utilisation is not None else ""
        status = Text("not asked", "dim") if reported else Text(check.status, STYLES[check.status])
        rows.append(
            (
                check.title,
                summary.check_value(check, units),
                units.number(check.limit, check.unit),
                units.unit(check.unit),
                bar,
                status,
            )
        )
    screen.verbatim("")
    screen.table(("*Check", ">Value", ">Limit", "", "Utilisation", ""), rows)


def _solution(screen: Screen, solution: Solution, duty: DutySummary, details: bool) -> None:
    units = screen.units
    screen.line(
        (solution.code, "bold cyan"),
        "  ",
        (units.amount(solution.mass_kg, "kg", ""), "bold"),
        "  ",
        summary.kind_of(solution),
    )
    screen.labelled(summary.headline(solution, units))
    _checks(screen, solution)
    if failing := [check for check in solution.checks if check.status == "fail" and not check.graded]:
        screen.bullets("Failing", [f"{check.title}: {check.working or check.formula}." for check in failing])
    screen.verbatim("")
    screen.labelled([("Duty", summary.duty_line(duty, units)), *summary.operation(solution, units)])
    if details:
        screen.heading("Other figures")
        screen.labelled(summary.reported(solution, units))
        screen.heading("Mounting (letters as on the vendor's drawings)")
        screen.labelled(summary.mounting(solution, units))
        screen.bullets(None, solution.mounting.instructions)
    screen.bullets("Warnings", solution.warnings)
    screen.bullets("Assumptions", summary.assumptions(solution) if details else solution.assumptions)
    screen.bullets("Your own figures", ["; ".join(solution.user_figures)] if solution.user_figures else [])


def solutions_table(screen: Screen, solutions: Sequence[Solution]) -> None:
    units, motors = screen.units, any(solution.motor for solution in solutions)
    money = "Cost" if any(solution.cost_index is None for solution in solutions) else "Cost (est.)"
    rows = [
        (
            s.code,
            units.number(s.total_mass_kg, "kg"),
            summary.cost_of(s, s.currency),
            units.number(s.life_h, "h"),
            "-" if s.margin is None else f"{100 * s.margin:.0f} %",
            (s.motor.name if motors and s.motor else summary.binding_title(s))
            + (" (unverified)" if any(c.status == "unverified" and c.rule != "bolts" for c in s.checks) else ""),
        )
        for s in solutions
    ]
    screen.table(
        ("Code", f">{units.unit('kg')}", f">{money}", ">Life h", ">Margin", "*Motor" if motors else "*Binding"), rows
    )


def _repairs(screen: Screen, repairs: Sequence[Repair]) -> None:
    for repair in repairs:
        cost = f", cost {repair.cost:,.2f}" if repair.cost is not None else ""
        screen.bullets(None, [f"{repair.text} That gives {repair.code}, {figure(repair.mass_kg)} kg{cost}."])
        screen.verbatim(f"    {repair.arguments}")


def _nothing_fits(
    screen: Screen, text: str | None, conflict: Sequence[Conflict], repairs: Sequence[Repair], cut_short: bool
) -> None:
    screen.line(("Nothing fits. ", "bold red"), screen.units.text(text or ""))
    if conflict:
        screen.heading("Conflict (none of these can be left out)")
        screen.labelled((entry.key, screen.units.text(entry.text)) for entry in conflict)
    if repairs:
        screen.heading("Repairs (each is enough; add its line to the command)")
        _repairs(screen, repairs)
    elif conflict and not cut_short:
        screen.heading("No change to the scenario's requirements, choices or loads was found to be enough.")


def _time_limit(screen: Screen, reached: bool) -> None:
    if reached:
        screen.heading("The time limit was reached, so the above is incomplete.")


def show_result(screen: Screen, result: Result, details: bool = False) -> None:
    if result.solutions:
        best = result.solutions[0]
        _solution(screen, best, result.duty, details)
        if result.why:
            screen.heading("Why not better")
            screen.line(screen.units.text(result.why.summary))
            _repairs(
                screen,
                sorted(result.why.gains, key=lambda gain: next(iter(gain.changes)).startswith(("duty", "bearing")))[
                    :_GAINS_SHOWN
                ],
            )
        if result.solutions[1:]:
            screen.heading("Runners-up")
            solutions_table(screen, result.solutions[1:])
        screen.verbatim("")
        screen.line((_CONFIRM + ("" if details else " --details shows more."), "dim"))
    elif result.status == "infeasible":
        _nothing_fits(screen, result.summary, result.conflict, result.repairs, result.time_limit_reached)
        screen.heading("Gears that each rule excludes on its own")
        screen.table(
            (">", "", "*"),
            [(f"{e.gears:,}", e.rule, screen.units.text(e.text)) for e in result.ruled_out[:_RULES_SHOWN]],
        )
        misses = [
            f"{miss.code} ({figure(miss.mass_kg)} kg): ask for the {listing(miss.ask_vendor_for)}."
            for miss in result.near_misses
        ]
        screen.bullets("Left out only because a figure is not published", misses)
        screen.bullets("Warnings", result.warnings)
    else:
        screen.line(("No answer. ", "bold yellow"), result.summary or "")
    _time_limit(screen, result.time_limit_reached and result.status != "unknown")


def show_check(screen: Screen, result: CheckResult, details: bool) -> None:
    named = [
        uncapitalised(check.title) for check in result.configuration.checks if check.status == result.status != "pass"
    ]
    screen.line((result.status.upper(), STYLES[result.status]), f": {listing(named)}" if named else "")
    _solution(screen, result.configuration, result.duty, details)


def show_machine(screen: Screen, result: MachineResult, details: bool) -> None:
    units = screen.units
    if result.axes:
        _machine(screen, result)
    elif result.status == "infeasible":
        _nothing_fits(screen, result.summary, result.conflict, result.repairs, result.time_limit_reached)
    else:
        screen.line(("No answer. ", "bold yellow"), result.summary or "")
    if result.commonality:
        screen.heading("The price of commonality")
        rows = [
            (
                str(row.distinct_gears),
                units.amount(row.mass_kg, "kg", "nothing fits"),
                summary.cost_of(row, result.currency) if row.mass_kg else "",
                "" if row.status != "feasible" else "not proven",
            )
            for row in result.commonality
        ]
        screen.table(
            (">Distinct gears", ">Best mass", ">Best cost" + ("" if result.currency else " (estimate)"), ""), rows
        )
    for title, texts in (
        ("Warnings", lambda axis: axis.warnings),
        ("Assumptions", lambda axis: axis.assumptions),
        ("Your own figures", lambda axis: axis.user_figures),
    ):
        owners: dict[str, list[str]] = {}
        for name, axis in result.axes.items():
            for text in texts(axis):
                owners.setdefault(text, []).append(name)
        lines = [
            f"{'All axes' if len(names) == len(result.axes) else listing(names)}: {text}"
            for text, names in owners.items()
        ]
        screen.bullets(title, [*result.warnings * (title == "Warnings"), *lines])
    for name, axis in result.axes.items() if details else ():
        screen.heading(f"Axis {name}")
        _solution(screen, axis, axis.duty, True)
    _time_limit(screen, result.time_limit_reached and result.status != "unknown")


def _machine(screen: Screen, result: MachineResult) -> None:
    units, motors = screen.units, any(axis.motor for axis in result.axes.values())
    cost = summary.cost_of(result, result.currency) + (" (an estimate)" if result.cost_index else "")
    bound = units.amount(result.bound, "kg") if result.objective == "mass" else figure(result.bound)
    proof = (
        f"proven best for {result.objective}"
        if result.status == "optimal"
        else f"NOT proven best; nothing is below {bound}"
    )
    screen.line(
        (units.amount(result.mass_kg, "kg"), "bold cyan"),
        f", {cost}, {counted(result.distinct_gears or 0, 'distinct gear')}; {proof}",
    )
    screen.verbatim("")
    rows = [
        (name + (f" × {axis.count}" if axis.count > 1 else ""), axis.code, *[axis.motor.name if axis.motor else "-"] * motors,
         units.number(axis.total_mass_kg, "kg"), f"{100 * (axis.margin or 0):.0f} %", summary.binding_title(axis))
        for name, axis in result.axes.items()
    ]  # fmt: skip
    screen.table(("*Axis", "Code", *["*Motor"] * motors, f">{units.unit('kg')}", ">Margin", "*Binding"), rows)
    screen.bullets(
        "Carried mass", [f"{name}: {axis.carried.text}" for name, axis in result.axes.items() if axis.carried]
    )
    screen.heading("Bill of materials")
    lines = [
        (
            units.amount(line.quantity, line.unit.replace("pcs", ""), "-"),
            line.code or line.item,
            "" if line.total_price is None else f"{line.total_price:,.2f}",
            f"{listing(line.axes)}. {' '.join(line.order_notes)}".rstrip(". "),
        )
        for line in result.bom
    ]
    screen.table((">Quantity", "Item", f">{result.currency or ''}", "*For"), lines)
