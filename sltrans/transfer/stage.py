"""The transfer stage."""

from __future__ import annotations

from collections.abc import Sequence

from sltrans.lexicon.lexicon import Lexicon
from sltrans.resources import Resources
from sltrans.trace import Trace
from sltrans.turn import Turn


class TransferStage:
    def __init__(self, resources: Resources, lexicon: Lexicon, trace: Trace) -> None:
        self._lexicon, self._trace = lexicon, trace

    def run(self, turn: Turn, phases: Sequence[str]) -> None:
        """`phases` are consecutive names of the stage table."""
