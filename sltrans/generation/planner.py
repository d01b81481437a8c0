"""Unifies a lexical type with a syntactic demand, down the chain of rules that share its semantics.

The result, a plan, does not depend on the words or on the daughters' semantics, so it is found once and kept.
Generation asks with every semantic feature known; parsing asks with them open and reads them off the plan.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from sltrans.fs.lattice import TOP
from sltrans.fs.unification import ANYTHING, Frozen, Term, Unifier, freeze, thaw
from sltrans.generation.grammar import Grammar, Rule
from sltrans.lexicon.entry import Entry

SUBJECT = 0  # the place of the subject; complements follow
MAX_CHAIN = 10


class Step(NamedTuple):
    """One thing to say: `head`, `word`, `slot`, `role`, `mods` or `links`."""

    kind: str
    text: str = ""  # the form, the word or the role
    place: int = 0
    demand: int = 0
    binds: str = ""  # where the daughter's gap is filled: `self`, or a role


class Plan(NamedTuple):
    weight: float
    steps: tuple[Step, ...]
    rules: tuple[int, ...]
    statuses: tuple[int, ...]  # what each place must be: absent, a gap, controlled or overt
    features: tuple[int, ...]  # what each feature that the type reads must be
    gap: int


class Question(NamedTuple):
    """What is known of a node. An empty name leaves that open; alternatives are joined by `|`."""

    features: tuple[str, ...]
    statuses: tuple[str, ...]
    gap: str


_Chain = list[tuple[int, Term]]


class Planner:
    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self.unifications = 0
        self._masks = grammar.lattice.masks
        self._demands: list[Frozen] = []
        self._demand_numbers: dict[Frozen, int] = {}
        self._plans: dict[tuple[object, ...], tuple[Plan, ...]] = {}
        self._mothers = [(number, *self._quick_check(rule)) for number, rule in enumerate(grammar.rules)]
        self._candidates: dict[tuple[int, int], list[int]] = {}
        self._unifier = Unifier()

    def demand(self, structure: Frozen) -> int:
        if structure not in self._demand_numbers:
            self._demand_numbers[structure] = len(self._demands)
            self._demands.append(structure)
        return self._demand_numbers[structure]

    def start(self, name: str) -> int:
        return self.demand(self.grammar.starts[name])

    def paradigm(self, entry: Entry) -> str:
        """A word with a paradigm of its own, named `type:word`, takes that."""
        own = f"{entry.type}:{entry.head}"
        return own if own in self.grammar.paradigms else self.grammar.lexical_types[entry.type].paradigm

    def plans(self, entry: Entry, constraints: Frozen, question: Question, demand: int) -> tuple[Plan, ...]:
        paradigm = self.paradigm(entry)
        key = (entry.shape, paradigm, constraints, question, demand)
        plans = self._plans.get(key)
        if plans is None:
            found = self._search(entry, paradigm, constraints, question, demand)
            plans = self._plans[key] = tuple(sorted(dict.fromkeys(found), key=lambda plan: -plan.weight))
        return plans

    def reaches(self, lexical_type: str, demand: int) -> bool:
        """A quick check: can any chain of rules lead from this type to the demand?"""
        key = (lexical_type, demand)
        if key not in self._plans:
            word = thaw(self.grammar.lexical_types[lexical_type].structure, {})
            wanted, kind = _mask(thaw(self._demands[demand], {}), "cat"), _mask(word, "key", "kind")
            reached, before = _mask(word, "cat"), 0
            while reached != before:
                before = reached
                for _, mother, rule_kind, head in self._mothers:
                    if head & reached and rule_kind & kind:
                        reached |= mother
            self._plans[key] = (Plan(0, (), (), (), (), 0),) if reached & wanted else ()
        return bool(self._plans[key])

    def mask(self, names: str) -> int:
        mask = 0
        for name in names.split("|"):
            mask |= self._masks.get(name, 0) if name else TOP
        return mask

    def _quick_check(self, rule: Rule) -> tuple[int, int, int]:
        term = thaw(rule.structure, {})
        head = next(daughter.arc for daughter in rule.daughters if daughter.kind == "head")
        return _mask(term, "mother", "cat"), _mask(term, "mother", "key", "kind"), _mask(term, head, "cat")

    def _search(
        self, entry: Entry, paradigm: str, constraints: Frozen, question: Question, demand: int
    ) -> Iterator[Plan]:
        unifier = self._unifier
        unifier.trail.clear()
        lexical_type = self.grammar.lexical_types[entry.type]
        word = thaw(lexical_type.structure, {})
        top = thaw(self._demands[demand], {})
        slots = self._add_valency(word, entry, question)
        known = Term()
        known.arcs["gap"] = Term(self.mask(question.gap))
        for (feature, _), value in zip(lexical_type.reads, question.features, strict=True):
            known.arcs[feature] = Term(self.mask(value))
        if not (
            slots is not None
            and all(value.mask for value in known.arcs.values())
            and unifier.unify(known, word.arcs.setdefault("key", Term()))
            and unifier.constrain(word, constraints, {})
            and unifier.unify(known, top.arcs.setdefault("key", Term()))
        ):
            return
        for chain in self._descend(top, word, []):
            for forms in self._inflect([(word, paradigm), *self._function_words(chain)], []):
                features = tuple(_mask(known, feature) for feature, _ in lexical_type.reads)
                if plan := self._plan(chain, forms, slots, features, _mask(known, "gap")):
                    yield plan

    def _add_valency(self, word: Term, entry: Entry, question: Question) -> list[Term] | None:
        kinds = ["subject", *(complement.kind for complement in entry.complements)]
        slots = [thaw(self.grammar.slots[kind], {}) for kind in kinds]
        for place, (slot, status) in enumerate(zip(slots, question.statuses, strict=True)):
            slot.arcs["place"] = Term(self._masks[f"place{place}"])
            allowed = self.mask(status)
            if place != SUBJECT and entry.complements[place - 1].role and not entry.complements[place - 1].optional:
                allowed &= ~self._masks["absent"]
            if not self._unifier.narrow(slot.arcs.setdefault("status", Term()), allowed):
                return None
        rest = Term(self._masks["null"])
        for slot in reversed(slots[1:]):
            cell = Term(self._masks["cons"])
            cell.arcs = {"first": slot, "rest": rest}
            rest = cell
        valency = Term()
        valency.arcs = {"subj": slots[SUBJECT], "comps": rest}
        return slots if self._unifier.unify(word, valency) else None

    def _descend(self, sign: Term, word: Term, chain: _Chain) -> Iterator[_Chain]:
        unifier = self._unifier
        category, undo = _mask(sign, "cat"), len(unifier.trail)
        if category & _mask(word, "cat"):
            self.unifications += 1
            if unifier.unify(sign, word):
                yield chain
            unifier.undo(undo)
        if len(chain) == MAX_CHAIN:
            return
        for number in self._rules_for(category, _mask(word, "key", "kind")):
            if any(number == used for used, _ in chain):
                continue
            self.unifications += 1
            rule, instance = self.grammar.rules[number], Term()
            instance.arcs["mother"] = sign
            if unifier.constrain(instance, rule.structure, {}):
                head = next(daughter.arc for daughter in rule.daughters if daughter.kind == "head")
                yield from self._descend(instance.arcs[head], word, [*chain, (number, instance)])
            unifier.undo(undo)

    def _rules_for(self, category: int, kind: int) -> list[int]:
        if (category, kind) not in self._candidates:
            numbers = [number for number, mother, own, _ in self._mothers if mother & category and own & kind]
            self._candidates[category, kind] = numbers
        return self._candidates[category, kind]

    def _function_words(self, chain: _Chain) -> list[tuple[Term, str]]:
        return [
            (instance.arcs[daughter.arc], daughter.name)
            for number, instance in chain
            for daughter in self.grammar.rules[number].daughters
            if daughter.kind == "word" and daughter.name in self.grammar.paradigms
        ]

    def _inflect(self, words: list[tuple[Term, str]], forms: list[tuple[Term, str]]) -> Iterator[dict[Term | None, str]]:
        """Inflection comes last, when the rules have said all that they have to say. None stands for the head."""
        if not words:
            yield {None: forms[0][1], **dict(forms[1:])}
            return
        (word, paradigm), undo = words[0], len(self._unifier.trail)
        for text, structure in self.grammar.paradigms.get(paradigm) or [("<base>", ANYTHING)]:
            if self._unifier.constrain(word, structure, {}):
                yield from self._inflect(words[1:], [*forms, (word, text)])
            self._unifier.undo(undo)

    def _plan(
        self, chain: _Chain, forms: dict[Term | None, str], slots: list[Term], features: tuple[int, ...], gap: int
    ) -> Plan | None:
        steps = [Step("head", forms[None])]
        for number, instance in reversed(chain):
            inner, steps = steps, []
            for daughter in self.grammar.rules[number].daughters:
                term = instance.arcs[daughter.arc]
                if daughter.kind == "head":
                    steps += inner
                elif daughter.kind == "word":
                    steps.append(Step("word", forms.get(term, daughter.name)))
                elif daughter.kind == "subject":
                    steps.append(self._slot_step(term))
                elif daughter.kind == "comps":
                    steps += map(self._slot_step, _members(term))
                else:
                    steps.append(self._step(daughter.kind, daughter.name, 0, term))
        said = {step.place for step in steps if step.kind == "slot"}
        silent = self.mask("absent|gap|controlled")
        statuses = tuple(_mask(slot, "status") & (TOP if place in said else silent) for place, slot in enumerate(slots))
        if not all(statuses):
            return None
        rules = tuple(number for number, _ in chain)
        weight = sum(self.grammar.rules[number].weight for number in rules)
        return Plan(weight, tuple(steps), rules, statuses, features, gap)

    def _slot_step(self, slot: Term) -> Step:
        place = int(self.grammar.lattice.names(_mask(slot, "place"))[0].removeprefix("place"))
        return self._step("slot", "", place, slot.at("sign") or Term())

    def _step(self, kind: str, text: str, place: int, sign: Term) -> Step:
        binder = sign.at("binds")
        demand = Term(sign.resolved().mask)
        demand.arcs = {feature: value for feature, value in sign.resolved().arcs.items() if feature != "binds"}
        binds = self.grammar.lattice.names(binder.mask)[0] if binder else ""
        return Step(kind, text, place, self.demand(freeze(demand)), binds)


def _mask(term: Term, *path: str) -> int:
    found = term.at(*path)
    return TOP if found is None else found.mask


def _members(cell: Term | None) -> Iterator[Term]:
    while cell is not None and (first := cell.at("first")) is not None:
        yield first
        cell = cell.at("rest")
