"""An English trigram model, read by key."""

from __future__ import annotations

import math
from collections import defaultdict
from functools import cached_property, lru_cache

from sltrans.cache import KeyedTable, Rows
from sltrans.errors import RuleError
from sltrans.resources import Resources, RuleFile, code_digest, digest

FOLDER = "lexicons/learned"
FILE = "trigrams.tsv"

_LIMIT = 4.0
_DISCOUNT = 0.75
_RESERVE = 4.0  # unseen occurrences added to each context, so that a rare one says little
_REMEMBERED = 1 << 13

# For one or two words: the fit of the last after the first; the fit of an unseen word after them all;
# and the fit of the last after the first and a word before that.
_Row = tuple[float, float, dict[str, float]]


class NgramModel:
    """Absolute discounting, interpolated. Counts pruned from the table go to the shorter context."""

    def __init__(self, resources: Resources) -> None:
        self._resources = resources
        self._row = lru_cache(_REMEMBERED)(self._read_row)

    def fit(self, before: str, previous: str, word: str) -> float:
        """log P(word | before, previous) − log P(word), clipped; 0 without context or for an unknown word."""
        context = self._row(previous) if previous else None
        if context is None or self._row(word) is None:
            return 0.0
        pair = self._row(f"{previous} {word}")
        if pair and before in pair[2]:
            fit = pair[2][before]
        else:
            longer = self._row(f"{before} {previous}") if before else None
            fit = (pair[0] if pair else context[1]) + (longer[1] if longer else 0.0)
        return -_LIMIT if fit < -_LIMIT else _LIMIT if fit > _LIMIT else fit

    def frequency(self, word: str) -> float:
        """The share of all words that are this one."""
        return float(self._table.get(f" {word}") or 0.0)

    def _read_row(self, words: str) -> _Row | None:
        row: _Row | None = self._table.get(words)
        return row

    @cached_property
    def _table(self) -> KeyedTable:
        files = self._resources.files(FOLDER, FILE)[:1]
        return KeyedTable("trigrams", digest(code_digest("lexicon/ngrams.py"), *files), lambda: _compile(files))


def _read_counts(files: list[RuleFile]) -> dict[tuple[str, ...], dict[str, int]]:
    """The counts of the words that follow each context of no, one or two words."""
    followers: dict[tuple[str, ...], dict[str, int]] = defaultdict(dict)
    for source in (source for file in files for source in file.lines()):
        context, _, rest = source.text.partition("\t")
        fields = rest.split()
        try:
            counts = {word: int(count) for word, count in zip(fields[::2], fields[1::2], strict=True)}
            if min(counts.values()) < 1:
                raise ValueError
        except ValueError as error:
            raise RuleError(source, "expected CONTEXT, a tab, then pairs of WORD and COUNT") from error
        followers[tuple(context.split())].update(counts)
    return followers


def _compile(files: list[RuleFile]) -> Rows:
    followers = _read_counts(files)
    unigrams = followers.pop((), {})
    total = sum(unigrams.values())
    chance = {word: count / total for word, count in unigrams.items()}
    likelihood: dict[tuple[str, ...], float] = {(word,): share for word, share in chance.items()}
    backoff: dict[tuple[str, ...], float] = {}
    befores: dict[tuple[str, ...], dict[str, float]] = defaultdict(dict)
    for context in sorted(followers, key=len):
        if len(context) > 2 or context not in likelihood:
            continue
        counts = followers[context]
        seen = followers.get(context[:-1], unigrams)[context[-1]]
        size = max(seen, sum(counts.values())) + _RESERVE
        spare = 1 - sum(count - _DISCOUNT for count in counts.values()) / size
        backoff[context] = math.log(spare)
        for word, count in counts.items():
            if (shorter := likelihood.get((*context[1:], word))) is None:
                continue
            probability = (count - _DISCOUNT) / size + spare * shorter
            if len(context) == 1:
                likelihood[*context, word] = probability
            else:
                befores[context[1], word][context[0]] = round(math.log(probability / chance[word]), 3)
    yield from ((f" {word}", share) for word, share in chance.items())
    for words, probability in likelihood.items():
        fit = math.log(probability / chance[words[-1]])
        yield " ".join(words), (round(fit, 3), round(backoff.get(words, 0.0), 3), befores.get(words, {}))
