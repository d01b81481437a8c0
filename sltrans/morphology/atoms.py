"""Tokens in normal form: contractions undone, politeness taken off, potentials and volitionals split."""

from __future__ import annotations

import re
from collections import defaultdict
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

from sltrans.errors import RuleError, Source
from sltrans.morphology.tokens import Token
from sltrans.resources import Resources
from sltrans.tables import Condition, Table, read_mapping, split_row

_ELEMENT = re.compile(r"([^\s\[\]]+)(?:\[([^\]]*)\])?")
_FORMS = frozenset(
    [
        "plain",
        "attributive",
        "bound",
        "conditional",
        "volitional",
        "imperative",
        "fused",
        "adverbial-form",
        "connective",
    ]
)
_STEPS_PER_TOKEN = 12
_OPENS, _CLOSES, _ASKS = "<", ">", "?"


@dataclass(slots=True)
class Atom:
    text: str  # the base form as it is spelled
    sound: str  # what endings are matched by
    surface: str
    reading: str
    tags: frozenset[str]
    start: int
    end: int
    token: Token
    marks: tuple[str, ...] = ()
    typed: str = ""  # the tokens that it stands for; of the atoms made from one token, the last has it


class NormalForm(NamedTuple):
    pattern: tuple[tuple[frozenset[str], Condition], ...]  # no sounds means any
    result: tuple[tuple[str, frozenset[str]], ...]
    marks: tuple[str, ...]
    trigger: int  # the position in the pattern that it is indexed by
    source: Source
    edges: frozenset[str]  # where in the sentence the pattern must lie


class Atomiser:
    def __init__(self, resources: Resources) -> None:
        self._tags = Table(resources.lines("rules/analysis", "tags.table"))
        self._known_tags: dict[tuple[str, str, str], frozenset[str]] = {}
        kana = read_mapping(resources.lines("rules/analysis", "kana.table"))
        self._read_as_kana = frozenset(word for key, words in kana.items() if key.startswith("kana") for word in words)
        self._fused = frozenset(kana["fused"])
        self.stem_endings = [pair.partition(":")[::2] for pair in kana["stems"]]
        self._old_ending, self._new_ending = kana["modern"]
        self._by_sound: dict[str, list[NormalForm]] = defaultdict(list)
        self._by_tag: dict[str, list[NormalForm]] = defaultdict(list)
        for source in resources.lines("rules/analysis", "normal_forms.table"):
            rule = _read_normal_form(source)
            sounds, condition = rule.pattern[rule.trigger]
            for key in sounds or sorted(condition.needed)[:1]:
                (self._by_sound if sounds else self._by_tag)[key].append(rule)
        self._trigger_tags = frozenset(self._by_tag)
        self._triggered = lru_cache(3_000)(self._rules_for)

    def atoms(self, tokens: list[Token], asked: bool = False) -> list[Atom]:
        """Right to left, so that an ending is in its normal form before a rule for its host looks at it."""
        atoms = [self._atom(token) for token in tokens]
        position, budget = len(atoms) - 1, _STEPS_PER_TOKEN * len(atoms)
        while position >= 0 and budget:
            budget -= 1
            resume = self._rewrite(atoms, position, asked)
            position = position - 1 if resume is None else min(resume, len(atoms) - 1)
        position = 0
        for token in tokens:
            while position + 1 < len(atoms) and atoms[position + 1].start <= token.start:
                position += 1
            atoms[position].typed += token.surface
        return atoms

    def _rewrite(self, atoms: list[Atom], position: int, asked: bool) -> int | None:
        for rule in self._triggered(atoms[position].sound, atoms[position].tags):
            start = position - rule.trigger
            end = start + len(rule.pattern)
            if start >= 0 and end <= len(atoms) and _matches(rule, atoms, start):
                if rule.edges and not rule.edges <= _edges(atoms, start, end, asked):
                    continue
                atoms[start:end] = _rewritten(atoms[start:end], rule)
                return start + len(rule.result)
        return None

    def _rules_for(self, sound: str, tags: frozenset[str]) -> tuple[NormalForm, ...]:
        """Those whose trigger such an atom fits."""
        rules = self._by_sound.get(sound, [])
        if not self._trigger_tags.isdisjoint(tags):
            by_tag = [rule for tag in self._trigger_tags & tags for rule in self._by_tag[tag]]
            rules = sorted([*rules, *by_tag], key=lambda rule: rule.source)
        return tuple([rule for rule in rules if rule.pattern[rule.trigger][1].holds(tags)])

    def _atom(self, token: Token) -> Atom:
        key = (token.tag, token.form, token.conjugation)
        tags = self._known_tags.get(key)
        if tags is None:
            parts = [*token.tag.split("-"), *token.form.split("-"), token.conjugation, token.conjugation.split("-")[0]]
            tags = self._known_tags[key] = frozenset(t for row in self._tags.matches(parts) for t in row.outcome)
        text, reading, plain = token.base or token.surface, token.reading or token.surface, token.lemma_reading
        if "function" in tags:
            reading = plain or reading
            tags = tags | {"fused"} if token.surface in self._fused else tags
            return Atom(text, reading, token.surface, reading, tags, token.start, token.end, token)
        if "verb" in tags and len(reading) == len(plain) + 1 and len(text) > 2 and _is_potential(reading, plain):
            stem = text[:-2] if reading[:-2] == plain[:-1] or text[0] != reading[0] else plain[:-1]
            text, reading, tags = stem + plain[-1], plain, tags | {"potential"}
        if "irregular" in tags and text.endswith(self._old_ending):
            text, reading = (word.removesuffix(self._old_ending) + self._new_ending for word in (text, reading))
            tags = tags | {"one-step"}
        if "noun" in tags and "\u30a0" < min(text) <= max(text) < "\u3100":
            tags = tags | {"loanword"}
        in_kana = token.lemma in self._read_as_kana or max(text) < "\u30a0"
        return Atom(text, reading if in_kana else text, token.surface, reading, tags, token.start, token.end, token)


