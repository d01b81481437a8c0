"""Plain text as dialogue: speaker labels, and the lines that divide dialogues."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import cached_property, lru_cache
from typing import NamedTuple

from sltrans.files.decoding import Overlong
from sltrans.files.rows import TOO_LONG, Row
from sltrans.fs.node import Node
from sltrans.lexicon.entry import read_entry
from sltrans.tables import read_mapping
from sltrans.translator import BOUNDARY, Translator
from sltrans.turn import Turn

_LABELLED = re.compile(r"\s*+([^:：]{1,40}?)\s{0,3}[:：]\s*+(.*)")
_NOTATION = re.compile(r".:[!-~]|\d：\d")  # as in an address, a ratio or a time
_LATIN = re.compile(r"[A-Za-zÀ-ɏ][\w'.-]{0,19}(?<![^\x00-ɏ])(?: [A-Z0-9][0-9]?)?")
_NUMBERED = re.compile(r"(.+?) ?([A-Z]|[0-9]{1,2})?")
_LONGEST_NAME = 12
_DROPPED = ("-",)
_TITLE = "*title*"


class Labelled(NamedTuple):
    speaker: str | None
    label: str  # in English
    text: str


class Speakers:
    """Tells a speaker's label from text that only looks like one. `declared` labels always count."""

    def __init__(self, translator: Translator, declared: Iterable[str] = ()) -> None:
        self._translator = translator
        self._declared = {_normal(label) for label in declared}
        self._english = lru_cache(1024)(self._english_of)

    def split(self, line: str) -> Labelled:
        if found := _LABELLED.fullmatch(line):
            speaker, text = _normal(found[1]), found[2]
            is_notation = _NOTATION.match(line, found.end(1) - 1) and speaker not in self._declared
            if not is_notation and (label := self._english(speaker, text[:1].isdigit())):
                return Labelled(speaker, label, text)
        return Labelled(None, "", line)

    @cached_property
    def _roles(self) -> dict[str, tuple[str, ...]]:
        return read_mapping(self._translator.pipeline.resources.lines("rules/input", "speakers.table"))

    def _english_of(self, label: str, before_number: bool) -> str:
        """Nothing, if it is no speaker's label."""
        declared = label in self._declared
        if max(label, default="") <= "ɏ":
            return label if declared or _LATIN.fullmatch(label) else ""
        if len(label) > _LONGEST_NAME and not declared:
            return ""
        stem, number = _NUMBERED.fullmatch(label).groups("")  # type: ignore[union-attr]
        term = self._translator.pipeline.lexicon.word(stem, "noun")
        if stem in self._roles and not (term and term.layer > 0):
            return " ".join([*self._roles[stem], number]).strip()
        phrases = self._phrases(stem)
        if not (stem in self._roles or _is_person(phrases, before_number)):
            if name := self._as_name(stem):
                return f"{name} {number}".strip()
            if not declared:
                return ""
        return f"{self._translated(stem, phrases)} {number}".strip()

    def _phrases(self, label: str) -> list[Node]:
        turn = self._translator.dialogue().advance(Turn(label), "morph")
        return [phrase for sentence in turn.sentences for phrase in sentence.fs.get("phrases", ())]

    def _as_name(self, label: str) -> str:
        """Many names are also common nouns. A title after one brings the name out."""
        phrases = self._phrases(label + "".join(self._roles.get(_TITLE, ())))
        words = [phrase["word"] for phrase in phrases]
        is_name = _is_person(phrases, True) and all("literal" in w and w.get("class") == "person" for w in words)
        return " ".join(word["literal"] for word in words) if is_name else ""

    def _translated(self, label: str, phrases: list[Node]) -> str:
        if phrases and all("literal" in phrase["word"] and "units" not in phrase for phrase in phrases):
            words = [phrase["word"]["literal"] for phrase in phrases]
        elif len(phrases) == 1 and "units" not in phrases[0] and (noun := self._noun(phrases[0]["word"]["reln"])):
            words = noun
        else:
            words = self._translator.translate(label).translation.rstrip(".!").split() or [label]
        if len(words) > 1 and self._roles.get(words[0].lower()) == _DROPPED:
            del words[0]
        english = " ".join(words)
        return english[0].upper() + english[1:]

    def _noun(self, name: str) -> list[str]:
        """As the lexicon has it, with no article or plural."""
        lexicon = self._translator.pipeline.lexicon
        line = next(iter(lexicon.lines(name, "noun").plain), None) or lexicon.dictionary_line(name, "noun")
        alternatives = lexicon.english.read(line).alternatives if line else []
        return read_entry(alternatives[0].entry).reln.replace("_", " ").split() if alternatives else []


def text_rows(lines: Iterable[str], speakers: Speakers | None) -> Iterator[Row]:
    """A row for every line, blank lines and boundaries too. Without `speakers`, a label is text."""
    dialogue = 1
    for number, line in enumerate(lines, 1):
        speaker, label, text = speakers.split(line) if speakers else Labelled(None, "", line)
        fields = {"dialogue": str(dialogue), "speaker": speaker, "label": label, "ja": text}
        yield Row(number, fields, text, speaker, str(dialogue), TOO_LONG if isinstance(line, Overlong) else "", label)
        dialogue += bool(BOUNDARY.fullmatch(line))


def _is_person(phrases: list[Node], before_number: bool) -> bool:
    """Nouns that end in a person or a title. Before a number, one that is no name is more likely being counted."""
    words = [phrase["word"] for phrase in phrases]
    units = [unit for phrase in phrases for unit in phrase.get("units", ())]
    if not words or any(word["cat"] != "noun" or "count" in word or "wh" in word.get("marks", ()) for word in words):
        return False
    if any(unit.get("class") != "person" for unit in units):
        return False
    is_named = any("name" in word.get("marks", ()) for word in words)
    return (words[-1].get("class") == "person" or "units" in phrases[-1]) and (is_named or not before_number)


def _normal(label: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", label).split())
