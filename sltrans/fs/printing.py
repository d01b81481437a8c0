"""Feature structures in the bracket notation of the reports."""

from __future__ import annotations

import json
import re
from collections.abc import Collection
from typing import Any

from sltrans.errors import display_width
from sltrans.fs.node import Choice, Node, printing_order, shared

_PLAIN_ATOM = re.compile(r'[^\s\[\]<>()|"?!@$~:=][^\s\[\]<>()|"=]*')


def format_structure(root: Node, *, one_line: bool = False, omit: Collection[str] = ()) -> str:
    """One feature a line, aligned by display width."""
    tagged = shared(root)
    tags: dict[Node, str] = {}

    def stack(parts: list[str], column: int) -> str:
        return (" " if one_line else "\n" + " " * column).join(parts)

    def show(value: Any, column: int) -> str:
        if isinstance(value, list):
            return f"<{stack([show(member, column + 1) for member in value], column + 1)}>"
        if not isinstance(value, Node):
            return format_atom(value)
        if value in tags:
            return tags[value]
        tag = ""
        if value in tagged:
            tag = tags[value] = f"!X{len(tags) + 1}"
        column += len(tag) + 1
        features = [feature for feature in printing_order(value) if feature not in omit]
        return f"{tag}[{stack([f'[{f} {show(value[f], column + display_width(f) + 2)}]' for f in features], column)}]"

    return show(root, 0)


def format_atom(value: Any) -> str:
    if isinstance(value, Choice):
        return f"({' | '.join(map(format_atom, sorted(value)))})"
    if isinstance(value, tuple):
        return f"<{' '.join(map(format_atom, value))}>"
    if isinstance(value, str) and not _PLAIN_ATOM.fullmatch(value):
        return json.dumps(value, ensure_ascii=False)
    return str(value)
