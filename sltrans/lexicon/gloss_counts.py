"""How often each gloss of a headword was its translation, as `sltrans learn` counted."""

from __future__ import annotations

import re

from sltrans.cache import KeyedTable, Rows
from sltrans.errors import RuleError
from sltrans.resources import Resources, RuleFile, code_digest, digest

FOLDER = "lexicons/learned"
FILE = "glosses.tsv"

_SLOT = re.compile(r"\([^()]*\)|\b[XY](?:'s|self)?(?![\w-])")


def gloss_key(english: str) -> str:
    """The words by which an alternative is counted: all but its slots and optional parts."""
    return " ".join(_SLOT.sub("", english).lower().split())


class GlossCounts:
    def __init__(self, resources: Resources) -> None:
        files = resources.files(FOLDER, FILE)[:1]
        version = digest(code_digest("lexicon/gloss_counts.py"), *files)
        self._table = KeyedTable("glosses", version, lambda: _rows(files))

    def of(self, headword_id: int, part: str) -> dict[str, float]:
        return self._table.get(f"{headword_id} {part}") or {}


def _rows(files: list[RuleFile]) -> Rows:
    rows = {}
    for source in (source for file in files for source in file.lines()):
        try:
            number, part, _name, *fields = source.text.split("\t")
            counts = {key: float(count) for key, count in zip(fields[::2], fields[1::2], strict=True)}
            if not all(0 <= count < float("inf") for count in counts.values()):
                raise ValueError
        except ValueError as error:
            raise RuleError(source, "expected ID, PART, NAME, then pairs of GLOSS and COUNT, between tabs") from error
        rows[f"{number} {part}"] = counts
    return rows.items()
