"""Compiles values and conditions to Python expressions."""

from __future__ import annotations

import re

from sltrans.transfer.patterns import compile_pattern
from sltrans.transfer.scope import Scope
from sltrans.transfer.terms import (
    SIGILS,
    Atoms,
    Gap,
    Members,
    Named,
    Reference,
    Structure,
    Term,
    feature_name,
    read_term,
)
from sltrans.transfer.tokens import Tokens

_ENDS_CALL = ("then", "and", "or", ")", "else", "elif", "endif", "endfor", "endswitch", "end")
_LOOKS_LIKE_PATH = re.compile(r"[a-z]{2,}(\.[a-z-]{2,})+")


class Expressions:
    def __init__(self, tokens: Tokens, scope: Scope) -> None:
        self.tokens, self.scope = tokens, scope

    def value(self) -> str:
        """The next term. The rule fails if a path in it is missing."""
        return self.build(read_term(self.tokens))

    def optional(self) -> str:
        """The next term, or None if it is a missing path."""
        term = read_term(self.tokens)
        return self.scope.read(term) if isinstance(term, Reference) else self.build(term)

    def reference(self) -> Reference:
        term = read_term(self.tokens)
        if not isinstance(term, Reference):
            raise term.token.error("expected a variable or a path, such as ?x or input.obje")
        return term

    def variable(self) -> str:
        token = self.tokens.word("a variable")
        if not token.text.startswith(SIGILS) or "." in token.text:
            raise token.error("expected a variable, such as ?x; a feature is assigned with path = value")
        return token.text.lower()

    def build(self, term: Term) -> str:
        # Tagged nodes are made first, so that a tag can be used before or inside its structure.
        made = [f"({self.scope.bind(tag)} := run.new({{}}))" for tag in _tags(term)]
        built = self._build(term)
        return f"({', '.join(made)}, {built})[-1]" if made else built

    def _build(self, term: Term) -> str:
        match term:
            case Atoms():
                atoms = self.scope.atoms(term)
                if _LOOKS_LIKE_PATH.fullmatch(term.token.text):
                    self.scope.fault(term.token, "a path starts at a variable, input, parent or root; quote an atom")
                return repr(atoms[0]) if len(atoms) == 1 else f"Choice({tuple(map(str, atoms))!r})"
            case Reference():
                return f"need({self.scope.read(term)}, {term.token.text!r})"
            case Structure():
                return f"run.new({self._features(term)})"
            case Named(value=Structure() as inner) if term.variable.startswith("!"):
                return f"run.fill({self.scope.local(term.variable)}, {self._features(inner)})"
            case Members():
                return f"joined({', '.join(map(self._build, term.items))})"
            case Gap(name=Reference() as name):
                return f"{self.scope.read(name)} or ()"
        raise term.token.error(f"{term.token.text} has this use only in a pattern; tag a new structure with !x[…]")

    def _features(self, term: Structure) -> str:
        pairs = ", ".join(f"{self.scope.feature(token)!r}: {self._build(value)}" for token, value in term.pairs)
        return ", ".join([f"{{{pairs}}}", *map(self._build, term.rests)])

    def condition(self) -> str:
        before = set(self.scope.fixed)
        options = [self._conjunction()]
        while self.tokens.accept("or"):
            bound, self.scope.fixed = self.scope.fixed, set(before)
            options.append(self._conjunction())
            self.scope.fixed |= bound
        return " or ".join(options)

    def _conjunction(self) -> str:
        tests = [self._test()]
        while self.tokens.accept("and"):
            tests.append(self._test())
        return " and ".join(tests)

    def _test(self) -> str:
        tokens = self.tokens
        if tokens.accept("not"):
            return f"not {self._test()}"
        if tokens.accept("("):
            inner = self.condition()
            tokens.expect(")")
            return f"({inner})"
        if tokens.accept("find"):
            return self.find()
        if tokens.accept("call"):
            return f"({self.call()} is not None)"
        subject = self.scope.read(self.reference())
        if tokens.accept("matches"):
            return self.matches(subject, read_term(tokens))
        if tokens.accept("is-a"):
            return self._is_a(subject)
        if tokens.accept("is"):
            return f"(not {self._is(subject)})" if tokens.accept("not") else self._is(subject)
        return f"({subject} not in (None, ()))"

    def _is(self, subject: str) -> str:
        if self.tokens.accept("false"):
            return f"({subject} in (None, ()))"
        other = read_term(self.tokens)
        if isinstance(other, Reference):
            return f"(None is not {subject} == {self.scope.read(other)})"
        return self.matches(subject, other)

    def _is_a(self, subject: str) -> str:
        term = read_term(self.tokens)
        if not isinstance(term, Atoms):
            raise term.token.error("is-a takes a class, or alternatives such as (person | place)")
        self.scope.classes += [token for token in term.members if not token.text.startswith("%")]
        return f"run.is_a({subject}, {tuple(self.scope.atoms(term))!r})"

    def matches(self, subject: str, pattern: Term) -> str:
        matcher = compile_pattern(pattern, self.scope)
        return self._first(matcher.call(subject), matcher.binds)

    def find(self) -> str:
        """`find ?x PATTERN in X`"""
        token = self.tokens.peek()
        variable, wanted = self.variable(), read_term(self.tokens)
        pattern = Named(token, variable, wanted)
        self.tokens.expect("in")
        start = self.optional()
        self.scope.fixed.discard(pattern.variable)
        matcher = compile_pattern(pattern, self.scope)
        nodes = f"run.descendants({start}, {_needed_feature(wanted)!r})"
        search = f"(found for below in {nodes} for found in {matcher.call('below')})"
        return self._first(search, matcher.binds)

    def _first(self, matches: str, binds: list[str]) -> str:
        """True if there is a match. Its variables take their values, or None if there is none."""
        if not binds:
            return f"(next({matches}, None) is not None)"
        found = self.scope.temporary()
        assignments = "".join(f"({name} := {found} and {found}[{i}]), " for i, name in enumerate(binds))
        return f"(({found} := next({matches}, None)), {assignments})[0]"

    def call(self) -> str:
        """`call NAME ARG…`, to the end of the line."""
        name = self.tokens.word("the name of a procedure")
        arguments = []
        while self.tokens.on_same_line() and not self.tokens.at(*_ENDS_CALL):
            arguments.append(self.value())
        self.scope.calls.append((name, len(arguments)))
        return f"({self.scope.bind('it')} := run.call({', '.join([repr(name.text.lower()), *arguments])}))"


def _needed_feature(pattern: Term) -> str:
    """A feature without which no node can match, if the pattern plainly has one."""
    pairs = pattern.pairs if isinstance(pattern, Structure) else ()
    return next((feature_name(token) for token, value in pairs if isinstance(value, Atoms)), "")


def _tags(term: Term) -> list[str]:
    match term:
        case Named():
            return [term.variable, *_tags(term.value)]
        case Structure():
            return [tag for _, value in term.pairs for tag in _tags(value)]
        case Members():
            return [tag for item in term.items for tag in _tags(item)]
    return []
