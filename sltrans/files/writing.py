"""Result rows in each format. Text is always UTF-8."""

from __future__ import annotations

import csv
import io
import itertools
import pickle
import tempfile
from collections.abc import Iterable, Iterator
from typing import IO, Any

from sltrans.files.escaping import inert, json_text, one_line, printable
from sltrans.files.rows import Row, as_text, joined
from sltrans.translator import Result

Translated = Iterable[tuple[Row, Result]]
_NO_RESULT = Result("", [], "", [], [], [])


def write_text(out: IO[bytes], rows: Translated) -> None:
    for row, result in rows:
        out.write(f"{one_line(row.labelled(result.translation))}\n".encode())


def write_json_lines(out: IO[bytes], rows: Translated) -> None:
    for row, result in rows:
        out.write(f"{json_text(joined(row.flat(), result.as_dict()))}\n".encode())


def write_json(out: IO[bytes], rows: Translated) -> None:
    """An array. Turns that were nested stay where they were."""
    opening = "["
    for _, group in itertools.groupby(rows, lambda pair: _Identity(pair[0].document or pair[0].fields)):
        for row, result in group:
            fields = joined(row.fields, result.as_dict())
            row.fields.clear()
            row.fields.update(fields)
        out.write(f"{opening}\n{json_text(row.document or row.fields, indent=2)}".encode())
        opening = ","
    out.write(b"[]\n" if opening == "[" else b"\n]\n")


def write_delimited(out: IO[bytes], table: Iterable[list[Any]], separator: str, *, mark: bool) -> None:
    """`mark` begins the file with a byte-order mark, without which Excel misreads UTF-8."""
    out.write("\ufeff".encode() * mark)
    line = io.StringIO()
    writer = csv.writer(line, delimiter=separator, lineterminator="\n")
    for cells in table:
        writer.writerow([inert(printable(as_text(cell))) for cell in cells])
        out.write(line.getvalue().encode())
        line.seek(0)
        line.truncate()


def as_table(rows: Translated, *, uniform: bool) -> Iterator[list[Any]]:
    """A header, then rows of cells. Unless all rows have the same fields, they wait on disk until all are known."""
    results = _NO_RESULT.as_dict()
    flat: Iterator[dict[str, Any]] = (joined(row.flat(), _result_cells(result)) for row, result in rows)
    with tempfile.TemporaryFile() as waiting:
        names: dict[str, None] = {}
        if uniform:
            first = list(itertools.islice(flat, 1))
            names, flat = dict.fromkeys(first[0] if first else ()), itertools.chain(first, flat)
        else:
            count = 0
            for fields in flat:
                names |= dict.fromkeys(fields)
                pickle.dump(fields, waiting)
                count += 1
            waiting.seek(0)
            flat = (pickle.load(waiting) for _ in range(count))
        header = [*(name for name in names if name not in results), *results]
        yield header
        for fields in flat:
            yield [json_text(cell) if isinstance(cell, dict | list) else cell for cell in map(fields.get, header)]


def _result_cells(result: Result) -> dict[str, Any]:
    return result.as_dict() | {"ift": " ".join(result.ift), "warnings": "; ".join(result.warnings)}


class _Identity:
    """Equal only for the very same object, which it keeps alive."""

    def __init__(self, value: object) -> None:
        self._value = value

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Identity) and other._value is self._value
