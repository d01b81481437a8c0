"""Attachment and case analysis, with the real rules."""

import pytest

from sltrans.fs.node import walk
from sltrans.pipeline import Pipeline
from sltrans.turn import Turn


@pytest.fixture(scope="module")
def pipeline():
    return Pipeline()


def semantics(pipeline, text):
    turn = pipeline.run(Turn(text), until="parse")
    assert not turn.warnings
    return turn.sentences[0].fs["sem"]


def find(root, name):
    return next(node for node in walk(root) if name in (node.get("reln"), node.get("text")))


@pytest.mark.parametrize(
    ("text", "predicate", "roles"),
    [
        ("この本は兄が買った。", "買う", {"agen": "兄", "obje": "本"}),
        ("兄は切符も買った。", "買う", {"agen": "兄", "obje": "切符"}),
        ("切符買った。", "買う", {"obje": "切符"}),
        ("私は魚が食べたい。", "食べる", {"agen": "私", "obje": "魚"}),
        ("兄は漢字が読めます。", "読む", {"agen": "兄", "obje": "漢字"}),
        ("弟が母に呼ばれた。", "呼ぶ", {"agen": "母", "obje": "弟"}),
        ("弟に野菜を食べさせた。", "食べる", {"agen": "弟", "obje": "野菜"}),
        ("兄が書いた手紙", "書く", {"agen": "兄", "obje": "手紙"}),
        ("兄の書いた手紙", "書く", {"agen": "兄", "obje": "手紙"}),
        ("手紙を書いた人", "書く", {"agen": "人", "obje": "手紙"}),
        ("兄が言ったことは正しい。", "言う", {"agen": "兄", "obje": "こと"}),
        ("僕が好きな歌", "好き", {"expr": "僕", "agen": "歌"}),
        ("買ったよ、切符を。", "買う", {"obje": "切符"}),
        ("今、塩を使う。", "使う", {"obje": "塩"}),
        ("米も麦も買った。", "買う", {"obje": "麦"}),
        ("雪に降られた。", "降る", {"agen": "雪"}),
        ("そう言う人もいる。", "いる", {"agen": "人"}),
        ("集合場所は駅。", "COPULA", {"obje": "駅"}),
        ("問題は雨が降ることです。", "COPULA", {"agen": "問題", "obje": "FACT"}),
        ("この箱は中身を確認してください。", "確認する", {"obje": "中身"}),
        ("先週会った人", "会う", {"recp": "人"}),
        ("この駅は切符が買えます。", "買う", {"obje": "切符"}),
        ("これが客を呼ぶ方法です。", "COPULA", {"agen": "これ"}),
        ("兄は「寒い。帰る」と言った。", "言う", {"agen": "兄"}),
    ],
)
def test_roles(pipeline, text, predicate, roles):
    node = find(semantics(pipeline, text), predicate)
    assert {role: node[role]["reln"] for role in roles if role in node} == roles


@pytest.mark.parametrize(
    ("text", "operator", "mark"),
    [
        ("犬に噛まれた。", "PASSIVE", "voice:passive"),
        ("辛い物は食べられない。", "ABILITY", "voice:potential"),
        ("先生はもう帰られました。", "PLAIN", "honorific"),
        ("故郷が思い出される。", "PLAIN", "subject:speaker"),
    ],
)
def test_the_four_readings_of_rareru(pipeline, text, operator, mark):
    assert mark in find(semantics(pipeline, text), operator)["marks"]


def test_a_topic_stays_in_its_own_sentence(pipeline):
    root = semantics(pipeline, "私は帰ります、電車が来ました。")
    (first,) = root["links"]
    assert (first["use"], first["agen"]["reln"]) == ("run-on", "私")
    assert root["agen"]["reln"] == "電車"
    assert not {"expr", "mods"} & root.keys()


def test_a_topic_passes_over_a_relative_clause(pipeline):
    root = semantics(pipeline, "姉は店で見た服を買った。")
    assert root["agen"]["reln"] == "姉"
    assert find(root, "見る")["obje"] is root["obje"]


def test_an_afterthought_depends_on_the_chunk_before_it(pipeline):
    chunks = pipeline.run(Turn("帰るよ、明日。"), until="parse").sentences[0].chunks
    assert [chunk.head for chunk in chunks] == [-1, 0]


def test_formal_nouns_are_chunks_of_their_own(pipeline):
    text = "本を返す必要がある。"
    chunks = pipeline.run(Turn(text), until="parse").sentences[0].chunks
    assert [(text[start:end], head) for start, end, head in chunks] == [
        ("本を", 1),
        ("返す", 2),
        ("必要が", 3),
        ("ある。", -1),
    ]


def test_two_spellings_of_one_entry_keep_their_own_lines(pipeline):
    def english(text):
        return pipeline.run(Turn(text)).translation

    assert "fast" in english("この車は速い。")
    assert "early" in english("朝が早い。")


@pytest.mark.parametrize(
    "unit", ["猫の", "食べて", "行くと言った", "赤い", "られ", "ないで", "私は", "「猫と", "行きます、"]
)
def test_a_long_turn_keeps_a_bounded_depth_and_takes_linear_work(pipeline, unit):
    def steps(size):
        pipeline.trace.steps.clear()
        turn = pipeline.run(Turn("見" + unit * (size // len(unit))))
        assert turn.translation
        return pipeline.trace.steps["morph"] + pipeline.trace.steps["parse"]

    assert steps(1200) < 5 * steps(300)
