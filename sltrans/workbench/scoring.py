"""The report of `eval`: scores, coverage, gaps, and the changes since a baseline."""

from __future__ import annotations

import re
from collections import Counter, defaultdict, deque
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from sacrebleu.metrics import BLEU, CHRF

from sltrans.errors import SltransError
from sltrans.files.reading import read_rows
from sltrans.pipeline import Pipeline
from sltrans.workbench.display import counted, section, table
from sltrans.workbench.evaluation import MILESTONES, Outcome

_JAPANESE = re.compile("[\u3041-\u30ff\u3400-\u9fff]+")


def report(outcomes: Sequence[Outcome], top: int) -> Iterator[str]:
    """`top` is the length of each list of commonest things. At 0 the report quotes nothing of the corpus."""
    yield from section("Scores", _scores(outcomes))
    yield from section("Cases", _groups(outcomes))
    yield from section("By stage", _stages(outcomes))
    yield from section("Coverage", _coverage(outcomes))
    warnings = [warning for outcome in outcomes if outcome.turn.status != "full" for warning in outcome.turn.warnings]
    lists = {
        "unknown words": (word for outcome in outcomes for word in outcome.unknown_words),
        "words that only JMdict has": (word for outcome in outcomes for word in outcome.dictionary_words),
        "fragments and losses": warnings,
        "kinds of warning": (_JAPANESE.sub("…", warning) for warning in warnings),
    }
    for title, found in lists.items():
        yield from section(f"Commonest {title}", table([(n, text) for text, n in Counter(found).most_common(top)]))


def _share(part: int, whole: int) -> list[str]:
    return [f"{part / whole:6.1%}" if whole else "-", f"{part:,}/{whole:,}"]


def _corpus_scores(pairs: Sequence[tuple[str, str]]) -> list[tuple[str, float, str]]:
    """The name, score and signature of each metric, for pairs of translation and reference."""
    translations, references = zip(*pairs, strict=True)
    metrics = {"chrF": CHRF(), "BLEU": BLEU(force=True)}
    scores = {name: metric.corpus_score(translations, [references]).score for name, metric in metrics.items()}
    return [(name, scores[name], str(metric.get_signature())) for name, metric in metrics.items()]


def _scores(outcomes: Sequence[Outcome]) -> list[str]:
    pairs = [(outcome.turn.translation, outcome.item.reference) for outcome in outcomes if outcome.item.reference]
    return table([(name, f"{score:.2f}", made) for name, score, made in _corpus_scores(pairs)]) if pairs else []


def _groups(outcomes: Sequence[Outcome]) -> list[str]:
    sizes = Counter(outcome.item.group for outcome in outcomes if outcome.item.group)
    passed = Counter(outcome.item.group for outcome in outcomes if outcome.item.group and not outcome.faults)
    rows = [[group, *_share(passed[group], size)] for group, size in sizes.items()]
    return table([*rows, ["all", *_share(passed.total(), sizes.total())]]) if rows else []


def _stages(outcomes: Sequence[Outcome]) -> list[str]:
    counts = {title: sum(stage in outcome.whole for outcome in outcomes) for stage, title in MILESTONES.items()}
    counts["errors"] = sum(outcome.turn.status == "error" for outcome in outcomes)
    return table([[title, *_share(count, len(outcomes))] for title, count in counts.items()])


def _coverage(outcomes: Sequence[Outcome]) -> list[str]:
    words = sum(outcome.content_words for outcome in outcomes)
    looked_up = sum(len(outcome.dictionary_words) for outcome in outcomes)
    unknown = sum(len(outcome.unknown_words) for outcome in outcomes)
    return table(
        [
            ["turns answered by fixed text", *_share(sum(outcome.fixed_text for outcome in outcomes), len(outcomes))],
            ["content words with a line of ours", *_share(max(0, words - looked_up - unknown), words)],
            ["content words from JMdict", *_share(looked_up, words)],
            ["content words unknown", *_share(unknown, words)],
        ]
    )


