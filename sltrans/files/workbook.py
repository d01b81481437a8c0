"""Excel workbooks. They are written by hand, as a stream, so that the same rows give the same bytes."""

from __future__ import annotations

import datetime
import io
import itertools
import math
import re
import shutil
import tempfile
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from typing import IO, Any
from xml.sax.saxutils import escape

import openpyxl
from openpyxl.utils import get_column_letter
from openpyxl.utils.datetime import to_excel

from sltrans.errors import SltransError
from sltrans.files.columns import Columns, find_column, has_japanese
from sltrans.files.grid import SAMPLE, Cells, grid_rows, header_rank
from sltrans.files.rows import Row, as_text

_MAX_ROWS, _MAX_CELL = 1_048_576, 32_767
_ESCAPED = re.compile("_x([0-9A-Fa-f]{4})_")
_NOT_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_DATE_FORMATS = {datetime.datetime: 22, datetime.date: 14, datetime.time: 21, datetime.timedelta: 46}
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_LINKS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_PARTS = {
    "[Content_Types].xml": f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
    f'<Override PartName="/xl/workbook.xml" ContentType="{_TYPE}.sheet.main+xml"/>'
    f'<Override PartName="/xl/styles.xml" ContentType="{_TYPE}.styles+xml"/>'
    f'<Override PartName="/xl/worksheets/sheet1.xml" ContentType="{_TYPE}.worksheet+xml"/></Types>',
    "_rels/.rels": f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">'
    f'<Relationship Id="rId1" Type="{_LINKS}/officeDocument" Target="xl/workbook.xml"/></Relationships>',
    "xl/_rels/workbook.xml.rels": f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">'
    f'<Relationship Id="rId1" Type="{_LINKS}/worksheet" Target="worksheets/sheet1.xml"/>'
    f'<Relationship Id="rId2" Type="{_LINKS}/styles" Target="styles.xml"/></Relationships>',
    "xl/workbook.xml": f'<workbook {_MAIN} xmlns:r="{_LINKS}">'
    '<sheets><sheet name="Translations" sheetId="1" r:id="rId1"/></sheets></workbook>',
    "xl/styles.xml": f'<styleSheet {_MAIN}><fonts><font><sz val="11"/><name val="Calibri"/></font></fonts>'
    '<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>'
    "<borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf/>"
    + "".join(f'<xf numFmtId="{number}" applyNumberFormat="1"/>' for number in _DATE_FORMATS.values())
    + '</cellXfs><cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>',
}


def sheet_rows(stream: io.BufferedReader, asked: Columns, sheet: str | None, name: str) -> Iterator[Row]:
    return grid_rows(sheet_cells(stream, name, sheet, asked.ja), asked, name)


def sheet_cells(stream: IO[bytes], name: str, sheet: str | None = None, header: str | None = None) -> Iterator[Cells]:
    """The cells of the sheet so named, or else of the only one that has Japanese to translate."""
    with tempfile.TemporaryFile() as copy:
        if not stream.seekable():
            shutil.copyfileobj(stream, copy)
            stream = copy
        try:
            with warnings.catch_warnings(action="ignore"):
                book = openpyxl.load_workbook(stream, read_only=True, data_only=True)
                formulas = openpyxl.load_workbook(stream, read_only=True)
            title = _choose_sheet(book, sheet, header, name)
            yield from _cells(book[title], formulas[title])
        except SltransError:
            raise
        except Exception as error:  # openpyxl passes on whatever zipfile and the XML parser raise.
            raise SltransError(
                f"cannot read {name}: it is not an Excel workbook, or it is damaged ({error})"
            ) from error


def write_workbook(out: IO[bytes], table: Iterable[list[Any]]) -> None:
    with zipfile.ZipFile(out, "w") as archive:
        for name, content in _PARTS.items():
            archive.writestr(_member(name), content)
        with archive.open(_member("xl/worksheets/sheet1.xml"), "w") as sheet:
            sheet.write(f"<worksheet {_MAIN}><sheetData>".encode())
            for number, row in enumerate(table, 1):
                if number > _MAX_ROWS:
                    raise SltransError(f"a sheet holds {_MAX_ROWS:,} rows at most; write CSV or JSON Lines instead")
                cells = (_cell(f"{get_column_letter(column)}{number}", value) for column, value in enumerate(row, 1))
                sheet.write(f'<row r="{number}">{"".join(cells)}</row>'.encode())
            sheet.write(b"</sheetData></worksheet>")


def _choose_sheet(book: openpyxl.Workbook, wanted: str | None, header: str | None, name: str) -> str:
    titles = [sheet.title for sheet in book.worksheets]
    if wanted is not None:
        if title := find_column(wanted, titles):
            return title
        raise SltransError(f"{name} has no sheet {wanted}, only {', '.join(titles)}")
    ranks = {sheet.title: _promise(sheet, header) for sheet in book.worksheets if sheet.sheet_state == "visible"}
    best = [title for title, rank in ranks.items() if rank == max(ranks.values())]
    if len(best) > 1 and any(ranks[best[0]]):
        raise SltransError(f"{name} has Japanese in the sheets {', '.join(best)}; choose one with --sheet")
    return (best or titles)[0]


def _promise(sheet: Any, header: str | None) -> tuple[bool, int]:
    rows = [cells.values for cells in itertools.islice(_cells(sheet, sheet), SAMPLE) if any(cells.values)]
    japanese = any(has_japanese(value) for row in rows for value in row)
    return japanese, max((header_rank(rows, index, header)[0] for index in range(len(rows))), default=0)


def _cells(sheet: Any, formulas: Any) -> Iterator[Cells]:
    """A formula gives its saved value, or its own text if it has never been calculated."""
    sheet.reset_dimensions()  # Many programs record them wrongly.
    formulas.reset_dimensions()
    width = 0
    for number, (row, typed) in enumerate(zip(sheet.rows, formulas.values, strict=True), 1):
        pairs = zip(row, typed, strict=True)
        values = [text if cell.value is None and cell.data_type == "n" else cell.value for cell, text in pairs]
        width = max(width, len(values))
        yield Cells(number, [*map(_value, values), *[""] * (width - len(values))])


def _value(value: Any) -> Any:
    if isinstance(value, str):
        return _ESCAPED.sub(lambda found: chr(int(found[1], 16)), value).replace("\r\n", "\n")
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return value.date()
    return "" if value is None else value


def _cell(place: str, value: Any) -> str:
    """Text is an inline string, which is never run as a formula."""
    if isinstance(value, bool):
        return f'<c r="{place}" t="b"><v>{int(value)}</v></c>'
    if isinstance(value, int | float) and abs(value) < 1e15 and math.isfinite(value):
        return f'<c r="{place}"><v>{value}</v></c>'
    if type(value) in _DATE_FORMATS:
        serial = to_excel(value)  # type: ignore[no-untyped-call]
        return f'<c r="{place}" s="{list(_DATE_FORMATS).index(type(value)) + 1}"><v>{serial}</v></c>'
    text = as_text(value)
    if len(text) > _MAX_CELL:
        raise SltransError(f"cell {place} is over Excel's limit of {_MAX_CELL:,} characters; write CSV or JSON Lines")
    text = escape(_NOT_XML.sub(lambda found: f"_x{ord(found[0]):04X}_", text))
    return f'<c r="{place}" t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>' if text else ""


def _member(name: str) -> zipfile.ZipInfo:
    member = zipfile.ZipInfo(name)  # It is dated 1980, not now.
    member.compress_type = zipfile.ZIP_DEFLATED
    return member
