"""Checks that the English accounts for every content word and negation of the Japanese."""

from __future__ import annotations

from collections.abc import Collection

from sltrans.fs.node import Node
from sltrans.generation.preparation import Semantics
from sltrans.generation.realiser import Realisation
from sltrans.turn import Turn


def check_fidelity(
    turn: Turn, fs: Node, semantics: Semantics, realisation: Realisation, negation: Collection[str]
) -> None:
    """`negation` holds the words that say `neg`."""
    reached = dict.fromkeys(use.node for use in realisation.uses)
    for node, layout in realisation.uses:
        if layout is None:
            turn.warn(f"could not fit {_name(turn, node)} into the English sentence")
        else:
            reached.update(dict.fromkeys(layout.understood))
    for node in reached:
        if "unknown" in node or node in semantics.wordless:
            word = _name(turn, node)
            turn.unknown += [word] * (word not in turn.unknown)
            turn.warn(f"unknown word {word}")
    owed = fs.get("owed")
    if type(owed) is not Node:
        return
    covered = [span for node in reached for span in (*pairs(node.get("span")), *pairs(node.get("covers")))]
    covered += pairs(fs.get("covers"))
    for start, end in pairs(owed.get("words")):
        if (start, end) not in covered and not any(first <= start and end <= last for first, last in covered):
            turn.warn(f"left out {turn.quote((start, end))}")
    negated = {node for word, node in zip(realisation.words, realisation.origins, strict=True) if word in negation}
    said = sum((node.get("neg") == "+" and node in negated) + _number(node.get("negations")) for node in reached)
    if said + _number(fs.get("negations")) < _number(owed.get("negations")):
        turn.warn("left out a negation")


def pairs(offsets: object) -> list[tuple[int, int]]:
    if type(offsets) is not tuple:
        return []
    if len(offsets) == 2 and type(offsets[0]) is int and type(offsets[1]) is int:  # A span, as most are.
        return [(offsets[0], offsets[1])]
    if not {int}.issuperset(map(type, offsets)):
        return []
    return list(zip(offsets[::2], offsets[1::2], strict=False))


def _number(value: object) -> int:
    return value if isinstance(value, int) else 0


def _name(turn: Turn, node: Node) -> str:
    typed = "".join(turn.quote(span) for span in pairs(node.get("span"))[:1])
    return typed or str(node.get("text") or node.get("ja") or node.get("reln") or node.get("label") or "a word")
