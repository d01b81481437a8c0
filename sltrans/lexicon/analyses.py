"""What the tokeniser made of a lexicon's Japanese, kept so that an edit to its tables recompiles few files."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from sltrans.cache import KeyedTable, Rows
from sltrans.lexicon.reader import Analysed


class Step(NamedTuple):
    run: Callable[[Any], Any]
    version: str  # names its code and tables


@dataclass
class Analyser:
    """Analyses for the reader of lines, in three steps, and notes each answer."""

    cut: Step  # from text to bytes
    tag: Step  # from those to bytes
    atomise: Step  # from those to atoms
    noted: dict[str, str] = field(default_factory=dict)

    @property
    def version(self) -> str:
        return self.cut.version + self.tag.version + self.atomise.version

    def __call__(self, text: str) -> Sequence[Analysed]:
        atoms: Sequence[Analysed] = self.atomise.run(self.tag.run(self.cut.run(text)))
        self.noted[text] = _summary(atoms)
        return atoms


class StoredAnalyses:
    """Each step's answers are cached under its own version, so that an edit to one table repeats one step."""

    def __init__(self, name: str, analyser: Analyser, texts: Callable[[], Iterable[str]]) -> None:
        summarise = Step(lambda tokens: _summary(analyser.atomise.run(tokens)), analyser.atomise.version)
        self._pieces = _StoredStep(f"pieces-of-{name}", analyser.cut, texts)
        self._tokens = _StoredStep(f"tokens-of-{name}", analyser.tag, self._pieces.answers)
        self._summaries = _StoredStep(f"atoms-of-{name}", summarise, self._tokens.answers)

    def summary(self, text: str) -> str:
        return str(self._summaries(self._tokens(self._pieces(text))))


class _StoredStep:
    def __init__(self, name: str, step: Step, inputs: Callable[[], Iterable[Any]]) -> None:
        def run_all() -> Rows:
            return [("all", {given: step.run(given) for given in dict.fromkeys(inputs())})]

        self._run, self._table = step.run, KeyedTable(name, step.version, run_all)

    def __call__(self, given: Any) -> Any:
        return self._known.get(given) or self._run(given)

    def answers(self) -> Iterable[Any]:
        return self._known.values()

    @cached_property
    def _known(self) -> dict[Any, Any]:
        return dict(self._table.get("all"))


def _summary(atoms: Sequence[Analysed]) -> str:
    """All that the reader can see."""
    return "\n".join(
        [f"{a.text} {a.sound} {a.surface} {a.reading} {a.start} {' '.join(sorted(a.tags))}" for a in atoms]
    )
