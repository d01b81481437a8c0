"""From layouts to the best strings of words, ranked by entry weights and an n-gram model."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from sltrans.fs.node import Node, children
from sltrans.generation.layout import FRAGMENT, Fitter, Layout, Part
from sltrans.generation.planner import Planner
from sltrans.generation.words import Words

Association = Callable[[str, str, str], float]
_FLUENCY = 0.35  # the n-gram model's weight against the entries'
_BEAM = 3.0  # a string this far behind the best is not kept


class Use(NamedTuple):
    node: Node
    layout: Layout | None  # None for a node that was set down as a fragment


class Realisation(NamedTuple):
    score: float
    words: tuple[str, ...]
    origins: tuple[Node, ...]  # of each word
    uses: tuple[Use, ...]


class Realiser:
    """Serves one sentence, and keeps the `width` best strings of each node; all of them if `width` is None."""

    def __init__(self, planner: Planner, words: Words, association: Association | None, width: int | None) -> None:
        self.fitter = Fitter(planner, words)
        self._fragment = planner.start("fragment")
        self._association, self._width = association, width
        self._best: dict[Part, list[Realisation]] = {}
        self._active: set[Node] = set()

    def realise(self, part: Part) -> list[Realisation]:
        if part not in self._best:
            if part.node in self._active:
                return [Realisation(0, (), (), ())]
            layouts = self.fitter.fit(part).layouts if part.demand != FRAGMENT else []
            self._best[part] = self._choose(part, layouts) if layouts else self._as_fragment(part)
        return self._best[part]

    def _choose(self, part: Part, layouts: list[Layout]) -> list[Realisation]:
        self._active.add(part.node)
        found = []
        for layout in layouts:
            start = Realisation(layout.candidate.weight + layout.plan.weight, (), (), (Use(part.node, layout),))
            found += self._concatenate(start, part.node, layout.pieces)
        self._active.remove(part.node)
        return self._prune(found)

    def _as_fragment(self, part: Part) -> list[Realisation]:
        """As any phrase that the grammar can make of it; failing that, as its head word and its dependents."""
        node = part.node
        start = Realisation(0, (), (), (Use(node, None),))
        phrase = Part(node, self._fragment, part.gap)
        if self.fitter.fit(phrase).layouts:
            return self._concatenate(start, node, (phrase,))
        heads = [word for c in self.fitter.candidates(node)[:1] for word in (*c.entry.before, c.entry.head) if word]
        dependents = [Part(child, FRAGMENT, part.gap) for child in children(node) if "span" in child]
        self._active.add(node)
        found = self._concatenate(start, node, (*heads, *dependents))
        self._active.remove(node)
        return found

    def _concatenate(self, start: Realisation, node: Node, pieces: tuple[str | Part, ...]) -> list[Realisation]:
        found = [start]
        for piece in pieces:
            endings = [Realisation(0, (piece,), (node,), ())] if isinstance(piece, str) else self.realise(piece)
            found = [self._join(left, right) for left in found for right in endings]
            if len(endings) > 1:
                found = self._prune(found)
        return found

    def _join(self, left: Realisation, right: Realisation) -> Realisation:
        score, before, after = left[0] + right[0], left[1], right[1]
        if before and after and self._association is not None:
            fit = self._association
            last, first = before[-1].lower(), after[0].lower()
            gain = fit(before[-2].lower() if len(before) > 1 else "", last, first)
            if len(after) > 1:
                second = after[1].lower()
                gain += fit(last, first, second) - fit("", first, second)
            score += _FLUENCY * gain
        return Realisation(score, before + after, left[2] + right[2], left[3] + right[3])

    def _prune(self, found: list[Realisation]) -> list[Realisation]:
        if len(found) == 1:
            return found
        distinct: dict[tuple[str, ...], Realisation] = {}
        for realisation in sorted(found, key=lambda realisation: -realisation[0]):
            distinct.setdefault(realisation.words, realisation)
        ranked = list(distinct.values())
        if self._width is None:
            return ranked
        floor = ranked[0].score - _BEAM * max(1, self._width - 2)
        return [realisation for realisation in ranked[: self._width] if realisation.score >= floor]
