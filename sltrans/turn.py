"""One turn as it passes through the stages."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from sltrans.fs.node import Node

PHASES = ("ift", "japanese", "idiom", "general", "default", "ellipsis", "english", "aspect")
STAGES = ("morph", "parse", "context", *(f"transfer:{phase}" for phase in PHASES), "generate")
_LAST_PHASE = STAGES[-2]


def stage_position(name: str) -> int:
    """`transfer` is its last phase. A turn that has passed no stage is at -1."""
    return STAGES.index(_LAST_PHASE if name == "transfer" else name) if name else -1


class Chunk(NamedTuple):
    start: int
    end: int
    head: int = -1


class EnglishWord(NamedTuple):
    text: str
    span: tuple[int, ...]  # the Japanese that it came from; empty for a supplied word
    node: Node | None = None  # of its sentence's `tree`


@dataclass(slots=True)
class Sentence:
    start: int
    end: int
    fs: Node
    chunks: list[Chunk] = field(default_factory=list)
    words: list[EnglishWord] = field(default_factory=list)  # set by generate; not part of a record
    tree: Node | None = None  # likewise: the generator's copy of `sem`


@dataclass(slots=True)
class Turn:
    ja: str
    dialogue: str = ""
    speaker: str | None = None
    stage: str = ""  # the last stage that it has passed
    sentences: list[Sentence] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    translation: str = ""
    alternatives: list[str] = field(default_factory=list)
    scores: dict[str, float] = field(default_factory=dict)  # of the alternatives; not part of a record
    ift: list[str] = field(default_factory=list)
    status: str = "full"
    unknown: list[str] = field(default_factory=list)

    def warn(self, message: str, *, partial: bool = True) -> None:
        if message not in self.warnings:
            self.warnings.append(message)
        if partial and self.status == "full":
            self.status = "partial"

    def quote(self, span: tuple[int, ...]) -> str:
        return self.ja[span[0] : span[1]] if span else ""
