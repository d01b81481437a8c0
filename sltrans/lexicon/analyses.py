"""What the tokeniser made of a lexicon's Japanese, kept so that an edit to its tables recompiles few files."""

from __future__ import annotations

from collections.abc import Sequence

from sltrans.lexicon.reader import Analyse, Analysed


class Analyser:
    """Analyses for the reader of lines, and notes each answer."""

    def __init__(self, analyse: Analyse, version: str) -> None:
        self._analyse = analyse
        self.version = version  # of the tokeniser's code and tables
        self.noted: dict[str, str] = {}

    def __call__(self, text: str) -> Sequence[Analysed]:
        atoms = self._analyse(text)
        self.noted[text] = _summary(atoms)
        return atoms

    def summary(self, text: str) -> str:
        return _summary(self._analyse(text))


def _summary(atoms: Sequence[Analysed]) -> str:
    """All that the reader can see."""
    return "\n".join(
        [f"{a.text} {a.sound} {a.surface} {a.reading} {a.start} {' '.join(sorted(a.tags))}" for a in atoms]
    )
