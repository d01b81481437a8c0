"""Workers on a Dask cluster."""

from __future__ import annotations

import asyncio
import logging
import threading
from concurrent.futures import CancelledError
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from sltrans.errors import SltransError
from sltrans.files.dialogues import Dialogues
from sltrans.files.workers import CutShort, Parcel, Pending, translate_parcel
from sltrans.translator import Result, Translator

_CONNECT_SECONDS = 10
_WORKER_SECONDS = 60
_ONE_AT_A_TIME = threading.Lock()  # A Dask worker may have several threads, and a translator is for one.


class _Job(NamedTuple):
    glossaries: tuple[Path, ...]
    rules: Path | None
    version: str
    run: str  # A worker that outlives a run reads the files afresh for the next.


class ClusterWorkers:
    def __init__(self, translator: Translator, address: str) -> None:
        try:
            import distributed
        except ImportError as error:
            raise SltransError("--scheduler needs Dask: install sltrans[cluster]") from error
        logging.getLogger("distributed").setLevel(logging.CRITICAL)
        self._address = address
        self._failures = (OSError, CancelledError, distributed.KilledWorker)
        try:
            self._client: Any = distributed.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError) as error:
            raise SltransError(f"cannot reach a Dask scheduler at {address}: {error}") from error
        glossaries = tuple(path.absolute() for path in translator.glossaries)
        self._job = _Job(
            glossaries, translator.rules and translator.rules.absolute(), translator.version, self._client.id
        )
        try:
            self.capacity = 4 * self._check_workers()
        except BaseException:
            self.close()
            raise

    def submit(self, parcel: Parcel) -> Pending:
        try:
            future = self._client.submit(_work, _Sealed(self._job, parcel), pure=False)
        except Exception as error:  # Dask raises a bare Exception once its scheduler is gone.
            raise CutShort(f"lost the cluster at {self._address}: {error}") from error

        def wait() -> list[Result]:
            try:
                return list(future.result())
            except self._failures as error:
                raise CutShort(f"the cluster at {self._address} failed: {error}") from error

        return wait

    def close(self) -> None:
        self._client.close()

    def _check_workers(self) -> int:
        """Their number. One that joins later is checked when it gets its first parcel."""
        try:
            self._client.wait_for_workers(1, timeout=_WORKER_SECONDS)
        except TimeoutError as error:
            raise SltransError(f"no worker joined {self._address} in {_WORKER_SECONDS} seconds") from error
        try:
            answers = self._client.run(_check, self._job, on_error="return")
        except Exception as error:
            raise SltransError(f"the workers of {self._address} cannot run sltrans: {error}") from error
        faults = {worker: answer for worker, answer in answers.items() if answer and not isinstance(answer, OSError)}
        if faults:
            raise SltransError("\n".join(f"refused the worker {name}: {why}" for name, why in sorted(faults.items())))
        return max(1, len(answers))


class _Sealed:
    """Dask searches lists and tuples for tasks, and would rebuild ours."""

    def __init__(self, job: _Job, parcel: Parcel) -> None:
        self.job, self.parcel = job, parcel


@lru_cache(2)
def _dialogues(job: _Job) -> Dialogues:
    translator = Translator(job.glossaries, job.rules)
    if translator.version != job.version:
        raise SltransError(f"a worker's rules differ from this run's: it has {translator.version}, not {job.version}")
    return Dialogues(translator)


async def _check(job: _Job) -> None:
    """In a thread, since a first run compiles the cache and the worker must go on answering its scheduler."""
    await asyncio.to_thread(_work, _Sealed(job, []))


def _work(sealed: _Sealed) -> list[Result]:
    with _ONE_AT_A_TIME:
        return translate_parcel(_dialogues(sealed.job), sealed.parcel)
