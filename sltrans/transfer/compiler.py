"""Compiles rule files, and collects every fault in them."""

from __future__ import annotations

import marshal
from collections.abc import Sequence

from sltrans.errors import RuleError, Source, suggestion
from sltrans.resources import RuleFile
from sltrans.transfer.patterns import Matcher, compile_pattern
from sltrans.transfer.rule import Rule, in_order
from sltrans.transfer.scope import Scope, spellings
from sltrans.transfer.statements import Body, read_parameters
from sltrans.transfer.terms import Atom, Atoms, Named, Term, feature_name, read_term
from sltrans.transfer.tokens import Token, Tokens, blocks, is_rule


class Compiler:
    """Reads the declarations of all the files. A file's rules depend on no other file but for the `sets`."""

    def __init__(self, files: Sequence[RuleFile]) -> None:
        self.scopes: list[Scope] = []
        self.faults: list[RuleError] = []
        self.features: set[str] = set()
        self.sets: dict[str, list[Atom]] = {}
        self._definitions: dict[str, tuple[int, Token, list[Token]]] = {}
        self._rules: list[tuple[RuleFile, list[Source]]] = []  # for later, when all sets are known
        for file in files:
            for lines in blocks(file):
                if is_rule(lines):
                    self._rules.append((file, lines))
                else:
                    self._declare(file, lines)
        for name in self._definitions:
            self._expand(name, ())

    def rules_of(self, file: RuleFile, explaining: Source | None = None) -> list[Rule]:
        """Once for each file. Its faults are added to `faults`."""
        compiled = [
            self._compile(file, lines, Scope(self.sets, explaining=explaining is not None))
            for owner, lines in self._rules
            if owner is file and explaining in (None, lines[0])
        ]
        return [rule for rule in compiled if rule is not None]

    def _declare(self, file: RuleFile, lines: list[Source]) -> None:
        try:
            tokens = Tokens(lines)
            if not tokens.at("define", "features"):
                hint = suggestion(tokens.peek().text, ("on", "define", "features"))
                raise tokens.peek().error(f"expected on, define or features{hint}")
            is_set = tokens.take().text.lower() == "define"
            words: list[Token] = []
            while not tokens.at("") or len(words) <= is_set:
                words.append(tokens.word("names separated by spaces"))
            if is_set:
                self._define(file.layer, words[0], words[1:])
            else:
                self.features.update(map(feature_name, words))
        except RuleError as error:
            self.faults.append(error)

    def _define(self, layer: int, name: Token, members: list[Token]) -> None:
        key = "%" + name.text.upper().removeprefix("%")
        earlier = self._definitions.get(key)
        if earlier and earlier[0] == layer:
            raise name.error(f"the set {name.text} is already defined at {earlier[1].source}")
        if not earlier or earlier[0] < layer:
            self._definitions[key] = layer, name, members

    def _expand(self, key: str, within: tuple[str, ...]) -> None:
        _, name, members = self._definitions[key]
        if key in self.sets:
            return
        scope = Scope(self.sets)
        try:
            if key in within:
                raise name.error(f"the set {name.text} contains itself")
            for member in members:
                if member.text.upper() in self._definitions:
                    self._expand(member.text.upper(), (*within, key))
            self.sets[key] = scope.atoms(Atoms(name, members))
        except RuleError as error:
            self.sets[key] = [key]
            scope.faults.append(error)
        self.faults += scope.faults

    def _compile(self, file: RuleFile, lines: list[Source], scope: Scope) -> Rule | None:
        source, rule = lines[0], None
        try:
            rule = _compile_rule(Tokens(lines), scope, file.layer)
        except RuleError as error:
            scope.faults.append(error)
        except (SyntaxError, RecursionError, MemoryError):
            scope.faults.append(RuleError(source, "this rule is nested too deeply; split it with a sub-rewrite"))
        self.scopes.append(scope)
        self.faults += scope.faults
        return rule


class Compilation(Compiler):
    """With `explaining`, only the rule at that line is compiled, and its pattern tells the run where it fails."""

    def __init__(self, files: Sequence[RuleFile], *, explaining: Source | None = None) -> None:
        super().__init__(files)
        self.rules = in_order([rule for file in files for rule in self.rules_of(file, explaining)])
        self.faults.sort(key=lambda fault: fault.source)


