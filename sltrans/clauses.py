"""How to find one's way through a clause of the semantics. docs/semantics.md gives its shape."""

from __future__ import annotations

from sltrans.fs.node import Node

_DEEPEST = 30  # a record edited by hand may hold a cycle


def scope_chain(node: Node) -> list[Node]:
    """A link, act or operator, and all in its scope down to the predicate."""
    chain = [node]
    while ("scope" in node or "case" in node) and "obje" in node and len(chain) < _DEEPEST:
        node = node["obje"]
        chain.append(node)
    return chain


def subject_of(node: Node) -> Node | None:
    for member in scope_chain(node):
        if "tense" in member and member.get("scope") != "act":
            subject = member.get(member.get("subject", "agen"))
            if isinstance(subject, Node):
                return subject
    return None


def referent(node: Node | None) -> str:
    """`speaker`, `hearer` and the like, for a supplied node or a pronoun."""
    return "" if node is None else str(node.get("label") or node.get("refers") or "")


def same_referent(one: Node | None, other: Node | None) -> bool:
    if one is None or other is None:
        return False
    return one is other or (referent(one) != "" and referent(one) == referent(other))
