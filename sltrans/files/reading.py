"""Any file of turns, as rows."""

from __future__ import annotations

import contextlib
import io
import itertools
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from sltrans.errors import SltransError
from sltrans.files.columns import Columns
from sltrans.files.decoding import Decoder, split_lines, standard_input
from sltrans.files.delimited import delimited_rows, is_header_line
from sltrans.files.json_rows import FILLER, document_values, json_rows, line_values
from sltrans.files.rows import Row
from sltrans.files.speakers import Speakers, text_rows

PIPE = "-"
FORMATS = ("text", "tsv", "csv", "jsonl", "json", "xlsx")
_EXTENSIONS = {"txt": "text", "tab": "tsv", "ndjson": "jsonl", "xlsm": "xlsx"} | {name: name for name in FORMATS}
_OBJECT_LINE = re.compile(r'\{\s*"')
_DOCUMENT = re.compile(r'\{\s*$|\[\s*(?:$|\{\s*(?:"|$)|"[^"]*"\s*[,\]]|\]\s*$)')


class ReadOptions(NamedTuple):
    format: str | None = None  # by default, from the extension and the content
    encoding: str | None = None
    columns: Columns = Columns()
    sheet: str | None = None


def format_of(path: Path | str) -> str | None:
    return _EXTENSIONS.get(Path(str(path).lower().removesuffix(".gz")).suffix[1:])


def read_rows(path: Path | str, options: ReadOptions | None = None, speakers: Speakers | None = None) -> Iterator[Row]:
    """The rows of a file, one at a time. `row.flat()` has every column; `columns.find_column` finds one by name."""
    with open_input(path) as stream:
        yield from Reader(stream, path, options or ReadOptions()).rows(speakers)


@contextlib.contextmanager
def open_input(path: Path | str) -> Iterator[io.BufferedReader]:
    try:
        stream = standard_input() if str(path) == PIPE else open(path, "rb")  # noqa: SIM115
    except OSError as error:
        raise SltransError(f"cannot read {path}: {error.strerror}") from error
    with contextlib.nullcontext() if str(path) == PIPE else stream:
        yield stream


class Reader:
    def __init__(self, stream: io.BufferedReader, path: Path | str, options: ReadOptions) -> None:
        self._stream, self._options = stream, options
        self.name = "standard input" if str(path) == PIPE else str(path)
        self.decoder = Decoder(stream, self.name, options.encoding)
        self._pieces = self.decoder.text()
        self._is_document = False
        self.format = self._format(options.format or format_of(path))

    def rows(self, speakers: Speakers | None = None) -> Iterator[Row]:
        columns = self._options.columns
        if self.format == "xlsx":
            from sltrans.files.workbook import sheet_rows

            return sheet_rows(self._stream, columns, self._options.sheet, self.name)
        if self.format in ("json", "jsonl"):
            return json_rows(self.values(), columns, self.name)
        if self.format == "text":
            return text_rows(split_lines(self._pieces), speakers)
        return delimited_rows(split_lines(self._pieces), "\t" if self.format == "tsv" else ",", columns, self.name)

    def values(self) -> Iterator[Row]:
        """The objects of a JSON or JSON Lines file, with no field chosen."""
        return document_values(self._pieces, self.name) if self._is_document else line_values(split_lines(self._pieces))

    def _format(self, named: str | None) -> str:
        """People save one format under another's extension, so the content has a say unless the format was given."""
        given = self._options.format
        if given == "xlsx" or (not given and self._stream.peek(4).startswith(b"PK\x03\x04")):
            return "xlsx"
        if given in ("text", "csv", "tsv"):
            return given
        if named in ("csv", "tsv"):
            return named
        first = self._first_line(past_comments=named in ("json", "jsonl"))
        self._is_document = bool(_DOCUMENT.match(first)) or (named == "json" and not first.endswith("}"))
        if named in ("json", "jsonl"):
            return named
        if self._is_document or _OBJECT_LINE.match(first):
            return "json" if self._is_document else "jsonl"
        if is_header_line(first) or self._options.columns != Columns():
            return "tsv" if "\t" in first else "csv"
        return "text"

    def _first_line(self, past_comments: bool) -> str:
        """The first that says something; only its beginning, if it is long."""
        head = rest = ""
        for piece in self._pieces:
            head += piece
            filler = FILLER.match(head) if past_comments else None
            rest = head[filler.end() if filler else 0 :].lstrip("\ufeff").lstrip()
            if "\n" in rest or len(head) > 1 << 16:
                break
        self._pieces = itertools.chain([head], self._pieces)
        return rest.partition("\n")[0].rstrip()
