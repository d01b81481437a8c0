"""One turn's way through the stages: its structures after each, and the rules that fired."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from sltrans.errors import SltransError
from sltrans.files.speakers import Speakers, text_rows
from sltrans.fs.node import Node, copy, walk
from sltrans.trace import Event
from sltrans.translator import Dialogue, Translator
from sltrans.turn import Turn

ALTERNATIVES = 5


def referent_of(filler: Node) -> str:
    return str(next(filter(None, map(filler.get, ("antecedent", "label", "ja", "reln"))), ""))


class Supplied(NamedTuple):
    """A role that the Japanese omits."""

    predicate: Node
    role: str
    filler: Node
    reason: str

    @property
    def referent(self) -> str:
        return referent_of(self.filler)

    def __str__(self) -> str:
        name = self.predicate.get("ja", self.predicate.get("reln", ""))
        return f"{self.role} of {name} = {self.referent} ({self.reason})"


@dataclass
class Observation:
    turn: Turn
    after: dict[str, Turn] = field(default_factory=dict)  # a copy for each stage that it passed
    events: list[Event] = field(default_factory=list)

    def fired(self, stage: str) -> list[Event]:
        return [event for event in self.events if event.stage == stage]

    def nodes(self, stage: str) -> Iterator[Node]:
        for sentence in self.after[stage].sentences if stage in self.after else ():
            yield from walk(sentence.fs.get("sem", sentence.fs))

    def supplied(self, stage: str) -> list[Supplied]:
        return [
            Supplied(node, role, node[role], str(reason))
            for node in self.nodes(stage)
            for role, reason in node.get("supplied", {}).items()
            if isinstance(node.get(role), Node)
        ]


def observe(translator: Translator, dialogue: Dialogue, turn: Turn) -> Observation:
    seen = Observation(turn)

    def watch(_: Turn) -> None:
        sentences = [replace(sentence, fs=copy(sentence.fs)) for sentence in turn.sentences]
        seen.after[turn.stage] = replace(turn, sentences=sentences, warnings=list(turn.warnings))

    translator.pipeline.trace.events = seen.events
    try:
        dialogue.advance(turn, nbest=ALTERNATIVES, watch=watch)
    finally:
        translator.pipeline.trace.events = None
    return seen


def last_turn(translator: Translator, lines: Sequence[str], speakers: Speakers | None) -> tuple[Dialogue, Turn]:
    """The last line as a turn, and the dialogue of the lines before it."""
    turns = [row.turn() for row in text_rows(lines, speakers) if row.ja.strip()]
    if not turns:
        raise SltransError("there is no text to explain")
    dialogue = translator.dialogue()
    for turn in turns[:-1]:
        dialogue.advance(turn, "context")
    return dialogue, turns[-1]
