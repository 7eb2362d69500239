"""What a search for the best machine has shown so far, which outlasts a time limit."""

from dataclasses import dataclass

from configurator.solver.selection import Selection


@dataclass
class SearchFindings:
    """The bound and the answers of all rounds of one search, by mass or by cost."""

    objective: str
    bound: int | None = None  # in the whole numbers of `amounts`; None until every axis has been looked at
    passing: Selection | None = None  # the best that passed the recheck
    overloaded: Selection | None = None  # the solver's latest optimum that did not, or else its first answer

    def raise_bound(self, bound: int) -> None:
        self.bound = max(self.bound or 0, bound)

    def note_passing(self, selection: Selection) -> None:
        """The later of two that tie is kept."""
        amount = selection.amount(self.objective)
        best = self.passing.amount(self.objective) if self.passing else None
        if best is None or (amount is not None and amount <= best):
            self.passing = selection
