"""Decision tables: `conditions => outcome`, where the first row that holds decides."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Set
from typing import NamedTuple

from sltrans.errors import RuleError, Source


class Condition(NamedTuple):
    """A test on a set of tags, written `needed !forbidden one|other`."""

    needed: frozenset[str]
    forbidden: frozenset[str]
    choices: tuple[frozenset[str], ...]

    @classmethod
    def read(cls, text: str) -> Condition:
        terms = [term for term in text.split() if term != "*"]
        wanted = [term for term in terms if not term.startswith("!")]
        return cls(
            frozenset(term for term in wanted if "|" not in term),
            frozenset(tag for term in terms if term.startswith("!") for tag in term[1:].split("|")),
            tuple(frozenset(term.split("|")) for term in wanted if "|" in term),
        )

    def holds(self, tags: Set[str]) -> bool:
        if not (self.needed <= tags and self.forbidden.isdisjoint(tags)):
            return False
        return not self.choices or not any(choice.isdisjoint(tags) for choice in self.choices)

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
    def __init__(self, lines: Iterable[Source]) -> None:
        self.rows = [
            Row(Condition.read(left), tuple(right.split()), source)
            for source in lines
            for left, right in [split_row(source)]
        ]
        self._tested = frozenset().union(*(row.condition.tags() for row in self.rows))
        self._memo: dict[frozenset[str], tuple[Row, ...]] = {}

    def matches(self, tags: Iterable[str]) -> tuple[Row, ...]:
        relevant = self._tested.intersection(tags)
        rows = self._memo.get(relevant)
        if rows is None:
            rows = self._memo[relevant] = tuple(row for row in self.rows if row.condition.holds(relevant))
        return rows

    def outcome(self, tags: Iterable[str]) -> tuple[str, ...]:
        rows = self.matches(tags)
        return rows[0].outcome if rows else ()


def read_pairs(lines: Iterable[Source]) -> Iterator[tuple[str, tuple[str, ...]]]:
    """Rows of `key key … => values`, once for each key."""
    for source in lines:
        keys, values = split_row(source)
        for key in keys.split():
            yield key, tuple(values.split())


def read_mapping(lines: Iterable[Source]) -> dict[str, tuple[str, ...]]:
    """The first row for a key wins, as a user's files come first."""
    return dict(reversed(list(read_pairs(lines))))
