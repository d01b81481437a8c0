"""The lexicon's lines, read from English to Japanese."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from sltrans.fs.node import Node, append, copy, walk
from sltrans.lexicon.english_side import STAR_ROLE, Alternative
from sltrans.lexicon.entry import read_entry
from sltrans.lexicon.gloss_counts import GlossCounts, gloss_key
from sltrans.lexicon.lexicon import Lexicon
from sltrans.lexicon.line import FORMULA, Line, Slot
from sltrans.lexicon.matching import CORE_ROLES, Matcher
from sltrans.resources import Resources

_OF_ENGLISH_ALONE = ("type", "entries", "weights", "def", "num", "pos", "ja")


class Sense(NamedTuple):
    line: Line
    alternative: Alternative
    roles: dict[str, str]  # the English role of each variable


class ReverseLexicon:
    def __init__(self, lexicon: Lexicon, resources: Resources) -> None:
        self._counts = GlossCounts(resources)
        self._lexicon, self._matcher = lexicon, Matcher(lexicon)
        self._senses: dict[str, list[Sense]] = defaultdict(list)
        for line in sorted(lexicon.all_lines(), key=lambda line: line.source.text):
            side = lexicon.english.read(line)
            for alternative in side.alternatives:
                self._senses[read_entry(alternative.entry).reln].append(Sense(line, alternative, side.roles))

    def lines(self, english: str) -> list[Line]:
        """Those that give just these words, then those whose English holds them."""
        wanted, ranked = _words(english), []
        for line in dict.fromkeys(sense.line for senses in self._senses.values() for sense in senses):
            for position, words in enumerate(map(_fixed_words, line.english)):
                if wanted and f" {wanted} " in f" {words} ":
                    ranked.append((words != wanted, -line.layer, position, len(words), line.source, line))
        return list(dict.fromkeys(found[-1] for found in sorted(ranked, key=lambda found: found[:-1])))

    def japanese(self, english: Node) -> tuple[Node, list[Line], list[str]]:
        """The Japanese structure, the lines that made it, and the words that no line gives.

        Force types, operators and tense are the same on both sides, and stay.
        """
        root, used, missing = copy(english), [], []
        nodes = [node for node in walk(root) if isinstance(node.get("reln"), str) and not _is_operator(node["reln"])]
        starred = {node[STAR_ROLE] for node in nodes if isinstance(node.get(STAR_ROLE), Node)}
        for node in reversed(nodes):  # Arguments first, so that their classes choose among the verb's lines.
            if node in starred:
                continue
            if sense := min(self._fitting(node), key=lambda sense: self._cost(sense, node), default=None):
                self._rewrite(node, sense)
                used.append(sense.line)
            elif not node["reln"][:1].isdigit():
                missing.append(node["reln"])
        return root, used[::-1], missing[::-1]

    def _fitting(self, node: Node) -> Iterator[Sense]:
        present = {role for role in (*CORE_ROLES, STAR_ROLE, "comp") if isinstance(node.get(role), Node)}
        for sense in self._senses.get(node["reln"], ()):
            star = sense.alternative.star
            same_star = (read_entry(star[0]).reln if star else None) == node.get(STAR_ROLE, {}).get("reln")
            if same_star and present <= sense.alternative.roles and sense.alternative.needed <= node.keys():
                yield sense

    def _cost(self, sense: Sense, node: Node) -> tuple[object, ...]:
        """The plainest line of the right type whose classes fit, and whose Japanese is a common word."""
        line = sense.line
        fillers = [
            (slot, node.get(sense.roles.get(slot.variable, ""))) for slot in line.slots if slot.classes or slot.kind
        ]
        fits = [isinstance(f, Node) and not slot.kind and self._matcher.is_a(f, slot.classes) for slot, f in fillers]
        headword = self._lexicon.dictionary.named(line.name)
        counts = self._counts.of(headword.id, line.cat) if headword else {}
        return (
            read_entry(sense.alternative.entry).type != node.get("type", read_entry(sense.alternative.entry).type),
            line.cat == FORMULA,
            sum(not fit for fit in fits),
            -line.layer,
            len(line.conditions) + len(line.needs) + len(line.marks & {"humble", "honorific"}),
            -sense.alternative.weight,
            -len(fits),
            len(line.fixed_slots()),
            -line.weight,
            -counts.get(gloss_key(read_entry(sense.alternative.entry).reln.replace("_", " ")), 0),
            -(headword.commonness if headword else 0),
        )

    @staticmethod
    def _rewrite(node: Node, sense: Sense) -> None:
        line = sense.line
        fillers = (
            {variable: node.pop(role) for variable, role in sense.roles.items() if role in node} if line.slots else {}
        )
        starred = node.pop(STAR_ROLE, Node())
        for feature in _OF_ENGLISH_ALONE:
            node.pop(feature, None)
        node.update(reln=line.name, cat=line.cat)
        if line.noun_class:
            node["class"] = line.noun_class
        if line.cat in ("case", "adnominal", "link"):
            node["case"] = line.sound
        node.update((need, value) for need, value in (("neg", "+"), ("aspt", "continuing")) if need in line.needs)

        def attach(owner: Node, slot: Slot) -> None:
            filler = Node(reln=slot.names[0]) if slot.names else fillers.get(slot.variable)
            if filler is None:
                return
            if slot.names:
                append(filler, "mods", *starred.pop("mods", ()))
            for dependent in slot.dependents:
                attach(filler, dependent)
            if slot.role:
                owner[slot.role] = filler
            else:
                append(
                    owner,
                    "mods",
                    Node(reln=slot.particle, case=slot.particle, obje=filler) if slot.particle else filler,
                )

        for slot in line.slots:
            attach(node, slot)


def _is_operator(reln: str) -> bool:
    return len(reln) > 3 and reln.isupper()


def _fixed_words(english: str) -> str:
    """Without slots, optional parts and marks."""
    return _words(re.sub(r"\([^()]*\)|\[[a-z]+\]|\b[XYZWNVSP](?::[a-z]+|'s|self)?(?![\w-])", " ", english))


def _words(text: str) -> str:
    return " ".join(re.findall(r"[^\W_]+(?:'[a-z]+)?", text.lower()))
