"""A row of a user's file, whatever its format."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from sltrans.translator import BOUNDARY, fail
from sltrans.turn import Turn

TOO_LONG = "the record is longer than the limit of 16 MB"


@dataclass(slots=True)
class Row:
    line: int
    fields: dict[str, Any]  # as the file has them
    ja: str = ""
    speaker: str | None = None
    dialogue: str = ""
    error: str = ""  # why it cannot be translated
    label: str = ""  # in text input: the speaker's label, in English
    outer: dict[str, Any] | None = None  # in nested JSON: the fields of the objects around it
    document: Any = None  # and the outermost of those objects, which holds `fields` itself

    def turn(self) -> Turn:
        if self.error:
            return fail(Turn("", self.dialogue, self.speaker), f"line {self.line}: {self.error}")
        return Turn(self.ja, self.dialogue, self.speaker)

    def is_turn(self) -> bool:
        """As opposed to a blank line, or one that divides dialogues."""
        return bool(self.error or (self.ja.strip() and not BOUNDARY.fullmatch(self.ja)))

    def labelled(self, english: str) -> str:
        return f"{self.label}: {english}".rstrip() if self.label else english

    def flat(self) -> dict[str, Any]:
        return joined(self.outer, self.fields, "outer_") if self.outer else self.fields


def joined(old: dict[str, Any], new: dict[str, Any], prefix: str = "input_") -> dict[str, Any]:
    """The fields of both. An old one whose name is taken gets a prefix, so that nothing is lost."""
    if old.keys().isdisjoint(new):
        return old | new
    kept: dict[str, Any] = {}
    for name, value in old.items():
        if name in new:
            while name in new or name in old or name in kept:
                name = prefix + name
        kept[name] = value
    return kept | new


def as_text(value: Any) -> str:
    """A cell or field as text: 7 and 7.0 are the same dialogue."""
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return "" if value is None else str(value)
