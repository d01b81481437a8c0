"""Parses with the grammar that generates, and builds the meanings of the chart's trees."""

from __future__ import annotations

import json
from collections.abc import Iterable, Sequence

from sltrans.errors import SltransError
from sltrans.fs.codec import to_json
from sltrans.fs.node import Node, append, walk
from sltrans.generation.chart import GAP, Chart, Tree, stated_features
from sltrans.generation.generator import Generator
from sltrans.generation.vocabulary import senses

MAX_WORDS = 40


def parse(generator: Generator, entries: Iterable[str], words: Sequence[str], loose: bool = False) -> list[Node]:
    """Every meaning of `words`, simplest first. Each is checked by generating the words from it again.

    With `loose`, words that have no other parse are tried with the rules marked `otherwise`.
    """
    if len(words) > MAX_WORDS:
        raise SltransError(f"the sentence has {len(words)} words; the grammar parses at most {MAX_WORDS}")
    tokens = [word.lower() for word in words]
    found = senses(generator, entries, set(tokens))
    strict = _meanings(generator, Chart(generator, found, tokens, loose=False), tokens)
    return strict if strict or not loose else _meanings(generator, Chart(generator, found, tokens), tokens)


def _meanings(generator: Generator, chart: Chart, tokens: list[str]) -> list[Node]:
    found: dict[str, Node] = {}
    for tree in chart.trees(generator.network.starts["sentence"], 0, len(tokens), False):
        meaning = Builder(generator).node(tree, None, None)
        found.setdefault(json.dumps(to_json(meaning)), meaning)
    text, meanings = " ".join(tokens), []
    for _, meaning in sorted(found.items(), key=lambda item: (sum(1 for _ in walk(item[1])), len(item[0]), item[0])):
        chart.count(1000)
        if text in (sentence.lower() for sentence in generator.sentences(meaning)):
            meanings.append(meaning)
    return meanings


class Builder:
    def __init__(self, generator: Generator) -> None:
        self._grammar = generator.grammar

    def node(self, tree: Tree, gap: Node | None, controller: Node | None) -> Node:
        node = Node([*tree.sense.features, *stated_features(self._grammar.keys, tree.test)])
        subject = tree.sense.word.entry.subject
        late: list[tuple[str, Node]] = []
        for item, child in sorted(tree.children, key=lambda pair: (pair[0].kind != "filler", pair[0].text != subject)):
            if item.kind == "filler":
                continue
            inner = gap
            if item.step.binds:
                inner = node if item.step.binds == "self" else self._focus(node, item.step.binds, child)
            slot = self._grammar.slots[item.step.text] if item.step.kind == "slot" else None
            understood = slot.understood if slot else ()
            if isinstance(child, Tree):
                below = node if item.step.binds == "self" else Node(reln=understood[0]) if understood else controller
                dependent = self.node(child, inner, below)
                if item.step.binds == "self" and self._grammar.is_a(child.sense.word.entry.type, "predicate"):
                    dependent["use"] = "relative"
            elif (filler := gap if child == GAP else controller) is None:
                continue
            else:
                dependent = filler
            if item.kind != "site":
                node[item.text] = dependent
                controller = dependent if item.text == subject or (slot and slot.controls) else controller
            elif item.follows:
                late.append((item.text, dependent))
            else:
                append(node, item.text, dependent)
        for feature, dependent in reversed(late):
            append(node, feature, dependent)
        return node

    def _focus(self, node: Node, role: str, clause: Tree | str) -> Node | None:
        for item, child in clause.children if isinstance(clause, Tree) else ():
            if item.kind == "filler" and isinstance(child, Tree):
                focus = node[role] = self.node(child, None, None)
                return focus
        return None
