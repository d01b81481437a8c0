"""Count which of a headword's glosses translate it in a parallel corpus."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from sltrans.lexicon.english import EnglishWords
from sltrans.lexicon.gloss_counts import gloss_key
from sltrans.lexicon.gloss_text import GlossTables
from sltrans.lexicon.glosses import PARTS, GlossNormaliser
from sltrans.lexicon.jmdict import Dictionary, Headword
from sltrans.lexicon.kana import to_hiragana
from sltrans.resources import Resources
from sltrans.workbench.corpus_tagger import LONGEST_SENTENCE, corpus_tagger

_MOST_WORDS = 3
_MOST_TOKENS = 4
_VERB_GAP = 3  # words that may stand between those of a verb's gloss: "pick the children up"
_LEAST_COUNT = 0.8
_ROUNDS = 3
_UNTAGGABLE = re.compile("[\0\ud800-\udfff]")
_FORMS = {
    "verb": ("third", "past", "participle", "ing"),
    "noun": ("plural",),
    "counter": ("plural",),
    "suffix": ("plural",),
    "adj": ("comparative", "superlative"),
}


class _Gloss(NamedTuple):
    part: str
    key: str
    words: tuple[frozenset[str], ...]  # the forms that each word may take


class _Token(NamedTuple):
    surface: str
    base: str
    lemma: str
    reading: str
    is_content: bool


_Pairing = tuple[Headword, _Gloss]


def gloss_lines(corpus: Sequence[tuple[str, list[str]]], resources: Resources) -> Iterator[str]:
    """The lines of the gloss table, from Japanese sentences and the lower-cased words of their English."""
    dictionary = Dictionary()
    finder, matcher = _HeadwordFinder(dictionary, resources), _GlossMatcher(dictionary, resources)
    sentences_of: Counter[int] = Counter()
    holding: dict[str, set[int]] = defaultdict(set)
    numbers: dict[tuple[int, _Gloss], int] = {}
    pairings: list[_Pairing] = []
    claims: list[list[int]] = []  # for each English word that some gloss matched, the pairings that did
    for sentence, (japanese, words) in enumerate(corpus):
        for word in words:
            holding[word].add(sentence)
        claimants = defaultdict(list)
        for headword in finder.headwords(japanese):
            sentences_of[headword.id] += 1
            for gloss, position in matcher.matches(headword, words):
                number = numbers.setdefault((headword.id, gloss), len(pairings))
                if number == len(pairings):
                    pairings.append((headword, gloss))
                claimants[position].append(number)
        claims += claimants.values()

    @cache
    def chance(gloss: _Gloss) -> float:
        places = [set().union(*(holding.get(form, ()) for form in forms)) for forms in gloss.words]
        return len(set.intersection(*places)) / (len(corpus) + 1)

    owners = [headword.id for headword, _ in pairings]
    counts = _share_out(claims, owners, [sentences_of[owner] for owner in owners], [chance(g) for _, g in pairings])
    rows = defaultdict(list)
    for (headword, gloss), count in zip(pairings, counts, strict=True):
        if count >= _LEAST_COUNT:
            rows[headword.id, gloss.part, headword.name].append((-round(count, 1), gloss.key))
    yield "# JMdict id, part of speech, name, then pairs of gloss and count. Written by `sltrans learn tables`."
    for row in sorted(rows):
        yield "\t".join([*map(str, row), *(f"{key}\t{-count:g}" for count, key in sorted(rows[row]))])


def _share_out(claims: list[list[int]], owners: list[int], sizes: list[int], chances: list[float]) -> list[float]:
    """Expectation-maximisation: each English word is shared among chance and the headwords that claim it."""
    counts = [0.0] * len(owners)
    for claim in claims:
        for number in claim:
            counts[number] += 1
    for _ in range(_ROUNDS):
        rates = [count / size for count, size in zip(counts, sizes, strict=True)]
        counts = [0.0] * len(owners)
        for claim in claims:
            # One headword's parts of speech are counted apart, and are no rivals.
            by_owner = {owners[number]: rates[number] for number in claim}
            for number in claim:
                rivals = sum(rate for owner, rate in by_owner.items() if owner != owners[number])
                counts[number] += rates[number] / (rates[number] + rivals + chances[number])
    return [count - size * chance / 2 for count, size, chance in zip(counts, sizes, chances, strict=True)]


class _HeadwordFinder:
    def __init__(self, dictionary: Dictionary, resources: Resources) -> None:
        self._dictionary = dictionary
        self._function_tags = GlossTables(resources).words["function-tag"]
        self._tagger = corpus_tagger()

    def headwords(self, japanese: str) -> list[Headword]:
        """Those of single tokens, and of runs of adjacent tokens."""
        tokens = self._tokens(japanese)
        found: list[Headword] = []
        for start, token in enumerate(tokens):
            if token.is_content:
                found += self._single(token)
                text = token.surface
                for last in tokens[start + 1 : start + _MOST_TOKENS]:
                    found += (self._dictionary.find(text + last.base) or self._dictionary.find(text + last.surface))[:1]
                    text += last.surface
        return list({headword.id: headword for headword in found}.values())

    def _single(self, token: _Token) -> list[Headword]:
        headwords = self._dictionary.find(token.base) or self._dictionary.find(token.lemma)
        if not headwords:
            return []
        # The tagger's choice among homographs is often wrong, so the likeliest entry may claim the word too.
        in_kana = to_hiragana(token.base) == token.reading
        tagged = (h for h in headwords if (token.lemma in h.spellings if in_kana else token.reading in h.readings))
        return [next(tagged, headwords[0]), headwords[0]]

    def _tokens(self, japanese: str) -> list[_Token]:
        text = _UNTAGGABLE.sub(" ", unicodedata.normalize("NFKC", japanese[:LONGEST_SENTENCE]))
        return [
            _Token(
                node.surface,
                node.feature.orthBase or node.surface,
                (node.feature.lemma or node.surface).partition("-")[0],
                to_hiragana(node.feature.kanaBase or ""),
                node.feature.pos1 not in self._function_tags,
            )
            for node in self._tagger(text)
        ]


class _GlossMatcher:
    def __init__(self, dictionary: Dictionary, resources: Resources) -> None:
        self._english = EnglishWords(resources)
        self._normaliser = GlossNormaliser(dictionary, self._english, resources)
        self._unsought = GlossTables(resources).words["unsought"]
        self._indexes: dict[int, dict[str, list[_Gloss]]] = {}

    def matches(self, headword: Headword, words: list[str]) -> list[tuple[_Gloss, int]]:
        """The glosses in `words`, each with where it starts. One inside a longer one of its part is left out."""
        index = self._index(headword)
        found: dict[_Gloss, list[int]] = {}
        for start, word in enumerate(words):
            for gloss in index.get(word, ()):
                if gloss not in found and (positions := _positions(gloss, words, start)):
                    found[gloss] = positions
        return [
            (gloss, positions[0])
            for gloss, positions in found.items()
            if not any(other.part == gloss.part and set(positions) < set(wider) for other, wider in found.items())
        ]

    def _index(self, headword: Headword) -> dict[str, list[_Gloss]]:
        """The headword's glosses by the forms of their first word."""
        if headword.id not in self._indexes:
            index = self._indexes[headword.id] = defaultdict(list)
            for part in PARTS:
                keys = (gloss_key(candidate.english) for candidate in self._normaliser.candidates(headword, part))
                for gloss in filter(None, (self._gloss(part, key) for key in dict.fromkeys(keys))):
                    for form in gloss.words[0]:
                        index[form].append(gloss)
        return self._indexes[headword.id]

    def _gloss(self, part: str, key: str) -> _Gloss | None:
        words = key.split()
        if not words or len(words) > _MOST_WORDS:
            return None
        head = words[0] if part == "verb" else self._english.head(key)
        forms = frozenset([head, *(self._english.inflect(head, form) for form in _FORMS.get(part, ()))])
        sought = [word for word in words if word not in self._unsought]
        if not sought or all(map(self._english.is_preposition, sought)) and part == "verb":
            return None
        return _Gloss(part, key, tuple(forms if word == head else frozenset([word]) for word in sought))


def _positions(gloss: _Gloss, words: list[str], start: int) -> list[int]:
    reach = 1 + _VERB_GAP * (gloss.part == "verb")
    positions = [start]
    for forms in gloss.words[1:]:
        window = range(positions[-1] + 1, min(len(words), positions[-1] + 1 + reach))
        position = next((position for position in window if words[position] in forms), None)
        if position is None:
            return []
        positions.append(position)
    return positions
