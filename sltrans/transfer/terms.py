"""The bracket notation, which patterns and outputs share."""

from __future__ import annotations

import re
from dataclasses import dataclass

from sltrans.transfer.tokens import Token, Tokens

SIGILS = ("?", "@", "!")
GIVEN = ("input", "root", "parent", "it")
_NUMBER = re.compile(r"-?(?:0|[1-9][0-9]{0,17})(\.[0-9]{1,17})?")

Atom = str | int | float


@dataclass
class Term:
    token: Token


@dataclass
class Atoms(Term):
    """One atom, alternatives, or a named set."""

    members: list[Token]


@dataclass
class Reference(Term):
    variable: str
    path: list[str]


@dataclass
class Named(Term):
    variable: str
    value: Term


@dataclass
class Structure(Term):
    pairs: list[tuple[Token, Term]]
    rests: list[Reference]


@dataclass
class Members(Term):
    items: list[Term]


@dataclass
class Gap(Term):
    """Any number of members of a list."""

    name: Reference | None


@dataclass
class Negation(Term):
    value: Term | None


def atom(token: Token) -> Atom:
    text = token.text
    if text.startswith('"'):
        return re.sub(r"\\(.)", r"\1", text[1:-1])
    if number := _NUMBER.fullmatch(text):
        return float(text) if number[1] else int(text)
    return text[1:] if text.startswith("$") and len(text) > 1 else text


def feature_name(token: Token) -> str:
    return str(atom(token)) if token.text.startswith('"') else token.text.lower()


def read_term(tokens: Tokens, *, alone: bool = False) -> Term:
    """With `alone`, no other term can follow, so a name may stand apart from what it names."""
    token = tokens.peek()
    if tokens.accept("["):
        return _read_structure(tokens, token)
    if tokens.accept("<"):
        return _read_members(tokens, token)
    if tokens.accept("~"):
        return Negation(token, None if tokens.at("]") else read_term(tokens))
    if tokens.accept("("):
        members = [tokens.word("an atom")]
        while tokens.accept("|"):
            members.append(tokens.word("an atom"))
        tokens.expect(")", "or | between alternatives")
        return Atoms(members[0], members)
    tokens.word("a value")
    name, percent, word_set = token.text.partition("%")
    if percent and len(name) > 1 and name.startswith(SIGILS):
        member = token._replace(text=percent + word_set)
        return Named(token, name.lower(), Atoms(member, [member]))
    reference = as_reference(token)
    if reference is None:
        return Atoms(token, [token])
    following = tokens.peek()
    opens = tokens.at("[", "<", "(", "~") or following.text.startswith(("%", "!"))
    if opens and (alone or following.attached) and not reference.path and token.text.startswith(SIGILS):
        return Named(token, reference.variable, read_term(tokens, alone=alone))
    return reference


def as_reference(token: Token) -> Reference | None:
    variable, *path = token.text.lower().split(".")
    if variable not in GIVEN and not (variable.startswith(SIGILS) and len(variable) > 1):
        return None
    if "" in path:
        raise token.error("a path has a feature after each dot; ?name... belongs inside < >")
    return Reference(token, variable, path)


def _read_structure(tokens: Tokens, opening: Token) -> Structure:
    structure = Structure(opening, [], [])
    while not tokens.accept("]"):
        if tokens.accept("["):
            feature = tokens.word("a feature name")
            if feature.text.startswith(SIGILS):
                raise feature.error("expected a feature name; a variable for the other features takes no brackets")
            structure.pairs.append((feature, read_term(tokens, alone=True)))
            tokens.expect("]", f"after the one value of {feature.text}")
        elif rest := as_reference(tokens.peek()):
            tokens.take()
            structure.rests.append(rest)
        elif structure.pairs or structure.rests:
            raise tokens.unexpected(f"] to close the structure opened on line {opening.source.line}")
        else:
            raise tokens.unexpected("a structure such as [[feature value]], with two brackets")
    return structure


def _read_members(tokens: Tokens, opening: Token) -> Members:
    items: list[Term] = []
    while not tokens.accept(">"):
        if tokens.at("", "]"):
            raise tokens.unexpected("> to close the list")
        token = tokens.peek()
        if tokens.accept("..."):
            items.append(Gap(token, None))
        elif token.text.endswith("...") and (name := as_reference(token._replace(text=token.text[:-3]))):
            items.append(Gap(tokens.take(), name))
        else:
            items.append(read_term(tokens))
    return Members(opening, items)
