"""How often each English translated a word, alone and beside each neighbour, as `sltrans learn` counted."""

from __future__ import annotations

import re
from collections import defaultdict
from functools import lru_cache

from sltrans.cache import KeyedTable, Rows
from sltrans.errors import RuleError
from sltrans.resources import Resources, RuleFile, code_digest, digest

FOLDER = "lexicons/learned"
FILE = "choices.tsv"
ALONE, DEPENDENT, HEAD, CLASS = "*", "<", ">", ":"  # a cue is ALONE, or a side and then a word or CLASS and a class
POSSESSIVE, COMPOUND = "'s", "-"

Counts = dict[str, dict[str, float]]  # by cue, then by key

_REMEMBERED = 1 << 11
_UNCOUNTED = re.compile(
    r"\([^()]*\)|\[[a-z]+\]|\*|\b[XYZWN](?:'s|self|:[a-z]+)?(?![\w-])|\b(?:a|an|the|be|my|your|our) (?=\S)"
)


@lru_cache(4 * _REMEMBERED)
def choice_key(english: str) -> str:
    """The words by which an alternative is counted: all but its slots, articles and optional parts."""
    if english in ("N's", "N:compound"):
        return POSSESSIVE if english == "N's" else COMPOUND
    return " ".join(_UNCOUNTED.sub(" ", english).lower().split())


class ChoiceCounts:
    def __init__(self, resources: Resources) -> None:
        files = resources.files(FOLDER, FILE)[:1]
        version = digest(code_digest("lexicon/choice_counts.py"), *files)
        self._table = KeyedTable("choices", version, lambda: _rows(files))
        self.of = lru_cache(_REMEMBERED)(self._read)

    def _read(self, word: str) -> Counts:
        """`word` is a name; a particle's has its kind too."""
        return self._table.get(word) or {}


def _rows(files: list[RuleFile]) -> Rows:
    rows: dict[str, Counts] = defaultdict(dict)
    for source in (source for file in files for source in file.lines()):
        try:
            word, key, *fields = source.text.split("\t")
            for cue, count in zip(fields[::2], fields[1::2], strict=True):
                if not 0 < float(count) < float("inf"):
                    raise ValueError
                rows[word].setdefault(cue, {})[key] = float(count)
        except ValueError as error:
            raise RuleError(source, "expected WORD, ENGLISH, then pairs of CUE and COUNT, between tabs") from error
    for counts in rows.values():  # Most cues have the same counts as another, and can share them in memory.
        distinct: dict[tuple[tuple[str, float], ...], dict[str, float]] = {}
        for cue, found in counts.items():
            counts[cue] = distinct.setdefault(tuple(found.items()), found)
    return rows.items()
