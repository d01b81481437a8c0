"""Conversion between the two kana scripts."""

from __future__ import annotations

_KATAKANA = range(0x30A1, 0x30F7)
_TO_HIRAGANA = {code: code - 0x60 for code in _KATAKANA}
_TO_KATAKANA = {code - 0x60: code for code in _KATAKANA}


def to_hiragana(text: str) -> str:
    return text.translate(_TO_HIRAGANA)


def to_katakana(text: str) -> str:
    return text.translate(_TO_KATAKANA)
