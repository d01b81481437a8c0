"""Compiled tables in the user's cache directory, read by key."""

from __future__ import annotations

import contextlib
import marshal
import os
import sqlite3
import sys
import tempfile
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any

Rows = Iterable[tuple[str, Any]]

_VERSIONS_KEPT = 12


def cache_directory() -> Path:
    if chosen := os.environ.get("SLTRANS_CACHE"):
        return Path(chosen)
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "sltrans"


class KeyedTable:
    """Rows of `marshal` data, built once for each `version` and rebuilt if the file is found damaged."""

    def __init__(self, name: str, version: str, build: Callable[[], Rows]) -> None:
        self._name, self._build = name, build
        self._path = cache_directory() / f"{name}-{version}-py{sys.version_info.minor}.db"
        self._connection = self._open() if os.path.exists(self._path) else self._rebuild()

    def get(self, key: str) -> Any:
        """The row's value, or None."""
        try:
            return self._fetch(key)
        except UnicodeEncodeError:
            return None
        except (sqlite3.DatabaseError, ValueError, EOFError, TypeError):
            self._connection = self._rebuild()
            return self._fetch(key)

    def items(self) -> Iterator[tuple[str, Any]]:
        self.get("")
        for key, value in self._connection.execute("select key, value from rows order by key"):
            yield key, marshal.loads(value)

    def _fetch(self, key: str) -> Any:
        row = self._connection.execute("select value from rows where key = ?", (key,)).fetchone()
        return marshal.loads(row[0]) if row else None

    def _open(self) -> sqlite3.Connection:
        try:
            return sqlite3.connect(f"{self._path.absolute().as_uri()}?immutable=1", uri=True, check_same_thread=False)
        except sqlite3.Error:
            return self._rebuild()

    def _rebuild(self) -> sqlite3.Connection:
        """Build in memory, so that an unwritable cache costs time and nothing else."""
        memory = sqlite3.connect(":memory:", check_same_thread=False)
        memory.execute("create table rows (key text primary key, value blob)")
        memory.executemany("insert into rows values (?, ?)", ((k, marshal.dumps(v)) for k, v in self._build()))
        memory.commit()
        with contextlib.suppress(OSError, sqlite3.Error):
            self._save(memory)
            return sqlite3.connect(f"{self._path.absolute().as_uri()}?immutable=1", uri=True, check_same_thread=False)
        return memory

    def _save(self, memory: sqlite3.Connection) -> None:
        folder = self._path.parent
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder) as scratch:
            staged = Path(scratch, "table")
            with contextlib.closing(sqlite3.connect(staged)) as file:
                memory.backup(file)
            staged.replace(self._path)  # Atomic, so two first runs at once are safe.
        for stale in sorted(folder.glob(f"{Path(self._name).name}-*.db"), key=os.path.getmtime)[:-_VERSIONS_KEPT]:
            stale.unlink(missing_ok=True)
