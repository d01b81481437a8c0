"""What the tokeniser hands to word formation."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple


@dataclass(slots=True)
class Token:
    """Offsets count characters of the turn as it came in; `surface` is normalised."""

    surface: str
    start: int
    end: int
    tag: str  # UniDic's parts of speech joined by "-"; or "literal", "number" or "quantity"
    base: str  # UniDic's orthBase
    lemma: str  # without its "-" suffix
    reading: str  # of `base`, in hiragana
    form: str = ""  # UniDic's cForm
    conjugation: str = ""  # UniDic's cType
    lemma_reading: str = ""  # in hiragana
    is_listed: bool = False  # UniDic has the word
    english: str = ""  # for literal, number and quantity: the text to print
    noun_class: str = ""  # for quantity: a class of lexicons/classes.txt


class Enclosure(NamedTuple):
    """Quotes or paired tags, taken out of the tokens and put back around the English for `start` to `end`."""

    start: int
    end: int
    opening: str
    closing: str
    is_quote: bool
    stop: str = ""  # the punctuation just inside the closing mark, as English writes it


@dataclass(slots=True)
class TokenisedSentence:
    start: int
    end: int
    tokens: list[Token]  # none if there is nothing to translate: `before` then holds the whole text
    stop: str = ""  # its final punctuation as English writes it: ".", "?", "!", "...", "?!" or ""
    before: str = ""  # printed as is before the English: bullets, emoji, rows of symbols, an opening bracket
    after: str = ""  # printed as is after the stop
    enclosures: list[Enclosure] = field(default_factory=list)
