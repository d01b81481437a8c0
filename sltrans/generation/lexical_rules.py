"""Lexical rules: each swaps an entry that matches `in` for `out`. Passive and dative are two."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Set
from functools import cache
from typing import NamedTuple

from sltrans.errors import RuleError, Source
from sltrans.generation.blocks import Block, first_word, read_options

_VARIABLE = re.compile(r"(\.\.\.|\*|(?<![a-z]))([A-Z]{1,9})\b")
_OPTIONAL = re.compile(r"\(([^()]*\$(\w+)[^()]*)\)")
_SLOT = re.compile(r" \$(\w+)\S*")
_GROUP = re.compile(r"\(\?P<[A-Z]+>")
_MAX_REPEATS = 10


class LexicalRule(NamedTuple):
    weight: float
    optional: bool  # the entry that it matched stays too
    when: tuple[str, ...]  # a feature of the node, and its value
    promotes: bool  # the subject of `out` is the role that the node names
    cases: tuple[tuple[str, str], ...]  # a pattern and its replacement; the first that applies is used
    source: Source


class Variant(NamedTuple):
    text: str
    weight: float = 0.0
    rules: tuple[LexicalRule, ...] = ()


def read_lexical_rule(block: Block) -> LexicalRule:
    when: tuple[str, ...] = ()
    promotes = False
    choices: dict[str, list[str]] = {}
    cases: list[tuple[str, str]] = []
    pattern = ""
    for line in block.body:
        kind, rest = first_word(line.text)
        if kind == "when" and "=" in rest:
            when = tuple(rest.split("=", 1))
        elif kind == "promotes":
            promotes = True
        elif kind == "where" and rest:
            choices.setdefault(rest.split()[0], []).extend(rest.split()[1:])
        elif kind == "in" and rest and not pattern:
            pattern = "".join(_pattern(token, choices) for token in rest.split())
        elif kind == "out" and pattern:
            cases.append((pattern, _replacement(rest, pattern, line)))
            pattern = ""
        else:
            raise RuleError(line, "expected `when`, `promotes`, `where`, or an `in` and then its `out`", kind)
    return LexicalRule(*read_options(block.rest, "optional", block.source), when, promotes, tuple(cases), block.source)


def _pattern(token: str, choices: Mapping[str, list[str]]) -> str:
    """`A` is one item, `*A` any fixed words, `...A` any items, `$A` a role and `^A` a particle."""
    found = _VARIABLE.search(token)
    if found is None:
        return " " + re.escape(token)
    sequence, name = found.groups()
    if sequence:
        return f"(?P<{name}>(?: {'[^ $]' if sequence == '*' else '[^ ]'}+)*?)"
    body = "|".join(map(re.escape, choices.get(name, ()))) or (r"\w+" if token[0] == "$" else "[^ ]+")
    return f" {re.escape(token[: found.start()])}(?P<{name}>{body}){re.escape(token[found.end() :])}"


def _replacement(text: str, pattern: str, source: Source) -> str:
    try:
        known = re.compile(pattern).groupindex
    except re.error:
        raise RuleError(source, "the `in` above uses a variable twice") from None
    for found in _VARIABLE.finditer(text):
        if found[2] not in known:
            raise RuleError(source, f"{found[2]} is not a variable of the `in` above", found[0])
    return _VARIABLE.sub(r"\\g<\2>", text.replace("\\", "\\\\"))


def settle(text: str, present: Set[str]) -> str:
    """Keep each optional complement whose role is present, and drop the others."""
    return " ".join(_OPTIONAL.sub(lambda found: found[1] if found[2] in present else "", text).split())


def without(text: str, roles: Set[str]) -> str:
    return _SLOT.sub(lambda found: "" if found[1] in roles else found[0], text)


def derive(rules: Iterable[LexicalRule], text: str, promoted: str, spoken: Set[str]) -> list[Variant]:
    """Rules apply in order. An optional complement that one adds stays if its role is among the `spoken`."""
    variants = [Variant(text)]
    for rule in rules:
        if len(variants) == 1 and not _any_case(rule.cases).fullmatch(" " + variants[0].text):
            continue
        for _ in range(1 if rule.optional or rule.promotes else _MAX_REPEATS):
            changed = next(filter(None, (dict(_apply(rule, c, variants, promoted, spoken)) for c in rule.cases)), None)
            if not changed:
                break
            kept = [v for v in variants if rule.optional or not (rule.promotes or v.text in changed)]
            variants = [*kept, *changed.values()]
    return variants


@cache
def _any_case(cases: tuple[tuple[str, str], ...]) -> re.Pattern[str]:
    """A quick check, since few rules apply to any one entry."""
    return re.compile("|".join(_GROUP.sub("(?:", pattern) for pattern, _ in cases))


def _apply(
    rule: LexicalRule, case: tuple[str, str], variants: list[Variant], promoted: str, spoken: Set[str]
) -> Iterator[tuple[str, Variant]]:
    for variant in variants:
        if found := re.fullmatch(case[0], " " + variant.text):
            text = settle(found.expand(case[1]), spoken)
            subject = text.split()[1:2]
            if not rule.promotes or subject == [f"${promoted}"] or not "".join(subject).startswith("$"):
                yield variant.text, Variant(text, variant.weight + rule.weight, (*variant.rules, rule))
