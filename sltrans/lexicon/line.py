"""A lexicon line after the first pass: its key, its frame and its marks."""

from __future__ import annotations

from functools import lru_cache
from typing import Any, NamedTuple

from sltrans.errors import Source

DICTIONARY = -1  # the layer of JMdict; ours is 0, --rules 1 and a glossary 2
CLAUSE_KINDS = ("vp", "s", "wh", "adj")
PREDICATES = ("verb", "adj")
FORMULA = "formula"
DROPPED = "-"


class Slot(NamedTuple):
    """A variable or a fixed word, with its particle."""

    variable: str
    particle: str = ""
    role: str = ""  # none if the particle stays a node of its own
    classes: tuple[str, ...] = ()
    kind: str = ""
    names: tuple[str, ...] = ()  # every name and spelling of a fixed word
    dependents: tuple[Any, ...] = ()  # slots
    required: bool = False


class Line(NamedTuple):
    source: Source
    layer: int
    name: str
    cat: str
    spelling: str
    english: tuple[str, ...]
    marks: frozenset[str] = frozenset()
    slots: tuple[Slot, ...] = ()
    noun_class: str = ""
    reading: str = ""
    host: str = ""  # of a construction
    sound: str = ""  # of a construction's ending
    needs: tuple[str, ...] = ()  # endings of the head: neg, aspt, ability
    conditions: tuple[str, ...] = ()
    features: tuple[tuple[str, str], ...] = ()
    weight: float = 0.0
    weights: tuple[float, ...] = ()  # of the alternatives, where they are learned

    @property
    def key(self) -> str:
        return f"{self.name}:{self.cat}"

    @property
    def operator(self) -> str:
        """The operator of the English grammar that this construction names, if it names one."""
        first = self.english[0]
        return first if self.host and len(first) > 2 and first.replace("-", "").isalpha() and first.isupper() else ""

    def fixed_slots(self) -> list[Slot]:
        return [slot for slot in self.slots if slot.names]

    def pack(self) -> tuple[Any, ...]:
        """Plain tuples, for the cache."""
        return (tuple(self.source), *self[1:7], _pack_slots(self.slots), *self[8:])

    @classmethod
    def unpack(cls, row: tuple[Any, ...]) -> Line:
        return cls._make((Source(*row[0]), *row[1:6], _shared(row[6]), _unpack_slots(row[7]), *row[8:]))


def _pack_slots(slots: tuple[Slot, ...]) -> tuple[Any, ...]:
    return tuple((*slot[:6], _pack_slots(slot.dependents), slot.required) for slot in slots)


@lru_cache(1_000)
def _shared(marks: frozenset[str]) -> frozenset[str]:
    """Many lines have the same marks, or the same slots, and one copy in memory serves them all."""
    return marks


@lru_cache(1_000)
def _unpack_slots(rows: tuple[Any, ...]) -> tuple[Slot, ...]:
    return tuple(Slot._make((*row[:6], _unpack_slots(row[6]), row[7])) for row in rows)
