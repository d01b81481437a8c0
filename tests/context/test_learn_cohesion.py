import json

import pytest
from click.testing import CliRunner

from sltrans.cli.learn import learn
from sltrans.context.stage import History
from sltrans.errors import SltransError
from sltrans.fs.node import walk
from sltrans.pipeline import Pipeline
from sltrans.turn import Turn
from sltrans.workbench.learn_cohesion import learn_cohesion


def corpus(tmp_path, *dialogues):
    rows = ({"dialogue": str(n), "ja": text} for n, turns in enumerate(dialogues) for text in turns)
    path = tmp_path / "talk.jsonl"
    path.write_text("".join(json.dumps(row) + "\n" for row in rows))
    return path


def test_facts_are_counted_by_dialogue_and_never_across_two(tmp_path):
    exchange = ["靴を買いました。", "靴を磨きました。", "靴を磨きました。"]
    path = corpus(tmp_path, exchange, exchange, ["皿を洗いました。"], ["皿を割りました。"])
    assert CliRunner().invoke(learn, ["cohesion", str(path), "-o", str(tmp_path), "--least", "1"]).exit_code == 0
    rows = (tmp_path / "cohesion.tsv").read_text("utf-8").splitlines()
    assert "磨く\tobje\t靴\t2" in rows
    assert [row for row in rows if row.count("\t") == 4] == ["磨く\tobje\t買う\tobje\t2"]


def test_what_is_learned_changes_the_choice(tmp_path):
    def polished(rules):
        pipeline, history = Pipeline(rules=rules), History()
        for speaker, text in (("A", "靴と帽子を買いました。"), ("B", "磨きましたか。")):
            turn = pipeline.run(Turn(text, speaker=speaker), history, "context")
        return [node["antecedent"] for node in walk(turn.sentences[0].fs) if "antecedent" in node]

    rules = tmp_path / "rules"
    learn_cohesion([corpus(tmp_path, ["靴を磨きます。"], ["靴を磨いた。"])], rules / "lexicons" / "learned")
    assert (polished(None), polished(rules)) == (["帽子"], ["靴"])


def test_too_little_input_is_an_error(tmp_path):
    with pytest.raises(SltransError, match="nothing was found"):
        learn_cohesion([corpus(tmp_path, ["靴を磨きます。"])], tmp_path)
