"""What each turn is given to remember, seen through stages that only report it."""

import json
import random

import pytest

from sltrans import SltransError, Translator
from sltrans.context.stage import WINDOW
from sltrans.files.batch import BatchOptions, journal_path, translate_file
from sltrans.turn import stage_position


@pytest.fixture
def echo(monkeypatch):
    """A translator whose English is the turns that its context stage has heard."""
    translator, heard = Translator(), {}

    def run(turn, history, until, nbest):
        if turn.ja == "crash":
            raise KeyError("planted")
        if stage_position(turn.stage) < stage_position("context") <= stage_position(until):
            _, said = heard.setdefault(id(history), (history, []))
            turn.translation = " ".join(said[-WINDOW:])
            said.append(f"{turn.speaker or ''}{turn.ja}")
        turn.stage = until

    monkeypatch.delenv("SLTRANS_DEBUG", raising=False)
    monkeypatch.setattr(translator.pipeline, "run", run)
    return translator


def interleaved(folder, dialogues):
    chance = random.Random(4)
    rows = [
        {
            "dialogue": chance.randrange(dialogues),
            "speaker": chance.choice("AB"),
            "ja": chance.choices([f"t{n}", "", "---", "crash"], [30, 2, 1, 1])[0],
        }
        for n in range(900)
    ]
    (folder / "in.jsonl").write_text("".join(json.dumps(row) + "\n" for row in rows))
    return rows


def test_blank_lines_change_nothing_and_a_boundary_forgets(echo):
    dialogue = echo.dialogue()
    said = [dialogue.translate(text).translation for text in ("a", " ", "b", "---", "c", "d")]
    assert said == ["", "", "a", "---", "", "c"]


def test_an_exception_is_an_error_result_unless_debugging(echo, monkeypatch):
    result = echo.translate("crash")
    assert (result.status, result.translation) == ("error", "")
    assert "planted" in result.warnings[0]
    monkeypatch.setenv("SLTRANS_DEBUG", "1")
    with pytest.raises(KeyError):
        echo.translate("crash")


@pytest.mark.parametrize("jobs", [1, 3])
@pytest.mark.parametrize("dialogues", [1, 3, 70])
def test_every_turn_hears_just_its_own_dialogue(echo, tmp_path, jobs, dialogues):
    rows = interleaved(tmp_path, dialogues)
    apart = [echo.dialogue() for _ in range(dialogues)]
    expected = [apart[row["dialogue"]].translate(row["ja"], row["speaker"]).translation for row in rows]
    translate_file(echo, tmp_path / "in.jsonl", tmp_path / "out.txt", BatchOptions(jobs=jobs))
    assert (tmp_path / "out.txt").read_text().splitlines() == expected


def interrupt(turns, share):
    if turns > 400:
        raise KeyboardInterrupt


@pytest.mark.parametrize("extension", ["jsonl", "json", "csv.gz", "xlsx"])
def test_a_resumed_run_gives_the_same_bytes_without_starting_again(echo, tmp_path, monkeypatch, extension):
    interleaved(tmp_path, 3)
    source, whole, broken = tmp_path / "in.jsonl", tmp_path / f"whole.{extension}", tmp_path / f"broken.{extension}"
    translate_file(echo, source, whole, BatchOptions(jobs=1))
    with pytest.raises(KeyboardInterrupt):
        translate_file(echo, source, broken, BatchOptions(jobs=1), interrupt)
    assert not broken.exists()
    with open(journal_path(broken), "ab") as journal:
        journal.write(b'["a torn li')
    run, seen = echo.pipeline.run, set()
    monkeypatch.setattr(echo.pipeline, "run", lambda turn, *rest: (seen.add(turn.ja), run(turn, *rest)))
    translate_file(echo, source, broken, BatchOptions(jobs=1, resume=True))
    assert broken.read_bytes() == whole.read_bytes()
    assert 300 < len(seen) < 520
    assert not journal_path(broken).exists()


@pytest.mark.parametrize("changed", ["input", "rules", "options"])
def test_resuming_is_refused_after_a_change(echo, tmp_path, changed):
    interleaved(tmp_path, 3)
    source, target = tmp_path / "in.jsonl", tmp_path / "out.jsonl"
    with pytest.raises(KeyboardInterrupt):
        translate_file(echo, source, target, BatchOptions(jobs=1), interrupt)
    kept = journal_path(target).read_bytes()
    if changed == "input":
        source.write_text(source.read_text().replace("t8", "u8"))
    (tmp_path / "terms.lex").write_text("雨 => drizzle\n", "utf-8")
    translator = Translator(rules=tmp_path) if changed == "rules" else echo
    with pytest.raises(SltransError, match=f"the {changed} changed"):
        translate_file(translator, source, target, BatchOptions(resume=True, context=changed != "options"))
    assert journal_path(target).read_bytes() == kept
