"""Functional units: the constructions that follow a word, each fused into one node."""

from __future__ import annotations

from typing import NamedTuple

from sltrans.fs.node import Node, add_marks
from sltrans.lexicon.lexicon import Lexicon
from sltrans.lexicon.line import DROPPED, Line
from sltrans.lexicon.matching import Matcher
from sltrans.morphology.atoms import Atom
from sltrans.trace import Trace

Hosts = tuple[str, ...]  # what the next unit may attach to, the most specific first
NOUN: Hosts = ("N", "F")
ADJECTIVAL_NOUN: Hosts = ("A:stem", "N", "F")
CLOSED: Hosts = ("F",)
_AFTER_KIND: dict[str, Hosts] = {
    "case": ("P", "F"),
    "adnominal": ("P", "F"),
    "link": ("P", "F"),
    "act": CLOSED,
    "nominal": NOUN,
}


class Candidate(NamedTuple):
    line: Line
    end: int
    needs_copula: bool  # a construction for predicates, straight after a noun
    lacks_copula: bool  # it ends in a copula that the text leaves out


def hosts_after(atom: Atom) -> Hosts:
    form = "stem" if "bound" in atom.tags else "plain"
    if "verb" in atom.tags:
        return (f"V:{form}", f"S:{form}", "F")
    return ("A:stem", "S:stem", "F") if {"adj", "bound"} <= atom.tags else (f"S:{form}", "F")


class EndingReader:
    def __init__(self, lexicon: Lexicon, trace: Trace) -> None:
        self._lexicon, self._trace = lexicon, trace
        self._matcher = Matcher(lexicon)
        self._copula = lexicon.notation.japanese["copula"][0]
        self._quoting = lexicon.notation.japanese["quoting"]
        self._without_copula = lexicon.notation.japanese["without-copula"]

    def read(self, word: Node, atoms: list[Atom], start: int, hosts: Hosts, asked: bool) -> tuple[list[Node], int]:
        """The units from `start` on, each the longest that fits its host, and the position after them."""
        units: list[Node] = []
        host = word
        while start < len(atoms) and (best := self._longest(host, atoms, start, hosts, asked)):
            line, span = best.line, (atoms[start].start, atoms[best.end - 1].end)
            if best.needs_copula:
                copulas = (line for line in self._lexicon.units(self._copula) if line.host == "N")
                units += [self._node(copula, (span[0], span[0])) for copula in copulas][:1]
            units.append(self._node(line, span))
            self._trace.fired(line.source, span, line.cat)
            last = atoms[best.end - 1]
            if line.cat in _AFTER_KIND:
                hosts = _AFTER_KIND[line.cat]
            elif best.lacks_copula:
                hosts = ("S:plain", "F")
            elif "inflects" in last.tags:
                hosts = hosts_after(last)
            elif "adjnoun" in last.tags:
                hosts = ADJECTIVAL_NOUN
            elif line.host not in ("N", "P", "F") or best.needs_copula:
                hosts = ("P", "F") if line.host == "A:stem" else CLOSED
            host = units[-1] if line.cat == "nominal" else host
            start = best.end
        return units, start

    def _longest(self, host: Node, atoms: list[Atom], start: int, hosts: Hosts, asked: bool) -> Candidate | None:
        best, best_rank = None, None
        sound, beginnings = "", self._lexicon.unit_beginnings
        for end in range(start + 1, len(atoms) + 1):
            sound += atoms[end - 1].sound
            if sound not in beginnings:
                break
            endings = [sound]
            if sound + self._copula in beginnings and self._may_lack_copula(atoms, end):
                endings.append(sound + self._copula)
            for ending in endings:
                for line in self._lexicon.units(ending):
                    needs_copula = line.host not in hosts
                    if needs_copula and not ("N" in hosts and "nouns-too" in line.marks):
                        continue
                    met = self._conditions_met(line, host, atoms, end, asked)
                    closeness = -len(hosts) + 1.5 if needs_copula else -hosts.index(line.host)
                    rank = (end, closeness, line.layer, met, ending == sound, line.weight, line.source.text)
                    if met is not None and (best_rank is None or rank > best_rank):
                        best, best_rank = Candidate(line, end, needs_copula, ending != sound), rank
        return best

    def _closes(self, atoms: list[Atom], end: int) -> bool:
        """Whether a clause ends here: before a pause, a quoting particle, or a new clause after a polite ending."""
        following = atoms[end]
        if following.sound in self._quoting or not following.tags.isdisjoint(("final", "comma")):
            return True
        return "content" in following.tags and any("polite" in atom.marks for atom in atoms[max(0, end - 3) : end])

    def _may_lack_copula(self, atoms: list[Atom], end: int) -> bool:
        if "inflects" in atoms[end - 1].tags or "case" in atoms[end - 1].tags:
            return False
        return end == len(atoms) or atoms[end].sound in self._without_copula

    def _conditions_met(self, line: Line, host: Node, atoms: list[Atom], end: int, asked: bool) -> int | None:
        """None if the line cannot apply. Conditions on the clause wait for transfer, and count against it here."""
        is_final = all(not atom.tags.isdisjoint(("final", "comma", "symbol")) for atom in atoms[end : end + 4])
        if ("final" in line.marks and not is_final) or ("medial" in line.marks and is_final):
            return None
        if "closing" in line.marks and not (is_final or self._closes(atoms, end)):
            return None
        last = atoms[end - 1].tags
        if line.cat in ("case", "adnominal", "link") and "verb" in last:
            continues = end < len(atoms) and "function" in atoms[end].tags and "bound" in last
            if ("bound" in last) != ("bound" in line.needs) or continues:
                return None
        met = bool(line.marks & {"final", "medial"}) + 2 * ("closing" in line.marks)
        if classes := line.slots[0].classes:
            if not self._matcher.is_a(host, classes):
                return None
            met += 1
        for condition in line.conditions:
            kind, _, values = condition.partition(":")
            if values == "question" and kind != "after" and line.cat in ("act", "feature"):
                holds = asked == (kind == "if")
            elif kind == "with" and (line.cat == "feature" or line.operator or line.cat == "operator"):
                names = tuple(values.split("+"))
                holds = host.get("reln") in names or host.get("base") in names or bool(self._matcher.is_a(host, names))
            else:
                met -= 2
                continue
            if not holds:
                return None
            met += 1
        return met

    @staticmethod
    def _node(line: Line, span: tuple[int, int]) -> Node:
        node = Node(reln=line.operator or line.name, unit=line.cat, span=span)
        if not line.operator and (line.english[0] != DROPPED or line.cat in ("case", "adnominal", "link", "modifier")):
            node["cat"] = line.cat
        if line.cat in ("case", "adnominal", "link"):
            node["case"] = line.sound
        if line.noun_class:
            node["class"] = line.noun_class
        if line.features:
            node["sets"] = Node(line.features)
        add_marks(node, *line.marks - {"final", "medial", "closing", "nouns-too"})
        return node
