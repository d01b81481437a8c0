"""The place of a semantic node in its sentence and dialogue."""

from __future__ import annotations

from collections.abc import Iterator

from sltrans.clauses import scope_chain
from sltrans.fs.node import Node, parents
from sltrans.lexicon.line import FORMULA


class Surroundings:
    """What conditions may ask about the place of a node in its sentence."""

    def __init__(self, root: Node, after: tuple[str, ...] = (), *, ongoing: bool = False) -> None:
        self.root, self.after = root, after
        self._spoken = True if ongoing else None
        self.parent = parents(root)

    @property
    def is_spoken(self) -> bool:
        """Whether the sentence is said to someone: in a conversation, or politely."""
        if self._spoken is None:
            self._spoken = any("polite" in node or "polite" in node.get("marks", ()) for node in self.parent)
        return self._spoken

    def governor(self, node: Node) -> Node | None:
        """The word that a node depends on, past its particle."""
        parent = self.parent.get(node)
        if parent is not None and "case" in parent and parent.get("obje") is node:
            return self.parent.get(parent)
        return parent

    def clause(self, node: Node) -> Iterator[Node]:
        """The nearest predicate or formula, and the operators over it."""
        current: Node | None = node
        while current is not None and "tense" not in current and current.get("cat") != FORMULA:
            if current.get("scope") == "act" and node.get("cat") == "adv" and node in current.get("links", ()):
                current = scope_chain(current)[-1]  # An opening adverb speaks of the clause that follows.
                break
            current = self.parent.get(current)
        while current is not None:
            yield current
            parent = self.parent.get(current)
            current = parent if parent is not None and "scope" in parent and parent.get("obje") is current else None
