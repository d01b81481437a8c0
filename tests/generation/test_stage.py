"""The generate stage, on nodes as transfer leaves them."""

import json
import random

import pytest

from sltrans.fs.codec import to_json
from sltrans.fs.node import Choice, Node
from sltrans.lexicon.entry import escape
from sltrans.turn import Sentence, Turn

FORCES = [
    "PHATIC",
    "EXPRESSIVE",
    "RESPONSE",
    "INFORM",
    "PROMISE",
    "QUESTIONIF",
    "QUESTIONREF",
    "QUESTIONCONF",
    "REQUEST",
]


def w(*entries, **features):
    return Node({name.rstrip("_"): value for name, value in features.items()}, entries=entries)


def n(reln, **features):
    return Node(reln=reln, **features)


def the(noun, **features):
    return w(f"noun {noun}", def_="definite", **features)


def go(who="I", **features):
    return w("verb $agen go", agen=n(who) if isinstance(who, str) else who, **features)


def told(clause, **features):
    return n("INFORM", obje=clause, **features)


def asked(focus, clause):
    return n("QUESTIONREF", focus=focus, obje=clause)


def shared(node, build):
    return build(node)


def modified(noun, build):
    noun["mods"] = [build(noun)]
    return noun


def send(obje, recp, **features):
    return w("verb $agen send $obje (to $recp)", agen=n("you"), obje=obje, recp=recp, **features)


IF = "subordinator if $obje:s"
AND = "vp-coordinator - $obje:same and"
SENTENCES = {
    "Don't you go?": n("QUESTIONIF", obje=go("you", neg="+")),
    "Aren't I late?": n("QUESTIONIF", obje=w("adj $agen late", agen=n("I"), neg="+")),
    "I'm not late.": told(w("adj $agen late", agen=n("I"), neg="+")),
    "I have an apple.": told(w("verb $agen have $obje", agen=n("I"), obje=w("noun apple"))),
    "I've gone.": told(go(perf="+")),
    "Please don't go.": n("REQUEST", polite="+", obje=go("you", neg="+")),
    "Will you go?": n("REQUEST", attd="interrogative", obje=go("you", tense="future")),
    "Tea, please.": n("REQUEST", polite="+", stop=".", obje=w("mass tea")),
    "You went, right?": n("QUESTIONCONF", obje=go("you", tense="past")),
    "Who did you send it to?": shared(n("who"), lambda who: asked(who, send(n("it"), who, tense="past"))),
    "About what?": shared(n("what"), lambda what: asked(what, w("prep about $obje", obje=what))),
    "If he goes, what do you talk about?": shared(
        n("what"),
        lambda what: asked(
            what,
            w("verb $agen talk", agen=n("you"), mods=[w("prep about $obje", obje=what)], links=[w(IF, obje=go("he"))]),
        ),
    ),
    "I know where it is now.": shared(
        w("adv where"),
        lambda where: told(
            w(
                "verb $agen know $obje:wh",
                agen=n("I"),
                obje=n("WHETHER", focus=where, obje=n("COPULA", agen=n("it"), obje=where, mods=[w("adv now")])),
            )
        ),
    ),
    "The price of it is high.": told(w("adj $agen high", agen=the("price", mods=[w("prep of $obje", obje=n("it"))]))),
    "There are 3 rooms.": told(n("COPULA", agen=n("there"), obje=w("noun room", count=w("number 3")))),
    "2 cups of tea": told(w("mass tea", count=w("noun cup", count=w("number 2")))),
    "A pen, ink and a map go.": told(
        go(w("noun map", mods=[w("noun pen", use="conjunct"), w("mass ink", use="conjunct")]))
    ),
    "That lady": told(the("that_lady")),
    "My map": told(w("noun map", mods=[w("possessor - $obje:gen", "prep of $obje", obje=n("I"))])),
    "The guests' room": told(w("noun room", spec=the("guest", num="pl"))),
    "These train tickets": told(w("noun ticket", num="pl", mods=[w("noun train", use="compound", spec=w("det this"))])),
    "The cheapest room": told(modified(w("noun room"), lambda x: w("adj $agen cheap", agen=x, degree="superlative"))),
    "The guest who went": told(modified(the("guest", human="+"), lambda x: go(x, tense="past", use="relative"))),
    "Something to drink": told(
        modified(w("pronoun something"), lambda x: w("verb $agen drink $obje", obje=x, use="relative", via="to"))
    ),
    "The shop near here": told(
        modified(
            the("shop"),
            lambda x: w("copula $agen be $obje", agen=n("there"), obje=x, use="relative", mods=[w("adv near_here")]),
        )
    ),
    "The children brush their teeth.": shared(
        the("child", num="pl"), lambda x: told(w("verb $agen brush $owner:gen teeth", agen=x, owner=x))
    ),
    "I enjoy myself.": shared(n("I"), lambda x: told(w("verb $agen enjoy $owner:self", agen=x, owner=x))),
    "Has the date been decided?": n("QUESTIONIF", obje=w("participle $agen decided", agen=the("date"), perf="+")),
    "I go to town today.": told(go(mods=[w("bare today"), w("prep to $obje", obje=w("bare town"))])),
    "I like it very much.": told(
        w("verb $agen like $obje", agen=n("I"), obje=n("it"), mods=[w("adv very", position="degree")])
    ),
    "I ate and went.": told(go(tense="past", links=[w(AND, obje=w("verb $agen eat"))])),
    "However, could you eat and go?": n(
        "REQUEST",
        stop="?",
        obje=w(
            "utterance could you $obje:vp",
            obje=go("you", links=[w("connective however"), w(AND, obje=w("verb $agen eat"))]),
        ),
    ),
    "But if he goes, I go.": told(go(links=[w(IF, obje=go("he", links=[w("connective but")]))])),
    "Does he go? Yes, Mori-san, I go.": told(
        go(),
        links=[n("QUESTIONIF", use="run-on", obje=go("he")), w("formula yes"), w("bare Mori-san", use="vocative")],
    ),
    "Going is fun.": told(w("adj $agen fun", agen=n("FACT", obje=go(supplied=Node(agen="default"))))),
    'He asked "Do you go?"': told(
        w("verb $agen ask $obje:quote", agen=n("he"), tense="past", obje=n("QUESTIONIF", obje=go("you")))
    ),
}


