"""Rows of cells, from a CSV file or a sheet: where the header is, and what each row says."""

from __future__ import annotations

import itertools
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from sltrans.files.columns import Columns, choose_columns, folded, has_japanese, known_names
from sltrans.files.rows import Row, as_text

SAMPLE = 100  # the rows that are searched for a header


class Cells(NamedTuple):
    line: int
    values: list[Any]
    error: str = ""


def grid_rows(grid: Iterator[Cells], asked: Columns, name: str) -> Iterator[Row]:
    """Blank rows, and titles above the header, are left out."""
    filled = (cells for cells in grid if _width(cells.values))
    sample = list(itertools.islice(filled, SAMPLE))
    if not sample:
        return
    header, start = find_header([cells.values for cells in sample], asked.ja)
    body = sample[start:]
    if not body and header:
        return
    names = _names(header, max((_width(cells.values) for cells in body), default=0), body)
    columns = choose_columns(names, [dict(zip(names, cells.values, strict=False)) for cells in body], asked, name)
    ja, dialogue = columns.ja or "", ""
    for line, values, error in itertools.chain(body, filled):
        fields = dict(itertools.zip_longest(names, values[: len(names)], fillvalue=""))
        if _width(values) > len(names):
            surplus = " | ".join(map(as_text, values[len(names) :]))
            error = f"the row has more cells than the header, perhaps from an unquoted separator: {surplus}"
        elif len(values) <= names.index(ja):
            error = error or f'the row ends before the column "{ja}"'
        speaker = as_text(fields.get(columns.speaker or "")).strip() or None
        dialogue = as_text(fields.get(columns.dialogue or "")).strip() or dialogue  # As under a merged cell.
        yield Row(line, fields, as_text(fields[ja]), speaker, dialogue, error)


def find_header(rows: Sequence[list[Any]], wanted: str | None = None) -> tuple[list[Any], int]:
    """The header, which is empty if there is none, and the index of the first row of data."""
    ranks = [header_rank(rows, index, wanted) for index in range(len(rows))]
    usual = Counter(_count(row) > 1 for row in rows).most_common(1)[0][0]
    first = next(index for index, row in enumerate(rows) if (_count(row) > 1) >= usual)
    if max(ranks)[0]:
        index = ranks.index(max(ranks))
        return rows[index], index + 1
    if ranks[first][1] or _differs_from_body(rows[first], rows[first + 1 :]):
        return rows[first], first + 1
    return [], 0


def header_rank(rows: Sequence[list[Any]], index: int, wanted: str | None) -> tuple[int, int]:
    """How surely a row names the Japanese column, and how many columns it names in all."""
    known, row = known_names(), rows[index]
    names = [folded(as_text(value)[:80]) for value in row]
    peers = [above for above in rows[:index] if _count(above) >= _count(row)]
    sure = 0
    for column, name in enumerate(names):
        if wanted and not wanted.isdecimal() and name == folded(wanted):
            sure = 3
        elif name in known["ja"] or name in known["text"]:
            below = [_cell(other, column) for other in rows[index + 1 :]]
            # A turn may be the very word "text"; then there are other turns above it.
            is_turn = has_japanese(name) and any(has_japanese(_cell(above, column)) for above in peers)
            if name in known["ja"] and not index and row[column] not in below[:1]:
                sure = max(sure, 2)
            elif any(map(has_japanese, below)) and not is_turn:
                sure = max(sure, 2 if name in known["ja"] else 1)
    return sure, sum(any(name in group for group in known.values()) for name in set(names))


def _differs_from_body(first: list[Any], body: Sequence[list[Any]]) -> bool:
    """A header of unknown names has another kind of text than some column below it, and no numbers."""
    kinds = [_kind(value) for value in first]
    if "number" in kinds:
        return False
    below = [{_kind(_cell(row, column)) for row in body} - {"blank"} for column in range(len(first))]
    return any(kind != "blank" and others and kind not in others for kind, others in zip(kinds, below, strict=True))


def _kind(value: Any) -> str:
    text = as_text(value).strip()
    if has_japanese(text):
        return "japanese"
    return "blank" if not text else "latin" if any(map(str.isalpha, text)) else "number"


def _names(header: list[Any], width: int, body: Sequence[Cells]) -> list[str]:
    """Every column gets a name of its own. One beyond the header counts if the header's line or most rows reach it."""
    if header and width > len(header) and 2 * sum(_width(cells.values) > len(header) for cells in body) <= len(body):
        width = len(header)
    names: dict[str, None] = {}
    for column in range(max(_width(header), width)):
        name = stem = as_text(_cell(header, column)).strip() or f"column {column + 1}"
        copies = itertools.count(2)
        while name in names:
            name = f"{stem} {next(copies)}"
        names[name] = None
    return list(names)


def _cell(row: list[Any], column: int) -> Any:
    return row[column] if column < len(row) else ""


def _count(row: list[Any]) -> int:
    return sum(bool(as_text(value).strip()) for value in row)


def _width(row: list[Any]) -> int:
    """Up to the last cell that holds something."""
    return next((column for column in range(len(row), 0, -1) if as_text(row[column - 1]).strip()), 0)
