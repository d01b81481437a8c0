"""A compiled rule."""

from __future__ import annotations

import marshal
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any

from sltrans.errors import RuleError, Source
from sltrans.transfer.values import RUNTIME

Parameters = tuple[tuple[str, str], ...]


@dataclass(slots=True, eq=False)
class Rule:
    source: Source  # its `on` line
    examples: list[Source]
    near_misses: list[Source]  # its `not-for` lines
    comment: str
    rank: tuple[int, int, int]  # lower goes first: layer, priority, specificity
    path: tuple[str, ...]
    values: tuple[str | int | float, ...] | None  # None for any value
    is_main: bool
    parameters: Parameters
    parameters_set: list[str]
    phases: list[str]
    calls: list[tuple[str, int, int]]  # procedure, number of arguments, line
    on_view: bool
    code: bytes | Callable[[], bytes]  # or what fetches it
    match: Callable[..., Iterator[tuple[Any, ...]]] = field(init=False)
    body: Callable[..., str | None] = field(init=False)

    def __post_init__(self) -> None:
        self.match = self._load_and_match

    def _load_and_match(self, *arguments: Any) -> Iterator[tuple[Any, ...]]:
        """Code is loaded on first use: a run meets few of the rules."""
        names = dict(RUNTIME)
        exec(marshal.loads(self.code() if callable(self.code) else self.code), names)
        self.match, self.body = names["match"], names["body"]
        matches: Iterator[tuple[Any, ...]] = self.match(*arguments)
        return matches

    def to_row(self) -> tuple[Any, ...]:
        lines = tuple(self.source), list(map(tuple, self.examples)), list(map(tuple, self.near_misses))
        trigger = self.comment, self.rank, self.path, self.values, self.is_main, self.parameters
        return *lines, *trigger, self.parameters_set, self.phases, self.calls, self.on_view, self.code

    @classmethod
    def from_row(cls, row: tuple[Any, ...]) -> Rule:
        return cls(Source(*row[0]), [Source(*line) for line in row[1]], [Source(*line) for line in row[2]], *row[3:])


def in_order(rules: list[Rule]) -> list[Rule]:
    """As they are tried."""
    return sorted(rules, key=lambda rule: (rule.rank, rule.source))


class LoopError(RuleError):
    def __init__(self, rule: Rule) -> None:
        super().__init__(rule.source, "this rule loops; make its pattern exclude its own result")
        self.rule = rule
