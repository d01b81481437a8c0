"""One layer of lexicon files, compiled into the cache and read by key."""

from __future__ import annotations

import marshal
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from sltrans.cache import KeyedTable, Rows
from sltrans.lexicon.analyses import Analyser, StoredAnalyses
from sltrans.lexicon.line import FORMULA, Line
from sltrans.resources import RuleFile, digest

ReadFile = Callable[[RuleFile], Iterator[Line]]
Headword = tuple[str, str, str]  # its part of speech, name and stated reading


class Share(NamedTuple):
    """What one file adds to a layer's rows. Lines are marshalled one by one, so that merging need not read them."""

    lines: dict[str, list[bytes]]
    headwords: list[tuple[str, Headword]]  # with their spellings
    beginnings: dict[str, set[str]]


class Layer:
    """Rows: `line:KEY`, `unit:SOUND`, `first:AB` (spellings), and every beginning of an ending or formula."""

    def __init__(self, name: str, files: list[RuleFile], compiler: str, analyser: Analyser, read: ReadFile) -> None:
        """`compiler` is the version of all else that `read` depends on."""
        self._name, self._files, self._compiler, self._analyser, self._read = name, files, compiler, analyser, read
        content = digest(compiler, *files)
        chosen = KeyedTable(f"tokenisers-of-{name}", digest(content, analyser.version), self._choose_tokenisers)
        self._tokenisers: list[str] = chosen.get("by-file")
        self.table = KeyedTable(name, digest(content, *self._tokenisers), self._rows)

    def lines(self, row: str) -> list[Line]:
        return [Line.unpack(marshal.loads(line)) for line in self.table.get(row) or ()]

    def all_lines(self) -> Iterator[Line]:
        for row, lines in self.table.items():
            if row.startswith("line:"):
                yield from map(Line.unpack, map(marshal.loads, lines))

    def _compiled(self, file: RuleFile, *versions: str) -> KeyedTable:
        """Each file is cached by itself, so that an edit recompiles one file."""

        def build() -> Rows:
            self._analyser.noted.clear()
            share = tuple(_share(self._read(file)))
            return [("share", share), ("tokeniser", self._analyser.version), ("analyses", self._analyser.noted)]

        return KeyedTable(f"files/{digest(file.name)}", digest(self._compiler, file, *versions), build)

    def _choose_tokenisers(self) -> Rows:
        """A file that another tokeniser compiled still stands, if this one reads all its Japanese alike."""
        current, tokenisers = self._analyser.version, []
        compiled = [(table.get("tokeniser"), table.get("analyses")) for table in map(self._compiled, self._files)]
        now = StoredAnalyses(self._name, self._analyser, lambda: (text for _, texts in compiled for text in texts))
        for tokeniser, analyses in compiled:
            stands = tokeniser == current or all(now.summary(text) == summary for text, summary in analyses.items())
            tokenisers.append(tokeniser if stands else current)
        return [("by-file", tokenisers)]

    def _shares(self) -> Iterator[Share]:
        for file, tokeniser in zip(self._files, self._tokenisers, strict=True):
            table = self._compiled(file)
            if table.get("tokeniser") != tokeniser:
                table = self._compiled(file, self._analyser.version)
            yield Share(*table.get("share"))

    def _rows(self) -> Rows:
        lines: dict[str, list[bytes]] = defaultdict(list)
        spellings: dict[str, dict[str, list[Headword]]] = defaultdict(dict)
        beginnings = _share(()).beginnings
        for share in self._shares():
            for row, marshalled in share.lines.items():
                lines[row] += marshalled
            for spelling, word in share.headwords:
                words = spellings[f"first:{spelling[:2]}"].setdefault(spelling, [])
                if word not in words:
                    words.append(word)
            for row, texts in share.beginnings.items():
                beginnings[row] |= texts
        rows = lines | spellings | beginnings
        return [(row, rows[row]) for row in sorted(rows)]  # SQLite takes them sooner in order.


def _share(lines: Iterable[Line]) -> Share:
    share = Share({}, [], {"units": set(), "formulas": set(), "initials": set()})
    for line in lines:
        marshalled = marshal.dumps(line.pack())
        share.lines.setdefault(f"line:{line.key}", []).append(marshalled)
        if line.host:
            share.lines.setdefault(f"unit:{line.sound}", []).append(marshalled)
            share.beginnings["units"].update(_beginnings(line.sound))
        elif line.cat == FORMULA:
            share.beginnings["formulas"].update(_beginnings(line.name))
        else:
            share.headwords.append((line.spelling, (line.cat, line.name, line.reading)))
            if len(line.spelling) > 1:
                share.beginnings["initials"].add(line.spelling[0])
    return share


def _beginnings(text: str) -> list[str]:
    return [text[:end] for end in range(1, len(text) + 1)]
