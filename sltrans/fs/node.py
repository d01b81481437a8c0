"""Walking, copying and editing the feature structure that the stages pass on."""

from __future__ import annotations

from collections.abc import Iterator

from sltrans.fs.values import Choice as Choice
from sltrans.fs.values import Node as Node

_BRANCHING = frozenset([Node, list])


def branches(node: Node) -> list[str]:
    """The features that hold nodes, sorted, so that a walk never depends on how the node was built."""
    found = [feature for feature, value in node.items() if type(value) in _BRANCHING]
    found.sort()
    return found


def children(node: Node) -> list[Node]:
    """In the order of `branches`, which is written out here because no function is called more often."""
    features = []
    for feature, value in node.items():
        if type(value) is Node or type(value) is list:
            features.append(feature)
    found: list[Node] = []
    if len(features) > 1:
        features.sort()
    for feature in features:
        value = node[feature]
        if type(value) is list:
            found += value
        else:
            found.append(value)
    return found


def walk(root: Node) -> Iterator[Node]:
    """Every node once, parents first."""
    seen = {root}
    pending = [root]
    while pending:
        node = pending.pop()
        yield node
        for child in reversed(children(node)):
            if child not in seen:
                seen.add(child)
                pending.append(child)


def parents(root: Node) -> dict[Node, Node | None]:
    """Every node with the parent that first reaches it, breadth first."""
    found: dict[Node, Node | None] = {root: None}
    queue = [root]
    for node in queue:
        for child in children(node):
            if child not in found:
                found[child] = node
                queue.append(child)
    return found


def shared(root: Node) -> set[Node]:
    """The nodes that more than one path reaches."""
    seen, again = {root}, set()
    for node in walk(root):
        for child in children(node):
            if child in seen:
                again.add(child)
            seen.add(child)
    return again


def copy(root: Node) -> Node:
    """A deep copy that keeps sharing and cycles."""
    twins: dict[Node, Node] = {}
    pending: list[Node] = []

    def twin_of(node: Node) -> Node:
        if node not in twins:
            twins[node] = Node(node)
            pending.append(node)
        return twins[node]

    top = twin_of(root)
    for node in pending:
        for feature, value in node.items():
            if type(value) in _BRANCHING:
                twins[node][feature] = list(map(twin_of, value)) if type(value) is list else twin_of(value)
    return top


def printing_order(node: Node) -> list[str]:
    """`reln`, then atoms, then structures, then lists; alphabetical within each."""
    return sorted(node, key=lambda f: (f != "reln", type(node[f]) is list, type(node[f]) is Node, f))


def append(node: Node, feature: str, *members: Node) -> None:
    """Lists are never changed in place, and never left empty."""
    if members:
        node[feature] = [*node.get(feature, ()), *members]


def remove(node: Node, feature: str, member: Node) -> None:
    if others := [other for other in node.get(feature, ()) if other is not member]:
        node[feature] = others
    else:
        node.pop(feature, None)


def add_marks(node: Node, *marks: str) -> None:
    if marks:
        node["marks"] = tuple(sorted({*node.get("marks", ()), *marks}))
