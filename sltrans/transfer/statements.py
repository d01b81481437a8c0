"""Compiles the body of a rule to Python statements."""

from __future__ import annotations

from collections.abc import Callable

from sltrans.errors import suggestion
from sltrans.transfer.expressions import Expressions
from sltrans.transfer.scope import Scope
from sltrans.transfer.terms import Reference, as_reference, read_term
from sltrans.transfer.tokens import Token, Tokens
from sltrans.turn import PHASES

_CLOSERS = ("", "end", "else", "elif", "endif", "endfor", "case", "default", "endswitch", "phase")
_CONTROLS = (":LOOP", ":RECURSIVE", ":RESTR")


def read_parameters(tokens: Tokens) -> tuple[tuple[str, str], ...]:
    """`:KEY :VALUE …`, with keys in lower case and values in capitals."""
    found = {}
    while tokens.peek().text.startswith(":"):
        key = tokens.take().text
        if not tokens.peek().text.startswith(":"):
            raise tokens.unexpected(f"a :VALUE for the parameter {key}")
        found[key[1:].lower()] = tokens.take().text[1:].upper()
    if not found:
        raise tokens.unexpected("parameters such as :PHASE :JAPANESE")
    return tuple(sorted(found.items()))


class Body:
    """The compiled body returns None on success, and otherwise the reason for failing."""

    def __init__(self, tokens: Tokens, scope: Scope) -> None:
        self.tokens, self.scope = tokens, scope
        self.expressions = Expressions(tokens, scope)
        self.lines: list[str] = []
        self._depth = 1
        self._readers: dict[str, Callable[[Token], None]] = {
            "out": self._return,
            "return": self._return,
            "fail": self._fail,
            "set": self._set,
            "add": self._add,
            "delete": self._delete,
            "append": self._edit_list,
            "prepend": self._edit_list,
            "remove": self._edit_list,
            "rewrite": self._rewrite,
            "->": self._rewrite,
            "=>": self._rewrite,
            "call": self._call,
            "find": self._find,
            "if": self._if,
            "switch": self._switch,
            "for": self._for,
        }

    def read(self) -> None:
        self._statements()
        readable = set(self.scope.readable)
        while self.tokens.accept("phase"):
            name = self.tokens.word("the name of a phase")
            phase = name.text.lower()
            if phase not in PHASES:
                self.scope.fault(name, f"unknown phase {name.text}; the phases are {', '.join(PHASES)}")
            self.scope.phases.append(phase)
            self._block(f"if run.phase == {phase!r}:")
            self.scope.readable = set(readable)  # A run may start at the next phase.
        self.tokens.expect("end", "to close the rule")
        if not self.tokens.at(""):
            raise self.tokens.unexpected("on, define or features after the end of the rule")

    def _emit(self, line: str) -> None:
        self.lines.append(" " * self._depth + line)

    def _block(self, heading: str) -> bool:
        """Whether the block always leaves the rule."""
        fixed = set(self.scope.fixed)
        self._emit(heading)
        self._depth += 1
        self._emit("pass")
        self._statements()
        leaves = self.lines[-1].startswith(" " * self._depth + "return")
        self._depth -= 1
        self.scope.fixed = fixed
        return leaves

    def _statements(self) -> None:
        while not self.tokens.at(*_CLOSERS):
            token = self.tokens.take()
            if reader := self._readers.get(token.text.lower()):
                reader(token)
            elif target := as_reference(token):
                self._assign(target)
            elif token.text.lower() == "in":
                raise token.error("in= comes once, before the statements; test again with `if X matches PATTERN`")
            elif token.text == "]":
                raise token.error("this ] closes nothing")
            elif not token.text.startswith('"'):
                known = [*self._readers, *_CLOSERS, "example", "not-for", "priority", "input"]
                raise token.error(f"unknown statement {token.text}{suggestion(token.text.lower(), known)}")

    def _following(self, change: str) -> None:
        """Emit a change that may replace nodes, and let the variables follow them."""
        mark = self.scope.temporary()
        self._emit(f"{mark} = len(run.moves)")
        self._emit(change)
        names = "".join(
            f"{name}, " for name in ["node", *self.scope.variables()] if name != self.scope.locals.get("it")
        )
        self._emit(f"if len(run.moves) > {mark}: {names}= run.follow({mark}, {names})")

    def _place(self, target: Reference) -> str:
        """Arguments for a node and a path from it."""
        if not target.path:
            raise target.token.error(f"expected a path to a list, such as {target.token.text}.mods")
        self.scope.features += [(feature, target.token) for feature in target.path]
        return f"{self.expressions.build(Reference(target.token, target.variable, []))}, {tuple(target.path)!r}"

    def _assign(self, target: Reference) -> None:
        self.tokens.expect("=", f"after {target.token.text}")
        if target.path:
            self._emit(f"run.assign({self._place(target)}, {self.expressions.value()})")
        else:
            self._following(f"run.replace({self.expressions.build(target)}, {self.expressions.value()})")

    def _return(self, keyword: Token) -> None:
        if keyword.text.lower() == "out":
            self.tokens.expect("=", "after out")
        self._emit(f"return run.replace(node, {self.expressions.value()})")

    def _fail(self, keyword: Token) -> None:
        self._emit(f"return {f'it reaches fail on line {keyword.source.line}'!r}")

    def _set(self, _: Token) -> None:
        if self.tokens.accept("parameter"):
            for key, value in read_parameters(self.tokens):
                self.scope.parameters_set.append(key)
                self.scope.parameters_given.append((key, value))
                self._emit(f"run.assign(run.root, ('parameters', {key!r}), {value!r})")
            return
        variable = self.expressions.variable()
        self.tokens.expect("to")
        value = self.expressions.value()
        self._emit(f"{self.scope.bind(variable)} = {value}")

    def _add(self, _: Token) -> None:
        features = self.expressions.value()
        self.tokens.expect("to")
        self._emit(f"run.add({self.expressions.build(self.expressions.reference())}, {features})")

    def _delete(self, _: Token) -> None:
        features = [self.scope.feature(self.tokens.word("a feature name"))]
        while self.tokens.on_same_line() and not self.tokens.at("from"):
            features.append(self.scope.feature(self.tokens.word("from")))
        self.tokens.expect("from")
        holder = self.expressions.build(self.expressions.reference())
        for feature in features:
            self._emit(f"run.assign({holder}, ({feature!r},), ())")

    def _edit_list(self, keyword: Token) -> None:
        method = next(name for name in ("append", "prepend", "remove") if name == keyword.text.lower())
        members = self.expressions.value()
        self.tokens.expect("from" if method == "remove" else "to")
        self._emit(f"run.{method}({self._place(self.expressions.reference())}, {members})")

    def _rewrite(self, _: Token) -> None:
        target = self.expressions.value()
        self.tokens.expect("with")
        parameters = read_parameters(self.tokens)
        self.scope.parameters_given += parameters
        controls: list[str] = []
        if self.tokens.accept("by"):
            while not controls or self.tokens.peek().text.startswith(":"):
                control = self.tokens.word(":LOOP or :RECURSIVE")
                controls.append(control.text.upper())
                if controls[-1] not in _CONTROLS:
                    self.scope.fault(control, f"unknown control {control.text}; use {', '.join(_CONTROLS)}")
        flags = ", ".join(str(control in controls) for control in _CONTROLS)
        self._following(f"{self.scope.bind('it')} = run.rewrite({target}, {parameters!r}, {flags})")

    def _call(self, _: Token) -> None:
        self._following(self.expressions.call())

    def _find(self, keyword: Token) -> None:
        self._emit(f"if not {self.expressions.find()}: return {f'find on line {keyword.source.line} finds nothing'!r}")

    def _if(self, keyword: Token) -> None:
        before, branch = set(self.scope.fixed), "if"
        while branch == "if" or self.tokens.accept("elif"):
            guard = self.tokens.at("not")
            condition = self.expressions.condition()
            self.tokens.expect("then")
            if self._block(f"{branch} {condition}:") and guard:
                before = set(self.scope.fixed)  # Past `if not … then fail`, the match holds.
            self.scope.fixed, branch = set(before), "elif"
        if self.tokens.accept("else"):
            self._block("else:")
        self.tokens.expect("endif", f"for the if on line {keyword.source.line}")

    def _switch(self, keyword: Token) -> None:
        subject, before = self.scope.temporary(), set(self.scope.fixed)
        self._emit(f"{subject} = {self.expressions.optional()}")
        self._emit("if False: pass")
        while self.tokens.accept("case"):
            self._block(f"elif {self.expressions.matches(subject, read_term(self.tokens))}:")
            self.scope.fixed = set(before)
        if self.tokens.accept("default"):
            self._block("else:")
        self.tokens.expect("endswitch", f"for the switch on line {keyword.source.line}")

    def _for(self, keyword: Token) -> None:
        variable, before = self.expressions.variable(), set(self.scope.fixed)
        self.tokens.expect("in")
        members = self.expressions.optional()
        self._block(f"for {self.scope.bind(variable)} in listed({members}):")
        self.scope.fixed = before
        self.tokens.expect("endfor", f"for the for on line {keyword.source.line}")
