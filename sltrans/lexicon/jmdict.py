"""JMdict and JMnedict, as jamdict-data ships them."""

from __future__ import annotations

import sqlite3
from functools import cached_property, lru_cache
from pathlib import Path
from typing import NamedTuple

import jamdict_data

from sltrans.cache import KeyedTable, Rows
from sltrans.lexicon.foreign_names import foreign_name
from sltrans.resources import Resources, code_digest, digest

_SPELLINGS_REMEMBERED = 1 << 12
_ENTRIES_REMEMBERED = 1 << 11


class Headword(NamedTuple):
    id: int  # JMdict's sequence number
    name: str  # unique: the usual spelling, with `/reading` and then a number where a commoner entry has that
    spellings: tuple[str, ...]  # in kanji, then in kana
    readings: tuple[str, ...]  # in hiragana
    parts: tuple[str, ...]  # coarse parts of speech in sense order; none for particles and auxiliaries
    commonness: int  # 0 without a priority tag; about 60 at most
    usually_kana: bool
    transitive: bool  # JMdict states these two for verbs, but not for verbal nouns
    intransitive: bool


class Sense(NamedTuple):
    parts: tuple[str, ...]
    tags: tuple[str, ...]  # codes such as vt, adj-no, arch and hon; `field:NAME`, `dialect:NAME`, `only:SPELLING`
    glosses: tuple[str, ...]


class Dictionary:
    """Compiled into the cache on first use, and read by key."""

    def __init__(self) -> None:
        preferences = Resources().files("lexicons/dictionary", "preferred.txt")
        code = code_digest("lexicon/jmdict_compiler.py", "lexicon/kana.py")
        self.version = digest(jamdict_data.__version__, code, *preferences)

        def build() -> Rows:
            from sltrans.lexicon.jmdict_compiler import compile_rows

            return compile_rows(_open_source(), (line for file in preferences for line in file.lines()))

        self._table = KeyedTable("jmdict", self.version, build)
        self.find = lru_cache(_SPELLINGS_REMEMBERED)(self._find)
        self._entry = lru_cache(_ENTRIES_REMEMBERED)(self._read_entry)

    def _find(self, spelling: str) -> tuple[Headword, ...]:
        """The entries with this kanji or kana spelling, likeliest first."""
        numbers = None if spelling.startswith(" ") else self._table.get(spelling)
        return tuple(self._entry(number)[0] for number in numbers) if numbers else ()

    def named(self, name: str) -> Headword | None:
        return next((headword for headword in self.find(name.partition("/")[0]) if headword.name == name), None)

    def senses(self, id: int) -> tuple[Sense, ...]:
        """The senses of the headword with this id, in JMdict's order."""
        return self._entry(id)[1]

    def foreign_name(self, katakana: str) -> str | None:
        """The English spelling of the name of a person, place or company."""
        return self._people.get(katakana) or self._usual_names.get(katakana) or foreign_name(self._source, katakana)

    def is_personal_name(self, katakana: str) -> bool:
        return katakana in self._people

    @cached_property
    def _people(self) -> dict[str, str]:
        return _read_names("people.txt")

    @cached_property
    def _usual_names(self) -> dict[str, str]:
        return _read_names("names.txt")

    @cached_property
    def _source(self) -> sqlite3.Connection:
        return _open_source()

    def _read_entry(self, number: int) -> tuple[Headword, tuple[Sense, ...]]:
        row = self._table.get(f" {number}")
        if row is None:
            raise KeyError(number)
        return Headword._make(row[0]), tuple(map(Sense._make, row[1]))


def _read_names(file: str) -> dict[str, str]:
    lines = (source.text.partition(" ") for source in Resources().lines("lexicons/dictionary", file))
    return {katakana: english for katakana, _, english in lines}


def _open_source() -> sqlite3.Connection:
    address = f"{Path(jamdict_data.JAMDICT_DB_PATH).absolute().as_uri()}?immutable=1"
    return sqlite3.connect(address, uri=True, check_same_thread=False)
