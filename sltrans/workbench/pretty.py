"""A turn as people read it: words as a table, the parse as a tree, and structures as the reports print them."""

from __future__ import annotations

from collections.abc import Iterator

from sltrans.fs.node import Node
from sltrans.fs.printing import format_atom, format_structure
from sltrans.turn import Sentence, Turn
from sltrans.workbench.display import Heading, indented, table


def turn_lines(turn: Turn) -> Iterator[str]:
    yield Heading(f"{turn.speaker}: {turn.ja}" if turn.speaker else turn.ja)
    for sentence in turn.sentences:
        if "phrases" in sentence.fs:
            yield from indented(word_table(turn, sentence.fs))
        elif "sem" in sentence.fs:
            yield from indented(parse_tree(turn, sentence) if turn.stage == "parse" else ())
            yield from indented(structure_lines(sentence.fs))
    if turn.stage == "generate":
        yield f"  => {turn.translation}"
    yield from indented(f"! {warning}" for warning in turn.warnings)


def word_table(turn: Turn, fs: Node) -> list[str]:
    rows = [["span", "text", "name", "kind", "features"]]
    for phrase in fs.get("phrases", ()):
        word = phrase.get("word", Node())
        for node in filter(None, (word.get("count"), word, *phrase.get("units", ()))):
            span, kind = node.get("span", ()), node.get("unit", node.get("cat", ""))
            text = " " * ("unit" in node) + turn.quote(span)
            rows.append(["-".join(map(str, span)), text, node.get("reln", ""), kind, _features(node)])
    return table(rows)


def _features(node: Node) -> str:
    settings = {name: node[name] for name in ("class", "literal") if name in node} | node.get("sets", {})
    return " ".join([*(f"{name}={format_atom(value)}" for name, value in settings.items()), *node.get("marks", ())])


def parse_tree(turn: Turn, sentence: Sentence) -> Iterator[str]:
    """Each bunsetsu below its head."""

    def below(head: int, margin: str) -> Iterator[str]:
        dependents = [number for number, chunk in enumerate(sentence.chunks) if chunk.head == head]
        for number in dependents:
            twig, stem = ("", "") if head < 0 else ("└─ ", "   ") if number == dependents[-1] else ("├─ ", "│  ")
            yield margin + twig + turn.quote(sentence.chunks[number][:2])
            yield from below(number, margin + stem)

    return below(-1, "")


def structure_lines(fs: Node) -> list[str]:
    """Without the bookkeeping, which the records have."""
    return format_structure(fs, omit=("frame", "owed", "text", "covers", "weights")).split("\n")
