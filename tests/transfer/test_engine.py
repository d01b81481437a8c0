"""Order, sharing, undoing, loops, procedures and several results."""

import pytest

from sltrans.errors import RuleError
from sltrans.fs.codec import from_json, to_json
from sltrans.fs.node import Node
from sltrans.transfer.compiler import Compiler
from sltrans.transfer.engine import Run
from sltrans.transfer.results import all_results
from sltrans.transfer.rule import LoopError
from sltrans.transfer.rulebook import Rulebook

RELATIVE = {"#": 1, "reln": "book", "mods": [{"reln": "read", "obje": {"#ref": 1}}]}


def on(trigger, body, parameters=":P :A"):
    return f"on <reln> {trigger} in {parameters}\n{body}\nend\n"


def logs(name, heading=""):
    return on("a", f"{heading}\n append {name} to input.log")


def test_rules_go_by_layer_priority_specificity_and_line(rewritten, rule_file):
    rules = logs("plain") + logs("later") + logs("specific", "in= [[x 1]]") + logs("urgent", "priority 2")
    users = rule_file(logs("users", "priority -5"), "z.rules", layer=1)
    assert "<users urgent specific plain later>" in rewritten(rules, {"reln": "a", "x": 1}, more=[users])


def test_the_first_success_wins_and_others_are_tried_on_its_result(rewritten):
    rules = on("b", "input.reln = d") + on("a", "input.reln = b") + on("a", "input.reln = c")
    assert rewritten(rules, {"reln": "a"}) == "[[reln d]]"


def test_only_loop_repeats_a_rule(rewritten):
    rules = on("a", "in= [[log <?first ?more...>]]\n input.log = ?more")
    assert rewritten(rules, {"reln": "a", "log": [1, 2, 3]}) == "[[reln a] [log <2 3>]]"
    assert rewritten(rules, {"reln": "a", "log": [1, 2, 3]}, by=":LOOP") == "[[reln a]]"


def test_loop_returns_to_a_parent_after_its_child_changes(rewritten):
    rules = on("a", "in= [[obje [[reln c]]]]\n input.reln = d") + on("b", "input.reln = c")
    sem = {"reln": "a", "obje": {"reln": "b"}}
    assert rewritten(rules, sem, by=":LOOP") == "[[reln a] [obje [[reln b]]]]"
    assert rewritten(rules, sem) == "[[reln a] [obje [[reln c]]]]"
    assert rewritten(rules, sem, by=":loop :recursive") == "[[reln d] [obje [[reln c]]]]"


def test_the_walk_ignores_the_order_of_insertion(rewritten):
    rules = "on <n> :unspecified in :P :A\n append input.n to root.sem.log\nend"
    parts = {"obje": {"n": 4}, "mods": [{"n": 2}, {"n": 3}], "agen": {"n": 0, "spec": {"n": 1}}}
    for sem in (parts, dict(reversed(parts.items()))):
        assert "[log <0 1 2 3 4>]" in rewritten(rules, sem)


def test_a_gap_sees_its_rewritten_head(rewritten):
    result = rewritten(on("book", "in= [?rest]\n out= [[reln novel] ?rest]"), RELATIVE)
    assert result == "!X1[[reln novel] [mods <[[reln read] [obje !X1]]>]]"


def test_a_child_replaces_its_parent_for_all_and_stays_shared(rewritten):
    sem = {"a": {"#": 1, "reln": "of", "obje": {"#": 2, "reln": "x"}}, "b": [{"#ref": 1}], "c": {"#ref": 2}}
    assert rewritten(on("of", "return input.obje"), sem) == "[[a !X1[[reln x]]] [c !X1] [b <!X1>]]"


def test_the_top_can_be_replaced_again_and_again(rewritten):
    sem = {"reln": "of", "obje": {"reln": "of", "obje": {"reln": "x"}}}
    assert rewritten(on("of", "out= input.obje") + on("x", "input.n = 1"), sem, by="") == "[[reln x] [n 1]]"


def test_wrapping_happens_once_and_leaves_the_gap_inside(rewritten):
    result = rewritten(on("book", "out= [[reln about] [obje input]]"), RELATIVE)
    assert result == "[[reln about] [obje !X1[[reln book] [mods <[[reln read] [obje !X1]]>]]]]"


