"""An English entry: a lexical type, a head word and its valency, written as one string.

`verb $agen pick $obje up` has the subject `agen`, the head "pick" and two complements. `(to $recp)` is optional,
and `$obje:ing` names a kind of slot that the English grammar declares. Words before the head are joined to it by `_`.
"""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

FIXED = "fixed"
PARTICLE = "particle"
NOUN_PHRASE = "np"
_ITEM = re.compile(r"\([^()]*\$[^()]*\)|\S+")


class Complement(NamedTuple):
    kind: str
    role: str = ""  # none for fixed words
    words: tuple[str, ...] = ()  # they stand before the filler
    optional: bool = False


class Entry(NamedTuple):
    type: str
    before: tuple[str, ...]
    head: str  # empty if the entry is only its complements
    subject: str
    complements: tuple[Complement, ...]
    shape: str  # all that the grammar can see of it
    roles: tuple[str, ...]
    reln: str


@lru_cache(maxsize=5_000)
def read_entry(text: str) -> Entry:
    """`-` stands for no head word, and a particle is written `^up`."""
    lexical_type, *items = _ITEM.findall(text) or [""]
    subject = items.pop(0)[1:] if items and items[0].startswith("$") else ""
    *before, head = map(unescape, items.pop(0).split("_")) if items else [""]
    complements: list[Complement] = []
    for item in items:
        optional = item.startswith("(") and "$" in item
        *words, last = item[1:-1].split() if optional else [item]
        if last.startswith("$"):
            role, _, kind = last[1:].partition(":")
            complements.append(Complement(kind or NOUN_PHRASE, role, tuple(map(unescape, words)), optional))
        elif last.startswith("^"):
            complements.append(Complement(PARTICLE, "", (unescape(last[1:]),)))
        elif complements and complements[-1].kind == FIXED:
            complements[-1] = Complement(FIXED, "", (*complements[-1].words, unescape(last)))
        else:
            complements.append(Complement(FIXED, "", (unescape(last),)))
    slots = (f"{c.kind}{'?' * c.optional}{'+' * bool(c.role and c.words)}" for c in complements)
    shape = " ".join([lexical_type, "$" * bool(subject), *slots])
    head = "" if head == "-" else head
    roles = tuple([role for role in (subject, *(complement.role for complement in complements)) if role])
    reln = _name([*before, head], complements, len(roles))
    return Entry(lexical_type, tuple(before), head, subject, tuple(complements), shape, roles, reln)


def _name(words: list[str], complements: list[Complement], roles: int) -> str:
    """An entry's fixed words, less the prepositions of a recipient, so that both dative orders share a name."""
    for complement, following in zip(complements, (*complements[1:], None), strict=False):
        if not complement.role and not (following and following.role == "recp" and roles > 2):
            words += complement.words
    return "_".join(filter(None, words))


def escape(word: str) -> str:
    """Make any text one word of an entry."""
    return "%2d;" if word == "-" else re.sub(r"[\s_$^()%]", lambda found: f"%{ord(found[0]):x};", word)


def unescape(word: str) -> str:
    return re.sub(r"%([0-9a-f]{1,4});", lambda found: chr(int(found[1], 16)), word) if "%" in word else word
