"""The one way in to OR-Tools' compiled `cp_model_helper`.

The documented `cp_model` imports pandas and wraps each literal in an object, which costs more than a whole solve. The
helper is no stable interface, so pyproject.toml pins OR-Tools and a test names all that is used of it.
"""

import threading
from typing import Any

from configurator.solver.cpsat.clock import ABANDONED


def _helper() -> Any:
    from ortools.sat.python import cp_model_helper

    return cp_model_helper


def new_model() -> Any:
    return _helper().CpModelProto()


def decide_in_order(proto: Any, variables: list[int]) -> dict[str, Any]:
    """Have the search try to make each variable true in turn. Gives the settings that hold it to that."""
    proto.search_strategy.clear()
    strategy = proto.search_strategy.add()
    strategy.variables.extend(variables)
    strategy.domain_reduction_strategy = _helper().DecisionStrategyProto.DomainReductionStrategy.SELECT_MAX_VALUE
    return {"search_branching": _helper().SatParameters.SearchBranching.FIXED_SEARCH}


def write_model(proto: Any, path: str) -> bool:
    return bool(_helper().CpSatHelper.write_model_to_file(proto, path))


def as_cp_model(proto: Any) -> Any:
    """A `CpModel` that works on this very proto."""
    from ortools.sat.python import cp_model

    return cp_model.CpModel(proto)


def solve(proto: Any, settings: dict[str, Any], interruptible: bool) -> Any:
    """The response. An `interruptible` solve runs in a thread, so that Ctrl-C reaches this one and stops it."""
    parameters, solver = _helper().SatParameters(), _helper().SolveWrapper()
    parameters.catch_sigint_signal = False  # it would take over Ctrl-C and race between threads
    parameters.absolute_gap_limit = 0  # by default 1e-4 kg counts as optimal, which is more than a tie-break weighs
    for name, value in settings.items():
        setattr(parameters, name, value)
    solver.set_parameters(parameters)
    if not interruptible:
        return solver.solve(proto)
    responses, done = [], threading.Event()

    def work() -> None:
        try:
            responses.append(solver.solve(proto))
        finally:
            done.set()

    # On Python 3.11, Ctrl-C inside Thread.join marks a running thread as ended, so an event is waited for.
    threading.Thread(target=work, daemon=True).start()
    try:
        abandoned = ABANDONED.get() or threading.Event()
        while not (done.wait(0.2) or abandoned.is_set()):
            pass
    finally:
        while not done.is_set():
            solver.stop_search()
            done.wait(0.02)
    return responses[0]
