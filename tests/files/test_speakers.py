import pytest

from sltrans import Translator
from sltrans.files.speakers import Speakers, text_rows

HEADINGS = ("場所", "件名", "日時", "住所", "注意", "東京", "理由", "金額", "天気")


@pytest.mark.parametrize(
    ("line", "speaker", "label"),
    [
        ("A: 雨です", "A", "A"),
        ("Ｂ：雨です", "B", "B"),
        ("José:雨です", "José", "José"),
        ("Speaker 2 : 雨です", "Speaker 2", "Speaker 2"),
        ("田中: 雨です", "田中", "Tanaka"),
        ("田中さん: 雨です", "田中さん", "Tanaka-san"),
        ("林：雨です", "林", "Hayashi"),
        ("客：雨です", "客", "Customer"),
        ("店員B: 雨です", "店員B", "Clerk B"),
        ("弁護士: 雨です", "弁護士", "Lawyer"),
    ],
)
def test_labels_name_the_speaker_in_english(translator, line, speaker, label):
    assert Speakers(translator).split(line) == (speaker, label, "雨です")


@pytest.mark.parametrize(
    "line",
    [
        "人数: 3人",
        "大人：2名",
        *(f"{heading}: 未定です" for heading in HEADINGS),
        "田中は10：30に来ます",
        "PM3：00に来ます",
        "https://example.org を見て",
        "C:\\temp にあります",
        "The answer is this: 雨です",
        "：雨です",
    ],
)
def test_other_colons_are_text(translator, line):
    assert Speakers(translator).split(line) == (None, "", line)


def test_a_declared_label_always_counts(translator):
    speakers = Speakers(translator, ["東京", "Front desk"])
    assert speakers.split("東京: 雨です") == ("東京", "Tokyo", "雨です")
    assert speakers.split("Front desk:OK") == ("Front desk", "Front desk", "OK")


def test_the_glossary_names_a_speaker(tmp_path):
    (tmp_path / "terms.tsv").write_text("客\tguest\n", "utf-8")
    assert Speakers(Translator(tmp_path / "terms.tsv")).split("客: 雨です").label == "Guest"


def test_a_boundary_starts_a_dialogue():
    assert [row.dialogue for row in text_rows(["a", "", "b", "---", "c"], None)] == ["1", "1", "1", "1", "2"]
