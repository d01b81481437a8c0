import json
import os

import pytest

from sltrans import SltransError
from sltrans.workbench.chat import Session


@pytest.fixture
def say(translator, tmp_path):
    session = Session(translator, tmp_path)
    return lambda *lines: ["\n".join(session.answer(line)) for line in lines][-1]


def test_a_correction_holds_for_later_turns_until_it_is_undone(say):
    assert " she " in say("A: 森さんは来ましたか。", "B: はい、来ました。", "/who she")
    assert "(user)" in say("/why")
    assert "森 is she" in say("/context")
    assert " she " in say("A: 明日も来ますか。")
    assert " she " not in say("/undo", "/undo", "B: はい、来ました。", "A: 明日も来ますか。")


def test_a_second_correction_replaces_the_first(say):
    assert say("泳ぎました。", "/who they") == "They swam."
    assert say("/who we") == "We swam."


def test_guesses_and_losses_are_marked(say):
    assert '? guessed "I"' in say("泳ぎました。")
    lost = say("私はザルガバルを買いました。")
    assert "[partial]" in lost and "\n  ! " in lost


def test_reset_forgets_and_undo_goes_back(say):
    assert say("傘を買いました。", "/reset", "/context") == "nothing is remembered yet"
    assert "傘" in say("帽子を買いました。", "/undo", "/context") + say("/undo")
    with pytest.raises(SltransError, match="no turn"):
        say("/undo")


def test_the_speaker_stays_until_a_label_names_another(say):
    assert say("/speaker Ann", "こんにちは。").startswith("Ann: ")
    assert say("Bo: こんにちは。").startswith("Bo: ")
    assert ":" not in say("/speaker", "こんにちは。")


def test_a_term_applies_at_once_and_a_bad_one_changes_nothing(say):
    assert "brolly" in say("私は傘を買いました。", "/term 傘 brolly")
    with pytest.raises(SltransError, match="unknown mark"):
        say("/term 傘 => gamp ; tol")
    assert "brolly" in say("傘を見ました。")
    assert "gamp" in say("/term 傘 => gamp")
    assert say("/term") == "傘 => gamp"


def test_a_chosen_alternative_is_saved_and_no_file_is_overwritten(say, tmp_path):
    listed = say("/term 傘 => brolly | gamp", "私は傘を買いました。", "/alt").splitlines()
    chosen = say(f"/alt {next(line for line in listed if 'gamp' in line).partition('.')[0]}")
    say(f"/save {tmp_path / 'talk.jsonl'}")
    assert "gamp" in chosen
    assert json.loads((tmp_path / "talk.jsonl").read_text("utf-8"))["translation"] == chosen
    with pytest.raises(SltransError, match="exists"):
        say(f"/save {tmp_path / 'talk.jsonl'}")


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("/whyy", "did you mean /why"),
        ("/alt 99", "from 1 to"),
        ("/who 犬", "not mentioned"),
        ("/who he", "no such role"),
    ],
)
def test_mistakes_are_explained(say, line, message):
    with pytest.raises(SltransError, match=message):
        say("私は泳ぎました。", line)


def test_a_session_goes_on_after_a_mistake_and_leaves_no_file(command, tmp_path):
    from sltrans.cache import cache_directory

    def cached():
        return set(cache_directory().glob("terms-*"))

    before = cached()
    typed = f"/nonsense\n/term 傘 => brolly{os.getpid()}\n私は傘を買いました。\n".encode() + b"\xff\n/quit\n\xff\n"
    done = command("chat", stdin=typed, env={"TMPDIR": str(tmp_path)})
    assert (done.returncode, done.stdout.count("[error]")) == (0, 1)
    assert "brolly" in done.stdout and "no command /nonsense" in done.stderr
    assert (list(tmp_path.iterdir()), cached()) == ([], before)
