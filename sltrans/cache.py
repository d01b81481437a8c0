"""Compiled tables in the user's cache directory, read by key."""

from __future__ import annotations

import contextlib
import marshal
import os
import sqlite3
import stat
import sys
import zlib
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any

Rows = Iterable[tuple[str, Any]]

_VERSIONS_KEPT = 12
_ROWS_A_REPORT = 5_000
_PAGES_KEPT = 100  # for each open table; the system caches the rest, once for all processes
_DAMAGE = (sqlite3.DatabaseError, ValueError, EOFError, TypeError)

_watchers: list[Callable[[str], None]] = []
_private = False


def watch_compiling(watcher: Callable[[str], None]) -> None:
    """`watcher` is told how each table is getting on, and is given an empty string when one is done."""
    _watchers[:] = [watcher]


def stop_saving() -> None:
    """From now on, what this process compiles stays in its memory."""
    global _private
    _private = True


def cache_directory() -> Path:
    if chosen := os.environ.get("SLTRANS_CACHE"):
        return Path(chosen)
    return Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")) / "sltrans"


def _directories(*, create: bool) -> Iterator[Path]:
    """The cache, then a private stand-in among the temporary files for when the cache cannot be written."""
    yield cache_directory()
    if hasattr(os, "getuid"):
        import tempfile

        with contextlib.suppress(OSError):
            spare = Path(tempfile.gettempdir(), f"sltrans-cache-{os.getuid()}")
            if create:
                spare.mkdir(0o700, exist_ok=True)
            found = spare.lstat()
            if stat.S_ISDIR(found.st_mode) and found.st_uid == os.getuid() and not found.st_mode & 0o077:
                yield spare


class KeyedTable:
    """Rows of `marshal` data, built once for each `version` and rebuilt if the file is found damaged."""

    def __init__(self, name: str, version: str, build: Callable[[], Rows]) -> None:
        self._name, self._build = name, build
        self._file = f"{name}-{version}-py{sys.version_info.minor}.db"
        self._connection = self._open() or self._rebuild()

    def get(self, key: str) -> Any:
        """The row's value, or None."""
        try:
            return self._fetch(key)
        except UnicodeEncodeError:
            return None
        except _DAMAGE:
            self._connection = self._rebuild()
            return self._fetch(key)

    def items(self) -> Iterator[tuple[str, Any]]:
        last = None
        try:
            for last, value in self._all():
                yield last, value
        except _DAMAGE:
            self._connection = self._rebuild()
            yield from ((key, value) for key, value in self._all() if last is None or key > last)

    def _all(self) -> Iterator[tuple[str, Any]]:
        for key, value in self._connection.execute("select key, value from rows order by key"):
            yield key, _unpacked(value)

    def _fetch(self, key: str) -> Any:
        row = self._connection.execute("select value from rows where key = ?", (key,)).fetchone()
        return _unpacked(row[0]) if row else None

    def _open(self) -> sqlite3.Connection | None:
        for folder in _directories(create=False):
            with contextlib.suppress(sqlite3.Error):
                return _connect(folder / self._file)
        return None

    def _rebuild(self) -> sqlite3.Connection:
        """Build in memory, so that having nowhere to write costs time and nothing else."""
        memory = sqlite3.connect(":memory:", check_same_thread=False)
        memory.execute("create table rows (key text primary key, value blob) without rowid")
        try:
            _report(self._name.partition("/")[0])
            memory.executemany("insert into rows values (?, ?)", self._packed_rows())
        finally:
            _report("")
        memory.commit()
        for folder in () if _private else _directories(create=True):
            with contextlib.suppress(OSError, sqlite3.Error):
                return self._save(memory, folder / self._file)
        return memory

    def _packed_rows(self) -> Iterator[tuple[str, bytes]]:
        for count, (key, value) in enumerate(self._build(), 1):
            if count % _ROWS_A_REPORT == 0:
                _report(f"{self._name}, {count:,} entries")
            data = marshal.dumps(value)
            yield key, data + zlib.crc32(data).to_bytes(4, "little")

    def _save(self, memory: sqlite3.Connection, path: Path) -> sqlite3.Connection:
        import tempfile

        path.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=path.parent) as scratch:
            staged = Path(scratch, "table")
            with contextlib.closing(sqlite3.connect(staged)) as file:
                memory.backup(file)
            staged.replace(path)  # Atomic, so two first runs at once are safe.
        with contextlib.suppress(OSError):
            versions = sorted(path.parent.glob(f"{Path(self._name).name}-*.db"), key=os.path.getmtime)
            for stale in versions[:-_VERSIONS_KEPT]:
                stale.unlink(missing_ok=True)
        return _connect(path)


def _connect(path: Path) -> sqlite3.Connection:
    address = f"{path.absolute().as_uri()}?mode=ro&immutable=1"
    connection = sqlite3.connect(address, uri=True, check_same_thread=False)
    connection.execute(f"pragma cache_size = {_PAGES_KEPT}")
    return connection


def _unpacked(blob: bytes) -> Any:
    if zlib.crc32(blob) != 0x2144DF1C:  # The checksum of any data that is followed by its own checksum.
        raise ValueError("a damaged row")
    return marshal.loads(blob)


def _report(what: str) -> None:
    for watcher in _watchers:
        watcher(what)
