import json
import random

import pytest

from sltrans.context.outline import Outline
from sltrans.context.rules import Rules
from sltrans.context.stage import WINDOW, ContextStage, History
from sltrans.errors import RuleError, SltransError
from sltrans.fs.codec import to_json
from sltrans.fs.node import walk
from sltrans.resources import HOME, Resources
from sltrans.trace import Trace

ROWS = [
    json.loads(line)
    for path in sorted((HOME / "corpora").glob("*.jsonl"))
    for line in path.read_text("utf-8").splitlines()
]


def result(turn):
    return [to_json(sentence.fs) for sentence in turn.sentences], turn.warnings


def stretch(seed, length):
    start = random.Random(seed).randrange(len(ROWS) - length)
    return ROWS[start : start + length]


@pytest.mark.parametrize("seed", range(12))
def test_a_turn_depends_on_the_window_alone(reader, seed):
    chance = random.Random(seed)
    labelled = seed % 3 / 2  # none, half or all of the turns
    said = [(row["ja"], row["speaker"] if chance.random() < labelled else None) for row in stretch(seed, 12)]
    whole = History()
    for number, (text, speaker) in enumerate(said):
        fresh = History()
        for earlier, by in said[max(0, number - WINDOW) : number]:
            reader.turn(earlier, fresh, by)
        assert result(reader.turn(text, fresh, speaker)) == result(reader.turn(text, whole, speaker))


def test_a_person_is_forgotten_beyond_the_window(reader):
    def subject(turns_between):
        dialogue = " / ".join(["姉は東京にいます。", *["はい。"] * turns_between, "いつ戻りますか。"])
        return reader.values(reader.last(dialogue), "戻る agen")[0]

    assert subject(WINDOW - 1) == "she"
    assert subject(WINDOW) == "hearer"


def test_every_clause_gets_a_subject(reader):
    rules, history = Rules(reader.pipeline.resources, reader.pipeline.lexicon), History()
    checked = 0
    for row in stretch(1, 300):
        for sentence in reader.turn(row["ja"], history, row["speaker"]).sentences:
            for clause in Outline(sentence.fs["sem"], rules).clauses if "sem" in sentence.fs else ():
                assert clause.role == "none" or clause.subject is not None, row["ja"]
                checked += 1
    assert checked > 300


def test_later_stages_cannot_change_what_is_remembered(reader):
    history = History()
    for node in list(walk(reader.turn("新しい時計を買いました。", history, "A").sentences[0].fs)):
        node.clear()
    assert "時計" in reader.values(reader.turn("高かったですか。", history, "B"), "高い agen")


@pytest.mark.parametrize(("first", "after"), [("明日来ますか。", "question"), ("明日来ます。", "none")])
def test_without_labels_the_speaker_changes_after_a_question(reader, first, after):
    history = History()
    reader.turn(first, history)
    reader.turn("", history)
    assert reader.values(reader.turn("はい。", history), "after") == [after]


def test_ones_own_question_prompts_nothing(reader):
    reader.check("A: 明日来ますか。 / A: はい。", "after none")


def test_only_a_guess_is_reported_and_the_turn_stays_full(reader):
    guessed, known = reader.last("映画を見ました。"), reader.last("映画を見たいです。")
    assert [warning for warning in guessed.warnings if warning.startswith('guessed "I"')]
    assert guessed.status == "full"
    assert known.warnings == []


def test_no_gender_is_given_that_the_text_lacks(reader):
    assert reader.values(reader.last("森さんは来ますか。 / もう帰りました。"), "帰る agen") == ["name", "森"]
    assert reader.values(reader.last("先生は来ますか。 / もう帰りました。"), "帰る agen") == ["they", "先生"]


def test_a_topic_is_named_in_the_first_clause_that_shares_it(reader):
    main = reader.last("父は新聞を読んで、すぐ寝ました。").sentences[0].fs["sem"]
    first = main["links"][0]["obje"]
    assert (first["agen"]["reln"], first["agen"]["owner"]["label"]) == ("父", "speaker")
    assert (main["agen"]["label"], main["agen"]["same"]) == ("he", first["agen"])


def test_a_corrected_gender_outlasts_the_window(reader):
    history = History()
    reader.turn("森さんは来ますか。", history, "A")
    history.correct("she")
    assert reader.values(reader.turn("もう帰りました。", history, "B"), "帰る agen") == ["she", "森"]
    for text in [*["はい。"] * WINDOW, "森さんは元気ですか。"]:
        reader.turn(text, history, "A")
    assert reader.values(reader.turn("今、休んでいます。", history, "B"), "休む agen") == ["she", "森"]
    assert history.summary()[-1] == "森 is she (corrected)"


def test_a_corrected_subject_carries_over(reader):
    history = History()
    history.correct("he")
    turn = reader.turn("昨日パンを焼きました。", history, "A")
    assert (reader.values(turn, "焼く agen"), turn.warnings) == (["he"], [])
    assert reader.values(reader.turn("ケーキも作りました。", history, "A"), "作る agen") == ["he"]


def test_we_stays_with_the_speaker_who_was_corrected(reader):
    history = History()
    history.correct("We")
    reader.turn("パンを焼きました。", history, "A")
    for _ in range(WINDOW):
        reader.turn("はい。", history, "B")
    assert reader.values(reader.turn("海を見ました。", history.copy(), "A"), "見る agen") == ["we"]
    assert reader.values(reader.turn("海を見ました。", history.copy(), "B"), "見る agen") == ["speaker"]


def test_an_object_is_corrected_to_a_word_that_was_mentioned(reader):
    history = History()
    reader.turn("地図と切符を買いました。", history, "A")
    before = history.copy()
    history.correct("地図", "見せる", "obje")
    assert "地図" in reader.values(reader.turn("見せてください。", history, "B"), "見せる obje")
    assert "切符" in reader.values(reader.turn("見せてください。", before, "B"), "見せる obje")
    with pytest.raises(SltransError, match="象 is not"):
        history.correct("象")


def test_the_summary_shows_each_turn(reader):
    history = History()
    reader.turn("切符を買いましたか。", history, "A")
    reader.turn("はい。", history, "B")
    assert history.summary() == ["A: 買う(切符) [question]", "B: nothing to remember"]


@pytest.mark.parametrize(
    ("name", "row", "message"),
    [("subjects", "ask => haerer", "did you mean hearer"), ("cohesion", "asked => much", "whole number")],
)
def test_a_faulty_row_is_reported_with_its_place(reader, tmp_path, name, row, message):
    (tmp_path / "context").mkdir()
    (tmp_path / "context" / f"{name}.table").write_text(f"\n{row}\n")
    with pytest.raises(RuleError, match=rf"{name}\.table:2.*{message}"):
        ContextStage(Resources(tmp_path), reader.pipeline.lexicon, Trace())
