"""The tokeniser's pattern tables. docs/typed-text.md describes their notation."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from functools import cached_property
from typing import NamedTuple

from sltrans.errors import RuleError, Source, suggestion
from sltrans.resources import Resources

_GAP = re.compile(r"\t\s*| {2,}")
_MACRO = re.compile(r"<([A-Z][A-Z_]*)>")


def rows(resources: Resources, name: str) -> Iterator[tuple[Source, list[str]]]:
    """The lines of a table, cut into columns at tabs and at runs of spaces."""
    for source in resources.lines("rules/analysis", name):
        columns = _GAP.split(source.text.strip())
        if len(columns) < 2:
            raise RuleError(source, "expected columns separated by two spaces or a tab")
        yield source, columns


class LazyPattern:
    """Compiled on first use: most turns need few of the patterns, and start-up should not pay for the rest."""

    def __init__(self, source: Source, text: str, macros: dict[str, str]) -> None:
        self.source, self._text, self._macros = source, text, macros

    @cached_property
    def regex(self) -> re.Pattern[str]:
        try:
            return re.compile(self._expand(self._text, ()))
        except re.error as error:
            raise RuleError(self.source, f"bad pattern: {error.msg}", self._text) from error

    def _expand(self, text: str, within: tuple[str, ...]) -> str:
        def definition(match: re.Match[str]) -> str:
            name = match[1]
            if name in within:
                raise RuleError(self.source, f"{name} is defined by itself", match[0])
            if name not in self._macros:
                raise RuleError(self.source, f"{name} is not defined{suggestion(name, self._macros)}", match[0])
            return self._expand(self._macros[name], (*within, name))

        return _MACRO.sub(definition, text)


class Rule(NamedTuple):
    kind: str
    pattern: LazyPattern
    result: str


class Section(NamedTuple):
    """Rules that are tried only on text in which `cue` is found."""

    cue: LazyPattern
    rules: list[Rule]


class PatternTable:
    def __init__(self, resources: Resources, name: str, kinds: Collection[str]) -> None:
        self.sections: list[Section] = []
        self._macros: dict[str, str] = {}
        self._tests: dict[str, LazyPattern] = {}
        for source, (keyword, first, *rest) in rows(resources, name):
            if keyword == "define":
                self._macros[first] = "".join(rest)
            elif keyword == "test":
                self._tests[first] = LazyPattern(source, "".join(rest), self._macros)
            elif keyword == "when":
                self.sections.append(Section(LazyPattern(source, first, self._macros), []))
            elif keyword not in kinds:
                raise RuleError(source, f"unknown kind {keyword}{suggestion(keyword, kinds)}", keyword)
            elif not self.sections:
                raise RuleError(source, "a rule needs a `when` line above it")
            else:
                self.sections[-1].rules.append(Rule(keyword, LazyPattern(source, first, self._macros), " ".join(rest)))

    def test(self, name: str) -> re.Pattern[str]:
        """A pattern that the engine asks for by name. One that a user's table leaves out never matches."""
        return self._tests[name].regex if name in self._tests else re.compile("(?!)")