def _compile_rule(tokens: Tokens, scope: Scope, layer: int) -> Rule:
    source = tokens.take().source
    tokens.expect("<", "to open the path, as in on <reln>")
    path = _read_path(tokens, scope, ">")
    is_main = not path and tokens.accept(":main")
    values = None if is_main else _read_trigger(tokens, scope, path)
    parameters = read_parameters(tokens) if tokens.peek(1).text != "=" and tokens.accept("in") else ()
    priority, on_view = _read_options(tokens)
    matcher = None
    if tokens.accept("in"):
        tokens.expect("=", "after in")
        above, pattern = _read_input(tokens, scope)
        path = above + path
        matcher = compile_pattern(pattern, scope, explaining=scope.explaining)
    body = Body(tokens, scope)
    body.read()
    for line in tokens.examples:
        if not all(side.strip() for side in line.text.strip()[len("example") :].partition("=>")):
            scope.faults.append(RuleError(line, "an example reads: example JAPANESE => ENGLISH"))
    specificity = (matcher.tests if matcher else 0) + len(parameters) + len(path) + (values is not None)
    return Rule(
        source=source,
        examples=tokens.examples,
        near_misses=tokens.near_misses,
        comment=tokens.comment,
        rank=(-layer, -priority, -specificity),
        path=path,
        values=values,
        is_main=is_main,
        parameters=parameters,
        parameters_set=scope.parameters_set,
        phases=scope.phases,
        calls=[(name.text.lower(), count, name.source.line) for name, count in scope.calls],
        on_view=on_view,
        code=marshal.dumps(compile(_python(matcher, body, scope), "<transfer rule>", "exec")),
    )


def _read_path(tokens: Tokens, scope: Scope, closer: str) -> tuple[str, ...]:
    path = []
    while not tokens.accept(closer):
        path.append(scope.feature(tokens.word(f"a feature name or {closer}")))
    return tuple(path)


def _read_trigger(tokens: Tokens, scope: Scope, path: tuple[str, ...]) -> tuple[Atom, ...] | None:
    if tokens.accept(":unspecified"):
        return None
    if not path:
        raise tokens.unexpected(":main or :unspecified after <>")
    skipped = tokens.at("in") and tokens.peek(1).text.startswith(":")
    if skipped or not tokens.on_same_line() or tokens.peek().text.startswith(":"):
        raise tokens.unexpected("an atom, alternatives or :unspecified after the path")
    term = read_term(tokens) if tokens.at("(") else Atoms(tokens.peek(), [tokens.word("an atom")])
    assert isinstance(term, Atoms)
    return tuple(spellings(scope.atoms(term)))


def _read_options(tokens: Tokens) -> tuple[int, bool]:
    priority, on_view = 0, False
    while True:
        if tokens.accept("priority"):
            number = tokens.word("a whole number")
            if not number.text.removeprefix("-").isdecimal() or len(number.text) > 9:
                raise number.error("a priority is a whole number")
            priority = int(number.text)
        elif tokens.accept("view"):
            tokens.expect("restr", "after view")
            on_view = True
        elif tokens.peek().text.startswith('"'):
            tokens.comment = tokens.take().text[1:-1]
        else:
            return priority, on_view


def _read_input(tokens: Tokens, scope: Scope) -> tuple[tuple[str, ...], Term]:
    """`@q(path) PATTERN` moves the rule up to the node from which `path` leads to its trigger."""
    if not (tokens.peek().text.startswith("@") and tokens.peek(1).text == "("):
        names = tokens.peek().text.startswith(("?", "@", "!")) and tokens.peek(1).text == "["
        return (), read_term(tokens, alone=names)
    name = tokens.take()
    tokens.take()
    return _read_path(tokens, scope, ")"), Named(name, name.text.lower(), read_term(tokens))


def _python(matcher: Matcher | None, body: Body, scope: Scope) -> str:
    binds = matcher.binds if matcher else []
    parent = scope.locals.get("parent")
    find_parent = [f" {parent} = run.parent(node)"] if parent else []
    if matcher is None:
        match = ["def match(value, run, node):", " return ((),)"]
    elif matcher.arguments == "run, node":
        match = [f"match = {matcher.function}"]
    else:
        match = ["def match(value, run, node):", *find_parent, f" return {matcher.call('value')}"]
    unset = [f" {name} = None" for name in scope.variables() if name not in binds]
    heading = f"def body({', '.join(['run', 'node', *binds])}):"
    return "\n".join([*scope.functions, *match, heading, *unset, *find_parent, *body.lines, " return None"])
