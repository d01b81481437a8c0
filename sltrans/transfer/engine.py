"""Applies rules to a feature structure."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from sltrans.errors import RuleError
from sltrans.fs.lattice import Lattice
from sltrans.fs.node import Node
from sltrans.trace import Trace
from sltrans.transfer.graph import Graph, Order
from sltrans.transfer.procedures import Context, Procedure
from sltrans.transfer.rule import LoopError, Parameters, Rule
from sltrans.transfer.rulebook import Index, Rulebook, positions, reached
from sltrans.transfer.values import Failed, at, listed
from sltrans.transfer.view import flatten, nest
from sltrans.turn import PHASES, Turn

FIRINGS, FIRINGS_PER_NODE = 200, 30  # the bound for one phase of one sentence
MAX_DEPTH = 60  # of sub-rewrites
TRIES_PER_FIRING = 200  # bounds sub-rewrites that branch and fire nothing


@dataclass
class Engine:
    rulebook: Rulebook
    procedures: Mapping[str, Procedure] = field(default_factory=dict)
    classes: Lattice = field(default_factory=lambda: Lattice({}))
    trace: Trace = field(default_factory=Trace)


class Run(Graph):
    """The rewriting of one structure. Compiled rules know it as `run`."""

    def __init__(self, engine: Engine, root: Node, turn: Turn | None = None) -> None:
        super().__init__(root)
        self.engine, self.trace = engine, engine.trace
        self.context = Context(self, turn or Turn(""), engine.trace)
        self.phase = ""
        self.banned: set[Rule] = set()
        self.view: bool | None = False  # False outside the view; in it, True for its own rules and None for all
        self.failure = ""  # why the last body failed
        self._active: list[Rule] = []
        self._firings: list[Rule] = []
        self._bound = FIRINGS
        self._tries = 0

    def main(self, phase: str = "") -> bool:
        """Run one phase of `:main`. If that fails, or raises LoopError, the structure is left as it was."""
        rule = self.engine.rulebook.main
        if rule is None or (phase and phase not in (rule.phases or PHASES[:1])):
            return True
        self.phase, self._firings, self._active, self.tops = phase, [], [rule], []
        self._bound = FIRINGS + FIRINGS_PER_NODE * len(self.order(self.root))
        self.trail, self.moves, self.failure = [], [], "its pattern does not match"
        events = len(self.trace.events or ())
        try:
            for bindings in rule.match(self.root, self, self.root):
                if not self._run_body(rule, self.root, bindings):
                    return True
                self.retract(0, 0, events)
        except LoopError:
            self.retract(0, 0, events)
            raise
        finally:
            self.trace.steps["transfer"] += self._tries
            self._tries = 0
        return False

    def rewrite(self, target: Any, parameters: Parameters, loop: bool, recursive: bool, on_view: bool) -> Any:
        """The result, or None if no rule fired."""
        if type(target) is list:
            moves = len(self.moves)
            results = [self.rewrite(member, parameters, loop, recursive, on_view) for member in target]
            return self.follow(moves, target)[0] if any(result is not None for result in results) else None
        if type(target) is not Node:
            return None
        if len(self._active) > MAX_DEPTH or (len(self._active) > 1 and self._tries > TRIES_PER_FIRING * self._bound):
            raise LoopError(Counter(self._active[1:]).most_common(1)[0][0])
        outer, self.context.environment = self.context.environment, parameters
        self.tops.append(target)
        try:
            return self.tops[-1] if self._rewrite(parameters, loop, recursive, on_view) else None
        finally:
            self.tops.pop()
            self.context.environment = outer

    def _rewrite(self, parameters: Parameters, loop: bool, recursive: bool, on_view: bool) -> bool:
        index = self.engine.rulebook.index
        if self.view is not False:
            return self._passes(index(parameters, self.view), loop, recursive)
        if on_view:
            return self._passes_on_view(parameters, None, loop, recursive)
        fired = self._passes_on_view(parameters, True, loop, recursive)
        while self._passes(index(parameters, False), loop, recursive):
            fired = True
            if not (loop and self._passes_on_view(parameters, True, loop, recursive)):
                break
        return fired

    def _passes_on_view(self, parameters: Parameters, view: bool | None, loop: bool, recursive: bool) -> bool:
        index = self.engine.rulebook.index(parameters, view)
        if not index.rules:
            return False
        edits, moves = len(self.trail), len(self.moves)
        nest(self, self._reach(True))
        self.view = view
        try:
            fired = self._passes(index, loop, recursive)
        finally:
            self.view = False
        if fired:
            flatten(self, self._reach(True))
        else:
            self.undo(edits, moves)
        return fired

    def _passes(self, index: Index, loop: bool, recursive: bool) -> bool:
        if not index.rules:
            return False
        quiet: dict[Node, int] = {}  # for each node, the number of firings when it last had nothing to do
        fired = False
        while self._pass(index, loop, recursive, quiet):
            fired = True
            if not loop:
                break
        return fired

    def _pass(self, index: Index, loop: bool, recursive: bool, quiet: dict[Node, int]) -> bool:
        """One walk. After an edit of the shape it goes on from the first node that is not done."""
        done: set[Node] = set()
        spent: dict[Node, set[int]] = {}
        firings, top, fired = self._firings, index.top, False
        while True:
            order = self._reach(recursive)
            for node in order:
                if node in done:
                    continue
                while quiet.get(node) != len(firings) and (triggered := reached(top, node)):
                    used, moves = spent.setdefault(node, set()), len(self.moves)
                    if self.fire_first(index, positions(triggered), node, used):
                        fired = True
                        self._after_moves(moves, node, order, spent)
                        if self._reach(recursive) is not order:
                            break
                    elif loop and used:
                        used.clear()
                    else:
                        quiet[node] = len(firings)
                else:
                    done.add(node)
                    continue
                break
            else:
                return fired

    def _reach(self, recursive: bool) -> Order:
        top = self.tops[-1]
        if not recursive:
            return {top: None}
        order = self.order(top)
        if len(self.tops) > 1 and not (above := self.ancestors(top)).isdisjoint(order):
            return self.walk(top, above)  # A gap does not lead back up to its head.
        return order

    def _after_moves(self, mark: int, node: Node, order: Order, spent: dict[Node, set[int]]) -> None:
        if len(self.moves) > mark:
            self.tops[-1], successor = self.follow(mark, self.tops[-1], node)
            if successor not in order and successor in self.made:
                spent[successor] = set(spent[node])

    def fire_first(self, index: Index, candidates: Sequence[int], node: Node, used: set[int]) -> bool:
        for position in candidates:
            if position in used:
                continue
            rule, stored = index.rules[position], index.stored[position]
            if stored and not self._has_parameters(stored):
                continue
            self._tries += 1
            for bindings in rule.match(node, self, node):
                if rule not in self.banned and self.fire(rule, node, bindings):
                    used.add(position)
                    return True
        return False

    def _has_parameters(self, wanted: Parameters) -> bool:
        return all(at(self.root, ("parameters", key)) == value for key, value in wanted)

    def fire(self, rule: Rule, node: Node, bindings: tuple[Any, ...]) -> bool:
        edits, moves, made = len(self.trail), len(self.moves), len(self.made)
        events = 0
        span: object = ()
        name: object = ""
        if self.trace.events is not None:
            events, span, name = len(self.trace.events), node.get("span", ()), node.get("reln", "")
        self._active.append(rule)
        failed = self._run_body(rule, node, bindings)
        self._active.pop()
        if not failed and not self.changed(edits, made) and not self._top_moved(moves):
            self.failure, failed = "it changes nothing", True
        if failed or not self.accepts():
            if len(self.trail) > edits or len(self.moves) > moves or self.trace.events:
                self.retract(edits, moves, events)
            return False
        self._firings.append(rule)
        if len(self._firings) > self._bound:
            raise LoopError(Counter(self._firings[-FIRINGS:]).most_common(1)[0][0])
        if self.trace.events is not None:
            result = self.follow(moves, node)[0].get("reln", "")
            note = rule.comment or (str(name) if result == name else f"{name} → {result}")
            self.trace.fired(rule.source, span if type(span) is tuple else (), note)
        return True

    def accepts(self) -> bool:
        """Whether to keep a success. The search for several results says no, to reach the next."""
        return True

    def _top_moved(self, mark: int) -> bool:
        return len(self.moves) > mark and any(old in self.tops for old, _ in self.moves[mark:])

    def _run_body(self, rule: Rule, node: Node, bindings: tuple[Any, ...]) -> bool:
        """Whether it failed."""
        try:
            self.failure = rule.body(self, node, *bindings) or ""
        except Failed as failure:
            self.failure = str(failure)
        return bool(self.failure)

    def retract(self, edits: int, moves: int, events: int) -> None:
        self.undo(edits, moves)
        if self.trace.events is not None:
            del self.trace.events[events:]

    def is_a(self, value: Any, classes: tuple[str, ...]) -> bool:
        own = listed(value.get("class") if type(value) is Node else value)
        return any(self.engine.classes.subsumes(general, name) for name in own for general in classes)

    def call(self, name: str, *values: Any) -> Any:
        procedure = self.engine.procedures[name]
        watched = [] if hasattr(procedure, "reads_only") else self._within_reach(values)
        before, edits = [node.copy() for node in watched], len(self.trail)
        try:
            result = procedure(self.context, *values)
        except (AttributeError, LookupError, TypeError, ValueError) as error:
            message = f"the procedure {name} cannot take {', '.join(map(repr, values))}: {error!r}"
            raise RuleError(self._active[-1].source, message) from error
        finally:
            if len(self.trail) > edits:  # It used context.replace, and may have edited more since.
                self.forget()
            for position, node in enumerate(watched):
                if not dict.__eq__(node, before[position]):
                    self.trail.insert(edits, (node, before[position]))
                    self.reshaped(node)
        return "+" if result is True else None if result is False else () if result == [] else result

    def _within_reach(self, values: tuple[Any, ...]) -> list[Node]:
        live = self.live()
        loose = [node for value in values for node in listed(value) if type(node) is Node and node not in live]
        return [*live, *(below for node in loose for below in self.walk(node, live))]
