"""Every syntactic demand that the grammar can make, with the ways to meet it.

A demand is a typed feature structure. Unifying it with a rule's mother gives demands on the daughters. There are
finitely many, so each is unified with each rule once, when the grammar is compiled.
"""

from __future__ import annotations

import functools
import itertools
import operator
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from sltrans.errors import RuleError
from sltrans.fs.unification import ANYTHING, Frozen, Term, Unifier, freeze, thaw
from sltrans.generation.grammar import OWN_DAUGHTERS, SITES, Daughter, Form, Grammar, Rule

_PHRASES = (*OWN_DAUGHTERS, *SITES, "subject", "filler", "role")
_UNINFLECTED = (Form("<base>", ANYTHING),)
_MAX_DEMANDS = 20_000
_MAX_DEPTH = 20


class Step(NamedTuple):
    kind: str  # of daughter
    text: str = ""  # the word or the role
    demand: int = 0
    binds: str = ""  # what fills the daughter's gap: `self`, or a role


class Expansion(NamedTuple):
    rule: int
    forbidden: int  # its assertions about the node's key
    steps: tuple[Step, ...]


class Network:
    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self.expansions: dict[int, tuple[Expansion, ...]] = {}
        self.tested: dict[int, int] = {}  # the bits of a key that matter at or below each demand
        self.slots: dict[tuple[str, int], Step] = {}  # by kind of slot, and the demand on its `comps` daughter
        self.binding: set[int] = set()  # demands that bring a gap whose filler is still to be said
        self._demands: list[Frozen] = []
        self._numbers: dict[Frozen, int] = {}
        self.starts = {name: self._number(structure) for name, structure in grammar.starts.items()}
        self._pending = list(self.starts.values())
        while self._pending:
            if (demand := self._pending.pop(0)) not in self.expansions:
                self._expand(demand)
        for demand in self.expansions:
            tests = (e.forbidden for below in self._reachable(demand) for e in self.expansions[below])
            self.tested[demand] = functools.reduce(operator.or_, tests, 0)
        self._numbers.clear()

    def forms(self, paradigm: str, demand: int, *constraints: Frozen) -> list[tuple[str, int]]:
        """The forms of a paradigm that meet a demand, each with its assertions about the key."""
        unifier, word = Unifier(), thaw(self._demands[demand], {})
        if not all(unifier.constrain(word, structure, {}) for structure in constraints):
            return []
        found, start = [], len(unifier.trail)
        for text, structure in self.grammar.paradigms.get(paradigm, _UNINFLECTED):
            if unifier.constrain(word, structure, {}):
                found.append((text, self.grammar.keys.forbidden(word.at("key"))))
            unifier.undo(start)
        return found

    def _number(self, structure: Frozen) -> int:
        if structure not in self._numbers:
            self._numbers[structure] = len(self._demands)
            self._demands.append(structure)
        return self._numbers[structure]

    def loops(self) -> list[str]:
        """A warning for each rule that can lead back to its own demand on the same node. Plans pass over such rules."""
        looping: set[int] = set()
        below = {demand: self._reachable(demand) for demand in self.expansions}
        for start in self.expansions:
            pending, seen = [(start, 0)], set()
            while pending:
                demand, test = pending.pop()
                for expansion in self.expansions[demand]:
                    narrower = test | expansion.forbidden
                    for own in _own_demands(expansion) if self.grammar.keys.is_satisfiable(narrower) else ():
                        if own == start:
                            looping.add(expansion.rule)
                        elif start in below[own] and (own, narrower) not in seen:
                            seen.add((own, narrower))
                            pending.append((own, narrower))
        rules = [self.grammar.rules[number] for number in sorted(looping)]
        return [f"{rule.source}: rule {rule.name} can loop: it leads back to the same demand" for rule in rules]

    def _reachable(self, demand: int) -> set[int]:
        found, pending = {demand}, [demand]
        while pending:
            new = {own for expansion in self.expansions[pending.pop()] for own in _own_demands(expansion)} - found
            found |= new
            pending += new
        return found

    def _expand(self, demand: int) -> None:
        self.expansions[demand] = tuple(self._unify_rules(demand))
        for expansion in self.expansions[demand]:
            if len(self._demands) > _MAX_DEMANDS or _depth(self._demands[-1]) > _MAX_DEPTH:
                source = self.grammar.rules[expansion.rule].source
                raise RuleError(source, "the rules make ever larger demands, so generation would not end")
            for step in expansion.steps:
                if step.kind in _PHRASES:
                    self._pending.append(step.demand)
                elif step.kind == "comps":
                    self._add_slots(step.demand)

    def _unify_rules(self, demand: int) -> Iterator[Expansion]:
        unifier, instance = Unifier(), Term()
        mother = instance.arcs["mother"] = thaw(self._demands[demand], {})
        for number, rule in enumerate(self.grammar.rules):
            if unifier.constrain(instance, rule.structure, {}):
                forbidden = self.grammar.keys.forbidden(mother.at("key"))
                for _ in self._settle_agreement(rule, instance, unifier):
                    choices = [self._steps(daughter, instance.arcs[daughter.arc]) for daughter in rule.daughters]
                    yield from (Expansion(number, forbidden, steps) for steps in itertools.product(*choices))
            unifier.undo(0)

    def _settle_agreement(self, rule: Rule, instance: Term, unifier: Unifier) -> Iterator[None]:
        """Daughters are generated apart, so a value that two of them share takes each of its values in turn."""
        lattice = self.grammar.lattice
        signs = [instance.arcs[daughter.arc].resolved() for daughter in rule.daughters]
        counts = Counter(value.resolved() for sign in signs for value in sign.arcs.values())
        shared = [term for term, count in counts.items() if count > 1 and not term.arcs]
        start = len(unifier.trail)
        for leaves in itertools.product(*(lattice.leaves(term.mask) for term in shared)):
            for term, leaf in zip(shared, leaves, strict=True):
                unifier.narrow(term, lattice.masks[leaf])
            yield
            unifier.undo(start)

    def _steps(self, daughter: Daughter, sign: Term) -> list[Step]:
        step = self._step(daughter.kind, daughter.name, sign)
        if daughter.kind == "word" and daughter.name in self.grammar.paradigms and sign.resolved().arcs:
            return [Step("word", text) for text, _ in self.forms(daughter.name, step.demand)]
        return [step]

    def _step(self, kind: str, text: str, sign: Term) -> Step:
        binder = sign.at("binds")
        demand = Term(sign.resolved().mask)
        demand.arcs = {feature: value for feature, value in sign.resolved().arcs.items() if feature != "binds"}
        binds = self.grammar.lattice.names(binder.mask)[0] if binder else ""
        number = self._number(freeze(demand))
        if binds not in ("", "self"):
            self.binding.add(number)
        return Step(kind, text, number, binds)

    def _add_slots(self, host: int) -> None:
        for kind, slot in self.grammar.slots.items():
            if (kind, host) not in self.slots:
                term = Term()
                term.arcs["host"] = thaw(self._demands[host], {})
                if Unifier().constrain(term, slot.structure, {}):
                    self.slots[kind, host] = self._step("slot", kind, term.at("sign") or Term())
                    self._pending.append(self.slots[kind, host].demand)


def _own_demands(expansion: Expansion) -> list[int]:
    return [step.demand for step in expansion.steps if step.kind in OWN_DAUGHTERS]


def _depth(structure: Frozen) -> int:
    return 1 + max((_depth(value) for _, value in structure[2]), default=0)
