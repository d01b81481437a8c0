"""Taking a stream of turns, or of an earlier stage's records, as far as one stage."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from pathlib import Path

from sltrans.errors import SltransError
from sltrans.files.columns import Columns
from sltrans.files.dialogues import Dialogues, Recall
from sltrans.files.json_rows import with_turn
from sltrans.files.reading import Reader, ReadOptions, open_input
from sltrans.files.rows import Row
from sltrans.files.speakers import Speakers
from sltrans.files.summary import located
from sltrans.fs.codec import StructureError
from sltrans.records import Record, is_record, read_record
from sltrans.trace import Event
from sltrans.translator import Result, Translator, fail
from sltrans.turn import Turn, stage_position

Numbered = tuple[int, Record]  # with its line in the input
_SALVAGED = ("ja", "dialogue")


def read_records(
    path: Path | str, options: ReadOptions | None = None, speakers: Speakers | None = None
) -> Iterator[Numbered]:
    """A plain turn is a record that has passed no stage. A broken record is one too, with the status `error`."""
    with open_input(path) as stream:
        reader = Reader(stream, path, options or ReadOptions())
        if reader.format not in ("json", "jsonl"):
            yield from ((row.line, _fresh(row)) for row in reader.rows(speakers))
            return
        for row in reader.values():
            if not is_record(row.fields):
                yield row.line, _fresh(row if row.error else with_turn(row, Columns()))
                continue
            try:
                yield row.line, read_record(row.fields)
            except StructureError as error:
                ja, dialogue = (value if isinstance(value, str) else "" for value in map(row.fields.get, _SALVAGED))
                yield row.line, Record(fail(Turn(ja, dialogue), f"line {row.line}: {error}"))


def run_stage(
    translator: Translator, records: Iterable[Numbered], until: str, *, context: bool = True, keep: bool = False
) -> Iterator[Record]:
    """With `keep`, each record also gets its structures after every stage, and the rules that fired."""
    dialogues, recall, trace = Dialogues(translator), Recall(), translator.pipeline.trace
    for line, record in records:
        turn = record.turn
        if stage_position(turn.stage) > stage_position(until):
            raise SltransError(f"line {line}: this record has passed {turn.stage}, which comes after {until}")
        remembers = context and stage_position(turn.stage) < stage_position("context") <= stage_position(until)
        events: list[Event] = []

        def watch(_: Turn, record: Record = record, events: list[Event] = events) -> None:
            record.keep_stage(events)
            events.clear()

        trace.events = events if keep else None
        try:
            dialogues.advance(turn, recall.earlier(turn) if remembers else (), until, watch=watch if keep else None)
        finally:
            trace.events = None
        turn.warnings = located(Result.of(turn), line).warnings
        yield record


def _fresh(row: Row) -> Record:
    own = ("ja", "speaker", "dialogue") if not row.error else ()
    extra = {name: value for name, value in row.flat().items() if name not in own and (value or name != "label")}
    return Record(row.turn(), extra)
