"""An installed copy of the product to measure and to edit, with a cache of its own."""

from __future__ import annotations

import compileall
import os
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent


class Usage(NamedTuple):
    wall: float
    cpu: float  # with that of its children
    peak_mb: float
    output: str


def build_wheel(folder: Path) -> Path:
    """The wheel that `pip install .` would install."""
    subprocess.run([sys.executable, "-m", "pip", "wheel", "--quiet", "--no-deps", "-w", folder, ROOT], check=True)
    return next(folder.glob("sltrans-*.whl"))


class Installation:
    """A wheel, unpacked. Without its extension modules it is what a machine with no compiler gets."""

    def __init__(self, wheel: Path, home: Path, cache: Path, *, plain: bool = False) -> None:
        self.home, self.cache, self.data = home, cache, home / "sltrans" / "data"
        with zipfile.ZipFile(wheel) as archive:
            extensions = {name for name in archive.namelist() if name.endswith((".so", ".pyd"))}
            archive.extractall(home, set(archive.namelist()) - extensions if plain else None)
        self.is_compiled = bool(extensions) and not plain
        compileall.compile_dir(home / "sltrans", quiet=1)  # As pip does on installing.

    def python(self, *arguments: str | Path) -> Usage:
        environment = os.environ | {"PYTHONPATH": str(self.home), "SLTRANS_CACHE": str(self.cache)}
        command = [sys.executable, *map(str, arguments)]
        with tempfile.TemporaryFile() as out, tempfile.TemporaryFile() as errors:
            started = time.perf_counter()
            child = subprocess.Popen(command, cwd=self.home, env=environment, stdout=out, stderr=errors)
            _, status, used = os.wait4(child.pid, 0)
            wall = time.perf_counter() - started
            child.returncode = os.waitstatus_to_exitcode(status)
            out.seek(0)
            errors.seek(0)
            if child.returncode:
                sys.exit(f"{' '.join(command)} failed:\n{errors.read().decode(errors='replace')[-2000:]}")
            peak = used.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
            return Usage(wall, used.ru_utime + used.ru_stime, peak, out.read().decode())

    def translate(self, text: str) -> Usage:
        return self.python("-m", "sltrans", "translate", text)

    def batch(self, source: Path, jobs: int = 1) -> Usage:
        """Its `output` is the file of results."""
        target = self.home / "results.jsonl"
        usage = self.python("-m", "sltrans", "batch", source, "-o", target, "--jobs", str(jobs))
        return usage._replace(output=target.read_text(encoding="utf-8"))
