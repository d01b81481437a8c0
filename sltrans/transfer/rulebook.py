"""The compiled rules, cached, and indexed by their `on` path for each environment."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache, partial
from typing import Any

from sltrans.cache import KeyedTable, Rows
from sltrans.fs.node import Node
from sltrans.resources import RuleFile, code_digest, digest
from sltrans.transfer.rule import Parameters, Rule, in_order

_COMPILER = ("tokens", "terms", "scope", "patterns", "expressions", "statements", "compiler", "rule", "rulebook")
_FEW = 7  # features, which are sooner tried one by one than intersected with a node's


class Branch:
    """The rules whose `on` path passes through one feature, as one bit for each position in the index."""

    __slots__ = ("below", "by_value", "features", "present")

    def __init__(self) -> None:
        self.present = 0
        self.by_value: dict[Any, int] = {}
        self.below: dict[str, Branch] = {}
        self.features: set[str] = set()  # the keys of `below`


class Index:
    """The rules of one environment, in the order in which they are tried."""

    def __init__(self, rules: list[Rule], parameters: Parameters) -> None:
        self.rules = rules
        self.stored = [tuple(pair for pair in rule.parameters if pair not in parameters) for rule in rules]
        self.top = Branch()
        for position, rule in enumerate(rules):
            branch = self.top
            for feature in rule.path:
                branch.features.add(feature)
                branch = branch.below.get(feature) or branch.below.setdefault(feature, Branch())
            if rule.values is None:
                branch.present |= 1 << position
            for value in rule.values or ():
                branch.by_value[value] = branch.by_value.get(value, 0) | 1 << position

    def triggered(self, node: Node) -> tuple[int, ...]:
        return positions(reached(self.top, node))


def reached(branch: Branch, node: Node) -> int:
    """The rules that `node` triggers. A path goes through every member of a list."""
    found = branch.present
    for feature in branch.below if len(branch.below) < _FEW else branch.features.intersection(node):
        value = node.get(feature)
        if value is None:
            continue
        below = branch.below[feature]
        found |= below.present
        if type(value) is str:
            found |= below.by_value.get(value, 0)
            continue
        for member in value if type(value) is list or type(value) is tuple else (value,):
            if type(member) is not Node:
                found |= below.by_value.get(member, 0)
            elif below.below:
                found |= reached(below, member)
    return found


@lru_cache(4_096)
def positions(bits: int) -> tuple[int, ...]:
    found = []
    while bits:
        lowest = bits & -bits
        found.append(lowest.bit_length() - 1)
        bits ^= lowest
    return tuple(found)


class Rulebook:
    def __init__(self, rules: list[Rule]) -> None:
        self.rules = rules
        self.main = next((rule for rule in rules if rule.is_main), None)
        self.settable = {key for rule in rules for key in rule.parameters_set}
        self._environments = {rule.parameters for rule in rules}
        self._indexes: dict[tuple[Parameters, bool | None], Index] = {}

    @classmethod
    def load(cls, files: Sequence[RuleFile]) -> Rulebook:
        """Raises the first fault of the files."""
        code = code_digest(*(f"transfer/{name}.py" for name in _COMPILER), "turn.py")
        table = KeyedTable("transfer", digest(code, *files), lambda: _rows(files, code))
        headings = enumerate(table.get("headings"))
        return cls([Rule.from_row((*heading, partial(table.get, f"code:{n}"))) for n, heading in headings])

    def index(self, parameters: Parameters, on_view: bool | None) -> Index:
        """The rules with or without `view restr`; for None, both."""
        index = self._indexes.get((parameters, on_view))
        if index is None:
            given = dict(parameters)
            allowed = {
                wanted
                for wanted in self._environments
                if all(given[key] == value if key in given else key in self.settable for key, value in wanted)
            }
            rules = [
                rule
                for rule in self.rules
                if rule.parameters in allowed and on_view in (None, rule.on_view) and not rule.is_main
            ]
            index = self._indexes[parameters, on_view] = Index(rules, parameters)
        return index


def _rows(files: Sequence[RuleFile], code: str) -> Rows:
    """Each file is cached by itself, so that an edit recompiles that file, and those that name a set which changed."""
    from sltrans.transfer.compiler import Compilation, Compiler
    from sltrans.transfer.tokens import set_names

    compiler = Compiler(files)

    def raise_first_fault() -> None:
        if compiler.faults:
            raise Compilation(files).faults[0]

    def compiled(file: RuleFile) -> Rows:
        rules = compiler.rules_of(file)
        raise_first_fault()
        return [("rules", [rule.to_row() for rule in rules])]

    raise_first_fault()
    sets = {name: repr(members) for name, members in compiler.sets.items()}
    rules = []
    for file in files:
        named = [name + sets.get(name, "") for name in set_names(file)]
        table = KeyedTable(f"transfer/{digest(file.name)}", digest(code, file, *named), partial(compiled, file))
        rules += [Rule.from_row(row) for row in table.get("rules")]
    rows = [rule.to_row() for rule in in_order(rules)]
    return [("headings", [row[:-1] for row in rows]), *((f"code:{n}", row[-1]) for n, row in enumerate(rows))]
