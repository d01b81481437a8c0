"""Tags that a phrase gets from the phrases round it. rules/analysis/neighbours.table lists the prefixes."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence, Set
from functools import lru_cache

from sltrans.errors import Source
from sltrans.tables import Table

_PREFIXES = (
    *("before", "last-group", "last-predicate", "earlier", "behind"),
    *("then", "group", "predicate", "later", "ahead"),
)


class Neighbours:
    def __init__(self, lines: Iterable[Source]) -> None:
        self._table = Table(lines)
        tested = {tag for row in self._table.rows for tag in row.condition.tags()}
        self._asked = frozenset(tag.partition(":")[2] for tag in tested if tag.partition(":")[0] in _PREFIXES)
        self._said = lru_cache(2_000)(self._bits)

    def outcomes(self, phrases: Sequence[Set[str]]) -> list[list[str]]:
        """What the rows add to each phrase."""
        said = [self._said(self._asked.intersection(tags)) for tags in phrases]
        behind = _passed(phrases, [bits[:5] for bits in said], backwards=False)
        ahead = list(_passed(phrases[::-1], [bits[5:] for bits in reversed(said)], backwards=True))
        return [
            [tag for row in self._table.matches(own, before | after) for tag in row.outcome]
            for own, before, after in zip(phrases, behind, reversed(ahead), strict=True)
        ]

    def _bits(self, tags: frozenset[str]) -> tuple[int, ...]:
        """What a phrase says to the table under each prefix."""
        return tuple(self._table.bits(f"{prefix}:{tag}" for tag in tags) for prefix in _PREFIXES)


def _passed(phrases: Sequence[Set[str]], said: list[tuple[int, ...]], *, backwards: bool) -> Iterator[int]:
    """For each phrase, what those before it in this order say."""
    nearest = group = predicate = clause = sentence = 0
    for tags, (as_nearest, as_group, as_predicate, in_clause, in_sentence) in zip(phrases, said, strict=True):
        ends = "complete" in tags  # Such a phrase belongs to the sentence before it.
        sentence = 0 if ends and backwards else sentence
        yield nearest | group | predicate | clause | sentence
        nearest = as_nearest
        sentence = 0 if ends and not backwards else sentence | in_sentence
        if "premodifier" not in tags:
            group = as_group
            predicate, clause = (as_predicate, 0) if "VP" in tags else (predicate, clause | in_clause)
