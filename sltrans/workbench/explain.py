"""How a translation came about: stage by stage, or for one English word."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from sltrans.errors import SltransError, suggestion
from sltrans.fs.node import Node
from sltrans.trace import Event
from sltrans.turn import STAGES, EnglishWord, Turn
from sltrans.workbench import pretty
from sltrans.workbench.display import Heading, section, table
from sltrans.workbench.observation import Observation, referent_of

LAST_PHASE = STAGES[-2]


def explanation(seen: Observation, *, structures: bool = False) -> Iterator[str]:
    """The structure is printed as the generator got it; with `structures`, wherever it changed."""
    yield from headline(seen.turn)
    for _, lines in steps(seen, structures=structures):
        yield from lines


def headline(turn: Turn) -> list[str]:
    return [Heading(turn.ja), f"{turn.translation}  [{turn.status}]", *(f"! {warning}" for warning in turn.warnings)]


def steps(seen: Observation, *, structures: bool) -> Iterator[tuple[str, list[str]]]:
    """What each stage did. One that did nothing is left out."""
    shown: list[str] = []
    warned = 0
    for stage, turn in seen.after.items():
        lines = [*_product(seen, stage), *event_lines(seen.fired(stage), turn)]
        lines += (f"! {warning}" for warning in turn.warnings[warned:])
        warned = len(turn.warnings)
        if stage not in ("morph", "generate") and (structures or stage == LAST_PHASE):
            structure = [line for sentence in turn.sentences for line in pretty.structure_lines(sentence.fs)]
            lines += structure if structure != shown else ()
            shown = structure
        if lines:
            yield stage, section(stage, lines)


def _product(seen: Observation, stage: str) -> list[str]:
    turn = seen.after[stage]
    if stage == "morph":
        return [line for sentence in turn.sentences for line in pretty.word_table(turn, sentence.fs)]
    if stage == "parse":
        return [line for sentence in turn.sentences for line in pretty.parse_tree(turn, sentence)]
    if stage == "generate":
        return alternatives(turn)
    earlier = {
        (found.predicate.get("span"), found.referent) for found in seen.supplied(STAGES[STAGES.index(stage) - 1])
    }
    new = (found for found in seen.supplied(stage) if (found.predicate.get("span"), found.referent) not in earlier)
    return [f"supplied: {found}" for found in new] if stage in ("context", "transfer:ellipsis") else []


def alternatives(turn: Turn) -> list[str]:
    """Each with its score, counted from that of the best."""
    texts = turn.alternatives or [turn.translation]
    return table([(f"{rank}.", f"{turn.scores.get(text, 0):5.2f}", text) for rank, text in enumerate(texts, 1)])


def event_lines(events: Iterable[Event], turn: Turn, *, stages: bool = False) -> list[str]:
    """An alternative that lost is marked so."""
    rows = [
        ["" if e.chosen else "lost", e.stage if stages else "", turn.quote(e.span), e.source, _description(e)]
        for e in dict.fromkeys(events)
        if not e.source.text.lower().startswith("on <> :main")
    ]
    return table(rows)


def _description(event: Event) -> str:
    text = " ".join(event.source.text.split())
    note = event.note.strip().removeprefix(f"{text.split()[-1]}, " if text else "")
    return f"{text}  # {note}" if note and f" {note} " not in f" {text} " else text


def word_history(seen: Observation, word: str) -> Iterator[str]:
    """Each occurrence of an English word, back to its Japanese."""
    words = [found for sentence in seen.turn.sentences for found in sentence.words]
    matching = [found for found in words if set(_parts(word)) <= set(_parts(found.text)) and _parts(word)]
    if not matching:
        known = {part for found in words for part in _parts(found.text)}
        raise SltransError(f'{word} is not a word of "{seen.turn.translation}"{suggestion(word.lower(), known)}')
    yield from headline(seen.turn)
    for found in {found[:2]: found for found in matching}.values():
        yield from _traced(seen, found) if found.span else _supplied(seen, found)


def _parts(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", text.lower())


def _traced(seen: Observation, word: EnglishWord) -> list[str]:
    start, end = word.span[:2]
    events = [e for e in seen.events if e.span and (e.span[0] == start or start <= e.span[0] < e.span[1] <= end)]
    title = f"{word.text} comes from {seen.turn.quote(word.span)} ({start}-{end})"
    return section(title, event_lines(events, seen.turn, stages=True) or ["no rule worked on it"])


def _supplied(seen: Observation, word: EnglishWord) -> list[str]:
    """A pronoun is traced to the roles that it fills; any other word is the grammar's own."""
    referent = referent_of(word.node or Node())
    roles = [role for role in seen.supplied(LAST_PHASE) if role.referent == referent and not role.filler.get("span")]
    spans = {found.predicate.get("span") for found in roles}
    events = [e for e in seen.events if e.stage in ("context", "transfer:ellipsis") and e.span in spans]
    lines = [*(f"supplied: {found}" for found in roles), *event_lines(events, seen.turn, stages=True)]
    return section(f"{word.text} has no Japanese: context or the grammar supplied it", lines or ["by the grammar"])
