"""Many dialogues in one stream. A turn travels with the few before it, so any process can translate any turn."""

from __future__ import annotations

from typing import NamedTuple

from sltrans.context.stage import WINDOW
from sltrans.translator import BOUNDARY, MAX_CHARACTERS, Dialogue, Translator, Watcher
from sltrans.turn import Turn

OPEN_DIALOGUES = 5_000  # a dialogue is forgotten once this many others have spoken since
_LIVE_DIALOGUES = 32  # the rest are replayed from their text when they speak again


class Said(NamedTuple):
    ja: str
    speaker: str | None


Earlier = tuple[Said, ...]


class Recall:
    """The text of each dialogue's last turns, in flat memory."""

    def __init__(self) -> None:
        self._windows: dict[str, Earlier] = {}

    def earlier(self, turn: Turn) -> Earlier:
        """The turns that this one may depend on. It is then remembered itself."""
        window = self._windows.pop(turn.dialogue, ())
        self._windows[turn.dialogue] = _extended(window, turn)
        if len(self._windows) > OPEN_DIALOGUES:
            del self._windows[next(iter(self._windows))]
        return window


class Dialogues:
    def __init__(self, translator: Translator) -> None:
        self._translator = translator
        self._live: dict[str, tuple[Earlier, Dialogue]] = {}

    def advance(
        self, turn: Turn, earlier: Earlier, until: str = "generate", nbest: int = 1, watch: Watcher | None = None
    ) -> Turn:
        heard, dialogue = self._live.pop(turn.dialogue, (None, None))
        if dialogue is None or heard != earlier:
            dialogue = self._replayed(earlier, turn.dialogue)
        self._live[turn.dialogue] = (_extended(earlier, turn), dialogue)
        if len(self._live) > _LIVE_DIALOGUES:
            del self._live[next(iter(self._live))]
        return dialogue.advance(turn, until, nbest, watch)

    def translate(self, turns: list[tuple[Turn, Earlier]]) -> None:
        """One stage at a time for all the turns, which keeps that stage's code and tables in the processor's cache."""
        alone = self._translator.dialogue()  # Only the context stage reads or writes a dialogue's history.
        for stage in ("morph", "parse", "context", "transfer", "generate"):
            for turn, earlier in turns:
                if stage == "context":
                    self.advance(turn, earlier, stage)
                else:
                    alone.advance(turn, stage)

    def _replayed(self, earlier: Earlier, name: str) -> Dialogue:
        dialogue, trace = self._translator.dialogue(), self._translator.pipeline.trace
        events, trace.events = trace.events, None
        for ja, speaker in earlier:
            dialogue.advance(Turn(ja, name, speaker), "context")
        trace.events = events
        return dialogue


def _extended(window: Earlier, turn: Turn) -> Earlier:
    if not turn.ja.strip():
        return window
    if BOUNDARY.fullmatch(turn.ja) or len(turn.ja) > MAX_CHARACTERS:
        return ()
    return (*window, Said(turn.ja, turn.speaker))[-WINDOW:]
