import pytest

from sltrans import Translator
from sltrans.errors import RuleError
from sltrans.fs.node import Node
from sltrans.generation.doubts import Doubts
from sltrans.resources import Resources


def doubts(tmp_path, table):
    (tmp_path / "english").mkdir()
    (tmp_path / "english/doubts.table").write_text(table, "utf-8")
    return Doubts(Resources(tmp_path))


def test_points_add_up_to_the_limit_and_the_heaviest_reasons_are_named(tmp_path):
    judge = doubts(tmp_path, "limit => 6\nword => 1 words\npos=link => 4 links\nunsaid=+ => 0.5 gaps\n")
    word, link, gap = Node(text="x"), Node(pos="link"), Node(unsaid="+")
    assert judge.warning([word, link, gap]) == ""
    assert judge.warning([word, word, link, gap]) == "unsure of a sentence with links and words"


def test_a_row_without_points_is_refused(tmp_path):
    with pytest.raises(RuleError, match="expected points"):
        doubts(tmp_path, "word => many\n")


def test_a_long_chain_of_clauses_is_partial_and_its_first_clause_is_not():
    translator = Translator()
    long = translator.translate(
        "朝早く起きて、駅で新聞を買って、電車で会社へ行って、午後は部長と新しい企画の予算を相談しました。"
    )
    assert long.status == "partial"
    assert any(warning.startswith("unsure") for warning in long.warnings)
    assert translator.translate("朝早く起きました。").status == "full"