@pytest.mark.parametrize("expected", SENTENCES)
def test_sentences(run, expected):
    before = json.dumps(to_json(SENTENCES[expected]))
    turn = run(SENTENCES[expected])
    assert (turn.translation, turn.warnings) == (expected, [])
    assert json.dumps(to_json(SENTENCES[expected])) == before


@pytest.mark.parametrize("force", FORCES)
def test_every_force_takes_every_kind_of_phrase(run, pipeline, force):
    for lexical_type in pipeline.generate.generator.grammar.lexical_types:
        if lexical_type != "modal":
            turn = run(n(force, obje=w(f"{lexical_type} zork")))
            assert not turn.warnings, lexical_type
            assert "zork" in turn.translation.lower() or lexical_type == "copula"


def test_the_ngram_model_settles_a_choice(run):
    door = w("noun door", def_=Choice(["definite", "none"]))
    assert run(told(w("verb $agen open $obje", agen=n("I"), obje=door))).translation == "I open the door."


def test_alternatives_begin_with_the_translation(run):
    meaning = told(send(w("noun map"), n("I"), tense="past"))
    turn = run(meaning, nbest=3)
    assert turn.alternatives[0] == turn.translation == run(meaning).translation
    assert sorted(turn.alternatives) == ["You sent a map to me.", "You sent me a map."]


def test_protected_text_is_untouched(run):
    turn = run(told(w(f"bare {escape('www.example.org/a_b')}", literal="www.example.org/a_b")), "www.example.org/a_b")
    assert turn.translation == "www.example.org/a_b"


def test_the_frame_is_put_back(run):
    enclosure = Node(span=(3, 5), opening="<b>", closing="</b>", stop="")
    frame = Node(before="• ", after=" 😀", stop="!", enclosures=[enclosure])
    meaning = told(w("verb $agen want $obje", agen=n("I"), span=(9, 12), obje=w("noun map", span=(3, 5))))
    turn = run(meaning, frame=frame)
    assert turn.translation == "• I want <b>a map</b>! 😀"
    assert [word.span for word in turn.sentences[0].words] == [(), (9, 12), (3, 5), (3, 5)]


