import openpyxl
import pytest

from sltrans import SltransError, Translator

SENTENCE = "2つの雷電箱を買いました。"


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("g.txt", "# ours\n雷電箱 => spark box\n".encode()),
        ("g.tsv", "雷電箱\tspark box\r\n".encode("utf-16")),
        ("g.csv", "日本語,English\n雷電箱,spark box\n".encode("cp932")),
        ("g.csv", "社内の用語集\n\nid;en;note;ja\nT1;spark box;new;雷電箱\n".encode("euc_jp")),
        ("g.csv", "spark box,雷電箱\n".encode("utf-8-sig")),
    ],
    ids=range(5),
)
def test_a_term_is_used_and_inflected(tmp_path, name, content):
    (tmp_path / name).write_bytes(content)
    assert "spark boxes" in Translator(glossary=tmp_path / name).translate(SENTENCE).translation


def test_a_verb_may_be_given_as_an_infinitive(tmp_path):
    (tmp_path / "g.tsv").write_text("デプロイする\tto launch\n", "utf-8")
    english = Translator(glossary=tmp_path / "g.tsv").translate("デプロイしました。").translation
    assert "launched" in english
    assert "to" not in english.split()


def test_a_workbook_is_a_glossary(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["雷電箱", "spark box"])
    book.save(tmp_path / "g.xlsx")
    assert "spark boxes" in Translator(glossary=str(tmp_path / "g.xlsx")).translate(SENTENCE).translation


@pytest.mark.parametrize(
    ("term", "english", "sentence"),
    [
        ("雷電箱", "Spark (Mark II)", "雷電箱を買いました。"),
        ("雷電箱", "R&D; Spark", "雷電箱を買いました。"),
        ("X線", "X-beam", "X線を使います。"),
        ("A/Bテスト", "split trial", "A/Bテストを始めます。"),
        ("またのお越しを", "Do come again!", "またのお越しを"),
    ],
)
def test_plain_columns_are_not_read_as_notation(tmp_path, term, english, sentence):
    (tmp_path / "g.tsv").write_text(f"{term}\t{english}\n", "utf-8")
    assert english in Translator(glossary=tmp_path / "g.tsv").translate(sentence).translation


@pytest.mark.parametrize(
    ("content", "cause"),
    [("雷電箱,spark box\n雨,\n雪,snow\n", "g.csv:2:.*two columns"), ("雨\n雪\n", "no terms found")],
)
def test_half_a_term_is_refused_with_its_line(tmp_path, content, cause):
    (tmp_path / "g.csv").write_text(content, "utf-8")
    with pytest.raises(SltransError, match=cause):
        Translator(glossary=tmp_path / "g.csv")


@pytest.mark.parametrize("sentence", ["打ち合わせがあります。", "打ち合わせをしました。", "打ち合わせに出ます。"])
def test_a_term_wins_over_our_collocations_and_light_verbs(tmp_path, sentence):
    path = tmp_path / "terms.lex"
    path.write_text("打ち合わせ => huddle\n", "utf-8")
    assert "huddle" in Translator(glossary=path).translate(sentence).translation
