"""Unification of typed feature structures, in place, with a trail to undo it."""

from __future__ import annotations

from typing import Any, NamedTuple

from sltrans.fs.lattice import TOP, Lattice

# An immutable, canonical structure: its type, a tag (0 unless the node is shared) and its sorted arcs.
Frozen = tuple[int, int, tuple[tuple[str, Any], ...]]
ANYTHING: Frozen = (TOP, 0, ())


class Term:
    """A node that is being unified."""

    __slots__ = ("arcs", "forward", "mask")

    def __init__(self, mask: int = TOP) -> None:
        self.mask = mask
        self.arcs: dict[str, Term] = {}
        self.forward: Term | None = None

    def resolved(self) -> Term:
        term = self
        while term.forward is not None:
            term = term.forward
        return term

    def at(self, *path: str) -> Term | None:
        term = self.resolved()
        for feature in path:
            if feature not in term.arcs:
                return None
            term = term.arcs[feature].resolved()
        return term


class Clash(NamedTuple):
    path: tuple[str, ...]
    left: int
    right: int

    def describe(self, lattice: Lattice) -> str:
        return f"at <{' '.join(self.path)}>: {lattice.show(self.left)} clashes with {lattice.show(self.right)}"


class Unifier:
    """After a failure, `clash` says why, and the caller undoes to its last `len(trail)`."""

    def __init__(self) -> None:
        self.trail: list[tuple[Term, int | str | None]] = []  # an old mask, an added feature, or None for a forward
        self._path: list[str] = []
        self._masks = (TOP, TOP)

    @property
    def clash(self) -> Clash:
        return Clash(tuple(reversed(self._path)), *self._masks)

    def undo(self, length: int) -> None:
        trail = self.trail
        for _ in range(len(trail) - length):
            term, change = trail.pop()
            if change is None:
                term.forward = None
            elif isinstance(change, str):
                del term.arcs[change]
            else:
                term.mask = change

    def narrow(self, term: Term, mask: int) -> bool:
        """`term` must be resolved."""
        common = term.mask & mask
        if not common:
            self._path, self._masks = [], (term.mask, mask)
            return False
        if common != term.mask:
            self.trail.append((term, term.mask))
            term.mask = common
        return True

    def unify(self, left: Term, right: Term) -> bool:
        left, right = left.resolved(), right.resolved()
        if left is right:
            return True
        if not self.narrow(left, right.mask):
            return False
        right.forward = left
        self.trail.append((right, None))
        for feature, value in right.arcs.items():
            left = left.resolved()  # A cycle may have forwarded it.
            own = left.arcs.get(feature)
            if own is None:
                left.arcs[feature] = value
                self.trail.append((left, feature))
            elif not self.unify(own, value):
                self._path.append(feature)
                return False
        return True

    def constrain(self, term: Term, frozen: Frozen, tags: dict[int, Term]) -> bool:
        """Unify `frozen` into `term`, building only what `term` lacks."""
        mask, tag, arcs = frozen
        while term.forward is not None:
            term = term.forward
        if tag:
            if tag in tags:
                return self.unify(tags[tag], term)
            tags[tag] = term
        if term.mask & mask != term.mask and not self.narrow(term, mask):
            return False
        for feature, value in arcs:
            while term.forward is not None:
                term = term.forward
            own = term.arcs.get(feature)
            if own is None:
                term.arcs[feature] = thaw(value, tags)
                self.trail.append((term, feature))
            elif not self.constrain(own, value, tags):
                self._path.append(feature)
                return False
        return True


def thaw(frozen: Frozen, tags: dict[int, Term]) -> Term:
    mask, tag, arcs = frozen
    if tag in tags:
        return tags[tag]
    term = Term(mask)
    if tag:
        tags[tag] = term
    for feature, value in arcs:
        term.arcs[feature] = thaw(value, tags)
    return term


def freeze(root: Term) -> Frozen:
    """Equal structures freeze to equal tuples."""
    root = root.resolved()
    seen, again, pending = {root}, set(), [root]
    while pending:
        for value in pending.pop().arcs.values():
            value = value.resolved()
            if value in seen:
                again.add(value)
            else:
                seen.add(value)
                pending.append(value)
    tags: dict[Term, int] = {}

    def visit(term: Term) -> Frozen:
        if term in tags:
            return (TOP, tags[term], ())
        tag = 0
        if term in again:
            tag = tags[term] = len(tags) + 1
        return (term.mask, tag, tuple([(f, visit(term.arcs[f].resolved())) for f in sorted(term.arcs)]))

    return visit(root)


def unify(left: Frozen, right: Frozen) -> Frozen | Clash:
    unifier, term = Unifier(), thaw(left, {})
    return freeze(term) if unifier.constrain(term, right, {}) else unifier.clash
