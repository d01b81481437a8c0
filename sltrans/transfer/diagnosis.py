"""What is wrong with a rule file, and why a rule does not fire."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from sltrans.errors import RuleError, suggestion
from sltrans.fs.lattice import Lattice
from sltrans.fs.node import Node
from sltrans.fs.printing import format_atom
from sltrans.resources import RuleFile
from sltrans.transfer.compiler import Compilation
from sltrans.transfer.engine import Engine, Run
from sltrans.transfer.procedures import Procedure, call_fault
from sltrans.transfer.rule import Rule
from sltrans.transfer.rulebook import Index
from sltrans.transfer.values import at
from sltrans.transfer.view import nest
from sltrans.turn import Turn


def rule_faults(files: Sequence[RuleFile], procedures: Mapping[str, Procedure], classes: Lattice) -> list[RuleError]:
    """Every fault, by file and line. Features are checked once any file has a `features` declaration."""
    compilation = Compilation(files)
    faults, declared = list(compilation.faults), compilation.features
    for scope in compilation.scopes:
        for name, count in scope.calls:
            if fault := call_fault(name.text.lower(), count, procedures):
                faults.append(name.error(fault))
        for name in scope.classes:
            if name.text not in classes.masks:
                faults.append(name.error(f"unknown class {name.text}{suggestion(name.text, classes.masks)}"))
        for feature, token in scope.features:
            if declared and feature not in declared:
                hint = suggestion(feature, declared) or "; add it to a features line"
                faults.append(token.error(f"undeclared feature {feature}{hint}"))
    faults += _never_enabled(compilation)
    return sorted({fault.args: fault for fault in faults}.values(), key=lambda fault: fault.source)


def _never_enabled(compilation: Compilation) -> list[RuleError]:
    """Rules that wait for a parameter value that no rule gives."""
    given = {f":{key.upper()} :{value}" for scope in compilation.scopes for key, value in scope.parameters_given}
    if not any(rule.is_main for rule in compilation.rules):
        return []
    return [
        RuleError(rule.source, f"no rewrite or set parameter gives {pair}{suggestion(pair, given)}", f":{value}")
        for rule in compilation.rules
        for key, value in rule.parameters
        if (pair := f":{key.upper()} :{value}") not in given
    ]


class Obstacle(NamedTuple):
    path: tuple[str, ...]  # from the node; empty if the statements stopped the rule
    value: Any  # None for a missing one
    reason: str

    def __str__(self) -> str:
        return self.reason


class _Probe(Run):
    """Keeps the failed test that came latest in the pattern: that of the nearest miss."""

    progress = -1
    obstacle: Obstacle | None = None

    def miss(self, progress: int, path: tuple[str, ...], value: Any, wanted: str) -> None:
        if progress > self.progress:
            self.progress, self.obstacle = progress, _mismatch(path, value, wanted)


def why_not(
    engine: Engine, files: Sequence[RuleFile], rule: Rule, root: Node, node: Node, turn: Turn | None = None
) -> Obstacle | None:
    """What stops `rule` at `node`, in the rule's own phase; None if it would fire. Nothing is changed."""
    events = len(engine.trace.events or ())
    run = _Probe(engine, root, turn and replace(turn, warnings=[], unknown=[]))
    run.context.environment = rule.parameters
    try:
        if rule.on_view:
            nest(run, run.order(root))
            run.view = True
        return _obstacle(run, Compilation(files, explaining=rule.source).rules[0], node)
    finally:
        run.retract(0, 0, events)


def _obstacle(run: _Probe, rule: Rule, node: Node) -> Obstacle | None:
    if not Index([rule], ()).triggered(node):
        wanted = " or ".join(dict.fromkeys(map(str, rule.values or ["a value"])))
        return _mismatch(rule.path, at(node, rule.path), wanted)
    for key, value in rule.parameters:
        stored = at(run.root, ("parameters", key))
        if key in run.engine.rulebook.settable and stored != value:
            return Obstacle(("parameters", key), stored, f":{key.upper()} is {_shown(stored)}; the rule needs {value}")
    failure = ""
    for bindings in rule.match(node, run, node):
        if run.fire(rule, node, bindings):
            return None
        failure = failure or run.failure
    return Obstacle((), None, f"the pattern matches, but {failure}") if failure else run.obstacle


def _mismatch(path: tuple[str, ...], value: Any, wanted: str) -> Obstacle:
    return Obstacle(path, value, f"<{' '.join(path)}> is {_shown(value)}; the rule needs {wanted}")


def _shown(value: Any) -> str:
    if type(value) is list:
        return f"<{' '.join(map(_shown, value))}>"
    if type(value) is Node:
        name = next((feature for feature in ("reln", "label") if feature in value), "")
        return f"[[{name} {_shown(value[name])}] …]" if name else "[…]" if value else "[]"
    return "missing" if value is None else format_atom(value)
