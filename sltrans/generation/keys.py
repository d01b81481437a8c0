"""What a rule may ask of a semantic node, packed into one integer so that each assertion costs one `&`."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from sltrans.fs.lattice import Lattice
from sltrans.fs.node import Choice
from sltrans.fs.unification import Term

FILLED = "full"  # the value of a feature that holds nodes


class Keys:
    """A key has one bit set for each feature. A test is the set of bits that it forbids."""

    def __init__(self, lattice: Lattice, features: Iterable[tuple[str, str, str]]) -> None:
        """Each feature comes with the type of its values and its default."""
        self._masks = lattice.masks
        self.bits: dict[str, dict[str, int]] = {}
        self.fields: dict[str, int] = {}
        self.default = 0
        bit = 1
        for feature, values, default in features:
            self.bits[feature] = {}
            for leaf in lattice.leaves(lattice.masks[values]):
                self.bits[feature][leaf] = bit
                bit <<= 1
            self.fields[feature] = sum(self.bits[feature].values())
            self.default |= self.bits[feature].get(default, 0)

    def forbidden(self, key: Term | None) -> int:
        test = 0
        for feature, value in key.arcs.items() if key else ():
            mask = value.resolved().mask
            test |= sum(bit for leaf, bit in self.bits.get(feature, {}).items() if not self._masks[leaf] & mask)
        return test

    def set(self, key: int, feature: str, value: str) -> int:
        """A feature or value that the grammar does not declare changes nothing."""
        bit = self.bits[feature].get(value) if feature in self.bits else None
        return key & ~self.fields[feature] | bit if bit else key

    def read(self, features: dict[str, Any], default: int) -> list[int]:
        """One key for each way of settling the disjunctions."""
        key, open_features = default, []
        for feature, value in features.items():
            if feature not in self.bits:
                continue
            if type(value) is Choice:
                open_features.append(feature)
            elif bit := self.bits[feature].get(value if type(value) is str else FILLED):
                key = key & ~self.fields[feature] | bit
        keys = [key]
        if not open_features:
            return keys
        for feature in open_features:
            keys = [self.set(key, feature, one) for key in keys for one in features[feature]]
        return sorted({*keys}) or [default]

    def is_satisfiable(self, test: int) -> bool:
        return all(field & ~test for field in self.fields.values())

    def allowed(self, test: int, feature: str) -> list[str]:
        return [leaf for leaf, bit in self.bits.get(feature, {}).items() if not bit & test]
