"""Fits the arguments of a clause to the slots of one frame, as cases.table scores them."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

from sltrans.fs.node import Node
from sltrans.lexicon.lexicon import Lexicon
from sltrans.lexicon.line import Slot
from sltrans.lexicon.matching import Matcher
from sltrans.parsing.usage import Usage
from sltrans.tables import Table

OUTER = "outer"  # the subject of an operator, such as the causer
_FIXED_WORD = 8.0
_REQUIRED = 3.0


class Argument(NamedTuple):
    noun: Node
    particle: Node | None
    tags: tuple[str, ...]


class SlotFiller:
    def __init__(self, roles: Table, lexicon: Lexicon, usage: Usage) -> None:
        self._roles, self._lexicon, self._usage = roles, lexicon, usage
        self._matcher = Matcher(lexicon)
        self._opened = lru_cache(5_000)(self._open_slots)
        self._slot_bits = lru_cache(1_000)(self._bits_of_slot)

    def assignment(
        self, word: str, option: tuple[tuple[Slot, ...], int], arguments: list[Argument], bits: int, outer: Node | None
    ) -> tuple[float, list[Slot | None]]:
        """Greedily, the best pair of argument and slot first."""
        slots, layer = option
        frame_bits, open_slots = self._opened(slots, outer is not None)
        frame_bits |= bits
        pairs = []
        for position, argument in enumerate(arguments):
            pair_bits = frame_bits | self._roles.known_bits(argument.tags)
            for number, slot in enumerate(open_slots):
                if (score := self._score(argument, slot, pair_bits, word)) > 0:
                    pairs.append((score, -position, -number))
        pairs.sort(reverse=True)
        roles: list[Slot | None] = [None] * len(arguments)
        total = 0.0
        for score, position, number in pairs:
            if roles[-position] is None and open_slots[-number] not in roles:
                roles[-position] = open_slots[-number]
                total += score
        return total - sum([_cost_unfilled(slot) for slot in slots if slot not in roles]) + layer, roles

    def _open_slots(self, slots: tuple[Slot, ...], outer: bool) -> tuple[int, tuple[Slot, ...]]:
        """What a frame says to the table; and its slots, followed by those that it lacks."""
        roles = {slot.role for slot in slots if slot.role}
        missing = [Slot("?", p, role) for role, p in self._lexicon.notation.particle_of.items() if role not in roles]
        bits = self._roles.bits(f"frame:{role}" for role in roles)
        return bits, (*slots, *[Slot("O", "", OUTER)] * outer, *missing)

    def _score(self, argument: Argument, slot: Slot, bits: int, word: str) -> float:
        noun = argument.noun
        if slot.names and noun["reln"] not in slot.names and noun.get("text") not in slot.names:
            return 0
        if slot.names and ("gap" in argument.tags or "counter" in argument.tags):
            return 0
        same = argument.particle is not None and argument.particle["case"] == slot.particle
        verdict = self._matcher.is_a(noun, slot.classes) if slot.classes else None
        if slot.role == "agen" and slot.classes == ("thing",):  # Only a hint: a person can change or grow too.
            verdict = verdict or None
        fit = "fixed" if slot.names else "" if verdict is None else "fits" if verdict else "misfits"
        slot_bits = self._slot_bits(slot.role, slot.variable == "?", bool(slot.kind), same, fit)
        if argument.particle is None or "unmarked" in argument.tags:
            evidence = self._usage.of_pair(noun["reln"], noun.get("class", ""), slot.particle, word)
            slot_bits |= self._roles.known_bits(
                (*evidence, f"particle:{slot.particle}", "slot:required" * slot.required)
            )
        return self._roles.total(bits | slot_bits)

    def _bits_of_slot(self, role: str, missing: bool, clause: bool, same: bool, fit: str) -> int:
        tags = [fit, f"slot:{role or 'oblique'}"]
        return self._roles.bits(tags + ["slot:missing"] * missing + ["slot:clause"] * clause + ["same-particle"] * same)


def _cost_unfilled(slot: Slot) -> float:
    """A line cannot match without its fixed words or its required slots, so its frame should not decide the roles."""
    if slot.names and slot.particle:
        return _FIXED_WORD * 2
    if slot.required and slot.particle:
        return _REQUIRED
    return 0.4 if slot.classes else 0.1


def without_repeats(arguments: list[Argument]) -> list[Argument]:
    """A speaker who starts again says a pronoun twice: 私は、私は行きます. So may a topic. The later one counts."""

    def is_repeated(position: int) -> bool:
        noun, _, tags = arguments[position]
        later = [a for a in arguments[position + 1 :] if "pronoun" in tags or "mods" in a.noun]
        again = (a.noun["reln"] for a in later if "unmarked" in tags or a.tags[0] == tags[0])
        bare = ("pronoun" in tags or "topic" in tags) and noun.keys().isdisjoint(("mods", "spec", "count", "obje"))
        return bare and "wh" not in tags and noun["reln"] in again

    earlier = [argument for position, argument in enumerate(arguments[:-1]) if not is_repeated(position)]
    return earlier + arguments[-1:]
