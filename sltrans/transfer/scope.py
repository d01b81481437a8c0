"""What the compiler knows while it reads one rule."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from sltrans.errors import RuleError, suggestion
from sltrans.transfer.terms import SIGILS, Atom, Atoms, Reference, atom, feature_name
from sltrans.transfer.tokens import Token

WordSets = Mapping[str, list[Atom]]


class Scope:
    """Python names are numbered, and all text passes through repr(), so nothing in a rule file can become code."""

    def __init__(self, sets: WordSets, *, explaining: bool = False) -> None:
        self.sets, self.explaining = sets, explaining
        self.faults: list[RuleError] = []
        self.functions: list[str] = []  # the source of each pattern
        self.locals: dict[str, str] = {"input": "node", "root": "run.root"}
        self.readable = {"input", "root", "parent"}  # bound somewhere above
        self.fixed = set(self.readable)  # those that a pattern compares, rather than binds afresh
        self.features: list[tuple[str, Token]] = []
        self.classes: list[Token] = []
        self.calls: list[tuple[Token, int]] = []
        self.parameters_set: list[str] = []
        self.parameters_given: list[tuple[str, str]] = []  # by set parameter or by a rewrite
        self.phases: list[str] = []
        self._count = 0

    def temporary(self) -> str:
        self._count += 1
        return f"t{self._count}"

    def local(self, variable: str) -> str:
        return self.locals.setdefault(variable, f"v{len(self.locals)}")

    def variables(self) -> list[str]:
        return [name for variable, name in self.locals.items() if variable not in ("input", "root")]

    def bind(self, variable: str) -> str:
        self.readable.add(variable)
        self.fixed.add(variable)
        return self.local(variable)

    def read(self, reference: Reference) -> str:
        """An expression for the value, which is None where the path is missing."""
        variable, token = reference.variable, reference.token
        if variable == "it" and variable not in self.readable:
            self.fault(token, "no call or sub-rewrite has set `it` yet; write $it for the atom")
        elif variable not in self.readable:
            hint = suggestion(variable, self.readable) or "; bind it in a pattern or with set"
            self.fault(token, f"unbound variable {variable}{hint}")
        self.features += [(feature, token) for feature in reference.path]
        name = self.local(variable)
        if not reference.path:
            return name
        followed = f"at({name}, {tuple(reference.path)!r})"
        if len(reference.path) > 1:
            return followed
        return f"({name}.get({reference.path[0]!r}) if type({name}) is Node else {followed})"

    def feature(self, token: Token) -> str:
        self.features.append((feature_name(token), token))
        return feature_name(token)

    def atoms(self, term: Atoms) -> list[Atom]:
        found: list[Atom] = []
        for token in term.members:
            if token.text.startswith("%") and len(token.text) > 1:
                if token.text.upper() not in self.sets:
                    hint = suggestion(token.text.upper(), self.sets) or "; declare it with define"
                    self.fault(token, f"unknown set {token.text}{hint}")
                found += self.sets.get(token.text.upper(), [token.text])
            elif token.text.startswith(SIGILS) and len(token.text) > 1:
                raise token.error("only atoms and sets can stand here")
            else:
                found.append(atom(token))
        return list(dict.fromkeys(found))

    def fault(self, token: Token, message: str) -> None:
        self.faults.append(token.error(message))


def spellings(atoms: Iterable[Atom]) -> list[Atom]:
    """A number in a pattern also matches its digits as text."""
    return list(dict.fromkeys(form for value in atoms for form in (value, str(value))))
