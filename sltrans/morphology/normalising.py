"""Bring typed text to the spellings that UniDic knows, and remember where each character came from."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from sltrans.lexicon.kana import to_hiragana
from sltrans.morphology.patterns import PatternTable
from sltrans.resources import Resources

_DROPPED = "\0"
# Stands for any letter beyond Latin, Greek and Cyrillic. Such text is only ever copied from the original, and
# patterns with one letter in place of whole Unicode blocks compile many times faster.
_FOREIGN = "\u0416"
_VOICING = {"\u309b": "\u3099", "\u309c": "\u309a"}
_UNEVEN = re.compile("\0+|[\u3041-\u30fd]\0*[\u309b\u309c]|[\u3200-\u33ff]")
_UNPRINTABLE = re.compile("[\0-\x08\x0e-\x1f\x7f-\x84\x86-\x9f\u200b\ufeff\ud800-\udfff]")
_COLOUR_CODE = re.compile("\x1b\\[[0-9;]{0,40}[mK]")
_LINE_BREAKS = "\n\r\v\f\x85\u2028\u2029"
_BREAKS_TO_SPACES = dict.fromkeys(map(ord, _LINE_BREAKS), " ")
_NARROW = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | {0x3000: 0x20}


def is_japanese(character: str) -> bool:
    """Whether this is a kana or a kanji."""
    code = ord(character)
    return (
        0x3041 <= code <= 0x3096
        or 0x30A1 <= code <= 0x30FA
        or 0x3400 <= code <= 0x9FFF
        or 0x3005 <= code <= 0x3007
        or 0xF900 <= code <= 0xFAFF
        or 0x20000 <= code <= 0x3FFFF
    )


def narrow(text: str) -> str:
    """Full-width ASCII as ASCII."""
    return text.translate(_NARROW)


@dataclass(slots=True)
class NormalText:
    """Character `i` of `text` stands for `original[starts[i]:ends[i]]`."""

    original: str
    text: str
    starts: Sequence[int]
    ends: Sequence[int]

    def span(self, start: int, end: int) -> tuple[int, int]:
        return self.starts[start], self.ends[end - 1]

    def typed(self, start: int, end: int) -> str:
        """What the user typed for this stretch, less what cannot be printed on one line."""
        typed = self.original[self.starts[start] : self.ends[end - 1]]
        if typed.isprintable():
            return typed
        return _UNPRINTABLE.sub("", _COLOUR_CODE.sub("", typed)).translate(_BREAKS_TO_SPACES)

    def rewrite(self, pattern: re.Pattern[str], replace: Callable[[re.Match[str]], str]) -> None:
        """Substitute in place. What is deleted comes to belong to the character before it."""
        parts: list[str] = []
        starts: list[int] = []
        ends: list[int] = []
        done = 0
        for match in pattern.finditer(self.text):
            start, end = match.span()
            new = replace(match)
            if start == end or new == match[0]:
                continue
            parts += self.text[done:start], new
            for kept in (range(done, start), [min(start + step, end - 1) for step in range(len(new))]):
                starts += [self.starts[index] for index in kept]
                ends += [self.ends[index] for index in kept]
            if ends:
                ends[-1] = self.ends[end - 1]
            done = end
        if parts:
            self.text = "".join(parts) + self.text[done:]
            self.starts, self.ends = [*starts, *self.starts[done:]], [*ends, *self.ends[done:]]


class Normaliser:
    def __init__(self, resources: Resources) -> None:
        self._table = PatternTable(resources, "spellings.table", {"respell", "hiragana"})
        self._folds = _Folds()

    def normalise(self, original: str) -> NormalText:
        size = len(original)
        plain = _COLOUR_CODE.sub(lambda code: _DROPPED * len(code[0]), original)
        normal = NormalText(original, plain.translate(self._folds), range(size), range(1, size + 1))
        normal.rewrite(_UNEVEN, _even_out)
        for cue, rules in self._table.sections:
            if cue.regex.search(normal.text):
                for rule in rules:
                    respell = _in_hiragana if rule.kind == "hiragana" else partial(_expand, rule.result)
                    normal.rewrite(rule.pattern.regex, respell)
        return normal


class _Folds(dict[int, str]):
    """A table for `str.translate` that fills itself, one character for one."""

    def __missing__(self, code: int) -> str:
        if len(self) > 20_000:
            self.clear()
        folded = self[code] = _fold(chr(code))
        return folded


def _fold(character: str) -> str:
    code, category = ord(character), unicodedata.category(character)
    if character in _LINE_BREAKS:
        return "\n"
    if character == "\t" or category == "Zs":
        return " "
    if category in ("Cc", "Cf", "Cs") or 0xFE00 <= code <= 0xFE0F or 0xE0100 <= code <= 0xE01EF:
        return _DROPPED
    # NFKC only where it is safe: on everything it would turn 10² into 102.
    if 0xFF00 <= code <= 0xFFEF or 0xF900 <= code <= 0xFAFF or 0x2E80 <= code <= 0x2FDF or 0x2F800 <= code <= 0x2FA1F:
        plain = unicodedata.normalize("NFKC", character)
        character = plain if len(plain) == 1 else character
        code = ord(character)
    if code in (0x3099, 0x309A):
        return chr(code + 2)
    if code < 0x530 or 0x3000 <= code <= 0x30FF or 0x2460 <= code <= 0x2473 or is_japanese(character):
        return character
    if 0x3200 <= code <= 0x33FF:
        return character if any(map(is_japanese, unicodedata.normalize("NFKC", character))) else _FOREIGN
    return _FOREIGN if category[0] in "LN" or category in ("Mn", "Mc") else character


def _even_out(match: re.Match[str]) -> str:
    """The changes that alter the length: drop invisibles, join dakuten to their kana, unpack squared words."""
    found = match[0].replace(_DROPPED, "")
    if len(found) < 2:
        return unicodedata.normalize("NFKC", found)
    joined = unicodedata.normalize("NFC", found[0] + _VOICING[found[1]])
    return joined if len(joined) == 1 else found


def _in_hiragana(match: re.Match[str]) -> str:
    return to_hiragana(match[0])


def _expand(template: str, match: re.Match[str]) -> str:
    """A dakuten in the template voices the kana before it, where that kana has a voiced form."""
    new = match.expand(template)
    if "\u309b" in template:
        return unicodedata.normalize("NFC", new.replace("\u309b", "\u3099")).replace("\u3099", "")
    return new
