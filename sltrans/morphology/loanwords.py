"""Katakana that the lexicon lacks: compounds are cut into their loanwords, and native words are put in hiragana."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

from sltrans.lexicon.kana import to_hiragana
from sltrans.lexicon.lexicon import Lexicon
from sltrans.morphology.tagger import Tagger
from sltrans.morphology.tokens import Token

_SHORTEST_COMPOUND = 6
_SHORTEST_NATIVE = 4
_SHORTEST_PART = 3
_LONGEST_PART = 14


def with_compounds_cut(tokens: list[Token], lexicon: Lexicon) -> list[Token]:
    return [part for token in tokens for part in _parts(token, lexicon)]


def with_letters_joined(tokens: list[Token], tagger: Tagger) -> list[Token]:
    """The tagger spells some unknown names out as symbols, which would be passed over."""
    joined: list[Token] = []
    for is_letter, group in groupby(tokens, lambda token: _is_letter(token, tagger)):
        run = list(group)
        if is_letter and len(run) > 1:
            text = "".join(token.surface for token in run)
            run = [Token(text, run[0].start, run[-1].end, tagger.noun_tag, text, text, to_hiragana(text))]
        joined += run
    return joined


def _is_letter(token: Token, tagger: Tagger) -> bool:
    return "\u30a0" < token.surface[0] < "\u30fb" and tagger.is_kind(token, "letter")


def with_native_spellings(tokens: list[Token], lexicon: Lexicon) -> list[Token]:
    """イライラ is いらいら."""
    return [_natively(token, lexicon) if "\u30a0" < token.surface[0] < "\u3100" else token for token in tokens]


def _natively(token: Token, lexicon: Lexicon) -> Token:
    text = token.surface
    if (
        len(text) < _SHORTEST_NATIVE
        or not token.is_listed
        or token.base != text
        or "\u30a0" < token.lemma[0] < "\u3100"
    ):
        return token
    native, verbal = to_hiragana(text), lexicon.notation.japanese["verbal"][0]
    for ending in (verbal, ""):
        if lexicon.spelled(text + ending):
            return token
        if lexicon.spelled(native + ending):
            return replace(token, surface=native, base=native)
    is_better = not lexicon.dictionary.find(text) and lexicon.dictionary.find(native)
    return replace(token, surface=native, base=native) if is_better else token


def _parts(token: Token, lexicon: Lexicon) -> Iterator[Token]:
    text = token.surface
    is_opaque = len(text) >= _SHORTEST_COMPOUND and not token.is_listed and "\u30a0" < min(text) <= max(text) < "\u3100"
    if not is_opaque or token.english or _is_known(text, lexicon) or lexicon.dictionary.foreign_name(text):
        yield token
        return
    cuts = _fewest_cuts(text, lexicon)
    for start, end in zip(cuts, cuts[1:], strict=False):
        part, reading = text[start:end], to_hiragana(text[start:end])
        first, last = (token.start + (token.end - token.start) * at // len(text) for at in (start, end))
        yield replace(
            token, surface=part, start=first, end=last, base=part, lemma=part, reading=reading, lemma_reading=reading
        )


def _fewest_cuts(text: str, lexicon: Lexicon) -> tuple[int, ...]:
    """The offsets of the parts, with both ends. A word that cannot be covered stays whole."""
    paths: dict[int, tuple[int, ...]] = {0: (0,)}
    for end in range(_SHORTEST_PART, len(text) + 1):
        starts = range(max(0, end - _LONGEST_PART), end - _SHORTEST_PART + 1)
        if options := [paths[start] for start in starts if start in paths and _is_known(text[start:end], lexicon)]:
            paths[end] = (*min(options, key=len), end)
    return paths.get(len(text), (0, len(text)))


def _is_known(text: str, lexicon: Lexicon) -> bool:
    dictionary = lexicon.dictionary
    return bool(lexicon.spelled(text) or dictionary.find(text)) or dictionary.is_personal_name(text)
