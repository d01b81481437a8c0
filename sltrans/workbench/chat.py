"""An interactive dialogue. A session answers each typed line with lines to show, and writes nothing unless asked."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from sltrans.context.stage import History
from sltrans.errors import SltransError, suggestion
from sltrans.files.escaping import json_text
from sltrans.files.speakers import Speakers
from sltrans.translator import BOUNDARY, Dialogue, Result, Translator
from sltrans.turn import Turn
from sltrans.workbench import explain
from sltrans.workbench.display import indented, table
from sltrans.workbench.observation import ALTERNATIVES, Observation, observe

HELP = {
    "/context": "what is remembered of the last turns",
    "/why [WORD]": "the supplied pronouns and lexicon lines of the last turn, or the history of one English word",
    "/alt [N]": "other translations of the last turn; with N, keep that one",
    "/who WHO [WORD [ROLE]]": "correct what the last turn left out: I, we, you, he, she, they, it, or a Japanese word",
    "/undo": "take back the last turn",
    "/reset": "start a new dialogue (as does ---)",
    "/speaker [NAME]": "who speaks from now on, unless a turn has a label; without NAME, guess again",
    "/term JAPANESE => ENGLISH": "add a lexicon line for this session, and translate the last turn again",
    "/save FILE": "write the turns as JSON Lines; a FILE ending in .lex gets the terms",
    "/help": "this list",
    "/quit": "leave (as does Ctrl-D)",
}


class Said(NamedTuple):
    text: str
    speaker: str | None
    label: str
    dialogue: int
    before: History  # with the user's corrections to this turn
    after: History
    turn: Turn


class Session:
    def __init__(self, translator: Translator, scratch: Path, declared: Sequence[str] | None = ()) -> None:
        """The session's terms are kept in the directory `scratch`. With `declared` None, a label is text."""
        self._first, self._scratch, self._declared = translator, scratch, declared
        self._said: list[Said] = []
        self._terms: list[str] = []
        self._dialogue = 1
        self.speaker: str | None = None
        self._use(translator)
        self._commands: dict[str, Callable[[str], list[str]]] = {
            "/context": self._context,
            "/why": self._why,
            "/alt": self._alternatives,
            "/who": self._correct,
            "/undo": self._undo,
            "/reset": self._reset,
            "/speaker": self._set_speaker,
            "/term": self._term,
            "/save": self._save,
            "/help": lambda _: table(list(HELP.items())),
        }

    def _use(self, translator: Translator) -> None:
        self._translator = translator
        self._labels = None if self._declared is None else Speakers(translator, self._declared)

    def answer(self, line: str) -> list[str]:
        """A mistake in a command raises SltransError, and leaves the session as it was."""
        line = line.strip()
        if BOUNDARY.fullmatch(line):
            return self._reset("")
        if line.startswith(("/", "／")):
            name, *rest = f"/{line[1:]}".split(None, 1)
            if name not in self._commands:
                raise SltransError(f"there is no command {name}{suggestion(name, self._commands) or '; see /help'}")
            return self._commands[name]("".join(rest))
        speaker, label, text = self._labels.split(line) if self._labels else (None, "", line)
        if not text:
            return []
        said = self._translated(text, speaker or self.speaker, label or self.speaker or "", self._history())
        self._said.append(said)
        return _reply(said)

    def _history(self) -> History:
        return self._said[-1].after if self._said and self._said[-1].dialogue == self._dialogue else History()

    def _last(self) -> Said:
        if not self._said or self._said[-1].dialogue != self._dialogue:
            raise SltransError("nothing has been said in this dialogue")
        return self._said[-1]

    def _observed(self, said: Said) -> Observation:
        dialogue = Dialogue(self._translator, said.before.copy())
        return observe(self._translator, dialogue, Turn(said.text, speaker=said.speaker))

    def _translated(self, text: str, speaker: str | None, label: str, before: History) -> Said:
        after = before.copy()
        turn = Dialogue(self._translator, after).advance(Turn(text, speaker=speaker), nbest=ALTERNATIVES)
        return Said(text, speaker, label, self._dialogue, before, History() if turn.status == "error" else after, turn)

    def _context(self, _: str) -> list[str]:
        return self._history().summary() or ["nothing is remembered yet"]

    def _why(self, word: str) -> list[str]:
        seen = self._observed(self._last())
        if word:
            return list(explain.word_history(seen, word))
        lexical = [
            e for e in seen.events if e.chosen and e.stage in ("transfer:idiom", "transfer:general", "transfer:default")
        ]
        lines = [f"supplied: {found}" for found in seen.supplied("context")]
        return [*lines, *explain.event_lines(sorted(lexical, key=lambda event: event.span), seen.turn)]

    def _alternatives(self, number: str) -> list[str]:
        last = self._last()
        choices = last.turn.alternatives or [last.turn.translation]
        if not number:
            return explain.alternatives(last.turn)
        if not (number.isdecimal() and 1 <= int(number) <= len(choices)):
            raise SltransError(f"give a number from 1 to {len(choices)}")
        last.turn.translation = choices[int(number) - 1]
        return _reply(last)

    def _correct(self, arguments: str) -> list[str]:
        last, words = self._last(), arguments.split()
        if not 1 <= len(words) <= 3:
            raise SltransError("write /who WHO, /who WHO WORD or /who WHO WORD ROLE, as in /who she")
        before = last.before.copy()
        before.correct(*words)
        *earlier, latest = before.corrections
        before.corrections = (*(other for other in earlier if other[1:] != latest[1:]), latest)
        said = self._translated(last.text, last.speaker, last.label, before)
        corrected = [found for found in self._observed(said).supplied("context") if found.reason == "user"]
        if len(corrected) < len(before.corrections):
            raise SltransError("the last turn leaves out no such role; /why lists those that it does")
        self._said[-1] = said
        return _reply(said)

    def _undo(self, _: str) -> list[str]:
        if not self._said:
            raise SltransError("there is no turn to take back")
        said = self._said.pop()
        self._dialogue = said.dialogue
        return [f"took back {said.text}"]

    def _reset(self, _: str) -> list[str]:
        self._dialogue += bool(self._said) and self._said[-1].dialogue == self._dialogue
        return ["---"]

    def _set_speaker(self, name: str) -> list[str]:
        self.speaker = name or None
        return []

    def _term(self, line: str) -> list[str]:
        """A new line for the same Japanese replaces the earlier one."""
        if not line:
            return self._terms or ["no terms yet; write /term JAPANESE => ENGLISH"]
        line = line if "=>" in line else " => ".join(line.split(None, 1))
        japanese = line.partition("=>")[0].split()
        terms = [*(term for term in self._terms if term.partition("=>")[0].split() != japanese), line]
        file = self._scratch / "terms.lex"
        file.write_text("".join(f"{term}\n" for term in terms), "utf-8", "replace")
        self._use(Translator([file, *self._first.glossaries], self._first.rules))
        self._terms = terms
        if not self._said or self._said[-1].dialogue != self._dialogue:
            return []
        last = self._said[-1]
        self._said[-1] = self._translated(last.text, last.speaker, last.label, last.before)
        return _reply(self._said[-1])

    def _save(self, name: str) -> list[str]:
        if not name:
            raise SltransError("write /save FILE")
        rows = (
            {"dialogue": str(said.dialogue), "speaker": said.speaker, "ja": said.text} | Result.of(said.turn).as_dict()
            for said in self._said
        )
        lines = self._terms if name.endswith(".lex") else list(map(json_text, rows))
        try:
            with Path(name).expanduser().open("x", encoding="utf-8") as file:
                file.writelines(f"{line}\n" for line in lines)
        except (OSError, ValueError, RuntimeError) as error:
            raise SltransError(f"cannot write {name}: {getattr(error, 'strerror', None) or error}") from error
        return [f"wrote {name}"]


def _reply(said: Said) -> list[str]:
    """`?` marks a guess, and `!` a loss."""
    turn = said.turn
    english = f"{said.label}: {turn.translation}" if said.label else turn.translation
    notes = (f"{'?' if warning.startswith('guessed') else '!'} {warning}" for warning in turn.warnings)
    return [english if turn.status == "full" else f"{english}  [{turn.status}]".strip(), *indented(notes)]
