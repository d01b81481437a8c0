"""The dialogues of corpora/ are the regression suite: each setting keeps its score against the English beside it."""

import json
from pathlib import Path

import pytest
from sacrebleu import corpus_chrf

CORPORA = sorted((Path(__file__).parent.parent / "corpora").glob("*.jsonl"))
# Each is about two points under the score. Raise them as the scores rise.
FLOORS = {
    "clinic": 55,
    "conference-office": 55,
    "family": 46,
    "friends": 49,
    "help-desk": 54,
    "hotel": 58,
    "meeting": 56,
    "office": 51,
    "phone-call": 50,
    "restaurant": 51,
    "school": 49,
    "shop": 52,
    "station": 50,
}


@pytest.mark.parametrize("path", CORPORA, ids=lambda path: path.stem)
def test_a_setting_keeps_its_score(translator, path):
    rows = [json.loads(line) for line in path.read_text("utf-8").splitlines()]
    dialogues = {name: translator.dialogue() for name in {row["dialogue"] for row in rows}}
    results = [dialogues[row["dialogue"]].translate(row["ja"], speaker=row["speaker"]) for row in rows]
    assert all(result.translation and result.status != "error" for result in results)
    score = corpus_chrf([result.translation for result in results], [[row["en"] for row in rows]]).score
    assert score >= FLOORS[path.stem], f"see `sltrans eval {path.name} --baseline`"
