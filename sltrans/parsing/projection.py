"""From the f-structure to the semantics: one node a content word, with operators wrapped round their scope."""

from __future__ import annotations

from dataclasses import dataclass, field

from sltrans.fs.node import Node, add_marks, append
from sltrans.lexicon.line import FORMULA, PREDICATES
from sltrans.lexicon.notation import Notation
from sltrans.parsing.signatures import NOMINALS

_PERSON_HINTS = ("subject:", "object:", "told:", "asked:", "voice:")
_INHERITED_MARKS = (
    "honorific",
    "humble",
    "private",
    "polite",
    "prepared",
    "topic",
    "name",
    "adverbial",
    "comparative",
    "superlative",
)


@dataclass(eq=False)
class Clause:
    """A predicate whose arguments still await case analysis."""

    predicate: Node
    operators: list[Node] = field(default_factory=list)  # innermost first
    arguments: list[Node] = field(default_factory=list)  # nouns, bare or under their particles
    antecedent: Node | None = None  # the head of a relative clause
    nominal: Node | None = None  # the unit that makes a noun of it
    inner: list[Clause] = field(default_factory=list)  # its subordinate, quoted and nominalised clauses


@dataclass(eq=False)
class _Phrase:
    top: Node
    noun: Node | None = None  # what takes the phrase's adnominal dependents
    clause: Clause | None = None
    matrix: Clause | None = None  # the copula over a nominalised clause, which takes its topic and connectives
    outer: Node | None = None  # what takes its subordinate clauses


