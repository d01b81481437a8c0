"""Whether a semantic node is of a class, and whether it meets a lexicon line's condition."""

from __future__ import annotations

from functools import lru_cache

from sltrans.clauses import referent, same_referent, scope_chain, subject_of
from sltrans.fs.node import Node, children
from sltrans.lexicon.notation import Notation
from sltrans.lexicon.surroundings import Surroundings


class Conditions:
    def __init__(self, notation: Notation) -> None:
        table = notation.conditions
        self._classes = notation.classes
        self._given, self._copulas = frozenset(table["given"]), table["copula"]
        self._never_given = frozenset(table["never-given"])
        self._overt, self._clause_tests = _rows(table, "overt:"), _rows(table, "clause:")
        self._class_of_label = {label: row[0] for label, row in _rows(table, "label:").items()}
        self._class_is_a = lru_cache(4_000)(self._compare_classes)

    def holds(self, condition: str, node: Node, surroundings: Surroundings) -> bool:
        kind, choices = read_condition(condition)
        if kind == "after":
            return any(choice in surroundings.after for choice in choices)
        if kind == "by":
            return referent(subject_of(next(surroundings.clause(node), node))) in choices
        if kind != "with":
            return any(self._has(node, choice, surroundings) for choice in choices) == (kind == "if")
        near = [child.get("obje", child) if "case" in child else child for child in children(node)]
        if (governor := surroundings.governor(node)) is not None:
            near.append(governor)
        return any(self.is_a(word, choices) for word in near)

    def is_a(self, node: Node, classes: tuple[str, ...]) -> bool | None:
        """None if the node's class is unknown."""
        if is_named(node, classes):
            return True
        cat, marks = node.get("cat") or node.get("pos"), node.get("marks", ())
        for name in classes:
            if name == cat or name in marks:
                return True
        return self._class_is_a(node.get("class") or self._class_of_label.get(node.get("label", "")), classes)

    def _compare_classes(self, own: str | None, classes: tuple[str, ...]) -> bool | None:
        if own and any(self._classes.subsumes(name, own) for name in classes):
            return True
        if own and not any(self._classes.subsumes(own, name) for name in classes):
            return False
        if "thing" in classes:
            return True
        return None if any(name in self._classes.masks for name in classes) else False

    def _has(self, node: Node, property_name: str, surroundings: Surroundings) -> bool:
        governor = surroundings.parent.get(node)
        if property_name == "adnominal":
            if governor is None or node.get("use") == "conjunct":
                return False
            return "tense" not in governor and governor.get("obje") is not node
        if property_name == "predicate":
            return governor is not None and governor.get("reln") in self._copulas and governor.get("obje") is node
        if property_name == "compounded":
            return any(mod.get("use") == "compound" for mod in node.get("mods", ()))
        if property_name in ("modified", "counted"):
            return "count" in node or (
                property_name == "modified" and not node.keys().isdisjoint(("mods", "spec", "expr"))
            )
        if property_name in ("polite", "humble", "honorific"):
            return any(property_name in member.get("marks", ()) for member in scope_chain(node))
        if property_name == "conditional":
            links = [surroundings.parent.get(member) for member in surroundings.clause(node)]
            return any(link is not None and "conditional" in link.get("marks", ()) for link in links)
        if property_name == "shared":
            return governor is not None and same_referent(subject_of(node), subject_of(governor))
        if property_name == "topical":
            subject = node.get("agen")
            if subject is None or "label" in subject:
                return True
            marks = subject.get("marks", ())
            return self._never_given.isdisjoint(marks) and not self._given.isdisjoint(marks)
        if property_name == "past" and "past-form" in node.get("marks", ()):
            return True
        if property_name in self._overt:
            return "label" not in node.get(self._overt[property_name][0], {"label"})
        if property_name == "volitional":
            return True  # The morph stage has tested it.
        if property_name == "quoted":
            return node.get("use") == "quote"
        feature, *values = self._clause_tests[property_name]
        return any(member.get(feature) in values for member in surroundings.clause(node))


@lru_cache(4_000)
def read_condition(condition: str) -> tuple[str, tuple[str, ...]]:
    """`kind:one+other`"""
    kind, _, values = condition.partition(":")
    return kind, tuple(values.split("+"))


def is_named(node: Node, names: tuple[str, ...]) -> bool:
    return node.get("ja", node.get("reln")) in names or node.get("text") in names or node.get("base") in names


def _rows(table: dict[str, tuple[str, ...]], prefix: str) -> dict[str, tuple[str, ...]]:
    return {key.removeprefix(prefix): row for key, row in table.items() if key.startswith(prefix)}
