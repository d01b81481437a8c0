"""From layouts to the best strings of words, ranked by entry weights and an n-gram model."""

from __future__ import annotations

from collections.abc import Callable
from operator import attrgetter
from typing import NamedTuple

from sltrans.fs.node import Node
from sltrans.generation.layout import FRAGMENT, Fitter, Layout, Part
from sltrans.generation.preparation import Semantics

Association = Callable[[str, str, str], float]  # how well a word follows two others
_BEAM = 2.5  # a string this far behind the best is not kept


class Use(NamedTuple):
    node: Node
    layout: Layout | None  # None for a node that was set down as a fragment


class Realisation:
    __slots__ = ("origins", "score", "uses", "words")

    def __init__(self, score: float, words: tuple[str, ...], origins: tuple[Node, ...], uses: tuple[Use, ...]) -> None:
        self.score, self.words = score, words
        self.origins = origins  # of each word
        self.uses = uses  # parents first


_NOTHING = Realisation(0, (), (), ())


class Realiser:
    """Serves one sentence, and keeps the `width` best strings of each node; all of them if `width` is None."""

    def __init__(
        self, fitter: Fitter, semantics: Semantics, fragment: int, association: Association | None, width: int | None
    ) -> None:
        self._fitter, self._semantics, self._fragment = fitter, semantics, fragment
        self._association, self._width = association, width
        self._best: dict[Part, list[Realisation]] = {}
        self._active: set[Node] = set()

    def realise(self, part: Part) -> list[Realisation]:
        found = self._best.get(part)
        if found is None:
            if part.node in self._active:
                return [_NOTHING]
            layouts = self._fitter.fit(part).layouts if part.demand != FRAGMENT else []
            found = self._best[part] = self._choose(part, layouts) if layouts else self._as_fragment(part)
        return found

    def _choose(self, part: Part, layouts: list[Layout]) -> list[Realisation]:
        self._active.add(part.node)
        found = []
        for layout in layouts:
            start = Realisation(layout.word.weight + layout.plan.weight, (), (), (Use(part.node, layout),))
            found += self._concatenate(start, part.node, layout.pieces)
        self._active.remove(part.node)
        return self._prune(found)

    def _as_fragment(self, part: Part) -> list[Realisation]:
        """As any phrase that the grammar can make of it; failing that, as its own words and its dependents."""
        node = part.node
        start = Realisation(0, (), (), (Use(node, None),))
        phrase = Part(node, self._fragment, part.gap)
        if self._fitter.fit(phrase).layouts:
            return self._concatenate(start, node, (phrase,))
        entries = [word.entry for word in self._semantics.words(node)[:1]]
        own = [text for e in entries for text in (*e.before, e.head, *(w for c in e.complements for w in c.words))]
        dependents = [Part(n, FRAGMENT, part.gap) for n in self._semantics.dependents(node) if n is not part.gap]
        self._active.add(node)
        found = self._concatenate(start, node, (*own, *dependents))
        self._active.remove(node)
        return found

    def _concatenate(self, start: Realisation, node: Node, pieces: tuple[str | Part, ...]) -> list[Realisation]:
        found = [start]
        for piece in pieces:
            endings = [Realisation(0, (piece,), (node,), ())] if isinstance(piece, str) else self.realise(piece)
            if len(found) == 1 == len(endings):
                found = [self._join(found[0], endings[0])]
                continue
            crossed = len(found) > 1 and len(endings) > 1
            found = [self._join(left, right) for left in found for right in endings]
            if crossed:
                found = self._prune(found)
        return found

    def _join(self, left: Realisation, right: Realisation) -> Realisation:
        score, before, after, fit = left.score + right.score, left.words, right.words, self._association
        if before and after and fit is not None:
            score += fit(before[-2] if len(before) > 1 else "", before[-1], after[0])
            if len(after) > 1:
                score += fit(before[-1], after[0], after[1]) - fit("", after[0], after[1])
        return Realisation(score, before + after, left.origins + right.origins, left.uses + right.uses)

    def _prune(self, found: list[Realisation]) -> list[Realisation]:
        if len(found) == 1:
            return found
        distinct: dict[tuple[str, ...], Realisation] = {}
        for realisation in sorted(found, key=attrgetter("score"), reverse=True):
            distinct.setdefault(realisation.words, realisation)
        ranked = list(distinct.values())
        if self._width is None:
            return ranked
        floor = ranked[0].score - _BEAM * max(1, self._width - 2)
        return [realisation for realisation in ranked[: self._width] if realisation.score >= floor]
