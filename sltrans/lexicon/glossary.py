"""A user's glossary: lexicon lines, or a table with a column of Japanese and one of English."""

from __future__ import annotations

from collections.abc import Iterator

from sltrans.errors import Source
from sltrans.lexicon.reader import marked_lines
from sltrans.resources import RuleFile

GLOSSARY_LAYER = 2


def glossary_lines(file: RuleFile) -> Iterator[tuple[Source, tuple[str, ...]]]:
    from sltrans.files.terms import is_table, term_lines  # Only compiling needs the table readers.

    return ((source, ()) for source in term_lines(file)) if is_table(file) else marked_lines(file)
