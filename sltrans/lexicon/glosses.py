"""The gloss normaliser: a lexicon line for any word of JMdict."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import cached_property, lru_cache
from typing import NamedTuple

from sltrans.lexicon.english import EnglishWords
from sltrans.lexicon.gloss_counts import GlossCounts, gloss_key
from sltrans.lexicon.gloss_text import GlossTables, Rendering
from sltrans.lexicon.gloss_verbs import Object, VerbFramer
from sltrans.lexicon.gloss_words import WordShaper
from sltrans.lexicon.jmdict import Dictionary, Headword, Sense
from sltrans.resources import Resources

PARTS = ("noun", "verb", "adj", "adv", "det", "conj", "interj", "counter", "prefix", "suffix")

_MOST_ALTERNATIVES = 3
_BEAM = 2.0  # an alternative further behind the best than this is dropped
_SENSE_STEP = 0.9
_GLOSS_STEP = 0.6
_PRIOR_COUNT = 1.5  # JMdict's first gloss starts with the worth of this many sentences
_RIVAL_SHARE = 0.4  # another sense is offered only if it was counted this often, against the best
_TAG_COSTS = {"arch": 3.0, "vulg": 2.5, "sl": 1.5, "dialect": 1.0, "field": 0.3}
_OTHER_SPELLING_COST = 2.0
_POLITENESS = {"hon": "honorific", "hum": "humble"}
_REMEMBERED = 1 << 10


class Candidate(NamedTuple):
    english: str
    cost: float  # of its place in the entry, its tags and its wording
    marks: tuple[str, ...]
    sense: int


class GlossNormaliser:
    def __init__(self, dictionary: Dictionary, english_words: EnglishWords, resources: Resources) -> None:
        self._dictionary, self._english, self._resources = dictionary, english_words, resources
        self._tables = GlossTables(resources)
        self._verbs = VerbFramer(self._tables, english_words)
        shaper = WordShaper(self._tables, english_words)
        self._shapes = {
            "noun": shaper.noun,
            "suffix": shaper.noun,
            "adj": shaper.adjective,
            "adv": shaper.adverb,
            "det": shaper.determiner,
            "counter": shaper.counter,
            "prefix": shaper.prefix,
            "conj": shaper.phrase,
            "interj": shaper.phrase,
        }
        self._clean = lru_cache(_REMEMBERED)(self._tables.clean)

    def line(self, headword: Headword, part: str) -> tuple[list[tuple[str, float]], list[str]] | None:
        """Up to three alternatives with their log-weights, best first, and the marks that they share."""
        counts = self._counts.of(headword.id, part)
        scored = []
        for candidate in self.candidates(headword, part, exhaustive=bool(counts)):
            count = counts.get(gloss_key(candidate.english), 0.0)
            scored.append((math.log(count + _PRIOR_COUNT * math.exp(-candidate.cost)), count, candidate))
        if not scored:
            return None
        scored.sort(key=lambda entry: -entry[0])
        top, top_count, best = scored[0]
        alternatives = [(best.english, 0.0)]
        keys = {gloss_key(best.english)}
        for score, count, candidate in scored[1:]:
            if top - score > _BEAM or len(alternatives) == _MOST_ALTERNATIVES:
                break
            fits = candidate.sense == best.sense or count > _RIVAL_SHARE * top_count
            if fits and _agree(candidate, best, part) and (key := gloss_key(candidate.english)) not in keys:
                keys.add(key)
                alternatives.append((candidate.english, min(-0.01, round(score - top, 2))))
        return alternatives, list(best.marks)

    def candidates(self, headword: Headword, part: str, *, exhaustive: bool = True) -> list[Candidate]:
        """Each distinct rendering of the headword's glosses; unless `exhaustive`, only those that might be chosen."""
        found: dict[str, Candidate] = {}
        least = math.inf
        for number, (sense, sense_cost) in enumerate(self._senses(headword, part)):
            for place, gloss in enumerate(sense.glosses):
                cost = sense_cost + _SENSE_STEP * number + _GLOSS_STEP * place
                if not exhaustive and cost > least + _BEAM:
                    break
                if rendering := self._render(gloss, sense, part):
                    cost += rendering.cost
                    least = min(least, cost)
                    if rendering.english not in found or cost < found[rendering.english].cost:
                        found[rendering.english] = Candidate(rendering.english, cost, rendering.marks, number)
        return list(found.values())

    @cached_property
    def _counts(self) -> GlossCounts:
        return GlossCounts(self._resources)

    def _senses(self, headword: Headword, part: str) -> Iterator[tuple[Sense, float]]:
        senses = self._dictionary.senses(headword.id)
        own = [sense for sense in senses if part in sense.parts or (part == "verb" and "verbal" in sense.parts)]
        for sense in own or [sense for sense in senses if _can_serve_as(sense, part)]:
            cost = sum(_TAG_COSTS.get(tag.partition(":")[0], 0.0) for tag in sense.tags)
            only = {tag.removeprefix("only:") for tag in sense.tags if tag.startswith("only:")}
            if only and only.isdisjoint((headword.name.partition("/")[0], headword.spellings[0], headword.readings[0])):
                cost += _OTHER_SPELLING_COST
            yield sense, cost

    def _render(self, gloss: str, sense: Sense, part: str) -> Rendering | None:
        cleaned = self._clean(gloss, part)
        if cleaned is None:
            return None
        shaped = self._verb(cleaned.english, sense) if part == "verb" else self._shapes[part](cleaned.english, sense)
        if shaped is None or shaped.english == "-":
            return shaped
        return Rendering(shaped.english, shaped.cost + cleaned.cost, shaped.marks)

    def _verb(self, gloss: str, sense: Sense) -> Rendering | None:
        transitive, intransitive = "vt" in sense.tags, "vi" in sense.tags
        takes = Object.OPTIONAL if transitive == intransitive else Object.NEEDED if transitive else Object.NONE
        frame = self._verbs.from_verb(gloss, takes)
        if frame is None and "verbal" in sense.parts:
            frame = self._verbs.from_noun(gloss, takes)
        if frame is None:
            return None
        words = gloss_key(frame.english)
        aspect = self._tables.patterns.label("aspect", words).split() or [self._english.aspect(words)]
        return frame._replace(marks=(*aspect, *(_POLITENESS[tag] for tag in sense.tags if tag in _POLITENESS)))


def _can_serve_as(sense: Sense, part: str) -> bool:
    """Whether Japanese grammar lets a sense act as a part of speech that JMdict does not give it."""
    if sense.parts in ((), ("expression",)):
        return part in ("verb", "interj", "conj", "adv")
    match part:
        case "noun":
            return "verbal" in sense.parts or "adj-na" in sense.tags
        case "adj":
            return "adj-no" in sense.tags or "adj-f" in sense.tags
        case "adv":
            return "adj" in sense.parts
    return False


def _agree(candidate: Candidate, best: Candidate, part: str) -> bool:
    """Whether the best candidate's marks are right for the other too."""
    if "-" in (candidate.english, best.english):
        return False
    if part == "verb":
        return all((mark in candidate.marks) == (mark in best.marks) for mark in ("stative", "passive"))
    return candidate.marks == best.marks
