"""What is remembered of a dialogue. A turn's memory is made from its own parse, before anything is filled in."""

from __future__ import annotations

from typing import NamedTuple

from sltrans.context.rules import LABELS, Tags
from sltrans.errors import SltransError

WINDOW = 4  # a turn's result depends on no more turns before it than this
_PRONOUNS = {"i": "speaker", "me": "speaker", "you": "hearer", "him": "he", "her": "she", "them": "they", "us": "we"}


class Mention(NamedTuple):
    """A noun, and where it stood."""

    word: str
    tags: Tags
    slot: str = ""
    predicate: str = ""
    names: tuple[str, ...] = ()  # what a speaker's label might call it
    features: tuple[tuple[str, str], ...] = ()  # those that a filler repeats
    particle: str = ""


class Skeleton(NamedTuple):
    """A clause reduced to its predicate and arguments, as in DialTalk."""

    word: str
    cat: str
    tags: Tags
    subject: Mention | None  # if it is overt
    person: str  # the subject that the ending gives, if it is omitted
    firm: bool  # that person is more than a default
    mentions: tuple[Mention, ...]


class Utterance(NamedTuple):
    moves: tuple[str, ...]  # question, request, offer, negative
    skeletons: tuple[Skeleton, ...]  # the main clause first
    mentions: tuple[Mention, ...]
    themes: Tags = frozenset()  # the tags of its words that the tables ask about with `lately:`


class Memory(NamedTuple):
    speaker: str | None
    utterances: tuple[Utterance, ...]


class Correction(NamedTuple):
    referent: str  # a label, or a Japanese word
    word: str
    role: str


class History:
    """One dialogue's memory. It holds no nodes, so later stages cannot change it."""

    def __init__(self) -> None:
        self.turns: tuple[Memory, ...] = ()
        self.corrections: tuple[Correction, ...] = ()  # for the next turn
        self.pronouns: dict[str, str] = {}  # the user's choice for a person, which outlasts the window

    def copy(self) -> History:
        twin = History()
        twin.turns, twin.corrections, twin.pronouns = self.turns, self.corrections, dict(self.pronouns)
        return twin

    def remember(self, memory: Memory) -> None:
        self.turns = (*self.turns, memory)[-WINDOW:]
        self.corrections = ()

    def correct(self, referent: str, word: str = "", role: str = "") -> None:
        """Say who or what the next turn leaves out: an English pronoun, or a Japanese word that was mentioned.

        It replaces the omitted subject of the main clause, or the omitted `role` of the predicate `word`. To correct
        a turn, call this on a copy made before that turn, and run the turn again.
        """
        chosen = _PRONOUNS.get(referent.lower(), referent.lower())
        if chosen not in LABELS:
            mentions = [m for turn in self.turns for said in turn.utterances for m in said.mentions]
            found = [m.word for m in mentions if chosen in (m.word, *m.names) or referent.startswith(m.word)]
            if not found:
                raise SltransError(
                    f"{referent} is not I, we, you, he, she, they or it, and was not mentioned in the last turns"
                )
            chosen = max(found, key=len)
        self.corrections += (Correction(chosen, word, role),)

    def summary(self) -> list[str]:
        """A line for each remembered turn, oldest first, then the user's choices."""
        lines = []
        for turn in self.turns:
            clauses = [_show(skeleton) for said in turn.utterances for skeleton in said.skeletons if skeleton.cat]
            loose = [m.word for said in turn.utterances for m in said.mentions if not m.predicate]
            moves = dict.fromkeys(move for said in turn.utterances for move in said.moves)
            line = "; ".join(clauses + loose) or "nothing to remember"
            lines.append((f"{turn.speaker}: " if turn.speaker else "") + line + "".join(f" [{m}]" for m in moves))
        return lines + [f"{person} is {pronoun} (corrected)" for person, pronoun in self.pronouns.items()]


def _show(skeleton: Skeleton) -> str:
    words = [mention.word for mention in skeleton.mentions]
    return f"{skeleton.word}({', '.join([skeleton.person, *words] if skeleton.firm else words)})"
