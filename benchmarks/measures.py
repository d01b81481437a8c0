"""Each measure, with its bar."""

from __future__ import annotations

import importlib.util
import itertools
import json
import shutil
import statistics
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import inputs
from installation import ROOT, Installation, Usage

TURN = "昨日頼んだ３つの資料を送ってください。"
_COLD_STARTS = 9
_WARMING_TURNS = 100
_BASELINE = inputs.SHARED / "neural_baseline.py"
# Each is added to the largest file of its kind.
_EDITS = {
    "lexicon": ("lexicons/**/*.lex", "ベンチマーク表 => benchmark table"),
    "parse rule": ("rules/analysis/*.lfg", "# edited"),
    "context rule": ("rules/context/*.table", "# edited"),
    "transfer rule": ("rules/transfer/**/*.rules", "# edited"),
    "set of words": ("rules/transfer/sets.rules", "define BENCHMARKED table chart"),
    "English grammar": ("rules/english/*.hpsg", "# edited"),
    "normal forms": ("rules/analysis/normal_forms.table", "# edited"),
    "spellings": ("rules/analysis/spellings.table", "# edited"),
}


class Figure(NamedTuple):
    measure: str
    value: str
    bar: str = ""
    holds: bool | None = None  # None if there is nothing to compare with


def at_most(measure: str, value: float, bar: float, unit: str, detail: str = "") -> Figure:
    shown = f"{value:.0f}" if value >= 100 else f"{value:.2f}"
    return Figure(measure, f"{shown} {unit}{f' ({detail})' if detail else ''}", f"≤ {bar:g} {unit}", value <= bar)


def within(measure: str, usage: Usage, seconds: float) -> Figure:
    return at_most(measure, usage.wall, seconds, "s", f"{usage.cpu:.2f} s of CPU")


