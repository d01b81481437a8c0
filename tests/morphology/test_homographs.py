"""Words that are written alike, broken off or run together."""

import pytest

from sltrans.errors import RuleError
from sltrans.morphology.homographs import Homographs
from sltrans.pipeline import Pipeline
from sltrans.resources import Resources
from sltrans.turn import Turn


@pytest.fixture(scope="module")
def pipeline():
    return Pipeline()


def words(pipeline, text):
    turn = pipeline.run(Turn(text), until="morph")
    found = [phrase["word"] for sentence in turn.sentences for phrase in sentence.fs["phrases"]]
    assert not turn.warnings
    assert not any("unknown" in word for word in found)
    return [word.get("literal", word["reln"]) for word in found]


@pytest.mark.parametrize(
    ("text", "word"),
    [
        ("マイクは医者です。", "Mike"),
        ("マイクは音が小さい。", "マイク"),
        ("ジムに頼んだ。", "Jim"),
        ("ジムはありますか。", "ジム"),
        ("ビル、座って。", "Bill"),
        ("あのビルは高い。", "ビル"),
        ("サリーと話した。", "Sally"),
        ("ゾルガーナ、座って。", "Zorugana"),
        ("はしをわたる。", "橋"),
        ("はしで食べる。", "箸"),
        ("空港についた。", "着く"),
        ("案を論じた。", "論じる"),
        ("お邪魔しています。", "お邪魔する"),
    ],
)
def test_neighbours_choose_the_word(pipeline, text, word):
    assert word in words(pipeline, text)


@pytest.mark.parametrize(
    ("typed", "plain"),
    [
        ("これをつ、使う。", "これを使う。"),
        ("私はテ、テレビを見る。", "私はテレビを見る。"),
        ("ワタシハガクセイデス。", "私は学生です。"),
        ("さむっ！", "さむい！"),
        ("歩かされた。", "歩かせられた。"),
    ],
)
def test_typed_forms_read_as_plain_ones(pipeline, typed, plain):
    assert words(pipeline, typed) == words(pipeline, plain)


def test_a_word_before_a_comma_is_no_stutter(pipeline):
    assert len(words(pipeline, "今、今日の予定を見る。")) == len(words(pipeline, "今日の予定を見る。")) + 1


def test_an_unlisted_compound_is_cut_into_loanwords(pipeline):
    assert words(pipeline, "チョコレートバナナジュースメーカーを買う。")[-2].endswith("メーカー")


def test_a_faulty_row_is_located(pipeline, tmp_path):
    (tmp_path / "analysis").mkdir()
    (tmp_path / "analysis" / "homographs.table").write_text("はし with:川 => 橋 端\n", "utf-8")
    with pytest.raises(RuleError, match="homographs.table:1"):
        Homographs(Resources(tmp_path), pipeline.lexicon)


@pytest.mark.parametrize(("text", "is_minutes"), [("十分待った。", True), ("十分間に合う。", False)])
def test_ten_minutes_or_enough(pipeline, text, is_minutes):
    assert ("ten minutes" in pipeline.run(Turn(text)).translation) == is_minutes


def test_a_particle_may_begin_a_noun_in_kana(pipeline):
    assert "会社" in words(pipeline, "ばすでかいしゃにいく。")
