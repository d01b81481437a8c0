"""The layout of a `.hpsg` file: a block begins in the first column, and its body is indented."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from typing import NamedTuple

from sltrans.errors import RuleError, Source, suggestion

_KINDS = ("type", "template", "lexical", "lexical-rule", "slot", "paradigm", "rule", "entry", "start")
_EXAMPLES = ("example", "not-for")


class Block(NamedTuple):
    name: str
    rest: str
    source: Source
    body: list[Source]
    examples: list[Source]

    def settings(self, known: Collection[str]) -> dict[str, str]:
        """The body as `name value` lines."""
        for line in self.body:
            if (name := first_word(line.text)[0]) not in known:
                raise RuleError(line, f"expected one of {', '.join(known)}{suggestion(name, known)}", name)
        return dict(first_word(line.text) for line in self.body)


def first_word(text: str) -> tuple[str, str]:
    first, *rest = text.split(None, 1) or [""]
    return first, rest[0] if rest else ""


def read_options(text: str, flag: str, source: Source) -> tuple[float, bool]:
    """A weight and a flag, both optional."""
    words = text.split()
    try:
        return sum(float(word) for word in words if word != flag), flag in words
    except ValueError:
        raise RuleError(source, f"expected a weight, such as -1.5, or `{flag}`", text) from None


def read_blocks(lines: Iterable[Source]) -> dict[str, list[Block]]:
    blocks: dict[str, list[Block]] = {kind: [] for kind in _KINDS}
    block: Block | None = None
    for line in lines:
        kind, rest = first_word(line.text)
        if line.text[0].isspace() and block is not None:
            (block.examples if kind in _EXAMPLES else block.body).append(line)
        elif kind in blocks and rest:
            block = Block(*first_word(rest), line, [], [])
            blocks[kind].append(block)
        else:
            raise RuleError(line, f"expected one of {', '.join(_KINDS)}, and a name{suggestion(kind, _KINDS)}", kind)
    return blocks
