"""One layer of lexicon files, compiled into the cache and read by key."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from sltrans.cache import KeyedTable, Rows
from sltrans.lexicon.analyses import Analyser
from sltrans.lexicon.line import FORMULA, Line
from sltrans.resources import RuleFile, digest

ReadFile = Callable[[RuleFile], Iterator[Line]]


class Compiled(NamedTuple):
    lines: list[Any]  # packed
    tokeniser: str  # its version
    analyses: dict[str, str]  # what it made of each text that it was asked about


class Layer:
    """Rows: `line:KEY`, `unit:SOUND`, `first:AB` (spellings), and every beginning of an ending or formula."""

    def __init__(self, name: str, files: list[RuleFile], compiler: str, analyser: Analyser, read: ReadFile) -> None:
        """`compiler` is the version of all else that `read` depends on."""
        self._name, self._files, self._compiler, self._analyser, self._read = name, files, compiler, analyser, read
        self.table = KeyedTable(name, digest(compiler, analyser.version, *files), self._rows)

    def lines(self, row: str) -> list[Line]:
        return [Line.unpack(packed) for packed in self.table.get(row) or ()]

    def all_lines(self) -> Iterator[Line]:
        for row, lines in self.table.items():
            if row.startswith("line:"):
                yield from map(Line.unpack, lines)

    def _compiled(self, file: RuleFile, *versions: str) -> Compiled:
        """Each file is cached by itself, so that an edit recompiles one file."""

        def build() -> Rows:
            self._analyser.noted.clear()
            lines = [line.pack() for line in self._read(file)]
            return [("file", (lines, self._analyser.version, self._analyser.noted))]

        version = digest(self._compiler, file, *versions)
        return Compiled(*KeyedTable(f"files/{digest(file.name)}", version, build).get("file"))

    def _packed_lines(self) -> Iterator[Any]:
        """A file that another tokeniser compiled still stands, if this one reads all its Japanese alike."""
        compiled, analyser = [self._compiled(file) for file in self._files], self._analyser
        doubtful = {text for file in compiled if file.tokeniser != analyser.version for text in file.analyses}

        def analyse_again() -> Rows:
            return [("all", {text: analyser.summary(text) for text in doubtful})]

        now = KeyedTable(f"analyses-of-{self._name}", analyser.version, analyse_again).get("all") if doubtful else {}
        for file, (lines, tokeniser, analyses) in zip(self._files, compiled, strict=True):
            stands = tokeniser == analyser.version or all(
                summary == (now.get(text) or analyser.summary(text)) for text, summary in analyses.items()
            )
            yield from lines if stands else self._compiled(file, analyser.version).lines

    def _rows(self) -> Rows:
        lines: dict[str, list[Any]] = defaultdict(list)
        spellings: dict[str, dict[str, list[tuple[str, str, str]]]] = defaultdict(lambda: defaultdict(list))
        beginnings: dict[str, set[str]] = {"units": set(), "formulas": set(), "initials": set()}
        for packed in self._packed_lines():
            line = Line._make(packed)  # Its source and slots stay packed, as they are not needed here.
            lines[f"line:{line.key}"].append(packed)
            if line.host:
                lines[f"unit:{line.sound}"].append(packed)
                beginnings["units"].update(_beginnings(line.sound))
            elif line.cat == FORMULA:
                beginnings["formulas"].update(_beginnings(line.name))
            else:
                words = spellings[f"first:{line.spelling[:2]}"][line.spelling]
                if len(line.spelling) > 1:
                    beginnings["initials"].add(line.spelling[0])
                if (line.cat, line.name, line.reading) not in words:
                    words.append((line.cat, line.name, line.reading))
        return [*lines.items(), *((row, dict(words)) for row, words in spellings.items()), *beginnings.items()]


def _beginnings(text: str) -> list[str]:
    return [text[:end] for end in range(1, len(text) + 1)]
