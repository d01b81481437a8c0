"""DialTalk's first stage: ranks what was mentioned as the filler of a gap, by local cohesive knowledge."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from sltrans.context.digest import mention
from sltrans.context.memory import Mention
from sltrans.context.outline import Clause, Outline
from sltrans.context.rules import Rules
from sltrans.context.scene import Scene
from sltrans.tables import Row

_OPEN_CLASSES = ("any", "s", "vp", "wh", "adj")
_CANDIDATES = 24


class Candidate(NamedTuple):
    score: int
    mention: Mention
    rows: tuple[Row, ...]

    @property
    def strongest(self) -> Row:
        return max(self.rows, key=lambda row: (len(row.outcome) > 1, int(row.outcome[0])))

    @property
    def reason(self) -> str:
        return self.strongest.outcome[-1] if len(self.strongest.outcome) > 1 else "topic"


class Cohesion:
    """Serves one sentence."""

    def __init__(self, rules: Rules, scene: Scene, outline: Outline) -> None:
        self._rules, self._scene, self._outline = rules, scene, outline

    def ranked(self, clause: Clause, role: str) -> list[Candidate]:
        """The candidates that score above zero, best first; of equals, the latest."""
        rules, word = self._rules, clause.predicate.get("reln", "")
        classes = [name for name in clause.predicate.get("wants", {}).get(role, ()) if name not in _OPEN_CLASSES]
        table, learned = rules.cohesion, rules.learned
        gap = table.bits([*clause.tags, f"gap:{role}", "gap:subject" if role == clause.role else "gap:object"])
        taken = {noun.node.get("reln") for noun in clause.nouns if noun.head is None}
        best: dict[str, Candidate] = {}
        for count, (found, setting) in enumerate(self._mentions(clause)):
            if count == _CANDIDATES:
                break
            if found.word in taken:
                continue
            tags = setting
            if found.predicate == word:
                tags += ("same-predicate",)
            if found.slot == role:
                tags += ("same-role",)
            if classes and not found.tags.isdisjoint(("thing", "animate")):
                tags += ("misfits" if found.tags.isdisjoint(classes) else "fits",)
            if f"{word}\t{role}\t{found.word}" in learned:
                tags += ("learned-noun",)
            if f"{word}\t{role}\t{found.predicate}\t{found.slot}" in learned:
                tags += ("learned-pair",)
            bits = gap | table.known_bits(tags) | rules.mention_bits(found.slot, found.tags, found.predicate)
            score = int(table.total(bits))
            if score > (best[found.word].score if found.word in best else 0):
                best[found.word] = Candidate(score, found, table.matches((), bits))
        return sorted(best.values(), key=lambda candidate: -candidate.score)

    def _mentions(self, clause: Clause) -> Iterator[tuple[Mention, tuple[str, ...]]]:
        start = min((noun.node.get("span", ()) for noun in clause.nouns), default=clause.span)
        for noun in reversed(self._outline.nouns):
            if noun.node.get("use") == "compound" or "refers" in noun.node or noun.slot == "vocative":
                continue
            if noun.clause is not clause and noun.node.get("span", ()) < max(start, clause.span):
                yield mention(noun, self._rules), ("same-sentence",)
        for age, heard in self._scene.recent():
            setting: tuple[str, ...] = (f"age:{age}", "own" if heard.own else "other")
            if heard.utterance is self._scene.question:
                setting += ("asked",)
            for found in reversed(heard.utterance.mentions):
                if not self._scene.participant(found, heard.own):
                    yield found, setting
