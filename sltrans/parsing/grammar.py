"""Reads LFG rules: a dependent phrase, the head phrase that it joins, a score and equations."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from sltrans.errors import RuleError, Source
from sltrans.fs.node import Node, append
from sltrans.tables import Condition

_PRODUCTION = re.compile(r"(\w+)\s*->\s*\[([^\]]*)\]\s*(\w+)\[([^\]]*)\]")
_MEMBERSHIP = re.compile(r"↓\s*∈\s*\(↑((?:\s+[\w-]+)+)\)")
_IDENTITY = re.compile(r"\(↑((?:\s+[\w-]+)+)\)\s*=\s*↓")
_VALUE = re.compile(r"\(([↑↓])((?:\s+[\w-]+)+)\)\s*=\s*([^\s↑↓]+)")
_CROSSING = re.compile(r"(crossing|prefer)\s+\[([^\]]*)\]\s+(\S+)")


class Equation(NamedTuple):
    kind: str  # "member", "identity" or "value"
    of_mother: bool
    path: tuple[str, ...]
    value: str = ""

    def solve(self, mother: Node, daughter: Node) -> bool:
        node = mother if self.of_mother else daughter
        for feature in self.path[:-1]:
            node = node.setdefault(feature, Node())
        if self.kind == "member":
            append(node, self.path[-1], daughter)
            return True
        value = daughter if self.kind == "identity" else self.value
        return bool(node.setdefault(self.path[-1], value) == value)


@dataclass(eq=False)
class Rule:
    name: str
    source: Source
    dependent: Condition = Condition.read("")
    head: Condition = Condition.read("")
    score: float = 0.0
    skip: float = 1.0  # the cost of passing over a head that the dependent could have joined
    once: tuple[str, ...] = ()  # a head takes one dependent by the rules that share one of these names
    crossings: list[tuple[Condition, float]] = field(default_factory=list)
    preferences: list[tuple[Condition, float]] = field(default_factory=list)  # gains, by the tags of the head
    counted_as: tuple[str, ...] = ()  # the particles to look up in the corpus counts, if not the dependent's own
    inverted: bool = False  # the head is the noun that is looked up
    equations: list[Equation] = field(default_factory=list)
    examples: list[Source] = field(default_factory=list)


def read_rules(lines: Iterable[Source]) -> list[Rule]:
    rules: list[Rule] = []
    for line in lines:
        text = line.text.strip()
        if text.startswith("rule "):
            rules.append(Rule(text[5:].strip(), line))
        elif rules:
            _read_statement(rules[-1], text, line)
        else:
            raise RuleError(line, "expected `rule NAME`")
    for rule in rules:
        if not rule.equations:
            raise RuleError(rule.source, "this rule has no equation, so its dependent would be lost")
    return rules


def _read_statement(rule: Rule, text: str, line: Source) -> None:
    keyword, _, rest = text.partition(" ")
    if keyword in ("example", "not-for"):
        rule.examples.append(line)
    elif keyword in ("score", "skip"):
        setattr(rule, keyword, _number(rest, line))
    elif keyword == "once":
        rule.once = tuple(rest.split())
    elif found := _CROSSING.fullmatch(text):
        weights = rule.crossings if found[1] == "crossing" else rule.preferences
        weights.append((Condition.read(found[2]), _number(found[3], line)))
    elif keyword in ("counted-as", "head-counted-as"):
        rule.counted_as, rule.inverted = tuple(rest.split()), keyword == "head-counted-as"
    elif found := _PRODUCTION.fullmatch(text):
        if found[1] != found[3]:
            raise RuleError(line, "the mother has the category of its head, the second daughter", found[3])
        rule.dependent, rule.head = Condition.read(found[2]), Condition.read(f"{found[3]} {found[4]}")
    elif found := _MEMBERSHIP.fullmatch(text):
        rule.equations.append(Equation("member", True, tuple(found[1].split())))
    elif found := _IDENTITY.fullmatch(text):
        rule.equations.append(Equation("identity", True, tuple(found[1].split())))
    elif found := _VALUE.fullmatch(text):
        rule.equations.append(Equation("value", found[1] == "↑", tuple(found[2].split()), found[3]))
    else:
        raise RuleError(
            line, "expected a production `VP -> [tags] VP[tags]`, an equation, score, skip, once, crossing or prefer"
        )


def _number(text: str, line: Source) -> float:
    try:
        return float(text)
    except ValueError:
        raise RuleError(line, "expected a number", text.strip()) from None
