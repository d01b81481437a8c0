"""Sentences that hold a lexicon line's Japanese, inflected, with stand-ins for its slots."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from functools import cached_property

from sltrans.lexicon.conditions import read_condition
from sltrans.lexicon.lexicon import Lexicon
from sltrans.lexicon.line import CLAUSE_KINDS, FORMULA, PREDICATES, Line
from sltrans.resources import Resources
from sltrans.tables import read_mapping

_SLOT = re.compile(r"([XYZW])!?(?::([a-z+]+)|:\{([^{}]+)\})?([^\x00-\x7f]*)")
_HOST = re.compile(r"([NPFVSA])(?::([a-z+]+))?\s*(.*)")
_VARIANTS = 3


class Carriers:
    def __init__(self, resources: Resources, lexicon: Lexicon) -> None:
        self._table = read_mapping(resources.lines("rules/workbench", "carriers.table"))
        self._lexicon, self._japanese = lexicon, lexicon.notation.japanese
        endings = (key.removeprefix("inflect:") for key in self._table if key.startswith("inflect:"))
        self._endings = sorted(endings, key=len, reverse=True)

    def sentences(self, line: Line) -> Iterator[str]:
        """The likeliest first. None, if a slot has a class that no stand-in has."""
        seen = set()
        for variant in range(_VARIANTS):
            for phrase in self._phrases(line, variant):
                for template in self._table.get(line.cat, ()):
                    for sentence in self._filled(template, phrase):
                        if sentence not in seen:
                            seen.add(sentence)
                            yield sentence
        for word in _asked_for(line)[:1] if line.host else ():  # It may be what the construction modifies.
            yield from (phrase + word for phrase in self._constructions(line, 0) if not word.isascii())

    def _filled(self, template: str, phrase: str) -> list[str]:
        if "~" in template:
            ending = next((ending for ending in self._endings if phrase.endswith(ending)), "")
            forms = self._table[f"inflect:{ending or 'other'}"]
            stem = phrase.removesuffix(ending)
            possible = (form for form in forms if stem[-1:] not in self._table.get(f"not-after:{form}", ()))
            return [template.replace("~", stem + form) for form in possible]
        if "^" in template:
            return [template.replace("^", phrase[:-1] + self._table.get(f"before-noun:{phrase[-1]}", phrase[-1])[0])]
        return [template.replace("*", phrase)]

    def _phrases(self, line: Line, variant: int) -> Iterator[str]:
        if line.cat == FORMULA:
            yield line.spelling
        elif line.host:
            yield from self._constructions(line, variant)
        else:
            *chunks, head = unicodedata.normalize("NFKC", line.source.text.partition("=>")[0]).split()
            if all(chunk.isascii() for chunk in chunks):
                chunks, head = [], " ".join([*chunks, head])
            filled = [self._chunk(chunk, variant, line) for chunk in chunks]
            spellings = head.split("/")[: 1 if line.needs else 2]  # A reading is written without the ending.
            if None not in filled:
                yield from ("".join(map(str, filled)) + spelling for spelling in spellings)

    def _constructions(self, line: Line, variant: int) -> Iterator[str]:
        letter, detail, ending = _HOST.fullmatch(line.spelling).groups("")  # type: ignore[union-attr]
        if classes := line.slots[0].classes:
            hosts = self._nouns(classes)[variant : variant + 1]
        else:
            hosts = [self._japanese[f"{letter}:{detail}" if detail else letter][1]]
        if line.host == "V:hon":
            hosts = [self._japanese["honorific"][0] + host for host in (*hosts, *self._table["honoured"])]
        elif not classes:
            hosts += self._table.get(f"host:{letter}:{detail}" if detail else f"host:{letter}", ())
        if words := _asked_for(line):
            hosts = self._named_hosts(words, line.host, detail) + hosts if detail in ("", "plain", "stem") else []
        yield from (host + ending.replace(" ", "") for host in hosts)

    def _named_hosts(self, words: list[str], host: str, form: str) -> list[str]:
        """The words and classes of a `with:` condition, in the form that the construction follows."""
        words = [found for word in words[:_VARIANTS] for found in (self._nouns((word,)) if word.isascii() else [word])]
        if form != "stem":
            return words
        if host.startswith("A"):
            return [word[:-1] for word in words] + words
        return [
            polite.removesuffix(self._table["after-stem"][0]) for word in words for polite in self._filled("~", word)
        ]

    def _chunk(self, chunk: str, variant: int, line: Line) -> str | None:
        found = _SLOT.fullmatch(chunk)
        if found is None:
            return chunk
        variable, detail, words, particle = found.groups("")
        if words:
            return _nth(words.split("+"), variant) + particle
        if variable == "X" and line.cat == "adj" and variant == _VARIANTS - 1:
            return ""  # Before a noun, that noun is the subject.
        if detail in CLAUSE_KINDS:
            is_bare = detail in ("wh", "adj") or not particle or particle not in self._japanese["particles"]
            joint = (
                "" if is_bare or particle in self._table["bare-clause"] else _nth(self._table["nominaliser"], variant)
            )
            return _nth(self._table[f"clause:{detail}"], variant) + joint + particle
        if detail:
            nouns = self._nouns(tuple(detail.split("+")))
            return _nth(nouns, variant) + particle if nouns else None
        role = "subject" if variable == "X" and line.cat in PREDICATES else "object"
        return _nth(self._table.get(f"{role}:{particle}") or self._table[role], variant) + particle

    def _nouns(self, classes: tuple[str, ...]) -> list[str]:
        """Those of exactly one of these classes come first."""
        lattice = self._lexicon.notation.classes
        exact = [noun for noun, (own, marks) in self._stand_ins.items() if not {own, *marks}.isdisjoint(classes)]
        below = (
            n for n, (own, _) in self._stand_ins.items() if own and not set(lattice.above(own)).isdisjoint(classes)
        )
        stated = (noun for name in classes for noun in self._table.get(f"class:{name}", ()))
        return list(dict.fromkeys([*stated, *exact, *below]))

    @cached_property
    def _stand_ins(self) -> dict[str, tuple[str, frozenset[str]]]:
        words = {noun: self._lexicon.word(noun, "noun") for noun in self._table["nouns"]}
        return {noun: (word.noun_class, word.marks) for noun, word in words.items() if word}


def _nth(choices: tuple[str, ...] | list[str], number: int) -> str:
    return choices[number % len(choices)]


def _asked_for(line: Line) -> list[str]:
    return [word for kind, words in map(read_condition, line.conditions) if kind == "with" for word in words]
