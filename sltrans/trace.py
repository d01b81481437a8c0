"""What a translation did: counted steps always, and the rules that fired when someone is watching."""

from __future__ import annotations

from collections import Counter
from typing import NamedTuple

from sltrans.errors import Source


class Event(NamedTuple):
    stage: str  # a name of the stage table, such as "parse" or "transfer:ift"
    source: Source  # the rule or lexicon line
    span: tuple[int, ...]  # the Japanese that it worked on, if any
    note: str
    chosen: bool = True  # False for an alternative that lost


class Trace:
    def __init__(self) -> None:
        self.events: list[Event] | None = None  # set it to a list to start recording
        self.stage = ""
        self.steps: Counter[str] = Counter()

    def fired(self, source: Source, span: tuple[int, ...] = (), note: str = "", *, chosen: bool = True) -> None:
        if self.events is not None:
            self.events.append(Event(self.stage, source, span, note, chosen))
