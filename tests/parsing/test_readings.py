"""What the neighbours of a phrase and the corpus counts decide."""

import json

import pytest

from sltrans.errors import RuleError, SltransError
from sltrans.fs.node import walk
from sltrans.pipeline import Pipeline
from sltrans.turn import Turn
from sltrans.workbench.learn_cases import learn_cases


@pytest.fixture(scope="module")
def pipeline():
    return Pipeline()


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("姉は歌手で、弟は学生です。", "is a singer"),
        ("ワインを3本。", "Three"),
        ("友達と旅行の計画を立てた。", "with"),
        ("妹に帰るように言った。", "told my sister"),
        ("誰か運転できる人はいますか。", "anyone who can drive"),
        ("あの宿は静かだと聞いた。", "I heard"),
        ("それは、雨が降ったからです。", "because it rained"),
        ("もう注文されましたか。", "you"),
        ("姉には子供が2人いる。", "sister has two"),
        ("母に何を作るか聞いた。", "asked my mother"),
        ("毎日2回歯を磨く。", "twice"),
        ("パンを切るナイフ", "with"),
        ("買うか買わないか教えて。", "buy"),
    ],
)
def test_english(pipeline, text, words):
    turn = pipeline.run(Turn(text))
    assert words in turn.translation
    assert not any("attach" in warning for warning in turn.warnings)


@pytest.mark.parametrize(
    ("text", "verb", "subject"),
    [
        ("この用紙は住所を書いてください。", "書く", None),
        ("日程はメールを送ります。", "送る", None),
        ("台風は被害をもたらした。", "もたらす", "台風"),
        ("兄に会う機会", "会う", None),
    ],
)
def test_a_thing_is_the_subject_only_of_what_things_do(pipeline, text, verb, subject):
    root = pipeline.run(Turn(text), until="parse").sentences[0].fs["sem"]
    node = next(node for node in walk(root) if node.get("text", "")[:1] == verb[0] and "tense" in node)
    assert node.get("agen", {}).get("text") == subject


def corpus(path, *texts):
    path.write_text("".join(json.dumps({"ja": text}) + "\n" for text in texts), encoding="utf-8")
    return [path]


def test_only_active_clauses_are_counted(tmp_path):
    texts = ["兄は本を読んだ。", "本を読む。", "新聞を読む。", "雑誌が読まれた。"]
    assert learn_cases(corpus(tmp_path / "a.jsonl", *texts), tmp_path) == 2
    subjects, objects = (tmp_path / "cases.tsv").read_text(encoding="utf-8").splitlines()[2:]
    assert subjects.split("\t") == ["読む", "が", "*", "1", ":person", "1", "兄", "1"]
    assert objects.startswith("読む\tを\t*\t3\t")
    assert objects.endswith("本\t2")


def test_too_small_a_corpus_is_refused(tmp_path):
    with pytest.raises(SltransError, match="larger corpus"):
        learn_cases(corpus(tmp_path / "a.jsonl", "本を読む。"), tmp_path)


def test_a_damaged_table_names_its_line(tmp_path):
    folder = tmp_path / "lexicons/learned"
    folder.mkdir(parents=True)
    (folder / "cases.tsv").write_text("読む\tを\t本\tmany\n", encoding="utf-8")
    with pytest.raises(RuleError, match=r"cases\.tsv:1"):
        Pipeline(rules=tmp_path).run(Turn("本を読む。"))
