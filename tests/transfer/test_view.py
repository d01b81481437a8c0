"""The parm/restr view."""

import random

import pytest

from sltrans.fs.codec import from_json, to_json
from sltrans.fs.node import Node
from sltrans.fs.printing import format_structure
from sltrans.transfer.view import from_view, to_view

CAT = {"reln": "猫", "cat": "noun"}


def viewed(data):
    return format_structure(to_view(from_json(data)), one_line=True)


def test_a_noun_restricts_a_variable():
    assert viewed(CAT) == "[[parm !X1[]] [restr [[reln 猫] [cat noun] [entity !X1]]]]"


def test_a_gap_is_the_layer_below():
    data = {"#": 1, **CAT, "mods": [{"reln": "寝る", "tense": "pres", "agen": {"#ref": 1}}]}
    assert viewed(data) == (
        "[[parm !X1[[parm !X2[]] [restr [[reln 猫] [cat noun] [entity !X2]]]]]"
        " [restr [[reln 寝る] [tense pres] [agen !X1]]]]"
    )


def test_the_nearest_modifier_is_innermost():
    modifiers = [{"reln": "の", "case": "の", "obje": {"label": "speaker"}}, {"reln": "鳴く", "tense": "pres"}]
    view = to_view(from_json({**CAT, "mods": modifiers}))
    outer, inner = view["restr"], view["parm"]["restr"]
    assert (outer["arg-1"], outer["arg-2"]["label"]) == (view["parm"], "speaker")
    assert (inner["reln"], inner["arg-2"]["reln"]) == ("APPOSITION", "鳴く")


def test_an_omitted_role_is_empty():
    assert "[agen []]" in viewed({"reln": "寝る", "wants": {"agen": ["any"]}})


def random_noun(chance, depth, known):
    noun = Node(reln=f"n{len(known)}", cat="noun", span=(len(known), len(known) + 1))
    known.append(noun)
    makers = [
        lambda: random_clause(chance, depth - 1, known, noun),
        lambda: random_clause(chance, depth - 1, known, None),
        lambda: random_noun(chance, depth - 1, known),
        lambda: Node(reln="p", case="p", obje=random_noun(chance, depth - 1, known)),
        lambda: Node(reln="d", cat="det"),
    ]
    if depth > 0 and (modifiers := [chance.choice(makers)() for _ in range(chance.randrange(4))]):
        noun["mods"] = modifiers
    return noun


def random_clause(chance, depth, known, gap):
    clause = Node(reln="v", cat="verb", tense="past", wants=Node(recp=("any",)))
    clause["agen"] = chance.choice(known) if known and chance.random() < 0.3 else random_noun(chance, depth, known)
    clause["obje"] = gap or random_noun(chance, depth, known)
    return clause


def test_the_view_loses_nothing():
    for seed in range(300):
        clause = random_clause(random.Random(seed), 2, [], None)
        assert to_json(from_view(to_view(clause))) == to_json(clause), seed


SHRINK = """
on <restr arg-2 reln> 鳴く in :P :A
  {}
  in= [[parm !n[[parm !x[]] [restr [[reln 声] [entity !x]]]]] [restr [[arg-1 !n]]]]
  out= [[parm !y[]] [restr [[reln 鳴き声] [cat noun] [entity !y]]]]
end
"""
VOICE = {"reln": "声", "cat": "noun", "span": [2, 3], "mods": [{"reln": "鳴く", "tense": "pres"}]}


@pytest.mark.parametrize(("line", "by"), [("view restr", ":RECURSIVE"), ("", ":RECURSIVE :RESTR")])
def test_a_rule_sees_the_view_when_asked(rewritten, line, by):
    result = rewritten(SHRINK.format(line), {"agen": CAT, "obje": VOICE}, by=by)
    assert result == "[[agen [[reln 猫] [cat noun]]] [obje [[reln 鳴き声] [cat noun] [span <2 3>]]]]"
    assert "鳴き声" not in rewritten(SHRINK.format(""), VOICE)


def test_rules_of_both_kinds_feed_each_other(rewritten):
    plain = "on <reln> 音 in :P :A\n input.reln = 声\nend\non <reln> 鳴き声 in :P :A\n input.n = 1\nend"
    result = rewritten(SHRINK.format("view restr") + plain, {**VOICE, "reln": "音"}, by=":LOOP :RECURSIVE")
    assert result == "[[reln 鳴き声] [cat noun] [n 1] [span <2 3>]]"
