"""Find what must be protected from the tagger, the numbers and the punctuation."""

from __future__ import annotations

import re

from sltrans.morphology.normalising import NormalText, narrow
from sltrans.morphology.patterns import PatternTable, Rule
from sltrans.morphology.pieces import Canvas, Piece
from sltrans.morphology.quantities import QuantityReader
from sltrans.morphology.tagger import Tagger
from sltrans.morphology.terms import TermFinder
from sltrans.resources import Resources

_KINDS = {
    *("literal", "verbatim", "word", "decoration", "bullet", "symbol", "stop", "comma", "pause"),
    *("quote", "unquote", "aside", "unaside", "markup", "unmarkup"),
}


class Scanner:
    def __init__(self, resources: Resources, tagger: Tagger) -> None:
        self._protected = PatternTable(resources, "protected.table", _KINDS)
        self._quantities = QuantityReader(resources, tagger)
        self.punctuation = PatternTable(resources, "punctuation.table", _KINDS)
        self.terms = TermFinder((), tagger)

    def scan(self, normal: NormalText) -> list[Piece]:
        def read(rule: Rule, match: re.Match[str]) -> Piece:
            start, end = match.span()
            if rule.kind == "verbatim":
                return Piece("literal", start, end, normal.typed(start, end))
            if rule.kind == "literal":
                return Piece("literal", start, end, rule.result or narrow(normal.typed(start, end)))
            typed = normal.typed(start, end)
            return Piece(rule.kind, start, end, rule.result or (typed if rule.kind == "decoration" else narrow(typed)))

        canvas = Canvas(normal.text)
        canvas.claim(self._protected, read)
        canvas.claim_words(self.terms.spans(canvas.text))
        self._quantities.claim(canvas)
        canvas.claim(self.punctuation, read)
        return canvas.pieces()
