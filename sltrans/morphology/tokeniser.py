"""The front half of the morph stage: from typed text to sentences of tagged tokens."""

from __future__ import annotations

from collections.abc import Iterable

from sltrans.morphology.assembling import assemble, has_japanese, passed_through
from sltrans.morphology.normalising import Normaliser, NormalText
from sltrans.morphology.pairing import pair_up
from sltrans.morphology.pieces import Piece
from sltrans.morphology.scanning import Scanner
from sltrans.morphology.splitting import WORDS, Splitter
from sltrans.morphology.tagger import Tagger
from sltrans.morphology.terms import TermFinder
from sltrans.morphology.tokens import Token, TokenisedSentence
from sltrans.resources import Resources


class Tokeniser:
    def __init__(self, resources: Resources) -> None:
        self._normaliser = Normaliser(resources)
        self._tagger = Tagger(resources)
        self._scanner = Scanner(resources, self._tagger)

    @property
    def tagger(self) -> Tagger:
        return self._tagger

    def keep_whole(self, terms: Iterable[str]) -> None:
        """Make each of these words one token, whatever the tagger would do with it."""
        self._scanner.terms = TermFinder(terms, self._tagger)

    def sentences(self, text: str) -> list[TokenisedSentence]:
        """Any string gives a result, in linear time; a blank one gives no sentences."""
        normal = self._normaliser.normalise(text)
        if not normal.text.strip():
            return []
        pieces = self._scanner.scan(normal)
        pair_up(pieces, normal.text)
        if not has_japanese(normal, pieces):
            return [passed_through(normal, pieces)]
        splitter = Splitter(self._scanner.punctuation, normal.text)
        return [assemble(normal, sentence, self._tagger) for sentence in splitter.sentences(pieces)]

    def tag(self, text: str) -> list[Token]:
        """The tokens that `sentences` would give for these words, with no splitting: every mark is a token."""
        normal, parts = self.cut(text)
        return [token for part in parts for token in self._tagger.tokens(normal, part)]

    def cut(self, text: str) -> tuple[NormalText, list[list[Piece]]]:
        """What `tag` gives to the tagger."""
        normal = self._normaliser.normalise(text)
        pieces = [_as_token(piece) for piece in self._scanner.scan(normal) if normal.text[piece.start].strip()]
        return normal, list(Splitter(self._scanner.punctuation, normal.text).shortened(pieces))


def _as_token(piece: Piece) -> Piece:
    if piece.kind not in WORDS and piece.kind != "comma":
        piece.kind = "symbol"
    return piece
