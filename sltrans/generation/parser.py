"""Parses with the grammar that generates. A plan is run with its key open, and the features are read off it."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from sltrans.errors import SltransError
from sltrans.fs.codec import to_json
from sltrans.fs.node import Node, append, walk
from sltrans.generation.generator import Generator
from sltrans.generation.grammar import OWN_DAUGHTERS
from sltrans.generation.keys import FILLED, Keys
from sltrans.generation.network import Step
from sltrans.generation.preparation import DERIVED
from sltrans.generation.vocabulary import Sense, senses

MAX_STEPS = 2_000_000
MAX_WORDS = 40
_LEXICAL = ("kind", "comps", "long", "temporal")  # the part of a key that the entry alone decides
_OWN_ROLES = ("spec", "count", "mods")
_STRUCTURAL = (*DERIVED, *_OWN_ROLES, "focus")
_GAP, _TACIT = "gap", "tacit"


class Item(NamedTuple):
    """One thing to match: a `word`, a `phrase`, the `filler` of a gap, or a `site` for any number of adjuncts."""

    kind: str
    text: str  # the word, or the feature that the phrase fills
    step: Step = Step("")
    follows: bool = False
    needed: int = 1  # words, at the least


class Tree(NamedTuple):
    sense: Sense
    test: int  # what its plan forbids of its key
    children: tuple[tuple[Item, Tree | str], ...]
    gapped: bool  # it has a gap that is filled further up


_Children = tuple[tuple[Item, Tree | str], ...]
_Chain = tuple[int, tuple[Step, ...]]


def parse(generator: Generator, entries: Iterable[str], words: Sequence[str]) -> list[Node]:
    """Every meaning of `words`, simplest first. Each is checked by generating the words from it again."""
    if len(words) > MAX_WORDS:
        raise SltransError(f"the sentence has {len(words)} words; the grammar parses at most {MAX_WORDS}")
    tokens = [word.lower() for word in words]
    chart = _Chart(generator, senses(generator, entries, set(tokens)), tokens)
    found: dict[str, Node] = {}
    for tree in chart.trees(generator.network.starts["sentence"], 0, len(tokens), False):
        meaning = _Builder(generator).node(tree, None, None)
        found.setdefault(json.dumps(to_json(meaning)), meaning)
    text, meanings = " ".join(tokens), []
    for _, meaning in sorted(found.items(), key=lambda item: (sum(1 for _ in walk(item[1])), len(item[0]), item[0])):
        chart.count(1000)
        if text in (sentence.lower() for sentence in generator.sentences(meaning)):
            meanings.append(meaning)
    return meanings


class _Chart:
    def __init__(self, generator: Generator, found: list[Sense], tokens: list[str]) -> None:
        self._generator, self._network, self._keys = generator, generator.network, generator.grammar.keys
        self._senses, self._tokens = found, tokens
        self._question_words = generator.grammar.members("question-word")
        self._chains: dict[tuple[int, int], list[_Chain]] = {}
        self._rows: dict[int, list[tuple[Sense, int, tuple[Item, ...]]]] = {}
        self._trees: dict[tuple[int, int, int, bool], list[Tree]] = {}
        self._steps = 0

    def count(self, steps: int) -> None:
        self._steps += steps
        if self._steps > MAX_STEPS:
            raise SltransError("the sentence has too many readings to parse; try a shorter one")

    def trees(self, demand: int, start: int, end: int, gap: bool) -> list[Tree]:
        """With `gap`, a tree may lack one phrase."""
        cell = (demand, start, end, gap)
        if cell not in self._trees:
            self._trees[cell] = []
            words = set(self._tokens[start:end])
            found = [
                tree
                for sense, test, items in self._plans(demand)
                if all(item.text in words for item in items if item.kind == "word")
                for tree in self._complete(sense, test, items, start, end, gap)
            ]
            self._trees[cell] = self._least_specific(found)
        return self._trees[cell]

    def _least_specific(self, trees: list[Tree]) -> list[Tree]:
        """Of trees that differ only in their features, those that state no more than they must."""
        groups: dict[object, list[tuple[set[tuple[str, str]], Tree]]] = {}
        for tree in trees:
            shape = (tree.sense, *((item.text, id(child)) for item, child in tree.children))
            groups.setdefault(shape, []).append((set(_stated(self._keys, tree.test)), tree))
        kept = []
        for group in groups.values():
            for position, (stated, tree) in enumerate(group):
                if not any(other < stated or (other == stated and n < position) for n, (other, _) in enumerate(group)):
                    kept.append(tree)
        return kept

    def _complete(
        self, sense: Sense, test: int, items: tuple[Item, ...], start: int, end: int, gap: bool
    ) -> Iterator[Tree]:
        fills = any(item.kind == "filler" for item in items)
        role = sense.word.entry.subject
        statuses, places = self._keys.allowed(test, "subj"), self._keys.allowed(test, "gap")
        subjects: list[_Children] = [()]
        if role and not any(item.step.kind == "subject" for item in items):
            if _TACIT in statuses and places != ["outer"]:
                subjects = [((Item("phrase", role), _TACIT),)]
            else:
                subjects = [((Item("phrase", role), _GAP),)] * ((gap or fills) and _GAP in statuses)
        for subject in subjects:
            outer = any(child == _GAP for _, child in subject)
            for children, inner in self._match(items, start, end, (gap or fills) and not outer and "inner" in places):
                if fills and not outer and not inner:
                    if not any(item.kind == "filler" and self._is_adjunct(child) for item, child in children):
                        continue
                    children, inner = (*children, (Item("site", "mods"), _GAP)), True
                if (outer or ("inner" if inner else "nowhere") in places) and self._has_roles(test, children):
                    yield Tree(sense, test, subject + children, (outer or inner) and not fills)

    def _has_roles(self, test: int, children: _Children) -> bool:
        filled = {item.text for item, _ in children if item.kind != "filler"}
        return all(
            not test & self._keys.bits.get(f, {}).get(FILLED if f in filled else "absent", 0) for f in _OWN_ROLES
        )

    def _is_adjunct(self, tree: Tree | str) -> bool:
        return isinstance(tree, Tree) and self._generator.grammar.is_a(tree.sense.word.entry.type, "modifier")

    def _match(self, items: tuple[Item, ...], start: int, end: int, gap: bool) -> Iterator[tuple[_Children, bool]]:
        """Each way to match the words exactly, and whether it uses the gap."""
        self.count(1)
        if not items:
            if start == end:
                yield (), False
            return
        item, rest = items[0], items[1:]
        if item.kind == "word":
            if start < end and self._tokens[start] == item.text:
                yield from self._match(rest, start + 1, end, gap)
            return
        if not item.needed and item.step.kind != "slot":
            yield from self._match(rest, start, end, gap)
        if gap and item.step.kind == "slot":
            yield from ((((item, _GAP), *children), True) for children, _ in self._match(rest, start, end, False))
        following = (item._replace(needed=0), *rest) if item.kind == "site" else rest
        for middle in range(start + 1, end + 1 - sum(later.needed for later in rest)):
            if following and following[0].kind == "word" and self._tokens[middle] != following[0].text:
                continue
            if following or middle == end:
                for tree, used in self._phrases(item, start, middle, gap):
                    for children, later in self._match(following, middle, end, gap and not used):
                        yield ((item, tree), *children), used or later

    def _phrases(self, item: Item, start: int, end: int, gap: bool) -> list[tuple[Tree, bool]]:
        if item.kind == "filler" and self._question_words and self._question_words.isdisjoint(self._tokens[start:end]):
            return []
        if item.step.binds == "self":
            trees = self.trees(item.step.demand, start, end, True)
            return [(tree, False) for tree in [tree for tree in trees if tree.gapped] or trees]
        passes = gap and not item.step.binds and item.kind != "filler" and item.step.kind != "subject"
        return [(tree, tree.gapped) for tree in self.trees(item.step.demand, start, end, passes)]

    def _plans(self, demand: int) -> list[tuple[Sense, int, tuple[Item, ...]]]:
        if demand not in self._rows:
            lexical = sum(self._keys.fields.get(feature, 0) for feature in _LEXICAL)
            self._rows[demand] = [
                (sense, test | forbidden, items)
                for sense in self._senses
                for test, steps in self._descend(demand, lexical & ~sense.word.key)
                for form, forbidden in self._generator.planner.forms(sense.word.lexeme, steps)
                if self._keys.is_satisfiable(test | forbidden)
                for items in [tuple(self._items(sense, steps, form))]
                if all(item.text in self._tokens for item in items if item.kind == "word")
            ]
        return self._rows[demand]

    def _descend(self, demand: int, test: int) -> list[_Chain]:
        if (demand, test) not in self._chains:
            self._chains[demand, test] = []
            found: list[_Chain] = []
            for number, forbidden, steps in self._network.expansions[demand]:
                if self._generator.grammar.rules[number].fallback or not self._keys.is_satisfiable(test | forbidden):
                    continue
                chains: list[_Chain] = [(test | forbidden, ())]
                for step in steps:
                    if step.kind in OWN_DAUGHTERS:
                        chains = [(t, a + b) for known, a in chains for t, b in self._descend(step.demand, known)]
                    elif step.kind == "word" and step.text.lower() not in self._tokens:
                        chains = []
                    else:
                        chains = [(known, (*a, step)) for known, a in chains]
                found += chains
            self._chains[demand, test] = list(dict.fromkeys(found))
        return self._chains[demand, test]

    def _items(self, sense: Sense, steps: tuple[Step, ...], form: str) -> Iterator[Item]:
        entry, host, follows = sense.word.entry, 0, False
        late = sense.word.late if any(step.kind == "clauses" for step in steps) else len(entry.complements)
        for step in steps:
            if step.kind in ("word", "stem"):
                words = self._generator.words.head_words(entry.before, entry.head, form)
                yield from (Item("word", word.lower()) for word in (words if step.kind == "stem" else [step.text]))
            elif step.kind in ("comps", "clauses"):
                host, follows = step.demand if step.kind == "comps" else host, True
                for complement in entry.complements[:late] if step.kind == "comps" else entry.complements[late:]:
                    yield from (Item("word", word.lower()) for word in complement.words)
                    if complement.role:
                        slot = self._network.slots.get((complement.kind, host))
                        yield Item("phrase", complement.role, slot, needed=0) if slot else Item("word", "")
            elif step.kind in ("subject", "filler"):
                yield Item("phrase" if step.kind == "subject" else "filler", entry.subject, step)
            elif step.kind == "role":
                yield Item("phrase", step.text, step, needed=0)
            elif step.kind in ("mods", "some", "links"):
                yield Item("site", "links" if step.kind == "links" else "mods", step, follows, step.kind == "some")


def _stated(keys: Keys, test: int) -> list[tuple[str, str]]:
    """The features whose default the test forbids."""
    needed = (feature for feature, field in keys.fields.items() if field & keys.default & test)
    return [(feature, keys.allowed(test, feature)[0]) for feature in needed if feature not in _STRUCTURAL]


class _Builder:
    def __init__(self, generator: Generator) -> None:
        self._grammar = generator.grammar

    def node(self, tree: Tree, gap: Node | None, controller: Node | None) -> Node:
        node = Node([*tree.sense.features, *_stated(self._grammar.keys, tree.test)])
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
            elif (filler := gap if child == _GAP else controller) is None:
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
