"""Turns jamdict-data's SQLite file into the named and ranked rows that `Dictionary` reads."""

from __future__ import annotations

import contextlib
import re
import sqlite3
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from sltrans.errors import RuleError, Source
from sltrans.lexicon.kana import to_hiragana

# jamdict-data spells JMdict's codes out. The first pattern that matches gives the code back.
_TAGS = [
    ("n", r"noun \(common|pronoun|numeric"),
    ("vs", r"noun or participle"),
    ("exp", r"expressions"),
    ("adj-no", r"nouns which may take"),
    ("adj-f", r"noun or verb acting"),
    ("adj-pn", r"pre-noun"),
    ("adj-i", r"adjective \(keiyoushi"),
    ("adj-na", r"adjectival nouns|'taru'|archaic/formal form"),
    ("vt", r"transitive"),
    ("vi", r"intransitive"),
    ("aux", r"auxiliary|copula"),
    ("prt", r"particle"),
    ("adv", r"adverb"),
    ("suf", r"(noun, used as a )?suffix"),
    ("pref", r"(noun, used as a )?prefix"),
    ("int", r"interjection"),
    ("ctr", r"counter"),
    ("conj", r"conjunction"),
    ("v", r".*\bverb\b"),
    ("uk", r"word usually written"),
    ("arch", r"archaism|obsolete|obscure|rare|dated|poetical"),
    ("vulg", r"vulgar|derogatory|sensitive"),
    ("sl", r".*slang|jocular|children"),
    ("hon", r"honorific"),
    ("hum", r"humble"),
    ("on-mim", r"onomatopoeic"),
    ("proverb", r"proverb|quotation"),
]
_PARTS = {
    "n": "noun",
    "adj-no": "noun",
    "v": "verb",
    "adj-i": "adj",
    "adj-na": "adj",
    "adv": "adv",
    "adj-pn": "det",
    "adj-f": "det",
    "conj": "conj",
    "int": "interj",
    "ctr": "counter",
    "pref": "prefix",
    "suf": "suffix",
    "vs": "verbal",
    "exp": "expression",
}
# The ichi and spec lists are of everyday words; the news lists and their nf bands count newspapers.
_PRIORITIES = {"ichi1": 30, "spec1": 25, "gai1": 20, "spec2": 8, "ichi2": 8, "gai2": 5, "news1": 6, "news2": 2}
_FREQUENCY_BANDS = 48


class _Form(NamedTuple):
    text: str
    priority: int
    irregular: bool


@dataclass(slots=True)
class _Entry:
    id: int
    kanji: list[_Form]
    kana: list[_Form]
    senses: list[tuple[tuple[str, ...], tuple[str, ...], tuple[str, ...]]]  # parts, tags, glosses

    @property
    def usually_kana(self) -> bool:
        return not self.kanji or "uk" in self.senses[0][1]

    @property
    def usual_spelling(self) -> str:
        return (self.kana if self.usually_kana else self.kanji)[0].text

    @property
    def reading(self) -> str:
        return to_hiragana(self.kana[0].text)

    @property
    def commonness(self) -> int:
        return max(form.priority for form in self.kanji + self.kana)


def compile_rows(database: sqlite3.Connection, preferences: Iterable[Source]) -> Iterator[tuple[str, Any]]:
    """A spelling's row holds ids, likeliest first. The row `" ID"` holds a headword's fields and its senses."""
    with contextlib.closing(database):
        entries = _read_entries(database)
    ranked = _rank(entries)
    for source in preferences:
        _prefer(source, ranked)
    names = _name(ranked)
    for entry in entries:
        yield f" {entry.id}", (_fields(entry, names[entry.id]), entry.senses)
    for spelling in sorted(ranked):
        yield spelling, [entry.id for entry in ranked[spelling]]


def _read_entries(database: sqlite3.Connection) -> list[_Entry]:
    kanji, kana = _read_forms(database, "Kanji", "KJ"), _read_forms(database, "Kana", "KN")
    glosses = _grouped(database, "select sid, text from SenseGloss")
    tags: dict[int, tuple[str, ...]] = defaultdict(tuple)
    for table in ("pos", "misc"):
        codes = {text: _code(text) for (text,) in database.execute(f"select distinct text from {table}")}
        for sense, text in database.execute(f"select sid, text from {table}"):
            tags[sense] += codes[text]
    for table, tag in (("field", "field"), ("dialect", "dialect"), ("stagk", "only"), ("stagr", "only")):
        for sense, text in database.execute(f"select sid, text from {table}"):
            tags[sense] += (f"{tag}:{text}",)
    return [
        _Entry(number, kanji[number], kana[number], [(_parts(tags[s]), tags[s], tuple(glosses[s])) for s in senses])
        for number, senses in _grouped(database, "select idseq, ID from Sense").items()
    ]


