import gzip
import json

import openpyxl
import pytest

from sltrans import SltransError
from sltrans.files.columns import Columns
from sltrans.files.reading import ReadOptions, read_rows

TURNS = [("d1", "A", "傘を忘れました。"), ("d1", "B", "では、これをどうぞ。"), ("d2", "A", "駅まで歩きます。")]
CSV = "dialogue,speaker,ja\n" + "".join(",".join(turn) + "\n" for turn in TURNS)
OBJECTS = [dict(zip(("dialogue", "speaker", "ja"), turn, strict=True)) for turn in TURNS]
JSONL = "".join(json.dumps(row, ensure_ascii=False) + "\n" for row in OBJECTS)
NESTED = [
    {"id": name, "conversation": [{"ja_speaker": s, "ja_sentence": ja} for d, s, ja in TURNS if d == name]}
    for name in ("d1", "d2")
]


@pytest.fixture
def read(tmp_path):
    def read(name, content, **options):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return list(read_rows(tmp_path / name, ReadOptions(**options)))

    return read


def turns(rows):
    assert [row.error for row in rows if row.error] == []
    return [(row.dialogue, row.speaker, row.ja) for row in rows]


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp932", "euc_jp", "iso2022_jp"]
)
def test_encodings_and_line_endings_are_detected(read, encoding, ending):
    assert turns(read("a.csv", CSV.replace("\n", ending).encode(encoding))) == TURNS
    assert turns(read("a.jsonl", JSONL.replace("\n", ending).encode(encoding))) == TURNS


@pytest.mark.parametrize("encoding", ["utf-8", "cp932", "euc_jp"])
@pytest.mark.parametrize("text", ["はい", "会議室", "了解", "テスト", "ﾃｽﾄです"])
def test_one_short_line_is_enough_to_detect(read, encoding, text):
    assert read("a.txt", text.encode(encoding))[0].ja == text


def test_the_encoding_is_detected_after_a_long_run_of_ascii(read):
    assert read("a.txt", ("ok\n" * 50_000 + "髙橋です①\n").encode("cp932"))[-1].ja == "髙橋です①"


def test_a_given_encoding_overrides_detection(read):
    assert read("a.txt", "très bien".encode("latin-1"), encoding="latin-1")[0].ja == "très bien"
    with pytest.raises(SltransError, match="unknown encoding"):
        read("a.txt", "a", encoding="rot13")


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.csv", CSV.replace(",", ";")),
        ("a.csv", CSV.replace(",", "\t")),
        ("a.csv", "sep=|\n" + CSV.replace(",", "|")),
        ("a.txt", CSV.replace(",", "\t").encode("utf-16")),
        ("A.CSV", CSV.replace("dialogue,speaker,ja", " Dialogue ID ,SPEAKER,Ｊａ")),
        ("a.csv", CSV.replace("dialogue,speaker,ja", "会話ID,話者,発話")),
        ("a.csv", "面談の記録,,\n作成,総務部\n\n" + CSV.replace("\n", "\n,,\n\n")),
        ("a.csv", CSV.replace("\n", ",\n")),
        ("a.csv", "```csv\n" + CSV + "```"),
        ("a.csv", '"' + CSV.strip().replace(",", '", "').replace("\n", '"\n"') + '"'),
        ("a.csv.gz", gzip.compress(CSV.encode("cp932"))),
        ("a.jsonl", "// exported\n" + JSONL.replace("\n", "\n\n\ufeff")),
        ("a.jsonl", json.dumps(OBJECTS, indent=1)),
        ("a.json", JSONL),
        ("a.json", "```json\n" + json.dumps(OBJECTS) + "\n```"),
        ("a.json", json.dumps({"rows": OBJECTS}, indent=2)),
        ("no-extension", JSONL.replace('"ja"', '"JA"')),
    ],
    ids=range(17),
)
def test_other_ways_of_saving_read_as_the_clean_file(read, name, content):
    assert turns(read(name, content)) == TURNS


def test_nested_conversations_are_dialogues(read):
    rows = read("a.json", json.dumps(NESTED))
    assert turns(rows) == [(d[1], speaker, ja) for d, speaker, ja in TURNS]
    assert rows[2].flat() == {"id": "d2", "ja_speaker": "A", "ja_sentence": TURNS[2][2]}


