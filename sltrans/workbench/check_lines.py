"""Checks lexicon lines that can be read: for duplicates, for entries that the grammar refuses, and that they fire."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cached_property

from sltrans.errors import RuleError, suggestion
from sltrans.fs.node import Node
from sltrans.lexicon.entry import read_entry
from sltrans.lexicon.line import FORMULA, Line
from sltrans.lexicon.matching import Matcher
from sltrans.lexicon.surroundings import Surroundings
from sltrans.pipeline import Pipeline
from sltrans.trace import Event
from sltrans.turn import Turn
from sltrans.workbench.carriers import Carriers
from sltrans.workbench.rule_files import rule_files

_PLACES = frozenset(["final", "medial", "closing", "nouns-too"])
_TELLING = 2  # later carriers are long shots, whose failures say little


class LineChecker:
    def __init__(self, pipeline: Pipeline) -> None:
        self._pipeline, self._lexicon = pipeline, pipeline.lexicon
        self._carriers = Carriers(pipeline.resources, pipeline.lexicon)
        self._matcher = Matcher(pipeline.lexicon)

    def faults(self, line: Line) -> Iterator[RuleError]:
        yield from self._refused_entries(line)
        japanese = line.source.text.partition("=>")[0].strip()
        twins = [other for other in self._rivals(line) if _pattern(other) == _pattern(line)]
        if twins:
            first = min(twins, key=lambda twin: twin.source)
            yield RuleError(line.source, f"duplicate of {first.source}; merge them, or add a condition", japanese)
        elif reason := self._silence(line):
            yield RuleError(line.source, reason, japanese)

    def _refused_entries(self, line: Line) -> Iterator[RuleError]:
        generator = self._pipeline.generate.generator
        if line.operator and line.operator not in self._operators:
            hint = suggestion(line.operator, self._operators)
            yield RuleError(line.source, f"no grammar entry or rule knows {line.operator}{hint}", line.operator)
        for alternative in self._lexicon.english.read(line).alternatives:
            for entry in (alternative.entry, *(alternative.star or ())[:1]):
                objection = generator.grammar.objection(entry)
                node = Node({role: Node() for role in read_entry(entry).roles}, entries=(entry,))
                if objection and not generator.words.of(node):  # A lexical rule may make it acceptable.
                    yield RuleError(line.source, f"the grammar refuses `{entry}`: {objection}")

    @cached_property
    def _operators(self) -> set[str]:
        """Some never reach the grammar: a table or a transfer rule puts another in their place."""
        rules = [file.text() for file in rule_files(self._pipeline) if file not in self._lexicon.files]
        return set(re.findall(r"[A-Z][A-Z-]+[A-Z]", " ".join(rules)))

    def _rivals(self, line: Line) -> list[Line]:
        lines = self._lexicon.lines(line.name, line.cat)
        found = [*lines.plain, *(other for group in lines.by_fixed_word.values() for other in group)]
        return [other for other in found if other.source != line.source]

    def _silence(self, line: Line) -> str:
        """Why the line fires in none of its carriers, if it does not. The nearest miss is given."""
        reasons: list[tuple[int, int, str]] = []
        for sentence in self._carriers.sentences(line):
            try:
                rank, reason = self._try(line, sentence)
            except Exception as error:  # A fault of the rules or the code, which the other lines must not suffer for.
                return f"{sentence} fails in {self._pipeline.trace.stage}: {type(error).__name__}: {error}"
            if not reason:
                return ""
            reasons.append((rank, len(reasons), f"never fires: in {sentence} {reason}"))
        return min(reasons[:_TELLING])[2] if reasons else ""

    def _try(self, line: Line, sentence: str) -> tuple[int, str]:
        """How near it came (lower is nearer), and what stopped it. No carrier is made to meet a line's conditions."""
        pipeline, turn = self._pipeline, Turn(sentence)
        events: list[Event] = []
        pipeline.trace.events = events
        try:
            pipeline.run(turn, until="morph")
            words = [node for each in turn.sentences for p in each.fs.get("phrases", ()) for node in _words(p)]
            read = " + ".join(f"{word['reln']} ({word.get('unit', word.get('cat'))})" for word in words)
            if line.host and any(event.source == line.source for event in events):
                return 0, ""
            if not any(word["reln"] in (line.name, line.operator) for word in words):
                return 3, f"morph reads {read}, and not {line.name} ({line.cat})"
            pipeline.run(turn, until="transfer:japanese")
            refusal = self._refusal(line, turn)
            if line.conditions and refusal == "":
                return 0, ""
            pipeline.run(turn, until="transfer:default")
        finally:
            pipeline.trace.events = None
        if loops := [warning for warning in turn.warnings if "loop" in warning]:
            return 0, loops[0]
        return self._verdict(line, events, refusal, read)

    def _refusal(self, line: Line, turn: Turn) -> str | None:
        """Nothing if the line matches, conditions aside; None if its word is not there."""
        refusal, plain = None, line._replace(conditions=())
        for sentence in (sentence for sentence in turn.sentences if "sem" in sentence.fs):
            surroundings = Surroundings(sentence.fs["sem"])
            for node in surroundings.parent:
                if node.get("reln") == line.name and node.get("cat") == line.cat:
                    if self._matcher.match(plain, node, surroundings):
                        return ""
                    refusal = self._matcher.refusal
        return refusal

    def _verdict(self, line: Line, events: list[Event], refusal: str | None, read: str) -> tuple[int, str]:
        rivals = {other.source: other for other in self._rivals(line)}
        used = [
            e for e in events if e.chosen and (e.stage.startswith("transfer") or (line.host and e.stage == "morph"))
        ]
        if any(event.source == line.source for event in used):
            return 0, ""
        winners = [rivals[event.source] for event in used if event.source in rivals]
        if winners and (refusal == "" or line.host):
            return 0, "" if _may_win(winners[0], line) else f"it is shadowed by {winners[0].source}"
        if refusal:
            return 1, refusal
        if refusal == "":
            return 2, f"morph reads {read}, but another line takes the word"
        return 2, f"morph reads {read}, but no {line.name} ({line.cat}) reaches the lexicon"


def _words(phrase: Node) -> list[Node]:
    return [phrase["word"], *filter(None, [phrase["word"].get("count")]), *phrase.get("units", ())]


def _may_win(winner: Line, line: Line) -> bool:
    """A user's line may override ours, a spelling may share its English, and a carrier may happen to suit a rival."""
    conditioned = bool(winner.conditions) or (bool(line.conditions) and bool(line.host))
    idiom = len(winner.fixed_slots()) > len(line.fixed_slots())
    return winner.layer > line.layer or winner.english == line.english or conditioned or idiom


def _pattern(line: Line) -> tuple[object, ...]:
    """All that decides where a line applies. Two spellings of one word may have a line each."""
    slots = frozenset(slot._replace(variable="") for slot in line.slots)
    marks = line.marks & _PLACES if line.host or line.cat == FORMULA else None
    spelling = line.host or line.spelling
    return line.layer, spelling, line.reading, slots, line.needs, frozenset(line.conditions), marks
