"""The grammar files, their notation, and the command that runs them."""

import pytest
from click.testing import CliRunner

from sltrans.cli.grammar import grammar
from sltrans.errors import RuleError, SltransError, Source
from sltrans.fs.node import Node
from sltrans.generation.generator import Generator
from sltrans.generation.grammar import Grammar
from sltrans.generation.network import Network
from sltrans.generation.two_way import LANGUAGES, TwoWayGrammar
from sltrans.resources import Resources

TOY = """
type sign
  key key
  cat category
  below sign
type key
  kind kind
type kind > cry
type category > s t
lexical cry
start sentence cat=s
start fragment cat=s
entry HELLO
  cry hello
rule cry
  mother cat=s
  stem
"""


def toy(extra=""):
    lines = enumerate((TOY + extra).splitlines(), 1)
    return Network(Grammar(Source("toy.hpsg", number, text) for number, text in lines if text))


@pytest.mark.parametrize("language", LANGUAGES)
def test_examples_hold_and_no_rule_loops(language):
    two_way = TwoWayGrammar(Resources(), language)
    assert two_way.generator.grammar.examples
    for line in two_way.generator.grammar.examples:
        kind, _, text = line.text.strip().partition(" ")
        assert bool(two_way.parse(text)) == (kind == "example"), line
    assert two_way.generator.network.loops() == []


def test_a_loop_is_reported_and_does_not_hang():
    network = toy("rule again\n  mother cat=s\n  word oh\n  head cat=s\n")
    assert network.loops() == ["toy.hpsg:18: rule again can loop: it leads back to the same demand"]
    assert Generator(network, lambda stem, form: stem, lambda reln: ()).sentences(Node(reln="HELLO")) == ["hello"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("rule x\n  mother kat=s\n", "undeclared feature kat; did you mean cat?"),
        ("rule x\n  mother cat=s cat=t\n", "s clashes with t"),
        ("rule x\n  mother cat=s\n  hed cat=t\n", "did you mean head?"),
        ("rule x heavy\n  mother cat=s\n", "expected a weight"),
        ("rule x\n  mother below=!b\n  head below.below=!b\n", "ever larger demands"),
        ("entry BYE\n  cri bye\n", "unknown lexical type cri"),
        ("lexical-rule x\n  in cry A\n  out cry B\n", "B is not a variable"),
        ("rulle x\n", "did you mean rule?"),
    ],
)
def test_faults_name_their_line(text, message):
    with pytest.raises(RuleError) as error:
        toy(text)
    assert message in str(error.value) and "toy.hpsg:" in str(error.value)


def test_a_users_rule_replaces_ours(tmp_path):
    (tmp_path / "english").mkdir()
    (tmp_path / "english" / "mine.hpsg").write_text("rule please\n  mother cat=courtesy mood=entreaty\n  word kindly\n")
    meaning = Node(reln="REQUEST", polite="+", obje=Node(reln="sleep"))
    assert TwoWayGrammar(Resources(tmp_path)).generate(meaning) == ["kindly sleep"]


def test_every_entry_of_the_lexicon_has_a_type_and_slots(pipeline):
    generator = pipeline.generate.generator
    texts = [text for texts in pipeline.lexicon.english_heads().values() for text in texts]
    assert texts and [text for text in texts if not generator.words.of(Node(entries=(text,)))] == []


def test_an_overlong_sentence_is_refused(english):
    with pytest.raises(SltransError, match="at most"):
        english.parse("he slept " * 30)


def test_parse_piped_to_generate_gives_both_dative_orders():
    runner = CliRunner()
    parsed = runner.invoke(grammar, ["parse", "She lent him a book."])
    generated = runner.invoke(grammar, ["generate", "--all"], input=parsed.stdout)
    assert sorted(generated.stdout.splitlines()) == ["she lent a book to him", "she lent him a book"]


def test_the_commands_report_bad_input():
    runner = CliRunner()
    result = runner.invoke(grammar, ["parse", "--language", "japanese", "か を"])
    assert (result.exit_code, result.stderr) == (1, "sltrans: no parse for: か を\n")
    result = runner.invoke(grammar, ["generate", "--language", "japanese"], input="[1]\n")
    assert "line 1 of the input is not a meaning" in str(result.exception)
