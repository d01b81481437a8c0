"""Users' text stays text, whether a terminal, a JSON reader or a spreadsheet gets it."""

from __future__ import annotations

import json
import re
from typing import Any

UNDECODED = "\udcff"  # stands for bytes that the encoding does not have

_UNSAFE = "\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff"
_UNSAFE_IN_JSON = re.compile(f"[{_UNSAFE}]")
_CONTROL = re.compile(f"[\x00-\x08\x0b-\x1f{_UNSAFE}]")
_FORMULA = re.compile(r"\s*[-+=@－＋＝＠]")
_HARMLESS = re.compile(r"\s*(?:[-+]?[0-9][0-9,.]*(?:[eE][-+]?[0-9]+)?%?|-+)\s*")


def _escape(found: re.Match[str]) -> str:
    return "\ufffd" if found[0] == UNDECODED else f"\\u{ord(found[0]):04x}"


def printable(text: str) -> str:
    """Control characters are spelled out; tabs and line breaks stay."""
    return _CONTROL.sub(_escape, text)


def one_line(text: str) -> str:
    return printable(text.replace("\n", " "))


def json_text(data: Any, indent: int | None = None) -> str:
    return _UNSAFE_IN_JSON.sub(_escape, json.dumps(data, ensure_ascii=False, indent=indent, default=str))


def inert(cell: str) -> str:
    """A leading apostrophe keeps a spreadsheet from running the cell."""
    return f"'{cell}" if _FORMULA.match(cell) and not _HARMLESS.fullmatch(cell) else cell
