"""Compiles a pattern to a Python generator that yields the bindings of each match."""

from __future__ import annotations

from typing import NamedTuple

from sltrans.transfer.scope import Scope, spellings
from sltrans.transfer.terms import GIVEN, Atoms, Gap, Members, Named, Negation, Reference, Structure, Term


class Matcher(NamedTuple):
    function: str
    arguments: str  # those that follow the value
    binds: list[str]  # the Python names of what it yields
    tests: int

    def call(self, value: str) -> str:
        return f"{self.function}({value}, {self.arguments})"


def compile_pattern(pattern: Term, scope: Scope, *, explaining: bool = False) -> Matcher:
    writer = _PatternWriter(scope, explaining)
    writer.match(pattern, "value", ())
    for line in writer.on_success:
        writer.emit(line)
    writer.emit(f"yield ({''.join(f'{name}, ' for name in writer.binds)})")
    arguments = ", ".join(["run", "node", *(name for name in writer.reads if name not in writer.binds)])
    name = f"pattern{len(scope.functions)}"
    scope.functions.append("\n".join([f"def {name}(value, {arguments}):", *writer.lines]))
    return Matcher(name, arguments, writer.binds, writer.tests)


class _PatternWriter:
    """Each choice of a list member opens a loop, so a failed test backtracks with `continue`."""

    def __init__(self, scope: Scope, explaining: bool) -> None:
        self.scope, self.explaining = scope, explaining
        self.lines: list[str] = []
        self.on_success: list[str] = []
        self.binds: list[str] = []
        self.reads: dict[str, None] = {}
        self.tests = self.loops = 0

    def emit(self, line: str) -> None:
        self.lines.append(" " * (self.loops + 1) + line)

    def reject(self, condition: str, value: str, path: tuple[str, ...], wanted: str) -> None:
        note = f"run.miss({len(self.lines)}, {path!r}, {value}, {wanted!r}); " if self.explaining else ""
        self.emit(f"if {condition}: {note}{'continue' if self.loops else 'return'}")

    def match(self, term: Term, value: str, path: tuple[str, ...]) -> None:
        match term:
            case Reference(variable="it", path=[]):
                self.match(Atoms(term.token, [term.token]), value, path)
            case Atoms():
                atoms = self.scope.atoms(term)
                self.tests += 2
                self.reject(_differs(value, spellings(atoms)), value, path, " or ".join(map(str, atoms)))
            case Reference():
                self.variable(term, value, path)
            case Named():
                self.variable(Reference(term.token, term.variable, []), value, path)
                self.match(term.value, value, path)
            case Structure():
                self.structure(term, value, path)
            case Members():
                self.members(term, value, path)
            case Negation():
                self.negation(term.value, value, path)

    def variable(self, term: Reference, value: str, path: tuple[str, ...]) -> None:
        if term.path or term.variable in self.scope.fixed or term.variable in GIVEN:
            other = self.scope.read(term)
            if term.variable not in ("input", "root"):
                self.reads[self.scope.local(term.variable)] = None
            self.tests += 2
            self.reject(f"{value} is None or {value} != {other}", value, path, f"the same as {term.token.text}")
        else:
            self.reject(f"{value} is None", value, path, "a value")
            self.emit(f"{self.bind(term)} = {value}")

    def bind(self, term: Reference) -> str:
        if term.path or term.variable in self.scope.fixed or term.variable in GIVEN:
            self.scope.fault(term.token, f"{term.token.text} already has a value; use a new variable here")
            return self.scope.temporary()
        self.binds.append(self.scope.bind(term.variable))
        return self.binds[-1]

    def structure(self, term: Structure, value: str, path: tuple[str, ...]) -> None:
        if not term.pairs and not term.rests:
            self.tests += 1
            self.reject(f"{value} is not None and (type({value}) is not Node or {value})", value, path, "nothing")
            return
        self.reject(f"type({value}) is not Node", value, path, "a structure")
        taken = []
        for token, inner in term.pairs:
            feature, held = self.scope.feature(token), self.scope.temporary()
            self.tests += 1
            self.emit(f"{held} = {value}.get({feature!r})")
            self.match(inner, held, (*path, feature))
            if not _only_tests(inner):
                taken.append(feature)
        for rest in term.rests[:1]:
            self.on_success.append(f"{self.bind(rest)} = others({value}, {tuple(taken)!r})")
        for rest in term.rests[1:]:
            self.scope.fault(rest.token, "a pattern has one variable for the other features")

    def members(self, term: Members, value: str, path: tuple[str, ...]) -> None:
        members, position = self.scope.temporary(), "0"
        self.emit(f"{members} = {value} or ()")
        self.reject(f"type({members}) not in (list, tuple)", value, path, "a list")
        needed = sum(not isinstance(item, Gap) for item in term.items)
        gaps = len(term.items) - needed
        wanted = f"a list of {needed}{' or more' if gaps else ''}"
        self.reject(f"len({members}) {'<' if gaps else '!='} {needed}", value, path, wanted)
        for item in term.items:
            held = self.scope.temporary()
            if isinstance(item, Gap):
                gaps -= 1
                if gaps:
                    self.emit(f"for {held} in range({position}, len({members}) - {needed - 1}):")
                    self.loops += 1
                else:
                    self.emit(f"{held} = len({members}) - {needed}")
                if item.name:
                    self.emit(f"{self.bind(item.name)} = {members}[{position}:{held}] or ()")
                position = held
            else:
                self.emit(f"{held} = {members}[{position}]")
                self.match(item, held, path)
                position, needed = f"{position} + 1", needed - 1

    def negation(self, term: Term | None, value: str, path: tuple[str, ...]) -> None:
        self.tests += 1
        if term is None:
            self.reject(f"{value} is not None", value, path, "nothing")
        elif isinstance(term, Atoms):
            atoms = self.scope.atoms(term)
            wanted = f"anything but {' or '.join(map(str, atoms))}"
            self.reject(f"not ({_differs(value, spellings(atoms))})", value, path, wanted)
        else:
            fixed, readable = set(self.scope.fixed), set(self.scope.readable)
            inner = compile_pattern(term, self.scope)
            self.scope.fixed, self.scope.readable = fixed, readable
            self.reads.update(dict.fromkeys(inner.arguments.split(", ")[2:]))
            self.reject(f"next({inner.call(value)}, None) is not None", value, path, "no match for what follows ~")


def _differs(value: str, atoms: list[str | int | float]) -> str:
    if len(atoms) == 1:
        return f"{value} != {atoms[0]!r}"
    if len(atoms) < 5:
        return f"{value} not in {tuple(atoms)!r}"
    return f"type({value}) is list or {value} not in {{{', '.join(map(repr, atoms))}}}"


def _only_tests(term: Term) -> bool:
    """Such a feature stays in ?rest, since the pattern gives the rule no other way to keep it."""
    if isinstance(term, Members):
        return any(isinstance(item, Gap) and item.name is None for item in term.items)
    return isinstance(term, Negation)
