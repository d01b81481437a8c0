"""CSV and TSV. A stray quote spoils one row, not every row after it as it does with the csv module."""

from __future__ import annotations

import itertools
import re
from collections import Counter, deque
from collections.abc import Iterable, Iterator

from sltrans.files.columns import Columns, folded, known_names
from sltrans.files.decoding import FENCE, MAX_RECORD, Overlong
from sltrans.files.escaping import UNDECODED
from sltrans.files.grid import SAMPLE, Cells, grid_rows
from sltrans.files.rows import TOO_LONG, Row

_SEPARATORS = "\t,;|"
_DECLARATION = re.compile(r'"?sep=(.)"?[\s,;]*', re.IGNORECASE)
_QUOTED_TEXT = re.compile(r'(?:[^"]++|"")*+')
_OPENING = re.compile(' *"')
_SPACES = re.compile(" *")


def delimited_rows(lines: Iterator[str], usual: str, asked: Columns, name: str) -> Iterator[Row]:
    return grid_rows(delimited_cells(lines, usual, asked.ja), asked, name)


def delimited_cells(lines: Iterator[str], usual: str, header: str | None = None) -> Iterator[Cells]:
    """`usual` is the separator that the extension suggests."""
    sample = list(itertools.islice(lines, SAMPLE))
    if sample and (declared := _DECLARATION.fullmatch(sample[0])):
        separator, sample[0] = declared[1], ""
    else:
        separator = _separator(sample, usual, header)
    return _Splitter(itertools.chain(sample, lines), separator).rows()


def is_header_line(line: str) -> bool:
    names = [folded(cell.strip('" ')) for cell in re.split("[\t,;]", line[:1000])]
    return len(names) > 1 and any(name in known_names()["ja"] for name in names)


def _separator(sample: list[str], usual: str, header: str | None) -> str:
    """The one that gives a known header; else the one that splits most rows alike; else none."""
    known = {name for names in known_names().values() for name in names} | {folded(header or "ja")}

    def fit(separator: str) -> tuple[int, float]:
        rows = [row.values for row in _Splitter(sample, separator).rows() if any(map(str.strip, row.values))]
        named = max((sum(folded(cell[:80]) in known for cell in row) for row in rows if len(row) > 1), default=0)
        widths = Counter(len(row) for row in rows if len(row) > 1)
        share = max(widths.values(), default=0) / max(1, len(rows))
        return named, share if share > 0.5 or named else 0

    best = max(usual + _SEPARATORS, key=fit)
    return best if any(fit(best)) else "\n"


class _Splitter:
    def __init__(self, lines: Iterable[str], separator: str) -> None:
        self._lines, self._separator = enumerate(lines, 1), separator
        self._returned: deque[tuple[int, str]] = deque()

    def rows(self) -> Iterator[Cells]:
        while numbered := self._next():
            number, line = numbered
            if isinstance(line, Overlong):
                yield Cells(number, [line + "…"], TOO_LONG)
                continue
            if FENCE.fullmatch(line):
                continue
            cells, error = self._cells(line) if '"' in line else (line.split(self._separator), "")
            if any(UNDECODED in cell for cell in cells):
                error = "the row holds bytes that are not text in the file's encoding"
            yield Cells(number, cells, error)

    def _next(self) -> tuple[int, str] | None:
        return self._returned.popleft() if self._returned else next(self._lines, None)

    def _cells(self, line: str) -> tuple[list[str], str]:
        cells: list[str] = []
        position, error = 0, ""
        while position <= len(line):
            opening = _OPENING.match(line, position)
            if opening and (quoted := self._quoted(line, opening.end())):
                cell, line, end = quoted
            else:
                end = found if (found := line.find(self._separator, position)) >= 0 else len(line)
                cell = line[position:end]
                if opening and cell.count('"') % 2 and self._separator not in "\t\n":
                    error = "a quote is opened and not closed"
            cells.append(cell)
            position = end + 1
        return cells, error

    def _quoted(self, line: str, position: int) -> tuple[str, str, int] | None:
        """A quoted cell, the line on which it ends, and where. Nothing, if the quote does not close at a cell's end."""
        parts: list[str] = []
        taken: list[tuple[int, str]] = []
        size = 0
        while size <= MAX_RECORD:
            close = _QUOTED_TEXT.match(line, position).end()  # type: ignore[union-attr]
            parts.append(line[position:close])
            if close < len(line):
                end = _SPACES.match(line, close + 1).end()  # type: ignore[union-attr]
                if line[end : end + 1] in ("", self._separator):
                    return "\n".join(parts).replace('""', '"'), line, end
                break
            if not (numbered := self._next()):
                break
            taken.append(numbered)
            line, position, size = numbered[1], 0, size + len(numbered[1]) + 100
        self._returned.extendleft(reversed(taken))
        return None
