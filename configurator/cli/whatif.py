"""options, headroom, sweep and pareto."""

from functools import partial

import click

from configurator.cli.common import Run, finish, flags, progress

_plot = click.option("--plot", metavar="FILE", help="Also draw it, as .svg, .png or .pdf.")


@click.command()
@click.argument("scenario")
@flags()
def options(run: Run, scenario: str) -> None:
    """List the values still possible for each choice. SCENARIO may be a machine."""
    from configurator.api import whatif
    from configurator.output import rows
    from configurator.output.terminal import explorations

    with progress("Trying the values") as shown:
        result = whatif.options(scenario, changes=run.changes, time_limit=run.time_limit, progress=shown, **run.sources)
    run.show(result, lambda screen: explorations.show_options(screen, result), rows.option_rows)
    finish(result.status)


@click.command()
@click.argument("code")
@click.argument("scenario", required=False)
@flags()
def headroom(run: Run, code: str, scenario: str | None) -> None:
    """Show how far each load may grow before a gear fails.

    A machine and its gears are given as for check. A robot gets its largest payload and its fastest cycle.
    """
    from configurator.api import whatif
    from configurator.output import rows
    from configurator.output.terminal import explorations, machine_questions
    from configurator.results.whatif import HeadroomResult

    with run.invalid_code_as_json(code):
        result = whatif.headroom(code, scenario, changes=run.changes, time_limit=run.time_limit, **run.sources)
    if isinstance(result, HeadroomResult):
        run.show(result, lambda screen: explorations.show_headroom(screen, result), rows.headroom_rows)
    else:
        run.show(
            result, lambda screen: machine_questions.show_machine_headroom(screen, result), rows.machine_headroom_rows
        )
    finish(result.status)


@click.command()
@click.argument("scenario")
@click.option(
    "--vary",
    multiple=True,
    required=True,
    metavar="KEY=FROM..TO",
    help="A range, a list A,B,C, or a choice key alone. Twice gives a map.",
)
@click.option("--steps", type=int, default=7, show_default=True, help="Values taken of a second numeric key.")
@_plot
@flags()
def sweep(run: Run, scenario: str, vary: tuple[str, ...], steps: int, plot: str | None) -> None:
    """Find the intervals of a key over which each answer holds. SCENARIO may be a machine."""
    from configurator.api import whatif
    from configurator.output import rows
    from configurator.output.plots import drawing as plotting
    from configurator.output.terminal import explorations, machine_questions
    from configurator.results.whatif import SweepResult
    from configurator.scenario.machine.file import load_either

    if plot:
        plotting.format_of(plot)
    loaded = load_either(scenario, run.changes)
    with progress("Sweeping") as shown:
        result = whatif.sweep(loaded, vary, steps=steps, time_limit=run.time_limit, progress=shown, **run.sources)
    if plot and result.intervals:
        from configurator.output.plots.axis import sweep_plot
        from configurator.output.plots.machine import machine_sweep_plot

        if isinstance(result, SweepResult):
            plotting.save(plot, partial(sweep_plot, result=result), run.units)
        else:
            plotting.save(plot, partial(machine_sweep_plot, result=result), run.units)
    if isinstance(result, SweepResult):
        run.show(result, lambda screen: explorations.show_sweep(screen, result), rows.sweep_rows)
    else:
        run.show(result, lambda screen: machine_questions.show_machine_sweep(screen, result), rows.machine_sweep_rows)
    finish(result.status)


@click.command()
@click.argument("scenario")
@click.option("--objectives", default="mass,life", show_default=True, help="Two or three objectives.")
@_plot
@flags(without=("objective",))
def pareto(run: Run, scenario: str, objectives: str, plot: str | None) -> None:
    """List every best trade-off between objectives."""
    from configurator.api import whatif
    from configurator.output import rows
    from configurator.output.plots import drawing as plotting
    from configurator.output.terminal import explorations

    if plot:
        plotting.format_of(plot)
    loaded = run.scenario(scenario)
    with progress("Tracing the front") as shown:
        result = whatif.pareto(loaded, objectives, time_limit=run.time_limit, progress=shown, **run.sources)
    if plot and result.solutions:
        from configurator.output.plots.axis import front_plot

        plotting.save(plot, lambda figure, units: front_plot(figure, units, result), run.units)
    run.show(result, lambda screen: explorations.show_pareto(screen, result), rows.solution_rows)
    finish(result.status)


COMMANDS = (options, headroom, sweep, pareto)
