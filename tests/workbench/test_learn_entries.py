import random

from sltrans import Translator
from sltrans.workbench.proposals import propose_lines

PAIRS = [
    ("私は傘を買いました。", "I bought a brolly."),
    ("傘は重いです。", "The brolly is heavy."),
    ("先生は傘を売りました。", "The teacher sold brollies."),
    ("学生はゲルを流しました。", "The student ran a gel."),
    ("明日ゲルを流します。", "I will run a gel tomorrow."),
    ("彼はゲルを流しています。", "He is running a gel."),
    ("私は水を流しました。", "I poured water."),
    ("先生は音楽を流しました。", "The teacher played music."),
    ("私は本を買いました。", "I bought a book."),
    ("学生は水を買いました。", "The student bought water."),
]


def test_lines_are_proposed_for_what_we_mistranslate_and_they_work(translator, write):
    lines = propose_lines(translator, PAIRS)
    assert {line.partition("  #")[0] for line in lines} == {"傘 => brolly ; noun", "Xが ゲルを 流す => X run a gel"}
    taught = Translator(write("proposed.lex", "\n".join(lines)))
    assert "brolly" in taught.translate("傘を見ました。").translation
    assert "run a gel" in taught.translate("ゲルを流さないでください。").translation
    assert propose_lines(taught, PAIRS) == []


def test_the_order_of_the_pairs_does_not_matter(translator):
    shuffled = random.Random(4).sample(PAIRS, len(PAIRS))
    assert propose_lines(translator, shuffled) == propose_lines(translator, PAIRS) != []


def test_too_few_pairs_propose_nothing(translator):
    assert propose_lines(translator, PAIRS, least=4) == []
