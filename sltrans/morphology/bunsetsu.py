"""Bunsetsu, for the record. A phrase may hold several, as its units take in formal nouns: 行く|必要が|ある."""

from __future__ import annotations

from collections.abc import Iterator

from sltrans.morphology.atoms import Atom
from sltrans.resources import Resources
from sltrans.tables import Table


class BunsetsuCutter:
    def __init__(self, resources: Resources) -> None:
        self._table = Table(resources.lines("rules/analysis", "bunsetsu.table"))

    def starts(self, atoms: list[Atom]) -> Iterator[int]:
        """The offset of each bunsetsu of one phrase."""
        yield atoms[0].start
        for position in range(1, len(atoms)):
            before, atom = atoms[position - 1], atoms[position]
            if before.typed and not atom.tags.isdisjoint(("content", "adjnoun")):
                tags = [*atom.tags, atom.sound, *(f"before:{tag}" for tag in (*before.tags, before.sound))]
                tags += (f"after:{other.sound}" for other in atoms[position + 1 : position + 3])
                tags += (f"earlier:{other.sound}" for other in atoms[max(0, position - 2) : position - 1])
                if self._table.outcome(tags) == ("cut",):
                    yield atom.start
