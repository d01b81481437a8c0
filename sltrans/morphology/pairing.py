"""Match quotes, brackets and tags with their other halves."""

from __future__ import annotations

import re
from collections import defaultdict

from sltrans.morphology.pieces import Piece

OPENERS = {"quote", "aside", "markup"}
CLOSERS = {"unquote": "quote", "unaside": "aside", "unmarkup": "markup"}
_TAG_NAME = re.compile(r"[<\[]/?([A-Za-z][\w:-]*)")
_SAME_BOTH_ENDS = {'"', "**", "__"}
_DEEPEST = 8


def pair_up(pieces: list[Piece], text: str) -> None:
    """Set `partner` on marks that nest properly. A tag with no partner becomes a literal."""
    stack: list[tuple[Piece, str]] = []
    open_marks: dict[str, int] = defaultdict(int)
    for piece in pieces:
        if piece.kind not in OPENERS and piece.kind not in CLOSERS:
            continue
        mark = text[piece.start : piece.end]
        tag = _TAG_NAME.match(mark)
        name = mark if mark in _SAME_BOTH_ENDS else f"<{tag[1].lower()}" if tag else CLOSERS.get(piece.kind, piece.kind)
        if mark in _SAME_BOTH_ENDS and open_marks[name]:
            piece.kind = f"un{piece.kind}"
        if piece.kind in OPENERS:
            if piece.kind == "quote" and (open_marks["quote"] + open_marks['"']) % 2:
                piece.english = "'"
            stack.append((piece, name))
            open_marks[name] += 1
            continue
        while open_marks[name]:
            opener, opened = stack.pop()
            open_marks[opened] -= 1
            if opened == name:
                if len(stack) < _DEEPEST:
                    opener.partner, piece.partner = piece, opener
                if opener.kind == "quote":
                    piece.english = opener.english
                break
    for piece in pieces:
        if piece.partner is None and piece.kind in ("markup", "unmarkup"):
            piece.kind = "literal" if _TAG_NAME.match(text, piece.start) else "decoration"
