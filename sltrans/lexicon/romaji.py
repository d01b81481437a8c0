"""Hepburn romanisation as names are written in English: no long vowels, no apostrophes."""

from __future__ import annotations

import re

from sltrans.errors import RuleError
from sltrans.lexicon.kana import to_hiragana
from sltrans.resources import Resources

_DOUBLING = "+"
_NOTHING = "-"


class Romaniser:
    def __init__(self, resources: Resources) -> None:
        self._syllables: dict[str, str] = {}
        self._respellings: list[tuple[re.Pattern[str], str]] = []
        for source in resources.lines("rules/analysis", "romaji.table"):
            match source.text.split():
                case [pattern, "=>", replacement]:
                    try:
                        self._respellings.append((re.compile(pattern), replacement))
                    except re.error as error:
                        raise RuleError(source, f"bad pattern: {error}", pattern) from error
                case fields if len(fields) % 2 == 0:
                    self._syllables.update(zip(fields[::2], fields[1::2], strict=True))
                case _:
                    raise RuleError(source, "expected pairs of KANA LETTERS, or PATTERN => LETTERS")

    def romanise(self, kana: str) -> str:
        """Capitalised. Characters that are not kana are kept."""
        text, position, pieces = to_hiragana(kana), 0, []
        while position < len(text):
            syllable = text[position : position + 2]
            if syllable not in self._syllables:
                syllable = syllable[0]
            letters = self._syllables.get(syllable, syllable)
            if syllable in self._syllables:
                letters = {_NOTHING: "", _DOUBLING: "\0", "_": " "}.get(letters, letters)
            pieces.append(letters)
            position += len(syllable)
        spelt = re.sub("\0+([b-df-hj-np-tv-z]?)", r"\1\1", "".join(pieces))
        for pattern, replacement in self._respellings:
            spelt = pattern.sub(replacement, spelt)
        return " ".join(word[:1].upper() + word[1:] for word in spelt.split())
