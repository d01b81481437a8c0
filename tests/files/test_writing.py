import csv
import datetime
import gzip
import json

import openpyxl
import pytest

from sltrans import SltransError
from sltrans.files.batch import BatchOptions, translate_file

RESULTS = ["translation", "ift", "status", "warnings"]


@pytest.fixture
def convert(tmp_path, translator):
    def convert(name, content, out):
        if content is not None:
            (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        translate_file(translator, tmp_path / name, tmp_path / out, BatchOptions(jobs=1))
        return tmp_path / out

    return convert


def table(path):
    with open(path, encoding="utf-8", newline="") as file:
        return list(csv.reader(file))


def test_an_input_column_is_never_written_over(convert):
    header, row = table(convert("a.csv", "status,ja,input_status\nopen,雨です,x\n", "b.csv"))
    assert header == ["input_input_status", "ja", "input_status", *RESULTS]
    assert row[:3] == ["open", "雨です", "x"]


def test_a_field_that_only_a_later_row_has_gets_a_column(convert):
    rows = table(convert("a.jsonl", '{"ja": "雨"}\n{"ja": "雪", "tags": ["x"]}\n', "b.csv"))
    assert [row[:2] for row in rows] == [["ja", "tags"], ["雨", ""], ["雪", '["x"]']]


def test_nested_json_stays_nested(convert):
    given = [{"id": n, "conversation": [{"ja_sentence": "雨です"}, {"ja_sentence": "雪です"}], "z": 0} for n in (1, 1)]
    written = json.loads(convert("a.json", json.dumps(given), "b.json").read_bytes())
    for conversation in written:
        for turn in conversation["conversation"]:
            for name in RESULTS:
                del turn[name]
    assert written == given


def test_formulas_stay_text(convert):
    cells = ["=1+1", "@SUM(A1)", "-2+3", " +A1", "-5", "plain"]
    content = "".join(json.dumps({"note": cell, "ja": "雨"}) + "\n" for cell in cells)
    written = [row[0] for row in table(convert("a.jsonl", content, "b.csv"))[1:]]
    assert written == ["'=1+1", "'@SUM(A1)", "'-2+3", "' +A1", "-5", "plain"]
    sheet = openpyxl.load_workbook(convert("a.jsonl", content, "b.xlsx")).active
    assert [(cell.value, cell.data_type) for cell in sheet["A"][1:]] == [(cell, "s") for cell in cells]


def test_a_workbook_keeps_the_types_of_its_cells(convert, tmp_path):
    cells = (
        "雨です",
        7,
        2.5,
        True,
        datetime.datetime(2024, 3, 1, 9, 30),
        datetime.time(8, 15),
        "007",
        "<a & b>",
        "=B2",
    )
    book = openpyxl.Workbook()
    book.active.append(["ja", *"bcdefghi"])
    book.active.append(cells)
    book.save(tmp_path / "a.xlsx")
    assert list(openpyxl.load_workbook(convert("a.xlsx", None, "b.xlsx")).active.values)[1][:9] == cells


def test_control_characters_survive_a_workbook(convert):
    convert("a.jsonl", json.dumps({"ja": "雨", "note": "a\x1bb_x0041_"}), "b.xlsx")
    assert json.loads(convert("b.xlsx", None, "c.jsonl").read_bytes())["note"] == "a\x1bb_x0041_"


def test_a_csv_from_excel_goes_back_with_a_byte_order_mark(convert):
    assert convert("a.csv", "ja\n雨です\n".encode("cp932"), "b.csv").read_bytes().startswith(b"\xef\xbb\xbfja,")
    assert convert("a.csv", "ja\n雨です\n", "b.csv").read_bytes().startswith(b"ja,")


def test_gzip_output_records_no_name_or_time(convert):
    packed = convert("a.txt", "雨です\n", "b.jsonl.gz").read_bytes()
    assert packed[3:8] == bytes(5)
    assert gzip.decompress(packed) == convert("a.txt", None, "b.jsonl").read_bytes()


@pytest.mark.parametrize(("out", "expected"), [("b.json", b"[]\n"), ("b.jsonl", b""), ("b.txt", b"")])
def test_an_empty_file_gives_an_empty_result(convert, out, expected):
    assert convert("a.csv", "", out).read_bytes() == expected


def test_the_input_is_never_written_over(convert, tmp_path):
    (tmp_path / "link.txt").symlink_to(tmp_path / "a.txt")
    for out in ("a.txt", "link.txt"):
        with pytest.raises(SltransError, match="over the input"):
            convert("a.txt", "雨です\n", out)
    assert (tmp_path / "a.txt").read_text("utf-8") == "雨です\n"


def test_a_failed_run_leaves_the_old_output(convert, tmp_path):
    (tmp_path / "b.json").write_text("old")
    with pytest.raises(SltransError, match="not JSON"):
        convert("a.json", '[{"ja": "雨"}, {"ja": "雪"}, oops]', "b.json")
    assert (tmp_path / "b.json").read_text() == "old"
    assert not (tmp_path / "b.json.part").exists()