class Bench:
    """Runs that several measures share are made once."""

    def __init__(self, wheel: Path, scratch: Path, cache: Path, scale_turns: int, baseline_turns: int) -> None:
        self._scratch, self._scale_turns, self._baseline_turns = scratch, scale_turns, baseline_turns
        self._wheel, self._product = wheel, Installation(wheel, scratch / "product", cache)
        self._rows = inputs.read_turns(inputs.corpus_files())
        self._corpus = inputs.write_turns(scratch / "corpus.jsonl", self._rows)

    def compile(self) -> Iterator[Figure]:
        fresh = Installation(self._wheel, self._scratch / "fresh", self._scratch / "empty-cache")
        yield within("Compiling the cache from nothing", fresh.translate(TURN), 60)
        shutil.copytree(fresh.cache, self._product.cache, dirs_exist_ok=True)

    def rate(self) -> Iterator[Figure]:
        run = self._warm.batch(self._corpus)
        rate, kind = len(self._rows) / run.cpu, "compiled" if self._product.is_compiled else "NOT COMPILED"
        figure = Figure(f"Turns per CPU second, start-up included ({len(self._rows):,} turns)", f"{rate:.0f} ({kind})")
        if neural := self._baseline_rate("batch32_beam1"):
            figure = figure._replace(bar=f"≥ 2 × {neural:.0f} (batch32_beam1)", holds=rate >= 2 * neural)
        yield figure
        if self._product.is_compiled:
            plain = Installation(self._wheel, self._scratch / "plain", self._product.cache, plain=True).batch(
                self._corpus
            )
            same = plain.output == run.output
            value = f"{len(self._rows) / plain.cpu:.0f} ({'the same' if same else 'DIFFERENT'} output)"
            yield Figure("The same in plain Python", value, "the same output", same)

    def stages(self) -> Iterator[Figure]:
        found = json.loads(self._warm.python(ROOT / "benchmarks" / "stages.py", self._corpus).output)
        slow, turns = 1000 * statistics.quantiles(found["turns"], n=100)[-1], len(found["turns"])
        figure = Figure("99th-percentile time of a turn", f"{slow:.1f} ms")
        if neural := self._baseline_rate("batch1_beam4"):
            figure = figure._replace(bar=f"< {1000 / neural:.0f} ms (batch1_beam4)", holds=slow < 1000 / neural)
        yield figure
        for stage, seconds in found["seconds"].items():
            steps = found["steps"].get(stage, 0) / turns
            yield Figure(f"Mean for a turn: {stage}", f"{1000 * seconds / turns:.2f} ms, {steps:.0f} steps")

    def cold(self) -> Iterator[Figure]:
        imports = "import click, fugashi, sqlite3"
        pairs = [(self._warm.translate(TURN).wall, self._warm.python("-c", imports).wall) for _ in range(_COLD_STARTS)]
        ours, bare = (1000 * statistics.median(times) for times in zip(*pairs, strict=True))
        detail = f"{ours:.0f} ms, {bare:.0f} ms"
        yield at_most("One turn from a cold process, against bare imports", ours / bare, 6, "×", detail)

    def edit(self) -> Iterator[Figure]:
        copy = self._editable("edited")
        for kind, (pattern, line) in _EDITS.items():
            path = max(sorted(copy.data.glob(pattern)), key=lambda path: path.stat().st_size)
            with path.open("a", encoding="utf-8") as file:
                file.write(f"\n{line}\n")
            yield within(f"Next translation after an edit: {kind}", copy.translate(TURN), 2)

    def input(self) -> Iterator[Figure]:
        once, tenfold = self._warm.batch(self._generated(1)), self._tenfold
        sizes = f"{self._scale_turns:,} and {10 * self._scale_turns:,} turns"
        yield at_most("Time at ten times the input", tenfold.cpu / once.cpu, 11, "×", sizes)
        yield at_most("Peak memory of one process", max(once.peak_mb, tenfold.peak_mb), 300, "MB")
        yield at_most("Peak memory at ten times the input", tenfold.peak_mb / once.peak_mb, 1.2, "×")

    def jobs(self) -> Iterator[Figure]:
        one, two = self._tenfold, self._warm.batch(self._generated(10), jobs=2)
        same, gain = one.output == two.output, one.wall / two.wall
        value = f"{gain:.2f} × ({'the same' if same else 'DIFFERENT'} output)"
        yield Figure("--jobs 2 against --jobs 1", value, "≥ 1.7 ×", same and gain >= 1.7)

    def lexicon(self) -> Iterator[Figure]:
        larger = self._editable("larger")
        inputs.write_more_lexicon(larger.data / "lexicons" / "generated", 10)
        larger.translate(TURN)
        text = inputs.write_turns(self._scratch / "sample.jsonl", self._rows[: self._scale_turns])
        yield at_most("Time at ten times the lexicon", larger.batch(text).cpu / self._warm.batch(text).cpu, 1.2, "×")

    @cached_property
    def _warm(self) -> Installation:
        """Some tables are compiled only when a word first needs them."""
        self._product.batch(inputs.write_turns(self._scratch / "warming.jsonl", self._rows[:_WARMING_TURNS]))
        return self._product

    def _editable(self, name: str) -> Installation:
        cache = shutil.copytree(self._warm.cache, self._scratch / f"{name}-cache")
        return Installation(self._wheel, self._scratch / name, cache)

    def _generated(self, times: int) -> Path:
        """The shorter file is every tenth run of turns in the longer, so that both hold the same kind of text."""
        rows = self._distinct
        runs = [rows[start : start + 25] for start in range(0, len(rows), 25)]
        return inputs.write_turns(self._scratch / f"times-{times}.jsonl", itertools.chain(*runs[:: 10 // times]))

    @cached_property
    def _distinct(self) -> list[inputs.Row]:
        return list(itertools.islice(inputs.distinct_turns(self._rows), 10 * self._scale_turns))

    @cached_property
    def _tenfold(self) -> Usage:
        return self._warm.batch(self._generated(10))

    def _baseline_rate(self, setting: str) -> float | None:
        return self._baseline[setting]["sentences_per_cpu_s"] if self._baseline else None

    @cached_property
    def _baseline(self) -> Any:
        if not (self._baseline_turns and _BASELINE.exists() and importlib.util.find_spec("ctranslate2")):
            return None
        return json.loads(self._product.python(_BASELINE, self._corpus, "--limit", str(self._baseline_turns)).output)
