"""Small talk: tastes, traits, family and the questions that people ask about them."""

import pytest

CASES = """
好きな動物は何ですか。 | your favorite animal
好きな俳優はいますか。 | do you have a favorite actor
野菜は何が好きですか。 | what kind of vegetable
どの色が一番好きですか。 | like best
パンよりご飯が好きです。 | more than bread
春が好きです。 | I like spring.
夏のほうが好きです。 | I prefer summer
夏と冬はどっちが好き？ | summer or winter
朝はパン派です。 | I prefer bread
うちの兄は教師です。 | my brother
五人家族です。 | a family of five
二つ下の弟がいます。 | two years younger
京都に住んで三年になります。 | lived in Kyoto for three years
私は方向音痴です。 | I have no sense of direction
一人暮らしです。 | I live alone
バイオリンが弾けます。 | can play the violin
初めての出張です。 | my first
同じ間違いをした。 | the same mistake
お菓子ばかり食べています。 | nothing but
最近太りやすいです。 | tend to gain weight
電池の捨て方を教えてください。 | how to throw away
走れる人はいません。 | no one
夏休みは何をしますか。 | what will you do
二時間ちょっとかかります。 | a little over two hours
体重が二キロ減った。 | I lost 2 kilos
"""


@pytest.mark.parametrize(("japanese", "words"), [row.split(" | ") for row in CASES.strip().splitlines()])
def test_small_talk(translator, japanese, words):
    assert words.lower() in translator.translate(japanese).translation.lower()
