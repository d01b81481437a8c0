import pytest

from sltrans.errors import RuleError
from sltrans.lexicon.english import EnglishWords
from sltrans.lexicon.word_lists import read_lists
from sltrans.resources import Resources

WORDS = EnglishWords(Resources())
INFLECTIONS = {
    "third": "go/goes try/tries play/plays watch/watches have/has undo/undoes",
    "past": "stop/stopped visit/visited prefer/preferred rewrite/rewrote relay/relayed misunderstand/misunderstood "
    "double-check/double-checked panic/panicked fix/fixed behave/behaved",
    "participle": "be/been write/written overtake/overtaken carry/carried",
    "ing": "be/being die/dying see/seeing make/making begin/beginning open/opening quit/quitting argue/arguing",
    "plural": "salesman/salesmen human/humans city/cities knife/knives sheep/sheep analysis/analyses photo/photos "
    "letter_of_thanks/letters_of_thanks bank_transfer/bank_transfers scissors/scissors bus/buses",
    "comparative": "big/bigger useful/more_useful happy/happier good/better tired/more_tired large/larger",
    "superlative": "hot/hottest expensive/most_expensive simple/simplest",
    "adverb": "quick/quickly good/well fast/fast automatic/automatically friendly/in_a_friendly_way easy/easily "
    "gentle/gently full/fully",
}


@pytest.mark.parametrize(("form", "pair"), [(form, p) for form, pairs in INFLECTIONS.items() for p in pairs.split()])
def test_inflection(form, pair):
    stem, expected = pair.replace("_", " ").split("/")
    assert WORDS.inflect(stem, form) == expected


def test_countability():
    assert all(map(WORDS.is_mass, ["information", "kindness", "contact information", "parking"]))
    assert not any(map(WORDS.is_mass, ["meeting", "piece of advice", "business", "string", "thing"]))
    assert all(map(WORDS.is_plural, ["people", "scissors", "travel expenses", "children"]))
    assert not any(map(WORDS.is_plural, ["news", "bus", "address", "physics", "Paris", "analysis", ""]))


@pytest.mark.parametrize(
    ("noun", "expected"),
    [("train station", "place"), ("cities", "area"), ("violinist", "person"), ("computer", "device"), ("blorp", "")],
)
def test_classes(noun, expected):
    assert WORDS.noun_class(noun) == expected


def test_every_class_is_in_the_hierarchy():
    known = {source.text.split()[0] for source in Resources().lines("lexicons", "classes.txt")}
    assert set(read_lists(Resources(), "lexicons/english", "nouns.txt")) <= known


def test_aspect():
    verbs = ["know", "arrive", "increase", "work"]
    assert [WORDS.aspect(verb) for verb in verbs] == ["stative", "momentaneous", "achievement", "activity"]


def test_vowel_sounds():
    vowels = ["hour", "apple", "8", "11", "18,000", "80", "MRI", "unimportant", "umbrella", "X-ray"]
    consonants = ["university", "European", "one-way", "110", "1,100", "USB", "NASA", "hotel", "user", "Monday", ""]
    assert [word for word in vowels + consonants if WORDS.begins_with_vowel_sound(word)] == vowels


def test_a_fault_in_a_users_table_is_located(tmp_path):
    (tmp_path / "lexicons/english").mkdir(parents=True)
    (tmp_path / "lexicons/english/irregular.txt").write_text("verbs: go/went/gone\n")
    with pytest.raises(RuleError, match="irregular.txt:1.*did you mean verb"):
        EnglishWords(Resources(tmp_path)).inflect("go", "past")
