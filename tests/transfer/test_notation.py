"""Each construct of the rule notation, on rules of its own."""

import pytest

from sltrans.fs.codec import from_json
from sltrans.fs.printing import format_structure

CLAUSE = {
    "reln": "eat",
    "tense": "past",
    "count": 3,
    "marks": ["humble", "polite"],
    "agen": {"#": 1, "reln": "cat", "class": "person"},
    "obje": {"reln": "fish", "class": "food", "spec": {"#ref": 1}},
    "recp": {},
    "mods": [{"reln": "again"}, {"reln": "at", "obje": {"reln": "home"}}, {"reln": "slowly"}],
}


def rule(body, trigger="<reln> eat"):
    return f"define PETS cat dog\ndefine ALL %PETS a b c d\non {trigger} in :P :A\n{body}\nend\n"


def shown(data):
    return format_structure(from_json(data), one_line=True)


@pytest.mark.parametrize(
    ("yes", "no"),
    [
        ("[[tense past]]", "[[tense PAST]]"),
        ('[[TENSE "past"]]', '[[tense "past tense"]]'),
        ("[[count 3]]", "[[count 4]]"),
        ("[[tense (pres | past)]]", "[[tense (pres | future)]]"),
        ("[[agen [[reln %pets]]]]", "[[obje [[reln %PETS]]]]"),
        ("[[agen [[reln ?r%ALL]]]]", "[[mods %ALL]]"),
        ("[[neg ~]]", "[[tense ~]]"),
        ("[[tense ~pres] [neg ~+]]", "[[tense ~past]]"),
        ("[[tense ~(pres | future)]]", "[[tense ~(pres | past)]]"),
        ("[[tense ?t]]", "[[neg ?n]]"),
        ("[[recp []] [expr []]]", "[[agen []]]"),
        ("[[agen ?x] [obje [[spec ?X]]]]", "[[agen ?x] [obje ?x]]"),
        ("[[agen !x[[reln cat]]] [obje [[spec !x]]]]", "[[agen !x[[reln dog]]]]"),
        ("[[agen @x [[reln cat]]]]", "[[tense @x [[reln cat]]]]"),
        ("[[agen input.obje.spec]]", "[[agen root.sem.obje]]"),
        ("[[agen parent.sem.agen]]", "[[neg input.neg]]"),
        ("[[marks <... polite ...>]]", "[[marks <... plain ...>]]"),
        ("[[marks ~<... plain ...>] [links ~<... ?l ...>]]", "[[marks ~<... polite ...>]]"),
        ("[[marks <humble polite>]]", "[[marks <humble>]]"),
        ("[[mods <... [[reln slowly]]>]]", "[[mods <[[reln slowly]] ...>]]"),
        ("[[mods <... [[reln again]] ... [[reln slowly]] ...>]]", "[[mods <... [[reln at]] ... [[reln again]] ...>]]"),
        ("[[mods ~<... [[reln never]] ...>]]", "[[mods ~<... [[obje [[reln home]]]] ...>]]"),
        ("[[agen ?a] [obje ~?a]]", "[[agen ?a] [obje ~[[spec ?a]]]]"),
        ("[[links <>]]", "[[tense <...>]]"),
    ],
)
def test_pattern(rewritten, yes, no):
    assert "[hit +]" in rewritten(rule(f"in= {yes}\n input.hit = +"), CLAUSE)
    assert "[hit +]" not in rewritten(rule(f"in= {no}\n input.hit = +"), CLAUSE)


@pytest.mark.parametrize(
    ("yes", "no"),
    [
        ("<reln> (drink | eat)", "<reln> (drink | see)"),
        ("<agen reln> %PETS", "<obje reln> %PETS"),
        ("<tense> :unspecified", "<neg> :unspecified"),
        ("<mods obje reln> home", "<mods reln> home"),
        ("<marks> polite", "<marks> plain"),
        ("<count> 3", "<count> 4"),
        ("<> :unspecified", "<tense reln> :unspecified"),
    ],
)
def test_trigger(rewritten, yes, no):
    assert "[hit +]" in rewritten(rule("input.hit = +", yes), CLAUSE, by="")
    assert "[hit +]" not in rewritten(rule("input.hit = +", no), CLAUSE, by="")


