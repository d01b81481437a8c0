"""Edits a feature structure in place, with a trail so that any edit can be undone."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import Any

from sltrans.fs.node import Node, children
from sltrans.transfer.values import Failed, Rest, as_marks, at, joined, listed, merged

Order = dict[Node, Node | None]
_BRANCHING = frozenset([Node, list])


class Graph:
    """Children and walks are remembered until an edit changes the shape."""

    def __init__(self, root: Node) -> None:
        self.root = root
        self.trail: list[tuple[Node, dict[str, Any]]] = []  # a node, and its features before an edit
        self.moves: list[tuple[Node, Node]] = []  # a node, and the one that took its place
        self.tops: list[Node] = []  # where the rewrites under way began
        self.made: dict[Node, int] = {}  # the nodes that rules built, numbered
        self._children: dict[Node, list[Node]] = {}
        self._orders: dict[Node, Order] = {}
        self._descendants: dict[Node, list[Node]] = {}

    def children(self, node: Node) -> list[Node]:
        found = self._children.get(node)
        if found is None:
            found = self._children[node] = children(node)
        return found

    def order(self, top: Node) -> Order:
        """Each node from `top` down, depth first, with the parent that reaches it."""
        order = self._orders.get(top)
        if order is None:
            order = self._orders[top] = self.walk(top)
        return order

    def walk(self, top: Node, fence: Collection[Node] = ()) -> Order:
        order: Order = {top: None}
        pending = [(child, top) for child in reversed(self.children(top))]
        while pending:
            node, parent = pending.pop()
            if node not in order and node not in fence:
                order[node] = parent
                for child in reversed(self.children(node)):
                    pending.append((child, node))
        return order

    def live(self) -> Order:
        """The nodes of the structure, and of any loose piece that is being rewritten."""
        order = self.order(self.root)
        for top in self.tops:
            if top not in order:
                order = self.order(top) | order
        return order

    def parent(self, node: Node) -> Node | None:
        for top in [*reversed(self.tops), self.root]:
            if (parent := self.order(top).get(node)) is not None:
                return parent
        return None

    def ancestors(self, node: Node) -> set[Node]:
        order, found = self.order(self.root), set()
        above = order.get(node)
        while above is not None:
            found.add(above)
            above = order[above]
        return found

    def descendants(self, start: Any, feature: str = "") -> list[Node]:
        """Nearest first; with `feature`, only those that have it. A gap does not lead back up to its head."""
        if type(start) is not Node:
            found = self._breadth_first(list(start), set()) if type(start) is list else []
        elif start in self._descendants:
            found = self._descendants[start]
        else:
            found = self._breadth_first(list(self.children(start)), self.ancestors(start) | {start})
            self._descendants[start] = found
        return [node for node in found if feature in node] if feature else found

    def _breadth_first(self, queue: list[Node], seen: set[Node]) -> list[Node]:
        found = []
        for node in queue:
            if node not in seen:
                seen.add(node)
                found.append(node)
                queue.extend(self.children(node))
        return found

    def reshaped(self, node: Node) -> None:
        self._children.pop(node, None)
        self._orders.clear()
        self._descendants.clear()

    def forget(self) -> None:
        self._children.clear()
        self._orders.clear()
        self._descendants.clear()

    def undo(self, edits: int = 0, moves: int = 0) -> None:
        while len(self.trail) > edits:
            node, before = self.trail.pop()
            node.clear()
            node.update(before)
            self.reshaped(node)
        del self.moves[moves:]

    def changed(self, edits: int, made: int) -> bool:
        """Whether the edits since then amount to anything. Rebuilding a part as it was does not."""
        seen = set()
        for node, before in self.trail[edits:]:
            if node not in seen and self.made.get(node, -1) < made:
                if len(before) != len(node) or not self._alike(before, node, made, {}):
                    return True
                seen.add(node)
        return False

    def _alike(self, before: dict[str, Any], after: Node, made: int, twins: dict[Node, Node]) -> bool:
        def same(old: Any, new: Any) -> bool:
            if old == new:
                return True
            if type(old) is list and type(new) is list:
                return len(old) == len(new) and all(map(same, old, new))
            if type(old) is not Node or type(new) is not Node or self.made.get(new, -1) < made:
                return False
            if new in twins:
                return twins[new] is old
            twins[new] = old
            return self._alike(old, new, made, twins)

        return before.keys() == after.keys() and all(same(value, after[name]) for name, value in before.items())

    def new(self, features: dict[str, Any], *rests: Any) -> Node:
        node = Node()
        self.made[node] = len(self.made)
        return self.fill(node, features, *rests)

    def fill(self, node: Node, features: dict[str, Any], *rests: Any) -> Node:
        """Features that are written out win over those of the rests."""
        for rest in rests:
            for feature, value in _structure(rest).items():
                node[feature] = merged(feature, node[feature], value) if feature in node else value
        for feature, value in features.items():
            if value == ():
                node.pop(feature, None)
            else:
                node[feature] = self._storable(feature, value)
        return node

    def _storable(self, feature: str, value: Any) -> Any:
        return self.new(value) if type(value) is Rest else as_marks(value) if feature == "marks" else value

    def put(self, node: Node, feature: str, value: Any) -> None:
        """The empty tuple deletes the feature."""
        old = node.get(feature, ())
        if old != value:
            self.trail.append((node, dict.copy(node)))
            if value == ():
                del node[feature]
            else:
                node[feature] = value
            if type(old) in _BRANCHING or type(value) in _BRANCHING:
                self.reshaped(node)

    def overwrite(self, node: Node, features: dict[str, Any]) -> None:
        self.trail.append((node, dict.copy(node)))
        node.clear()
        node.update(features)
        self.reshaped(node)

    def assign(self, node: Any, path: Sequence[str], value: Any) -> None:
        if len(path) == 1 and type(value) is str and type(node) is Node:  # By far the commonest edit.
            self.put(node, path[0], value)
            return
        for feature in path[:-1]:
            if feature not in _node(node):
                if value == ():
                    return
                self.put(node, feature, self.new({}))
            node = node[feature]
        if type(node) is not Rest:
            self.put(_node(node), path[-1], self._storable(path[-1], value))
        elif value == ():
            node.pop(path[-1], None)
        else:
            node[path[-1]] = value

    def add(self, node: Any, features: Any) -> None:
        for feature, value in list(_structure(features).items()):
            self.put(_node(node), feature, merged(feature, node.get(feature), value))

    def append(self, node: Any, path: Sequence[str], members: Any) -> None:
        self.assign(node, path, joined(at(node, path), members))

    def prepend(self, node: Any, path: Sequence[str], members: Any) -> None:
        self.assign(node, path, joined(members, at(node, path)))

    def remove(self, node: Any, path: Sequence[str], members: Any) -> None:
        unwanted, present = listed(members), listed(at(node, path))
        if any(member in unwanted for member in present):
            self.assign(node, path, joined([member for member in present if member not in unwanted]))

    def replace(self, old: Any, new: Any) -> None:
        """Put `new` where `old` is, for every parent."""
        if old is new:
            return
        old, new = _node(old), _node(self._storable("", new))
        live = self.live()
        loose = [new]  # `new`, and what hangs from it outside the structure
        for node in loose:
            loose += [child for child in self.children(node) if child not in live and child not in loose]
        wraps = any(old in self.children(node) for node in loose)
        if old is self.root and (wraps or new in live):
            raise Failed("the root can be replaced only by a new structure")
        if wraps:
            # What lies inside keeps pointing at `old`: a gap still means its head.
            outside = self.walk(self.root, (old, new)) if old in self.order(self.root) else {}
            self._redirect([node for node in outside if node not in loose], old, new)
        elif new in live:
            self._redirect(list(live), old, new)
        else:
            self.overwrite(old, {"span": old["span"], **new} if "span" in old else new)
            self._redirect([old, *loose[1:]], new, old)

    def _redirect(self, holders: list[Node], old: Node, new: Node) -> None:
        for holder in holders:
            if old in self.children(holder):
                for feature, value in list(holder.items()):
                    self.put(holder, feature, _swapped(value, old, new))
        self.moves.append((old, new))

    def follow(self, mark: int, *values: Any) -> list[Any]:
        """The values, with each node that was replaced since `mark` changed for its replacement."""
        followed = list(values)
        for old, new in self.moves[mark:]:
            followed = [_swapped(value, old, new) for value in followed]
        return followed


def _swapped(value: Any, old: Node, new: Node) -> Any:
    if type(value) is list:
        return [new if member is old else member for member in value]
    if type(value) is Rest:
        return Rest({feature: _swapped(inner, old, new) for feature, inner in value.items()})
    return new if value is old else value


def _node(value: Any) -> Node:
    if type(value) is not Node:
        raise Failed(f"{value!r} is not a structure")
    return value


def _structure(value: Any) -> dict[str, Any]:
    return value if type(value) is Rest else _node(value)
