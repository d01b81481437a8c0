"""Divide a turn's pieces into sentences."""

from __future__ import annotations

from collections.abc import Iterator

from sltrans.morphology.pairing import CLOSERS, OPENERS
from sltrans.morphology.patterns import PatternTable
from sltrans.morphology.pieces import Piece

WORDS = {"text", "literal", "word", "number", "quantity", "silent"}
LONGEST = 150  # characters in a sentence, which bounds the parser's work
_TRAILING = {"stop", "pause", "comma", "decoration", *CLOSERS}


class Splitter:
    def __init__(self, punctuation: PatternTable, text: str) -> None:
        self._tests, self._text = punctuation, text

    def sentences(self, pieces: list[Piece]) -> Iterator[list[Piece]]:
        """Each piece is in exactly one sentence. An aside follows the sentence that it interrupts."""
        current: list[Piece] = []
        asides: list[list[Piece]] = []
        has_words = ended = False
        quoted_until = index = 0
        while index < len(pieces):
            piece = pieces[index]
            if piece.kind == "aside" and piece.partner:
                close = pieces.index(piece.partner, index)
                inner = list(self.sentences(pieces[index + 1 : close])) or [[]]
                inner[0].insert(0, piece)
                inner[-1].append(piece.partner)
                if current:
                    asides += inner
                else:
                    yield from inner
                index = close + 1
                continue
            if (ended and piece.kind not in _TRAILING) or (has_words and piece.kind == "bullet"):
                yield from self.shortened(current)
                yield from asides
                current, asides, has_words, ended = [], [], False, False
            current.append(piece)
            if piece.kind in WORDS:
                has_words = True
            elif piece.kind == "quote" and piece.partner and piece.start >= quoted_until:
                if has_words or self._tests.test("quote-goes-on").match(self._text, piece.partner.end):
                    quoted_until = piece.partner.end
            elif has_words and piece.start >= quoted_until and self._ends_sentence(piece):
                ended = True
            index += 1
        if current:
            yield from self.shortened(current)
        yield from asides

    def _ends_sentence(self, piece: Piece) -> bool:
        if piece.kind == "stop":
            return not self._tests.test("stop-goes-on").match(self._text, piece.end)
        if piece.kind == "decoration":
            return not self._tests.test("unfinished").match(self._text, piece.start)
        return piece.kind in CLOSERS and bool(self._tests.test("complete").match(self._text, piece.end))

    def shortened(self, pieces: list[Piece]) -> Iterator[list[Piece]]:
        """Cut an overlong sentence: at a comma if it has one, else between pieces."""
        if not pieces or pieces[-1].end - pieces[0].start <= LONGEST:
            yield pieces
            return
        current: list[Piece] = []
        for piece in (part for whole in pieces for part in self._chopped(whole)):
            while current and piece.kind in WORDS | OPENERS and piece.end - current[0].start > LONGEST:
                commas = [at for at, earlier in enumerate(current, 1) if earlier.kind in ("comma", "stop", "pause")]
                cut = commas[-1] if commas else len(current)
                yield current[:cut]
                current = current[cut:]
            current.append(piece)
        yield current

    def _chopped(self, piece: Piece) -> Iterator[Piece]:
        start = piece.start
        while piece.kind == "text" and piece.end - start > LONGEST:
            for test in ("clause-end", "phrase-end"):
                ends = list(self._tests.test(test).finditer(self._text, start + LONGEST // 3, start + LONGEST))
                if ends:
                    break
            end = ends[-1].end() if ends else start + LONGEST
            yield Piece("text", start, end)
            start = end
        yield piece if start == piece.start else Piece("text", start, piece.end)
