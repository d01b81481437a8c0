"""What a run came to."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field

from sltrans.translator import Result

_WORDS_KEPT = 10_000
_SHOWN = 5


@dataclass
class Summary:
    statuses: Counter[str] = field(default_factory=Counter)
    unknown: Counter[str] = field(default_factory=Counter)
    errors: list[str] = field(default_factory=list)  # the first few

    def add(self, result: Result) -> None:
        self.statuses[result.status] += 1
        self.unknown.update(result.unknown)
        if len(self.unknown) > 2 * _WORDS_KEPT:
            self.unknown = Counter(dict(self.unknown.most_common(_WORDS_KEPT)))
        if result.status == "error" and len(self.errors) < _SHOWN:
            self.errors += result.warnings[-1:]

    def exit_code(self, *, strict: bool = False) -> int:
        return int(bool(self.statuses["error"] or (strict and self.statuses["partial"])))

    def __str__(self) -> str:
        total = self.statuses.total()
        counts = ", ".join(f"{self.statuses[status]:,} {status}" for status in ("full", "partial", "error"))
        lines = [*self.errors, f"{total:,} turn{'s' * (total != 1)}: {counts}"]
        if self.unknown:
            words = ", ".join(f"{word[:40]} ({count:,})" for word, count in self.unknown.most_common(2 * _SHOWN))
            lines.append(f"Commonest unknown words: {words}")
        return "\n".join(lines)


def located(result: Result, line: int) -> Result:
    """An error's cause, which is its last warning, names the line of the input."""
    if result.status != "error" or not result.warnings or result.warnings[-1].startswith("line "):
        return result
    return result._replace(warnings=[*result.warnings[:-1], f"line {line}: {result.warnings[-1]}"])