@pytest.mark.parametrize(
    ("yes", "no"),
    [
        ("input.tense", "input.neg.deeper"),
        ("input.neg is false", "input.tense is false"),
        ("input.agen is input.obje.spec", "input.neg is input.perf"),
        ("input.tense is not pres", "input.tense is not (pres | past)"),
        ("input.obje is-a thing", "input.agen is-a thing"),
        ("input.agen is-a (food | person)", "input.recp is-a thing"),
        ("input.obje matches [[reln ?r]] and ?r is fish", "input.obje matches [[reln ?r]] and ?r is cat"),
        ("input.neg or input.tense and input.agen", "(input.neg or input.tense) and input.perf"),
        ("not input.neg", "not input.tense"),
        ("find ?x [[reln home]] in input", "find ?x [[reln eat]] in input"),
        ("parent is root", "parent is input"),
    ],
)
def test_condition(rewritten, yes, no):
    body = "IF {} THEN input.hit = + ELSE input.hit = - ENDIF"
    assert "[hit +]" in rewritten(rule(body.format(yes)), CLAUSE)
    assert "[hit -]" in rewritten(rule(body.format(no)), CLAUSE)


A, B, C = {"reln": "a"}, {"reln": "b"}, {"reln": "c"}


@pytest.mark.parametrize(
    ("body", "before", "after"),
    [
        ("in= [[reln eat] [x ?x] ?rest]\n out= [[reln b] [y ?x] ?rest]", {"x": 1, "z": 2}, {**B, "y": 1, "z": 2}),
        ("out= [[reln b]]", {"span": [0, 2], "z": 2}, {**B, "span": [0, 2]}),
        (
            "in= [[x ~2] [marks <... a ...>] ?r]\n out= [?r [reln b]]",
            {"x": 1, "marks": ["a"]},
            {**B, "x": 1, "marks": ["a"]},
        ),
        ("in= [[reln eat] ?r]\n out= [[reln b] [obje [?r]]]", {"x": 1}, {**B, "obje": {"x": 1}}),
        (
            "in= [[reln eat] [obje [?inner]] ?outer]\n out= [?inner ?outer]",
            {"x": 1, "mods": [A], "marks": ["q"], "obje": {**C, "x": 2, "mods": [B], "marks": ["p"]}},
            {**C, "x": 2, "mods": [B, A], "marks": ["p", "q"]},
        ),
        ("out= [[a !x] [b !x[[self !x]]]]", {}, {"reln": None, "a": {"#": 1, "self": {"#ref": 1}}, "b": {"#ref": 1}}),
        ("out= !x[[reln b] [self !x]]", {}, {"#": 1, **B, "self": {"#ref": 1}}),
        ("set ?o to [[reln b]]\n ?o.x = $it\n return ?o", {}, {**B, "x": "it"}),
        ("input = [[reln b]]\n input.x = 1", {}, {**B, "x": 1}),
        ("input.a.b = (x | y)", {}, {"a": {"b": {"#or": ["x", "y"]}}}),
        ('input.x = "it\'s \\"so\\""', {}, {"x": 'it\'s "so"'}),
        ("add [[x 2] [y 2] [z 2]] to input", {"x": 1, "y": {}}, {"x": 1, "y": 2, "z": 2}),
        ("delete x y w from input", {"x": 1, "y": A, "z": 1}, {"z": 1}),
        ("append [[reln b]] to input.mods\n prepend [[reln c]] to input.mods", {"mods": [A]}, {"mods": [C, A, B]}),
        ("append <z a> to input.marks\n append z to input.marks", {}, {"marks": ["a", "z"]}),
        ("remove a from input.marks", {"marks": ["a"]}, {}),
        ("in= [[mods <... ?m[[reln a]] ...>]]\n remove ?m from input.mods", {"mods": [A]}, {}),
        (
            "in= [[mods <?x... ?m[[reln b]] ?y...>]]\n input.mods = <?y... ?x...>\n input.links = <?m>",
            {"mods": [A, B, C]},
            {"mods": [C, A], "links": [B]},
        ),
        ("in= [[mods <?x... [[reln a]]>] ?r]\n out= [[mods ?x] ?r]", {"mods": [A]}, {}),
        (
            "in= [[mods <... ?m ...>]]\n ?m.x = 1\n if ?m.reln is a then fail endif",
            {"mods": [A, B, C]},
            {"mods": [A, {**B, "x": 1}, C]},
        ),
        (
            "for ?m in input.mods\n if ?m matches [[reln ?r]] then append ?r to input.x endif\n endfor",
            {"mods": [A, B]},
            {"mods": [A, B], "x": ["a", "b"]},
        ),
        ("for ?m in input.mods fail endfor\n input.x = 1", {}, {"x": 1}),
        ("if input.y then fail elif input.x then input.z = 1 else fail endif", {"x": 1}, {"x": 1, "z": 1}),
        ("switch input.obje\n case []\n input.x = none\n default\n fail\n endswitch", {}, {"x": "none"}),
        ("switch input.o\n case []\n fail\n case [[reln ?r]]\n input.o = ?r\n endswitch", {"o": A}, {"o": "a"}),
        ("switch input.o\n case b\n fail\n default\n input.o = c\n endswitch", {"o": "a"}, {"o": "c"}),
        (
            "find ?x [[n ?n]] in input\n input.n = ?n",
            {"a": {"a": {"n": 2}}, "b": {"n": 1}},
            {"a": {"a": {"n": 2}}, "b": {"n": 1}, "n": 1},
        ),
        ("input.x = 1\n find ?x [[n ?n]] in input", {}, {}),
        ("input.x = 1\n input.y = input.no.such", {}, {}),
        ("input.x = 1\n input.reln.y = 2", {}, {}),
        ("append a to input.mods", {"mods": [A]}, {"mods": [A]}),
        ("if not input.a matches [[reln ?r]] then fail endif\n input.a = ?r", {"a": A}, {"a": "a"}),
        (
            "if input.a matches [[reln ?r]] then input.a = ?r endif\n"
            "if input.b matches [[reln ?r]] then input.b = ?r endif",
            {"a": A, "b": B},
            {"a": "a", "b": "b"},
        ),
    ],
)
def test_statement(rewritten, body, before, after):
    expected = {key: value for key, value in {"reln": "eat", **after}.items() if value is not None}
    assert rewritten(rule(body), {"reln": "eat", **before}) == shown(expected)


def test_an_ancestor_is_named_by_the_path_to_the_trigger(rewritten):
    body = "in= @q(obje spec) [[reln eat]]\n @q = [[reln fed]]\n return @q"
    assert rewritten(rule(body, "<reln> cat"), CLAUSE) == "[[reln fed]]"


def test_comments_and_examples_are_kept(engine):
    body = '"Two\n lines."\n example 食べた。 => I "ate" [it.\n not-for 飲んだ。\n input.x = 1'
    found = next(found for found in engine(rule(body)).rulebook.rules if not found.is_main)
    assert found.comment == "Two lines."
    assert [(line.line, line.text.split()[1]) for line in found.examples + found.near_misses] == [
        (6, "食べた。"),
        (7, "飲んだ。"),
    ]


def test_text_in_a_rule_stays_text(rewritten):
    body = "set ?a'+1/0+' to \"'+str(1/0)+'\"\n input.x'y = ?a'+1/0+'"
    assert rewritten(rule(body), {"reln": "eat"}) == shown({"reln": "eat", "x'y": "'+str(1/0)+'"})
