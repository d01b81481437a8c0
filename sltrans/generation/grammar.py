"""Reads an HPSG grammar from `.hpsg` files. docs/grammar.md gives the notation."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from sltrans.errors import RuleError, Source, suggestion
from sltrans.fs.descriptions import Description
from sltrans.fs.lattice import Lattice
from sltrans.fs.unification import ANYTHING, Frozen
from sltrans.generation.blocks import Block, first_word, read_blocks, read_options
from sltrans.generation.keys import Keys
from sltrans.generation.lexical_rules import read_lexical_rule
from sltrans.lexicon.entry import read_entry

OWN_DAUGHTERS = ("head", "part")  # they say more of the mother's own node
SITES = ("mods", "some", "links", "rest")
_NAMED_DAUGHTERS = ("role", "word", "stop")
_DAUGHTERS = (*OWN_DAUGHTERS, *SITES, *_NAMED_DAUGHTERS, "stem", "subject", "filler", "comps", "clauses")
_STARTS = ("sentence", "fragment")


class Daughter(NamedTuple):
    kind: str
    name: str  # of the role or word
    arc: str  # where it lies in the rule's structure


class Rule(NamedTuple):
    name: str
    weight: float
    fallback: bool  # it generates only where no other rule does
    parses: bool
    daughters: tuple[Daughter, ...]
    structure: Frozen
    source: Source


class LexicalType(NamedTuple):
    structure: Frozen
    paradigm: str
    key: int  # of a node with no features


class Slot(NamedTuple):
    structure: Frozen
    late: bool  # it follows the adjuncts
    controls: bool  # its filler is the subject of a verb phrase after it
    island: bool  # it is never a gap
    understood: tuple[str, ...]  # subjects of its filler that go without saying


class Form(NamedTuple):
    """One disjunct of a paradigm: words as they are, and `<name>` for an inflection of the stem."""

    text: str
    structure: Frozen


class GrammarEntry(NamedTuple):
    text: str
    weight: float
    parses: bool
    constraints: Frozen
    source: Source


class Grammar:
    def __init__(self, lines: Iterable[Source]) -> None:
        blocks = read_blocks(lines)
        self.examples = [line for kind in blocks.values() for block in kind for line in block.examples]
        self.lattice, self.keys, self.roles = _read_types(blocks["type"])
        self._templates = {block.name: block.rest for block in reversed(blocks["template"])}
        self.starts = {block.name: self._describe(block.rest, block.source) for block in _unique(blocks["start"])}
        self.slots = {block.name: self._read_slot(block) for block in _unique(blocks["slot"])}
        self.paradigms = {
            name: forms
            for block in reversed(blocks["paradigm"])
            for forms in [self._read_paradigm(block)]
            for name in _paradigm_names(block)
        }
        self.lexical_types = {block.name: self._read_lexical_type(block) for block in _unique(blocks["lexical"])}
        self.lexical_rules = [read_lexical_rule(block) for block in _unique(blocks["lexical-rule"])]
        self.rules = [self._read_rule(block) for block in _unique(blocks["rule"])]
        self.entries = {
            name: self._read_entries(block, parses=name == block.name)
            for block in reversed(blocks["entry"])
            for name in (block.name, *block.rest.split())
        }
        if missing := [name for name in _STARTS if name not in self.starts]:
            first = next((block.source for kind in blocks.values() for block in kind), Source("the grammar", 1, ""))
            raise RuleError(first, f"a grammar needs `start {missing[0]}`")

    def is_a(self, lexical_type: str, general: str) -> bool:
        return self.lattice.subsumes(general, lexical_type)

    def members(self, name: str) -> frozenset[str]:
        """The most specific types below one, which may be words."""
        return frozenset(self.lattice.leaves(self.lattice.masks.get(name, 0)))

    def objection(self, text: str) -> str:
        """Why this grammar cannot use an entry, if it cannot."""
        entry = read_entry(text)
        if entry.type not in self.lexical_types:
            return f"unknown lexical type {entry.type}{suggestion(entry.type, self.lexical_types)}"
        for complement in entry.complements:
            if complement.role and complement.kind not in self.slots:
                return f"unknown kind of slot {complement.kind}{suggestion(complement.kind, self.slots)}"
        return ""

    def _describe(self, text: str, source: Source) -> Frozen:
        return Description(self.lattice, self._templates).add(text, source).frozen() if text else ANYTHING

    def _read_slot(self, block: Block) -> Slot:
        settings = block.settings(("late", "controls", "island", "understood"))
        understood = tuple(settings.get("understood", "").split())
        flags = ("late" in settings, "controls" in settings, "island" in settings)
        return Slot(self._describe(block.rest, block.source), *flags, understood)

    def _read_paradigm(self, block: Block) -> tuple[Form, ...]:
        common = " ".join(word for word in block.rest.split() if _is_equation(word))
        return tuple(
            Form(text, self._describe(f"{common} {rest}", line))
            for line in block.body
            for text, rest in [first_word(line.text)]
        )

    def _read_lexical_type(self, block: Block) -> LexicalType:
        settings = block.settings(("paradigm",))
        paradigm = settings.get("paradigm", "")
        if paradigm and paradigm not in self.paradigms:
            raise RuleError(block.source, f"unknown paradigm {paradigm}{suggestion(paradigm, self.paradigms)}")
        self._describe(f"key.kind={block.name}", block.source)
        key = self.keys.set(self.keys.default, "kind", block.name)
        return LexicalType(self._describe(block.rest, block.source), paradigm, key)

    def _read_rule(self, block: Block) -> Rule:
        description = Description(self.lattice, self._templates)
        daughters: list[Daughter] = []
        if not block.body or first_word(block.body[0].text)[0] != "mother":
            raise RuleError(block.source, "a rule begins with its mother")
        for line in block.body:
            kind, rest = first_word(line.text)
            if kind == "mother":
                description.add(rest, line, "mother")
                continue
            if kind not in _DAUGHTERS:
                raise RuleError(line, f"unknown kind of daughter{suggestion(kind, _DAUGHTERS)}", kind)
            name, rest = first_word(rest) if kind in _NAMED_DAUGHTERS else ("", rest)
            daughters.append(Daughter(kind, name, f"x{len(daughters)}"))  # After "mother", which fails sooner.
            description.add(rest, line, daughters[-1].arc)
        flag = "otherwise" if "otherwise" in block.rest.split() else "fallback"
        weight, fallback = read_options(block.rest, flag, block.source)
        parses = not fallback or flag == "otherwise"
        return Rule(block.name, weight, fallback, parses, tuple(daughters), description.frozen(), block.source)

    def _read_entries(self, block: Block, parses: bool) -> tuple[GrammarEntry, ...]:
        entries = []
        for line in block.body:
            text, constraints, options = (*(part.strip() for part in line.text.split(";")), "", "")[:3]
            if problem := self.objection(text):
                raise RuleError(line, problem)
            weight, one_way = read_options(options, "generation-only", line)
            entries.append(GrammarEntry(text, weight, parses and not one_way, self._describe(constraints, line), line))
        return tuple(entries)


def _unique(blocks: list[Block]) -> list[Block]:
    """Of two blocks with one name the first wins, as a user's files come first."""
    first: dict[str, Block] = {}
    for block in blocks:
        first.setdefault(block.name, block)
    return list(first.values())


