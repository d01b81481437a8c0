"""The 36 cells of Hasegawa's table of tense and aspect."""

import pytest

from sltrans import Translator
from sltrans.fs.node import Node
from sltrans.turn import Turn

SITUATIONS = ("STAT", "UNRL", "PAST", "RSLT", "PROG", "ITER")
# Where the report offers two forms, this has one of them. Where it has a dash, the simple tense stays.
TABLE = {
    "dynamic": ("is walking", "will walk", "was walking", "has walked", "is walking", "walks"),
    "achievement": ("has walked", "will walk", "walked", "has walked", "is walking", "is walking"),
    "stative": ("walks", "will walk", "walked", "walks", "walks", "walks"),
    "momentaneous": ("walks", "will walk", "walked", "has walked", "walks", "is walking"),
    "activity": ("is walking", "will walk", "walked", "has walked", "is walking", "has walked"),
    "accomplishment": ("walks", "will walk", "had walked", "has walked", "walks", "has walked"),
}
CELLS = [(name, *cell) for name, row in TABLE.items() for cell in zip(SITUATIONS, row, strict=True)]
RULES = """
on <> :main
  phase aspect
    rewrite input.sem with :PHASE :ASPECT by :RECURSIVE
end
"""


@pytest.fixture(scope="module")
def said(tmp_path_factory):
    """The English of a verb of a given class and situation, without the rules that override the table."""
    folder = tmp_path_factory.mktemp("rules")
    (folder / "main.rules").write_text(RULES, "utf-8")
    (folder / "transfer/aspect").mkdir(parents=True)
    (folder / "transfer/aspect/tense.rules").write_text("", "utf-8")
    dialogue = Translator(rules=folder).dialogue()

    def say(verb_class, situation, **more):
        turn = dialogue.advance(Turn("森が歩く。"), "transfer:english")
        verb = Node(reln="walk", type="verb", entries=("verb $agen walk",), agen=Node(entries=("bare Ann",)))
        verb.update({"lex-aspect": verb_class, "situation": situation, **more})
        verb["tense"] = "past" if situation == "PAST" else "pres"
        turn.sentences[0].fs = Node(sem=Node(reln="INFORM", obje=verb))
        return dialogue.advance(turn).translation

    return say


@pytest.mark.parametrize(("verb_class", "situation", "form"), CELLS)
def test_each_cell_gives_its_form(said, verb_class, situation, form):
    assert said(verb_class, situation) == f"Ann {form}."


def test_a_cell_is_only_a_default(said):
    assert said("dynamic", "PAST", settled="+") == "Ann walked."
