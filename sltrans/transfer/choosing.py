"""Weighs the alternatives of a line by how the corpus translated its word beside the same neighbours."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from sltrans.errors import RuleError
from sltrans.fs.node import Node, children
from sltrans.lexicon.choice_counts import ALONE, CLASS, COMPOUND, DEPENDENT, HEAD, Counts, choice_key
from sltrans.lexicon.english_side import Alternative, EnglishSide
from sltrans.lexicon.lexicon import Lexicon
from sltrans.lexicon.line import Line
from sltrans.lexicon.surroundings import Surroundings

_HABIT = 0.95  # the share of a word's own counts, against the written order
_INERTIA = 0.6  # those two together are worth this many sentences with the same neighbour
_LEAST = 2  # the sentences that must show an English which the line lacks; one more for a particle
_LEAST_COMPOUND = 0.6  # neighbours that make a compound less likely than this rule it out
_OF_SPECIFIC_LINES = 0.6  # what is left of the habit when the line has chosen a sense already
_WRITTEN_COUNT = 5  # the written order is worth this many of a word's own counts
_SATURATION = 8  # no neighbour is worth more sentences than this
_UNWRITTEN = 0.7  # the worth of a count for an English that the line lacks
_SAME_SIDE, _OTHER_SIDE, _SAME_CLASS = 1.0, 0.4, 0.15
_PARTICLE_COUNT, _PARTICLE_CLASS, _UNWRITTEN_PARTICLE = 3, 0.3, 0.3
_REMEMBERED = 1 << 11

_BROAD_CLASSES = frozenset(["thing", "agent", "person"])
_NUMBER_MARKS = frozenset(["mass", "plural", "count"])
_MARKS_THAT_BIND = frozenset(["pronoun", "bare", "wh", "preposition", "relational", "name", "adverbial", "after"])
_MARKS_TO_SHARE = frozenset(["stative", "passive", "mid", "front", "degree", *_MARKS_THAT_BIND])
_OPTIONAL_OBJECT = re.compile(r" \([^()]*Y\)")

Shares = dict[str, float]  # by the key of an English
Evidence = list[tuple[Shares, float]]  # the counts of each cue that is present, with its worth


class Chooser:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._other = lru_cache(_REMEMBERED)(self._read_other)

    def weighed(self, line: Line, side: EnglishSide, node: Node, surroundings: Surroundings) -> list[Alternative]:
        """The line's alternatives, then any that the neighbours attest.

        Our lines are written for speech and the corpus is of writing, so speech keeps them as they are. So does a user.
        """
        if line.layer > 0 or surroundings.is_spoken:
            return side.alternatives
        if line.host and "preposition" in node.get("obje", Node()).get("marks", ()):
            return side.alternatives
        counts = self._lexicon.choices.of(line.key if line.host else line.name)
        if counts is None:
            return side.alternatives
        evidence = list(_evidence(counts, node, surroundings, bool(line.host)))
        keys = [choice_key(text) for text in line.english]
        offered = list(zip(keys, side.alternatives, strict=True))
        if not line.fixed_slots():
            attested = (key for key in _attested(evidence, _LEAST + bool(line.host)) if key not in keys)
            offered += [(key, other) for key in attested if (other := self._other(line, key))]
        if len(offered) == 1 or not all(keys):
            return side.alternatives
        firsts = dict(reversed(offered[: len(keys)]))
        total = sum(math.exp(first.weight) for first in firsts.values())
        written = {key: math.exp(firsts[key].weight) / total if key in firsts else 0.0 for key, _ in offered}
        alone = counts.beside(ALONE)
        support = _for_particle(written, alone, evidence) if line.host else _for_word(line, written, alone, evidence)
        if written.get(COMPOUND) and len(firsts) > 1 and support[COMPOUND] < _LEAST_COMPOUND * written[COMPOUND]:
            offered = [pair for pair in offered if pair[0] != COMPOUND]  # A transfer rule would prefer it.
        # The same words in another order keep their distance from the first.
        return [
            replace(one, weight=math.log(support[key]) + one.weight - firsts.get(key, one).weight)
            for key, one in offered
        ]

    def _read_other(self, line: Line, key: str) -> Alternative | None:
        """An English that the line lacks, if it can stand where the line's own does."""
        if line.features or line.needs or not _MARKS_THAT_BIND.isdisjoint(line.marks):
            return None
        if line.noun_class == "person" and not line.host:
            return None  # The corpus's "man" or "girl" would guess a sex.
        if "negative-polarity" in line.marks or not all(test.startswith("with:") for test in line.conditions):
            return None  # JMdict's "seldom" would double the negation of a line for negative clauses.
        if line.host:
            others = self._lexicon.notation.english.get(f"instead:{line.name}", ())
            replaceable = key in others and line.english[0].endswith(f" {line.host}") and not line.conditions
            return self._added(line, f"{key} {line.host}", line.marks) if replaceable else None
        if any(slot.kind for slot in line.slots) or (line.cat == "verb" and not line.english[0].startswith("X ")):
            return None
        if self._lexicon.english_words.inflect(key, "participle") in line.english[0].split()[2:]:
            return None  # "Was tired" has been counted for "tire" too.
        takes_object = any(slot.variable == "Y" and slot.role == "obje" for slot in line.slots)
        for gloss in self._lexicon.glosses_of(line.name, line.cat):
            text = gloss.english if takes_object else _OPTIONAL_OBJECT.sub("", gloss.english)
            suits = _MARKS_TO_SHARE.isdisjoint(line.marks.symmetric_difference(gloss.marks))
            if suits and choice_key(text) == key and (takes_object or "Y" not in text):
                return self._added(line, text, (line.marks - _NUMBER_MARKS) | _NUMBER_MARKS.intersection(gloss.marks))
        return None

    def _added(self, line: Line, text: str, marks: frozenset[str]) -> Alternative | None:
        widened = line._replace(english=(line.english[0], text), marks=marks, weights=())
        try:
            own, other = self._lexicon.english.read_anew(widened).alternatives
        except RuleError:
            return None
        return other if own.features == other.features else None


