"""Compares two feature structures, blind to tag numbers and to the order of features."""

from __future__ import annotations

import difflib
from collections import deque
from collections.abc import Iterator
from typing import Any, NamedTuple

from sltrans.fs.node import Node
from sltrans.fs.printing import format_atom

Path = tuple[str, ...]


class Difference(NamedTuple):
    path: Path
    old: str
    new: str
    span: tuple[int, ...] = ()  # of the nearest node that has one

    def __str__(self) -> str:
        return f"<{' '.join(self.path)}> {self.old} -> {self.new}"


def differences(old: Node, new: Node) -> Iterator[Difference]:
    """Shortest paths first. A shared node is compared once, and a change in what is shared is a difference."""
    forward: dict[Node, tuple[Node, Path]] = {}
    backward: dict[Node, Path] = {}
    queue: deque[tuple[Any, Any, Path, tuple[int, ...]]] = deque([(old, new, (), ())])
    while queue:
        left, right, path, span = queue.popleft()
        if isinstance(left, Node) and isinstance(right, Node):
            if left in forward and forward[left][0] is right:
                continue
            if left in forward or right in backward:
                was = f"shared with <{' '.join(forward[left][1])}>" if left in forward else _shown(left)
                now = f"shared with <{' '.join(backward[right])}>" if right in backward else _shown(right)
                yield Difference(path, was, now, span)
                continue
            forward[left], backward[right] = (right, path), path
            span = own if isinstance(own := right.get("span"), tuple) and own else span
            queue += ((left.get(name), right.get(name), (*path, name), span) for name in sorted({*left, *right}))
        elif isinstance(left, list) and isinstance(right, list):
            queue += ((one, other, (*path, str(number)), span) for number, one, other in _aligned(left, right))
        elif left != right:
            yield Difference(path, _shown(left), _shown(right), span)


def _aligned(old: list[Node], new: list[Node]) -> Iterator[tuple[int, Node | None, Node | None]]:
    """Members are paired by their spans, so that one more modifier is one difference."""
    spans = ([str(node.get("span")) for node in nodes] for nodes in (old, new))
    for left, right in paired(*spans):
        number = left if right is None else right
        yield number or 0, None if left is None else old[left], None if right is None else new[right]


def paired(old: list[str], new: list[str]) -> Iterator[tuple[int | None, int | None]]:
    """Positions in the two lists that belong together, with None for one that has no partner."""
    if old == new:
        yield from ((number, number) for number in range(len(old)))
        return
    for _, start, end, new_start, new_end in difflib.SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        for step in range(max(end - start, new_end - new_start)):
            yield start + step if start + step < end else None, new_start + step if new_start + step < new_end else None


def _shown(value: Any) -> str:
    if isinstance(value, list):
        return f"<{' '.join(map(_shown, value))}>"
    if isinstance(value, Node):
        name = next((feature for feature in ("reln", "label") if feature in value), "")
        return f"[[{name} {_shown(value[name])}] …]" if name and not isinstance(value[name], Node | list) else "[…]"
    return "(absent)" if value is None else format_atom(value)