def _is_equation(word: str) -> bool:
    return "=" in word or word.startswith("@")


def _paradigm_names(block: Block) -> list[str]:
    """`paradigm adv:still just` serves adv:still and adv:just."""
    prefix = "".join(block.name.rpartition(":")[:2])
    others = [word if ":" in word else prefix + word for word in block.rest.split() if not _is_equation(word)]
    return [block.name, *others]


def _read_types(blocks: list[Block]) -> tuple[Lattice, Keys, tuple[str, ...]]:
    """`type NAME > SUBTYPES`, with `FEATURE TYPE` lines below it. Those of `key` add a default; `role` lists roles."""
    parents: dict[str, list[str]] = {}
    for block in blocks:
        parents.setdefault(block.name, [])
        for subtype in block.rest.removeprefix(">").split():
            parents.setdefault(subtype, []).append(block.name)
    lattice = Lattice(parents)
    key_features = []
    for block in blocks:
        for line in block.body:
            feature, value, default = (*line.text.split(), "", "")[:3]
            for name in (value, default):
                if name not in parents and (name or not value):
                    raise RuleError(line, f"undeclared type {name}{suggestion(name, parents)}", name)
            lattice.declare(feature, block.name, value)
            if block.name == "key":
                key_features.append((feature, value, default))
    return lattice, Keys(lattice, key_features), tuple(lattice.leaves(lattice.masks.get("role", 0)))
