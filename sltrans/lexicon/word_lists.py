"""The plain tables of `lexicons/english/` and `lexicons/dictionary/`: lines of `KEY: WORD WORD ...`."""

from __future__ import annotations

import re
from collections.abc import Iterator

from sltrans.errors import RuleError, Source
from sltrans.resources import Resources

Rewrites = list[tuple[re.Pattern[str], str]]


def keyed_lines(resources: Resources, folder: str, name: str) -> Iterator[tuple[str, str, Source]]:
    for source in resources.lines(folder, name):
        key, colon, rest = source.text.partition(":")
        if not colon:
            raise RuleError(source, "expected KEY: WORDS")
        yield key.strip(), rest.strip(), source


def read_lists(resources: Resources, folder: str, name: str) -> dict[str, list[str]]:
    """Lines with the same key add up. `_` stands for a space within a word."""
    lists: dict[str, list[str]] = {}
    for key, rest, _ in keyed_lines(resources, folder, name):
        words = rest.split()
        lists.setdefault(key, []).extend([word.replace("_", " ") for word in words] if "_" in rest else words)
    return lists


class WordSets(dict[str, frozenset[str]]):
    """Lists for testing membership. One that a user's table leaves out is empty."""

    def __init__(self, resources: Resources, folder: str, *names: str) -> None:
        for name in names:
            self.update((key, frozenset(words)) for key, words in read_lists(resources, folder, name).items())

    def __missing__(self, key: str) -> frozenset[str]:
        return frozenset()


class RewriteTable:
    """Lines of `KEY: PATTERN => REPLACEMENT`, in order. A key's patterns are compiled when first needed."""

    def __init__(self, resources: Resources, folder: str, name: str) -> None:
        self._lines: dict[str, list[tuple[str, str, Source]]] = {}
        self._compiled: dict[str, Rewrites] = {}
        for key, rest, source in keyed_lines(resources, folder, name):
            pattern, _, replacement = rest.partition(" =>")
            self._lines.setdefault(key, []).append((pattern.strip(), replacement.strip(), source))

    def rules(self, key: str) -> Rewrites:
        if key not in self._compiled:
            self._compiled[key] = [_compile(*line) for line in self._lines.get(key, ())]
        return self._compiled[key]

    def matches(self, key: str, text: str) -> bool:
        return any(pattern.search(text) for pattern, _ in self.rules(key))

    def label(self, key: str, text: str) -> str:
        """The right side of the first rule that matches, or nothing."""
        return next((label for pattern, label in self.rules(key) if pattern.search(text)), "")

    def each(self, key: str, text: str) -> Iterator[str]:
        """What each rule that matches makes of `text` on its own."""
        return (pattern.sub(new, text, count=1) for pattern, new in self.rules(key) if pattern.search(text))

    def first(self, key: str, text: str) -> str | None:
        return next(self.each(key, text), None)

    def chain(self, key: str, text: str) -> str:
        """`text` after all the rules, each applied to the result of the last."""
        for pattern, new in self.rules(key):
            if pattern.search(text):
                text = pattern.sub(new, text)
        return text


def _compile(pattern: str, replacement: str, source: Source) -> tuple[re.Pattern[str], str]:
    try:
        compiled = re.compile(pattern)
        compiled.sub(replacement, "")
    except (re.error, IndexError) as error:
        raise RuleError(source, f"bad pattern: {error}", pattern) from error
    return compiled, replacement.replace("_", " ")
