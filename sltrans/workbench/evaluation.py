"""Translates a corpus or a file of cases, and notes for each turn what the report needs."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from sltrans.errors import SltransError
from sltrans.files.columns import find_column
from sltrans.files.dialogues import Dialogues, Earlier, Recall, Said
from sltrans.files.reading import read_rows
from sltrans.files.rows import Row
from sltrans.fs.node import walk
from sltrans.lexicon.line import FORMULA
from sltrans.trace import Event
from sltrans.translator import Translator
from sltrans.turn import STAGES, Turn
from sltrans.workbench.wording import Wording

MILESTONES = {"parse": "parsed whole", STAGES[-2]: "transferred whole", "generate": "generated whole"}


@dataclass
class Item:
    """A turn with its reference. A case has its own context, and patterns that its English must and must not match."""

    row: Row
    reference: str
    context: Earlier | None = None
    group: str = ""
    must: Sequence[str] = ()
    must_not: Sequence[str] = ()
    ift: Sequence[str] = ()


@dataclass
class Outcome:
    item: Item
    turn: Turn
    whole: list[str] = field(default_factory=list)  # the milestones that it passed with nothing lost
    fixed_text: bool = False
    content_words: int = 0
    dictionary_words: list[str] = field(default_factory=list)
    unknown_words: list[str] = field(default_factory=list)
    fired: set[tuple[str, int]] = field(default_factory=set)
    faults: list[str] = field(default_factory=list)  # of a case

    def as_row(self) -> dict[str, Any]:
        turn = self.turn
        row = {"dialogue": turn.dialogue, "speaker": turn.speaker, "ja": turn.ja, "en": self.item.reference}
        result = {"translation": turn.translation, "ift": turn.ift, "status": turn.status, "warnings": turn.warnings}
        return row | result | ({"group": self.item.group, "faults": self.faults} if self.item.group else {})


def read_items(path: Path) -> Iterator[Item]:
    for row in read_rows(path):
        fields = row.flat()
        if row.error:
            raise SltransError(f"{path}:{row.line}: {row.error}")
        reference = fields.get(find_column("en", fields) or find_column("english", fields) or "", "")
        is_case = "must" in fields or "must_not" in fields
        if not isinstance(reference, str) or not (reference or is_case):
            if not row.ja.strip():
                continue
            raise SltransError(f"{path}:{row.line}: expected the reference English in a field named en")
        yield _case(row, reference, f"{path}:{row.line}") if is_case else Item(row, reference)


def _case(row: Row, reference: str, place: str) -> Item:
    fields = row.flat()
    lists = {name: fields.get(name, []) for name in ("must", "must_not", "ift")}
    for name, values in lists.items():
        if not isinstance(values, list) or not all(isinstance(value, str) for value in values):
            raise SltransError(f"{place}: {name} must be a list of texts")
    for pattern in lists["must"] + lists["must_not"]:
        try:
            re.compile(pattern, re.IGNORECASE)
        except re.error as error:
            raise SltransError(f"{place}: bad pattern {pattern}: {error}") from error
    context = fields.get("context", [])
    if not isinstance(context, list) or not all(_is_said(pair) for pair in context):
        raise SltransError(f"{place}: context must be a list of [speaker, text] pairs")
    earlier = tuple(Said(text, speaker) for speaker, text in context)
    return Item(row, reference, earlier, str(fields.get("group") or "cases"), **lists)


def _is_said(pair: Any) -> bool:
    return isinstance(pair, list) and len(pair) == 2 and isinstance(pair[0], str | None) and isinstance(pair[1], str)


def evaluate(translator: Translator, items: Sequence[Item], *, context: bool = True) -> Iterator[Outcome]:
    """`items` are those of one file, in their order."""
    dialogues, recall, trace = Dialogues(translator), Recall(), translator.pipeline.trace
    wording = Wording(translator.pipeline.resources)
    for item in items:
        outcome = Outcome(item, item.row.turn())
        earlier = recall.earlier(outcome.turn) if item.context is None else item.context
        events: list[Event] = []
        trace.events = events
        try:
            dialogues.advance(outcome.turn, earlier if context else (), watch=_Watcher(outcome))
        finally:
            trace.events = None
        chosen = [event for event in events if event.chosen]
        outcome.fired = {event.source[:2] for event in chosen}
        looked_up = (event for event in chosen if event.source.file == "JMdict" and event.stage.startswith("transfer"))
        outcome.dictionary_words = [event.source.text.partition(" =>")[0] for event in looked_up]
        outcome.faults = list(_faults(item, outcome.turn, wording)) if item.group else []
        outcome.turn.sentences = []
        yield outcome


class _Watcher:
    def __init__(self, outcome: Outcome) -> None:
        self._outcome = outcome

    def __call__(self, turn: Turn) -> None:
        if turn.stage not in MILESTONES:
            return
        outcome = self._outcome
        nodes = [node for sentence in turn.sentences if "sem" in sentence.fs for node in walk(sentence.fs["sem"])]
        if turn.stage == "parse":
            words = [node for node in nodes if "text" in node]
            outcome.fixed_text = bool(words) and all(word.get("cat") == FORMULA for word in words)
            spelled_out = [word for word in words if "literal" not in word or "unknown" in word]
            outcome.content_words = sum(word.get("cat") != FORMULA for word in spelled_out)
        elif turn.stage != "generate":
            outcome.unknown_words = [str(node.get("text", node.get("ja"))) for node in nodes if "unknown" in node]
        if turn.status == "full" and not outcome.unknown_words:
            outcome.whole.append(turn.stage)


def _faults(case: Item, turn: Turn, wording: Wording) -> Iterator[str]:
    text = wording.expanded(turn.translation)
    yield from (f"lacks /{pattern}/" for pattern in case.must if not re.search(pattern, text, re.IGNORECASE))
    yield from (f"has /{pattern}/" for pattern in case.must_not if re.search(pattern, text, re.IGNORECASE))
    if case.reference and len(text.split()) > 2 * len(wording.expanded(case.reference).split()) + 5:
        yield "is far longer than the reference"
    if case.ift and set(case.ift).isdisjoint(turn.ift):
        yield f"has the force {' '.join(turn.ift)}, not {' or '.join(case.ift)}"
