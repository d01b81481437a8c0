"""A scored chart over phrases. Japanese is head-final, so every span is headed by its last phrase."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Set
from functools import lru_cache
from typing import NamedTuple

from sltrans.parsing.grammar import Rule
from sltrans.parsing.usage import Usage

_FRAGMENT = -30.0
_REPEATED = 6.0  # the cost of a second dependent where `once` allows one
_DISTANCE = 0.05
_APART = frozenset(["moved", "enclosed"])  # afterthoughts and quotations take no dependent from outside
_WINDOW = 24  # longer sentences are parsed in pieces, which keeps time linear

# An analysis of a span: its score, the root of its first dependent, the rank of the rest in its cell, and the `once`
# names that its head has used.
_Span = tuple[float, int, int, frozenset[str]]
_LEAF: _Span = (0.0, 0, 0, frozenset())


class Signature(NamedTuple):
    """All that the chart knows of a phrase."""

    tags: frozenset[str]
    particle: str = ""
    names: tuple[str, ...] = ()
    takes: Set[str] = frozenset()  # the particles of its frames
    fixed_words: Set[str] = frozenset()  # of its collocations
    noun_class: str = ""

    def with_tags(self, added: Collection[str]) -> Signature:
        if not added:
            return self
        return Signature(
            self.tags.union(added), self.particle, self.names, self.takes, self.fixed_words, self.noun_class
        )


class Arc(NamedTuple):
    head: int
    rule: Rule | None  # None for a fragment
    score: float


class Chart:
    def __init__(self, rules: list[Rule], usage: Usage | None = None) -> None:
        self._rules, self._usage = rules, usage
        self._tested = frozenset().union(*(rule.dependent.tags() for rule in rules))
        self._filtered = lru_cache(2_000)(self._rules_for)
        self.steps = 0

    def parse(self, phrases: list[Signature], banned: Set[tuple[int, int, Rule | None]] = frozenset()) -> list[Arc]:
        """The arc of every phrase but the last."""
        arcs: list[Arc] = []
        start = 0
        while start < len(phrases) - 1:
            end = len(phrases) if len(phrases) - start <= _WINDOW else _cut(phrases, start)
            table = [self._arcs(phrases, dependent, end, banned) for dependent in range(start, end)]
            arcs += self._best_tree(table, start)
            start = end - 1
        return arcs

    def _rules_for(self, tags: frozenset[str]) -> list[Rule]:
        """The filter on rules: only those that this kind of phrase can be the dependent of."""
        return [rule for rule in self._rules if rule.dependent.holds(tags)]

    def _arcs(
        self, phrases: list[Signature], dependent: int, end: int, banned: Set[tuple[int, int, Rule | None]]
    ) -> dict[int, Arc]:
        own = phrases[dependent]
        rules = self._filtered(own.tags & self._tested)
        arcs: dict[int, Arc] = {}
        passed, enclosed = 0, "enclosed" in own.tags
        for head in range(dependent + 1, end):
            tags = phrases[head].tags
            if of_pair := relation(own, phrases[head], head - dependent):
                tags = tags.union(of_pair)
            rule = None
            for candidate in rules:
                if candidate.head.holds(tags) and not (banned and (dependent, head, candidate) in banned):
                    rule = candidate
                    break
            shut_out = not (tags & _APART) <= own.tags or (enclosed and "enclosed" not in phrases[head - 1].tags)
            if rule is None or shut_out:
                arcs[head] = Arc(head, None, _FRAGMENT + _DISTANCE * (head - dependent))
                continue
            score = rule.score - rule.skip * passed - _DISTANCE * (head - dependent)
            for condition, cost in rule.crossings:
                score -= cost * any(condition.holds(between.tags) for between in phrases[dependent + 1 : head])
            if rule.preferences:
                tags = tags.union(self._evidence(rule, own, phrases[head]))
                score += sum([gain for condition, gain in rule.preferences if condition.holds(tags)])
            arcs[head] = Arc(head, rule, score)
            passed += rule.score > 0
        return arcs

    def _evidence(self, rule: Rule, own: Signature, head: Signature) -> tuple[str, ...]:
        """What the corpus shows of the pair. In a relative clause it is the noun that fills a slot."""
        if self._usage is None or not (own.names and head.names):
            return ()
        noun, word = (head, own) if rule.inverted else (own, head)
        particles = rule.counted_as or (own.particle,)
        pairs = (self._usage.of_pair(noun.names[0], noun.noun_class, p, word.names[0]) for p in particles)
        return sum(pairs, self._usage.of_word(word.names[0]))

    def _best_tree(self, table: list[dict[int, Arc]], offset: int) -> list[Arc]:
        """A cell holds a span's best analysis, then any worse one whose head has left a `once` name free."""
        size = len(table)
        cells: list[list[list[_Span]]] = [[[_LEAF]] * size for _ in range(size)]
        for length in range(1, size):
            for first in range(size - length):
                head = first + length
                best: dict[frozenset[str], _Span] = {}
                for split in range(first, head):
                    _, rule, gain = table[split][head + offset]
                    gain += cells[first][split][0][0]
                    once = rule.once if rule is not None else ()
                    for rank, (rest, _, _, used) in enumerate(cells[split + 1][head]):
                        score = gain + rest
                        if once:
                            score -= 0 if used.isdisjoint(once) else _REPEATED
                            used = used.union(once)
                        if used not in best or score > best[used][0]:
                            best[used] = (score, split, rank, used)
                cells[first][head] = _undominated(best.values())
                self.steps += length
        arcs: dict[int, Arc] = {}
        pending = [(0, size - 1, 0)]
        while pending:
            first, head, rank = pending.pop()
            if first < head:
                _, split, rest_rank, _ = cells[first][head][rank]
                arcs[split] = table[split][head + offset]
                pending += [(first, split, 0), (split + 1, head, rest_rank)]
        return [arcs[position] for position in range(size - 1)]


def _undominated(spans: Iterable[_Span]) -> list[_Span]:
    """Best first. A worse analysis can still win only if it saves a later dependent the cost of repeating a name."""
    best, *others = sorted(spans, key=lambda span: (-span[0], span[1]))
    return [best, *[span for span in others if best[0] - span[0] < _REPEATED and not best[3] <= span[3]]]


def relation(dependent: Signature, head: Signature, distance: int) -> set[str]:
    """Tags that hold of the pair, and that a rule tests on its head."""
    tags = {"adjacent"} if distance == 1 else set()
    if dependent.particle and dependent.particle in head.takes:
        tags.add("takes-it")
    if head.fixed_words and any(name in head.fixed_words for name in dependent.names):
        tags.add("collocates")
    if dependent.names and dependent.names[:1] == head.names[:1]:
        tags.add("same-word")
    if dependent.noun_class and dependent.noun_class == head.noun_class:
        tags.add("same-class")
    return tags


def _cut(phrases: list[Signature], start: int) -> int:
    """End a piece at its last clause boundary, or else at its last predicate."""
    ends = range(start + _WINDOW, start + 2, -1)
    return max(ends, key=lambda end: ({"link", "comma"} <= phrases[end - 1].tags, "VP" in phrases[end - 1].tags))
