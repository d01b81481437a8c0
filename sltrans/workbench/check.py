"""Finds every fault of the rules and lexicons in one run."""

from __future__ import annotations

import multiprocessing
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import NamedTuple

from sltrans.errors import RuleError, SltransError, Source
from sltrans.lexicon.line import Line
from sltrans.pipeline import Pipeline
from sltrans.workbench.check_examples import ExampleChecker, examples_of
from sltrans.workbench.check_lines import LineChecker
from sltrans.workbench.lenient import Setup, load
from sltrans.workbench.rule_files import RULE_KINDS, rule_files

Task = Line | tuple[Source, Source]  # a lexicon line, or a rule and its example
_BATCH = 200
_WORTH_A_PROCESS = 2000  # tasks


class Findings(NamedTuple):
    faults: list[RuleError]
    lines: int = 0
    examples: int = 0
    complete: bool = True  # False if the faults kept the examples and lines from being run


class _Checker:
    def __init__(self, pipeline: Pipeline) -> None:
        self._lines, self._examples = LineChecker(pipeline), ExampleChecker(pipeline)

    def run(self, tasks: Sequence[Task]) -> list[RuleError]:
        found = (self._lines.faults(t) if isinstance(t, Line) else self._examples.faults(*t) for t in tasks)
        return [fault for faults in found for fault in faults]


_worker: list[_Checker] = []


def _start_worker(setup: Setup) -> None:
    _worker.append(_Checker(setup.pipeline()))


def _work(tasks: Sequence[Task]) -> list[RuleError]:
    return _worker[0].run(tasks)


def check(
    paths: Sequence[Path] = (), glossaries: Sequence[Path] = (), rules: Path | None = None, jobs: int = 1
) -> Findings:
    """With `paths`, only those files' lines and examples are run. A fault that stops loading is always reported."""
    paths = [file for path in paths for file in _files_at(path)]
    setup = Setup(rules, list(glossaries))
    setup.include(paths)
    pipeline, faults = load(setup)
    if pipeline is None:
        return Findings(_in_order(faults), complete=False)
    chosen = {path.resolve() for path in paths}
    files = [file for file in rule_files(pipeline) if not paths or file.path.resolve() in chosen]
    names = {file.name for file in files}
    faults = [fault for fault in faults if fault.source.file in names or fault.source.file in setup.omitted]
    lexicons = [file for file in files if file in pipeline.lexicon.files]
    lines = [line for line in pipeline.lexicon.all_lines() if line.source.file in names] if lexicons else []
    examples = [example for file in files if file not in lexicons for example in examples_of(file)]
    tasks: list[Task] = [*examples, *lines]
    jobs = min(jobs, 1 + len(tasks) // _WORTH_A_PROCESS)
    if jobs == 1:
        faults += _Checker(pipeline).run(tasks)
    else:
        batches = [tasks[start : start + _BATCH] for start in range(0, len(tasks), _BATCH)]
        with ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), _start_worker, (setup,)) as pool:
            faults += (fault for found in pool.map(_work, batches) for fault in found)
    return Findings(_in_order(faults), len(lines), len(examples))


def _files_at(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    if files := [file for file in sorted(path.rglob("*")) if file.suffix in (".lex", *RULE_KINDS)]:
        return files
    raise SltransError(f"{path} holds no rule or lexicon file")


def _in_order(faults: list[RuleError]) -> list[RuleError]:
    return sorted({fault.args: fault for fault in faults}.values(), key=lambda fault: fault.source)
