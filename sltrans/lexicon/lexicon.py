"""All layers of the lexicon as one: the glossary, `--rules`, ours, and JMdict below them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

from sltrans.cache import KeyedTable, Rows
from sltrans.errors import RuleError, Source
from sltrans.lexicon.analyses import Analyser
from sltrans.lexicon.choice_counts import ChoiceCounts
from sltrans.lexicon.english import EnglishWords
from sltrans.lexicon.english_side import EnglishReader
from sltrans.lexicon.entry import read_entry
from sltrans.lexicon.glossary import GLOSSARY_LAYER, glossary_lines
from sltrans.lexicon.glosses import Candidate, GlossNormaliser
from sltrans.lexicon.jmdict import Dictionary, Headword
from sltrans.lexicon.layer import Layer
from sltrans.lexicon.line import DICTIONARY, DROPPED, PREDICATES, Line, Slot
from sltrans.lexicon.ngrams import NgramModel
from sltrans.lexicon.notation import Notation
from sltrans.lexicon.reader import LineReader, choose_headword, marked_lines
from sltrans.lexicon.romaji import Romaniser
from sltrans.resources import Resources, RuleFile, code_digest, digest

_MEMO = 5_000
_GLOSSES_REMEMBERED = 500


class Word(NamedTuple):
    name: str
    cat: str
    marks: frozenset[str]
    noun_class: str
    layer: int
    features: tuple[tuple[str, str], ...] = ()


class Lines(NamedTuple):
    """The lines of one word. Collocations are found through their fixed words."""

    plain: list[Line]
    by_fixed_word: dict[str, list[Line]]
    particles: frozenset[str]  # that its plain frames take


_NO_LINES = Lines([], {}, frozenset())


class Lexicon:
    def __init__(self, resources: Resources, analyser: Analyser, glossaries: list[RuleFile]) -> None:
        self._resources = resources
        self.notation = Notation(resources)
        self.dictionary = Dictionary()
        self.english_words = EnglishWords(resources)
        self.ngrams = NgramModel(resources)
        self.choices = ChoiceCounts(resources)
        self.english = EnglishReader(self.notation, self.english_words)
        self.reader = LineReader(self.notation, self.dictionary, analyser)
        files = resources.files("lexicons", "*.lex", anywhere=True)
        self.files = glossaries + files
        compiler = digest(code_digest("lexicon/*.py"), self.dictionary.version, *self.notation.files)
        self.version = digest(compiler, analyser.version, *resources.files("lexicons/english", "*.txt"), *self.files)
        self._layers = [Layer("lexicon", [f for f in files if not f.layer], compiler, analyser, self._read_file)]
        if theirs := [file for file in self.files if file.layer]:
            self._layers.insert(0, Layer("terms", theirs, compiler, analyser, self._read_file))
        self.unit_beginnings: set[str] = set().union(*(layer.table.get("units") for layer in self._layers))
        self.formula_beginnings: set[str] = set().union(*(layer.table.get("formulas") for layer in self._layers))
        self.lines = lru_cache(_MEMO)(self._lines)
        self.units = lru_cache(_MEMO)(self._units)
        self._initials: set[str] = set().union(*(layer.table.get("initials") for layer in self._layers))
        self._spellings = lru_cache(4_000)(self._read_spellings)
        self.begins_word = lru_cache(_MEMO)(self._begins_word)
        self.word = lru_cache(_MEMO)(self._word)
        self.dictionary_line = lru_cache(_MEMO // 2)(self._dictionary_line)
        self.glosses_of = lru_cache(_GLOSSES_REMEMBERED)(self._glosses_of)

    def entries_of(self, file: RuleFile) -> Iterator[tuple[Source, tuple[str, ...]]]:
        return glossary_lines(file) if file.layer == GLOSSARY_LAYER else marked_lines(file)

    def all_lines(self) -> Iterator[Line]:
        for layer in self._layers:
            yield from layer.all_lines()

    def user_spellings(self) -> list[str]:
        """The nouns of the user's layers, which the tokeniser must keep whole."""
        return [line.spelling for layer in self._layers[:-1] for line in layer.all_lines() if line.cat == "noun"]

    def romanised(self, name: str) -> str:
        headword = self.dictionary.named(name)
        return self._romaniser.romanise(headword.readings[0] if headword else name) or name

    @cached_property
    def _romaniser(self) -> Romaniser:
        return Romaniser(self._resources)

    def english_entries(self, reln: str) -> list[str]:
        """The lexicon's English entries by their name."""
        return list(self._reverse.get(f"reln:{reln}") or ())

    def english_heads(self) -> dict[str, list[str]]:
        """The lexicon's English entries by their head word."""
        return dict(self._reverse.get("heads"))

    @cached_property
    def _reverse(self) -> KeyedTable:
        def build() -> Rows:
            texts = {a.entry for line in self.all_lines() for a in self.english.read(line).alternatives}
            rows: dict[str, list[str]] = {}
            heads: dict[str, list[str]] = {}
            for text in sorted(texts):
                rows.setdefault(f"reln:{read_entry(text).reln}", []).append(text)
                heads.setdefault(read_entry(text).head, []).append(text)
            return [*rows.items(), ("heads", heads)]

        return KeyedTable("english", self.version, build)

    @cached_property
    def _glosses(self) -> GlossNormaliser:
        return GlossNormaliser(self.dictionary, self.english_words, self._resources)

    def _read_file(self, file: RuleFile) -> Iterator[Line]:
        for source, defaults in self.entries_of(file):
            line = self.reader.read(source, defaults, file.layer)
            self.english.read(line)  # So that a fault shows now, and not in the middle of a run.
            yield line

    def _lines(self, name: str, cat: str) -> Lines:
        plain: list[Line] = []
        by_fixed_word: dict[str, list[Line]] = {}
        for layer in self._layers:
            for line in layer.lines(f"line:{name}:{cat}"):
                for fixed in line.fixed_slots()[-1:]:
                    for word in fixed.names:
                        by_fixed_word.setdefault(word, []).append(line)
                if not line.fixed_slots():
                    plain.append(line)
        if not plain and not by_fixed_word:
            return _NO_LINES
        if len(plain) > 1:
            plain.sort(key=_plainness)
        return Lines(plain, by_fixed_word, frozenset(slot.particle for line in plain for slot in line.slots))

    def _units(self, sound: str) -> list[Line]:
        return [line for layer in self._layers for line in layer.lines(f"unit:{sound}")]

    def spelled(self, spelling: str) -> Sequence[tuple[str, str, str]]:
        """The part of speech, name and stated reading of every headword that is so spelled."""
        return self._spellings(spelling[:2]).get(spelling, ())

    def _begins_word(self, text: str) -> bool:
        """Whether a longer headword begins so."""
        if len(text) < 2:
            return text in self._initials
        return any(spelling != text and spelling.startswith(text) for spelling in self._spellings(text[:2]))

    def _read_spellings(self, first: str) -> dict[str, list[tuple[str, str, str]]]:
        """Headwords are filed by their first two characters, so that a larger lexicon costs little more to read."""
        merged: dict[str, list[tuple[str, str, str]]] = {}
        for layer in self._layers:
            for spelling, words in (layer.table.get(f"first:{first}") or {}).items():
                merged[spelling] = merged.get(spelling, []) + words
        return merged

    def _word(self, spelling: str, cat: str, reading: str = "", lemma: str = "", suffix: str = "") -> Word | None:
        """The word of ours that is so spelled, or else JMdict's. `suffix` turns a verbal noun into its verb."""
        ours = [word for word in self.spelled(spelling + suffix) if word[0] == cat]
        names = [name for _, name, stated in ours if stated and stated == reading]
        names += [name for _, name, stated in ours if not stated]
        headwords = sorted(self.dictionary.find(spelling), key=lambda word: _distance(word, reading, lemma))
        if chosen := choose_headword(headwords, "verbal" if suffix else cat):
            names.append(chosen.name + suffix)
            if cat == "verb" and lemma in chosen.spellings and spelling in chosen.readings:
                names.insert(0, chosen.name)  # The tagger tells verbs in kana apart by how they conjugate.
        names += [name for _, name, _ in ours]
        for name in names:
            lines = self.lines(name, cat)
            if lines.plain or lines.by_fixed_word:
                so_spelled = (line for line in lines.plain if line.spelling == spelling + suffix and _is_bare(line))
                default = next(so_spelled, lines.plain[0]) if lines.plain else self.dictionary_line(name, cat)
                return self._described(name, cat, default, max(0, default.layer if default else 0))
        line = self.dictionary_line(chosen.name + suffix, cat) if chosen else None
        return self._described(line.name, cat, line, DICTIONARY) if line else None

    def named(self, name: str, cat: str) -> Word:
        """The word of this name, which has lines of ours."""
        plain = self.lines(name, cat).plain
        default = plain[0] if plain else self.dictionary_line(name, cat)
        return self._described(name, cat, default, max(0, default.layer if default else 0))

    def _described(self, name: str, cat: str, line: Line | None, layer: int) -> Word:
        if line is None:
            return Word(name, cat, frozenset(), "", layer)
        noun_class = line.noun_class
        if not noun_class and cat == "noun":
            heads = [read_entry(alternative.entry).head for alternative in self.english.read(line).alternatives[:1]]
            noun_class = self.english_words.noun_class(heads[0]) if heads else ""
        subjects = [name for slot in line.slots if slot.role == "agen" for name in slot.classes]
        if cat == "verb" and subjects and not any("animate" in self.notation.classes.above(c) for c in subjects):
            return Word(name, cat, line.marks | {"involuntary"}, noun_class, layer)
        if cat == "counter" and line.english[0] == DROPPED:
            return Word(name, cat, line.marks | {"classifier"}, noun_class, layer)
        return Word(name, cat, line.marks, noun_class, layer, () if cat in PREDICATES else line.features)

    def _glosses_of(self, name: str, cat: str) -> list[Candidate]:
        """All that JMdict says of a word, in the notation of a line."""
        headword = self._headword(name, cat)
        return self._glosses.candidates(headword, cat) if headword else []

    def _headword(self, name: str, cat: str) -> Headword | None:
        headword = self.dictionary.named(name)
        if headword is None and cat == "verb":
            return self.dictionary.named(name.removesuffix(self.notation.japanese["verbal"][0]))
        return headword

    def _dictionary_line(self, name: str, cat: str) -> Line | None:
        headword = self._headword(name, cat)
        found = self._glosses.line(headword, cat) if headword else None
        if headword is None or not found:
            return None
        english, weights = zip(*found[0], strict=True)
        classes = [mark for mark in found[1] if mark in self.notation.classes.masks and cat not in PREDICATES]
        slots: tuple[Slot, ...] = ()
        if cat == "verb" or english[0].startswith("X "):
            roles = {"X": "agen", "Y": "obje"} if any("Y" in text for text in english) else {"X": "agen"}
            slots = tuple(Slot(variable, self.notation.particle_of[role], role) for variable, role in roles.items())
        source = Source("JMdict", headword.id, f"{name} => {' | '.join(english)} ; {' '.join(found[1])}".rstrip("; "))
        marks = frozenset(found[1]).difference(classes, [cat])
        line = Line(source, DICTIONARY, name, cat, name, english, marks, slots, "".join(classes[:1]), weights=weights)
        try:
            self.english.read(line)
        except RuleError:
            return None
        return line


def _plainness(line: Line) -> tuple[object, ...]:
    """The line that applies when nothing is known comes first."""
    conditions = (
        len(line.conditions) + len(line.needs) + sum(bool(s.classes or s.kind or s.required) for s in line.slots)
    )
    return (conditions > 0, -line.layer, conditions, -line.weight, line.source.text)


def _is_bare(line: Line) -> bool:
    return not _plainness(line)[0]


def _distance(word: Headword, reading: str, lemma: str) -> tuple[bool, ...]:
    """How far a headword is from what the tagger made of the word. A rare word needs more than the tagger's say."""
    return (not word.commonness, reading not in word.readings, lemma not in word.spellings)
