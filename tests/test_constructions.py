"""Each row of tests/patterns/*.txt is `JAPANESE => KEY WORDS`, for the lexicon file of the same name.

Only the pattern's own words are fixed, so a row survives changes to articles and pronouns. `...` stands for any words.
"""

from pathlib import Path

import pytest

from sltrans import Translator

TABLES = sorted((Path(__file__).parent / "patterns").glob("*.txt"))
ROWS = [
    pytest.param(*row.split(" => "), id=f"{table.stem}:{number}")
    for table in TABLES
    for number, row in enumerate(table.read_text("utf-8").splitlines(), 1)
]


@pytest.mark.parametrize(("japanese", "key_words"), ROWS)
def test_a_pattern_gives_its_key_words(assert_says, japanese, key_words):
    assert_says(japanese, key_words)


def test_every_file_of_patterns_has_a_table():
    files = (Path(__file__).parent.parent / "lexicons" / "patterns").glob("*.lex")
    assert {file.stem for file in files} == {table.stem for table in TABLES}


@pytest.mark.parametrize(
    ("japanese", "wanted", "unwanted"),
    [
        ("学生じゃない。", "not", "rather than"),
        ("時間もない。", "time", "without"),
        ("時間がなくて行けなかった。", ", so", "without"),
        ("行かなくちゃ。", "have to go", "don't"),
        ("食べちゃだめ。", "don't eat", "no good"),
        ("彼は電気があると言いました。", "said", "such as"),
        ("届きました、ありがとう。", "thank", "for"),
        ("誰が払うかという問題があります。", "who", "?"),
    ],
)
def test_a_pattern_leaves_its_lookalikes_alone(translator, japanese, wanted, unwanted):
    english = translator.translate(japanese).translation.lower()
    assert wanted in english
    assert unwanted not in english


def test_a_construction_needs_one_of_the_words_that_it_asks_for(tmp_path):
    glossary = tmp_path / "terms.lex"
    glossary.write_text("V:plain かどうかだ => barely V ; modifier with:度\n", encoding="utf-8")
    translator = Translator(glossary)
    assert "barely" in translator.translate("年に一度行くかどうかです。").translation
    assert "barely" not in translator.translate("問題は人が集まるかどうかです。").translation
