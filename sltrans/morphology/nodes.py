"""The nodes that stand for words."""

from __future__ import annotations

from typing import NamedTuple

from sltrans.fs.node import Node, add_marks
from sltrans.lexicon.lexicon import Word
from sltrans.morphology.atoms import Atom

_KEPT_MARKS = {
    *("wh", "pronoun", "adverbial", "name", "front", "degree", "mid", "private", "honorific", "humble", "stative"),
    *("past", "future", "habit", "perfect", "now", "many", "classifier", "preposition", "bare", "unique"),
    *("negative-polarity", "comparative", "superlative", "inner", "vocative", "involuntary"),
}
_OF_FIRST, _OF_LAST = frozenset(["suffix"]), frozenset(["name", "one-step"])  # tags of its atoms that a word keeps


class Found(NamedTuple):
    node: Node
    end: int  # the position of the next atom
    origin: str  # a tag of costs.table


def word_node(word: Word, atoms: list[Atom], spelling: str) -> Node:
    text = atoms[0].surface
    if len(atoms) > 1:
        text = "".join([atom.surface if word.cat == "verb" else atom.typed for atom in atoms])
    node = Node(reln=word.name, cat=word.cat, text=text, span=(atoms[0].start, atoms[-1].end))
    if word.features:
        node.update(word.features)
    if spelling != word.name:
        node["base"] = spelling
    noun_class = word.noun_class or ("area" if "area" in atoms[-1].tags else "")
    if noun_class:
        node["class"] = noun_class
    if marks := (word.marks & _KEPT_MARKS) | (atoms[-1].tags & _OF_LAST) | (atoms[0].tags & _OF_FIRST):
        add_marks(node, *marks)
    return node


def respelled_node(word: Word, misread: Node) -> Node:
    """Another word in the place of one that was misread."""
    node = Node(reln=word.name, cat=word.cat, text=misread["text"], span=misread["span"])
    node.update(word.features)
    if word.noun_class:
        node["class"] = word.noun_class
    add_marks(node, *word.marks & _KEPT_MARKS)
    return node


def verbatim_node(atom: Atom, english: str, cat: str) -> Node:
    return Node(reln=atom.text, cat=cat, text=atom.surface, literal=english, span=(atom.start, atom.end))


def literal_node(atom: Atom) -> Node:
    token = atom.token
    node = verbatim_node(atom, token.english or token.surface, "number" if "number" in atom.tags else "noun")
    if token.noun_class == "ordinal":
        add_marks(node, "ordinal")
    elif token.noun_class:
        node["class"] = token.noun_class
    elif node["cat"] == "noun":
        add_marks(node, "name")
    return node
