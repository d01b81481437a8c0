"""Cuts the tagger's rare words again: a noun run into its verb for want of a particle, or two nouns made one."""

from __future__ import annotations

from dataclasses import replace

from sltrans.lexicon.lexicon import Lexicon
from sltrans.morphology.tagger import Tagger
from sltrans.morphology.tokens import Token

_SHORTEST_PAIR = 3
_REACH = 3  # tokens after the rare word that are tagged again with it


def with_verbs_parted(tokens: list[Token], tagger: Tagger, lexicon: Lexicon) -> list[Token]:
    """この前貸した holds 前 and 貸す, and no 前貸."""
    for position in range(len(tokens) - 2, -1, -1):
        token = tokens[position]
        if len(token.surface) < 2 or token.surface[0] < "\u3400" or not tagger.is_kind(token, "common-noun"):
            continue
        if tagger.is_kind(tokens[position + 1], "after-a-noun") or lexicon.spelled(token.surface):
            continue
        end = position + 1
        while end < min(len(tokens), position + 1 + _REACH) and _is_kana_ending(tokens[end], tokens[end - 1]):
            end += 1
        if end > position + 1 and (parted := _parted(tokens[position:end], tagger, lexicon)):
            tokens = [*tokens[:position], *parted, *tokens[end:]]
    return tokens


def with_nouns_parted(tokens: list[Token], tagger: Tagger, lexicon: Lexicon) -> list[Token]:
    """支払先 is in no dictionary of ours, but 支払 and 先 are."""
    return [part for token in tokens for part in _as_two_nouns(token, tagger, lexicon) or [token]]


def _as_two_nouns(token: Token, tagger: Tagger, lexicon: Lexicon) -> list[Token] | None:
    text = token.surface
    if len(text) < _SHORTEST_PAIR or text[0] < "\u3400" or not tagger.is_kind(token, "common-noun"):
        return None
    if any(_is_known(spelling, lexicon) for spelling in (text, token.base, token.lemma)):
        return None
    for cut in range(len(text) - 1, 1, -1):
        if text[cut] >= "\u3400" and _is_known(text[:cut], lexicon) and _is_known(text[cut:], lexicon):
            middle = token.start + (token.end - token.start) * cut // len(text)
            halves = ((text[:cut], token.start, middle), (text[cut:], middle, token.end))
            return [Token(half, start, end, token.tag, half, half, "") for half, start, end in halves]
    return None


def _is_known(spelling: str, lexicon: Lexicon) -> bool:
    return bool(lexicon.spelled(spelling) or lexicon.dictionary.find(spelling))


def _is_kana_ending(token: Token, before: Token) -> bool:
    return token.start == before.end and "\u3041" <= min(token.surface) <= max(token.surface) <= "\u3096"


def _parted(run: list[Token], tagger: Tagger, lexicon: Lexicon) -> list[Token] | None:
    word, text = run[0].surface, "".join(token.surface for token in run)
    if any(headword.commonness for headword in lexicon.dictionary.find(word)) and tagger.is_kind(run[1], "light-verb"):
        return None
    for cut in range(1, len(word)):
        nouns, rest = tagger.words(word[:cut]), tagger.predicate(text[cut:])
        if len(nouns) > 1 or len(rest) < 2 or not lexicon.spelled(word[:cut]) or cut + rest[0].end < len(word):
            continue
        if (
            tagger.is_kind(rest[0], "verb")
            and tagger.is_kind(rest[1], "after-a-verb")
            and lexicon.spelled(rest[0].base)
        ):
            first, size = run[0].start, run[-1].end - run[0].start
            placed = [(token, shift) for shift, part in ((0, nouns), (cut, rest)) for token in part]
            return [
                replace(
                    token,
                    start=first + (shift + token.start) * size // len(text),
                    end=first + (shift + token.end) * size // len(text),
                )
                for token, shift in placed
            ]
    return None
