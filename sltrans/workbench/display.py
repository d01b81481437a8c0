"""Lines for people: aligned by display width, coloured on a terminal and plain when piped."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Iterator, Sequence

from sltrans.errors import display_width
from sltrans.files.escaping import printable

_STYLES = {
    r"[^\s:]+\.[a-z]+:\d+|JMdict:\d+": "cyan",
    r"\[(?:partial|error)\]|^\s*! .*": "yellow",
    r"^\s*\? .*|^\s*(?:lost|over) .*": "dim",
    r"^\s*- .*": "red",
    r"^\s*\+ .*": "green",
}


class Heading(str):
    """A line that is shown in bold."""

    __slots__ = ()


def padded(text: str, width: int) -> str:
    return text + " " * (width - display_width(text))


def table(rows: Sequence[Sequence[object]]) -> list[str]:
    cells = [[printable(str(cell)).replace("\n", " ") for cell in row] for row in rows]
    widths = [max(map(display_width, column)) for column in zip(*cells, strict=True)]
    return [
        "  ".join(padded(cell, width) for cell, width in zip(row, widths, strict=True) if width).rstrip()
        for row in cells
    ]


def indented(lines: Iterable[str]) -> Iterator[str]:
    return (f"  {part}" for line in lines for part in line.split("\n"))


def section(title: str, lines: Iterable[str]) -> list[str]:
    """Nothing, if there are no lines."""
    body = list(indented(lines))
    return ["", Heading(title), *body] if body else []


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def show(lines: Iterable[str]) -> None:
    if not sys.stdout.isatty():
        sys.stdout.buffer.write("".join(f"{printable(line)}\n" for line in lines).encode())
        sys.stdout.buffer.flush()
        return
    from rich.console import Console
    from rich.text import Text

    console = Console(soft_wrap=True)
    for line in lines:
        text = Text(printable(line), style="bold" if isinstance(line, Heading) else "")
        for pattern, style in _STYLES.items():
            text.highlight_regex(pattern, style)
        console.print(text)
