"""Compares English without regard to case or contractions."""

from __future__ import annotations

import re

from sltrans.lexicon.word_lists import RewriteTable
from sltrans.resources import Resources

_QUOTES = str.maketrans("‘’“”", "''\"\"")


class Wording:
    def __init__(self, resources: Resources) -> None:
        self._expansions = RewriteTable(resources, "lexicons/english", "expansions.txt")

    def expanded(self, english: str) -> str:
        return " ".join(self._expansions.chain("expand", english.translate(_QUOTES).lower()).split())

    def contains(self, english: str, phrase: str) -> bool:
        """As whole words."""
        wanted = self.expanded(phrase)
        start, end = (r"\b" * edge.isalnum() for edge in (wanted[:1], wanted[-1:]))
        return re.search(start + re.escape(wanted) + end, self.expanded(english)) is not None
