"""Stage records: a turn as one line of JSON. docs/records.md describes them."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from sltrans.fs.codec import StructureError, from_json, to_json
from sltrans.trace import Event
from sltrans.turn import Chunk, Sentence, Turn

FORMAT = 1
_RESULT_FIELDS = ("translation", "ift", "alternatives", "unknown")
_TURN_FIELDS = ("stage", "dialogue", "speaker", "ja", "status", "warnings", *_RESULT_FIELDS)


@dataclass
class Record:
    turn: Turn
    extra: dict[str, Any] = field(default_factory=dict)  # the other fields of the input row
    stages: dict[str, list[dict[str, Any]]] = field(default_factory=dict)  # each sentence's fs after each stage
    trace: list[dict[str, Any]] = field(default_factory=list)

    def keep_stage(self, events: list[Event]) -> None:
        """Note the turn as it is now, and what brought it here."""
        self.stages[self.turn.stage] = [to_json(sentence.fs) for sentence in self.turn.sentences]
        self.trace += [
            {"stage": stage, **source._asdict(), "span": list(span), "note": note, "chosen": chosen}
            for stage, source, span, note, chosen in events
        ]


def is_record(data: dict[str, Any]) -> bool:
    """As opposed to a row that has passed no stage. A record that lacks one of these is still told from a row."""
    return sum(key in data for key in ("format", "stage", "sentences")) >= 2


def write_record(record: Record) -> dict[str, Any]:
    turn = record.turn
    data: dict[str, Any] = {"format": FORMAT}
    promised = ("translation", "ift") if turn.stage == "generate" else ()
    for name in _TURN_FIELDS:
        if getattr(turn, name) or name not in _RESULT_FIELDS or name in promised:
            data[name] = getattr(turn, name)
    data["sentences"] = [
        {"start": s.start, "end": s.end, "chunks": [chunk._asdict() for chunk in s.chunks], "fs": to_json(s.fs)}
        for s in turn.sentences
    ]
    return data | {name: value for name in ("extra", "stages", "trace") if (value := getattr(record, name))}


def read_record(data: dict[str, Any]) -> Record:
    """Raises StructureError, with the JSON path and the cause."""
    from sltrans.record_schema import validated  # pydantic is slow to import.

    model = validated(data)
    turn = Turn(**{name: getattr(model, name) for name in _TURN_FIELDS})
    for number, sentence in enumerate(model.sentences):
        path = f"$.sentences[{number}]"
        _check_offsets(sentence.start, sentence.end, turn, path)
        chunks = [Chunk(chunk.start, chunk.end, chunk.head) for chunk in sentence.chunks]
        for index, chunk in enumerate(chunks):
            _check_offsets(chunk.start, chunk.end, turn, f"{path}.chunks[{index}]")
            if not -1 <= chunk.head < len(chunks):
                raise StructureError(f"{path}.chunks[{index}].head", f"expected -1 to {len(chunks) - 1}")
        turn.sentences.append(Sentence(sentence.start, sentence.end, from_json(sentence.fs, f"{path}.fs"), chunks))
    return Record(turn, model.extra, model.stages, [event.model_dump() for event in model.trace])


def _check_offsets(start: int, end: int, turn: Turn, path: str) -> None:
    if not 0 <= start <= end <= len(turn.ja):
        raise StructureError(path, f"{start} to {end} is not within the {len(turn.ja)} characters of ja")
