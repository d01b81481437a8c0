"""Cuts a rule file into blocks, and a block into tokens."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from sltrans.errors import RuleError, Source
from sltrans.resources import RuleFile

_TOKEN = re.compile(r'"(?:[^"\\]|\\.)*"|->|=>|[\[\]<>()|~="]|[^\s\[\]<>()|~="]+')
_BLOCK_START = re.compile(r"\s*on\s*<|(?:on|define|features)(?:\s|$)", re.IGNORECASE)
PUNCTUATION = frozenset(["->", "=>", *"[]<>()|~="])


class Token(NamedTuple):
    text: str
    source: Source
    attached: bool = False  # no space stands before it

    def error(self, message: str) -> RuleError:
        return RuleError(self.source, message, self.text)


def blocks(file: RuleFile) -> Iterator[list[Source]]:
    """The lines of each rule or declaration, so that a fault in one never hides the next."""
    block: list[Source] = []
    for line in file.lines():
        if block and _BLOCK_START.match(line.text):
            yield block
            block = []
        block.append(line)
    if block:
        yield block


def set_names(file: RuleFile) -> list[str]:
    """Every word that could name a set. Comments and examples are not told apart."""
    lines = [line for line in file.text().splitlines() if "%" in line]
    return sorted({word.upper() for line in lines for word in _TOKEN.findall(line) if word.startswith("%")})


def is_rule(block: list[Source]) -> bool:
    return next(_TOKEN.finditer(block[0].text))[0].lower() == "on"


class Tokens:
    """A cursor over one block. Comments, examples and near misses are set aside as it is read."""

    def __init__(self, lines: list[Source]) -> None:
        self.comment = ""
        self.examples: list[Source] = []
        self.near_misses: list[Source] = []
        self._tokens: list[Token] = []
        self._position = 0
        rest, depth = iter(lines), 0
        in_rule = is_rule(lines)
        for line in rest:
            first = line.text.split()[0].lower() if in_rule and depth <= 0 else ""
            if first == "example":
                self.examples.append(line)
            elif first == "not-for":
                self.near_misses.append(line)
            elif first.startswith('"'):
                comment = _read_comment(line, rest)
                self.comment = self.comment or comment
            else:
                depth += self._split(line)
        self._tokens.append(Token("", lines[-1]))

    def _split(self, line: Source) -> int:
        depth, end = 0, -1
        for found in _TOKEN.finditer(line.text):
            token = Token(found[0], line, found.start() == end)
            if token.text == '"':
                raise token.error("this quotation is never closed")
            self._tokens.append(token)
            depth += (token.text in ("[", "<", "(")) - (token.text in ("]", ">", ")"))
            end = found.end()
        return depth

    def peek(self, ahead: int = 0) -> Token:
        return self._tokens[min(self._position + ahead, len(self._tokens) - 1)]

    def at(self, *texts: str) -> bool:
        return self.peek().text.lower() in texts

    def on_same_line(self) -> bool:
        return not self.at("") and self.peek().source is self._tokens[self._position - 1].source

    def take(self) -> Token:
        token = self.peek()
        self._position += bool(token.text)
        return token

    def accept(self, *texts: str) -> bool:
        return self.at(*texts) and bool(self.take().text)

    def expect(self, text: str, purpose: str = "") -> None:
        if not self.accept(text):
            raise self.unexpected(f"{text} {purpose}".strip())

    def word(self, wanted: str) -> Token:
        if self.at("", *PUNCTUATION):
            raise self.unexpected(wanted)
        return self.take()

    def unexpected(self, wanted: str) -> RuleError:
        token = self.peek()
        return token.error(f"expected {wanted}, but " + (f"found {token.text}" if token.text else "nothing follows"))


def _read_comment(first: Source, rest: Iterator[Source]) -> str:
    text = first.text.strip()[1:]
    while '"' not in text:
        line = next(rest, None)
        if line is None:
            raise RuleError(first, 'this comment is never closed; end it with "')
        text += " " + line.text.strip()
    return text.removesuffix('"').strip()
