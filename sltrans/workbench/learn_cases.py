"""Counts which nouns go with which predicates, from the phrases whose head is not in doubt."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

from sltrans.errors import SltransError
from sltrans.files.reading import read_rows
from sltrans.fs.node import Node
from sltrans.parsing.chart import Signature
from sltrans.parsing.signatures import Signer
from sltrans.parsing.usage import FILE
from sltrans.pipeline import Pipeline
from sltrans.tables import Table
from sltrans.turn import Turn

_HEADER = (
    "# Written by `sltrans learn cases`. A word and a particle; then the nouns and :classes that came before them,\n"
    "# each with its count. * is the total.\n"
)
_COMMON = 3  # a word seen less often than this says nothing


def learn_cases(corpora: Iterable[Path], out: Path) -> int:
    """Only `morph` is run, so the counts never depend on an earlier table. Returns the number of rows."""
    pipeline = Pipeline()
    signer = Signer(pipeline.resources, pipeline.lexicon)
    evidence = Table(pipeline.resources.lines("rules/analysis", "evidence.table"))
    counts: dict[str, dict[str, Counter[str]]] = defaultdict(lambda: defaultdict(Counter))
    for text in (row.turn().ja for corpus in corpora for row in read_rows(corpus)):
        for sentence in pipeline.run(Turn(text), until="morph").sentences:
            phrases = sentence.fs.get("phrases", [])
            for head, particle, noun in _pairs(phrases, signer.signatures(phrases), evidence):
                counts[head["reln"]][particle].update(["*", *_keys(noun)])
    rows = [
        "\t".join([word, particle, *(f"{key}\t{count}" for key, count in sorted(fillers.items()))])
        for word, particles in sorted(counts.items())
        if sum(fillers["*"] for fillers in particles.values()) >= _COMMON and word.isprintable() and "#" not in word
        for particle, fillers in sorted(particles.items())
    ]
    if not rows:
        raise SltransError(f"no word had {_COMMON} or more dependents; give a larger corpus")
    try:
        out.mkdir(parents=True, exist_ok=True)
        (out / FILE).write_text(_HEADER + "".join(f"{row}\n" for row in rows), encoding="utf-8")
    except OSError as error:
        raise SltransError(f"cannot write {out / FILE}: {error.strerror}") from error
    return len(rows)


def _keys(noun: Node) -> list[str]:
    """Names and numbers count for their class alone."""
    plain = "literal" not in noun and "unknown" not in noun and noun["reln"].isalpha()
    return [noun["reln"]] * plain + ([f":{noun['class']}"] if "class" in noun else [])


def _pairs(phrases: list[Node], signatures: list[Signature], evidence: Table) -> Iterator[tuple[Node, str, Node]]:
    """Each phrase is offered the next phrase and the next predicate, and evidence.table says whether that counts."""
    for position, own in enumerate(signatures[:-1]):
        later = range(position + 1, len(signatures))
        predicate = next((n for n in later if "VP" in signatures[n].tags), position + 1)
        start = max((n + 1 for n in range(position) if "VP" in signatures[n].tags), default=0)
        beside = [f"beside:{signatures[n].particle}" for n in range(start, predicate) if n != position]
        for head in dict.fromkeys((position + 1, predicate)):
            tags = [*own.tags, *beside, *(f"head:{tag}" for tag in signatures[head].tags)]
            tags += ["adjacent"] * (head == position + 1) + ["head:last"] * (head == later[-1])
            for particle in evidence.outcome(tags):
                if particle != "-":
                    yield (
                        phrases[head]["word"],
                        own.particle if particle == "=" else particle,
                        phrases[position]["word"],
                    )
