"""Typed feature structures written as path equations: `form=fin|inf subj.sign=!s agr=!a:sg3 @template`."""

from __future__ import annotations

from sltrans.errors import RuleError, Source, suggestion
from sltrans.fs.lattice import Lattice
from sltrans.fs.unification import Frozen, Term, Unifier, freeze


class Description:
    """Equations that share one set of tags, gathered into one structure."""

    def __init__(self, lattice: Lattice, templates: dict[str, str] | None = None) -> None:
        self._lattice = lattice
        self._templates = templates or {}
        self._root = Term()
        self._tags: dict[str, Term] = {}
        self._unifier = Unifier()

    def add(self, text: str, source: Source, under: str = "", within: tuple[str, ...] = ()) -> Description:
        """`under` names a part, such as a rule's daughter, and need not be a declared feature."""
        top = self._root.arcs.setdefault(under, Term()) if under else self._root
        for equation in text.split():
            if not equation.startswith("@"):
                self._equate(top, equation, source)
            elif equation in within:
                raise RuleError(source, f"the template {equation} includes itself", within[0])
            elif equation[1:] in self._templates:
                self.add(self._templates[equation[1:]], source, under, (*within, equation))
            else:
                raise RuleError(source, f"unknown template{suggestion(equation[1:], self._templates)}", equation)
        return self

    def frozen(self) -> Frozen:
        return freeze(self._root)

    def _equate(self, term: Term, equation: str, source: Source) -> None:
        path, _, value = equation.rpartition("=")
        consistent = True
        for feature in filter(None, path.split(".")):
            if feature not in self._lattice.features:
                hint = suggestion(feature, self._lattice.features)
                raise RuleError(source, f"undeclared feature {feature}{hint}", feature)
            bearers, values = self._lattice.features[feature]
            term = term.resolved()
            consistent = consistent and self._unifier.narrow(term, bearers)
            term = term.arcs.setdefault(feature, Term(values))
        if value.startswith("!"):
            tag, _, value = value.partition(":")
            consistent = consistent and self._unifier.unify(self._tags.setdefault(tag, term), term)
        if value:
            consistent = consistent and self._unifier.narrow(term.resolved(), self._mask(value, source))
        if not consistent:
            raise RuleError(source, f"this cannot hold: {self._unifier.clash.describe(self._lattice)}", equation)

    def _mask(self, disjunction: str, source: Source) -> int:
        mask = 0
        for name in disjunction.split("|"):
            if name not in self._lattice.masks:
                raise RuleError(source, f"undeclared type {name}{suggestion(name, self._lattice.masks)}", name)
            mask |= self._lattice.masks[name]
        return mask
