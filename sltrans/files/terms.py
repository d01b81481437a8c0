"""A glossary kept as a table, read as lexicon lines."""

from __future__ import annotations

import io
import re
import unicodedata
from collections.abc import Iterator

from sltrans.errors import RuleError, Source
from sltrans.files.columns import folded, has_japanese, known_names
from sltrans.files.decoding import split_lines
from sltrans.files.delimited import delimited_cells
from sltrans.files.grid import Cells
from sltrans.files.rows import as_text
from sltrans.resources import RuleFile

_ZIP = b"PK\x03\x04"
_LETTER = re.compile("[A-Za-z]")
_INFINITIVE = re.compile("^to (?=[a-z])")  # as dictionaries mark a verb
_STOPS = "。.?!"


def is_table(file: RuleFile) -> bool:
    if file.content.startswith(_ZIP):
        return True
    entries = [source.text for source in file.lines() if not source.text.startswith("@")]
    arrows = sum("=>" in entry for entry in entries)
    tabular = file.path.suffix.lower() in (".csv", ".tsv")
    return file.path.suffix != ".lex" and (2 * arrows <= len(entries) if tabular else not arrows)


def term_lines(file: RuleFile) -> Iterator[Source]:
    """Titles, a header, comments and further columns are passed over. Half a term is a fault."""
    rows = [cells._replace(values=[" ".join(as_text(v).split()) for v in cells.values]) for cells in _grid(file)]
    rows = [row for row in rows if any(row.values) and not re.match(r"#(?!,)(?:\s|$)", ",".join(row.values))]
    if not rows:
        return
    japanese, english, start = _layout(rows, file)
    for line, values, error in rows[start:]:
        source = Source(file.name, line, ", ".join(values))
        term, rendering = (values[column] if column < len(values) else "" for column in (japanese, english))
        if error or not term or not rendering:
            raise RuleError(source, error or "expected two columns: the Japanese term and its English")
        yield source._replace(text=_lexicon_line(term, rendering))


def _grid(file: RuleFile) -> Iterator[Cells]:
    if file.content.startswith(_ZIP):
        from sltrans.files.workbook import sheet_cells

        return sheet_cells(io.BytesIO(file.content), file.name)
    return delimited_cells(split_lines(iter([file.text()])), "," if file.path.suffix.lower() == ".csv" else "\t")


def _layout(rows: list[Cells], file: RuleFile) -> tuple[int, int, int]:
    """The column of Japanese, the column of English, and the first row of terms."""
    known = known_names()
    for index, row in enumerate(rows):
        names = [folded(value) for value in row.values]
        source = [n for n, name in enumerate(names) if name in (*known["ja"], *known["text"], *known["term"])]
        target = [n for n, name in enumerate(names) if name in known["en"]]
        if source and target:
            return source[0], target[0], index + 1
        if pair := _pair(row.values):
            return *pair, index
    first = Source(file.name, rows[0].line, ", ".join(rows[0].values))
    raise RuleError(first, "no terms found: expected `JAPANESE => ENGLISH` lines, or two columns")


def _pair(values: list[str]) -> tuple[int, int] | None:
    """The first Japanese cell, with the nearest English one after it, or else before it."""
    japanese = next((n for n, value in enumerate(values) if has_japanese(value)), None)
    english = [n for n, value in enumerate(values) if _LETTER.search(value) and not has_japanese(value)]
    if japanese is None or not english:
        return None
    return japanese, next((n for n in english if n > japanese), english[-1])


def _lexicon_line(term: str, english: str) -> str:
    """A sentence becomes a formula. Marks of the notation stand for themselves, as nearly as they can."""
    term = unicodedata.normalize("NFKC", term).replace("=>", "")
    term = re.sub(r"(?<![!-~]) | (?![!-~])", "", term)
    english = re.sub(r'"([^"]*)"', r"“\1”", english).replace('"', "”").replace("[", "(").replace("]", ")")
    ends_in_hiragana = "\u3041" <= term[-1:] <= "\u3096"
    if english[-1] in _STOPS and (ends_in_hiragana or (term[-1:] in _STOPS and has_japanese(term[-2:]))):
        return f'{term.rstrip(_STOPS)} => "{english}" ;'
    return f"{term} => {_INFINITIVE.sub('', english) if ends_in_hiragana else english} ;"
