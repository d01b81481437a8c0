"""Decision tables: `conditions => outcome`, where the first row that holds decides."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Set
from functools import lru_cache
from typing import NamedTuple

from sltrans.errors import RuleError, Source

_REMEMBERED = 2_048


class Condition(NamedTuple):
    """A test on a set of tags, written `needed !forbidden one|other`."""

    needed: frozenset[str]
    forbidden: frozenset[str]
    choices: tuple[frozenset[str], ...]

    @classmethod
    def read(cls, text: str) -> Condition:
        needed: list[str] = []
        forbidden: list[str] = []
        choices: list[frozenset[str]] = []
        for term in text.split():
            if term[0] == "!":
                forbidden += term[1:].split("|")
            elif "|" in term:
                choices.append(frozenset(term.split("|")))
            elif term != "*":
                needed.append(term)
        return cls(frozenset(needed), frozenset(forbidden), tuple(choices))

    def holds(self, tags: Set[str]) -> bool:
        if not (self.needed <= tags and self.forbidden.isdisjoint(tags)):
            return False
        return not self.choices or not any(map(tags.isdisjoint, self.choices))

    def tags(self) -> frozenset[str]:
        return self.needed.union(self.forbidden, *self.choices)


class Row(NamedTuple):
    condition: Condition
    outcome: tuple[str, ...]
    source: Source


def split_row(source: Source) -> tuple[str, str]:
    left, arrow, right = source.text.partition("=>")
    if not arrow or not right.strip():
        raise RuleError(source, "expected `conditions => outcome`")
    return left.strip(), right.strip()


class Table:
    """Tests every row at once, in one integer.

    A row has a bit for each term that it wants, and one above them that adding 1 carries into if all are set.
    The upper half of the integer has the same layout, and marks the rows that a tag forbids.
    """

    def __init__(self, lines: Iterable[Source]) -> None:
        self.rows = [
            Row(Condition.read(left), tuple(right.split()), source)
            for source in lines
            for left, right in [split_row(source)]
        ]
        self._bits: dict[str, int] = {}
        self._row_at: dict[int, Row] = {}
        self._lowest = self._carries = self._width = 0
        for row in self.rows:
            self._lowest |= 1 << self._width
            for term in (*((tag,) for tag in row.condition.needed), *row.condition.choices):
                self._set(term, self._width)
                self._width += 1
            self._carries |= 1 << self._width
            self._row_at[self._width] = row
            self._width += 1
        for position, row in self._row_at.items():
            self._set(row.condition.forbidden, self._width + position)
        self._rows_of = lru_cache(_REMEMBERED)(self._unpacked)
        self._total_of = lru_cache(_REMEMBERED)(self._summed)
        self.known_bits = lru_cache(_REMEMBERED)(self.bits)  # for tuples and frozen sets that come again and again

    def bits(self, tags: Iterable[str]) -> int:
        """What these tags say to this table. The bits of two sets of tags are joined with `|`."""
        found, known = 0, self._bits
        for tag in tags:
            if tag in known:
                found |= known[tag]
        return found

    def matches(self, tags: Iterable[str], bits: int = 0) -> tuple[Row, ...]:
        """The rows that hold for `tags` together with the tags that gave `bits`."""
        return self._rows_of(self._holding(bits | self.bits(tags)))

    def outcome(self, tags: Iterable[str], bits: int = 0) -> tuple[str, ...]:
        rows = self.matches(tags, bits)
        return rows[0].outcome if rows else ()

    def total(self, bits: int) -> float:
        """The sum of the numbers that begin the outcomes of the rows that hold."""
        return self._total_of(self._holding(bits))

    def _set(self, tags: Iterable[str], position: int) -> None:
        for tag in tags:
            self._bits[tag] = self._bits.get(tag, 0) | 1 << position

    def _holding(self, bits: int) -> int:
        return (bits + self._lowest) & self._carries & ~(bits >> self._width)

    def _unpacked(self, holding: int) -> tuple[Row, ...]:
        rows = []
        while holding:
            position = holding.bit_length() - 1
            rows.append(self._row_at[position])
            holding ^= 1 << position
        return tuple(reversed(rows))

    def _summed(self, holding: int) -> float:
        return sum((float(row.outcome[0]) for row in self._unpacked(holding)), 0.0)


def read_pairs(lines: Iterable[Source]) -> Iterator[tuple[str, tuple[str, ...]]]:
    """Rows of `key key … => values`, once for each key."""
    for source in lines:
        keys, values = split_row(source)
        for key in keys.split():
            yield key, tuple(values.split())


def read_mapping(lines: Iterable[Source]) -> dict[str, tuple[str, ...]]:
    """The first row for a key wins, as a user's files come first."""
    return dict(reversed(list(read_pairs(lines))))
