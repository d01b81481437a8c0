"""The generate stage."""

from __future__ import annotations

from sltrans.lexicon.lexicon import Lexicon
from sltrans.resources import Resources
from sltrans.trace import Trace
from sltrans.turn import Turn


class GenerateStage:
    def __init__(self, resources: Resources, lexicon: Lexicon, trace: Trace) -> None:
        self._lexicon, self._trace = lexicon, trace

    def run(self, turn: Turn, nbest: int = 1) -> None:
        """Sets the turn's translation, its alternatives and its status."""
