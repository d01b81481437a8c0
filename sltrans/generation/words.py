"""The English entries that can express a semantic node."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import NamedTuple

from sltrans.errors import Source
from sltrans.fs.node import Node
from sltrans.fs.unification import ANYTHING, Frozen
from sltrans.generation.grammar import Grammar
from sltrans.lexicon.entry import Entry, read_entry


class Candidate(NamedTuple):
    entry: Entry
    weight: float
    constraints: Frozen = ANYTHING
    source: Source | None = None  # for the grammar's own entries


class Words:
    """A node brings its entries from transfer. Failing that, its `reln` names one of the grammar or of the lexicon."""

    def __init__(
        self,
        grammar: Grammar,
        inflect: Callable[[str, str], str],
        lexicon: Callable[[str], Iterable[str]] = lambda reln: (),
    ) -> None:
        self._grammar, self._inflect, self._lexicon = grammar, inflect, lexicon
        self._usable: dict[str, bool] = {}
        self.closed = {
            reln: [Candidate(read_entry(e.text), e.weight, e.constraints, e.source) for e in entries]
            for reln, entries in grammar.entries.items()
        }

    def candidates(self, node: Node) -> list[Candidate]:
        if "entries" in node:
            weights = (*node.get("weights", ()), *[0] * len(node["entries"]))
            return self.open(node["entries"], weights)
        reln = str(node.get("reln", ""))
        if reln in self.closed:
            return self.closed[reln]
        texts = list(self._lexicon(reln))
        return self.open(texts, [0] * len(texts))

    def open(self, texts: Iterable[str], weights: Iterable[float]) -> list[Candidate]:
        pairs = zip(texts, weights, strict=False)
        return [Candidate(read_entry(text), weight) for text, weight in pairs if self._is_usable(text)]

    def head_words(self, entry: Entry, form: str) -> list[str]:
        if not entry.head:
            return []
        if not form.startswith("<"):
            return [*entry.before, *form.split("_")]
        if form == "<base>":
            return [*entry.before, entry.head]
        *grade, head = self._inflect(entry.head, form[1:-1]).split(" ")
        return [*grade, *entry.before, head]

    def _is_usable(self, text: str) -> bool:
        shape = read_entry(text).shape
        if shape not in self._usable:
            self._usable[shape] = not self._grammar.objection(text)
        return self._usable[shape]
