"""Measures speed and memory, and prints one table. Exits with 1 if a bar is missed. See docs/speed.md."""

from __future__ import annotations

import argparse
import os
import platform
import sys
import tempfile
from pathlib import Path

import inputs
from installation import build_wheel
from measures import Bench, Figure

MEASURES = ("compile", "rate", "stages", "cold", "edit", "input", "jobs", "lexicon")
_VERDICTS = {True: "yes", False: "NO", None: ""}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("measures", nargs="*", metavar="MEASURE", help=f"any of {', '.join(MEASURES)}; by default all")
    parser.add_argument("--turns", type=int, default=1_500, help="the input that is taken ten times (default: 1500)")
    parser.add_argument("--baseline", type=int, default=256, metavar="N", help="its sentences, or 0 (default: 256)")
    parser.add_argument("--cache", type=Path, help="keep the compiled cache here, to spare later runs the compiling")
    parser.add_argument("--wheel", type=Path, help="measure this wheel, instead of building one")
    given = parser.parse_args()
    if unknown := [name for name in given.measures if name not in MEASURES]:
        parser.error(f"unknown measure {unknown[0]}; choose from {', '.join(MEASURES)}")
    if given.turns < 25 or given.baseline < 0:
        parser.error("--turns must be at least 25, and --baseline at least 0")

    print(f"{_processor()}, {os.cpu_count()} cores, {platform.system()}, Python {platform.python_version()}")
    print(f"Text: {', '.join(path.stem for path in inputs.corpus_files())}\n")
    _show("Measure", "Figure", "Bar", "Holds")
    _show("---", "---", "---", "---")
    figures: list[Figure] = []
    with tempfile.TemporaryDirectory(prefix="sltrans-bench-") as scratch:
        wheel, cache = given.wheel or build_wheel(Path(scratch, "wheel")), given.cache or Path(scratch, "cache")
        bench = Bench(wheel, Path(scratch), cache.resolve(), given.turns, given.baseline)
        for name in MEASURES:
            for figure in getattr(bench, name)() if name in (given.measures or MEASURES) else ():
                figures.append(figure)
                _show(*figure[:3], _VERDICTS[figure.holds])
    sys.exit(any(figure.holds is False for figure in figures))


def _show(measure: str, value: str, bar: str, holds: str) -> None:
    print(f"| {measure:<54} | {value:<32} | {bar:<25} | {holds:<5} |", flush=True)


def _processor() -> str:
    described = Path("/proc/cpuinfo")
    lines = described.read_text().splitlines() if described.exists() else []
    return next((line.partition(": ")[2] for line in lines if line.startswith("model name")), platform.machine())


if __name__ == "__main__":
    main()
