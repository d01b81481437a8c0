"""The clauses and nouns of one sentence, each with the tags that the tables test."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from sltrans.context.rules import Rules
from sltrans.fs.node import Node, branches

ROLES = ("agen", "obje", "recp", "expr")
_NOMINALISERS = {"FACT": "fact", "WHETHER": "whether"}
_UNTESTED = frozenset(["reln", "text", "base", "class", "tense", "scope", "use", "subject"])
_HINTS = ("subject:", "told:", "asked:")


@dataclass(eq=False, slots=True)
class Noun:
    node: Node
    slot: str  # its role, or its particle; a half of AのB and a conjunct have their head's
    holder: Node | None  # its particle
    clause: Clause | None
    head: Noun | None = None  # the noun that it modifies or is joined to

    @property
    def is_conjunct(self) -> bool:
        return (self.holder or self.node).get("use") == "conjunct"


@dataclass(eq=False, slots=True)
class Clause:
    """A predicate, with the act and operators that share its subject."""

    chain: list[Node]  # outermost first
    place: str  # main, link, quote, fact, whether, controlled, or a `use`
    holder: Node | None
    governor: Clause | None
    nouns: list[Noun] = field(default_factory=list)
    dependents: list[Clause] = field(default_factory=list)
    tags: set[str] = field(default_factory=set)

    @property
    def predicate(self) -> Node:
        return self.chain[-1]

    @property
    def role(self) -> str:
        """The role of the subject; `none` if it needs none."""
        node = self.chain[-1]
        if node.get("scope") == "act" or self.place in ("adverbial", "compound"):
            return "none"
        return str(node.get("subject", "agen"))

    @property
    def subject(self) -> Node | None:
        return self.chain[-1].get(self.role)

    @property
    def span(self) -> tuple[int, ...]:
        return tuple(self.chain[-1].get("span", ()))


class _Visit(NamedTuple):
    node: Node
    parent: Node | None = None
    feature: str = ""
    clause: Clause | None = None
    noun: Noun | None = None


class Outline:
    def __init__(self, root: Node, rules: Rules) -> None:
        self._rules = rules
        self.clauses: list[Clause] = []  # a governor before its dependents
        self.nouns: list[Noun] = []  # in the order of the text
        self.formulas: list[Node] = []
        self._seen = {root}
        self._queue = [_Visit(root)]
        for visit in self._queue:
            self._enter(visit)
        self.nouns.sort(key=lambda noun: noun.node.get("span", ()))
        for clause in self.clauses:
            self._describe(clause)
        self.main = self.clauses[0] if self.clauses and self.clauses[0].chain[0] is root else None

    @property
    def topic(self) -> Node | None:
        """The main clause's subject, if the sentence marks it as its topic."""
        subject = self.main.subject if self.main is not None else None
        subject = subject.get("same", subject) if subject is not None else None
        return subject if subject is not None and "topic" in subject.get("marks", ()) else None

    def _enter(self, visit: _Visit) -> None:
        node, parent, feature, clause, head = visit
        if "tense" in node:
            self._open_clause(visit)
            return
        if "force" in node:
            self.formulas.append(node)
        elif "case" not in node and "label" not in node and feature not in ("count", "spec"):
            holder = parent if parent is not None and "case" in parent and feature == "obje" else None
            slot = head.slot if head else holder["case"] if holder else feature if feature in ROLES else "mod"
            slot = "vocative" if node.get("use") == "vocative" else slot
            if node.get("cat") not in ("adv", "conj", "modifier", "det", "prefix") or feature == "obje":
                head = Noun(node, slot, holder, clause, head)
                self.nouns.append(head)
                if clause is not None:
                    clause.nouns.append(head)
        self._follow(node, clause, head)

    def _open_clause(self, visit: _Visit) -> None:
        chain = [visit.node]
        while "scope" in (last := chain[-1]) and not _has_own_subject(last):
            host = last.get("obje")
            if not isinstance(host, Node) or "tense" not in host or host in self._seen:
                break
            self._seen.add(host)
            chain.append(host)
        place = _place(visit)
        if place == "quote" and visit.parent is not None and visit.clause is not None:
            place = "link" if self._is_condition(visit.parent, visit.clause.predicate) else place
        clause = Clause(chain, place, visit.parent, visit.clause)
        self.clauses.append(clause)
        if visit.clause is not None:
            visit.clause.dependents.append(clause)
        for member in chain:
            self._follow(member, clause, None)

    def _is_condition(self, holder: Node, verb: Node) -> bool:
        """The parser lets any verb quote, and leaves it to transfer to find that this one does not."""
        if holder.get("cat") != "link" or "conditional" not in holder.get("marks", ()) or verb.get("cat") != "verb":
            return False
        return holder["obje"].get("tense") == "pres" and not self._rules.takes_clause(verb["reln"], holder["case"])

    def _follow(self, node: Node, clause: Clause | None, noun: Noun | None) -> None:
        for feature in branches(node):
            if feature not in ("wants", "supplied"):
                value = node[feature]
                for child in value if type(value) is list else (value,):
                    if child not in self._seen:
                        self._seen.add(child)
                        self._queue.append(_Visit(child, node, feature, clause, None if feature == "links" else noun))

    def _describe(self, clause: Clause) -> None:
        rules, tags, predicate, holder = self._rules, clause.tags, clause.predicate, clause.holder
        tags.add(clause.place)
        tags |= rules.prefixed("verb", rules.word_tags(predicate))
        hinted = False
        for member in clause.chain:
            marks = member.get("marks", ())
            hints = [mark for mark in marks if mark.startswith(_HINTS)]
            tags.update(mark for mark in marks if mark not in hints)
            if hints and not hinted and not _has_own_subject(member):
                tags.update(hints)
                hinted = True
            tags.update(f"{f}={value}" for f, value in member.items() if type(value) is str and f not in _UNTESTED)
            if member["tense"] == "past":
                tags.add("past")
            if member is not predicate:
                tags |= rules.prefixed("with", rules.word_tags(member))
                tags.add("with:act" if member["scope"] == "act" else "with:operator")
            for mod in (*member.get("mods", ()), *member.get("links", ())):
                if "case" not in mod:
                    tags |= rules.prefixed("mod", rules.word_tags(mod))
                elif mod.get("cat") == "link" and (mod.get("use") != "quote" or self._is_condition(mod, predicate)):
                    tags.add(f"linked:{mod.get('reln')}")
        if holder is not None and clause.place in ("link", "controlled"):
            tags |= rules.prefixed("link" if clause.place == "link" else "under", rules.word_tags(holder))
            tags.update(f"link:{feature}" for feature in ("sequence",) if feature in holder)
        if clause.governor is not None:
            tags |= rules.prefixed("in", rules.word_tags(clause.governor.predicate))
        for below in clause.dependents:
            if below.place == "link" and "reln" in below.predicate:
                tags |= rules.prefixed("linked-verb", rules.sets(below.predicate["reln"]))
            elif below.place == "relative" and below.predicate.get("cat") == "verb":
                tags.add("below:cat=verb")
                if len(below.chain) == 1 and below.subject is None and _is_plain(below.predicate):
                    tags.add("below:to-do")
        for noun in clause.nouns:
            if noun.head is None:
                tags |= rules.prefixed(noun.slot, rules.word_tags(noun.node))
                tags.update(mark for mark in noun.node.get("marks", ()) if mark in ("wh", "polite", "honorific"))
            elif noun.node.get("use") == "compound" and "name" in noun.node.get("marks", ()):
                tags.add(f"{noun.slot}:named")
            if "wh" in noun.node:
                tags.add("wh")
        tags.update(f"has:{role}" for role in ROLES if role in predicate)
        tags.add(f"subject-role:{clause.role}")
        for role, classes in predicate.get("wants", {}).items():
            tags.add(f"wants:{role}")
            if role == clause.role:
                tags.update(f"takes:{above}" for name in classes for above in rules.above(name))


def _is_plain(verb: Node) -> bool:
    """As in 読むもの: a deed that is still to be done to its head."""
    return verb["tense"] == "pres" and "obje" in verb and verb.keys().isdisjoint(("aspt", "neg"))


def _has_own_subject(node: Node) -> bool:
    return node.get("scope") == "own" or ("scope" in node and "voice:causative" in node.get("marks", ()))


def _place(visit: _Visit) -> str:
    node, parent = visit.node, visit.parent
    if parent is None or node.get("use") == "run-on" or "fragment" in node:
        return "main"
    if "use" in node:
        return str(node["use"])
    if parent.get("use") == "quote":
        return "quote"
    if "scope" in parent and visit.feature == "obje":
        return "controlled"
    if parent.get("cat") == "adnominal" and node.get("cat") == "adj" and parent.get("reln") == parent.get("case"):
        return "compound"  # 最大の課題: the adjective is no clause with a subject to find.
    return _NOMINALISERS.get(parent.get("reln", ""), "link" if "case" in parent else "main")
