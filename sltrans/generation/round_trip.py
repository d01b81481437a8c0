"""Ueda's test of a bidirectional grammar: does some parse of the generated words equal the generator's input?

docs/grammar.md says what is compared. The chart drops a tree as soon as it differs from the input, which gives the
answer that comparing all parses would give, in far fewer steps.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from sltrans.fs.node import Node
from sltrans.generation.added_words import Stop
from sltrans.generation.chart import GAP, STOP, TACIT, Chart, Goal, Item, Tree, stated_features
from sltrans.generation.generator import Generator
from sltrans.generation.preparation import ADJUNCTS, Semantics
from sltrans.generation.realiser import Realisation
from sltrans.generation.vocabulary import Sense
from sltrans.generation.words import supplied_roles

_SHOWN = ("neg", "perf", "degree")  # the words must show these; any other feature need only agree with them
_FROM_THE_TREE = ("subj", "gap", "spec", "count", "mods")


def words_of(realisation: Realisation) -> list[str]:
    """Before contraction, and without the last stop."""
    words = [word for word in realisation.words if word]
    said = words[:-1] if words and isinstance(words[-1], Stop) else words
    return [STOP if isinstance(word, Stop) else word for word in said]


def closes(generator: Generator, semantics: Semantics, words: Sequence[str]) -> bool:
    meaning = _Meaning(generator, semantics)
    tokens = [word.lower() for word in words]
    chart = Chart(generator, list(meaning.senses()), tokens, Goal(meaning.below, meaning.allows, meaning.admits))
    trees = chart.trees(generator.network.starts["sentence"], 0, len(tokens), False, (semantics.root,))
    return any(meaning.is_bound(tree, None, None) for tree in trees)


def one_way_rules(generator: Generator, realisation: Realisation) -> list[str]:
    """The rules behind these words that never parse."""
    rules = (generator.grammar.rules[n] for _, layout in realisation.uses if layout for n in layout.plan.rules)
    return list(dict.fromkeys(rule.name for rule in rules if not rule.parses))


class _Meaning:
    def __init__(self, generator: Generator, semantics: Semantics) -> None:
        self._grammar, self._keys, self._semantics = generator.grammar, generator.grammar.keys, semantics
        self._compared = ~sum(self._keys.fields.get(feature, 0) for feature in _FROM_THE_TREE)
        self._read: dict[Sense, list[int]] = {}

    def senses(self) -> Iterator[Sense]:
        for node in self._semantics.nodes:
            yield from (Sense(word, (), node) for word in self._semantics.words(node) if not word.lacks)

    def below(self, sense: Sense, item: Item) -> tuple[Node, ...]:
        node = _node(sense)
        if item.kind == "filler":
            return tuple(focus for other in self._semantics.nodes if (focus := other.get("focus")))
        if item.kind == "site" or item.text == "spec":
            return _adjuncts(node)
        return (node[item.text],) if item.text in node else ()

    def allows(self, sense: Sense, test: int) -> bool:
        node = _node(sense)
        if sense not in self._read:
            self._read[sense] = self._keys.read(node, sense.word.key)
        if all(key & test & self._compared for key in self._read[sense]):
            return False
        marked = [feature for feature in _SHOWN if node.get(feature, "-") != "-"]
        return not marked or set(marked) <= {feature for feature, _ in stated_features(self._keys, test)}

    def admits(self, tree: Tree) -> bool:
        """Every dependent of the node is said once, or is a gap, or was only supplied."""
        node, unsaid, gaps = _node(tree.sense), list(_adjuncts(_node(tree.sense))), 0
        for item, child in tree.children:
            if item.kind == "site" or item.text == "spec":
                if not isinstance(child, Tree):
                    gaps += 1
                elif child.sense.node in unsaid:
                    unsaid.remove(_node(child.sense))
                else:
                    return False
        said = {item.text for item, _ in tree.children} | {"spec", "focus", *supplied_roles(node)}
        return len(unsaid) == gaps and all(
            role in said or "span" not in node[role] or self._is_said_below(node, role)
            for role in self._grammar.roles
            if role in node
        )

    def _is_said_below(self, node: Node, role: str) -> bool:
        """An operator shares its subject with its scope, and either may say it."""
        return "obje" in node and role != "obje" and node[role] in self._semantics.dependents(node["obje"])

    def is_bound(self, tree: Tree, gap: Node | None, controller: Node | None) -> bool:
        """Each gap and silent subject is the node that the input has there."""
        node, subject = _node(tree.sense), tree.sense.word.entry.subject
        for item, child in sorted(tree.children, key=lambda pair: pair[0].text != subject):
            filler = node.get(item.text) if item.kind == "phrase" else None
            if isinstance(child, Tree):
                if item.kind == "filler":
                    bound = child.sense.node is gap and self.is_bound(child, None, None)
                else:
                    inner = node if item.step.binds == "self" else node.get(item.step.binds, gap)
                    bound = self.is_bound(child, inner, self._controller(tree, item, child, controller))
            elif child == GAP:
                bound = gap in _adjuncts(node) if item.kind == "site" else filler is gap
            else:
                bound = child == TACIT and (filler in (None, controller, gap) or subject in supplied_roles(node))
            if not bound:
                return False
            if filler and (item.text == subject or item.step.kind == "slot" and self._controls(item)):
                controller = filler
        return True

    def _controls(self, item: Item) -> bool:
        return self._grammar.slots[item.step.text].controls

    def _controller(self, tree: Tree, item: Item, child: Tree, controller: Node | None) -> Node | None:
        """An imperative, or a frame such as "could you", names the subject of its verb."""
        entry = tree.sense.word.entry
        names = self._grammar.slots[item.step.text].understood if item.step.kind == "slot" else ()
        if self._grammar.is_a(entry.type, "utterance"):
            names = (*names, entry.head, *(word for complement in entry.complements for word in complement.words))
        subject: Node | None = _node(child.sense).get(child.sense.word.entry.subject)
        return subject if subject and self._semantics.words(subject)[0].entry.head in names else controller


def _node(sense: Sense) -> Node:
    assert sense.node is not None
    return sense.node


def _adjuncts(node: Node) -> tuple[Node, ...]:
    listed = (adjunct for feature in ADJUNCTS for adjunct in node.get(feature, ()))
    return (*listed, node["spec"]) if "spec" in node else tuple(listed)
