import json

import pytest
from click.testing import CliRunner

from sltrans.cli.learn import learn
from sltrans.errors import RuleError, SltransError
from sltrans.lexicon.english import EnglishWords
from sltrans.lexicon.glosses import GlossNormaliser
from sltrans.lexicon.jmdict import Dictionary
from sltrans.lexicon.ngrams import NgramModel
from sltrans.resources import Resources
from sltrans.workbench.learn import learn_tables, read_pairs

PAIRS = [
    *((f"{n}番の会議には出ない。", f"I don't attend conventions or shindigs in room {n}.") for n in range(8)),
    *((f"猫が{n}匹いる。", f"There are {n} cats.") for n in range(40)),
]


@pytest.fixture(scope="module")
def overlay(tmp_path_factory):
    folder = tmp_path_factory.mktemp("overlay")
    learn_tables(PAIRS, folder / "lexicons/learned")
    return folder


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_the_command_gives_the_same_bytes_in_any_order(overlay, tmp_path):
    corpus = tmp_path / "corpus.jsonl"
    corpus.write_text("".join(json.dumps({"ja": ja, "en": en}) + "\n" for ja, en in reversed(PAIRS)))
    assert CliRunner().invoke(learn, ["tables", str(corpus), "-o", str(tmp_path / "out")]).exit_code == 0
    assert contents(tmp_path / "out") == contents(overlay / "lexicons/learned")


def test_learned_counts_choose_among_dictionary_glosses_only(overlay):
    resources, dictionary = Resources(overlay), Dictionary()
    normaliser = GlossNormaliser(dictionary, EnglishWords(resources), resources)
    assert normaliser.line(dictionary.named("会議"), "noun")[0][0] == ("convention", 0.0)
    assert "shindig" not in (overlay / "lexicons/learned/glosses.tsv").read_text("utf-8")


def test_an_overlay_replaces_the_trigrams(overlay):
    model = NgramModel(Resources(overlay))
    assert model.fit("i", "do", "not") > 0 > model.fit("i", "do", "cats")
    assert model.fit("thank", "you", "for") == 0.0


def test_our_trigrams():
    fit = NgramModel(Resources()).fit
    assert fit("", "", "tea") == fit("a", "cup", "zzzz") == fit("", "zzzz", "tea") == 0.0
    assert fit("am", "interested", "in") > 0 > fit("am", "interested", "on")
    assert fit("cup", "of", "tea") == 4.0 > fit("", "of", "tea")


@pytest.mark.parametrize("row", ["not json", "null", '{"ja": "猫"}', '{"ja": "猫", "en": 1}'])
def test_a_bad_row_is_located(tmp_path, row):
    corpus = tmp_path / "corpus.jsonl"
    corpus.write_text(f"\n{row}\n", "utf-8")
    with pytest.raises(SltransError, match="corpus.jsonl:2"):
        list(read_pairs(corpus))


def test_an_empty_corpus_is_refused(tmp_path):
    with pytest.raises(SltransError, match="no pairs"):
        learn_tables([], tmp_path)


def test_a_damaged_table_is_located(tmp_path):
    (tmp_path / "lexicons/learned").mkdir(parents=True)
    (tmp_path / "lexicons/learned/trigrams.tsv").write_text("\tcat many\n")
    with pytest.raises(RuleError, match="trigrams.tsv:1"):
        NgramModel(Resources(tmp_path)).fit("", "a", "cat")
