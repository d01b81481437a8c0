"""The text of a JMdict gloss, made plain, and the tables that say how."""

from __future__ import annotations

import re
from typing import NamedTuple

from sltrans.lexicon.word_lists import RewriteTable, WordSets, read_lists
from sltrans.resources import Resources

FOLDER = "lexicons/dictionary"

_PLAIN = re.compile(r"[^\W_]+(?:[ '&./-]+[^\W_]+)*['.]?")
_NOTATION = re.compile(r"(?<![\w-])[W-Z](?![\w-])")


class Rendering(NamedTuple):
    english: str
    cost: float = 0.0  # in log-weight: how much worse it is than a gloss that needed no mending
    marks: tuple[str, ...] = ()


class GlossTables:
    def __init__(self, resources: Resources) -> None:
        self.patterns = RewriteTable(resources, FOLDER, "gloss-patterns.txt")
        self.words = WordSets(resources, FOLDER, "gloss-words.txt")
        self._pairs = {
            key: dict(pair.partition("/")[::2] for pair in pairs)
            for key, pairs in read_lists(resources, FOLDER, "gloss-pairs.txt").items()
        }

    def paired(self, key: str, word: str) -> str:
        """What `gloss-pairs.txt` sets beside `word` under `key`, or nothing."""
        return self._pairs.get(key, {}).get(word, "")

    def clean(self, gloss: str, part: str) -> Rendering | None:
        """The gloss without its notes; None if it is no translation, or could be mistaken for notation."""
        patterns = self.patterns
        text, cost = patterns.chain(f"open-{part}", gloss), 0.0
        if not text.replace(" ", "").isalpha():
            text = " ".join(patterns.chain("notes", text).split())
        if " " in text or "/" in text:
            if patterns.matches("explanation", text):
                return None
            cost += 2.0 * patterns.matches("definition", text)
            shorter = patterns.chain("choices", text)
            text, cost = shorter, cost + (shorter != text)
        if not _PLAIN.fullmatch(text) or _NOTATION.search(text):
            return None
        if not self.words["avoided"].isdisjoint(text.split()):
            cost += 3.0
        return Rendering(text, cost)
