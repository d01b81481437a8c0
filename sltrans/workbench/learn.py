"""Learn the tables of `lexicons/learned/` from pairs of sentences."""

from __future__ import annotations

import json
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

from sltrans.errors import SltransError
from sltrans.lexicon import choice_counts, gloss_counts, ngrams
from sltrans.lexicon.word_lists import RewriteTable, WordSets
from sltrans.pipeline import Pipeline
from sltrans.resources import Resources
from sltrans.workbench.learn_choices import choice_lines
from sltrans.workbench.learn_glosses import gloss_lines
from sltrans.workbench.rough_reading import RoughReader

_TOKEN = re.compile(r"[^\W_]+(?:(?:['-]|(?<=\d)[.,:](?=\d))[^\W_]+)*|[.,?!;:]")
_LEAST_COUNT = 2  # a sequence seen once is mostly noise, and there are very many


def learn_tables(pairs: Iterable[tuple[str, str]], out: Path) -> None:
    """Write gloss counts, choices and trigrams into the directory `out`. The same pairs give the same bytes."""
    resources = Resources()
    expansions = RewriteTable(resources, "lexicons/english", "expansions.txt")
    corpus = [
        (japanese, _TOKEN.findall(expansions.chain("expand", english.lower().replace("’", "'"))))
        for japanese, english in sorted(set(pairs))
    ]
    if not corpus:
        raise SltransError("there are no pairs of sentences to learn from")
    _write(out / gloss_counts.FILE, gloss_lines(corpus, resources))
    _write(out / ngrams.FILE, _trigram_lines(words for _, words in corpus))
    _write(out / choice_counts.FILE, _choice_lines(corpus, resources))


def _choice_lines(corpus: list[tuple[str, list[str]]], resources: Resources) -> Iterator[str]:
    lexicon, table = Pipeline(rules=resources).lexicon, WordSets(resources, "rules/workbench", "choices.txt")
    reader = RoughReader(lexicon, table)
    return choice_lines([(reader.words(japanese), english) for japanese, english in corpus], lexicon, table)


def read_pairs(corpus: Path) -> Iterator[tuple[str, str]]:
    """The fields `ja` and `en` of each row of a JSON Lines file."""
    try:
        lines = corpus.read_text("utf-8-sig").split("\n")
    except OSError as error:
        raise SltransError(f"cannot read {corpus}: {error.strerror}") from error
    except UnicodeDecodeError as error:
        raise SltransError(f"cannot read {corpus}: it is not UTF-8") from error
    for number, line in enumerate(lines, 1):
        try:
            row = json.loads(line) if line.strip() else None
        except ValueError as error:
            raise SltransError(f"{corpus}:{number}: this line is not JSON") from error
        match row:
            case {"ja": str(japanese), "en": str(english)}:
                yield japanese, english
            case _ if line.strip():
                raise SltransError(f"{corpus}:{number}: expected an object with the text fields ja and en")


def _trigram_lines(sentences: Iterable[list[str]]) -> Iterator[str]:
    counts: Counter[tuple[str, ...]] = Counter()
    for words in sentences:
        for length in (1, 2, 3):
            counts.update(zip(*(words[start:] for start in range(length)), strict=False))
    followers = defaultdict(list)
    for sequence in sorted(sequence for sequence, count in counts.items() if count >= _LEAST_COUNT):
        followers[sequence[:-1]].append(f"{sequence[-1]} {counts[sequence]}")
    yield "# CONTEXT, a tab, then pairs of WORD and COUNT. Written by `sltrans learn tables`."
    for context in sorted(followers):
        yield f"{' '.join(context)}\t{' '.join(followers[context])}"


def _write(path: Path, lines: Iterable[str]) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes("".join(f"{line}\n" for line in lines).encode())
    except OSError as error:
        raise SltransError(f"cannot write {path}: {error.strerror}") from error
