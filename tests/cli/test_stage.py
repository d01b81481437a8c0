import json

import pytest

from sltrans.files.staging import read_records
from sltrans.records import write_record
from sltrans.turn import STAGES

RESULTS = ("translation", "ift", "status", "warnings")


def results(text):
    return [[json.loads(line)[name] for name in RESULTS] for line in text.splitlines()]


@pytest.mark.parametrize(
    "stages", [("morph", "parse", "context", "transfer", "generate"), ("transfer:ift", "transfer:default", "generate")]
)
def test_piping_the_stages_gives_what_batch_gives(command, corpus_lines, stages):
    odd = ['{"ja": ""}\n', "{broken\n", json.dumps({"ja": "あ" * 10_001}) + "\n", '{"ja": "ヌポゲラペです"}\n']
    first, second = corpus_lines[:40], corpus_lines[-40:]
    text = given = "".join([*(line for pair in zip(first, second, strict=True) for line in pair), *odd])
    for name in stages:
        text = command("stage", name, stdin=text).stdout
    assert len(results(text)) == 84
    assert results(text) == results(command("batch", "-", stdin=given).stdout)


def test_records_round_trip_and_do_not_depend_on_the_hash_seed(command, corpus_lines, tmp_path):
    given = "".join(corpus_lines[:20])
    runs = [command("stage", "generate", "--keep-stages", stdin=given, env={"PYTHONHASHSEED": s}).stdout for s in "12"]
    assert runs[0].splitlines() == runs[1].splitlines()
    (tmp_path / "r.jsonl").write_text(runs[0], "utf-8")
    again = [write_record(record) for _, record in read_records(tmp_path / "r.jsonl")]
    assert again == [json.loads(line) for line in runs[0].splitlines()]


def test_kept_stages_are_what_each_stage_writes(command):
    kept = json.loads(command("stage", "generate", "--keep-stages", stdin="傘を買いました。").stdout)
    parsed = json.loads(command("stage", "parse", stdin="傘を買いました。").stdout)
    assert tuple(kept["stages"]) == STAGES
    assert kept["stages"]["parse"] == [parsed["sentences"][0]["fs"]]
    assert any(event["stage"] == "parse" and event["file"].endswith(".lfg") for event in kept["trace"])


def test_an_edited_record_goes_on_from_its_stage(command):
    record = json.loads(command("stage", "parse", stdin="傘を買いました。").stdout)
    edited = json.dumps(record, ensure_ascii=False, indent=2).replace("傘", "鍵")
    assert "key" in json.loads(command("stage", "generate", stdin=edited).stdout)["translation"]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"format": 2}, "$.format: input should be 1"),
        ({"stage": "prase"}, "$.stage: there is no stage prase; did you mean parse?"),
        ({"sentences": [{"start": "0", "end": 1, "fs": {}}]}, "$.sentences[0].start: input should be a valid integer"),
        ({"sentences": [{"start": 0, "end": 9, "fs": {}}]}, "$.sentences[0]: 0 to 9 is not within"),
        ({"sentences": [{"start": 0, "end": 1, "fs": {"sem": {"#ref": 3}}}]}, "$.sentences[0].fs.sem: no node has"),
    ],
)
def test_a_broken_record_gets_its_line_path_and_cause(command, change, message):
    good = {"format": 1, "stage": "parse", "ja": "雨", "sentences": []}
    done = command("stage", "context", stdin="\n".join(map(json.dumps, [good, good | change, good])))
    assert [json.loads(line)["status"] for line in done.stdout.splitlines()] == ["full", "error", "full"]
    assert (done.returncode, f"line 2: {message}" in done.stderr) == (1, True)


def test_a_record_cannot_go_back(command):
    done = command("stage", "morph", stdin=command("stage", "parse", stdin="雨です").stdout)
    assert (done.returncode, "has passed parse" in done.stderr) == (2, True)
