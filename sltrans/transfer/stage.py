"""The transfer stage."""

from __future__ import annotations

from collections.abc import Sequence

from sltrans.errors import RuleError
from sltrans.lexicon.lexicon import Lexicon
from sltrans.resources import Resources
from sltrans.trace import Trace
from sltrans.transfer.builtins import procedures
from sltrans.transfer.engine import Engine, Run
from sltrans.transfer.procedures import call_fault
from sltrans.transfer.rule import LoopError
from sltrans.transfer.rulebook import Rulebook
from sltrans.transfer.values import at
from sltrans.turn import Turn

_LOOPS_FORGIVEN = 3


class TransferStage:
    def __init__(self, resources: Resources, lexicon: Lexicon, trace: Trace) -> None:
        self.files = resources.files("rules/transfer", "*.rules", anywhere=True)
        self.engine = Engine(Rulebook.load(self.files), procedures(lexicon, trace), lexicon.notation.classes, trace)
        self._check_calls()

    def _check_calls(self) -> None:
        calls = {(name, count): (rule, line) for rule in self.engine.rulebook.rules for name, count, line in rule.calls}
        for (name, count), (rule, number) in calls.items():
            if fault := call_fault(name, count, self.engine.procedures):
                file = next(file for file in self.files if file.name == rule.source.file)
                raise RuleError(next(line for line in file.lines() if line.line == number), fault, name)

    def run(self, turn: Turn, phases: Sequence[str]) -> None:
        """`phases` are consecutive names of the stage table.

        Each phase covers all sentences before the next begins, so a run in pieces gives what a whole run gives.
        """
        runs = [Run(self.engine, sentence.fs, turn) for sentence in turn.sentences if "sem" in sentence.fs]
        for name in phases:
            phase = name.removeprefix("transfer:")
            self.engine.trace.stage = f"transfer:{phase}"
            for run in runs:
                _run_phase(run, phase, turn)
            if phase == "ift":
                turn.ift = [str(at(run.root, ("sem", "reln")) or "") for run in runs]
        for run in runs:
            run.context.close()


def _run_phase(run: Run, phase: str, turn: Turn) -> None:
    """A rule that loops is reported, and the phase runs again without it."""
    run.banned.clear()
    for _ in range(_LOOPS_FORGIVEN + 1):
        try:
            if not run.main(phase):
                turn.warn(f"transfer:{phase} was skipped because :main failed: {run.failure}")
            return
        except LoopError as error:
            turn.warn(f"the rule at {error.source} loops and was left out")
            run.banned.add(error.rule)
    turn.warn(f"transfer:{phase} was skipped because too many of its rules loop")
