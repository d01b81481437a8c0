"""Loads a pipeline in spite of faults: each is noted, and its rule or line is left out."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from sltrans.errors import RuleError, SltransError
from sltrans.generation.generator import load_network
from sltrans.lexicon.english import EnglishWords
from sltrans.lexicon.english_side import EnglishReader
from sltrans.lexicon.glossary import GLOSSARY_LAYER, glossary_lines
from sltrans.lexicon.jmdict import Dictionary
from sltrans.lexicon.notation import Notation
from sltrans.lexicon.reader import LineReader, marked_lines
from sltrans.morphology.atoms import Atomiser
from sltrans.morphology.tokeniser import Tokeniser
from sltrans.pipeline import Pipeline
from sltrans.resources import HOME, Resources, RuleFile
from sltrans.transfer.builtins import procedures
from sltrans.transfer.diagnosis import rule_faults
from sltrans.workbench.rule_files import blocks

_FOLDERS = {".lex": "lexicons", ".rules": "rules/transfer", ".lfg": "rules/analysis", ".hpsg": "rules/english"}
_GLOSSARIES = (".tsv", ".csv", ".txt", ".xlsx")
_ATTEMPTS = 40


@dataclass(frozen=True)
class _Abridged(RuleFile):
    omitted: frozenset[int] = frozenset()

    @cached_property
    def content(self) -> bytes:
        lines = RuleFile(self.path, self.name, self.layer).text().splitlines()
        return "\n".join("" if number in self.omitted else line for number, line in enumerate(lines, 1)).encode()


@dataclass
class Setup:
    """What to load. Any process can build the same pipeline from it."""

    rules: Path | None = None
    glossaries: list[Path] = field(default_factory=list)
    strays: list[Path] = field(default_factory=list)  # rule files that lie outside ours and the overlay
    omitted: dict[str, frozenset[int]] = field(default_factory=dict)  # line numbers, by file

    def include(self, paths: Sequence[Path]) -> None:
        homes = [HOME / "rules", HOME / "lexicons", *filter(None, [self.rules]), *self.glossaries]
        for path in paths:
            if any(path.resolve().is_relative_to(home.resolve()) for home in homes):
                continue
            if path.suffix not in (*_FOLDERS, *_GLOSSARIES):
                raise SltransError(f"{path} is not a rule file or glossary; for a table, name its overlay with --rules")
            (self.strays if path.suffix in _FOLDERS else self.glossaries).append(path)

    def pipeline(self) -> Pipeline:
        """A glossary with faults is left out whole."""
        return Pipeline([path for path in self.glossaries if str(path) not in self.omitted], _Files(self))


class _Files(Resources):
    def __init__(self, setup: Setup) -> None:
        super().__init__(setup.rules)
        self._setup = setup

    def files(self, folder: str, pattern: str, *, anywhere: bool = False) -> list[RuleFile]:
        strays = [path for path in self._setup.strays if _FOLDERS[path.suffix] == folder and path.match(pattern)]
        files = [RuleFile(path, str(path), 1) for path in strays] + super().files(folder, pattern, anywhere=anywhere)
        omitted = self._setup.omitted
        return [_Abridged(f.path, f.name, f.layer, omitted[f.name]) if f.name in omitted else f for f in files]


def load(setup: Setup) -> tuple[Pipeline | None, list[RuleError]]:
    """No pipeline, if leaving out the faulty lines does not help. `setup` is told which they are."""
    faults: list[RuleError] = []
    for _ in range(_ATTEMPTS):
        try:
            pipeline = setup.pipeline()
            files = pipeline.resources.files("rules/transfer", "*.rules", anywhere=True)
            found = rule_faults(files, procedures(pipeline.lexicon, pipeline.trace), pipeline.lexicon.notation.classes)
            faults += found
            if _loads(pipeline, found):
                return pipeline, faults
            _omit(setup, found)
        except RuleError as error:
            found = list(_lexicon_faults(setup, error.source.file)) or [error]
            faults += found
            if not _omit(setup, found):
                break
    return None, faults


def _loads(pipeline: Pipeline, transfer_faults: list[RuleError]) -> bool:
    try:
        _ = pipeline.transfer
    except RuleError:
        if not transfer_faults:
            raise
        return False
    load_network(pipeline.resources, "japanese")
    return all((pipeline.morph, pipeline.parse, pipeline.context, pipeline.generate))


def _lexicon_faults(setup: Setup, name: str) -> Iterator[RuleError]:
    """All the faults of the file, if it is a lexicon or a glossary."""
    resources = _Files(setup)
    files = [RuleFile(path, str(path), GLOSSARY_LAYER) for path in setup.glossaries]
    files += resources.files("lexicons", "*.lex", anywhere=True)
    file = next((file for file in files if file.name == name), None)
    if file is None:
        return
    tokeniser, atomiser, notation = Tokeniser(resources), Atomiser(resources), Notation(resources)
    reader = LineReader(notation, Dictionary(), lambda text: atomiser.atoms(tokeniser.tag(text)))
    english = EnglishReader(notation, EnglishWords(resources))
    try:
        entries = list(glossary_lines(file) if file.layer == GLOSSARY_LAYER else marked_lines(file))
    except RuleError:
        return
    for source, defaults in entries:
        try:
            english.read(reader.read(source, defaults))
        except RuleError as error:
            yield error


def _omit(setup: Setup, faults: list[RuleError]) -> bool:
    """Whether anything more was left out. A faulty rule goes whole; of a table or a declaration, one line goes."""
    before = dict(setup.omitted)
    resources = _Files(setup)
    for source in (fault.source for fault in faults):
        numbers, suffix = {source.line}, Path(source.file).suffix
        files = resources.files(_FOLDERS[suffix], f"*{suffix}", anywhere=True) if suffix in _FOLDERS else []
        for block in (block for file in files if file.name == source.file for block in blocks(file)):
            is_rule = block[0].text.lower().startswith(("on ", "rule ")) or block[0].line == source.line
            if suffix != ".lex" and is_rule and block[0].line <= source.line <= block[-1].line:
                numbers.update(line.line for line in block)
        setup.omitted[source.file] = setup.omitted.get(source.file, frozenset()) | numbers
    return setup.omitted != before
