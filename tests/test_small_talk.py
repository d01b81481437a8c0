"""Small talk between people who have just met: the shapes that recur, in sentences that no rule has as its example."""

import pytest

CASES = """
うちは一軒家です。 | we live in a house
弟は陸上部でした。 | was on the track team
大学は法学部でした。 | I was in the
育ちは神戸です。 | grew up in Kobe
通勤はバスです。 | commute by bus
空気がきれいな町です。 | a town with
英語が話せる人って憧れます。 | I admire
冬はやっぱりおでんですね。 | nothing beats
こちらは朝から雨です。 | here
職場が近くていいですね。 | it's nice that
この部屋は静かでいいですね。 | nice and quiet
夜景はきれいでしょうね。 | must be beautiful
それは難しそうですね。 | that sounds
毎日勉強しているなんて尊敬します。 | I'm impressed that you
春といえば桜ですね。 | spring means
夏と冬だったら、どっちが好きですか。 | summer or winter
歌ったり、踊ったりするのが好きです。 | singing and dancing
夜はいつもサラダです。 | for dinner
おすすめの映画はありますか。 | can you recommend
おすすめの本は何ですか。 | do you recommend
もう何年も泳いでいません。 | in years
どんなジャンルの本を読みますか。 | what kind of book
週末に少し走るくらいです。 | I just run
特技というほどではないです。 | wouldn't call it
私は出不精です。 | I'm a homebody
去年ぎっくり腰になりました。 | threw my back out
"""


@pytest.mark.parametrize(("japanese", "words"), [row.split(" | ") for row in CASES.strip().splitlines()])
def test_small_talk(translator, japanese, words):
    assert words.lower() in translator.translate(japanese).translation.lower()


def test_the_most_usual_thing_answers_a_question_about_habits(translator):
    dialogue = translator.dialogue()
    dialogue.translate("どんな本を読みますか。", "A")
    assert dialogue.translate("小説が多いです。", "B").translation == "Mostly novels."
