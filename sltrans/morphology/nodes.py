"""The nodes that stand for words."""

from __future__ import annotations

from typing import NamedTuple

from sltrans.fs.node import Node, add_marks
from sltrans.lexicon.lexicon import Word
from sltrans.lexicon.word_nodes import node_of
from sltrans.morphology.atoms import Atom

_OF_FIRST, _OF_LAST = frozenset(["suffix"]), frozenset(["name", "one-step"])  # tags of its atoms that a word keeps


class Found(NamedTuple):
    node: Node
    end: int  # the position of the next atom
    origin: str  # a tag of costs.table


def word_node(word: Word, atoms: list[Atom], spelling: str) -> Node:
    text = atoms[0].surface
    if len(atoms) > 1:
        text = "".join([atom.surface if word.cat == "verb" else atom.typed for atom in atoms])
    node = node_of(word, text, (atoms[0].start, atoms[-1].end))
    if spelling != word.name:
        node["base"] = spelling
    if not word.noun_class and "area" in atoms[-1].tags:
        node["class"] = "area"
    if marks := (atoms[-1].tags & _OF_LAST) | (atoms[0].tags & _OF_FIRST):
        add_marks(node, *marks)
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
