"""The results of an unfinished run, kept beside its output so that it can be resumed."""

from __future__ import annotations

import contextlib
import errno
import json
import os
import sys
from collections.abc import Iterator
from pathlib import Path

from sltrans.errors import SltransError
from sltrans.translator import Result


class Journal:
    """A line that says what the run was given, then one for each row's result."""

    def __init__(self, path: Path, signature: dict[str, str], *, resume: bool) -> None:
        self.path = path
        self._file = open(os.open(path, os.O_RDWR | os.O_CREAT, 0o666), "r+b")  # noqa: SIM115
        try:
            self._lock()
            self._begin(signature, resume)
        except BaseException:
            self.close()
            raise

    def results(self) -> Iterator[Result]:
        """Those already there. Read them to the end before adding more: a torn last line is then cut off."""
        while True:
            position, line = self._file.tell(), self._file.readline()
            try:
                result = Result(*json.loads(line)) if line.endswith(b"\n") else None
            except (ValueError, TypeError):
                result = None
            if result is None:
                self._file.seek(position)
                self._file.truncate()
                return
            yield result

    def add(self, results: list[Result]) -> None:
        self._file.write("".join(f"{json.dumps(result)}\n" for result in results).encode())
        self._file.flush()

    def close(self) -> None:
        with contextlib.suppress(OSError):  # On a full disk, closing fails as the last write did.
            self._file.close()

    def _lock(self) -> None:
        if sys.platform != "win32":
            try:
                os.lockf(self._file.fileno(), os.F_TLOCK, 0)
            except OSError as error:
                if error.errno in (errno.EACCES, errno.EAGAIN):  # Any other means that this disk has no locks.
                    raise SltransError(f"another run is writing {self.path.with_suffix('')}") from error

    def _begin(self, signature: dict[str, str], resume: bool) -> None:
        first = self._file.readline() if resume else b""
        if not first.endswith(b"\n"):
            self._file.seek(0)
            self._file.truncate()
            self._file.write(f"{json.dumps(signature)}\n".encode())
            self._file.flush()
            return
        try:
            earlier = dict(json.loads(first))
        except (ValueError, TypeError) as error:
            raise SltransError(f"cannot resume: {self.path} is damaged; leave out --resume to start again") from error
        if changed := [name for name in signature if earlier.get(name) != signature[name]]:
            raise SltransError(
                f"cannot resume: the {' and the '.join(changed)} changed; leave out --resume to start again"
            )
