"""A grammar with its words, run in either direction."""

from __future__ import annotations

import re
from collections.abc import Iterable

from sltrans.fs.node import Node
from sltrans.generation.generator import Generator, load_network
from sltrans.generation.parser import parse
from sltrans.generation.spelling import Speller
from sltrans.lexicon.english import EnglishWords
from sltrans.lexicon.entry import read_entry
from sltrans.resources import Resources

LANGUAGES = ("english", "japanese")
_TOKEN = re.compile(r"\d+(?:[,.:]\d+)*(?![\w-])|[^\s,?!“”]+|[,“”]")
_NUMERAL = re.compile(r"\d[\d,.:]*")


class TwoWayGrammar:
    def __init__(self, resources: Resources, language: str = "english", entries: Iterable[str] | None = None) -> None:
        """Without `entries`, the words are those that the grammar's examples use."""
        if entries is None:
            entries = [line.text for line in resources.lines(f"rules/{language}", "example_words.table")]
        self._entries: dict[str, list[str]] = {}
        for text in entries:
            self._entries.setdefault(read_entry(text).reln, []).append(text)
        english = EnglishWords(resources)
        self._speller = Speller(resources, english.begins_with_vowel_sound)
        self.generator = Generator(load_network(resources, language), english.inflect, self._lookup)

    def parse(self, text: str, loose: bool = False) -> list[Node]:
        """Case, the last stop and the form of the article do not matter."""
        tokens = _TOKEN.findall(text.strip().rstrip(".。"))
        words = [word for token in tokens for word in self._speller.unspell(token)]
        entries = [text for texts in self._entries.values() for text in texts]
        entries += [text for word in words if _NUMERAL.fullmatch(word) for text in self._lookup(word)]
        return parse(self.generator, entries, words, loose)

    def generate(self, meaning: Node) -> list[str]:
        """Every string that says it without a fault, best first."""
        sentences = [sentence.split(" ") for sentence in self.generator.sentences(meaning)]
        return [" ".join(map(self._speller.article, words, [*words[1:], ""])) for words in sentences]

    def _lookup(self, reln: str) -> list[str]:
        return [f"number {reln}"] if _NUMERAL.fullmatch(reln) else self._entries.get(reln, [])
