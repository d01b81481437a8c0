"""The English of a word follows the words beside it."""

import pytest

from sltrans import Translator

CASES = """
この機会を利用しましょう。 | take advantage of
ろうそくを消してください。 | put out
泥棒が店に押し入った。 | broke into
去年、隣の国で革命が起こった。 | broke out
この寺は江戸時代にさかのぼります。 | back to
壁を塗りました。 | painted
パンにジャムを塗りました。 | spread
雨が激しく降っています。 | hard
とても厳しい冬でした。 | severe winter
音楽が聞こえました。 | heard music
友達が家にやってきた。 | came
ひどい頭痛が続いています。 | bad headache
食事の前に薬を飲みます。 | before
京都までバスで行った。 | went to Kyoto by bus
犬が好きになりました。 | I came to like
私はなんとか会場に着いた。 | managed to
"""


@pytest.fixture(scope="module")
def translator():
    return Translator()


@pytest.mark.parametrize(("japanese", "english"), [row.split(" | ") for row in CASES.strip().split("\n")])
def test_a_neighbour_chooses_the_sense(translator, japanese, english):
    assert english in translator.translate(japanese).translation
