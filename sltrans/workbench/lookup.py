"""What each layer of the lexicon says about a word."""

from __future__ import annotations

import re
from collections.abc import Iterator

from sltrans.fs.node import Node, append, walk
from sltrans.fs.printing import format_structure
from sltrans.lexicon.lexicon import Lexicon
from sltrans.lexicon.line import DICTIONARY, FORMULA, Line, Slot
from sltrans.translator import Translator
from sltrans.turn import Turn
from sltrans.workbench.display import section

_LAYERS = {DICTIONARY: "dictionary", 0: "ours", 1: "--rules", 2: "glossary"}


def lookup_lines(translator: Translator, text: str) -> Iterator[str]:
    """`text` may be inflected, or a phrase. Nothing, if no layer knows it."""
    lexicon = translator.pipeline.lexicon
    keys = _keys(translator, text.strip())
    for name, cat in keys:
        yield from section(
            f"{name} ({cat})", (row for line in layered(lexicon, name, cat) for row in described(lexicon, line))
        )
    names = {text, *(name for name, _ in keys[:1])}
    uses = [line for line in lexicon.all_lines() if any(names & set(slot.names) for slot in line.fixed_slots())]
    uses.sort(key=lambda line: (-line.layer, line.source))
    yield from section("As a fixed word", (row for line in uses for row in described(lexicon, line)))


def _keys(translator: Translator, text: str) -> list[tuple[str, str]]:
    """The words and endings so spelled; if there are none, those that morph finds in the text."""
    lexicon = translator.pipeline.lexicon
    if not text:
        return []
    turn = translator.dialogue().advance(Turn(text), "morph")
    nodes = [
        node for sentence in turn.sentences for node in walk(sentence.fs) if "reln" in node and "literal" not in node
    ]
    read = [(node["reln"], node.get("unit", node.get("cat", ""))) for node in sorted(nodes, key=lambda n: n["span"])]
    spelled = [(name, cat) for cat, name, _ in lexicon.spelled(text)]
    spelled += [(line.name, line.cat) for line in lexicon.all_lines() if line.host and _ending(line) == text]
    whole = read[:1] if len(nodes) == 1 or not spelled else []
    return list(dict.fromkeys([*whole, *spelled, *(() if spelled else read)]))


def _ending(line: Line) -> str:
    return "".join(character for character in line.spelling if not character.isascii())


def layered(lexicon: Lexicon, name: str, cat: str) -> list[Line]:
    """In the order in which they win when all of them match."""
    lines = lexicon.lines(name, cat)
    found = list(dict.fromkeys([*lines.plain, *(line for group in lines.by_fixed_word.values() for line in group)]))
    found.sort(key=_strength, reverse=True)
    is_word = cat != FORMULA and cat not in lexicon.notation.marks["kind"]
    return found + ([line] if is_word and (line := lexicon.dictionary_line(name, cat)) else [])


def _strength(line: Line) -> tuple[object, ...]:
    conditions = len(line.conditions) + sum(bool(slot.classes or slot.kind) for slot in line.slots)
    fixed = len(line.fixed_slots()) + len(line.needs)
    return line.layer, fixed, conditions, len(line.slots), line.spelling == line.name, line.weight, line.source.text


def described(lexicon: Lexicon, line: Line) -> Iterator[str]:
    yield f"{_LAYERS[line.layer]}  {line.source}  {' '.join(line.source.text.split())}"
    matched = re.sub(r'"(\?[^"]*)"', r"\1", format_structure(pattern(line), one_line=True))
    yield f"    in   {' '.join([matched, *line.conditions])}"
    entries = [alternative.entry for alternative in lexicon.english.read(line).alternatives]
    yield f"    out  {' | '.join(entries) or line.operator or '-'}"


def pattern(line: Line) -> Node:
    """The structure that the line matches. A variable is written ?X, with its classes or kind."""
    node = Node(reln=line.name, cat=line.cat)
    if line.needs and not line.host:
        node["needs"] = line.needs
    for slot in line.slots:
        _add_slot(node, slot)
    return node


def _add_slot(node: Node, slot: Slot) -> None:
    detail = "+".join(slot.classes) or slot.kind
    filler = Node(reln=slot.names[0]) if slot.names else f"?{slot.variable}{':' * bool(detail)}{detail}"
    if isinstance(filler, Node):
        for dependent in slot.dependents:
            _add_slot(filler, dependent)
    if slot.role:
        node[slot.role] = filler
    elif slot.particle or isinstance(filler, str):
        append(node, "mods", Node(case=slot.particle, obje=filler) if slot.particle else Node(obje=filler))
    else:
        append(node, "mods", filler)