def _for_word(line: Line, written: Shares, alone: Shares, evidence: Evidence) -> Shares:
    """What the neighbours saw is added to a mixture of the written order and the word's own counts."""
    specific = line.conditions or any(s.names or not _BROAD_CLASSES.issuperset(s.classes) for s in line.slots)
    habit = _HABIT * (_OF_SPECIFIC_LINES if specific else 1)
    seen = sum(alone.get(key, 0) for key in written) + _WRITTEN_COUNT
    scaled = [(found, worth / (1 + sum(found.values()) / _SATURATION)) for found, worth in evidence]
    support = {}
    for key, share in written.items():
        usual = (1 - habit) * share + habit * (alone.get(key, 0) + _WRITTEN_COUNT * share) / seen
        nearby = sum(worth * found.get(key, 0) for found, worth in scaled)
        support[key] = _INERTIA * usual + nearby * (1 if share else _UNWRITTEN)
    return support


def _for_particle(written: Shares, alone: Shares, evidence: Evidence) -> Shares:
    """The line knows its noun's class already, so a cue counts by how far it departs from the particle's habit."""
    seen = sum(alone.values())
    support = {}
    for key, share in written.items():
        usual = (alone.get(key, 0) + 1) / (seen + 1)
        support[key] = share + _UNWRITTEN_PARTICLE * usual
        for found, worth in evidence:
            beside = (found.get(key, 0) + _PARTICLE_COUNT * usual) / (sum(found.values()) + _PARTICLE_COUNT)
            support[key] *= (beside / usual) ** (1 if worth == _SAME_SIDE else _PARTICLE_CLASS)
    return support


def _attested(evidence: Evidence, least: int) -> list[str]:
    counts: Shares = {}
    for found in (found for found, worth in evidence if worth == _SAME_SIDE):
        for key, count in found.items():
            counts[key] = counts.get(key, 0) + count
    return [key for key, count in counts.items() if count >= least]


def _evidence(counts: Counts, node: Node, surroundings: Surroundings, joins: bool) -> Iterator[tuple[Shares, float]]:
    """A word may be counted on the other side: a severe winter, the winter is severe."""
    for side, word in _neighbours(node, surroundings):
        name = word.get("ja") or word.get("reln", "")
        worth = _OTHER_SIDE if word.get("cat") == "adv" and not joins else _SAME_SIDE
        cues = [(f"{side}{name}", worth), (f"{side}{CLASS}{word.get('class')}", _SAME_CLASS)]
        if not joins:
            cues.append((f"{HEAD if side == DEPENDENT else DEPENDENT}{name}", _OTHER_SIDE))
        for cue, weight in cues:
            if found := counts.beside(cue):
                yield found, weight


def _neighbours(node: Node, surroundings: Surroundings) -> Iterator[tuple[str, Node]]:
    """What context supplied is only a guess, and pronouns and determiners say little."""
    governor = surroundings.governor(node)
    for child in children(node):
        word = child.get("obje", child) if "case" in child else child
        weak = "label" in word or "pronoun" in word.get("marks", ()) or child is node.get("spec")
        if "span" in word and word is not governor and not weak:
            yield DEPENDENT, word
    if governor is not None and "span" in governor:
        yield HEAD, governor
