"""Translating parcels of turns, here or in other processes. A parcel's results depend on nothing outside it."""

from __future__ import annotations

import contextlib
import gc
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Protocol

from sltrans.errors import SltransError
from sltrans.files.dialogues import Dialogues, Earlier
from sltrans.translator import Result, Translator
from sltrans.turn import Turn

if TYPE_CHECKING:
    from concurrent.futures import ProcessPoolExecutor

Parcel = list[tuple[Turn, Earlier]]
Pending = Callable[[], list[Result]]  # waits for the results

_GROUP = 1_500  # characters whose structures are in memory together

_dialogues: Dialogues | None = None  # in a worker process


class CutShort(SltransError):
    """The run stopped for a reason outside its input and rules, so it can be resumed."""


class Workers(Protocol):
    capacity: int  # the parcels to keep in hand

    def submit(self, parcel: Parcel) -> Pending: ...
    def close(self) -> None: ...


def translate_parcel(dialogues: Dialogues, parcel: Parcel) -> list[Result]:
    results: list[Result] = []
    for group in _groups(parcel):
        dialogues.translate(group)
        for turn, _ in group:
            results.append(Result.of(turn))
            turn.sentences = []
        gc.collect(0)  # Now, when all that is young is either garbage or a memo.
    return results


def _groups(parcel: Parcel) -> Iterator[Parcel]:
    start = characters = 0
    for end, (turn, _) in enumerate(parcel, 1):
        characters += len(turn.ja)
        if characters >= _GROUP or end == len(parcel):
            yield parcel[start:end]
            start, characters = end, 0


def core_count() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class LocalWorkers:
    """The first parcel is translated here, so that a short file needs no workers and forked ones start warm."""

    def __init__(self, translator: Translator, jobs: int) -> None:
        self._translator, self._jobs = translator, jobs
        self._dialogues = Dialogues(translator)
        self._pool: ProcessPoolExecutor | None = None
        self._warm = False
        self.capacity = 1 if jobs == 1 else 4 * jobs

    def submit(self, parcel: Parcel) -> Pending:
        if self._jobs == 1 or not self._warm:
            self._warm = True
            results = translate_parcel(self._dialogues, parcel)
            return lambda: results
        self._pool = self._pool or self._start()
        with _deaths_reported():
            future = self._pool.submit(_work, parcel)

        def wait() -> list[Result]:
            with _deaths_reported():
                return future.result()

        return wait

    def close(self) -> None:
        if self._pool is not None:
            self._pool.shutdown(cancel_futures=True)

    def _start(self) -> ProcessPoolExecutor:
        import multiprocessing
        from concurrent.futures import ProcessPoolExecutor

        forks = sys.platform == "linux"
        context = multiprocessing.get_context("fork" if forks else "spawn")
        given = (self._dialogues if forks else None, self._translator.glossaries, self._translator.rules)
        return ProcessPoolExecutor(self._jobs, context, _begin_work, given)


@contextlib.contextmanager
def _deaths_reported() -> Iterator[None]:
    from concurrent.futures import BrokenExecutor

    try:
        yield
    except BrokenExecutor as error:
        raise CutShort("a worker process died, perhaps for lack of memory") from error


def _begin_work(inherited: Dialogues | None, glossaries: tuple[Path, ...], rules: Path | None) -> None:
    global _dialogues
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The parent decides what Ctrl-C does.
    threading.Thread(target=_end_with_parent, daemon=True).start()
    _dialogues = inherited or Dialogues(Translator(glossaries, rules))
    gc.freeze()  # The collector would touch, and so copy, every page shared with the parent.


def _end_with_parent() -> None:
    import multiprocessing

    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _work(parcel: Parcel) -> list[Result]:
    assert _dialogues is not None
    return translate_parcel(_dialogues, parcel)
