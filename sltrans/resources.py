"""Where rules and lexicons are found: ours, with the user's directory laid over them."""

from __future__ import annotations

import contextlib
import fnmatch
import hashlib
import os
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from sltrans.errors import SltransError, Source

_PACKAGE = Path(__file__).parent
HOME = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent
_LARGE = 500_000  # bytes
_COMMENT = re.compile(r"(?:^|\s)#(?:\s.*|$)")


@dataclass(frozen=True)
class RuleFile:
    path: Path
    name: str  # as messages show it
    layer: int = 0  # 0 for ours; a higher layer wins

    @cached_property
    def content(self) -> bytes:
        try:
            return self.path.read_bytes()
        except OSError as error:
            raise SltransError(f"cannot read {self.name}: {error.strerror}") from error

    def let_go(self) -> None:
        """A learned table is seldom read again once its digest is taken, and holds megabytes."""
        if len(self.content) > _LARGE:
            del self.__dict__["content"]

    def text(self) -> str:
        if not self.layer:
            with contextlib.suppress(UnicodeDecodeError):
                return self.content.decode("utf-8-sig")
        from sltrans.files.decoding import decode
        from sltrans.files.escaping import UNDECODED

        text = decode(self.content, self.name)
        if UNDECODED in text:
            line = text.count("\n", 0, text.index(UNDECODED)) + 1
            raise SltransError(f"{self.name}:{line}: these bytes are not text; save the file as UTF-8")
        return text

    def lines(self) -> Iterator[Source]:
        """The lines that say something. A comment runs from `# ` to the end of the line."""
        for number, line in enumerate(self.text().splitlines(), 1):
            text = (_COMMENT.sub("", line) if "#" in line else line).rstrip()
            if text:
                yield Source(self.name, number, text)


class Resources:
    """An overlay mirrors `rules/` and `lexicons/`; it may also hold `.lex` and `.rules` files at any depth."""

    def __init__(self, overlay: Path | None = None) -> None:
        if overlay is not None and not overlay.is_dir():
            raise SltransError(f"the rules directory {overlay} does not exist")
        self.overlay = overlay

    def files(self, folder: str, pattern: str, *, anywhere: bool = False) -> list[RuleFile]:
        """Files below `folder`, the user's first. One with the same relative path as ours replaces it.

        With `anywhere`, the user's files count wherever in the overlay they lie.
        """
        ours = _below(os.path.join(HOME, folder), pattern)
        theirs: list[Path] = []
        if self.overlay is not None:
            mirrors = [self.overlay / folder, self.overlay / folder.removeprefix("rules/")]
            roots = [self.overlay] if anywhere else mirrors
            theirs = sorted({path for root in roots for path in root.rglob(pattern)})
            replaced = {path.relative_to(root) for path in theirs for root in mirrors if path.is_relative_to(root)}
            ours = [relative for relative in ours if Path(relative) not in replaced]
        return [RuleFile(path, str(path), 1) for path in theirs] + [
            RuleFile(HOME / name, name) for name in (f"{folder}/{relative}" for relative in ours)
        ]

    def lines(self, folder: str, pattern: str) -> Iterator[Source]:
        for file in self.files(folder, pattern):
            yield from file.lines()

    def version(self) -> str:
        """The digest of every rule and lexicon file, wherever they are installed."""
        files = self.files("rules", "*") + self.files("lexicons", "*")
        kinds = {file.path.suffix for file in files if not file.layer} - {"", ".md"}
        if self.overlay is not None:  # It may hold other things too, such as the corpus and its results.
            folders = {path.name for path in (HOME / "rules").iterdir()}
            files += [file for folder in sorted(folders) for file in self.files(f"rules/{folder}", "*") if file.layer]
            files += [file for kind in ("*.lex", "*.rules") for file in self.files("rules", kind, anywhere=True)]
            kinds |= {".lex", ".rules"}
        named = {
            (file.layer, file.path.relative_to(self.overlay if file.layer and self.overlay else HOME).as_posix()): file
            for file in files
            if file.path.suffix in kinds and file.path.is_file()
        }
        return digest(*(part for key in sorted(named) for part in (str(key), named[key].content)))


def _below(folder: str, pattern: str) -> list[str]:
    """The relative paths of the files whose names fit, sorted. It starts faster than `Path.rglob`."""
    found = []
    for parent, _, names in os.walk(folder):
        if fitting := fnmatch.filter(names, pattern) if "*" in pattern else [pattern] * (pattern in names):
            parts = parent[len(folder) :].split(os.sep)[1:]
            found += [(*parts, name) for name in fitting]
    return ["/".join(parts) for parts in sorted(found)]


def digest(*parts: str | bytes | RuleFile) -> str:
    """A short name for exactly this content."""
    total = hashlib.sha256()
    for part in parts:
        if isinstance(part, RuleFile):
            total.update(f"{part.name}\0{part.layer}\0".encode(errors="replace"))
            total.update(part.content)
            part.let_go()
        else:
            total.update(part.encode(errors="replace") if isinstance(part, str) else part)
        total.update(b"\0")
    return total.hexdigest()[:16]


def code_digest(*patterns: str) -> str:
    """The digest of our own source files, so that a cache never outlives the code that compiled it."""
    return digest(*(path.read_bytes() for pattern in patterns for path in sorted(_PACKAGE.glob(pattern))))


def signature(overlay: Path | None = None) -> str:
    """One line that says what made a translation: the program, its rules and its dictionaries."""
    from importlib.metadata import version

    from sltrans import __version__

    packages = ", ".join(f"{name} {version(name)}" for name in ("jamdict-data", "unidic-lite", "fugashi"))
    return f"sltrans {__version__} (rules {Resources(overlay).version()}, {packages})"
