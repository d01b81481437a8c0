"""Faults in rule files, and the reasons why a rule does not fire."""

import random
import re
from pathlib import Path

import pytest

from sltrans.fs.codec import from_json, to_json
from sltrans.fs.lattice import Lattice
from sltrans.transfer.diagnosis import rule_faults, why_not


@pytest.fixture
def faults(rule_file):
    return lambda text: rule_faults([rule_file(text)], {"shout": lambda context, node: None}, Lattice({"food": []}))


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("in= [reln a]", "two brackets"),
        ("in= [[reln a b]]", "] after the one value of reln"),
        ("in= [[reln a]\n input.x = 1\n", "expected ] to close the structure opened on line 2"),
        ("in= [[reln a]]]", "closes nothing"),
        ("in= [[mods <a]]", "> to close the list"),
        ("in= [[agen ?agen]]\n out= ?agne", "unbound variable ?agne; did you mean ?agen?"),
        ("in= [[agen ~[[x ?x]]]]\n out= ?x", "unbound variable ?x"),
        ("in= [?a ?b]", "one variable"),
        ("in= [[reln %NONE]]", "unknown set"),
        ("input.label = it", "write $it"),
        ("input.x = inptu.agen", "a path starts at"),
        ("input.x = ~", "only in a pattern"),
        ('input.x = "open', "never closed"),
        ("apend a to input.x", "did you mean append?"),
        ("if input.x then fail", "expected endif for the if on line 2"),
        ("call shuot input", "did you mean shout?"),
        ("call shout", "shout takes NODE; this call gives 0"),
        ("if input is-a fod then fail endif", "did you mean food?"),
        ("rewrite input with :A", "a :VALUE"),
        ("rewrite input with :A :B by :LOPE", "unknown control"),
        ("priority high", "whole number"),
        ("example 猫", "JAPANESE => ENGLISH"),
        ("phase lunch", "unknown phase"),
        ("phase ift\n set ?x to a\n phase idiom\n input.x = ?x", "unbound variable"),
        ("in= " + "[[a " * 2000, "nested too deeply"),
    ],
    ids=lambda text: text[:20],
)
def test_a_fault_is_explained(faults, body, message):
    (fault,) = faults(f"on <reln> a\n{body}\nend")
    assert message in fault.message


def test_all_faults_come_in_one_run(faults):
    text = """stray
features reln
  mood
define A %A
on <reln> in :P :A
end
on <reln> a in :P :TYPO
  in= [[moood x]]
  out= ?y
end
on <> :main
  rewrite input with :P :TYPE
end
on <reln> b
"""
    found = faults(text)
    assert [fault.source.line for fault in found] == [1, 4, 5, 7, 8, 9, 14]
    assert (
        str(found[4])
        == "test.rules:8:9: undeclared feature moood; did you mean mood?\n    in= [[moood x]]\n          ^^^^^"
    )


def manual_rules():
    return re.findall(r"```rules\n(.*?)```", (Path(__file__).parents[2] / "docs/rules.md").read_text("utf-8"), re.S)


def test_the_rules_of_the_manual_have_no_faults(faults):
    assert [faults(text) for text in manual_rules()] == [[], []]


def test_damaged_rules_give_faults_and_never_crash(faults):
    words = re.findall(r"\s+|[\[\]<>]|[^\s\[\]<>]+", "".join(manual_rules()))
    chance, faulty = random.Random(1), 0
    for _ in range(300):
        damaged = list(words)
        for _ in range(3):
            damaged[chance.randrange(len(words))] = chance.choice([*words, "", "~", "(", "\0", "?x", "if", "."])
        faulty += bool(faults("".join(damaged)))
    assert faulty > 150


@pytest.mark.parametrize(
    ("rule", "reason"),
    [
        ("on <reln> (b | c)", "<reln> is a; the rule needs b or c"),
        ("on <reln> a\n in= [[obje [[num pl]]]]", "<obje num> is sg; the rule needs pl"),
        ("on <reln> a\n in= [[agen ?x]]", "<agen> is missing; the rule needs a value"),
        ("on <reln> a\n in= [[obje ~]]", "<obje> is [[reln b] …]; the rule needs nothing"),
        ("on <reln> a\n in= [[mods <... [[reln d] [n 2]] ...>]]", "<mods n> is 1; the rule needs 2"),
        ("on <reln> a in :K :V\n set parameter :K :V", ":K is missing; the rule needs V"),
        ("on <reln> a\n input.x = 1\n fail", "the pattern matches, but it reaches fail on line 3"),
        ("on <reln> a\n input.x = input.agen.num", "the pattern matches, but input.agen.num has no value"),
        ("on <reln> a\n input.reln = a", "the pattern matches, but it changes nothing"),
        ("on <reln> a\n view restr\n in= [[obje [[restr [[num pl]]]]]]", "<obje restr num> is sg; the rule needs pl"),
        ("on <reln> a\n input.x = 1", "None"),
    ],
)
def test_why_not(engine, rule_file, rule, reason):
    built = engine(rule + "\nend")
    noun, mods = {"reln": "b", "cat": "noun", "num": "sg"}, [{"reln": "c"}, {"reln": "d", "n": 1}, {"reln": "e"}]
    data = {"sem": {"reln": "a", "obje": noun, "mods": mods}}
    root = from_json(data)
    chosen = next(rule for rule in built.rulebook.rules if not rule.is_main)
    assert str(why_not(built, [rule_file(rule + "\nend")], chosen, root, root["sem"])) == reason
    assert to_json(root) == data
