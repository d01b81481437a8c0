"""Divides a sentence into the complete sentences that were run together in it, and puts afterthoughts in place."""

from __future__ import annotations

from sltrans.parsing.chart import Signature

_LONGEST_AFTERTHOUGHT = 4


def divide(phrases: list[Signature]) -> list[list[int]]:
    """The positions of each part's phrases, its head last."""
    parts: list[list[int]] = [[]]
    for position, phrase in enumerate(phrases):
        parts[-1].append(position)
        if "complete" in phrase.tags and "enclosed" not in phrase.tags and position + 1 < len(phrases):
            parts.append([])
    last = parts.pop()
    hosts = [at for at, position in enumerate(last[:-1]) if _takes_afterthoughts(phrases[position])]
    if hosts and _is_afterthought(phrases, last[hosts[-1] + 1 :]):
        *before, head = last[: hosts[-1] + 1]
        return [*parts, [*before, *last[hosts[-1] + 1 :], head]]
    if parts and _is_afterthought(phrases, last):
        *before, head = parts.pop()
        return [*parts, [*before, *last, head]]
    return [*parts, last]


def _is_afterthought(phrases: list[Signature], tail: list[int]) -> bool:
    tags = [phrases[position].tags for position in tail]
    if len(tail) > _LONGEST_AFTERTHOUGHT or any("no-afterthought" in own or "conj" in own for own in tags):
        return False
    return "afterthought" in tags[-1]


def _takes_afterthoughts(phrase: Signature) -> bool:
    return "takes-afterthoughts" in phrase.tags and "enclosed" not in phrase.tags
