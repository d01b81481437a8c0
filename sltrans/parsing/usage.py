"""What a corpus shows of each word's dependents, as `sltrans learn cases` counted."""

from __future__ import annotations

from collections import defaultdict
from functools import lru_cache

from sltrans.cache import KeyedTable, Rows
from sltrans.errors import RuleError
from sltrans.lexicon.lexicon import Lexicon
from sltrans.resources import Resources, RuleFile, code_digest, digest

FILE = "cases.tsv"
Counts = dict[str, dict[str, int]]  # for each particle, its nouns, its :classes and the total *

_ENOUGH = 4  # subjects, before anything is said of them
_WELL_KNOWN = 30  # dependents, before a particle's absence means something
_RARE = 0.02  # as a share of a word's dependents
_FEW_THINGS, _MANY_THINGS = 0.15, 0.3  # shares of its subjects


class Usage:
    """Turns counts into tags, which the rules weigh."""

    def __init__(self, resources: Resources, lexicon: Lexicon) -> None:
        files = resources.files("lexicons/learned", FILE)[:1]
        self._table = KeyedTable("cases", digest(code_digest("parsing/usage.py"), *files), lambda: _rows(files))
        self._notation = lexicon.notation
        self._counts = lru_cache(1_500)(self._read_counts)
        self.of_word = lru_cache(5_000)(self._of_word)

    def _read_counts(self, word: str) -> tuple[Counts, int]:
        """With the number of all its dependents."""
        counts: Counts = self._table.get(word) or {}
        return counts, sum(fillers["*"] for fillers in counts.values())

    def of_pair(self, noun: str, noun_class: str, particle: str, word: str) -> tuple[str, ...]:
        counts, total = self._counts(word)
        fillers = counts.get(particle, {})
        own, seen = fillers.get("*", 0), fillers.get(noun)
        tags: tuple[str, ...] = () if seen is None else ("seen", "seen-often") if seen >= _ENOUGH else ("seen",)
        if fillers and fillers.get(f":{noun_class}", 0) >= max(2.0, own * 0.1):
            tags += ("class-seen",)
        if total >= _WELL_KNOWN and own < total * _RARE:
            tags += ("rare-particle",)
        return tags

    def _of_word(self, word: str) -> tuple[str, ...]:
        """Whether its subjects are people or things."""
        counts, _ = self._counts(word)
        subjects = counts.get(self._notation.particle_of["agen"], {})
        classes = [(self._notation.classes.above(key[1:]), count) for key, count in subjects.items() if key[0] == ":"]
        total = sum(count for _, count in classes)
        things = sum(count for above, count in classes if "animate" not in above and "time" not in above)
        if total >= _ENOUGH and things >= total * _MANY_THINGS:
            return ("by-things",)
        return ("by-people",) if total >= _ENOUGH and things < min(total * _FEW_THINGS, _WELL_KNOWN) else ()


def _rows(files: list[RuleFile]) -> Rows:
    rows: dict[str, Counts] = defaultdict(dict)
    for source in (source for file in files for source in file.lines()):
        try:
            word, particle, *fields = source.text.split("\t")
            rows[word][particle] = {key: int(count) for key, count in zip(fields[::2], fields[1::2], strict=True)}
            if "*" not in rows[word][particle] or "" in rows[word][particle]:
                raise ValueError
        except ValueError as error:
            raise RuleError(
                source, "expected WORD, PARTICLE, then pairs of NOUN and COUNT with * among them"
            ) from error
    return rows.items()
