"""One layer of lexicon files, compiled into the cache and read by key."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import Any

from sltrans.cache import KeyedTable, Rows
from sltrans.lexicon.line import FORMULA, Line
from sltrans.resources import RuleFile, digest

ReadFile = Callable[[RuleFile], Iterator[Line]]


class Layer:
    """Rows: `line:KEY`, `unit:SOUND`, `first:AB` (spellings), and every beginning of an ending or formula."""

    def __init__(self, name: str, files: list[RuleFile], compiler_version: str, read: ReadFile) -> None:
        self._files, self._compiler_version, self._read = files, compiler_version, read
        self.table = KeyedTable(name, digest(compiler_version, *files), self._rows)

    def lines(self, row: str) -> list[Line]:
        return [Line.unpack(packed) for packed in self.table.get(row) or ()]

    def all_lines(self) -> Iterator[Line]:
        for row, lines in self.table.items():
            if row.startswith("line:"):
                yield from map(Line.unpack, lines)

    def _compiled(self, file: RuleFile) -> list[Any]:
        """Each file is cached by itself, so that an edit recompiles one file."""

        def build() -> Rows:
            return [("lines", [line.pack() for line in self._read(file)])]

        version = digest(self._compiler_version, file)
        return list(KeyedTable(f"files/{digest(file.name)}", version, build).get("lines"))

    def _rows(self) -> Rows:
        lines: dict[str, list[Any]] = defaultdict(list)
        spellings: dict[str, dict[str, list[tuple[str, str, str]]]] = defaultdict(lambda: defaultdict(list))
        beginnings: dict[str, set[str]] = {"units": set(), "formulas": set(), "initials": set()}
        for file in self._files:
            for packed in self._compiled(file):
                line = Line.unpack(packed)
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
