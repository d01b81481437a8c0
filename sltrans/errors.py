"""The one exception family. The command line catches it once and prints its message."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable
from typing import NamedTuple


class SltransError(Exception):
    """A fault that the user can mend: bad usage, rules or input."""


class Source(NamedTuple):
    """One line of a rule or lexicon file."""

    file: str
    line: int
    text: str

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"


class RuleError(SltransError):
    """A fault in a rule or lexicon file, shown with a caret under `culprit`."""

    def __init__(self, source: Source, message: str, culprit: str = "") -> None:
        super().__init__(source, message, culprit)
        self.source, self.message, self.culprit = source, message, culprit

    def __str__(self) -> str:
        text = self.source.text.strip().expandtabs(1)
        culprit = self.culprit if self.culprit and self.culprit in text else text
        column = self.source.text.expandtabs(1).find(culprit) + 1
        caret = " " * display_width(text[: text.find(culprit)]) + "^" * max(1, display_width(culprit))
        return f"{self.source}:{column}: {self.message}\n    {text}\n    {caret}"


def display_width(text: str) -> int:
    """Terminal columns: kana and kanji take two."""
    return sum(2 if unicodedata.east_asian_width(c) in "WF" else 0 if unicodedata.combining(c) else 1 for c in text)


def suggestion(word: str, known: Iterable[str]) -> str:
    """A clause naming the nearest known word, or nothing."""
    import difflib

    close = difflib.get_close_matches(word, sorted(known), n=1)
    return f"; did you mean {close[0]}?" if close else ""
