"""One self-contained HTML page: both trees, the links between their words, and the rules that fired."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from html import escape
from typing import NamedTuple

from sltrans.errors import display_width
from sltrans.files.escaping import printable
from sltrans.fs.node import Node, parents
from sltrans.turn import Sentence, Turn
from sltrans.workbench.explain import steps
from sltrans.workbench.observation import Observation

_COLUMN, _GAP, _LEVEL, _BAND = 9, 22, 30, 110  # pixels: a character, between words, a tree level, between the rows
_STYLE = """
:root { color-scheme: light dark; --ink: #1c2330; --soft: #667085; --paper: #fff; --link: #1f6fd0; --note: #a35a00 }
@media (prefers-color-scheme: dark) {
  :root { --ink: #e6e9ef; --soft: #98a2b3; --paper: #14181f; --link: #6cb0ff; --note: #f0b35a } }
body { font: 16px/1.5 system-ui, sans-serif; color: var(--ink); background: var(--paper); margin: 2rem auto;
  max-width: 72rem; padding: 0 1rem }
h1 { font-size: 1.5rem; margin: 0 } h1 + p { font-size: 1.25rem; margin: .25rem 0 }
small, figcaption { color: var(--soft); font-size: .875rem } li { color: var(--note) }
figure { margin: 1.5rem 0; overflow-x: auto } pre { overflow-x: auto; font-size: .8125rem }
summary { cursor: pointer; font-weight: 600 }
text { fill: var(--ink); text-anchor: middle; font-size: 16px }
text.role { fill: var(--soft); font-size: 11px; paint-order: stroke; stroke: var(--paper); stroke-width: 4px }
text.supplied { fill: var(--note); font-style: italic }
path { fill: none; stroke: var(--soft) } path.link { stroke: var(--link); stroke-width: 1.5; opacity: .7 }
g:hover path.link { stroke-width: 4; opacity: 1 } g:hover text { fill: var(--link) }
"""


class Arc(NamedTuple):
    dependent: int
    head: int
    label: str = ""


def page(seen: Observation) -> str:
    turn = seen.turn
    figures = [_figure(turn, sentence) for sentence in turn.sentences]
    stages = [
        f"<details><summary>{stage}</summary><pre>{_text(chr(10).join(lines[2:]))}</pre></details>"
        for stage, lines in steps(seen, structures=True)
    ]
    return "\n".join(
        [
            '<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">',
            """<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">""",
            f"<title>{_text(turn.ja)}</title><style>{_STYLE}</style>",
            f'<h1 lang="ja">{_text(turn.ja)}</h1><p>{_text(turn.translation)} <small>{turn.status}</small></p>',
            f"<ul>{''.join(f'<li>{_text(warning)}</li>' for warning in turn.warnings)}</ul>",
            *figures,
            "<small>Grey arcs join a word to its head. Blue lines join an English word to its Japanese. "
            "Words in italics were supplied by context or by the grammar.</small><h2>Stages</h2>",
            *stages,
            "</html>\n",
        ]
    )


def _text(text: str) -> str:
    return escape(printable(text))


def _figure(turn: Turn, sentence: Sentence) -> str:
    chunks, words = sentence.chunks, sentence.words
    japanese, english = [turn.quote(chunk[:2]) for chunk in chunks], [word.text for word in words]
    above = [Arc(number, chunk.head) for number, chunk in enumerate(chunks) if chunk.head >= 0]
    below = list(_english_arcs(sentence))
    width = max(_width(japanese), _width(english))
    upper, lower = _centres(japanese, width), _centres(english, width)
    top = _LEVEL * (max(_heights(above), default=0) + 1)
    bottom = top + _BAND
    parts = [*_arcs(above, upper, top - 20, -1), *_arcs(below, lower, bottom + 10, 1)]
    parts += (
        f'<text lang="ja" x="{x}" y="{top}">{_text(text)}</text>' for x, text in zip(upper, japanese, strict=True)
    )
    for x, word in zip(lower, words, strict=True):
        link = ""
        for chunk, centre, text in zip(chunks, upper, japanese, strict=True):
            if word.span and chunk.start <= word.span[0] < chunk.end:
                before, own = turn.ja[chunk.start : word.span[0]], turn.ja[word.span[0] : min(word.span[1], chunk.end)]
                origin = centre + 4 * (2 * display_width(before) + display_width(own) - display_width(text))
                middle = (top + bottom) // 2
                curve = f"M{origin} {top + 8}C{origin} {middle} {x} {middle - 10} {x} {bottom - 18}"
                link = f'<path class="link" d="{curve}"/>'
        kind = "word" if word.span else "supplied"
        title = _text(turn.quote(word.span)) or "supplied"
        parts.append(
            f'<g><title>{title}</title>{link}<text class="{kind}" x="{x}" y="{bottom}">{_text(word.text)}</text></g>'
        )
    height = bottom + _LEVEL * (max(_heights(below), default=0) + 1)
    label = "The Japanese tree, the English tree and the links between their words"
    svg = f'<svg width="{width}" height="{height}" role="img" aria-label="{label}">{"".join(parts)}</svg>'
    return f"<figure>{svg}</figure>"


def _english_arcs(sentence: Sentence) -> Iterator[Arc]:
    """The structure that the generator got, drawn between the words that its nodes became."""
    parent = parents(sentence.tree or Node())
    place: dict[Node, int] = {}
    for node in reversed(parent):
        own = [n for n, word in enumerate(sentence.words) if word.node is node]
        stem = str(node.get("reln", "")).split("_")[0][:3].lower()
        if own:
            place[node] = next((n for n in own if sentence.words[n].text.lower().startswith(stem)), own[-1])
            yield from (Arc(n, place[node]) for n in own if n != place[node])
        elif isinstance(scope := node.get("obje"), Node) and scope in place:
            place[node] = place[scope]  # A force type has no word of its own.
    for node, position in place.items():
        head = parent[node]
        if head is not None and place.get(head, position) != position:
            roles = (f for f, value in head.items() if value is node or (isinstance(value, list) and node in value))
            yield Arc(position, place[head], min(roles))


def _width(words: Sequence[str]) -> int:
    return sum(_COLUMN * display_width(word) + _GAP for word in words)


def _centres(words: Sequence[str], width: int) -> list[int]:
    share = (width - _width(words)) / max(1, len(words))
    return [round(_width(words[:n]) + _width([word]) / 2 + share * (n + 0.5)) for n, word in enumerate(words)]


def _heights(arcs: Sequence[Arc]) -> list[int]:
    """An arc is one level higher than the highest that it spans."""
    levels: dict[tuple[int, int], int] = {}
    ends = [(min(arc[:2]), max(arc[:2])) for arc in arcs]
    for left, right in sorted(set(ends), key=lambda pair: (pair[1] - pair[0], pair)):
        levels[left, right] = 1 + max((n for (a, b), n in levels.items() if a < right and left < b), default=0)
    return [levels[pair] for pair in ends]


def _arcs(arcs: Sequence[Arc], centres: Sequence[int], base: int, direction: int) -> Iterator[str]:
    """The arrow points at the dependent."""
    for arc, level in zip(arcs, _heights(arcs), strict=True):
        end = centres[arc.dependent]
        start = centres[arc.head] + (5 if arc.dependent > arc.head else -5)
        peak = base + direction * (level * _LEVEL - 8)
        yield f'<path d="M{start} {base}V{peak}H{end}V{base}m-3 {5 * direction}l3 {-5 * direction}l3 {5 * direction}"/>'
        if arc.label:
            yield f'<text class="role" x="{(start + end) // 2}" y="{peak + 4}">{_text(arc.label)}</text>'