def unfired(pipeline: Pipeline, outcomes: Sequence[Outcome], *, listed: bool) -> list[str]:
    rules = [rule.source for rule in pipeline.parse.rules]
    rules += sorted(rule.source for rule in pipeline.transfer.engine.rulebook.rules if not rule.is_main)
    fired = set[tuple[str, int]]().union(*(outcome.fired for outcome in outcomes))
    idle = [source for source in rules if source[:2] not in fired]
    lines = [f"{len(idle)} of {len(rules)} parse and transfer rules"]
    return section("Never fired", lines + (table([(source, source.text) for source in idle]) if listed else []))


def failures(outcomes: Iterable[Outcome]) -> list[str]:
    """Each case that fails, and each other turn that is not full."""
    lines: list[str] = []
    for outcome in outcomes:
        turn, case = outcome.turn, outcome.item
        if outcome.faults if case.group else turn.status != "full":
            lines += [" / ".join([*(said.ja for said in case.context or ()), turn.ja]), f"  got  {turn.translation}"]
            lines += [f"  want {case.reference}", *(f"  ! {fault[:100]}" for fault in outcome.faults + turn.warnings)]
    return section("Failures", lines)


def read_baseline(path: Path) -> list[dict[str, Any]]:
    rows = [row.flat() | {"ja": row.ja} for row in read_rows(path) if row.ja]
    if not rows or not all(isinstance(row.get("translation", 0), str | None) for row in rows):
        raise SltransError(f"{path} is not a file of results; write one with `eval -o` or `batch`")
    return rows


def changes(outcomes: Sequence[Outcome], baseline: Sequence[dict[str, Any]], top: int) -> Iterator[str]:
    """Turns are paired by their Japanese. A case that now passes or fails comes first; then by sentence chrF."""
    waiting: dict[str, deque[dict[str, Any]]] = defaultdict(deque)
    for row in baseline:
        waiting[row["ja"]].append(row)
    pairs = [(new, waiting[new.turn.ja].popleft()) for new in outcomes if waiting[new.turn.ja]]
    if not pairs:
        raise SltransError("the baseline has none of these turns")
    chrf, moved = CHRF(), []
    for new, old in pairs:
        before, now = old["translation"] or "", new.turn.translation
        verdict = bool(old["faults"]) - bool(new.faults) if "faults" in old else 0
        if verdict or before != now:
            was, gets = (chrf.sentence_score(text, [new.item.reference]).score for text in (before, now))
            moved.append(((verdict, gets - was), new, before))
    better = sorted((move for move in moved if move[0] > (0, 0)), key=lambda move: move[0], reverse=True)
    worse = sorted((move for move in moved if move[0] < (0, 0)), key=lambda move: move[0])
    summary = [
        f"{counted(len(pairs), 'turn')} compared: {len(moved)} changed, {len(better)} better, {len(worse)} worse"
    ]
    if scored := [(new, old) for new, old in pairs if new.item.reference]:
        olds = _corpus_scores([(old["translation"] or "", new.item.reference) for new, old in scored])
        news = _corpus_scores([(new.turn.translation, new.item.reference) for new, _ in scored])
        summary += (f"{a[0]} {a[1]:.2f} -> {b[1]:.2f} ({b[1] - a[1]:+.2f})" for a, b in zip(olds, news, strict=True))
    for title, moves in (("Better", better), ("Worse", worse)):
        yield from section(title, (line for move in moves[:top] for line in _move_lines(*move)))
    yield from section("Against the baseline", summary)


def _move_lines(gain: tuple[int, float], new: Outcome, before: str) -> list[str]:
    verdict = {1: "now passes, ", 0: "", -1: "now fails, "}[gain[0]]
    title = f"{new.turn.ja}  ({verdict}chrF {gain[1]:+.1f})"
    return [title, f"  - {before}", f"  + {new.turn.translation}", f"  = {new.item.reference}"]
