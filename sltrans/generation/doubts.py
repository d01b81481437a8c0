"""Says when a sentence is unsure although every word reached the English."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from functools import lru_cache

from sltrans.errors import RuleError
from sltrans.fs.node import Node
from sltrans.resources import Resources
from sltrans.tables import Table

_FEATURES = ("pos", "case", "source", "unsaid")
_REASONS_NAMED = 2


class Doubts:
    def __init__(self, resources: Resources) -> None:
        self._table = Table(resources.lines("rules/english", "doubts.table"))
        for row in self._table.rows:
            if not row.outcome[0].replace(".", "", 1).isdecimal():
                raise RuleError(row.source, "expected points, then the reason", row.outcome[0])
        self._limit = float(next(iter(self._table.outcome(["limit"])), "inf"))
        self._reasons = lru_cache(1_000)(self._read_reasons)

    def _read_reasons(self, is_word: bool, *values: str) -> list[tuple[str, float]]:
        tags = [f"{feature}={value}" for feature, value in zip(_FEATURES, values, strict=True)]
        rows = self._table.matches([*tags, "word"] if is_word else tags)
        return [(" ".join(row.outcome[1:]), float(row.outcome[0])) for row in rows]

    def warning(self, nodes: Iterable[Node]) -> str:
        """Empty below the limit; otherwise it names the reasons that weigh most."""
        kinds = Counter([("text" in node, *map(str, map(node.get, _FEATURES))) for node in nodes])
        points: dict[str, float] = {}
        for kind, count in kinds.items():
            for reason, each in self._reasons(*kind):
                points[reason] = points.get(reason, 0.0) + count * each
        if sum(points.values()) < self._limit:
            return ""
        reasons = sorted(points, key=lambda reason: (-points[reason], reason))[:_REASONS_NAMED]
        return f"unsure of a sentence with {' and '.join(reasons)}"
