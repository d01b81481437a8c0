"""Count which English translates each word in a parallel corpus, beside each of its neighbours."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from sltrans.lexicon.choice_counts import ALONE, CLASS, COMPOUND, DEPENDENT, HEAD, POSSESSIVE, choice_key
from sltrans.lexicon.lexicon import Lexicon
from sltrans.lexicon.line import Line
from sltrans.lexicon.word_lists import WordSets
from sltrans.workbench.rough_reading import RoughWord

_MOST_WORDS = 3
_VERB_GAP = 3  # words that may stand between those of a verb's English: "pick the children up"
_LEAST_COUNT = 0.6
_ROUNDS = 2
_LIKE_PARTS = ("noun", "adj", "adv", "det", "conj")
_FORMS = {
    "verb": ("third", "past", "participle", "ing"),
    "noun": ("plural",),
    "adj": ("comparative", "superlative", "adverb"),
}

_Tally = dict[str, float]
Sentence = tuple[list[RoughWord], list[str]]
_Index = dict[str, list[tuple[str, tuple[frozenset[str], ...]]]]  # keys with the forms of each word, by the first


class _Claim(NamedTuple):
    word: RoughWord
    choice: tuple[str, str]  # the word's name, and the English's key
    positions: tuple[int, ...]


def choice_lines(corpus: Sequence[Sentence], lexicon: Lexicon, table: WordSets) -> Iterator[str]:
    finder = _Finder(lexicon)
    claims = [finder.claims(words, english) for words, english in corpus]
    rates, chance = _rates(corpus, claims)
    counts: dict[str, dict[str, _Tally]] = defaultdict(lambda: defaultdict(lambda: defaultdict(float)))
    for (words, english), claimed in zip(corpus, claims, strict=True):
        places = {}
        for claim, share in _shares(claimed, rates, chance):
            for cue in _cues(claim.word, words):
                counts[claim.choice[0]][claim.choice[1]][cue] += share
            if share > 0.5:
                places[claim.word] = claim.positions
        for word in places:
            if word.head and (found := _particle(word, places, english, table, lexicon)):
                for cue in (ALONE, *_described(DEPENDENT, word), *_described(HEAD, word.head)):
                    counts[found[0]][found[1]][cue] += 1
    yield "# A word, its English, then pairs of CUE and COUNT. Written by `sltrans learn tables`."
    for name, keys in sorted(counts.items()):
        yield from _written(name, keys)


def _written(word: str, keys: dict[str, _Tally]) -> Iterator[str]:
    """The cues of a word that only ever had one English are left out."""
    kept = {key: cues for key, cues in sorted(keys.items()) if cues[ALONE] >= _LEAST_COUNT}
    for key, cues in kept.items() if word.isprintable() and "#" not in word else ():
        shown = (cue for cue in sorted(cues) if cues[cue] >= _LEAST_COUNT and cue.isprintable() and "#" not in cue)
        yield "\t".join([word, key, *(f"{c}\t{round(cues[c]):d}" for c in shown if len(kept) > 1 or c == ALONE)])


def _cues(word: RoughWord, words: list[RoughWord]) -> list[str]:
    dependents = (other for other in words if other.head is word and not other.weak)
    cues = [ALONE, *(cue for other in dependents for cue in _described(DEPENDENT, other))]
    return list(dict.fromkeys(cues + (_described(HEAD, word.head) if word.head else [])))


def _described(side: str, word: RoughWord) -> list[str]:
    return [side + word.name, *([side + CLASS + word.noun_class] if word.noun_class else [])]


def _particle(
    word: RoughWord, places: dict[RoughWord, tuple[int, ...]], english: list[str], table: WordSets, lexicon: Lexicon
) -> tuple[str, str] | None:
    """The key of the particle after a noun, and what joins the noun's English to the rest."""
    kind = next((kind for kind in ("adnominal", "case") if word.particle in table[kind]), "")
    if not kind or word.cat != "noun" or word.weak:
        return None
    is_preposition = lexicon.english_words.is_preposition
    name, start, end = f"{word.particle}:{kind}", places[word][0], places[word][-1]
    if kind == "adnominal":
        if word.head not in places:
            return None
        head = places[word.head]
        if english[end].endswith(POSSESSIVE) or head[0] == end + 1:
            return name, POSSESSIVE if english[end].endswith(POSSESSIVE) else COMPOUND
        between = english[head[-1] + 1 : start]
        return (name, between[0]) if 0 < len(between) < 4 and is_preposition(between[0]) else None
    before = [other for other in english[max(0, start - 3) : start] if other not in table["passed"]][::-1]
    found = next((other for other in before[:2] if is_preposition(other)), "")
    return (name, found) if found else None


