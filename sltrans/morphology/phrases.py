"""Cuts a sentence into phrases, each a word with its functional units: the cheapest path through all readings."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from sltrans.fs.node import Node, add_marks, append
from sltrans.lexicon.lexicon import Lexicon
from sltrans.lexicon.line import FORMULA
from sltrans.morphology.atoms import Atom
from sltrans.morphology.endings import Ending, EndingReader, hosts_of
from sltrans.morphology.formulas import find_formula
from sltrans.morphology.nodes import Found, word_node
from sltrans.morphology.words import WordFinder
from sltrans.resources import Resources
from sltrans.tables import Table

_ATTRIBUTIVE_ENDING = frozenset(["attributive", "aux"])
_PLACES = ("before", "first", "last", "next", "then")
_UNIT = 0.001  # settles a tie for the reading with fewer units
_EDGE = frozenset(["edge"])

Seen = list[tuple[int, ...]]  # what each atom says to costs.table from each of `_PLACES`; the edge comes last, twice


class Step(NamedTuple):
    """One phrase, or a function word that no construction took, which has no `word`."""

    start: int
    word: Node | None
    ending: Ending
    cost: float  # of the whole path so far
    previous: Step | None


class Phraser:
    def __init__(self, resources: Resources, lexicon: Lexicon, stem_endings: list[tuple[str, str]]) -> None:
        self._lexicon = lexicon
        self._words = WordFinder(resources, lexicon, stem_endings)
        self._endings = EndingReader(lexicon)
        self._costs = Table(resources.lines("rules/analysis", "costs.table"))
        self._tested = frozenset(tag.partition(":")[2] for row in self._costs.rows for tag in row.condition.tags())
        self._bits = lru_cache(5_000)(self._bits_by_place)

    def path(self, atoms: list[Atom], asked: bool) -> list[Step]:
        in_kana = ("kana",) * all(max(atom.surface) < "\u30a0" for atom in atoms)
        seen = self._seen(atoms)
        best: dict[int, Step | None] = {_after_marks(atoms, 0): None}
        for start in range(len(atoms)):
            if start not in best:
                continue
            previous = best[start]
            context = (*in_kana, *("first",) * _opens_clause(atoms, start, previous))
            if start and atoms[start - 1].tags >= _ATTRIBUTIVE_ENDING:
                context += ("modified",)
            if start and not atoms[start - 1].tags.isdisjoint(("attributive", "det")):
                context += ("described",)
            for found, ending in self._readings(atoms, start, context, asked):
                cost = (previous.cost if previous else 0) + self._cost_of(seen, start, found, ending, context)
                cost += _UNIT * len(ending.units)
                following = _after_marks(atoms, ending.end)
                rival = best.get(following)
                if rival is None or cost < rival.cost - 1e-6:
                    best[following] = Step(start, found.node or None, ending, cost, previous)
        steps, step = [], best[len(atoms)]
        while step is not None:
            steps.append(step)
            step = step.previous
        return steps[::-1]

    def _readings(
        self, atoms: list[Atom], start: int, context: tuple[str, ...], asked: bool
    ) -> Iterator[tuple[Found, Ending]]:
        for found in self._candidates(atoms, start, context, asked):
            if not found.node:
                yield found, Ending([], found.end)
                continue
            hosts = hosts_of(found.node, atoms[found.end - 1], found.origin == "clipped")
            for ending in self._endings.read(found.node, atoms, (start, found.end), hosts, asked):
                yield found, ending
                if "kana" in context:
                    yield from ((found, shorter) for shorter in self._before_nouns(atoms, found.end, ending))

    def _before_nouns(self, atoms: list[Atom], start: int, ending: Ending) -> Iterator[Ending]:
        """In kana alone, what looks like a last particle may begin the next word: で, か, いしゃ."""
        last = ending.end - 1
        is_a_particle = last >= start and bool(ending.units) and ending.units[-1]["span"][0] == atoms[last].start
        if is_a_particle and any(w.origin == "respelled" for w in self._words.candidates(atoms, last, ("kana",))):
            kept = sum(unit["span"][0] < atoms[last].start for unit in ending.units)
            yield Ending(ending.units[:kept], last, ending.lines[:kept])

    def _candidates(self, atoms: list[Atom], start: int, context: tuple[str, ...], asked: bool) -> Iterator[Found]:
        atom = atoms[start]
        if "first" in context or "interjection" in atom.tags:
            yield from filter(None, [find_formula(self._lexicon, atoms, start, asked)])
        for found in self._words.candidates(atoms, start, context):
            if found.node["cat"] == "number" and found.end < len(atoms):
                yield from self._counted(atoms, found)
            if "function" not in atom.tags or found.end > start + 1:
                yield found
        if "function" in atom.tags:
            for part in ("conj", "adv") if "first" in context and atom.typed else ():
                word = self._lexicon.word(atom.typed, part)
                if word is not None and word.layer >= 0:
                    yield Found(word_node(word, [atom], atom.typed), start + 1, "ours")
            yield Found(Node(), start + 1, "stray")

    def _counted(self, atoms: list[Atom], number: Found) -> Iterator[Found]:
        if "noun" in atoms[number.end].tags and "protected" not in atoms[number.end].tags:
            for counter in self._words.candidates(atoms, number.end, ("counted",)):
                if counter.node["cat"] in ("counter", "noun"):
                    counter.node["count"] = number.node
                    yield counter

    def _cost_of(self, seen: Seen, start: int, found: Found, ending: Ending, context: tuple[str, ...]) -> float:
        cat = found.node.get("cat", "")
        own = (found.origin, cat, "several" if found.end > start + 1 else "", *context)
        own += ("bare" if not ending.units else "", "respected" * ("respected" in found.node.get("marks", ())))
        bits = self._costs.known_bits(own) | seen[start - 1][0] | seen[start][1]
        bits |= seen[found.end - 1][2] | seen[ending.end][3]
        return self._costs.total(bits | seen[ending.end + 1 if cat in ("det", "conj") else -1][4])

    def _seen(self, atoms: list[Atom]) -> Seen:
        said = [self._bits(atom.tags, atom.sound if atom.sound in self._tested else "") for atom in atoms]
        return said + [self._bits(_EDGE, "")] * 2

    def _bits_by_place(self, tags: frozenset[str], sound: str) -> tuple[int, ...]:
        return tuple(self._costs.bits([f"{place}:{tag}" for tag in (*tags, sound)]) for place in _PLACES)


def phrase_of(step: Step, word: Node, atoms: list[Atom], copula: tuple[str, ...]) -> Node:
    end = step.ending.end
    last = atoms[end - 1]
    phrase = Node(word=word, span=(atoms[step.start].start, last.end))
    append(phrase, "units", *step.ending.units)
    if "inflects" in last.tags and (step.ending.units or word["cat"] in ("verb", "adj")):
        attributive = "attributive" in last.tags and last.sound in copula
        phrase["form"] = "bound" if "bound" in last.tags else "attributive" if attributive else "plain"
    elif word["cat"] == "verb" and not step.ending.units:
        phrase["form"] = "bound"
    if marks := [mark for atom in atoms[step.start : end] for mark in atom.marks]:
        add_marks(word, *(mark for mark in marks if mark != "deferent"))
        if phrase.get("form") == "plain" and marks.count("polite") == marks.count("deferent") > 0:
            phrase["deferent"] = "+"
    return phrase


def _after_marks(atoms: list[Atom], position: int) -> int:
    while position < len(atoms) and not atoms[position].tags.isdisjoint(("comma", "symbol")):
        position += 1
    return position


def _opens_clause(atoms: list[Atom], start: int, previous: Step | None) -> bool:
    if previous is None or (previous.word is not None and previous.word["cat"] in (FORMULA, "conj")):
        return True
    last = atoms[previous.ending.end - 1]
    if "comma" not in atoms[start - 1].tags:
        return "content" in atoms[start].tags and (
            "final" in last.tags or {"polite", "plain"} <= {*last.marks, *last.tags}
        )
    return not any(
        unit["unit"] == "case" and "topic" not in unit.get("marks", ()) for unit in previous.ending.units[-1:]
    )
