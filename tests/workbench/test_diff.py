import json
import re

import pytest

from sltrans.fs.codec import from_json
from sltrans.resources import HOME
from sltrans.workbench.structure_diff import differences

TURNS = "私は傘を買いました。\n座ってください。\nこんにちは。\n"

# The stage, the file and first line of a rule, and an edit within that rule.
FAULTS = {
    "parse rule": ("parse", "rules/analysis/*.lfg", r"rule object$", r"\(↑ args\)", "(↑ mods)"),
    "context rule": (
        "context",
        "rules/context/subjects.table",
        r"with:act with:subject:hearer =>",
        "=> hearer",
        "=> speaker",
    ),
    "transfer rule": (
        "transfer:aspect",
        "rules/transfer/aspect/tense.rules",
        r"on <situation> PAST in :PHASE :ASPECT$",
        r"(?m)^end",
        "  input.neg = +\nend",
    ),
    "lexicon line": ("transfer:default", "lexicons/nouns/*.lex", r"傘 +=>", "umbrella", "parasol"),
    "English grammar": ("generate", "rules/english/*.hpsg", r"rule please$", r"word +please", "word kindly"),
}


def records(command, write, name, *options, turns=TURNS):
    done = command("stage", "generate", "--keep-stages", *options, stdin=turns)
    assert done.returncode == 0, done.stderr
    return write(name, done.stdout)


@pytest.mark.parametrize("fault", FAULTS)
def test_a_planted_fault_is_traced_to_its_stage_and_rule(command, write, fault):
    stage, pattern, heading, old, new = FAULTS[fault]
    texts = {path: path.read_text("utf-8") for path in sorted(HOME.glob(pattern))}
    path, found = next((path, found) for path, text in texts.items() if (found := re.search(f"(?m)^{heading}", text)))
    above, below = texts[path][: found.start()], texts[path][found.start() :]
    name = f"mine/{path.relative_to(HOME)}"
    write(name, "# This moves every rule of the file down a line.\n" + above + re.sub(old, new, below, count=1))
    line = above.count("\n") + 2

    done = command("diff", records(command, write, "a"), records(command, write, "b", "--rules", "mine"))

    assert done.returncode == 1
    groups = done.stdout.partition("By rule\n")[2].partition("\n\n")[0].splitlines()
    assert [group.split()[1:3] for group in groups] == [[stage, f"{name}:{line}"]], done.stdout
    assert "こんにちは" not in done.stdout


def test_tag_numbers_and_the_order_of_features_are_no_difference(command, write):
    old = records(command, write, "a")
    renumbered = re.sub(r'("#(?:ref)?": )', r"\g<1>7", old.read_text("utf-8"))
    assert renumbered != old.read_text("utf-8")
    new = "".join(json.dumps(json.loads(line), sort_keys=True) + "\n" for line in renumbered.splitlines())
    done = command("diff", old, write("b", new))
    assert (done.returncode, done.stdout) == (0, "0 of 3 turns differ; the English of 0 changed\n")


def test_an_added_turn_leaves_the_others_in_step(command, write):
    new = records(command, write, "b", "--no-context", turns="ありがとう。\n" + TURNS)
    done = command("diff", records(command, write, "a", "--no-context"), new)
    assert "line 1: ありがとう。  (only in NEW)" in done.stdout
    assert "1 of 4 turns differ" in done.stdout


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('{"ja": "はい"}', "not a record"),
        ('{"format": 1, "stage": "parse", "ja": "はい", "sentences": [{"start": 0}]}', "$.sentences[0].end"),
        ("はい", "line 1"),
    ],
)
def test_a_file_that_is_not_records_is_refused(command, write, text, cause):
    done = command("diff", write("bad", text + "\n"), "bad")
    assert done.returncode == 2
    assert cause in done.stderr


def changes(old, new):
    return [str(difference) for difference in differences(from_json(old), from_json(new))]


def test_lost_sharing_is_a_difference():
    shared = {"agen": {"#": 1, "reln": "cat"}, "obje": {"#ref": 1}}
    apart = {"agen": {"reln": "cat"}, "obje": {"reln": "cat"}}
    assert changes(shared, apart) == ["<obje> shared with <agen> -> [[reln cat] …]"]


def test_a_cycle_is_compared_once():
    def looped(tense):
        return {"#": 1, "mods": [{"tense": tense, "agen": {"#ref": 1}}]}

    assert changes(looped("past"), looped("pres")) == ["<mods 0 tense> past -> pres"]


def test_one_more_modifier_is_one_difference():
    red, big = {"reln": "red", "span": [2, 4]}, {"reln": "big", "span": [0, 2]}
    assert changes({"mods": [red]}, {"mods": [big, red]}) == ["<mods 0> (absent) -> [[reln big] …]"]
