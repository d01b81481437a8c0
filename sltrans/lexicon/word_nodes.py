"""The node that a word of the lexicon makes, for the stages that choose words."""

from __future__ import annotations

from sltrans.fs.node import Node, add_marks
from sltrans.lexicon.lexicon import Word

_KEPT_MARKS = {
    *("wh", "pronoun", "adverbial", "name", "front", "degree", "mid", "private", "honorific", "humble", "stative"),
    *("past", "future", "habit", "perfect", "now", "many", "classifier", "preposition", "bare", "unique"),
    *("negative-polarity", "comparative", "superlative", "inner", "vocative", "involuntary"),
}


def node_of(word: Word, text: str, span: tuple[int, ...]) -> Node:
    node = Node(reln=word.name, cat=word.cat, text=text, span=span)
    if word.features:
        node.update(word.features)
    if word.noun_class:
        node["class"] = word.noun_class
    if marks := word.marks & _KEPT_MARKS:
        add_marks(node, *marks)
    return node
