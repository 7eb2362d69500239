"""Working out expressions, each node once, together with the evidence that they rest on."""

from collections.abc import Iterable, Iterator, MutableMapping
from typing import Any, cast

import numpy as np

from configurator.constants import Indices
from configurator.formulas.nodes import EVIDENCE, MISSING, PHASE, Caveat, Leaf, Levels, Node, Values, anywhere
from configurator.formulas.phases import OverPhases

Memo = MutableMapping[Node[Any], Any]


class Evaluation:
    """Nodes that need none of `varies` are left to the parent, which may serve many. NumPy's warnings must be off."""

    def __init__(self, parent: "Evaluation | None" = None, varies: int = 0, values: Memo | None = None) -> None:
        self.parent, self.varies = parent, varies
        self.values: Memo = {} if values is None else values
        self.doubts: MutableMapping[Node[Any], Levels | None] = {}
        self.gaps_only: bool = parent.gaps_only if parent else False  # assumptions may then go unnoticed

    def read(self, leaf: Leaf[Values]) -> Values:
        assert self.parent, f"nothing supplies {leaf.meaning}"
        return self.parent.read(leaf)

    def level_of(self, leaf: Leaf[Any]) -> Levels | None:
        assert self.parent, f"nothing supplies {leaf.meaning}"
        return self.parent.level_of(leaf)

    def value(self, node: Node[Values]) -> Values:
        if (found := self.values.get(node)) is None:
            own = node.needs & self.varies or self.parent is None
            found = self.values[node] = node.compute(self) if own else self.parent.value(node)  # type: ignore[union-attr]
        return found

    def in_phases(self, leaves: Iterable[Node[Any]], phases: Indices) -> "Evaluation":
        return Evaluation(self, PHASE, {leaf: self.value(leaf)[phases] for leaf in leaves})

    def doubt(self, node: Node[Any]) -> Levels | None:
        """The weakest evidence that each value rests on; None if all of it is published."""
        if not node.needs & EVIDENCE:
            return None
        if node not in self.doubts:
            inherited = self.parent and not node.needs & self.varies
            self.doubts[node] = self.parent.doubt(node) if self.parent and inherited else self._doubt(node)
        return self.doubts[node]

    def _doubt(self, node: Node[Any]) -> Levels | None:
        if isinstance(node, Leaf):
            return self.level_of(node)
        levels = None
        if isinstance(node, Caveat) and (node.level == MISSING or not self.gaps_only):
            levels = self.value(node.where) * np.int8(node.level)
        for child, where in node.branches(self):
            if (own := self.doubt(child)) is not None:
                own = own if where is None else own * where
                levels = own if levels is None else np.maximum(levels, own)
        if levels is None or not anywhere(levels):
            return None
        return cast(Levels, levels.max(0).squeeze() if isinstance(node, OverPhases) and levels.ndim == 3 else levels)

    def grounds(self, *nodes: Node[Any]) -> Iterator[Leaf[Any] | Caveat[Any]]:
        """The figures and caveats that one configuration's values rest on."""
        waiting, seen = list(nodes[::-1]), set()
        while waiting:
            if (node := waiting.pop()).needs & EVIDENCE and node not in seen:
                seen.add(node)
                if isinstance(node, Leaf) or (isinstance(node, Caveat) and anywhere(self.value(node.where))):
                    yield node
                for child, where in reversed(node.branches(self)):
                    if child.needs & EVIDENCE and (where is None or anywhere(where)):
                        waiting.append(child)
