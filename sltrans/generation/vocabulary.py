"""The entries that a string of words may have come from, for parsing."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Iterator, Set
from typing import NamedTuple

from sltrans.fs.node import Node
from sltrans.fs.unification import ANYTHING, Frozen
from sltrans.generation.generator import Generator
from sltrans.generation.words import Word
from sltrans.lexicon.entry import read_entry


class Sense(NamedTuple):
    word: Word
    features: tuple[tuple[str, str], ...]  # those that bring generation back to this word
    node: Node | None = None  # what it would stand for, where one meaning is sought


def senses(generator: Generator, entries: Iterable[str], tokens: Set[str]) -> list[Sense]:
    """Of the grammar's own entries and these others, those whose words are all among `tokens`, in lower case."""
    found: list[Sense] = []
    own = generator.grammar.entries
    for reln, listed in own.items():
        for entry in listed:
            if entry.parses:
                found += _variants(generator, entry.text, entry.constraints, (("reln", reln),), tokens)
    closed = {entry.text for reln in own for entry in own[reln]}
    for text in entries:
        lexical = read_entry(text)
        if lexical.reln and text not in closed and _may_occur(generator, text, tokens):
            found += _variants(generator, text, ANYTHING, (("reln", lexical.reln), ("type", lexical.type)), tokens)
    return list(dict.fromkeys(found))


def _may_occur(generator: Generator, text: str, tokens: Set[str]) -> bool:
    """A quick check on the head word. A passive has one of the forms of its active."""
    entry, grammar = read_entry(text), generator.grammar
    if entry.type not in grammar.lexical_types or not entry.head:
        return True
    forms = [form.text for form in grammar.paradigms.get(generator.words.paradigm(entry), ())] or ["<base>"]
    spellings = (generator.words.head_words(entry.before, entry.head, form) for form in forms)
    return any(all(word.lower() in tokens for word in words) for words in spellings)


def _variants(
    generator: Generator, text: str, constraints: Frozen, names: tuple[tuple[str, str], ...], tokens: Set[str]
) -> Iterator[Sense]:
    entry = read_entry(text)
    optional = [complement.role for complement in entry.complements if complement.optional]
    voices = [rule.when for rule in generator.grammar.lexical_rules if rule.promotes and rule.when]
    for size in range(len(optional) + 1):
        for omitted in itertools.combinations(optional, size):
            present = frozenset(entry.roles).difference(omitted)
            found = [
                Sense(word, names)
                for word in generator.words.variants(text, constraints, None, present, (), "", present)
            ]
            for voice, role, spoken in itertools.product(voices, sorted(present), (present, present - {entry.subject})):
                words = generator.words.variants(text, constraints, None, present, (voice,), role, spoken)
                features = (*names, (voice[0], voice[1]), ("subject", role))
                found += [Sense(w, features) for w in words if w.entry.subject == role != entry.subject]
            for sense in found:
                if all(word.lower() in tokens for c in sense.word.entry.complements for word in c.words):
                    yield sense
