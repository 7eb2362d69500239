"""Calls in a process that is already running."""

import statistics
from collections.abc import Iterator
from pathlib import Path

import configurator
from benchmarks import baselines, seeded
from benchmarks.measuring import Figure, agree, in_turns, medians, timed
from configurator.notes.words import figure


def _mass_kg(scenario: seeded.Data) -> float | None:
    solutions = configurator.solve(scenario, explain=False).solutions
    return solutions[0].mass_kg if solutions else None


def _ms(seconds: float) -> str:
    return f"{figure(1000 * seconds, 3)} ms"


def solve(quick: bool, folder: Path) -> Iterator[Figure]:
    calls = {
        "ours": _mass_kg,
        "plain CPMpy": baselines.cpmpy_plain,
        "CPMpy with our encoding": baselines.cpmpy_our_encoding,
        "NumPy brute force": baselines.numpy_brute_force,
    }
    seconds, masses = in_turns(calls, map(seeded.scenario, range(5 if quick else 100)))
    agree(all(found == masses["ours"] for found in masses.values()) and any(masses["ours"]), "least mass")
    took = medians(seconds)
    for name in list(calls)[1:]:
        yield Figure(f"{name} over a warm solve", took[name] / took["ours"], f"{_ms(took[name])} / {_ms(took['ours'])}")


def whatif(quick: bool, folder: Path) -> Iterator[Figure]:
    count = 1 if quick else 3
    seeds = [
        seed for seed in range(10 * count) if baselines.numpy_brute_force(seeded.scenario(seed, tight=True)) is None
    ][:count]
    calls = {
        "solve": lambda seed: _mass_kg(seeded.scenario(seed)),
        "options": lambda seed: configurator.options(seeded.scenario(seed)),
        "explain": lambda seed: configurator.solve(seeded.scenario(seed, tight=True)),
    }
    if not quick:  # one conflict takes CPMpy many seconds
        calls["mus"] = lambda seed: baselines.cpmpy_mus(seeded.scenario(seed, tight=True))
    seconds, results = in_turns(calls, seeds)
    for seed, mass_kg, options, explained, *cores in zip(seeds, *results.values(), strict=True):
        agree(min((o.mass_kg for o in options.options["vendor"] if o.possible), default=None) == mass_kg, "options")
        for rules in ([entry.rule for entry in explained.conflict], *cores):
            agree(baselines.is_minimal_conflict(seeded.scenario(seed, tight=True), rules), f"conflict {rules}")
    took = medians(seconds)
    for name, what in (("explain", "conflict and all repairs"), ("options", "options")):
        yield Figure(
            f"{what}, in warm solves",
            took[name] / took["solve"],
            f"{_ms(took[name])}, slowest {_ms(max(seconds[name]))}",
        )
    if "mus" in took:
        detail = f"{_ms(took['mus'])} / {_ms(took['explain'])}"
        yield Figure("CPMpy's mus alone over our conflict and repairs", took["mus"] / took["explain"], detail)


def _machine_s(file: seeded.Data) -> float:
    took, result = timed(configurator.machine, file)
    agree(result.status == "optimal" and result.bound == result.mass_kg, "a machine is not proven optimal")
    return took


def machines(quick: bool, folder: Path) -> Iterator[Figure]:
    arms_s = [_machine_s(seeded.arm(seed)) for seed in range(1 if quick else 10)]
    yield Figure("six coupled axes, ms", 1000 * statistics.median(arms_s), f"slowest {_ms(max(arms_s))}")
    slowest_s = max(_machine_s(seeded.humanoid(seed)) for seed in range(1 if quick else 5))
    yield Figure("30-axis humanoid, slowest, in seconds", slowest_s, "")
