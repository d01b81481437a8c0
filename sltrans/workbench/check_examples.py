"""Runs the `example` and `not-for` lines of rule files."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from sltrans.context.stage import History
from sltrans.errors import RuleError, Source
from sltrans.fs.node import Node, walk
from sltrans.generation.two_way import LANGUAGES, TwoWayGrammar
from sltrans.pipeline import Pipeline
from sltrans.resources import RuleFile
from sltrans.trace import Event
from sltrans.turn import Turn
from sltrans.workbench.rule_files import blocks
from sltrans.workbench.wording import Wording

_EXAMPLE = re.compile(r"\s+(example|not-for)\s+(.*?)(?:\s*=>\s*(.*))?", re.IGNORECASE)
_LABELLED = re.compile(r"(\w+): (.*)")
_SUMMED = "cohesion.table"  # its rows add up, and only the strongest is traced


def examples_of(file: RuleFile) -> list[tuple[Source, Source]]:
    """Each example, after its rule."""
    return [(block[0], line) for block in blocks(file) for line in block[1:] if _EXAMPLE.fullmatch(line.text)]


class ExampleChecker:
    def __init__(self, pipeline: Pipeline) -> None:
        self._pipeline, self._wording = pipeline, Wording(pipeline.resources)
        self._grammars: dict[str, TwoWayGrammar] = {}

    def faults(self, rule: Source, example: Source) -> Iterator[RuleError]:
        keyword, text, expected = _EXAMPLE.fullmatch(example.text).groups("")  # type: ignore[union-attr]
        wanted = keyword.lower() == "example"
        try:
            if rule.file.endswith(".hpsg"):
                yield from self._grammar_faults(example, text, wanted)
            else:
                yield from self._rule_faults(rule, example, text, expected, wanted)
        except Exception as error:  # A fault of the rules or the code, which the other examples must not suffer for.
            yield RuleError(example, f"this example fails: {type(error).__name__}: {error}", text)

    def _grammar_faults(self, example: Source, text: str, wanted: bool) -> Iterator[RuleError]:
        """A generation grammar's examples are sentences of its own language, which it must or must not parse."""
        language = next((name for name in LANGUAGES if Path(example.file).parent.name == name), LANGUAGES[0])
        if language not in self._grammars:
            self._grammars[language] = TwoWayGrammar(self._pipeline.resources, language)
        if bool(self._grammars[language].parse(text)) != wanted:
            yield RuleError(example, f"the grammar {'does not parse' if wanted else 'parses'} this", text)

    def _rule_faults(
        self, rule: Source, example: Source, text: str, expected: str, wanted: bool
    ) -> Iterator[RuleError]:
        of_context = rule.file.endswith(".table")
        turn, events = self._run(text, "context" if of_context else "generate")
        fired = any(event.source[:2] == rule[:2] and event.chosen for event in events)
        yield from (RuleError(example, warning, text) for warning in turn.warnings if " loop" in warning)
        if fired != wanted and not (wanted and rule.file.endswith(_SUMMED)):
            fix = f"does not fire; see `explain --why-not {rule}`" if wanted else "fires here; narrow its pattern"
            yield RuleError(example, f"the rule {fix}", text)
        elif wanted and expected and of_context:
            claim, value = _split_claim(expected)
            if value not in (found := _values(turn, claim)):
                yield RuleError(example, f"{' '.join(claim)} is {' or '.join(found) or 'missing'}", expected)
        elif wanted and expected and not self._wording.contains(turn.translation, expected):
            yield RuleError(example, f'the translation is "{turn.translation}"', expected)

    def _run(self, dialogue: str, until: str) -> tuple[Turn, list[Event]]:
        """Turns are divided by ` / `. A and B alternate, unless a turn has a label."""
        history, speaker, trace = History(), "B", self._pipeline.trace
        events: list[Event] = []
        trace.events = events
        try:
            texts = dialogue.split(" / ")
            for text in texts:
                labelled = _LABELLED.fullmatch(text)
                speaker, text = labelled.groups() if labelled else ("B" if speaker == "A" else "A", text)
                turn = self._pipeline.run(Turn(text, speaker=speaker), history, until)
        finally:
            trace.events = None
        return turn, events


def _split_claim(expected: str) -> tuple[list[str], str]:
    """A context example ends in `WORD FEATURE VALUE`, or in `act` or `after` and their value."""
    words = expected.split()
    cut = 1 if words[0] in ("act", "after") else 2
    return words[:cut], " ".join(words[cut:])


def _values(turn: Turn, claim: list[str]) -> list[str]:
    *word, feature = claim
    if not word:
        value = turn.sentences[-1].fs["prag"][feature]
        return [value if isinstance(value, str) else " ".join(value) or "none"]
    nodes = (node for sentence in turn.sentences for node in walk(sentence.fs["sem"]))
    named = next((node for node in nodes if word[0] in (node.get("reln"), node.get("base"), node.get("text"))), None)
    value = () if named is None else named.get(feature, "none")
    if isinstance(value, Node):
        return [value[name] for name in ("label", "antecedent", "refers", "reln", "text") if name in value]
    return list(map(str, value)) if isinstance(value, tuple | list) else [str(value)]
