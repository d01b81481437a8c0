"""The generation tests of Ueda's reports, in both directions."""

import json
import random

import pytest

from sltrans.fs.codec import to_json
from sltrans.fs.node import Node, walk
from sltrans.generation.two_way import TwoWayGrammar
from sltrans.resources import Resources

WORDS = [
    "verb $agen sleep",
    "verb $agen use $obje",
    "verb $agen buy $recp $obje",
    "verb $agen send $obje to $recp",
    "verb $agen attend $obje",
    "bare uther",
    "bare arthur",
    "noun sword",
    "noun registration_form",
    "noun conference",
]


def n(reln, **features):
    return Node(reln=reln, **features)


def told(clause):
    return n("INFORM", obje=clause)


def the(reln):
    return Node({"reln": reln, "def": "definite"})


def may_sleep():
    he = n("he")
    return told(n("PERMISSION", agen=he, obje=n("sleep", agen=he)))


def bought(**features):
    return told(n("buy", recp=n("he"), obje=n("sword"), **features))


def what_attended():
    what = n("what")
    return n("QUESTIONREF", focus=what, obje=n("attend", agen=n("you"), obje=what, tense="past"))


def conference_attended():
    conference = the("conference")
    conference["mods"] = [n("attend", agen=n("I"), obje=conference, tense="past", use="relative")]
    return told(n("COPULA", agen=n("this"), obje=conference))


PASSIVE = {"voice": "passive", "subject": "recp"}
FORM = {"obje": n("registration_form")}

# The input, the outputs that the report lists, and all others that this grammar gives.
CASES = {
    "000 FS-1": (told(n("sleep", agen=n("uther"), tense="past")), ["uther slept"], []),
    "000 FS-2": (told(n("sleep", agen=n("uther"), tense="past", perf="+")), ["uther had slept"], []),
    "001": (told(n("sleep", agen=n("arthur"), tense="past", perf="+")), ["arthur had slept"], []),
    "000 FS-3": (n("REQUEST", obje=n("use", agen=n("you"), obje=n("sword"))), ["use a sword"], []),
    "000 FS-4": (may_sleep(), ["he may sleep"], ["he can sleep", "he is allowed to sleep"]),
    "000 FS-5": (bought(**PASSIVE), ["he is bought a sword"], []),
    "000 FS-5-1": (bought(tense="past", **PASSIVE), ["he was bought a sword"], []),
    "000 FS-6": (bought(agen=n("uther")), ["uther buys him a sword"], ["uther buys a sword for him"]),
    "000 FS-6-1": (
        bought(agen=n("uther"), tense="past"),
        ["uther bought him a sword"],
        ["uther bought a sword for him"],
    ),
    "002 fs-1": (
        n("PROMISE", obje=n("send", agen=n("I"), recp=n("you"), **FORM)),
        ["I will send you a registration form", "I will send a registration form to you"],
        [],
    ),
    "002 fs-2": (
        n("REQUEST", obje=n("send", agen=n("you"), recp=n("I"), **FORM)),
        ["send me a registration form", "send a registration form to me"],
        [],
    ),
    "002 fs-3": (
        n("QUESTIONIF", obje=n("attend", agen=n("you"), obje=the("conference"), tense="past")),
        ["did you attend the conference"],
        [],
    ),
    "002 fs-4": (what_attended(), ["what did you attend"], []),
    "002 fs-5": (
        conference_attended(),
        ["this is the conference which I attended", "this is the conference that I attended"],
        ["this is the conference I attended"],
    ),
}


@pytest.fixture(scope="module")
def grammar():
    return TwoWayGrammar(Resources(), entries=WORDS)


def comparable(meaning):
    """A parse names each word's lexical type."""
    for node in walk(meaning):
        node.pop("type", None)
    return json.dumps(to_json(meaning))


@pytest.mark.parametrize("name", CASES)
def test_generates_the_listed_outputs_and_no_wrong_one(grammar, name):
    meaning, listed, others = CASES[name]
    assert sorted(grammar.generate(meaning)) == sorted(listed + others)


@pytest.mark.parametrize("name", CASES)
def test_outputs_parse_back_to_the_input(grammar, name):
    meaning, listed, _ = CASES[name]
    for sentence in listed:
        assert comparable(meaning) in map(comparable, grammar.parse(sentence))


@pytest.mark.parametrize("name", [name for name in CASES if name.startswith("002")])
def test_shuffled_words_do_not_parse(grammar, name):
    generator = random.Random(2)
    listed = [*CASES[name][1], "did you attend what", "did what attend you"]  # Echo questions are English too.
    for _ in range(8):
        words = listed[0].split()
        generator.shuffle(words)
        assert " ".join(words) in listed or not grammar.parse(" ".join(words)), words


@pytest.mark.parametrize("topic", [True, False])
def test_only_a_topic_licenses_wa(topic):
    japanese = TwoWayGrammar(Resources(), "japanese")
    form = n("登録用紙")
    meaning = n("GUESSIF", obje=n("持ち", agen=n("hearer"), obje=form, honour="+"))
    if topic:
        meaning["topic"] = form
    expected = ["登録用紙はお持ちでしょうか"] * topic + ["登録用紙をお持ちでしょうか"]
    assert [sentence.replace(" ", "") for sentence in japanese.generate(meaning)] == expected
    meaning["obje"]["mods"] = [n("既に")]
    assert "既に 登録用紙 を お 持ち でしょう か" in japanese.generate(meaning)