class Projector:
    """Serves one sentence."""

    def __init__(self, notation: Notation, asked: bool) -> None:
        self._forces = notation.marks["force"]
        self._asked = asked
        self.clauses: list[Clause] = []

    def project(self, root: Node) -> Node:
        top = self._project(root).top
        if self._asked and top.get("mood") != "request" and "manner" not in top:
            top["mood"] = "question"
        return top

    def _project(self, structure: Node) -> _Phrase:
        if "substitute" in structure:  # 何か飲むもの is "something to drink"
            structure["word"] = structure["substitute"]["word"]
            append(structure, "mods", *_members(structure["substitute"], "mods"))
            if "spec" in structure["substitute"]:
                structure["spec"] = structure["substitute"]["spec"]
        if "affirmed" in structure:
            structure = _affirmed(structure)
        phrase = self._wrap(structure)
        top, noun = phrase.top, phrase.noun or structure["word"]
        if phrase.noun is None and phrase.clause is not None:  # An adjective with こと is described as the thing.
            noun = phrase.clause.nominal or noun
        for function in ("spec", "mods"):
            for dependent in _members(structure, function):
                projected = self._project(dependent)
                if projected.clause is not None and dependent.get("function") == "relative":
                    projected.clause.antecedent = noun
                    projected.top["use"] = "relative"
                if function == "spec":
                    noun["spec"] = projected.top
                else:
                    append(noun, "mods", projected.top)
                _percolate_wh(projected.top, noun, top)
        wide = (argument["span"] for argument in _members(structure, "args") if argument.get("function") == "wide")
        opening = min(wide, default=structure["span"])  # What follows the subject of an equation is inside its clause.
        for function in ("args", "adjuncts", "links"):
            for dependent in _members(structure, function):
                projected = self._project(dependent)
                node = projected.top
                inner = projected.clause
                if phrase.clause is not None and inner is not None and (inner.nominal or node.get("cat") == "link"):
                    phrase.clause.inner.append(inner)
                is_wide = dependent.get("function") == "wide" or (
                    _is_wide(node, function) and dependent["span"] < opening
                )
                if phrase.matrix is not None and is_wide:
                    if function == "links":
                        append(phrase.matrix.predicate, "links", node)
                    else:
                        phrase.matrix.arguments.append(node)
                elif function == "links":
                    append(phrase.outer or top, "links", node)
                elif function == "args" and phrase.clause is not None:
                    phrase.clause.arguments.append(node)
                else:
                    append(phrase.clause.predicate if phrase.clause else noun, "mods", node)
                    _percolate_wh(node, noun, top)
        for dependent in _members(structure, "conjuncts"):
            append(phrase.clause and phrase.clause.nominal or noun, "mods", self._project(dependent).top)
        for feature in ("use", "position", "fragment"):
            if feature in structure:
                top[feature] = structure[feature]
        return phrase

    def _wrap(self, structure: Node) -> _Phrase:
        word = structure["word"]
        phrase = _Phrase(word, word if word["cat"] in NOMINALS else None)
        if word["cat"] in PREDICATES:
            self._open_clause(phrase, word)
        if word["cat"] == FORMULA:
            word["force"] = self._force(word) or "RESPONSE"
        if "wh" in word.get("marks", ()) or "wh" in word.get("count", {}).get("marks", ()):
            word["wh"] = "+"
        if structure.get("symbol", "+") != "+":
            word["symbol"] = structure["symbol"]
        for unit in structure.get("units", ()):
            self._apply(phrase, unit)
        return phrase

    def _open_clause(self, phrase: _Phrase, predicate: Node) -> None:
        predicate.setdefault("tense", "pres")
        self.clauses.append(Clause(predicate))
        if phrase.clause is None:
            phrase.clause, phrase.outer = self.clauses[-1], predicate
        elif phrase.matrix is None:
            phrase.matrix = self.clauses[-1]

    def _apply(self, phrase: _Phrase, unit: Node) -> None:
        kind, settings, host = unit.pop("unit"), unit.pop("sets", {}), phrase.top
        marks = unit.get("marks", ())
        is_copula = unit["reln"] == "COPULA"
        named = unit["reln"].isascii()
        if (
            kind in ("feature", "modifier")
            or (is_copula and "tense" in host)
            or not (named or "cat" in unit or kind == "act")
        ):
            self._mark(phrase, host, unit, settings)
            if kind == "modifier":
                unit.pop("class", None)
                inner = phrase.clause.predicate if phrase.clause and "tense" in host and "front" not in marks else host
                append(inner, "links" if "front" in marks else "mods", unit)
            return
        unit["obje"] = host
        unit.update(settings)
        phrase.top = unit
        if "wh" in host and kind in ("case", "adnominal"):
            unit["wh"] = "+"
        if kind == "act":
            unit["force"] = self._force(unit) or "INFORM"
            unit["mood"] = "request" if unit["force"] == "REQUEST" else "question" if "asks" in marks else "statement"
        if kind == "operator" and "tense" not in host:
            self._open_clause(phrase, unit)
        elif kind in ("operator", "act"):
            unit.setdefault("tense", "pres")
            unit["scope"] = "act" if kind == "act" else "own" if "opaque" in marks else "raising"
            if phrase.clause is None:
                self._open_clause(phrase, unit)
            elif host is phrase.outer:
                phrase.clause.operators.append(unit)
                phrase.outer = unit
        elif kind == "nominal" and phrase.clause is None and phrase.noun is None:
            phrase.noun = unit
        elif kind == "nominal" and phrase.clause is not None and host is phrase.outer:
            phrase.clause.nominal = unit

    @staticmethod
    def _mark(phrase: _Phrase, host: Node, unit: Node, settings: dict[str, str]) -> None:
        """Two negations on one node cancel out."""
        if "neg" in settings and "neg" in host:
            del host["neg"]
            settings = {feature: value for feature, value in settings.items() if feature != "neg"}
        host.update(settings)
        if "class" in unit:
            host["class"] = unit["class"]
        marks = unit.get("marks", ())
        add_marks(host, *(mark for mark in marks if mark.startswith(_PERSON_HINTS) or mark in _INHERITED_MARKS))

    def _force(self, node: Node) -> str:
        return next((mark for mark in node.get("marks", ()) if mark in self._forces), "")


def _affirmed(structure: Node) -> Node:
    """行くか行かないかを is 行くかを, with the dependents of both verbs."""
    first: Node = structure.pop("affirmed")
    units = structure["units"]
    end = max(position for position, unit in enumerate(units) if unit["unit"] == "nominal")
    for function in ("args", "adjuncts", "links"):
        structure[function] = [*_members(structure, function), *_members(first, function)]
    structure.update(word=first["word"], units=[*first["units"], *units[end + 1 :]])
    return structure


def _members(structure: Node, function: str) -> list[Node]:
    value = structure.get(function, [])
    return value if isinstance(value, list) else [value]


def _percolate_wh(dependent: Node, noun: Node, top: Node) -> None:
    """A question word carries its noun and that noun's particle with it to the front."""
    if "wh" in dependent and "tense" not in noun:
        noun["wh"] = "+"
        if "case" in top:
            top["wh"] = "+"


def _is_wide(node: Node, function: str) -> bool:
    """Topics, connectives and loose clauses never lie inside a nominalised clause."""
    marks = node.get("marks", ())
    if function == "links":
        return (
            "loose" in marks or node.get("cat") in (FORMULA, "conj", "adv") or node.get("use") in ("run-on", "vocative")
        )
    return function == "args" and "topic" in marks and "also" not in node
