"""Working out expressions, each node once, together with the evidence that they rest on."""

from collections.abc import Iterable, Iterator, MutableMapping
from typing import Any, cast

import numpy as np

from configurator.constants import Indices, Mask
from configurator.formulas.nodes import (
    EVIDENCE,
    MISSING,
    PHASE,
    PUBLISHED,
    Caveat,
    Leaf,
    Levels,
    Node,
    Values,
    anywhere,
)
from configurator.formulas.phases import OverPhases

NodeValues = MutableMapping[Node[Any], Any]


def _only_where(where: Mask, levels: Any) -> Levels:
    return np.where(where, levels, np.int8(PUBLISHED))


class Evaluation:
    """Works out expressions and remembers their values. NumPy's warnings must be off.

    Nodes that need none of `varies` are left to the parent, which may serve many.
    """

    def __init__(self, parent: "Evaluation | None" = None, varies: int = 0, values: NodeValues | None = None) -> None:
        self.parent, self.varies = parent, varies
        self.values: NodeValues = {} if values is None else values
        self.doubts: MutableMapping[Node[Any], Levels | None] = {}
        self.gaps_only: bool = parent.gaps_only if parent else False  # assumptions may then go unnoticed

    def read(self, leaf: Leaf[Values]) -> Values:
        assert self.parent, f"nothing supplies {leaf.meaning}"
        return self.parent.read(leaf)

    def level_of(self, leaf: Leaf[Any]) -> Levels | None:
        assert self.parent, f"nothing supplies {leaf.meaning}"
        return self.parent.level_of(leaf)

    def value(self, node: Node[Values]) -> Values:
        found = self.values.get(node)
        if found is None:
            if self.parent is None or node.needs & self.varies:
                found = self.values[node] = node.compute(self)
            else:
                found = self.values[node] = self.parent.value(node)
        return found

    def in_phases(self, leaves: Iterable[Node[Any]], phases: Indices) -> "Evaluation":
        return Evaluation(self, PHASE, {leaf: self.value(leaf)[phases] for leaf in leaves})

    def doubt(self, node: Node[Any]) -> Levels | None:
        """The weakest evidence that each value rests on; None if all of it is published."""
        if not node.needs & EVIDENCE:
            return None
        if node not in self.doubts:
            if self.parent is None or node.needs & self.varies:
                self.doubts[node] = self._doubt(node)
            else:
                self.doubts[node] = self.parent.doubt(node)
        return self.doubts[node]

    def _doubt(self, node: Node[Any]) -> Levels | None:
        if isinstance(node, Leaf):
            return self.level_of(node)
        levels = None
        if isinstance(node, Caveat) and (node.level == MISSING or not self.gaps_only):
            levels = _only_where(self.value(node.where), np.int8(node.level))
        for child, where in node.branches(self):
            own = self.doubt(child)
            if own is not None:
                own = own if where is None else _only_where(where, own)
                levels = own if levels is None else np.maximum(levels, own)
        if levels is None or not anywhere(levels):
            return None
        return cast(Levels, levels.max(0).squeeze() if isinstance(node, OverPhases) and levels.ndim == 3 else levels)

    def grounds(self, *nodes: Node[Any]) -> Iterator[Leaf[Any] | Caveat[Any]]:
        """The figures and caveats that one configuration's values rest on."""
        waiting = list(reversed(nodes))
        seen = set()
        while waiting:
            node = waiting.pop()
            if node.needs & EVIDENCE and node not in seen:
                seen.add(node)
                if isinstance(node, Leaf) or (isinstance(node, Caveat) and anywhere(self.value(node.where))):
                    yield node
                for child, where in reversed(node.branches(self)):
                    if child.needs & EVIDENCE and (where is None or anywhere(where)):
                        waiting.append(child)
