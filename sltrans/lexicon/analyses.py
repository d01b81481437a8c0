"""What the tokeniser made of a lexicon's Japanese, kept so that an edit to its tables recompiles few files."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from sltrans.cache import KeyedTable, Rows
from sltrans.lexicon.reader import Analysed


@dataclass
class Analyser:
    """Analyses for the reader of lines, in two steps, and notes each answer. A version names code and tables."""

    tag: Callable[[str], bytes]
    tagger_version: str
    atomise: Callable[[bytes], Sequence[Analysed]]
    atomiser_version: str
    noted: dict[str, str] = field(default_factory=dict)

    @property
    def version(self) -> str:
        return self.tagger_version + self.atomiser_version

    def __call__(self, text: str) -> Sequence[Analysed]:
        atoms = self.atomise(self.tag(text))
        self.noted[text] = _summary(atoms)
        return atoms


class StoredAnalyses:
    """Each step's answers are cached under its own version, so that an edit to one table repeats one step."""

    def __init__(self, name: str, analyser: Analyser, texts: Callable[[], Iterable[str]]) -> None:
        def tag_all() -> Rows:
            return [("all", {text: analyser.tag(text) for text in dict.fromkeys(texts())})]

        def atomise_all() -> Rows:
            return [("all", {tokens: _summary(analyser.atomise(tokens)) for tokens in self._tokens.values()})]

        self._analyser = analyser
        self._tagged = KeyedTable(f"tokens-of-{name}", analyser.tagger_version, tag_all)
        self._atomised = KeyedTable(f"atoms-of-{name}", analyser.atomiser_version, atomise_all)

    def summary(self, text: str) -> str:
        tokens = self._tokens.get(text) or self._analyser.tag(text)
        return self._summaries.get(tokens) or _summary(self._analyser.atomise(tokens))

    @cached_property
    def _tokens(self) -> dict[str, bytes]:
        return dict(self._tagged.get("all"))

    @cached_property
    def _summaries(self) -> dict[bytes, str]:
        return dict(self._atomised.get("all"))


def _summary(atoms: Sequence[Analysed]) -> str:
    """All that the reader can see."""
    return "\n".join(
        [f"{a.text} {a.sound} {a.surface} {a.reading} {a.start} {' '.join(sorted(a.tags))}" for a in atoms]
    )
