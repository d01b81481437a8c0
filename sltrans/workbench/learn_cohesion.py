"""Mines local cohesive knowledge from dialogues, as Kudo did from his corpus."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path

from sltrans.context.memory import History, Memory, Mention
from sltrans.context.outline import ROLES
from sltrans.context.rules import LEARNED_FILE
from sltrans.errors import SltransError
from sltrans.files.reading import read_rows
from sltrans.translator import Translator
from sltrans.turn import Turn

_HEADER = (
    "# Written by `sltrans learn cohesion`. A predicate and a role; then a noun that fills it, or the predicate and\n"
    "# slot that its filler had in the turn before; then the number of dialogues that show this.\n"
)
_NO_ANTECEDENTS = frozenset(["wh", "pronoun", "name", "count", "half", "nobody", "FACT", "WHETHER"])


def learn_cohesion(corpora: Iterable[Path], out: Path, least: int = 2) -> int:
    """Write the table into the directory `out`, and return its number of rows. The same input gives the same bytes."""
    translator = Translator()
    counts: Counter[tuple[str, ...]] = Counter()
    for corpus in corpora:
        last: dict[str, list[Mention]] = {}
        seen: set[tuple[str, tuple[str, ...]]] = set()
        for row in read_rows(corpus):
            turn = translator.dialogue().advance(row.turn(), "parse")
            if turn.status == "error" or turn.sentences:
                mentions = _arguments(translator, turn)
                seen.update((row.dialogue, fact) for fact in _facts(last.get(row.dialogue, []), mentions))
                last[row.dialogue] = mentions
        counts.update(fact for _, fact in seen)
    rows = sorted("\t".join((*fact, str(count))) for fact, count in counts.items() if count >= least)
    if not rows:
        raise SltransError(f"nothing was found in {least} or more dialogues; give more dialogues, or a lower --least")
    path = out / LEARNED_FILE
    try:
        out.mkdir(parents=True, exist_ok=True)
        path.write_bytes((_HEADER + "".join(f"{row}\n" for row in rows)).encode())
    except OSError as error:
        raise SltransError(f"cannot write {path}: {error.strerror}") from error
    return len(rows)


def _arguments(translator: Translator, turn: Turn) -> list[Mention]:
    history = History()
    translator.pipeline.run(turn, history, "context")
    memory = history.turns[-1] if history.turns else Memory(None, ())
    mentions = (mention for utterance in memory.utterances for mention in utterance.mentions)
    return [m for m in mentions if m.predicate not in ("", "COPULA") and m.tags.isdisjoint(_NO_ANTECEDENTS)]


def _facts(before: list[Mention], now: list[Mention]) -> Iterator[tuple[str, ...]]:
    for mention in now:
        if mention.slot in ROLES:
            yield mention.predicate, mention.slot, mention.word
            for earlier in before:
                if earlier.word == mention.word and earlier.predicate != mention.predicate:
                    yield mention.predicate, mention.slot, earlier.predicate, earlier.slot