def _matches(rule: NormalForm, atoms: list[Atom], position: int) -> bool:
    for sounds, condition in rule.pattern:
        atom = atoms[position]
        if (sounds and atom.sound not in sounds) or not condition.holds(atom.tags):
            return False
        position += 1
    return True


def _edges(atoms: list[Atom], start: int, end: int, asked: bool) -> set[str]:
    """Those that these atoms touch. Final particles may stand between them and the end."""
    while end < len(atoms) and "final" in atoms[end].tags:
        end += 1
    holds = {
        _OPENS: start == 0 or "comma" in atoms[start - 1].tags,
        _CLOSES: end == len(atoms) or "comma" in atoms[end].tags,
        _ASKS: asked and end == len(atoms),
    }
    return {edge for edge, touched in holds.items() if touched}


def _is_potential(reading: str, plain: str) -> bool:
    """UniDic files a potential under its plain verb, which is one syllable shorter."""
    return reading[:-2] == plain[:-1] or len(plain) == 2


def _rewritten(window: list[Atom], rule: NormalForm) -> list[Atom]:
    last = window[-1]
    result = []
    for position, (word, tags) in enumerate(rule.result):
        if word.startswith("$"):
            kept = window[int(word[1:]) - 1]
            split = rule.pattern[int(word[1:]) - 1][1].needed & {"potential"}
            atom = replace(kept, tags=(kept.tags | tags) - split)
        else:
            kept = window[min(position, len(window) - 1)]
            inflects = {"inflects"} if tags & {"verb", "adj", "aux"} else set()
            kind = {"function"} if tags & {"aux", "particle"} else kept.tags & {"content"}
            atom = Atom(word, word, word, word, tags | inflects | kind | {"made"}, kept.start, kept.end, kept.token)
        if "inflects" in atom.tags and not tags & _FORMS:
            ends = position + 1 == len(rule.result)
            if ends or not word.startswith("$") or kept is last:
                atom.tags = atom.tags - _FORMS | (last.tags & _FORMS if ends else {"bound"})
        result.append(atom)
    if len(window) == 1 and len(result) == 1:
        result[0].surface = last.surface
    result[-1].end = last.end
    for atom in result:
        atom.marks = ()
    result[-1].marks = (*rule.marks, *(mark for atom in window for mark in atom.marks))
    return result


def _read_normal_form(source: Source) -> NormalForm:
    left, right = split_row(source)
    right, _, marks = right.partition(";")
    elements = _ELEMENT.findall(left)
    edges = frozenset(sounds for sounds, _ in elements) & {_OPENS, _CLOSES, _ASKS}
    pattern = tuple(
        (frozenset(sounds.split("|")) - {"*"}, Condition.read(tags)) for sounds, tags in elements if sounds not in edges
    )
    result = tuple((word, frozenset(tags.split())) for word, tags in _ELEMENT.findall(right))
    if not pattern or not result:
        raise RuleError(source, "expected tokens on both sides of =>")
    for word, _ in result:
        if word.startswith("$") and not (word[1:].isdecimal() and 0 < int(word[1:]) <= len(pattern)):
            raise RuleError(source, f"the pattern has no token {word}", word)
    trigger = next((position for position, (sounds, _) in enumerate(pattern) if sounds), 0)
    return NormalForm(pattern, result, tuple(marks.split()), trigger, source, edges)
