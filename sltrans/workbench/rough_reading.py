"""A Japanese sentence's words and a guess at their heads, from the tagger alone, since parsing a corpus is slow."""

from __future__ import annotations

import unicodedata
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from sltrans.lexicon.kana import to_hiragana
from sltrans.lexicon.lexicon import Lexicon
from sltrans.lexicon.line import PREDICATES
from sltrans.lexicon.word_lists import WordSets
from sltrans.workbench.corpus_tagger import LONGEST_SENTENCE, corpus_tagger

_MOST_TOKENS = 4
_PARTS = ("noun", "verb", "adj", "adv", "det", "conj")


class _Token(NamedTuple):
    surface: str
    base: str
    lemma: str
    reading: str
    kind: str


@dataclass(slots=True, eq=False)
class RoughWord:
    name: str
    cat: str
    noun_class: str
    weak: bool = False  # a pronoun or determiner
    particle: str = ""  # the first after it
    copular: bool = False
    closed: bool = False  # something stands between it and the next word
    head: RoughWord | None = None


class RoughReader:
    def __init__(self, lexicon: Lexicon, table: WordSets) -> None:
        self._lexicon, self._table = lexicon, table
        self._kinds = {tag: kind for kind in (*_PARTS, "particle", "auxiliary") for tag in table[kind]}
        self._verbal = lexicon.notation.japanese["verbal"][0]
        self._tagger = corpus_tagger()
        self._word, self._run = cache(lexicon.word), cache(self._read_run)
        self._known: dict[tuple[str, str], _Token] = {}

    def words(self, japanese: str) -> list[RoughWord]:
        tokens, words, start = self._tokens(japanese), list[RoughWord](), 0
        while start < len(tokens):
            token = tokens[start]
            if token.kind in _PARTS and not self._is_grammar(tokens, start):
                word, start = self._longest(tokens, start)
                words += [word] if word else []
                continue
            if words and not words[-1].closed:
                words[-1].particle = token.surface if token.kind == "particle" else ""
                words[-1].copular, words[-1].closed = token.kind == "auxiliary", True
            start += 1
        for position, word in enumerate(words[:-1]):
            word.head = self._head(word, words[position + 1 :])
        return words

    def _is_grammar(self, tokens: list[_Token], position: int) -> bool:
        """Whether a token that is tagged as a word serves as an ending, or as part of a particle."""
        lemma, before = tokens[position].lemma, tokens[position - 1].lemma if position else ""
        after = tokens[position + 1].lemma if position + 1 < len(tokens) else ""
        return any(lemma in self._table[key] for key in ("grammar", f"after {before}", f"between {before} {after}"))

    def _head(self, word: RoughWord, later: list[RoughWord]) -> RoughWord | None:
        """The next predicate; or the last part of the next noun, for what can modify one."""
        if word.cat == "noun" and not word.closed and later[0].cat == "noun" and word.noun_class != "relative":
            return later[0]
        modifies = word.particle in self._table["adnominal"] or (word.cat not in ("noun", "adv") and not word.particle)
        if modifies and (noun := next((w for w in later[:3] if w.cat == "noun" and w.closed), None)):
            return noun
        return next((w for w in later if w.cat in PREDICATES or w.copular), None)

    def _longest(self, tokens: list[_Token], start: int) -> tuple[RoughWord | None, int]:
        for end in range(min(len(tokens), start + _MOST_TOKENS), start, -1):
            first, last = tokens[start], tokens[end - 1]
            light = last.kind == "noun" and end < len(tokens) and tokens[end].lemma in self._table["light"]
            if end == start + 1:
                spelling, cat, hints = first.base, first.kind, (first.reading, first.lemma)
            else:
                stem = "".join(token.surface for token in tokens[start : end - 1])
                whole = all(token.kind == first.kind for token in tokens[start:end])
                spelling, cat = self._run(stem + last.base, stem + last.surface, first.kind if whole else "")
                hints = ("", "")
            if cat and light and (word := self._word(spelling, "verb", *hints, self._verbal)):
                return RoughWord(word.name, word.cat, ""), end + 1
            if cat and (word := self._word(spelling, cat, *hints)):
                weak = "pronoun" in word.marks or (word.cat == "det" and "inner" not in word.marks)
                return RoughWord(word.name, word.cat, word.noun_class, weak), end
        return None, start + 1

    def _read_run(self, base: str, surface: str, kind: str) -> tuple[str, str]:
        """The spelling and part of speech of a word of several tokens. JMdict is asked only about compounds."""
        for spelling in (base, surface):
            if cats := [cat for cat, _, _ in self._lexicon.spelled(spelling) if cat in _PARTS]:
                return spelling, cats[0]
        return (base, kind) if kind and self._lexicon.dictionary.find(base) else ("", "")

    def _tokens(self, japanese: str) -> list[_Token]:
        text = "".join(filter(str.isprintable, unicodedata.normalize("NFKC", japanese[:LONGEST_SENTENCE])))
        tokens = []
        for node in self._tagger(text):
            key = (node.surface, node.feature_raw)
            if key not in self._known:
                feature = node.feature
                self._known[key] = _Token(
                    node.surface,
                    feature.orthBase or node.surface,
                    (feature.lemma or node.surface).partition("-")[0],
                    to_hiragana(feature.kanaBase or ""),
                    self._kinds.get(feature.pos1, ""),
                )
            tokens.append(self._known[key])
        return tokens
