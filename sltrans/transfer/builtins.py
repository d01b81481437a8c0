"""The procedures that rules can `call`."""

from __future__ import annotations

import math
import re
from functools import lru_cache

from sltrans.clauses import question_phrase, same_referent, scope_chain, subject_of
from sltrans.fs.node import Node, children, walk
from sltrans.lexicon.entry import escape, read_entry
from sltrans.lexicon.lexicon import Lexicon
from sltrans.trace import Trace
from sltrans.transfer.lexical import LexicalTransfer
from sltrans.transfer.lexical_rewriting import cover
from sltrans.transfer.procedures import Context, Procedure, reads_only

_DEFINITE = 0.6  # the share of a noun's articles above which it is usually definite


def procedures(lexicon: Lexicon, trace: Trace) -> dict[str, Procedure]:
    """By name. Each is `(context, *values) -> value | None`; docs/rules.md lists them."""
    lexical = LexicalTransfer(lexicon, trace)
    ngrams = lexicon.ngrams
    aspects = lexicon.notation.marks["aspect"]

    def translate(context: Context, phase: str) -> bool:
        if any("cat" in node and lexical.may_apply(node, phase) for node in context.nodes()):
            lexical.run(context.root, phase)
        return True

    @reads_only
    def aspect_class(context: Context, verb: Node) -> str:
        stated = (mark for mark in verb.get("marks", ()) if mark in aspects)
        return next(stated, "") or lexicon.english_words.aspect(str(verb.get("reln")).replace("_", " "))

    @reads_only
    def look_up(context: Context, table: str, key: str) -> str | None:
        return " ".join(lexicon.notation.english.get(f"{table}:{key}", ())) or None

    @lru_cache(4_000)
    def usage_of(noun: str) -> Node:
        plural = lexicon.english_words.inflect(noun, "plural")
        singular, several = ngrams.frequency(noun), ngrams.frequency(plural) if plural != noun else 0.0
        articles = lexicon.notation.english["articles"]
        shares = {a: ngrams.frequency(a) * math.exp(ngrams.fit("", a, noun)) if singular else 0.0 for a in articles}
        verbal = lexicon.english_words.is_verb(noun)  # Its counts are the verb's too.
        usage = Node(num="pl" if several > singular * (2 if verbal else 1) else "sg")
        if singular:
            usage["def"] = "definite" if shares[articles[0]] > _DEFINITE * sum(shares.values()) else "indefinite"
        return usage

    @reads_only
    def usage(context: Context, noun: Node) -> Node:
        return Node(usage_of(read_entry(noun["entries"][0]).head))

    return {
        "usage": usage,
        "first-word": reads_only(lambda context, node: _first_word(node)),
        "translate": translate,
        "aspect-class": aspect_class,
        "look-up": look_up,
        "subject": reads_only(lambda context, node: subject_of(node)),
        "predicate": reads_only(lambda context, node: scope_chain(node)[-1]),
        "question-phrase": reads_only(lambda context, node: question_phrase(node)),
        "same-referent": reads_only(lambda context, one, other: same_referent(one, other) or None),
        "mentions": _mentions,
        "slot-kind": _slot_kind,
        "respelled": _respelled,
        "cover": _cover,
        "edited": _edited,
        "without": _without,
    }


def _first_word(node: Node) -> str | None:
    entry = read_entry(node["entries"][0]) if "entries" in node else None
    return (*entry.before, entry.head)[0].rstrip(",") if entry else None


@reads_only
def _mentions(context: Context, clause: Node, head: Node) -> bool | None:
    return any(head in children(node) for node in walk(clause) if node is not head) or None


@reads_only
def _slot_kind(context: Context, node: Node, role: str) -> str | None:
    complements = read_entry(node["entries"][0]).complements if "entries" in node else ()
    return next((complement.kind for complement in complements if complement.role == role), None)


@reads_only
def _respelled(context: Context, lexical_type: str, *parts: str) -> tuple[str]:
    """The entries of a word of this type, whose text is the parts joined."""
    return (f"{lexical_type} {escape(''.join(map(str, parts)))}",)


@reads_only
def _edited(context: Context, node: Node, pattern: str, replacement: str) -> tuple[str, ...] | None:
    """The node's entries, with the first match of a regular expression replaced in each; None if none has one."""
    entries = node.get("entries", ())
    edited = tuple(dict.fromkeys(re.sub(pattern, replacement, entry, count=1) for entry in entries))
    return edited if edited != entries else None


@reads_only
def _without(context: Context, node: Node, lexical_type: str) -> tuple[str, ...] | None:
    """The node's first entry that is not of this type."""
    return tuple(entry for entry in node.get("entries", ()) if read_entry(entry).type != lexical_type)[:1] or None


def _cover(context: Context, keeper: Node, word: Node) -> Node:
    cover(keeper, word)
    return keeper
