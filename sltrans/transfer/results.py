"""Hasegawa's control: where n rules succeed at one point, there are n results."""

from __future__ import annotations

from collections.abc import Sequence

from sltrans.fs.codec import to_json
from sltrans.fs.node import Node, copy
from sltrans.transfer.engine import Engine, Run
from sltrans.transfer.rulebook import Index
from sltrans.transfer.values import NoOtherSuccess
from sltrans.turn import PHASES, Turn

MAX_REPLAYS = 2000


class _Replay(Run):
    """Successes are numbered as they come, and those in `declined` give way to the next at their point."""

    declined: tuple[int, ...] = ()
    successes = 0

    def accepts(self) -> bool:
        self.successes += 1
        self._declining[-1] = self.successes in self.declined
        return not self._declining[-1]

    def fire_first(self, index: Index, candidates: Sequence[int], node: Node, used: set[int]) -> bool:
        self._declining.append(False)
        fired = super().fire_first(index, candidates, node, used)
        if self._declining.pop():
            raise NoOtherSuccess
        return fired

    def replay(self, declined: tuple[int, ...], phases: Sequence[str]) -> None:
        self.declined = declined
        self._declining: list[bool] = []
        for phase in phases:
            self.main(phase)


def all_results(
    engine: Engine, root: Node, phases: Sequence[str] = PHASES, turn: Turn | None = None, limit: int = 16
) -> list[Node]:
    """Up to `limit` different results of `:main`, the default one first. `root` is left as it is."""
    results, seen = [], []
    pending: list[tuple[int, ...]] = [()]
    for declined in pending:
        run = _Replay(engine, copy(root), turn)
        try:
            run.replay(declined, phases)
        except NoOtherSuccess:
            continue
        if (written := to_json(run.root)) not in seen:
            seen.append(written)
            results.append(run.root)
        if len(results) >= limit:
            break
        later = range(max(declined, default=0) + 1, run.successes + 1)
        pending += [(*declined, number) for number in later][: MAX_REPLAYS - len(pending)]
    return results
