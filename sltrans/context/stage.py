"""The context stage."""

from __future__ import annotations

from sltrans.fs.node import Node
from sltrans.lexicon.lexicon import Lexicon
from sltrans.resources import Resources
from sltrans.trace import Trace
from sltrans.turn import Turn

WINDOW = 4  # a turn's result depends on no more turns before it than this


class History:
    """What the context stage remembers of one dialogue."""


class ContextStage:
    def __init__(self, resources: Resources, lexicon: Lexicon, trace: Trace) -> None:
        self._lexicon, self._trace = lexicon, trace

    def run(self, turn: Turn, history: History) -> None:
        for sentence in turn.sentences:
            sentence.fs["prag"] = Node(speaker=Node(label="speaker"), hearer=Node(label="hearer"))