def test_a_modifier_can_become_the_head(rewritten):
    body = "in= [[mods <... ?m[[reln sadly]] ...>]]\n remove ?m from input.mods\n ?m.obje = input\n out= ?m"
    result = rewritten(on("go", body), {"reln": "go", "mods": [{"reln": "sadly"}]})
    assert result == "[[reln sadly] [obje [[reln go]]]]"


def test_a_removed_node_is_no_longer_rewritten(rewritten):
    rules = on("a", "remove input from parent.mods") + on("(a | b)", "append input.reln to root.sem.log")
    assert rewritten(rules, {"mods": [{"reln": "a"}, {"reln": "b"}]}) == "[[log <b>] [mods <[[reln b]]>]]"


@pytest.mark.parametrize("arrow", ["->", "=>", "rewrite"])
def test_a_sub_rewrite_gives_its_result_or_false(rewritten, arrow):
    body = f"in= [[obje ?o]]\n {arrow} ?o with :AS :VERB\n if it is false then fail endif\n ?o.tense = past\n out= it"
    rules = on("do", body) + on("walk", "out= input.verb", ":AS :VERB")
    walk = {"reln": "walk", "verb": {"reln": "stroll"}}
    assert rewritten(rules, {"reln": "do", "obje": walk}) == "[[reln stroll] [tense past]]"
    assert rewritten(rules, {"reln": "do", "obje": {"reln": "x"}}) == "[[reln do] [obje [[reln x]]]]"


def test_a_sub_rewrite_does_not_climb_through_a_gap(rewritten):
    rules = on("read", "rewrite input with :P :B by :RECURSIVE") + on("(book | read)", "input.n = 1", ":P :B")
    assert rewritten(rules, RELATIVE) == "!X1[[reln book] [mods <[[reln read] [n 1] [obje !X1]]>]]"


def test_failure_undoes_sub_rewrites_parameters_and_events(engine):
    body = "set parameter :K :V\n -> input.mods with :P :B\n input = [[reln x]]\n fail"
    built = engine(on("book", body) + on("read", "out= [[reln y] [obje input]]", ":P :B"))
    built.trace.events = []
    root = from_json({"sem": RELATIVE})
    before = to_json(root)
    Run(built, root).main()
    assert to_json(root) == before
    assert built.trace.events == []
    assert built.trace.steps["transfer"] == 2


def test_a_set_parameter_enables_rules(rewritten):
    rules = on("a", "set parameter :ift :Request") + on("b", "input.n = 1", ":P :A :IFT :REQUEST")
    assert "[n 1]" in rewritten(rules, {"reln": "a", "obje": {"reln": "b"}})
    assert "[n 1]" not in rewritten(rules, {"reln": "c", "obje": {"reln": "b"}})


@pytest.mark.parametrize(
    "body", ["input.n = 1", "in= [?rest]\n out= [?rest]", "input.n = 2\n input.n = 1", "input.x = [[y z]]"]
)
def test_a_rule_that_changes_nothing_has_not_fired(engine, body):
    built = engine(on("a", body), by=":LOOP")
    built.trace.events = []
    Run(built, from_json({"sem": {"reln": "a", "n": 1, "x": {"y": "z"}}})).main()
    assert built.trace.events == []


@pytest.mark.parametrize(
    "body", ["append x to input.log", "out= [[reln b] [obje input]]", "input.o = [[reln a]]", "-> input with :P :A"]
)
def test_a_looping_rule_is_named_and_its_work_undone(engine, body):
    root = from_json({"sem": {"reln": "a"}})
    with pytest.raises(LoopError) as caught:
        Run(engine(on("a", "input.n = 1") + on("a", body), by=":LOOP :RECURSIVE"), root).main()
    assert str(caught.value.source) == "test.rules:4"
    assert to_json(root) == {"sem": {"reln": "a"}}


def test_sub_rewrites_that_branch_without_firing_are_bounded(engine):
    sem = Node()
    for _ in range(40):
        sem = Node(reln="a", obje=sem)
    with pytest.raises(LoopError, match="test.rules:1"):
        Run(engine(on("a", "-> input.obje with :P :A\n -> input.obje with :P :A")), Node(sem=sem)).main()


