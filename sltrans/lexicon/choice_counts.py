"""How often each English translated a word, alone and beside each neighbour, as `sltrans learn` counted."""

from __future__ import annotations

import re
import zlib
from collections import defaultdict
from functools import lru_cache

from sltrans.cache import KeyedTable, Rows
from sltrans.errors import RuleError
from sltrans.resources import Resources, RuleFile, code_digest, digest

FOLDER = "lexicons/learned"
FILE = "choices.tsv"
ALONE, DEPENDENT, HEAD, CLASS = "*", "<", ">", ":"  # a cue is ALONE, or a side and then a word or CLASS and a class
POSSESSIVE, COMPOUND = "'s", "-"

_REMEMBERED = 1 << 11
_CUES_A_BUCKET = 16
_UNCOUNTED = re.compile(
    r"\([^()]*\)|\[[a-z]+\]|\*|\b[XYZWN](?:'s|self|:[a-z]+)?(?![\w-])|\b(?:a|an|the|be|my|your|our) (?=\S)"
)


@lru_cache(4 * _REMEMBERED)
def choice_key(english: str) -> str:
    """The words by which an alternative is counted: all but its slots, articles and optional parts."""
    if english in ("N's", "N:compound"):
        return POSSESSIVE if english == "N's" else COMPOUND
    return " ".join(_UNCOUNTED.sub(" ", english).lower().split())


class Counts:
    """The counts of one word. They stay as text until asked for, as dictionaries take eight times the memory."""

    __slots__ = ("_buckets",)

    def __init__(self, buckets: tuple[str, ...]) -> None:
        self._buckets = buckets  # a line for each cue: the cue, then pairs of key and count, between tabs

    def beside(self, cue: str) -> dict[str, float]:
        """By key; empty if the cue was never seen."""
        rest = self._buckets[_bucket(cue, len(self._buckets))].partition(f"\n{cue}\t")[2]
        if not rest:
            return {}
        fields = rest.partition("\n")[0].split("\t")
        return dict(zip(fields[::2], map(float, fields[1::2]), strict=True))


class ChoiceCounts:
    def __init__(self, resources: Resources) -> None:
        files = resources.files(FOLDER, FILE)[:1]
        version = digest(code_digest("lexicon/choice_counts.py"), *files)
        self._table = KeyedTable("choices", version, lambda: _rows(files))
        self.of = lru_cache(_REMEMBERED)(self._read)

    def _read(self, word: str) -> Counts | None:
        """`word` is a name; a particle's has its kind too."""
        buckets = self._table.get(word)
        return Counts(buckets) if buckets else None


def _bucket(cue: str, buckets: int) -> int:
    return zlib.crc32(cue.encode(errors="replace")) % buckets


def _rows(files: list[RuleFile]) -> Rows:
    rows: dict[str, dict[str, dict[str, str]]] = defaultdict(dict)
    for source in (source for file in files for source in file.lines()):
        try:
            word, key, *fields = source.text.split("\t")
            for cue, count in zip(fields[::2], fields[1::2], strict=True):
                if not 0 < float(count) < float("inf"):
                    raise ValueError
                rows[word].setdefault(cue, {})[key] = count
        except ValueError as error:
            raise RuleError(source, "expected WORD, ENGLISH, then pairs of CUE and COUNT, between tabs") from error
    for word, cues in rows.items():
        buckets = [""] * (1 + len(cues) // _CUES_A_BUCKET)
        for cue, counts in cues.items():
            buckets[_bucket(cue, len(buckets))] += "\t".join([f"\n{cue}", *map("\t".join, counts.items())])
        yield word, tuple(buckets)
