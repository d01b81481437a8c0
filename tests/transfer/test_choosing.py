import pytest

from sltrans import Translator
from sltrans.errors import RuleError
from sltrans.lexicon.choice_counts import ChoiceCounts, choice_key
from sltrans.resources import Resources
from sltrans.workbench.learn import learn_tables

PAIRS = [
    *((f"{n}人が古い切手を集めた。", f"{n} people collected ancient stamps.") for n in range(3)),
    *((f"{n}人が古い靴を捨てた。", f"{n} people threw away old shoes.") for n in range(30)),
    *((f"{n}人が問題の鍵を見つけた。", f"{n} people found the key to the problem.") for n in range(6)),
    *((f"{n}人が山の写真を見た。", f"{n} people saw a picture of the mountain.") for n in range(30)),
    *((f"{n}回笑った。", f"We laughed {n} times.") for n in range(300)),
]


@pytest.fixture(scope="module")
def overlay(tmp_path_factory):
    folder = tmp_path_factory.mktemp("overlay")
    learn_tables(PAIRS, folder / "lexicons/learned")
    return folder


@pytest.fixture(scope="module")
def learned(overlay):
    return Translator(rules=overlay)


@pytest.mark.parametrize(
    ("english", "key"),
    [
        ("X pick Y up", "pick up"),
        ("X be afraid (of Y)", "afraid"),
        ("X make a mistake*", "make mistake"),
        ("advice [mass]", "advice"),
        ("by N:bare", "by"),
        ("N's", "'s"),
    ],
)
def test_keys(english, key):
    assert choice_key(english) == key


def test_counts_are_filed_under_neighbours(overlay):
    counts = ChoiceCounts(Resources(overlay))
    assert counts.of("古い").beside(">切手") == {"ancient": 3}
    assert counts.of("の:adnominal").beside(">鍵") == {"to": 6}
    assert counts.of("古い").beside(">切") == {}


def test_a_neighbour_brings_a_gloss_that_the_line_lacks(learned):
    assert "ancient stamp" in learned.translate("古い切手を売った。").translation
    assert "old shoe" in learned.translate("古い靴を売った。").translation


def test_a_neighbour_chooses_a_preposition(learned):
    assert "key to" in learned.translate("この問題の鍵を探している。").translation


def test_a_conversation_keeps_the_line(learned):
    dialogue = learned.dialogue()
    dialogue.translate("こんにちは。", "A")
    assert "old stamp" in dialogue.translate("古い切手を売った。", "B").translation


def test_so_does_a_polite_sentence(learned):
    assert "old stamp" in learned.translate("古い切手を売りました。").translation


def test_a_users_line_stays_as_written(overlay, tmp_path):
    glossary = tmp_path / "terms.lex"
    glossary.write_text("古い => vintage ; adj\n", "utf-8")
    assert "vintage stamp" in Translator(glossary, overlay).translate("古い切手を売った。").translation


def test_a_gloss_never_doubles_a_negation():
    english = Translator().translate("兄はめったに映画に行かない。").translation
    assert sum(word in english for word in ("n't", "seldom", "rarely")) == 1


@pytest.mark.parametrize("row", ["古い", "古い\told\t*", "古い\told\t*\tmany", "古い\told\t*\t-1"])
def test_a_bad_row_is_located(tmp_path, row):
    table = tmp_path / "lexicons/learned/choices.tsv"
    table.parent.mkdir(parents=True)
    table.write_text(f"{row}\n", "utf-8")
    with pytest.raises(RuleError, match="choices.tsv:1"):
        ChoiceCounts(Resources(tmp_path))