def grow(context, node, name):
    node["obje"] = Node(reln=name, p=context.parameters["p"])
    return node["obje"] if name != "nothing" else None


def test_the_edits_of_a_procedure_are_walked_or_undone(rewritten):
    rules = on("a", "call grow input input.name\n it.n = 1") + on("b", "input.reln = c")
    options = {"procedures": {"grow": grow}}
    assert "[obje [[reln c] [n 1] [p A]]]" in rewritten(rules, {"reln": "a", "name": "b"}, **options)
    assert rewritten(rules, {"reln": "a", "name": "nothing"}, **options) == "[[reln a] [name nothing]]"


def test_a_procedure_can_replace_a_node_and_be_a_condition(rewritten):
    procedures = {"lift": lambda c, node: c.replace(node, node["obje"]), "odd": lambda _, n: n % 2 == 1}
    rules = on("a", "if call odd input.n then call lift input endif")
    assert rewritten(rules, {"reln": "a", "n": 1, "obje": {"reln": "b"}}, procedures=procedures) == "[[reln b]]"
    assert "[reln a]" in rewritten(rules, {"reln": "a", "n": 2, "obje": {"reln": "b"}}, procedures=procedures)


def test_a_wrong_argument_names_the_rule(rewritten):
    with pytest.raises(RuleError, match="test.rules:1.*grow cannot take 'x'"):
        rewritten(on("a", "call grow x y"), {"reln": "a"}, procedures={"grow": grow})


def test_n_successes_give_n_results(engine):
    rules = "".join(on(old, f"input.reln = {new}") for old, new in ["ax", "ay", "az", "bv", "bw"]) + on("a", "fail")
    root = from_json({"sem": {"reln": "a", "obje": {"reln": "b"}}})
    found = [fs["sem"]["reln"] + fs["sem"]["obje"]["reln"] for fs in all_results(engine(rules), root)]
    assert found[0] == "xv"
    assert sorted(found) == ["xv", "xw", "yv", "yw", "zv", "zw"]
    assert len(all_results(engine(rules), root, limit=4)) == 4
    assert root["sem"]["reln"] == "a"


def test_rules_that_commute_give_one_result(engine):
    assert len(all_results(engine(on("a", "input.x = 1") + on("a", "input.y = 1")), Node(sem=Node(reln="a")))) == 1


def test_the_cache_follows_the_content(rule_file, tmp_path, monkeypatch):
    monkeypatch.setenv("SLTRANS_CACHE", str(tmp_path / "cache"))
    for name in ("a", "b", "a"):
        assert Rulebook.load([rule_file(on(name, "example 猫 => cat"))]).rules[0].values == (name,)
    by_file = tmp_path / "cache" / "transfer"
    assert len(set((tmp_path / "cache").iterdir()) - {by_file}) == 2
    assert len(list(by_file.iterdir())) == 2


def test_an_edit_recompiles_its_file_and_those_that_name_a_changed_set(rule_file, tmp_path, monkeypatch):
    monkeypatch.setenv("SLTRANS_CACHE", str(tmp_path / "cache"))
    compiled, rules_of = [], Compiler.rules_of
    monkeypatch.setattr(Compiler, "rules_of", lambda *given: compiled.append(given[1].name) or rules_of(*given))
    user = rule_file("on <reln> %PETS\n input.tame = +\nend", "user.rules")

    def load(sets):
        compiled.clear()
        return Rulebook.load([rule_file(sets, "sets.rules"), user]).rules[0].values

    assert load("define PETS cat") == ("cat",)
    assert load("define PETS cat\n# edited") == ("cat",)
    assert compiled == ["sets.rules"]
    assert load("define PETS cat\ndefine TREES oak") == ("cat",)
    assert compiled == ["sets.rules"]
    assert load("define PETS dog") == ("dog",)
    assert load("define SMALL rat\ndefine PETS %SMALL") == ("rat",)
    with pytest.raises(RuleError, match="unknown set %PETS"):
        load("define TREES oak")
