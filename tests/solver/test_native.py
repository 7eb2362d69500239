"""What the project needs of OR-Tools' compiled helper, and Ctrl-C."""

import inspect
import re
import signal
import subprocess
import sys
from operator import attrgetter

import pytest
from ortools.sat.python import cp_model_helper

from configurator.solver.cpsat import native, program

USED = {
    "CpModelProto": "variables constraints objective search_strategy solution_hint copy_from merge_from has_objective"
    " clear_objective has_floating_point_objective clear_floating_point_objective clear_solution_hint",
    "SolveWrapper": "set_parameters solve stop_search",
    "CpSolverResponse": "status solution solution_info additional_solutions best_objective_bound",
    "SatParameters": "absolute_gap_limit catch_sigint_signal max_time_in_seconds search_branching"
    " enumerate_all_solutions"
    f" fill_additional_solutions_in_response solution_pool_size {' '.join(program.QUICK | program.THOROUGH)}",
}
NAMES = sorted(
    {f"{owner}.{name}" for owner, names in USED.items() for name in names.split()}
    | set(re.findall(r"_helper\(\)\.([\w.]+)", inspect.getsource(native)))
)


def test_the_helper_has_all_that_is_used():
    def exists(name):
        try:
            return attrgetter(name)(cp_model_helper) is not None
        except AttributeError:
            return False

    assert "CpSatHelper.write_model_to_file" in NAMES
    assert [name for name in NAMES if not exists(name)] == [], (
        "This OR-Tools lacks these names in cp_model_helper. Install the version that pyproject.toml pins, or adapt"
        " configurator/solver/cpsat/native.py and program.py to the new one."
    )


# A Golomb ruler of 20 marks, whose proof would take years.
LONG_SOLVE = """
import itertools, signal, threading, time
import configurator

signal.signal(signal.SIGINT, signal.default_int_handler)
model = configurator.model({"duty": {"phases": [{"torque": 10, "speed": 10, "time": 1}]}})
marks = [model.cp.new_int_var(0, 2000, "") for _ in range(20)]
for low, high in itertools.pairwise(marks):
    model.cp.add(low < high)
model.cp.add_all_different([high - low for low, high in itertools.combinations(marks, 2)])
model.cp.minimize(marks[-1])
threading.Timer(0.5, print, ["solving"]).start()
try:
    model.solve()
except KeyboardInterrupt:
    time.sleep(0.2)
    print("stopped with", threading.active_count(), "thread")
"""


@pytest.mark.slow
@pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot send SIGINT to one process")
def test_ctrl_c_stops_a_long_solve():
    with subprocess.Popen([sys.executable, "-u", "-c", LONG_SOLVE], stdout=subprocess.PIPE, text=True) as child:
        try:
            assert child.stdout.readline() == "solving\n"
            child.send_signal(signal.SIGINT)
            assert child.wait(10) == 0
            assert child.stdout.read() == "stopped with 1 thread\n"
        finally:
            child.kill()
