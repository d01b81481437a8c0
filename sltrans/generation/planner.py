"""Plans: the chain of rules from a demand down to a word, as one row of things to say."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

from sltrans.fs.unification import Frozen
from sltrans.generation.grammar import OWN_DAUGHTERS, SITES
from sltrans.generation.network import Network, Step

_REMEMBERED = 10_000

Lexeme = tuple[str, str, Frozen]  # all that decides a word's forms: its type, its paradigm and its own constraints


class Chain(NamedTuple):
    weight: float
    steps: tuple[Step, ...]
    rules: tuple[int, ...]


class Site(NamedTuple):
    position: int  # among the plan's steps
    step: Step
    follows: bool  # its head


class Plan(NamedTuple):
    weight: float
    steps: tuple[Step, ...]
    sites: dict[str, tuple[Site, ...]]  # for mods and for links, in the order to try them
    form: str  # of the stem
    splits: bool  # late complements have a place of their own
    fills: bool  # it says the filler of its gap
    subject: Step | None
    rules: tuple[int, ...]


class Planner:
    """A plan depends on no word and no daughter's semantics, so it is found once and kept."""

    def __init__(self, network: Network) -> None:
        self.network = network
        self._rules = network.grammar.rules
        self._chains: dict[tuple[int, int], list[Chain]] = {}
        self._plans: dict[tuple[int, int, int], list[Plan]] = {}
        self._forms: dict[tuple[int, int], list[tuple[str, int]]] = {}
        self._plan = lru_cache(_REMEMBERED // 5)(_plan)  # Many keys lead to one chain.
        self._lexemes: list[Lexeme] = []
        self._lexeme_numbers: dict[Lexeme, int] = {}

    def lexeme(self, lexeme: Lexeme) -> int:
        if lexeme not in self._lexeme_numbers:
            self._lexeme_numbers[lexeme] = len(self._lexemes)
            self._lexemes.append(lexeme)
        return self._lexeme_numbers[lexeme]

    def plans(self, lexeme: int, key: int, demand: int) -> list[Plan]:
        plans = self._plans.get((lexeme, key, demand))
        if plans is None:
            if len(self._plans) >= _REMEMBERED:
                self._plans.clear()
                self._chains.clear()
            plans = self._plans[lexeme, key, demand] = [
                self._plan(chain, form)
                for chain in self._descend(demand, key)
                for form, forbidden in self.forms(lexeme, chain.steps)
                if not key & forbidden
            ]
        return plans

    def forms(self, lexeme: int, steps: tuple[Step, ...]) -> list[tuple[str, int]]:
        """Inflection comes last, when the rules have said all that they have to say."""
        demand = next((step.demand for step in steps if step.kind == "stem"), None)
        if demand is None:
            return [("", 0)]
        if (lexeme, demand) not in self._forms:
            lexical_type, paradigm, constraints = self._lexemes[lexeme]
            structure = self.network.grammar.lexical_types[lexical_type].structure
            self._forms[lexeme, demand] = self.network.forms(paradigm, demand, structure, constraints)
        return self._forms[lexeme, demand]

    def _descend(self, demand: int, key: int) -> list[Chain]:
        key &= self.network.tested[demand]
        chains = self._chains.get((demand, key))
        if chains is None:
            self._chains[demand, key] = []  # A rule that loops back here finds nothing.
            found = self._expand(demand, key, fallback=False) or self._expand(demand, key, fallback=True)
            found.sort(key=lambda chain: -chain.weight)
            distinct: dict[tuple[Step, ...], Chain] = {}
            for chain in found:
                distinct.setdefault(chain.steps, chain)
            chains = self._chains[demand, key] = list(distinct.values())
        return chains

    def _expand(self, demand: int, key: int, fallback: bool) -> list[Chain]:
        found: list[Chain] = []
        for number, forbidden, steps in self.network.expansions[demand]:
            if key & forbidden or self._rules[number].fallback != fallback:
                continue
            chains = [Chain(self._rules[number].weight, (), (number,))]
            for step in steps:
                endings = self._descend(step.demand, key) if step.kind in OWN_DAUGHTERS else [Chain(0, (step,), ())]
                chains = [Chain(a[0] + b[0], a[1] + b[1], a[2] + b[2]) for a in chains for b in endings]
                if not chains:
                    break
            found += chains
        return found


def _plan(chain: Chain, form: str) -> Plan:
    sites: dict[str, list[Site]] = {"mods": [], "links": [], "rest": []}
    kinds = {step.kind for step in chain.steps}
    pivot, follows = "comps" if "comps" in kinds else "stem", False
    for order, step in enumerate(chain.steps):
        if step.kind in SITES:
            sites["mods" if step.kind == "some" else step.kind].append(Site(order, step, follows))
        else:
            follows = follows or step.kind == pivot
    mods, links, rest = sites.values()
    tried = {"mods": (*mods, *links, *rest), "links": (*links, *mods, *rest)}
    subject = next((step for step in chain.steps if step.kind == "subject"), None)
    return Plan(chain.weight, chain.steps, tried, form, "clauses" in kinds, "filler" in kinds, subject, chain.rules)
