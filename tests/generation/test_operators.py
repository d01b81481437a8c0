"""Operators stack without breaking the English auxiliary system."""

import itertools
import re

import pytest

from sltrans.fs.node import Node

OPERATORS = [
    *("ABILITY", "OBLIGATION", "ADVICE", "PERMISSION", "PROHIBITION", "MAYBE", "EXPECTATION"),
    *("CERTAINTY", "WANT", "TRY", "SEEM", "FUTURE", "CONDITIONAL"),
]
STATES = [{"tense": tense} | neg for tense in ("pres", "past") for neg in ({}, {"neg": "+"})]

# The English verb chain, written without the grammar: each word says what form the next verb has.
ADJECTIVE = r"(?:able|supposed|allowed|forbidden|sure|likely|(?:possibly )?going) to"
FOLLOWERS = {"have": "to", "want": "to", "seem": "to", "like": "to", "try": "to|ing", "sleep": "end", "be": "adjective"}
FORMS = {
    "finite": {"has": "have", "had": "have", "is": "be", "was": "be", "wants": "want", "wanted": "want"}
    | {"seems": "seem", "seemed": "seem", "tries": "try", "tried": "try"},
    "base": {verb: verb for verb in FOLLOWERS},
    "participle": {"had": "have", "been": "be", "wanted": "want", "seemed": "seem", "tried": "try", "slept": "sleep"},
    "ing": {
        "having": "have",
        "being": "be",
        "wanting": "want",
        "seeming": "seem",
        "trying": "try",
        "sleeping": "sleep",
    },
}


def is_chain(text, form):
    if form == "finite" and (modal := re.match(r"(?:can|could|may|might|must|should|would|does|did) (?:not )?", text)):
        return is_chain(text[modal.end() :], "base")
    word, _, rest = (text.removeprefix("not ") if form in ("base", "ing") else text).partition(" ")
    verb = FORMS[form].get(word)
    if verb == "be":
        adjective = re.match(f"(?:not )?{ADJECTIVE} ", rest)
        return bool(adjective) and is_chain(rest[adjective.end() :], "base")
    if verb in (None, "sleep"):
        return verb == "sleep" and not rest
    infinitive = re.match("to " if verb == "have" else "(?:not )?to ", rest)
    if infinitive:
        return is_chain(rest[infinitive.end() :], "base")
    return verb in ("have", "try") and is_chain(rest, "participle" if verb == "have" else "ing")


@pytest.mark.parametrize("text", ["might can sleep", "wants sleep", "must to sleep", "has able to sleep", "wants not"])
def test_the_check_rejects_bad_chains(text):
    assert not is_chain(text, "finite")


@pytest.mark.parametrize("outer", OPERATORS)
def test_every_pair_is_grammatical(english, outer):
    for inner, outer_state, inner_state in itertools.product(OPERATORS, STATES, STATES):
        he = Node(reln="he")
        scope = Node(reln=inner, agen=he, obje=Node(reln="sleep", agen=he), **inner_state)
        sentences = english.generate(Node(reln="INFORM", obje=Node(reln=outer, agen=he, obje=scope, **outer_state)))
        assert sentences, (inner, outer_state, inner_state)
        negations = ("neg" in outer_state) + ("neg" in inner_state)
        for sentence in sentences:
            assert is_chain(sentence.removeprefix("he "), "finite"), sentence
            assert sentence.split().count("not") >= negations, sentence


@pytest.mark.parametrize(
    ("operator", "features", "expected"),
    [
        ("ABILITY", {"tense": "past", "neg": "+"}, "He couldn't sleep."),
        ("ABILITY", {"tense": "future"}, "He'll be able to sleep."),
        ("OBLIGATION", {"neg": "+"}, "He doesn't have to sleep."),
        ("ADVICE", {"tense": "past"}, "He should have slept."),
        ("PROHIBITION", {"tense": "past"}, "He wasn't allowed to sleep."),
        ("CERTAINTY", {"neg": "+"}, "He can't sleep."),
        ("WANT", {"polite": "+"}, "He'd like to sleep."),
        ("FUTURE", {"tense": "past"}, "He was going to sleep."),
    ],
)
def test_preferred_forms(run, operator, features, expected):
    he = Node(reln="he")
    clause = Node(reln=operator, agen=he, obje=Node(entries=("verb $agen sleep",), agen=he), **features)
    assert run(Node(reln="INFORM", obje=clause)).translation == expected