def test_a_long_array_is_read_across_blocks(read):
    assert turns(read("a.json", json.dumps(OBJECTS * 2000, indent=1))) == TURNS * 2000


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("ticket,question\n1,雨です\n2,雪です\n", ["雨です", "雪です"]),
        ("受付順,ご意見\n1,雨です\n2,雪です\n", ["雨です", "雪です"]),
        ("1,雨です\n2,雪です\n", ["雨です", "雪です"]),
        ("雨です\tIt rains.\n雪です\tIt snows.\n", ["雨です", "雪です"]),
        ("雨です\n内容\n雪です\n", ["雨です", "内容", "雪です"]),
        ("lang,body\nja,雨です\nja,雪です\n", ["雨です", "雪です"]),
        ("ja\n1,200円です\n雪です\n", ["1,200円です", "雪です"]),
        ('id,ja\n1,"雨,\n""雪""です"\n', ['雨,\n"雪"です']),
        ('id\tja\n1\t"雨"です\n2\t"雪\n3\t晴れ\n', ['"雨"です', '"雪', "晴れ"]),
    ],
)
def test_the_japanese_column_is_found(read, content, expected):
    assert [ja for _, _, ja in turns(read("a.csv", content))] == expected


def test_two_japanese_columns_need_a_choice(read):
    content = "who,said\n田中,雨です\n鈴木,雪です\n"
    with pytest.raises(SltransError, match='"who", "said"; choose one with --column'):
        read("a.csv", content)
    assert turns(read("a.csv", content, columns=Columns("Said", "1")))[1] == ("", "鈴木", "雪です")
    with pytest.raises(SltransError, match="did you mean said"):
        read("a.csv", content, columns=Columns("sayd"))


def test_columns_without_a_name_of_their_own_are_kept(read):
    assert read("a.csv", "x,x,,ja\n1,2,3,雨\n")[0].fields == {"x": "1", "x 2": "2", "column 3": "3", "ja": "雨"}


@pytest.mark.parametrize(
    ("bad", "cause"),
    [
        (b'{"ja": "', "not JSON"),
        (b"[1]", "expected a JSON object"),
        (b'{"en": "rain"}', 'no field "ja"'),
        (b'{"ja": null}', "not text"),
        (b'{"ja": "a\xffb"}', "bytes that are not text"),
        (b'{"ja": "a", "x": ' + b"[" * 200 + b"]" * 200 + b"}", "200 levels"),
        (b"[" * 100_000, "200 levels"),
        (b'{"ja": "' + b"a" * 17_000_000 + b'"}', "16 MB"),
    ],
    ids=range(8),
)
def test_a_bad_json_line_is_an_error_in_its_place(read, bad, cause):
    rows = read("a.jsonl", JSONL.encode() + b"\n" + bad + b"\n" + JSONL.encode())
    assert (rows[3].line, cause in rows[3].error) == (5, True)
    assert turns(rows[:3] + rows[4:]) == TURNS * 2


@pytest.mark.parametrize(
    ("bad", "cause"), [('d1,A,"雨です', "not closed"), ("d1,A,1,200円", "more cells"), ("d1,A", "ends before")]
)
def test_a_bad_csv_row_spoils_no_other(read, bad, cause):
    rows = read("a.csv", CSV + bad + '\nd3,A,"晴れです"\n')
    assert (rows[3].line, cause in rows[3].error) == (5, True)
    assert turns(rows[:3] + rows[4:]) == [*TURNS, ("d3", "A", "晴れです")]


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.json", json.dumps(OBJECTS, indent=1)[:-2], "ends before its array is closed"),
        ("a.json", '[\n{"ja": "雨"},\n{"ja" "雪"}\n]', "a.json:3: this is not JSON"),
        ("a.csv.gz", gzip.compress(CSV.encode())[:-12], "cut short"),
        ("a.xlsx", b"PK\x03\x04 and no more", "damaged"),
        ("a.xlsx", b"\xd0\xcf\x11\xe0\xa1\xb1", "save it as .xlsx"),
        ("a.txt", "这里没有日文\n".encode("gbk") * 50, "--encoding"),
    ],
    ids=range(6),
)
def test_an_unreadable_file_is_refused_with_its_cause(read, name, content, cause):
    with pytest.raises(SltransError, match=cause):
        read(name, content)


def test_a_workbook_is_read_from_the_sheet_with_japanese(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Read me"])
    sheet = book.create_sheet("talk")
    for row in (["面談の記録"], [], ["dialogue", "speaker", "ja"], TURNS[0], (None, *TURNS[1][1:]), TURNS[2]):
        sheet.append(row)
    book.save(tmp_path / "a.xlsx")
    assert turns(list(read_rows(tmp_path / "a.xlsx"))) == TURNS
    book.copy_worksheet(sheet)
    book.save(tmp_path / "a.xlsx")
    with pytest.raises(SltransError, match="choose one with --sheet"):
        list(read_rows(tmp_path / "a.xlsx"))
    assert turns(list(read_rows(tmp_path / "a.xlsx", ReadOptions(sheet="talk")))) == TURNS
