"""The stage, with a user's rules laid over ours."""

import pytest

from sltrans.errors import RuleError
from sltrans.fs.codec import from_json, to_json
from sltrans.pipeline import Pipeline
from sltrans.turn import PHASES, Sentence, Turn

NAMES = [f"transfer:{phase}" for phase in PHASES]
RULES = """
on <obje reln> probe in :IF :REDUCE :TYPE :GENERAL
  "A probe is a promise."
  input.reln = PROMISE
  set parameter :PROBED :YES
end
on <reln> probe in :PHASE :ENGLISH :PROBED :YES
  input.seen = +
end
"""


def stage(tmp_path, rules):
    (tmp_path / "mine.rules").write_text(rules, encoding="utf-8")
    pipeline = Pipeline(rules=tmp_path)
    pipeline.trace.events = []
    return pipeline.transfer, pipeline.trace


def probe():
    prag = {"speaker": {"label": "speaker"}, "hearer": {"label": "hearer"}}
    return Turn("猫", sentences=[Sentence(0, 1, from_json({"sem": {"reln": "probe", "span": [0, 1]}, "prag": prag}))])


def test_a_users_rules_fire_in_their_phases(tmp_path):
    transfer, trace = stage(tmp_path, RULES)
    transfer.run(turn := probe(), NAMES)
    assert turn.ift == ["PROMISE"]
    events = [event for event in trace.events if event.source.file.endswith("mine.rules")]
    assert [(event.stage, event.source.line) for event in events] == [("transfer:ift", 2), ("transfer:english", 7)]
    assert (events[0].note, events[1].span) == ("A probe is a promise.", (0, 1))


def test_stopping_after_every_phase_changes_nothing(tmp_path):
    transfer, _ = stage(tmp_path, RULES)
    transfer.run(whole := probe(), NAMES)
    pieces = probe()
    for name in NAMES:
        transfer.run(pieces, [name])
        pieces.sentences[0].fs = from_json(to_json(pieces.sentences[0].fs))
    assert to_json(pieces.sentences[0].fs) == to_json(whole.sentences[0].fs)


def test_a_looping_rule_is_reported_and_the_others_still_run(tmp_path):
    transfer, _ = stage(tmp_path, RULES + "on <reln> probe in :IF :REDUCE\n append x to input.log\nend")
    transfer.run(turn := probe(), NAMES[:1])
    assert (turn.ift, turn.status) == (["PROMISE"], "partial")
    assert "mine.rules:10 loops" in turn.warnings[0]


def test_a_users_main_without_labels_runs_once(tmp_path):
    transfer, _ = stage(tmp_path, "on <> :main\n append x to input.log\nend")
    transfer.run(turn := probe(), NAMES)
    assert turn.sentences[0].fs["log"] == ("x",)


def test_a_failing_main_is_reported(tmp_path):
    transfer, _ = stage(tmp_path, "on <> :main\n input.x = input.lost\nend")
    transfer.run(turn := probe(), NAMES)
    assert turn.warnings == ["transfer:ift was skipped because :main failed: input.lost has no value"]


@pytest.mark.parametrize("body", ["call no-such-thing", "out= ?unbound"])
def test_a_faulty_file_is_refused_with_its_line(tmp_path, body):
    with pytest.raises(RuleError, match="mine.rules:2:"):
        stage(tmp_path, f"on <reln> a\n {body}\nend")