def _rates(corpus: Sequence[Sentence], claims: list[list[_Claim]]) -> tuple[dict[tuple[str, str], float], _Tally]:
    """How often each word has each English, by expectation-maximisation; and how often that comes by chance."""
    seen = Counter(word.name for words, _ in corpus for word in words)
    counts = Counter(claim.choice for claimed in claims for claim in claimed)
    holding = Counter(word for _, english in corpus for word in set(english))
    chance = {word: count / len(corpus) for word, count in holding.items()}
    rates = {choice: count / seen[choice[0]] for choice, count in counts.items()}
    for _ in range(_ROUNDS):
        shared: dict[tuple[str, str], float] = defaultdict(float)
        for claimed in claims:
            for claim, share in _shares(claimed, rates, chance):
                shared[claim.choice] += share
        rates = {choice: count / seen[choice[0]] for choice, count in shared.items()}
    return rates, chance


def _shares(
    claims: list[_Claim], rates: dict[tuple[str, str], float], chance: _Tally
) -> Iterator[tuple[_Claim, float]]:
    """An English word is shared among chance and the words that claim it, and no word has more than one English."""
    at: dict[int, float] = defaultdict(float)
    of: dict[RoughWord, float] = defaultdict(float)
    for claim in claims:
        at[claim.positions[0]] += rates[claim.choice]
    shares = [rates[c.choice] / (at[c.positions[0]] + chance.get(c.choice[1], 0)) for c in claims]
    for claim, share in zip(claims, shares, strict=True):
        of[claim.word] += share
    return ((claim, share / max(1, of[claim.word])) for claim, share in zip(claims, shares, strict=True))


class _Finder:
    """Looks in a sentence for the English that the lexicon and JMdict give its words."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._index, self._lines = cache(self._read_index), cache(lexicon.lines)

    def claims(self, words: list[RoughWord], english: list[str]) -> list[_Claim]:
        english = [word.removesuffix(POSSESSIVE) for word in english]
        claims = []
        for word in words:
            collocations = self._lines(word.name, word.cat).by_fixed_word
            fixed = (other.name for other in words if other.name in collocations)
            indexes = [self._index(word.name, word.cat, name) for name in ("", *fixed)]
            found: dict[str, tuple[int, ...]] = {}
            for index in indexes:
                for start, first in enumerate(english):
                    for key, forms in index.get(first, ()):
                        if key not in found and (positions := _positions(forms, english, start, word.cat)):
                            found[key] = positions
            for key, positions in found.items():
                if not any(set(positions) < set(wider) for wider in found.values()):
                    claims.append(_Claim(word, (word.name, key), positions))
        return claims

    def _read_index(self, name: str, cat: str, fixed: str) -> _Index:
        """The tagger's noun may be our adverb, so lines of those parts are looked for too."""
        index: _Index = defaultdict(list)
        for part in dict.fromkeys((cat, *(() if fixed or cat == "verb" else _LIKE_PARTS))):
            lines = self._lines(name, part)
            own: list[Line] = lines.by_fixed_word[fixed] if fixed else lines.plain
            texts = [text for line in own for text in line.english]
            if not fixed and (own or part == cat):
                texts += [candidate.english for candidate in self._lexicon.glosses_of(name, part)]
            for key in sorted(set(map(choice_key, texts))):
                if 0 < len(words := key.split()) <= _MOST_WORDS:
                    forms = tuple(self._forms(word, part, place, len(words)) for place, word in enumerate(words))
                    for first in forms[0]:
                        index[first].append((key, forms))
        return dict(index)

    def _forms(self, word: str, cat: str, place: int, length: int) -> frozenset[str]:
        forms = _FORMS.get(cat, ()) if place == (0 if cat == "verb" else length - 1) else ("plural",) * (cat == "verb")
        return frozenset([word, *(self._lexicon.english_words.inflect(word, form) for form in forms)])


def _positions(forms: tuple[frozenset[str], ...], english: list[str], start: int, cat: str) -> tuple[int, ...]:
    reach = 1 + _VERB_GAP * (cat == "verb")
    positions = [start]
    for allowed in forms[1:]:
        window = range(positions[-1] + 1, min(len(english), positions[-1] + 1 + reach))
        position = next((position for position in window if english[position] in allowed), None)
        if position is None:
            return ()
        positions.append(position)
    return tuple(positions)
