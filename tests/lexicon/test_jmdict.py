import pytest

from sltrans.lexicon.jmdict import Dictionary
from sltrans.lexicon.romaji import Romaniser
from sltrans.resources import Resources


@pytest.fixture(scope="module")
def dictionary():
    return Dictionary()


@pytest.mark.parametrize(
    ("spelling", "kanji", "name"),
    [
        ("いる", "居る", "いる"),
        ("する", "為る", "する"),
        ("出来る", "出来る", "できる"),
        ("こと", "事", "こと"),
        ("わかる", "分かる", "わかる"),
        ("かいぎ", "会議", "会議"),
    ],
)
def test_the_everyday_word_comes_first(dictionary, spelling, kanji, name):
    first = dictionary.find(spelling)[0]
    assert (first.spellings[0], first.name) == (kanji, name)


@pytest.mark.parametrize("spelling", ["方", "いる", "かける", "金", "こう", "Tシャツ"])
def test_a_name_leads_back_to_its_headword(dictionary, spelling):
    headwords = dictionary.find(spelling)
    assert headwords
    assert [dictionary.named(headword.name) for headword in headwords] == list(headwords)


def test_a_rarer_homograph_is_named_by_its_reading(dictionary):
    assert dictionary.named("方/かた").readings == ("かた",)


def test_fields(dictionary):
    assert dictionary.named("予約").parts[:2] == ("noun", "verbal")
    assert dictionary.named("コーヒー").readings[0] == "こーひー"
    assert dictionary.named("壊す").transitive and not dictionary.named("壊す").intransitive
    assert "to eat" in dictionary.senses(dictionary.named("食べる").id)[0].glosses


@pytest.mark.parametrize("text", ["", "ぬぬぬぬぬ", " 1358280", "\ud800", "会議/x"])
def test_misses(dictionary, text):
    assert dictionary.find(text) == ()
    assert dictionary.named(text) is None
    assert dictionary.foreign_name(text) is None


def test_foreign_names(dictionary):
    assert [dictionary.foreign_name(name) for name in ("ジュリー", "ジョン", "ボストン")] == ["Julie", "John", "Boston"]


@pytest.mark.parametrize(
    ("kana", "letters"),
    [
        ("さとう", "Sato"),
        ("おおさか", "Osaka"),
        ("キョウト", "Kyoto"),
        ("いのうえ", "Inoue"),
        ("まつうら", "Matsuura"),
        ("ゆうこ", "Yuko"),
        ("はっちょうぼり", "Hatchobori"),
        ("さっぽろ", "Sapporo"),
        ("ファン・ティー", "Fan Ti"),
        ("あっ", "A"),
        ("", ""),
    ],
)
def test_romanisation(kana, letters):
    assert Romaniser(Resources()).romanise(kana) == letters
