"""The chart and the rule reader, on small grammars of their own."""

import itertools
import random

import pytest

from sltrans.errors import RuleError, Source
from sltrans.fs.node import Node
from sltrans.parsing.chart import Chart, Signature
from sltrans.parsing.dividing import divide
from sltrans.parsing.grammar import read_rules

ARGUMENT = "rule argument\nV -> [n] V[]\nscore 3\n{}\n↓ ∈ (↑ args)"


def grammar(text):
    return read_rules(Source("toy.lfg", n, line) for n, line in enumerate(text.splitlines(), 1) if line)


def signatures(sentence):
    return [Signature(frozenset(phrase.split("+"))) for phrase in sentence.split()]


def heads(text, sentence):
    return [arc.head if arc.rule else None for arc in Chart(grammar(text)).parse(signatures(sentence))]


CLAUSES = "\nrule clause\nV -> [V] V[]\nscore 3\n↓ ∈ (↑ links)"


def test_the_nearest_head_wins_unless_skipping_pays():
    assert heads(ARGUMENT.format("") + CLAUSES, "n V V") == [1, 2]
    assert heads(ARGUMENT.format("skip -1") + CLAUSES, "n V V") == [2, 2]


def test_once_sends_a_second_dependent_further():
    assert heads(ARGUMENT.format("") + CLAUSES, "n n V V") == [2, 2, 3]
    assert heads(ARGUMENT.format("once subject") + CLAUSES, "n n V V") == [3, 2, 3]


def test_a_near_dependent_leaves_its_best_head_to_one_that_gains_more_there():
    rule = "rule {}\nV -> [{}] V[]\nscore 3\nskip {}\nonce subject\n↓ ∈ (↑ args)\n"
    rules = rule.format("topic", "t", -2) + rule.format("subject", "n", -1) + CLAUSES
    assert heads(rules, "t n V V") == [3, 2, 3]


def test_crossing_costs():
    assert heads(ARGUMENT.format("skip -1\ncrossing [wall] 5") + CLAUSES, "n V+wall V") == [1, 2]


def test_a_phrase_with_no_rule_is_a_fragment():
    assert heads(ARGUMENT.format(""), "x n V") == [None, 2]


def test_a_quotation_is_closed_both_ways():
    assert heads(ARGUMENT.format("") + CLAUSES, "n V+enclosed V V") == [2, 2, 3]
    assert heads(ARGUMENT.format("skip -1") + CLAUSES, "n+enclosed V V") == [1, 2]


@pytest.mark.parametrize("seed", range(20))
def test_the_tree_is_the_best_without_crossing_arcs(seed):
    chance, size = random.Random(seed), 6
    score = {pair: chance.randint(1, 30) for pair in itertools.combinations(range(size), 2)}
    rules = (f"rule r\nX -> [p{d}] X[p{h}]\nscore {s}\nskip 0\n↓ ∈ (↑ args)" for (d, h), s in score.items())
    trees = itertools.product(*(range(d + 1, size) for d in range(size - 1)))
    nested = [t for t in trees if not any(a < b < t[a] < t[b] for a, b in itertools.combinations(range(size - 1), 2))]
    found = tuple(heads("\n".join(rules), " ".join(f"X+p{n}" for n in range(size))))
    assert found in nested
    assert sum(score[arc] for arc in enumerate(found)) == max(sum(score[a] for a in enumerate(t)) for t in nested)


def test_work_grows_linearly():
    def steps(size):
        chart = Chart(grammar(ARGUMENT.format("") + CLAUSES))
        chart.parse(signatures("n V " * size))
        return chart.steps

    assert steps(400) < 4.5 * steps(100)


def test_equations_build_and_clash():
    (rule,) = grammar("rule r\nN -> [d] N[]\n(↑ spec) = ↓\n(↓ agr num) = sg")
    mother, daughter = Node(), Node()
    assert all(equation.solve(mother, daughter) for equation in rule.equations)
    assert mother["spec"] is daughter
    assert daughter["agr"]["num"] == "sg"
    assert not rule.equations[0].solve(mother, Node())


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("score 1", "expected `rule NAME`"),
        ("rule r\nV -> [n] V[]", "no equation"),
        ("rule r\nV -> [n] N[]", "category of its head"),
        ("rule r\nscore high", "expected a number"),
    ],
)
def test_faults_are_named(text, message):
    with pytest.raises(RuleError, match=message):
        grammar(text)


@pytest.mark.parametrize(
    ("sentence", "parts"),
    [
        ("n V+complete n V", [[0, 1], [2, 3]]),
        ("n V+complete n+afterthought", [[0, 2, 1]]),
        ("V+complete+enclosed V", [[0, 1]]),
        ("V+complete conj n+afterthought", [[0], [1, 2]]),
    ],
)
def test_dividing(sentence, parts):
    assert divide(signatures(sentence)) == parts
