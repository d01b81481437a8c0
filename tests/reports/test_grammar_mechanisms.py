"""Idioms and speech acts in the English grammar, after Ueda's report on typed feature structures."""

import pytest

from sltrans.fs.node import Node
from sltrans.generation.two_way import TwoWayGrammar
from sltrans.resources import Resources

REGISTER = ("verb $agen register $obje", "verb $agen make a registration for $obje")


@pytest.fixture(scope="module")
def grammar():
    return TwoWayGrammar(Resources(), entries=[*REGISTER, "verb $agen keep tabs on $obje", "verb $agen sleep"])


def test_an_idiom_inflects_and_keeps_its_fixed_words(grammar):
    (meaning,) = grammar.parse("she kept tabs on him")
    assert meaning["obje"]["obje"]["reln"] == "he"
    meaning["obje"].update(tense="pres", neg="+")
    assert grammar.generate(meaning) == ["she does not keep tabs on him"]
    assert not grammar.parse("she kept on him")


def test_one_relation_has_a_verb_and_an_idiom(grammar):
    deed = Node(entries=REGISTER, agen=Node(reln="we"), obje=Node(reln="they"), tense="past")
    assert sorted(grammar.generate(Node(reln="INFORM", obje=deed))) == [
        "we made a registration for them",
        "we registered them",
    ]


@pytest.mark.parametrize("subject", ["I", "we"])
def test_a_promise_selects_will(grammar, subject):
    promise = Node(reln="PROMISE", obje=Node(reln="sleep", agen=Node(reln=subject), neg="+"))
    assert grammar.generate(promise) == [f"{subject} will not sleep"]


@pytest.mark.parametrize(
    ("sentence", "forces"),
    [("I will sleep", {"INFORM", "PROMISE"}), ("he will sleep", {"INFORM"}), ("I sleep", {"INFORM"})],
)
def test_only_the_speakers_will_parses_as_a_promise(grammar, sentence, forces):
    assert {meaning["reln"] for meaning in grammar.parse(sentence)} == forces
