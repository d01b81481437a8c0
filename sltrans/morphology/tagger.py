"""fugashi and UniDic, behind an interface that knows pieces and tokens."""

from __future__ import annotations

import csv
import os
import shlex
from collections.abc import Sequence
from functools import lru_cache

import fugashi
import unidic_lite

from sltrans.errors import RuleError
from sltrans.morphology.normalising import NormalText
from sltrans.morphology.paging import release_dictionary_pages
from sltrans.morphology.patterns import rows
from sltrans.morphology.pieces import Piece
from sltrans.morphology.tokens import Token
from sltrans.resources import Resources

_HIRAGANA = {code: code - 0x60 for code in range(0x30A1, 0x30F7)}
_RELEASE_AFTER = 1_200  # characters
_COMMA = "\u3001"
_Features = tuple[str, str, str, str, str, str, str, bool]  # Token's fields from `tag` to `is_listed`


class Tagger:
    def __init__(self, resources: Resources) -> None:
        self._mecab = fugashi.GenericTagger(f"-r {shlex.quote(os.devnull)} -d {shlex.quote(unidic_lite.DICDIR)}")
        self._unreleased = 0
        self._stand_ins: dict[str, str] = {}
        self._tags: dict[str, str] = {}
        self._counters: dict[str, _Features] = {}
        self._kinds: dict[str, tuple[str, ...]] = {}
        for source, columns in rows(resources, "tagging.table"):
            match columns:
                case ["kind", kind, tags]:
                    self._kinds.setdefault(kind, tuple(tags.split()))
                case ["stand-in", kind, word]:
                    self._stand_ins.setdefault(kind, word)
                case ["tag", kind, tag]:
                    self._tags.setdefault(kind, tag)
                case ["counter", word, reading, tag]:
                    self._counters.setdefault(word, (tag, word, word, reading, "", "", reading, True))
                case _:
                    expected = "stand-in KIND WORD, tag KIND TAG, kind KIND TAGS or counter WORD READING TAG"
                    raise RuleError(source, f"expected {expected}")

    @property
    def noun_tag(self) -> str:
        return self._tags["word"]

    def is_kind(self, word: Token, kind: str) -> bool:
        """Whether its tag begins with one of the kind's, or its base form is one."""
        members = self._kinds.get(kind, ())
        return word.tag.startswith(members) or word.base in members

    def predicate(self, text: str) -> list[Token]:
        """The words of `text`, tagged as they would be after an object."""
        lead = self._stand_ins.get("object", "") + " "
        words = [word for word in self.words(lead + text) if word.start >= len(lead)]
        for word in words:
            word.start, word.end = word.start - len(lead), word.end - len(lead)
        return words

    def is_numeral(self, word: Token) -> bool:
        return word.tag == self._tags["numeral"]

    def words(self, text: str) -> list[Token]:
        """UniDic's words, with offsets into `text`, which must be short and hold no NUL."""
        self._unreleased += len(text)
        if self._unreleased > _RELEASE_AFTER:
            release_dictionary_pages()
            self._unreleased = 0
        words = []
        end = 0
        for node in self._mecab(text):
            surface = node.surface
            start = text.find(surface, end)
            end = start + len(surface)
            words.append(Token(surface, start, end, *_features(surface, node.feature_raw)))
        return words

    def tokens(self, normal: NormalText, pieces: Sequence[Piece]) -> list[Token]:
        """Tag the pieces as one sentence, with an ordinary word standing in for each that is not plain text."""
        shown = [
            self._stand_ins.get(piece.noun_class)
            or self._stand_ins.get(piece.kind)
            or normal.text[piece.start : piece.end]
            for piece in pieces
        ]
        # MeCab never joins across a space, but still weighs the words on its two sides together.
        words = self.words(" ".join(shown))
        tokens: list[Token] = []
        at = index = 0
        for piece, text in zip(pieces, shown, strict=True):
            first = index
            while index < len(words) and words[index].start < at + len(text):
                index += 1
            if piece.kind == "text":
                shift = piece.start - at
                for word in words[first:index]:
                    word.start, word.end = normal.starts[word.start + shift], normal.ends[word.end + shift - 1]
                    if tokens and tokens[-1].tag == "number" and word.surface in self._counters:
                        word = Token(word.surface, word.start, word.end, *self._counters[word.surface])
                    tokens.append(word)
            elif piece.kind != "silent":
                tokens.append(self._whole(normal, piece, words[first].tag if first < index else ""))
            elif tokens:
                tokens[-1].end = normal.ends[piece.end - 1]
            at += len(text) + 1
        return tokens

    def _whole(self, normal: NormalText, piece: Piece, tag_found: str) -> Token:
        start, end = normal.span(piece.start, piece.end)
        kind, english = piece.kind, piece.english
        surface = _COMMA if kind == "comma" else english if kind == "literal" else normal.text[piece.start : piece.end]
        tag = self._tags.get(kind, kind)
        if kind == "symbol" and tag_found.partition("-")[0] == tag.partition("-")[0]:
            tag = tag_found
        if kind == "word":
            return Token(surface, start, end, tag, surface, surface, english, lemma_reading=english)
        return Token(surface, start, end, tag, surface, surface, "", english=english, noun_class=piece.noun_class)


@lru_cache(maxsize=4_000)
def _features(surface: str, raw: str) -> _Features:
    fields = ["" if field == "*" else field for field in next(csv.reader([raw]))]
    tag = "-".join(filter(None, fields[:4]))
    if len(fields) < 19:
        reading = surface.translate(_HIRAGANA) if all("\u3041" <= kana <= "\u30fc" for kana in surface) else ""
        return tag, surface, surface, reading, "", "", reading, False
    lemma = fields[7].partition("-")[0] or surface
    reading, lemma_reading = fields[18].translate(_HIRAGANA), fields[6].translate(_HIRAGANA)
    return tag, fields[10] or surface, lemma, reading, fields[5], fields[4], lemma_reading, True
