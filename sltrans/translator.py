"""The library: a translator, its dialogues and their results."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from sltrans.context.stage import History
from sltrans.errors import RuleError
from sltrans.pipeline import Pipeline
from sltrans.resources import code_digest, digest
from sltrans.turn import STAGES, Turn, stage_position

MAX_CHARACTERS = 10_000
BOUNDARY = re.compile(r"\s*[-－]{3,}\s*")
_SURROGATE = re.compile("[\ud800-\udfff]")
_CONTEXT = stage_position("context")

PathLike = str | os.PathLike[str]
Watcher = Callable[[Turn], None]


class Result(NamedTuple):
    translation: str
    ift: list[str]  # one for each sentence
    status: str  # "full", "partial" or "error"
    warnings: list[str]
    alternatives: list[str]  # the runners-up, if more than one translation was asked for
    unknown: list[str]  # the words that no lexicon has

    @classmethod
    def of(cls, turn: Turn) -> Result:
        return cls(turn.translation, turn.ift, turn.status, turn.warnings, turn.alternatives, turn.unknown)

    def as_dict(self) -> dict[str, Any]:
        """The fields that a result row adds to its input row."""
        return {"translation": self.translation, "ift": self.ift, "status": self.status, "warnings": self.warnings}


class Translator:
    """Rules and lexicons, loaded once for any number of dialogues. Use one translator in each thread."""

    def __init__(self, glossary: PathLike | Sequence[PathLike] | None = None, rules: PathLike | None = None) -> None:
        glossaries = [glossary] if isinstance(glossary, str | os.PathLike) else glossary or ()
        self.glossaries = tuple(Path(path) for path in glossaries)
        self.rules = None if rules is None else Path(rules)
        self.pipeline = Pipeline(self.glossaries, self.rules)

    def dialogue(self) -> Dialogue:
        return Dialogue(self)

    def translate(self, text: str, *, nbest: int = 1) -> Result:
        """One turn with no context."""
        return self.dialogue().translate(text, nbest=nbest)

    def load(self, stages: Sequence[str] = STAGES) -> None:
        """Read these stages' rules now, raising their faults."""
        for name in stages:
            getattr(self.pipeline, name.partition(":")[0])

    @cached_property
    def version(self) -> str:
        """The same for two translators only if they have the same code, rules, dictionary and glossaries."""
        lexicon = self.pipeline.lexicon
        glossaries = [file.content for file in lexicon.files[: len(self.glossaries)]]
        return digest(
            code_digest("**/*.py"), self.pipeline.resources.version(), lexicon.dictionary.version, *glossaries
        )

    def is_users(self, file: str) -> bool:
        return Path(file) in self.glossaries or (self.rules is not None and Path(file).is_relative_to(self.rules))


class Dialogue:
    """Turns in the order in which they were said. Each is read in the light of those before it."""

    def __init__(self, translator: Translator, history: History | None = None) -> None:
        self._translator = translator
        self._history = History() if history is None else history

    def translate(self, text: str, speaker: str | None = None, *, nbest: int = 1) -> Result:
        """A turn that cannot be translated gets the status `error`. Only a fault in the rules is raised."""
        return Result.of(self.advance(Turn(text, speaker=speaker or None), nbest=nbest))

    def advance(self, turn: Turn, until: str = "generate", nbest: int = 1, watch: Watcher | None = None) -> Turn:
        """Take `turn` on to the stage `until`. `watch` sees it after every stage and phase."""
        pending = STAGES[stage_position(turn.stage) + 1 : stage_position(until) + 1]
        if not pending:
            return turn
        if turn.status != "error" and (refusal := _refusal(turn.ja)):
            fail(turn, refusal)
        if BOUNDARY.fullmatch(turn.ja):
            self._history = History()
            turn.translation = "---"
        elif turn.ja.strip():
            if turn.status != "error":
                self._translator.load(pending)
                self._run(turn, pending, nbest, watch)
            if turn.status == "error" and stage_position(turn.stage) < _CONTEXT:
                self._history = History()  # The next turn answers this one, not the one before it.
        turn.stage = until
        return turn

    def _run(self, turn: Turn, pending: Sequence[str], nbest: int, watch: Watcher | None) -> None:
        pipeline = self._translator.pipeline
        stops = pending if watch else [name for name in pending if name in ("context", pending[-1])]
        try:
            for name in stops:
                pipeline.run(turn, self._history, name, nbest)
                if watch:
                    watch(turn)
        except Exception as error:
            users_fault = isinstance(error, RuleError) and self._translator.is_users(error.source.file)
            if users_fault or debugging():
                raise
            fail(turn, f"{pipeline.trace.stage} failed: {type(error).__name__}: {str(error)[:300]}")


def debugging() -> bool:
    return os.environ.get("SLTRANS_DEBUG", "") not in ("", "0")


def fail(turn: Turn, cause: str) -> Turn:
    turn.warn(cause)
    turn.status, turn.translation = "error", ""
    turn.sentences, turn.ift, turn.alternatives = [], [], []
    return turn


def _refusal(text: str) -> str:
    if len(text) > MAX_CHARACTERS:
        return f"the turn has {len(text):,} characters; the limit is {MAX_CHARACTERS:,}"
    if _SURROGATE.search(text):
        return "the turn holds bytes that are not text in its encoding"
    return ""
