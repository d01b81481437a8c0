"""Finds a user's terms in text, so that the tagger cannot cut them or join them to their neighbours."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

from sltrans.morphology.normalising import is_japanese
from sltrans.morphology.tagger import Tagger

_CONTEXT = 12  # characters on each side that the tagger is shown
_SHORTEST = 3  # a shorter term is too easily part of something else, and waits for the tagger's tokens


class TermFinder:
    def __init__(self, terms: Iterable[str], tagger: Tagger) -> None:
        self._tagger = tagger
        self._terms = {term for term in terms if len(term) >= _SHORTEST and any(map(is_japanese, term))}
        lengths = defaultdict(set)
        for term in self._terms:
            lengths[term[0]].add(len(term))
        self._lengths = {first: sorted(sizes, reverse=True) for first, sizes in lengths.items()}

    def spans(self, text: str) -> list[tuple[int, int]]:
        """The longest terms from left to right, but none that lies inside a longer word of the dictionary."""
        spans: list[tuple[int, int]] = []
        for start, letter in enumerate(text if self._terms else ""):
            if letter in self._lengths and not (spans and start < spans[-1][1]):
                ends = (start + size for size in self._lengths[letter] if start + size <= len(text))
                end = next((end for end in ends if text[start:end] in self._terms), 0)
                if end and not self._is_inside_a_word(text, start, end):
                    spans.append((start, end))
        return spans

    def _is_inside_a_word(self, text: str, start: int, end: int) -> bool:
        offset = max(0, start - _CONTEXT)
        words = self._tagger.words(text[offset : end + _CONTEXT].replace("\0", " "))
        holders = (word for word in words if word.start + offset <= start and end <= word.end + offset)
        return any(word.end - word.start > end - start and word.is_listed for word in holders)
