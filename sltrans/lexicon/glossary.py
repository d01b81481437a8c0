"""A user's glossary: lexicon lines, or two plain columns."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator

from sltrans.errors import RuleError, Source
from sltrans.lexicon.reader import marked_lines
from sltrans.resources import RuleFile

GLOSSARY_LAYER = 2
_SEPARATORS = "\t,;"
_NOTATION = str.maketrans('|;[]()*"', "｜；［］（）＊＂")


def glossary_lines(file: RuleFile) -> Iterator[tuple[Source, tuple[str, ...]]]:
    text = file.text()
    if "=>" in text and file.path.suffix.lower() not in (".csv", ".tsv"):
        yield from marked_lines(file)
        return
    separator = max(_SEPARATORS, key=lambda s: (sum(s in line for line in text.splitlines()), s == "\t"))
    rows = csv.reader(io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=True)
    terms = 0
    try:
        for row in rows:
            cells = [" ".join(cell.split()) for cell in row if cell.strip()]
            source = Source(file.name, rows.line_num, separator.join(row))
            if not cells or cells[0].startswith("#"):
                continue
            if len(cells) < 2 and terms:
                raise RuleError(source, "expected two columns: the Japanese term, then its English")
            if len(cells) > 1 and (terms or _is_term(cells)):
                terms += 1
                japanese, english = cells[1::-1] if cells[0].isascii() and not cells[1].isascii() else cells[:2]
                yield source._replace(text=f"{japanese.replace(' ', '')} => {english.translate(_NOTATION)}"), ()
    except csv.Error as error:
        raise RuleError(Source(file.name, rows.line_num, ""), f"not a table: {error}") from error
    if not terms and text.strip() and not text.lstrip().startswith("#"):
        first = Source(file.name, 1, text.strip().splitlines()[0])
        raise RuleError(first, "no terms found: expected `JAPANESE => ENGLISH` lines, or two columns")


def _is_term(cells: list[str]) -> bool:
    """Titles and headers come before the first row that pairs Japanese with Latin letters."""
    return sum(cell.isascii() for cell in cells[:2]) == 1 or bool(
        re.search("[A-Za-z]", cells[1]) and not cells[0].isascii()
    )
