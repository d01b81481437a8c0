"""Reads an HPSG grammar from `.hpsg` files. docs/grammar.md gives the notation."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from sltrans.errors import RuleError, Source, suggestion
from sltrans.fs.descriptions import Description
from sltrans.fs.lattice import Lattice
from sltrans.fs.unification import Frozen
from sltrans.lexicon.entry import read_entry

MAX_COMPLEMENTS = 10
DAUGHTER_KINDS = ("head", "subject", "comps", "role", "word", "mods", "links")
_NAMED_DAUGHTERS = ("role", "word")
_BLOCKS = ("type", "template", "lexical", "slot", "paradigm", "rule", "entry", "start")
_FEATURES_OF_THE_ENGINE = ("key", "cat", "subj", "comps", "first", "rest", "sign", "status", "place", "gap")


class Daughter(NamedTuple):
    kind: str
    name: str  # of the role or word
    arc: str  # where it lies in the rule's structure


class Rule(NamedTuple):
    name: str
    weight: float
    daughters: tuple[Daughter, ...]
    structure: Frozen
    source: Source


class LexicalType(NamedTuple):
    structure: Frozen
    paradigm: str
    reads: tuple[tuple[str, str], ...]  # the semantic features that it expresses, with their defaults


class Form(NamedTuple):
    """One disjunct of a paradigm: a word as it is, or `<name>` for an inflection of the stem."""

    text: str
    structure: Frozen


class GrammarEntry(NamedTuple):
    text: str
    weight: float
    constraints: Frozen
    source: Source


class Block(NamedTuple):
    name: str
    rest: str
    source: Source
    body: list[Source]


class Grammar:
    def __init__(self, lines: Iterable[Source]) -> None:
        blocks = _read_blocks(lines)
        self.lattice = _read_types(blocks["type"])
        self._templates = {block.name: block.rest for block in blocks["template"]}
        self.starts = {block.name: self._describe(block.rest, block.source) for block in blocks["start"]}
        self.slots = {block.name: self._describe(block.rest, block.source) for block in blocks["slot"]}
        self.paradigms = {block.name: self._read_paradigm(block) for block in blocks["paradigm"]}
        self.lexical_types = {block.name: self._read_lexical_type(block) for block in blocks["lexical"]}
        self.examples = [
            line for kind in blocks.values() for block in kind for line in block.body if _is_example(line)
        ]
        self.rules = [self._read_rule(block) for block in {block.name: block for block in blocks["rule"]}.values()]
        self.entries = {block.name: self._read_entries(block) for block in blocks["entry"]}

    def _describe(self, text: str, source: Source) -> Frozen:
        return Description(self.lattice, self._templates).add(text, source).frozen()

    def _read_paradigm(self, block: Block) -> tuple[Form, ...]:
        return tuple(
            Form(text, self._describe(f"{block.rest} {rest}", line))
            for line in _statements(block)
            for text, rest in [_first_word(line.text)]
        )

    def _read_lexical_type(self, block: Block) -> LexicalType:
        settings = dict(_first_word(line.text) for line in _statements(block))
        paradigm = settings.get("paradigm", "")
        if paradigm and paradigm not in self.paradigms:
            raise RuleError(block.source, f"unknown paradigm {paradigm}{suggestion(paradigm, self.paradigms)}")
        reads = [setting.partition("=")[::2] for setting in settings.get("reads", "").split()]
        self._describe(" ".join(f"key.{feature}={default}" for feature, default in reads), block.source)
        return LexicalType(self._describe(block.rest, block.source), paradigm, tuple(reads))

    def _read_rule(self, block: Block) -> Rule:
        description = Description(self.lattice, self._templates)
        daughters: list[Daughter] = []
        for line in _statements(block):
            kind, rest = _first_word(line.text)
            if kind == "mother":
                description.add(f"key=!key {rest}", line, "mother")
                continue
            if kind not in DAUGHTER_KINDS:
                raise RuleError(line, f"unknown kind of daughter{suggestion(kind, DAUGHTER_KINDS)}", kind)
            name, rest = _first_word(rest) if kind in _NAMED_DAUGHTERS else ("", rest)
            daughters.append(Daughter(kind, name, f"x{len(daughters)}"))  # It sorts after "mother", which fails sooner.
            description.add(f"key=!key {rest}" if kind == "head" else rest, line, daughters[-1].arc)
        if sum(daughter.kind == "head" for daughter in daughters) != 1:
            raise RuleError(block.source, "a rule has exactly one head")
        return Rule(block.name, _weight(block.rest, block.source), tuple(daughters), description.frozen(), block.source)

    def _read_entries(self, block: Block) -> tuple[GrammarEntry, ...]:
        entries = []
        for line in _statements(block):
            text, constraints, weight = (*(part.strip() for part in line.text.split(" ; ")), "", "")[:3]
            if problem := self.objection(text):
                raise RuleError(line, problem)
            entries.append(GrammarEntry(text, _weight(weight, line), self._describe(constraints, line), line))
        return tuple(entries)

    def objection(self, text: str) -> str:
        """Why this grammar cannot use an entry, if it cannot."""
        entry = read_entry(text)
        if entry.type not in self.lexical_types:
            return f"unknown lexical type {entry.type}{suggestion(entry.type, self.lexical_types)}"
        for complement in entry.complements:
            if complement.kind not in self.slots:
                return f"unknown kind of slot {complement.kind}{suggestion(complement.kind, self.slots)}"
        return f"more than {MAX_COMPLEMENTS} complements" if len(entry.complements) > MAX_COMPLEMENTS else ""


def _first_word(text: str) -> tuple[str, str]:
    first, *rest = text.split(None, 1) or [""]
    return first, rest[0] if rest else ""


def _is_example(line: Source) -> bool:
    return _first_word(line.text)[0] in ("example", "not-for")


def _statements(block: Block) -> list[Source]:
    return [line for line in block.body if not _is_example(line)]


def _weight(text: str, source: Source) -> float:
    try:
        return float(text or 0)
    except ValueError:
        raise RuleError(source, "expected a weight, such as -1.5", text) from None


def _read_blocks(lines: Iterable[Source]) -> dict[str, list[Block]]:
    """A block begins in the first column, and its body is indented."""
    blocks: dict[str, list[Block]] = {kind: [] for kind in _BLOCKS}
    body: list[Source] | None = None
    for line in lines:
        if line.text[0].isspace() and body is not None:
            body.append(line)
            continue
        kind, rest = _first_word(line.text)
        if kind not in blocks or not rest:
            raise RuleError(line, f"expected one of {', '.join(_BLOCKS)}, and a name{suggestion(kind, _BLOCKS)}", kind)
        body = []
        blocks[kind].append(Block(*_first_word(rest), line, body))
    return blocks


def _read_types(blocks: list[Block]) -> Lattice:
    """`type NAME > SUBTYPES`, with `feature TYPE` lines below it."""
    parents: dict[str, list[str]] = {"place": [], **{f"place{n}": ["place"] for n in range(MAX_COMPLEMENTS + 1)}}
    for block in blocks:
        parents.setdefault(block.name, [])
        for subtype in block.rest.removeprefix(">").split():
            parents.setdefault(subtype, []).append(block.name)
    lattice = Lattice(parents)
    for block in blocks:
        for line in block.body:
            feature, value = _first_word(line.text)
            if value and value not in parents:
                raise RuleError(line, f"undeclared type {value}{suggestion(value, parents)}", value)
            lattice.declare(feature, block.name, value or None)
    if blocks and (missing := [name for name in _FEATURES_OF_THE_ENGINE if name not in lattice.features]):
        raise RuleError(blocks[0].source, f"a grammar must declare the features {', '.join(missing)}")
    return lattice