def _grouped(database: sqlite3.Connection, query: str) -> dict[int, list[Any]]:
    groups: dict[int, list[Any]] = defaultdict(list)
    for key, value in database.execute(f"{query} order by rowid"):
        groups[key].append(value)
    return groups


def _read_forms(database: sqlite3.Connection, table: str, prefix: str) -> dict[int, list[_Form]]:
    priorities = _grouped(database, f"select kid, text from {prefix}P")
    notes = database.execute(f"select kid, text from {prefix}I")
    irregular = {form for form, note in notes if "irregular" in note or "out-dated" in note}
    forms: dict[int, list[_Form]] = defaultdict(list)
    for form, entry, text in database.execute(f"select ID, idseq, text from {table} order by ID"):
        forms[entry].append(_Form(text, sum(map(_priority, priorities.get(form, ()))), form in irregular))
    return forms


def _priority(tag: str) -> int:
    return _PRIORITIES.get(tag) or (_FREQUENCY_BANDS - int(tag.removeprefix("nf"))) // 2


def _code(description: str) -> tuple[str, ...]:
    return next(((code,) for code, pattern in _TAGS if re.match(pattern, description)), ())


def _parts(tags: tuple[str, ...]) -> tuple[str, ...]:
    parts = dict.fromkeys(_PARTS[tag] for tag in tags if tag in _PARTS)
    if "adj-f" in tags and "noun" in parts:
        del parts["det"]  # Any noun can stand before another.
    return tuple(parts)


def _rank(entries: list[_Entry]) -> dict[str, list[_Entry]]:
    scored: dict[str, dict[int, tuple[int, _Entry]]] = defaultdict(dict)
    for entry in entries:
        for forms in (entry.kanji, entry.kana):
            for place, form in enumerate(forms):
                score = _likelihood(entry, form, is_first=place == 0, is_kana=forms is entry.kana)
                # JMdict writes Latin letters and digits at full width; input arrives normalised.
                for spelling in (form.text, unicodedata.normalize("NFKC", form.text)):
                    scored[spelling].setdefault(entry.id, (score, entry))
    return {
        spelling: [entry for _, entry in sorted(candidates.values(), key=lambda pair: (-pair[0], pair[1].id))]
        for spelling, candidates in scored.items()
    }


def _likelihood(entry: _Entry, form: _Form, *, is_first: bool, is_kana: bool) -> int:
    """How likely `form` is to be written for this entry, against other entries with the same spelling."""
    score = 2 * form.priority + entry.commonness // 3 + min(len(entry.senses), 8) + 6 * is_first - 30 * form.irregular
    if is_kana and entry.usually_kana:
        score += 90 if form.priority else 30
    elif is_kana and any("uk" in tags for _, tags, _ in entry.senses):
        score += 20
    if all("arch" in tags for _, tags, _ in entry.senses):
        score -= 50
    return score


def _prefer(source: Source, ranked: dict[str, list[_Entry]]) -> None:
    """Apply `SPELLING OTHER...`: the entries that are also written OTHER come first, in that order."""
    spelling, *others = source.text.split()
    candidates = ranked.get(spelling, [])
    for other in reversed(others):
        chosen = next((entry for entry in candidates if any(f.text == other for f in entry.kanji + entry.kana)), None)
        if chosen is None:
            raise RuleError(source, f"no JMdict entry is written both {spelling} and {other}", other)
        candidates.remove(chosen)
        candidates.insert(0, chosen)


def _name(ranked: dict[str, list[_Entry]]) -> dict[int, str]:
    names: dict[int, str] = {}
    for spelling, candidates in ranked.items():
        taken: Counter[str] = Counter()
        for place, entry in enumerate(entry for entry in candidates if entry.usual_spelling == spelling):
            name = f"{spelling}/{entry.reading}" if place else spelling
            taken[name] += 1
            names[entry.id] = f"{name}{taken[name]}" if taken[name] > 1 else name
    return names


def _fields(entry: _Entry, name: str) -> tuple[Any, ...]:
    """The fields of a `Headword`, in order."""
    tags = {tag for _, tags, _ in entry.senses for tag in tags}
    return (
        entry.id,
        name,
        tuple(form.text for form in entry.kanji + entry.kana),
        tuple(dict.fromkeys(to_hiragana(form.text) for form in entry.kana)),
        tuple(dict.fromkeys(part for parts, _, _ in entry.senses for part in parts)),
        entry.commonness,
        entry.usually_kana,
        "vt" in tags,
        "vi" in tags,
    )
