"""A turn cut into pieces: Japanese text for the tagger, and everything that the tagger must not see."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from operator import attrgetter

from sltrans.morphology.patterns import PatternTable, Rule

HIDDEN = "\x01"
_MASKS = {"literal": "\x02", "word": "\x02", "number": "\x03", "quantity": "\x03"}
_MASK = re.compile("[\0-\x03]")
_UNCLAIMED = re.compile("[^\0\x02\x03 ]+")


@dataclass(slots=True, eq=False)
class Piece:
    """Offsets count characters of the normalised text. `kind` is "text", or a kind of the tables."""

    kind: str
    start: int
    end: int
    english: str = ""
    noun_class: str = ""
    partner: Piece | None = None  # the other half of a pair of quotes, brackets or tags


class Canvas:
    """Text in which each claimed stretch is masked, so that a later rule sees only what earlier ones left."""

    def __init__(self, text: str) -> None:
        self.text = text
        self._claimed: list[Piece] = []

    def claim(self, table: PatternTable, read: Callable[[Rule, re.Match[str]], Piece | None]) -> None:
        """Try the table's rules in order. `read` makes a piece of a match, or declines it."""

        def mask(match: re.Match[str]) -> str:
            piece = read(rule, match) if match[0] and not _MASK.search(match[0]) else None
            if piece is None:
                return match[0]
            self._claimed.append(piece)
            return _MASKS.get(piece.kind, "\0") * len(match[0])

        for cue, rules in table.sections:
            if cue.regex.search(self.text):
                for rule in rules:
                    self.text = rule.pattern.regex.sub(mask, self.text)

    def claim_words(self, spans: list[tuple[int, int]]) -> None:
        if spans:
            characters = list(self.text)
            for start, end in spans:
                self._claimed.append(Piece("word", start, end))
                characters[start:end] = _MASKS["word"] * (end - start)
            self.text = "".join(characters)

    def hide(self, spans: list[tuple[int, int]]) -> None:
        """Keep rules off these stretches, which stay ordinary text."""
        if spans:
            characters = list(self.text)
            for start, end in spans:
                characters[start:end] = HIDDEN * (end - start)
            self.text = "".join(characters)

    def pieces(self) -> list[Piece]:
        """Everything but spaces, in order."""
        texts = [Piece("text", *match.span()) for match in _UNCLAIMED.finditer(self.text)]
        return sorted(texts + self._claimed, key=attrgetter("start"))
