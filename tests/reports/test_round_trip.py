import json

import pytest

from sltrans.generation.round_trip import closes, words_of
from sltrans.turn import Turn
from sltrans.workbench.round_trip import round_trips


def generated(translator, japanese):
    turn = translator.dialogue().advance(Turn(japanese))
    semantics, (best, *_), *_ = translator.pipeline.generate.best(turn.sentences[0].fs["sem"])
    return semantics, " ".join(words_of(best))


def test_nine_in_ten_turns_of_a_sample_close(translator, corpus_lines):
    rows = [json.loads(line) for line in corpus_lines[::5]]
    trips = [trip for trip in round_trips(translator, (Turn(row["ja"], row["ja"]) for row in rows)) if trip.tried]
    assert len(trips) > 150
    assert sum(not trip.failures for trip in trips) >= 0.9 * len(trips)


@pytest.mark.parametrize(
    ("japanese", "right", "wrong"),
    [
        ("犬が猫を見た。", ("dog", "cat"), ("cat", "dog")),
        ("私は肉を食べません。", ("not",), ("",)),
        ("彼は本を買った。", ("bought",), ("buys",)),
        ("私はもう食べました。", ("have", "eaten"), ("", "ate")),
        ("彼は赤い車と本を買った。", ("red", "book"), ("", "red book")),
        ("彼は昨日来た。", ("yesterday",), ("",)),
        ("彼はいつ来ますか。", ("when",), ("",)),
    ],
)
def test_words_that_mean_something_else_do_not_close(translator, japanese, right, wrong):
    semantics, english = generated(translator, japanese)
    generator, changes = translator.pipeline.generate.generator, dict(zip(right, wrong, strict=True))
    assert set(right) <= set(english.split())
    assert closes(generator, semantics, english.split())
    assert not closes(generator, semantics, " ".join(changes.get(word, word) for word in english.split()).split())


def test_the_command_sets_fixed_text_aside(command, tmp_path):
    (tmp_path / "talk.txt").write_text("こんにちは。\n駅まで歩きました。\n", "utf-8")
    assert command("grammar", "round-trip", "talk.txt").stdout.splitlines() == [
        "closed: 1 of 1 turn (100.0%)",
        "set aside: 0 not full, 1 fixed text",
    ]
    (tmp_path / "greeting.txt").write_text("こんにちは。\n", "utf-8")
    refused = command("grammar", "round-trip", "greeting.txt")
    assert refused.returncode
    assert "no full turn" in refused.stderr


def test_a_loose_parse_reads_a_fragment(command):
    assert command("grammar", "parse", "by car").returncode == 1
    meanings = command("grammar", "parse", "--loose", "by car").stdout
    assert "by car" in command("grammar", "generate", "--all", stdin=meanings).stdout.splitlines()
