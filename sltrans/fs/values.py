"""The values of a feature structure that are not built into Python."""

from __future__ import annotations

from typing import Any


class Node(dict[str, Any]):
    """Features and their values. Nodes are equal only to themselves, so sharing and cycles are plain references.

    A value is an atom (str or number), a tuple of atoms, a Choice, a Node or a list of Nodes.
    """

    __slots__ = ()
    __hash__ = object.__hash__  # type: ignore[assignment]
    __eq__ = object.__eq__
    __ne__ = object.__ne__

    def __repr__(self) -> str:
        return f"<Node {self.get('reln', self.get('label', ''))}>"


class Choice(frozenset[str]):
    """A disjunction of atoms."""

    __slots__ = ()
