"""The stage table, and the one path that every turn takes through it."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from pathlib import Path

from sltrans.context.stage import ContextStage, History
from sltrans.generation.stage import GenerateStage
from sltrans.lexicon.glossary import GLOSSARY_LAYER
from sltrans.lexicon.lexicon import Lexicon
from sltrans.morphology.atoms import Atomiser
from sltrans.morphology.for_lexicon import analyser
from sltrans.morphology.stage import MorphStage
from sltrans.morphology.tokeniser import Tokeniser
from sltrans.parsing.stage import ParseStage
from sltrans.resources import Resources, RuleFile
from sltrans.trace import Trace
from sltrans.transfer.stage import TransferStage
from sltrans.turn import STAGES, Turn, stage_position


class Pipeline:
    """A stage is built when it is first needed."""

    def __init__(self, glossaries: Sequence[Path] = (), rules: Path | Resources | None = None) -> None:
        self.resources = rules if isinstance(rules, Resources) else Resources(rules)
        self.trace = Trace()
        self.tokeniser = Tokeniser(self.resources)
        self.atomiser = Atomiser(self.resources)
        files = [RuleFile(path, str(path), GLOSSARY_LAYER) for path in glossaries]
        self.lexicon = Lexicon(self.resources, analyser(self.resources, self.tokeniser, self.atomiser), files)

    @cached_property
    def morph(self) -> MorphStage:
        return MorphStage(self.resources, self.tokeniser, self.atomiser, self.lexicon, self.trace)

    @cached_property
    def parse(self) -> ParseStage:
        return ParseStage(self.resources, self.lexicon, self.trace)

    @cached_property
    def context(self) -> ContextStage:
        return ContextStage(self.resources, self.lexicon, self.trace)

    @cached_property
    def transfer(self) -> TransferStage:
        return TransferStage(self.resources, self.lexicon, self.trace)

    @cached_property
    def generate(self) -> GenerateStage:
        return GenerateStage(self.resources, self.lexicon, self.trace)

    def run(self, turn: Turn, history: History | None = None, until: str = "generate", nbest: int = 1) -> Turn:
        """Take `turn` from the stage that it has passed to `until`. The context stage reads and extends `history`."""
        pending = STAGES[stage_position(turn.stage) + 1 : stage_position(until) + 1]
        phases = [name for name in pending if name.startswith("transfer:")]
        for name in pending:
            self.trace.stage = name
            if name == "morph":
                self.morph.run(turn)
            elif name == "parse":
                self.parse.run(turn)
            elif name == "context":
                self.context.run(turn, History() if history is None else history)
            elif name == "generate":
                self.generate.run(turn, nbest)
            elif name == phases[0]:
                self.transfer.run(turn, phases)
        if pending:
            turn.stage = until
        return turn
