"""A chart over the plans that generate. A plan is run with its key open, and the features are read off it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

from sltrans.errors import SltransError
from sltrans.fs.node import Node
from sltrans.generation.generator import Generator
from sltrans.generation.grammar import OWN_DAUGHTERS
from sltrans.generation.keys import FILLED, Keys
from sltrans.generation.network import Step
from sltrans.generation.preparation import DERIVED
from sltrans.generation.vocabulary import Sense

MAX_STEPS = 2_000_000
GAP, TACIT = "gap", "tacit"
STOP = "."  # the token for any mark that ends an inner sentence
_LEXICAL = ("kind", "comps", "long", "temporal")  # the part of a key that the entry alone decides
_OWN_ROLES = ("spec", "count", "mods")
_STRUCTURAL = (*DERIVED, *_OWN_ROLES, "focus")

Among = tuple[Node, ...] | None  # the nodes that a phrase may stand for, where one meaning is sought


class Item(NamedTuple):
    """One thing to match: a `word`, a `stop`, a `phrase`, the `filler` of a gap, or a `site` for adjuncts."""

    kind: str
    text: str  # the word, or the feature that the phrase fills
    step: Step = Step("")
    follows: bool = False
    needed: int = 1  # words, at the least
    among: Among = None


class Tree(NamedTuple):
    sense: Sense
    test: int  # what its plan forbids of its key
    children: tuple[tuple[Item, Tree | str], ...]
    gapped: bool  # it has a gap that is filled further up


_Children = tuple[tuple[Item, Tree | str], ...]
_Chain = tuple[int, tuple[Step, ...]]
_Row = tuple[Sense, int, tuple[Item, ...]]


class Goal(NamedTuple):
    """Narrows the search to the parses of one meaning."""

    below: Callable[[Sense, Item], tuple[Node, ...]]
    allows: Callable[[Sense, int], bool]  # a plan, by its test
    admits: Callable[[Tree], bool]


class Chart:
    def __init__(
        self, generator: Generator, found: list[Sense], tokens: list[str], goal: Goal | None = None, loose: bool = True
    ) -> None:
        """Only a `loose` chart uses the rules marked `otherwise`."""
        self._usable = [rule.parses and (loose or not rule.fallback) for rule in generator.grammar.rules]
        self._generator, self._network, self._keys = generator, generator.network, generator.grammar.keys
        self._senses, self._tokens, self._goal = found, tokens, goal
        self._question_words = generator.grammar.members("question-word")
        self._time_words = generator.grammar.members("time-word")
        self._chains: dict[tuple[int, int], list[_Chain]] = {}
        self._rows: dict[tuple[int, Among], list[_Row]] = {}
        self._trees: dict[tuple[int, int, int, bool, Among], list[Tree]] = {}
        self._steps = 0

    def count(self, steps: int) -> None:
        self._steps += steps
        if self._steps > MAX_STEPS:
            raise SltransError("the sentence has too many readings to parse; try a shorter one")

    def trees(self, demand: int, start: int, end: int, gap: bool, among: Among = None) -> list[Tree]:
        """With `gap`, a tree may lack one phrase."""
        cell = (demand, start, end, gap, among)
        if cell not in self._trees:
            self._trees[cell] = []
            words = set(self._tokens[start:end])
            stops = end == len(self._tokens) or self._tokens[end - 1] == STOP
            found = [
                tree
                for sense, test, items in self._plans(demand, among)
                if all(item.text in words for item in items if item.kind == "word")
                if stops or not items or items[-1].kind != "stop"
                for tree in self._complete(sense, test, items, start, end, gap)
                if self._goal is None or self._goal.admits(tree)
            ]
            self._trees[cell] = self._least_specific(found)
        return self._trees[cell]

    def _least_specific(self, trees: list[Tree]) -> list[Tree]:
        """Of trees that differ only in their features, those that state no more than they must."""
        groups: dict[object, list[tuple[set[tuple[str, str]], Tree]]] = {}
        for tree in trees:
            shape = (tree.sense, *((item.text, id(child)) for item, child in tree.children))
            groups.setdefault(shape, []).append((set(stated_features(self._keys, tree.test)), tree))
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
            if TACIT in statuses and places != ["outer"]:
                subjects = [((Item("phrase", role), TACIT),)]
            else:
                subjects = [((Item("phrase", role), GAP),)] * ((gap or fills) and GAP in statuses)
        for subject in subjects:
            outer = any(child == GAP for _, child in subject)
            for children, inner in self._match(items, start, end, (gap or fills) and not outer and "inner" in places):
                ways = [(children, inner)] if outer or inner or not fills else []
                if (gap or fills) and not outer and not inner and self._is_a(sense, "sentential"):
                    ways.append(((*children, (Item("site", "mods"), GAP)), True))
                for said, lacking in ways:
                    if (outer or ("inner" if lacking else "nowhere") in places) and self._has_roles(test, said):
                        tree = Tree(sense, test, subject + said, (outer or lacking) and not fills)
                        if not (fills and _lacks_adjunct(tree)) or self._fronts_adjunct(said):
                            yield tree

    def _has_roles(self, test: int, children: _Children) -> bool:
        filled = {item.text for item, _ in children if item.kind != "filler"}
        return all(
            not test & self._keys.bits.get(f, {}).get(FILLED if f in filled else "absent", 0) for f in _OWN_ROLES
        )

    def _is_a(self, sense: Sense, lexical_type: str) -> bool:
        return self._generator.grammar.is_a(sense.word.entry.type, lexical_type)

    def _fronts_adjunct(self, children: _Children) -> bool:
        fronted = (child.sense for item, child in children if item.kind == "filler" and isinstance(child, Tree))
        return any(self._is_a(sense, "modifier") or sense.word.entry.head in self._time_words for sense in fronted)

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
        if item.kind == "stop":  # The last one is not among the tokens.
            if start == len(self._tokens) or (start < end and self._tokens[start] == STOP):
                yield from self._match(rest, min(start + 1, end), end, gap)
            return
        if not item.needed and item.step.kind != "slot":
            yield from self._match(rest, start, end, gap)
        if gap and item.step.kind == "slot":
            yield from ((((item, GAP), *children), True) for children, _ in self._match(rest, start, end, False))
        if item.among == ():
            return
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
            trees = self.trees(item.step.demand, start, end, True, item.among)
            trees = [tree for tree in trees if self._goal or not _lacks_adjunct(tree)]
            return [(tree, False) for tree in [tree for tree in trees if tree.gapped or self._goal] or trees]
        passes = gap and not item.step.binds and item.kind != "filler" and item.step.kind != "subject"
        return [(tree, tree.gapped) for tree in self.trees(item.step.demand, start, end, passes, item.among)]

    def _plans(self, demand: int, among: Among) -> list[_Row]:
        if (demand, among) not in self._rows:
            lexical = sum(self._keys.fields.get(feature, 0) for feature in _LEXICAL)
            self._rows[demand, among] = [
                (sense, test | forbidden, items)
                for sense in self._senses
                if among is None or sense.node in among
                for test, steps in self._descend(demand, lexical & ~sense.word.key)
                for form, forbidden in self._generator.planner.forms(sense.word.lexeme, steps)
                if self._keys.is_satisfiable(test | forbidden)
                if self._goal is None or self._goal.allows(sense, test | forbidden)
                for items in [tuple(self._aimed(sense, item) for item in self._items(sense, steps, form))]
                if all(item.text in self._tokens for item in items if item.kind == "word")
            ]
        return self._rows[demand, among]

    def _aimed(self, sense: Sense, item: Item) -> Item:
        return item._replace(among=self._goal.below(sense, item)) if self._goal and item.kind != "word" else item

    def _descend(self, demand: int, test: int) -> list[_Chain]:
        if (demand, test) not in self._chains:
            self._chains[demand, test] = []
            found: list[_Chain] = []
            for number, forbidden, steps in self._network.expansions[demand]:
                if not self._usable[number] or not self._keys.is_satisfiable(test | forbidden):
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
            elif step.kind == "stop":
                yield Item("stop", "", needed=0)
            elif step.kind == "role":
                yield Item("phrase", step.text, step, needed=0)
            elif step.kind in ("mods", "some", "links"):
                yield Item("site", "links" if step.kind == "links" else "mods", step, follows, step.kind == "some")


def _lacks_adjunct(tree: Tree) -> bool:
    return any(
        child.gapped and not item.step.binds and _lacks_adjunct(child)
        if isinstance(child, Tree)
        else (item.kind, child) == ("site", GAP)
        for item, child in tree.children
    )


def stated_features(keys: Keys, test: int) -> list[tuple[str, str]]:
    """The features whose default the test forbids."""
    needed = (feature for feature, field in keys.fields.items() if field & keys.default & test)
    return [(feature, keys.allowed(test, feature)[0]) for feature in needed if feature not in _STRUCTURAL]
