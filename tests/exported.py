"""An exported model in the hands of a plain OR-Tools client."""

from configurator import export


def least_in_file(source, folder):
    """The objective of the file's optimum, or None if it has no solution."""
    from ortools.sat.python import cp_model

    plain, solver = cp_model.CpModel(), cp_model.CpSolver()
    plain.proto.parse_text_format(export(source, folder / "exported.txt").read_text(encoding="utf-8"))
    solver.parameters.num_workers = 1
    solver.parameters.absolute_gap_limit = 0
    status = solver.solve(plain)
    assert status in (cp_model.OPTIMAL, cp_model.INFEASIBLE)
    return solver.objective_value if status == cp_model.OPTIMAL else None
