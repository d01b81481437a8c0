import re

import pytest

from sltrans.lexicon.english import EnglishWords
from sltrans.lexicon.gloss_text import GlossTables
from sltrans.lexicon.gloss_verbs import Object, VerbFramer
from sltrans.lexicon.glosses import PARTS, GlossNormaliser
from sltrans.lexicon.jmdict import Dictionary
from sltrans.resources import Resources

RESOURCES = Resources()
TABLES = GlossTables(RESOURCES)
FRAMER = VerbFramer(TABLES, EnglishWords(RESOURCES))


@pytest.fixture(scope="module")
def line():
    dictionary = Dictionary()
    normaliser = GlossNormaliser(dictionary, EnglishWords(RESOURCES), RESOURCES)
    return lambda spelling, part: normaliser.line(dictionary.find(spelling)[0], part)


@pytest.mark.parametrize(
    ("gloss", "takes", "frame"),
    [
        ("to pick up", Object.NEEDED, "X pick Y up"),
        ("to put on (clothes)", Object.NEEDED, "X put Y on"),
        ("to rely on", Object.NEEDED, "X rely on Y"),
        ("to look (at)", Object.NEEDED, "X look at Y"),
        ("to furnish with", Object.NEEDED, "X furnish Y"),
        ("to take into account", Object.NEEDED, "X take Y into account"),
        ("to make (someone) wait", Object.NEEDED, "X make Y wait"),
        ("to carefully examine", Object.NEEDED, "X examine Y carefully"),
        ("to lose one's way", Object.NONE, "X lose X's way"),
        ("to enjoy oneself", Object.NONE, "X enjoy Xself"),
        ("to hang from", Object.NONE, "X hang (from Y)"),
    ],
)
def test_verb_frames(gloss, takes, frame):
    assert FRAMER.from_verb(TABLES.clean(gloss, "verb").english, takes).english == frame


@pytest.mark.parametrize(
    ("gloss", "frame"),
    [
        ("reservation", "X reserve (Y)"),
        ("study", "X study (Y)"),
        ("decision", "X decide (Y)"),
        ("participation", "X participate (in Y)"),
        ("arrival", "X arrive"),
        ("getting married", "X get married"),
        ("disappointment", "X be disappointed"),
        ("careful examination", "X examine (Y) carefully"),
        ("conversation", "X have a conversation"),
        ("part-time job", "X do a part-time job"),
    ],
)
def test_verbal_nouns(gloss, frame):
    assert FRAMER.from_noun(gloss, Object.OPTIONAL).english == frame


@pytest.mark.parametrize("gloss", ["X chromosome", "C# language", "a|b", "star*", "[note]", "(only a note)", ""])
def test_a_gloss_that_looks_like_notation_is_refused(gloss):
    assert TABLES.clean(gloss, "noun") is None


@pytest.mark.parametrize(
    ("spelling", "part", "english", "marks"),
    [
        ("情報", "noun", "information", ["information", "mass"]),
        ("はさみ", "noun", "scissors", ["tool", "plural"]),
        ("静か", "adj", "quiet", []),
        ("静か", "adv", "quietly", []),
        ("いつも", "adv", "always", ["mid", "habit"]),
        ("到着", "verb", "X arrive", ["momentaneous"]),
        ("驚く", "verb", "X be surprised", ["stative"]),
    ],
)
def test_lines(line, spelling, part, english, marks):
    alternatives, found = line(spelling, part)
    assert (alternatives[0], found) == ((english, 0.0), marks)


def test_a_part_of_speech_that_the_word_lacks(line):
    assert line("机", "verb") is None


@pytest.mark.parametrize("spelling", ["する", "かける", "手", "気", "いい", "御", "本", "取る", "一杯", "どうも"])
def test_lines_are_well_formed(line, spelling):
    for part in PARTS:
        alternatives, _ = line(spelling, part) or ([], [])
        assert len(alternatives) <= 3
        assert all(weight < 0 for _, weight in alternatives[1:])
        for english, _ in alternatives:
            assert english.startswith("X ") == (part == "verb")
            assert not re.search(r'[|;#*()\[\]:"]', re.sub(r"\((\w+ )?Y\)", "", english))