def test_a_sentence_without_semantics_prints_its_frame(pipeline):
    turn = Turn("OK", sentences=[Sentence(0, 2, Node(frame=Node(before="OK")))])
    pipeline.generate.run(turn)
    assert (turn.translation, turn.status) == ("OK", "full")


def test_fidelity(run):
    owed = Node(words=(0, 2, 3, 5), negations=1)
    turn = run(told(go(span=(3, 5))), "明日は行かない", owed=owed)
    assert (turn.status, turn.warnings) == ("partial", ["left out 明日", "left out a negation"])
    assert run(told(go(span=(3, 5), neg="+", covers=(0, 2))), "明日は行かない", owed=owed).status == "full"
    assert run(told(go(span=(3, 5), negations=1)), "明日は行かない", owed=owed, covers=(0, 2)).status == "full"


def test_an_argument_without_a_place_is_a_fragment(run):
    turn = run(told(go(span=(3, 5), obje=w("noun map", span=(0, 2)))), "地図を行く")
    assert (turn.translation, turn.warnings) == ("I go, a map.", ["could not fit 地図 into the English sentence"])


def test_unknown_words_are_listed(run):
    turn = run(told(w("bare Poyo", unknown="+", span=(0, 2))), "ぽよ")
    assert (turn.translation, turn.unknown, turn.status) == ("Poyo", ["ぽよ"], "partial")


def test_tracing_names_rules_and_entries(run, pipeline):
    pipeline.trace.events = events = []
    try:
        run(n("QUESTIONIF", obje=go("you")))
    finally:
        pipeline.trace.events = None
    assert {"rule do-for-inversion", "pronoun you"} <= {event.source.text.strip() for event in events}
    assert pipeline.trace.steps["generate"] > 0


def test_very_deep_nesting_still_gives_the_words(run):
    meaning = w("noun map", span=(0, 1))
    for _ in range(400):
        meaning = w("prep near $obje", obje=meaning, span=(0, 1))
    turn = run(told(meaning))
    assert "map" in turn.translation and turn.status == "partial"


SHAPES = [
    *("verb $agen {} $obje", "verb $agen {} to $obje:vp", "verb $agen {} that $obje:s (to $recp)", "adj $agen {}"),
    *("verb $agen {} $obje ^up", "verb $agen {} $obje:wh", "verb $agen {} $obje:adj", "participle $agen {}"),
    *("noun {}", "mass {}", "bare {}", "pronoun {}", "det {}", "number {}", "before {}", "after {}", "adv {}"),
    *("connective {}", "formula {}", "prep {} $obje", "utterance {} $obje:vp", "subordinator {} $obje:ing"),
    *("coordinator - $obje:s , {}", "vp-coordinator - $obje:same {}", "conjunct - $obje {}", "attribute {}"),
    *("premodifier - $obje:compound {}", "possessor {} $obje:gen"),
]
FEATURES = [
    *(("neg", "+"), ("tense", "past"), ("perf", "+"), ("voice", "passive"), ("num", "pl"), ("def", "definite")),
    *(("use", use) for use in ("relative", "compound", "conjunct", "vocative", "run-on")),
    *(("position", "front"), ("position", "end"), ("via", "to"), ("degree", "comparative")),
]


def test_any_structure_gives_every_overt_word(run):
    generator = random.Random(7)
    for _ in range(400):
        names = [f"zq{letter}k" for letter in "abcdefg"]
        nodes = []
        for name in names:
            node = w(generator.choice(SHAPES).format(name), span=(0, 1), **dict(generator.sample(FEATURES, 2)))
            while nodes:
                parent, place = (
                    generator.choice(nodes),
                    generator.choice(["agen", "obje", "obje", "mods", "links", "spec"]),
                )
                if place in ("mods", "links"):
                    parent.setdefault(place, []).append(node)
                    break
                if parent.setdefault(place, node) is node:
                    break
            nodes.append(node)
        root = n(generator.choice(FORCES), obje=nodes[0], focus=generator.choice(nodes))
        translation = run(root).translation.lower()
        kept = [name for name, node in zip(names, nodes, strict=True) if "coordinator" not in node["entries"][0]]
        assert all(name in translation for name in kept), (translation, to_json(root))
