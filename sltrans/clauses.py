"""How to find one's way through a clause of the semantics. docs/semantics.md gives its shape."""

from __future__ import annotations

from sltrans.fs.node import Node, children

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
    if "same" in one or "same" in other:
        return one.get("same", one) is other.get("same", other)
    return one is other or (referent(one) != "" and referent(one) == referent(other))


def question_phrase(clause: Node) -> Node | None:
    """The nearest phrase that asks, outside embedded and quoted questions, relative clauses and other sentences."""
    queue, seen = [clause], {clause}
    for node in queue:
        if "wh" in node:
            return node
        for child in children(node):
            enclosed = child.get("reln") == "WHETHER" or child.get("use") in ("run-on", "relative")
            enclosed |= child.get("use") == "quote" and child.get("obje", child).get("mood") == "question"
            if child not in seen and not enclosed and "loose" not in child.get("marks", ()):
                seen.add(child)
                queue.append(child)
    return None
