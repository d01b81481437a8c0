"""Words, names and functional units, with the real lexicon and with a user's own."""

import random

import pytest

from sltrans.errors import RuleError
from sltrans.pipeline import Pipeline
from sltrans.turn import Turn


@pytest.fixture(scope="module")
def pipeline():
    return Pipeline()


def phrases(pipeline, text):
    turn = pipeline.run(Turn(text), until="morph")
    assert not turn.warnings
    return [phrase for sentence in turn.sentences for phrase in sentence.fs["phrases"]]


def words(pipeline, text):
    return [f"{phrase['word']['text']}:{phrase['word']['cat']}" for phrase in phrases(pipeline, text)]


def units(pipeline, text):
    return phrases(pipeline, text)[-1].get("units", [])


@pytest.mark.parametrize("adverb", ["早く", "詳しく", "引き続き", "間違いなく", "まもなく", "なんとなく", "少なくとも"])
def test_an_adverb_is_found_however_the_tagger_reads_it(pipeline, adverb):
    assert words(pipeline, f"{adverb}調べます。")[0] == f"{adverb}:adv"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("早くなった。", ["早く:adj", "なっ:verb"]),
        ("そんなことに驚いた。", ["そんな:det", "こと:noun", "驚い:verb"]),
        ("それについて話す。", ["それ:noun", "話す:verb"]),
        ("あの赤い傘", ["あの:det", "赤い:adj", "傘:noun"]),
        ("今晩は泊まる。", ["今晩:noun", "泊まる:verb"]),
        ("北に向かってください。", ["北:noun", "向かっ:verb"]),
        ("禁煙室を希望。", ["禁煙室:noun", "希望:verb"]),
    ],
)
def test_a_word_leaves_its_neighbours_alone(pipeline, text, expected):
    assert words(pipeline, text) == expected


@pytest.mark.parametrize(
    ("text", "verb"),
    [
        ("知らせます", "知らせる"),
        ("済ませた", "済ませる"),
        ("持ってった", "持っていく"),
        ("ご予約ください", "予約する"),
    ],
)
def test_a_verb_of_several_tokens_is_one_word(pipeline, text, verb):
    assert [phrase["word"]["reln"] for phrase in phrases(pipeline, text)] == [verb]


@pytest.mark.parametrize("text", ["泳げる", "泳げます", "泳げません", "泳げました"])
def test_a_potential_survives_politeness(pipeline, text):
    assert units(pipeline, text)[0]["reln"] == "ABILITY"


@pytest.mark.parametrize(
    ("text", "is_request"),
    [
        ("窓を開けて。", True),
        ("走っていて。", False),
        ("寒くて。", False),
        ("困りまして。", False),
        ("来なくて。", False),
    ],
)
def test_a_final_te_asks_only_after_a_plain_volitional_verb(pipeline, text, is_request):
    assert any("REQUEST" in unit.get("marks", ()) for unit in units(pipeline, text)) == is_request


@pytest.mark.parametrize(
    ("text", "english"),
    [
        ("鈴木一郎", "Ichiro Suzuki"),
        ("小林部長", "Manager Kobayashi"),
        ("林先生", "Hayashi-sensei"),
        ("K社", "Company K"),
        ("中村商事株式会社", "Nakamura Trading Co., Ltd."),
        ("ジョン・スミス", "John Smith"),
        ("千葉県船橋市1-2-3", "1-2-3 Funabashi City, Chiba Prefecture"),
    ],
)
def test_a_name_is_one_word(pipeline, text, english):
    assert [phrase["word"].get("literal") for phrase in phrases(pipeline, f"{text}です。")] == [english]


@pytest.mark.parametrize("text", ["私は、えーと、本を読む。", "私は、私は本を読む。", "私は本を、あの、読む。"])
def test_fillers_and_restarts_are_left_out(pipeline, text):
    assert words(pipeline, text) == words(pipeline, "私は本を読む。")


def test_a_noun_in_kana_is_put_back_together(pipeline):
    assert words(pipeline, "しあいはなんじからですか。") == ["しあい:noun", "何時:noun"]


def test_a_term_wins_over_the_tagger_but_stays_out_of_longer_words(tmp_path):
    glossary = tmp_path / "terms.lex"
    glossary.write_text("はなまる => Hanamaru\n五番館 => Gobankan\nプリン => Purin\n", "utf-8")
    own = Pipeline([glossary])
    assert words(own, "私ははなまると五番館に行く。")[1:3] == ["はなまる:noun", "五番館:noun"]
    assert words(own, "プリンターを買う。")[0] == "プリンター:noun"


def test_a_users_constructions_compose_and_test_their_host(tmp_path):
    lines = ["Nぽよ => - ; feature cute=+", "Nぽよ => - ; feature loyal=+ with:犬"]
    (tmp_path / "own.lex").write_text("\n".join(lines), "utf-8")
    own = Pipeline(rules=tmp_path)
    assert [list(units(own, f"{noun}ぽよ")[0]["sets"]) for noun in ("猫", "犬")] == [["cute"], ["loyal"]]
    assert [unit["unit"] for unit in units(own, "猫ぽよが")] == ["feature", "case"]


def test_a_frame_may_have_a_slot_without_a_particle(tmp_path):
    (tmp_path / "own.lex").write_text("Y:adj 光る => it shine Y:adj\nAcme 時計 => Acme watch\n", "utf-8")
    lexicon = Pipeline(rules=tmp_path).lexicon
    assert [slot.kind for line in lexicon.lines("光る", "verb").plain if line.layer for slot in line.slots] == ["adj"]
    assert lexicon.user_spellings() == ["Acme 時計"]


def test_a_fault_in_the_names_table_is_located(tmp_path):
    folder = tmp_path / "rules" / "analysis"
    folder.mkdir(parents=True)
    (folder / "names.table").write_text("person 師匠 => Master ; person\n", "utf-8")
    with pytest.raises(RuleError, match=r"names\.table:1"):
        Pipeline(rules=tmp_path).run(Turn("猫"), until="morph")


PIECES = (
    "猫 田中 さん 部長 ジョン ・ 、 。 ？ 「 」 ( ) は が を に の と も て た だ です "
    "ます ない か ね お ご する 行っ 食べ 高く "
    "いる られ させ こと ため って えー はい ありがとう ください 3 万 時 人 A {0} 😀 ー っ ゃ \n \0 ﾃﾞ 〜 <b> </b>"
)


@pytest.mark.parametrize("seed", range(4))
def test_any_text_is_analysed_and_its_chunks_make_a_tree(pipeline, seed):
    chance = random.Random(seed)
    for _ in range(250):
        text = "".join(chance.choices(PIECES.split(" "), k=chance.randint(1, 14)))
        for sentence in pipeline.run(Turn(text), until="parse").sentences:
            chunks = sentence.chunks
            assert all(0 <= chunk.start <= chunk.end <= len(text) for chunk in chunks), text
            assert [chunk.head for chunk in chunks].count(-1) == bool(chunks), text
            for position in range(len(chunks)):
                for _ in chunks:
                    position = chunks[position].head if position >= 0 else position
                assert position == -1, text
