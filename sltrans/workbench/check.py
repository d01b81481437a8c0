"""Finds the faults of lexicon files."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from sltrans.errors import RuleError, Source
from sltrans.lexicon.english import EnglishWords
from sltrans.lexicon.english_side import EnglishReader
from sltrans.lexicon.jmdict import Dictionary
from sltrans.lexicon.notation import Notation
from sltrans.lexicon.reader import LineReader, marked_lines
from sltrans.morphology.atoms import Atomiser
from sltrans.morphology.tokeniser import Tokeniser
from sltrans.resources import Resources, RuleFile


def check_lexicon(paths: Sequence[Path]) -> list[RuleError]:
    resources = Resources()
    tokeniser, atomiser, notation = Tokeniser(resources), Atomiser(resources), Notation(resources)
    reader = LineReader(notation, Dictionary(), lambda text: atomiser.atoms(tokeniser.tag(text)))
    english = EnglishReader(notation, EnglishWords(resources))
    chosen = {path.resolve() for path in paths}
    others = [file for file in resources.files("lexicons", "*.lex") if file.path.resolve() not in chosen]
    faults: list[RuleError] = []
    seen: dict[tuple[object, ...], Source] = {}
    for file in [*others, *(RuleFile(path, str(path)) for path in paths)]:
        found = faults if not paths or file not in others else []
        for source, defaults in marked_lines(file):
            try:
                line = reader.read(source, defaults)
                english.read(line)
            except RuleError as error:
                found.append(error)
                continue
            slots = frozenset(slot._replace(variable="") for slot in line.slots)
            key = (line.key, line.spelling if not line.slots else "", slots, line.needs, frozenset(line.conditions))
            key += (line.marks & {"final", "medial"},)
            if seen.setdefault(key, source) != source:
                found.append(RuleError(source, f"this matches the same Japanese as {seen[key]}"))
    return faults
