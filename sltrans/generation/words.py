"""The entries that can express a semantic node, and their forms."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import NamedTuple

from sltrans.errors import Source
from sltrans.fs.node import Node
from sltrans.fs.unification import ANYTHING, Frozen
from sltrans.generation.lexical_rules import derive, settle, without
from sltrans.generation.planner import Planner
from sltrans.lexicon.entry import Entry, read_entry

Inflect = Callable[[str, str], str]
Lookup = Callable[[str], Iterable[str]]
_REMEMBERED = 1 << 12
_SHORT = 2  # words
_PROMOTED = "obje"  # in a passive that names no `subject`


class Listed(NamedTuple):
    """An entry as a node, the grammar or the lexicon lists it."""

    text: str
    weight: float = 0.0
    constraints: Frozen = ANYTHING
    source: Source | None = None  # for the grammar's own


class Word(NamedTuple):
    """An entry after the lexical rules, with just the complements that its node has."""

    entry: Entry
    weight: float
    lexeme: int
    key: int  # the defaults of its type, and what its valency says
    lacks: int  # needed complements that the node has no filler for
    late: int  # where its late complements begin
    sources: tuple[Source, ...]


class Words:
    """A node brings its entries from transfer. Failing that, its `reln` names some of the grammar or of the lexicon."""

    def __init__(self, planner: Planner, inflect: Inflect, lookup: Lookup) -> None:
        self._planner, self._grammar = planner, planner.network.grammar
        self._inflect, self._lookup = inflect, lookup
        self._conditions = sorted({rule.when for rule in self._grammar.lexical_rules if rule.when})
        self._time_words = self._grammar.members("time-word")
        self._particles = self._grammar.members("verb-particle")
        self._own = {
            reln: tuple([Listed(e.text, e.weight, e.constraints, e.source) for e in entries])
            for reln, entries in self._grammar.entries.items()
        }
        self._ranked = lru_cache(_REMEMBERED)(self._rank)
        self.head_words = lru_cache(_REMEMBERED)(self._head_words)

    def of(self, node: Node) -> list[Word]:
        """Best first. The list is shared, and must not be changed."""
        present = frozenset([role for role, filler in node.items() if type(filler) is Node])
        holding = tuple([when for when in self._conditions if node.get(when[0]) == when[1]])
        spoken = present.difference(supplied_roles(node)) if holding else present
        promoted = str(node.get("subject", _PROMOTED)) if holding else ""
        if "entries" in node:
            listed = _brought(_atoms(node["entries"]), _atoms(node.get("weights")))
        else:
            listed = self._named(node)
        return self._ranked(listed, present, holding, promoted, spoken)

    def _rank(
        self,
        listed: tuple[Listed, ...],
        present: frozenset[str],
        holding: tuple[tuple[str, ...], ...],
        promoted: str,
        spoken: frozenset[str],
    ) -> list[Word]:
        found: dict[tuple[Entry, int], Word] = {}
        for text, weight, constraints, source in listed:
            for word in self.variants(text, constraints, source, present, holding, promoted, spoken):
                word = word._replace(weight=word.weight + weight) if weight else word
                rival = found.setdefault((word.entry, word.lexeme), word)
                if (-word.lacks, word.weight) > (-rival.lacks, rival.weight):
                    found[word.entry, word.lexeme] = word
        return sorted(found.values(), key=lambda word: -word.weight)

    def _named(self, node: Node) -> tuple[Listed, ...]:
        reln = str(node.get("reln", node.get("label", "")))
        found = self._own.get(reln, ())
        if "type" in node:
            found = tuple([listed for listed in found if read_entry(listed.text).type == node["type"]])
        if found or not reln or "cat" in node:
            return found
        return tuple([Listed(text) for text in self._lookup(reln) if node.get("type") in (None, read_entry(text).type)])

    def paradigm(self, entry: Entry) -> str:
        """A word with a paradigm of its own, named `type:word`, takes that. `type:*_word` ends any phrase."""
        for name in ("_".join((*entry.before, entry.head)), f"*_{entry.head}"):
            if (own := f"{entry.type}:{name}") in self._grammar.paradigms:
                return own
        return self._grammar.lexical_types[entry.type].paradigm

    def variants(
        self,
        text: str,
        constraints: Frozen,
        source: Source | None,
        present: frozenset[str],
        holding: tuple[tuple[str, ...], ...],
        promoted: str,
        spoken: frozenset[str],
    ) -> tuple[Word, ...]:
        rules = [rule for rule in self._grammar.lexical_rules if not rule.when or rule.when in holding]
        words = []
        for variant in derive(rules, settle(text, present), promoted, spoken):
            lacking = {c.role for c in read_entry(variant.text).complements if c.role and c.role not in present}
            if not self._grammar.objection(final := without(variant.text, lacking)):
                sources = (*filter(None, [source]), *(rule.source for rule in variant.rules))
                words.append(self._word(read_entry(final), variant.weight, constraints, len(lacking), sources))
        return tuple(words)

    def _word(self, entry: Entry, weight: float, constraints: Frozen, lacks: int, sources: tuple[Source, ...]) -> Word:
        grammar, complements = self._grammar, entry.complements
        lexical_type = grammar.lexical_types[entry.type]
        paradigm = self.paradigm(entry)
        key = grammar.keys.set(lexical_type.key, "comps", "+" if complements else "-")
        key = grammar.keys.set(key, "long", "+" if sum(len(c.words) for c in complements) >= _SHORT else "-")
        key = grammar.keys.set(key, "temporal", "+" if entry.head in self._time_words else "-")
        late = next((n for n, c in enumerate(complements) if c.role and grammar.slots[c.kind].late), len(complements))
        if 0 < late < len(complements) and not complements[late - 1].role:
            late -= complements[late - 1].words[-1] not in self._particles
        return Word(entry, weight, self._planner.lexeme((entry.type, paradigm, constraints)), key, lacks, late, sources)

    def _head_words(self, before: tuple[str, ...], head: str, form: str) -> tuple[str, ...]:
        """`<adverb+comparative>` inflects twice. Words that an inflection adds, such as "more", come first."""
        words: list[str] = []
        for piece in form.split("_") if head and form else ():
            if not piece.startswith("<"):
                words.append(piece)
            elif piece == "<base>":
                words += [*before, head]
            else:
                inflected = head
                for inflection in piece[1:-1].split("+"):
                    inflected = self._inflect(inflected, inflection)
                *added, last = [inflected] if " " in head else inflected.split(" ")
                words += [*added, *before, last]
        return tuple(words)


def _brought(texts: tuple[object, ...], numbers: tuple[object, ...]) -> tuple[Listed, ...]:
    if not numbers:
        return tuple([Listed(str(text)) for text in texts])
    weights = [weight for weight in numbers if isinstance(weight, int | float)] + [0.0] * len(texts)
    return tuple([Listed(str(text), weight) for text, weight in zip(texts, weights, strict=False)])


def supplied_roles(node: Node) -> Iterable[str]:
    supplied = node.get("supplied", ())
    return supplied if isinstance(supplied, dict | tuple) else (supplied,) if isinstance(supplied, str) else ()


def _atoms(value: object) -> tuple[object, ...]:
    return tuple(value) if isinstance(value, tuple | list) else () if value is None else (value,)
