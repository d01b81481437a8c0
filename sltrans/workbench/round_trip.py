"""Runs the round trip over the turns of a corpus, and reports those that do not close."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from sltrans.errors import SltransError
from sltrans.files.dialogues import Dialogues, Recall
from sltrans.fs.node import Node
from sltrans.generation.round_trip import closes, one_way_rules, words_of
from sltrans.generation.stage import GenerateStage
from sltrans.translator import Translator
from sltrans.turn import Turn
from sltrans.workbench.display import counted, section, table


class Failure(NamedTuple):
    english: str
    causes: list[str]


class Trip(NamedTuple):
    turn: Turn
    tried: int  # its sentences that are not fixed text
    failures: list[Failure]


def round_trips(translator: Translator, turns: Iterable[Turn]) -> Iterator[Trip]:
    """`turns` are those of one file, in their order. Only a `full` turn is tried."""
    dialogues, recall, stage = Dialogues(translator), Recall(), translator.pipeline.generate
    for turn in turns:
        dialogues.advance(turn, recall.earlier(turn))
        meanings = [sentence.fs["sem"] for sentence in turn.sentences if sentence.tree and turn.status == "full"]
        outcomes = [outcome for meaning in meanings for outcome in _trip(stage, meaning)]
        turn.sentences = []
        yield Trip(turn, len(outcomes), [outcome for outcome in outcomes if outcome])


def _trip(stage: GenerateStage, meaning: Node) -> Iterator[Failure | None]:
    """Nothing for fixed text, and None for a sentence that closes."""
    semantics, (best, *_), faults, _ = stage.best(meaning)
    if all(semantics.is_a(use.node, "force") or semantics.is_a(use.node, "formula") for use in best.uses):
        return
    words = words_of(best)
    causes = [f"rule {name}" for name in one_way_rules(stage.generator, best)] + ["a missing complement"] * bool(faults)
    try:
        closed = closes(stage.generator, semantics, words)
    except SltransError:
        closed, causes = False, ["too many steps"]
    yield None if closed else Failure(" ".join(words), causes or ["no equal parse"])


def report(trips: Sequence[Trip], listed: bool) -> list[str]:
    tried = [trip for trip in trips if trip.tried]
    if not tried:
        raise SltransError("there is no full turn to parse, other than fixed text")
    failed = [(trip.turn, failure) for trip in tried for failure in trip.failures]
    closed = sum(not trip.failures for trip in tried)
    partial = sum(trip.turn.status != "full" for trip in trips)
    causes = Counter(cause for _, failure in failed for cause in failure.causes)
    rows = (f"{turn.ja}\n  {failure.english}  ({', '.join(failure.causes)})" for turn, failure in failed)
    return [
        f"closed: {closed:,} of {counted(len(tried), 'turn')} ({closed / len(tried):.1%})",
        f"set aside: {partial:,} not full, {len(trips) - len(tried) - partial:,} fixed text",
        *section("Causes", table([(count, cause) for cause, count in causes.most_common()])),
        *section("Open trips", rows if listed else ()),
    ]
