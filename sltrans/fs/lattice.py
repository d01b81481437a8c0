"""A type hierarchy with multiple inheritance and declared features."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

TOP = -1


class Lattice:
    """A type is the bit set of itself and all below it: unification is `&`, and disjunction is `|`."""

    def __init__(self, parents: Mapping[str, Iterable[str]]) -> None:
        """Every parent must be a key of `parents`."""
        self.masks = dict.fromkeys(parents, 0)
        self.features: dict[str, tuple[int, int]] = {}  # feature -> the types that bear it, and its values' type
        self._above: dict[str, list[str]] = {}
        self._names: dict[int, list[str]] = {}
        for position, name in enumerate(parents):
            pending = [name]
            while pending:
                above = pending.pop()
                if not self.masks[above] >> position & 1:
                    self.masks[above] |= 1 << position
                    pending += parents[above]

    def declare(self, feature: str, bearer: str, value: str | None = None) -> None:
        bearers, values = self.features.get(feature, (0, 0))
        self.features[feature] = (bearers | self.masks[bearer], values | (self.masks[value] if value else TOP))

    def subsumes(self, general: str, specific: str) -> bool:
        below = self.masks.get(specific, 0)
        return below != 0 and self.masks.get(general, 0) & below == below

    def above(self, name: str) -> list[str]:
        """A type and all that subsume it."""
        if name not in self._above:
            self._above[name] = [other for other in self.masks if self.subsumes(other, name)]
        return self._above[name]

    def leaves(self, mask: int) -> list[str]:
        """The most specific types within `mask`."""
        return [name for name, own in self.masks.items() if own & mask and not own & (own - 1)]

    def names(self, mask: int) -> list[str]:
        """The most general types that lie wholly within `mask`."""
        if mask not in self._names:
            within = [name for name, own in self.masks.items() if own & mask == own]
            self._names[mask] = [name for name in within if len(set(self.above(name)).intersection(within)) == 1]
        return self._names[mask]

    def show(self, mask: int) -> str:
        return "top" if mask == TOP else "|".join(self.names(mask))
