"""Bad input gets one message with the file, the key and a remedy, and exit status 2."""

import pytest
from cases import EXAMPLE

from configurator import InputError, load_scenario, solve

GOOD = "duty:\n  phases:\n    - {torque: 10, speed: 10, time: 1}\n"


def phase(text):
    return f"duty:\n  phases:\n    - {{{text}}}\n"


@pytest.mark.parametrize(
    ("text", "key", "words"),
    [
        (GOOD + "require: {lief: 7000}", "line 4: require.lief", "Did you mean 'life'?"),
        (GOOD + "life: 7000", "life", "Did you mean 'require.life'?"),
        (GOOD + "require: {lief: }", "require.lief", "unknown key"),
        (phase("torqe: 1, speed: 1, time: 1"), "duty.phases.0.torqe", "Did you mean 'torque'?"),
        (phase("torque: 1, speed: 1, time: -1"), "line 3: duty.phases.0.time", "-1 s should be at least 0 s"),
        (phase("torque: 1, speed: 1, time: -2 min"), "duty.phases.0.time", "-120 s should be at least 0 s"),
        (phase("torque: 1, speed: 1, time: 0"), "duty.phases", "no time at all"),
        (phase("torque: .nan, speed: 1, time: 1"), "duty.phases.0.torque", "finite number"),
        (phase("torque: 1e999, speed: 1, time: 1"), "duty.phases.0.torque", "finite"),
        (phase("torque: yes, speed: 1, time: 1"), "duty.phases.0.torque", "not a number"),
        (phase("torque: true, speed: 1, time: 1"), "duty.phases.0.torque", "not a number"),
        (phase("torque: 5 kg, speed: 1, time: 1"), "duty.phases.0.torque", "not a unit of torque"),
        (phase("torque: 1, speed: 2 Hz, time: 1"), "duty.phases.0.speed", "not a unit of speed"),
        (phase("torque: 1, speed: 1, time: 1:30"), "duty.phases.0.time", "hours or minutes"),
        (phase("torque: 1,500, speed: 1, time: 1"), "duty.phases.0.torque", "splits it in two"),
        (phase("torque: 1, speed: 1"), "duty.phases.0.time", "required"),
        (GOOD + "require:\n  life: 1,500", "require.life", "could be 1500 or 1.5"),
        (GOOD + "require:\n  life: 1\n  life: 2", "line 6: require.life", "repeated (first on line 5)"),
        (GOOD + "require: {life: 1, Life: 2}", "require.Life", "unknown key"),
        (GOOD + "require: {life: 1, life_l50: 2}", "require.life_l50", "Keep one"),
        ("duty: {phases: []}", "duty.phases", "at least 1 entry"),
        ("duty: {}", "duty", "the duty is empty"),
        ("name: x", "duty", "required"),
        ("", "", "found nothing"),
        ("- 1", "", "expected keys"),
        ("duty: [", "line", "not valid YAML"),
        (GOOD + "  table: a.csv", "duty", "given together"),
        (GOOD + "require: {resonance: 30}", "duty.load_inertia", "needs the load's inertia"),
        (GOOD + "require: {application: robot}", "require.application", "Did you mean"),
        (GOOD + "require: {max_cost: 900}", "require.max_cost", "--prices"),
        (GOOD + "choose: {series: CFS}", "choose.series", "CSD, CSF, CSG"),
        (GOOD + "choose: {size: 41}", "choose.size", "not a known size"),
        (GOOD + "choose: {size: {min: 40, max: 20}}", "choose.size", "Swap them"),
        (GOOD + "exclude: {lubricant: butter}", "exclude.lubricant", "not a known lubricant"),
        (GOOD + "environment: {ambient: [40, 0]}", "environment.ambient", "lower end first"),
        (GOOD + "mounting: {orientation: up}", "mounting.orientation", "output_up"),
        (GOOD + "objective: weight", "objective", "Use one of: mass"),
        (GOOD + "format: 2", "format", "upgrade"),
        (GOOD + "  emergency_stop: {torque: 5, count: 10}", "duty.emergency_stop.time", "Add its time"),
        (GOOD + "name: !!python/object/apply:os.getcwd []", "name", "not supported"),
        (GOOD + "---\n" + GOOD, "line 4", "second document"),
        ("axes: {}", "axes", "at least 1 entry"),
        ("a: " + "[" * 60 + "]" * 60, "line 1", "levels deep"),
        ("a0: &a0 [1, 1]\n" + "".join(f"a{i + 1}: &a{i + 1} [*a{i}, *a{i}]\n" for i in range(40)), "line", "aliases"),
        ("a: &a [*a]", "a.0", "anchor"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" * 9, "", "not text"),
    ],
    ids=lambda value: repr(value)[-40:],
)
def test_a_bad_scenario(cli, write, text, key, words):
    result = cli("solve", write("axis.yaml", text), status=2)
    assert result.stdout == "" and result.stderr.count("\n") == 1
    assert all(part in result.stderr for part in ("axis.yaml", key, words)), result.stderr


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["--set", "require.lif=5"], "Did you mean 'life'?"),
        (["--set", "require.lif=null"], "Did you mean 'life'?"),
        (["--set", "requir.life=null"], "Did you mean 'require'?"),
        (["--set", "life"], "KEY=VALUE"),
        (["--set", "duty.phases.9.torque=1"], "4 entries"),
        (["--set", "duty.phases.torque=1"], "inside a list"),
        (["--set", "require.life=[1"], "not valid YAML"),
        (["--objective", "price"], "not known"),
        (["--time-limit", "nan"], "not a time limit"),
        (["--prices", "nowhere.csv"], "nowhere.csv: cannot be read"),
        (["--rules", "."], "cannot be read"),
    ],
)
def test_bad_flags(cli, arguments, words):
    assert words in cli("solve", EXAMPLE, *arguments, status=2).stderr


def test_a_file_that_is_too_large_is_refused_unread(write):
    path = write("axis.yaml", "")
    with path.open("wb") as stream:
        stream.truncate(9 * 2**20)
    with pytest.raises(InputError, match="limit of 8 MiB"):
        load_scenario(path)


@pytest.mark.parametrize("size", [1e-300, 1e-12, 1e12])
def test_extreme_numbers_give_an_answer_and_strict_json(size):
    for phase in ({"torque": size, "speed": 1, "time": 1}, {"torque": 1, "speed": size, "time": size}):
        result = solve({"duty": {"phases": [phase], "load_inertia": size}, "require": {"life": size, "resonance": 1}})
        assert result.status in ("optimal", "infeasible")
        assert not any(word in result.model_dump_json() for word in ("NaN", "Infinity"))
